"""Where the curve of the pumps meets that of the system."""

import math
from dataclasses import dataclass
from functools import cached_property

from calculations.design.pumps import Pump
from calculations.hydraulics import pump_curves as curves
from calculations.hydraulics.balance import equal_share, total_loss
from calculations.hydraulics.pumps import NOMINAL_DENSITY, absorbed_power, pump_head
from calculations.kinds.common.circuit import Carried, Circuit
from calculations.sheet.recorder import Recorder, Scratch
from calculations.sheet.roots import solve_rising
from calculations.sheet.text import Digits, Message, _, as_given, verbatim

HERTZ = Digits("Hz", 1)
_NO_DUTY_POINT = _("The search for the duty point did not converge.")


@dataclass(frozen=True, eq=False)
class Level:
    name: Message
    suction: float
    lift: float


@dataclass(frozen=True)
class Setting:
    """How the station is run. `speed` is a ratio to that of the maker's curve."""

    running: int
    level: Level
    speed: float = 1


@dataclass(frozen=True)
class Consumption:
    efficiency: float
    pump_power: float
    power: float
    energy: float


@dataclass(frozen=True)
class DutyPoint:
    setting: Setting
    each: float
    flow: float
    head: float
    runs: Carried
    consumption: Consumption | None


@dataclass(frozen=True)
class Station:
    """`efficiency` stands in where the maker gives none at all."""

    pump: Pump
    circuit: Circuit
    efficiency: float

    @cached_property
    def heads(self) -> list[tuple[float, float]]:
        return curves.curve_points(self.pump, "head")

    def frequency(self, setting: Setting) -> float:
        return curves.inverter_frequency(setting.speed, self.pump.frequency)

    def describe(self, setting: Setting) -> Message:
        words = verbatim(
            "{pumps}, {level}", pumps=count_of(setting.running), level=setting.level.name
        )
        if setting.speed == 1:
            return words
        frequency = as_given(round(self.frequency(setting), 1), "Hz")
        return verbatim("{words}, {frequency}", words=words, frequency=frequency)

    def system_head(self, sheet: Recorder, setting: Setting, each: float) -> float:
        losses = self.circuit.losses(setting.running * each, each)
        return sheet.apply(pump_head, setting.level.lift, sheet.apply(total_loss, losses))

    def duty_point(
        self, sheet: Recorder, setting: Setting, *, in_detail: bool = False
    ) -> DutyPoint | None:
        """`None` if the curves do not meet. Single losses are recorded only `in_detail`."""
        r = setting.speed

        def shortfall(q0: float) -> float:
            return self.system_head(Scratch(), setting, r * q0) - r**2 * self._head_at(q0)

        first, last = self.heads[0][0], self.heads[-1][0]
        if shortfall(first) > 0 or shortfall(last) < 0:
            return None
        q0 = solve_rising(shortfall, 0, first, last, _NO_DUTY_POINT)
        pen, stretch = sheet.about(self.describe(setting)), self._stretch(q0)
        if r == 1:
            each = pen.solved("q", curves.curve_head, q0, *stretch)
        else:
            each = pen.solved("q", curves.head_at_speed, r, r * q0, *stretch)
        flow = each
        if setting.running > 1:
            flow = pen.apply(curves.parallel_pump_flow, setting.running, each)
        if not math.isclose(shortfall(q0), 0, abs_tol=1e-4):
            pen.warn(
                _(
                    "The duty point falls on a step of a check valve’s table, so that its head "
                    "differs a little from the pump’s. Prefer the maker’s ζ."
                )
            )
        runs = (self.circuit.carry if in_detail else self._carry_briefly)(sheet, flow, each)
        return self._point(pen, setting, q0, each, flow, runs)

    def regulated(
        self, sheet: Recorder, running: int, level: Level, flow: float
    ) -> DutyPoint | None:
        """The point at which these pumps give a flow; `None` if no speed up to full does."""
        q = flow / running
        needed = self.system_head(Scratch(), Setting(running, level), q)

        # Points of equal affinity lie on a parabola through the origin.
        def above_curve(q0: float) -> float:
            return needed * q0**2 - self._head_at(q0) * q**2

        first, last = max(self.heads[0][0], q), self.heads[-1][0]
        if min(needed, q) <= 0 or first > last:
            return None
        # The tolerance keeps a flow that full speed gives exactly.
        if above_curve(first) > 1e-9 * q**2 or above_curve(last) < 0:
            return None
        q0 = solve_rising(above_curve, 0, first, last, _NO_DUTY_POINT)
        pen = sheet.about(self.describe(Setting(running, level, q / q0)))
        each = flow if running == 1 else pen.apply(equal_share, flow, running)
        r = pen.solved("r", curves.head_at_speed, q / q0, each, *self._stretch(q0))
        runs = self._carry_briefly(sheet, flow, each)
        return self._point(pen, Setting(running, level, r), q0, each, flow, runs)

    def _carry_briefly(self, sheet: Recorder, flow: float, each: float) -> Carried:
        """Records no steps, but still tells of a formula or table used out of its range."""
        trial = Recorder()
        self.circuit.carry(trial, flow, each)
        for notice in trial.pages.warnings:
            sheet.about(notice.subject).warn(notice.message)
        return self.circuit.carry(Scratch(), flow, each)

    def _stretch(self, q0: float) -> curves.Stretch:
        stretch = curves.stretch_at(self.heads, q0)
        assert stretch
        return stretch

    def _head_at(self, q0: float) -> float:
        return curves.curve_head(q0, *self._stretch(q0))

    def _point(
        self, pen: Recorder, setting: Setting, q0: float, each: float, flow: float, runs: Carried
    ) -> DutyPoint:
        losses = pen.apply(total_loss, [carried.total for _part, carried in runs])
        head = pen.apply(pump_head, setting.level.lift, losses)
        efficiency = self._efficiency(pen, setting, q0, each)
        if not efficiency or not each:
            pen.warn(_("The maker gives no efficiency at this flow: the power is not computed."))
            return DutyPoint(setting, each, flow, head, runs, None)
        weight = (NOMINAL_DENSITY, self.circuit.water.gravity)
        power = pump_power = pen.apply(absorbed_power, *weight, each, head, efficiency)
        if setting.running > 1:
            power = pen.apply(curves.parallel_pump_power, setting.running, pump_power)
        energy = pen.apply(curves.pumping_energy, power, flow)
        consumption = Consumption(efficiency, pump_power, power, energy)
        return DutyPoint(setting, each, flow, head, runs, consumption)

    def _efficiency(self, pen: Recorder, setting: Setting, q0: float, each: float) -> float | None:
        points = curves.curve_points(self.pump, "efficiency")
        if not points:
            return self.efficiency
        if not (stretch := curves.stretch_at(points, q0)):
            return None
        at = each if setting.speed == 1 else pen.apply(curves.full_speed_flow, each, setting.speed)
        return pen.apply(curves.curve_efficiency, at, *stretch)


def count_of(pumps: int) -> Message:
    return _("1 pump") if pumps == 1 else _("{count} pumps", count=pumps)
