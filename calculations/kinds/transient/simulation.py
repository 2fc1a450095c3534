"""Lays the grid, decides how long to run, and runs it."""

import math
from dataclasses import dataclass

import numpy as np

from calculations.design.works import Works
from calculations.hydraulics.characteristics import Conduit, History, Mesh, fitted_mesh, simulate
from calculations.hydraulics.main_ends import PumpSet, Vessel
from calculations.kinds.common.field_values import value_of
from calculations.kinds.common.surge.envelope import Envelope
from calculations.kinds.common.surge.main import SECONDS, Array, Main
from calculations.kinds.common.surge.vessels import absolute_head_at_rest
from calculations.kinds.common.surge.waves import Waves, waves_of
from calculations.kinds.transient.ends import Ends, ends_of
from calculations.kinds.transient.inputs import TransientInputs
from calculations.sheet.errors import refusal, within
from calculations.sheet.recorder import Recorder, Scratch
from calculations.sheet.text import _, as_given

# Shorter than this, a segment would have a celerity of nothing on any grid.
_SHORTEST_SEGMENT = 0.01


@dataclass(frozen=True)
class Cushion:
    """A vessel's figures in one scenario. `head` is the absolute one at rest."""

    air_at_rest: float
    volume: float
    throttle_loss: float
    exponent: float
    head: float

    def period(self, main: Main) -> float:
        """Of small oscillations."""
        inertia = main.run.length / (main.gravity * main.section(Scratch()))
        return 2 * math.pi * math.sqrt(inertia * self.air_at_rest / (self.exponent * self.head))

    def vessel(self, main: Main, ends: Ends, time_step: float) -> Vessel:
        vacuum = main.delivery_level - self.head
        steady_air = self.air_at_rest * (self.head / (ends.level - vacuum)) ** (1 / self.exponent)
        return Vessel(
            pumps=ends.start,
            vacuum_level=vacuum,
            constant=self.head * self.air_at_rest**self.exponent,
            exponent=self.exponent,
            resistance=self.throttle_loss / main.flow**2,
            time_step=time_step,
            volumes=[steady_air],
        )


@dataclass(frozen=True)
class Simulation:
    """`air` is the history of the air's volume, and is empty with no vessel."""

    main: Main
    waves: Waves
    ends: Ends
    cushion: Cushion | None
    mesh: Mesh
    history: History
    air: Array

    def envelope(self, until_step: int | None = None) -> Envelope:
        levels = self.history.levels[: None if until_step is None else until_step + 1]
        return Envelope(self.main, self.mesh.chainages, levels[0], levels.max(0), levels.min(0))


def run(inputs: TransientInputs, works: Works, sheet: Recorder, main: Main) -> Simulation:
    if not main.run.profile:
        message = _("A transient needs the longitudinal profile of “{run}”: two points will do.")
        raise refusal(message.fill(run=main.run.heading), "pipe_run")
    waves = waves_of(main, inputs.wave, sheet)
    ends = ends_of(inputs, works, sheet, main)
    cushion = _cushion(inputs, works, sheet, main)
    duration = inputs.duration or _long_enough(inputs, main, waves, ends, cushion)
    mesh = fitted_mesh(_conduits(main, waves), inputs.reaches, duration)
    if inputs.duration and duration > mesh.longest_duration:
        message = _("On this grid at most {time} can be simulated. Ask for less, or fewer reaches.")
        raise refusal(message.fill(time=SECONDS(mesh.longest_duration)), "duration")
    steps = max(1, round(min(duration, mesh.longest_duration) / mesh.time_step))
    vessel = cushion.vessel(main, ends, mesh.time_step) if cushion else None
    both = vessel or ends.start, ends.end
    history = simulate(mesh, steps, ends.level, main.flow, both, main.gravity)
    if not np.isfinite(history.levels).all():
        raise refusal(_("The transient cannot be computed for these values."))
    air = np.array(vessel.volumes if vessel else [])
    return Simulation(main, waves, ends, cushion, mesh, history, air)


def _conduits(main: Main, waves: Waves) -> list[Conduit]:
    if any(each.segment.length < _SHORTEST_SEGMENT for each in main.stretches):
        message = _("A segment is shorter than {length}: give it no length, as a fitting.")
        raise refusal(message.fill(length=as_given(_SHORTEST_SEGMENT, "cm")), "pipe_run")
    return [
        Conduit(each.segment.length, main.flow / each.velocity, a, each.loss / main.flow**2)
        for each, a in zip(main.stretches, waves.celerities, strict=True)
    ]


def _cushion(inputs: TransientInputs, works: Works, sheet: Recorder, main: Main) -> Cushion | None:
    if not (vessel := inputs.vessel):
        return None
    with within("vessel"):
        air, volume, throttle = (
            value_of(vessel, field, works, main.scenario)
            for field in ("air_volume", "volume", "throttle_loss")
        )
    head = absolute_head_at_rest(sheet, main, inputs.air_pressure)
    return Cushion(air, volume, throttle, vessel.exponent, head)


def _long_enough(
    inputs: TransientInputs, main: Main, waves: Waves, ends: Ends, cushion: Cushion | None
) -> float:
    """The time in which the flow stops, and then a few oscillations."""
    after = 6 * waves.phase + (2 * cushion.period(main) if cushion else 0)
    if not inputs.is_trip:
        return (inputs.closing_time or 0) + after
    if not isinstance(ends.start, PumpSet):
        return after
    momentum = sum(each.segment.length * each.velocity for each in main.stretches)
    coasting = momentum / (main.gravity * max(main.static_head, 1))
    return 3 * ends.start.halving_time + coasting + after
