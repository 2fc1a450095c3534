import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from calculations.project.file import load
from tests.calculations.builders import (
    G,
    failed,
    flow_at,
    reference_loss,
    refused,
    said,
    segment,
    solved,
    told,
)
from tests.calculations.kinds.surges import on_main, profile_of, series
from tests.tsnet_peer import Pipe, ValveClosure, run_tsnet

Q = flow_at(1)
PUMP = {
    "speed": 1450,
    "inertia": 2,
    "curve": [{"flow": 0, "head": 70}, {"flow": Q, "head": 54}, {"flow": 2 * Q, "head": 20}],
}
VALVE = {"manoeuvre": "valve_closure", "closing_time": 0}
MIXED = [segment(0.35, 400, ["inlet_sharp"]), segment(0.3, 0, ["outlet_sharp"]), segment(0.3, 600)]


def transient(segments=None, pump=PUMP, kind="transient", **inputs):
    given = {"flow": Q, "static_head": 50} | inputs
    if kind == "transient":
        given = {"wave": {"celerity": 400}, "reaches": 20} | given
    return on_main(kind, segments or [segment(length=1000)], pump=pump, **given)


def closure_project(case):
    """A `ValveClosure` of the TSNet peer, as a project."""
    length = sum(pipe.length for pipe in case.pipes)
    return on_main(
        "transient",
        [segment(each.diameter, each.length, roughness=each.roughness) for each in case.pipes],
        flow=case.flow,
        suction_level=case.level,
        static_head=-case.level,
        manoeuvre="valve_closure",
        closing_law="flow",
        closing_time=case.closing_time,
        wave={"celerity": case.celerity},
        reaches=round(length / (case.celerity * case.time_step)),
        duration=case.steps * case.time_step,
    )


@pytest.mark.parametrize(
    "inputs",
    [
        {"static_head": -30, "suction_level": 40},
        {"static_head": -30, "suction_level": 40, "closing_law": "flow"},
        {"pumps": {"pump": "P"}},
        {"pumps": {"pump": "P", "running": 2, "frequency": 48}},
        {"pumps": {"pump": "P"}, "vessel": {"air_volume": 1, "volume": 2, "throttle_loss": 9}},
    ],
)
def test_with_no_manoeuvre_the_steady_state_holds(inputs):
    sheet = solved(transient(MIXED, **VALVE, final_opening=1, duration=40, **inputs))
    (_, highest), (_, steady), (_, lowest) = (series(sheet, 0, line) for line in range(3))
    assert highest == pytest.approx(steady, abs=1e-9)
    assert lowest == pytest.approx(steady, abs=1e-9)


def test_an_instant_closure_with_next_to_no_friction_gives_joukowskys_surge():
    wide = [segment(3, 200, roughness=0)]
    sheet = solved(transient(wide, flow=flow_at(1, 3), suction_level=60, static_head=-9, **VALVE))
    assert sheet.value("surge") == pytest.approx(400 / G, rel=0.005)


def test_the_peak_of_a_valve_closure_agrees_with_tsnet():
    pipes = [Pipe(600, 0.4, 1e-4), Pipe(500, 0.3, 1e-4)]
    case = ValveClosure(150, pipes, 1000, flow=0.11, closing_time=3, time_step=0.05, steps=200)
    peer, sheet = run_tsnet(case), solved(closure_project(case))
    _times, levels = series(sheet, 1)
    surge = max(peer.levels) - peer.levels[0]
    assert peer.reaches == [12, 10]
    assert sheet.value("surge") == pytest.approx(surge, rel=0.02)
    assert levels == pytest.approx(peer.levels, abs=0.02 * surge)


@pytest.mark.parametrize("throttle", [0, 12])
def test_a_large_vessel_swings_as_a_rigid_column(throttle):
    vessel = {"air_volume": 4, "volume": 8, "throttle_loss": throttle}
    rigid = solved(transient(MIXED, kind="air_vessel", task="verify", throttle="given", **vessel))
    elastic = solved(transient(MIXED, vessel=vessel, wave={"celerity": 1250}, reaches=10))
    assert elastic.value("surge") == pytest.approx(rigid.value("surge"), rel=0.01)
    expansions = [sheet.value("largest_air_volume") - 4 for sheet in (elastic, rigid)]
    assert expansions[0] == pytest.approx(expansions[1], rel=0.01)
    assert "may be still to come" not in told(elastic.warnings)


def test_a_heavy_pump_runs_down_as_it_would_against_a_rigid_column():
    heavy = {"speed": 1450, "inertia": 150, "curve": [PUMP["curve"][0], PUMP["curve"][2]]}
    loss = reference_loss(Q, length=1000)
    lift, halving = 45 - loss, 150 * (1450 * math.pi / 30) ** 2 / (9810 * Q * 45 / 0.7)

    def head(time, share):
        speed = 1 / (1 + time / halving)
        return 70 * speed**2 - 25 * speed * share

    def slowing(time, share):
        return G / 1000 * (head(time, share) - lift - loss * share**2)

    share = solve_ivp(slowing, (0, 12), [1.0], rtol=1e-8).y[0, -1]
    inputs = {"pumps": {"pump": "P"}, "wave": {"celerity": 1500}, "duration": 12}
    sheet = solved(transient(pump=heavy, static_head=lift, **inputs))
    assert list(series(sheet, 1))[1][-1] == pytest.approx(head(12, share), abs=0.05)
    assert "may be still to come" in told(sheet.warnings)


def test_inertia_softens_the_down_surge():
    lowest = [
        solved(transient(pump=PUMP | {"inertia": inertia}, pumps={"pump": "P"}))
        for inertia in (0, 2, 8, 30)
    ]
    heads = [sheet.value("lowest_pressure_head") for sheet in lowest]
    assert heads[0] == pytest.approx(solved(transient()).value("lowest_pressure_head"), abs=0.01)
    assert np.all(np.diff(heads) > 0)
    assert not any("may be still to come" in told(sheet.warnings) for sheet in lowest)


def test_vapour_at_a_high_point_fails_the_check_and_voids_what_follows():
    sheet = solved(transient(profile=profile_of((0, 0), (500, 0), (510, 35), (520, 0), (1000, 0))))
    titles = failed(sheet)
    # The wave leaves at the first step of 0.125 s, and has passed the hill 11 reaches later.
    assert "No cavitation: vapour after 1.38 s, later figures do not hold" in titles
    assert "at chainage 510 m" in told(sheet.warnings)


def test_a_vessel_that_empties_fails():
    sheet = solved(transient(vessel={"air_volume": 1, "volume": 1.05}))
    assert failed(sheet) == ["Largest volume of air"]


def test_a_celerity_that_the_grid_changes_is_reported():
    sheet = solved(transient([segment(length=1), segment(length=999)], duration=300))
    pipe, _length, _reaches, given, adjusted, change = sheet.tables[1].rows[0].cells
    assert adjusted.value == pytest.approx(given.value * (1 + change.value))
    assert f"The celerity of pipe {said(pipe)} is changed" in told(sheet.warnings)


@pytest.mark.parametrize(
    ("inputs", "field", "words"),
    [
        ({"profile": []}, "pipe_run", "longitudinal profile"),
        ({"duration": 30_000}, "duration", "at most"),
        (VALVE, "static_head", "needs a fall"),
        ({"pumps": {"pump": "P"}, "static_head": 60}, "pumps.pump", "duty point"),
        ({"pumps": {"pump": "P"}, "flow": 3 * Q}, "pumps.pump", "outside the maker’s curve"),
        ({"pumps": {"pump": "P"}, "pump": PUMP | {"inertia": None}}, "pumps.pump", "inertia"),
    ],
)
def test_a_transient_that_cannot_be_run_is_refused_with_advice(inputs, field, words):
    path, text = refused(solved, transient(**inputs))
    assert path == f"calculations[0].inputs.{field}"
    assert words in text


def test_a_valve_needs_its_closing_time():
    assert refused(load, transient(manoeuvre="valve_closure"))[0].endswith("closing_time")


def test_a_closure_that_ends_before_its_vessel_has_swung_is_flagged():
    # The vessel's period is 2π·√(L·U/(g·A·n·H)) = 52 s, and two phases take 10 s.
    inputs = {"pumps": {"pump": "P"}, "vessel": {"air_volume": 4, "volume": 8}, **VALVE}
    assert "may be still to come" in told(solved(transient(duration=15, **inputs)).warnings)
    assert "may be still to come" not in told(solved(transient(**inputs)).warnings)
