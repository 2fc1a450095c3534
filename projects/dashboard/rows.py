"""A project in one row: its report, its failed checks, its lists, and who holds what is late."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from django.db.models import Prefetch, prefetch_related_objects

from projects.accounts.models import User
from projects.checklists.models import Template
from projects.checklists.standing import (
    ItemStanding,
    Standing,
    fits,
    prefetch_standings,
    prefetched_standings,
)
from projects.review.models import Revision
from projects.runs.models import Run
from projects.team.models import Membership, Project, Role


@dataclass(frozen=True)
class Cell:
    template: Template
    standing: Standing | None
    is_offered: bool


@dataclass(frozen=True)
class Row:
    project: Project
    cells: list[Cell]

    @cached_property
    def revision(self) -> Revision | None:
        return next(reversed(list(self.project.revisions.all())), None)

    @property
    def report_holders(self) -> list[User]:
        revision = self.revision
        if revision is None:
            team = self.project.memberships.all()
            return [each.user for each in team if each.role == Role.ENGINEER]
        if revision.is_in_review:
            return revision.reviewers()
        return [] if revision.was_approved else revision.engineers()

    @cached_property
    def _runs(self) -> list[Run]:
        return [each.run for each in self.project.calculations.all() if each.run]

    @property
    def failed_checks(self) -> int:
        return sum(run.failed_checks for run in self._runs)

    @property
    def errors(self) -> int:
        return sum(run.state in Run.ENDED_BADLY for run in self._runs)

    @property
    def passes(self) -> bool:
        is_done = all(run.state == Run.State.DONE for run in self._runs)
        return bool(self._runs) and is_done and not self.failed_checks

    @property
    def standings(self) -> list[Standing]:
        return [cell.standing for cell in self.cells if cell.standing]

    @cached_property
    def overdue(self) -> list[ItemStanding]:
        late = (item for each in self.standings for item in each.overdue_items)
        return sorted(late, key=lambda item: item.answer.due or 0)

    @property
    def overdue_holders(self) -> list[User]:
        return list(dict.fromkeys(filter(None, (each.answer.assignee for each in self.overdue))))

    def waits_for(self, user: User) -> bool:
        items = (item for each in self.standings for item in each.open_items)
        return user in self.report_holders or any(each.answer.assignee == user for each in items)


def rows_of(projects: Iterable[Project], templates: list[Template]) -> list[Row]:
    listed = list(projects)
    prefetch_standings(listed)
    prefetch_related_objects(
        listed,
        Prefetch("memberships", Membership.objects.select_related("user")),
        Prefetch("revisions", Revision.objects.issued()),
    )
    return [Row(project, _cells(project, templates)) for project in listed]


def _cells(project: Project, templates: list[Template]) -> list[Cell]:
    started = {each.checklist.template.code: each for each in prefetched_standings(project)}
    calculations = project.calculations.all()
    return [Cell(each, started.get(each.code), fits(each, calculations)) for each in templates]
