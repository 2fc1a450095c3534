"""The hydraulic profile of one line of a treatment plant."""

from calculations.design.works import Works
from calculations.hydraulics.water import Water
from calculations.kinds.kind import Kind, Topic
from calculations.kinds.plant_profile import checks, drawing, findings, lifts, reserve, tables
from calculations.kinds.plant_profile.inputs import ChannelStep, PlantProfileInputs
from calculations.kinds.plant_profile.levels import Climb, solve_scenario
from calculations.kinds.plant_profile.sample import SAMPLE
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import _


def solve(inputs: PlantProfileInputs, works: Works, sheet: Recorder) -> None:
    water = Water.of(sheet, works.conventions)
    level_unit = works.conventions.level_unit
    scenarios = works.scenarios(inputs.scenarios)
    climbs = [Climb(works, scenario, water) for scenario in scenarios]
    profiles = [solve_scenario(inputs, sheet.during(each.scenario.id), each) for each in climbs]
    for profile in profiles:
        pen = sheet.during(profile.scenario.id)
        checks.check(pen, profile, inputs, works.conventions)
        findings.publish(pen, profile, level_unit)
        lifts.publish(pen, profile, inputs, works)
    limits = reserve.publish(sheet, profiles, climbs)
    findings.state_assumptions(sheet, profiles, inputs, works.conventions)
    sheet.draw(drawing.section(profiles, inputs, level_unit))
    if len(profiles) > 1:
        sheet.tabulate(tables.levels_by_scenario(profiles, level_unit))
    if limits:
        sheet.tabulate(limits)
    for profile in profiles:
        sheet.tabulate(tables.losses(profile, level_unit))


KIND = Kind(
    key="plant_profile",
    purpose=_("Water levels through tanks, channels and pipes, the lift, and the limiting flow."),
    inputs=PlantProfileInputs,
    solve=solve,
    topic=Topic.PLANTS,
    rank=20,
    sample=SAMPLE,
    named_rows={
        "channels": lambda inputs: [step for step in inputs.chain if isinstance(step, ChannelStep)]
    },
)
