"""One curve of gradually varied flow, traced away from the section that controls it.

Distance is integrated over depth, which is regular at the critical depth, where the surface is
vertical. Along a curve the depth moves one way only: it rises where friction exceeds the slope.
"""

import math
from bisect import bisect_right
from dataclasses import dataclass
from typing import Self

from calculations.hydraulics.free_surface import DEPTH_NOT_FOUND
from calculations.hydraulics.streams import Stream
from calculations.hydraulics.varied_flow import distance_per_depth
from calculations.sheet.roots import solve_rising

# As shares of the depth. Steps shrink to the shortest as the curve meets uniform flow.
_LONGEST_STEP, _SHORTEST_STEP = 0.06, 1e-7
# The most that i − J may change by in one step, as a ratio.
_GREATEST_CHANGE = 1.3


@dataclass(frozen=True)
class Curve:
    """`extent` is the distance at which it ends in the critical depth, if it does."""

    stream: Stream
    depths: list[float]
    distances: list[float]
    extent: float = math.inf

    @classmethod
    def uniform(cls, stream: Stream, depth: float) -> Self:
        return cls(stream, [depth], [0.0])

    @classmethod
    def trace(cls, stream: Stream, depth: float, length: float, *, is_slow: bool) -> Self:
        if stream.is_still:
            return cls.uniform(stream, depth)
        depths, distances, state = [depth], [0.0], stream.state(depth)
        rises = state[1] > stream.slope
        critical = stream.critical_depth if rises != is_slow else None
        stops = [stream.crown] if critical is None else [stream.crown, critical]
        step = _LONGEST_STEP * depth
        while distances[-1] < length and step > _SHORTEST_STEP * depth:
            if critical is not None and (depth >= critical if rises else depth <= critical):
                return cls(stream, depths, distances, distances[-1])
            trial = _up_to(stops, depth, depth + step if rises else depth - step)
            following = stream.state(trial)
            if not _are_close(stream.slope - state[1], stream.slope - following[1]):
                step /= 2
                continue
            distances.append(distances[-1] + _distance(stream, depth, trial, state, following))
            depths.append(trial)
            depth, state, step = trial, following, min(1.2 * step, _LONGEST_STEP * trial)
        return cls(stream, depths, distances)

    def depth_at(self, distance: float) -> float:
        stream = self.stream
        if stream.is_still:
            return max(0.0, self.depths[0] - stream.slope * distance)
        index = max(1, bisect_right(self.distances, distance))
        if index == len(self.depths):
            return self.depths[-1]
        near, far = self.depths[index - 1 : index + 1]
        state = stream.state(near)

        def covered(share: float) -> float:
            depth = near + share * (far - near)
            return _distance(stream, near, depth, state, stream.state(depth))

        left = min(distance - self.distances[index - 1], covered(1))
        return near + solve_rising(covered, left, 0, 1, DEPTH_NOT_FOUND) * (far - near)


def _up_to(stops: list[float], depth: float, trial: float) -> float:
    """A step ends at the crown or at the critical depth, rather than cross them."""
    for stop in stops:
        if min(depth, trial) < stop < max(depth, trial):
            trial = stop
    return trial


def _are_close(first: float, second: float) -> bool:
    return first != 0 and 1 / _GREATEST_CHANGE < second / first < _GREATEST_CHANGE


def _distance(
    stream: Stream, near: float, far: float, first: tuple[float, float], last: tuple[float, float]
) -> float:
    """By Simpson's rule, given the states at the two depths."""
    states = (first, stream.state((near + far) / 2), last)
    a, b, c = (distance_per_depth(froude, stream.slope, friction) for froude, friction in states)
    return abs((a + 4 * b + c) / 6 * (far - near))
