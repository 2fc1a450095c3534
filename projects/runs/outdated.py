"""After an upgrade, has the results of the earlier engine computed again, each of them once."""

import logging
from typing import Any

from django.db import Error, transaction
from django.db.models import F

from calculations.project.file import load
from calculations.project.model import Document
from calculations.project.places import place_of
from calculations.sheet.errors import InputError, Problem
from calculations.sheet.text import verbatim
from projects.design.document import document_of
from projects.design.models import Calculation
from projects.runs.engine import engine_version
from projects.runs.models import Run
from projects.runs.services import refresh_runs
from projects.team.models import Project

# The run of someone's edit waits behind about this many, and not behind the firm's whole past.
MOST_WAITING = 50

logger = logging.getLogger(__name__)


def renew_outdated() -> None:
    """Archived projects come last. Their check-lists and the API take no stale result either."""
    outdated = Calculation.objects.exclude(run__engine=engine_version())
    projects = Project.objects.filter(pk__in=outdated.values("project"))
    in_turn = projects.order_by(F("archived_at").desc(nulls_first=True), "-changed_at")
    waiting = Run.objects.filter(state__in=Run.PENDING, engine=engine_version())
    for project_id in in_turn.values_list("pk", flat=True)[:MOST_WAITING]:
        if waiting.count() >= MOST_WAITING:
            return
        with transaction.atomic():
            _renew(Project.objects.select_for_update().get(pk=project_id))


def _renew(project: Project) -> None:
    document = document_of(project)
    try:
        with transaction.atomic():
            refresh_runs(project, load(document))
    except InputError as error:
        logger.error("Project %s cannot be computed by this release: %s", project.pk, error)
        for index, calculation in enumerate(project.calculations.all()):
            causes = (_seen_from(index, each, document) for each in error.problems)
            problems = [cause.model_dump(mode="json") for cause in causes]
            _end_at_once(calculation, state=Run.State.REFUSED, problems=problems)
    except Error:
        raise
    except Exception:
        logger.exception("Project %s cannot be read by this release", project.pk)
        for calculation in project.calculations.all():
            _end_at_once(calculation, state=Run.State.CRASHED)


def _seen_from(index: int, problem: Problem, document: Document) -> Problem:
    """A run's problems have paths within its calculation. One elsewhere says its place in words."""
    if problem.path[:2] == ("calculations", index):
        return Problem(path=problem.path[2:], message=problem.message)
    message = problem.message
    for steps_out, place in enumerate(reversed(place_of(problem.path, document))):
        pattern = "{place} › {rest}" if steps_out else "{place}: {rest}"
        message = verbatim(pattern, place=place, rest=message)
    return Problem(message=message)


def _end_at_once(calculation: Calculation, **outcome: Any) -> None:
    """The page says why, and the sweep does not come back. With no digest, any edit renews it."""
    calculation.runs.filter(state__in=Run.PENDING).update(state=Run.State.CANCELLED)
    if calculation.run and calculation.run.state == Run.State.DONE:
        calculation.stale_run = calculation.run
    calculation.run = calculation.runs.create(
        kind=calculation.data["kind"], inputs={}, digest="", engine=engine_version(), **outcome
    )
    calculation.save(update_fields=["run", "stale_run"])
