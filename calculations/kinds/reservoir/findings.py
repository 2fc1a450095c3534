"""Checks, results and prose of a reservoir's volume."""

from calculations.hydraulics.reservoirs import GRAVITY_SHARES, SECTION
from calculations.kinds.reservoir.inputs import ReservoirInputs
from calculations.kinds.reservoir.storage import AREA, HOURS, VOLUME, Need, Tanks, next_centimetre
from calculations.sheet.recorder import Recorder
from calculations.sheet.records import CHECK_TOLERANCE
from calculations.sheet.text import (
    FINE_FLOW,
    METRES,
    PERCENT,
    Message,
    _,
    above_datum,
    as_given,
)


def clock(time: float) -> str:
    hours, minutes = divmod(round(time / 60), 60)
    return f"{hours}:{minutes:02}"


def report_need(sheet: Recorder, inputs: ReservoirInputs, need: Need) -> None:
    sheet.publish("required_volume", _("Useful volume required"), VOLUME(need.total), headline=True)
    for name, label, amount in (
        ("balancing_volume", _("Balancing volume"), VOLUME(need.balancing)),
        ("reserve_volume", _("Reserve volume"), VOLUME(need.reserve)),
        ("fire_volume", _("Fire volume"), VOLUME(need.fire)),
        ("peak_day_volume", _("Volume of the peak day"), VOLUME(need.day)),
        ("balancing_share", _("Share of the peak day"), PERCENT(need.share)),
        ("greatest_inflow", _("Greatest inflow"), FINE_FLOW(need.inflow)),
    ):
        sheet.publish(name, label, amount, headline=name == "balancing_volume")
    if need.curve:
        _judge_curve(sheet, need.share)
    else:
        _judge_share(sheet, inputs, need.share)
    if not inputs.outage:
        sheet.warn(_("There is no reserve: the town runs dry if the supply is interrupted."))
    if not inputs.fire:
        sheet.assume(_("The fire volume is neglected, as LG.007 § 9.1 allows for small towns."))
    if inputs.supply == "pumped" and inputs.supply_pattern == "constant":
        sheet.assume(_("The pumps run day and night, at the mean flow of the peak day."))
    sheet.conclude(_balancing(need))
    sheet.conclude(_reserves(inputs, need))


def _judge_share(sheet: Recorder, inputs: ReservoirInputs, share: float) -> None:
    least, most = GRAVITY_SHARES
    sheet.check(_("Least balancing share"), PERCENT(share), "minimum", least, SECTION)
    if inputs.supply == "gravity":
        sheet.check(_("Greatest balancing share"), PERCENT(share), "maximum", most, SECTION)
    elif share <= most:
        sheet.warn(
            _(
                "The share is no higher than that of a gravity supply, and LG.007 § 9.1 advises "
                "more under pumping. Raise it, or use the mass curve."
            )
        )
    if inputs.supply_pattern != "constant":
        sheet.warn(_("A share takes no account of the hours of supply: prefer the mass curve."))


def _judge_curve(sheet: Recorder, share: float) -> None:
    if share < GRAVITY_SHARES[0]:
        message = _(
            "The mass curve gives {share} of the peak day, less than the 15% that LG.007 takes "
            "where it is not known. Make sure that the curves are those of the peak day."
        )
        sheet.warn(message.fill(share=PERCENT(share)))


def _balancing(need: Need) -> Message:
    if need.curve:
        sentence = _(
            "On the peak day the town draws {day}. By the mass curve the tanks are fullest at "
            "{fullest} and emptiest at {emptiest}, and balancing takes {volume}, or {share} of "
            "that demand.",
            fullest=clock(need.curve.fullest.time),
            emptiest=clock(need.curve.emptiest.time),
        )
    else:
        sentence = _(
            "On the peak day the town draws {day}. Balancing takes {share} of it: {volume}."
        )
    figures = {"day": VOLUME(need.day), "volume": VOLUME(need.balancing)}
    return sentence.fill(share=PERCENT(need.share), **figures)


def _reserves(inputs: ReservoirInputs, need: Need) -> Message:
    if inputs.fire:
        sentence = _(
            "With {reserve} of reserve for an interruption of {outage}, and {fire} for fires, "
            "the reservoir must hold {total}.",
            fire=VOLUME(need.fire),
        )
    else:
        sentence = _(
            "With {reserve} of reserve for an interruption of {outage}, the reservoir must hold "
            "{total}."
        )
    outage = as_given(inputs.outage, "h")
    return sentence.fill(reserve=VOLUME(need.reserve), outage=outage, total=VOLUME(need.total))


def report_tanks(
    sheet: Recorder, inputs: ReservoirInputs, need: Need, tanks: Tanks, level_unit: Message
) -> None:
    volume = VOLUME(tanks.volume)
    sheet.check(_("Useful volume"), volume, "minimum", need.total, SECTION)
    sheet.publish("available_volume", _("Useful volume available"), volume, headline=True)
    sheet.publish("top_level", _("Highest storage level"), METRES(tanks.top), headline=True)
    for name, label, amount in (
        ("needed_level", _("Level of the required volume"), METRES(tanks.needed)),
        ("reserve_level", _("Top of the reserve"), METRES(tanks.above_reserve)),
        ("fire_level", _("Top of the fire volume"), METRES(tanks.above_fire)),
        ("lowest_level", _("Lowest useful level"), METRES(tanks.lowest)),
        ("floor_level", _("Level of the floor"), METRES(inputs.floor_level)),
        ("tank_area", _("Plan area of one tank"), AREA(tanks.area)),
        ("autonomy", _("Autonomy with no supply"), HOURS(tanks.autonomy)),
    ):
        sheet.publish(name, label, amount)
    one = _("One tank of {area}, filled to {top}, holds {volume}: {autonomy} of that day’s demand.")
    several = _(
        "{count} tanks of {area} each, filled to {top}, hold {volume}: {autonomy} of that day’s "
        "demand.",
        count=inputs.tanks,
    )
    sheet.conclude(
        (one if inputs.tanks == 1 else several).fill(
            area=AREA(tanks.area),
            top=above_datum(tanks.top, level_unit),
            volume=volume,
            autonomy=HOURS(tanks.autonomy),
        )
    )
    if tanks.volume < need.total - CHECK_TOLERANCE:
        message = _("That is not enough: the water would have to reach {level} instead.")
        sheet.conclude(message.fill(level=above_datum(next_centimetre(tanks.needed), level_unit)))
