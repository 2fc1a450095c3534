"""Equal openings in a wall, free or submerged: the head for a flow, or the flow for a head."""

import math
from dataclasses import dataclass
from typing import Self

from calculations.design.flows import Scenario
from calculations.design.works import Works
from calculations.hydraulics import openings, orifices
from calculations.kinds.common import single_structure as structure
from calculations.kinds.common.field_values import value_of
from calculations.kinds.common.single_structure import Rating, WorkingPoint
from calculations.kinds.opening.inputs import OpeningInputs
from calculations.sheet.errors import refusal, within
from calculations.sheet.formula import Formula
from calculations.sheet.layouts import Value
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import DEGO, DESIGNER
from calculations.sheet.text import METRES, VELOCITY, Digits, Message, _, as_given
from calculations.tables.structures import EDGES

_HEAD = _("Head on the opening")
# Free, submerged between tanks, and submerged between channels.
_MANTA_LAWS: tuple[Formula[...], ...] = (
    orifices.free_outflow,
    orifices.submerged_outflow,
    orifices.channel_outflow,
)
_DEGO_LAWS: tuple[Formula[...], ...] = (
    orifices.slowed_free_outflow,
    orifices.slowed_submerged_outflow,
    orifices.slowed_channel_outflow,
)


@dataclass(frozen=True)
class _Outlet:
    """How the openings discharge under one tailwater. The head is `resistance` times q²."""

    regime: Message
    base: float
    law: Formula[...]
    resistance: float
    has_channels: bool = False

    def flow_under(self, head: float) -> float:
        return math.sqrt(head / self.resistance)


@dataclass(frozen=True)
class _Openings:
    inputs: OpeningInputs
    area: float
    rise: float
    centre: float
    contraction: float
    g: float

    @classmethod
    def of(cls, inputs: OpeningInputs, sheet: Recorder, g: float) -> Self:
        if inputs.shape == "circular":
            assert inputs.diameter
            rise, area = inputs.diameter, sheet.apply(openings.circle_area, inputs.diameter)
        else:
            assert inputs.width
            assert inputs.height
            rise = inputs.height
            area = sheet.apply(openings.rectangle_area, inputs.width, rise)
        for field in ("upstream_section", "downstream_section"):
            if (getattr(inputs, field) or math.inf) < inputs.count * area:
                raise refusal(_("It cannot be smaller than the openings."), field)
        edge, own = EDGES[inputs.edge], inputs.coefficient
        value, source = (own, DESIGNER) if own else (edge.value, edge.source)
        cc = sheet.look_up(orifices.METHOD, edge.name, "c_c", as_given(value), source)
        centre = sheet.apply(orifices.opening_centre, inputs.sill, rise)
        return cls(inputs, area, rise, centre, cc, g)

    @property
    def sections(self) -> tuple[float | None, float | None]:
        return self.inputs.upstream_section, self.inputs.downstream_section

    @property
    def law_arguments(self) -> tuple[float, ...]:
        """Those that follow the head."""
        Cv = self.inputs.velocity_coefficient
        return (self.inputs.count, self.contraction, self.area, self.g, *([Cv] if Cv else []))

    def outlet(self, tailwater: float | None) -> _Outlet:
        Cv = self.inputs.velocity_coefficient
        free, submerged, in_channels = _DEGO_LAWS if Cv else _MANTA_LAWS

        def still(regime: Message, base: float, law: Formula[...]) -> _Outlet:
            return _Outlet(regime, base, law, law(1, *self.law_arguments) ** -2)

        if tailwater is None or tailwater <= self.inputs.sill:
            return still(_("Free"), self.centre, free)
        if self.is_partly_covered(tailwater):
            law = submerged if tailwater > self.centre else free
            return still(_("Partly submerged"), max(self.centre, tailwater), law)
        if not any(self.sections):
            return still(_("Submerged"), tailwater, submerged)
        jet = self.inputs.count * self.contraction * self.area
        upstream, downstream = (section or math.inf for section in self.sections)
        if (moving := orifices.resistance(jet, upstream, downstream, self.g)) <= 0:
            message = _("It is so small that the water would pass with no head: check it.")
            raise refusal(message, "upstream_section")
        return _Outlet(_("Submerged"), tailwater, in_channels, moving / (Cv or 1) ** 2, True)

    def is_partly_covered(self, tailwater: float) -> bool:
        return 0 < tailwater - self.inputs.sill < self.rise - 1e-9


def solve(inputs: OpeningInputs, works: Works, sheet: Recorder) -> None:
    wall = _Openings.of(inputs, sheet.about(inputs.noun), works.conventions.gravity)
    points = []
    for scenario in works.scenarios(inputs.scenarios):
        pen = sheet.during(scenario.id).about(inputs.noun)
        points.append(point := _working_point(wall, works, pen, scenario))
        structure.publish(pen, point, _HEAD, inputs.highest_level)
        sentence = _(
            "In the scenario “{scenario}”, with the water upstream at {level}, the outflow is "
            "{flow} under a head of {head}."
        )
        structure.conclude(pen, sentence, point, works)

    def ratings(point: WorkingPoint) -> list[Rating]:
        outlet = wall.outlet(point.tailwater)
        # The curve starts where the water upstream covers the openings.
        lowest = max(0.0, inputs.sill + wall.rise - outlet.base)
        return [Rating(outlet.regime, lowest, outlet.flow_under)]

    def backwater(point: WorkingPoint) -> tuple[str, float]:
        (rating,) = ratings(point)
        return rating.name.id, rating.lowest

    sill = (_("Sill level"), inputs.sill)
    structure.tabulate(sheet, works, inputs.noun, _sizes(wall), sill, _HEAD, points)
    sheet.draw(structure.rating_chart(_HEAD, points, ratings, backwater))


def _working_point(
    wall: _Openings, works: Works, sheet: Recorder, scenario: Scenario
) -> WorkingPoint:
    inputs, known = wall.inputs, wall.inputs.known(works, scenario)
    tailwater = None if inputs.tailwater is None else value_of(inputs, "tailwater", works, scenario)
    outlet = wall.outlet(tailwater)
    with within(inputs.given):
        head = _head(wall, sheet, outlet, known)
        flow = known if inputs.given == "flow" else outlet.flow_under(head)
        speeds: list[float] = []
        if outlet.has_channels:
            speeds = [
                sheet.apply(orifices.velocity_beside_opening, flow, section) if section else 0.0
                for section in wall.sections
            ]
        elif any(wall.sections):
            sheet.assume(_("The outflow is not submerged: the channels’ velocities are neglected."))
        arguments = (head, *wall.law_arguments, *speeds)
        if inputs.given == "flow":
            head = sheet.solved("h", outlet.law, *arguments)
        else:
            flow = sheet.apply(outlet.law, *arguments)
    is_given = inputs.given == "level"
    level = known if is_given else sheet.apply(orifices.level_behind_opening, outlet.base, head)

    cover = METRES(sheet.apply(orifices.opening_cover, level, inputs.sill, wall.rise))
    sheet.check(_("Water above the opening"), cover, "minimum", 0, DEGO.section("2.4"))
    if cover.value < -1e-9:
        sheet.warn(
            _("The opening does not run full: it acts as a weir, and these figures do not hold.")
        )
    if tailwater is not None and wall.is_partly_covered(tailwater):
        sheet.warn(_("The tailwater covers only part of the opening: the result is approximate."))
    upstream, downstream = [VELOCITY(speed) for speed in speeds] or (None, None)
    details: list[tuple[Message, Value]] = [
        (_("Outflow"), outlet.regime),
        (_("Velocity upstream"), upstream),
        (_("Velocity downstream"), downstream),
        (_("Water above the opening"), cover),
    ]
    return WorkingPoint(scenario, flow, head, level, tailwater, details)


def _head(wall: _Openings, sheet: Recorder, outlet: _Outlet, known: float) -> float:
    head = known
    if wall.inputs.given == "flow":
        head = outlet.resistance * known * known
    elif wall.inputs.given == "level":
        if known < wall.centre:
            raise refusal(_("The water is below the centre of the opening: compute it as a weir."))
        structure.refuse_backflow(known, outlet.base)
        head = sheet.apply(orifices.head_on_opening, known, outlet.base)
    if head > openings.IMPOSSIBLE_LOSS:
        raise refusal(_("The head would exceed 50 m. Check the sizes, the flow and their units."))
    return head


def _sizes(wall: _Openings) -> list[tuple[Message, Value]]:
    inputs, Cv = wall.inputs, wall.inputs.velocity_coefficient
    sides = [(_("Width b"), inputs.width), (_("Height c"), inputs.height)]
    lengths = [(_("Diameter d"), inputs.diameter)] if inputs.shape == "circular" else sides
    labels = (_("Wetted section upstream"), _("Wetted section downstream"))
    sections = zip(labels, wall.sections, strict=True)
    return [
        (_("Number of openings"), as_given(inputs.count)),
        *((label, as_given(length, "m")) for label, length in lengths if length),
        (_("Area of one opening"), Digits("m²", 2, significant=3)(wall.area)),
        (_("Contraction coefficient"), as_given(wall.contraction)),
        *([(_("Velocity coefficient"), as_given(Cv))] if Cv else []),
        *((label, as_given(section, "m²")) for label, section in sections if section),
    ]
