"""Solves the calculations of a project, each once, following their references."""

import math
from collections.abc import Sequence

from calculations.design.conventions import Conventions
from calculations.design.flows import NamedFlow, Scenario
from calculations.design.pipe_runs import PipeRun
from calculations.design.plant_units import PlantUnit
from calculations.design.pumps import Pump
from calculations.design.varying import PerScenario, ResultRef, Varying
from calculations.kinds.registry import KINDS
from calculations.project.links import closure, direct_sources
from calculations.project.model import Calculation, Project
from calculations.sheet.errors import InputError, Problem, refusal, within
from calculations.sheet.recorder import Recorder
from calculations.sheet.records import Sheet
from calculations.sheet.text import FLOW, Text, _
from calculations.sheet.units import UNITS
from calculations.tables.catalogue import CATALOGUE, PipeType

USES_RESULTS = _("It uses results of {names}.")


class Solver:
    """The project as the kinds see it: their `Works`."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self._sheets: dict[str, Sheet] = {}
        self._flows: dict[tuple[str, str], float] = {}

    def sheet(self, code: str) -> Sheet:
        """Problems come with their path inside the calculation."""
        if code not in self._sheets:
            calculation: Calculation = self.project.by_key["calculations", code]
            recorder = Recorder()
            with within("inputs"):
                KINDS[calculation.kind].solve(calculation.inputs, self, recorder)
            self._credit_borrowed_results(calculation, recorder)
            used = {result.scenario for result in recorder.pages.results}
            scenarios = {each.id: each.name for each in self.project.scenarios if each.id in used}
            self._sheets[code] = recorder.finish(
                code, calculation.name, calculation.kind, scenarios
            )
        return self._sheets[code]

    def sheets(self, calculations: Sequence[Calculation]) -> list[Sheet]:
        """All of them, or the problems of all, with their path in the project file."""
        problems: list[Problem] = []
        for calculation in calculations:
            try:
                with within("calculations", self.project.calculations.index(calculation)):
                    self.sheet(calculation.id)
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(problems)
        return [self.sheet(calculation.id) for calculation in calculations]

    @property
    def conventions(self) -> Conventions:
        return self.project.conventions

    def scenarios(self, selection: Sequence[str]) -> list[Scenario]:
        return [each for each in self.project.scenarios if not selection or each.id in selection]

    def named_flow(self, code: str) -> NamedFlow:
        flow: NamedFlow = self.project.by_key["flows", code]
        return flow

    def pipe_run(self, code: str) -> PipeRun:
        run: PipeRun = self.project.by_key["pipe_runs", code]
        return run

    def plant_unit(self, code: str) -> PlantUnit:
        unit: PlantUnit = self.project.by_key["plant_units", code]
        return unit

    def pump(self, code: str) -> Pump:
        pump: Pump = self.project.by_key["pumps", code]
        return pump

    def pipe_type(self, code: str) -> PipeType:
        return CATALOGUE.get(code) or self.project.by_key["own_pipes", code].pipe_type

    def flow(self, code: str, scenario: Scenario) -> float:
        if (code, scenario.id) not in self._flows:
            self._flows[code, scenario.id] = self._add_up(self.named_flow(code), scenario)
        return self._flows[code, scenario.id]

    def value(self, varying: Varying, scenario: Scenario | None, unit: str) -> float:
        if isinstance(varying, ResultRef):
            return self._result(varying, scenario, unit)
        if not isinstance(varying, PerScenario):
            return varying
        assert scenario, "a field that is read in no scenario must not be set by scenario"
        if scenario.id not in varying.scenarios:
            raise refusal(_("It has no value for the scenario “{name}”.", name=scenario.name))
        return self.value(varying.scenarios[scenario.id], scenario, unit)

    def _credit_borrowed_results(self, calculation: Calculation, recorder: Recorder) -> None:
        """A source may be left out of the report, so failures are told however far upstream."""
        direct = direct_sources(self.project, calculation.id)
        names: list[Text] = [
            _("“{name}”", name=source.name)
            for code in sorted(direct)
            if (source := self._sheets.get(code)) and source.passed
        ]
        if names:
            recorder.assume(USES_RESULTS.fill(names=names))
        for collection, code in sorted(closure(self.project, [("calculations", calculation.id)])):
            source = self._sheets.get(code) if collection == "calculations" else None
            if source and not source.passed:
                message = _("It uses results of the calculation “{name}”, in which a check fails.")
                recorder.warn(message.fill(name=source.name))

    def _add_up(self, named: NamedFlow, scenario: Scenario) -> float:
        parts = [term.factor * self.flow(term.flow, scenario) for term in named.terms]
        try:
            if named.value is not None:
                parts.append(self.value(named.value, scenario, "m³/s"))
            total = math.fsum(parts)
            if abs(total) <= 1e-12 * max(map(abs, parts)):
                return 0.0
            if total < 0:
                message = _("In the scenario “{name}” it is negative: {flow}.")
                raise refusal(message.fill(name=scenario.name, flow=FLOW(total)))
        except InputError as error:
            cause = error.problems[0].message
            raise refusal(_("Flow “{flow}”: {cause}", flow=named.heading, cause=cause)) from None
        return total

    def _result(self, wanted: ResultRef, scenario: Scenario | None, unit: str) -> float:
        names = {"calculation": wanted.calculation, "result": wanted.result}
        try:
            sheet = self.sheet(wanted.calculation)
            amount = sheet.result(wanted.result, scenario.id if scenario else None).amount
        except InputError:
            message = _("It comes from the calculation “{calculation}”, which has an error.")
            raise refusal(message.fill(**names)) from None
        except KeyError:
            if scenario is None:
                message = _(
                    "The calculation “{calculation}” has no result “{result}” that holds in all "
                    "scenarios."
                )
                raise refusal(message.fill(**names)) from None
            message = _(
                "The calculation “{calculation}” has no result “{result}” in the scenario "
                "“{name}”: it leaves that scenario out, or no longer has that part."
            )
            raise refusal(message.fill(name=scenario.name, **names)) from None
        if UNITS[amount.unit].base != unit:
            message = _("The result “{result}” is in {given}, but a value in {unit} is needed.")
            raise refusal(message.fill(given=amount.unit, unit=unit, **names))
        return amount.value


def solve(project: Project) -> list[Sheet]:
    return Solver(project).sheets(project.calculations)


def is_quick(project: Project, calculation: str) -> bool:
    """Whether it can be solved while someone waits, with all whose results it borrows."""
    needed = closure(project, [("calculations", calculation)])
    parts = (project.by_key[key] for key in needed if key[0] == "calculations")
    return all(
        KINDS[each.kind].is_quick and not KINDS[each.kind].is_large(each.inputs) for each in parts
    )
