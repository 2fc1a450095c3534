import math
import random
from itertools import pairwise

import pytest
from scipy.optimize import fsolve

from calculations.hydraulics.gate_flow import Gate
from calculations.sheet.recorder import Scratch
from tests.calculations.builders import G, failed, project, refused, said, solved
from tests.calculations.channels import critical, velocity_head

GATE = Gate(width=1, opening=0.2, in_channel=True, gravity=G)


def single(q=0.4, **rest):
    return project("opening", q, **{"shape": "gate", "width": 1, "height": 0.2, "sill": 50} | rest)


@pytest.mark.parametrize(("depth", "mu"), [(1.2, 0.615), (0.5, 0.66)])
def test_a_free_gate_follows_degos_table(depth, mu):
    q = mu * 0.2 * math.sqrt(2 * G * (depth - 0.124) / (1 - (mu * 0.2 / depth) ** 2))
    passing = GATE.depth_for(Scratch(), q, 0.1)
    assert (passing.regime, passing.coefficient) == ("free", mu)
    assert passing.depth == pytest.approx(depth)


def test_the_limiting_depth_is_degos_where_the_jet_loses_no_energy():
    passing = Gate(1, 0.2, True, G, own_coefficient=0.62).flow_for(Scratch(), 1.2, 0)
    y = 0.124 / 1.2
    assert passing.limiting_depth == pytest.approx(0.062 * (math.sqrt(1 + 16 / (y * (1 + y))) - 1))


def test_a_drowned_gate_balances_energy_upstream_and_momentum_downstream():
    def balances(unknowns):
        depth, over = unknowns
        energy = depth + velocity_head(0.4, depth) - over - velocity_head(0.4, 0.615 * 0.2)
        return energy, over**2 / 2 + 0.16 / (G * 0.124) - 0.9**2 / 2 - 0.16 / (G * 0.9)

    sheet = solved(single(tailwater=50.9))
    assert sheet.value("upstream_level") == pytest.approx(50 + fsolve(balances, (1.5, 0.8))[0])
    (law,) = (step for step in sheet.steps if getattr(step, "formula", "") == "drowned_gate_flow")
    assert law.result == pytest.approx(0.4)
    assert "does not follow from the momentum" in said(sheet.equations["momentum_term"].note)


def test_a_gate_in_a_tank_has_no_approach_velocity():
    sheet = solved(single(0.6, approach="tank"))
    assert sheet.value("head") == pytest.approx(0.124 + velocity_head(0.6, 0.615 * 0.2))


def test_a_gate_above_the_water_leaves_the_critical_depth_and_fails_its_check():
    sheet = solved(single(0.05))
    assert sheet.value("head") == pytest.approx(critical(0.05))
    assert failed(sheet) == ["Water above the opening"]


@pytest.mark.parametrize("in_channel", [True, False])
def test_the_level_rises_with_flow_and_tailwater_through_every_regime(in_channel):
    gate = Gate(1, 0.2, in_channel, G)
    grid = [[gate.depth_for(Scratch(), q / 50, hv / 25) for q in range(45)] for hv in range(30)]
    assert {each.regime for row in grid for each in row} == {"clear", "free", "verge", "drowned"}
    for line in [*grid, *zip(*grid, strict=True)]:
        assert all(after.depth >= before.depth - 1e-9 for before, after in pairwise(line))


def test_the_flow_for_a_depth_undoes_the_depth_for_a_flow():
    chance, tried = random.Random(3), 0
    for _case in range(100):
        gate = Gate(chance.uniform(0.5, 2), chance.uniform(0.05, 0.3), chance.random() < 0.5, G)
        q, hv = chance.uniform(0.1, 0.5), chance.choice([0, chance.uniform(0, 1.5)])
        passing = gate.depth_for(Scratch(), q, hv)
        if passing.regime in ("free", "drowned"):
            tried += 1
            assert gate.flow_for(Scratch(), passing.depth, hv).flow == pytest.approx(q)
    assert tried > 60


def test_a_single_gate_gives_the_flow_from_the_level():
    level = solved(single(tailwater=50.9)).value("upstream_level")
    sheet = solved(single(given="level", level=level, tailwater=50.9))
    assert sheet.value("flow") == pytest.approx(0.4)


@pytest.mark.parametrize(
    ("given", "field", "cause"),
    [
        ({"given": "level", "level": 50.1}, "level", "does not reach the lip"),
        ({"given": "level", "level": 50.5, "tailwater": 50.6}, "level", "run backwards"),
        ({"height": 0.01}, "flow", "exceed 50 m"),
        ({"count": 2}, "count", "does not apply"),
    ],
)
def test_bad_input_names_its_field(given, field, cause):
    path, message = refused(solved, single(**given))
    assert path == f"calculations[0].inputs.{field}"
    assert cause in message
