"""A main under pressure, solved for its head, its flow or its diameter."""

from calculations.design.works import Works
from calculations.hydraulics.water import Water
from calculations.kinds.kind import Kind, Topic
from calculations.kinds.pressure_main import air, choice, findings, route
from calculations.kinds.pressure_main.inputs import PressureMainInputs
from calculations.kinds.pressure_main.line import case_of
from calculations.kinds.pressure_main.sample import SAMPLE
from calculations.sheet.recorder import Recorder
from calculations.sheet.records import CHECK_TOLERANCE
from calculations.sheet.text import _


def solve(inputs: PressureMainInputs, works: Works, sheet: Recorder) -> None:
    water, level_unit = Water.of(sheet, works.conventions), works.conventions.level_unit
    cases = [case_of(inputs, works, scenario) for scenario in works.scenarios(inputs.scenarios)]
    study = choice.Study(inputs, cases, works.conventions, water)
    if inputs.pipes:
        study = choice.choose(sheet, study, inputs.pipes.pipes(works))
    verified = study.verify(sheet)
    for case, each in zip(study.cases, verified, strict=True):
        pen = sheet.during(case.scenario.id)
        findings.publish(pen, inputs, each)
        findings.conclude(pen, inputs, each)
        is_short = each.line.residual < inputs.least_residual_head - CHECK_TOLERANCE
        if is_short and inputs.solve_for in ("residual_head", "diameter"):
            findings.tell_capacity(pen, inputs, case, water)
        if inputs.solve_for == "upstream_level":
            findings.tell_clearing_level(pen, inputs, each)
    findings.conclude_on_pressures(sheet, verified)
    if not inputs.pipes and not all(check.passed for check in sheet.pages.checks):
        choice.suggest(sheet, study)

    lines = [each.line for each in verified]
    findings.state_assumptions(sheet, inputs, lines)
    sheet.tabulate(findings.overview(verified, level_unit))
    for line in lines:
        sheet.tabulate(findings.losses_table(line, level_unit))
    routes = route.routes(lines)
    for shared in routes:
        sheet.draw(route.chart(shared, level_unit))
        if shared.turns:
            sheet.tabulate(route.turns_table(sheet, shared, level_unit))
    if inputs.air_valve:
        air.check_intake(sheet, inputs.air_valve, routes, water.gravity)


KIND = Kind(
    key="pressure_main",
    purpose=_(
        "Head, flow or diameter of a main, with its piezometric line, pressures and air valves."
    ),
    inputs=PressureMainInputs,
    solve=solve,
    topic=Topic.PIPES,
    rank=40,
    sample=SAMPLE,
)
