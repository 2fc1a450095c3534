"""The depth that a sluice gate holds upstream for a flow, and the flow for a depth."""

import math
from dataclasses import dataclass
from typing import Literal, TypeAlias

from calculations.hydraulics import gates
from calculations.hydraulics.cross_sections import Rectangle
from calculations.hydraulics.free_surface import DEPTH_NOT_FOUND
from calculations.hydraulics.streams import IMPOSSIBLE_DEPTH, Passageway
from calculations.sheet.errors import refusal
from calculations.sheet.formula import Formula
from calculations.sheet.recorder import Recorder
from calculations.sheet.roots import solve_rising
from calculations.sheet.sources import DESIGNER, SEARCHED
from calculations.sheet.text import Message, _, as_given
from calculations.tables.discharge import GATE_CONTRACTION, NARROW_GATE, WIDE_GATE

Regime: TypeAlias = Literal["free", "drowned", "verge", "clear"]
REGIMES: dict[Regime, Message] = {
    "free": _("free jet"),
    "drowned": _("drowned jet"),
    "verge": _("barely drowned jet"),
    "clear": _("not holding the water back"),
}
_TOO_DEEP = _("The head would exceed 50 m. Check the sizes, the flow and their units.")


@dataclass(frozen=True)
class GateFlow:
    """Depths are above the sill. A gate that is `clear` of the water has no jet."""

    regime: Regime
    flow: float
    depth: float
    coefficient: float | None = None
    jet_depth: float | None = None
    limiting_depth: float | None = None


@dataclass(frozen=True)
class _State:
    """`over` is the depth at the contracted section, and `head` the total head upstream."""

    regime: Regime
    depth: float
    over: float = 0
    head: float = 0


@dataclass(frozen=True)
class Gate:
    """One that is not `in_channel` is in the wall of a tank, with no approach velocity."""

    width: float
    opening: float
    in_channel: bool
    gravity: float
    own_coefficient: float | None = None

    def depth_for(self, sheet: Recorder, flow: float, tailwater: float) -> GateFlow:
        """`tailwater` is a depth above the sill, and 0 where there is none."""
        mu = self._coefficient_at(self._state(flow, tailwater, NARROW_GATE).depth)
        return self._record(sheet, flow, tailwater, mu, finds_flow=False)

    def flow_for(self, sheet: Recorder, depth: float, tailwater: float) -> GateFlow:
        if depth > IMPOSSIBLE_DEPTH:
            raise refusal(_TOO_DEEP)
        mu = self._coefficient_at(depth)
        # No gate passes more than a critical flow of this depth.
        most = 1.001 * self.width * depth * math.sqrt(self.gravity * depth)
        flow = solve_rising(
            lambda q: self._state(q, tailwater, mu).depth, depth, 0, most, _TOO_DEEP
        )
        return self._record(sheet, flow, tailwater, mu, finds_flow=True)

    def _coefficient_at(self, depth: float) -> float:
        return self.own_coefficient or (NARROW_GATE if depth > 4 * self.opening else WIDE_GATE)

    def _state(self, q: float, hv: float, mu: float) -> _State:
        channel = Passageway(Rectangle(self.width, self.opening), q, self.gravity)
        untouched = max(hv, channel.critical_depth)
        clear = _State("clear", untouched if self.in_channel else channel.energy(untouched))
        if channel.is_still:
            return clear
        hc = gates.contracted_depth(GATE_CONTRACTION, self.opening)
        kinetic = (q / (mu * self.opening * self.width)) ** 2 / (2 * self.gravity)

        def under(regime: Regime, over: float) -> _State:
            head = over + kinetic
            return _State(regime, channel.slow_depth(head) if self.in_channel else head, over, head)

        state = under("free", hc)
        if hv > hc:
            eps = gates.momentum_term(mu, self.opening, hv, hc)
            # The momentum balance, solved for the depth over the jet at a known flow.
            over, verge = math.sqrt(max(0, hv**2 - 2 * eps * kinetic)), self._verge(hv, eps, mu)
            if over > (1 + 1e-6) * max(hc, verge.over):
                state = under("drowned", over)
            elif verge.over > hc and verge.depth > state.depth:
                state = verge
        return state if state.depth > max(self.opening, clear.depth) else clear

    def _verge(self, hv: float, eps: float, mu: float) -> _State:
        """Where the drowned law peaks: beyond it, more flow would need less depth."""

        def balance(over: float) -> float:
            approach = (mu * self.opening / gates.verge_depth(hv, over)) ** 2
            return over * (1 - approach) if self.in_channel else over

        over = hv if balance(hv) <= eps else solve_rising(balance, eps, eps, hv, DEPTH_NOT_FOUND)
        return _State("verge", gates.verge_depth(hv, over), over)

    def _record(
        self, sheet: Recorder, q: float, hv: float, mu: float, *, finds_flow: bool
    ) -> GateFlow:
        state, s, B, g = self._state(q, hv, mu), self.opening, self.width, self.gravity
        if state.depth > IMPOSSIBLE_DEPTH:
            raise refusal(_TOO_DEEP)
        sheet.explain(gates.METHOD)
        if state.regime == "clear":
            return GateFlow("clear", q, state.depth)
        noun, source = _("Sluice gate"), DESIGNER if self.own_coefficient else gates.TABLE
        mu = sheet.look_up(gates.METHOD, noun, "μ", as_given(mu), source)
        cc = sheet.look_up(gates.METHOD, noun, "c_c", as_given(GATE_CONTRACTION), gates.TABLE)
        over = hc = sheet.apply(gates.contracted_depth, cc, s)
        limit = sheet.apply(gates.limiting_depth, hc, q, B, g)
        if state.regime == "verge":
            over = sheet.look_up(
                gates.METHOD, REGIMES["verge"], "h_r", as_given(state.over, "m"), SEARCHED
            )
            return GateFlow("verge", q, sheet.apply(gates.verge_depth, hv, over), mu, hc, limit)
        law: Formula[...] = gates.free_gate_flow
        if state.regime == "drowned":
            eps = sheet.apply(gates.momentum_term, mu, s, hv, hc)
            law, over = (
                gates.drowned_gate_flow,
                sheet.apply(gates.drowning_depth, hv, eps, state.head),
            )
        terms, depth = (state.head, over, mu, s, B, g), state.depth
        if finds_flow:
            q = sheet.apply(law, *terms)
        else:
            depth = sheet.solved("H0", law, *terms)
        if self.in_channel:
            depth = sheet.solved("h0", gates.gate_head, state.depth, q, B, g)
        return GateFlow(state.regime, q, depth, mu, hc, limit)
