from datetime import timedelta

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from calculations.project import model as file_model
from calculations.project.editing import with_part
from calculations.project.file import load
from calculations.project.links import extract
from calculations.project.model import Document
from calculations.project.solver import Solver, is_quick
from calculations.sheet.errors import within
from calculations.sheet.records import Result, Sheet
from projects.accounts.models import User
from projects.design.document import document_of
from projects.design.models import Calculation
from projects.refusals import Pending
from projects.runs.engine import engine_version
from projects.runs.jobs import send
from projects.runs.models import Run
from projects.storage import digest
from projects.team.access import changing
from projects.team.models import Project, Role

_KEPT_FOR = timedelta(days=30)


def refresh_runs(project: Project, loaded: file_model.Project, again: int | None = None) -> None:
    """Queues a run for each calculation that has none for its inputs. Call it under the lock.

    The calculation whose key is `again` gets one also if its run was left unfinished.
    """
    calculations = project.calculations.select_related("run").defer(
        "run__inputs", "run__sheet_data"
    )
    for calculation in calculations:
        inputs, run = extract(loaded, calculation.code), calculation.run
        fingerprint, engine = digest(inputs), engine_version()
        is_current = run and (run.digest, run.engine) == (fingerprint, engine)
        if run and is_current and not (calculation.pk == again and run.state in Run.UNFINISHED):
            continue
        _clear_away(calculation)
        if run and run.state == Run.State.DONE:
            calculation.stale_run = run
        calculation.run = calculation.runs.create(
            kind=calculation.data["kind"], inputs=inputs, digest=fingerprint, engine=engine
        )
        calculation.save(update_fields=["run", "stale_run"])
        send(calculation.run)


def retry(user: User, calculation: Calculation) -> None:
    with changing(user, calculation.project, Role.ENGINEER) as change:
        refresh_runs(change.project, load(document_of(change.project)), again=calculation.pk)


def cancel(user: User, calculation: Calculation) -> None:
    """A worker that has the run drops it at its next heartbeat."""
    with changing(user, calculation.project, Role.ENGINEER):
        _cancel_pending(calculation)


def try_out(document: Document, data: Document, replacing: str | None) -> Sheet | None:
    """An unsaved calculation, solved in the request and stored nowhere. `None` if it is slow."""
    draft = load(with_part(document, "calculations", data, replacing))
    with within("calculations", [each.id for each in draft.calculations].index(data["id"])):
        return Solver(draft).sheet(data["id"]) if is_quick(draft, data["id"]) else None


def _cancel_pending(calculation: Calculation) -> None:
    calculation.runs.filter(state__in=Run.PENDING).update(state=Run.State.CANCELLED)


def _clear_away(calculation: Calculation) -> None:
    """Nobody waits for a run of earlier inputs, and a revision has its own copy of its sheets."""
    _cancel_pending(calculation)
    shown = filter(None, (calculation.run_id, calculation.stale_run_id))
    old = calculation.runs.filter(created_at__lt=timezone.now() - _KEPT_FOR).exclude(pk__in=shown)
    old.only("pk").delete()


def with_runs(project: Project) -> QuerySet[Calculation]:
    return project.calculations.select_related("run", "stale_run").defer(
        "run__inputs", "stale_run__inputs"
    )


def current_run(calculation: Calculation) -> Run:
    """The run that has ended on the present inputs and engine. It may have ended badly."""
    run = calculation.run
    if run is None or run.is_pending or run.engine != engine_version():
        reason = _("“%(name)s” is still being computed: try again in a moment.")
        raise Pending(reason % {"name": calculation.name})
    return run


def published_results(project: Project) -> dict[str, list[Result]]:
    """What each calculation last published, for others to refer to."""
    results = {}
    for calculation in with_runs(project):
        runs = filter(None, (calculation.run, calculation.stale_run))
        if sheet := next((run.sheet for run in runs if run.sheet), None):
            results[calculation.code] = sheet.results
    return results
