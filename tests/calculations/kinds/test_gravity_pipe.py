import math

import pytest

from calculations.tables.free_surface import CONDUIT_WALLS
from tests.calculations.builders import (
    MAXIMUM,
    MEAN,
    by_scenario,
    checks,
    flow,
    project,
    prose,
    refused,
    said,
    solved,
    told,
)
from tests.calculations.channels import circle

SIZED = {"type": "sized", "series": "PVC-SN8"}
FOUL_FLOWS = [flow("peak", 0.04), flow("average", 0.01)]


def pipe(size):
    return {"type": "pipe", "pipe": f"PVC-SN8-{size}"}


def conduit(q=0.08243, **rest):
    """Cascina's sewer C-D, unless told otherwise."""
    usual = {"section": pipe(400), "slope": 0.003, "material": "cascina.pvc", "flows": FOUL_FLOWS}
    return project("gravity_pipe", q, **usual | rest)


def row(sheet, label):
    rows = (each.cells for table in sheet.tables for each in table.rows)
    cells = next(cells for cells in rows if said(cells[0]) == label)
    return [cell and cell.value for cell in cells[2:]]


def flow_checked(sheet, check):
    return sheet.steps[check.amount.step].values["q"]


@pytest.mark.parametrize(
    ("size", "printed"),
    {
        110: 0.096, 125: 0.135, 160: 0.260, 200: 0.471, 250: 0.856, 315: 1.585, 400: 2.997,
        500: 5.435, 630: 10.066,
    }.items(),
)  # fmt: skip
def test_the_specific_flows_are_those_of_cascina(size, printed):
    sheet = solved(conduit(section=pipe(size)))
    assert row(sheet, "Specific flow Qp/√i") == [pytest.approx(printed, abs=5e-4)]


def test_the_sewer_of_cascina_runs_half_full():
    sheet = solved(conduit())
    found = row(sheet, "Q/Qp")[0], sheet.value("filling"), sheet.value("velocity")
    assert found == pytest.approx((0.502, 0.501, 1.475), abs=5e-4)
    assert sheet.passed


def test_the_ratio_that_cascina_prints_comes_from_a_ks_of_100():
    sheet = solved(conduit(strickler_coefficient=100))
    assert row(sheet, "Q/Qp")[0] == pytest.approx(0.653, abs=5e-4)


def test_the_gravity_pipe_of_manta_has_its_printed_figures():
    given = {"slope": "1.95 %", "material": "manta.plastic", "length": 220, "start_invert": 350.75}
    sheet = solved(conduit("4000 m3/d", section=circle(0.2776), **given))
    printed = {
        "filling": 0.36,
        "velocity": 2.40,
        "fall": 4.29,
        "end_invert": 346.46,
        "upstream_level": 350.85,
        "downstream_level": 346.56,
    }
    assert {name: round(sheet.value(name), 2) for name in printed} == printed
    lengths = sheet.value("depth"), row(sheet, "Wetted area")[0], row(sheet, "Hydraulic radius")[0]
    assert lengths == pytest.approx((0.099, 0.019, 0.054), abs=5e-4)


def test_froude_number_and_shear_of_a_channel_follow_the_closed_forms():
    channel = {"type": "rectangular", "width": 1, "height": 1}
    sheet = solved(conduit(0.5, section=channel, slope=0.001, material="manta.concrete"))
    y = sheet.value("depth")
    assert (y, sheet.value("critical_depth")) == pytest.approx((0.551, 0.294), abs=5e-4)
    assert sheet.value("froude") == pytest.approx(0.5 / math.sqrt(9.81 * y**3))
    assert sheet.value("shear") == pytest.approx(9810 * 0.001 * y / (1 + 2 * y))
    assert "subcritical" in prose(sheet)


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"system": "water"}, []),
        ({"system": "water", "highest_velocity": 1.2}, [("≤", 1.2, 0.1)]),
        ({"system": "storm"}, [("≤", 5, 0.1)]),
        ({"system": "storm", "lining": "unlined"}, [("≤", 2.4, 0.1)]),
        ({"system": "foul"}, [("≤", 4, 0.1), ("≥", 0.6, 0.05)]),
        (
            {"system": "foul", "peak_foul_flow": "peak", "mean_foul_flow": "average"},
            [("≤", 4, 0.1), ("≥", 0.6, 0.02), ("≥", 0.5, 0.01)],
        ),
        (
            {"system": "combined", "peak_foul_flow": "peak", "mean_foul_flow": "average"},
            [("≤", 5, 0.1), ("≤", 4, 0.04), ("≥", 0.75, 0.02), ("≥", 0.5, 0.01)],
        ),
    ],
)
def test_each_velocity_limit_is_checked_with_its_own_flow(given, expected):
    sheet = solved(conduit(0.1, **given))
    velocities = [check for check in sheet.checks if check.amount.unit == "m/s"]
    assert [(c.sign, c.limit.value, flow_checked(sheet, c)) for c in velocities] == expected
    (filling,) = checks(sheet, "Degree of filling")
    assert filling.limit.value == (0.9 if given["system"] == "water" else 0.75)


@pytest.mark.parametrize(("given", "mean"), [({}, 0.02), ({"mean_foul_flow": "average"}, 0.01)])
def test_the_mean_and_the_peak_are_checked_in_their_own_scenarios(given, mean):
    sheet = solved(conduit(by_scenario(max=0.1, mean=0.02), cases=[MAXIMUM, MEAN], **given))
    least = [check for check in sheet.checks if check.amount.unit == "m/s" and check.sign == "≥"]
    assert [(c.scenario, flow_checked(sheet, c)) for c in least] == [("max", 0.05), ("mean", mean)]
    assert not sheet.warnings


def test_a_design_flow_that_never_falls_does_not_stand_for_the_mean():
    sheet = solved(conduit(cases=[MAXIMUM, MEAN]))
    assert not checks(sheet, "Velocity at the mean foul flow")
    assert "0.50 m/s is not checked" in told(sheet.warnings)


@pytest.mark.parametrize("given", [{}, {"peak_foul_flow": "q"}])
def test_a_separate_sewer_is_at_most_60_percent_full_at_its_peak(given):
    # A circle carries 0.8372 of its full flow at a filling of 70%. Qp/√i is Cascina's.
    q = 0.8372 * 2.997 * math.sqrt(0.003)
    (failed,) = solved(conduit(q, **given)).failed_checks
    assert (failed.amount.value, failed.limit.value) == pytest.approx((0.7, 0.6), abs=1e-3)
    assert solved(conduit(q, section=SIZED, **given)).value("bore") == 0.4708
    assert solved(conduit(q, peak_filling="75 %", **given)).passed


def test_a_velocity_that_passes_only_on_a_worn_wall_is_pointed_out():
    # Half full, V = Ks (D/4)^(2/3) √i: 3.58 m/s for Ks = 125, and 4.79 m/s for 167.
    q = 167 * 0.1 ** (2 / 3) * math.sqrt(0.0177) * math.pi * 0.4**2 / 8
    sheet = solved(conduit(q, section=circle(0.4), slope=0.0177, material="sewer.pvc"))
    assert sheet.passed
    assert "would run at 4.79 m/s, above the limit of 4.00 m/s" in told(sheet.warnings)


def test_a_check_that_lacks_its_flow_is_not_skipped_in_silence():
    warnings = told(solved(conduit(system="combined")).warnings)
    assert "Self-cleansing is not checked" in warnings
    assert "0.50 m/s is not checked" in warnings


def test_a_conduit_with_no_flow_has_only_its_capacity():
    sheet = solved(conduit(0))
    assert {result.name for result in sheet.results}.isdisjoint({"depth", "velocity"})
    assert "no flow" in told(sheet.assumptions)


@pytest.mark.parametrize(
    ("section", "passed"), [(pipe(200), True), (pipe(160), False), (circle(0.19), False)]
)
def test_the_least_diameter_is_200_mm_outside_for_a_catalogue_pipe(section, passed):
    sheet = solved(conduit(0.005, section=section))
    assert [check.passed for check in sheet.checks if check.amount.unit == "mm"] == [passed]


def test_a_surcharged_pipe_fails_and_names_the_size_that_would_do():
    sheet = solved(conduit(section=pipe(250)))
    (failed,) = sheet.failed_checks
    assert said(failed.title).startswith("Surcharged")
    assert failed.limit.value == pytest.approx(1.076 * 0.856 * math.sqrt(0.003), rel=1e-3)
    assert "depth" not in {result.name for result in sheet.results}
    assert "PVC DE 400 SN8 is the first" in prose(sheet)
    enlarged = solved(conduit(section=circle(sheet.value("needed_bore"))))
    assert enlarged.value("filling") == pytest.approx(0.6)


@pytest.mark.parametrize(
    "section",
    [
        {"type": "rectangular", "width": 0.5, "height": 0.4},
        {"type": "trapezoidal", "width": 0.2, "height": 0.3, "side_slope": 1.5},
        {"type": "egg", "width": 0.4},
    ],
    ids=lambda section: section["type"],
)
def test_the_advised_section_just_meets_the_filling_limit(section):
    sheet = solved(conduit(2, section=section, system="water"))
    sizes = {name: sheet.value(f"needed_{name}") for name in ("width", "height") if name in section}
    enlarged = solved(conduit(2, section=section | sizes, system="water"))
    assert enlarged.value("filling") == pytest.approx(0.9)


def test_sizing_the_sewer_of_cascina_gives_its_pipe_and_says_why_not_the_smaller():
    sheet = solved(conduit(section=SIZED))
    assert sheet.value("bore") == 0.3766
    *_smaller, too_small, too_full, _chosen = (said(r.cells[-1]) for r in sheet.tables[0].rows)
    assert too_small.startswith("Surcharged")
    assert too_full.startswith("Degree of filling (77.")


@pytest.mark.parametrize(("q", "slope", "bore"), [(0.002, 0.0005, 0.1506), (5, 0.003, 0.5932)])
def test_where_no_pipe_passes_the_nearest_is_shown_failing(q, slope, bore):
    sheet = solved(conduit(q, slope=slope, section=SIZED, least_diameter="160 mm"))
    assert not sheet.passed
    assert "No pipe of the series" in prose(sheet)
    assert sheet.value("bore") == bore


@pytest.mark.parametrize(
    ("given", "strickler"),
    [
        ({"material": "sewer.pvc"}, 125),
        ({"material": "sewer.pvc", "condition": "best"}, 167),
        ({"material": "channel.smooth"}, 90),
        ({"material": "collector.steel_welded"}, 71),
        ({"material": "dego_closed.plastic"}, 1 / 0.015),
        ({"material": "dego_open.brick", "condition": "mean"}, 1 / 0.015),
        ({"material": None, "strickler_coefficient": 88}, 88),
    ],
)
def test_the_wall_is_in_its_worst_condition_unless_told_otherwise(given, strickler):
    assert row(solved(conduit(**given)), "Roughness coefficient Ks") == [strickler]


def test_in_every_table_the_worst_wall_is_the_roughest():
    for wall in CONDUIT_WALLS.values():
        roughest = max if wall.table.is_manning else min
        assert wall.by_condition["worst"] == roughest(wall.by_condition.values())


@pytest.mark.parametrize(
    ("given", "field", "cause"),
    [
        ({"material": None}, "material", "Pick a material"),
        ({"condition": "mean"}, "condition", "no intermediate value"),
        ({"slope": 0}, "slope", "between"),
        ({"system": "storm", "mean_foul_flow": "average"}, "mean_foul_flow", "does not apply"),
        ({"start_invert": 10}, "length", "need the length"),
        ({"q": 0.01, "peak_foul_flow": "peak"}, "peak_foul_flow", "exceeds the design flow"),
        ({"peak_foul_flow": "average", "mean_foul_flow": "peak"}, "mean_foul_flow", "the peak"),
        ({"q": 1e-9}, "flow", "check its unit"),
    ],
)
def test_bad_input_is_refused_at_its_field(given, field, cause):
    path, message = refused(solved, conduit(**given))
    assert path == f"calculations[0].inputs.{field}"
    assert cause in message


def test_a_half_full_pipe_has_half_the_area_and_the_velocity_of_the_full_one():
    sheet = solved(conduit(2.997 * math.sqrt(0.003) / 2))
    assert sheet.value("area_ratio") == pytest.approx(0.5, abs=2e-4)
    assert sheet.value("velocity_ratio") == pytest.approx(1, abs=2e-4)
    assert sheet.value("needed_specific_flow") == pytest.approx(2.997 / 2)
    assert sheet.value("specific_velocity") == pytest.approx(130 * (0.3766 / 4) ** (2 / 3))


def test_the_parameter_of_degos_charts_is_that_of_its_table_2_4():
    sheet = solved(conduit())
    angle = 2 * math.acos(1 - 2 * sheet.value("filling"))
    shape = (angle - math.sin(angle)) ** (5 / 3) / angle ** (2 / 3)
    expected = math.sqrt(1000) / 2 ** (13 / 3) * shape * 0.3766 ** (8 / 3)
    assert sheet.value("chart_parameter") == pytest.approx(expected)
