"""The checks of a reach, and the words for its surface."""

from calculations.hydraulics import free_surface, varied_flow
from calculations.hydraulics.streams import is_closed
from calculations.kinds.common.reach.flow import ReachFlow, RecordedJump
from calculations.kinds.common.reach.inputs import SEWER, freeboard_source
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import DESIGNER
from calculations.sheet.text import (
    ALIGNED_CHAINAGE,
    CENTIMETRES,
    DEPTH,
    METRES,
    PERCENT,
    Message,
    _,
)

_BEDS = {
    "M": _("mild"),
    "S": _("steep"),
    "H": _("horizontal"),
    "A": _("adverse"),
    "": _("too flat for uniform flow"),
}
# A depth within this share of the normal one is uniform.
_UNIFORM = 0.002


def check_depth(sheet: Recorder, flow: ReachFlow, least_freeboard: float) -> None:
    """The freeboard of an open channel, or the filling of a pipe."""
    height, depth = flow.channel.section.height, flow.deepest.depth
    if not is_closed(flow.channel.section):
        margin = sheet.apply(varied_flow.channel_freeboard, height, depth)
        source = freeboard_source(least_freeboard)
        sheet.check(_("Freeboard"), METRES(margin), "minimum", least_freeboard, source)
        if margin < 0:
            sheet.warn(_("The water overtops the wall: the levels upstream of here do not hold."))
        return
    limit, surcharge = flow.channel.reach.highest_filling, flow.surface.surcharge
    filling = PERCENT(sheet.apply(free_surface.filling_degree, min(depth, height), height))
    title = _("Filling of the surcharged pipe") if surcharge else _("Degree of filling")
    source = SEWER.source if limit == SEWER.filling else DESIGNER
    sheet.check(title, filling, "maximum", limit, source)
    if surcharge:
        message = _(
            "The pipe is surcharged from chainage {start} to {end}, with up to {head} of head "
            "above its crown. The levels there are piezometric."
        )
        start, end = map(ALIGNED_CHAINAGE, surcharge)
        sheet.warn(message.fill(start=start, end=end, head=METRES(depth - height)))


def bed_name(flow: ReachFlow) -> Message | None:
    return None if flow.surface.stream.is_still else _BEDS[_bed(flow)]


def surface_name(flow: ReachFlow) -> Message:
    if flow.surface.stream.is_still:
        return _("still water")
    depths = [spot.depth for spot in flow.spots]
    if not flow.jump:
        return _curve_name(flow, depths)
    before, after = _curve_name(flow, depths[:2]), _curve_name(flow, depths[2:])
    return _("{before}, then a jump and {after}", before=before, after=after)


def jump_sentence(jump: RecordedJump) -> Message:
    return _(
        "A hydraulic jump stands {chainage} from the inlet: the depth rises from {before} to "
        "{after}, and {loss} of head are lost.",
        chainage=ALIGNED_CHAINAGE(jump.chainage),
        before=DEPTH(jump.before.depth),
        after=DEPTH(jump.after.depth),
        loss=CENTIMETRES(jump.loss),
    )


def _bed(flow: ReachFlow) -> str:
    if flow.channel.slope <= 0:
        return "A" if flow.channel.slope else "H"
    if flow.normal is None:
        return ""
    return "M" if flow.normal >= flow.critical else "S"


def _curve_name(flow: ReachFlow, ends: list[float]) -> Message:
    normal, depth, bed = flow.normal, sum(ends) / 2, _bed(flow)
    if min(ends) >= flow.surface.stream.crown:
        return _("flow under pressure")
    if normal and all(abs(each / normal - 1) < _UNIFORM for each in ends):
        return _("uniform flow")
    if not bed:
        return _("varied flow")
    zone = 3 - (depth > flow.critical) - (normal is not None and depth > normal)
    if depth < flow.critical:
        return _("supercritical curve {code}", code=f"{bed}{zone}")
    wording = _("backwater curve {code}") if zone == 1 else _("drawdown curve {code}")
    return wording.fill(code=f"{bed}{zone}")
