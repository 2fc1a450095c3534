import math

import fluids
import pytest

from calculations.design.conventions import Conventions
from calculations.hydraulics.friction import friction_factor, pipe_friction
from calculations.hydraulics.water import Water
from calculations.sheet.recorder import Recorder, Scratch
from tests.calculations.builders import VISCOSITY, WATER, G, told


def darcy(Re, relative_roughness=1e-3, k=3.7, sheet=None):
    return friction_factor(sheet or Scratch(), Re, relative_roughness, 1, k)


def viscosity(temperature):
    return Water.of(Scratch(), Conventions(water_temperature=temperature)).viscosity


@pytest.mark.parametrize("roughness", [0, 1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.05, 0.49])
def test_colebrook_agrees_with_fluids_over_the_moody_chart(roughness):
    for step in range(45):
        Re = 4000 * 10 ** (step / 10)
        assert darcy(Re, roughness) == pytest.approx(fluids.Colebrook(Re, roughness), rel=1e-10)


@pytest.mark.parametrize("k", [3.7, 3.71, 3.715])
def test_a_fully_rough_pipe_follows_nikuradse_with_the_chosen_constant(k):
    assert darcy(1e15, 0.01, k) == pytest.approx((2 * math.log10(k / 0.01)) ** -2, rel=1e-9)


@pytest.mark.parametrize("velocity", [1e-6, 0.01, 0.045])
def test_laminar_loss_is_poiseuilles_whatever_the_roughness(velocity):
    poiseuille = 32 * VISCOSITY * 80 * velocity / (G * 0.05**2)
    assert pipe_friction(Scratch(), velocity, 0.05, 80, 0.002, WATER) == pytest.approx(poiseuille)


@pytest.mark.parametrize("Re", [2300, 4000])
@pytest.mark.parametrize("roughness", [0, 0.05])
def test_the_friction_factor_is_continuous_at_both_ends_of_the_transition(Re, roughness):
    assert darcy(Re - 1e-6, roughness) == pytest.approx(darcy(Re + 1e-6, roughness), rel=1e-8)


def test_halfway_through_the_transition_the_factor_is_the_mean_of_its_ends():
    assert darcy(3150) == pytest.approx((64 / 2300 + fluids.Colebrook(4000, 1e-3)) / 2)


@pytest.mark.parametrize(
    ("Re", "warning"),
    [(3000, "between laminar and turbulent"), (3e7, "outside the range of validity")],
)
def test_an_uncertain_friction_factor_comes_with_a_warning(Re, warning):
    sheet = Recorder()
    darcy(Re, sheet=sheet)
    assert warning in told(sheet.pages.warnings)


@pytest.mark.parametrize("Re", [100, 2300, 4000, 2e7])
def test_laminar_and_turbulent_flows_give_no_warning(Re):
    sheet = Recorder()
    darcy(Re, sheet=sheet)
    assert sheet.pages.warnings == []


def test_the_loss_rises_with_the_velocity_through_all_regimes():
    losses = [pipe_friction(Scratch(), 1e-4 * 1.05**n, 0.1, 10, 1e-4, WATER) for n in range(220)]
    assert losses == sorted(set(losses))


def test_still_water_loses_nothing():
    assert pipe_friction(Recorder(), 0, 0.3, 100, 1e-4, WATER) == 0


@pytest.mark.parametrize(
    ("temperature", "printed"), [(0, 1.776), (10, 1.305), (20, 1.002), (25, 0.903), (100, 0.295)]
)
def test_viscosity_is_read_from_degos_table_2_1(temperature, printed):
    assert viscosity(temperature) * 1e6 == pytest.approx(printed)


@pytest.mark.parametrize("temperature", range(0, 101, 5))
def test_viscosity_is_close_to_vogels_equation(temperature):
    dynamic = 2.414e-5 * 10 ** (247.8 / (temperature + 273.15 - 140))
    assert viscosity(temperature) == pytest.approx(dynamic / 985, rel=0.05)


@pytest.mark.parametrize("Re", [1e4, 1e6])
def test_with_no_roughness_the_factor_obeys_lg007s_smooth_pipe_law(Re):
    root = math.sqrt(darcy(Re, 0, 3.71))
    assert 1 / root == pytest.approx(-2 * math.log10(2.51 / (Re * root)))


def test_in_a_fast_rough_pipe_the_factor_meets_lg007s_fully_turbulent_law():
    rough = (-2 * math.log10(0.01 / 3.71)) ** -2
    assert rough < darcy(1e7, 0.01, 3.71) < 1.001 * rough
