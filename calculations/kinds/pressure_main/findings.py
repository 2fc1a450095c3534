"""What is said of a main: its results, its prose, its assumptions and its tables."""

from contextlib import suppress
from itertools import pairwise

from calculations.hydraulics.mains import main_clearing_level
from calculations.hydraulics.water import Water
from calculations.kinds.common import details
from calculations.kinds.pressure_main.checks import Verified, rating_of
from calculations.kinds.pressure_main.inputs import PressureMainInputs
from calculations.kinds.pressure_main.line import WHOLE_MAIN, Case, Line, capacity
from calculations.sheet import layouts
from calculations.sheet.errors import InputError
from calculations.sheet.recorder import Recorder
from calculations.sheet.records import CHECK_TOLERANCE, Column, Row, Table
from calculations.sheet.sources import UNVERIFIED
from calculations.sheet.text import BARS, FINE_FLOW, METRES, VELOCITY, Amount, Message, _

# A by-pass laid on the ground meets its buried main at a step; a larger one is likely a slip.
_LARGEST_STEP = 3.0
_HEADLINES = {
    "residual_head": ("residual_head", "losses"),
    "upstream_level": ("upstream_level", "losses"),
    "flow": ("flow", "velocity"),
    "diameter": ("residual_head", "velocity"),
}
_LABELS = {
    "flow": _("Flow"),
    "velocity": _("Highest velocity"),
    "upstream_level": _("Upstream level"),
    "losses": _("Total losses"),
    "downstream_level": _("Downstream level"),
    "residual_head": _("Residual head"),
    "least_pressure_head": _("Least pressure head"),
    "working_pressure": _("Highest working pressure"),
    "static_level": _("Static level"),
    "static_pressure": _("Highest static pressure"),
}


def publish(sheet: Recorder, inputs: PressureMainInputs, verified: Verified) -> None:
    for name, amount in _figures(verified).items():
        sheet.publish(name, _LABELS[name], amount, headline=name in _HEADLINES[inputs.solve_for])
    for reach in verified.line.reaches:
        details.itemise_run(sheet, reach.carried)


def conclude(sheet: Recorder, inputs: PressureMainInputs, verified: Verified) -> None:
    if inputs.solve_for == "upstream_level":
        sentence = _(
            "In the scenario “{scenario}”, {flow} lose {losses}: to arrive with a residual head "
            "of {residual_head}, the piezometric line must start at {upstream_level}."
        )
    elif inputs.solve_for == "flow":
        sentence = _(
            "In the scenario “{scenario}”, the main carries {flow}, losing {losses} and keeping a "
            "residual head of {residual_head}."
        )
    else:
        sentence = _(
            "In the scenario “{scenario}”, {flow} lose {losses} and leave a residual head of "
            "{residual_head}."
        )
    sheet.conclude(sentence.fill(scenario=verified.line.scenario.name, **_figures(verified)))


def tell_capacity(sheet: Recorder, inputs: PressureMainInputs, case: Case, water: Water) -> None:
    """For a main that is short of head. With no head at all, the failed check says enough."""
    with suppress(InputError):
        flow = capacity(sheet.about(WHOLE_MAIN), case, inputs.least_residual_head, water)
        message = _("The residual head asked for is kept only up to {flow}.")
        sheet.conclude(message.fill(flow=FINE_FLOW(flow)))


def tell_clearing_level(sheet: Recorder, inputs: PressureMainInputs, verified: Verified) -> None:
    """The level that the delivery needs may not lift the water over a high point on the way."""
    pressures, least = verified.pressures, inputs.least_pressure_head
    if pressures and pressures.least_head < least - CHECK_TOLERANCE:
        pen = sheet.about(pressures.weakest.subject)
        level = pen.apply(main_clearing_level, verified.line.upstream, least, pressures.least_head)
        message = _("To keep the least pressure head at {place}, it must start at {level} instead.")
        sheet.conclude(message.fill(place=pressures.weakest.place, level=METRES(level)))


def conclude_on_pressures(sheet: Recorder, cases: list[Verified]) -> None:
    known = [(each.line, each.pressures) for each in cases if each.pressures]
    if not known:
        return
    line, least = min(known, key=lambda pair: pair[1].least_head)
    if len(cases) == 1:
        sentence = _(
            "The pressure head is least at {place}, with {head}. "
            "The pressure reaches {working} in service and {static} at rest."
        )
    else:
        sentence = _(
            "The pressure head is least at {place}, with {head} in the scenario “{scenario}”. "
            "The pressure reaches {working} in service and {static} at rest."
        )
    sheet.conclude(
        sentence.fill(
            place=least.weakest.place,
            head=METRES(least.least_head),
            scenario=line.scenario.name,
            working=BARS(max(pressures.working for _line, pressures in known)),
            static=BARS(max(pressures.static for _line, pressures in known)),
        )
    )
    for line, pressures in known:
        if pressures.least_head < -CHECK_TOLERANCE:
            sheet.during(line.scenario.id).warn(
                _(
                    "The piezometric line runs below the pipe at {place}. The figures hold only "
                    "for a primed siphon: an air valve there would open and let air in.",
                    place=pressures.weakest.place,
                )
            )


def state_assumptions(sheet: Recorder, inputs: PressureMainInputs, lines: list[Line]) -> None:
    if any(round(line.residual, 2) > 0 for line in lines):
        sheet.assume(_("A valve at the delivery uses up the residual head, and so sets the flow."))
    if inputs.fluid == "water":
        sheet.assume(_("The water is clean: the lowest velocity is not checked."))
    if any(line.spots for line in lines):
        sheet.assume(
            _("At rest, the main is shut at the delivery and stays open to its supply.")
            if inputs.service == "gravity"
            else _("At rest, the main stands full on the check valve of the pumps.")
        )
    for line in lines:
        _note_gaps(sheet, inputs, line)


def _note_gaps(sheet: Recorder, inputs: PressureMainInputs, line: Line) -> None:
    runs = [reach.run for reach in line.reaches if reach.run.length]
    for run in runs:
        pen = sheet.about(run.heading)
        if not run.profile:
            pen.warn(
                _("It has no profile: pressures along it are not checked, nor air valves placed.")
            )
        elif not all(rating_of(segment, inputs) for segment in run.segments):
            pen.warn(_("Where the pipe has no rating, the highest pressure is not checked."))
        for pipe in (segment.pipe_type for segment in run.segments):
            if pipe and pipe.source == UNVERIFIED:
                message = _("The bore of {pipe} is a catalogue value, not verified on a source.")
                sheet.assume(message.fill(pipe=pipe.name))
    for before, run in pairwise(runs):
        if before.profile and run.profile:
            step = abs(run.profile[0].axis - before.profile[-1].axis)
            if step > _LARGEST_STEP:
                message = _("Its axis starts {step} away in level from the end of “{run}”.")
                sheet.about(run.heading).warn(message.fill(step=METRES(step), run=before.heading))


def overview(cases: list[Verified], level_unit: Message) -> Table:
    columns = [_figures(each) for each in cases]
    lines: list[layouts.Line] = []
    for name, label in _LABELS.items():
        values = tuple(figures.get(name) for figures in columns)
        if any(values):
            is_level = name.endswith("level")
            lines.append(Row(cells=[label, level_unit, *values]) if is_level else (label, *values))
    heads = [each.line.scenario.name for each in cases]
    return layouts.parameter_table(_("Pressure main"), lines, heads)


def losses_table(line: Line, level_unit: Message) -> Table:
    rows = [Row(cells=[_("Upstream level"), METRES(line.upstream), None], style="strong")]
    for reach in line.reaches:
        carried = reach.carried
        rows.append(Row(cells=[reach.run.heading], style="heading"))
        rows += [Row(cells=[what, None, METRES(loss)]) for what, loss in carried.listed]
        end = [METRES(reach.end_level), METRES(carried.total)]
        rows.append(Row(cells=[_("At the end of {run}", run=reach.run.id), *end], style="strong"))
    rows += [
        Row(cells=[_("Downstream level"), METRES(line.downstream), None]),
        Row(cells=[_("Residual head"), None, METRES(line.residual)], style="total"),
    ]
    return Table(
        title=_("Losses along the main, scenario “{scenario}”", scenario=line.scenario.name),
        columns=[
            Column(title=_("Item"), numeric=False),
            Column(title="H", unit="m", unit_label=level_unit),
            Column(title="ΔH", unit="m"),
        ],
        rows=rows,
    )


def _figures(verified: Verified) -> dict[str, Amount]:
    line, pressures = verified.line, verified.pressures
    figures = {
        "flow": FINE_FLOW(line.flow),
        "velocity": VELOCITY(verified.velocity),
        "upstream_level": METRES(line.upstream),
        "losses": METRES(line.losses),
        "downstream_level": METRES(line.downstream),
        "residual_head": METRES(line.residual),
    }
    if pressures:
        figures |= {
            "least_pressure_head": METRES(pressures.least_head),
            "working_pressure": BARS(pressures.working),
            "static_level": METRES(line.static),
            "static_pressure": BARS(pressures.static),
        }
    return figures
