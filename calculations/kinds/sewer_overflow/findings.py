"""The checks, the results and the prose of the chapter."""

from dataclasses import dataclass, replace

from calculations.hydraulics import sewer_overflows as formulas
from calculations.hydraulics.free_surface import surface_level
from calculations.hydraulics.side_profiles import SideWeir, open_channel
from calculations.kinds.common.spill import flows
from calculations.kinds.foul_flows.inputs import DEFAULT_DILUTION
from calculations.kinds.sewer_overflow.chamber import Chamber, State
from calculations.kinds.sewer_overflow.inputs import SewerOverflowInputs
from calculations.sheet.errors import InputError, within
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import DESIGNER, LG007
from calculations.sheet.text import COEFFICIENT, FINE_FLOW, HEAD, METRES, Digits, _, as_given

LIMIT = _("Flow at the dilution limit")
LEVEL = _("Level in the chamber")
_TIMES = Digits("", 1)
# A side crest that falls short of De Marchi's length by more than this gets a warning.
_NOTABLY_LONGER = 1.1


@dataclass(frozen=True)
class Setting:
    """Qn, the flow that must be kept, and the flow at which the crest begins to spill."""

    mean: float
    limit: float
    threshold: float
    dilution: float


@dataclass(frozen=True)
class Outcome:
    """For comparison: the flow passed on under the `other_head`, and `de_marchi`'s side length."""

    state: State
    level: float
    accepted: float
    dilution: float | None = None
    other_head: float | None = None
    de_marchi: float | None = None


def check_dilution(
    sheet: Recorder, inputs: SewerOverflowInputs, chamber: Chamber, mean: float, limit: float
) -> Setting:
    pen = sheet.about(flows.THRESHOLD)
    threshold = chamber.throttle.flow(chamber.height, pen.apply)
    setting = Setting(mean, limit, threshold, pen.apply(formulas.reached_dilution, threshold, mean))
    is_lazio = inputs.dilution == DEFAULT_DILUTION
    source = LG007.section("5.2") if is_lazio else DESIGNER
    sheet.check(flows.THRESHOLD, FINE_FLOW(threshold), "minimum", limit, source)
    if inputs.dilution < DEFAULT_DILUTION:
        sheet.warn(_("The dilution coefficient is under the 5 that LG.007 § 5.2 asks for."))
    sheet.publish("dilution_limit", LIMIT, FINE_FLOW(limit))
    sheet.publish("threshold_flow", flows.THRESHOLD, FINE_FLOW(threshold), headline=True)
    sheet.publish("dilution", _("Dilution when the spill begins"), COEFFICIENT(setting.dilution))
    throttle = chamber.throttle
    if inputs.outlet.gate == "none":
        sentence = _("With the crest {height} above the floor, the spill begins at {flow}.")
    else:
        sentence = _(
            "With the crest {height} above the floor and the gate open by {opening}, the spill "
            "begins at {flow}."
        )
    sizes = {"height": as_given(chamber.height, "m"), "opening": as_given(throttle.opening, "mm")}
    sheet.conclude(sentence.fill(flow=FINE_FLOW(threshold), **sizes))
    sheet.conclude(
        _(
            "That is {times} times the mean foul flow, against the {required} required ({limit}).",
            times=COEFFICIENT(setting.dilution),
            required=as_given(inputs.dilution),
            limit=FINE_FLOW(limit),
        )
    )
    with within("outlet"):
        least = HEAD(throttle.depth_for(limit))
    sheet.publish("least_crest_height", _("Least height of the crest"), least)
    if threshold < limit:
        sentence = _("With this opening, the crest must be higher than {height}.")
        sheet.conclude(sentence.fill(height=least))
    return setting


def publish_crests(
    sheet: Recorder, inputs: SewerOverflowInputs, chamber: Chamber, inflow: float
) -> None:
    frontal, side, is_found = chamber.frontal, chamber.side, inputs.find == "length"
    main = side or frontal
    assert main
    label = _("Length of each side crest") if side else _("Length of the frontal crest")
    sheet.publish("length", label, METRES(main.length), headline=is_found)
    if not is_found:
        return
    assert inputs.head
    if not side:
        crests = _("a frontal crest of {length}")
    elif not side.length:
        crests = _("no side crest, as the frontal one is enough")
    elif side.count == 1:
        crests = _("a side crest of {length}")
    else:
        crests = _("two side crests of {length} each")
    if frontal and side and side.length:
        crests = _(
            "{sides}, besides the frontal crest of {frontal}",
            sides=crests.fill(length=METRES(main.length)),
            frontal=METRES(frontal.length),
        )
    sheet.conclude(
        _(
            "To keep the head within {head} at an inflow of {flow}, the overflow needs {crests}.",
            head=as_given(inputs.head, "m"),
            flow=FINE_FLOW(inflow),
            crests=crests.fill(length=METRES(main.length)),
        )
    )


def judge(
    sheet: Recorder,
    inputs: SewerOverflowInputs,
    chamber: Chamber,
    state: State,
    mean: float,
    accepted: float,
) -> Outcome:
    level = sheet.apply(surface_level, inputs.invert, state.depth)
    sheet.check(flows.PASSED, FINE_FLOW(state.passed), "maximum", accepted, formulas.CLAUSE)
    flows.publish_division(sheet, state)
    sheet.publish("head", _("Head on the crest"), HEAD(state.head), headline=state.spilled > 0)
    sheet.publish("upstream_level", LEVEL, METRES(level))
    if not state.spilled:
        return Outcome(state, level, accepted)
    dilution = sheet.apply(formulas.reached_dilution, state.passed, mean)
    other = _by_the_other_head(sheet, chamber, state, accepted)
    de_marchi = _by_de_marchi(sheet, inputs, chamber, state)
    return Outcome(state, level, accepted, dilution, other, de_marchi)


def check_levels(sheet: Recorder, outcomes: list[Outcome], highest: float) -> None:
    for each in outcomes:
        pen = sheet.during(each.state.scenario.id)
        pen.check(LEVEL, METRES(each.level), "maximum", highest, DESIGNER)


def conclude_spill(sheet: Recorder, outcome: Outcome) -> None:
    state, dilution = outcome.state, outcome.dilution
    if dilution is None:
        return
    sheet.conclude(
        _(
            "In the scenario “{scenario}”, {inflow} arrive. Under a head of {head}, {spilled} "
            "spill and {passed} are passed on, which is {times} times the mean foul flow.",
            scenario=state.scenario.name,
            inflow=FINE_FLOW(state.inflow),
            head=HEAD(state.head),
            spilled=FINE_FLOW(state.spilled),
            passed=FINE_FLOW(state.passed),
            times=_TIMES(dilution),
        )
    )


def _by_the_other_head(
    sheet: Recorder, chamber: Chamber, state: State, accepted: float
) -> float | None:
    throttle = chamber.throttle
    other = replace(throttle, head_to_top=not throttle.head_to_top).flow(state.depth)
    if state.passed <= accepted < other:
        message = _(
            "With the head measured to the centroid, {flow} would be passed on: more than is "
            "accepted downstream."
        )
        sheet.warn(message.fill(flow=FINE_FLOW(other)))
    return other or None


def _by_de_marchi(
    sheet: Recorder, inputs: SewerOverflowInputs, chamber: Chamber, state: State
) -> float | None:
    """The side length that spills the same flow, with the chamber's depth at its downstream end."""
    side = chamber.side
    if side is None or state.side < flows.LEAST_FLOW:
        return None
    if inputs.channel_width is None:
        sheet.during(None).warn(
            _(
                "In moving water a side crest spills less than in still water. Give the width of "
                "the channel to see by how much."
            )
        )
        return None
    channel = open_channel(inputs.channel_width)
    weir = SideWeir(channel, chamber.height, side.count, side.coefficient, chamber.throttle.g)
    try:
        length = weir.length(weir.profile(state.inflow, state.passed + state.frontal, state.depth))
    except InputError as error:
        message = _("De Marchi’s method does not confirm the side crests. {cause}")
        sheet.warn(message.fill(cause=error.problems[0].message))
        return None
    if length > _NOTABLY_LONGER * side.length:
        message = _(
            "The water is far from still: by De Marchi’s method, each side crest must be {length} "
            "long to spill the same flow."
        )
        sheet.warn(message.fill(length=METRES(length)))
    return length
