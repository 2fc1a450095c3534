from collections.abc import Iterable
from typing import Any

from django.contrib import messages
from django.http import FileResponse, Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST

from calculations.exports import SHEET_EXPORTS, exports_of
from calculations.kinds.registry import BY_TOPIC, KINDS
from calculations.project.file import load
from calculations.project.model import CALCULATION_MODELS
from calculations.project.solver import Solver
from calculations.render.plain import problem_text
from calculations.sheet.errors import InputError, Problem, within
from projects.design.editor import Editor
from projects.design.models import Calculation
from projects.design.services import save_part
from projects.design.views import part_editor
from projects.exchange import downloads
from projects.language import current_language
from projects.requests import Request, file_response
from projects.review.comments import open_on
from projects.runs import services
from projects.runs.services import with_runs
from projects.team.access import project_page, project_view, require
from projects.team.models import Project, Role


@project_view
def overview(request: Request, project: Project) -> HttpResponse:
    calculations = list(with_runs(project))
    return project_page(
        request,
        project,
        "runs/calculations.html" if request.htmx else "runs/overview.html",
        rows=[(each, KINDS[each.data["kind"]]) for each in calculations],
        exports=exports_of([each.shown_sheet for each in calculations if each.shown_sheet]),
        topics=BY_TOPIC.items(),
        is_working=any(each.run and each.run.is_pending for each in calculations),
        history=project.history.select_related("actor").defer("before", "after")[:8],
    )


@project_view
def choose_kind(request: Request, project: Project) -> HttpResponse:
    require(request.user, project, Role.ENGINEER)
    return project_page(request, project, "runs/choose_kind.html", topics=BY_TOPIC.items())


@project_view
def calculation(
    request: Request, project: Project, pk: int | None = None, kind: str = ""
) -> HttpResponse:
    part = None if pk is None else get_object_or_404(with_runs(project), pk=pk)
    kind = part.data["kind"] if part else kind
    if kind not in KINDS:
        raise Http404
    editor = part_editor(request, project, "calculations", CALCULATION_MODELS[kind], part)
    if editor.action == "preview" and KINDS[kind].is_quick:
        return _preview(request, project, editor, part)
    if editor.action is None and part and part.run:
        editor.form.place(part.run.causes)

    def save(data: Any) -> HttpResponse:
        return redirect(save_part(request.user, project, "calculations", data, part, editor.seen))

    return editor.save(save) or project_page(
        request,
        project,
        "runs/calculation.html",
        editor=editor,
        kind=KINDS[kind],
        comments=open_on(part) if part else [],
        **_stored(part),
    )


@project_view
def result(request: Request, project: Project, pk: int) -> HttpResponse:
    part = get_object_or_404(with_runs(project), pk=pk)
    return project_page(request, project, "runs/result.html", **_stored(part))


@require_POST
@project_view
def retry(request: Request, project: Project, pk: int) -> HttpResponse:
    part = get_object_or_404(project.calculations, pk=pk)
    services.retry(request.user, part)
    return redirect(part)


@require_POST
@project_view
def cancel(request: Request, project: Project, pk: int) -> HttpResponse:
    part = get_object_or_404(project.calculations, pk=pk)
    services.cancel(request.user, part)
    return redirect(part)


@project_view
def export(request: Request, project: Project, pk: int, key: str) -> HttpResponseBase:
    part = get_object_or_404(project.calculations, pk=pk)
    if key in SHEET_EXPORTS:
        return downloads.calculation_file(request, part, key)
    try:
        return export_response(request, part, key)
    except InputError as error:
        for problem in _worded(part, error.problems):
            messages.error(request, problem)
        return redirect(part)


def export_response(request: Request, part: Calculation, key: str) -> FileResponse:
    """Written from the run's own inputs, so that the file agrees with the result on the page."""
    wanted = KINDS[part.data["kind"]].export(key)
    if wanted is None or part.run is None:
        raise Http404
    solved = load(part.run.inputs)
    with within("inputs"):
        content = wanted.write(solved.printed_calculations[0].inputs, Solver(solved))
    return file_response(request, content, f"{part.code} {key}", wanted.suffix)


def _stored(part: Calculation | None) -> dict[str, Any]:
    if part is None or part.run is None:
        return {"part": part}
    sheets = [part.run.sheet] if part.run.sheet else []
    exports = [*exports_of(sheets), *KINDS[part.data["kind"]].exports]
    return {"part": part, "problems": _worded(part, part.run.causes), "exports": exports}


def _worded(part: Calculation, causes: Iterable[Problem]) -> list[str]:
    document = {"calculations": [part.data]}
    placed = (
        Problem(path=("calculations", 0, *cause.path), message=cause.message) for cause in causes
    )
    return [problem_text(problem, document, current_language()) for problem in placed]


def _preview(
    request: Request, project: Project, editor: Editor, part: Calculation | None
) -> HttpResponse:
    def solve(data: Any) -> HttpResponse:
        if editor.form.is_long:
            return project_page(request, project, "runs/preview.html", is_long=True)
        sheet = services.try_out(editor.document, data, part.code if part else None)
        if sheet is None:
            return project_page(request, project, "runs/no_preview.html")
        return project_page(request, project, "runs/preview.html", sheet=sheet)

    return editor.attempt(solve) or project_page(
        request, project, "runs/preview.html", editor=editor
    )
