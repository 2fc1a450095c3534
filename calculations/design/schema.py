"""Reads the annotations of an input model, for forms, messages and references."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any, TypeVar, get_args, get_origin

from calculations.design.fields import (
    NEEDED,
    SELDOM,
    CollectionName,
    Inputs,
    Label,
    Only,
    Ref,
    Rule,
)
from calculations.design.readings import Readings
from calculations.design.varying import PerScenario
from calculations.sheet.errors import Path

T = TypeVar("T")
TAGS = ("type", "kind")


@dataclass(frozen=True)
class FieldSpec:
    """A field holds a value read by `rule`, or one of the `models`; a list of them if `many`."""

    name: str
    required: bool
    label: Label | None = None
    rule: Rule | None = None
    models: tuple[type[Inputs], ...] = ()
    many: bool = False
    least_rows: int = 0
    most_rows: int | None = None
    default: Any = None
    only: Only | None = None
    is_needed: bool = False
    is_seldom: bool = False

    @property
    def is_demanded(self) -> bool:
        """Whether a form that shows the field refuses it blank."""
        return self.required or self.is_needed

    @property
    def holds_files(self) -> bool:
        """A table has no place for a file."""
        if self.rule:
            return self.rule.is_a_file
        return any(each.holds_files for model in self.models for each in fields_of(model).values())

    def model_for(self, data: object) -> type[Inputs] | None:
        """Which of the models this raw data is, going by its tag."""
        if len(self.models) == 1:
            return self.models[0]
        given = data if isinstance(data, dict) else {}
        return next((m for m in self.models if tag_of(m).items() <= given.items()), None)


@cache
def fields_of(model: type[Inputs]) -> dict[str, FieldSpec]:
    specs = {}
    for name, info in model.model_fields.items():
        parts = [*info.metadata, *_flatten(info.annotation)]
        specs[name] = FieldSpec(
            name=name,
            label=_first(parts, Label),
            rule=_first(parts, Rule),
            models=tuple(p for p in parts if isinstance(p, type) and issubclass(p, Inputs)),
            many=get_origin(info.annotation) is list and not _first(parts, Readings),
            least_rows=max((getattr(part, "min_length", 0) for part in info.metadata), default=0),
            most_rows=next((p.max_length for p in info.metadata if hasattr(p, "max_length")), None),
            required=info.is_required(),
            default=None if info.is_required() else info.get_default(call_default_factory=True),
            only=_first(parts, Only),
            is_needed=NEEDED in info.metadata,
            is_seldom=SELDOM in info.metadata,
        )
    return specs


def tag_of(model: type[Inputs]) -> dict[str, str]:
    """The field and value that tell this model from the others of its union, if any."""
    specs = fields_of(model)
    return {tag: specs[tag].default for tag in TAGS if tag in specs and specs[tag].rule is None}


def _flatten(annotation: object) -> Iterator[object]:
    if get_origin(annotation) in (None, Annotated) and not get_args(annotation):
        yield annotation
    for argument in get_args(annotation):
        yield from _flatten(argument)


def _first(parts: list[object], wanted: type[T]) -> T | None:
    return next((part for part in parts if isinstance(part, wanted)), None)


@dataclass(frozen=True)
class Reference:
    """A mention of another part. With `is_key`, the code is the last step of the path."""

    path: Path
    collection: CollectionName
    code: str
    is_key: bool = False


def references(inputs: Inputs, path: Path = ()) -> Iterator[Reference]:
    if isinstance(inputs, PerScenario):
        for code, each in inputs.scenarios.items():
            # Before the key, so that these paths still hold while a scenario is renamed.
            if isinstance(each, Inputs):
                yield from references(each, (*path, "scenarios", code))
            yield Reference((*path, "scenarios", code), "scenarios", code, is_key=True)
        return
    for name, spec in fields_of(type(inputs)).items():
        value = getattr(inputs, name)
        for index, element in enumerate(value if spec.many else [value]):
            place = (*path, name, index) if spec.many else (*path, name)
            if isinstance(element, Inputs):
                yield from references(element, place)
            elif isinstance(spec.rule, Ref) and element and not spec.rule.is_built_in(element):
                yield Reference(place, spec.rule.collection, element)
