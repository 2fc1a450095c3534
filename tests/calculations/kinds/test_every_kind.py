import json
import pkgutil

import pytest

from calculations import kinds
from calculations.design.schema import fields_of
from calculations.examples import sample
from calculations.kinds.registry import KINDS
from calculations.sheet.records import Sheet
from tests.calculations.builders import every_project, sheets

every_kind = pytest.mark.parametrize("kind", KINDS)


def test_each_module_or_package_is_the_kind_of_its_name():
    """So that a copied module whose key was left as it was cannot replace another kind."""
    names = {each.name for each in pkgutil.iter_modules(kinds.__path__)}
    assert names - {"common", "kind", "registry"} == set(KINDS)


@every_kind
def test_the_sample_of_a_kind_solves_and_passes_its_checks(kind):
    (sheet,) = (each for each in sheets(sample(kind)).values() if each.kind == kind)
    assert sheet.passed
    assert sheet.summary
    assert any(result.headline for result in sheet.results)


@every_kind
def test_the_inputs_of_a_kind_give_a_json_schema_with_their_labels(kind):
    model = KINDS[kind].inputs
    schema = json.loads(json.dumps(model.model_json_schema(), allow_nan=False))
    titles = {name: field["title"] for name, field in schema["properties"].items()}
    assert titles == {name: spec.label.text.id for name, spec in fields_of(model).items()}
    assert schema["additionalProperties"] is False


@every_project
def test_a_sheet_comes_back_from_json_unchanged(document):
    for sheet in sheets(document).values():
        assert Sheet.model_validate_json(sheet.model_dump_json()) == sheet


@every_project
def test_a_value_traced_to_an_earlier_step_is_what_that_step_gave(document):
    def outcome(step):
        if step.type == "lookup":
            return step.amount.value
        return step.values[step.solved_for] if step.solved_for else step.result

    for sheet in sheets(document).values():
        for position, step in enumerate(sheet.steps):
            for name, origins in getattr(step, "origins", {}).items():
                value = step.values[name]
                assert max(origins) < position
                given = {outcome(sheet.steps[origin]) for origin in origins}
                assert given <= set(value if isinstance(value, list) else [value])
        amounts = [each.amount for each in (*sheet.results, *sheet.checks)]
        for amount in amounts:
            assert amount.step is None or outcome(sheet.steps[amount.step]) == amount.value


@every_project
def test_a_sheet_carries_the_equation_and_the_method_of_every_step(document):
    for sheet in sheets(document).values():
        used = {step.formula for step in sheet.steps if step.type == "step"}
        assert set(sheet.equations) == used
        assert {equation.method for equation in sheet.equations.values()} <= set(sheet.methods)
