"""A tank that empties through its bottom outlet."""

from dataclasses import dataclass
from math import sqrt

from calculations.hydraulics import tank_outlets as outlets
from calculations.hydraulics.well_cycles import HOUR
from calculations.kinds.reservoir.inputs import IMPOSSIBLE_DEPTH
from calculations.kinds.reservoir.storage import AREA
from calculations.kinds.reservoir_outlets.inputs import IMPOSSIBLE_TIME, BottomOutlet
from calculations.kinds.reservoir_outlets.tank import BORE, Tank, rounded_up
from calculations.sheet.errors import refusal
from calculations.sheet.figures import Axis, Chart, Series
from calculations.sheet.layouts import Line, level_row, outcome, parameter_table
from calculations.sheet.recorder import Recorder
from calculations.sheet.records import Table
from calculations.sheet.sources import DESIGNER, LG007
from calculations.sheet.text import FINE_FLOW, METRES, Digits, _, as_given

_TIME = Digits("h", 2)
_CHART_STEPS = 40


@dataclass(frozen=True)
class Emptying:
    """`flow` is the first and greatest. `stepped_time` is LG.007's, for comparison."""

    outlet_level: float
    first_head: float
    last_head: float
    flow: float
    time: float
    stepped_time: float
    least_bore: float | None


def empty(sheet: Recorder, outlet: BottomOutlet, tank: Tank) -> Emptying:
    z0 = tank.floor if outlet.level is None else outlet.level
    if not tank.floor - IMPOSSIBLE_DEPTH <= z0 <= tank.crest - 1e-4:
        message = _("It must be below the crest, {crest}, and within 50 m of the floor.")
        raise refusal(message.fill(crest=METRES(tank.crest)), "level")
    is_default = outlet.coefficient == outlets.ORIFICE_COEFFICIENT
    source = LG007.equation("9.4") if is_default else DESIGNER
    mu = sheet.look_up(outlets.EMPTYING, outlet.noun, "μ", as_given(outlet.coefficient), source)
    orifice = mu, sheet.apply(outlets.mouth_area, outlet.diameter), tank.g
    first = sheet.on(_("Tank full")).apply(outlets.bottom_outlet_head, tank.crest, z0)
    last = 0.0
    if z0 < tank.floor:
        last = sheet.on(_("Tank empty")).apply(outlets.bottom_outlet_head, tank.floor, z0)
    flow = sheet.apply(outlets.bottom_outlet_flow, *orifice, first)
    time = sheet.apply(outlets.emptying_time, tank.area, first, last, *orifice)
    if time > IMPOSSIBLE_TIME:
        message = _("The tank would take {time} to empty. Check the sizes and their units.")
        raise refusal(message.fill(time=Digits("d", 0)(time)), "diameter")
    stepped = outlets.stepped_emptying_time(tank.area, first, last, *orifice)
    allowed = outlet.longest_time
    least_bore = rounded_up(outlet.diameter * sqrt(time / allowed), 3) if allowed else None
    return Emptying(z0, first, last, flow, time, stepped, least_bore)


def report(sheet: Recorder, outlet: BottomOutlet, tank: Tank, found: Emptying) -> None:
    label, time = _("Time to empty a tank"), _TIME(found.time)
    title, level = _("Bottom outlet, against the floor"), METRES(found.outlet_level)
    sheet.check(title, level, "maximum", tank.floor, LG007.section("9.2.2"))
    if found.outlet_level > tank.floor:
        sheet.warn(_("The water below the outlet stays in the tank: the time leaves it out."))
    sheet.publish("emptying_time", label, time, headline=True)
    sheet.publish("outlet_flow", _("Greatest flow of the bottom outlet"), FINE_FLOW(found.flow))
    sheet.conclude(
        _(
            "The bottom outlet of {bore} discharges {flow} as it opens, and empties a tank in "
            "{time}.",
            bore=as_given(outlet.diameter, "mm"),
            flow=FINE_FLOW(found.flow),
            time=time,
        )
    )
    if outlet.longest_time and found.least_bore:
        least = BORE(found.least_bore)
        sheet.check(label, time, "maximum", outlet.longest_time, DESIGNER)
        sheet.publish("least_outlet_bore", _("Least bore of the bottom outlet"), least)
        if found.time > outlet.longest_time:
            advice = _("To do it in {time}, its bore should be at least {least}.", least=least)
            sheet.conclude(advice.fill(time=as_given(outlet.longest_time, "h")))


def table(outlet: BottomOutlet, tank: Tank, found: Emptying) -> Table:
    seconds = Digits("s", 0)
    lines: list[Line] = [
        (_("Plan area of one tank"), AREA(tank.area)),
        level_row(_("Level of the floor"), tank.level_unit, tank.floor),
        level_row(_("Level of the axis"), tank.level_unit, found.outlet_level),
        (_("Bore"), as_given(outlet.diameter, "mm")),
        (_("Discharge coefficient μ"), as_given(outlet.coefficient)),
        (_("Head with the tank full"), METRES(found.first_head)),
        outcome(_("Greatest flow of the bottom outlet"), FINE_FLOW(found.flow)),
        outcome(_("Time to empty a tank"), _TIME(found.time)),
        (_("Time to empty a tank"), seconds(found.time)),
        (_("For comparison, by steps of one minute"), seconds(found.stepped_time)),
    ]
    if found.least_bore:
        lines.append((_("Least bore of the bottom outlet"), BORE(found.least_bore)))
    return parameter_table(_("Bottom outlet"), lines)


def chart(tank: Tank, found: Emptying) -> Chart:
    """The root of the head falls at a steady rate."""
    first, last = sqrt(found.first_head), sqrt(found.last_head)
    shares = [step / _CHART_STEPS for step in range(_CHART_STEPS + 1)]
    levels = [
        (f * found.time, found.outlet_level + (first + f * (last - first)) ** 2) for f in shares
    ]
    digits = _TIME if found.time >= HOUR else Digits("min", 1)
    return Chart(
        title=_("Emptying curve of a tank"),
        x=Axis(title=_("Time"), unit=digits.unit),
        y=Axis(title=_("Level"), unit="m", unit_label=tank.level_unit),
        series=[
            Series(
                name=_("Water level"),
                points=levels,
                marked=[(digits(found.time), METRES(levels[-1][1]))],
            ),
            Series(
                name=_("Level of the floor"),
                points=[(0, tank.floor), (1.05 * found.time, tank.floor)],
                style="ground",
            ),
        ],
    )
