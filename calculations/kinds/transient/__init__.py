"""A pump trip or a valve closure, followed in time by the method of characteristics."""

from calculations.design.works import Works
from calculations.hydraulics.water import Water
from calculations.kinds.common.surge.limits import Limits
from calculations.kinds.common.surge.main import steady_main
from calculations.kinds.common.surge.sample import sample
from calculations.kinds.kind import Kind, Topic
from calculations.kinds.transient.findings import report
from calculations.kinds.transient.inputs import TransientInputs
from calculations.kinds.transient.simulation import run
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import _


def solve(inputs: TransientInputs, works: Works, sheet: Recorder) -> None:
    water = Water.of(sheet, works.conventions)
    for scenario in works.scenarios(inputs.scenarios):
        main = steady_main(inputs, works, sheet.during(scenario.id), scenario, water)
        pen = sheet.during(scenario.id).about(main.run.heading)
        found = run(inputs, works, pen, main)
        limits = Limits.of(pen, main, inputs, works.conventions)
        report(inputs, found, limits, pen, works.conventions.level_unit)


_PUMP = {
    "id": "P",
    "name": "Elettropompa con volano",
    "speed": 2900,
    "inertia": 0.6,
    "curve": [
        {"flow": "0 L/s", "head": 46},
        {"flow": "15 L/s", "head": 43, "efficiency": "58 %"},
        {"flow": "30 L/s", "head": 36.5, "efficiency": "72 %"},
        {"flow": "45 L/s", "head": 25, "efficiency": "63 %"},
    ],
}

KIND = Kind(
    key="transient",
    purpose=_("Pressures along a main after a pump trip or a valve closure, step by step in time."),
    inputs=TransientInputs,
    solve=solve,
    topic=Topic.SURGE,
    rank=64,
    is_quick=False,
    sample=sample("transient", "Arresto della pompa", pumps={"pump": "P"}) | {"pumps": [_PUMP]},
)
