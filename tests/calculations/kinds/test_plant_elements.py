"""The channels, gates, screens, fixed losses and lifts of a plant profile."""

import math
from xml.etree import ElementTree

import pytest

from calculations.render.section import section_svgs
from tests.calculations.builders import (
    ENGLISH,
    MAXIMUM,
    MEAN,
    along,
    at,
    by_scenario,
    checks,
    failed,
    level,
    profile,
    project,
    reference_head,
    reference_loss,
    refused,
    run,
    said,
    solved,
    thin_weir,
    told,
    unit,
)
from tests.calculations.channels import (
    circle,
    conjugate,
    critical,
    rectangle,
    surface,
    through,
    velocity_head,
)

BARS = {"bar_width": "10 mm", "gap": "20 mm", "angle": 75, "channel_width": 1}
SCREEN = unit("S", {"type": "screen", "open_share": "70 %", **BARS}, floor=100)
WEIR = unit("W", thin_weir())


def gate(sill=100, **rest):
    return unit("G", {"type": "gate", "sill": sill, "width": 1, "opening": 0.2} | rest)


def lift(**rest):
    return unit("L", {"type": "lift", "level": 95} | rest)


def depths(sheet, code):
    return [sheet.value(f"channels/{code}/{end}_depth") for end in ("upstream", "downstream")]


def test_a_tank_supplies_the_velocity_head_and_the_inlet_loss_of_its_channel():
    sheet = solved(profile([at("T"), through("C")], 0.5, units=[unit("T")], receiving_level=100.9))
    assert depths(sheet, "C") == pytest.approx([0.7646, 0.9], abs=5e-5)
    assert level(sheet, "T") == pytest.approx(100.9646 + 1.5 * velocity_head(0.5, 0.7646), abs=1e-4)


def test_mantas_gravity_pipe_runs_uniform_and_loses_the_fall_of_its_bed():
    pipe = through("C", 0.0195, 220, section=circle(0.2776), strickler=120, method="uniform")
    sheet = solved(profile([pipe], "4000 m3/d"))
    assert [round(depth, 3) for depth in depths(sheet, "C")] == [0.099, 0.099]
    assert round(checks(sheet, "Highest velocity")[0].amount.value, 2) == 2.40
    (row,) = (row for row in sheet.tables[0].rows if "uniform flow" in said(row.cells[0]))
    assert row.cells[1].value == pytest.approx(4.29)


def test_uniform_flow_that_is_backed_up_gives_way_to_the_curve_and_says_so():
    sheet = solved(profile([through("C", method="uniform")], 0.5, receiving_level=100.9))
    assert depths(sheet, "C")[0] == pytest.approx(0.7646, abs=5e-5)
    assert "cannot be uniform" in told(sheet.warnings)


@pytest.mark.parametrize("section", [rectangle(), circle(0.8)])
@pytest.mark.parametrize(("slope", "tailwater"), [(0.001, 0.9), (0, 0), (0.02, 0), (0.02, 1.2)])
def test_a_channel_cut_in_two_gives_the_same_surface(section, slope, tailwater):
    given = {"q": 0.5, "receiving_level": 100 + tailwater}
    whole = solved(profile([through("A", slope, 60, section=section)], **given))
    upper = through("A", slope, 10, 100 + 50 * slope, section)
    cut = solved(profile([upper, through("B", slope, 50, section=section)], **given))
    assert cut.value("upstream_level") == pytest.approx(whole.value("upstream_level"), abs=1e-5)
    assert depths(cut, "B")[1] == pytest.approx(depths(whole, "A")[1], abs=1e-5)


def test_a_narrowing_keeps_the_energy_and_a_widening_recovers_none():
    def joint(upper, lower):
        chain = [through(c, 0, 5, section=rectangle(b)) for c, b in (("A", upper), ("B", lower))]
        sheet = solved(profile(chain, 0.5, receiving_level=100.6))
        return depths(sheet, "A")[1], depths(sheet, "B")[0]

    wide, narrow = joint(2, 0.8)
    energy = narrow + velocity_head(0.5, 0.8 * narrow)
    assert wide + velocity_head(0.5, 2 * wide) == pytest.approx(energy)
    narrow, wide = joint(0.8, 2)
    assert narrow == pytest.approx(wide)


def test_a_chute_shoots_into_a_mild_channel_and_jumps_there():
    sheet = solved(profile([through("A", 0.1, 30, 100.04), through("B", length=40)], 0.5))
    assert depths(sheet, "B")[0] == pytest.approx(depths(sheet, "A")[1])
    assert "In B – Channel B a hydraulic jump" in told(sheet.summary)


@pytest.mark.parametrize(("excess", "is_free"), [(-0.08, True), (0.05, False)])
def test_a_gate_shoots_into_its_channel_until_the_tailwater_drowns_it(excess, is_free):
    tailwater = 100 + conjugate(0.124, 0.4) + excess
    chain = [at("G"), through("C", 0, 20)]
    sheet = solved(profile(chain, 0.4, units=[gate()], receiving_level=tailwater))
    alone = solved(profile([at("G")], 0.4, units=[gate()]))
    assert (level(sheet, "G") == pytest.approx(level(alone, "G"))) == is_free
    assert (depths(sheet, "C")[0] == pytest.approx(0.124)) == is_free


def test_a_surcharged_pipe_fails_and_backs_up_the_line():
    pipe = through("C", length=100, section=circle(0.5))
    sheet = solved(profile([pipe], 0.3, receiving_level=100.6))
    alone = surface(0.3, 0.6, length=100, section=circle(0.5))
    assert sheet.value("upstream_level") == pytest.approx(alone.value("chamber_level"))
    assert failed(sheet) == ["Filling of the surcharged pipe"]


def test_a_slow_open_channel_gets_a_warning_and_a_slow_pipe_fails():
    slow = {"q": 0.05, "receiving_level": 100.5}
    assert "solids may settle" in told(solved(profile([through("C")], **slow)).warnings)
    sheet = solved(profile([through("C", section=circle(1))], **slow))
    assert failed(sheet) == ["Lowest velocity"]


def test_a_screen_loses_the_reference_head_when_clogged_and_less_when_clean():
    sheet = solved(profile([at("S")], 0.8 * 0.5618, units=[SCREEN], receiving_level=100.5))
    assert round(sheet.value("plant_units/S/head"), 4) == 0.0618
    clean = sheet.value("plant_units/S/clean_head")
    kirschmer = 2.42 * 0.5 ** (4 / 3) * math.sin(math.radians(75))
    assert clean == pytest.approx(kirschmer * velocity_head(0.8 * 0.5618, 0.5 + clean))


def test_a_screen_over_a_drop_starts_from_the_critical_depth():
    sheet = solved(profile([at("S")], 0.3, units=[SCREEN], receiving_level=98))
    loss = sheet.value("plant_units/S/head")
    assert level(sheet, "S") == pytest.approx(100 + critical(0.3) + loss)


def test_a_screen_can_be_clean_in_one_scenario_and_a_missing_value_names_its_unit():
    def document(**shares):
        screen = unit("S", SCREEN["outlet"] | {"open_share": by_scenario(**shares)}, floor=100)
        return profile([at("S")], units=[screen], cases=[MEAN, MAXIMUM], receiving_level=101)

    sheet = solved(document(mean=1, max=0.5))
    clean = sheet.value("plant_units/S/clean_head", "max")
    assert sheet.value("plant_units/S/head", "mean") == pytest.approx(clean)
    path, cause = refused(solved, document(max=0.5))
    assert path == "calculations[0].inputs.chain[0]"
    assert cause.startswith("Unit “S – Unit S”, Passage left free m: It has no value")


def test_thomsons_weir_is_lg007s_equation_in_litres_and_millimetres():
    thomson = {"type": "thomson", "crest": 100, "count": 2}
    millimetres = (25 / 0.0000448) ** 0.4
    sheet = solved(profile([at("T")], "50 L/s", units=[unit("T", thomson)]))
    assert level(sheet, "T") - 100 == pytest.approx(millimetres / 1000, rel=2e-4)
    alone = solved(project("weir", 0, weir=thomson, given="head", head=millimetres / 1000))
    assert alone.value("flow") == pytest.approx(0.05, rel=5e-4)


def test_a_drowned_thomson_weir_starts_from_its_free_head():
    units = [unit("T", {"type": "thomson", "crest": 100})]
    free, barely, drowned = (
        level(solved(profile([at("T")], units=units, receiving_level=tailwater)), "T")
        for tailwater in (99, 100.0001, 100.3)
    )
    assert barely == pytest.approx(free, abs=1e-6)
    assert drowned > free + 0.01


@pytest.mark.parametrize(("rated", "loss"), [(None, 0.2), ("200 L/s", 0.05)])
def test_a_stated_loss_is_fixed_or_goes_with_the_square_of_the_flow(rated, loss):
    units = [unit("F", {"type": "fixed_loss", "loss": "20 cm", "rated_flow": rated})]
    sheet = solved(profile([at("F")], units=units, receiving_level=90))
    assert level(sheet, "F") == pytest.approx(90 + loss)


@pytest.mark.parametrize(("arrival", "words"), [(96, "must be lifted"), (101, "by gravity")])
def test_the_lift_at_the_head_is_from_the_arriving_water_to_the_first_level(arrival, words):
    sheet = solved(profile([at("W")], units=[WEIR], arrival_level=arrival))
    assert sheet.value("lift") == pytest.approx(max(0, 100 + reference_head(0.1) - arrival))
    assert words in told(sheet.summary)


@pytest.mark.parametrize("discharge", [None, 99, 101])
def test_a_lift_station_restarts_the_levels_and_pumps_through_its_main(discharge):
    units = [lift(lowest_level=94, discharge_level=discharge), WEIR]
    chain = [along("A"), at("L"), along("M"), at("W")]
    sheet = solved(profile(chain, 0.2, units=units, runs=[run("A"), run("M")]))
    static = max(100 + reference_head(0.2), discharge or 0) - 94
    assert sheet.value("upstream_level") == pytest.approx(95 + reference_loss(0.2))
    assert sheet.value("plant_units/L/lift") == pytest.approx(static)
    assert sheet.value("plant_units/L/head") == pytest.approx(static + reference_loss(0.2))
    assert [check.limit.value for check in checks(sheet, "Highest velocity")] == [2.5, 3.5]


def test_pumps_that_are_too_small_fail_and_needless_ones_are_named():
    sheet = solved(profile([at("L")], units=[lift(capacity="80 L/s")], receiving_level=94))
    assert failed(sheet) == ["Flow to be lifted"]
    assert "with no pumps" in told(sheet.warnings)


@pytest.mark.parametrize("q", [0, 0.2])
def test_every_element_is_drawn_and_the_water_falls_along_a_line_with_no_pumps(q):
    loss = unit("F", {"type": "fixed_loss", "loss": 0.1})
    pipe = through("P", 0.004, 50, 99, circle(0.6))
    chain = [at("L"), at("G"), through("C", length=10), at("S"), at("F"), pipe]
    sheet = solved(profile(chain, q, units=[lift(), gate(100.01), SCREEN, loss]))
    (figure,) = sheet.figures
    drawn = [each.device.shape if each.device else each.shape for each in figure.stations]
    assert drawn == ["lift", "gate", "channel", "screen", "loss", "channel"]
    levels = [each.levels[0].value for each in figure.stations[1:]]
    assert levels == sorted(levels, reverse=True)
    (svg,) = section_svgs(figure, ENGLISH)
    assert {"Ø600", "1.00×1.50", "0.40", "99.20"} <= set(ElementTree.fromstring(svg).itertext())


@pytest.mark.parametrize(
    ("chain", "units", "path", "cause"),
    [
        ([at("S")], [SCREEN | {"floor": None}], "plant_units[0].floor", "level of its floor"),
        ([at("G")], [gate() | {"floor": 101}], "plant_units[0].outlet.sill", "between the floor"),
        ([at("L")], [lift()], "receiving_level", "It is needed"),
        ([at("L"), at("W")], [lift(lowest_level=96), WEIR], "chain[0]", "above the highest"),
        ([through("C"), through("C")], [], "chain[1].id", "already in use"),
        ([through("C", 0, method="uniform")], [], "chain[0].method", "bed that falls"),
        ([through("C", section=circle(0.02))], [], "chain[0]", "cannot pass"),
    ],
)
def test_bad_input_names_its_place(chain, units, path, cause):
    place, message = refused(solved, profile(chain, units=units))
    assert place.endswith(path)
    assert cause in message


@pytest.mark.parametrize(
    ("q", "end", "is_warned"), [(0.3, 100, True), (0.15, 100, False), (0.3, 102, False)]
)
def test_openings_warn_of_a_fast_approach_where_a_channel_tells_its_velocity(q, end, is_warned):
    wall = unit("O", {"type": "openings", "width": 1, "height": 0.5})
    chain = [through("C", end=end), at("O")]
    sheet = solved(profile(chain, q, units=[wall], receiving_level=101))
    assert ("approaches the openings at 0.29 m/s" in told(sheet.warnings)) == is_warned
    assert ("approaches" in told(sheet.warnings)) == is_warned
