"""The checks that every reach goes through."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from math import inf
from operator import attrgetter
from typing import TypeAlias

from calculations.hydraulics import sewers
from calculations.hydraulics.free_surface import capacity
from calculations.kinds.common.field_values import source_of
from calculations.kinds.gravity_pipe.duties import (
    AT_FOUL_PEAK,
    AT_MEAN,
    Limit,
    highest_velocities,
    peak_filling_limit,
)
from calculations.kinds.sewer_network.loads import SCRATCH
from calculations.kinds.sewer_network.network import Network, Sewer
from calculations.sheet.recorder import Recorder
from calculations.sheet.records import CHECK_TOLERANCE
from calculations.sheet.sources import DESIGNER, PHYSICAL, UNVERIFIED
from calculations.sheet.text import METRES, PERCENT, VELOCITY, Digits, _
from calculations.tables.free_surface import LEAST_DIAMETER_SOURCE

# None where the check does not apply to the reach.
Measure: TypeAlias = Callable[[Recorder, Sewer], float | None]

DIAMETER = Digits("mm", 1, trim=True)


@dataclass(frozen=True)
class Criterion:
    """One that `is_hydraulic` rests on the reach's flows, and has its steps among theirs."""

    key: str
    limit: Limit
    digits: Digits
    measure: Measure
    is_hydraulic: bool = False

    def margin(self, value: float) -> float:
        excess = value - self.limit.value
        return excess if self.limit.bound == "minimum" else -excess


@dataclass(frozen=True)
class Verdict:
    """`ranked` has each reach that the criterion applies to with its value, the worst first."""

    criterion: Criterion
    ranked: list[tuple[Sewer, float]]

    @cached_property
    def failing(self) -> list[Sewer]:
        margin = self.criterion.margin
        return [sewer for sewer, value in self.ranked if margin(value) < -CHECK_TOLERANCE]


def judge(network: Network) -> list[Verdict]:
    """Leaves out a criterion that applies to no reach."""
    verdicts, ordered = [], network.in_order()
    for criterion in (*_of_flow(network), *_of_profile(network)):
        measured = ((sewer, criterion.measure(SCRATCH, sewer)) for sewer in ordered)
        ranked = [(sewer, value) for sewer, value in measured if value is not None]
        ranked.sort(key=lambda pair: pair[1], reverse=criterion.limit.bound == "maximum")
        verdicts += [Verdict(criterion, ranked)] if ranked else []
    return verdicts


def failures_by_reach(verdicts: list[Verdict]) -> dict[int, list[Criterion]]:
    found: dict[int, list[Criterion]] = {}
    for verdict in verdicts:
        for sewer in verdict.failing:
            found.setdefault(sewer.index, []).append(verdict.criterion)
    return found


def covers(network: Network, sewer: Sewer) -> list[float]:
    return [sewers.sewer_cover(*end, sewer.barrel.crown) for end in _ends(network, sewer)]


def drop(network: Network, sheet: Recorder, sewer: Sewer) -> float | None:
    """At its downstream end."""
    below = network.below(sewer)
    return None if below is None else sheet.apply(sewers.manhole_drop, sewer.end, below.start)


def _ends(network: Network, sewer: Sewer) -> list[tuple[float, float]]:
    """Ground and invert."""
    reach, grounds = sewer.reach, network.grounds
    return [(grounds[reach.upstream], sewer.start), (grounds[reach.downstream], sewer.end)]


def _reading(state: str, quantity: str, *, unless_flushed: bool = False) -> Measure:
    state_of, value_of = attrgetter(state), attrgetter(quantity)

    def measure(_sheet: Recorder, sewer: Sewer) -> float | None:
        found = state_of(sewer)
        is_waived = unless_flushed and sewer.reach.cleaning == "flushed"
        return value_of(found) if found and found.depth and not is_waived else None

    return measure


def _surcharge(sheet: Recorder, sewer: Sewer) -> float | None:
    if sewer.design:
        return None
    conduit = sewer.conduit
    most = capacity(conduit.section, conduit.strickler, conduit.slope)
    return sheet.apply(sewers.capacity_share, sewer.load.design, most)


def _of_flow(network: Network) -> Iterator[Criterion]:
    inputs, system = network.inputs, network.inputs.limits

    def velocity(key: str, limit: Limit, state: str) -> Criterion:
        measure = _reading(state, "velocity", unless_flushed=limit.bound == "minimum")
        return Criterion(key, limit, VELOCITY, measure, is_hydraulic=True)

    surcharge = Limit(_("Surcharged: flow above the capacity"), "maximum", 1)
    yield Criterion("surcharge", surcharge, PERCENT, _surcharge, is_hydraulic=True)
    filling = Limit(_("Degree of filling"), "maximum", system.filling)
    limit = peak_filling_limit(inputs) if inputs.system == "foul" else filling
    yield Criterion("filling", limit, PERCENT, _reading("design", "filling"), is_hydraulic=True)
    for limit in highest_velocities(inputs):
        yield velocity("own_velocity" if limit.source == DESIGNER else "velocity", limit, "design")
    if inputs.system == "combined":
        yield velocity("foul_velocity", AT_FOUL_PEAK, "peak")
    if system.self_cleansing:
        limit = Limit(_("Self-cleansing velocity"), "minimum", system.self_cleansing)
        yield velocity("self_cleansing", limit, "half_peak")
        yield velocity("mean_velocity", AT_MEAN, "mean")


def _tailwaters(network: Network) -> dict[int, float]:
    """The least level at the end of each reach: water never stands lower than further down."""
    levels: dict[int, float] = {}
    for sewer in reversed(network.in_order()):
        if below := network.below(sewer):
            # A surcharged pipe is at least full.
            depth = below.design.depth if below.design else below.barrel.bore
            levels[sewer.index] = max(below.start + depth, levels[below.index])
        else:
            levels[sewer.index] = -inf if network.outlet_level is None else network.outlet_level
    return levels


def _of_profile(network: Network) -> Iterator[Criterion]:
    inputs, tailwaters = network.inputs, _tailwaters(network)

    def backwater(sheet: Recorder, sewer: Sewer) -> float | None:
        level = tailwaters[sewer.index]
        if not sewer.design or level <= sewer.end + sewer.design.depth:
            return None
        return sheet.apply(sewers.backwater_filling, level, sewer.end, sewer.barrel.bore)

    def cover(sheet: Recorder, sewer: Sewer) -> float:
        end = min(_ends(network, sewer), key=lambda each: sewers.invert_depth(*each))
        return sheet.apply(sewers.sewer_cover, *end, sewer.barrel.crown)

    def depth(sheet: Recorder, sewer: Sewer) -> float:
        end = max(_ends(network, sewer), key=lambda each: sewers.invert_depth(*each))
        return sheet.apply(sewers.invert_depth, *end)

    def step(sheet: Recorder, sewer: Sewer) -> float | None:
        return drop(network, sheet, sewer)

    limit = Limit(_("Filling under backwater"), "maximum", inputs.limits.filling)
    yield Criterion("backwater", limit, PERCENT, backwater)
    if inputs.least_diameter:
        source = source_of(inputs, "least_diameter", LEAST_DIAMETER_SOURCE)
        limit = Limit(_("Least diameter"), "minimum", inputs.least_diameter, source)
        yield Criterion("diameter", limit, DIAMETER, lambda _sheet, sewer: sewer.barrel.size)
    source = source_of(inputs, "least_cover", UNVERIFIED)
    limit = Limit(_("Least cover"), "minimum", inputs.least_cover, source)
    yield Criterion("cover", limit, METRES, cover)
    source = source_of(inputs, "greatest_depth", UNVERIFIED)
    limit = Limit(_("Greatest depth"), "maximum", inputs.greatest_depth, source)
    yield Criterion("depth", limit, METRES, depth)
    source = source_of(inputs, "greatest_drop", UNVERIFIED)
    limit = Limit(_("Greatest drop"), "maximum", inputs.greatest_drop, source)
    yield Criterion("drop", limit, METRES, step)
    limit = Limit(_("No upward step in the manhole"), "minimum", 0, PHYSICAL)
    yield Criterion("step", limit, METRES, step)
