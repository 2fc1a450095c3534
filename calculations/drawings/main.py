"""The profile of a main under its piezometric lines."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import TypeAlias

from calculations.drawings import layers
from calculations.drawings.band import Figures, Row, Stretches
from calculations.drawings.plate import TEXT_HEIGHT, Point, text_width
from calculations.drawings.profile import Profile
from calculations.drawings.scales import Scales
from calculations.render.language import Language
from calculations.sheet.figures import Chart, Peg, Series, Survey
from calculations.sheet.text import Message, _, verbatim

# Chainages are sums, and two sums of the same lengths may differ by this much.
_SAME_PLACE = 1e-6
_FIXED = {"ground": layers.GROUND, "pipe": layers.PIPES}
Sides: TypeAlias = tuple[float | None, float | None]


def draw_main(chart: Chart, survey: Survey, scales: Scales, language: Language) -> Profile:
    pickets = [list(same) for _at, same in groupby(survey.pegs, lambda p: round(p.chainage, 5))]
    levels = [level for series in chart.series for _at, level in series.points]
    unit, length = chart.y.unit_label or chart.y.unit, survey.pegs[-1].chainage
    profile = Profile.fitted(language, unit, scales, length, len(pickets), levels)
    lines = [series for series in chart.series if series.style not in _FIXED]
    for index, series in enumerate(lines):
        layer = layers.water(index, _("Piezometric line"))
        profile.plate.line(layer, *(profile.at(*point) for point in series.points))
        profile.key.append((layer, _of(_("Piezometric line"), series)))
    for series in chart.series:
        if series.points and series.style in _FIXED:
            layer = _FIXED[series.style]
            profile.plate.line(layer, *(profile.at(*point) for point in series.points))
            profile.key += [(layer, series.name)] if series.name else []
    tops = [profile.at(same[0].chainage, _highest(same, lines)) for same in pickets]
    for series in chart.series:
        _devices(profile, series, tops, lines)
    profile.tabulate(
        tops, [*_rows(profile, pickets, lines), *_pipes(profile, pickets, survey, lines)]
    )
    return profile


def _of(title: Message, line: Series) -> Message:
    return verbatim("{title}: {name}", title=title, name=line.name)


def _highest(pegs: list[Peg], lines: list[Series]) -> float:
    given = [level for peg in pegs for level in (peg.ground, peg.axis) if level is not None]
    return max(given or _levels_at(lines[0], pegs[0].chainage))


def _devices(profile: Profile, series: Series, tops: list[Point], lines: list[Series]) -> None:
    """An air valve points up from the pipe and a drain down. Neighbours share a label."""
    plate, label, labelled = profile.plate, profile.language.say(series.name), -math.inf
    for pin in series.pins:
        (x, y), rise = profile.at(pin.x, pin.y), 2.5 if pin.shape == "up" else -2.5
        plate.triangle(layers.DEVICES, (x, y + rise), -rise)
        if x < labelled + 1.5 * TEXT_HEIGHT:
            continue
        labelled = x
        if rise > 0:
            _x, ground = tops[bisect_right(tops, x + 0.01, key=lambda top: top[0]) - 1]
            foot = max(y + 4, ground + 2)
            for water in sorted(profile.y(at) for line in lines for at in _levels_at(line, pin.x)):
                if foot - 2 < water < foot + text_width(label) + 1:
                    foot = water + 2
            plate.text(layers.LABELS, (x, foot), label, "left", upright=True)
        else:
            plate.text(layers.LABELS, (x - 1.8, y - 4), label, "right", upright=True)


def _levels_at(line: Series, chainage: float) -> tuple[float, float]:
    """Before and after the fittings that stand there. In between, the line is straight."""
    first = bisect_left(line.points, chainage - _SAME_PLACE, key=lambda point: point[0])
    after = bisect_right(line.points, chainage + _SAME_PLACE, key=lambda point: point[0])
    if first < after:
        return line.points[first][1], line.points[after - 1][1]
    (start, high), (end, low) = line.points[first - 1 : first + 1]
    level = high + (low - high) * (chainage - start) / (end - start)
    return level, level


def _given(levels: list[float | None]) -> Sides:
    known = [level for level in levels if level is not None]
    return (known[0], known[-1]) if known else (None, None)


def _rows(profile: Profile, pickets: list[list[Peg]], lines: list[Series]) -> Iterator[Row]:
    chainages = [same[0].chainage for same in pickets]
    labels = (" / ".join(dict.fromkeys(p.label for p in same if p.label)) for same in pickets)
    axes = [_given([peg.axis for peg in same]) for same in pickets]
    yield Figures.of(profile.language.say(_("Peg")), labels)
    yield from profile.distances(chainages)
    yield profile.sided(_("Ground levels"), (_given([p.ground for p in same]) for same in pickets))
    yield profile.sided(_("Levels of the axis"), axes)
    for line in lines:
        levels = [_levels_at(line, chainage) for chainage in chainages]
        heads = [
            [None if axis is None else level - axis for level, axis in zip(*pair, strict=True)]
            for pair in zip(levels, axes, strict=True)
        ]
        yield profile.sided(_of(_("Piezometric levels"), line), levels)
        yield profile.sided(_of(_("Pressure head"), line), heads, "m")


def _pipes(
    profile: Profile, pickets: list[list[Peg]], survey: Survey, lines: list[Series]
) -> list[Row]:
    """One row, unless the scenarios lay different pipes."""
    say = profile.language.say
    middles = [(start[0].chainage + end[0].chainage) / 2 for start, end in pairwise(pickets)]
    laid = [
        [say(legs[bisect_right(legs, at, key=lambda leg: leg.start) - 1].pipe) for at in middles]
        for legs in survey.legs
    ]
    if all(names == laid[0] for names in laid):
        return [Stretches(say(_("Pipe")), laid[0], joined=True)]
    return [
        Stretches(say(_of(_("Pipe"), line)), names, joined=True)
        for line, names in zip(lines, laid, strict=True)
    ]
