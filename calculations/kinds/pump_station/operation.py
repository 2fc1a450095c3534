"""All the ways in which a station runs in one scenario."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from calculations.design.flows import Scenario
from calculations.design.works import Works
from calculations.hydraulics.pipes import IMPOSSIBLE_VELOCITY
from calculations.hydraulics.pump_curves import least_full_flow, system_resistance
from calculations.hydraulics.pumps import static_lift
from calculations.kinds.common.field_values import value_of
from calculations.kinds.pump_station.duty import DutyPoint, Level, Setting, Station
from calculations.kinds.pump_station.inputs import PumpStationInputs
from calculations.sheet.errors import refusal, within
from calculations.sheet.recorder import Recorder, Scratch
from calculations.sheet.roots import solve_rising
from calculations.sheet.text import FLOW, Message, _, as_given

_FREQUENCY_STEP = 5
_MOST_SPEEDS = 4


@dataclass(frozen=True)
class Operation:
    """A setting whose duty point is off the maker's curve has `None`."""

    scenario: Scenario
    design_flow: float
    duty_pumps: int
    delivery: float
    low: Level
    high: Level
    speeds: list[float]
    points: Mapping[Setting, DutyPoint | None]
    full_main: Mapping[Level, float]

    @property
    def found(self) -> list[DutyPoint]:
        return [point for point in self.points.values() if point]

    @property
    def capacity(self) -> DutyPoint | None:
        """What the duty pumps give at any level."""
        return self.points[Setting(self.duty_pumps, self.low)]

    def slowest(self, level: Level) -> DutyPoint | None:
        return self.points[Setting(1, level, self.speeds[-1])]


def operate(
    sheet: Recorder, inputs: PumpStationInputs, works: Works, scenario: Scenario, station: Station
) -> Operation:
    def level(name: Message, suction: float) -> Level:
        lift = sheet.about(_("Pumps")).on(name).apply(static_lift, delivery, suction)
        return Level(name, suction, lift)

    with within("flow"):
        flow = works.flow(inputs.flow, scenario)
    pumps = int(value_of(inputs, "pumps", works, scenario))
    delivery = value_of(inputs, "delivery_level", works, scenario)
    lowest = value_of(inputs, "lowest_level", works, scenario)
    highest = value_of(inputs, "highest_level", works, scenario)
    if highest < lowest:
        raise refusal(_("The highest level cannot be below the lowest."), "highest_level")
    low = level(_("lowest level"), lowest)
    high = level(_("highest level"), highest) if highest > lowest else low
    levels, speeds = [low] if high is low else [low, high], _speeds(inputs, station)
    settings = [Setting(n, each) for n in range(1, pumps + 1) for each in levels]
    settings += [Setting(1, each, speed) for speed in speeds[1:] for each in levels]
    points = {
        each: station.duty_point(sheet, each, in_detail=each == Setting(pumps, low))
        for each in settings
    }
    falling = [each for each in levels if each.lift < 0 and station.circuit.runs]
    full_main = {each: _least_full_flow(sheet, station, each, delivery) for each in falling}
    return Operation(scenario, flow, pumps, delivery, low, high, speeds, points, full_main)


def regulate(
    sheet: Recorder, station: Station, operation: Operation, flow: float
) -> DutyPoint | None:
    """The point at which the fewest pumps lift a flow from the lowest level."""
    counts = range(1, operation.duty_pumps + 1)
    trials = (station.regulated(sheet, n, operation.low, flow) for n in counts)
    return next(filter(None, trials), None)


def unreachable(flow: float) -> Message:
    return _(
        "No speed up to full speed gives {flow} within the maker’s curve, which is not prolonged.",
        flow=FLOW(flow),
    )


def _speeds(inputs: PumpStationInputs, station: Station) -> list[float]:
    """Full speed, then a few round frequencies down to the lowest."""
    if inputs.drive == "fixed":
        return [1]
    full, lowest = station.pump.frequency, inputs.lowest_frequency
    if lowest >= full:
        message = _("It must be below the frequency of the maker’s curve, {frequency}.")
        raise refusal(message.fill(frequency=as_given(full, "Hz")), "lowest_frequency")
    step = _FREQUENCY_STEP * math.ceil((full - lowest) / (_FREQUENCY_STEP * _MOST_SPEEDS))
    between = [full - step * index for index in range(_MOST_SPEEDS)]
    return [each / full for each in between if each > lowest] + [lowest / full]


def _least_full_flow(sheet: Recorder, station: Station, level: Level, delivery: float) -> float:
    def head(flow: float) -> float:
        return station.system_head(Scratch(), Setting(1, level), flow)

    bore = min(each.diameter for _part, run in station.circuit.runs for each in run.segments)
    with within("delivery_level"):
        flow = solve_rising(
            head,
            0,
            0,
            IMPOSSIBLE_VELOCITY * math.pi * bore**2 / 4,
            _("The delivery is so far below the suction that no flow keeps the main full."),
        )
    pen = sheet.about(_("Least flow that keeps the main full")).on(level.name)
    resistance = pen.apply(system_resistance, sum(station.circuit.losses(flow, flow)), flow)
    return pen.apply(least_full_flow, level.suction, delivery, resistance)
