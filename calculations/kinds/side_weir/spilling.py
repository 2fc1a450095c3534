"""Finds the length of the crest or the flow over it, and records De Marchi's steps."""

from dataclasses import dataclass
from functools import partial

from calculations.design.flows import Scenario
from calculations.hydraulics import side_weirs
from calculations.hydraulics.cross_sections import Apply, Circle
from calculations.hydraulics.free_surface import section_froude, section_velocity
from calculations.hydraulics.sewer_overflows import wetted_area
from calculations.hydraulics.side_profiles import DRAINED, Profile, SideWeir
from calculations.kinds.common.spill.flows import Division
from calculations.kinds.side_weir.channel import Channel, Control, watch_the_approach
from calculations.sheet.errors import refusal
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import INTEGRATED
from calculations.sheet.text import COEFFICIENT, Digits, _, verbatim

# A head of a hundredth of a millimetre spills nothing that counts, and cannot be resolved.
_LEAST_HEAD = 1e-5


@dataclass(frozen=True)
class End:
    depth: float
    velocity: float
    froude: float
    head: float


@dataclass(frozen=True)
class Spill:
    profile: Profile
    upstream: End
    downstream: End
    energy: float
    coefficient: float
    length: float


@dataclass(frozen=True)
class Case(Division):
    """`depth` is downstream of the crest, and upstream too if there is no `spill`."""

    depth: float
    spill: Spill | None = None


def size(sheet: Recorder, channel: Channel, control: Control, wanted: Division) -> Case:
    """The case in which the crest is as long as it must be to divide the flow as wanted."""
    profile = channel.weir.profile(wanted.inflow, wanted.passed, control.depth_for(wanted.passed))
    spill, _passed = _record(sheet, channel, profile, channel.weir.length(profile), is_sized=True)
    return Case(**vars(wanted), depth=profile.downstream, spill=spill)


def verify(
    sheet: Recorder,
    channel: Channel,
    control: Control,
    scenario: Scenario,
    inflow: float,
    length: float,
) -> Case:
    weir = channel.weir
    if inflow <= control.flow(weir.height + _LEAST_HEAD):
        depth = control.depth_for(inflow)
        if not inflow and depth > weir.height:
            raise refusal(DRAINED)
        channel.record_flow(sheet, depth)
        _warn_of_fast_passage(sheet, weir, inflow, depth)
        return Case(scenario, inflow, inflow, 0.0, depth)
    profile = weir.profile_over(length, inflow, control.depth_for, control.flow(weir.ceiling))
    spill, passed = _record(sheet, channel, profile, length, is_sized=False)
    spilled = sheet.apply(side_weirs.spilled_along_crest, inflow, passed)
    return Case(scenario, inflow, passed, spilled, profile.downstream, spill)


def _warn_of_fast_passage(sheet: Recorder, weir: SideWeir, inflow: float, depth: float) -> None:
    """Only where the stream has the energy to reach the crest."""
    if not inflow:
        return
    froude, velocity = weir.froude(inflow, depth), inflow / wetted_area(weir.section, depth)
    if froude > 1 and side_weirs.energy_along_crest(depth, velocity, weir.g) > weir.height:
        message = _(
            "The flow passes below the crest supercritical (Fr = {froude}): a hydraulic jump "
            "could make it spill."
        )
        sheet.warn(message.fill(froude=COEFFICIENT(froude)))


def _record(
    sheet: Recorder, channel: Channel, profile: Profile, length: float, *, is_sized: bool
) -> tuple[Spill, float]:
    """Also gives the flow passed on, which is the unknown unless the crest `is_sized`."""
    weir = channel.weir
    watch_the_approach(sheet, channel, profile)
    below, above = (
        sheet.about(verbatim("{name} – {topic}", name=sheet.subject, topic=topic))
        for topic in (_("Downstream end"), _("Upstream end"))
    )
    y1, y2 = profile.upstream, profile.downstream
    channel.record_flow(below, y2)
    downstream = _end(below, weir, profile.passed, y2, wetted_area(weir.section, y2, below.apply))
    E = below.apply(side_weirs.energy_along_crest, y2, downstream.velocity, weir.g)
    area = wetted_area(weir.section, y1, above.apply)
    y1 = above.solved("y", side_weirs.flow_at_constant_energy, area, weir.g, E, y1)
    upstream = _end(above, weir, profile.inflow, y1, area)
    mu = _coefficient(sheet, weir, upstream.froude, length)

    record: Apply = sheet.apply if is_sized else partial(sheet.solved, "Qvs")
    n, passed = weir.sides, profile.passed
    if isinstance(weir.section, Circle):
        head = Digits("m", 4)(weir.mean_head(profile))
        hm = sheet.look_up(side_weirs.METHOD, _("Mean head on the crest"), "h_m", head, INTEGRATED)
        found = record(side_weirs.mean_head_length, profile.inflow, n, mu, hm, weir.g, passed)
    else:
        phi1, phi2 = (
            sheet.apply(side_weirs.de_marchi_function, E, weir.height, y) for y in (y1, y2)
        )
        found = record(side_weirs.de_marchi_length, weir.section.width, n, mu, phi1, phi2, passed)
    length, passed = (found, passed) if is_sized else (length, found)
    return Spill(profile, upstream, downstream, E, mu, length), passed


def _end(sheet: Recorder, weir: SideWeir, flow: float, depth: float, area: float) -> End:
    V = sheet.apply(section_velocity, flow, area)
    Fr = sheet.apply(section_froude, V, weir.g, area, weir.section.top_width(depth, sheet.apply))
    return End(depth, V, Fr, sheet.apply(side_weirs.side_crest_head, depth, weir.height))


def _coefficient(sheet: Recorder, weir: SideWeir, froude: float, length: float) -> float:
    if weir.coefficient is not None:
        return weir.coefficient
    if weir.sides > 1:
        sheet.during(None).assume(_("Each of the two crests has the coefficient of a single one."))
    if isinstance(weir.section, Circle):
        return sheet.apply(side_weirs.circular_side_coefficient, length, weir.section.width, froude)
    return sheet.apply(side_weirs.rectangular_side_coefficient, froude)
