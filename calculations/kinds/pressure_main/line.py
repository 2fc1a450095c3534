"""The flow and the piezometric line of a main in one scenario."""

import math
from dataclasses import dataclass
from functools import cached_property

from calculations.design.flows import Scenario
from calculations.design.pipe_runs import PipeRun
from calculations.design.works import Works
from calculations.hydraulics import mains
from calculations.hydraulics.balance import pipe_velocity, total_loss
from calculations.hydraulics.pipes import IMPOSSIBLE_VELOCITY, carry, head_loss
from calculations.hydraulics.water import Water
from calculations.kinds.common.field_values import value_of
from calculations.kinds.pressure_main.inputs import PressureMainInputs
from calculations.kinds.pressure_main.spots import Reach, Spot
from calculations.sheet.errors import refusal, within
from calculations.sheet.recorder import Recorder
from calculations.sheet.roots import solve_rising
from calculations.sheet.sources import Source
from calculations.sheet.text import FINE_FLOW, METRES, _

WHOLE_MAIN = _("Whole main")


@dataclass(frozen=True)
class Case:
    """What is given in one scenario. The unknown is `None`."""

    scenario: Scenario
    runs: list[PipeRun]
    flow: float | None
    upstream: float | None
    downstream: float
    static: float | None


@dataclass(frozen=True)
class Line:
    scenario: Scenario
    flow: float
    upstream: float
    downstream: float
    static: float
    reaches: list[Reach]
    losses: float
    residual: float

    @cached_property
    def spots(self) -> list[Spot]:
        return [spot for reach in self.reaches for spot in reach.spots()]


def case_of(inputs: PressureMainInputs, works: Works, scenario: Scenario) -> Case:
    def level(field: str) -> float | None:
        return None if getattr(inputs, field) is None else value_of(inputs, field, works, scenario)

    runs = [works.pipe_run(stretch.run_in(scenario.id)) for stretch in inputs.stretches]
    if not any(run.length for run in runs):
        raise refusal(_("The main has no length."), "stretches")
    with within("flow"):
        flow = works.flow(inputs.flow, scenario) if inputs.flow else None
    downstream = value_of(inputs, "downstream_level", works, scenario)
    return Case(scenario, runs, flow, level("upstream_level"), downstream, level("static_level"))


def solve_line(sheet: Recorder, inputs: PressureMainInputs, case: Case, water: Water) -> Line:
    pen, kept = sheet.about(WHOLE_MAIN), inputs.least_residual_head
    flow = capacity(pen, case, kept, water) if case.flow is None else case.flow
    carried = []
    for index, run in enumerate(case.runs):
        with within("stretches", index):
            carried.append(carry(sheet, run, flow, water))
    totals = [each.total for each in carried]
    losses = pen.apply(total_loss, totals) if len(totals) > 1 else totals[0]
    upstream = case.upstream
    if upstream is None:
        upstream = pen.apply(mains.main_level_needed, case.downstream, kept, losses)
    residual = pen.apply(mains.main_residual_head, upstream, losses, case.downstream)
    reaches, chainage, level = [], 0.0, upstream
    for each in carried:
        end = pen.on(each.run.heading).apply(mains.level_after_run, level, each.total)
        reaches.append(Reach(each, chainage, level, end))
        chainage, level = chainage + each.run.length, end
    static = _static_level(inputs, case, upstream)
    return Line(case.scenario, flow, upstream, case.downstream, static, reaches, losses, residual)


def capacity(sheet: Recorder, case: Case, kept: float, water: Water) -> float:
    """The flow that leaves a residual head of `kept`."""

    def lost(flow: float) -> float:
        return sum(head_loss(run, flow, water) for run in case.runs)

    assert case.upstream is not None
    name = case.scenario.name
    available = sheet.apply(mains.main_available_head, case.upstream, case.downstream, kept)
    if available <= 0:
        message = _(
            "In the scenario “{name}” nothing flows: the upstream level must be above {level}, "
            "the downstream level plus the residual head to keep."
        )
        raise refusal(
            message.fill(name=name, level=METRES(case.downstream + kept)), "upstream_level"
        )
    segments = (segment for run in case.runs for segment in run.segments)
    most = IMPOSSIBLE_VELOCITY / max(pipe_velocity(s.flow_share, s.diameter) for s in segments)
    too_fast = _("The losses cannot use up this head at any possible velocity. Check the levels.")
    with within("upstream_level"):
        flow = solve_rising(lost, available, 0, most, too_fast)
    # A check valve loses a finite head at the least flow, so the losses may jump past the target.
    if not math.isclose(lost(flow), available, rel_tol=1e-6, abs_tol=1e-9):
        message = _(
            "In the scenario “{name}” no steady flow loses {head}: a check valve barely opens."
        )
        raise refusal(message.fill(name=name, head=METRES(available)), "upstream_level")
    entry = _("Flow that loses {head}, scenario “{name}”", head=METRES(available), name=name)
    return sheet.look_up(mains.CAPACITY, entry, "Q", FINE_FLOW(flow), Source(place=_("iteration")))


def _static_level(inputs: PressureMainInputs, case: Case, upstream: float) -> float:
    """A gravity main is shut at its end. A pumped one stands on its check valve, and stays full."""
    levels = [case.downstream] if case.static is None else [case.downstream, case.static]
    if inputs.service == "gravity":
        return max(upstream, *levels)
    return max(levels + [point.axis for run in case.runs for point in run.profile])
