"""Records the flow in a reach: first what backs up from its outlet, then what runs down it."""

from dataclasses import dataclass, replace
from typing import Self

from calculations.design.works import Works
from calculations.hydraulics import free_surface, varied_flow
from calculations.hydraulics.cross_sections import Circle, CrossSection
from calculations.hydraulics.streams import Stream
from calculations.hydraulics.water_surface import SAME_DEPTH, Surface
from calculations.kinds.common.reach.inputs import Reach
from calculations.kinds.gravity_pipe.shapes import CataloguePipe
from calculations.kinds.gravity_pipe.verification import wall_coefficient
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import INTEGRATED
from calculations.sheet.text import DEPTH, METRES, Digits, Message, Text, _

_INLET, _OUTLET = _("At the inlet"), _("At the outlet")


@dataclass(frozen=True)
class Channel:
    reach: Reach
    name: Text
    section: CrossSection
    strickler: float
    slope: float
    gravity: float

    @classmethod
    def of(cls, sheet: Recorder, reach: Reach, works: Works) -> Self:
        name, section = shape_of(reach, works)
        ends = (reach.start_invert, reach.end_invert, reach.length)
        slope = sheet.apply(varied_flow.slope_between_inverts, *ends)
        strickler = wall_coefficient(sheet, reach)
        return cls(reach, name, section, strickler, slope, works.conventions.gravity)

    def carrying(self, flow: float) -> Stream:
        return Stream(self.section, flow, self.gravity, self.strickler, self.slope)

    def bed_at(self, chainage: float) -> float:
        return self.reach.start_invert - self.slope * chainage


def shape_of(reach: Reach, works: Works) -> tuple[Text, CrossSection]:
    if isinstance(reach.section, CataloguePipe):
        pipe = works.pipe_type(reach.section.pipe)
        return pipe.name, Circle(pipe.bore)
    return reach.section.designation, reach.section.geometry


@dataclass(frozen=True)
class Spot:
    """The flow at one section. Where a pipe runs full, depth and level are piezometric."""

    depth: float
    level: float
    velocity: float


@dataclass(frozen=True)
class BackedUp:
    """`entry` is the state that the water upstream must reach: subcritical, or critical."""

    channel: Channel
    surface: Surface
    is_uniform: bool
    critical: float
    normal: float | None
    control: float
    entry: Spot


@dataclass(frozen=True)
class RecordedJump:
    chainage: float
    before: Spot
    after: Spot
    loss: float


@dataclass(frozen=True)
class ReachFlow(BackedUp):
    start: Spot
    end: Spot
    jump: RecordedJump | None

    @property
    def spots(self) -> list[Spot]:
        """The ends of each curve, among which are the deepest and the fastest section."""
        return [self.start, *((self.jump.before, self.jump.after) if self.jump else ()), self.end]

    @property
    def deepest(self) -> Spot:
        return max(self.spots, key=lambda spot: spot.depth)

    @property
    def fastest(self) -> Spot:
        return max(self.spots, key=lambda spot: spot.velocity)

    def levels(self) -> list[tuple[float, float]]:
        """By chainage."""
        return [(x, self.channel.bed_at(x) + depth) for x, depth in self.surface.points()]


def back_up(
    sheet: Recorder, channel: Channel, flow: float, tailwater: float, *, uniform: bool = False
) -> BackedUp:
    """`tailwater` is a depth. With `uniform`, the flow is taken as such wherever it can be."""
    stream, length = channel.carrying(flow), channel.reach.length
    critical, normal = _critical_depth(sheet, stream), _normal_depth(sheet, stream)
    is_uniform = uniform and normal is not None and tailwater <= normal
    if normal is not None and is_uniform:
        surface = Surface.uniform(stream, length, normal)
        control = depth = max(normal, critical)
    else:
        control = max(tailwater, critical)
        surface = Surface.backed_up(stream, length, control)
        is_critical = surface.entry_depth == critical
        depth = critical if is_critical else _integrated(sheet, _INLET, surface.entry_depth)
    entry = _spot(sheet.on(_INLET), stream, channel.reach.start_invert, depth)
    return BackedUp(channel, surface, is_uniform, critical, normal, control, entry)


def tailwater_depth(sheet: Recorder, channel: Channel, level: float | None) -> float:
    if level is None or level <= channel.reach.end_invert:
        return 0.0
    return sheet.apply(varied_flow.depth_under_level, level, channel.reach.end_invert)


def run_down(sheet: Recorder, backed: BackedUp, jet: float | None = None) -> ReachFlow:
    """`jet` is the depth of a supercritical flow that enters."""
    surface, channel, stream = backed.surface, backed.channel, backed.surface.stream
    if not backed.is_uniform:
        surface = surface.entered_at(backed.critical if jet is None else jet)
    start, end_depth = backed.entry, backed.control
    if surface.fast:
        if backed.is_uniform:
            assert backed.normal
            jet = end_depth = backed.normal
        elif surface.leaves_fast:
            end_depth = _integrated(sheet, _OUTLET, surface.corners[-1])
        if jet is not None and jet < backed.critical:
            start = _spot(sheet.on(_INLET), stream, channel.reach.start_invert, jet)
    end = _spot(sheet.on(_OUTLET), stream, channel.reach.end_invert, end_depth)
    if not (backed.is_uniform or stream.is_still):
        _show_the_equation(sheet.on(_OUTLET), stream, end)
    settled = replace(backed, surface=surface)
    return ReachFlow(**vars(settled), start=start, end=end, jump=_jump(sheet, channel, surface))


def _integrated(sheet: Recorder, place: Message, depth: float) -> float:
    return sheet.look_up(varied_flow.CURVES, place, "y", DEPTH(depth), INTEGRATED)


def _critical_depth(sheet: Recorder, stream: Stream) -> float:
    if not (y := stream.critical_depth):
        return y
    pen = sheet.on(_("Critical state"))
    A, _perimeter = stream.section.wetted(y, pen.apply)
    B = stream.section.top_width(y, pen.apply)
    return pen.solved("y", free_surface.critical_state_flow, A, stream.gravity, B, y)


def _normal_depth(sheet: Recorder, stream: Stream) -> float | None:
    if (y := stream.normal_depth) is None:
        return None
    pen = sheet.on(_("Uniform flow"))
    A, R = _wetted(pen, stream, y)
    return pen.solved("y", free_surface.strickler_flow, stream.strickler, A, R, stream.slope, y)


def _wetted(sheet: Recorder, stream: Stream, depth: float) -> tuple[float, float]:
    area, perimeter = stream.section.wetted(min(depth, stream.crown), sheet.apply)
    return area, sheet.apply(free_surface.hydraulic_radius, area, perimeter)


def _spot(sheet: Recorder, stream: Stream, bed: float, depth: float) -> Spot:
    level = sheet.apply(free_surface.surface_level, bed, depth)
    if stream.is_still:
        return Spot(depth, level, 0.0)
    area, _perimeter = stream.section.wetted(min(depth, stream.crown), sheet.apply)
    return Spot(depth, level, sheet.apply(free_surface.section_velocity, stream.flow, area))


def _show_the_equation(sheet: Recorder, stream: Stream, spot: Spot) -> None:
    """One use of what the integration repeats, so that a reviewer can follow it."""
    froude, friction = stream.state(spot.depth)
    if abs(stream.slope - friction) < 0.01 * friction:
        return
    A, R = _wetted(sheet, stream, spot.depth)
    J = sheet.apply(varied_flow.channel_friction_slope, spot.velocity, stream.strickler, R)
    if froude:
        B = stream.section.top_width(spot.depth, sheet.apply)
        froude = sheet.apply(free_surface.section_froude, spot.velocity, stream.gravity, A, B)
    # At the critical depth, what is left of 1 − Fr² is rounding.
    froude = 1.0 if abs(froude - 1) < SAME_DEPTH else froude
    sheet.apply(varied_flow.distance_per_depth, froude, stream.slope, J)


def _jump(sheet: Recorder, channel: Channel, surface: Surface) -> RecordedJump | None:
    jump, stream = surface.jump, surface.stream
    if jump is None or jump.after < (1 + SAME_DEPTH) * jump.before:
        return None
    method, entry = varied_flow.JUMPS, _("Chainage of the jump")
    chainage = sheet.look_up(method, entry, "x", METRES(jump.chainage), INTEGRATED)
    spots = []
    for place, depth in ((_("Before the jump"), jump.before), (_("After the jump"), jump.after)):
        pen = sheet.on(place)
        spots.append(_spot(pen, stream, channel.bed_at(chainage), _integrated(pen, place, depth)))
        moment = Digits("m³", 3, significant=4)(stream.moment(depth))
        M = pen.look_up(method, place, "M", moment, INTEGRATED)
        pen.apply(varied_flow.total_thrust, stream.flow, stream.gravity, stream.area(depth), M)
    before, after = spots
    states = (before.depth, before.velocity, after.depth, after.velocity)
    loss = sheet.apply(varied_flow.jump_loss, *states, stream.gravity)
    return RecordedJump(chainage, before, after, loss)
