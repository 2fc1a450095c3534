"""The rows of a plant unit in the table of a profile."""

from collections.abc import Iterator

from calculations.design.devices import Screen
from calculations.design.plant_units import CircularOverflow, Openings, ThomsonWeir, VNotches, Weir
from calculations.hydraulics.gate_flow import REGIMES
from calculations.hydraulics.openings import Passage
from calculations.hydraulics.overflows import Overflow
from calculations.kinds.plant_profile.rows import DROP, heading, level_row, loss_row
from calculations.kinds.plant_profile.units import Gated, Lifted, Lost, Screened, SolvedUnit
from calculations.sheet.records import Row
from calculations.sheet.text import (
    CENTIMETRES,
    COEFFICIENT,
    DEPTH,
    FLOW,
    METRES,
    VELOCITY,
    Digits,
    Message,
    _,
    as_given,
    verbatim,
)


def unit_rows(solved: SolvedUnit) -> Iterator[Row]:
    unit, outlet = solved.unit, solved.outlet
    yield heading(unit.heading, solved.stop.lanes)
    yield level_row(_("Level in {unit}", unit=unit.id), solved.level)
    if isinstance(outlet, Passage) and isinstance(unit.outlet, Openings):
        text = _(
            "Loss through submerged openings (n={count}; A={area} each; q={flow}; μ={mu})",
            count=unit.outlet.count,
            area=as_given(outlet.area, "m²"),
            flow=FLOW(solved.flow),
            mu=COEFFICIENT(outlet.coefficient),
        )
        yield loss_row(text, outlet.head)
    elif isinstance(outlet, Overflow) and isinstance(unit.outlet, Weir):
        yield loss_row(_weir_text(unit.outlet, outlet, solved.flow), outlet.head)
        if outlet.fall is not None:
            text = (
                _("Tailwater above the crest: the weir is drowned")
                if outlet.fall < 0
                else _("Free fall from the crest to the water downstream")
            )
            yield loss_row(text, outlet.fall)
    elif isinstance(outlet, Gated):
        yield loss_row(_gate_text(outlet), outlet.head)
    elif isinstance(outlet, Screened) and isinstance(unit.outlet, Screen):
        yield from _screen_rows(solved, unit.outlet, outlet)
    elif isinstance(outlet, Lost):
        yield loss_row(
            _("Loss stated for the unit (q={flow})", flow=FLOW(solved.flow)), outlet.head
        )
    elif isinstance(outlet, Lifted):
        text = _(
            "Lift of {flow} from level {suction} to {delivery}: static lift {lift}",
            flow=FLOW(solved.flow),
            suction=Digits("", 2)(outlet.suction),
            delivery=Digits("", 2)(outlet.delivery),
            lift=METRES(outlet.lift),
        )
        yield Row(cells=[text], style="remark")


def _gate_text(gated: Gated) -> Message:
    passing = gated.passing
    mu = passing.coefficient
    return _(
        "Sluice gate, {regime} (b={width}; s={opening}; q={flow}; h₀={depth}{mu})",
        regime=REGIMES[passing.regime],
        width=METRES(gated.gate.width),
        opening=as_given(gated.gate.opening, "m"),
        flow=FLOW(passing.flow),
        depth=DEPTH(passing.depth),
        mu=verbatim("; μ={mu}", mu=as_given(mu)) if mu else "",
    )


def _screen_rows(solved: SolvedUnit, screen: Screen, screened: Screened) -> Iterator[Row]:
    is_clogged = screened.open_share < 1
    text = _(
        "{screen} (b={bar}; s={gap}; α={angle}; m={share}; q={flow}; V={velocity})",
        screen=_("Clogged screen") if is_clogged else _("Clean screen"),
        bar=as_given(screen.bar_width, "mm"),
        gap=as_given(screen.gap, "mm"),
        angle=as_given(screen.angle, "°"),
        share=as_given(screened.open_share, "%"),
        flow=FLOW(solved.flow),
        velocity=VELOCITY(screened.velocity),
    )
    yield loss_row(text, screened.head)
    if is_clogged:
        text = _("When clean, the screen loses {loss}", loss=CENTIMETRES(screened.clean_head))
        yield Row(cells=[text], style="remark")
    if solved.tailwater is not None and screened.behind > solved.tailwater:
        yield loss_row(DROP, screened.behind - solved.tailwater)


def _weir_text(weir: Weir, spill: Overflow, flow: float) -> Message:
    if isinstance(weir, VNotches):
        size = verbatim("n={n}; α={angle}", n=weir.count, angle=as_given(weir.angle, "°"))
    elif isinstance(weir, ThomsonWeir):
        size = verbatim("n={n}", n=weir.count)
    elif isinstance(weir, CircularOverflow):
        size = verbatim("d={d}", d=METRES(weir.diameter))
    else:
        size = verbatim("L={L}", L=METRES(weir.length))
    return _(
        "{weir}: head on the crest at level {crest} ({size}; q={flow}{mu})",
        weir=weir.noun,
        crest=Digits("", 2)(weir.crest),
        size=size,
        flow=FLOW(flow),
        mu=verbatim("; μ={mu}", mu=COEFFICIENT(spill.coefficient)) if spill.coefficient else "",
    )
