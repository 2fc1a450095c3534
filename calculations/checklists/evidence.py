"""What a calculation shows that settles an item of a check-list, or calls for a whole list."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from calculations.design.fields import Inputs
from calculations.sheet.records import CHECK_TOLERANCE, Check, Sheet
from calculations.sheet.text import Message, _
from calculations.tables.free_surface import PEAK_FILLINGS


class Finding(NamedTuple):
    """One that `is_partial` left some of its checks out, for want of data."""

    checks: int
    failed: int
    is_partial: bool


@dataclass(frozen=True)
class Of:
    """The calculations of one kind whose inputs have one of these values."""

    kind: str
    inputs: Mapping[str, Collection[str]] = field(default_factory=dict)

    def covers(self, kind: str, inputs: Inputs) -> bool:
        wanted = self.inputs.items()
        return kind == self.kind and all(getattr(inputs, name) in values for name, values in wanted)


@dataclass(frozen=True)
class Evidence:
    """The checks with these titles, or all with `None`. With none, the result itself is enough.

    The checks of `unless` count only where they fail: they void the evidence, but are none.
    `ceilings` has the guideline's limit for a check whose own limit the designer can raise.
    `gaps` are the first words of the notices by which a sheet says that it left a check out.
    """

    label: Message
    sources: tuple[Of, ...]
    checks: tuple[str, ...] | None = ()
    unless: tuple[str, ...] = ()
    ceilings: Mapping[str, float] = field(default_factory=dict)
    gaps: tuple[str, ...] = ()

    def counts(self, check: Check) -> bool:
        # A check that counts the further failures of another carries that one's title.
        title = check.title.params.get("check", check.title)
        assert isinstance(title, Message)
        is_named = self.checks is None or title.id in self.checks
        return is_named or (title.id in self.unless and not check.passed)

    def is_met_by(self, check: Check) -> bool:
        ceiling = self.ceilings.get(check.title.id, math.inf)
        return check.passed and check.amount.value <= ceiling + CHECK_TOLERANCE

    def is_partial_in(self, sheet: Sheet) -> bool:
        notices = (*sheet.warnings, *sheet.assumptions)
        return any(notice.message.id.startswith(self.gaps) for notice in notices)

    def may_come_from(self, kind: str) -> bool:
        return any(source.kind == kind for source in self.sources)


def _kinds(*keys: str) -> tuple[Of, ...]:
    return tuple(map(Of, keys))


_SEWERS = (Of("gravity_pipe", {"system": ("foul", "combined", "storm")}), Of("sewer_network"))
_WATER_CHANNEL = Of("gravity_pipe", {"system": ("water",)})
_WATER_MAIN = Of("pressure_main", {"fluid": ("water",)})
_SEWAGE_MAIN = Of("pressure_main", {"fluid": ("sewage",)})
_WATER_PUMPS = Of("pump_station", {"liquid": ("water",)})
_SEWAGE_PUMPS = Of("pump_station", {"liquid": ("sewage",)})
_NETWORK, _PLANT, _OUTLETS = Of("water_network"), Of("plant_profile"), Of("reservoir_outlets")
_OVERFLOWS = _kinds("sewer_overflow", "side_weir")
_FLOWS = _kinds("population", "water_demand", "foul_flows", "measured_flows", "storm_flow")
_SURCHARGED = "Surcharged: flow above the capacity"
_FREE_FALL = "Free fall below the weir"
_OVERFLOW_FALLS = (_FREE_FALL, "Height of the crest above the flood level")
_OFF_THE_CURVE = (
    "System head at the first point of the curve",
    "System head at the last point of the curve",
)
_MAIN_GAPS = ("It has no profile", "Where the pipe has no rating", "No high point is known")

WORKS = {
    "flows": Evidence(_("Design flows"), _FLOWS),
    "plant": Evidence(_("A treatment plant"), (_PLANT,)),
    "reservoirs": Evidence(_("A reservoir"), (Of("reservoir"), _OUTLETS)),
    "sewers": Evidence(_("Sewers"), (*_SEWERS, *_OVERFLOWS, _SEWAGE_MAIN, _SEWAGE_PUMPS)),
    "aqueducts": Evidence(
        _("Water mains or networks"), (_WATER_MAIN, _WATER_CHANNEL, _WATER_PUMPS, _NETWORK)
    ),
}

EVIDENCE = {
    "measured_flows": Evidence(_("Flows: a measured series is analysed"), _kinds("measured_flows")),
    "population": Evidence(_("Flows: the population is forecast"), _kinds("population")),
    "water_demand": Evidence(_("Flows: the water demand is computed"), _kinds("water_demand")),
    "foul_flows": Evidence(_("Flows: the foul flows are computed"), _kinds("foul_flows")),
    "storm_flow": Evidence(_("Flows: the storm flow is computed"), _kinds("storm_flow")),
    "dilution": Evidence(
        _("Flows: dilution"), _kinds("foul_flows", "storm_flow"), ("Dilution coefficient",)
    ),
    "plant_profile": Evidence(
        _("Plant: the profile is computed"), (_PLANT,), unless=("Submergence of the inlet",)
    ),
    "plant_free_fall": Evidence(_("Plant: free falls"), (_PLANT,), (_FREE_FALL,)),
    "plant_freeboard": Evidence(
        _("Plant: freeboards"),
        (_PLANT,),
        ("Freeboard",),
        unless=("Flow to be lifted",),
        gaps=("The freeboard is not checked",),
    ),
    "plant_highest_velocity": Evidence(
        _("Plant: highest velocities"), (_PLANT, Of("pump_head")), ("Highest velocity",)
    ),
    "plant_lowest_velocity": Evidence(
        _("Plant: lowest velocities"), (_PLANT, Of("pump_head")), ("Lowest velocity",)
    ),
    "pump_head": Evidence(
        _("Pumps: head and power are computed"),
        _kinds("pump_head", "pump_station"),
        unless=_OFF_THE_CURVE,
    ),
    "standby_pump": Evidence(_("Pumps: stand-by"), _kinds("pump_station"), ("Stand-by pumps",)),
    "pumped_flow": Evidence(
        _("Pumps: flow"),
        _kinds("pump_station", "wet_well", "plant_profile"),
        ("Flow of the duty pumps", "Flow to be lifted"),
        unless=_OFF_THE_CURVE,
    ),
    "submerged_impeller": Evidence(
        _("Pumps: submergence"), (_SEWAGE_PUMPS,), ("Lowest level, with the impeller submerged",)
    ),
    "one_pump_velocity": Evidence(
        _("Pumps: velocity with one pump"),
        (_SEWAGE_PUMPS,),
        ("Velocity in the main with one pump",),
        unless=_OFF_THE_CURVE,
    ),
    "well_volume": Evidence(
        _("Wet well: volume and starts"), _kinds("wet_well"), ("Useful volume", "Starts in an hour")
    ),
    "well_disconnection": Evidence(
        _("Wet well: disconnection"), _kinds("wet_well"), ("Hydraulic disconnection",)
    ),
    "surge": Evidence(
        _("Water hammer: all checks"),
        _kinds("water_hammer", "air_vessel", "transient"),
        None,
        gaps=("The main has no profile", "Pipe {pipe} has no rating"),
    ),
    "sewer_filling": Evidence(
        _("Sewers: filling"),
        _SEWERS,
        (
            "Degree of filling",
            "Filling at the peak foul flow",
            "Filling under backwater",
            _SURCHARGED,
        ),
        ceilings={"Filling at the peak foul flow": max(PEAK_FILLINGS)},
    ),
    "sewer_highest_velocity": Evidence(
        _("Sewers: highest velocities"),
        _SEWERS,
        (
            "Highest velocity",
            "Highest velocity on an unlined invert",
            "Velocity at the peak foul flow",
            "Own limit on velocity",
        ),
        unless=(_SURCHARGED,),
    ),
    "sewer_self_cleansing": Evidence(
        _("Sewers: self-cleansing"), _SEWERS, ("Self-cleansing velocity",)
    ),
    "sewer_mean_velocity": Evidence(
        _("Sewers: velocity at the mean flow"), _SEWERS, ("Velocity at the mean foul flow",)
    ),
    "sewage_main": Evidence(
        _("Sewers: all checks of pressure mains"), (_SEWAGE_MAIN,), None, gaps=_MAIN_GAPS
    ),
    "overflow_start": Evidence(
        _("Overflow: dilution at the first spill"), _OVERFLOWS, ("Flow at which the spill begins",)
    ),
    "overflow_passed_on": Evidence(
        _("Overflow: flow passed on"),
        _OVERFLOWS,
        ("Flow passed on",),
        unless=(_SURCHARGED, *_OVERFLOW_FALLS),
    ),
    "overflow_outfall": Evidence(
        _("Overflow: outfall"),
        _OVERFLOWS,
        ("Filling of the outfall", "Velocity in the outfall"),
        unless=(_SURCHARGED, *_OVERFLOW_FALLS),
    ),
    "first_flush": Evidence(
        _("Overflow: first flush at a side weir"),
        _kinds("side_weir"),
        ("Flow at which the spill begins",),
        unless=(_SURCHARGED, "Degree of filling", "Flow passed on", *_OVERFLOW_FALLS),
    ),
    "water_main": Evidence(
        _("Aqueduct: all checks of mains"), (_WATER_MAIN,), None, gaps=_MAIN_GAPS
    ),
    "water_channel": Evidence(_("Aqueduct: all checks of channels"), (_WATER_CHANNEL,), None),
    "water_network": Evidence(_("Network: all checks"), (_NETWORK,), None),
    "reservoir_volume": Evidence(_("Reservoir: volume"), _kinds("reservoir"), None),
    "reservoir_crest": Evidence(
        _("Reservoir: level of the crest"),
        (_OUTLETS,),
        ("Crest, against the highest storage level", _FREE_FALL),
        unless=("Thickness of a broad crest",),
    ),
    "reservoir_windows": Evidence(
        _("Reservoir: level while it spills"),
        (_OUTLETS,),
        ("Level in the tank, against the windows", "Clearance below the windows"),
        unless=("Discharge coefficient μ",),
    ),
    "reservoir_downpipe": Evidence(
        _("Reservoir: downpipe"),
        (_OUTLETS,),
        ("Capacity of the downpipe",),
        unless=(_FREE_FALL,),
    ),
    "reservoir_emptying": Evidence(
        _("Reservoir: bottom outlet"),
        (_OUTLETS,),
        ("Bottom outlet, against the floor", "Time to empty a tank"),
    ),
    "reservoir_drain": Evidence(
        _("Reservoir: drain"),
        (_OUTLETS,),
        (
            "Capacity of the drain",
            "Degree of filling",
            "Highest velocity",
            "Water in the drain, against the bottom outlet",
            "Water in the drain, against the receiving water",
        ),
    ),
}

KNOWN = WORKS | EVIDENCE


def findings_of(inputs: Inputs, sheet: Sheet) -> dict[str, Finding]:
    """By the key of each evidence that the calculation gives."""
    findings = {}
    for key, evidence in KNOWN.items():
        if any(source.covers(sheet.kind, inputs) for source in evidence.sources):
            checks = [each for each in sheet.checks if evidence.counts(each)]
            if checks or evidence.checks == ():
                failed = sum(not evidence.is_met_by(each) for each in checks)
                findings[key] = Finding(len(checks), failed, evidence.is_partial_in(sheet))
    return findings
