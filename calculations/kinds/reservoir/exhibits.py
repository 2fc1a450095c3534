"""The tables and charts of a reservoir's volume."""

from itertools import pairwise

from calculations.hydraulics.mass_curves import MassCurve
from calculations.hydraulics.reservoirs import level_above_volume, tanks_volume
from calculations.hydraulics.well_cycles import DAY
from calculations.kinds.reservoir.findings import clock
from calculations.kinds.reservoir.inputs import METHODS, SUPPLIES, SUPPLY_PATTERNS, ReservoirInputs
from calculations.kinds.reservoir.storage import AREA, HOURS, VOLUME, Need, Tanks
from calculations.sheet.figures import Axis, Chart, Pin, Series
from calculations.sheet.layouts import Line, level_row, outcome, parameter_table
from calculations.sheet.records import Column, Row, Table
from calculations.sheet.text import FINE_FLOW, METRES, PERCENT, Digits, Message, _, as_given

_TIME_OF_DAY = Axis(title=_("Hour of the day"), unit="h")


def volume_table(inputs: ReservoirInputs, need: Need) -> Table:
    lines: list[Line] = [
        (_("Demand of the peak day"), FINE_FLOW(need.flow)),
        (_("Volume of the peak day"), VOLUME(need.day)),
        (_("Supply"), SUPPLIES[inputs.supply]),
        (_("Pattern of the inflow"), SUPPLY_PATTERNS[inputs.supply_pattern]),
        (_("Greatest inflow"), FINE_FLOW(need.inflow)),
        (_("Balancing volume from"), METHODS[inputs.method]),
        (_("Share of the peak day"), PERCENT(need.share)),
        (_("Interruption of the supply"), as_given(inputs.outage, "h")),
    ]
    if inputs.fire:
        lines += [
            (_("Flow for fire fighting"), FINE_FLOW(inputs.fire.flow)),
            (_("Duration of the fire"), as_given(inputs.fire.duration, "h")),
        ]
    lines += [
        (_("Balancing volume"), VOLUME(need.balancing)),
        (_("Reserve volume"), VOLUME(need.reserve)),
        (_("Fire volume"), VOLUME(need.fire)),
        outcome(_("Useful volume required"), VOLUME(need.total)),
    ]
    return parameter_table(_("Volumes of the reservoir"), lines)


def tank_table(inputs: ReservoirInputs, tanks: Tanks, level_unit: Message) -> Table:
    sides = [(_("Length of a tank"), inputs.length), (_("Width of a tank"), inputs.width)]
    sizes = {"rectangular": sides, "circular": [(_("Diameter of a tank"), inputs.diameter)]}
    levels = [
        (_("Level of the floor"), inputs.floor_level),
        (_("Lowest useful level"), tanks.lowest),
        *([(_("Top of the fire volume"), tanks.above_fire)] if inputs.fire else []),
        *([(_("Top of the reserve"), tanks.above_reserve)] if inputs.outage else []),
        (_("Level of the required volume"), tanks.needed),
    ]
    lines: list[Line] = [
        (_("Number of equal tanks"), as_given(inputs.tanks)),
        *((label, METRES(size)) for label, size in sizes.get(inputs.shape, []) if size),
        (_("Plan area of one tank"), AREA(tanks.area)),
        *(level_row(label, level_unit, level) for label, level in levels),
        level_row(_("Highest storage level"), level_unit, tanks.top, strong=True),
        outcome(_("Useful volume available"), VOLUME(tanks.volume)),
        (_("Autonomy with no supply"), HOURS(tanks.autonomy)),
    ]
    return parameter_table(_("Tanks"), lines)


def balance_table(curve: MassCurve) -> Table:
    digits = Digits("m³", VOLUME(curve.tallies[-1].drawn).decimals + 1)
    extremes, least = (curve.fullest, curve.emptiest), curve.emptiest.surplus
    rows = []
    for start, end in pairwise(curve.tallies):
        volumes = (
            *(end.supplied - start.supplied, end.drawn - start.drawn),
            *(end.supplied, end.drawn, end.surplus, end.surplus - least),
        )
        is_extreme = any((each.time or DAY) == end.time for each in extremes)
        cells = [f"{clock(start.time)}–{clock(end.time)}", *map(digits, volumes)]
        rows.append(Row(cells=[*cells], style="strong" if is_extreme else "plain"))
    heads = (
        *(_("Entered"), _("Drawn")),
        *(_("Cumulative inflow"), _("Cumulative demand"), _("Surplus"), _("Stored")),
    )
    return Table(
        title=_("Balance of the peak day"),
        columns=[
            Column(title=_("Time band"), numeric=False),
            *(Column(title=head, unit="m³") for head in heads),
        ],
        rows=rows,
    )


def mass_chart(curve: MassCurve) -> Chart:
    tallies = curve.tallies
    gaps = [
        Series(
            name=name.fill(volume=VOLUME(abs(tally.surplus))),
            points=[(tally.time, tally.supplied), (tally.time, tally.drawn)],
            pins=[Pin(x=tally.time, y=y) for y in (tally.supplied, tally.drawn)],
            family=family,
        )
        for family, name, tally in (
            (2, _("Greatest surplus, {volume}"), curve.fullest),
            (3, _("Greatest deficit, {volume}"), curve.emptiest),
        )
        if tally.surplus
    ]
    return Chart(
        title=_("Mass curve of the peak day"),
        x=_TIME_OF_DAY,
        y=Axis(title=_("Volume since midnight"), unit="m³"),
        series=[
            Series(name=_("Cumulative inflow"), points=[(t.time, t.supplied) for t in tallies]),
            Series(name=_("Cumulative demand"), points=[(t.time, t.drawn) for t in tallies]),
            *gaps,
        ],
    )


def level_chart(
    inputs: ReservoirInputs, tanks: Tanks, curve: MassCurve, level_unit: Message
) -> Chart:
    """The day in which the tanks just fill to the top."""

    def level(surplus: float) -> float:
        below_top = surplus - curve.fullest.surplus
        return level_above_volume(tanks.top, below_top, inputs.tanks, tanks.area)

    def all_day(height: float) -> list[tuple[float, float]]:
        return [(0, height), (DAY, height)]

    day = [(tally.time, level(tally.surplus)) for tally in curve.tallies]
    return Chart(
        title=_("Level in the tanks over the peak day"),
        x=_TIME_OF_DAY,
        y=Axis(title=_("Level"), unit="m", unit_label=level_unit),
        series=[
            Series(name=_("Water level"), points=day),
            Series(
                name=_("Highest storage level"), points=all_day(tanks.top), style="thin", family=2
            ),
            Series(
                name=_("Top of the reserve"), points=all_day(tanks.above_reserve), style="limit"
            ),
        ],
    )


def storage_chart(inputs: ReservoirInputs, tanks: Tanks, level_unit: Message) -> Chart:
    def point(level: float) -> tuple[float, float]:
        return tanks_volume(inputs.tanks, tanks.area, level, tanks.lowest), level

    names = (_("Fire volume"), _("Reserve volume"), _("Balancing volume"), _("Spare volume"))
    levels = (tanks.lowest, tanks.above_fire, tanks.above_reserve, tanks.needed, tanks.top)
    layers = [
        Series(
            name=name,
            points=[point(foot), point(top)],
            pins=[Pin(x=point(top)[0], y=top)],
            family=family,
        )
        for family, (name, (foot, top)) in enumerate(zip(names, pairwise(levels), strict=True))
        if top > foot
    ]
    brim = [(0, tanks.top), (1.05 * point(max(levels))[0], tanks.top)]
    return Chart(
        title=_("Level against the useful volume"),
        x=Axis(title=_("Useful volume"), unit="m³"),
        y=Axis(title=_("Level"), unit="m", unit_label=level_unit),
        series=[*layers, Series(name=_("Highest storage level"), points=[*brim], style="limit")],
    )
