import pytest

from calculations.examples import sample
from calculations.project.file import load
from calculations.project.solver import Solver
from calculations.tables.roughness import TOO_SMOOTH


def is_warned(document):
    project = load(document)
    sheet = Solver(project).sheet(project.calculations[-1].id)
    return any(each.message.id == TOO_SMOOTH.id for each in sheet.warnings)


@pytest.mark.parametrize(
    ("wall", "is_too_smooth"),
    [
        ({"material": "iron_rusty", "roughness": "0.1 mm"}, True),
        ({"material": "iron_rusty", "roughness": "1 mm"}, False),
        ({"material": "plastic", "roughness": 0.0001}, False),
        ({"roughness": "0.1 mm"}, False),
        ({"roughness": "0.001 mm"}, True),
        ({"law": "hazen_williams", "hazen_material": "steel", "hazen_coefficient": 140}, True),
        ({"law": "hazen_williams", "hazen_coefficient": 150}, False),
        ({"law": "strickler", "strickler_coefficient": 60}, False),
        ({"law": "bazin", "bazin_coefficient": 0.016}, True),
    ],
)
def test_a_main_smoother_than_its_table_is_warned_of(wall, is_too_smooth):
    document = sample("pump_head")
    document["pipe_runs"][0]["segments"] = [{"diameter": "200 mm", "length": 120} | wall]
    assert is_warned(document) == is_too_smooth


@pytest.mark.parametrize(("coefficient", "is_too_smooth"), [(95, False), (120, True)])
def test_so_is_a_sewer(coefficient, is_too_smooth):
    document = sample("gravity_pipe")
    wall = {"material": "sewer.hdpe", "strickler_coefficient": coefficient}
    document["calculations"][-1]["inputs"] |= wall
    assert is_warned(document) == is_too_smooth
