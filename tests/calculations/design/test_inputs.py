"""Bad values are refused with the path of their field and the cause."""

import math

import pytest

from calculations.examples import example
from calculations.project.file import load
from tests.calculations.builders import put, refused, thin_weir

SEGMENT = "pipe_runs.0.segments.0"
BEND = f"{SEGMENT}.fittings.1"
TANK = "plant_units.0"
PROFILE = "calculations.0.inputs"
PUMPS = "calculations.2.inputs"


def problem_with(path, value):
    place, cause = refused(load, put(example("dego"), path, value))
    return place.replace("[", ".").replace("]", ""), cause


@pytest.mark.parametrize(
    ("path", "value", "cause"),
    [
        (f"{SEGMENT}.diameter", "-800 mm", "between 5 mm and 10 000 mm, but is −800 mm"),
        (f"{SEGMENT}.diameter", 0, "but is 0 mm"),
        (f"{SEGMENT}.diameter", 800, "but is 800 000 mm"),
        (f"{SEGMENT}.diameter", "800", "Write the unit, as in “800 mm”"),
        (f"{SEGMENT}.diameter", "800 L/s", "no unit of this field. Use: m, cm, mm, km"),
        (f"{SEGMENT}.diameter", math.nan, "finite"),
        (f"{SEGMENT}.diameter", -math.inf, "finite"),
        pytest.param(f"{SEGMENT}.diameter", 10**400, "finite", id="huge integer"),
        (f"{SEGMENT}.diameter", "wide", "not a number"),
        pytest.param(f"{SEGMENT}.length", "\ud800\x00", "“??” is not a number", id="unprintable"),
        (f"{SEGMENT}.diameter", True, "Must be a number"),
        (f"{SEGMENT}.diameter", None, "required"),
        (f"{SEGMENT}.diametre", 0.8, "No field has this name"),
        (f"{SEGMENT}.material", "gold", "“gold” is not one of: plastic"),
        (f"{SEGMENT}.material", None, "Pick a material"),
        (f"{SEGMENT}.fittings", {}, "Must be a list"),
        (SEGMENT, "pipe", "Must be an object"),
        ("pipe_runs.0.segments", [], "Too few rows"),
        ("pipe_runs.0.name", " ", "required"),
        ("pipe_runs.0.name", 7, "Must be text"),
        pytest.param("pipe_runs.0.name", "x" * 121, "no longer than 120", id="long name"),
        ("pipe_runs.0.id", "B 1", "no spaces"),
        (f"{BEND}.angle", 120, "22.5° to 90°. Outside it, give your own ζ"),
        (f"{BEND}.angle", None, "required"),
        (f"{BEND}.count", 1.5, "whole number"),
        (f"{BEND}.zeta", "2 m", "pure number"),
        (f"{TANK}.outlet.type", "sluice", "“sluice” is not one of: thin_weir"),
        (f"{TANK}.outlet.count", 0, "whole number from 1"),
        (f"{TANK}.wall_top", 106, "above floor and crest"),
        ("plant_units.3.outlet.width", None, "required"),
        ("flows.0.value", "-1 m3/h", "but is −1 m³/h"),
        ("flows.0.value", None, "Give a flow rate"),
        ("flows.0.value", {"max": 1}, "Give a value, or “scenarios”"),
        ("conventions.water_temperature", 120, "between 0 °C and 100 °C"),
        ("calculations.0.kind", "dam", "“dam” is not one of"),
        (f"{PROFILE}.chain", [{"type": "join", "flow": "q_rf"}], "at least one plant unit"),
        (f"{PROFILE}.chain.3.plant_unit", "A.1", "already on this path"),
        (f"{PROFILE}.chain.5.lanes", 0, "whole number"),
        (f"{PUMPS}.efficiency", 70, "but is 7000%"),
    ],
)
def test_a_bad_value_is_refused_at_its_own_field(path, value, cause):
    place, message = problem_with(path, value)
    assert place == path
    assert cause in message


@pytest.mark.parametrize(
    ("fitting", "field", "cause"),
    [
        ({"type": "custom"}, "zeta", "required"),
        ({"type": "butterfly_throttled", "opening": 0}, "opening", "closed valve"),
        ({"type": "enlargement_sudden"}, "next_diameter", "No segment follows"),
        ({"type": "enlargement_sudden", "next_diameter": 0.5}, "next_diameter", "larger bore"),
        ({"type": "contraction_sudden", "next_diameter": 1}, "next_diameter", "smaller bore"),
        ({"type": "enlargement_cone", "next_diameter": 1}, "next_diameter", "d/D: 0.8 is outside"),
    ],
)
def test_a_fitting_that_lacks_what_its_type_needs_is_refused(fitting, field, cause):
    place, message = problem_with(BEND, fitting)
    assert place == f"{BEND}.{field}"
    assert cause in message


@pytest.mark.parametrize(
    ("path", "value", "blamed", "cause"),
    [
        (f"{TANK}.floor", 107, f"{TANK}.outlet.crest", "below the floor"),
        (
            f"{TANK}.outlet",
            thin_weir(type="broad_weir", thickness=1, method="bazin"),
            f"{TANK}.outlet.height",
            "required",
        ),
        (
            SEGMENT,
            {"diameter": "10 mm", "length": 1, "material": "tunnel"},
            f"{SEGMENT}.roughness",
            "less than half the bore",
        ),
        ("flows.0.value", {"scenarios": {"max": -1}}, "flows.0.value.scenarios.max", "between"),
        (
            f"{PROFILE}.chain.4.lines.0.share",
            0.5,
            f"{PROFILE}.chain.4.lines.1.share",
            "every line, or for none",
        ),
        (
            "calculations.1.inputs.chain.4.lines.0.share",
            "54 %",
            "calculations.1.inputs.chain.4.lines",
            "add up to 90%",
        ),
    ],
)
def test_values_that_disagree_are_refused_at_the_one_to_change(path, value, blamed, cause):
    place, message = problem_with(path, value)
    assert place == blamed
    assert cause in message


@pytest.mark.parametrize("written", [0.25, "0,25 m3/s", "250 l/s", "900 m³/h", "21 600 m3/d"])
def test_a_quantity_is_the_same_in_any_of_its_units(written):
    assert load(put(example("dego"), "flows.0.value", written)).flows[0].value == 0.25


def test_a_name_loses_characters_that_cannot_be_printed():
    project = load(put(example("dego"), "flows.0.name", " Raw\x00sewage\n\ud800 flow "))
    assert project.flows[0].name == "Raw sewage flow"
