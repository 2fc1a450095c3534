"""What a simulation shows: its surge, its checks, its tables and its charts."""

from bisect import bisect_left

import numpy as np

from calculations.hydraulics.characteristics import METHOD
from calculations.kinds.common.surge.envelope import Envelope, Spot, thinned
from calculations.kinds.common.surge.limits import Limits
from calculations.kinds.common.surge.main import CUBIC_METRES, SECONDS
from calculations.kinds.common.surge.waves import CELERITY
from calculations.kinds.transient.inputs import MANOEUVRES, TransientInputs
from calculations.kinds.transient.simulation import Cushion, Simulation
from calculations.sheet.figures import Axis, Chart, Series
from calculations.sheet.layouts import Line, outcome, parameter_table
from calculations.sheet.recorder import Recorder
from calculations.sheet.records import Column, Row, Table
from calculations.sheet.sources import INTEGRATED, PHYSICAL
from calculations.sheet.text import CHAINAGE, FINE_FLOW, METRES, PERCENT, Message, _, as_given

_POOR_FIT = 0.1


def report(
    inputs: TransientInputs, found: Simulation, limits: Limits, sheet: Recorder, level_unit: Message
) -> None:
    main, times, envelope = found.main, found.history.times, found.envelope()
    rise, chainage = _surge(inputs, found, envelope)
    entry = _("Surge at chainage {chainage}", chainage=CHAINAGE(chainage))
    rise = sheet.look_up(METHOD, entry, "Δh", METRES(rise), INTEGRATED)
    sheet.publish("surge", _("Surge"), METRES(rise), headline=True)
    said = (
        _("In the scenario “{scenario}” the pumps trip while the main carries {flow}.")
        if inputs.is_trip
        else _("In the scenario “{scenario}” the valve closes while the main carries {flow}.")
    )
    sheet.conclude(said.fill(scenario=main.scenario.name, flow=FINE_FLOW(main.flow)))
    said = _("Over the {time} simulated, the greatest surge is {surge}, at chainage {chainage}.")
    sheet.conclude(
        said.fill(time=SECONDS(float(times[-1])), surge=METRES(rise), chainage=CHAINAGE(chainage))
    )
    at_rest = Spot(chainage, float(main.axis(chainage)), found.ends.rest_level)
    lines: list[Line] = [
        *main.lines,
        (_("Phase of the main"), SECONDS(found.waves.phase)),
        (MANOEUVRES[inputs.manoeuvre],),
        *found.ends.lines,
        (_("Time simulated"), SECONDS(float(times[-1]))),
        (_("Time step"), SECONDS(found.mesh.time_step)),
        *(_vessel(found, found.cushion, sheet) if found.cushion else []),
        (_("Pressures"),),
        outcome(_("Surge"), METRES(rise)),
        *limits.check_surge(sheet, rise, at_rest, envelope),
        *limits.check_envelope(sheet, envelope, boils=_boiling(found, limits, sheet)),
    ]
    if not _has_run_its_course(inputs, found):
        message = _(
            "The simulation ends before the flow has stopped and the wave has come back, so the "
            "extremes may be still to come. Simulate a longer time, with fewer reaches if need be."
        )
        sheet.warn(message)
    name = _("{run}, scenario “{scenario}”", run=main.run.heading, scenario=main.scenario.name)
    sheet.tabulate(parameter_table(name, lines))
    sheet.tabulate(_grid(found, sheet))
    sheet.draw(envelope.chart(limits.vapour_head, level_unit))
    sheet.draw(_history(inputs, found, level_unit))


def _surge(inputs: TransientInputs, found: Simulation, envelope: Envelope) -> tuple[float, float]:
    """The surge and its chainage."""
    rises = envelope.highest - envelope.steady
    candidates = [(float(rises.max()), float(envelope.chainages[rises.argmax()]))]
    above_rest = found.history.levels[:, 0] - found.ends.rest_level
    if inputs.is_trip and (fallen := np.flatnonzero(above_rest < 0)).size:
        candidates.append((float(above_rest[fallen[0] :].max()), 0.0))
    return max(candidates)


def _boiling(found: Simulation, limits: Limits, sheet: Recorder) -> Message | None:
    """Warns of when and where the water first boils, and titles the check that this fails."""

    def has_boiled(step: int) -> bool:
        return found.envelope(step).least_pressed.head < limits.vapour_head

    times = found.history.times
    if not has_boiled(len(times)):
        return None
    step = bisect_left(range(len(times)), True, key=has_boiled)
    time, place = SECONDS(float(times[step])), found.envelope(step).least_pressed.chainage
    message = _(
        "The vapour pressure is reached after {time}, at chainage {chainage}. Later figures do "
        "not hold, the highest pressures among them: the real ones may be higher."
    )
    sheet.warn(message.fill(time=time, chainage=CHAINAGE(place)))
    return _("No cavitation: vapour after {time}, later figures do not hold", time=time)


def _has_run_its_course(inputs: TransientInputs, found: Simulation) -> bool:
    times, inflows = found.history.times, found.history.inflows
    if not inputs.is_trip:
        swing = found.cushion.period(found.main) if found.cushion else 0
        return bool(times[-1] >= (inputs.closing_time or 0) + 2 * found.waves.phase + swing)
    if found.cushion:
        returning = found.air[found.air.argmax() :]
        return bool(returning.argmin() < len(returning) - 1)
    stopped = times[inflows <= 0]
    return bool(stopped.size and times[-1] >= stopped[0] + 2 * found.waves.phase)


def _vessel(found: Simulation, cushion: Cushion, sheet: Recorder) -> list[Line]:
    title = _("Largest volume of air")
    amount = CUBIC_METRES(float(found.air.max()))
    largest = CUBIC_METRES(sheet.look_up(METHOD, title, "U_max", amount, INTEGRATED))
    sheet.publish("largest_air_volume", title, largest)
    sheet.check(title, largest, "maximum", cushion.volume, PHYSICAL)
    said = (
        _("The air expands to {largest}, in a vessel of {volume}.")
        if largest.value <= cushion.volume
        else _(
            "The air would expand to {largest}, in a vessel of {volume}: the vessel empties, "
            "and later figures do not hold."
        )
    )
    sheet.conclude(said.fill(largest=largest, volume=CUBIC_METRES(cushion.volume)))
    return [
        (_("Air vessel"),),
        (_("Volume of the vessel"), CUBIC_METRES(cushion.volume)),
        (_("Air at rest"), CUBIC_METRES(cushion.air_at_rest)),
        (_("Loss in the throttle"), METRES(cushion.throttle_loss)),
        (_("Polytropic exponent"), as_given(cushion.exponent)),
        (title, largest),
    ]


def _grid(found: Simulation, sheet: Recorder) -> Table:
    mesh, rows = found.mesh, []
    columns = found.waves.celerities, mesh.celerities, mesh.adjustments, mesh.reaches
    for stretch, a, adjusted, change, reaches in zip(found.main.stretches, *columns, strict=True):
        pipe, length = stretch.segment.designation, as_given(stretch.segment.length, "m")
        celerities = CELERITY(a), CELERITY(adjusted), PERCENT(change)
        rows.append(Row(cells=[pipe, length, as_given(reaches), *celerities]))
        if abs(change) > _POOR_FIT:
            message = _(
                "The celerity of pipe {pipe} is changed by {change} to fit the grid, which blurs "
                "the waves there. Simulate a shorter time, or join it to the next segment."
            )
            sheet.warn(message.fill(pipe=pipe, change=PERCENT(change)))
    return Table(
        title=_("Grid and celerities, scenario “{scenario}”", scenario=found.main.scenario.name),
        columns=[
            Column(title=_("Pipe"), numeric=False),
            Column(title="L", unit="m"),
            Column(title=_("Reaches")),
            Column(title=_("Celerity"), unit="m/s"),
            Column(title=_("On the grid"), unit="m/s"),
            Column(title=_("Adjustment"), unit="%"),
        ],
        rows=rows,
    )


def _history(inputs: TransientInputs, found: Simulation, level_unit: Message) -> Chart:
    chainages, history = found.mesh.chainages, found.history
    middle = int(np.abs(chainages - chainages[-1] / 2).argmin())
    halfway = _("At chainage {chainage}", chainage=CHAINAGE(float(chainages[middle])))
    name, node = (_("At the pumps"), 0) if inputs.is_trip else (_("At the valve"), -1)

    def levels_at(column: int) -> list[tuple[float, float]]:
        return thinned(history.times, history.levels[:, column])

    return Chart(
        title=_("Levels over time, scenario “{scenario}”", scenario=found.main.scenario.name),
        x=Axis(title=_("Time since the manoeuvre"), unit="s"),
        y=Axis(title=_("Piezometric level"), unit="m", unit_label=level_unit),
        series=[
            Series(name=name, points=levels_at(node), family=0),
            Series(name=halfway, points=levels_at(middle), family=1, style="thin"),
        ],
    )
