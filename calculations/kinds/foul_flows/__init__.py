"""The mean foul flow of a catchment, and the design flows that are multiples of it."""

from dataclasses import dataclass

from calculations.design.works import Works
from calculations.hydraulics import design_flows as flows
from calculations.kinds.common.field_values import value_of
from calculations.kinds.foul_flows.inputs import (
    DEFAULT_ALLOWANCE,
    DEFAULT_DILUTION,
    DEFAULT_RETURN,
    PEAK_METHODS,
    FoulFlowInputs,
)
from calculations.kinds.kind import Kind, Topic
from calculations.kinds.water_demand import ALLOWANCE
from calculations.sheet.errors import refusal
from calculations.sheet.figures import Axis, Chart, Series
from calculations.sheet.layouts import Line, parameter_table
from calculations.sheet.recorder import Recorder
from calculations.sheet.records import Column, Row, Table
from calculations.sheet.sources import DESIGNER, LG007, Source
from calculations.sheet.text import (
    COEFFICIENT,
    DAILY_VOLUME,
    DESIGN_FLOW,
    HOURLY_FLOW,
    PEOPLE,
    Text,
    _,
    as_given,
    verbatim,
)


@dataclass(frozen=True)
class _DesignFlow:
    name: str
    label: Text
    factor: float
    flow: float


def solve(inputs: FoulFlowInputs, works: Works, sheet: Recorder) -> None:
    pen = sheet.about(inputs.noun)
    data: list[Line] = []
    mean = _mean(inputs, works, pen, data)
    found = [_DesignFlow("mean", _("Mean foul flow"), 1, mean)]
    sheet.conclude(_("The mean foul flow in dry weather is {flow}.", flow=DESIGN_FLOW(mean)))
    if inputs.peak_method != "none":
        found.append(_peak(inputs, works, pen, data, mean))
    if inputs.system == "combined":
        found.append(_wet_weather(inputs, pen, data, mean))
        if max(each.factor for each in found) > inputs.dilution:
            sheet.warn(
                _("The peak foul flow exceeds the wet-weather flow: it would spill undiluted.")
            )
    for each in inputs.multiples:
        flow = pen.on(each.name).apply(flows.multiple_of_mean, mean, each.factor)
        found.append(_DesignFlow(f"multiples/{each.id}", each.name, each.factor, flow))
        message = _("{name}: {flow}, or {factor} times the mean.", name=each.name)
        sheet.conclude(message.fill(flow=DESIGN_FLOW(flow), factor=as_given(each.factor)))

    for position, one in enumerate(found):
        label = verbatim("{name}", name=one.label)
        sheet.publish(one.name, label, DESIGN_FLOW(one.flow), headline=position < 4)
    sheet.tabulate(parameter_table(inputs.noun, data))
    sheet.tabulate(_table(found))
    if inputs.peak_method in ("lg007", "wpcf"):
        population = value_of(inputs, "population", works)
        sheet.draw(_peak_factor_chart(inputs, population, found[1].factor))


def _source(value: float, default: float) -> Source:
    return LG007.section("5.2") if value == default else DESIGNER


def _mean(inputs: FoulFlowInputs, works: Works, sheet: Recorder, data: list[Line]) -> float:
    if inputs.origin == "flow":
        sheet.explain(flows.FOUL)
        mean = value_of(inputs, "mean_flow", works)
        data.append((_("Mean foul flow"), DESIGN_FLOW(mean)))
        return mean
    if inputs.origin == "volume":
        assert inputs.yearly_volume
        data.append((_("Yearly volume"), as_given(inputs.yearly_volume, "m³")))
        return sheet.apply(flows.flow_of_yearly_volume, inputs.yearly_volume)
    population = value_of(inputs, "population", works)
    data.append((_("Population served"), PEOPLE(population)))
    coefficients = []
    for label, symbol, amount, default in (
        (_("Water allowance"), "d", as_given(inputs.allowance, ALLOWANCE.unit), DEFAULT_ALLOWANCE),
        (_("Return coefficient"), "c", as_given(inputs.return_share), DEFAULT_RETURN),
    ):
        value = sheet.look_up(flows.FOUL, label, symbol, amount, _source(amount.value, default))
        data.append((label, as_given(value, amount.unit)))
        coefficients.append(value)
    return sheet.apply(flows.mean_foul_flow, population, *coefficients)


def _peak(
    inputs: FoulFlowInputs, works: Works, sheet: Recorder, data: list[Line], mean: float
) -> _DesignFlow:
    data.append((_("Way to the peak factor"), PEAK_METHODS[inputs.peak_method]))
    factor = _peak_factor(inputs, works, sheet, data)
    if factor < 1:
        message = _("It gives a peak factor of {factor}, below 1: pick another way.")
        raise refusal(message.fill(factor=COEFFICIENT(factor)), "peak_method")
    peak = sheet.apply(flows.peak_foul_flow, mean, factor)
    data.append((_("Peak factor"), COEFFICIENT(factor)))
    sheet.publish("peak_factor", _("Peak factor"), COEFFICIENT(factor))
    message = _("With a peak factor of {factor}, the peak foul flow is {flow}.")
    sheet.conclude(message.fill(factor=COEFFICIENT(factor), flow=DESIGN_FLOW(peak)))
    return _DesignFlow("peak", _("Peak foul flow"), factor, peak)


def _peak_factor(inputs: FoulFlowInputs, works: Works, sheet: Recorder, data: list[Line]) -> float:
    if inputs.peak_method == "given":
        assert inputs.peak_factor
        given = as_given(inputs.peak_factor)
        return sheet.look_up(flows.FOUL, _("Peak factor"), "C_pn", given, DESIGNER)
    if inputs.peak_method == "measured":
        peak, mean = (value_of(inputs, each, works) for each in ("measured_peak", "measured_mean"))
        if not peak / 100 < mean <= peak:
            message = _("It must lie between the greatest measured flow and a hundredth of it.")
            raise refusal(message, "measured_mean")
        data.append((_("Greatest measured flow"), DESIGN_FLOW(peak)))
        data.append((_("Mean measured flow"), DESIGN_FLOW(mean)))
        return sheet.apply(flows.measured_peak_factor, peak, mean)
    population = value_of(inputs, "population", works)
    if inputs.peak_method == "wpcf":
        return sheet.apply(flows.wpcf_peak_factor, population)
    if inputs.allowance < 150:
        sheet.warn(_("Eq. 7.3 presumes an allowance of 150 L a day or more: the factor is high."))
    return sheet.apply(flows.empirical_peak_factor, population, inputs.allowance)


def _wet_weather(
    inputs: FoulFlowInputs, sheet: Recorder, data: list[Line], mean: float
) -> _DesignFlow:
    dilution, least = as_given(inputs.dilution), inputs.least_dilution
    flow = sheet.apply(flows.wet_weather_flow, mean, inputs.dilution)
    data.append((_("Dilution coefficient"), dilution))
    source = _source(least, DEFAULT_DILUTION)
    sheet.check(_("Dilution coefficient"), COEFFICIENT(inputs.dilution), "minimum", least, source)
    discharged = inputs.allowance * inputs.return_share
    is_low = inputs.origin == "population" and discharged < DEFAULT_ALLOWANCE * DEFAULT_RETURN
    if is_low and least == DEFAULT_DILUTION:
        sheet.warn(
            _("The mean flow is below the 0.8 × 250 L a day for each inhabitant of Lazio’s rule.")
        )
    message = _("In wet weather up to {flow} goes on to treatment: {factor} times the mean.")
    sheet.conclude(message.fill(flow=DESIGN_FLOW(flow), factor=dilution))
    return _DesignFlow("wet_weather", _("Wet-weather flow"), inputs.dilution, flow)


def _table(found: list[_DesignFlow]) -> Table:
    formats = (DESIGN_FLOW, HOURLY_FLOW, DAILY_VOLUME)
    return Table(
        title=_("Foul flow and its multiples"),
        columns=[
            Column(title=_("Flow"), numeric=False),
            Column(title="Q/Qn"),
            *(Column(title="Q", unit=digits.unit) for digits in formats),
        ],
        rows=[
            Row(cells=[one.label, COEFFICIENT(one.factor), *(each(one.flow) for each in formats)])
            for one in found
        ],
    )


def _peak_factor_chart(inputs: FoulFlowInputs, population: float, factor: float) -> Chart:
    sizes = [population * step / 20 for step in range(5, 41)]
    curves = {
        "lg007": [(size, flows.empirical_peak_factor(size, inputs.allowance)) for size in sizes],
        "wpcf": [(size, flows.wpcf_peak_factor(size)) for size in sizes],
    }
    adopted = [(PEOPLE(population), COEFFICIENT(factor))]
    return Chart(
        title=_("Peak factor against the population served"),
        x=Axis(title=_("Population served"), unit="ab"),
        y=Axis(title=_("Peak factor"), unit=""),
        series=[
            Series(
                name=PEAK_METHODS[method],
                points=points,
                marked=adopted if method == inputs.peak_method else [],
            )
            for method, points in curves.items()
        ],
    )


KIND = Kind(
    key="foul_flows",
    purpose=_("Mean, peak and wet-weather flow of a sewer, from a population or a yearly volume."),
    inputs=FoulFlowInputs,
    solve=solve,
    named_rows={"multiples": lambda inputs: inputs.multiples},
    usual_sources={"population": ("population", "population")},
    topic=Topic.FLOWS,
    rank=12,
    sample={
        "scenarios": [
            {"id": "media", "name": "Tempo asciutto", "regime": "mean"},
            {"id": "max", "name": "Tempo di pioggia"},
        ],
        "flows": [
            {
                "id": "q",
                "name": "Portata al depuratore",
                "value": {
                    "scenarios": {
                        "media": {"calculation": "nere", "result": "mean"},
                        "max": {"calculation": "nere", "result": "wet_weather"},
                    }
                },
            }
        ],
        "calculations": [
            {
                "id": "nere",
                "name": "Portate del bacino di Valle",
                "kind": "foul_flows",
                "inputs": {
                    "population": 6500,
                    "system": "combined",
                    "multiples": [{"id": "bio", "name": "Portata al biologico", "factor": 3}],
                },
            }
        ],
    },
)
