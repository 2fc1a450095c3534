"""What a user enters for a reach."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from calculations.design.fields import LEVEL, SELDOM, Inputs, Label, Quantity
from calculations.kinds.gravity_pipe.inputs import (
    FreeStrickler,
    Material,
    WallCondition,
    require_wall,
)
from calculations.kinds.gravity_pipe.shapes import (
    CataloguePipe,
    CircularShape,
    EggShape,
    RectangularShape,
    TrapezoidalShape,
)
from calculations.sheet.errors import refusal
from calculations.sheet.sources import DESIGNER, UNVERIFIED, Source
from calculations.sheet.text import _
from calculations.tables.free_surface import SYSTEMS

SEWER = SYSTEMS["foul"]
DEFAULT_FREEBOARD = 0.30
LeastFreeboard = Annotated[
    float,
    Quantity("cm", 0, 5),
    Label(_("Least freeboard"), _("The default of 30 cm is unverified: LG.007 gives none.")),
]


def freeboard_source(least: float) -> Source:
    return UNVERIFIED if least == DEFAULT_FREEBOARD else DESIGNER


class Reach(Inputs):
    section: Annotated[
        RectangularShape | TrapezoidalShape | CataloguePipe | CircularShape | EggShape,
        Field(discriminator="type"),
        Label(_("Cross-section")),
    ]
    length: Annotated[float, Quantity("m", 0.1, 100_000), Label(_("Length"))]
    start_invert: Annotated[float, LEVEL, Label(_("Invert at the inlet"))]
    end_invert: Annotated[float, LEVEL, Label(_("Invert at the outlet"))]
    material: Material = None
    condition: WallCondition = "worst"
    strickler_coefficient: FreeStrickler = None
    inlet_loss: Annotated[
        float | None,
        Quantity("", 0, 100),
        Label(_("Loss at the inlet ζ"), _("Blank: 0.5 from still water, 0 from a stream.")),
        SELDOM,
    ] = None
    highest_filling: Annotated[
        float,
        Quantity("%", 0.1, 1),
        Label(_("Highest filling of a pipe"), _("With 100%, the pipe may surcharge.")),
        SELDOM,
    ] = SEWER.filling

    @model_validator(mode="after")
    def _is_a_channel(self) -> Self:
        require_wall(self)
        if abs(self.start_invert - self.end_invert) > self.length / 2:
            message = _("The slope would exceed 50%: check the two inverts and the length.")
            raise refusal(message, "end_invert")
        return self
