"""What a preview points out, because the table may mean something other than what was read."""

from calculations.design.fields import printable
from calculations.sheet.text import _, verbatim
from calculations.spreadsheets.grid import Formatted, filled
from calculations.spreadsheets.measures import units_for
from calculations.spreadsheets.spellings import FRACTION
from calculations.spreadsheets.table import Column, Table


def note_what_is_assumed(table: Table) -> None:
    grid, lines = table.grid, set(table.lines)
    assumed = [
        verbatim("{name} [{unit}]", name=target.title(table.language), unit=column.unit)
        for target, column in table.matched.items()
        if column.unit not in ("", FRACTION, table.options.units.get(column.index))
        and target.quantity
        and len(units_for(target.quantity)) > 1
        and not column.heading.unit(target)
        and not all(isinstance(cell, Formatted) or cell == "" for cell in table.cells(column))
    ]
    left_out = [
        _name(table, each)
        for each in table.columns
        if not each.target and filled(table.cells(each))
    ]
    carried = {column for row, column in grid.carried if row in lines}
    merged = [_name(table, each) for each in table.matched.values() if each.index in carried]
    for message, columns in (
        (_("The header gives no unit, so check these: {columns}."), assumed),
        (_("Columns that are left out: {columns}."), left_out),
        (_("A merged cell counts in each of its rows, so check these: {columns}."), merged),
    ):
        if columns:
            table.notes.append(message.fill(columns=[*columns]))
    if hidden := sorted(lines.intersection(grid.hidden_rows)):
        message = _("Hidden rows are read too: {rows}. To leave them out, paste the visible ones.")
        table.notes.append(message.fill(rows=grid.row_names(hidden)))


def _name(table: Table, column: Column) -> str:
    return printable(column.heading.text) or table.grid.column_name(column.index)
