"""The form of declared values: a row for each result of a calculation, with its boxes."""

from dataclasses import dataclass, field
from itertools import groupby

from django.http import QueryDict

from calculations.audit.findings import Comparison, Finding, Uncompared
from calculations.design.fields import Quantity
from calculations.design.validation import validate
from calculations.project.declared import DeclaredValue, PrintedDigits
from calculations.project.model import Document
from calculations.sheet.errors import InputError
from calculations.sheet.numerals import read_printed
from calculations.sheet.records import Result, Sheet
from calculations.sheet.units import UNITS, keyboard_spelling, units_like
from projects.language import current_language, say

_BOXES = ("result", "scenario", "printed", "unit", "place", "note")


@dataclass
class Entry:
    """One row, as it is typed. With no `source`, the calculation does not give its result."""

    result: str
    scenario: str
    printed: str = ""
    unit: str = ""
    place: str = ""
    note: str = ""
    source: Result | None = None
    finding: Finding | Uncompared | None = None
    errors: dict[str, str] = field(default_factory=dict)

    @property
    def units(self) -> list[str]:
        """With a unit that does not fit among them, so that saving does not change it unasked."""
        fitting = units_like(self.source.amount.unit) if self.source else []
        return fitting if self.unit in fitting else [*fitting, self.unit]

    def clean(self, calculation: str) -> Document | None:
        """The value as the project file has it. A row with no figure has none."""
        if not self.printed.strip():
            return None
        try:
            number, spelling = read_printed(self.printed, current_language().decimal_mark)
            printed, unit = PrintedDigits().written(number), self._unit_named(spelling)
            typed = {name: getattr(self, name) for name in _BOXES}
            typed |= {"printed": printed, "unit": unit, "scenario": self.scenario or None}
            value = validate(DeclaredValue, {"calculation": calculation} | typed)
        except InputError as error:
            for problem in error.problems:
                box = problem.path[0] if problem.path in (("place",), ("note",)) else "printed"
                self.errors[str(box)] = say(problem.message)
            return None
        return value.model_dump(exclude_defaults=True) | {"unit": keyboard_spelling(value.unit)}

    def _unit_named(self, spelling: str) -> str:
        """A unit typed after the figure wins over the one beside the box."""
        if not spelling:
            return self.unit
        own = self.source.amount.unit if self.source else self.unit
        rule = Quantity(own if UNITS.get(own, UNITS[""]).base else "%", 0, 0)
        return rule.unit_named(spelling)


class DeclaredForm:
    def __init__(self, calculation: str, sheet: Sheet | None) -> None:
        self.calculation, self.sheet = calculation, sheet
        self.entries: list[Entry] = []
        self.touched: Entry | None = None

    def show(self, comparison: Comparison) -> None:
        mark = current_language().decimal_mark
        found: list[Finding | Uncompared] = [*comparison.findings, *comparison.uncompared]
        for finding in found:
            value = finding.declared
            printed = value.printed.replace(".", mark)
            boxes = (value.scenario or "", printed, value.unit, value.place, value.note)
            self.entries.append(Entry(value.result, *boxes, finding=finding))
        self._complete()

    def receive(self, post: QueryDict) -> None:
        rows = zip(*(post.getlist(name) for name in _BOXES), strict=False)
        self.entries = [Entry(*row) for row in rows]
        for entry in self.entries:
            if post.get("action") == f"again:{entry.scenario}:{entry.result}":
                self.touched = Entry(entry.result, entry.scenario, unit=entry.unit)
        self.entries += [self.touched] if self.touched else []
        self._complete()

    def clean(self) -> list[Document] | None:
        values = [entry.clean(self.calculation) for entry in self.entries]
        return None if self.is_faulty else [value for value in values if value]

    @property
    def is_faulty(self) -> bool:
        return any(entry.errors for entry in self.entries)

    @property
    def groups(self) -> list[tuple[str | None, list[tuple[int, Entry]]]]:
        """The numbered rows by the name of their scenario; under `None`, those with no result."""
        names = self.sheet.scenarios if self.sheet else {}

        def heading(row: tuple[int, Entry]) -> str | None:
            source = row[1].source
            return names.get(source.scenario or "", "") if source else None

        return [(name, list(rows)) for name, rows in groupby(enumerate(self.entries), heading)]

    def _complete(self) -> None:
        """Gives every result a row, and puts the rows in the order of scenarios and results."""
        if self.sheet is None:
            return
        results: dict[tuple[str, str | None], Result] = {}
        for scenario in (None, *self.sheet.scenarios):
            for result in (each for each in self.sheet.results if each.scenario == scenario):
                results.setdefault((result.name, scenario), result)
        rows: dict[tuple[str, str | None] | None, list[Entry]] = {None: []}
        rows |= {key: [] for key in results}
        for entry in self.entries:
            try:
                entry.source = self.sheet.result(entry.result, entry.scenario or None)
                rows[entry.source.name, entry.source.scenario].append(entry)
            except KeyError:
                rows[None] += [entry] if entry.printed.strip() else []
        for (name, scenario), result in results.items():
            if not rows[name, scenario]:
                blank = Entry(name, scenario or "", unit=result.amount.unit, source=result)
                rows[name, scenario].append(blank)
        self.entries = [entry for group in rows.values() for entry in group]
