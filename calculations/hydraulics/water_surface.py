"""The surface along a reach: a supercritical curve, a subcritical one, or both with a jump."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

from calculations.hydraulics.free_surface import DEPTH_NOT_FOUND
from calculations.hydraulics.streams import IMPOSSIBLE_DEPTH, Stream
from calculations.hydraulics.surface_curves import Curve
from calculations.sheet.roots import solve_rising

# Depths within this share of each other are the same.
SAME_DEPTH = 1e-5
_POINTS = 24


@dataclass(frozen=True)
class Jump:
    chainage: float
    before: float
    after: float


@dataclass(frozen=True)
class Surface:
    """`slow` is traced from the outlet. `fast` is traced from the inlet, and holds up to `toe`."""

    stream: Stream
    length: float
    slow: Curve
    fast: Curve | None = None
    toe: float = 0

    @classmethod
    def uniform(cls, stream: Stream, length: float, depth: float) -> Self:
        if depth >= stream.critical_depth:
            return cls(stream, length, Curve.uniform(stream, depth))
        critical = Curve.uniform(stream, stream.critical_depth)
        return cls(stream, length, critical, Curve.uniform(stream, depth), length)

    @classmethod
    def backed_up(cls, stream: Stream, length: float, tailwater: float) -> Self:
        """The subcritical curve alone, which is all that the levels upstream depend on."""
        if tailwater > IMPOSSIBLE_DEPTH:
            raise stream.cannot_pass()
        depth = max(tailwater, stream.critical_depth)
        surface = cls(stream, length, Curve.trace(stream, depth, length, is_slow=True))
        if surface.entry_depth > IMPOSSIBLE_DEPTH:
            raise stream.cannot_pass()
        return surface

    def entered_at(self, depth: float) -> "Surface":
        """With the supercritical flow that follows an inlet at this depth, up to the critical."""
        stream, length, slow = self.stream, self.length, self.slow
        if stream.is_still:
            return self
        fast = Curve.trace(stream, min(depth, stream.critical_depth), length, is_slow=False)

        def excess(chainage: float) -> float:
            pushed_back = stream.thrust(slow.depth_at(length - chainage))
            return pushed_back - stream.thrust(fast.depth_at(chainage))

        last = min(length, fast.extent)
        first = min(last, max(0.0, length - slow.extent))
        if not last:
            return self
        toe = last if excess(last) < 0 else solve_rising(excess, 0, first, last, DEPTH_NOT_FOUND)
        return Surface(stream, length, slow, fast, toe) if toe else self

    @cached_property
    def entry_depth(self) -> float:
        """What the water upstream must overcome: the subcritical depth, or the critical one."""
        return self.slow.depth_at(self.length)

    @property
    def leaves_fast(self) -> bool:
        return self.toe == self.length

    def depth_at(self, chainage: float) -> float:
        if self.fast and (chainage < self.toe or self.leaves_fast):
            return self.fast.depth_at(chainage)
        return self.slow.depth_at(self.length - chainage)

    @cached_property
    def jump(self) -> Jump | None:
        if self.fast is None or self.leaves_fast:
            return None
        return Jump(self.toe, self.fast.depth_at(self.toe), self.depth_at(self.toe))

    @cached_property
    def corners(self) -> list[float]:
        """The depths at the two ends of each curve, and so the least and the greatest."""
        middle = [self.jump.before, self.jump.after] if self.jump else []
        return [self.depth_at(0), *middle, self.depth_at(self.length)]

    @cached_property
    def surcharge(self) -> tuple[float, float] | None:
        """The chainages between which a pipe runs full."""
        upper, lower = (depth > self.stream.crown for depth in self.corners[-2:])
        if upper == lower:
            return (self.toe, self.length) if upper else None
        sign = 1 if lower else -1
        crown, span = sign * self.stream.crown, (self.toe, self.length)
        filled = solve_rising(lambda x: sign * self.depth_at(x), crown, *span, DEPTH_NOT_FOUND)
        return (filled, self.length) if lower else (self.toe, filled)

    def points(self) -> list[tuple[float, float]]:
        """Chainages and depths to draw, closer at the ends of each curve, where it bends most."""
        shares = [step / _POINTS for step in range(_POINTS + 1)]
        shares = [share**2 * (3 - 2 * share) for share in shares]
        points = []
        if self.fast:
            chainages = [share * self.toe for share in shares]
            points += [(x, self.fast.depth_at(x)) for x in chainages]
        if not self.leaves_fast:
            rest = self.length - self.toe
            distances = [(1 - share) * rest for share in shares]
            points += [(self.length - s, self.slow.depth_at(s)) for s in distances]
        return points
