"""The cells of one sheet, whichever kind of file they came from."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice, zip_longest
from typing import TypeAlias

from calculations.sheet.text import Message, _
from calculations.spreadsheets.limits import MOST_CELLS, MOST_COLUMNS, MOST_ROWS

# A workbook's dates are ISO text, and an empty cell is "".
Cell: TypeAlias = str | float

TOO_LARGE = _(
    "The table is too large: the most is {rows} rows, {columns} columns and {cells} million cells.",
    rows=MOST_ROWS,
    columns=MOST_COLUMNS,
    cells=MOST_CELLS // 10**6,
)
_MOST_NAMED = 10
_FIGURE = re.compile(r"[-+−]?[.,]?[0-9][-+0-9.,:/'\sTZ]*(\S{1,5})?")


class Formatted(float):
    """A number as its workbook shows it, with the unit of its format: 0.75 as 75%."""

    unit: str

    @classmethod
    def of(cls, number: float, unit: str) -> Formatted:
        cell = cls(number)
        cell.unit = unit
        return cell


@dataclass(frozen=True)
class Grid:
    """Rows may differ in length. A sheet that `is_too_large` comes without them.

    `merged` has the top, left, bottom and right of each block of merged cells.
    """

    rows: list[list[Cell]]
    name: str = ""
    delimiter: str = ""
    is_turned: bool = False
    is_too_large: bool = False
    merged: Sequence[Sequence[int]] = ()
    hidden_rows: Collection[int] = ()

    @cached_property
    def carried(self) -> dict[tuple[int, int], int]:
        """The cells that are merged with one above, and the row of that one."""
        cells = (
            ((row, left), top)
            for top, left, bottom, _right in self.merged
            for row in range(top + 1, min(bottom + 1, len(self.rows)))
        )
        return dict(islice(cells, MOST_CELLS))

    def cell(self, row: int, column: int) -> Cell:
        """What the sheet shows there. A merged cell holds for all its rows."""
        return self.own_cell(self.carried.get((row, column), row), column)

    def own_cell(self, row: int, column: int) -> Cell:
        cells = self.rows[row]
        return cells[column] if column < len(cells) else ""

    def turned(self) -> Grid:
        """For a table that runs across the sheet."""
        rows = [list(column) for column in zip_longest(*self.rows, fillvalue="")]
        merged = [(left, top, right, bottom) for top, left, bottom, right in self.merged]
        return replace(self, rows=rows, is_turned=True, merged=merged, hidden_rows=())

    def row_name(self, row: int) -> str:
        return letters(row) if self.is_turned else str(row + 1)

    def row_names(self, rows: Sequence[int]) -> str:
        more = ["…"] if len(rows) > _MOST_NAMED else []
        return ", ".join([*map(self.row_name, rows[:_MOST_NAMED]), *more])

    def column_name(self, column: int) -> str:
        return str(column + 1) if self.is_turned else letters(column)

    def place(self, row: int, column: int | None = None) -> Message:
        """Where a cell is in the user's own sheet."""
        if column is None:
            line = _("Column {name}") if self.is_turned else _("Row {name}")
            return line.fill(name=self.row_name(row))
        if self.is_turned:
            row, column = column, row
        return _("Row {row}, column {column}", row=row + 1, column=letters(column))


def letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (letters(before - 1) if before else "") + chr(ord("A") + last)


def filled(cells: list[Cell]) -> int:
    return len(cells) - cells.count("")


def is_figure(cell: Cell) -> bool:
    """A number, a date or a time, as opposed to words."""
    return not isinstance(cell, str) or bool(_FIGURE.fullmatch(cell[:60]))


def as_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"
