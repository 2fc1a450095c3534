import math
import random

import pytest
from scipy.integrate import quad

from tests.calculations.builders import (
    MAXIMUM,
    MEAN,
    G,
    by_scenario,
    calculation,
    checks,
    failed,
    flow,
    project,
    refused,
    said,
    sheets,
    solved,
    told,
)

SLOT = {"shape": "rectangular", "width": 0.2, "height": 0.15}
OUTFALL = {
    "slope": 0.01,
    "strickler_coefficient": 70,
    "section": {"type": "rectangular", "width": 1, "height": 1},
}
BEGINS = "Flow at which the spill begins"


def overflow(q=0.8, mean=0.01, accepted=0.1, **inputs):
    defaults = {"invert": 50, "crest_height": 0.6, "layout": "frontal", "outlet": SLOT}
    known = {"find": "head"} if "length" in inputs else {"head": 0.25}
    return project(
        "sewer_overflow",
        q,
        flows=[flow("qn", mean), flow("most", accepted)],
        **{"mean_foul_flow": "qn", "accepted_flow": "most"} | defaults | known | inputs,
    )


def weir_flow(length, head, mu=0.4):
    """LG.007 eq. 7.11."""
    return mu * length * head * math.sqrt(2 * G * head)


def slot_flow(head):
    """LG.007 eq. 7.12."""
    return 0.6 * 0.2 * 0.15 * math.sqrt(2 * G * head)


def gated_pipe_flow(diameter, opening, depth):
    def width(y):
        return 2 * math.sqrt(y * (diameter - y))

    area = quad(width, 0, opening)[0]
    centroid = quad(lambda y: y * width(y), 0, opening)[0] / area
    return 0.6 * area * math.sqrt(2 * G * (depth - centroid))


def test_the_crest_spills_what_the_opening_does_not_pass():
    sheet = solved(overflow())
    passed = slot_flow(0.85 - 0.075)
    assert sheet.value("passed_flow") == pytest.approx(passed)
    assert sheet.value("length") == pytest.approx((0.8 - passed) / weir_flow(1, 0.25))
    assert sheet.value("threshold_flow") == pytest.approx(slot_flow(0.6 - 0.075))
    assert sheet.value("upstream_level") == pytest.approx(50.85)
    assert sheet.value("crest_level") == pytest.approx(50.6)
    assert sheet.passed


def test_two_side_crests_share_what_the_frontal_one_leaves():
    both = {"layout": "both", "frontal_length": 1, "sides": 2, "side_coefficient": 0.35}
    left = 0.8 - slot_flow(0.775) - weir_flow(1, 0.25)
    assert solved(overflow(**both)).value("length") == pytest.approx(
        left / weir_flow(2, 0.25, 0.35)
    )


def test_a_frontal_crest_that_is_enough_needs_no_side_crest():
    sheet = solved(overflow(layout="both", frontal_length=6))
    assert sheet.value("length") == 0
    assert sheet.value("spilled_flow") == pytest.approx(weir_flow(6, sheet.value("head")))
    assert sheet.value("head") < 0.25
    assert "no side crest" in told(sheet.summary)


def test_spill_and_flow_passed_on_add_up_to_the_inflow():
    chance = random.Random(7)
    for _trial in range(60):
        diameter, height = chance.uniform(0.2, 0.5), chance.uniform(0.5, 1.2)
        opening, q = diameter * chance.uniform(0.2, 1), 10 ** chance.uniform(-1.3, 0.7)
        layout, sides = chance.choice(["frontal", "side", "both"]), chance.randint(1, 2)
        length = chance.uniform(1, 10)
        inputs = {"layout": layout, "sides": sides, "frontal_length": 0.7, "crest_height": height}
        inputs["outlet"] = {"diameter": diameter, "gate": "given", "gate_opening": opening}
        sheet = solved(overflow(q, length=length, **inputs))
        head, depth = sheet.value("head"), sheet.value("upstream_level") - 50
        total = {"frontal": length, "side": sides * length, "both": sides * length + 0.7}[layout]
        spilled, passed = (
            weir_flow(total, head),
            gated_pipe_flow(diameter, min(opening, depth), depth),
        )
        assert spilled + passed == pytest.approx(q, rel=1e-7)
        assert sheet.value("spilled_flow") == pytest.approx(spilled)
        assert sheet.value("spilled_flow") + sheet.value("passed_flow") == pytest.approx(
            q, rel=1e-10
        )
        assert (spilled > 0) == (q > sheet.value("threshold_flow"))
        if head > 0.005:
            assert solved(overflow(q, head=head, **inputs)).value("length") == pytest.approx(length)


def test_both_flows_and_the_level_rise_with_the_inflow():
    found = [solved(overflow(q, length=3)) for q in (0.005, 0.02, 0.05, 0.06, 0.3, 2)]
    for name in ("passed_flow", "spilled_flow", "upstream_level"):
        values = [sheet.value(name) for sheet in found]
        assert values == sorted(values)


def test_the_greatest_inflow_sizes_the_crest_and_dry_weather_passes_on_whole():
    sheet = solved(overflow(by_scenario(mean=0.01, max=0.8), cases=(MEAN, MAXIMUM)))
    assert sheet.value("head", "max") == pytest.approx(0.25)
    assert (sheet.value("passed_flow", "mean"), sheet.value("spilled_flow", "mean")) == (0.01, 0)
    assert "Nothing spills in the scenario “Average” (10.0 L/s)." in told(sheet.summary)


def test_a_spill_below_the_dilution_limit_fails_and_the_crest_that_holds_it_is_given():
    sheet = solved(overflow(mean=0.015))
    least = 0.075 + (0.075 / slot_flow(1)) ** 2
    assert failed(sheet) == [BEGINS]
    assert said(checks(sheet, BEGINS)[0].source.citation) == "LG.007, § 5.2"
    assert sheet.value("least_crest_height") == pytest.approx(least)
    assert f"higher than {least:.3f} m" in told(sheet.summary)
    assert solved(overflow(mean=0.015, crest_height=least + 1e-6)).passed


def test_a_dilution_under_five_is_the_designers_own_and_is_warned_of():
    sheet = solved(overflow(mean=0.015, dilution=3))
    assert sheet.passed
    assert "under the 5" in told(sheet.warnings)


def test_a_mean_foul_flow_that_varies_is_taken_at_its_greatest():
    sheet = solved(overflow(mean=by_scenario(mean=0.015, max=0.01), cases=(MEAN, MAXIMUM)))
    assert sheet.value("dilution_limit") == pytest.approx(0.075)
    assert "the greatest is taken" in told(sheet.assumptions)


def test_more_passed_on_than_is_accepted_fails():
    assert failed(solved(overflow(accepted=0.06))) == ["Flow passed on"]


def test_a_level_above_the_highest_allowed_fails():
    assert failed(solved(overflow(highest_level=50.8))) == ["Level in the chamber"]


def test_the_gate_is_set_to_the_least_millimetre_that_keeps_the_dilution():
    sheet = solved(overflow(outlet={"diameter": 0.3, "gate": "set"}))
    opening = sheet.value("gate_opening")
    assert gated_pipe_flow(0.3, opening - 0.001, 0.6) < 0.05 <= gated_pipe_flow(0.3, opening, 0.6)
    assert sheet.passed


def test_a_gate_is_never_set_below_the_least_opening_and_a_lower_one_fails():
    gate = {"diameter": 0.3, "gate": "set"}
    assert solved(overflow(mean=0.001, outlet=gate)).value("gate_opening") == 0.1
    low = gate | {"gate": "given", "gate_opening": 0.05}
    assert failed(solved(overflow(mean=0.001, outlet=low))) == [
        "Height of the opening, against clogging"
    ]


def test_a_mouth_too_small_for_any_setting_is_left_wide_open_and_fails():
    sheet = solved(overflow(mean=0.015, outlet=SLOT | {"gate": "set"}))
    assert sheet.value("gate_opening") == 0.15
    assert failed(sheet) == [BEGINS]


def test_the_head_can_be_measured_to_the_top_as_the_guideline_words_it():
    sheet = solved(overflow(accepted=0.068, outlet=SLOT | {"head_to": "top"}))
    assert sheet.value("passed_flow") == pytest.approx(slot_flow(0.85 - 0.15))
    assert sheet.passed
    assert f"{1000 * slot_flow(0.775):.1f} L/s would be passed on" in told(sheet.warnings)


def test_a_drowned_opening_works_under_the_difference_of_levels():
    sheet = solved(overflow(outlet=SLOT | {"tailwater_depth": 0.4}))
    assert sheet.value("passed_flow") == pytest.approx(slot_flow(0.45))
    assert failed(sheet) == [BEGINS]


def test_a_crest_below_the_top_of_the_opening_is_warned_of():
    sheet = solved(overflow(crest_height=0.2, accepted=1, outlet={"diameter": 0.4}))
    assert sheet.value("threshold_flow") == pytest.approx(gated_pipe_flow(0.4, 0.2, 0.2))
    assert "does not cover the opening" in told(sheet.warnings)


def test_the_outfall_runs_uniform_with_the_spilled_flow():
    sheet = solved(overflow(outfall=OUTFALL))
    y, velocity = sheet.value("outfall_filling"), sheet.value("outfall_velocity")
    assert velocity == pytest.approx(70 * (y / (1 + 2 * y)) ** (2 / 3) * 0.1)
    assert velocity * y == pytest.approx(sheet.value("spilled_flow"))
    assert (failed(sheet), sheet.warnings) == ([], [])


@pytest.mark.parametrize(
    ("changes", "title"),
    [
        ({"slope": 0.2}, "Velocity in the outfall"),
        ({"highest_velocity": 2}, "Velocity in the outfall"),
        ({"slope": 0.0008}, "Filling of the outfall"),
        ({"slope": 0.0001}, "Surcharged: flow above the capacity"),
        ({"invert": 50}, "Free fall below the weir"),
        ({"receiving_level": 50.55}, "Height of the crest above the flood level"),
    ],
)
def test_an_outfall_that_is_too_fast_too_full_or_too_high_fails(changes, title):
    assert failed(solved(overflow(outfall=OUTFALL | changes))) == [title]


def test_a_steep_outfall_holds_the_critical_energy_and_its_entry_loss_below_the_crest():
    sheet = solved(overflow(outfall=OUTFALL | {"invert": 50.1}))
    critical = (sheet.value("spilled_flow") ** 2 / G) ** (1 / 3)
    (fall,) = checks(sheet, "Free fall below the weir")
    assert fall.amount.value == pytest.approx(0.5 - (1 + 1.5 / 2) * critical)
    assert "The crest is drowned" in told(sheet.warnings)


@pytest.mark.parametrize(
    "changes", [{"invert": 50.1}, {"receiving_level": 50.7}, {"slope": 0.0001, "invert": 49}]
)
def test_the_summary_says_that_a_drowned_crest_is_computed_as_free(changes):
    sheet = solved(overflow(outfall=OUTFALL | changes))
    assert told(sheet.summary).count("computed as free") == 1
    assert "stays below the crest" not in told(sheet.assumptions)


def test_a_flood_that_stays_below_the_crest_can_still_drown_it_through_the_outfall():
    pipe = OUTFALL | {"section": {"type": "circular", "diameter": 0.8}, "invert": 49.4}
    assert solved(overflow(outfall=pipe | {"receiving_level": 49.5})).passed
    sheet = solved(overflow(outfall=pipe | {"receiving_level": 50.48}))
    velocity = sheet.value("spilled_flow") / (math.pi * 0.8**2 / 4)
    (fall,) = checks(sheet, "Free fall below the weir")
    assert fall.amount.value == pytest.approx(0.12 - 1.5 * velocity**2 / (2 * G))
    assert failed(sheet) == ["Free fall below the weir"]
    assert "backs up the whole outfall" in told(sheet.warnings)


def test_the_mouth_of_a_steep_narrow_outfall_throttles_it_as_an_opening():
    pipe = OUTFALL | {"section": {"type": "circular", "diameter": 0.5}, "slope": 0.08, "invert": 48}
    sheet = solved(overflow(outfall=pipe))
    head = (sheet.value("spilled_flow") / (0.6 * math.pi * 0.5**2 / 4)) ** 2 / (2 * G)
    (fall,) = checks(sheet, "Free fall below the weir")
    assert fall.amount.value == pytest.approx(50.6 - (48.25 + head), abs=1e-4)


@pytest.mark.parametrize(("invert", "size"), [(49, 500), (49.97, 630)])
def test_a_sized_outfall_is_large_enough_for_the_free_fall_too(invert, size):
    sized = OUTFALL | {"section": {"type": "sized", "series": "PVC-SN8"}, "invert": invert}
    sheet = solved(overflow(0.3, outfall=sized))
    assert sheet.passed
    assert f"PVC DE {size} SN8 is the smallest" in told(sheet.summary)


def test_an_outfall_beyond_its_series_is_told_the_bore_that_it_needs():
    sheet = solved(
        overflow(2, outfall=OUTFALL | {"section": {"type": "sized", "series": "PVC-SN8"}})
    )
    assert "No pipe of the series passes" in told(sheet.summary)
    section = {"type": "circular", "diameter": sheet.value("needed_bore")}
    enlarged = solved(overflow(2, outfall=OUTFALL | {"section": section}))
    assert enlarged.value("outfall_filling") == pytest.approx(0.75)


def test_the_outfall_can_be_sized_from_the_catalogue():
    sized = OUTFALL | {"section": {"type": "sized", "series": "PVC-SN8"}}
    sheet = solved(overflow(0.3, outfall=sized))
    assert sheet.passed
    assert "is the smallest pipe of its series" in told(sheet.summary)


def test_what_is_left_unchecked_is_said():
    assert "its velocity is not checked" in told(solved(overflow()).warnings)
    assert "spills in no scenario" in told(solved(overflow(0.02, length=2)).warnings)
    assert "Give the width of the channel" in told(solved(overflow(layout="side")).warnings)


@pytest.mark.parametrize(
    ("width", "warning"), [(3, ""), (0.9, "far from still"), (0.5, "would be supercritical")]
)
def test_side_crests_in_a_narrow_channel_are_held_against_de_marchi(width, warning):
    sheet = solved(overflow(layout="side", channel_width=width, outfall=OUTFALL))
    assert warning in told(sheet.warnings)
    assert bool(sheet.warnings) == bool(warning)


def test_the_flows_come_from_one_calculation_and_go_on_to_another():
    document = overflow(mean={"calculation": "foul", "result": "mean"})
    document["flows"].append(flow("on", {"calculation": "c", "result": "passed_flow"}))
    document["calculations"] += [
        calculation("foul", "foul_flows", population=4000),
        calculation("pipe", "gravity_pipe", flow="on", **OUTFALL),
    ]
    found = sheets(document)
    assert found["c"].value("dilution_limit") == pytest.approx(5 * 0.009259, abs=3e-6)
    assert found["pipe"].value("flow") == pytest.approx(slot_flow(0.775))


@pytest.mark.parametrize(
    ("changes", "field", "cause"),
    [
        ({"q": 0.06}, "head", "nothing to spill"),
        ({"head": 0.005}, "head", "over 200 m"),
        ({"q": 800, "length": 1}, "flow", "would exceed 10 m"),
        ({"mean": 0}, "mean_foul_flow", "zero in every scenario"),
        ({"mean": 1e-9}, "mean_foul_flow", "check its unit"),
        ({"find": "head"}, "length", "required"),
        ({"layout": "both"}, "frontal_length", "required"),
        ({"outlet": {}}, "outlet.diameter", "required"),
        (
            {"outlet": SLOT | {"gate": "given", "gate_opening": 0.2}},
            "outlet.gate_opening",
            "higher",
        ),
        ({"outlet": SLOT | {"tailwater_depth": 0.6}}, "outlet.tailwater_depth", "flow back"),
        ({"outlet": {"diameter": 0.6, "head_to": "top"}}, "outlet.head_to", "not below the crest"),
        ({"outfall": OUTFALL | {"strickler_coefficient": None}}, "outfall.material", "Pick"),
    ],
)
def test_bad_input_is_refused_at_its_field(changes, field, cause):
    path, message = refused(solved, overflow(**changes))
    assert path == f"calculations[0].inputs.{field}"
    assert cause in message
