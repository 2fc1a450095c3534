"""The peak storm flow of a catchment, and what exceeds the dilution limit of a combined sewer."""

from calculations.design.works import Works
from calculations.hydraulics import runoff
from calculations.hydraulics.balance import flow_balance
from calculations.hydraulics.design_flows import wet_weather_flow
from calculations.kinds.common.field_values import source_of, value_of
from calculations.kinds.kind import Kind, Topic
from calculations.kinds.storm_flow import rain
from calculations.kinds.storm_flow.concentration import concentration_time
from calculations.kinds.storm_flow.exhibits import AREA, RAIN_DEPTH, rainfall_chart, surface_table
from calculations.kinds.storm_flow.inputs import StormFlowInputs
from calculations.kinds.storm_flow.rain import INTENSITY, MINUTES
from calculations.sheet.layouts import Line, outcome, parameter_table
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import LG007
from calculations.sheet.text import COEFFICIENT, FINE_FLOW, Amount, Digits, Message, _, as_given

_UNIT_FLOW = Digits("L/(s·ha)", 1)
_VOLUME = Digits("m³", 0, significant=3)
_DRIZZLE = Digits("mm/h", 1, significant=2)
_HEADLINES = ("concentration_time", "intensity", "peak", "dilution_limit")
_DILUTION_RULE = LG007.section("5.2")


def solve(inputs: StormFlowInputs, works: Works, sheet: Recorder) -> None:
    pen, surfaces = sheet.about(inputs.noun), inputs.surfaces
    parts = [pen.on(one.name).apply(runoff.runoff_area, one.runoff, one.area) for one in surfaces]
    area = pen.apply(runoff.total_catchment, [one.area for one in surfaces])
    effective = pen.apply(runoff.total_runoff_area, parts)
    coefficient = pen.apply(runoff.mean_runoff_coefficient, effective, area)
    time, time_data = concentration_time(inputs, works, pen, area)
    curve = rain.read_curve(inputs.rain, works, pen)
    storm = runoff.critical_storm(pen, curve, time, area, effective)
    unit_flow = pen.apply(runoff.unit_storm_flow, storm.flow, area)
    volume = pen.apply(runoff.runoff_volume, storm.depth, effective)

    sheet.conclude(
        _(
            "The catchment of {area} has a mean runoff coefficient of {runoff} and a time of "
            "concentration of {time}. The design rain of that duration is {depth} deep, or "
            "{intensity}, and gives a peak storm flow of {flow}: {unit_flow}.",
            area=AREA(area),
            runoff=COEFFICIENT(coefficient),
            time=MINUTES(time),
            depth=RAIN_DEPTH(storm.depth),
            intensity=INTENSITY(storm.intensity),
            flow=FINE_FLOW(storm.flow),
            unit_flow=_UNIT_FLOW(unit_flow),
        )
    )
    lines = [
        *rain.curve_lines(inputs.rain, curve),
        _published(sheet, "area", _("Area of the catchment"), AREA(area)),
        _published(sheet, "runoff", _("Mean runoff coefficient"), COEFFICIENT(coefficient)),
        *time_data,
        _published(sheet, "concentration_time", _("Time of concentration"), MINUTES(time)),
        _published(sheet, "rain_depth", _("Depth of rain"), RAIN_DEPTH(storm.depth)),
        _published(sheet, "intensity", _("Intensity of the rain"), INTENSITY(storm.intensity)),
        _published(sheet, "peak", _("Peak storm flow"), FINE_FLOW(storm.flow)),
        _published(sheet, "unit_flow", _("Storm flow from one hectare"), _UNIT_FLOW(unit_flow)),
        _published(sheet, "volume", _("Volume of the runoff"), _VOLUME(volume)),
    ]
    if inputs.system == "combined":
        lines += _dilute(inputs, works, pen, storm.flow, effective)
    rain.publish_curve(sheet, curve)
    rain.note_limits(sheet, curve, time, area)
    sheet.tabulate(surface_table(surfaces, parts, (area, coefficient, effective)))
    sheet.tabulate(parameter_table(inputs.noun, lines))
    sheet.draw(rainfall_chart(curve, area, storm))


def _published(sheet: Recorder, name: str, label: Message, amount: Amount) -> Line:
    """Publishes a result, and gives its line of the table."""
    sheet.publish(name, label, amount, headline=name in _HEADLINES)
    return outcome(label, amount) if name in _HEADLINES else (label, amount)


def _dilute(
    inputs: StormFlowInputs, works: Works, sheet: Recorder, storm: float, effective_area: float
) -> list[Line]:
    mean = value_of(inputs, "mean_foul_flow", works)
    total = sheet.apply(flow_balance, [storm, mean])
    limit = sheet.apply(wet_weather_flow, mean, inputs.dilution)
    onset = sheet.apply(runoff.spilling_intensity, limit, mean, effective_area)
    excess = sheet.apply(runoff.flow_above_dilution, total, limit) if total > limit else 0
    title, source = _("Dilution coefficient"), source_of(inputs, "least_dilution", _DILUTION_RULE)
    sheet.check(title, COEFFICIENT(inputs.dilution), "minimum", inputs.least_dilution, source)
    sheet.conclude(
        _(
            "With the foul flow the sewer carries {total}. Up to {factor} times the mean foul "
            "flow, or {limit}, must go on to treatment.",
            total=FINE_FLOW(total),
            factor=as_given(inputs.dilution),
            limit=FINE_FLOW(limit),
        )
    )
    spills = _("An overflow may spill the other {excess}, and starts in a steady rain of {onset}.")
    sheet.conclude(
        spills.fill(excess=FINE_FLOW(excess), onset=_DRIZZLE(onset))
        if excess
        else _("The design rain stays within that limit, and nothing may be spilled.")
    )
    return [
        (_("Mean foul flow"), FINE_FLOW(mean)),
        _published(sheet, "total", _("Storm and foul flow"), FINE_FLOW(total)),
        (title, as_given(inputs.dilution)),
        _published(sheet, "dilution_limit", _("Flow at the dilution limit"), FINE_FLOW(limit)),
        _published(sheet, "excess", _("Flow above the dilution limit"), FINE_FLOW(excess)),
        (_("Rain that reaches the dilution limit"), _DRIZZLE(onset)),
    ]


KIND = Kind(
    key="storm_flow",
    purpose=_("Peak storm flow of a catchment by the rational method, and its dilution limit."),
    inputs=StormFlowInputs,
    solve=solve,
    topic=Topic.FLOWS,
    rank=14,
    sample={
        "scenarios": [{"id": "max", "name": "Tempo di pioggia"}],
        "flows": [
            {
                "id": "q",
                "name": "Portata allo scolmatore",
                "value": {"calculation": "pioggia", "result": "total"},
            }
        ],
        "calculations": [
            {
                "id": "pioggia",
                "name": "Portata di pioggia del bacino di Valle",
                "kind": "storm_flow",
                "inputs": {
                    "rain": {"type": "rome"},
                    "surfaces": [
                        {"name": "Tetti e strade", "area": "11 ha", "runoff": 0.85},
                        {"name": "Giardini e orti", "area": "27 ha", "runoff": 0.15},
                    ],
                    "concentration": {"type": "sewer", "length": 1150, "velocity": 1.8},
                    "system": "combined",
                    "mean_foul_flow": "15 L/s",
                },
            }
        ],
    },
)
