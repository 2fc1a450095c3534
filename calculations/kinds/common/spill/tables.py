"""Lines that the tables of both kinds have."""

from collections.abc import Sequence

from calculations.kinds.common.spill.flows import INFLOW, PASSED, SPILLED, Division
from calculations.sheet.layouts import Line, Value, outcome, parameter_table
from calculations.sheet.records import Table
from calculations.sheet.text import FINE_FLOW, Digits, Message, _


def where_known(label: Message, digits: Digits, values: Sequence[float | None]) -> list[Line]:
    """A line with blanks for the values that are missing, or no line if all are."""
    cells: list[Value] = [None if value is None else digits(value) for value in values]
    return [(label, *cells)] if any(cells) else []


def division_table(divisions: Sequence[Division], details: list[Line]) -> Table:
    lines: list[Line] = [
        (INFLOW, *(FINE_FLOW(each.inflow) for each in divisions)),
        outcome(SPILLED, *(FINE_FLOW(each.spilled) for each in divisions)),
        outcome(PASSED, *(FINE_FLOW(each.passed) for each in divisions)),
        *details,
    ]
    table = parameter_table("", lines, [each.scenario.name for each in divisions])
    return table.model_copy(update={"title": _("Division of the flow")})
