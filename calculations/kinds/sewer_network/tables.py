"""The tables of the chapter."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from math import fsum
from typing import TypeAlias

from calculations.kinds.foul_flows.inputs import PEAK_METHODS
from calculations.kinds.gravity_pipe.inputs import LININGS
from calculations.kinds.sewer_network.criteria import (
    Verdict,
    covers,
    drop,
    failures_by_reach,
)
from calculations.kinds.sewer_network.loads import SCRATCH
from calculations.kinds.sewer_network.network import Network, Sewer, State
from calculations.kinds.sewer_network.rows import SLOPE_DIGITS
from calculations.kinds.storm_flow.rain import (
    ENTRY_LABEL,
    HECTARES,
    INTENSITY,
    MINUTES,
    curve_lines,
)
from calculations.sheet.layouts import Line, Value, parameter_table
from calculations.sheet.records import Column, Row, Table
from calculations.sheet.text import (
    COEFFICIENT,
    DEPTH,
    METRES,
    PEOPLE,
    PERCENT,
    STRICKLER,
    VELOCITY,
    Digits,
    Message,
    Text,
    _,
    as_given,
)

_FLOW, _FOUL_FLOW, _COUNT = Digits("L/s", 1), Digits("L/s", 2), Digits("", 0)

_Field: TypeAlias = tuple[Column, Callable[[Sewer], Value]]


def tables(network: Network, verdicts: list[Verdict], listed: list[Sewer]) -> Iterator[Table]:
    failures = failures_by_reach(verdicts)

    def table(title: Message, *fields: _Field) -> Table:
        """Without the columns that are blank for every reach."""
        filled = [(head, cells) for head, read in fields if any(cells := [*map(read, listed)])]
        rows = zip(*(cells for _head, cells in filled), strict=True)
        return Table(
            title=title,
            columns=[Column(title=_("Reach"), numeric=False), *(head for head, _cells in filled)],
            rows=[Row(cells=[one.reach.id, *row]) for one, row in zip(listed, rows, strict=True)],
        )

    def outcome(sewer: Sewer) -> Message:
        return _("FAILED") if sewer.index in failures else _("passed")

    yield _data_table(network)
    yield _verdict_table(verdicts)
    yield table(_("Flows of the reaches"), *_flow_fields(network))
    yield table(_("Pipes and slopes of the reaches"), *_pipe_fields())
    yield table(_("Levels of the reaches"), *_level_fields(network))
    result = Column(title=_("Outcome"), numeric=False), outcome
    yield table(_("Uniform flow in the reaches"), *_hydraulic_fields(), result)
    yield _pipe_table(network)


def _figure(title: Text, digits: Digits, read: Callable[[Sewer], float | None]) -> _Field:
    def cell(sewer: Sewer) -> Value:
        return None if (value := read(sewer)) is None else digits(value)

    return Column(title=title, unit=digits.unit), cell


def _flow_fields(network: Network) -> list[_Field]:
    def coefficient(sewer: Sewer) -> float | None:
        served = sewer.load.served
        return served.effective_area / served.area if served.area else None

    def intensity(sewer: Sewer) -> float | None:
        return sewer.load.storm.intensity if sewer.load.storm else None

    is_combined = network.inputs.system == "combined"
    return [
        _figure("P", PEOPLE, lambda one: one.load.served.population or None),
        _figure("Qn", _FOUL_FLOW, lambda one: one.load.mean or None),
        _figure("Qn,max", _FOUL_FLOW, lambda one: one.load.peak if is_combined else None),
        _figure("A", HECTARES, lambda one: one.load.served.area or None),
        _figure("φ", COEFFICIENT, coefficient),
        _figure("tc", MINUTES, lambda one: one.load.time),
        _figure("j", INTENSITY, intensity),
        _figure("Qb", _FLOW, lambda one: one.load.storm_flow or None),
        _figure(_("Point inflows"), _FLOW, lambda one: one.load.served.inflow or None),
        _figure(_("Design flow"), _design_digits(network), lambda one: one.load.design),
    ]


def _design_digits(network: Network) -> Digits:
    return _FLOW if network.inputs.has_storm_flow else _FOUL_FLOW


def _pipe_fields() -> list[_Field]:
    return [
        (Column(title=_("From manhole"), numeric=False), lambda one: one.reach.upstream),
        (Column(title=_("To manhole"), numeric=False), lambda one: one.reach.downstream),
        (Column(title=_("Pipe"), numeric=False), lambda one: one.barrel.name),
        _figure(_("Bore"), Digits("mm", 1), lambda one: one.barrel.bore),
        _figure("Ks", STRICKLER, lambda one: one.conduit.strickler),
        _figure("L", METRES, lambda one: one.reach.length),
        _figure("i", SLOPE_DIGITS, lambda one: one.conduit.slope),
    ]


def _level_fields(network: Network) -> list[_Field]:
    grounds = network.grounds
    return [
        _figure(_("Ground upstream"), METRES, lambda one: grounds[one.reach.upstream]),
        _figure(_("Invert upstream"), METRES, lambda one: one.start),
        _figure(_("Cover upstream"), METRES, lambda one: covers(network, one)[0]),
        _figure(_("Ground downstream"), METRES, lambda one: grounds[one.reach.downstream]),
        _figure(_("Invert downstream"), METRES, lambda one: one.end),
        _figure(_("Cover downstream"), METRES, lambda one: covers(network, one)[1]),
        _figure(_("Drop downstream"), METRES, lambda one: drop(network, SCRATCH, one)),
    ]


def _hydraulic_fields() -> list[_Field]:
    def depth(sewer: Sewer) -> Value:
        return DEPTH(sewer.design.depth) if sewer.design else _("surcharged")

    def speed(state: State | None) -> float | None:
        return state.velocity if state and state.depth else None

    def flushed(sewer: Sewer) -> Value:
        return _("Flushed") if sewer.reach.cleaning == "flushed" else None

    return [
        _figure("Q/Qp", COEFFICIENT, lambda one: one.load.design / one.full_flow),
        (Column(title="y", unit="m"), depth),
        _figure("y/D", PERCENT, lambda one: one.design.filling if one.design else None),
        _figure("V", VELOCITY, lambda one: speed(one.design)),
        _figure("Fr", COEFFICIENT, lambda one: one.design.froude if one.design else None),
        _figure(_("V at half the foul peak"), VELOCITY, lambda one: speed(one.half_peak)),
        _figure(_("V at the foul mean"), VELOCITY, lambda one: speed(one.mean)),
        (Column(title=_("Cleaning"), numeric=False), flushed),
    ]


def _data_table(network: Network) -> Table:
    inputs, catchment = network.inputs, network.catchment
    lines: list[Line] = [
        (_("Type of system"), inputs.limits.name),
        (_("Invert of the sewer"), LININGS[inputs.lining]),
        (_("Roughness coefficient Ks"), STRICKLER(network.strickler)),
    ]
    if inputs.has_foul_flow:
        is_given = inputs.peak_method == "given"
        factor = as_given(catchment.given_factor) if is_given else PEAK_METHODS[inputs.peak_method]
        lines += [
            (_("Water allowance"), as_given(inputs.allowance, "L/(ab·d)")),
            (_("Return coefficient"), as_given(inputs.return_share)),
            (_("Peak factor"), factor),
        ]
    if inputs.rain and catchment.curve:
        lines += curve_lines(inputs.rain, catchment.curve)
        lines.append((ENTRY_LABEL.text, as_given(inputs.entry_time, "min")))
    if any(reach.is_to_lay and reach.slope is None for reach in inputs.reaches):
        lines.append((_("Least slope"), as_given(inputs.least_slope, "%")))
    if network.outlet_level is not None:
        lines.append((_("Water level at the outlet"), METRES(network.outlet_level)))
    return parameter_table(inputs.noun, lines)


def _verdict_table(verdicts: list[Verdict]) -> Table:
    def row(verdict: Verdict) -> Row:
        criterion, (sewer, value) = verdict.criterion, verdict.ranked[0]
        counts = _COUNT(len(verdict.ranked)), _COUNT(len(verdict.failing))
        return Row(
            cells=[criterion.limit.title, sewer.reach.id, criterion.digits(value), *counts],
            style="strong" if verdict.failing else "plain",
        )

    return Table(
        title=_("Checks over the whole network"),
        columns=[
            Column(title=_("Check"), numeric=False),
            Column(title=_("Worst reach"), numeric=False),
            Column(title=_("Value")),
            Column(title=_("Reaches checked")),
            Column(title=_("Reaches that fail")),
        ],
        rows=[row(each) for each in verdicts],
    )


def _pipe_table(network: Network) -> Table:
    """Pipes that have only a bore share a row, since a survey may give any number of bores."""
    groups: dict[str, list[Sewer]] = defaultdict(list)
    for sewer in sorted(network.sewers, key=lambda each: each.barrel.bore):
        groups[sewer.barrel.pipe.code if sewer.barrel.pipe else ""].append(sewer)

    def cells(name: Text, sewers: list[Sewer]) -> list[Value]:
        return [name, _COUNT(len(sewers)), METRES(fsum(each.reach.length for each in sewers))]

    rows = [
        Row(cells=cells(group[0].barrel.name if code else _("Given by their bore"), group))
        for code, group in groups.items()
    ]
    return Table(
        title=_("Pipes of the network"),
        columns=[
            Column(title=_("Pipe"), numeric=False),
            Column(title=_("Sewer reaches")),
            Column(title=_("Length"), unit="m"),
        ],
        rows=[*rows, Row(cells=cells(_("Whole network"), network.sewers), style="total")],
    )
