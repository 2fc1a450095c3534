"""A side weir by De Marchi, as for the first-flush separator of LG.007 § 7.3."""

from calculations.design.flows import Scenario
from calculations.design.works import Works
from calculations.hydraulics.sewer_overflows import overflow_crest_level
from calculations.hydraulics.side_weirs import left_after_crest, spilled_along_crest
from calculations.kinds.common.spill import flows
from calculations.kinds.common.spill.flows import Division
from calculations.kinds.common.spill.outfall import check_outfall
from calculations.kinds.kind import Kind, Topic
from calculations.kinds.side_weir import exhibits, findings, spilling
from calculations.kinds.side_weir.channel import Channel, channel_of
from calculations.kinds.side_weir.inputs import SideWeirInputs
from calculations.kinds.side_weir.spilling import Case
from calculations.sheet.errors import refusal
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import FINE_FLOW, METRES, _


def solve(inputs: SideWeirInputs, works: Works, sheet: Recorder) -> None:
    scenarios, sheet = works.scenarios(inputs.scenarios), sheet.about(inputs.noun)
    first_flush = None
    if inputs.first_flush_flow:
        first_flush = flows.greatest_flow(inputs, "first_flush_flow", works, scenarios)
    crest = sheet.apply(overflow_crest_level, inputs.invert, inputs.crest_height)
    sheet.publish("crest_level", _("Crest level"), METRES(crest))
    channel = channel_of(sheet, inputs, works, first_flush)
    length, cases = _cases(sheet, inputs, works, channel)

    findings.introduce(sheet, inputs, channel, length)
    threshold = findings.check_threshold(sheet, inputs, channel, first_flush)
    flows.conclude_dry(sheet, cases)
    for case in cases:
        findings.judge(sheet.during(case.scenario.id), inputs, channel, case)
    sheet.tabulate(exhibits.section_table(inputs, works, channel, crest, length, threshold))
    sheet.tabulate(exhibits.flow_table(cases))
    sheet.draw(exhibits.profile_chart(channel.weir, length, cases))
    check_outfall(sheet, works, inputs.outfall, crest, cases)


def _cases(
    sheet: Recorder, inputs: SideWeirInputs, works: Works, channel: Channel
) -> tuple[float, list[Case]]:
    """A length that is to be found comes from the greatest inflow, and serves all the others."""
    scenarios = works.scenarios(inputs.scenarios)
    inflows = {each.id: flows.flow_of(inputs, "flow", works, each) for each in scenarios}
    culprit = "downstream_depth" if inputs.control == "depth" else "crest_height"
    length, cases = inputs.length, {}
    if inputs.given != "length":
        peak = max(scenarios, key=lambda each: (inflows[each.id], each.regime == "maximum"))
        pen, control = sheet.during(peak.id), channel.control(inputs, works, peak)
        with flows.naming(peak, culprit):
            wanted = _wanted(pen, inputs, works, peak, inflows[peak.id])
            cases[peak.id] = case = spilling.size(pen, channel, control, wanted)
        assert case.spill
        length = case.spill.length
    assert length
    for each in (each for each in scenarios if each.id not in cases):
        pen, control = sheet.during(each.id), channel.control(inputs, works, each)
        with flows.naming(each, culprit):
            cases[each.id] = spilling.verify(pen, channel, control, each, inflows[each.id], length)
    return length, [cases[each.id] for each in scenarios]


def _wanted(
    sheet: Recorder, inputs: SideWeirInputs, works: Works, scenario: Scenario, inflow: float
) -> Division:
    known = flows.flow_of(inputs, inputs.given, works, scenario)
    if known > inflow:
        raise refusal(_("It exceeds the inflow, {flow}.", flow=FINE_FLOW(inflow)), inputs.given)
    if inputs.given == "passed_flow":
        passed, spilled = known, sheet.apply(spilled_along_crest, inflow, known)
    else:
        passed, spilled = sheet.apply(left_after_crest, inflow, known), known
    if spilled < flows.LEAST_FLOW:
        raise refusal(_("It leaves nothing to spill."), inputs.given)
    return Division(scenario, inflow, passed, spilled)


KIND = Kind(
    key="side_weir",
    purpose=_("Length or spill of a side weir by De Marchi, as in a first-flush separator."),
    inputs=SideWeirInputs,
    solve=solve,
    topic=Topic.SEWERS,
    rank=39,
    sample={
        "scenarios": [
            {"id": "prima", "name": "Prima pioggia", "regime": "mean"},
            {"id": "max", "name": "Pioggia di progetto"},
        ],
        "flows": [
            {"id": "q_pp", "name": "Portata di prima pioggia", "value": "60 L/s"},
            {
                "id": "q",
                "name": "Portata in arrivo",
                "value": {"scenarios": {"prima": "60 L/s", "max": "450 L/s"}},
            },
            {"id": "q_valle", "name": "Portata alla fognatura nera", "value": "72 L/s"},
        ],
        "calculations": [
            {
                "id": "separatore",
                "name": "Separatore di prima pioggia del piazzale",
                "kind": "side_weir",
                "inputs": {
                    "flow": "q",
                    "section": {"type": "rectangular", "width": 0.8, "height": 1.0},
                    "invert": 63.4,
                    "crest_height": 0.5,
                    "passed_flow": "q_valle",
                    "control": "opening",
                    "outlet": {"diameter": "300 mm", "gate": "set"},
                    "first_flush_flow": "q_pp",
                    "bed": {"slope": "0.2 %", "material": "channel.worn"},
                },
            }
        ],
    },
)
