"""Where a list stands. It is read off the runs each time, so it cannot lag behind them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from django.db.models import Prefetch, prefetch_related_objects
from django.utils import timezone

from calculations.checklists.evidence import EVIDENCE
from calculations.checklists.template import ChecklistItem
from calculations.project.file import load
from calculations.project.links import extract
from calculations.project.model import Document
from calculations.sheet.errors import InputError
from projects.checklists.models import Answer, Attachment, Checklist, Template
from projects.design.models import Calculation
from projects.runs.engine import engine_version
from projects.runs.models import Run
from projects.storage import digest
from projects.team.models import Project


@dataclass(frozen=True)
class Proof:
    """What one calculation says of an item."""

    calculation: Calculation
    run: Run
    state: Literal["passed", "partial", "failed", "stale", "error"]
    checks: int = 0
    failed: int = 0


@dataclass(frozen=True)
class ItemStanding:
    answer: Answer
    item: ChecklistItem
    proofs: list[Proof]

    @cached_property
    def basis(self) -> str:
        return digest(sorted(proof.run.digest for proof in self.proofs)) if self.proofs else ""

    @property
    def is_proven(self) -> bool:
        return {proof.state for proof in self.proofs} == {"passed"}

    @property
    def is_contested(self) -> bool:
        return any(proof.state not in ("passed", "partial") for proof in self.proofs)

    @property
    def is_by_hand(self) -> bool:
        """A person's answer holds only for the evidence that they saw, which outweighs a “yes”."""
        if self.answer.value == Answer.Value.YES and (self.is_proven or self.is_contested):
            return False
        return bool(self.answer.value) and self.answer.basis == self.basis

    @cached_property
    def value(self) -> str:
        """Empty while the item is open."""
        return self.answer.value if self.is_by_hand else Answer.Value.YES if self.is_proven else ""

    @property
    def is_overdue(self) -> bool:
        due = self.answer.due
        return not self.value and due is not None and due < timezone.localdate()


@dataclass(frozen=True)
class Standing:
    checklist: Checklist
    items: list[ItemStanding]

    @cached_property
    def open_items(self) -> list[ItemStanding]:
        return [item for item in self.items if not item.value]

    @property
    def overdue_items(self) -> list[ItemStanding]:
        return [item for item in self.open_items if item.is_overdue]

    @property
    def answered_count(self) -> int:
        return len(self.items) - len(self.open_items)

    @property
    def negative_count(self) -> int:
        return sum(item.value == Answer.Value.NO for item in self.items)

    @property
    def digest(self) -> str:
        return digest(
            [
                [e.value, e.basis, e.answer.note, [file.pk for file in e.answer.attachments.all()]]
                for e in self.items
            ]
        )

    @cached_property
    def state(self) -> Literal["open", "complete", "signed", "lapsed"]:
        if self.checklist.signed_digest:
            return "signed" if self.checklist.signed_digest == self.digest else "lapsed"
        return "open" if self.open_items else "complete"


def prefetch_standings(projects: list[Project]) -> None:
    """In a number of queries that does not depend on the number of projects."""
    heavy = [f"{run}__{f}" for run in ("run", "stale_run") for f in ("inputs", "sheet_data")]
    calculations = Calculation.objects.select_related("run", "stale_run").defer("data", *heavy)
    answers = Answer.objects.select_related("assignee", "answered_by")
    prefetch_related_objects(
        projects,
        Prefetch("calculations", calculations),
        "checklists__template",
        "checklists__signed_by",
        Prefetch("checklists__answers", answers),
        Prefetch("checklists__answers__attachments", Attachment.objects.defer("content")),
    )


def standings_of(project: Project) -> list[Standing]:
    """As they are now, whatever was read before."""
    fresh = Project.objects.get(pk=project.pk)
    prefetch_standings([fresh])
    return prefetched_standings(fresh)


def standing_of(checklist: Checklist) -> Standing | None:
    return next((s for s in standings_of(checklist.project) if s.checklist == checklist), None)


def prefetched_standings(project: Project) -> list[Standing]:
    calculations = list(project.calculations.all())
    return [
        Standing(
            checklist,
            [
                ItemStanding(answer, item, list(_proofs(item.evidence, calculations)))
                for answer, item in zip(
                    checklist.answers.all(), checklist.template.content.items, strict=True
                )
            ],
        )
        for checklist in project.checklists.all()
    ]


def fits(template: Template, calculations: Iterable[Calculation]) -> bool:
    works = {key for each in calculations for key in _last_findings(each) or ()}
    wanted = template.content.works
    return template.content.status == "current" and (not wanted or not works.isdisjoint(wanted))


def changed_evidence(project: Project, standings: list[Standing], frozen: Document) -> list[str]:
    """The calculations that could settle an item, and that are not as `frozen` has them."""
    keys = {each.item.evidence for standing in standings for each in standing.items}
    kinds = {source.kind for key in keys if key for source in EVIDENCE[key].sources}
    present = project.calculations.filter(run__kind__in=kinds)
    now = {
        code: (data["name"], run)
        for code, data, run in present.values_list("code", "data", "run__digest")
    }
    try:
        loaded = load(frozen)
    except InputError:  # An earlier release froze it.
        return [name for name, _digest in now.values()]
    then = {
        each.id: (each.name, digest(extract(loaded, each.id)))
        for each in loaded.calculations
        if each.kind in kinds
    }
    return [
        name for code, (name, _digest) in (then | now).items() if then.get(code) != now.get(code)
    ]


def _proofs(key: str | None, calculations: list[Calculation]) -> Iterator[Proof]:
    for calculation in calculations if key else ():
        run, findings = calculation.run, _last_findings(calculation)
        assert key
        if run is None or not EVIDENCE[key].may_come_from(run.kind):
            continue
        if findings is not None and key not in findings:
            continue
        if run.is_pending or run.engine != engine_version():
            yield Proof(calculation, run, "stale")
        elif run.state != Run.State.DONE:
            yield Proof(calculation, run, "error")
        else:
            checks, failed, is_partial = run.findings[key]
            unfailed: Literal["partial", "passed"] = "partial" if is_partial else "passed"
            yield Proof(calculation, run, "failed" if failed else unfailed, checks, failed)


def _last_findings(calculation: Calculation) -> dict[str, list[int]] | None:
    """Until a calculation has a result again, it bears on what its last result bore on."""
    runs = filter(None, (calculation.run, calculation.stale_run))
    return next((run.findings for run in runs if run.state == Run.State.DONE), None)
