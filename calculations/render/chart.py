"""Curves on two axes."""

import io
import math
import re
import textwrap
import threading
import warnings
from collections.abc import Iterator
from html import escape
from itertools import count, pairwise
from typing import Any

import matplotlib as mpl
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.text import Annotation
from matplotlib.ticker import MultipleLocator
from matplotlib.transforms import Bbox

from calculations.render.language import Language
from calculations.render.svg import FONT, INK, MUTED, RULE, SERIES
from calculations.sheet.figures import Chart, Pin, Series
from calculations.sheet.text import as_given
from calculations.sheet.units import UNITS

_STYLE: dict[Any, object] = {
    "svg.fonttype": "none",
    "svg.hashsalt": "hydroweb",
    "text.parse_math": False,
    "font.size": 9,
    "text.color": INK,
    "axes.edgecolor": MUTED,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.xmargin": 0,
    "grid.color": RULE,
    "grid.linewidth": 0.5,
    "legend.fontsize": 8,
    "legend.frameon": False,
}
_FIXED_LOOKS: dict[str, dict[str, Any]] = {
    "limit": {"color": "#b3261e", "linestyle": (0, (6, 2)), "linewidth": 1},
    "ground": {"color": "#8a6d3b", "linewidth": 0.9},
    "pipe": {"color": INK, "linewidth": 1.8},
}
_SHAPES = {"dot": "o", "up": "^", "down": "v"}
_BEYOND_THE_TIP = {"up": [(0, 6)], "down": [(0, -5), (4, -5)]}
# Offsets of a label, in points: the near ones first.
_CORNERS = [
    (dx, sign * dy) for dy in (5, 10, 16) for dx, sign in ((-4, 1), (4, 1), (4, -1), (-4, -1))
]
_LEGEND_COLUMNS = 3
# In letters: the chart, and a sample line with the gap after its name.
_LEGEND_WIDTH, _LEGEND_KEY = 112, 9
# matplotlib's style is global, and a web server draws from several threads.
_ONE_AT_A_TIME = threading.Lock()


def chart_svg(chart: Chart, language: Language) -> str:
    output = io.StringIO()
    with _ONE_AT_A_TIME, mpl.rc_context(_STYLE), warnings.catch_warnings():
        # The text stays text, so a glyph that matplotlib's own font lacks does no harm.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        blank = dict.fromkeys(("Date", "Creator", "Format", "Type"))
        _draw(chart, language).savefig(output, format="svg", metadata=blank, transparent=True)
    box, body = re.findall(r'<svg [^>]*(viewBox="[^"]*")[^>]*>(.*)', output.getvalue(), re.S)[0]
    # Its style element would apply to the whole page that the chart is placed in.
    body = re.sub(r"<style.*?</style>", "", body, count=1, flags=re.S)
    body = re.sub(r'(<\w+[^<>]*?) style="([^"]*)"', _as_attributes, body)
    label = escape(language.say(chart.title))
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
        f'{box} role="img" aria-label="{label}" font-family="{FONT}">{body}'
    )


def _as_attributes(styled: re.Match[str]) -> str:
    """The site's content security policy forbids inline styles. The font is the page's own."""
    looks = re.findall(r"([\w-]+): ([^;]+)", styled[2])
    return styled[1] + "".join(f' {k}="{value}"' for k, value in looks if k != "font-family")


def _draw(chart: Chart, language: Language) -> Figure:
    named = [series for series in chart.series if series.name]
    names = [textwrap.shorten(language.say(each.name), 42, placeholder="…") for each in named]
    columns = _legend_columns(names)
    height = 2.6 + 0.18 * math.ceil(len(names) / columns)
    figure = Figure(figsize=(7, height))
    figure.subplots_adjust(left=0.085, right=0.98, top=2.5 / height, bottom=0.42 / height)
    axes = figure.subplots()
    x_unit, y_unit = UNITS[chart.x.unit], UNITS[chart.y.unit]

    def shown(x: float, y: float) -> tuple[float, float]:
        return x_unit.from_base(x), y_unit.from_base(y)

    handles, colours = [], count()
    for series in chart.series:
        look = _look(series, colours)
        xs, ys = (
            zip(*(shown(*point) for point in series.points), strict=True)
            if series.points
            else ((), ())
        )
        (line,) = axes.plot(xs, ys, **look)
        for pin in _pins(series, language):
            mark = {"color": look["color"], "markersize": 5, "clip_on": False}
            axes.plot(*shown(pin.x, pin.y), _SHAPES[pin.shape], **mark)
            if not series.points:
                line.set(linestyle="none", marker=_SHAPES[pin.shape], markersize=5)
        handles += [line] if series.name else []
    if names:
        figure.legend(handles, names, loc="upper center", ncols=columns, borderaxespad=0.1)
    pins = [pin for series in chart.series for pin in _pins(series, language)]
    axes.margins(y=0.15 if pins else 0.1)
    # No room below zero for what is never negative, unless a line would then hide on the axis.
    if axes.get_ylim()[0] < 0 <= axes.dataLim.ymin and not _runs_along_zero(chart):
        axes.set_ylim(bottom=0)
    for axis, described in ((axes.xaxis, chart.x), (axes.yaxis, chart.y)):
        unit = language.say(described.unit_label or described.unit)
        axis.set_label_text(language.say(described.title) + (unit and f" [{unit}]"))
        low, high = sorted(axis.get_view_interval())
        if described.unit == "h" and (low, high) == (0, 24):
            axis.set_major_locator(MultipleLocator(3))
        ticks = [float(tick) for tick in axis.get_majorticklocs() if low <= tick <= high]
        decimals = max((as_given(round(tick, 9)).decimals for tick in ticks), default=0)
        axis.set_ticks(ticks, [language.decimal(tick, decimals) for tick in ticks])
    digits = max((len(label.get_text()) for label in axes.get_yticklabels()), default=0)
    figure.subplots_adjust(left=max(0.085, 0.04 + 0.011 * digits))
    labelled = (pin for pin in pins if pin.label)
    _label(axes, [(shown(pin.x, pin.y), language.say(pin.label), pin.shape) for pin in labelled])
    return figure


def _runs_along_zero(chart: Chart) -> bool:
    stretches = (pair for series in chart.series for pair in pairwise(series.points))
    return any(start[1] == end[1] == 0 for start, end in stretches)


def _legend_columns(names: list[str]) -> int:
    """One row if the names fit in it."""
    fits = sum(len(name) + _LEGEND_KEY for name in names) <= _LEGEND_WIDTH
    return max(len(names), 1) if fits else _LEGEND_COLUMNS


def _look(series: Series, colours: Iterator[int]) -> dict[str, Any]:
    if series.style in _FIXED_LOOKS:
        return _FIXED_LOOKS[series.style]
    is_alone = series.family is None
    colour, dash = SERIES[(next(colours) if series.family is None else series.family) % len(SERIES)]
    dash = (4, 2) if series.style == "dashed" else dash if is_alone else ()
    return {
        "color": colour,
        "linestyle": (0, dash),
        "linewidth": 0.8 if series.style == "thin" else 1.4,
    }


def _pins(series: Series, language: Language) -> list[Pin]:
    valued = [
        Pin(x=x.value, y=y.value, label=f"{language.say(x)}; {language.say(y)}")
        for x, y in series.marked
    ]
    return valued + series.pins


def _label(axes: Axes, labels: list[tuple[tuple[float, float], str, str]]) -> None:
    """Puts each label in a free corner inside the axes, off the curves if it can, or nowhere."""
    taken: list[Bbox] = []
    frame = axes.get_window_extent()
    curves = [axes.transData.transform_path(line.get_path()) for line in axes.lines]
    for point, text, shape in labels:
        corners = (*_BEYOND_THE_TIP.get(shape, ()), *_CORNERS)
        free = []
        for dx, dy in corners:
            trial = _annotate(axes, text, point, dx, dy)
            box = trial.get_window_extent()
            trial.remove()
            is_inside = frame.contains(*box.min) and frame.contains(*box.max)
            if is_inside and not box.count_overlaps(taken):
                crossed = sum(
                    curve.intersects_bbox(box.padded(2), filled=False) for curve in curves
                )
                free.append((crossed, box, dx, dy))
                if not crossed:
                    break
        if free:
            _crossed, box, dx, dy = min(free, key=lambda each: each[0])
            _annotate(axes, text, point, dx, dy)
            taken.append(box)


def _annotate(axes: Axes, text: str, point: tuple[float, float], dx: int, dy: int) -> Annotation:
    return axes.annotate(
        text,
        point,
        (dx, dy),
        textcoords="offset points",
        size=8,
        ha="right" if dx < 0 else "left" if dx else "center",
        va="bottom" if dy > 0 else "top",
    )
