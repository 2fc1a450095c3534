"""“Size it for me”: the smallest pipe of a series that passes, and why the smaller ones fail."""

from collections.abc import Callable
from functools import reduce
from typing import Annotated, Self

from pydantic import Field, model_validator

from calculations.design.fields import Choice, Inputs, Label, Only, Ref
from calculations.design.works import Works
from calculations.sheet.errors import InputError, refusal
from calculations.sheet.recorder import Recorder
from calculations.sheet.records import Column, Row, Table
from calculations.sheet.text import Message, Text, _, as_given, verbatim
from calculations.tables.catalogue import SERIES, PipeType

# The table lists this many of the sizes below the chosen one: smaller ones only fail worse.
_SMALLER_SHOWN = 3


class PipeRange(Inputs):
    noun = _("Pipes to choose from")

    series: Annotated[
        str,
        Choice({key: each.name for key, each in SERIES.items()} | {"own": _("Own pipes")}),
        Label(_("Series to choose from")),
    ]
    own_pipes: Annotated[
        list[Annotated[str, Ref("own_pipes")]],
        Field(max_length=200),
        Only("series", ["own"]),
        Label(_("Own pipes"), _("Tick those to choose from.")),
    ] = []

    def pipes(self, works: Works) -> list[PipeType]:
        own = self.series == "own"
        pipes = (
            [works.pipe_type(code) for code in self.own_pipes] if own else SERIES[self.series].pipes
        )
        return sorted(pipes, key=lambda pipe: pipe.bore)

    @model_validator(mode="after")
    def _has_pipes(self) -> Self:
        if self.series == "own" and not self.own_pipes:
            raise refusal(_("Tick at least one own pipe."), "series")
        return self


def smallest_passing(
    pipes: list[PipeType], verify: Callable[[Recorder, PipeType], object]
) -> tuple[PipeType | None, Table]:
    """`verify` records a pipe's checks on a sheet that is then thrown away."""
    rows: list[Row] = []
    chosen = None
    for pipe in pipes:
        reasons = _failures(pipe, verify)
        verdict = reduce(_joined, reasons) if reasons else _("None: it is the one chosen")
        cells = [pipe.name, as_given(pipe.bore, "mm"), verdict]
        rows.append(Row(cells=[*cells], style="plain" if reasons else "strong"))
        if not reasons:
            chosen, rows = pipe, rows[-_SMALLER_SHOWN - 1 :]
            break
    columns = [
        Column(title=_("Pipe"), numeric=False),
        Column(title=_("Bore"), unit="mm"),
        Column(title=_("Checks that it fails"), numeric=False),
    ]
    return chosen, Table(title=_("Choice of the pipe"), columns=columns, rows=rows)


def _joined(first: Text, second: Text) -> Text:
    """With a semicolon, as Italian figures have commas of their own."""
    return verbatim("{first}; {second}", first=first, second=second)


def _failures(pipe: PipeType, verify: Callable[[Recorder, PipeType], object]) -> list[Text]:
    """The worst case of each check that fails."""
    trial = Recorder()
    try:
        verify(trial, pipe)
    except InputError as error:
        return [error.problems[0].message]
    worst: dict[str, Message] = {}
    for check in sorted(trial.pages.checks, key=lambda check: -check.margin):
        if not check.passed:
            worst[check.title.id] = verbatim(
                "{title} ({value} {sign} {limit})",
                title=check.title,
                value=check.amount,
                sign="<" if check.bound == "minimum" else ">",
                limit=check.limit,
            )
    return list(worst.values())
