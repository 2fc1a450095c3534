"""Equal pumps in parallel, by their maker's curve: duty points, speeds, power and cavitation."""

from calculations.design.works import Works
from calculations.hydraulics.pump_curves import DUTY, curve_points
from calculations.kinds.common.circuit import Circuit, head_table
from calculations.kinds.kind import Kind, Topic
from calculations.kinds.pump_station import findings, tables
from calculations.kinds.pump_station.checks import check_station
from calculations.kinds.pump_station.duty import Station
from calculations.kinds.pump_station.inputs import PumpStationInputs
from calculations.kinds.pump_station.operation import Operation, operate
from calculations.kinds.pump_station.sample import SAMPLE
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import LG007
from calculations.sheet.text import Message, _, as_given


def solve(inputs: PumpStationInputs, works: Works, sheet: Recorder) -> None:
    station = Station(works.pump(inputs.pump), Circuit.of(sheet, inputs, works), inputs.efficiency)
    sheet.explain(DUTY)
    sheet.tabulate(tables.curve_table(station.pump))
    if not curve_points(station.pump, "efficiency"):
        message = _("The maker’s curve gives no efficiency: {efficiency} is taken at every flow.")
        sheet.assume(message.fill(efficiency=as_given(inputs.efficiency, "%")))
    sheet.about(_("Pumps")).check(
        _("Stand-by pumps"), as_given(inputs.standby_pumps), "minimum", 1, LG007.section("8.1")
    )
    for scenario in works.scenarios(inputs.scenarios):
        pen = sheet.during(scenario.id)
        operation = operate(pen, inputs, works, scenario, station)
        findings.report_duty(pen, operation)
        findings.report_full_main(pen, operation)
        regulated = []
        if inputs.drive == "inverter":
            regulated = findings.report_regulation(pen, inputs, works, station, operation)
        findings.report_energy(pen, inputs, works, operation)
        check_station(pen, inputs, works.conventions, station, operation)
        pen.tabulate(tables.duty_table(station, operation, regulated))
        _tabulate_losses(pen, station, operation, works.conventions.level_unit)
        pen.draw(tables.parallel_chart(station, operation))
        if inputs.drive == "inverter":
            pen.draw(tables.speed_chart(station, operation))


def _tabulate_losses(
    sheet: Recorder, station: Station, operation: Operation, level_unit: Message
) -> None:
    if point := operation.capacity:
        title = _(
            "Head at the duty point ({setting}), scenario “{scenario}”",
            setting=station.describe(point.setting),
            scenario=operation.scenario.name,
        )
        table = head_table(
            title,
            suction=operation.low.suction,
            delivery=operation.delivery,
            lift=operation.low.lift,
            runs=point.runs,
            head=point.head,
            level_unit=level_unit,
        )
        sheet.tabulate(table)


KIND = Kind(
    key="pump_station",
    purpose=_("Duty points from the maker’s curve, inverter speeds, power, energy and NPSH."),
    inputs=PumpStationInputs,
    solve=solve,
    topic=Topic.PUMPING,
    rank=52,
    sample=SAMPLE,
)
