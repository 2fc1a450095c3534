"""The downpipe that takes the spilled water, and the level that it holds behind the crest."""

from dataclasses import dataclass
from math import sqrt

from calculations.hydraulics import tank_outlets as outlets
from calculations.hydraulics.openings import IMPOSSIBLE_LOSS
from calculations.kinds.reservoir_outlets.inputs import OverflowPipe
from calculations.kinds.reservoir_outlets.tank import BORE, Tank, rounded_up
from calculations.sheet.errors import refusal
from calculations.sheet.layouts import Line, level_row, outcome, parameter_table
from calculations.sheet.recorder import Recorder
from calculations.sheet.records import Table
from calculations.sheet.sources import DESIGNER, LG007
from calculations.sheet.text import FINE_FLOW, HEAD, METRES, Message, _, as_given
from calculations.tables.discharge import COEFFICIENTS

_RIM_COEFFICIENT, _RIM_SOURCE = COEFFICIENTS["circular_overflow"]


@dataclass(frozen=True)
class Descent:
    """`head` and `level` are those that the spilled flow needs, under the law of `regime`."""

    full_head: float
    capacity: float
    regime: Message
    head: float
    level: float
    least_bore: float


def descend(sheet: Recorder, pipe: OverflowPipe, tank: Tank) -> Descent:
    if not 1e-3 <= tank.crest - pipe.mouth <= IMPOSSIBLE_LOSS:
        message = _("It must be below the crest, {crest}, and within 50 m of it.")
        raise refusal(message.fill(crest=METRES(tank.crest)), "mouth")
    q, D, g = tank.inflow, pipe.diameter, tank.g
    is_default = pipe.coefficient == outlets.ORIFICE_COEFFICIENT
    source = LG007.equation("9.3") if is_default else DESIGNER
    mu = sheet.look_up(outlets.DOWNPIPE, pipe.noun, "μ", as_given(pipe.coefficient), source)
    area = sheet.apply(outlets.mouth_area, D)
    full_head = sheet.apply(outlets.full_gutter_head, tank.crest, pipe.mouth)
    capacity = sheet.apply(outlets.downpipe_flow, mu, area, g, full_head)

    # An orifice's flow goes with D² √h, and a weir's with D h^1.5.
    over_rim = outlets.downpipe_rim_flow(_RIM_COEFFICIENT, D, g, full_head)
    least_bore = rounded_up(D * max(sqrt(q / capacity), q / over_rim), 3)
    as_orifice, as_weir = full_head * (q / capacity) ** 2, full_head * (q / over_rim) ** (2 / 3)
    if max(as_orifice, as_weir) > IMPOSSIBLE_LOSS:
        message = _(
            "{flow} cannot pass through this downpipe: it needs a bore of {bore}. Check its size, "
            "the flow and their units."
        )
        raise refusal(message.fill(flow=FINE_FLOW(q), bore=BORE(least_bore)), "diameter")
    if as_orifice >= as_weir:
        regime = _("An orifice")
        head = sheet.solved("h", outlets.downpipe_flow, mu, area, g, as_orifice)
    else:
        regime, rim = _("A circular weir"), as_given(_RIM_COEFFICIENT)
        mu = sheet.look_up(outlets.DOWNPIPE, _("Circular overflow"), "μ_c", rim, _RIM_SOURCE)
        head = sheet.solved("h", outlets.downpipe_rim_flow, mu, D, g, as_weir)
    level = sheet.apply(outlets.gutter_level, pipe.mouth, head)
    return Descent(full_head, capacity, regime, head, level, least_bore)


def report(sheet: Recorder, pipe: OverflowPipe, tank: Tank, descent: Descent) -> None:
    title, capacity = _("Capacity of the downpipe"), FINE_FLOW(descent.capacity)
    sheet.check(title, capacity, "minimum", tank.inflow, LG007.section("9.2.1"))
    sheet.publish("downpipe_capacity", title, capacity)
    sheet.publish("channel_level", _("Level in the collecting channel"), METRES(descent.level))
    sheet.publish("least_downpipe_bore", _("Least bore of the downpipe"), BORE(descent.least_bore))
    free = _(
        "The downpipe of {bore} takes that flow under a head of {head}, and the crest falls freely."
    )
    drowned = _(
        "The downpipe of {bore} needs a head of {head} for that flow, and drowns the crest: its "
        "bore should be at least {least}.",
        least=BORE(descent.least_bore),
    )
    sentence = free if descent.level <= tank.crest else drowned
    sheet.conclude(sentence.fill(bore=as_given(pipe.diameter, "mm"), head=HEAD(descent.head)))


def table(pipe: OverflowPipe, tank: Tank, descent: Descent) -> Table:
    lines: list[Line] = [
        (_("Bore"), as_given(pipe.diameter, "mm")),
        (_("Discharge coefficient μ"), as_given(pipe.coefficient)),
        level_row(_("Level of the mouth"), tank.level_unit, pipe.mouth),
        (_("Head on the downpipe, with the channel full"), HEAD(descent.full_head)),
        outcome(_("Capacity of the downpipe"), FINE_FLOW(descent.capacity)),
        (_("At the spilled flow the mouth acts as"), descent.regime),
        (_("Head at the spilled flow"), HEAD(descent.head)),
        level_row(_("Level in the collecting channel"), tank.level_unit, descent.level),
        (_("Least bore of the downpipe"), BORE(descent.least_bore)),
    ]
    return parameter_table(_("Downpipe"), lines)
