"""Calculations whose own checks pass, or are not made, and that still settle nothing."""

from calculations.checklists.evidence import findings_of
from calculations.examples import sample
from calculations.project.file import load
from calculations.project.solver import Solver
from tests.calculations.kinds.test_side_weir import side_weir


def solved(document, **changes):
    """The sheet of a sample's calculation, and its findings. `None` removes an input."""
    inputs = document["calculations"][-1]["inputs"] | changes
    document["calculations"][-1]["inputs"] = {k: v for k, v in inputs.items() if v is not None}
    project = load(document)
    sheet = Solver(project).sheet(project.calculations[-1].id)
    return sheet, findings_of(project.calculations[-1].inputs, sheet)


def test_pumps_that_cannot_reach_the_delivery_settle_neither_head_nor_flow():
    assert solved(sample("pump_station"))[1]["pump_head"] == (0, 0, False)
    _sheet, findings = solved(sample("pump_station"), delivery_level=67)
    assert all(findings[key][1] for key in ("pump_head", "pumped_flow", "one_pump_velocity"))


def test_a_looser_limit_of_the_designer_does_not_settle_the_guidelines():
    own = {"system": "foul", "peak_foul_flow": None, "peak_filling": "74 %"}
    sheet, findings = solved(sample("gravity_pipe"), **own)
    fillings = [each for each in sheet.checks if "illing" in each.title.id]
    assert all(each.passed and each.amount.value > 0.6 for each in fillings)
    assert findings["sewer_filling"][1] == 1


def test_a_side_weir_with_no_first_flush_does_not_say_that_it_passes_it_on():
    assert solved(sample("side_weir"))[1]["first_flush"] == (1, 0, False)
    sheet, findings = solved(side_weir())
    assert sheet.passed
    assert "first_flush" not in findings
