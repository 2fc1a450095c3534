"""Inputs in words, as their forms label them. What the models no longer accept reads as written."""

from collections.abc import Iterable, Iterator
from typing import Any

from calculations.design.attachments import Attachment
from calculations.design.fields import Choice, Inputs, Quantity, Ref, Rule
from calculations.design.readings import Readings
from calculations.design.schema import FieldSpec, fields_of
from calculations.design.varying import PerScenario, ResultRef, Varies
from calculations.project.file import load
from calculations.project.links import closure
from calculations.project.model import Document, Key, Project
from calculations.sheet.errors import InputError
from calculations.sheet.text import Digits, Text, _, verbatim

Line = tuple[Text, Text]
_LONGEST_TEXT = 600
_MOST_VALUES_SHOWN = 24


def inputs_behind(document: Document, code: str) -> list[tuple[Text, list[Line]]]:
    """A calculation, then each part that it rests on: a heading, and its lines."""
    own: Key = ("calculations", code)
    project = load(document)
    needed, specs = closure(project, [own]), fields_of(Project)
    parts: list[tuple[Text, list[Line]]] = []
    for collection, index, item in project.parts():
        if (collection, item.id) in needed:
            data = document[collection][index] | {"id": "", "name": "", "notes": ""}
            heading = verbatim("{noun} {which}", noun=item.noun, which=item.heading)
            part = (heading, [*lines_of(type(item), data, spells_out=True)])
            parts.insert(0 if (collection, item.id) == own else len(parts), part)
    conventions = lines_of(specs["conventions"].models[0], document.get("conventions", {}))
    return [*parts, (label_of(specs["conventions"]), [*conventions])]


def lines_of(
    model: type[Inputs], data: dict[str, Any], *, spells_out: bool = False
) -> Iterator[Line]:
    """A label and a value for each field that has one, and for each row.

    With `spells_out`, a row that has rows of its own, such as a segment, is a title and its lines.
    """
    for spec, raw in given_fields(model, data):
        if spec.rule is None and spec.many:
            for index, row in enumerate(raw):
                inner = spec.model_for(row)
                if spells_out and inner and any(each.many for each in fields_of(inner).values()):
                    yield row_name(spec, row, index), ""
                    yield from lines_of(inner, row)
                else:
                    yield row_name(spec, row, index), group_text(spec, row)
        elif spec.rule is None and spec.label is None and (inner := spec.model_for(raw)):
            yield from lines_of(inner, raw, spells_out=spells_out)
        else:
            yield label_of(spec), value_text(spec, raw)


def given_fields(model: type[Inputs], data: dict[str, Any]) -> Iterator[tuple[FieldSpec, Any]]:
    for spec in fields_of(model).values():
        if (raw := effective(model, spec, data)) not in (None, "", []):
            yield spec, raw


def effective(model: type[Inputs], spec: FieldSpec, data: dict[str, Any]) -> Any:
    """The value that counts: if none is given, the default of a field that applies."""
    if not (spec.rule or spec.models):
        return None
    # Where a required field does not apply it is derived, as a bore is from its catalogue pipe.
    if spec.only and (spec.required or data.get(spec.name, spec.default) == spec.default):
        sibling = fields_of(model)[spec.only.sibling]
        if (data.get(sibling.name, sibling.default) or "") not in spec.only.values:
            return None
    return data.get(spec.name, {} if isinstance(spec.default, Inputs) else spec.default)


def label_of(spec: FieldSpec) -> Text:
    return spec.label.text if spec.label else spec.models[0].noun if spec.models else spec.name


def row_name(spec: FieldSpec, row: dict[str, Any], index: int) -> Text:
    noun = (spec.model_for(row) or spec.models[0]).noun
    return verbatim("{noun} {which}", noun=noun, which=str(row.get("id") or index + 1))


def group_text(spec: FieldSpec, data: dict[str, Any]) -> Text:
    model = spec.model_for(data)
    if model is None:
        return shortened(str(data))
    return _joined(_labelled(label, value) for label, value in lines_of(model, data))


def _labelled(label: Text, value: Text) -> Text:
    is_list = not isinstance(value, str) and "; " in value.id
    return verbatim(
        "{label} ({value})" if is_list else "{label}: {value}", label=label, value=value
    )


def value_text(spec: FieldSpec, raw: Any) -> Text:
    if spec.rule is None:
        model = spec.model_for(raw)
        if model and len(spec.models) > 1:
            return _joined([model.noun, group_text(spec, raw)])
        return group_text(spec, raw)
    if spec.many:
        return verbatim("{values}", values=[_worded(spec.rule, each) for each in raw])
    return _worded(spec.rule, raw)


def understood(rule: Rule, raw: Any) -> Any:
    try:
        return rule.read(raw)
    except InputError:
        return str(raw)


def shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_TEXT else f"{text[:_LONGEST_TEXT]}…"


def quantity_text(value: float | None, unit: str) -> Text:
    digits = Digits(unit, 3, significant=7, trim=True)
    return "–" if value is None else verbatim("{value}", value=digits(value))


def _worded(rule: Rule, raw: Any) -> Text:
    value = understood(rule, raw)
    if isinstance(rule, Ref) and rule.built_in:
        rule = rule.built_in
    match rule, value:
        case Choice(), str():
            return rule.options.get(value, value)
        case _, ResultRef():
            return _("“{result}” of {calculation}", **value.model_dump())
        case _, Attachment():
            return f"{value.name} (SHA-256 {value.digest}…)"
        case Varies(), PerScenario():
            return _joined(
                verbatim("{scenario} = {value}", scenario=code, value=_worded(rule, each))
                for code, each in raw["scenarios"].items()
            )
        case Varies(), _:
            return _worded(rule.each, raw)
        case Quantity(), float():
            return quantity_text(*rule.read_with_unit(raw))
        case Readings(), list() if len(value) <= _MOST_VALUES_SHOWN:
            return _joined(quantity_text(each, rule.each.unit) for each in value)
        case Readings(), list():
            return _("{count} values", count=len(value))
    return shortened(str(value))


def _joined(parts: Iterable[Text]) -> Text:
    slots = {f"part{index}": part for index, part in enumerate(filter(None, parts))}
    return verbatim("; ".join(f"{{{slot}}}" for slot in slots), **slots) if slots else ""
