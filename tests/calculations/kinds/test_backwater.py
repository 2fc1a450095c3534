import math
import random

import pytest
from scipy.integrate import quad

from tests.calculations.builders import G, checks, failed, refused, solved, told
from tests.calculations.channels import (
    backwater,
    circle,
    conjugate,
    critical,
    reach,
    rectangle,
    surface,
    velocity_head,
)
from tests.swmm_channels import LINKS, steady_depths

TRAPEZOID = {"type": "trapezoidal", "width": 1.5, "height": 2, "side_slope": 1.5}
PEERS = {
    "reference": (0.5, reach(tailwater_depth=0.9)),
    "drawdown": (0.5, reach(tailwater_depth=0.4)),
    "flat": (0.5, reach(0, tailwater_depth=0.6)),
    "trapezoid": (3, reach(0.0008, 800, section=TRAPEZOID, strickler=45, tailwater_depth=1.7)),
    "pipe": (0.2, reach(0.002, 240, section=circle(0.8), tailwater_depth=0.65)),
    "surcharged": (0.2, reach(0.003, 240, section=circle(0.6), tailwater_depth=0.8)),
}


def rows(sheet):
    """The chainage and depth of each row of the table of the surface."""
    return [(row.cells[0].value, row.cells[2].value) for row in sheet.tables[1].rows]


def jump_of(sheet):
    return [row.cells[2].value for row in sheet.tables[1].rows if row.style == "strong"]


def distance(start, end, slope, q=0.5):
    """Between two depths of the 1 m channel, by quadrature."""

    def rate(y):
        friction = (q / (70 * y * (y / (1 + 2 * y)) ** (2 / 3))) ** 2
        return (1 - q**2 / (G * y**3)) / (slope - friction)

    return quad(rate, start, end)[0]


def full_friction(q, diameter):
    return (q / (70 * math.pi * diameter**2 / 4 * (diameter / 4) ** (2 / 3))) ** 2


def test_the_reference_case():
    sheet = surface(0.5, 0.9)
    assert round(sheet.value("normal_depth"), 3) == 0.551
    assert round(sheet.value("critical_depth"), 3) == 0.294
    assert round(sheet.value("upstream_depth"), 4) == 0.7646
    assert "the bed is mild" in told(sheet.summary)
    assert "backwater curve M1" in told(sheet.summary)


@pytest.fixture(scope="module")
def swmm(tmp_path_factory):
    return steady_depths(tmp_path_factory.mktemp("swmm"), PEERS)


@pytest.mark.parametrize("name", PEERS)
def test_the_curve_agrees_with_swmms_dynamic_wave(swmm, name):
    q, inputs = PEERS[name]
    document = backwater(q)
    document["calculations"][0]["inputs"] |= inputs | {"control": "depth"}
    depths = [depth for _x, depth in rows(solved(document))]
    assert depths == pytest.approx(swmm[name][:: LINKS // 10], rel=0.02)


@pytest.mark.parametrize(
    ("slope", "depth", "jet", "name"),
    [
        (0.001, 0.9, None, "backwater curve M1"),
        (0.001, None, None, "drawdown curve M2"),
        (0.001, None, 0.08, "supercritical curve M3"),
        (0.02, 1.2, None, "backwater curve S1"),
        (0.02, None, None, "supercritical curve S2"),
        (0.02, None, 0.08, "supercritical curve S3"),
        (0, None, None, "drawdown curve H2"),
        (-0.005, 0.5, None, "drawdown curve A2"),
    ],
)
def test_each_curve_is_named_and_matches_the_quadrature_of_its_equation(slope, depth, jet, name):
    sheet = surface(0.5, depth, slope=slope, length=15, jet_depth=jet)
    ends = sheet.value("upstream_depth"), sheet.value("downstream_depth")
    assert distance(*ends, slope) == pytest.approx(15, rel=2e-4)
    assert f": {name}." in told(sheet.summary)


def test_the_critical_depth_controls_a_free_fall_and_the_inlet_of_a_steep_bed():
    assert surface().value("downstream_depth") == pytest.approx(critical(0.5))
    steep = surface(slope=0.02)
    assert steep.value("upstream_depth") == pytest.approx(critical(0.5))
    assert steep.value("chamber_level") == pytest.approx(104 + (1 + 1.5 / 2) * critical(0.5))


def test_a_tailwater_under_the_critical_depth_is_a_free_fall():
    sheet = surface(control="level", tailwater=99)
    assert rows(sheet) == rows(surface())
    assert "falls freely" in told(sheet.assumptions)


@pytest.mark.parametrize("depth", [None, 1.2])
def test_far_from_its_control_the_flow_is_uniform(depth):
    sheet = surface(0.5, depth, length=20_000)
    assert sheet.value("upstream_depth") == pytest.approx(sheet.value("normal_depth"), rel=1e-5)


def test_uniform_flow_at_the_outlet_holds_all_along():
    sheet = surface(control="uniform")
    assert [depth for _x, depth in rows(sheet)] == pytest.approx([0.551] * 11, abs=5e-4)


@pytest.mark.parametrize(("slope", "depth", "jet"), [(0.02, 1.0, None), (0.001, 0.5, 0.08)])
def test_a_jump_joins_conjugate_depths_of_the_two_curves(slope, depth, jet):
    sheet = surface(0.5, depth, slope=slope, length=40, jet_depth=jet)
    (before, after), x = jump_of(sheet), sheet.value("jump_chainage")
    assert after == pytest.approx(conjugate(before, 0.5))
    assert distance(jet or critical(0.5), before, slope) == pytest.approx(x, rel=2e-4)
    assert distance(after, depth, slope) == pytest.approx(40 - x, rel=2e-4)
    (loss,) = (step for step in sheet.steps if getattr(step, "formula", "") == "jump_loss")
    assert loss.result == pytest.approx((after - before) ** 3 / (4 * before * after))


def test_a_jump_in_a_pipe_balances_the_thrust_of_circular_segments():
    def thrust(y, r=0.3):
        half = math.acos(1 - y / r)
        area = r**2 * (half - math.sin(half) * math.cos(half))
        return 0.2**2 / (G * area) + area * (y - r) + 2 / 3 * (r * math.sin(half)) ** 3

    before, after = jump_of(surface(0.2, 0.55, slope=0.02, length=50, section=circle(0.6)))
    assert before < 0.9 * after
    assert thrust(before) == pytest.approx(thrust(after), rel=1e-6)


def test_a_low_tailwater_is_swept_out_of_a_steep_channel():
    sheet = surface(0.5, 0.35, slope=0.02)
    assert sheet.value("downstream_depth") == pytest.approx(sheet.value("normal_depth"), rel=1e-5)
    assert not jump_of(sheet)


@pytest.mark.parametrize(("jet", "warning"), [(0.2, "drowns the jet"), (0.4, "not supercritical")])
def test_a_jet_that_controls_nothing_is_named(jet, warning):
    sheet = surface(0.5, 0.9, jet_depth=jet)
    assert rows(sheet) == rows(surface(0.5, 0.9))
    assert warning in told(sheet.warnings)


def test_a_pipe_that_runs_full_loses_head_as_one_under_pressure_and_fails():
    sheet = surface(0.3, 0.6, length=100, section=circle(0.5))
    assert sheet.value("upstream_level") == pytest.approx(100.6 + 100 * full_friction(0.3, 0.5))
    assert failed(sheet) == ["Filling of the surcharged pipe"]
    assert "surcharged from chainage 0.0 m to 100.0 m" in told(sheet.warnings)


def test_a_drowned_outlet_surcharges_a_pipe_up_to_where_the_head_meets_its_crown():
    sheet = surface(0.1, 0.8, slope=0.005, section=circle(0.5), highest_filling="100 %")
    start = 200 - 0.3 / (0.005 - full_friction(0.1, 0.5))
    assert f"surcharged from chainage {start:.1f} m to 200.0 m" in told(sheet.warnings)
    assert sheet.passed


def test_too_much_flow_surcharges_a_pipe_upstream_of_its_free_outlet():
    sheet = surface(0.25, section=circle(0.5))
    assert sheet.value("downstream_depth") < 0.5 < sheet.value("upstream_depth")
    assert "surcharged from chainage 0.0 m to 1" in told(sheet.warnings)


def test_the_submerged_mouth_of_a_steep_pipe_acts_as_an_opening():
    sheet = surface(0.2, slope=0.1, length=20, section=circle(0.3))
    head = velocity_head(0.2, 0.6 * math.pi * 0.3**2 / 4)
    assert sheet.value("chamber_level") == pytest.approx(102.15 + head, abs=1e-5)


def test_water_above_the_banks_fails_the_freeboard():
    sheet = surface(0.5, 0.9, section=rectangle(height=0.8))
    (check,) = checks(sheet, "Freeboard")
    assert (check.amount.value, check.passed) == (pytest.approx(-0.1), False)
    assert "overtops" in told(sheet.warnings)


def test_with_no_flow_the_water_lies_level():
    sheet = surface(0, 0.1)
    assert (sheet.value("upstream_depth"), sheet.value("downstream_level")) == (0, 100.1)
    assert "nothing flows" in told(sheet.summary)


def test_energy_never_rises_downstream_and_more_tailwater_never_lowers_the_water():
    chance = random.Random(4)
    for _case in range(60):
        section = chance.choice(
            [rectangle(), TRAPEZOID, circle(0.8), {"type": "egg", "width": 0.6}]
        )
        slope = chance.choice(
            [0, -0.002, 10 ** chance.uniform(-4, -1), 10 ** chance.uniform(-3, -1)]
        )
        q, depth = chance.uniform(0.01, 0.8), chance.uniform(0, 1.5)
        given = {"slope": slope, "length": 10 ** chance.uniform(0, 3), "section": section}
        low, high = (surface(q, each, **given) for each in (depth, depth + 0.2))
        cells = [row.cells for row in low.tables[1].rows]
        energies = [level.value + speed.value**2 / (2 * G) for *_, level, speed, _fr in cells]
        assert energies == pytest.approx(sorted(energies, reverse=True), abs=1e-6)
        assert high.value("upstream_depth") >= low.value("upstream_depth") * (1 - 1e-4)


@pytest.mark.parametrize(
    ("given", "field", "cause"),
    [
        ({"control": "level"}, "tailwater", "required"),
        ({"control": "level", "tailwater": 900}, "tailwater", "plausible depth"),
        ({"control": "uniform", "slope": 0}, "control", "bed that falls"),
        ({"control": "uniform", "section": circle(0.4)}, "control", "no uniform flow"),
        ({"slope": 0.6}, "end_invert", "exceed 50%"),
        ({"strickler": None}, "material", "Pick a material"),
        ({"section": circle(0.05)}, "flow", "cannot pass"),
        ({"jet_depth": 0.005}, "jet_depth", "100.00 m/s"),
    ],
)
def test_bad_input_names_its_field(given, field, cause):
    path, message = refused(solved, backwater(**given))
    assert path == f"calculations[0].inputs.{field}"
    assert cause in message
