"""A steady flow in a prismatic reach, at any depth. Nothing here is recorded."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from calculations.hydraulics import free_surface, varied_flow
from calculations.hydraulics.cross_sections import Circle, CrossSection, Egg
from calculations.hydraulics.free_surface import DEPTH_NOT_FOUND
from calculations.hydraulics.pipes import IMPOSSIBLE_VELOCITY
from calculations.sheet.errors import InputError, refusal
from calculations.sheet.roots import solve_rising
from calculations.sheet.text import FLOW, _

# Far above any design: past it, a level, a size or a flow is in the wrong unit.
IMPOSSIBLE_DEPTH = 50.0
# A flow below this, in m³/s, is still water.
TRICKLE = 1e-6

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(16)
# With the depth as the square of the variable, the area of a round invert is smooth.
_QUADRATURE = [
    (float((node + 1) / 2) ** 2, float(weight * (node + 1) / 2))
    for node, weight in zip(_NODES, _WEIGHTS, strict=True)
]


def is_closed(section: CrossSection) -> bool:
    return isinstance(section, Circle | Egg)


@dataclass(frozen=True)
class Passageway:
    """A flow in a section. Walls go on upwards; above a crown, depth is pressure head."""

    section: CrossSection
    flow: float
    gravity: float

    @cached_property
    def crown(self) -> float:
        return self.section.height if is_closed(self.section) else float("inf")

    @cached_property
    def unbounded(self) -> CrossSection:
        if isinstance(self.section, Circle | Egg):
            return self.section
        return replace(self.section, height=IMPOSSIBLE_DEPTH)

    @property
    def is_still(self) -> bool:
        return self.flow < TRICKLE

    @cached_property
    def critical_depth(self) -> float:
        if self.is_still:
            return 0.0
        depth = free_surface.critical_depth(self.unbounded, self.gravity, self.flow)
        if depth is None or self.velocity(depth) > IMPOSSIBLE_VELOCITY:
            raise self.cannot_pass()
        return depth

    def cannot_pass(self) -> InputError:
        message = _(
            "{flow} cannot pass through this channel at a plausible depth. Check its size and "
            "levels, the level downstream, the flow and their units."
        )
        return refusal(message.fill(flow=FLOW(self.flow)))

    def area(self, depth: float) -> float:
        return self.section.wetted(min(depth, self.crown))[0]

    def velocity(self, depth: float) -> float:
        return 0.0 if self.is_still else self.flow / self.area(depth)

    def energy(self, depth: float) -> float:
        """Above the bed."""
        return depth + self.velocity(depth) ** 2 / (2 * self.gravity)

    def moment(self, depth: float) -> float:
        """Of the wetted area about the surface: the integral of the area over the depth."""
        wet = min(depth, self.crown)
        below = wet * sum(weight * self.area(share * wet) for share, weight in _QUADRATURE)
        return below + self.area(wet) * (depth - wet)

    def thrust(self, depth: float) -> float:
        area, moment = self.area(depth), self.moment(depth)
        return varied_flow.total_thrust(self.flow, self.gravity, area, moment)

    def slow_depth(self, energy: float) -> float:
        """The subcritical depth with this energy, or the critical one if it is too little."""
        least = self.critical_depth
        return solve_rising(self.energy, energy, least, max(least, energy), DEPTH_NOT_FOUND)

    def fast_depth(self, energy: float) -> float:
        """The supercritical depth with this energy, or the critical one if it is too little."""
        shallow = most = self.critical_depth
        if self.is_still or energy <= self.energy(most):
            return most
        while self.energy(shallow) < energy:
            shallow /= 2
        return solve_rising(
            lambda depth: -self.energy(depth), -energy, shallow, most, DEPTH_NOT_FOUND
        )


@dataclass(frozen=True)
class Stream(Passageway):
    """The slope is positive where the bed falls."""

    strickler: float
    slope: float

    @cached_property
    def normal_depth(self) -> float | None:
        """None on a bed that does not fall, and in a pipe that is surcharged."""
        if self.slope <= 0 or self.is_still:
            return None
        return free_surface.normal_depth(self.unbounded, self.strickler, self.slope, self.flow)

    def state(self, depth: float) -> tuple[float, float]:
        """The Froude number and the friction slope."""
        area, perimeter = self.section.wetted(min(depth, self.crown))
        velocity = self.flow / area
        friction = varied_flow.channel_friction_slope(velocity, self.strickler, area / perimeter)
        if depth >= self.crown:
            return 0.0, friction
        width = self.section.top_width(depth)
        return free_surface.section_froude(velocity, self.gravity, area, width), friction
