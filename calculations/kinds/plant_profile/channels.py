"""A reach among its neighbours: the stream that feeds it, and the jet that shoots into it."""

from dataclasses import dataclass

from calculations.design.devices import Screen, SluiceGate
from calculations.design.works import Works
from calculations.hydraulics.cross_sections import Rectangle
from calculations.hydraulics.streams import Passageway
from calculations.kinds.common.reach.flow import (
    BackedUp,
    Channel,
    ReachFlow,
    back_up,
    run_down,
    shape_of,
    tailwater_depth,
)
from calculations.kinds.common.reach.inlet import Feeder, Inlet, enter
from calculations.kinds.plant_profile.inputs import ChannelStep
from calculations.kinds.plant_profile.routing import Stop
from calculations.kinds.plant_profile.units import Gated, SolvedUnit
from calculations.sheet.recorder import Recorder


@dataclass(frozen=True)
class BackedChannel:
    """A reach as the climb leaves it: what runs down it depends on what lies upstream."""

    stop: Stop
    step: ChannelStep
    backed: BackedUp
    inlet: Inlet
    tailwater: float | None

    @property
    def level(self) -> float:
        return self.inlet.level


@dataclass(frozen=True)
class SolvedChannel(BackedChannel):
    flow: ReachFlow

    @property
    def code(self) -> str:
        return self.step.id


def back_channel_up(
    sheet: Recorder, stop: Stop, above: Stop | None, tailwater: float | None, works: Works
) -> BackedChannel:
    step = stop.step
    assert isinstance(step, ChannelStep)
    sheet = sheet.about(step.heading)
    channel = Channel.of(sheet, step, works)
    flow, depth = stop.lane_flow(sheet), tailwater_depth(sheet, channel, tailwater)
    backed = back_up(sheet, channel, flow, depth, uniform=step.method == "uniform")
    inlet = enter(sheet, backed, _feeder(above, works) if above else None)
    return BackedChannel(stop, step, backed, inlet, tailwater)


def run_channel_down(sheet: Recorder, channel: BackedChannel, above: object) -> SolvedChannel:
    """`above` is the solved element upstream, if any."""
    energy, stream, jet = _jet_energy(above, channel.stop), channel.backed.surface.stream, None
    if energy is not None:
        jet = stream.fast_depth(energy - channel.step.start_invert)
    flow = run_down(sheet.about(channel.step.heading), channel.backed, jet)
    return SolvedChannel(**vars(channel), flow=flow)


def _feeder(above: Stop, works: Works) -> Feeder | None:
    """None where the water comes from a tank, a weir or a full pipe."""
    flow, g = above.flow / above.lanes, works.conventions.gravity
    if isinstance(above.step, ChannelStep):
        _name, section = shape_of(above.step, works)
        return Feeder(Passageway(section, flow, g), above.step.end_invert)
    if isinstance(above.outlet, SluiceGate):
        return Feeder(Passageway(Rectangle(above.outlet.width, 1), flow, g), above.outlet.sill)
    if isinstance(above.outlet, Screen):
        assert above.unit
        assert above.unit.floor is not None
        way = Passageway(Rectangle(above.outlet.channel_width, 1), flow, g)
        return Feeder(way, above.unit.floor)
    return None


def _jet_energy(above: object, stop: Stop) -> float | None:
    """The total head of a supercritical flow that arrives. Where flows mix, none is kept."""
    if not isinstance(above, SolvedChannel | SolvedUnit):
        return None
    if stop.changes or above.stop.lanes != stop.lanes:
        return None
    if isinstance(above, SolvedChannel):
        surface, depth = above.flow.surface, above.flow.end.depth
        return above.step.end_invert + surface.stream.energy(depth) if surface.leaves_fast else None
    if not isinstance(above.outlet, Gated) or above.outlet.passing.regime != "free":
        return None
    gate, vena = above.outlet.gate, above.outlet.passing.jet_depth
    assert vena
    assert isinstance(above.unit.outlet, SluiceGate)
    jet = Passageway(Rectangle(gate.width, vena), above.flow, gate.gravity)
    return above.unit.outlet.sill + jet.energy(vena)
