"""The water surface along one channel or part-full pipe, in gradually varied flow."""

from calculations.design.works import Works
from calculations.kinds.backwater import exhibits
from calculations.kinds.backwater.cases import report, solve_case
from calculations.kinds.backwater.inputs import BackwaterInputs
from calculations.kinds.common.reach.flow import Channel, shape_of
from calculations.kinds.kind import Kind, Topic
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import _


def solve(inputs: BackwaterInputs, works: Works, sheet: Recorder) -> None:
    name, _section = shape_of(inputs, works)
    sheet, level_unit = sheet.about(name), works.conventions.level_unit
    channel = Channel.of(sheet, inputs, works)
    cases = []
    for scenario in works.scenarios(inputs.scenarios):
        pen = sheet.during(scenario.id)
        cases.append(solve_case(pen, inputs, works, channel, scenario))
        report(pen, inputs, cases[-1])
    sheet.tabulate(exhibits.section_table(channel, cases))
    for case in cases:
        if not case.flow.surface.stream.is_still:
            sheet.tabulate(exhibits.surface_table(case, level_unit))
    sheet.draw(exhibits.surface_chart(channel, cases, level_unit))


KIND = Kind(
    key="backwater",
    purpose=_("Water surface along a channel or part-full pipe, with its controls and its jump."),
    inputs=BackwaterInputs,
    solve=solve,
    topic=Topic.PIPES,
    rank=36,
    sample={
        "scenarios": [
            {"id": "magra", "name": "Ricettore in magra"},
            {"id": "piena", "name": "Ricettore in piena"},
        ],
        "flows": [{"id": "q", "name": "Portata scaricata", "value": "600 L/s"}],
        "calculations": [
            {
                "id": "canale",
                "name": "Canale di scarico al torrente",
                "kind": "backwater",
                "inputs": {
                    "section": {"type": "rectangular", "width": 1.0, "height": 1.3},
                    "length": 80,
                    "start_invert": 61.2,
                    "end_invert": 60.0,
                    "material": "channel.worn",
                    "flow": "q",
                    "tailwater": {"scenarios": {"magra": 59.5, "piena": 60.95}},
                },
            }
        ],
    },
)
