"""Arranges the steps for the annex: under the element that they are about, and each only once."""

import re
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from calculations.render.language import Language
from calculations.sheet.expression import Operation
from calculations.sheet.records import Sheet, Step

# A subject that goes on from another in this way is a part of it: "Main, DN 200".
_PART_OF = re.compile(", | – ")


class _Line(NamedTuple):
    position: int
    step: Step
    element: str
    part: str
    scenario: str


@dataclass
class Group:
    """Steps about one element in one scenario."""

    element: str
    scenario: str
    lines: list[_Line] = field(default_factory=list)

    @property
    def heading(self) -> str:
        part = "" if self._has_parts else self.lines[0].part
        name = " – ".join(filter(None, [self.element, part]))
        return " · ".join(filter(None, [name, self.scenario]))

    @property
    def parts(self) -> list[tuple[str, list[Step]]]:
        """Steps about the whole element need its name again only after a part."""
        runs = enumerate(groupby(self.lines, lambda line: line.part if self._has_parts else ""))
        return [
            (part or (self.element if index else ""), [line.step for line in lines])
            for index, (part, lines) in runs
        ]

    @property
    def _has_parts(self) -> bool:
        return any(line.part != self.lines[0].part for line in self.lines)


@dataclass(frozen=True)
class Workings:
    """`shared_with` are the earlier sections that hold some of this one's steps."""

    section: int
    groups: list[Group]
    shared_with: list[int]


class Annex:
    """Takes the sheets in the order of their chapters."""

    def __init__(self, language: Language) -> None:
        self._say = language.say
        self._section = 0
        self._printed_in: dict[Hashable, int] = {}

    def workings(self, sheet: Sheet) -> Workings:
        self._section += 1
        groups, shared = _grouped(self._lines(sheet)), set()
        for group in groups:
            lines, group.lines = group.lines, []
            for line in lines:
                reading = self._reading(line.step)
                if reading in self._printed_in:
                    shared.add(self._printed_in[reading])
                elif not _sums_one_term(line.step, sheet):
                    self._printed_in[reading] = self._section
                    group.lines.append(line)
        printed = [group for group in groups if group.lines]
        return Workings(self._section, printed, sorted(shared - {self._section}))

    def _lines(self, sheet: Sheet) -> Iterator[_Line]:
        """A detail that several formulas in a row share is their heading, not the name of each."""
        steps = [(at, step) for at, step in enumerate(sheet.steps) if isinstance(step, Step)]
        subjects = {self._say(step.subject) for _at, step in steps}
        scenarios = sheet.scenarios if len(sheet.scenarios) > 1 else {}
        for (subject, scenario, detail), together in groupby(
            steps, lambda each: (each[1].subject, each[1].scenario, each[1].detail)
        ):
            run = list(together)
            element, part = _element_and_part(self._say(subject), subjects)
            if detail and len({step.formula for _at, step in run}) > 2:
                part = " – ".join(filter(None, [part, self._say(detail)]))
                run = [(at, step.model_copy(update={"detail": ""})) for at, step in run]
            for at, step in run:
                yield _Line(at, step, element, part, scenarios.get(scenario or "", ""))

    def _reading(self, step: Step) -> Hashable:
        """Solvers reach the same value by different roads, so its last digits do not count."""
        given = (each if isinstance(each, list) else [each] for each in step.values.values())
        values = tuple(f"{value:.8g}" for each in given for value in each)
        about = self._say(step.subject), self._say(step.detail)
        return about, step.formula, step.solved_for, values


def _element_and_part(subject: str, subjects: set[str]) -> tuple[str, str]:
    for joint in _PART_OF.finditer(subject):
        if (element := subject[: joint.start()]) in subjects:
            return element, subject[joint.end() :]
    return subject, ""


def _grouped(lines: Iterator[_Line]) -> list[Group]:
    """Steps join an earlier group of their element, unless they use a step printed after it."""
    groups: list[Group] = []
    latest: dict[tuple[str, str], int] = {}
    group_of: dict[int, int] = {}
    for about, together in groupby(lines, lambda line: (line.element, line.scenario)):
        run = list(together)
        used = (at for line in run for ats in line.step.origins.values() for at in ats)
        if latest.get(about, -1) < max((group_of.get(at, 0) for at in used), default=0):
            latest[about] = len(groups)
            groups.append(Group(*about))
        groups[latest[about]].lines += run
        group_of |= {line.position: latest[about] for line in run}
    return groups


def _sums_one_term(step: Step, sheet: Sheet) -> bool:
    match sheet.equations[step.formula].expression, *step.values.values():
        case Operation(operator="call", operands=("sum", str())), [_only]:
            return True
    return False
