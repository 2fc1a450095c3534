"""The vocabulary of input models. Validation, forms and schemas all read these annotations."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cache
from types import NoneType
from typing import Annotated, Any, ClassVar, Literal, Self, TypeAlias, get_args

from pydantic import (
    BaseModel,
    ConfigDict,
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    model_validator,
)
from pydantic_core import CoreSchema, core_schema

from calculations.sheet.errors import InputError, Problem, refusal
from calculations.sheet.figures import Sketch
from calculations.sheet.numerals import read_quantity
from calculations.sheet.text import Amount, Digits, Message, _
from calculations.sheet.units import UNITS, find_unit, units_like

CollectionName: TypeAlias = Literal[
    "scenarios", "flows", "own_pipes", "pipe_runs", "plant_units", "pumps", "calculations"
]
Schema: TypeAlias = dict[str, Any]

REQUIRED = _("A value is required.")


class Inputs(BaseModel):
    """Base of all that a user enters. `noun` names one of them in forms and messages."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    noun: ClassVar[Message]
    sketch: ClassVar[Sketch | None] = None

    @model_validator(mode="after")
    def _has_what_its_choices_make_needed(self) -> Self:
        blank = [
            Problem(path=(name,), message=REQUIRED)
            for name, only in _needed_fields(type(self))
            if getattr(self, name) is None and getattr(self, only.sibling) in only.values
        ]
        if blank:
            raise InputError(blank)
        return self


@dataclass(frozen=True, eq=False)
class Label:
    text: Message
    help: Message | None = None

    def __get_pydantic_json_schema__(
        self, core: CoreSchema, handler: GetJsonSchemaHandler
    ) -> Schema:
        described = {"description": self.help.id} if self.help else {}
        return handler(core) | {"title": self.text.id} | described


@dataclass(frozen=True, eq=False)
class Only:
    """The field applies only while a sibling field has one of these values."""

    sibling: str
    values: Collection[str]


class Mark(Enum):
    # Required while the field's `Only` applies.
    NEEDED = auto()
    # Most designs leave it at its default, so forms fold it away until it is changed.
    SELDOM = auto()


NEEDED, SELDOM = Mark.NEEDED, Mark.SELDOM


@cache
def _needed_fields(model: type[Inputs]) -> list[tuple[str, Only]]:
    marked = {name: info for name, info in model.model_fields.items() if NEEDED in info.metadata}
    return [
        (name, next(part for part in info.metadata if isinstance(part, Only)))
        for name, info in marked.items()
    ]


class Rule:
    """Reads one raw value. `None` passes only where the field's own type allows it."""

    is_a_file: ClassVar[bool] = False

    def read(self, raw: object) -> object:
        raise NotImplementedError

    def schema(self) -> Schema:
        raise NotImplementedError

    def __get_pydantic_core_schema__(
        self, source: type, handler: GetCoreSchemaHandler
    ) -> CoreSchema:
        def read(raw: object) -> object:
            if raw is None and NoneType not in get_args(source):
                raise refusal(REQUIRED)
            return raw if raw is None else self.read(raw)

        return core_schema.no_info_before_validator_function(read, handler(source))

    def __get_pydantic_json_schema__(
        self, core: CoreSchema, handler: GetJsonSchemaHandler
    ) -> Schema:
        nullable = {"type": "null"} in handler(core).get("anyOf", [])
        return {"anyOf": [self.schema(), {"type": "null"}]} if nullable else self.schema()


@dataclass(frozen=True, eq=False)
class Quantity(Rule):
    """An SI number, or a string with a unit. Forms show `unit`, and offer the `others`."""

    unit: str
    minimum: float
    maximum: float
    others: tuple[str, ...] = ()

    def read(self, raw: object) -> float:
        value, unit = self.read_with_unit(raw)
        if not self.minimum <= value <= self.maximum:
            raise refusal(
                _(
                    "Must be between {low} and {high}, but is {value}.",
                    low=_exactly(self.minimum, unit),
                    high=_exactly(self.maximum, unit),
                    value=_exactly(value, unit),
                )
            )
        return value

    def read_with_unit(self, raw: object) -> tuple[float, str]:
        """The SI value, whatever its bounds, and the unit that it was written in."""
        base = UNITS[self.unit].base
        if isinstance(raw, str):
            number, spelling = read_quantity(UNPRINTABLE.sub("?", raw))
            if not spelling and base != self.unit:
                raise refusal(_("Write the unit, as in “{example}”.", example=f"{raw} {self.unit}"))
            unit = UNITS[self.unit_named(spelling)]
            return _finite(unit.to_base(number)), unit.symbol
        if isinstance(raw, bool) or not isinstance(raw, int | float):
            raise refusal(_("Must be a number."))
        return _finite(raw), self.unit

    def unit_named(self, spelling: str) -> str:
        unit = find_unit(spelling) if spelling else UNITS[self.unit]
        if unit is None or unit.symbol not in units_like(self.unit):
            usable = [symbol for symbol in units_like(self.unit) if symbol]
            raise refusal(
                _(
                    "“{unit}” is no unit of this field. Use: {units}.",
                    unit=spelling[:20],
                    units=[*usable],
                )
                if self.unit
                else _("This is a pure number, and takes no unit.")
            )
        return unit.symbol

    def schema(self) -> Schema:
        return {
            "type": ["number", "string"],
            "minimum": self.minimum,
            "maximum": self.maximum,
            "x-unit": UNITS[self.unit].base,
            "x-units": units_like(self.unit),
        }


def _finite(number: float) -> float:
    # The comparison also holds for an integer too large to be a float, and fails for NaN.
    if not abs(number) < 1e30:
        raise refusal(_("Must be a finite number."))
    return float(number)


def _exactly(value: float, unit: str) -> Amount:
    tiny = math.isclose(value, 0, abs_tol=1e-12)
    return Digits(unit, 3, significant=0 if tiny else 6, trim=True)(value)


@dataclass(frozen=True, eq=False)
class Whole(Rule):
    minimum: int
    maximum: int

    def read(self, raw: object) -> int:
        match raw:
            case bool():
                pass
            case str() if raw.strip().isdecimal() and len(raw) < 20:
                return self.read(int(raw))
            case int() | float() if self.minimum <= raw <= self.maximum and raw == int(raw):
                return int(raw)
        raise refusal(
            _("Must be a whole number from {low} to {high}.", low=self.minimum, high=self.maximum)
        )

    def schema(self) -> Schema:
        return {"type": "integer", "minimum": self.minimum, "maximum": self.maximum}


# Control characters and lone surrogates, which neither a database nor a PDF can hold.
UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True, eq=False)
class Words(Rule):
    longest: int = 200
    required: bool = False
    paragraphs: bool = False

    def read(self, raw: object) -> str:
        if not isinstance(raw, str):
            raise refusal(_("Must be text."))
        text = UNPRINTABLE.sub(" ", raw)
        text = "\n".join(text.strip().splitlines()) if self.paragraphs else " ".join(text.split())
        if self.required and not text:
            raise refusal(REQUIRED)
        if len(text) > self.longest:
            raise refusal(_("Must be no longer than {count} characters.", count=self.longest))
        return text

    def schema(self) -> Schema:
        return {"type": "string", "minLength": int(self.required), "maxLength": self.longest}


CODE_PATTERN = "[A-Za-z0-9][A-Za-z0-9._-]{0,23}"


class Code(Rule):
    """The short name by which the parts of a project refer to each other."""

    def read(self, raw: object) -> str:
        if isinstance(raw, str) and re.fullmatch(CODE_PATTERN, raw.strip()):
            return raw.strip()
        raise refusal(
            _("Use up to 24 letters, digits, points, hyphens or underscores, with no spaces.")
        )

    def schema(self) -> Schema:
        return {"type": "string", "pattern": f"^{CODE_PATTERN}$"}


@dataclass(frozen=True, eq=False)
class Ref(Code):
    """The code of another part of the project, or one of the `built_in` ones."""

    collection: CollectionName
    built_in: Choice | None = None

    def is_built_in(self, code: str) -> bool:
        return self.built_in is not None and code in self.built_in.options

    def schema(self) -> Schema:
        return super().schema() | {"x-refers-to": self.collection}


@dataclass(frozen=True, eq=False)
class Choice(Rule):
    options: Mapping[str, Message]
    groups: Sequence[tuple[Message, Collection[str]]] = ()

    def read(self, raw: object) -> str:
        if isinstance(raw, str) and raw in self.options:
            return raw
        raise refusal(not_one_of(raw, self.options))

    def schema(self) -> Schema:
        return {"type": "string", "enum": list(self.options)}


def not_one_of(given: object, known: Collection[str]) -> Message:
    return _("“{value}” is not one of: {known}.", value=printable(given), known=[*known])


def printable(given: object) -> str:
    return UNPRINTABLE.sub(" ", str(given))[:40]


BORE = Quantity("mm", 0.005, 10)
LEVEL = Quantity("m", -500, 9000)
FLOW_RATE = Quantity("L/s", 0, 1000, others=("m³/h", "m³/s", "m³/d"))


class Item(Inputs):
    """A part of the project that others can refer to."""

    id: Annotated[str, Code(), Label(_("Code"), _("Short and unique. Tables and drawings use it."))]
    name: Annotated[str, Words(120, required=True), Label(_("Name"))]

    @property
    def heading(self) -> str:
        return f"{self.id} – {self.name}"
