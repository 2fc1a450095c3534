"""The tables and the chart of the chapter."""

from operator import attrgetter

from calculations.design.works import Works
from calculations.hydraulics.sewer_overflows import Throttle
from calculations.hydraulics.side_profiles import SideWeir
from calculations.kinds.common.spill.flows import THRESHOLD
from calculations.kinds.common.spill.outlet import outlet_lines
from calculations.kinds.common.spill.tables import division_table, where_known
from calculations.kinds.side_weir import findings
from calculations.kinds.side_weir.channel import Channel
from calculations.kinds.side_weir.inputs import CONTROLS, SideWeirInputs
from calculations.kinds.side_weir.spilling import Case, Spill
from calculations.sheet.figures import Axis, Chart, Pin, Series
from calculations.sheet.layouts import Line, level_row, outcome, parameter_table
from calculations.sheet.records import Table
from calculations.sheet.text import (
    COEFFICIENT,
    FINE_FLOW,
    HEAD,
    METRES,
    STRICKLER,
    VELOCITY,
    Digits,
    Message,
    _,
    as_given,
    verbatim,
)

_CHART_STEPS = 30


def section_table(
    inputs: SideWeirInputs,
    works: Works,
    channel: Channel,
    crest: float,
    length: float,
    threshold: float | None,
) -> Table:
    lines: list[Line] = [
        (_("Cross-section"), channel.name),
        level_row(_("Invert of the channel"), works.conventions.level_unit, inputs.invert),
    ]
    if channel.bed:
        lines.append((_("Slope of the bed"), as_given(channel.bed.conduit.slope, "%")))
        lines.append((_("Roughness coefficient Ks"), STRICKLER(channel.bed.conduit.strickler)))
    lines += [
        (_("Height of the crest c"), as_given(inputs.crest_height, "m")),
        level_row(_("Crest level"), works.conventions.level_unit, crest),
        (_("Number of side crests"), as_given(inputs.sides)),
        outcome(findings.LENGTH, METRES(length)),
        (_("What sets the depth downstream"), CONTROLS[inputs.control]),
        *where_known(THRESHOLD, FINE_FLOW, [threshold]),
    ]
    if inputs.outlet and isinstance(channel.rating, Throttle):
        lines += outlet_lines(inputs.outlet, channel.rating)
    return parameter_table(inputs.noun, lines)


def flow_table(cases: list[Case]) -> Table:
    def spilling(label: Message, digits: Digits, path: str) -> list[Line]:
        values = [attrgetter(path)(case.spill) if case.spill else None for case in cases]
        return where_known(label, digits, values)

    lines: list[Line] = [
        *spilling(_("Specific energy"), HEAD, "energy"),
        *spilling(_("Discharge coefficient μ"), findings.MU, "coefficient"),
        *spilling(findings.UPSTREAM_DEPTH, HEAD, "upstream.depth"),
        (findings.DOWNSTREAM_DEPTH, *(HEAD(case.depth) for case in cases)),
        *spilling(_("Head on the crest upstream"), HEAD, "upstream.head"),
        *spilling(_("Head on the crest downstream"), HEAD, "downstream.head"),
        *spilling(_("Velocity upstream"), VELOCITY, "upstream.velocity"),
        *spilling(_("Velocity downstream"), VELOCITY, "downstream.velocity"),
        *spilling(findings.FROUDE, COEFFICIENT, "upstream.froude"),
        *spilling(_("Froude number downstream"), COEFFICIENT, "downstream.froude"),
    ]
    return division_table(cases, lines)


def profile_chart(weir: SideWeir, length: float, cases: list[Case]) -> Chart:
    """The scenarios that spill, or all if none does."""

    def level(depth: float) -> list[tuple[float, float]]:
        return [(0, depth), (length, depth)]

    series, is_single = [], len(cases) == 1
    for family, case in enumerate([case for case in cases if case.spill] or cases):
        name = _("Water surface") if is_single else case.scenario.name
        if case.spill is None:
            series.append(Series(name=name, points=level(case.depth), family=family))
            continue
        points = _surface(weir, case.spill, length)
        pins = [Pin(x=x, y=y, label=verbatim("{y}", y=HEAD(y))) for x, y in (points[0], points[-1])]
        energy = _("Specific energy")
        if not is_single:
            energy = verbatim("{name} – {topic}", name=energy, topic=name)
        series.append(Series(name=name, points=points, pins=pins, family=family))
        series.append(
            Series(name=energy, points=level(case.spill.energy), style="dashed", family=family)
        )
    return Chart(
        title=_("Water profile along the crest"),
        x=Axis(title=_("Distance from the upstream end"), unit="m"),
        y=Axis(title=_("Height above the invert"), unit="m"),
        series=[
            *series,
            Series(name=_("Crest"), points=level(weir.height), style="pipe"),
            Series(name=_("Bed of the channel"), points=level(0), style="ground"),
        ],
    )


def _surface(weir: SideWeir, spill: Spill, length: float) -> list[tuple[float, float]]:
    profile = spill.profile
    rise, scale = profile.downstream - profile.upstream, weir.sides * spill.coefficient
    # Closer at both ends, where the surface is flattest.
    shares = (step / _CHART_STEPS for step in range(_CHART_STEPS))
    depths = [profile.upstream + rise * share**2 * (3 - 2 * share) for share in shares]
    inner = [(weir.effective_length(profile, depth) / scale, depth) for depth in depths]
    return [*inner, (length, profile.downstream)]
