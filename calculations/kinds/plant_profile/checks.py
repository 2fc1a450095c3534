"""The checks and warnings of a solved profile."""

from itertools import pairwise

from calculations.design.conventions import Conventions
from calculations.design.devices import LiftStation
from calculations.design.flows import Scenario
from calculations.design.plant_units import Openings
from calculations.hydraulics.balance import freeboard, submergence
from calculations.hydraulics.overflows import Overflow
from calculations.hydraulics.pipes import check_velocities
from calculations.hydraulics.streams import is_closed
from calculations.kinds.common.reach import findings as reach
from calculations.kinds.common.reach.inputs import SEWER, freeboard_source
from calculations.kinds.plant_profile.channels import SolvedChannel
from calculations.kinds.plant_profile.inputs import DEFAULT_FREE_FALL, PlantProfileInputs
from calculations.kinds.plant_profile.levels import Profile
from calculations.kinds.plant_profile.pipes import SolvedPipes
from calculations.kinds.plant_profile.units import Lifted, SolvedUnit
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import DEGO, DESIGNER, Source
from calculations.sheet.text import (
    CENTIMETRES,
    FINE_FLOW,
    METRES,
    VELOCITY,
    Message,
    _,
    verbatim,
)
from calculations.tables.free_surface import FOUL_VELOCITY
from calculations.tables.limits import LimitSet, Service

# Levels are printed to the centimetre, so half of one can show.
LEVELS_DISAGREE = 0.005
# Above this velocity, Dego Tab. 2.6 counts the approach to an opening.
_STILL_APPROACH = 0.2
_FULL_PIPE = Source(place=_("condition of the method"))


def check(
    sheet: Recorder, profile: Profile, inputs: PlantProfileInputs, conventions: Conventions
) -> None:
    limits, scenario = conventions.limit_set, profile.scenario
    for above, element in pairwise([None, *profile.elements]):
        if isinstance(element, SolvedUnit):
            pen = sheet.about(element.unit.heading)
            _check_unit(pen, element, inputs)
            _check_device(pen, element)
            if isinstance(above, SolvedChannel):
                _check_approach(pen, element, above)
        elif isinstance(element, SolvedChannel):
            pen = sheet.about(element.step.heading)
            _check_channel(pen, element, inputs)
            _check_channel_velocities(pen, element, limits, scenario)
        elif isinstance(element, SolvedPipes):
            service: Service = "pumped" if element.stop.pumped_by else "gravity"
            for line in element.lines:
                check_velocities(sheet, line.carried, limits, service, scenario)
            _check_pipes(sheet, element)


def _check_unit(sheet: Recorder, solved: SolvedUnit, inputs: PlantProfileInputs) -> None:
    unit, outlet = solved.unit, solved.outlet
    if isinstance(outlet, Overflow) and outlet.fall is not None:
        least = inputs.least_free_fall
        source = DEGO.section("2.5") if least == DEFAULT_FREE_FALL else DESIGNER
        sheet.check(
            _("Free fall below the weir"), CENTIMETRES(outlet.fall), "minimum", least, source
        )
        if outlet.fall < 0:
            sheet.warn(_("The weir is drowned: the level upstream depends on the tailwater."))
    if unit.wall_top is not None:
        least = inputs.least_freeboard
        margin = sheet.apply(freeboard, unit.wall_top, solved.level)
        sheet.check(_("Freeboard"), METRES(margin), "minimum", least, freeboard_source(least))
        if margin < 0:
            sheet.warn(_("The water overtops the wall: the levels upstream of here do not hold."))
    if unit.floor is not None and solved.level < unit.floor:
        sheet.warn(_("The computed level is below the floor: check the levels of this unit."))
    extent = unit.outlet.extent if isinstance(unit.outlet, Openings) else None
    if extent and solved.tailwater is not None and solved.tailwater < extent[1]:
        sheet.warn(
            _("The tailwater does not cover the openings: the real level upstream may be higher.")
        )


def _check_device(sheet: Recorder, solved: SolvedUnit) -> None:
    outlet = solved.unit.outlet
    if isinstance(outlet, LiftStation) and outlet.capacity:
        sheet.check(
            _("Flow to be lifted"), FINE_FLOW(solved.flow), "maximum", outlet.capacity, DESIGNER
        )
    if isinstance(solved.outlet, Lifted) and solved.outlet.head < 0:
        sheet.warn(_("The well is above the delivery: the water would pass with no pumps."))


def _check_approach(sheet: Recorder, solved: SolvedUnit, channel: SolvedChannel) -> None:
    """A unit has no width: its velocity is known only where it backs up into a channel."""
    end = channel.flow.end
    is_backed_up = abs(end.level - solved.level) < LEVELS_DISAGREE
    if isinstance(solved.unit.outlet, Openings) and is_backed_up and end.velocity > _STILL_APPROACH:
        message = _(
            "The water approaches the openings at {velocity}, above the {limit} up to which Dego "
            "(Tab. 2.6) takes it as still. That velocity is neglected, so the loss is overrated."
        )
        sheet.warn(message.fill(velocity=VELOCITY(end.velocity), limit=VELOCITY(_STILL_APPROACH)))


def _check_channel(sheet: Recorder, solved: SolvedChannel, inputs: PlantProfileInputs) -> None:
    reach.check_depth(sheet, solved.flow, inputs.least_freeboard)
    if solved.inlet.is_throttled:
        sheet.warn(_("The mouth of the pipe is submerged, and throttles the flow as an opening."))
    is_flowing = not solved.flow.surface.stream.is_still
    if solved.step.method == "uniform" and is_flowing and not solved.flow.is_uniform:
        sheet.warn(
            _(
                "The flow cannot be uniform, since it is backed up or fills the pipe: the "
                "backwater curve is computed instead."
            )
        )


def _check_channel_velocities(
    sheet: Recorder, solved: SolvedChannel, limits: LimitSet, scenario: Scenario
) -> None:
    """The project's limits are for pipes. LG.007 § 10.2 refers open channels to those of sewers."""
    flow = solved.flow
    if flow.surface.stream.is_still:
        sheet.assume(_("It carries no flow: velocity is not checked."))
        return
    low, high = limits.velocity_range("gravity", scenario.regime)
    slowest, fastest = VELOCITY(flow.deepest.velocity), VELOCITY(flow.fastest.velocity)
    if is_closed(flow.channel.section):
        sheet.explain(limits.method)
        sheet.check(_("Highest velocity"), fastest, "maximum", high, limits.source)
        sheet.check(_("Lowest velocity"), slowest, "minimum", low, limits.source)
        return
    sheet.check(_("Highest velocity"), fastest, "maximum", FOUL_VELOCITY, SEWER.source)
    if slowest.value < low:
        message = _(
            "The water slows to {velocity}, under the {limit} asked of pipes: solids may settle."
        )
        sheet.warn(message.fill(velocity=slowest, limit=VELOCITY(low)))


def _check_pipes(sheet: Recorder, solved: SolvedPipes) -> None:
    for line in solved.flowing:
        run = line.carried.run
        if run.start_invert is not None and line.carried.flow:
            pen, inlet = sheet.about(run.heading), (run.start_invert, run.segments[0].diameter)
            cover = pen.apply(submergence, solved.level, *inlet)
            pen.check(_("Submergence of the inlet"), METRES(cover), "minimum", 0, _FULL_PIPE)
            if cover < 0:
                pen.warn(
                    _(
                        "The inlet is not submerged: the pipe does not run full, as the formulas "
                        "assume, and the real level upstream may be higher."
                    )
                )
    if solved.mismatch > LEVELS_DISAGREE:
        levels: list[str | Message] = [
            verbatim("{run} {level}", run=line.carried.run.id, level=METRES(line.level))
            for line in solved.flowing
        ]
        sheet.about(solved.code).warn(
            _(
                "With this split the lines give one chamber different levels ({levels}), "
                "{gap} apart. The profile goes on from the highest.",
                levels=levels,
                gap=CENTIMETRES(solved.mismatch),
            )
        )
