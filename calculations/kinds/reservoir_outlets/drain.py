"""The gravity drain, in uniform flow, for the larger of the overflow and the bottom outlets."""

from dataclasses import dataclass, replace

from calculations.design.works import Works
from calculations.hydraulics import free_surface
from calculations.hydraulics import tank_outlets as outlets
from calculations.hydraulics.cross_sections import Circle
from calculations.kinds.common.sizing import smallest_passing
from calculations.kinds.gravity_pipe.findings import advise_size
from calculations.kinds.gravity_pipe.shapes import CataloguePipe, PipeToSize
from calculations.kinds.gravity_pipe.verification import (
    FASTER_WHEN_SMOOTH,
    Conduit,
    wall_coefficient,
)
from calculations.kinds.reservoir_outlets.inputs import Drain
from calculations.kinds.reservoir_outlets.tank import Tank
from calculations.sheet.layouts import Line, level_row, outcome, parameter_table
from calculations.sheet.recorder import Recorder, Scratch
from calculations.sheet.sources import LG007
from calculations.sheet.text import FINE_FLOW, HEAD, METRES, PERCENT, VELOCITY, Message, _, as_given
from calculations.tables import free_surface as limits
from calculations.tables.catalogue import PipeType

_BY_GRAVITY = LG007.section("9.2.2")


@dataclass(frozen=True)
class _Stream:
    depth: float
    filling: float
    velocity: float


def design_flow(sheet: Recorder, tank: Tank, each: float, together: int) -> float:
    sheet.explain(outlets.DRAIN)
    drained = each if together == 1 else sheet.apply(outlets.open_outlets_flow, together, each)
    flow = FINE_FLOW(max(drained, tank.inflow))
    sheet.publish("drain_flow", _("Design flow of the drain"), flow, headline=True)
    emptying = _("The drain must carry {flow}, since emptying gives more than the overflow.")
    spilling = _("The drain must carry {flow}, since the overflow gives more than emptying.")
    sheet.conclude((emptying if drained >= tank.inflow else spilling).fill(flow=flow))
    return max(drained, tank.inflow)


def verify(sheet: Recorder, drain: Drain, works: Works, flow: float, outlet_level: float) -> None:
    conduit = _conduit(sheet, drain, works, flow, outlet_level)
    lines: list[Line] = [
        (_("Cross-section"), conduit.name),
        *([(_("Bore"), as_given(conduit.pipe.bore, "mm"))] if conduit.pipe else []),
        (_("Slope of the bed"), as_given(conduit.slope, "%")),
        (_("Roughness coefficient Ks"), as_given(conduit.strickler, "m⅓/s")),
        outcome(_("Design flow of the drain"), FINE_FLOW(flow)),
    ]
    if isinstance(conduit.section, Circle):
        sheet.publish("drain_bore", _("Bore of the drain"), as_given(conduit.section.width, "mm"))
    if stream := _carry(sheet, drain, conduit, flow):
        filling, velocity = PERCENT(stream.filling), VELOCITY(stream.velocity)
        sheet.publish("drain_filling", _("Degree of filling"), filling)
        sheet.publish("drain_velocity", _("Velocity"), velocity)
        sentence = _("{conduit} carries it {filling} full, at {velocity}.", conduit=conduit.name)
        sheet.conclude(sentence.fill(filling=filling, velocity=velocity))
        _warn_of_faster_flow(sheet, drain, conduit, flow, stream)
        levels = _check_levels(sheet, drain, stream.depth, outlet_level)
        lines += [
            (_("Depth of flow"), HEAD(stream.depth)),
            outcome(_("Degree of filling"), filling),
            outcome(_("Velocity"), velocity),
            *(level_row(label, works.conventions.level_unit, level) for label, level in levels),
        ]
    else:
        sheet.conclude(_("{conduit} cannot carry it with a free surface.", conduit=conduit.name))
    if flow > conduit.flow_at(limit := limits.SYSTEMS[drain.system].filling):
        advise_size(sheet, conduit, flow, limit)
    sheet.tabulate(parameter_table(_("Drain to the receiving water"), lines))


def _conduit(
    sheet: Recorder, drain: Drain, works: Works, flow: float, outlet_level: float
) -> Conduit:
    shape, strickler = drain.section, wall_coefficient(sheet, drain.as_gravity_pipe)

    def made_of(pipe: PipeType) -> Conduit:
        return Conduit(pipe.name, Circle(pipe.bore), strickler, drain.slope, pipe)

    def try_out(trial: Recorder, pipe: PipeType) -> None:
        if stream := _carry(trial, drain, made_of(pipe), flow):
            _check_levels(trial, drain, stream.depth, outlet_level)

    if isinstance(shape, CataloguePipe):
        return made_of(works.pipe_type(shape.pipe))
    if not isinstance(shape, PipeToSize):
        return Conduit(shape.designation, shape.geometry, strickler, drain.slope)
    pipes = shape.pipes(works)
    chosen, table = smallest_passing(pipes, try_out)
    sheet.tabulate(table)
    if not chosen:
        limit = limits.SYSTEMS[drain.system].filling
        chosen = next((pipe for pipe in pipes if made_of(pipe).flow_at(limit) >= flow), pipes[-1])
        message = _("No pipe of the series passes all the checks: the figures are for {pipe}.")
        sheet.conclude(message.fill(pipe=chosen.name))
    return made_of(chosen)


def _carry(sheet: Recorder, drain: Drain, conduit: Conduit, flow: float) -> _Stream | None:
    section, K, i, system = (
        conduit.section,
        conduit.strickler,
        conduit.slope,
        limits.SYSTEMS[drain.system],
    )
    allowed, _area = conduit.record_flow_at(sheet.on(_("Filling limit")), system.filling)
    title = _("Capacity of the drain")
    sheet.check(title, FINE_FLOW(allowed), "minimum", flow, LG007.section("9.3"))
    y = free_surface.normal_depth(section, K, i, flow)
    if y is None:
        return None
    A, R = conduit.record_wetted(sheet, y)
    y = sheet.solved("y", free_surface.strickler_flow, K, A, R, i, y)
    filling = sheet.apply(free_surface.filling_degree, y, section.height)
    V = sheet.apply(free_surface.section_velocity, flow, A)
    sheet.check(_("Degree of filling"), PERCENT(filling), "maximum", system.filling, system.source)
    sheet.check(_("Highest velocity"), VELOCITY(V), "maximum", _highest(drain), limits.SEWER_LIMITS)
    return _Stream(y, filling, V)


def _highest(drain: Drain) -> float:
    return limits.UNLINED_VELOCITY if drain.lining == "unlined" else limits.STORM_VELOCITY


def _warn_of_faster_flow(
    sheet: Recorder, drain: Drain, conduit: Conduit, flow: float, stream: _Stream
) -> None:
    smooth = drain.as_gravity_pipe.model_copy(update={"condition": "best"})
    faster = _carry(
        Scratch(), drain, replace(conduit, strickler=wall_coefficient(Scratch(), smooth)), flow
    )
    if faster and stream.velocity <= _highest(drain) < faster.velocity:
        speeds = {"velocity": VELOCITY(faster.velocity), "limit": VELOCITY(_highest(drain))}
        sheet.warn(FASTER_WHEN_SMOOTH.fill(flow=FINE_FLOW(flow), **speeds))


def _check_levels(
    sheet: Recorder, drain: Drain, depth: float, outlet_level: float
) -> list[tuple[Message, float]]:
    if drain.receiving_level is None:
        sheet.assume(_("The receiving water is taken to stay below the end of the drain."))
    if drain.start_invert is None:
        sheet.assume(_("The water in the drain is taken to stay below the bottom outlet."))
        return []
    start = sheet.apply(free_surface.surface_level, drain.start_invert, depth)
    title = _("Water in the drain, against the bottom outlet")
    sheet.check(title, METRES(start), "maximum", outlet_level, _BY_GRAVITY)
    levels = [(_("Invert at the inlet"), drain.start_invert), (_("Water level upstream"), start)]
    if drain.length:
        fall = sheet.apply(free_surface.bed_fall, drain.slope, drain.length)
        invert = sheet.apply(free_surface.invert_downstream, drain.start_invert, fall)
        end = sheet.apply(free_surface.surface_level, invert, depth)
        levels += [(_("Invert at the outlet"), invert), (_("Water level downstream"), end)]
        if drain.receiving_level is not None:
            title = _("Water in the drain, against the receiving water")
            sheet.check(title, METRES(end), "minimum", drain.receiving_level, _BY_GRAVITY)
    return levels
