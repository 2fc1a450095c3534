import math

import fluids
import pytest

from calculations.design.pipe_runs import PipeRun
from calculations.design.validation import validate
from calculations.hydraulics.pipes import carry, head_loss
from calculations.sheet.recorder import Recorder
from tests.calculations.builders import (
    WATER,
    G,
    flow_at,
    reference_loss,
    refused,
    run,
    said,
    segment,
    told,
)


def carried(q, *segments, sheet=None):
    return carry(sheet or Recorder(), validate(PipeRun, run("P", *segments)), q, WATER)


def fitting_loss(fitting, velocity, bore=0.3, sheet=None):
    return carried(flow_at(velocity, bore), segment(bore, 0, [fitting]), sheet=sheet).total


def velocity_heads(zeta, velocity):
    return pytest.approx(zeta * velocity**2 / (2 * G))


def test_a_run_loses_the_friction_and_the_fittings_of_all_its_segments():
    bends = {"type": "bend", "count": 3, "angle": 90, "radius_ratio": 1}
    result = carried(
        0.1, segment(0.3, 50, ["inlet_sharp", bends]), segment(0.2, 20, ["outlet_sharp"])
    )
    expected = reference_loss(0.1, 0.3, 50, 0.5 + 3 * 0.33) + reference_loss(0.1, 0.2, 20, 1)
    assert result.total == pytest.approx(expected)
    assert head_loss(result.run, 0.1, WATER) == pytest.approx(expected)


def test_a_segment_before_a_junction_carries_only_its_share():
    result = carried(0.1, segment(flow_share="40 %"), segment())
    assert result.total == pytest.approx(reference_loss(0.04) + reference_loss(0.1))


def test_inlets_are_listed_before_the_friction_and_other_fittings_after_it():
    losses = carried(0.1, segment(fittings=["outlet_sharp", "inlet_sharp"])).losses
    assert [said(loss.description).split()[:2] for loss in losses] == [
        ["Sharp-edged", "inlet,"],
        ["Friction", "along"],
        ["Sharp-edged", "outlet,"],
    ]


def test_a_material_is_taken_in_its_worst_condition_unless_a_roughness_is_given():
    tabulated = carried(0.1, segment(material="iron_rusty", roughness=None))
    overridden = carried(0.1, segment(material="iron_rusty", roughness="1.5 mm"))
    assert [each.losses[0].roughness for each in (tabulated, overridden)] == [0.002, 0.0015]


@pytest.mark.parametrize("kind", ["custom", "inlet_sharp", "bend", "check_swing"])
def test_a_free_zeta_replaces_the_table_and_is_credited_to_the_designer(kind):
    sheet = Recorder()
    assert fitting_loss({"type": kind, "zeta": 2.5}, 1.5, sheet=sheet) == velocity_heads(2.5, 1.5)
    (lookup,) = (step for step in sheet.pages.steps if step.type == "lookup")
    assert said(lookup.source.citation) == "designer’s choice"


def test_a_sudden_enlargement_is_the_borda_carnot_loss():
    result = carried(flow_at(2, 0.2), segment(0.2, 0, ["enlargement_sudden"]), segment(0.5, 0))
    assert result.total == velocity_heads(fluids.diffuser_sharp(0.2, 0.5), 2)


@pytest.mark.parametrize(
    ("kind", "next_bore", "zeta", "velocity"),
    [
        ("enlargement_gradual", 0.6, 0.4, 2 - 0.5),
        ("enlargement_by_ratio", 0.6, 0.6, 2),
        ("enlargement_cone", 0.4, 0.1, 2),
        ("contraction_sudden", 0.15, 0.32, 2),
        ("contraction_gradual", 0.15, 0.2, 2),
        ("contraction_by_ratio", 0.15, 0.5, 8),
    ],
)
def test_a_change_of_bore_uses_the_velocity_that_its_table_refers_to(
    kind, next_bore, zeta, velocity
):
    fitting = {"type": kind, "next_diameter": next_bore}
    assert fitting_loss(fitting, 2) == velocity_heads(zeta, velocity)


@pytest.mark.parametrize(
    ("kind", "bore", "velocity", "zeta"),
    [
        ("check_swing", 0.1, 3, 1.2),
        ("check_swing", 0.4, 3, 0.7),
        ("check_swing_weighted", 1, 3, 0.41),
        ("check_swing", 0.19, 3, 0.7),
        ("check_ball", 0.1, 1.5, 1),
        ("check_ball", 0.1, 2.5, 0.9),
        ("check_ball", 0.25, 3.5, 0.9),
        ("check_ball", 0.25, 4.5, 0.85),
        ("check_butterfly", 0.3, 2.5, (2.4 + 1.2) / 2),
        ("check_wafer", 0.3, 2, 1.1),
        ("check_venturi", 0.1, 1.25, (3.7 + 1.5) / 2),
        ("check_venturi", 0.3, 2.5, 0.85),
        ("check_venturi", 0.5, 2.5, 0.78),
        ("check_venturi", 1, 3, (0.75 + 0.6) / 2),
    ],
)
def test_an_open_check_valve_goes_by_size_and_velocity(kind, bore, velocity, zeta):
    sheet = Recorder()
    assert fitting_loss(kind, velocity, bore, sheet) == velocity_heads(zeta, velocity)
    assert sheet.pages.warnings == []


@pytest.mark.parametrize(
    ("kind", "bore", "metres"),
    [
        ("check_swing", 0.3, 0.2),
        ("check_swing_weighted", 0.3, 0.5),
        ("check_ball", 0.1, 0.10),
        ("check_ball", 0.25, 0.05),
    ],
)
def test_a_partly_open_check_valve_loses_a_fixed_head_and_a_shut_one_nothing(kind, bore, metres):
    assert fitting_loss({"type": kind, "count": 2}, 0.8, bore) == pytest.approx(2 * metres)
    assert fitting_loss(kind, 0, bore) == 0


@pytest.mark.parametrize(
    ("kind", "bore", "velocity", "zeta"),
    [("check_butterfly", 0.3, 1, 2.4), ("check_ball", 0.6, 1.5, 1.1), ("check_ball", 0.1, 6, 0.75)],
)
def test_a_check_valve_beyond_its_table_takes_the_nearest_value_and_warns(
    kind, bore, velocity, zeta
):
    sheet = Recorder()
    assert fitting_loss(kind, velocity, bore, sheet) == velocity_heads(zeta, velocity)
    assert "outside the table" in told(sheet.pages.warnings)


def test_a_flow_that_cannot_pass_is_refused_with_its_velocity():
    _path, cause = refused(carried, 100 * math.pi * 0.05**2, segment(0.1))
    assert "cannot pass through “P – Run P”" in cause
    assert "100.00 m/s" in cause
