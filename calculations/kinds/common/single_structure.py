"""What a single weir, opening and screen share: the known quantity, the results and the curves."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Annotated

from calculations.design.fields import (
    LEVEL,
    NEEDED,
    SELDOM,
    Choice,
    Inputs,
    Label,
    Only,
    Quantity,
    Ref,
)
from calculations.design.flows import Scenario
from calculations.design.varying import Varies, Varying
from calculations.design.works import Works
from calculations.kinds.common.field_values import value_of
from calculations.sheet.errors import refusal, within
from calculations.sheet.figures import Axis, Chart, Series
from calculations.sheet.layouts import Line, Value, level_row, outcome, parameter_table
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import DESIGNER
from calculations.sheet.text import (
    FINE_FLOW,
    HEAD,
    HOURLY_FLOW,
    METRES,
    Digits,
    Message,
    _,
    above_datum,
    verbatim,
)

Tailwater = Annotated[
    Varying | None, Varies(LEVEL), Label(_("Tailwater level"), _("Blank for a free outflow."))
]
HighestLevel = Annotated[
    float | None,
    LEVEL,
    Label(_("Highest level allowed upstream"), _("Blank for no check.")),
    SELDOM,
]
# The range of a rating curve whose structure passes no flow.
_IDLE_RISE = 0.1


class StructureInputs(Inputs):
    given: Annotated[
        str,
        Choice(
            {
                "flow": _("The head, from the flow"),
                "head": _("The flow, from the head"),
                "level": _("The flow, from the level upstream"),
            }
        ),
        Label(_("What to find")),
    ] = "flow"
    flow: Annotated[str | None, Ref("flows"), Only("given", ["flow"]), Label(_("Flow")), NEEDED] = (
        None
    )
    head: Annotated[
        Varying | None,
        Varies(Quantity("m", 0, 50, others=("cm",))),
        Only("given", ["head"]),
        Label(_("Head h")),
        NEEDED,
    ] = None
    level: Annotated[
        Varying | None, Varies(LEVEL), Only("given", ["level"]), Label(_("Level upstream")), NEEDED
    ] = None

    def known(self, works: Works, scenario: Scenario) -> float:
        """The flow, the head or the level: whichever is given."""
        if self.given != "flow":
            return value_of(self, self.given, works, scenario)
        assert self.flow
        with within("flow"):
            return works.flow(self.flow, scenario)


@dataclass(frozen=True)
class WorkingPoint:
    """`details` are further lines of the table: the same labels in every scenario."""

    scenario: Scenario
    flow: float
    head: float
    level: float
    tailwater: float | None
    details: Sequence[tuple[Message, Value]]


def refuse_backflow(level: float, tailwater: float) -> None:
    if level < tailwater:
        message = _(
            "The level upstream, {level}, is below the tailwater, {tailwater}: the flow would "
            "run backwards."
        )
        raise refusal(message.fill(level=HEAD(level), tailwater=HEAD(tailwater)))


def publish(sheet: Recorder, point: WorkingPoint, head: Message, highest: float | None) -> None:
    sheet.publish("flow", _("Flow"), FINE_FLOW(point.flow), headline=True)
    sheet.publish("head", head, HEAD(point.head), headline=True)
    sheet.publish("upstream_level", _("Level upstream"), METRES(point.level), headline=True)
    if highest is not None:
        sheet.check(_("Level upstream"), METRES(point.level), "maximum", highest, DESIGNER)


def conclude(sheet: Recorder, sentence: Message, point: WorkingPoint, works: Works) -> None:
    """The sentence may name `scenario`, `flow`, `head` and `level`."""
    level = above_datum(point.level, works.conventions.level_unit)
    flow, head = FINE_FLOW(point.flow), HEAD(point.head)
    sheet.conclude(sentence.fill(scenario=point.scenario.name, flow=flow, head=head, level=level))


def tabulate(
    sheet: Recorder,
    works: Works,
    section: Message,
    sizes: Sequence[tuple[Message, Value]],
    datum: tuple[Message, float],
    head: Message,
    points: Sequence[WorkingPoint],
) -> None:
    """`datum` is the level that fixes the structure: its crest, sill or floor."""
    unit = works.conventions.level_unit
    lines: list[Line] = [(label, *[value] * len(points)) for label, value in sizes]
    lines.append(level_row(datum[0], unit, *[datum[1]] * len(points)))
    if points[0].tailwater is not None:
        lines.append(level_row(_("Tailwater level"), unit, *(point.tailwater for point in points)))
    for across in zip(*(point.details for point in points), strict=True):
        if any(value is not None for _label, value in across):
            lines.append((across[0][0], *(value for _label, value in across)))
    lines += [
        (_("Flow"), *(HOURLY_FLOW(point.flow) for point in points)),
        outcome(_("Flow"), *(FINE_FLOW(point.flow) for point in points)),
        outcome(head, *(HEAD(point.head) for point in points)),
        level_row(_("Level upstream"), unit, *(point.level for point in points), strong=True),
    ]
    names = [point.scenario.name for point in points] if len(points) > 1 else []
    sheet.tabulate(parameter_table(section, lines, names))


@dataclass(frozen=True)
class Rating:
    """The flow for a head, from the `lowest` head up."""

    name: Message
    lowest: float
    flow_under: Callable[[float], float]


def rating_chart(
    head: Message,
    points: Sequence[WorkingPoint],
    ratings: Callable[[WorkingPoint], list[Rating]],
    backwater: Callable[[WorkingPoint], object],
) -> Chart:
    """Points with the same `backwater` share their curves. Those after the first are dashed."""
    groups: dict[object, list[WorkingPoint]] = {}
    for point in points:
        groups.setdefault(backwater(point), []).append(point)
    digits = Digits("cm", 1) if max(point.head for point in points) < 1 else METRES
    series = []
    for family, group in enumerate(groups.values()):
        highest = max(point.head for point in group)
        marks = [(FINE_FLOW(point.flow), digits(point.head)) for point in group]
        for position, rating in enumerate(ratings(group[0])):
            rise = 1.25 * (highest - rating.lowest) if highest > rating.lowest else _IDLE_RISE
            # Closer at the foot, where the curve bends most.
            heads = [rating.lowest + rise * (step / 30) ** 2 for step in range(31)]
            name = rating.name
            if len(groups) > 1:
                cases = [point.scenario.name for point in group]
                name = verbatim("{name} – {cases}", name=name, cases=[*cases])
            series.append(
                Series(
                    name=name,
                    points=[(rating.flow_under(each), each) for each in heads],
                    marked=[] if position else marks,
                    style="dashed" if position else "line",
                    family=family,
                )
            )
    return Chart(
        title=_("Head against flow"),
        x=Axis(title=_("Flow"), unit="L/s"),
        y=Axis(title=head, unit=digits.unit),
        series=series,
    )
