import math

import pytest

from calculations.project.file import load
from tests.calculations.builders import (
    G,
    checks,
    failed,
    flow_at,
    reference_loss,
    refused,
    segment,
    solved,
    told,
)
from tests.calculations.kinds.surges import ATMOSPHERE, CASCINA_MAIN, on_main, profile_of


def vessel(**inputs):
    given = {"flow": flow_at(1.5), "static_head": 50} | inputs
    return on_main("air_vessel", [segment(length=1500)], **given)


# The absolute head that makes h₀ = 0.2 on that main, and the air that makes σ = 0.1.
HEAD = reference_loss(flow_at(1.5), length=1500) / 0.2
AIR = flow_at(1) * 1500 * 1.5**2 / (2 * G * HEAD * 0.1)


def reference(**inputs):
    conventions = {"conventions": {"colebrook_constant": 3.7}}
    return solved(vessel(static_head=HEAD - ATMOSPHERE, **inputs) | conventions)


def test_a_given_vessel_swings_as_the_reference_case_does():
    sheet = reference(task="verify", air_volume=AIR, volume=1.9 * AIR)
    assert sheet.value("surge") / HEAD == pytest.approx(0.3411, abs=5e-5)
    assert (sheet.value("lowest_pressure_head") + ATMOSPHERE) / HEAD == pytest.approx(
        0.6774, abs=5e-5
    )
    assert sheet.value("volume") / AIR == pytest.approx(1.5 * 1.321, abs=1e-3)
    assert failed(sheet) == ["Volume of the vessel"]


def test_sizing_for_the_surge_of_the_reference_case_gives_back_its_air():
    sheet = reference(highest_surge=0.3411 * HEAD)
    assert sheet.value("air_volume") == pytest.approx(AIR, rel=0.005)
    assert sheet.passed


@pytest.mark.parametrize(
    ("inputs", "title"),
    [
        ({}, "Surge, D.M. 12/12/1985"),
        ({"least_pressure": 35}, "Lowest pressure head"),
        ({"highest_surge": 8, "throttle": "optimal"}, "Surge"),
        ({"highest_surge": 8, "throttle": "given", "throttle_loss": 15}, "Surge"),
    ],
)
def test_the_size_passes_and_one_percent_less_air_fails(inputs, title):
    sized = solved(vessel(**inputs))
    assert sized.passed
    less = {"task": "verify", "air_volume": 0.989 * sized.value("air_volume"), "volume": 100}
    assert failed(solved(vessel(**inputs | less))) == [title]


def test_the_rating_of_a_weak_pipe_decides_the_size():
    weak = {"pipe": "PE-SDR26-315", "length": 1000, "roughness": 0}
    sheet = solved(on_main("air_vessel", [weak], flow=0.08, static_head=50))
    assert checks(sheet, "Highest pressure")[0].amount.value == pytest.approx(6e5, rel=0.002)
    assert sheet.passed


def test_the_optimal_throttle_saves_volume_and_meets_eq_8_19():
    free, best = (solved(vessel(highest_surge=10, throttle=each)) for each in ("none", "optimal"))
    assert best.value("volume") < free.value("volume")
    assert ["elastic wave" in told(each.warnings) for each in (free, best)] == [False, True]
    fall = (50 + ATMOSPHERE) * (
        1 - (best.value("air_volume") / best.value("largest_air_volume")) ** 1.4
    )
    losses = reference_loss(flow_at(1.5), length=1500)
    assert best.value("throttle_loss") == pytest.approx(losses + fall, rel=1e-3)


def test_the_chart_shows_the_period_of_small_oscillations():
    sheet = solved(vessel(flow=flow_at(0.02), task="verify", air_volume=2, volume=4))
    period = 2 * math.pi * math.sqrt(1500 * 2 / (G * flow_at(1) * 1.4 * (50 + ATMOSPHERE)))
    end, _head = sheet.figures[0].series[0].points[-1]
    assert end == pytest.approx(1.75 * period, rel=0.01)


def test_a_size_that_only_vapour_decides_is_flagged():
    hill = profile_of((0, 0), (300, 9), (910, 2))
    document = on_main("air_vessel", [CASCINA_MAIN], profile=hill, flow=0.099, static_head=2.5)
    assert "nothing to spare" in told(solved(document).warnings)


@pytest.mark.parametrize(
    ("inputs", "field", "words"),
    [
        ({"static_head": -5}, "static_head", "drains"),
        ({"least_pressure": 51}, "task", "the least pressure allowed"),
        ({"throttle": "given", "throttle_loss": 200}, "task", "the vapour pressure"),
        ({"task": "verify", "air_volume": "2 L", "volume": 1}, "air_volume", "out of scale"),
    ],
)
def test_a_vessel_that_cannot_work_is_refused(inputs, field, words):
    path, text = refused(solved, vessel(**inputs))
    assert path == f"calculations[0].inputs.{field}"
    assert words in text


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"task": "verify", "volume": 2}, "air_volume"),
        ({"task": "verify", "air_volume": 1}, "volume"),
        ({"throttle": "given"}, "throttle_loss"),
    ],
)
def test_a_choice_needs_its_values(inputs, field):
    assert refused(load, vessel(**inputs))[0].endswith(f".{field}")


def test_the_waves_that_take_a_sized_main_below_its_limit_are_warned_of():
    main = [{"pipe": "PE-SDR11-225", "length": 1500, "roughness": 1e-4}]
    rising = profile_of((0, 0), (750, 7.5), (1500, 13))
    inputs = {"profile": rising, "flow": 0.045, "static_head": 15, "least_pressure": 0}
    rigid = solved(on_main("air_vessel", main, **inputs))
    sized = {name: rigid.value(name) for name in ("air_volume", "volume")}
    elastic = solved(on_main("transient", main, vessel=sized, reaches=10, **inputs))
    assert (rigid.passed, elastic.passed) == (True, False)
    assert "Verify the lowest pressures with a transient" in told(rigid.warnings)
