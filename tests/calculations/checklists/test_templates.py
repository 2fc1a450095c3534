from pathlib import Path

import pytest

import calculations
from calculations.checklists.evidence import EVIDENCE, KNOWN, findings_of
from calculations.checklists.template import ChecklistTemplate, built_in_templates
from calculations.design.schema import fields_of
from calculations.examples import example
from calculations.kinds.registry import KINDS
from calculations.project.file import load
from calculations.project.solver import Solver

TEMPLATES = [ChecklistTemplate.model_validate(data) for data in built_in_templates()]
ITEMS = [item for template in TEMPLATES for item in template.items]


def findings(name):
    project = load(example(name))
    solver = Solver(project)
    return [findings_of(each.inputs, solver.sheet(each.id)) for each in project.calculations]


def test_there_are_the_eight_lists_of_the_guideline_and_each_says_that_it_is_derived():
    assert [each.code for each in TEMPLATES] == [f"MD LG007{letter}" for letter in "ABCDEFHI"]
    assert all(
        "derived" in each.origin_in("en") and "ricavate" in each.origin for each in TEMPLATES
    )


def test_every_item_has_its_clause_and_both_languages():
    assert all(item.clause.startswith("§ ") and item.english_text for item in ITEMS)


@pytest.mark.parametrize(
    "words", ["stand-by pump", "inverter", "fence", "water seal", "gabions", "existing system"]
)
def test_prescriptions_that_no_formula_covers_are_there(words):
    assert any(words in item.english_text for item in ITEMS)


def test_every_evidence_is_used_by_some_item():
    assert {item.evidence for item in ITEMS} == {None, *EVIDENCE}


@pytest.mark.parametrize("key", KNOWN)
def test_an_evidence_names_kinds_inputs_and_checks_that_exist(key):
    kinds = Path(calculations.__file__).parent / "kinds"
    source = "".join(path.read_text() for path in kinds.rglob("*.py"))
    for title in (*(KNOWN[key].checks or ()), *KNOWN[key].unless, *KNOWN[key].ceilings):
        assert f'_("{title}")' in source
    assert all(f'"{opening}' in source for opening in KNOWN[key].gaps)
    for each in KNOWN[key].sources:
        specs = fields_of(KINDS[each.kind].inputs)
        for name, values in each.inputs.items():
            assert set(values) <= set(specs[name].rule.options)


def test_cascinas_well_is_evidence_against_its_volume():
    (well,) = (each for each in findings("cascina") if "well_volume" in each)
    assert well["well_volume"][1] > 0


@pytest.mark.parametrize(
    ("name", "has", "lacks"), [("isili", "aqueducts", "sewers"), ("manta", "sewers", "aqueducts")]
)
def test_a_main_counts_as_aqueduct_or_sewer_by_what_it_carries(name, has, lacks):
    works = {key for each in findings(name) for key in each}
    assert (has in works, lacks in works) == (True, False)
