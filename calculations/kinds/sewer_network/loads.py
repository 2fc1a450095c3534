"""What drains to a point of the network, and the flows that it gives there."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from operator import attrgetter

from calculations.design.works import Works
from calculations.hydraulics import design_flows, runoff
from calculations.hydraulics.balance import flow_balance
from calculations.hydraulics.rainfall import RainCurve
from calculations.hydraulics.runoff import Storm
from calculations.hydraulics.sewers import served_population
from calculations.kinds.common.field_values import source_of, value_of
from calculations.kinds.sewer_network.inputs import SewerNetworkInputs
from calculations.kinds.sewer_network.rows import Reach
from calculations.kinds.storm_flow.rain import ENTRY_LABEL, read_curve
from calculations.sheet.errors import refusal, within
from calculations.sheet.formula import Formula
from calculations.sheet.recorder import Recorder, Scratch
from calculations.sheet.sources import DESIGNER, LG007, UNVERIFIED
from calculations.sheet.text import COEFFICIENT, _, as_given

SCRATCH = Scratch()


@dataclass(frozen=True)
class Served:
    """What adds up downstream. `dry_inflow` is the part of `inflow` that runs in dry weather."""

    population: float = 0
    area: float = 0
    effective_area: float = 0
    inflow: float = 0
    dry_inflow: float = 0


@dataclass(frozen=True)
class Load:
    """The flows at a point. `storm` may be that of a part of the catchment, if it gives more.

    The foul flows include the point inflows of dry weather.
    """

    served: Served
    mean: float
    peak: float
    design: float
    time: float | None
    storm: Storm | None

    @property
    def storm_flow(self) -> float:
        return self.storm.flow if self.storm else 0


class Catchment:
    """The rules of one network for its flows."""

    def __init__(self, inputs: SewerNetworkInputs, works: Works, sheet: Recorder) -> None:
        self.inputs = inputs
        self.curve: RainCurve | None = None
        self._inflows = _point_inflows(inputs, works)
        if inputs.has_foul_flow:
            self._read_foul_rules(works, sheet)
        if inputs.rain:
            self.curve = read_curve(inputs.rain, works, sheet)
            entry = as_given(inputs.entry_time, "min")
            source = source_of(inputs, "entry_time", UNVERIFIED)
            self._entry = sheet.look_up(
                runoff.CONCENTRATION, ENTRY_LABEL.text, "t_a", entry, source
            )

    def load_of(self, sheet: Recorder, reach: Reach, above: Sequence[Load], speed: float) -> Load:
        """At the end of a reach, in which the water travels at `speed`."""
        own = self._own(sheet, reach)
        served = _added(sheet, [own, *(each.served for each in above)])
        if not served.area:
            return self._load(sheet, served, None, [])

        def travelled(pen: Recorder, start: float) -> float:
            return pen.apply(runoff.sewer_concentration, start, reach.length, speed)

        def alone(pen: Recorder) -> Storm:
            return self._storm(pen, travelled(pen, self._entry), own)

        # No time upstream is shorter than the time of entry.
        time = travelled(sheet, _longest_time(above) or self._entry)
        storms = [self._storm(sheet, time, served), *(each.storm for each in above if each.storm)]
        if 0 < own.area < served.area and alone(SCRATCH).flow > max(one.flow for one in storms):
            storms.append(alone(sheet.on(_("its own catchment alone"))))
        return self._load(sheet, served, time, storms)

    def joined(self, sheet: Recorder, loads: Sequence[Load]) -> Load:
        """Where several reaches end in the outlet."""
        served, time = _added(sheet, [each.served for each in loads]), _longest_time(loads)
        storms = [each.storm for each in loads if each.storm]
        whole = [self._storm(sheet, time, served)] if time else []
        return self._load(sheet, served, time, whole + storms)

    def _read_foul_rules(self, works: Works, sheet: Recorder) -> None:
        inputs, method = self.inputs, design_flows.FOUL
        self._allowance, self._return_share = (
            sheet.look_up(
                method, label, symbol, amount, source_of(inputs, name, LG007.section("5.2"))
            )
            for name, label, symbol, amount in (
                ("allowance", _("Water allowance"), "d", as_given(inputs.allowance, "L/(ab·d)")),
                ("return_share", _("Return coefficient"), "c", as_given(inputs.return_share)),
            )
        )
        if inputs.peak_method == "given":
            given = as_given(value_of(inputs, "peak_factor", works))
            self.given_factor = sheet.look_up(method, _("Peak factor"), "C_pn", given, DESIGNER)

    def _own(self, sheet: Recorder, reach: Reach) -> Served:
        own = self._inflows.get(reach.upstream, _NOTHING)
        population = reach.population if reach.population and self.inputs.has_foul_flow else 0
        area = reach.area if reach.area and self.inputs.has_storm_flow else 0
        coefficient = reach.runoff or self.inputs.runoff
        effective = (
            sheet.apply(runoff.runoff_area, coefficient, area) if area and coefficient else 0
        )
        return Served(population, area, effective, own.inflow, own.dry_inflow)

    def _storm(self, sheet: Recorder, time: float, served: Served) -> Storm:
        assert self.curve
        return runoff.critical_storm(sheet, self.curve, time, served.area, served.effective_area)

    def _load(
        self, sheet: Recorder, served: Served, time: float | None, storms: list[Storm]
    ) -> Load:
        mean = peak = 0.0
        if population := served.population:
            rates = self._allowance, self._return_share
            mean = sheet.apply(design_flows.mean_foul_flow, population, *rates)
            factor = self._peak_factor(sheet, population)
            peak = sheet.apply(design_flows.peak_foul_flow, mean, factor)
        storm = max(storms, key=attrgetter("flow"), default=None)
        design = _sum(sheet, flow_balance, [storm.flow if storm else 0, peak, served.inflow])
        mean = _sum(sheet, flow_balance, [mean, served.dry_inflow])
        # All that enters a separate sewer is foul.
        is_separate = self.inputs.system == "foul"
        peak = design if is_separate else _sum(sheet, flow_balance, [peak, served.dry_inflow])
        return Load(served, mean, peak, design, time, storm)

    def _peak_factor(self, sheet: Recorder, population: float) -> float:
        if self.inputs.peak_method == "given":
            return self.given_factor
        if self.inputs.peak_method == "wpcf":
            factor = sheet.apply(design_flows.wpcf_peak_factor, population)
        else:
            factor = sheet.apply(design_flows.empirical_peak_factor, population, self._allowance)
        if factor < 1:
            message = _("The population upstream gives a peak factor of {factor}: assign one.")
            raise refusal(message.fill(factor=COEFFICIENT(factor)))
        return factor


_NOTHING = Served()


def _point_inflows(inputs: SewerNetworkInputs, works: Works) -> dict[str, Served]:
    found: dict[str, Served] = {}
    for index, each in enumerate(inputs.inflows):
        with within("inflows", index):
            flow, dry = value_of(each, "flow", works), value_of(each, "dry_flow", works)
            if dry > flow:
                raise refusal(_("It exceeds the greatest flow."), "dry_flow")
            if dry and not inputs.has_foul_flow:
                raise refusal(_("It does not apply to this type of system."), "dry_flow")
        earlier = found.get(each.manhole, _NOTHING)
        found[each.manhole] = replace(
            earlier, inflow=earlier.inflow + flow, dry_inflow=earlier.dry_inflow + dry
        )
    return found


def _longest_time(loads: Sequence[Load]) -> float | None:
    return max((each.time for each in loads if each.time), default=None)


def _added(sheet: Recorder, parts: list[Served]) -> Served:
    return Served(
        _sum(sheet, served_population, [each.population for each in parts]),
        _sum(sheet, runoff.total_catchment, [each.area for each in parts]),
        _sum(sheet, runoff.total_runoff_area, [each.effective_area for each in parts]),
        _sum(sheet, flow_balance, [each.inflow for each in parts]),
        _sum(sheet, flow_balance, [each.dry_inflow for each in parts]),
    )


def _sum(sheet: Recorder, formula: Formula[...], terms: list[float]) -> float:
    """A step of its own only where there is something to add."""
    given = [term for term in terms if term]
    return sheet.apply(formula, given) if len(given) > 1 else given[0] if given else 0
