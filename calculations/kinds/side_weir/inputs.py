"""What a user enters for a side weir."""

from typing import Annotated, Self

from pydantic import Field, model_validator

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
    Whole,
)
from calculations.design.flows import ScenarioSelection
from calculations.design.varying import Varies, Varying
from calculations.kinds.common.spill.inputs import CREST_COEFFICIENT, CREST_LENGTH, CrestHeight
from calculations.kinds.common.spill.outfall import Bed, Outfall
from calculations.kinds.common.spill.outlet import Outlet
from calculations.kinds.gravity_pipe.shapes import CataloguePipe, CircularShape, RectangularShape
from calculations.sheet.errors import refusal
from calculations.sheet.figures import Sketch
from calculations.sheet.text import _
from calculations.tables.free_surface import SYSTEMS

DEFAULT_HIGHEST_FROUDE = 0.8
CONTROLS = {
    "depth": _("A known depth"),
    "uniform": _("Uniform flow"),
    "opening": _("An opening or gate"),
}
_AT_THE_PEAK = _("Its value in the scenario of the greatest inflow.")


class SideWeirInputs(Inputs):
    noun = _("Side weir")
    sketch = Sketch(
        water="M12 46Q60 48 84 52Q150 36 216 34H288V112H12Z",
        structure="M12 112H288M84 112V72H216V112",
        dimensions="M12 26H288M84 84H216M74 51V112M226 34V112M196 72V112",
        labels=[
            (150, 20, "E"),
            (140, 97, "L"),
            (204, 102, "c"),
            (63, 98, "y1"),
            (237, 98, "y2"),
            (38, 70, "Qms →"),
            (262, 62, "Qvs →"),
            (150, 63, "Qsf ↑"),
        ],
    )

    flow: Annotated[str, Ref("flows"), Label(_("Inflow"))]
    section: Annotated[
        RectangularShape | CircularShape | CataloguePipe,
        Field(discriminator="type"),
        Label(_("Cross-section")),
    ]
    invert: Annotated[float, LEVEL, Label(_("Invert of the channel"))]
    crest_height: CrestHeight
    sides: Annotated[int, Whole(1, 2), Label(_("Number of side crests"))] = 1
    coefficient: Annotated[
        float | None,
        CREST_COEFFICIENT,
        Label(_("Discharge coefficient μ"), _("Blank: Dego’s formula, from the Froude number.")),
        SELDOM,
    ] = None
    given: Annotated[
        str,
        Choice(
            {
                "passed_flow": _("The length, from the flow passed on"),
                "spilled_flow": _("The length, from the spilled flow"),
                "length": _("The flows, from the length"),
            }
        ),
        Label(_("What to find")),
    ] = "passed_flow"
    passed_flow: Annotated[
        str | None,
        Ref("flows"),
        Only("given", ["passed_flow"]),
        Label(_("Flow passed on"), _AT_THE_PEAK),
        NEEDED,
    ] = None
    spilled_flow: Annotated[
        str | None,
        Ref("flows"),
        Only("given", ["spilled_flow"]),
        Label(_("Spilled flow"), _AT_THE_PEAK),
        NEEDED,
    ] = None
    length: Annotated[
        float | None,
        CREST_LENGTH,
        Only("given", ["length"]),
        Label(_("Length of each side crest")),
        NEEDED,
    ] = None
    highest_filling: Annotated[
        float,
        Quantity("%", 0.1, 1),
        Label(_("Highest filling"), _("LG.007 allows 75% in sewers.")),
        SELDOM,
    ] = SYSTEMS["storm"].filling
    highest_froude: Annotated[
        float,
        Quantity("", 0.1, 1),
        Label(
            _("Highest Froude number"),
            _("Near 1 the surface is unstable. The default of 0.8 is unverified."),
        ),
    ] = DEFAULT_HIGHEST_FROUDE
    control: Annotated[str, Choice(CONTROLS), Label(_("What sets the depth downstream"))] = "depth"
    downstream_depth: Annotated[
        Varying | None,
        Varies(Quantity("m", 0.001, 20, others=("cm",))),
        Only("control", ["depth"]),
        Label(_("Depth downstream y2")),
        NEEDED,
    ] = None
    first_flush_flow: Annotated[
        str | None,
        Ref("flows"),
        Only("control", ["uniform", "opening"]),
        Label(_("First-flush flow"), _("It is checked that nothing spills up to this flow.")),
    ] = None
    outlet: Annotated[
        Outlet | None, Only("control", ["opening"]), Label(_("Opening to the sewer")), NEEDED
    ] = None
    bed: Annotated[
        Bed | None,
        Label(_("Bed of the channel"), _("With it, the state of the arriving flow is checked.")),
    ] = None
    outfall: Annotated[Outfall | None, Label(_("Outfall sewer"))] = None
    scenarios: ScenarioSelection = []

    @model_validator(mode="after")
    def _has_what_its_choices_need(self) -> Self:
        if self.control == "uniform" and self.bed is None:
            raise refusal(_("Uniform flow needs the slope and the roughness."), "bed")
        if self.control == "depth" and self.first_flush_flow:
            message = _("A known depth does not tell at what flow the spill begins.")
            raise refusal(message, "first_flush_flow")
        is_to_set = self.control == "opening" and self.outlet and self.outlet.gate == "set"
        if is_to_set and not self.first_flush_flow:
            raise refusal(_("The gate is set for this flow: pick one."), "first_flush_flow")
        return self
