from typing import Annotated

from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _
from pydantic import Field

from calculations.exports import SHEET_EXPORTS
from calculations.project.model import AnyCalculation, Document
from calculations.sheet.records import Sheet
from projects.api.errors import Failure, body_at, faults_of, invalid
from projects.api.findings import NamedResult, Outcome
from projects.api.jobs import Job
from projects.api.operations import PROJECT, Routes
from projects.api.paging import Page, Paging
from projects.api.resources.files import Drawing, sheets_file
from projects.api.resources.parts import part_in
from projects.api.shapes import AnyFile, Text, Written
from projects.design.document import document_of
from projects.design.models import Calculation
from projects.exchange.downloads import current_results
from projects.requests import Request
from projects.runs import services
from projects.runs.views import export_response
from projects.team.access import require
from projects.team.models import Project, Role

routes = Routes("Runs and results", PROJECT)
_CALCULATION = "calculations/<code:code>/"


class Run(Job):
    calculation: str
    kind: str
    engine: str
    passed: bool | None = Field(description="Whether no check fails; null unless it is `done`.")
    failed_checks: int


class ResultFilter(Paging):
    name: Annotated[str, Text()] = ""
    scenario: Annotated[str, Text(), Field(description="It keeps those that hold in all.")] = ""


@routes.get("runs/")
def list_runs(request: Request, project: Project, query: Paging) -> Page[Run]:
    """List the present run of each calculation."""
    light = services.with_runs(project).defer("run__sheet_data", "stale_run__sheet_data")
    return query.of(request, light, _run)


@routes.get(_CALCULATION + "run/")
def get_run(project: Project, code: str) -> Run:
    """Read a calculation's present run.

    Every change that bears on a calculation starts a run by itself.
    """
    return _run(_found(project, code))


@routes.post(_CALCULATION + "run/", 202)
def start_run(request: Request, project: Project, code: str) -> Run:
    """Start a run, unless the present inputs have one.

    One that was cancelled, crashed or passed a limit does not count.
    """
    services.retry(request.user, _found(project, code))
    return get_run(project, code)


@routes.post(_CALCULATION + "run/cancel/", 200)
def cancel_run(request: Request, project: Project, code: str) -> Run:
    """Cancel the run, if it is pending."""
    services.cancel(request.user, _found(project, code))
    return get_run(project, code)


@routes.get(_CALCULATION + "outcome/")
def get_outcome(project: Project, code: str) -> Outcome:
    """Read the summary, results, checks and warnings, in words and plain numbers."""
    return Outcome.of(_sheet(project, code))


@routes.get(_CALCULATION + "results/")
def list_results(
    request: Request, project: Project, code: str, query: ResultFilter
) -> Page[NamedResult]:
    """Find results by name and scenario, down to the loss in each fitting."""
    sheet = _sheet(project, code)
    if query.name and all(each.name != query.name for each in sheet.results):
        raise invalid(_("The calculation gives no result with this name."), "name")
    if query.scenario and not project.scenarios.filter(code=query.scenario).exists():
        raise invalid(_("The project has no such scenario."), "scenario")
    named = [each for each in sheet.results if query.name in ("", each.name)]
    found = [r for r in named if not query.scenario or r.scenario in (query.scenario, None)]
    return query.of(request, found, NamedResult.of)


@routes.get(_CALCULATION + "sheet/")
def get_sheet(project: Project, code: str) -> Sheet:
    """Read the whole sheet, with every step, table and chart.

    It is the JSON of `hydroweb calc --json`: texts are message ids with their parameters.
    """
    return _sheet(project, code)


@routes.get(_CALCULATION + "exports/<slug:key>/")
def download_export(
    request: Request, project: Project, code: str, key: str, query: Drawing
) -> AnyFile:
    """Download `xlsx`, `dxf`, or one of the `exports` of the calculation's kind."""
    part = _found(project, code)
    if key in SHEET_EXPORTS:
        return sheets_file(request, current_results(project, [part]), key, code, query)
    return export_response(request, part, key)


@routes.post("trials/", 200)
def try_calculation(
    request: Request, project: Project, body: Annotated[Document, Written(AnyCalculation)]
) -> Outcome:
    """Solve a quick calculation at once, and store nothing.

    It stands in for the project's calculation with the same `id`, if there is one.
    """
    require(request.user, project, Role.ENGINEER)
    data, document = part_in(body, "calculations"), document_of(project)
    codes = [each["id"] for each in document["calculations"]]
    replacing = data["id"] if data["id"] in codes else None
    with body_at(("calculations", [*codes, data["id"]].index(data["id"])), project):
        sheet = services.try_out(document, data, replacing)
    if sheet is None:
        raise Failure("refused", _("This takes too long to try out: save the calculation."))
    return Outcome.of(sheet)


def _found(project: Project, code: str) -> Calculation:
    return get_object_or_404(services.with_runs(project), code=code)


def _run(calculation: Calculation) -> Run:
    run = calculation.run
    assert run
    passed = not run.failed_checks if run.state == run.State.DONE else None
    return Run.of(run, calculation=calculation.code, passed=passed)


def _sheet(project: Project, code: str) -> Sheet:
    """No stale result is ever given: a script would not see the page's warning."""
    run = services.current_run(_found(project, code))
    if run.sheet is None:
        reason = _("The run did not finish: start it again.")
        raise Failure("refused", list(faults_of(run.causes)) or reason)
    return run.sheet
