"""Stored sheets as a workbook or a drawing: of one calculation, a project or a revision."""

from collections.abc import Callable, Sequence
from functools import partial

from django.contrib import messages
from django.http import Http404, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from calculations.drawings.scales import Scales
from calculations.exports import SHEET_EXPORTS, SheetExport
from calculations.render.results import Results
from calculations.sheet.errors import InputError
from projects.design.models import Calculation
from projects.language import current_language, say
from projects.refusals import Refused
from projects.requests import Request, file_response
from projects.review.models import Revision
from projects.runs.engine import engine_version
from projects.runs.services import current_run, with_runs
from projects.team.access import project_view
from projects.team.models import Project


def current_results(project: Project, calculations: Sequence[Calculation]) -> Results:
    """Never a stale sheet. Calculations that have an error are named as left out."""
    sheets, left_out = [], []
    for each in calculations:
        if sheet := current_run(each).sheet:
            sheets.append(sheet)
        else:
            left_out.append(each.name)
    if not sheets:
        raise Refused(_("There are no results to export."))
    return Results(
        sheets, project.title_block, current_language(), engine=engine_version(), left_out=left_out
    )


def frozen_results(revision: Revision) -> Results:
    content = revision.printout.content
    issue = f"{capfirst(str(revision))} – {revision.description} ({revision.get_state_display()})"
    titles = content.document["title_block"]
    return Results(
        content.sheets, titles, current_language(), issue, content.engine, content.left_out
    )


def calculation_file(request: Request, part: Calculation, key: str) -> HttpResponseBase:
    results = partial(current_results, part.project, [part])
    return _download(request, key, results, part.code, part.get_absolute_url())


@project_view
def project_file(request: Request, project: Project, key: str) -> HttpResponseBase:
    results = partial(current_results, project, list(with_runs(project)))
    return _download(request, key, results, str(project), reverse("overview", args=[project.pk]))


@project_view
def revision_file(request: Request, project: Project, number: int, key: str) -> HttpResponseBase:
    revision = get_object_or_404(project.revisions, number=number)
    name = f"{str(project)[:60]} rev{number}"
    return _download(
        request, key, partial(frozen_results, revision), name, revision.get_absolute_url()
    )


def sheet_export(key: str) -> SheetExport:
    if key not in SHEET_EXPORTS:
        raise Http404
    return SHEET_EXPORTS[key]


def _download(
    request: Request, key: str, results: Callable[[], Results], name: str, back: str
) -> HttpResponseBase:
    export = sheet_export(key)
    try:
        scales = Scales.read(request.GET.get("horizontal"), request.GET.get("vertical"))
        return file_response(request, export.write(results(), scales), name, export.suffix)
    except Refused as refusal:
        messages.error(request, str(refusal))
    except InputError as error:
        messages.error(request, say(error.problems[0].message))
    return redirect(back)
