import math

import pytest

from calculations.project.file import load
from calculations.tables.surge import allowed_surge, mendiluce_c
from tests.calculations.builders import (
    G,
    calculation,
    checks,
    failed,
    flow,
    flow_at,
    put,
    refused,
    said,
    segment,
    solved,
    told,
)
from tests.calculations.kinds.surges import CASCINA_MAIN, on_main, profile_of

TAB_9 = "Surge, D.M. 12/12/1985"
VAPOUR = "No cavitation"


def cascina(**inputs):
    wave = {"sound_speed": 1420, "bulk_modulus": 2.2e9}
    given = {"flow": "98.92 L/s", "static_head": 2.5, "wave": wave} | inputs
    return on_main("water_hammer", [CASCINA_MAIN], **given)


def plain(*segments, **inputs):
    given = {"flow": flow_at(1), "static_head": 50, "wave": {"celerity": 1000}} | inputs
    return on_main("water_hammer", segments or [segment(length=1000)], **given)


def test_cascinas_instant_stop_fails_tab_9_and_parts_the_column():
    sheet = solved(cascina(stop="instant"))
    assert sheet.value("celerity") == pytest.approx(267.3, abs=0.05)
    assert sheet.value("surge") == pytest.approx(44.5, abs=0.05)
    assert failed(sheet) == [TAB_9, VAPOUR]
    assert checks(sheet, TAB_9)[0].limit.value == 3e5
    assert "do not hold" in said(sheet.summary[-1])


def test_cascina_stops_slowly_and_passes_by_the_method_of_lg007():
    sheet = solved(cascina())
    assert sheet.value("phase") == pytest.approx(6.8, abs=0.05)
    assert sheet.value("stopping_time") == pytest.approx(18.3, abs=0.05)
    assert sheet.value("surge") == pytest.approx(16.5, abs=0.05)
    assert sheet.value("highest_pressure") / 9810 == pytest.approx(13.52 + 16.5, abs=0.05)
    assert sheet.value("lowest_pressure_head") == pytest.approx(13.52 - 16.5, abs=0.05)
    assert sheet.passed
    assert "Measured from the static level" in told(sheet.warnings)


def test_cascinas_printed_figures_come_from_its_cut_bore_and_wall():
    document = cascina(stop="instant", flow=flow_at(1.6344, 0.277))
    own = {"id": "cut", "name": "Cut", "outer_diameter": 0.313, "wall": 0.018, "modulus": 1.2e9}
    document["own_pipes"] = [own]
    sheet = solved(put(document, "pipe_runs.0.segments", [CASCINA_MAIN | {"pipe": "cut"}]))
    assert sheet.value("celerity") == pytest.approx(262, abs=1)
    assert sheet.value("surge") == pytest.approx(44, abs=0.5)
    assert "has no rating" in told(sheet.warnings)


def test_the_celerity_takes_lg007s_constants_and_an_own_modulus():
    expected = 1425 / math.sqrt(1 + 2.03e9 * 0.2776 / (0.9e9 * 0.0187))
    assert solved(cascina(wave={"modulus": "900 MPa"})).value("celerity") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("ratio", "c"),
    [(0.01, 1), (0.2, 1), (0.205, 0.75), (0.28, 0.75), (0.3, 0.5), (0.37, 0.25), (0.38, 0), (2, 0)],
)
def test_tab_8_is_read_by_the_upper_bound_of_each_band(ratio, c):
    assert mendiluce_c(ratio) == c


@pytest.mark.parametrize(
    ("hydrostatic", "allowed"), [(-1, 3), (6, 3), (8, 3.5), (15, 4.5), (30, 6), (45, 6)]
)
def test_tab_9_is_linear_within_a_band(hydrostatic, allowed):
    assert allowed_surge(hydrostatic * 1e5) == pytest.approx(allowed * 1e5)


def test_a_hydrostatic_pressure_beyond_tab_9_is_flagged():
    assert "beyond Tab. 9" in told(solved(plain(static_head=400)).warnings)


def test_mendiluces_k_is_one_on_a_long_main():
    sheet = solved(plain(segment(length=3000), pump_head=70))
    assert sheet.value("stopping_time") == pytest.approx(1 + 3000 / (G * 70))


@pytest.mark.parametrize(("time", "share"), [(0.5, 1), (2, 1), (2.000001, 1), (4, 0.5), (20, 0.1)])
def test_michaud_takes_over_from_joukowsky_at_the_phase(time, share):
    sheet = solved(plain(stop="given", stopping_time=time))
    assert sheet.value("surge") == pytest.approx(share * 1000 / G, rel=1e-5)


def test_several_segments_stop_as_one_column():
    sheet = solved(plain(segment(0.3, 400), segment(0.6, 800), stop="given", stopping_time=10))
    assert sheet.value("surge") == pytest.approx(2 * (400 * 1 + 800 * 0.25) / (G * 10))


def test_a_high_point_along_the_main_decides_the_lowest_pressure():
    hill = profile_of((0, 0), (500, 55), (1000, 40))
    sheet = solved(plain(profile=hill, stop="given", stopping_time=5, least_pressure=0))
    losses = sheet.tables[0].rows[3].cells[2].value
    expected = 50 + losses / 2 - sheet.value("surge") / 2 - 55
    assert sheet.value("lowest_pressure_head") == pytest.approx(expected)
    assert {VAPOUR, "Lowest pressure head"} <= {said(each.title) for each in sheet.failed_checks}


def test_each_pipe_is_held_to_its_own_rating_where_it_lies():
    pipes = [
        {"pipe": code, "length": 500, "roughness": 0} for code in ("PE-SDR11-315", "PE-SDR26-315")
    ]
    valley = profile_of((0, 0), (700, -20), (1000, 45))
    strong, weak = checks(solved(plain(*pipes, profile=valley, flow=0.02)), "Highest pressure")
    assert (strong.limit.value, strong.passed) == (16e5, True)
    assert (weak.limit.value, weak.passed) == (6e5, False)


def test_without_a_profile_only_the_start_is_checked_and_the_sheet_says_so():
    sheet = solved(cascina(profile=[], suction_level=None))
    assert sheet.value("lowest_pressure_head") == pytest.approx(13.52 - 16.5, abs=0.05)
    assert "no profile" in told(sheet.warnings)


def test_flow_and_heads_follow_another_calculation():
    names = {"flow": "pump_flow", "pump_head": "head", "static_head": "static_lift"}
    document = cascina(**{key: {"calculation": "p", "result": name} for key, name in names.items()})
    document["flows"] = [flow("q", "98.92 L/s")]
    document["calculations"].append(
        calculation(
            "p", "pump_head", flow="q", suction_level=0, delivery_level=2.5, common_delivery="M"
        )
    )
    assert solved(document).value("surge") == pytest.approx(16.5, abs=0.05)
    path, text = refused(solved, put(document, "flows.0.value", 0))
    assert path.endswith("inputs.flow")
    assert "Must be between" in text


@pytest.mark.parametrize(
    ("document", "field", "words"),
    [
        (plain(wave=None), "pipe_run", "or give a celerity"),
        (plain(segment(flow_share=0.5)), "pipe_run", "no junctions"),
        (plain(segment(length=0), profile=[]), "pipe_run", "too short"),
        (plain(suction_level=None), "suction_level", "has a profile"),
        (plain(static_head=-50), "stop", "no pump head"),
    ],
)
def test_a_main_that_the_method_cannot_take_is_refused_with_advice(document, field, words):
    path, text = refused(solved, document)
    assert path == f"calculations[0].inputs.{field}"
    assert words in text


def test_a_given_stop_needs_its_time():
    assert refused(load, plain(stop="given"))[0].endswith("stopping_time")


def test_the_lowest_pressure_is_never_above_that_at_rest():
    # The losses, 30 m, exceed the surge, 10 m: at rest the hill stands 12 m above the delivery.
    hill = profile_of((0, 0), (1000, 62), (10_000, 0))
    sheet = solved(plain(segment(length=10_000), profile=hill, stop="given", stopping_time=200))
    assert sheet.value("lowest_pressure_head") == pytest.approx(50 - 62)
    assert failed(sheet) == [VAPOUR]


def test_a_least_pressure_that_only_the_losses_keep_is_flagged():
    sheet = solved(plain(stop="given", stopping_time=10, least_pressure=31))
    assert sheet.passed
    assert f"pressure head of {50 - 2 * 1000 / (G * 10):.2f} m" in told(sheet.warnings)


def test_a_surge_that_tab_9_allows_only_at_the_pumps_is_flagged():
    def warnings(summit):
        climb = profile_of((0, 0), (500, summit), (1000, summit))
        sheet = solved(
            plain(profile=climb, static_head=210, stop="instant", wave={"celerity": 450})
        )
        assert sheet.passed
        return told(sheet.warnings)

    # ρ·a·V is 4.5 bar everywhere; under 50 m of water Tab. 9 allows 3.
    assert "allows there by 1.50 bar" in warnings(160)
    assert "allows there" not in warnings(0)
