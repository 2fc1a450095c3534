"""What a user enters for the water surface of one channel."""

from typing import Annotated, Self

from pydantic import model_validator

from calculations.design.fields import LEVEL, NEEDED, SELDOM, Choice, Label, Only, Quantity, Ref
from calculations.design.flows import ScenarioSelection
from calculations.design.varying import Varies, Varying
from calculations.hydraulics.streams import IMPOSSIBLE_DEPTH
from calculations.kinds.common.reach.inputs import DEFAULT_FREEBOARD, LeastFreeboard, Reach
from calculations.sheet.errors import refusal
from calculations.sheet.figures import Sketch
from calculations.sheet.text import _
from calculations.tables.free_surface import STORM_VELOCITY

CONTROLS = {
    "level": _("A known water level"),
    "depth": _("A known depth"),
    "free": _("A free fall"),
    "uniform": _("Uniform flow"),
}


class BackwaterInputs(Reach):
    noun = _("Backwater curve")
    sketch = Sketch(
        water="M20 34Q130 50 280 50V112L20 74Z",
        structure="M20 74L280 112",
        dimensions="M20 38L280 76M20 56L280 94M262 50V109M20 120H280M20 116V124M280 116V124",
        labels=[(216, 63, "yn"), (216, 81, "yc"), (271, 66, "y"), (120, 116, "L"), (60, 28, "Q →")],
    )

    flow: Annotated[str, Ref("flows"), Label(_("Flow"))]
    control: Annotated[str, Choice(CONTROLS), Label(_("At the outlet"))] = "level"
    tailwater: Annotated[
        Varying | None,
        Varies(LEVEL),
        Only("control", ["level"]),
        Label(_("Tailwater level")),
        NEEDED,
    ] = None
    tailwater_depth: Annotated[
        Varying | None,
        Varies(Quantity("m", 0, IMPOSSIBLE_DEPTH)),
        Only("control", ["depth"]),
        Label(_("Depth downstream")),
        NEEDED,
    ] = None
    jet_depth: Annotated[
        Varying | None,
        Varies(Quantity("m", 0.001, IMPOSSIBLE_DEPTH)),
        Label(_("Depth of an entering jet"), _("Optional: below a gate or a chute.")),
        SELDOM,
    ] = None
    least_freeboard: LeastFreeboard = DEFAULT_FREEBOARD
    highest_velocity: Annotated[
        float,
        Quantity("m/s", 0.1, 20),
        Label(_("Highest velocity"), _("LG.007 allows 5 m/s with storm flows.")),
        SELDOM,
    ] = STORM_VELOCITY
    scenarios: ScenarioSelection = []

    @model_validator(mode="after")
    def _has_its_control(self) -> Self:
        if self.control == "uniform" and self.end_invert >= self.start_invert:
            raise refusal(_("Uniform flow needs a bed that falls."), "control")
        return self
