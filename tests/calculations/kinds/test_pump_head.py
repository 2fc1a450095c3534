import pytest

from tests.calculations.builders import (
    MAXIMUM,
    MEAN,
    by_scenario,
    pumping,
    reference_loss,
    refused,
    run,
    segment,
    solved,
    told,
)

MAIN = {"runs": [run("P")], "common_delivery": "P"}


def test_single_pipes_carry_the_flow_of_one_pump_and_common_pipes_that_of_all():
    bores = {
        "common_suction": 0.5,
        "single_suction": 0.3,
        "single_delivery": 0.25,
        "common_delivery": 0.4,
    }
    runs = [run(part, segment(bore)) for part, bore in bores.items()]
    sheet = solved(pumping(0.3, pumps=3, runs=runs, **{part: part for part in bores}))
    losses = sum(map(reference_loss, (0.3, 0.1, 0.1, 0.3), bores.values()))
    assert sheet.value("static_lift") == 5
    assert sheet.value("losses") == pytest.approx(losses)
    assert sheet.value("head") == pytest.approx(5 + losses)
    assert sheet.value("pump_flow") == pytest.approx(0.1)


@pytest.mark.parametrize(("given", "efficiency"), [({}, 0.7), ({"efficiency": "55 %"}, 0.55)])
def test_power_follows_equation_8_3_of_lg007(given, efficiency):
    sheet = solved(pumping(0.1, pumps=2, **MAIN, **given))
    kilowatts = 9.81 * 0.1 * (5 + reference_loss(0.1)) / efficiency
    assert sheet.value("power") == pytest.approx(1000 * kilowatts)
    assert sheet.value("pump_power") == pytest.approx(500 * kilowatts)


def test_each_scenario_has_its_own_flow_pumps_and_levels():
    document = pumping(
        by_scenario(mean=0.05, max=0.18),
        cases=[MEAN, MAXIMUM],
        pumps=by_scenario(mean=1, max=3),
        suction_level=by_scenario(mean=9, max=11),
        runs=[run("P")],
        single_delivery="P",
    )
    sheet = solved(document)
    assert sheet.value("head", "mean") == pytest.approx(6 + reference_loss(0.05))
    assert sheet.value("head", "max") == pytest.approx(4 + reference_loss(0.06))


def test_the_system_curve_rises_from_the_static_lift_past_the_design_point():
    (curve,) = solved(pumping(0.1, **MAIN)).figures[0].series
    assert curve.points[0] == (0, 5)
    assert curve.points[-1][0] > 0.1
    for q, head in curve.points[1:] + [(x.value, y.value) for x, y in curve.marked]:
        assert head == pytest.approx(5 + reference_loss(q))


def test_a_flow_that_passes_by_gravity_gets_a_warning_and_no_power():
    sheet = solved(pumping(delivery_level=2, **MAIN))
    assert sheet.value("head") == pytest.approx(-8 + reference_loss(0.1))
    assert "passes by gravity" in told(sheet.warnings)
    assert "power" not in [result.name for result in sheet.results]


def test_with_no_pipes_the_head_is_the_static_lift_and_a_warning_says_so():
    sheet = solved(pumping())
    assert sheet.value("head") == 5
    assert "static lift alone" in told(sheet.warnings)


def test_with_no_flow_the_pumps_hold_the_static_lift_and_absorb_nothing():
    sheet = solved(pumping(0, **MAIN))
    assert (sheet.value("head"), sheet.value("power"), sheet.figures) == (5, 0, [])


def test_a_flow_that_cannot_pass_is_blamed_on_the_pipe_that_it_was_given():
    path, cause = refused(solved, pumping(180, **MAIN))
    assert path == "calculations[0].inputs.common_delivery"
    assert "cannot pass through" in cause


def test_a_residual_head_adds_to_the_head_the_table_and_the_system_curve():
    sheet = solved(pumping(residual_head=1, **MAIN))
    head = 5 + reference_loss(0.1) + 1
    assert (sheet.value("static_lift"), sheet.value("head")) == (5, pytest.approx(head))
    assert [row.cells[2].value for row in sheet.tables[0].rows[-2:]] == pytest.approx([1, head])
    assert sheet.figures[0].series[0].points[0] == (0, 6)


def test_a_level_borrowed_from_another_calculation_is_held_to_the_bounds_of_a_typed_one():
    document = pumping(delivery_level={"calculation": "deep", "result": "head"})
    (pumps,) = document["calculations"]
    lift = {"suction_level": -400, "delivery_level": 8900}
    document["calculations"].append(pumps | {"id": "deep", "inputs": pumps["inputs"] | lift})
    assert refused(solved, document) == refused(solved, pumping(delivery_level=9300))
