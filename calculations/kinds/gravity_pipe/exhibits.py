"""The tables and the chart of the chapter."""

from collections.abc import Iterator

from calculations.hydraulics.cross_sections import Circle, Trapezoid
from calculations.kinds.gravity_pipe.findings import SHEAR, SPECIFIC_FLOW
from calculations.kinds.gravity_pipe.inputs import LININGS, GravityPipeInputs
from calculations.kinds.gravity_pipe.levels import Levels
from calculations.kinds.gravity_pipe.verification import Capacity, Case, Conduit
from calculations.sheet.figures import Axis, Chart, Pin, Series
from calculations.sheet.layouts import Line, Value, outcome, parameter_table
from calculations.sheet.records import Table
from calculations.sheet.text import (
    COEFFICIENT,
    DEPTH,
    FINE_FLOW,
    METRES,
    PERCENT,
    STRICKLER,
    VELOCITY,
    Digits,
    _,
    as_given,
    verbatim,
)

_CASES_A_TABLE = 4
_CHART_STEPS = 100


def section_table(
    inputs: GravityPipeInputs,
    conduit: Conduit,
    capacity: Capacity,
    levels: Levels,
    specific_velocity: Line,
) -> Table:
    lines: list[Line] = [(_("Type of system"), inputs.limits.name)]
    if inputs.is_sewer:
        lines.append((_("Invert of the sewer"), LININGS[inputs.lining]))
    lines += _sizes(conduit)
    lines += [
        (_("Slope of the bed"), as_given(conduit.slope, "%")),
        (_("Roughness coefficient Ks"), STRICKLER(conduit.strickler)),
    ]
    lengths = (
        (_("Length"), inputs.length),
        (_("Fall of the bed"), levels.fall),
        (_("Invert at the inlet"), inputs.start_invert),
        (_("Invert at the outlet"), levels.end_invert),
    )
    lines += [(label, METRES(value)) for label, value in lengths if value is not None]
    lines += [
        (_("Flow of the full section"), FINE_FLOW(capacity.full)),
        (_("Velocity in the full section"), VELOCITY(capacity.full_velocity)),
        (_("Specific flow Qp/√i"), SPECIFIC_FLOW(capacity.specific)),
        specific_velocity,
        (_("Greatest flow with a free surface"), FINE_FLOW(capacity.greatest)),
        outcome(_("Flow at the filling limit"), FINE_FLOW(capacity.allowed)),
    ]
    return parameter_table(conduit.name, lines)


def _sizes(conduit: Conduit) -> Iterator[Line]:
    section = conduit.section
    if conduit.pipe:
        yield _("Outer diameter"), as_given(conduit.pipe.outer_diameter, "mm")
    if isinstance(section, Circle):
        yield _("Bore"), as_given(section.width, "mm")
        return
    is_trapezoid = isinstance(section, Trapezoid)
    yield _("Width of the bed") if is_trapezoid else _("Width"), as_given(section.width, "m")
    yield _("Height"), as_given(section.height, "m")
    if isinstance(section, Trapezoid):
        yield _("Slope of the banks"), as_given(section.side_slope)


def flow_tables(conduit: Conduit, cases: list[Case], levels: Levels) -> Iterator[Table]:
    for start in range(0, len(cases), _CASES_A_TABLE):
        yield _flow_table(conduit, cases[start : start + _CASES_A_TABLE], levels)


def _flow_table(conduit: Conduit, cases: list[Case], levels: Levels) -> Table:
    def across(name: str, digits: Digits) -> list[Value]:
        values = [getattr(case.state, name) if case.state else None for case in cases]
        return [None if value is None else digits(value) for value in values]

    depths = [DEPTH(case.state.depth) if case.state else _("surcharged") for case in cases]
    lines: list[Line] = [
        (_("Flow"), *(FINE_FLOW(case.duty.flow) for case in cases)),
        (verbatim("Q/Qp"), *(Digits("", 3)(case.flow_ratio) for case in cases)),
        outcome(_("Normal depth"), *depths),
    ]
    if any(case.state for case in cases):
        lines += [
            outcome(_("Degree of filling"), *across("filling", PERCENT)),
            outcome(_("Velocity"), *across("velocity", VELOCITY)),
            (_("Wetted area"), *across("area", Digits("m²", 3, significant=2))),
            (_("Hydraulic radius"), *across("radius", DEPTH)),
            (_("Shear stress on the wall"), *across("shear", SHEAR)),
            (_("Froude number"), *across("froude", COEFFICIENT)),
        ]
    if any(critical := across("critical_depth", DEPTH)):
        lines.append((_("Critical depth"), *critical))
    water = [levels.water.get(case.duty.scenario.id) if case.is_design else None for case in cases]
    if any(water):
        for end, label in enumerate((_("Water level upstream"), _("Water level downstream"))):
            lines.append((label, *(METRES(pair[end]) if pair else None for pair in water)))
    table = parameter_table(conduit.name, lines, [case.duty.name for case in cases])
    return table.model_copy(update={"title": _("Uniform flow: {name}", name=conduit.name)})


def rating_chart(conduit: Conduit, cases: list[Case], filling_limit: float) -> Chart:
    height = conduit.section.height
    fillings = [step / _CHART_STEPS for step in range(_CHART_STEPS + 1)]
    curve = [(conduit.flow_at(filling), filling * height) for filling in fillings]
    right, limit = 1.05 * max(flow for flow, _depth in curve), filling_limit * height
    passing = [(case, case.duty.flow, case.state.depth) for case in cases if case.state]
    marked = [(FINE_FLOW(flow), DEPTH(depth)) for case, flow, depth in passing if case.is_design]
    # The foul flows lie too close together for labels.
    pins = [Pin(x=flow, y=depth) for case, flow, depth in passing if not case.is_design]
    return Chart(
        title=_("Rating curve: {name}", name=conduit.name),
        x=Axis(title=_("Flow"), unit="L/s"),
        y=Axis(title=_("Depth of flow"), unit="m"),
        series=[
            Series(name=_("Uniform flow"), points=curve, marked=marked, pins=pins),
            Series(name=_("Filling limit"), points=[(0, limit), (right, limit)], style="limit"),
        ],
    )
