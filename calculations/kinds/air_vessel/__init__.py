"""An air vessel at the start of a rising main, sized or verified after Evangelisti."""

from calculations.design.works import Works
from calculations.hydraulics.water import Water
from calculations.kinds.air_vessel.findings import design
from calculations.kinds.air_vessel.inputs import AirVesselInputs
from calculations.kinds.common.surge.main import steady_main
from calculations.kinds.common.surge.sample import sample
from calculations.kinds.kind import Kind, Topic
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import _


def solve(inputs: AirVesselInputs, works: Works, sheet: Recorder) -> None:
    water = Water.of(sheet, works.conventions)
    for scenario in works.scenarios(inputs.scenarios):
        pen = sheet.during(scenario.id)
        main = steady_main(inputs, works, pen, scenario, water)
        design(inputs, main, works.conventions, pen.about(main.run.heading))


KIND = Kind(
    key="air_vessel",
    purpose=_("The air vessel that keeps a rising main within its limits when the pumps stop."),
    inputs=AirVesselInputs,
    solve=solve,
    topic=Topic.SURGE,
    rank=62,
    sample=sample("air_vessel", "Cassa d’aria", highest_surge=12, least_pressure=2),
)
