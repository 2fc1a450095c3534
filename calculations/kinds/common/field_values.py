"""Reads the fields of a kind that may come from another calculation, or apply only at times."""

from calculations.design.fields import Inputs, Quantity
from calculations.design.flows import Scenario
from calculations.design.schema import fields_of
from calculations.design.varying import Varies
from calculations.design.works import Works
from calculations.sheet.errors import within
from calculations.sheet.sources import DESIGNER, Source
from calculations.sheet.units import UNITS


def value_of(inputs: Inputs, field: str, works: Works, scenario: Scenario | None = None) -> float:
    """A result of another calculation is held to the field's bounds, as a typed value is."""
    rule = fields_of(type(inputs))[field].rule
    assert isinstance(rule, Varies)
    unit = UNITS[rule.each.unit].base if isinstance(rule.each, Quantity) else ""
    with within(field):
        return rule.each.read(works.value(getattr(inputs, field), scenario, unit))


def source_of(inputs: Inputs, field: str, of_default: Source) -> Source:
    is_default = getattr(inputs, field) == fields_of(type(inputs))[field].default
    return of_default if is_default else DESIGNER
