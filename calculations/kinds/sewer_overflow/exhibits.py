"""The tables and the charts of the chapter."""

from calculations.design.works import Works
from calculations.kinds.common.spill import flows
from calculations.kinds.common.spill.outlet import outlet_lines
from calculations.kinds.common.spill.tables import division_table, where_known
from calculations.kinds.sewer_overflow.chamber import Chamber
from calculations.kinds.sewer_overflow.findings import LEVEL, LIMIT, Outcome, Setting
from calculations.kinds.sewer_overflow.inputs import LAYOUTS, SewerOverflowInputs
from calculations.sheet.figures import Axis, Chart, Series
from calculations.sheet.layouts import Line, level_row, outcome, parameter_table
from calculations.sheet.records import Table
from calculations.sheet.text import COEFFICIENT, FINE_FLOW, HEAD, METRES, _, as_given

_CHART_STEPS = 40
_ACCEPTED = _("Greatest flow accepted downstream")


def section_table(
    inputs: SewerOverflowInputs, works: Works, chamber: Chamber, crest: float, setting: Setting
) -> Table:
    lines: list[Line] = [
        (_("Chamber and crests"),),
        (_("Layout of the crests"), LAYOUTS[inputs.layout]),
        level_row(_("Floor of the chamber"), works.conventions.level_unit, inputs.invert),
        (_("Height of the crest c"), as_given(chamber.height, "m")),
        level_row(_("Crest level"), works.conventions.level_unit, crest),
    ]
    if frontal := chamber.frontal:
        length = _("Length of the frontal crest"), METRES(frontal.length)
        lines.append(length if chamber.side else outcome(*length))
        lines.append((_("μ of the frontal crest"), COEFFICIENT(frontal.coefficient)))
    if side := chamber.side:
        lines += [
            (_("Number of side crests"), as_given(side.count)),
            outcome(_("Length of each side crest"), METRES(side.length)),
            (_("μ of the side crests"), COEFFICIENT(side.coefficient)),
        ]
        lines += where_known(_("Width of the channel"), METRES, [inputs.channel_width])
    lines += [
        *outlet_lines(inputs.outlet, chamber.throttle),
        (_("Dilution"),),
        (_("Mean foul flow"), FINE_FLOW(setting.mean)),
        (_("Dilution coefficient"), as_given(inputs.dilution)),
        (LIMIT, FINE_FLOW(setting.limit)),
        outcome(flows.THRESHOLD, FINE_FLOW(setting.threshold)),
    ]
    return parameter_table(inputs.noun, lines)


def flow_table(works: Works, chamber: Chamber, outcomes: list[Outcome]) -> Table:
    states = [each.state for each in outcomes]
    dilutions = [each.dilution for each in outcomes]
    lines: list[Line] = [
        (_ACCEPTED, *(FINE_FLOW(each.accepted) for each in outcomes)),
        *where_known(_("Dilution of the flow passed on"), COEFFICIENT, dilutions),
    ]
    if chamber.frontal and chamber.side:
        ahead, aside = [s.frontal or None for s in states], [s.side or None for s in states]
        lines += where_known(_("Flow over the frontal crest"), FINE_FLOW, ahead)
        lines += where_known(_("Flow over the side crests"), FINE_FLOW, aside)
    if chamber.throttle.head_to_top:
        other = _("For comparison, flow passed on with the head to the centroid")
    else:
        other = _("For comparison, flow passed on with the head to the top")
    de_marchi = _("For comparison, side length by De Marchi")
    lines += [
        *where_known(_("Head on the crest"), HEAD, [state.head or None for state in states]),
        (_("Depth in the chamber"), *(HEAD(state.depth) for state in states)),
        level_row(LEVEL, works.conventions.level_unit, *(each.level for each in outcomes)),
        *where_known(other, FINE_FLOW, [each.other_head for each in outcomes]),
        *where_known(de_marchi, METRES, [each.de_marchi for each in outcomes]),
    ]
    return division_table(states, lines)


def passed_flow_chart(chamber: Chamber, setting: Setting, outcomes: list[Outcome]) -> Chart:
    """Up to the threshold all is passed on, and above it the flow creeps up with the level."""
    highest = max(outcomes, key=lambda each: each.state.inflow)
    rise = 1.1 * highest.state.head or chamber.height / 10
    depths = [chamber.height + rise * step / _CHART_STEPS for step in range(_CHART_STEPS + 1)]
    # Not from zero, which would squeeze the two limits together.
    curve = [(0.8 * min(setting.threshold, setting.limit),) * 2]
    for depth in depths:
        passed = chamber.throttle.flow(depth)
        curve.append((passed + chamber.spill_at(depth), passed))
    spilling = [each.state for each in outcomes if each.state.spilled]
    marked = [(FINE_FLOW(state.inflow), FINE_FLOW(state.passed)) for state in spilling]

    def across(flow: float) -> list[tuple[float, float]]:
        return [(0, flow), (curve[-1][0], flow)]

    return Chart(
        title=_("Flow passed on against inflow"),
        x=Axis(title=flows.INFLOW, unit="L/s"),
        y=Axis(title=flows.PASSED, unit="L/s"),
        series=[
            Series(name=flows.PASSED, points=curve, marked=marked, family=0),
            Series(name=LIMIT, points=across(setting.limit), style="dashed", family=1),
            Series(name=_ACCEPTED, points=across(highest.accepted), style="limit"),
        ],
    )
