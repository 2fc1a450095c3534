"""Rows that sum up the others. Read as one more segment or surface, a total would double them."""

import re

from calculations.design.fields import Choice, Quantity, Ref, Whole
from calculations.sheet.text import _
from calculations.spreadsheets.grid import is_figure
from calculations.spreadsheets.table import Table
from calculations.spreadsheets.targets import Target

_TOTAL = re.compile(r"(sub-? ?)?total[eis]?\b", re.IGNORECASE)
# This may also be a row's own name, as in “Somma Lombardo”.
_SUM = re.compile(r"(tot|somma|sommano|sum)\b", re.IGNORECASE)
_STATISTIC = re.compile(
    r"((valore|portata) )?(medi[ao]|mean|average|massim[ao]|minim[ao]|max|min)(imum)?\W*$",
    re.IGNORECASE,
)


def leave_out_totals(table: Table, *, is_series: bool) -> None:
    """By the word that a row begins with. The first row sums up nothing."""
    targets = {column.index: column.target for column in table.columns}
    for line in table.lines[1:]:
        cells = table.grid.rows[line]
        at, label = next(each for each in enumerate(cells) if each[1] != "")
        is_total = isinstance(label, str) and _is_total(label, targets.get(at), is_series)
        if is_total and any(map(is_figure, cells)):
            table.totals.append(line)
    if totals := set(table.totals):
        table.lines = [line for line in table.lines if line not in totals]
        message = _("Rows that are left out as totals or averages: {rows}.")
        table.notes.append(message.fill(rows=table.grid.row_names(table.totals)))


def _is_total(label: str, target: Target | None, is_series: bool) -> bool:
    if is_series:
        return any(each.match(label) for each in (_TOTAL, _SUM, _STATISTIC))
    rule = target and target.number_rule
    if target is None or isinstance(rule, Quantity | Whole):
        return any(each.match(label) for each in (_TOTAL, _SUM))
    # A part of the project may have any name, and a wrong one is refused anyway.
    return not isinstance(rule, Ref | Choice) and bool(_TOTAL.match(label))
