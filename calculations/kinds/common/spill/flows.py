"""Reads the flows of an overflow, and publishes how they divide."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

from calculations.design.fields import Inputs
from calculations.design.flows import Scenario
from calculations.design.works import Works
from calculations.sheet.errors import InputError, refusal, within
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import FINE_FLOW, _

# A millilitre a second: less is a slip of the unit.
LEAST_FLOW = 1e-6

INFLOW, PASSED, SPILLED = _("Inflow"), _("Flow passed on"), _("Spilled flow")
THRESHOLD = _("Flow at which the spill begins")


@dataclass(frozen=True)
class Division:
    scenario: Scenario
    inflow: float
    passed: float
    spilled: float


def flow_of(inputs: Inputs, field: str, works: Works, scenario: Scenario) -> float:
    with within(field):
        flow = works.flow(getattr(inputs, field), scenario)
    if 0 < flow < LEAST_FLOW:
        raise refusal(_("The flow is under 0.001 L/s: check its unit."), field)
    return flow


def greatest_flow(inputs: Inputs, field: str, works: Works, scenarios: list[Scenario]) -> float:
    """For a flow that the structure is set for, whatever the scenario."""
    flow = max(flow_of(inputs, field, works, scenario) for scenario in scenarios)
    if not flow:
        raise refusal(_("It is zero in every scenario."), field)
    return flow


@contextmanager
def naming(scenario: Scenario, field: str) -> Iterator[None]:
    """Names the scenario in a problem, and places it at this field unless it has its own."""
    try:
        yield
    except InputError as error:
        cause = error.problems[0]
        message = _("Scenario “{name}”. {cause}", name=scenario.name, cause=cause.message)
        raise refusal(message, *(cause.path or [field])) from None


def publish_division(sheet: Recorder, division: Division) -> None:
    spills = division.spilled > 0
    sheet.publish("flow", INFLOW, FINE_FLOW(division.inflow))
    sheet.publish("passed_flow", PASSED, FINE_FLOW(division.passed), headline=spills)
    sheet.publish("spilled_flow", SPILLED, FINE_FLOW(division.spilled), headline=spills)


def conclude_dry(sheet: Recorder, divisions: Sequence[Division]) -> None:
    """One sentence for all the scenarios in which nothing spills."""
    dry = [
        _("“{name}” ({flow})", name=each.scenario.name, flow=FINE_FLOW(each.inflow))
        for each in divisions
        if not each.spilled
    ]
    if len(dry) == 1:
        sheet.conclude(_("Nothing spills in the scenario {cases}.", cases=[*dry]))
    elif dry:
        sheet.conclude(_("Nothing spills in the scenarios {cases}.", cases=[*dry]))
    if len(dry) == len(divisions):
        sheet.warn(_("The crest spills in no scenario: add one with the storm flow."))
