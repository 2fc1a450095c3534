"""The channel around the crest: what holds its depth downstream, and how the flow arrives."""

from dataclasses import dataclass
from math import inf
from typing import Protocol

from calculations.design.flows import Scenario
from calculations.design.works import Works
from calculations.hydraulics import free_surface, side_weirs
from calculations.hydraulics.cross_sections import Circle, Rectangle
from calculations.hydraulics.sewer_overflows import Throttle
from calculations.hydraulics.side_profiles import (
    RUNS_FULL,
    TOO_SHORT,
    Profile,
    SideWeir,
    open_channel,
)
from calculations.kinds.common.field_values import value_of
from calculations.kinds.common.spill.outlet import throttle_of
from calculations.kinds.gravity_pipe.shapes import CataloguePipe
from calculations.kinds.gravity_pipe.verification import Conduit, wall_coefficient
from calculations.kinds.side_weir.inputs import SideWeirInputs
from calculations.sheet.errors import refusal
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import DESIGNER
from calculations.sheet.text import COEFFICIENT, Text, _


class Control(Protocol):
    """The relation between flow and depth downstream of the crest."""

    def depth_for(self, flow: float) -> float: ...

    def flow(self, depth: float) -> float: ...


@dataclass(frozen=True)
class KnownDepth:
    depth: float

    def depth_for(self, flow: float) -> float:
        return self.depth

    def flow(self, depth: float) -> float:
        return inf if depth >= self.depth else 0.0


@dataclass(frozen=True)
class UniformDepth:
    conduit: Conduit

    def depth_for(self, flow: float) -> float:
        bed = self.conduit
        depth = free_surface.normal_depth(bed.section, bed.strickler, bed.slope, flow)
        if depth is None:
            raise refusal(RUNS_FULL)
        return depth

    def flow(self, depth: float) -> float:
        bed = self.conduit
        return free_surface.uniform_flow(bed.section, bed.strickler, bed.slope, depth)


@dataclass(frozen=True)
class Channel:
    """`height` is that of the real walls or crown. With no `rating`, the depth is known."""

    name: Text
    height: float
    weir: SideWeir
    bed: UniformDepth | None
    rating: Throttle | UniformDepth | None

    def control(self, inputs: SideWeirInputs, works: Works, scenario: Scenario) -> Control:
        return self.rating or KnownDepth(value_of(inputs, "downstream_depth", works, scenario))

    def record_flow(self, sheet: Recorder, depth: float) -> float | None:
        """What passes downstream at this depth, where a rating tells."""
        if isinstance(self.rating, Throttle):
            return self.rating.flow(depth, sheet.apply)
        if self.rating is None or not depth:
            return None
        conduit = self.rating.conduit
        A, R = conduit.record_wetted(sheet, depth)
        K, i = conduit.strickler, conduit.slope
        return sheet.apply(free_surface.strickler_flow, K, A, R, i, depth)


def channel_of(
    sheet: Recorder, inputs: SideWeirInputs, works: Works, first_flush: float | None
) -> Channel:
    shape, g, mu = inputs.section, works.conventions.gravity, inputs.coefficient
    name: Text
    real: Circle | Rectangle
    if isinstance(shape, CataloguePipe):
        pipe = works.pipe_type(shape.pipe)
        name, real = pipe.name, Circle(pipe.bore)
    else:
        name, real = shape.designation, shape.geometry
    if inputs.crest_height >= real.peak_filling * real.height:
        raise refusal(_("The crest must be lower than the top of the channel."), "crest_height")
    section = real if isinstance(real, Circle) else open_channel(real.width)
    if mu is not None:
        mu = sheet.look_up(side_weirs.METHOD, inputs.noun, "μ", COEFFICIENT(mu), DESIGNER)
    weir = SideWeir(section, inputs.crest_height, inputs.sides, mu, g)
    if inputs.given == "length" and (inputs.length or 0) < weir.shortest:
        raise refusal(TOO_SHORT, "length")
    bed = None
    if inputs.bed:
        strickler = wall_coefficient(sheet, inputs.bed.as_storm_sewer(shape))
        bed = UniformDepth(Conduit(name, section, strickler, inputs.bed.slope))
    rating: Throttle | UniformDepth | None = bed if inputs.control == "uniform" else None
    if inputs.control == "opening":
        assert inputs.outlet
        rating = throttle_of(sheet, inputs.outlet, inputs.crest_height, first_flush, g)
    return Channel(name, real.height, weir, bed, rating)


def watch_the_approach(sheet: Recorder, channel: Channel, profile: Profile) -> None:
    """A fast stream is slowed by a jump, which must stand upstream of the crest."""
    weir, inflow = channel.weir, profile.inflow
    if channel.bed is None:
        sheet.during(None).assume(_("The flow arrives subcritical: no slope is given to check it."))
        return
    if inflow > channel.bed.flow(min(weir.ceiling, channel.height)):
        sheet.warn(_("At this slope the channel upstream cannot carry the inflow: it surcharges."))
        return
    depth = channel.bed.depth_for(inflow)
    froude = COEFFICIENT(weir.froude(inflow, depth))
    if froude.value <= 1:
        return
    if weir.momentum(inflow, depth) >= weir.momentum(inflow, profile.upstream):
        message = _(
            "The flow arrives supercritical (Fr = {froude}) and would sweep the hydraulic jump "
            "along the crest, where De Marchi’s method does not hold. Reduce the slope, or raise "
            "the crest."
        )
        raise refusal(message.fill(froude=froude), "bed", "slope")
    message = _(
        "The flow arrives supercritical (Fr = {froude}): a hydraulic jump forms upstream of the "
        "crest, and needs room there."
    )
    sheet.warn(message.fill(froude=froude))
