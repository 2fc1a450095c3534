"""The results and the prose of the chapter."""

from calculations.hydraulics.cross_sections import Circle
from calculations.hydraulics.free_surface import similar_section_size
from calculations.kinds.gravity_pipe.duties import HALF_PEAK, MEAN, PEAK
from calculations.kinds.gravity_pipe.inputs import GravityPipeInputs
from calculations.kinds.gravity_pipe.verification import Capacity, Case, Conduit
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import (
    COEFFICIENT,
    DEPTH,
    FINE_FLOW,
    PERCENT,
    STRICKLER,
    VELOCITY,
    Digits,
    _,
    as_given,
)
from calculations.tables.catalogue import SERIES

SHEAR = Digits("Pa", 2)
SPECIFIC_FLOW = Digits("m³/s", 3)
_SIZE = Digits("mm", 0)
_BY_ROLE = {
    PEAK.id: _("At the peak foul flow, {flow}, the velocity is {velocity}."),
    HALF_PEAK.id: _("At half the peak foul flow, {flow}, the velocity is {velocity}."),
    MEAN.id: _("At the mean foul flow, {flow}, the velocity is {velocity}."),
}


def publish_capacity(
    sheet: Recorder, inputs: GravityPipeInputs, conduit: Conduit, capacity: Capacity
) -> None:
    allowed = FINE_FLOW(capacity.allowed)
    sheet.publish("allowed_flow", _("Flow at the filling limit"), allowed, headline=True)
    sheet.publish("full_flow", _("Flow of the full section"), FINE_FLOW(capacity.full))
    sheet.publish("capacity", _("Greatest flow with a free surface"), FINE_FLOW(capacity.greatest))
    sheet.itemise("specific_flow", _("Specific flow Qp/√i"), SPECIFIC_FLOW(capacity.specific))
    if isinstance(conduit.section, Circle):
        sheet.publish("bore", _("Bore"), as_given(conduit.section.width, "mm"))
    sheet.conclude(
        _(
            "The section ({name}) is laid at a slope of {slope}. With Ks = {strickler} it carries "
            "{full} when full, and {allowed} at the highest filling allowed, {filling}.",
            name=conduit.name,
            slope=as_given(conduit.slope, "%"),
            strickler=STRICKLER(conduit.strickler),
            full=FINE_FLOW(capacity.full),
            allowed=allowed,
            filling=as_given(inputs.limits.filling, "%"),
        )
    )


def publish_case(sheet: Recorder, case: Case, capacity: Capacity) -> None:
    duty, state = case.duty, case.state
    sheet, flow = sheet.during(duty.scenario.id), FINE_FLOW(duty.flow)
    if duty.role:
        if state:
            sentence = _BY_ROLE[duty.role.id]
            sheet.conclude(sentence.fill(flow=flow, velocity=VELOCITY(state.velocity)))
        return
    sheet.publish("flow", _("Design flow"), flow, headline=state is None)
    sheet.itemise("flow_ratio", _("Flow ratio Q/Qp"), Digits("", 3)(case.flow_ratio))
    if state is None:
        sheet.conclude(
            _(
                "In the scenario “{scenario}” the section is surcharged: {flow} exceeds the "
                "{capacity} that it can carry with a free surface.",
                scenario=duty.scenario.name,
                flow=flow,
                capacity=FINE_FLOW(capacity.greatest),
            )
        )
        return
    depth, filling, velocity = DEPTH(state.depth), PERCENT(state.filling), VELOCITY(state.velocity)
    sheet.publish("depth", _("Normal depth"), depth, headline=True)
    sheet.publish("filling", _("Degree of filling"), filling, headline=True)
    sheet.publish("velocity", _("Velocity"), velocity, headline=True)
    sheet.publish("froude", _("Froude number"), COEFFICIENT(state.froude))
    sheet.publish("shear", _("Shear stress on the wall"), SHEAR(state.shear))
    if state.critical_depth is not None:
        sheet.publish("critical_depth", _("Critical depth"), DEPTH(state.critical_depth))
    sheet.conclude(
        _(
            "In the scenario “{scenario}”, {flow} runs {depth} deep, at a filling of {filling} and "
            "a velocity of {velocity}; the flow is {state} (Fr = {froude}).",
            scenario=duty.scenario.name,
            flow=flow,
            depth=depth,
            filling=filling,
            velocity=velocity,
            state=_("subcritical") if state.froude < 1 else _("supercritical"),
            froude=COEFFICIENT(state.froude),
        )
    )


def advise_size(sheet: Recorder, conduit: Conduit, flow: float, filling: float) -> None:
    """Says what size of the same shape would carry a flow that overfills this one."""
    section = conduit.section
    allowed, _area = conduit.record_flow_at(sheet, filling)

    def enlarged(size: float) -> float:
        return sheet.apply(similar_section_size, size, flow, allowed)

    width = enlarged(section.width)
    if not isinstance(section, Circle):
        height = enlarged(section.height)
        sheet.publish("needed_width", _("Least width"), _SIZE(width))
        sheet.publish("needed_height", _("Least height"), _SIZE(height))
        sentence = _(
            "To meet the filling limit at this slope, a section of the same shape must be "
            "larger than {width} × {height}."
        )
        sheet.conclude(sentence.fill(width=DEPTH(width), height=DEPTH(height)))
        return
    sheet.publish("needed_bore", _("Least bore"), _SIZE(width), headline=True)
    sentence = _("To meet the filling limit at this slope, the bore must exceed {bore}.")
    sheet.conclude(sentence.fill(bore=_SIZE(width)))
    series = next((each.pipes for each in SERIES.values() if conduit.pipe in each.pipes), [])
    if larger := next((pipe for pipe in series if pipe.bore >= width), None):
        sheet.conclude(_("In the same series, {pipe} is the first that does.", pipe=larger.name))
