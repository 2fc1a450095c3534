"""The volume that a reservoir needs for balancing, reserve and fires, and its tanks."""

from calculations.design.works import Works
from calculations.kinds.common.field_values import value_of
from calculations.kinds.kind import Kind, Topic
from calculations.kinds.reservoir import exhibits, findings, storage
from calculations.kinds.reservoir.inputs import ReservoirInputs
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import _


def solve(inputs: ReservoirInputs, works: Works, sheet: Recorder) -> None:
    sheet, level_unit = sheet.about(_("Reservoir")), works.conventions.level_unit
    need = storage.need(sheet, inputs, value_of(inputs, "peak_day_flow", works))
    tanks = storage.lay_out(sheet, inputs, need)
    findings.report_need(sheet, inputs, need)
    findings.report_tanks(sheet, inputs, need, tanks, level_unit)
    sheet.tabulate(exhibits.volume_table(inputs, need))
    sheet.tabulate(exhibits.tank_table(inputs, tanks, level_unit))
    if need.curve:
        sheet.tabulate(exhibits.balance_table(need.curve))
        sheet.draw(exhibits.mass_chart(need.curve))
        sheet.draw(exhibits.level_chart(inputs, tanks, need.curve, level_unit))
    else:
        sheet.draw(exhibits.storage_chart(inputs, tanks, level_unit))


SAMPLE_RESERVOIR = {
    "id": "serbatoio",
    "name": "Serbatoio di testata",
    "kind": "reservoir",
    "inputs": {
        "peak_day_flow": "15 L/s",
        "method": "curve",
        "demand_factors": [
            *(0.3, 0.2, 0.2, 0.2, 0.3, 0.6, 1.2, 1.9, 1.8, 1.4, 1.2, 1.3),
            *(1.6, 1.5, 1.1, 0.9, 0.9, 1.1, 1.4, 1.7, 1.4, 0.9, 0.5, 0.4),
        ],
        "outage": "8 h",
        "fire": {"flow": "10 L/s", "duration": "2 h"},
        "length": 12,
        "width": 9,
        "floor_level": 412,
        "dead_depth": 0.2,
        "top_level": 416,
    },
}

KIND = Kind(
    key="reservoir",
    purpose=_("Balancing, reserve and fire volumes of a reservoir, and the levels in its tanks."),
    inputs=ReservoirInputs,
    solve=solve,
    usual_sources={"peak_day_flow": ("water_demand", "peak_day")},
    topic=Topic.SUPPLY,
    rank=45,
    sample={
        "scenarios": [{"id": "max", "name": "Giorno dei massimi consumi"}],
        "calculations": [SAMPLE_RESERVOIR],
    },
)
