"""The sheet: all that a calculation found, as versioned JSON in SI, unrounded."""

from itertools import groupby
from typing import Annotated, Literal

from pydantic import Field, computed_field

from calculations.sheet.expression import Expression
from calculations.sheet.figures import Figure
from calculations.sheet.glossary import Term
from calculations.sheet.sources import DESIGNER, Source
from calculations.sheet.text import Amount, Message, Record, Text

# A value that equals its limit but for floating-point noise meets it.
CHECK_TOLERANCE = 1e-9


class Method(Record):
    """A section of the report's chapter on methods. `rank` orders the sections."""

    id: str
    rank: int
    title: Message
    text: Message


class Range(Record):
    argument: str
    over: str | None = None
    low: float | None = None
    high: float | None = None


class Equation(Record):
    """A formula as it is shown. A sheet carries its own, so it outlives the code."""

    title: Message
    method: str
    position: int
    source: Source
    result: Term
    terms: dict[str, Term]
    expression: Expression
    valid: tuple[Range, ...] = ()
    note: Message | None = None


class Entry(Record):
    """Something noted about one part of the works, in one scenario or in all."""

    subject: Text = ""
    scenario: str | None = None


class Step(Entry):
    """One use of a formula. `origins` names the earlier steps that gave its arguments."""

    type: Literal["step"] = "step"
    formula: str
    values: dict[str, float | list[float]]
    result: float
    origins: dict[str, list[int]] = Field(default_factory=dict)
    solved_for: str | None = None
    detail: Text = ""


class Lookup(Entry):
    """A coefficient read from a table, or set by the designer."""

    type: Literal["lookup"] = "lookup"
    method: str
    entry: Text
    symbol: str
    amount: Amount
    source: Source
    note: Message | None = None


class Notice(Entry):
    message: Message


class Check(Entry):
    model_config = Record.model_config | {"extra": "ignore"}

    title: Message
    amount: Amount
    bound: Literal["minimum", "maximum"]
    limit: Amount
    source: Source

    @property
    def sign(self) -> str:
        return "≥" if self.bound == "minimum" else "≤"

    @computed_field  # type: ignore[prop-decorator]
    @property
    def margin(self) -> float:
        """How far the value is from its limit, positive on the safe side."""
        excess = self.amount.value - self.limit.value
        return excess if self.bound == "minimum" else -excess

    @computed_field  # type: ignore[prop-decorator]
    @property
    def passed(self) -> bool:
        return self.margin >= -CHECK_TOLERANCE


class Result(Record):
    """A figure that programs and other calculations read by name.

    A `detail`, such as the loss in one bend, is there to be audited: forms do not offer it.
    """

    name: str
    scenario: str | None
    label: Message
    amount: Amount
    headline: bool = False
    detail: bool = False

    @property
    def is_level(self) -> bool:
        """Measured from a datum, so that a percentage of it means nothing. Its name says so."""
        return self.name.endswith(("level", "invert", "crest", "elevation"))


class Column(Record):
    """Amounts lose their unit if it is the column's (spelled `unit_label`), or if `bare`."""

    title: Text
    unit: str = ""
    unit_label: Message | None = None
    numeric: bool = True
    bare: bool = False


class Row(Record):
    cells: list[Amount | Message | str | None]
    style: Literal["plain", "heading", "remark", "strong", "total"] = "plain"


class Table(Record):
    title: Message
    columns: list[Column]
    rows: list[Row]


class Sheet(Record):
    version: Literal[1] = 1
    calculation: str
    name: str
    kind: str
    scenarios: dict[str, str]
    summary: list[Notice]
    results: list[Result]
    checks: list[Check]
    warnings: list[Notice]
    assumptions: list[Notice]
    tables: list[Table]
    figures: list[Annotated[Figure, Field(discriminator="type")]]
    methods: dict[str, Method]
    equations: dict[str, Equation]
    steps: list[Annotated[Step | Lookup, Field(discriminator="type")]]

    @property
    def failed_checks(self) -> list[Check]:
        return [check for check in self.checks if not check.passed]

    @property
    def passed_checks(self) -> list[Check]:
        return [check for check in self.checks if check.passed]

    @property
    def passed(self) -> bool:
        return not self.failed_checks

    @property
    def paragraphs(self) -> list[list[Message]]:
        """The sentences of the summary, with a new paragraph where the scenario changes."""
        is_single = len(self.scenarios) < 2
        groups = groupby(self.summary, lambda notice: is_single or notice.scenario)
        return [[notice.message for notice in group] for _scenario, group in groups]

    @property
    def headlines(self) -> list[tuple[str, list[Result]]]:
        """The key figures, under the name of their scenario."""
        groups: dict[str, list[Result]] = {}
        only = next(iter(self.scenarios)) if len(self.scenarios) == 1 else ""
        for result in self.results:
            if result.headline:
                groups.setdefault(result.scenario or only, []).append(result)
        return [(self.scenarios.get(code, ""), results) for code, results in groups.items()]

    @property
    def own_coefficients(self) -> list[Lookup]:
        """What the designer set in place of a table's value: once, whatever the scenario."""
        lookups = (step for step in self.steps if isinstance(step, Lookup))
        own = (step for step in lookups if step.source == DESIGNER)
        return list({step.model_dump_json(exclude={"scenario"}): step for step in own}.values())

    def result(self, name: str, scenario: str | None = None) -> Result:
        """A result by name. The scenario may be left out where there is only one."""
        named = [result for result in self.results if result.name == name]
        for result in named:
            if result.scenario in (scenario, None) or (scenario is None and len(named) == 1):
                return result
        raise KeyError((name, scenario))

    def value(self, name: str, scenario: str | None = None) -> float:
        return self.result(name, scenario).amount.value
