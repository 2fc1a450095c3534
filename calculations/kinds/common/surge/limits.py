"""Holds a surge and its envelope against Tab. 9, the pipes' ratings and the vapour pressure."""

from dataclasses import dataclass

from calculations.design.conventions import Conventions
from calculations.hydraulics.pumps import NOMINAL_DENSITY
from calculations.hydraulics.surge_limits import METHOD, boiling_head, gauge_head, pressure_of_head
from calculations.hydraulics.water import vapour_pressure
from calculations.kinds.common.surge.envelope import Envelope, Spot
from calculations.kinds.common.surge.inputs import MainInputs
from calculations.kinds.common.surge.main import Main
from calculations.sheet.layouts import Line
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import DESIGNER, LG007, PHYSICAL
from calculations.sheet.text import BARS, CHAINAGE, METRES, Message, _, verbatim
from calculations.tables.surge import HIGHEST_HYDROSTATIC, allowed_surge

# In Pa: a smaller excess would print as nothing.
_HALF_A_DIGIT = 500
_WITHIN_A_BAND = _("Within a band of Tab. 9, the limit is interpolated linearly.")


@dataclass(frozen=True)
class Limits:
    """`vapour_head` and `least_head` are pressure heads above the atmosphere."""

    main: Main
    vapour_head: float
    least_head: float | None

    @classmethod
    def of(
        cls, sheet: Recorder, main: Main, inputs: MainInputs, conventions: Conventions
    ) -> "Limits":
        pv = vapour_pressure(sheet, METHOD, conventions)
        boiling = sheet.apply(boiling_head, pv, inputs.air_pressure, NOMINAL_DENSITY, main.gravity)
        return cls(main, boiling, inputs.least_pressure)

    def check_surge(
        self, sheet: Recorder, surge: float, static: Spot, envelope: Envelope
    ) -> list[Line]:
        """`static` is the section of the surge, with its level at rest."""
        at_rest = sheet.on(_("Hydrostatic pressure"))
        hydrostatic = self._pressure(at_rest, at_rest.apply(gauge_head, static.level, static.axis))
        if hydrostatic > HIGHEST_HYDROSTATIC:
            sheet.warn(_("The hydrostatic pressure is beyond Tab. 9: its last limit is used."))
        amount, source = BARS(allowed_surge(hydrostatic)), LG007.table("9")
        note = _WITHIN_A_BAND if amount.value > allowed_surge(0) else None
        allowed = sheet.look_up(METHOD, _("Surge allowed"), "Δp", amount, source, note)
        pressure = self._pressure(sheet.on(_("Surge")), surge)
        sheet.check(_("Surge, D.M. 12/12/1985"), BARS(pressure), "maximum", allowed, source)
        passed = sheet.pages.checks[-1].passed
        if passed and self.main.run.profile:
            self._warn_of_higher_ground(sheet, envelope, static.level)
        said = (
            _("The surge, {surge}, is within the {limit} that D.M. 12/12/1985 allows.")
            if passed
            else _(
                "The surge, {surge}, exceeds the {limit} that D.M. 12/12/1985 allows: "
                "the main needs more protection."
            )
        )
        sheet.conclude(said.fill(surge=BARS(pressure), limit=BARS(allowed)))
        return [
            (_("Hydrostatic pressure"), BARS(hydrostatic)),
            (_("Surge, as a pressure"), BARS(pressure)),
            (_("Surge allowed"), BARS(allowed)),
        ]

    def check_envelope(
        self,
        sheet: Recorder,
        envelope: Envelope,
        at_start: tuple[float, float] | None = None,
        boils: Message | None = None,
    ) -> list[Line]:
        """`at_start` are the lowest and highest level at chainage 0, if formulas gave them.

        `boils` titles the check on the vapour pressure, if it fails.
        """
        self._state_gaps(sheet.during(None))
        low_start, high_start = at_start or (None, None)
        top, bottom = envelope.most_pressed, envelope.least_pressed
        rated = envelope.most_pressed_by_pipe
        pen = sheet.on(_("Highest pressure"))
        pressures = {
            spot: self._pressure(pen, _head(pen, spot, high_start))
            for spot in dict.fromkeys([top, *(spot for *_pipe, spot in rated)])
        }
        for pipe, rating, spot in rated:
            sheet.about(verbatim("{run}, {pipe}", run=self.main.run.heading, pipe=pipe.name)).check(
                _("Highest pressure"), BARS(pressures[spot]), "maximum", rating, pipe.source
            )
        lowest = METRES(_head(sheet.on(_("Lowest pressure head")), bottom, low_start))
        parts = lowest.value < self.vapour_head
        title = boils if parts and boils else _("No cavitation")
        sheet.check(title, lowest, "minimum", self.vapour_head, PHYSICAL)
        if self.least_head is not None:
            sheet.check(_("Lowest pressure head"), lowest, "minimum", self.least_head, DESIGNER)

        highest = BARS(pressures[top])
        sheet.publish("highest_pressure", _("Highest pressure"), highest, headline=True)
        sheet.publish("lowest_pressure_head", _("Lowest pressure head"), lowest, headline=True)
        sheet.conclude(
            _(
                "The pressure is highest at chainage {top}, with {highest}, and lowest at "
                "chainage {bottom}, with a head of {lowest}.",
                top=CHAINAGE(top.chainage),
                highest=highest,
                bottom=CHAINAGE(bottom.chainage),
                lowest=lowest,
            )
        )
        if parts:
            sheet.conclude(
                _(
                    "That is below the vapour pressure: the column of water parts, and the "
                    "figures for what follows do not hold. The main needs protection against "
                    "the down-surge, such as an air vessel or air valves."
                )
            )
        elif lowest.value < 0 and self.least_head is None:
            sheet.warn(_("The main comes under vacuum: make sure that pipe and joints bear it."))
        return [
            (_("Highest pressure"), highest),
            (_("Lowest pressure head"), lowest),
            (_("Pressure head at which water boils"), METRES(self.vapour_head)),
        ]

    def _warn_of_higher_ground(self, sheet: Recorder, envelope: Envelope, at_rest: float) -> None:
        """Tab. 9 allows less where the hydrostatic pressure is less."""
        weight = NOMINAL_DENSITY * self.main.gravity
        excess, chainage = max(
            (weight * rise - allowed_surge(weight * (at_rest - float(self.main.axis(at)))), at)
            for at, rise in envelope.surges
        )
        if excess > _HALF_A_DIGIT:
            message = _(
                "At chainage {chainage} the hydrostatic pressure is lower, and the surge exceeds "
                "what Tab. 9 allows there by {excess}."
            )
            sheet.warn(message.fill(chainage=CHAINAGE(chainage), excess=BARS(excess)))

    def _pressure(self, sheet: Recorder, head: float) -> float:
        return sheet.apply(pressure_of_head, NOMINAL_DENSITY, self.main.gravity, head)

    def _state_gaps(self, sheet: Recorder) -> None:
        if not self.main.run.profile:
            sheet.warn(
                _(
                    "The main has no profile. Pressures are checked only at its start, taken at "
                    "the water level upstream: high and low points may fare worse."
                )
            )
        for segment in (each.segment for each in self.main.stretches):
            if not (segment.pipe_type and segment.pipe_type.rating):
                message = _("Pipe {pipe} has no rating: its highest pressure is not checked.")
                sheet.warn(message.fill(pipe=segment.designation))


def _head(sheet: Recorder, spot: Spot, at_start: float | None) -> float:
    level = at_start if at_start is not None and spot.chainage == 0 else spot.level
    place = _("At chainage {chainage}", chainage=CHAINAGE(spot.chainage))
    detail = verbatim("{figure}. {place}", figure=sheet.detail, place=place)
    return sheet.on(detail).apply(gauge_head, level, spot.axis)
