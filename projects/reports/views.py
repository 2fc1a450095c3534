from typing import Any

from django.contrib import messages
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from calculations.project.file import load
from projects.design.document import document_of
from projects.design.services import save_section
from projects.design.views import section_editor
from projects.refusals import Refused
from projects.reports.models import Printout
from projects.reports.outline import suggested_introduction
from projects.reports.services import request_preview
from projects.requests import Request, file_response
from projects.team.access import project_page, project_view
from projects.team.models import Project


@project_view
def report(request: Request, project: Project) -> HttpResponse:
    loaded = load(document_of(project))
    # Left as they are, these two are not stored, and so go on following the project.
    automatic = {
        "introduction": suggested_introduction(loaded, loaded.report.language),
        "chapters": [{"calculation": each.id} for each in loaded.calculations],
    }
    written = {name: value for name, value in project.report.items() if value}
    editor = section_editor(request, project, "report", suggested=automatic | written)

    def save(data: Any) -> HttpResponse:
        own = {name: value for name, value in data.items() if value != automatic.get(name)}
        save_section(request.user, project, "report", own, editor.seen)
        if editor.action == "save_submit":
            return redirect("revisions", project.pk)
        if editor.action == "save_preview":
            return _preview_or_back(request, project, "report")
        messages.success(request, _("Saved."))
        return redirect("report", project.pk)

    left_out = [each for each in loaded.calculations if each not in loaded.printed_calculations]
    return editor.save(save) or project_page(
        request, project, "reports/report.html", editor=editor, left_out=left_out
    )


@require_POST
@project_view
def new_preview(request: Request, project: Project) -> HttpResponse:
    return _preview_or_back(request, project, "overview")


def _preview_or_back(request: Request, project: Project, back: str) -> HttpResponse:
    try:
        return redirect("preview", project.pk, request_preview(request.user, project).pk)
    except Refused as refusal:
        messages.error(request, str(refusal))
        return redirect(back, project.pk)


@project_view
def preview(request: Request, project: Project, pk: int) -> HttpResponse:
    previews = project.printouts.filter(revision=None).defer("content_data", "pdf")
    printout = get_object_or_404(previews, pk=pk)
    return project_page(request, project, "reports/preview.html", printout=printout)


@project_view
def preview_pdf(request: Request, project: Project, pk: int) -> FileResponse:
    printout = get_object_or_404(project.printouts, pk=pk, revision=None, state=Printout.State.DONE)
    return pdf_response(request, project, printout.pdf, _("draft"))


def pdf_response(request: Request, project: Project, pdf: Any, issue: str) -> FileResponse:
    return file_response(request, bytes(pdf), file_title(project, issue), "pdf")


def file_title(project: Project, issue: str) -> str:
    return f"{project.title_block.get('document_id') or 'relazione'} {issue}"
