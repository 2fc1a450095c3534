"""A table with its columns matched to fields: what readers work on, and what a preview shows."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from calculations.design.fields import printable
from calculations.render.language import Language
from calculations.sheet.errors import InputError
from calculations.sheet.text import Message, verbatim
from calculations.spreadsheets.grid import Cell, Grid
from calculations.spreadsheets.headings import Heading
from calculations.spreadsheets.layout import Layout
from calculations.spreadsheets.measures import Notation
from calculations.spreadsheets.targets import Target

MOST_FAULTS = 100


@dataclass(frozen=True)
class Options:
    """What the user settles; the rest is found. Rows count from 1, and header 0 means none.

    `columns` gives the position of each column's target, or `None` to leave the column out.
    """

    sheet: int | None = None
    header_row: int | None = None
    last_row: int | None = None
    columns: Mapping[int, int | None] = field(default_factory=dict)
    units: Mapping[int, str] = field(default_factory=dict)
    decimal_mark: str = ""
    date_order: str = ""
    clock: str = ""


@dataclass(eq=False)
class Column:
    """`unit` is that of its numbers, which is `found_unit` unless the user picks another."""

    index: int
    heading: Heading
    target: Target | None = None
    unit: str = ""
    found_unit: str = ""
    notation: Notation = field(default_factory=Notation)


@dataclass(frozen=True)
class Fault:
    message: Message
    row: int | None = None
    column: int | None = None


@dataclass
class Table:
    """`values` are by field name, as in a project file. With any fault there are none."""

    sheets: list[Grid]
    sheet: int
    layout: Layout
    options: Options
    language: Language
    lines: list[int] = field(default_factory=list)
    totals: list[int] = field(default_factory=list)
    columns: list[Column] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)
    summary: Message | None = None
    values: dict[str, Any] = field(default_factory=dict)

    @property
    def grid(self) -> Grid:
        return self.layout.grid

    @property
    def matched(self) -> dict[Target, Column]:
        return {column.target: column for column in self.columns if column.target}

    def cells(self, column: Column) -> list[Cell]:
        return [self.grid.cell(line, column.index) for line in self.lines]

    def blame(self, cause: Message, row: int | None = None, column: Column | None = None) -> None:
        if len(self.faults) >= MOST_FAULTS:
            return
        if row is not None:
            place = self.grid.place(row, column.index if column else None)
            if column and column.heading.text:
                place = verbatim(
                    "{place} ({name})", place=place, name=printable(column.heading.text)
                )
            cause = verbatim("{place}: {cause}", place=place, cause=cause)
        self.faults.append(Fault(cause, row, column.index if column else None))

    def blame_column(self, cause: Message, column: Column) -> None:
        header = self.layout.header
        self.blame(cause, self.lines[0] if header is None else header, column)

    @contextmanager
    def blaming(self, row: int | None = None, column: Column | None = None) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.blame(error.problems[0].message, row, column)
