from typing import Any

from django.contrib import messages
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from calculations.project.declared import AuditTerms
from calculations.project.file import load
from calculations.project.model import Document
from calculations.render.audit import rule_of
from calculations.sheet.errors import InputError
from projects.audit import services
from projects.audit.entries import DeclaredForm
from projects.audit.models import AuditReport
from projects.design.document import document_of
from projects.design.editor import Editor
from projects.design.models import Calculation
from projects.design.services import Overtaken
from projects.forms.choices import Choices
from projects.language import say
from projects.refusals import Refused
from projects.requests import Request, file_response
from projects.runs.services import with_runs
from projects.storage import digest
from projects.team.access import acting_roles, project_page, project_view, require
from projects.team.models import Project


@project_view
def audit(request: Request, project: Project) -> HttpResponse:
    parts, state = {each.code: each for each in with_runs(project)}, _state(project)
    comparison = state["comparison"]
    rows = [(part, comparison.of(code)) for code, part in parts.items()]
    return _page(
        request,
        project,
        "audit/audit.html",
        **state,
        rows=rows,
        discrepancies=[(parts[f.sheet.calculation], f) for f in comparison.discrepancies],
        deleted=sorted({each.declared.calculation for each in comparison.uncompared} - {*parts}),
        is_working=any(own.count and _is_pending(part) for part, own in rows),
        reports=project.audit_reports.select_related("auditor").defer("content_data", "pdf"),
    )


@project_view
def terms(request: Request, project: Project) -> HttpResponse:
    if request.method == "POST":
        require(request.user, project, *services.AUDITORS)
    document = document_of(project)
    editor = Editor(
        request,
        AuditTerms,
        services.terms_of(project),
        document=document,
        path=("audit",),
        choices=Choices(document),
    )

    def save(data: Any) -> HttpResponse:
        services.save_terms(request.user, project, data, editor.seen)
        messages.success(request, _("Saved."))
        return redirect("audit", project.pk)

    return editor.save(save) or _page(request, project, "audit/terms.html", editor=editor)


@project_view
def declared(request: Request, project: Project, pk: int) -> HttpResponse:
    part = get_object_or_404(with_runs(project), pk=pk)
    form, state = DeclaredForm(part.code, part.shown_sheet), _state(project)
    before = services.declared_for(project, part.code)
    seen = request.POST.get("seen", digest(before))
    own, refusal = state["comparison"].of(part.code), ""
    if request.method != "POST":
        form.show(own)
    else:
        require(request.user, project, *services.AUDITORS)
        form.receive(request.POST)
        if request.POST.get("action") == "save" and (values := form.clean()) is not None:
            try:
                services.declare(request.user, part, values, seen)
            except InputError as error:
                refusal = say(error.problems[0].message)
            except Refused as refused:
                refusal = str(refused)
                seen = refused.seen if isinstance(refused, Overtaken) else seen
            else:
                messages.success(request, _("Saved."))
                return redirect(request.path + _first_new(project, part, before))
    context = {"part": part, "form": form, "seen": seen, "own": own, "refusal": refusal}
    return _page(request, project, "audit/declared.html", **state, **context)


@require_POST
@project_view
def discard(request: Request, project: Project) -> HttpResponse:
    try:
        services.discard(request.user, project, request.POST.get("code", "").replace("\0", ""))
    except Refused as refusal:
        messages.error(request, str(refusal))
    return redirect("audit", project.pk)


@require_POST
@project_view
def issue(request: Request, project: Project) -> HttpResponse:
    try:
        return redirect(services.issue_report(request.user, project))
    except Refused as refusal:
        messages.error(request, str(refusal))
        return redirect("audit", project.pk)


@project_view
def report(request: Request, project: Project, pk: int) -> HttpResponse:
    printout = get_object_or_404(project.audit_reports.defer("content_data", "pdf"), pk=pk)
    return project_page(request, project, "audit/report.html", printout=printout)


@project_view
def report_pdf(request: Request, project: Project, pk: int) -> FileResponse:
    issued = get_object_or_404(project.audit_reports, pk=pk, state=AuditReport.State.DONE)
    title = f"{_('Audit report')} {timezone.localdate(issued.created_at)}"
    return file_response(request, bytes(issued.pdf or b""), title, "pdf")


def _state(project: Project) -> dict[str, Any]:
    loaded = load(document_of(project))
    return {
        "terms": loaded.audit,
        "rule": rule_of(loaded.audit),
        "comparison": services.comparison_of(project, loaded),
    }


def _first_new(project: Project, part: Calculation, before: list[Document]) -> str:
    """The anchor of the first value just entered, so that a long page comes back to it."""
    project.refresh_from_db()
    new = [each for each in services.declared_for(project, part.code) if each not in before]
    return f"#value-{project.audit['declared'].index(new[0])}" if new else ""


def _is_pending(part: Calculation) -> bool:
    return bool(part.run and part.run.is_pending)


def _page(request: Request, project: Project, template: str, **context: Any) -> HttpResponse:
    may_audit = not acting_roles(request.user, project).isdisjoint(services.AUDITORS)
    return project_page(request, project, template, may_audit=may_audit, **context)
