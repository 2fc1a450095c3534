"""The diameter of a main: chosen on request, or suggested when a check fails."""

import math
from dataclasses import dataclass, replace

from calculations.design.conventions import Conventions
from calculations.hydraulics import mains
from calculations.hydraulics.pipes import BORES
from calculations.hydraulics.water import Water
from calculations.kinds.common.sizing import smallest_passing
from calculations.kinds.pressure_main.checks import Verified, verify
from calculations.kinds.pressure_main.inputs import PressureMainInputs
from calculations.kinds.pressure_main.line import Case, solve_line
from calculations.sheet.errors import InputError, refusal
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import Text, _, as_given
from calculations.tables.catalogue import SERIES, PipeType


@dataclass(frozen=True)
class Study:
    """A main in all its scenarios, which can be verified as it is or in another pipe."""

    inputs: PressureMainInputs
    cases: list[Case]
    conventions: Conventions
    water: Water

    def verify(self, sheet: Recorder) -> list[Verified]:
        found = []
        for case in self.cases:
            pen = sheet.during(case.scenario.id)
            line = solve_line(pen, self.inputs, case, self.water)
            found.append(verify(pen, self.inputs, line, self.conventions))
        return found

    def made_of(self, pipe: PipeType) -> "Study":
        codes = self.inputs.runs_to_size
        cases = [
            replace(case, runs=[run.made_of(pipe) if run.id in codes else run for run in case.runs])
            for case in self.cases
        ]
        return replace(self, cases=cases)

    def try_pipe(self, sheet: Recorder, pipe: PipeType) -> None:
        self.made_of(pipe).verify(sheet)

    @property
    def sized_codes(self) -> list[Text]:
        used = {run.id for case in self.cases for run in case.runs}
        return [code for code in dict.fromkeys(self.inputs.runs_to_size) if code in used]


def choose(sheet: Recorder, study: Study, pipes: list[PipeType]) -> Study:
    """The main in the smallest pipe that passes or, to show what fails, in the nearest miss."""
    if not study.sized_codes:
        raise refusal(_("None of the runs to size is used in these scenarios."), "sized_runs")
    chosen, table = smallest_passing(pipes, study.try_pipe)
    sheet.explain(mains.SIZING)
    sheet.tabulate(table)
    sheet.assume(
        _(
            "In {runs}, the pipe tried takes the place of the one entered. Roughness and fittings "
            "stay as entered, but for the changes of bore within a run.",
            runs=study.sized_codes,
        )
    )
    if chosen is None:
        nearest = _nearest_miss(study, pipes)
        message = _(
            "No pipe of the series passes all the checks. The figures that follow are those of "
            "{pipe}, which comes nearest."
        )
        sheet.conclude(message.fill(pipe=nearest.name))
        return study.made_of(nearest)
    bore = sheet.look_up(BORES, chosen.name, "D", as_given(chosen.bore, "mm"), chosen.source)
    sheet.publish("bore", _("Bore of the chosen pipe"), as_given(bore, "mm"), headline=True)
    message = _("The smallest pipe of the series that passes is {pipe}, with a bore of {bore}.")
    sheet.conclude(message.fill(pipe=chosen.name, bore=as_given(bore, "mm")))
    return study.made_of(chosen)


def suggest(sheet: Recorder, study: Study) -> None:
    """Says what size would do, where the main is all of one series of the catalogue."""
    runs = (run for case in study.cases for run in case.runs if run.id in study.sized_codes)
    used = {segment.pipe for run in runs for segment in run.segments if segment.length}
    for series in SERIES.values():
        if used and used <= {pipe.code for pipe in series.pipes}:
            pipe, _table = smallest_passing(series.pipes, study.try_pipe)
            message = (
                _("With {runs} in {pipe}, these checks would pass.", pipe=pipe.name)
                if pipe
                else _("No size of {series} for {runs} passes these checks.", series=series.name)
            )
            sheet.conclude(message.fill(runs=study.sized_codes))


def _nearest_miss(study: Study, pipes: list[PipeType]) -> PipeType:
    causes = []

    def shortfall(pipe: PipeType) -> float:
        """The sum of the failed checks' misses, each relative to its limit."""
        trial = Recorder()
        try:
            study.try_pipe(trial, pipe)
        except InputError as error:
            causes.append(error.problems[0].message)
            return math.inf
        failed = (check for check in trial.pages.checks if not check.passed)
        return sum(-check.margin / max(abs(check.limit.value), 1) for check in failed)

    nearest = min(pipes, key=shortfall)
    if len(causes) == len(pipes):
        raise refusal(_("No pipe of the series fits. {cause}", cause=causes[-1]), "pipes")
    return nearest
