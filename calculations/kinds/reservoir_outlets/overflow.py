"""The level that the overflow holds in a tank, against that of the windows."""

from dataclasses import dataclass

from calculations.hydraulics import tank_outlets as outlets
from calculations.hydraulics import weirs
from calculations.hydraulics.overflows import head_passing
from calculations.kinds.reservoir_outlets.inputs import Overflow
from calculations.kinds.reservoir_outlets.tank import Tank, rounded_up
from calculations.sheet.errors import within
from calculations.sheet.layouts import Line, level_row, outcome, parameter_table
from calculations.sheet.recorder import Recorder
from calculations.sheet.records import Table
from calculations.sheet.sources import DESIGNER, LG007
from calculations.sheet.text import COEFFICIENT, FINE_FLOW, HEAD, METRES, _, above_datum, as_given

_SECTION = LG007.section("9.2")


@dataclass(frozen=True)
class Spill:
    """`fall` is negative for a drowned crest. With no room for a head, no length will do."""

    head: float
    level: float
    clearance: float
    fall: float
    least_length: float | None


def spill(sheet: Recorder, weir: Overflow, tank: Tank, gutter: float) -> Spill:
    q, L, g = tank.inflow, weir.length, tank.g
    low, high = outlets.CREST_COEFFICIENTS
    source = LG007.equation("9.2") if low <= weir.coefficient <= high else DESIGNER
    mu = sheet.look_up(outlets.OVERFLOW, weir.noun, "μ", as_given(weir.coefficient), source)
    fall = sheet.apply(weirs.free_fall, tank.crest, gutter)
    hv = sheet.apply(weirs.tailwater_head, gutter, tank.crest) if fall < 0 else 0.0
    with within("length"):
        head = head_passing(q, lambda h: weirs.drowned_rectangular_flow(h, hv, mu, L, g), hv)
    if hv:
        head = sheet.solved("h", weirs.drowned_rectangular_flow, head, hv, mu, L, g)
    else:
        head = sheet.solved("h", outlets.crest_spill, mu, L, head, g)
    level = sheet.apply(outlets.spilling_level, tank.crest, head, tank.approach_loss)
    clearance = sheet.apply(outlets.window_clearance, weir.windows, level)

    room, least = _room(weir, tank), None
    if room > hv + 1e-6:
        least = rounded_up(q / weirs.drowned_rectangular_flow(room, hv, mu, 1, g), 2)
    return Spill(head, level, clearance, fall, least)


def _room(weir: Overflow, tank: Tank) -> float:
    """The greatest head that the windows allow."""
    return weir.windows - weir.least_clearance - tank.approach_loss - tank.crest


def report(sheet: Recorder, weir: Overflow, tank: Tank, found: Spill) -> None:
    _check(sheet, weir, tank, found)
    sheet.publish("overflow_flow", _("Spilled flow"), FINE_FLOW(tank.inflow))
    sheet.publish("overflow_head", _("Head on the crest"), HEAD(found.head))
    label = _("Level in the tank while it overflows")
    sheet.publish("overflow_level", label, METRES(found.level), headline=True)
    sheet.publish("clearance", _("Clearance below the windows"), METRES(found.clearance))
    if found.least_length:
        sheet.publish("least_crest_length", _("Least crest length"), METRES(found.least_length))
    below = _(
        "Spilling {flow} over {length} of crest raises the tank to {level}, "
        "{gap} below the windows."
    )
    above = _(
        "Spilling {flow} over {length} of crest raises the tank to {level}, "
        "{gap} above the windows."
    )
    sheet.conclude(
        (below if found.clearance >= 0 else above).fill(
            flow=FINE_FLOW(tank.inflow),
            length=METRES(weir.length),
            level=above_datum(found.level, tank.level_unit),
            gap=METRES(abs(found.clearance)),
        )
    )
    if found.clearance >= weir.least_clearance:
        return
    if found.least_length:
        advice = _("The crest should be at least {length} long.", length=METRES(found.least_length))
    elif found.fall < 0 and _room(weir, tank) > 0:
        advice = _("No length of crest will do while the downpipe drowns it.")
    else:
        advice = _("No length of crest will do: the windows are too low for it.")
    sheet.conclude(advice)


def _check(sheet: Recorder, weir: Overflow, tank: Tank, found: Spill) -> None:
    title = _("Level in the tank, against the windows")
    sheet.check(title, METRES(found.level), "maximum", weir.windows, _SECTION)
    if weir.least_clearance:
        title = _("Clearance below the windows")
        sheet.check(title, METRES(found.clearance), "minimum", weir.least_clearance, DESIGNER)
    title = _("Crest, against the highest storage level")
    sheet.check(title, METRES(tank.crest), "minimum", tank.top, _SECTION)
    sheet.check(_("Free fall below the weir"), METRES(found.fall), "minimum", 0, _SECTION)
    title, highest = _("Discharge coefficient μ"), outlets.CREST_COEFFICIENTS[1]
    sheet.check(title, COEFFICIENT(weir.coefficient), "maximum", highest, _SECTION)
    if weir.thickness:
        least = sheet.apply(outlets.broad_crest_thickness, found.head)
        sheet.check(
            _("Thickness of a broad crest"), HEAD(weir.thickness), "minimum", least, _SECTION
        )
    else:
        sheet.assume(_("The crest is taken as a broad one. A thin one would need less head."))


def table(weir: Overflow, tank: Tank, found: Spill) -> Table:
    unit = tank.level_unit
    optional = [
        (_("Crest thickness s"), weir.thickness),
        (_("Loss on the way to the overflow"), tank.approach_loss),
    ]
    lines: list[Line] = [
        (_("Spilled flow"), FINE_FLOW(tank.inflow)),
        (_("Crest length L"), METRES(weir.length)),
        *((label, as_given(size, "m")) for label, size in optional if size),
        (_("Discharge coefficient μ"), as_given(weir.coefficient)),
        level_row(_("Crest level"), unit, tank.crest),
        (_("Head on the crest"), HEAD(found.head)),
        level_row(_("Level in the tank while it overflows"), unit, found.level, strong=True),
        level_row(_("Level of the windows"), unit, weir.windows),
        outcome(_("Clearance below the windows"), METRES(found.clearance)),
    ]
    if found.least_length:
        lines.append((_("Least crest length"), METRES(found.least_length)))
    return parameter_table(_("Tank overflow"), lines)
