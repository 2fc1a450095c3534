"""The tables and the chart of the chapter."""

from calculations.hydraulics.streams import is_closed
from calculations.kinds.backwater.cases import HEADLINES, Case
from calculations.kinds.common.reach.flow import Channel
from calculations.sheet.figures import Axis, Chart, Pin, Series
from calculations.sheet.layouts import Line, outcome, parameter_table
from calculations.sheet.records import Column, Row, Table
from calculations.sheet.text import (
    ALIGNED_CHAINAGE,
    COEFFICIENT,
    DEPTH,
    FINE_FLOW,
    METRES,
    STRICKLER,
    VELOCITY,
    Digits,
    Message,
    _,
    as_given,
)

_INTERVALS = 10
_FINE_LEVEL = Digits("m", 3)


def section_table(channel: Channel, cases: list[Case]) -> Table:
    reach = channel.reach
    given = [
        (_("Length"), METRES(reach.length)),
        (_("Invert at the inlet"), METRES(reach.start_invert)),
        (_("Invert at the outlet"), METRES(reach.end_invert)),
        (_("Slope of the bed"), as_given(channel.slope, "%")),
        (_("Roughness coefficient Ks"), STRICKLER(channel.strickler)),
    ]
    lines: list[Line] = [(label, *[amount] * len(cases)) for label, amount in given]
    lines.append((_("Flow"), *(FINE_FLOW(case.discharge) for case in cases)))
    for across in zip(*(case.figures for case in cases), strict=True):
        (name, label, _amount), amounts = across[0], [amount for *_rest, amount in across]
        if any(amounts):
            lines.append(outcome(label, *amounts) if name in HEADLINES else (label, *amounts))
    names = [case.scenario.name for case in cases] if len(cases) > 1 else []
    return parameter_table(channel.name, lines, names)


def surface_table(case: Case, level_unit: Message) -> Table:
    """The two rows of a jump are in bold."""
    channel, surface, jump = case.flow.channel, case.flow.surface, case.flow.jump
    chainages = [surface.length * step / _INTERVALS for step in range(_INTERVALS + 1)]
    sections = [(x, surface.depth_at(x), False) for x in chainages]
    if jump:
        sections += [(jump.chainage, spot.depth, True) for spot in (jump.before, jump.after)]
    rows = []
    for x, depth, is_jump in sorted(sections):
        bed, (froude, _friction) = channel.bed_at(x), surface.stream.state(depth)
        figures = (ALIGNED_CHAINAGE(x), _FINE_LEVEL(bed), DEPTH(depth), _FINE_LEVEL(bed + depth))
        state = (VELOCITY(surface.stream.velocity(depth)), COEFFICIENT(froude) if froude else None)
        rows.append(Row(cells=[*figures, *state], style="strong" if is_jump else "plain"))
    return Table(
        title=_("Water surface, scenario “{scenario}”", scenario=case.scenario.name),
        columns=[
            Column(title=_("Chainage"), unit="m"),
            Column(title=_("Bed"), unit="m", unit_label=level_unit),
            Column(title=_("Depth of flow"), unit="m"),
            Column(title=_("Water surface"), unit="m", unit_label=level_unit),
            Column(title=_("Velocity"), unit="m/s"),
            Column(title="Fr"),
        ],
        rows=rows,
    )


def surface_chart(channel: Channel, cases: list[Case], level_unit: Message) -> Chart:
    """The normal and the critical depth are those of the greatest flow."""

    def above_bed(depth: float) -> list[tuple[float, float]]:
        return [(x, channel.bed_at(x) + depth) for x in (0, channel.reach.length)]

    series = []
    for case in cases:
        jump = case.flow.jump
        pins = [Pin(x=jump.chainage, y=jump.after.level, label=_("jump"))] if jump else []
        name = case.scenario.name if len(cases) > 1 else _("Water surface")
        series.append(Series(name=name, points=case.flow.levels(), pins=pins))
    greatest = max(cases, key=lambda case: case.discharge)
    guides = (
        (_("Normal depth at {flow}"), greatest.flow.normal),
        (_("Critical depth at {flow}"), greatest.flow.critical),
    )
    for label, depth in guides:
        if depth:
            name = label.fill(flow=FINE_FLOW(greatest.discharge))
            series.append(Series(name=name, points=above_bed(depth), style="thin"))
    top = _("Crown of the pipe") if is_closed(channel.section) else _("Top of the banks")
    series += [
        Series(name=top, points=above_bed(channel.section.height), style="ground"),
        Series(name=_("Bed"), points=above_bed(0), style="pipe"),
    ]
    return Chart(
        title=_("Water surface: {name}", name=channel.name),
        x=Axis(title=_("Chainage"), unit="m"),
        y=Axis(title=_("Level"), unit="m", unit_label=level_unit),
        series=series,
    )
