"""The cases of load: the project's scenarios, those of LG.007 that it lacks, and the fires."""

from dataclasses import dataclass, field, replace

from calculations.design.flows import Scenario
from calculations.design.works import Works
from calculations.hydraulics import design_flows, distribution
from calculations.hydraulics.epanet.network import UNKNOWN_NODE
from calculations.hydraulics.epanet.writing import Loading, Period
from calculations.kinds.common.field_values import value_of
from calculations.kinds.water_network.inputs import Fire, WaterNetworkInputs
from calculations.kinds.water_network.layout import Layout, allowance_of
from calculations.sheet.errors import refusal, within
from calculations.sheet.recorder import Recorder, Scratch
from calculations.sheet.text import PEOPLE, Message, Text, _, verbatim
from calculations.tables.limits import Regime

# With a colon, which no scenario's code has.
_OF_THE_GUIDELINE: dict[Regime, tuple[str, Message]] = {
    "minimum": ("lg007:low_hour", _("Lowest hour")),
    "mean": ("lg007:mean", _("Mean of the year")),
    "maximum": ("lg007:peak_hour", _("Peak hour")),
}
AS_IN_THE_FILE = "file:start"
_LEAST_DEMAND = 1e-7


@dataclass(frozen=True)
class Case:
    """`demand` is that of all users, fire apart. `scenario` is set for one of the project's."""

    code: str
    name: Text
    regime: Regime
    factor: float
    demand: float
    scenario: str | None = None
    hydrants: dict[str, float] = field(default_factory=dict)
    alongside: Text = ""
    is_one_of_several: bool = False

    def pen(self, sheet: Recorder, subject: Text = "") -> Recorder:
        """A sheet names a scenario only if it has several. Else the subject names the case."""
        if not (self.scenario and self.is_one_of_several):
            subject = verbatim("{a} · {b}", a=subject, b=self.name) if subject else self.name
        return sheet.during(self.scenario).about(subject)


def cases_of(
    inputs: WaterNetworkInputs, layout: Layout, works: Works, sheet: Recorder
) -> list[Case]:
    if inputs.demand in ("population", "flow") and layout.total_demand < _LEAST_DEMAND:
        raise refusal(_("No node has a demand."), "network")
    maker = _CaseMaker(inputs, layout, works, sheet, _population(inputs, layout, works, sheet))
    if inputs.demand == "file":
        cases = [Case(AS_IN_THE_FILE, _("Start of the file"), "mean", 1, layout.total_demand)]
    else:
        cases = [maker.of_scenario(scenario) for scenario in works.scenarios(inputs.scenarios)]
    if inputs.demand == "population" and not inputs.scenarios:
        covered = {case.regime for case in cases}
        cases += [maker.of_guideline(each) for each in _OF_THE_GUIDELINE if each not in covered]
    fires = []
    for index, fire in enumerate(inputs.fires):
        with within("fires", index):
            fires.append(maker.of_fire(fire, index + 1, cases))
    return cases + fires


def loading_of(layout: Layout, cases: list[Case]) -> Loading:
    def levels(case: Case) -> dict[str, float]:
        is_full = case.regime == "minimum" and not case.hydrants
        return {
            code: high if is_full else low for code, (low, high) in layout.source_levels.items()
        }

    periods = [Period(case.factor, case.hydrants, levels(case)) for case in cases]
    return Loading(layout.demands, layout.inflows, periods)


@dataclass(frozen=True)
class _CaseMaker:
    inputs: WaterNetworkInputs
    layout: Layout
    works: Works
    sheet: Recorder
    population: float

    def of_scenario(self, scenario: Scenario) -> Case:
        case = Case(scenario.id, scenario.name, scenario.regime, 1, 0, scenario.id)
        case = replace(case, is_one_of_several=len(self.works.scenarios(self.inputs.scenarios)) > 1)
        pen, total = case.pen(self.sheet), self.layout.total_demand
        if self.inputs.demand == "population":
            return self._by_population(case)
        if self.inputs.flow:
            with within("flow"):
                flow = self.works.flow(self.inputs.flow, scenario)
            factor = pen.solved("C", distribution.network_demand, flow / total, total)
            return replace(case, factor=factor, demand=flow)
        factor = value_of(self.inputs, "factor", self.works, scenario)
        demand = pen.apply(distribution.network_demand, factor, total)
        return replace(case, factor=factor, demand=demand)

    def of_guideline(self, regime: Regime) -> Case:
        return self._by_population(Case(*_OF_THE_GUIDELINE[regime], regime, 1, 0))

    def of_fire(self, fire: Fire, number: int, cases: list[Case]) -> Case:
        for node in fire.nodes:
            if node not in self.layout.network.elevations:
                raise refusal(UNKNOWN_NODE.fill(id=node[:40]), "hydrants")
        if fire.scenario is None or self.inputs.demand == "file":
            base = max(cases, key=lambda case: case.demand)
        else:
            known = next((case for case in cases if case.scenario == fire.scenario), None)
            silent = replace(self, sheet=Scratch())
            base = known or silent.of_scenario(self.works.scenarios([fire.scenario])[0])
        each = value_of(fire, "flow", self.works) / len(fire.nodes)
        return replace(
            base,
            code=f"fire:{number}",
            name=_("Fire {number}", number=number) if self.inputs.fires[1:] else _("Fire"),
            scenario=None,
            hydrants=dict.fromkeys(fire.nodes, each),
            alongside=base.name,
        )

    def _by_population(self, case: Case) -> Case:
        pen, mean = case.pen(self.sheet), self.layout.total_demand
        if case.regime == "mean":
            return replace(case, demand=mean)
        # A construction phase must stand the peak hour too.
        by_population, scaled = (
            (design_flows.low_hour_factor, design_flows.low_hour_demand)
            if case.regime == "minimum"
            else (design_flows.peak_hour_factor, design_flows.peak_hour_demand)
        )
        factor = pen.apply(by_population, self.population)
        return replace(case, factor=factor, demand=pen.apply(scaled, mean, factor))


def _population(inputs: WaterNetworkInputs, layout: Layout, works: Works, sheet: Recorder) -> float:
    if inputs.demand != "population":
        return 0
    if inputs.population is not None:
        population = value_of(inputs, "population", works)
    else:
        allowance = allowance_of(inputs, sheet)
        population = sheet.apply(distribution.equivalent_population, layout.total_demand, allowance)
    sheet.assume(
        _(
            "The coefficients of the hour are LG.007’s for {population}.",
            population=PEOPLE(population),
        )
    )
    return population
