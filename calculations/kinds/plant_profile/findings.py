"""The results and assumptions of a solved profile."""

from calculations.design.conventions import Conventions
from calculations.design.varying import result_name
from calculations.hydraulics.balance import level_difference
from calculations.kinds.common import details
from calculations.kinds.plant_profile.channels import SolvedChannel
from calculations.kinds.plant_profile.inputs import PlantProfileInputs
from calculations.kinds.plant_profile.levels import Profile
from calculations.kinds.plant_profile.pipes import SolvedPipes
from calculations.kinds.plant_profile.units import Lifted, Screened, SolvedUnit
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import (
    ALIGNED_CHAINAGE,
    BARE_LEVEL,
    CENTIMETRES,
    DEPTH,
    FINE_FLOW,
    FLOW,
    METRES,
    Amount,
    Message,
    _,
    as_given,
)

DILUTE_SLUDGE = 0.03


def publish(sheet: Recorder, profile: Profile, level_unit: Message) -> None:
    top = profile.elements[0]
    fall = sheet.about(_("Total fall")).apply(level_difference, top.level, profile.last_level)
    sheet.publish(
        "upstream_level", _("Level at the head of the line"), METRES(top.level), headline=True
    )
    sheet.publish("flow", _("Flow at the head of the line"), FLOW(top.stop.flow), headline=True)
    sheet.publish("fall", _("Total fall"), METRES(fall), headline=not profile.lifts)
    # Across a lift station the difference of the end levels tells nothing.
    sentence = (
        _(
            "In the scenario “{scenario}” the water stands at {level} {unit} at the head of the "
            "line, where the flow is {flow}."
        )
        if profile.lifts
        else _(
            "In the scenario “{scenario}”, with {flow} at the head of the line, the water stands "
            "there at {level} {unit}, which is {fall} above the last level downstream."
        )
    )
    sheet.conclude(
        sentence.fill(
            scenario=profile.scenario.name,
            flow=FLOW(top.stop.flow),
            level=BARE_LEVEL(top.level),
            unit=level_unit,
            fall=METRES(fall),
        )
    )
    for element in profile.elements:
        if isinstance(element, SolvedUnit):
            _publish_unit(sheet, element)
        elif isinstance(element, SolvedChannel):
            _publish_channel(sheet, element)
        else:
            _publish_pipes(sheet, element)


def _publish_unit(sheet: Recorder, solved: SolvedUnit) -> None:
    def result(quantity: str, label: Message, amount: Amount) -> None:
        name = result_name("plant_units", solved.code, quantity)
        sheet.publish(name, label.fill(unit=solved.unit.heading), amount)

    outlet = solved.outlet
    result("level", _("Level in {unit}"), METRES(solved.level))
    if isinstance(outlet, Lifted):
        result("head", _("Head of the pumps of {unit}"), METRES(outlet.head))
    elif outlet:
        result("head", _("Head at the outlet of {unit}"), CENTIMETRES(outlet.head))
    if isinstance(outlet, Screened):
        result("clean_head", _("Loss through {unit} when clean"), CENTIMETRES(outlet.clean_head))
    details.itemise_fall(sheet, solved.unit, outlet)


def _publish_channel(sheet: Recorder, solved: SolvedChannel) -> None:
    flow, heading = solved.flow, solved.step.heading
    results = (
        ("inlet_level", _("Level at the inlet of {run}"), METRES(solved.level)),
        ("upstream_depth", _("Depth at the head of {run}"), DEPTH(flow.start.depth)),
        ("downstream_depth", _("Depth at the end of {run}"), DEPTH(flow.end.depth)),
    )
    for quantity, label, amount in results:
        sheet.publish(f"channels/{solved.code}/{quantity}", label.fill(run=heading), amount)
    if flow.jump:
        message = _("In {run} a hydraulic jump stands {chainage} from the inlet.")
        sheet.conclude(message.fill(run=heading, chainage=ALIGNED_CHAINAGE(flow.jump.chainage)))


def _publish_pipes(sheet: Recorder, solved: SolvedPipes) -> None:
    for line in solved.lines:
        run, carried = line.carried.run, line.carried
        label = _("Level at the inlet of {run}", run=run.heading)
        sheet.publish(
            result_name("pipe_runs", run.id, "inlet_level"), label, METRES(solved.inlet_level(line))
        )
        sheet.publish(
            result_name("pipe_runs", run.id, "flow"),
            _("Flow in {run}", run=run.heading),
            FLOW(carried.flow),
        )
        label = _("Losses in {run}", run=run.heading)
        sheet.publish(result_name("pipe_runs", run.id, "loss"), label, CENTIMETRES(carried.total))
        details.itemise_losses(sheet, carried, CENTIMETRES)
    if len(solved.lines) > 1:
        flows: list[str | Message] = [
            _("{flow} in {run}", flow=FINE_FLOW(line.carried.flow), run=line.carried.run.id)
            for line in solved.lines
        ]
        sheet.conclude(
            _("The split between the parallel lines is imposed: {flows}.", flows=flows)
            if solved.is_imposed
            else _("Solved for equal head, the parallel lines carry {flows}.", flows=flows)
        )


def state_assumptions(
    sheet: Recorder, profiles: list[Profile], inputs: PlantProfileInputs, conventions: Conventions
) -> None:
    if inputs.receiving_level is None:
        sheet.assume(_("No receiving level is given: the last outlet is taken to fall freely."))
    if profiles[0].lifts:
        sheet.assume(
            _("The pumps deliver the flow that reaches them, with no storage in the well.")
        )
    unwalled: list[str | Message] = [
        element.code
        for element in profiles[0].elements
        if isinstance(element, SolvedUnit) and element.unit.wall_top is None
    ]
    if unwalled:
        sheet.assume(
            _(
                "The freeboard is not checked where no top of wall is given: {units}.",
                units=unwalled,
            )
        )
    regimes = {profile.scenario.regime for profile in profiles}
    if conventions.limits == "lg007" and not regimes >= {"mean", "maximum"}:
        sheet.assume(
            _(
                "LG.007 (§ 10) asks for the profile at both the mean and the maximum flow: "
                "this calculation does not cover both."
            )
        )
    if inputs.line != "sludge":
        return
    if inputs.solids is not None and inputs.solids > DILUTE_SLUDGE:
        sheet.warn(
            _(
                "With {solids} of solids the sludge is thicker than the 3% up to which LG.007 "
                "(§ 10.3) treats it as water: the losses are underestimated.",
                solids=as_given(inputs.solids, "%"),
            )
        )
    else:
        sheet.assume(_("The sludge is dilute, and flows like water (LG.007, § 10.3)."))
