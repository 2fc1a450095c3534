"""The water below an overflow's crest, which must fall freely to it."""

from dataclasses import dataclass

from calculations.hydraulics.free_surface import section_velocity, surface_level
from calculations.hydraulics.streams import Passageway, is_closed
from calculations.hydraulics.varied_flow import level_behind_inlet
from calculations.hydraulics.weirs import free_fall
from calculations.kinds.common.reach.inlet import mouth_level, sharp_inlet
from calculations.kinds.gravity_pipe.verification import Case, Conduit, UniformFlow
from calculations.kinds.plant_profile.inputs import DEFAULT_FREE_FALL
from calculations.sheet.recorder import Recorder, Scratch
from calculations.sheet.sources import DEGO, DESIGNER
from calculations.sheet.text import CENTIMETRES, Message, _

STAYS_BELOW = _("The tailwater stays below the crest.")
_DROWNED = _(
    "The crest is drowned, but is computed as free: less spills than is given here, and more is "
    "passed on."
)
_SURCHARGED = _("The crest is computed as free, though the surcharged outfall may drown it.")
_BACKED_UP = _(
    "The flood backs up the whole outfall, whose friction is not counted in the free fall: "
    "compute it as a backwater curve."
)


@dataclass(frozen=True)
class Tailwater:
    """`invert` is that of the outfall's inlet, and `flood` the level of the receiving water."""

    crest: float
    least_fall: float
    invert: float | None
    flood: float | None
    g: float

    @property
    def is_flooded(self) -> bool:
        return self.flood is not None and self.flood > self.crest

    def check_flood(self, sheet: Recorder) -> None:
        if self.flood is not None:
            self._check_fall(sheet, _("Height of the crest above the flood level"), self.flood)
        if self.is_flooded:
            _tell(sheet, _DROWNED)

    def check_inlet(self, sheet: Recorder, conduit: Conduit, cases: list[Case]) -> None:
        for case in cases:
            pen = sheet.during(case.duty.scenario.id)
            if case.state is None:
                _tell(pen, _SURCHARGED)
            elif self.invert is not None:
                way = Passageway(conduit.section, case.duty.flow, self.g)
                level = self._level(pen, way, self.invert, case.state)
                self._check_fall(pen, _("Free fall below the weir"), level)
                if level > self.crest and not self.is_flooded:
                    _tell(pen, _DROWNED)
        if self.invert is None and not self.is_flooded and all(case.state for case in cases):
            sheet.about("").assume(STAYS_BELOW)

    def _level(self, sheet: Recorder, way: Passageway, invert: float, state: UniformFlow) -> float:
        # Where the critical depth lies above the section, the inlet runs full.
        depth = state.depth if state.froude <= 1 else state.critical_depth or way.section.height
        if self.flood is not None and self.flood > invert + depth:
            sheet.warn(_BACKED_UP)
            # Just above the critical depth, a deeper inlet loses less: no credit is taken.
            depths = depth, self.flood - invert
            depth = max(depths, key=lambda each: _feeding(Scratch(), way, invert, each))
        return _feeding(sheet, way, invert, depth)

    def _check_fall(self, sheet: Recorder, title: Message, level: float) -> None:
        least = self.least_fall
        source = DEGO.section("2.5") if 0.05 <= least <= DEFAULT_FREE_FALL else DESIGNER
        fall = sheet.apply(free_fall, self.crest, level)
        sheet.check(title, CENTIMETRES(fall), "minimum", least, source)


def _feeding(sheet: Recorder, way: Passageway, invert: float, depth: float) -> float:
    """The level of the still water that enters the outfall at this depth."""
    surface = sheet.apply(surface_level, invert, depth)
    velocity = sheet.apply(section_velocity, way.flow, way.area(depth))
    level = sheet.apply(level_behind_inlet, surface, sharp_inlet(sheet), velocity, 0, way.gravity)
    return (is_closed(way.section) and mouth_level(sheet, way, invert, level)) or level


def _tell(sheet: Recorder, message: Message) -> None:
    """In the summary too, since it qualifies the flows that are stated there."""
    sheet.warn(message)
    sheet.conclude(message)
