"""A line of the plant, as a chain of steps from upstream to downstream."""

import math
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from calculations.design.fields import (
    LEVEL,
    Choice,
    Inputs,
    Item,
    Label,
    Only,
    Quantity,
    Ref,
    Whole,
)
from calculations.design.flows import ScenarioSelection
from calculations.design.schema import references
from calculations.design.varying import Varies, Varying
from calculations.kinds.common.reach.inputs import DEFAULT_FREEBOARD, LeastFreeboard, Reach
from calculations.sheet.errors import refusal
from calculations.sheet.figures import Sketch
from calculations.sheet.text import _, as_given

LINES = {
    "sewage": _("Sewage line"),
    "storm_water": _("Storm-water line"),
    "sludge": _("Sludge line"),
}
DEFAULT_FREE_FALL = 0.10
# Lets three shares of 33.3% stand for thirds.
_SHARES_TOLERANCE = 0.002

_Lanes = Annotated[Varying, Varies(Whole(1, 100)), Label(_("Equal lanes"))]


class UnitStep(Inputs):
    noun = _("Plant unit")

    type: Literal["unit"] = "unit"
    plant_unit: Annotated[str, Ref("plant_units"), Label(_("Plant unit"))]
    lanes: _Lanes = 1


class PipeStep(Inputs):
    noun = _("Pipe run")

    type: Literal["pipe"] = "pipe"
    pipe_run: Annotated[str, Ref("pipe_runs"), Label(_("Pipe run"))]
    lanes: _Lanes = 1


class Branch(Inputs):
    noun = _("Line")

    pipe_run: Annotated[str, Ref("pipe_runs"), Label(_("Pipe run"))]
    share: Annotated[
        float | None,
        Quantity("%", 0, 1),
        Label(_("Imposed share"), _("Leave all blank to solve for equal loss.")),
    ] = None


class ParallelStep(Inputs):
    noun = _("Parallel lines")

    type: Literal["parallel"] = "parallel"
    lanes: _Lanes = 1
    lines: Annotated[list[Branch], Field(min_length=2, max_length=8), Label(_("Lines"))]

    @property
    def imposed_shares(self) -> list[float] | None:
        shares = [line.share for line in self.lines if line.share is not None]
        return [share / sum(shares) for share in shares] or None

    @model_validator(mode="after")
    def _shares_are_complete(self) -> Self:
        shares = [line.share for line in self.lines]
        if any(share is not None for share in shares):
            if None in shares:
                blank = ("lines", shares.index(None), "share")
                raise refusal(_("Give a share for every line, or for none."), *blank)
            total = sum(share or 0 for share in shares)
            if not math.isclose(total, 1, abs_tol=_SHARES_TOLERANCE):
                message = _(
                    "The shares add up to {total}, not to 100%.", total=as_given(total, "%")
                )
                raise refusal(message, "lines")
        return self


class ChannelStep(Reach, Item):
    noun = _("Channel or part-full pipe")

    type: Literal["channel"] = "channel"
    method: Annotated[
        str,
        Choice({"backwater": _("Backwater curve"), "uniform": _("Uniform flow")}),
        Label(_("Water surface"), _("Uniform flow gives way to the curve if it is backed up.")),
    ] = "backwater"
    lanes: _Lanes = 1

    @model_validator(mode="after")
    def _can_be_uniform(self) -> Self:
        if self.method == "uniform" and self.end_invert >= self.start_invert:
            raise refusal(_("Uniform flow needs a bed that falls."), "method")
        return self


class JoiningFlow(Inputs):
    noun = _("Flow that joins")

    type: Literal["join"] = "join"
    flow: Annotated[str, Ref("flows"), Label(_("Flow that joins"))]


class LeavingFlow(Inputs):
    noun = _("Flow that leaves")

    type: Literal["leave"] = "leave"
    flow: Annotated[str, Ref("flows"), Label(_("Flow that leaves"))]


Element = UnitStep | PipeStep | ParallelStep | ChannelStep


class PlantProfileInputs(Inputs):
    noun = _("Plant profile")
    sketch = Sketch(
        water="M12 34H76Q88 36 90 62H112V92H164V72H222Q234 74 236 100H288V120H222V112H164V102H112"
        "V112H12Z",
        structure="M12 18V112H112V102H164V112H222V120H288M76 112V44M112 44V92H164V56M222 112V80",
        dimensions="M12 18H48M40 18V34M80 44H104M100 44V62M112 62L164 72",
        labels=[
            (68, 26, _("freeboard")),
            (132, 40, _("free fall")),
            (262, 94, _("receiver")),
        ],
    )

    line: Annotated[str, Choice(LINES), Label(_("Line"))] = "sewage"
    solids: Annotated[
        float | None,
        Quantity("%", 0, 0.3),
        Only("line", ["sludge"]),
        Label(_("Solids content"), _("Up to 3%, sludge flows like water.")),
    ] = None
    flow: Annotated[str, Ref("flows"), Label(_("Flow entering the line"))]
    chain: Annotated[
        list[Annotated[Element | JoiningFlow | LeavingFlow, Field(discriminator="type")]],
        Field(min_length=1, max_length=300),
        Label(
            _("Path of the water"),
            _("From upstream to downstream. Equal lanes share the flow equally."),
        ),
    ]
    receiving_level: Annotated[
        Varying | None,
        Varies(LEVEL),
        Label(_("Level of the receiving water"), _("Blank if the line ends in a free fall.")),
    ] = None
    arrival_level: Annotated[
        Varying | None,
        Varies(LEVEL),
        Label(
            _("Level of the arriving water"),
            _("Optional: with it, the lift needed at the head of the line is given."),
        ),
    ] = None
    least_free_fall: Annotated[
        float,
        Quantity("cm", 0, 5),
        Label(_("Least free fall"), _("Below each weir. The Dego report advises 5 to 10 cm.")),
    ] = DEFAULT_FREE_FALL
    least_freeboard: LeastFreeboard = DEFAULT_FREEBOARD
    scenarios: ScenarioSelection = []

    @model_validator(mode="after")
    def _each_element_appears_once(self) -> Self:
        if not any(isinstance(step, Element) for step in self.chain):
            raise refusal(_("Add at least one plant unit or pipe run."), "chain")
        seen = set()
        for mention in references(self):
            if mention.collection in ("plant_units", "pipe_runs"):
                if (mention.collection, mention.code) in seen:
                    message = _(
                        "“{code}” is already on this path. For identical copies side by side, "
                        "raise the number of lanes.",
                        code=mention.code,
                    )
                    raise refusal(message, *mention.path)
                seen.add((mention.collection, mention.code))
        codes = {code for _collection, code in seen}
        for position, step in enumerate(self.chain):
            if isinstance(step, ChannelStep):
                if step.id in codes:
                    message = _("The code “{code}” is already in use.", code=step.id)
                    raise refusal(message, "chain", position, "id")
                codes.add(step.id)
        return self
