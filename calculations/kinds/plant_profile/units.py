"""The level that the outlet of a plant unit holds in it."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import takewhile
from typing import TypeAlias

from calculations.design.devices import FixedLoss, LiftStation, Screen, SluiceGate
from calculations.design.flows import Scenario
from calculations.design.plant_units import Openings, PlantUnit
from calculations.design.schema import fields_of
from calculations.design.works import Works
from calculations.hydraulics import free_surface, gates, pumps, screens
from calculations.hydraulics.balance import level_difference, level_upstream, scaled_loss
from calculations.hydraulics.cross_sections import Rectangle
from calculations.hydraulics.gate_flow import Gate, GateFlow
from calculations.hydraulics.openings import Passage, pass_through
from calculations.hydraulics.overflows import Overflow, overflow
from calculations.hydraulics.streams import Passageway
from calculations.kinds.common.field_values import value_of
from calculations.kinds.plant_profile.pipes import SolvedPipes
from calculations.kinds.plant_profile.routing import Stop
from calculations.sheet.errors import InputError, refusal
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import _


@dataclass(frozen=True)
class Gated:
    """`head` is the fall to the tailwater or, with none, the depth on the sill."""

    head: float
    gate: Gate
    passing: GateFlow


@dataclass(frozen=True)
class Screened:
    """`behind` is the level just below the bars: the tailwater, or the critical level."""

    head: float
    open_share: float
    behind: float
    velocity: float = 0
    gap_velocity: float = 0
    clean_head: float = 0


@dataclass(frozen=True)
class Lost:
    head: float


@dataclass(frozen=True)
class Lifted:
    """`head` is the static `lift` and the losses of the rising main."""

    head: float
    lift: float
    suction: float
    delivery: float
    has_main: bool


Outcome: TypeAlias = Overflow | Passage | Gated | Screened | Lost | Lifted


@dataclass(frozen=True)
class SolvedUnit:
    stop: Stop
    unit: PlantUnit
    flow: float
    outlet: Outcome | None
    tailwater: float | None
    level: float

    @property
    def code(self) -> str:
        return self.unit.id


@dataclass(frozen=True)
class UnitSolver:
    sheet: Recorder
    unit: PlantUnit
    works: Works
    scenario: Scenario

    def solve(self, stop: Stop, tailwater: float | None, below: Sequence[object]) -> SolvedUnit:
        """`below` holds the solved elements downstream, among them a lift's rising main."""
        outlet, g = self.unit.outlet, self.works.conventions.gravity
        if outlet is None:
            assert tailwater is not None
            return SolvedUnit(stop, self.unit, stop.flow / stop.lanes, None, tailwater, tailwater)
        flow = stop.lane_flow(self.sheet)
        outcome: Outcome | None
        match outlet:
            case SluiceGate():
                outcome, level = self._gate(outlet, flow, tailwater, g)
            case Screen():
                outcome, level = self._screen(outlet, flow, tailwater, g)
            case LiftStation():
                level = self._value("level")
                outcome = self._lift(outlet, level, tailwater, below)
            case Openings() | FixedLoss():
                assert tailwater is not None
                outcome = self._loss(outlet, flow, g)
                level = self.sheet.apply(level_upstream, tailwater, outcome.head)
            case _:
                outcome = overflow(self.sheet, outlet, flow, tailwater, g)
                level = outcome.level
        return SolvedUnit(stop, self.unit, flow, outcome, tailwater, level)

    def _value(self, field: str) -> float:
        """The field is not in the profile's form, so a problem with it says where it is."""
        outlet = self.unit.outlet
        assert outlet
        try:
            return value_of(outlet, field, self.works, self.scenario)
        except InputError as error:
            label = fields_of(type(outlet))[field].label
            assert label
            message = _("Unit “{unit}”, {field}: {cause}", unit=self.unit.heading, field=label.text)
            raise refusal(message.fill(cause=error.problems[0].message)) from None

    def _loss(self, outlet: Openings | FixedLoss, flow: float, g: float) -> Passage | Lost:
        if isinstance(outlet, Openings):
            return pass_through(self.sheet, outlet, flow, g)
        loss = self._value("loss")
        if outlet.rated_flow:
            return Lost(self.sheet.apply(scaled_loss, loss, flow, outlet.rated_flow))
        return Lost(loss if flow else 0.0)

    def _gate(
        self, outlet: SluiceGate, flow: float, tailwater: float | None, g: float
    ) -> tuple[Gated, float]:
        in_channel = outlet.approach == "channel"
        gate = Gate(outlet.width, self._value("opening"), in_channel, g, outlet.coefficient)
        depth = 0.0 if tailwater is None else max(0.0, tailwater - outlet.sill)
        passing = gate.depth_for(self.sheet, flow, depth)
        level = self.sheet.apply(gates.level_behind_gate, outlet.sill, passing.depth)
        if tailwater is None:
            return Gated(passing.depth, gate, passing), level
        return Gated(self.sheet.apply(level_difference, level, tailwater), gate, passing), level

    def _screen(
        self, outlet: Screen, flow: float, tailwater: float | None, g: float
    ) -> tuple[Screened, float]:
        sheet, floor, share = self.sheet, self.unit.floor, self._value("open_share")
        assert floor is not None
        channel = Passageway(Rectangle(outlet.channel_width, 1), flow, g)
        if tailwater is None or tailwater < floor + channel.critical_depth:
            tailwater = sheet.apply(free_surface.surface_level, floor, channel.critical_depth)
            if not channel.is_still:
                sheet.assume(_("The water falls freely below the screen, at the critical depth."))
        if channel.is_still:
            return Screened(0, share, tailwater), tailwater
        shape = screens.shape_coefficient(sheet, outlet)
        rack = screens.Rack(outlet, shape, share, outlet.channel_width, floor, g)
        passing = clean = rack.pass_flow(sheet, flow, tailwater)
        between = rack.velocity_in_gaps(sheet, passing.velocity)
        if share < 1:
            clean = rack.cleaned.pass_flow(sheet.on(_("Clean screen")), flow, tailwater)
        screened = Screened(passing.head, share, tailwater, passing.velocity, between, clean.head)
        return screened, passing.level

    def _lift(
        self, outlet: LiftStation, level: float, tailwater: float | None, below: Sequence[object]
    ) -> Lifted | None:
        """None where only the level in the well is asked for."""
        suction = level if outlet.lowest_level is None else self._value("lowest_level")
        if suction > level:
            message = _("In “{unit}” the lowest level of the well is above the highest.")
            raise refusal(message.fill(unit=self.unit.heading))
        leading = takewhile(lambda element: isinstance(element, SolvedPipes), below)
        main = [element for element in leading if isinstance(element, SolvedPipes)]
        ends = [tailwater, outlet.discharge_level]
        if main:
            ends = [line.end_level for line in main[-1].flowing]
        delivery = max((end for end in ends if end is not None), default=None)
        if delivery is None:
            return None
        head = lift = self.sheet.apply(pumps.static_lift, delivery, suction)
        if main:
            losses = self.sheet.apply(level_difference, main[0].level, delivery)
            head = self.sheet.apply(pumps.pump_head, lift, losses)
        return Lifted(head, lift, suction, delivery, bool(main))
