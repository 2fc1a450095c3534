import random

import numpy as np
import pytest

from calculations.hydraulics.friction import friction_factor, friction_factors
from calculations.hydraulics.pipes import carry, head_loss
from calculations.sheet.recorder import Recorder, Scratch
from tests.calculations.builders import (
    WATER,
    flow_at,
    reference_loss,
    refused,
    run,
    said,
    segment,
)
from tests.calculations.mains import bought, by_law, loaded

EMPIRICAL = [("hazen_williams", 130), ("strickler", 90), ("bazin", 0.16)]


def loss(q, *segments, **rest):
    return head_loss(loaded(run("A", *segments, **rest)), q, WATER)


def look_ups(part):
    sheet = Recorder()
    carry(sheet, loaded(run("A", part)), 0.02, WATER)
    return {step.symbol: step for step in sheet.pages.steps if step.type == "lookup"}


def test_hazen_williams_agrees_with_its_velocity_form():
    slope = loss(0.1, by_law("hazen_williams", 130)) / 1000
    assert 0.849 * 130 * (0.3 / 4) ** 0.63 * slope**0.54 == pytest.approx(
        0.1 / flow_at(1), rel=2e-3
    )


def test_strickler_agrees_with_mannings_formula_but_for_the_rounding_of_10_3():
    slope = loss(0.1, by_law("strickler", 90)) / 1000
    assert 90 * (0.3 / 4) ** (2 / 3) * slope**0.5 == pytest.approx(0.1 / flow_at(1), rel=4e-4)


def test_bazin_gives_isilis_slope():
    assert round(loss(0.241, by_law("bazin", 0.16, diameter=0.5)), 3) == 3.360


@pytest.mark.parametrize(("law", "coefficient"), EMPIRICAL)
def test_an_empirical_loss_is_zero_at_rest_and_grows_with_a_power_of_the_flow(law, coefficient):
    still, one, two = (loss(q, by_law(law, coefficient)) for q in (0, 0.05, 0.1))
    assert still == 0
    assert two / one == pytest.approx(2 ** (1.852 if law == "hazen_williams" else 2))


def test_a_material_gives_its_worst_condition_and_a_free_value_replaces_it():
    part = {"diameter": 0.3, "length": 9, "law": "strickler", "strickler_material": "steel_rusty"}
    found = [look_ups(each)["K_s"] for each in (part, part | {"strickler_coefficient": 95})]
    assert [(step.amount.value, said(step.source.citation)) for step in found] == [
        (80, "LG.007, Tab. 4"),
        (95, "designer’s choice"),
    ]


@pytest.mark.parametrize(
    ("pipe", "citation"),
    [
        ("PE-SDR11-225", "Manta, annex"),
        ("IRON-K9-200", "unverified value"),
    ],
)
def test_the_bore_of_a_catalogue_pipe_is_recorded_with_its_source(pipe, citation):
    assert said(look_ups(bought(pipe))["D"].source.citation) == citation


def test_a_typed_bore_is_no_look_up():
    assert "D" not in look_ups(segment())


def test_the_sludge_factor_multiplies_friction_and_local_losses_alike():
    found = loss(0.1, segment(fittings=["outlet_sharp"]), sludge_factor=1.6)
    assert found == pytest.approx(1.6 * reference_loss(0.1, zeta=1))


@pytest.mark.parametrize("factor", [1, 1.5])
def test_the_loss_along_a_run_steps_at_each_fitting_and_ends_at_the_total(factor):
    parts = segment(fittings=["tee", "inlet_sharp"]), segment(0.2, 30, ["outlet_sharp"])
    carried = carry(Scratch(), loaded(run("A", *parts, sludge_factor=factor)), 0.1, WATER)
    first = reference_loss(0.1, zeta=1.1)
    expected = [
        *((0, 0), (0, reference_loss(0.1, length=0, zeta=0.5))),
        *((50, reference_loss(0.1, zeta=0.5)), (50, first)),
        *((80, first + reference_loss(0.1, 0.2, 30, zeta)) for zeta in (0, 1)),
    ]
    assert carried.lost_along == [(x, pytest.approx(factor * lost)) for x, lost in expected]
    assert carried.lost_along[-1][1] == pytest.approx(carried.total)


@pytest.mark.parametrize("k", [3.7, 3.715])
def test_many_friction_factors_at_once_are_the_single_ones_in_every_regime(k):
    chance = random.Random(k)
    Re = [1e-3, 2300, 2300.001, 3150, 3999.999, 4000, 1e12]
    Re += [10 ** chance.uniform(2, 9) for _ in range(1200)]
    roughness = [0, 1e-6, 1e-4, 1e-3, 0.01, 0.05, 0.49]
    single = [[friction_factor(Scratch(), r, eps, 1, k) for eps in roughness] for r in Re]
    np.testing.assert_allclose(friction_factors(np.c_[Re], roughness, k), single, rtol=1e-11)


def test_friction_factors_take_one_value_or_none():
    assert friction_factors(1000, 0, 3.71) == 0.064
    assert friction_factors([], 0, 3.71).size == 0


@pytest.mark.parametrize(
    ("Re", "roughness"), [(0, 0), (-1, 0), (np.nan, 0), (np.inf, 0), (1e5, -1e-3), (1e5, 0.5)]
)
def test_one_impossible_value_among_many_is_refused(Re, roughness):
    assert "has no result" in refused(friction_factors, [1e5, Re], [0, roughness], 3.71)[1]
