"""Tells how much more flow a line can take, and what gives way first."""

from calculations.design.devices import FixedLoss
from calculations.kinds.plant_profile.levels import Climb, Profile
from calculations.kinds.plant_profile.limit import (
    METHOD,
    REACH,
    Limit,
    find_limit,
    has_something_to_watch,
)
from calculations.sheet.recorder import Recorder
from calculations.sheet.records import Column, Row, Table
from calculations.sheet.sources import SEARCHED
from calculations.sheet.text import COEFFICIENT, FLOW, Message, _

_LABEL = _("Limiting flow")


def publish(sheet: Recorder, profiles: list[Profile], climbs: list[Climb]) -> Table | None:
    """The prose is about the scenario with the least reserve, and the table about all."""
    greatest = max(profile.entering.amount for profile in profiles)
    if not greatest or not has_something_to_watch(profiles[0]):
        return None
    sheet.explain(METHOD)
    _warn_of_constant_losses(sheet, profiles[0])
    found: list[tuple[Profile, Limit]] = []
    for profile, climb in zip(profiles, climbs, strict=True):
        if limit := find_limit(profile, climb, greatest):
            pen = sheet.during(profile.scenario.id).about(_LABEL)
            flow = pen.look_up(METHOD, limit.event, "Q_lim", FLOW(limit.flow), SEARCHED)
            pen.publish("limiting_flow", _LABEL, FLOW(flow), headline=True)
            found.append((profile, Limit(flow, limit.event)))
    if not found:
        message = _("Up to an entering flow of {flow}, no weir drowns and nothing overflows.")
        sheet.conclude(message.fill(flow=FLOW(REACH * greatest)))
        return None
    tightest = min(found, key=lambda pair: pair[1].flow - pair[0].entering.amount)
    sheet.conclude(_sentence(*tightest, is_alone=len(profiles) == 1))
    return _table(found) if len(profiles) > 1 else None


def _warn_of_constant_losses(sheet: Recorder, profile: Profile) -> None:
    for stop in (element.stop for element in profile.elements):
        if stop.unit and isinstance(stop.outlet, FixedLoss) and not stop.outlet.rated_flow:
            message = _(
                "Its loss is taken as the same at every flow, so the limiting flow may be too "
                "high. Give the flow at which the loss is stated."
            )
            sheet.about(stop.unit.heading).warn(message)


def _sentence(profile: Profile, limit: Limit, *, is_alone: bool) -> Message:
    design = profile.entering.amount
    if not limit.flow:
        sentence = _("In the scenario “{scenario}”, {event} even with no flow entering.")
    elif limit.flow < design:
        sentence = _(
            "In the scenario “{scenario}” the line is past its limit: {event} at an entering flow "
            "of {limit}, under the {flow} that it must carry."
        )
    elif is_alone:
        sentence = _("The entering flow can rise from {flow} to {limit}, at which {event}.")
    else:
        sentence = _(
            "In the scenario “{scenario}” the entering flow can rise from {flow} to {limit}, at "
            "which {event}."
        )
    name, flows = profile.scenario.name, {"flow": FLOW(design), "limit": FLOW(limit.flow)}
    return sentence.fill(scenario=name, event=limit.event, **flows)


def _table(found: list[tuple[Profile, Limit]]) -> Table:
    rows = []
    for profile, limit in found:
        design = profile.entering.amount
        ratio = COEFFICIENT(limit.flow / design) if design > 1e-9 * limit.flow else None
        flows = (FLOW(design), FLOW(limit.flow))
        rows.append(Row(cells=[profile.scenario.name, *flows, ratio, limit.event]))
    return Table(
        title=_("Limiting flow by scenario"),
        columns=[
            Column(title=_("Scenario"), numeric=False),
            Column(title=_("Flow"), unit="L/s"),
            Column(title=_LABEL, unit="L/s"),
            Column(title=_("Ratio")),
            Column(title=_("What happens first"), numeric=False),
        ],
        rows=rows,
    )
