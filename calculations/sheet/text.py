"""Words and figures as data, so that one stored result reads in any language."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TypeAlias

from pydantic import BaseModel, ConfigDict

from calculations.sheet.units import UNITS


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)


class Amount(Record):
    """An unrounded SI value, with the unit and digits that it is printed in."""

    value: float
    unit: str
    decimals: int
    step: int | None = None


class Message(Record):
    """A gettext id and the values of its `{placeholders}`."""

    id: str
    params: dict[str, Parameter] = {}

    def fill(self, **params: Parameter) -> Message:
        return Message(id=self.id, params=self.params | params)


Parameter: TypeAlias = str | int | Amount | Message | list[str | Message]
# A plain string is the user's own text, and is never translated.
Text: TypeAlias = str | Message
Message.model_rebuild()


def _(message_id: str, /, **params: Parameter) -> Message:
    return Message(id=message_id, params=params)


def verbatim(pattern: str, /, **params: Parameter) -> Message:
    """A message of symbols and placeholders only, which needs no translation."""
    return Message(id=pattern, params=params)


class Traced(float):
    """A number that remembers the step of the sheet that gave it."""

    step: int

    @classmethod
    def of(cls, value: float, step: int) -> Traced:
        traced = cls(value)
        traced.step = step
        return traced


def step_of(value: float) -> int | None:
    return value.step if isinstance(value, Traced) else None


@dataclass(frozen=True)
class Digits:
    """How a quantity is printed. Call it on an SI value to get an `Amount`."""

    unit: str
    decimals: int
    significant: int = 0
    trim: bool = False

    def __call__(self, value: float) -> Amount:
        shown = abs(UNITS[self.unit].from_base(value))
        decimals = self.decimals
        if self.significant and shown:
            decimals = max(decimals, self.significant - 1 - math.floor(math.log10(shown)))
        while self.trim and decimals and round(shown, decimals - 1) == round(shown, decimals):
            decimals -= 1
        return Amount(value=value, unit=self.unit, decimals=decimals, step=step_of(value))


def as_given(value: float, unit: str = "") -> Amount:
    """An input or a limit, with the digits that it needs and no more."""
    return Digits(unit, 3, significant=4, trim=True)(value)


def above_datum(level: float, level_unit: Message) -> Message:
    return verbatim("{level} {unit}", level=BARE_LEVEL(level), unit=level_unit)


FLOW = Digits("L/s", 0, significant=3)
FINE_FLOW = Digits("L/s", 1, significant=3)
DESIGN_FLOW = Digits("L/s", 2, significant=3)
HOURLY_FLOW = Digits("m³/h", 0, significant=3)
DAILY_VOLUME = Digits("m³/d", 0, significant=3)
VELOCITY = Digits("m/s", 2)
METRES = Digits("m", 2)
BARE_LEVEL = Digits("", 2)
DEPTH = HEAD = Digits("m", 3)
CENTIMETRES = Digits("cm", 2)
COEFFICIENT = Digits("", 2)
PERCENT = Digits("%", 1)
BARS = Digits("bar", 2)
CHAINAGE = Digits("m", 1, trim=True)
ALIGNED_CHAINAGE = Digits("m", 1)
PEOPLE = Digits("ab", 0)
STRICKLER = Digits("m⅓/s", 1, trim=True)
KILOWATTS = Digits("kW", 1, significant=3)
