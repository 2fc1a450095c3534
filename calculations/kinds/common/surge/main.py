"""A main in steady flow, as a manoeuvre finds it."""

from dataclasses import dataclass
from itertools import accumulate

import numpy as np
from numpy.typing import ArrayLike, NDArray

from calculations.design.flows import Scenario
from calculations.design.pipe_runs import PipeRun
from calculations.design.segments import Segment
from calculations.design.works import Works
from calculations.hydraulics import surge
from calculations.hydraulics.pipes import Allowance, RunFlow, carry
from calculations.hydraulics.water import Water
from calculations.kinds.common.field_values import value_of
from calculations.kinds.common.surge.inputs import MainInputs
from calculations.sheet.errors import refusal, within
from calculations.sheet.layouts import Line
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import FINE_FLOW, METRES, Digits, _, as_given

Array = NDArray[np.float64]

SECONDS = Digits("s", 1, significant=3)
CUBIC_METRES = Digits("m³", 2, significant=3)

_SHORTEST = 1.0


@dataclass(frozen=True)
class Stretch:
    """A segment that has a length. `loss` includes its fittings and those of no length nearby."""

    segment: Segment
    start: float
    velocity: float
    loss: float

    @property
    def end(self) -> float:
        return self.start + self.segment.length


@dataclass(frozen=True)
class Main:
    run: PipeRun
    scenario: Scenario
    gravity: float
    flow: float
    stretches: list[Stretch]
    losses: float
    static_head: float
    suction_level: float
    delivery_level: float

    @property
    def joints(self) -> Array:
        return np.array([0, *(each.end for each in self.stretches)], dtype=float)

    @property
    def start_axis(self) -> float:
        return float(self.axis(0))

    def axis(self, chainages: ArrayLike) -> Array:
        """With no profile, the main is taken to start at the water level upstream."""
        points = [(each.chainage, each.axis) for each in self.run.profile]
        known, levels = np.transpose(points or [(0, self.suction_level)])
        return np.asarray(np.interp(np.asarray(chainages), known, levels))

    def steady_levels(self, chainages: Array) -> Array:
        """The piezometric line that ends at the level of delivery."""
        lost = np.append(0, np.cumsum([each.loss for each in self.stretches]))
        levels: Array = self.delivery_level + self.losses - lost
        return np.asarray(np.interp(chainages, self.joints, levels))

    def section(self, sheet: Recorder) -> float:
        """Of the single pipe with the same inertia."""
        if len(self.stretches) == 1:
            return sheet.apply(surge.section_of_main, self.stretches[0].segment.diameter)
        inertances = [
            sheet.on(segment.designation).apply(surge.inertance, segment.length, segment.diameter)
            for segment in (each.segment for each in self.stretches)
        ]
        return sheet.apply(surge.equivalent_section, self.run.length, inertances)

    def velocity(self, sheet: Recorder, section: float | None = None) -> float:
        """In the single pipe with the same inertia."""
        if len(self.stretches) == 1:
            return self.stretches[0].velocity
        return sheet.apply(surge.equivalent_velocity, self.flow, section or self.section(sheet))

    @property
    def lines(self) -> list[Line]:
        return [
            (_("Steady flow"), FINE_FLOW(self.flow)),
            (_("Length"), as_given(self.run.length, "m")),
            (_("Static lift"), METRES(self.static_head)),
            (_("Losses in the main"), METRES(self.losses)),
        ]


def steady_main(
    inputs: MainInputs, works: Works, sheet: Recorder, scenario: Scenario, water: Water
) -> Main:
    run = works.pipe_run(inputs.pipe_run)
    if run.length < _SHORTEST:
        raise refusal(_("“{run}” is too short for unsteady flow.", run=run.heading), "pipe_run")
    if any(segment.flow_share != 1 for segment in run.segments):
        message = _("Unsteady flow needs a main with no junctions: every share of flow at 100%.")
        raise refusal(message, "pipe_run")
    if run.profile and inputs.suction_level is None:
        raise refusal(_("The main has a profile: give this level too."), "suction_level")

    flow, lift = (value_of(inputs, field, works, scenario) for field in ("flow", "static_head"))
    has_level = inputs.suction_level is not None
    suction = value_of(inputs, "suction_level", works, scenario) if has_level else 0.0
    with within("flow"):
        carried = carry(sheet, run, flow, water)
    delivery = sheet.about(run.heading).apply(surge.level_of_delivery, suction, lift)
    stretches = _stretches(carried)
    return Main(
        run, scenario, water.gravity, flow, stretches, carried.total, lift, suction, delivery
    )


def _stretches(carried: RunFlow) -> list[Stretch]:
    run = carried.run
    heads = [each for each in carried.losses if not isinstance(each, Allowance)]
    pipes: list[tuple[Segment, float]] = []
    losses = [0.0] * sum(segment.length > 0 for segment in run.segments)
    for segment, velocity in zip(run.segments, carried.velocities, strict=True):
        if segment.length:
            pipes.append((segment, velocity))
        own = sum(each.head for each in heads if each.segment is segment)
        losses[max(len(pipes) - 1, 0)] += own * run.sludge_factor
    starts = accumulate((segment.length for segment, _velocity in pipes), initial=0.0)
    return [
        Stretch(segment, start, velocity, loss)
        for (segment, velocity), start, loss in zip(pipes, starts, losses, strict=False)
    ]
