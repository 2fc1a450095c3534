"""The level that a reach asks of the water upstream, and the jet that it takes from there."""

from dataclasses import dataclass

from calculations.hydraulics import orifices, varied_flow
from calculations.hydraulics.streams import Passageway, is_closed
from calculations.kinds.common.reach.flow import BackedUp
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import DESIGNER
from calculations.sheet.text import COEFFICIENT, _, as_given
from calculations.tables.fittings import FITTINGS
from calculations.tables.structures import EDGES


@dataclass(frozen=True)
class Feeder:
    """A stream that runs straight into a reach, with its bed at the joint."""

    way: Passageway
    bed: float


@dataclass(frozen=True)
class Inlet:
    """A pipe `is_throttled` where its submerged mouth, as an opening, sets the level."""

    level: float
    coefficient: float
    is_throttled: bool = False


def enter(sheet: Recorder, backed: BackedUp, feeder: Feeder | None = None) -> Inlet:
    """With no feeder, the water comes from rest."""
    entry, stream = backed.entry, backed.surface.stream
    if stream.is_still:
        return Inlet(entry.level, 0)
    zeta, g = _coefficient(sheet, backed.channel.reach.inlet_loss, feeder), stream.gravity
    approach = 0.0
    if feeder:
        energy = varied_flow.level_behind_inlet(entry.level, zeta, entry.velocity, 0, g)
        arriving = feeder.way.velocity(feeder.way.slow_depth(energy - feeder.bed))
        approach = min(entry.velocity, arriving)
    terms = (entry.level, zeta, entry.velocity, approach, g)
    level = sheet.apply(varied_flow.level_behind_inlet, *terms)
    has_mouth = is_closed(stream.section) and not (feeder and is_closed(feeder.way.section))
    invert = backed.channel.reach.start_invert
    if has_mouth and (throttled := mouth_level(sheet, stream, invert, level)):
        return Inlet(throttled, zeta, is_throttled=True)
    return Inlet(level, zeta)


def _coefficient(sheet: Recorder, own: float | None, feeder: Feeder | None) -> float:
    if own is not None:
        entry = _("Loss at the inlet ζ")
        return sheet.look_up(varied_flow.INLETS, entry, "ζ", as_given(own), DESIGNER)
    return 0.0 if feeder else sharp_inlet(sheet)


def sharp_inlet(sheet: Recorder) -> float:
    """The coefficient of loss from still water."""
    sharp = FITTINGS["inlet_sharp"]
    assert isinstance(sharp.zeta, float)
    return sheet.look_up(varied_flow.INLETS, sharp.name, "ζ", COEFFICIENT(sharp.zeta), sharp.source)


def mouth_level(sheet: Recorder, stream: Passageway, invert: float, level: float) -> float | None:
    """The level that the mouth needs as an opening, if that covers it and is above `level`."""
    height, area, edge = stream.crown, stream.area(stream.crown), EDGES["lg007"]
    centroid = stream.moment(height) / area
    head = (stream.flow / (edge.value * area)) ** 2 / (2 * stream.gravity)
    if head <= centroid + max(0.0, level - invert - height):
        return None
    cc = sheet.look_up(orifices.METHOD, edge.name, "c_c", as_given(edge.value), edge.source)
    centre = sheet.apply(varied_flow.mouth_centre, invert, height, centroid)
    head = sheet.solved("h", orifices.free_outflow, head, 1, cc, area, stream.gravity)
    return sheet.apply(orifices.level_behind_opening, centre, head)
