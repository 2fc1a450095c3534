from functools import partial
from typing import Any

from django.contrib import messages
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from calculations.design.fields import CollectionName, Inputs, printable
from calculations.design.schema import fields_of
from calculations.project import model as file_model
from calculations.project.editing import lacking_a_value, users_of
from calculations.project.file import load, write_document
from projects.design import services
from projects.design.collections import PAGES
from projects.design.document import document_of
from projects.design.editor import Editor
from projects.design.models import Part, parts_of
from projects.design.suggestions import from_other_projects, suggested_part
from projects.files.services import upload, with_files
from projects.forms.choices import Choices
from projects.refusals import Refused
from projects.requests import Request, file_response
from projects.runs.services import published_results
from projects.team.access import project_page, project_view, require
from projects.team.models import Project, Role


def section_editor(request: Request, project: Project, name: str, suggested: Any = None) -> Editor:
    if request.method == "POST":
        require(request.user, project, Role.ENGINEER)
    document = document_of(project)
    return Editor(
        request,
        _model_of(name),
        document[name],
        document=document,
        path=(name,),
        choices=Choices(document, keep_picture=partial(upload, request.user, project)),
        suggested=suggested,
    )


def part_editor(
    request: Request,
    project: Project,
    collection: CollectionName,
    model: type[Inputs],
    part: Part | None,
) -> Editor:
    if request.method == "POST" or part is None:
        require(request.user, project, Role.ENGINEER)
    document = document_of(project)
    codes = [data["id"] for data in document[collection]]
    suggested = None
    if part is None:
        suggested = suggested_part(request, project, document, collection, model)
    choices = Choices(
        document,
        own=(collection, part.code) if part else None,
        find_results=lambda: published_results(project),
        aside_urls={name: reverse(f"{name}_aside", args=[project.pk]) for name in PAGES},
    )
    return Editor(
        request,
        model,
        part.data if part else {},
        document=document,
        path=(collection, codes.index(part.code) if part and part.code in codes else len(codes)),
        choices=choices,
        suggested=suggested,
        is_new=part is None,
    )


@project_view
def section(request: Request, project: Project, name: str) -> HttpResponse:
    editor = section_editor(request, project, name)

    def save(data: Any) -> HttpResponse:
        services.save_section(request.user, project, name, data, editor.seen)
        messages.success(request, _("Saved."))
        return redirect(name, project.pk)

    return editor.save(save) or project_page(
        request, project, "design/section.html", editor=editor, section=name
    )


@project_view
def items(request: Request, project: Project, collection: CollectionName) -> HttpResponse:
    page = PAGES[collection]
    table = page.table(load(document_of(project)))
    return project_page(
        request,
        project,
        "design/items.html",
        page=page,
        section=collection,
        table=table,
        reusable=from_other_projects(request, project, collection),
        rows=list(zip(parts_of(project, collection), table.rows, strict=False)),
    )


@project_view
def item(
    request: Request, project: Project, collection: CollectionName, pk: int | None = None
) -> HttpResponse:
    part = None if pk is None else get_object_or_404(parts_of(project, collection), pk=pk)
    editor = part_editor(request, project, collection, _model_of(collection), part)

    def save(data: Any) -> HttpResponse:
        saved = services.save_part(request.user, project, collection, data, part, editor.seen)
        messages.success(request, _("Saved: %(name)s.") % {"name": saved})
        if collection == "scenarios":
            _ask_for_missing_values(request, project, saved.code)
        return redirect(
            f"{collection}_new" if editor.action == "save_more" else collection, project.pk
        )

    return editor.save(save) or _part_page(project, "design/item.html", editor, collection, part)


@project_view
def aside(request: Request, project: Project, collection: CollectionName) -> HttpResponse:
    """A part's editor in a dialog over another form: `?code=` to change it, `?name=` to add one."""
    require(request.user, project, Role.ENGINEER)
    part = None
    if "code" in request.GET:
        part = get_object_or_404(parts_of(project, collection), code=printable(request.GET["code"]))
    editor = part_editor(request, project, collection, _model_of(collection), part)
    # The form behind the dialog knows the part by its code.
    editor.form.root.members["id"].is_locked = part is not None

    def save(data: Any) -> HttpResponse:
        saved = services.save_part(request.user, project, collection, data, part, editor.seen)
        return render(request, "design/aside.html", {"saved": saved, "part": saved})

    return editor.save(save) or _part_page(project, "design/aside.html", editor, collection, part)


@require_POST
@project_view
def delete(request: Request, project: Project, collection: CollectionName, pk: int) -> HttpResponse:
    part = get_object_or_404(parts_of(project, collection), pk=pk)
    try:
        services.delete_part(request.user, project, part)
    except Refused as refusal:
        messages.error(request, str(refusal))
        return redirect(part)
    messages.success(request, _("Deleted: %(name)s.") % {"name": part})
    return redirect(collection if collection in PAGES else "overview", project.pk)


@project_view
def project_file(request: Request, project: Project) -> FileResponse:
    content = write_document(with_files(project, document_of(project))).encode()
    return file_response(request, content, str(project), "json")


def _part_page(
    project: Project, template: str, editor: Editor, collection: CollectionName, part: Part | None
) -> HttpResponse:
    return project_page(
        editor.request,
        project,
        template,
        editor=editor,
        part=part,
        page=PAGES[collection],
        section=collection,
        used_by=users_of(load(editor.document), collection, part.code) if part else [],
    )


def _ask_for_missing_values(request: Request, project: Project, scenario: str) -> None:
    if lacking := lacking_a_value(load(document_of(project)), scenario):
        names = "; ".join(each.heading for each in lacking)
        messages.warning(
            request, _("These still need a value for it: %(names)s.") % {"names": names}
        )


def _model_of(name: str) -> type[Inputs]:
    return fields_of(file_model.Project)[name].models[0]
