"""Sizes the crests, and divides an inflow between them and the sewer."""

from dataclasses import dataclass, replace
from operator import call

from calculations.design.flows import Scenario
from calculations.hydraulics import sewer_overflows as formulas
from calculations.hydraulics.cross_sections import Apply
from calculations.hydraulics.overflows import IMPOSSIBLE_HEAD
from calculations.hydraulics.sewer_overflows import Throttle
from calculations.hydraulics.side_profiles import LONGEST_CREST, TOO_LONG
from calculations.kinds.common.spill.flows import Division
from calculations.kinds.sewer_overflow.inputs import LAYOUTS, SewerOverflowInputs
from calculations.sheet.errors import refusal
from calculations.sheet.recorder import Recorder
from calculations.sheet.roots import solve_rising
from calculations.sheet.sources import DESIGNER
from calculations.sheet.text import COEFFICIENT, FINE_FLOW, _
from calculations.tables.discharge import COEFFICIENTS


@dataclass(frozen=True)
class Crest:
    """`length` is that of each of `count`."""

    length: float
    coefficient: float
    count: int = 1


@dataclass(frozen=True)
class State(Division):
    """`frontal` and `side` are the parts of the spill."""

    depth: float
    head: float = 0.0
    frontal: float = 0.0
    side: float = 0.0


@dataclass(frozen=True)
class Chamber:
    throttle: Throttle
    height: float
    frontal: Crest | None
    side: Crest | None

    def spills(self, head: float, apply: Apply = call) -> tuple[float, float]:
        """Over the frontal crest, and over the side ones."""
        ahead, aside, g = 0.0, 0.0, self.throttle.g
        if crest := self.frontal:
            ahead = apply(formulas.frontal_spill, crest.coefficient, crest.length, head, g)
        if (crest := self.side) and crest.length:
            sizes = crest.count, crest.coefficient, crest.length
            aside = apply(formulas.side_spill, *sizes, head, g)
        return ahead, aside

    def spill_at(self, depth: float) -> float:
        return sum(self.spills(max(depth - self.height, 0)))

    def depth_for(self, inflow: float) -> float:
        if inflow <= self.throttle.flow(self.height):
            return min(self.throttle.depth_for(inflow), self.height)
        return solve_rising(
            lambda depth: self.throttle.flow(depth) + self.spill_at(depth),
            inflow,
            self.height,
            self.height + IMPOSSIBLE_HEAD,
            _("The head on the weir would exceed 10 m. Check it, and its unit."),
        )

    def divide(self, sheet: Recorder, scenario: Scenario, inflow: float) -> State:
        depth = self.depth_for(inflow)
        if depth <= self.height:
            if passed := self.throttle.flow(depth, sheet.apply):
                depth = sheet.solved("y", formulas.chamber_balance, passed, 0, depth)
            return State(scenario, inflow, inflow, 0.0, depth)
        head = sheet.apply(formulas.spill_head, depth, self.height)
        ahead, aside = self.spills(head, sheet.apply)
        both = ahead and aside
        spilled = sheet.apply(formulas.whole_spill, ahead, aside) if both else ahead or aside
        passed = self.throttle.flow(depth, sheet.apply)
        depth = sheet.solved("y", formulas.chamber_balance, passed, spilled, depth)
        return State(scenario, inflow, passed, spilled, depth, head, ahead, aside)


def build(
    sheet: Recorder, inputs: SewerOverflowInputs, throttle: Throttle, inflow: float
) -> Chamber:
    """`inflow` is the greatest, which sizes the crest if its length is to be found."""
    frontal = side = None
    length = (inputs.length if inputs.find == "head" else None) or 0.0
    if inputs.layout != "side":
        mu = _coefficient(sheet, "frontal", inputs.frontal_coefficient)
        frontal = Crest(length if inputs.layout == "frontal" else inputs.frontal_length or 0, mu)
    if inputs.layout != "frontal":
        side = Crest(length, _coefficient(sheet, "side", inputs.side_coefficient), inputs.sides)
    chamber = Chamber(throttle, inputs.crest_height, frontal, side)
    if inputs.find == "head":
        return chamber
    assert inputs.head
    return _sized(sheet.about(_("Length of the crest")), chamber, inputs.head, inflow)


def _coefficient(sheet: Recorder, layout: str, own: float | None) -> float:
    mu, source = (own, DESIGNER) if own else COEFFICIENTS["thin_weir"]
    return sheet.look_up(formulas.CHAMBER, LAYOUTS[layout], "μ", COEFFICIENT(mu), source)


def _sized(sheet: Recorder, chamber: Chamber, head: float, inflow: float) -> Chamber:
    depth = sheet.apply(formulas.chamber_depth, chamber.height, head)
    passed = chamber.throttle.flow(depth, sheet.apply)
    if passed >= inflow:
        message = _(
            "At this head the opening alone passes {passed}, and only {inflow} arrive: there is "
            "nothing to spill. Lower the head, or close the gate."
        )
        raise refusal(message.fill(passed=FINE_FLOW(passed), inflow=FINE_FLOW(inflow)), "head")
    spill, g = sheet.apply(formulas.flow_to_spill, inflow, passed), chamber.throttle.g
    frontal, side = chamber.frontal, chamber.side
    if side is None:
        assert frontal
        mu = frontal.coefficient
        L = _within_reason(spill / formulas.frontal_spill(mu, 1, head, g))
        L = sheet.solved("L", formulas.frontal_spill, mu, L, head, g)
        return replace(chamber, frontal=replace(frontal, length=L))
    if frontal:
        ahead, _aside = chamber.spills(head, sheet.apply)
        if ahead >= spill:
            return chamber
        spill = sheet.apply(formulas.spill_left_for_sides, spill, ahead)
    n, mu = side.count, side.coefficient
    L = _within_reason(spill / formulas.side_spill(n, mu, 1, head, g))
    L = sheet.solved("L", formulas.side_spill, n, mu, L, head, g)
    return replace(chamber, side=replace(side, length=L))


def _within_reason(length: float) -> float:
    if length > LONGEST_CREST:
        raise refusal(TOO_LONG, "head")
    return length
