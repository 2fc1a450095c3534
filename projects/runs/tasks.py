from typing import Any

from celery import shared_task

from calculations.checklists.evidence import findings_of
from calculations.project.file import load
from calculations.project.solver import Solver
from projects.runs.engine import engine_version
from projects.runs.jobs import Progress, perform
from projects.runs.models import Run


@shared_task
def solve(run_id: int) -> None:
    # A result bears its run's engine, so a worker of another release must not compute it.
    perform(Run.objects.filter(engine=engine_version()), run_id, _solve)


def _solve(run: Run, _progress: Progress) -> dict[str, Any]:
    project = load(run.inputs)
    (wanted,) = project.printed_calculations
    sheet = Solver(project).sheet(wanted.id)
    return {
        "sheet_data": sheet.model_dump(mode="json"),
        "failed_checks": len(sheet.failed_checks),
        "findings": findings_of(wanted.inputs, sheet),
    }
