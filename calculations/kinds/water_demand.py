"""The flows that a population draws from a water supply."""

from typing import Annotated

from calculations.design.fields import SELDOM, Inputs, Label, Quantity
from calculations.design.varying import Varies, Varying
from calculations.design.works import Works
from calculations.hydraulics import design_flows as flows
from calculations.kinds.common.field_values import value_of
from calculations.kinds.kind import Kind, Topic
from calculations.kinds.population import POPULATION, SAMPLE_FORECAST
from calculations.sheet.figures import Axis, Chart, Pin, Series, Sketch
from calculations.sheet.formula import Formula
from calculations.sheet.layouts import outcome, parameter_table
from calculations.sheet.recorder import Recorder, Scratch
from calculations.sheet.sources import DESIGNER, LG007
from calculations.sheet.text import (
    COEFFICIENT,
    DAILY_VOLUME,
    DESIGN_FLOW,
    PEOPLE,
    Digits,
    _,
    as_given,
)

ALLOWANCE = Quantity("L/(ab·d)", 10, 5000)
DEFAULT_ALLOWANCE = 350.0
_DEFAULT_PEAK_DAY = 1.5
_BY_FORMULA = _("Blank to take it from the population, by LG.007’s formula.")
_FLOWS = {
    "mean": _("Mean demand of the year"),
    "peak_day": _("Demand of the peak day"),
    "peak_hour": _("Demand of the peak hour"),
    "low_hour": _("Demand of the lowest hour"),
}


class WaterDemandInputs(Inputs):
    noun = _("Water demand")
    sketch = Sketch(
        water="M30 110V92Q60 104 80 92T120 28Q135 22 150 52T200 48T260 88V110Z",
        structure="M30 92Q60 104 80 92T120 28Q135 22 150 52T200 48T260 88",
        dimensions="M30 12V110H286M30 66H260",
        labels=[(160, 24, "Qh,max"), (274, 70, "Qa"), (58, 86, "Qh,min"), (260, 124, "24 h")],
    )

    population: Annotated[
        Varying, Varies(POPULATION, by_scenario=False), Label(_("Population served"))
    ]
    allowance: Annotated[
        float, ALLOWANCE, Label(_("Water allowance"), _("LG.007 takes 350 for water supply."))
    ] = DEFAULT_ALLOWANCE
    peak_day_factor: Annotated[
        Varying,
        Varies(Quantity("", 1, 10), by_scenario=False),
        Label(_("Coefficient of the peak day"), _("LG.007 gives 1.2 to 1.5.")),
    ] = _DEFAULT_PEAK_DAY
    peak_hour_factor: Annotated[
        Varying | None,
        Varies(Quantity("", 1, 50), by_scenario=False),
        Label(_("Coefficient of the peak hour"), _BY_FORMULA),
        SELDOM,
    ] = None
    low_hour_factor: Annotated[
        Varying | None,
        Varies(Quantity("", 0, 1), by_scenario=False),
        Label(_("Coefficient of the lowest hour"), _BY_FORMULA),
        SELDOM,
    ] = None


def solve(inputs: WaterDemandInputs, works: Works, sheet: Recorder) -> None:
    population = value_of(inputs, "population", works)
    found = _demand(inputs, works, sheet.about(inputs.noun), population)
    amounts = {name: DESIGN_FLOW(found[name]) for name in _FLOWS}
    for name, label in _FLOWS.items():
        sheet.publish(name, label, amounts[name], headline=True)
    if not 1.2 <= found["day_factor"] <= 1.5:
        sheet.warn(_("The coefficient of the peak day is outside LG.007’s range of 1.2 to 1.5."))
    if found["peak_hour"] < found["peak_day"]:
        sheet.warn(_("The peak hour draws less than the peak day: revise the two coefficients."))
    sheet.conclude(
        _(
            "For {population} with an allowance of {allowance}, the mean demand is {mean}. Supply "
            "mains must carry {peak_day}, the mean of the peak day. The distribution network "
            "must work from {low_hour} in the lowest hour to {peak_hour} in the peak hour.",
            population=PEOPLE(population),
            allowance=as_given(inputs.allowance, ALLOWANCE.unit),
            **amounts,
        )
    )
    lines = [
        (_("Population served"), PEOPLE(population)),
        (_("Water allowance"), as_given(found["allowance"], ALLOWANCE.unit)),
        (_("Mean daily volume"), DAILY_VOLUME(found["mean"])),
        (_("Coefficient of the peak day"), COEFFICIENT(found["day_factor"])),
        (_("Coefficient of the peak hour"), COEFFICIENT(found["peak_factor"])),
        (_("Coefficient of the lowest hour"), Digits("", 3)(found["low_factor"])),
    ]
    outcomes = [outcome(label, amounts[name]) for name, label in _FLOWS.items()]
    sheet.tabulate(parameter_table(inputs.noun, [*lines, *outcomes]))

    sizes = [population * step / 20 for step in range(10, 31)]
    others = [(size, _demand(inputs, works, Scratch(), size)) for size in sizes]
    sheet.draw(
        Chart(
            title=_("Demand against the population served"),
            x=Axis(title=_("Population served"), unit="ab"),
            y=Axis(title=_("Flow"), unit="L/s"),
            series=[
                Series(
                    name=label,
                    points=[(size, each[name]) for size, each in others],
                    pins=[Pin(x=population, y=found[name])],
                )
                for name, label in _FLOWS.items()
            ],
        )
    )


def _demand(
    inputs: WaterDemandInputs, works: Works, sheet: Recorder, population: float
) -> dict[str, float]:
    def hourly(field: str, by_population: Formula[[float]]) -> float:
        if getattr(inputs, field) is None:
            return sheet.apply(by_population, population)
        return value_of(inputs, field, works)

    source = LG007.section("5.2") if inputs.allowance == DEFAULT_ALLOWANCE else DESIGNER
    given = as_given(inputs.allowance, ALLOWANCE.unit)
    allowance = sheet.look_up(flows.DEMAND, _("Water allowance"), "d", given, source)
    mean = sheet.apply(flows.mean_demand, population, allowance)
    day = value_of(inputs, "peak_day_factor", works)
    peak = hourly("peak_hour_factor", flows.peak_hour_factor)
    low = hourly("low_hour_factor", flows.low_hour_factor)
    return {
        "allowance": allowance,
        "day_factor": day,
        "peak_factor": peak,
        "low_factor": low,
        "mean": mean,
        "peak_day": sheet.apply(flows.peak_day_demand, mean, day),
        "peak_hour": sheet.apply(flows.peak_hour_demand, mean, peak),
        "low_hour": sheet.apply(flows.low_hour_demand, mean, low),
    }


KIND = Kind(
    key="water_demand",
    purpose=_("Mean, peak-day, peak-hour and lowest-hour demand of a population."),
    inputs=WaterDemandInputs,
    solve=solve,
    usual_sources={"population": ("population", "population")},
    topic=Topic.FLOWS,
    rank=11,
    sample={
        "scenarios": [
            {"id": "max", "name": "Ora di punta"},
            {"id": "min", "name": "Ora di minimo", "regime": "minimum"},
        ],
        "flows": [
            {
                "id": "q",
                "name": "Portata immessa in rete",
                "value": {
                    "scenarios": {
                        "max": {"calculation": "fabbisogno", "result": "peak_hour"},
                        "min": {"calculation": "fabbisogno", "result": "low_hour"},
                    }
                },
            }
        ],
        "calculations": [
            SAMPLE_FORECAST,
            {
                "id": "fabbisogno",
                "name": "Fabbisogno del capoluogo",
                "kind": "water_demand",
                "inputs": {"population": {"calculation": "popolazione", "result": "population"}},
            },
        ],
    },
)
