"""A main with its vessel, and the least air that keeps its pressures within their limits."""

import math
from dataclasses import dataclass

import numpy as np

from calculations.hydraulics.air_vessels import evangelisti_sigma
from calculations.hydraulics.mass_oscillation import GREATEST_SIGMA, LEAST_SIGMA, Oscillation
from calculations.hydraulics.pumps import NOMINAL_DENSITY
from calculations.kinds.air_vessel.inputs import AirVesselInputs
from calculations.kinds.common.surge.envelope import Envelope
from calculations.kinds.common.surge.limits import Limits
from calculations.kinds.common.surge.main import Main
from calculations.sheet.errors import refusal
from calculations.sheet.roots import solve_rising
from calculations.sheet.text import Message, _
from calculations.tables.surge import allowed_surge

VAPOUR = _("the vapour pressure")


@dataclass(frozen=True)
class Column:
    """The main as one rigid column. `head` is Hs; the two losses are relative to it."""

    inputs: AirVesselInputs
    main: Main
    limits: Limits
    section: float
    velocity: float
    head: float
    main_loss: float
    throttle_loss: float

    def oscillation(self, sigma: float) -> Oscillation:
        found = Oscillation(sigma, self.inputs.exponent, self.main_loss, self.throttle_loss)
        return found.with_optimal_throttle() if self.inputs.throttle == "optimal" else found

    def envelope(self, oscillation: Oscillation) -> Envelope:
        main = self.main
        # The head that speeds the column up or slows it is spent in proportion to its inertia.
        inertia = np.cumsum([0, *(each.segment.length * each.velocity for each in main.stretches)])
        share = self.head * (1 - inertia / inertia[-1])
        fall, rise = oscillation.extremes_in_main
        steady, static = main.steady_levels(main.joints), main.delivery_level
        highest = np.maximum(steady, static + rise * share)
        return Envelope(main, main.joints, steady, highest, static + fall * share)

    def least_air(self) -> tuple[float, Message | None]:
        """Rounded up to three figures, with the limit that decides it, if any does."""

        def room(log_softness: float) -> float:
            return self._tightest(math.exp(-log_softness))[0]

        shortfall, limit = self._tightest(LEAST_SIGMA)
        failure = _(
            "No vessel, however large, keeps the main within {limit}. Review that limit, the "
            "throttle and the profile.",
            limit=limit,
        )
        if shortfall < 0:
            raise refusal(failure, "task")
        stiffest, softest = -math.log(GREATEST_SIGMA), -math.log(LEAST_SIGMA)
        found = solve_rising(room, 0, stiffest, softest, failure)
        sigma, main = math.exp(-found), self.main
        of_unit_volume = self.section, main.run.length, self.head, 1, self.velocity, main.gravity
        volume = evangelisti_sigma(*of_unit_volume) / sigma
        digits = 2 - math.floor(math.log10(volume))
        rounded = round(math.ceil(volume * 10**digits) / 10**digits, digits)
        return rounded, None if found == stiffest else self._tightest(sigma)[1]

    def _tightest(self, sigma: float) -> tuple[float, Message]:
        """The least room that any limit leaves, in metres, and that limit."""
        main, weight = self.main, NOMINAL_DENSITY * self.main.gravity
        oscillation = self.oscillation(sigma)
        envelope, rise = self.envelope(oscillation), oscillation.extremes_in_main[1] * self.head
        allowed = allowed_surge(weight * (main.delivery_level - main.start_axis)) / weight
        lowest = envelope.least_pressed.head
        rooms = [
            (allowed - rise, _("the surge that D.M. 12/12/1985 allows")),
            (lowest - self.limits.vapour_head, VAPOUR),
            *(
                (rating / weight - spot.head, _("the rating of the pipe"))
                for _pipe, rating, spot in envelope.most_pressed_by_pipe
            ),
        ]
        if self.inputs.highest_surge is not None:
            rooms.append((self.inputs.highest_surge - rise, _("the surge set by the designer")))
        if self.limits.least_head is not None:
            rooms.append((lowest - self.limits.least_head, _("the least pressure allowed")))
        return min(rooms, key=lambda each: each[0])
