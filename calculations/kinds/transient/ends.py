"""Sets up the two ends of the main, so that they hold its steady flow until the manoeuvre."""

from dataclasses import dataclass, replace

from calculations.design.pumps import Pump
from calculations.design.works import Works
from calculations.hydraulics import main_ends
from calculations.hydraulics.balance import equal_share
from calculations.hydraulics.characteristics import METHOD, End
from calculations.hydraulics.local_losses import local_loss
from calculations.hydraulics.main_ends import PUMPS, ProlongedCurve, PumpSet
from calculations.hydraulics.pump_curves import curve_efficiency, curve_points, stretch_at
from calculations.hydraulics.pumps import NOMINAL_DENSITY, absorbed_power
from calculations.kinds.common.field_values import value_of
from calculations.kinds.common.surge.main import SECONDS, Main
from calculations.kinds.transient.inputs import OPEN_VALVE_ZETA, RunningPumps, TransientInputs
from calculations.sheet.errors import refusal, within
from calculations.sheet.layouts import Line
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import DESIGNER, MAKER, UNVERIFIED
from calculations.sheet.text import FINE_FLOW, METRES, PERCENT, _, as_given

# A rounded flow may ask for this much more head than there is, as a share of the head in play.
_ROUNDING = 0.02


@dataclass(frozen=True)
class Ends:
    """`level` is the steady one at the start of the main, `rest_level` that once it is still."""

    start: End
    end: End
    level: float
    rest_level: float
    lines: list[Line]


def ends_of(inputs: TransientInputs, works: Works, sheet: Recorder, main: Main) -> Ends:
    level = main.delivery_level + main.losses
    ends = Ends(
        main_ends.Shut(), main_ends.Outfall(main.delivery_level), level, main.delivery_level, []
    )
    if inputs.pumps:
        with within("pumps"):
            pumps, lines = _pumps(inputs.pumps, inputs.is_trip, works, sheet, main)
        ends = replace(ends, start=pumps, lines=lines)
        if not inputs.is_trip:
            shut_off = pumps.suction_level + pumps.curve.head(0, pumps.speed)
            ends = replace(ends, rest_level=shut_off)
    elif inputs.is_trip:
        sheet.during(None).assume(_("The pumps stop at once, and their check valve stays shut."))
    else:
        ends = _by_gravity(ends, main)
    return ends if inputs.is_trip else _with_valve(ends, inputs, sheet, main)


def _by_gravity(ends: Ends, main: Main) -> Ends:
    if main.losses > -main.static_head * (1 + _ROUNDING) + 0.01:
        message = _(
            "With no pumps this flow needs a fall of {losses}, but the static lift is {lift}. "
            "A fall is a negative lift."
        )
        raise refusal(
            message.fill(losses=METRES(main.losses), lift=METRES(main.static_head)), "static_head"
        )
    level = main.suction_level
    return replace(ends, start=main_ends.Intake(level), level=level, rest_level=level)


def _with_valve(ends: Ends, inputs: TransientInputs, sheet: Recorder, main: Main) -> Ends:
    closure = main_ends.Closure(inputs.closing_time or 0, inputs.final_opening)
    lines: list[Line] = [
        *ends.lines,
        (_("Closing time"), as_given(closure.duration, "s")),
        (_("Opening at the end"), as_given(closure.final, "%")),
    ]
    if inputs.closing_law == "flow":
        sheet.during(None).assume(_("The valve is worked so that the flow falls linearly."))
        return replace(ends, end=main_ends.FlowValve(closure, main.flow), lines=lines)
    sheet.during(None).assume(
        _(
            "The effective area of the valve falls linearly. At first the valve loses the head "
            "that the main leaves over, and no less than when it is fully open."
        )
    )
    source = UNVERIFIED if inputs.valve_zeta == OPEN_VALVE_ZETA else DESIGNER
    zeta = sheet.look_up(METHOD, _("ζ of the open valve"), "ζ", as_given(inputs.valve_zeta), source)
    when_open = sheet.apply(local_loss, 1, zeta, main.stretches[-1].velocity, main.gravity)
    before = ends.level - main.losses
    loss = max(when_open, before - main.delivery_level)
    valve = main_ends.AreaValve(closure, loss / main.flow**2, before - loss)
    return replace(ends, end=valve, lines=[*lines, (_("Steady loss in the valve"), METRES(loss))])


def _pumps(
    inputs: RunningPumps, trips: bool, works: Works, sheet: Recorder, main: Main
) -> tuple[PumpSet, list[Line]]:
    pump, count = works.pump(inputs.pump), int(value_of(inputs, "running", works, main.scenario))
    sheet, speed = sheet.about(pump.heading), 1.0
    if inputs.frequency is not None:
        speed = value_of(inputs, "frequency", works, main.scenario) / pump.frequency
    q = main.flow if count == 1 else sheet.apply(equal_share, main.flow, count)
    if not pump.curve[0].flow <= q / speed <= pump.curve[-1].flow:
        message = _("The steady flow of each pump, {flow}, is outside the maker’s curve.")
        raise refusal(message.fill(flow=FINE_FLOW(q)), "pump")
    curve = ProlongedCurve(curve_points(pump, "head"))
    head = sheet.look_up(PUMPS, _("Pump head"), "H", METRES(curve.head(q, speed)), MAKER)
    spare = _spare_head(sheet, main, head)
    suction = main.suction_level - min(spare, 0)
    pumps = PumpSet(curve, count, suction, max(spare, 0) / q**2, speed)
    lines: list[Line] = [
        (_("Pumps running"), as_given(count)),
        (_("Pump head"), METRES(head)),
        (_("Head lost in the station"), METRES(max(spare, 0))),
    ]
    if not trips:
        return pumps, lines
    if pump.speed is None or pump.inertia is None:
        message = _(
            "A trip needs the speed and the moment of inertia of “{pump}”. Give them, or leave "
            "the pumps out to stop the flow at once."
        )
        raise refusal(message.fill(pump=pump.heading), "pump")
    efficiency = _efficiency(sheet, pump, q / speed, inputs.efficiency)
    power = sheet.apply(absorbed_power, NOMINAL_DENSITY, main.gravity, q, head, efficiency)
    halving = sheet.apply(main_ends.halving_time, pump.inertia, speed, pump.speed, power)
    return replace(pumps, halving_time=halving), [
        *lines,
        (_("Moment of inertia"), as_given(pump.inertia, "kg·m²")),
        (_("Time in which the speed halves"), SECONDS(halving)),
    ]


def _spare_head(sheet: Recorder, main: Main, head: float) -> float:
    """What the pumps give beyond the needs of the main, which their own pipework loses."""
    needed = main.static_head + main.losses
    heads = {"head": METRES(head), "needed": METRES(needed)}
    if needed > head * (1 + _ROUNDING):
        message = _(
            "At this flow the pumps give {head}, but the main needs {needed}. "
            "Take the flow of their duty point."
        )
        raise refusal(message.fill(**heads), "pump")
    if needed < 0.8 * head:
        message = _(
            "At this flow the pumps give {head}, and the main needs only {needed}. The rest is "
            "taken as lost in the station: make sure that this is their duty point."
        )
        sheet.warn(message.fill(**heads))
    return head - needed


def _efficiency(sheet: Recorder, pump: Pump, flow: float, fallback: float) -> float:
    stretch = stretch_at(curve_points(pump, "efficiency"), flow)
    known = curve_efficiency(flow, *stretch) if stretch else 0
    value, source = (known, MAKER) if known else (fallback, DESIGNER)
    return sheet.look_up(PUMPS, _("Overall efficiency"), "η", PERCENT(value), source)
