"""The checks, the results and the prose of the chapter."""

from calculations.hydraulics.free_surface import filling_degree, surface_level
from calculations.hydraulics.sewer_overflows import CLAUSE
from calculations.kinds.common.spill import flows
from calculations.kinds.side_weir.channel import Channel
from calculations.kinds.side_weir.inputs import DEFAULT_HIGHEST_FROUDE, SideWeirInputs
from calculations.kinds.side_weir.spilling import Case
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import DESIGNER, UNVERIFIED
from calculations.sheet.text import (
    COEFFICIENT,
    FINE_FLOW,
    HEAD,
    METRES,
    PERCENT,
    Digits,
    _,
    as_given,
)
from calculations.tables.free_surface import SYSTEMS

LENGTH = _("Length of each side crest")
UPSTREAM_DEPTH, DOWNSTREAM_DEPTH = _("Depth upstream y1"), _("Depth downstream y2")
FROUDE = _("Froude number upstream")
MU = Digits("", 3)


def introduce(sheet: Recorder, inputs: SideWeirInputs, channel: Channel, length: float) -> None:
    is_found = inputs.given != "length"
    sheet.publish("length", LENGTH, METRES(length), headline=True)
    crests = _("a side crest of {length}")
    if inputs.sides > 1:
        crests = _("two side crests of {length} each")
    if is_found:
        sentence = _("The channel ({name}) needs {crests}, {height} above its invert.")
    else:
        sentence = _("The channel ({name}) has {crests}, {height} above its invert.")
    height = as_given(inputs.crest_height, "m")
    crests = crests.fill(length=METRES(length))
    sheet.conclude(sentence.fill(name=channel.name, crests=crests, height=height))


def check_threshold(
    sheet: Recorder, inputs: SideWeirInputs, channel: Channel, first_flush: float | None
) -> float | None:
    """The flow at which the spill begins. A known depth does not give it."""
    threshold = channel.record_flow(sheet.about(flows.THRESHOLD), inputs.crest_height)
    if threshold is None:
        return None
    flow = FINE_FLOW(threshold)
    sheet.publish("threshold_flow", flows.THRESHOLD, flow, headline=True)
    if first_flush is None:
        sheet.conclude(_("The spill begins at {flow}.", flow=flow))
        return threshold
    sheet.check(flows.THRESHOLD, flow, "minimum", first_flush, CLAUSE)
    sentence = _("The spill begins at {flow}, against a first flush of {first_flush}.")
    sheet.conclude(sentence.fill(flow=flow, first_flush=FINE_FLOW(first_flush)))
    return threshold


def judge(sheet: Recorder, inputs: SideWeirInputs, channel: Channel, case: Case) -> None:
    spill, sewer = case.spill, SYSTEMS["storm"]
    filling = sheet.apply(filling_degree, case.depth, channel.height)
    source = sewer.source if inputs.highest_filling == sewer.filling else DESIGNER
    sheet.check(_("Degree of filling"), PERCENT(filling), "maximum", inputs.highest_filling, source)
    upstream = spill.upstream.depth if spill else case.depth
    flows.publish_division(sheet, case)
    sheet.publish("upstream_depth", UPSTREAM_DEPTH, HEAD(upstream), headline=spill is not None)
    sheet.publish("downstream_depth", DOWNSTREAM_DEPTH, HEAD(case.depth))
    for name, label, depth in (
        ("upstream_level", _("Water level upstream"), upstream),
        ("downstream_level", _("Water level downstream"), case.depth),
    ):
        sheet.publish(name, label, METRES(sheet.apply(surface_level, inputs.invert, depth)))
    if spill is None:
        return
    froude = COEFFICIENT(spill.upstream.froude)
    source = UNVERIFIED if inputs.highest_froude == DEFAULT_HIGHEST_FROUDE else DESIGNER
    sheet.check(FROUDE, froude, "maximum", inputs.highest_froude, source)
    sheet.publish("froude", FROUDE, froude)
    sheet.publish("coefficient", _("Discharge coefficient μ"), MU(spill.coefficient))
    sheet.conclude(
        _(
            "In the scenario “{scenario}”, {inflow} arrive: {spilled} spill and {passed} are "
            "passed on. The flow is subcritical (Fr = {froude} upstream), and along the crest its "
            "depth rises from {upstream} to {downstream}.",
            scenario=case.scenario.name,
            inflow=FINE_FLOW(case.inflow),
            spilled=FINE_FLOW(case.spilled),
            passed=FINE_FLOW(case.passed),
            froude=froude,
            upstream=HEAD(upstream),
            downstream=HEAD(case.depth),
        )
    )
