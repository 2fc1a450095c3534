"""The highest and lowest piezometric levels along a main, and their chart."""

from dataclasses import dataclass

import numpy as np

from calculations.kinds.common.surge.main import Array, Main
from calculations.sheet.figures import Axis, Chart, Series
from calculations.sheet.text import Message, _
from calculations.tables.catalogue import PipeType

_MOST_POINTS = 400


@dataclass(frozen=True)
class Spot:
    """A section of the main, and a piezometric level there."""

    chainage: float
    axis: float
    level: float

    @property
    def head(self) -> float:
        return self.level - self.axis


@dataclass(frozen=True)
class Envelope:
    """Levels at `chainages`, with straight lines between them."""

    main: Main
    chainages: Array
    steady: Array
    highest: Array
    lowest: Array

    @property
    def least_pressed(self) -> Spot:
        return self._extreme(self.lowest, -1, 0, self.main.run.length)

    @property
    def most_pressed(self) -> Spot:
        return self._extreme(self.highest, 1, 0, self.main.run.length)

    @property
    def most_pressed_by_pipe(self) -> list[tuple[PipeType, float, Spot]]:
        """Each type of pipe that has a rating, that rating, and its worst section."""
        worst: dict[str, tuple[PipeType, float, Spot]] = {}
        for stretch in self.main.stretches:
            if (pipe := stretch.segment.pipe_type) and pipe.rating:
                spot = self._extreme(self.highest, 1, stretch.start, stretch.end)
                if pipe.code not in worst or spot.head > worst[pipe.code][2].head:
                    worst[pipe.code] = pipe, pipe.rating, spot
        return list(worst.values())

    @property
    def surges(self) -> list[tuple[float, float]]:
        """Each corner of the envelope or the profile, with its rise above the steady line."""
        at = np.union1d(self.chainages, [point.chainage for point in self.main.run.profile])
        rises = np.interp(at, self.chainages, self.highest - self.steady)
        return list(zip(at.tolist(), rises.tolist(), strict=True))

    def down_to(self, level: float) -> "Envelope":
        """With no lowest level above `level`."""
        excess = self.lowest - level
        crossed = np.flatnonzero(excess[:-1] * excess[1:] < 0)
        shares = excess[crossed] / (excess[crossed] - excess[crossed + 1])
        crossings = self.chainages[crossed] + shares * np.diff(self.chainages)[crossed]
        at = np.union1d(self.chainages, crossings)
        lines = self.steady, self.highest, self.lowest
        steady, highest, lowest = (np.interp(at, self.chainages, each) for each in lines)
        return Envelope(self.main, at, steady, highest, np.minimum(lowest, level))

    def chart(self, vapour_head: float, level_unit: Message) -> Chart:
        def line(levels: Array) -> list[tuple[float, float]]:
            return thinned(self.chainages, levels)

        series = [
            Series(name=_("Highest levels"), points=line(self.highest), family=1),
            Series(name=_("Steady line"), points=line(self.steady), family=0, style="dashed"),
            Series(name=_("Lowest levels"), points=line(self.lowest), family=2),
        ]
        if profile := self.main.run.profile:
            at = np.array([point.chainage for point in profile])
            axis = self.main.axis(at)
            boiling = thinned(at, axis + vapour_head)
            series += [
                Series(name=_("Axis of the main"), points=thinned(at, axis), style="pipe"),
                Series(name=_("Vapour pressure"), points=boiling, style="limit"),
            ]
        return Chart(
            title=_(
                "Envelope of the piezometric levels, scenario “{scenario}”",
                scenario=self.main.scenario.name,
            ),
            x=Axis(title=_("Chainage"), unit="m"),
            y=Axis(title=_("Piezometric level"), unit="m", unit_label=level_unit),
            series=series,
        )

    def _extreme(self, levels: Array, sign: int, start: float, end: float) -> Spot:
        """With no profile, only the pressure at the start of the main is known."""
        at = np.zeros(1)
        if profile := self.main.run.profile:
            corners = [start, end, *self.chainages, *(point.chainage for point in profile)]
            at = np.unique(np.clip(corners, start, end))
        there, axis = np.interp(at, self.chainages, levels), self.main.axis(at)
        worst = np.argmax(sign * (there - axis))
        return Spot(float(at[worst]), float(axis[worst]), float(there[worst]))


def thinned(xs: Array, ys: Array) -> list[tuple[float, float]]:
    """Few enough points for a chart, with the peaks and troughs kept."""
    kept = set(range(len(xs)))
    if len(xs) > _MOST_POINTS:
        kept = {0, len(xs) - 1}
        for bucket in np.array_split(np.arange(len(xs)), _MOST_POINTS // 2):
            kept |= {bucket[ys[bucket].argmin()], bucket[ys[bucket].argmax()]}
    return [(float(xs[index]), float(ys[index])) for index in sorted(kept)]
