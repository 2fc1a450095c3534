"""The results of a pump station, and its chapter's prose."""

from calculations.design.works import Works
from calculations.hydraulics import pump_curves as curves
from calculations.kinds.pump_station.duty import HERTZ, DutyPoint, Setting, Station, count_of
from calculations.kinds.pump_station.inputs import PumpStationInputs
from calculations.kinds.pump_station.operation import Operation, regulate, unreachable
from calculations.sheet.errors import refusal, within
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import DESIGNER
from calculations.sheet.text import FLOW, HOURLY_FLOW, KILOWATTS, METRES, Digits, Message, _

SPECIFIC_ENERGY = Digits("kWh/m³", 3)
_ENERGY = Digits("kWh", 0)


def report_duty(sheet: Recorder, operation: Operation) -> None:
    low, high, pumps = operation.low, operation.high, operation.duty_pumps
    if capacity := operation.capacity:
        label = _("Flow of the duty pumps, lowest level")
        sheet.publish("capacity", label, FLOW(capacity.flow), headline=True)
        label = _("Head of the duty pumps, lowest level")
        sheet.publish("capacity_head", label, METRES(capacity.head), headline=True)
        sheet.conclude(
            _(
                "In the scenario “{scenario}”, with {pumps} running at the lowest level, the "
                "station lifts {flow} at a head of {head}, against a design flow of {design}.",
                scenario=operation.scenario.name,
                pumps=count_of(pumps),
                flow=FLOW(capacity.flow),
                head=METRES(capacity.head),
                design=FLOW(operation.design_flow),
            )
        )
    if largest := operation.points[Setting(pumps, high)]:
        sheet.publish("duty_flow", _("Flow of the duty pumps, highest level"), FLOW(largest.flow))
        sheet.publish("duty_head", _("Head of the duty pumps, highest level"), METRES(largest.head))
    if alone := operation.points[Setting(1, high)]:
        label = _("Flow of one pump alone, highest level")
        sheet.publish("single_pump_flow", label, FLOW(alone.flow), headline=True)
        sheet.conclude(
            _(
                "At the highest level, one pump alone delivers {flow} at a head of {head}.",
                flow=FLOW(alone.flow),
                head=METRES(alone.head),
            )
        )
    if alone := operation.points[Setting(1, low)]:
        label = _("Flow of one pump alone, lowest level")
        sheet.publish("single_pump_capacity", label, FLOW(alone.flow))
    sheet.publish("static_lift", _("Static lift, highest level"), METRES(high.lift))
    sheet.publish("greatest_static_lift", _("Static lift, lowest level"), METRES(low.lift))
    if len(operation.found) < len(operation.points):
        sheet.conclude(
            _(
                "In the scenario “{scenario}” the pump does not suit the system: not every duty "
                "point lies on the maker’s curve.",
                scenario=operation.scenario.name,
            )
        )


def report_full_main(sheet: Recorder, operation: Operation) -> None:
    labels = {
        "least_full_flow": (operation.low, _("Least flow for a full main, lowest level")),
        "least_full_flow_high": (operation.high, _("Least flow for a full main, highest level")),
    }
    for name, (level, label) in labels.items():
        if level in operation.full_main:
            sheet.publish(name, label, HOURLY_FLOW(operation.full_main[level]))
    flows = {level: HOURLY_FLOW(flow) for level, flow in operation.full_main.items()}
    if len(flows) > 1:
        sentence = _(
            "As the static lift is negative, the main stays full only from {low} upwards at the "
            "lowest level, and from {high} at the highest."
        )
        sheet.conclude(sentence.fill(low=flows[operation.low], high=flows[operation.high]))
    else:
        sentence = _(
            "With a static lift of {lift} ({level}), the main stays full from {flow} upwards."
        )
        for level, flow in flows.items():
            sheet.conclude(sentence.fill(lift=METRES(level.lift), level=level.name, flow=flow))
    if operation.full_main:
        sheet.during(None).warn(
            _(
                "The delivery is below the suction level: the highest point of the main needs an "
                "air valve, or the main siphons the well when the pumps stop."
            )
        )


def report_energy(
    sheet: Recorder, inputs: PumpStationInputs, works: Works, operation: Operation
) -> None:
    # A greatest power that left some duty point out could undersize the motors.
    full_speed = [point for setting, point in operation.points.items() if setting.speed == 1]
    uses = [point.consumption for point in full_speed if point and point.consumption]
    if len(uses) == len(full_speed):
        each, whole = max(use.pump_power for use in uses), max(use.power for use in uses)
        sheet.publish("pump_power", _("Greatest power of one pump"), KILOWATTS(each), headline=True)
        sheet.publish("power", _("Greatest power of the station"), KILOWATTS(whole))
        sentence = _("A pump absorbs at most {each}, and the whole station {whole}.")
        sheet.conclude(sentence.fill(each=KILOWATTS(each), whole=KILOWATTS(whole)))
    if operation.capacity and (use := operation.capacity.consumption):
        label = _("Specific energy of the duty pumps, lowest level")
        sheet.publish("specific_energy", label, SPECIFIC_ENERGY(use.energy))
    if not inputs.mean_flow:
        return
    with within("mean_flow"):
        mean = works.flow(inputs.mean_flow, operation.scenario)
    at_low = (point for point in full_speed if point and point.setting.level == operation.low)
    enough = next((point for point in at_low if point.flow >= mean), None)
    if not enough or not enough.consumption:
        sheet.warn(_("No duty point with a known power lifts the mean flow: no yearly energy."))
        return
    pen = sheet.about(_("Pumps"))
    energy = pen.apply(curves.yearly_pumping_energy, enough.consumption.energy, mean)
    sheet.publish("yearly_energy", _("Energy in a year"), _ENERGY(energy))
    sentence = _("Lifting a mean flow of {flow} takes {energy} a year.")
    sheet.conclude(sentence.fill(flow=FLOW(mean), energy=_ENERGY(energy)))


def report_regulation(
    sheet: Recorder, inputs: PumpStationInputs, works: Works, station: Station, operation: Operation
) -> list[tuple[Message, DutyPoint, float]]:
    """The design flow and the target flow, each with its duty point and frequency."""
    rows = []

    def add(name: str, purpose: Message, label: Message, point: DutyPoint) -> float:
        pen = sheet.about(station.describe(point.setting))
        frequency = pen.apply(
            curves.inverter_frequency, point.setting.speed, station.pump.frequency
        )
        rows.append((purpose, point, frequency))
        sheet.publish(name, label, HERTZ(frequency))
        sheet.conclude(
            _(
                "From the lowest level, {flow} is lifted with {pumps} at {frequency}.",
                flow=FLOW(point.flow),
                pumps=count_of(point.setting.running),
                frequency=HERTZ(frequency),
            )
        )
        return frequency

    if point := regulate(sheet, station, operation, operation.design_flow):
        label = _("Frequency for the design flow")
        if add("design_frequency", _("Design flow"), label, point) < inputs.lowest_frequency:
            sheet.warn(_("The design flow needs less than the lowest frequency: the pump cycles."))
    else:
        sheet.warn(unreachable(operation.design_flow))
    if inputs.target_flow:
        with within("target_flow"):
            target = works.flow(inputs.target_flow, operation.scenario)
            if not (point := regulate(sheet, station, operation, target)):
                raise refusal(unreachable(target))
        label = _("Frequency for the target flow")
        frequency = add("target_frequency", _("Target flow"), label, point)
        pen = sheet.about(station.describe(point.setting))
        pen.check(label, HERTZ(frequency), "minimum", inputs.lowest_frequency, DESIGNER)
    return rows
