"""The wet well of a pump station: its volume and levels, and a day of its operation."""

from calculations.design.works import Works
from calculations.hydraulics.wet_wells import shortest_cycle
from calculations.kinds.kind import Kind, Topic
from calculations.kinds.wet_well import findings, tables
from calculations.kinds.wet_well.day import report_day
from calculations.kinds.wet_well.inputs import WetWellInputs
from calculations.kinds.wet_well.well import demand, lay_out, plan_area
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import _


def solve(inputs: WetWellInputs, works: Works, sheet: Recorder) -> None:
    sheet = sheet.about(_("Wet well"))
    area, shortest = plan_area(sheet, inputs), sheet.apply(shortest_cycle, inputs.starts)
    demands = [
        demand(sheet.during(scenario.id), inputs, works, scenario, area, shortest)
        for scenario in works.scenarios(inputs.scenarios)
    ]
    well = lay_out(sheet, inputs, area, demands)
    findings.report_well(sheet, inputs, well)
    main = findings.report_main(sheet, works.pipe_run(inputs.main), well) if inputs.main else None
    times = []
    for each in demands:
        pen = sheet.during(each.scenario.id)
        findings.report_demand(pen, inputs, well, each)
        times.append(findings.report_times(pen, inputs, well, each, shortest, main))
    sheet.tabulate(tables.well_table(inputs, well, shortest, main))
    sheet.tabulate(tables.demand_table(demands, times))
    sheet.tabulate(tables.level_table(inputs, well, works.conventions.level_unit))
    if not inputs.simulation or inputs.simulation.control == "level":
        sheet.draw(tables.starts_chart(inputs, well, demands))
    if inputs.simulation:
        simulated = works.scenarios(inputs.simulation.scenarios)
        for each, its_times in zip(demands, times, strict=True):
            if each.scenario in simulated:
                report_day(sheet.during(each.scenario.id), inputs, well, each, its_times.transit)


_FACTORS = [
    *(0.5, 0.4, 0.4, 0.4, 0.4, 0.6, 0.9, 1.4, 1.6, 1.4, 1.2, 1.2),
    *(1.4, 1.4, 1.1, 1.0, 1.0, 1.0, 1.2, 1.4, 1.5, 1.1, 0.8, 0.7),
]

KIND = Kind(
    key="wet_well",
    purpose=_("Useful volume, start and stop levels, retention, and a simulated day of pumping."),
    inputs=WetWellInputs,
    solve=solve,
    topic=Topic.PUMPING,
    rank=54,
    sample={
        "scenarios": [{"id": "media", "name": "Portata media", "regime": "mean"}],
        "flows": [{"id": "q", "name": "Portata in arrivo", "value": "18 L/s"}],
        "pipe_runs": [
            {
                "id": "M",
                "name": "Premente",
                "segments": [{"diameter": "200 mm", "length": 420, "material": "plastic"}],
            }
        ],
        "calculations": [
            {
                "id": "vasca",
                "name": "Vasca di sollevamento",
                "kind": "wet_well",
                "inputs": {
                    "flow": "q",
                    "pump_flow": "48 L/s",
                    "pumps": 2,
                    "station_flow": "63 L/s",
                    "starts": 6,
                    "length": 3,
                    "width": 2.8,
                    "inlet_invert": 44.3,
                    "useful_depth": 1.2,
                    "submergence": 0.6,
                    "main": "M",
                    "simulation": {"factors": _FACTORS},
                },
            }
        ],
    },
)
