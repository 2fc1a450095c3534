"""A run of values, typed or pasted from a spreadsheet's row or column."""

import re
from functools import cache
from typing import Any

from calculations.design.fields import REQUIRED, Quantity
from calculations.design.readings import Readings, at_position
from calculations.sheet.errors import InputError, refusal
from calculations.sheet.numerals import not_a_number, read_quantity
from calculations.sheet.units import UNITS
from projects.forms.values import NumberNode
from projects.language import current_language, say

# Not the space, which may stand inside a number. Two in a row leave an empty cell between them.
_SEPARATOR = re.compile(r"(?:; *)?\r?\n|[;\t\r]")
_GAP = "-"


class ReadingsNode(NumberNode):
    template = "forms/readings.html"

    @property
    def readings(self) -> Readings:
        assert isinstance(self.spec.rule, Readings)
        return self.spec.rule

    @property
    def rule(self) -> Quantity:
        return self.readings.each

    def show(self, value: Any) -> None:
        self.unit, self.text = self.units[0], ""
        if value:
            written = self.rule.unit_named(value["unit"]) if isinstance(value, dict) else None
            self.unit = written if written in self.units else self.unit
            # A long series repeats its values, so each is written, and read, only once.
            cell = cache(self._cell)
            self.text = "; ".join(map(cell, self.readings.read(value)))

    def clean(self) -> Any:
        # An empty first cell is a missing reading: dropping it would shift all the others in time.
        text = (self.text if self.readings.gaps else self.text.lstrip()).rstrip("; \t\r\n")
        number = cache(self._number)
        values: list[float | None] = []
        try:
            for cell in _SEPARATOR.split(text) if text else []:
                values.append(number(cell.strip()))
        except InputError as error:
            self.errors.append(say(at_position(len(values) + 1, error).problems[0].message))
            return None
        return {"unit": self.unit, "values": values} if values else None

    def _cell(self, number: float | None) -> str:
        return _GAP if number is None else self._digits(UNITS[self.unit].from_base(number))

    def _number(self, cell: str) -> float | None:
        if cell in ("", _GAP):
            if not self.readings.gaps:
                raise refusal(REQUIRED)
            return None
        number, rest = read_quantity(cell, current_language().decimal_mark)
        if rest:
            raise not_a_number(cell)
        return int(number) if number.is_integer() else number
