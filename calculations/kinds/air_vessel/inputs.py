"""What an air vessel is sized or verified from."""

from typing import Annotated

from calculations.design.fields import NEEDED, SELDOM, Choice, Label, Only, Quantity
from calculations.design.flows import ScenarioSelection
from calculations.kinds.common.surge.inputs import (
    AIR_AT_REST,
    AIR_VOLUME,
    THROTTLE,
    THROTTLE_LOSS,
    Exponent,
    MainInputs,
)
from calculations.sheet.figures import Sketch
from calculations.sheet.text import _

_TASKS = {"size": _("Size the vessel"), "verify": _("Verify a given vessel")}
_THROTTLES = {"none": _("No throttle"), "given": _("A given loss"), "optimal": _("The optimal one")}
_TO_VERIFY = Only("task", ["verify"])


class AirVesselInputs(MainInputs):
    noun = _("Air vessel")
    sketch = Sketch(
        water="M12 96H50V120H12ZM92 68H124V92H92ZM250 34H290V60H250Z",
        structure="M12 84V120H50V84M50 110H58M58 110A8 8 0 1 0 74 110A8 8 0 1 0 58 110"
        "M74 110H150L250 54M250 24V60H290V24M92 92V54Q108 36 124 54V92ZM108 92V110M103 101H113",
        dimensions="M108 34H250M108 10L250 34M108 10V34",
        labels=[(108, 63, "Us"), (86, 26, "Zmax"), (128, 104, "K₀"), (216, 98, "L, A, V₀")],
    )

    task: Annotated[str, Choice(_TASKS), Label(_("What to do"))] = "size"
    highest_surge: Annotated[
        float | None,
        Quantity("m", 0.1, 1000),
        Label(
            _("Surge to stay within"),
            _("Above the static level. Tab. 9 and the pipe’s rating apply in any case."),
        ),
    ] = None
    air_volume: Annotated[float | None, AIR_VOLUME, _TO_VERIFY, AIR_AT_REST, NEEDED] = None
    volume: Annotated[
        float | None, AIR_VOLUME, _TO_VERIFY, Label(_("Volume of the vessel")), NEEDED
    ] = None
    throttle: Annotated[str, Choice(_THROTTLES), Label(_("Throttle"))] = "none"
    throttle_loss: Annotated[
        float | None, THROTTLE_LOSS, Only("throttle", ["given"]), THROTTLE, NEEDED
    ] = None
    exponent: Annotated[Exponent, SELDOM] = 1.4
    margin: Annotated[
        float,
        Quantity("%", 0, 3),
        Label(_("Margin on the volume"), _("LG.007 asks for 50% as a rule.")),
        SELDOM,
    ] = 0.5
    scenarios: ScenarioSelection = []
