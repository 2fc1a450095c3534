"""A distribution network, solved by EPANET in each case and checked at every node and pipe."""

from calculations.design.works import Works
from calculations.hydraulics import distribution
from calculations.kinds.kind import Kind, Topic
from calculations.kinds.water_network import checks, findings, tables
from calculations.kinds.water_network.exports import EXPORTS
from calculations.kinds.water_network.inputs import WaterNetworkInputs
from calculations.kinds.water_network.maps import maps
from calculations.kinds.water_network.remarks import remark
from calculations.kinds.water_network.sample import SAMPLE
from calculations.kinds.water_network.states import solve_cases
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import _


def solve(inputs: WaterNetworkInputs, works: Works, sheet: Recorder) -> None:
    states = solve_cases(inputs, works, sheet)
    layout, level_unit = states[0].layout, works.conventions.level_unit
    for method in (distribution.DEMANDS, distribution.ENGINE, distribution.PRESSURES):
        sheet.explain(method)
    checks.check_supply(sheet, states)
    extremes = {state.case.code: checks.check_limits(sheet, state) for state in states}

    findings.publish(sheet, states, extremes)
    findings.describe(sheet, layout, states)
    findings.conclude(sheet, states, extremes)
    findings.tell_level_needed(sheet, layout, states)
    remark(sheet, inputs, works, states)

    for figure in maps(states):
        sheet.draw(figure)
    for table in (
        tables.overview(states, extremes),
        tables.supply_table(layout, states, level_unit),
        tables.nodes_table(layout, states, level_unit),
        *tables.pipe_tables(layout, states),
    ):
        sheet.tabulate(table)


KIND = Kind(
    key="water_network",
    purpose=_("Pressures and velocities of a distribution network on EPANET, fires included."),
    inputs=WaterNetworkInputs,
    solve=solve,
    topic=Topic.SUPPLY,
    rank=42,
    is_quick=False,
    sample=SAMPLE,
    named_rows={"nodes": lambda inputs: getattr(inputs.network, "nodes", [])},
    exports=EXPORTS,
)
