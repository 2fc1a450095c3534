"""Solves the water profile along a side weir. Nothing here is recorded."""

from collections.abc import Callable
from dataclasses import dataclass
from math import sqrt

from calculations.hydraulics import side_weirs
from calculations.hydraulics.cross_sections import Circle, Rectangle
from calculations.hydraulics.free_surface import DEPTH_NOT_FOUND, critical_depth, section_froude
from calculations.hydraulics.sewer_overflows import IMPOSSIBLE_DEPTH, centroid, wetted_area
from calculations.sheet.errors import refusal
from calculations.sheet.roots import solve_rising
from calculations.sheet.text import DEPTH, FINE_FLOW, Message, _

LONGEST_CREST = 200.0
# Below this the velocity head, which shapes the profile, is lost in rounding.
_LEAST_FROUDE = 1e-4

TOO_LONG = _("The crest would be over 200 m long. Allow it more head, and check the units.")
TOO_SHORT = _(
    "The coefficient of a circular channel needs a crest of at least 0.6 diameters. For a "
    "shorter one, give a fixed coefficient."
)
RUNS_FULL = _("The water would fill the channel: De Marchi’s method needs a free surface.")
DRAINED = _("At this depth downstream the crest would spill more than the inflow.")


def open_channel(width: float) -> Rectangle:
    """A channel whose walls are never reached: their real height is a check, not a limit."""
    return Rectangle(width, IMPOSSIBLE_DEPTH)


@dataclass(frozen=True)
class Profile:
    """The two ends of a crest that spills."""

    inflow: float
    passed: float
    upstream: float
    downstream: float
    energy: float


@dataclass(frozen=True)
class SideWeir:
    """`height` is that of the crest. With no `coefficient`, it takes Dego's."""

    section: Circle | Rectangle
    height: float
    sides: int
    coefficient: float | None
    g: float

    @property
    def ceiling(self) -> float:
        """The greatest depth with a stable free surface."""
        return self.section.peak_filling * self.section.height

    def froude(self, flow: float, depth: float) -> float:
        area = wetted_area(self.section, depth)
        return section_froude(flow / area, self.g, area, self.section.top_width(depth))

    def momentum(self, flow: float, depth: float) -> float:
        """Over the unit weight. A hydraulic jump stands where it is the same on both sides."""
        area = wetted_area(self.section, depth)
        return flow**2 / (self.g * area) + area * (depth - centroid(self.section, depth, area))

    def profile(self, inflow: float, passed: float, downstream: float) -> Profile:
        """Refuses flows and depths for which there is no subcritical profile above the crest."""
        if downstream > self.ceiling:
            raise refusal(RUNS_FULL)
        if downstream <= self.height:
            message = _("The depth downstream, {depth}, does not reach above the crest.")
            raise refusal(message.fill(depth=DEPTH(downstream)))
        critical, energy = self._critical_depth(inflow), self._energy(passed, downstream)
        if downstream <= critical or energy <= self._energy(inflow, critical):
            raise refusal(self._supercritical(inflow))
        profile = self._backwards(inflow, passed, downstream, critical)
        if profile.upstream <= self.height:
            message = _(
                "No length of crest spills this flow: at its upstream end the water would be "
                "{depth} deep, below the crest. Lower the crest, or raise the depth downstream."
            )
            raise refusal(message.fill(depth=DEPTH(profile.upstream)))
        if self.froude(inflow, profile.upstream) < _LEAST_FROUDE:
            raise refusal(_("The water in the channel is all but still: compute it as a weir."))
        return profile

    def length(self, profile: Profile) -> float:
        """Of each crest."""
        needed = self.effective_length(profile)
        if self.sides * self._mu(profile, self.shortest) * self.shortest > needed:
            raise refusal(TOO_SHORT)

        def offered(length: float) -> float:
            return self.sides * self._mu(profile, length) * length

        return solve_rising(offered, needed, self.shortest, LONGEST_CREST, TOO_LONG)

    @property
    def shortest(self) -> float:
        has_a_least = self.coefficient is None and isinstance(self.section, Circle)
        return side_weirs.SHORTEST_IN_A_PIPE * self.section.width if has_a_least else 0.0

    def profile_over(
        self, length: float, inflow: float, depth_for: Callable[[float], float], most: float
    ) -> Profile:
        """The profile over a crest that spills, whose depth downstream rises with the flow there.

        `most` is the flow that is passed on with the water at the ceiling.
        """
        if depth_for(0) > self.ceiling:
            raise refusal(RUNS_FULL)
        critical, high = self._critical_depth(inflow), min(inflow, most)
        too_fast = self._supercritical(inflow)
        failure = RUNS_FULL if high < inflow else too_fast

        def energy(passed: float) -> float:
            return self._energy(passed, depth_for(passed))

        def share(passed: float) -> float:
            """Rises with the flow, and is a half where the crest is as long as it must be."""
            downstream = depth_for(passed)
            if downstream <= max(critical, self.height):
                return 0.0
            trial = self._backwards(inflow, passed, downstream, critical)
            if trial.upstream <= self.height:
                return 0.0
            offered = self.sides * self._mu(trial, length) * length
            return offered and offered / (offered + self.effective_length(trial))

        if depth_for(high) <= critical:
            raise refusal(failure)
        low = solve_rising(energy, self._energy(inflow, critical), 0, high, failure)
        if share(low) > 0.5:
            raise refusal(too_fast if low else DRAINED)
        passed = solve_rising(share, 0.5, low, high, failure)
        return self.profile(inflow, passed, depth_for(passed))

    def effective_length(self, profile: Profile, up_to: float | None = None) -> float:
        """n·μ times the distance from the upstream end to the depth `up_to`, or to the other end.

        The variable t = √((E − y)/(y − c)) leaves the integrand smooth at the crest and at rest.
        """
        from scipy.integrate import quad  # slow to import

        E, c = profile.energy, self.height

        def slope(t: float) -> float:
            y = c + (E - c) / (1 + t**2)
            return wetted_area(self.section, y) - 2 * self.section.top_width(y) * (E - y)

        ends = (up_to or profile.downstream, profile.upstream)
        low, high = (sqrt((E - y) / (y - c)) for y in ends)
        integral, *_rest = quad(slope, low, high, epsabs=0, epsrel=1e-11, full_output=True)
        return max(float(integral), 0.0) / (E - c)

    def mean_head(self, profile: Profile) -> float:
        unit_flow = (profile.inflow - profile.passed) / self.effective_length(profile)
        return float((unit_flow / sqrt(2 * self.g)) ** (2 / 3))

    def _mu(self, profile: Profile, length: float) -> float:
        if self.coefficient is not None:
            return self.coefficient
        # At the critical depth, rounding may leave it just above 1.
        froude = min(self.froude(profile.inflow, profile.upstream), 1.0)
        if isinstance(self.section, Circle):
            return side_weirs.circular_side_coefficient(length, self.section.width, froude)
        return side_weirs.rectangular_side_coefficient(froude)

    def _energy(self, flow: float, depth: float) -> float:
        velocity = flow and flow / wetted_area(self.section, depth)
        return side_weirs.energy_along_crest(depth, velocity, self.g)

    def _backwards(self, inflow: float, passed: float, depth: float, critical: float) -> Profile:
        E = self._energy(passed, depth)
        upstream = solve_rising(
            lambda y: self._energy(inflow, y), E, critical, depth, DEPTH_NOT_FOUND
        )
        return Profile(inflow, passed, upstream, depth, E)

    def _critical_depth(self, flow: float) -> float:
        depth = critical_depth(self.section, self.g, flow)
        if depth is None or depth > self.ceiling:
            raise refusal(RUNS_FULL)
        return depth

    def _supercritical(self, inflow: float) -> Message:
        critical = self._critical_depth(inflow)
        return _(
            "The flow along the crest would be supercritical, where De Marchi’s method does not "
            "hold: {flow} has a critical depth of {depth}, and needs a specific energy above "
            "{energy}. Raise the crest and the depth downstream, or widen the channel.",
            flow=FINE_FLOW(inflow),
            depth=DEPTH(critical),
            energy=DEPTH(self._energy(inflow, critical)),
        )
