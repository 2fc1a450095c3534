"""The surface in each scenario, with its checks, results and prose."""

from dataclasses import dataclass

from calculations.design.flows import Scenario
from calculations.design.works import Works
from calculations.hydraulics.pipes import IMPOSSIBLE_VELOCITY
from calculations.hydraulics.streams import Stream
from calculations.kinds.backwater.inputs import BackwaterInputs
from calculations.kinds.common.field_values import value_of
from calculations.kinds.common.reach import findings
from calculations.kinds.common.reach.flow import (
    Channel,
    ReachFlow,
    back_up,
    run_down,
    tailwater_depth,
)
from calculations.kinds.common.reach.inlet import enter
from calculations.sheet.errors import refusal, within
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import DESIGNER
from calculations.sheet.text import (
    ALIGNED_CHAINAGE,
    DEPTH,
    FINE_FLOW,
    METRES,
    VELOCITY,
    Amount,
    Message,
    _,
)
from calculations.tables.free_surface import SEWER_LIMITS, STORM_VELOCITY


@dataclass(frozen=True)
class Case:
    """`chamber_level` is that of still water upstream. A given jet has a source of its own."""

    scenario: Scenario
    flow: ReachFlow
    chamber_level: float | None

    @property
    def discharge(self) -> float:
        return self.flow.surface.stream.flow

    @property
    def figures(self) -> list[tuple[str, Message, Amount | None]]:
        """The results by name, with a blank for one that this case does not have."""
        flow, chamber = self.flow, self.chamber_level
        return [
            ("normal_depth", _("Normal depth"), DEPTH(flow.normal) if flow.normal else None),
            ("critical_depth", _("Critical depth"), DEPTH(flow.critical)),
            ("upstream_depth", _("Depth upstream"), DEPTH(flow.start.depth)),
            ("downstream_depth", _("Depth downstream"), DEPTH(flow.end.depth)),
            ("upstream_level", _("Water level upstream"), METRES(flow.start.level)),
            ("downstream_level", _("Water level downstream"), METRES(flow.end.level)),
            (
                "chamber_level",
                _("Level in a chamber upstream"),
                None if chamber is None else METRES(chamber),
            ),
            ("highest_velocity", _("Highest velocity"), VELOCITY(flow.fastest.velocity)),
            (
                "jump_chainage",
                _("Chainage of the jump"),
                ALIGNED_CHAINAGE(flow.jump.chainage) if flow.jump else None,
            ),
        ]


HEADLINES = ("upstream_depth", "upstream_level", "jump_chainage")


def solve_case(
    sheet: Recorder, inputs: BackwaterInputs, works: Works, channel: Channel, scenario: Scenario
) -> Case:
    with within("flow"):
        stream = channel.carrying(works.flow(inputs.flow, scenario))
        critical = stream.critical_depth
    tailwater = _tailwater(sheet, inputs, works, channel, scenario, stream)
    with within("tailwater" if inputs.control == "level" else "flow"):
        backed = back_up(sheet, channel, stream.flow, tailwater)
    jet = None if inputs.jet_depth is None else value_of(inputs, "jet_depth", works, scenario)
    if jet is not None and stream.velocity(jet) > IMPOSSIBLE_VELOCITY:
        message = _("The jet would run at {velocity}: check its depth.")
        raise refusal(message.fill(velocity=VELOCITY(stream.velocity(jet))), "jet_depth")
    chamber_level = enter(sheet, backed).level if jet is None else None
    flow = run_down(sheet, backed, jet)
    if jet is not None and jet >= critical > 0:
        sheet.warn(_("The jet is not supercritical, so it controls nothing and is left out."))
    elif jet is not None and critical and not flow.surface.fast:
        sheet.warn(_("The tailwater drowns the jet at the inlet."))
    return Case(scenario, flow, chamber_level)


def _tailwater(
    sheet: Recorder,
    inputs: BackwaterInputs,
    works: Works,
    channel: Channel,
    scenario: Scenario,
    stream: Stream,
) -> float:
    if inputs.control == "free":
        return 0.0
    if inputs.control == "uniform":
        if stream.normal_depth is None and not stream.is_still:
            message = _("{flow} has no uniform flow in this section: give the level downstream.")
            raise refusal(message.fill(flow=FINE_FLOW(stream.flow)), "control")
        return stream.normal_depth or 0.0
    if inputs.control == "depth":
        depth = value_of(inputs, "tailwater_depth", works, scenario)
    else:
        depth = tailwater_depth(sheet, channel, value_of(inputs, "tailwater", works, scenario))
    if depth < stream.critical_depth:
        sheet.assume(_("The tailwater is below the critical depth: the water falls freely."))
    return depth


def report(sheet: Recorder, inputs: BackwaterInputs, case: Case) -> None:
    flow, limit = case.flow, inputs.highest_velocity
    findings.check_depth(sheet, flow, inputs.least_freeboard)
    source = SEWER_LIMITS if limit == STORM_VELOCITY else DESIGNER
    sheet.check(_("Highest velocity"), VELOCITY(flow.fastest.velocity), "maximum", limit, source)
    for name, label, amount in case.figures:
        if amount:
            sheet.publish(name, label, amount, headline=name in HEADLINES)
    if (bed := findings.bed_name(flow)) is None:
        sheet.conclude(
            _("In the scenario “{scenario}” nothing flows.", scenario=case.scenario.name)
        )
        return
    sheet.conclude(
        _(
            "In the scenario “{scenario}”, with {flow}, the bed is {bed}. The depth goes from "
            "{upstream} at the inlet to {downstream} at the outlet: {surface}.",
            scenario=case.scenario.name,
            flow=FINE_FLOW(case.discharge),
            bed=bed,
            upstream=DEPTH(flow.start.depth),
            downstream=DEPTH(flow.end.depth),
            surface=findings.surface_name(flow),
        )
    )
    if flow.jump:
        sheet.conclude(findings.jump_sentence(flow.jump))
