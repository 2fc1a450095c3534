import math
import random

import pytest
from scipy.integrate import solve_ivp

from calculations.sheet.errors import InputError
from tests.calculations.builders import (
    MAXIMUM,
    MEAN,
    G,
    by_scenario,
    failed,
    flow,
    project,
    refused,
    solved,
    told,
)

CHANNEL = {"type": "rectangular", "width": 1, "height": 1.2}
PIPE = {"type": "circular", "diameter": 1.2}
MILD = {"slope": 0.001, "strickler_coefficient": 70}
SLOT = {"shape": "rectangular", "width": 0.3, "height": 0.2}


def side_weir(q=0.8, known=0.3, first_flush=0.1, **inputs):
    """The reference case, unless it is changed."""
    defaults = {"section": CHANNEL, "invert": 20, "crest_height": 0.6, "coefficient": 0.4}
    defaults |= {"downstream_depth": 0.85, "passed_flow": "known", "spilled_flow": "known"}
    if "length" in inputs:
        defaults["given"] = "length"
    flows = [flow("known", known), flow("flush", first_flush)]
    return project("side_weir", q, flows=flows, **defaults | inputs)


def area_and_width(section, y):
    if section["type"] == "rectangular":
        return section["width"] * y, section["width"]
    D = section["diameter"]
    phi = 2 * math.acos(1 - 2 * y / D)
    return D**2 / 8 * (phi - math.sin(phi)), D * math.sin(phi / 2)


def marched_upstream(section, sheet, crest, sides=1, distance=None):
    """Depth and flow, by the differential equation of a flow that falls along its way."""

    def slopes(_x, state):
        y, q = state
        area, width = area_and_width(section, y)
        dq = -sides * sheet.value("coefficient") * math.sqrt(2 * G) * (y - crest) ** 1.5
        return -q * dq / (G * area**2 - q**2 * width / area), dq

    start = sheet.value("downstream_depth"), sheet.value("passed_flow")
    span = sheet.value("length"), distance or 0
    return tuple(solve_ivp(slopes, span, start, method="DOP853", rtol=1e-10, atol=1e-12).y[:, -1])


def test_the_reference_case_is_met_to_its_last_digit():
    sheet = solved(side_weir())
    assert round(sheet.value("upstream_depth"), 3) == 0.806
    assert round(sheet.value("length"), 3) == 2.537
    assert sheet.value("spilled_flow") == pytest.approx(0.5)
    assert sheet.value("downstream_level") == pytest.approx(20.85)
    assert sheet.passed


def test_the_reference_case_comes_back_from_its_spill_and_from_its_length():
    assert round(solved(side_weir(known=0.5, given="spilled_flow")).value("length"), 3) == 2.537
    assert round(solved(side_weir(length=2.537)).value("passed_flow"), 3) == 0.3


def test_two_crests_are_half_as_long_as_one():
    assert solved(side_weir(sides=2)).value("length") == pytest.approx(2.537 / 2, abs=3e-4)


def test_in_a_very_wide_channel_it_is_a_weir_in_still_water():
    sheet = solved(side_weir(section=CHANNEL | {"width": 100}))
    still = 0.5 / (0.4 * 0.25 * math.sqrt(2 * G * 0.25))
    assert sheet.value("length") == pytest.approx(still, rel=1e-4)


def test_a_channel_that_ends_at_the_crest_spills_all():
    sheet = solved(side_weir(known=0))
    assert marched_upstream(CHANNEL, sheet, 0.6)[1] == pytest.approx(0.8)


def test_a_rectangular_channel_takes_degos_coefficient_at_the_upstream_froude_number():
    sheet = solved(side_weir(coefficient=None))
    squared = 0.8**2 / (G * sheet.value("upstream_depth") ** 3)
    mu = 2 / 3 * 0.611 * math.sqrt(1 - 3 * squared / (2 + squared))
    assert sheet.value("coefficient") == pytest.approx(mu)
    assert sheet.value("length") == pytest.approx(2.537 * 0.4 / mu, abs=1e-3)


def test_a_circular_channel_takes_degos_coefficient_at_its_own_length():
    sheet = solved(side_weir(section=PIPE, coefficient=None))
    area, width = area_and_width(PIPE, sheet.value("upstream_depth"))
    froude, ratio = 0.8 / area / math.sqrt(G * area / width), sheet.value("length") / 1.2
    first, second = math.sqrt(1.75 * ratio - 1), math.sqrt(1.68 * ratio - 1)
    mu = 0.21 + 0.094 * first + (0.22 - 0.08 * second) * math.sqrt(1 - froude)
    assert sheet.value("coefficient") == pytest.approx(mu)
    assert marched_upstream(PIPE, sheet, 0.6)[1] == pytest.approx(0.8)


def test_a_long_crest_in_a_pipe_is_outside_the_range_of_its_coefficient():
    sheet = solved(side_weir(section=PIPE, coefficient=None, crest_height=0.76))
    assert "L/D ≤ 5.1" in told(sheet.warnings)


def test_mass_is_conserved_along_the_crest_and_the_length_comes_back():
    chance, spilling = random.Random(3), 0
    for _trial in range(80):
        section, sides = chance.choice([CHANNEL, PIPE]), chance.randint(1, 2)
        q, crest, length = chance.uniform(0.1, 1), chance.uniform(0.3, 0.7), chance.uniform(0.8, 6)
        inputs = {"section": section, "sides": sides, "crest_height": crest}
        inputs["coefficient"] = chance.choice([None, 0.38])
        inputs |= chance.choice(
            [
                {"downstream_depth": crest + chance.uniform(0.02, 0.15)},
                {"control": "uniform", "bed": MILD},
                {"control": "opening", "outlet": SLOT},
            ]
        )
        try:
            sheet = solved(side_weir(q, length=length, **inputs))
        except InputError:
            continue
        passed = sheet.value("passed_flow")
        assert passed + sheet.value("spilled_flow") == pytest.approx(q, rel=1e-12)
        if passed < q:
            spilling += 1
            reached = marched_upstream(section, sheet, crest, sides)
            assert reached == pytest.approx((sheet.value("upstream_depth"), q), rel=1e-6)
            assert solved(side_weir(q, passed, **inputs)).value("length") == pytest.approx(length)
    assert spilling > 45


def test_a_longer_crest_spills_more():
    lengths = (1, 2, 4, 8, 50)
    found = [solved(side_weir(length=L, control="opening", outlet=SLOT)) for L in lengths]
    spills = [sheet.value("spilled_flow") for sheet in found]
    assert spills == sorted(set(spills))


def test_the_chart_draws_the_profile_that_was_computed():
    sheet = solved(side_weir())
    points = sheet.figures[0].series[0].points
    for x, y in points[:-1:7]:
        assert y == pytest.approx(marched_upstream(CHANNEL, sheet, 0.6, distance=x)[0])


def test_uniform_flow_downstream_sets_the_depth_and_the_flow_at_which_the_spill_begins():
    def uniform(y):
        return 70 * y * (y / (1 + 2 * y)) ** (2 / 3) * math.sqrt(0.001)

    sheet = solved(side_weir(length=3, control="uniform", bed=MILD))
    assert sheet.value("passed_flow") == pytest.approx(uniform(sheet.value("downstream_depth")))
    assert sheet.value("threshold_flow") == pytest.approx(uniform(0.6))


@pytest.mark.parametrize(("first_flush", "passes"), [(0.11, True), (0.12, False)])
def test_an_opening_downstream_must_keep_the_first_flush(first_flush, passes):
    inputs = {"control": "opening", "outlet": SLOT, "first_flush_flow": "flush"}
    sheet = solved(side_weir(first_flush=first_flush, length=4, **inputs))
    assert sheet.value("threshold_flow") == pytest.approx(0.6 * 0.06 * math.sqrt(2 * G * 0.5))
    assert failed(sheet) == ([] if passes else ["Flow at which the spill begins"])


def test_the_spill_starts_from_nothing_at_the_threshold():
    threshold = 0.6 * 0.06 * math.sqrt(2 * G * 0.5)
    for excess in (0, 1e-12, 1e-8, 2e-6, 1e-5, 1e-3):
        sheet = solved(side_weir(threshold + excess, length=4, control="opening", outlet=SLOT))
        assert 0 <= sheet.value("spilled_flow") <= excess
    assert sheet.value("spilled_flow") > 0


def test_the_greatest_inflow_sizes_the_crest_for_all_scenarios():
    flows, depths = by_scenario(mean=0.05, max=0.8), by_scenario(mean=0.2, max=0.85)
    sheet = solved(side_weir(flows, downstream_depth=depths, cases=(MEAN, MAXIMUM)))
    assert round(sheet.value("length"), 3) == 2.537
    assert (sheet.value("passed_flow", "mean"), sheet.value("spilled_flow", "mean")) == (0.05, 0)


@pytest.mark.parametrize(
    "changes",
    [
        {"crest_height": 0.3, "downstream_depth": 0.5},
        {"crest_height": 0.2, "downstream_depth": 0.3, "known": 0.7},
        {"crest_height": 0.3, "downstream_depth": 0.5, "length": 2},
        {"crest_height": 0.2, "length": 6, "control": "opening", "outlet": SLOT},
        {"crest_height": 0.1, "length": 2, "control": "uniform", "bed": MILD | {"slope": 0.03}},
        {"crest_height": 0.3, "downstream_depth": 0.55, "section": PIPE},
    ],
)
def test_supercritical_flow_is_named_and_not_computed(changes):
    _path, message = refused(solved, side_weir(**changes))
    assert "would be supercritical" in message
    assert "Peak" in message


def test_the_refusal_gives_the_critical_depth_and_the_least_energy():
    critical = (0.8**2 / G) ** (1 / 3)
    _path, message = refused(solved, side_weir(crest_height=0.3, downstream_depth=0.5))
    assert f"{critical:.3f} m" in message
    assert f"{1.5 * critical:.3f} m" in message


def test_a_flow_near_the_critical_state_fails():
    sheet = solved(side_weir(crest_height=0.3, downstream_depth=0.595, coefficient=None))
    assert failed(sheet) == ["Froude number upstream"]


def test_a_fast_stream_must_jump_upstream_of_the_crest():
    # Bélanger: the depth from which a jump ends at the 0.806 m of the reference case.
    y = 0.806 / 2 * (math.sqrt(1 + 8 * 0.8**2 / (G * 0.806**3)) - 1)
    slope = (0.8 / (70 * y * (y / (1 + 2 * y)) ** (2 / 3))) ** 2
    sheet = solved(side_weir(bed=MILD | {"slope": 0.98 * slope}))
    assert "jump forms upstream" in told(sheet.warnings)
    path, message = refused(solved, side_weir(bed=MILD | {"slope": 1.02 * slope}))
    assert path.endswith("bed.slope")
    assert "sweep the hydraulic jump" in message


def test_what_the_arriving_flow_leaves_in_doubt_is_said():
    assert "no slope is given" in told(solved(side_weir()).assumptions)
    flat = side_weir(section=PIPE, bed=MILD | {"slope": 1e-4})
    assert "it surcharges" in told(solved(flat).warnings)
    steep = side_weir(length=2, control="uniform", bed=MILD | {"slope": 0.03})
    assert "a hydraulic jump could make it spill" in told(solved(steep).warnings)


def test_water_above_the_walls_fails_the_filling():
    assert failed(solved(side_weir(section=CHANNEL | {"height": 0.8}))) == ["Degree of filling"]


def test_the_spill_is_checked_in_its_outfall():
    outfall = {"slope": 0.3, "strickler_coefficient": 70, "section": PIPE}
    assert failed(solved(side_weir(outfall=outfall))) == ["Velocity in the outfall"]


@pytest.mark.parametrize(
    ("changes", "field", "cause"),
    [
        ({"known": 0.9}, "passed_flow", "exceeds the inflow"),
        ({"known": 0.8}, "passed_flow", "nothing to spill"),
        ({"known": 0, "given": "spilled_flow"}, "spilled_flow", "nothing to spill"),
        ({"downstream_depth": 0.55}, "downstream_depth", "does not reach above the crest"),
        ({"downstream_depth": 0.65}, "downstream_depth", "No length of crest"),
        ({"length": 10}, "downstream_depth", "more than the inflow"),
        ({"length": 2, "q": 0}, "downstream_depth", "more than the inflow"),
        ({"section": PIPE, "downstream_depth": 1.3}, "downstream_depth", "free surface"),
        (
            {"section": PIPE, "downstream_depth": 1.3, "length": 2},
            "downstream_depth",
            "free surface",
        ),
        (
            {"section": PIPE, "length": 0.3, "control": "opening", "outlet": SLOT},
            "crest_height",
            "free surface",
        ),
        ({"section": PIPE, "coefficient": None, "length": 0.5}, "length", "0.6 diameters"),
        (
            {"section": PIPE, "coefficient": None, "known": 0.75},
            "downstream_depth",
            "0.6 diameters",
        ),
        ({"crest_height": 1.2}, "crest_height", "lower than the top"),
        ({"control": "uniform"}, "bed", "needs the slope"),
        ({"control": "opening"}, "outlet", "required"),
        ({"first_flush_flow": "flush"}, "first_flush_flow", "A known depth"),
        ({"control": "opening", "outlet": SLOT | {"gate": "set"}}, "first_flush_flow", "pick one"),
    ],
)
def test_bad_input_is_refused_at_its_field(changes, field, cause):
    path, message = refused(solved, side_weir(**changes))
    assert path == f"calculations[0].inputs.{field}"
    assert cause in message


@pytest.mark.parametrize(("slope", "is_told"), [(1e-3, False), (1e-4, True)])
def test_an_open_channel_too_flat_to_bring_the_inflow_is_warned_of(slope, is_told):
    sheet = solved(side_weir(bed={"slope": slope, "strickler_coefficient": 70}))
    assert ("cannot carry the inflow" in told(sheet.warnings)) == is_told
