"""The numbers of a table: their decimal mark, and their unit."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from calculations.design.fields import Quantity, printable
from calculations.sheet.errors import refusal
from calculations.sheet.numerals import not_a_number, read_quantity, write_number
from calculations.sheet.text import _
from calculations.sheet.units import UNITS, Unit, keyboard_spelling, units_like
from calculations.spreadsheets.grid import Cell, Formatted
from calculations.spreadsheets.spellings import FRACTION, PER_MINUTE, RATIOS, unit_spelled

_DIGITS = re.compile(r"[-+−–]?\s?([0-9.,](?:[0-9.,'\s]*[0-9])?)")
_DOUBTFUL = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_CHAINAGE = re.compile(r"(?:km ?)?([0-9]{1,4}) ?\+ ?([0-9]{3}(?:[.,][0-9]+)?)", re.IGNORECASE)
_RATING = re.compile(r"(?:PN|PFA) ?([0-9]{1,3}(?:[.,][0-9])?)", re.IGNORECASE)


def units_for(rule: Quantity) -> dict[str, Unit]:
    """All that a column may be in. A ratio may be written in any of its ways."""
    alike = {symbol or FRACTION: UNITS[symbol] for symbol in units_like(rule.unit)}
    base = UNITS[rule.unit].base
    if base == PER_MINUTE.base:
        return alike | {PER_MINUTE.symbol: PER_MINUTE}
    return alike | RATIOS if base in ("", "m/m") else alike


def unit_of(rule: Quantity, spelling: str) -> str:
    symbol = unit_spelled(spelling)
    return symbol if symbol in units_for(rule) else rule.unit_named(spelling) or FRACTION


def in_offered_unit(number: float, unit: str, rule: Quantity) -> tuple[float, str]:
    """The number in its own unit if the field offers that, or else in the field's."""
    if unit in (rule.unit or FRACTION, *rule.others):
        return number, "" if unit == FRACTION else unit
    return UNITS[rule.unit].from_base(units_for(rule)[unit].to_base(number)), rule.unit


def for_the_file(number: float, unit: str, rule: Quantity) -> float | str:
    if unit == UNITS[unit].base and not rule.others:
        return shortest(number)
    return f"{write_number(number)} {keyboard_spelling(unit)}"


def shortest(number: float) -> float:
    return int(number) if number.is_integer() and abs(number) < 1e15 else number


def marks_shown(cells: Iterable[Cell]) -> set[str]:
    """The decimal marks that these cells prove: `0,5` and `1.250.000` both prove a comma."""
    proven = set()
    for cell in set(cells):
        found = _DIGITS.match(cell) if isinstance(cell, str) else None
        if found and not _DOUBTFUL.fullmatch(found[1]) and (marks := re.findall("[.,]", found[1])):
            is_repeated = marks.count(marks[-1]) > 1
            proven.add(".,".replace(marks[-1], "") if is_repeated else marks[-1])
    return proven


@dataclass(frozen=True)
class Notation:
    """With a `known` decimal mark the other one groups thousands.

    A `presumed` one only says that it is not itself a thousands mark. In a column that
    `is_chainage`, 1+250 is 1250 m; in any other it is a sum.
    """

    known: str = ""
    presumed: str = ""
    is_chainage: bool = False

    def read(self, cell: Cell) -> tuple[float, str]:
        """The number, and any unit that stands in the cell with it."""
        if isinstance(cell, Formatted):
            return float(cell), cell.unit
        if not isinstance(cell, str):
            return cell, ""
        if self.is_chainage and (found := _CHAINAGE.fullmatch(cell)):
            return float(found[1] + found[2].replace(",", ".")), "m"
        if found := _RATING.fullmatch(cell):
            return float(found[1].replace(",", ".")), "bar"
        number, rest = self._read_digits(cell)
        if rest.startswith(("-", "+", ":", "/")):
            # A range or a sum, or a number that the spreadsheet has turned into a date.
            raise not_a_number(cell)
        return number, rest

    def _read_digits(self, cell: str) -> tuple[float, str]:
        digits = _DIGITS.match(cell)
        if not (doubt := digits and _DOUBTFUL.fullmatch(digits[1])):
            return read_quantity(cell)
        mark = doubt[1]
        if mark == (self.known or self.presumed):
            return read_quantity(cell, mark)
        if self.known:
            return read_quantity(cell.replace(mark, "", 1))
        message = _("“{text}” can be read in two ways: choose the decimal mark.")
        raise refusal(message.fill(text=printable(cell)))
