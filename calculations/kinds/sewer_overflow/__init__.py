"""A combined sewer overflow by LG.007 § 7.3: the length of its crest, or the head on it."""

from calculations.design.works import Works
from calculations.hydraulics.sewer_overflows import dilution_limit_flow, overflow_crest_level
from calculations.kinds.common.field_values import value_of
from calculations.kinds.common.spill import flows
from calculations.kinds.common.spill.outfall import check_outfall
from calculations.kinds.common.spill.outlet import throttle_of
from calculations.kinds.kind import Kind, Topic
from calculations.kinds.sewer_overflow import exhibits, findings
from calculations.kinds.sewer_overflow.chamber import build
from calculations.kinds.sewer_overflow.inputs import SewerOverflowInputs
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import METRES, _


def solve(inputs: SewerOverflowInputs, works: Works, sheet: Recorder) -> None:
    scenarios, pen = works.scenarios(inputs.scenarios), sheet.about(_("Storm overflow"))
    peak = flows.greatest_flow(inputs, "flow", works, scenarios)
    mean = flows.greatest_flow(inputs, "mean_foul_flow", works, scenarios)
    if any(flows.flow_of(inputs, "mean_foul_flow", works, each) != mean for each in scenarios):
        pen.assume(_("The mean foul flow differs between scenarios: the greatest is taken."))
    limit = pen.apply(dilution_limit_flow, inputs.dilution, mean)
    crest = pen.apply(overflow_crest_level, inputs.invert, inputs.crest_height)
    pen.publish("crest_level", _("Crest level"), METRES(crest))
    throttle = throttle_of(
        pen, inputs.outlet, inputs.crest_height, limit, works.conventions.gravity
    )
    chamber = build(pen, inputs, throttle, peak)
    setting = findings.check_dilution(pen, inputs, chamber, mean, limit)
    findings.publish_crests(pen, inputs, chamber, peak)

    outcomes = []
    for scenario in scenarios:
        during = pen.during(scenario.id)
        inflow = flows.flow_of(inputs, "flow", works, scenario)
        accepted = flows.flow_of(inputs, "accepted_flow", works, scenario)
        with flows.naming(scenario, "flow"):
            state = chamber.divide(during, scenario, inflow)
        outcomes.append(findings.judge(during, inputs, chamber, state, mean, accepted))
    if inputs.highest_level is not None:
        findings.check_levels(pen, outcomes, value_of(inputs, "highest_level", works))
    states = [each.state for each in outcomes]
    flows.conclude_dry(pen, states)
    for each in outcomes:
        findings.conclude_spill(pen.during(each.state.scenario.id), each)

    sheet.tabulate(exhibits.section_table(inputs, works, chamber, crest, setting))
    sheet.tabulate(exhibits.flow_table(works, chamber, outcomes))
    sheet.draw(exhibits.passed_flow_chart(chamber, setting, outcomes))
    if inputs.outfall is None:
        pen.warn(_("No outfall is given, so its velocity is not checked."))
    check_outfall(pen, works, inputs.outfall, crest, states)


KIND = Kind(
    key="sewer_overflow",
    purpose=_("Crest length or head of a storm overflow, with its gate, dilution and outfall."),
    inputs=SewerOverflowInputs,
    solve=solve,
    topic=Topic.SEWERS,
    rank=38,
    sample={
        "scenarios": [
            {"id": "media", "name": "Tempo asciutto", "regime": "mean"},
            {"id": "max", "name": "Tempo di pioggia"},
        ],
        "flows": [
            {"id": "q_n", "name": "Portata nera media", "value": "15 L/s"},
            {
                "id": "q",
                "name": "Portata in arrivo",
                "value": {"scenarios": {"media": "15 L/s", "max": "900 L/s"}},
            },
            {"id": "q_dep", "name": "Portata ammessa al depuratore", "value": "100 L/s"},
        ],
        "calculations": [
            {
                "id": "scolmatore",
                "name": "Scolmatore di via del Fosso",
                "kind": "sewer_overflow",
                "inputs": {
                    "flow": "q",
                    "mean_foul_flow": "q_n",
                    "accepted_flow": "q_dep",
                    "invert": 41.2,
                    "crest_height": 0.7,
                    "layout": "both",
                    "head": 0.25,
                    "frontal_length": 1.5,
                    "channel_width": 1.5,
                    "outlet": {"diameter": "300 mm", "gate": "set"},
                    "outfall": {
                        "slope": "1 %",
                        "material": "sewer.concrete_used",
                        "section": {"type": "circular", "diameter": "800 mm"},
                        "invert": 40.8,
                    },
                },
            }
        ],
    },
)
