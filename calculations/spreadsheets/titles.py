"""Units that stand only in the title above a table, as in “Portate in m³/h”."""

import re

from calculations.spreadsheets.grid import as_text
from calculations.spreadsheets.spellings import unit_spelled
from calculations.spreadsheets.table import Table

_STATED = re.compile(r"\bin\s+([^\s,;:)\]]+)|[(\[](?=([^()\[\]]+)[)\]])", re.IGNORECASE)
_LONGEST = 2000


def units_only_in_the_title(table: Table) -> set[str]:
    """A unit that some column has anyway needs no question: the title speaks of that column."""
    above = table.grid.rows[: table.layout.header or 0]
    title = " ".join(as_text(cell) for row in above for cell in row if cell != "")
    stated = {unit_spelled(each[1] or each[2]) for each in _STATED.finditer(title[:_LONGEST])}
    in_use = {
        unit_spelled(column.heading.unit(target)) or target.quantity.unit
        for target, column in table.matched.items()
        if target.quantity
    }
    return {unit for unit in stated - in_use if unit}
