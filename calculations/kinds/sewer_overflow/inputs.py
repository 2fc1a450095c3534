"""What a user enters for a combined sewer overflow."""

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
    Whole,
)
from calculations.design.flows import ScenarioSelection
from calculations.design.varying import Varies, Varying
from calculations.kinds.common.spill.inputs import CREST_COEFFICIENT, CREST_LENGTH, CrestHeight
from calculations.kinds.common.spill.outfall import Outfall
from calculations.kinds.common.spill.outlet import Outlet
from calculations.kinds.foul_flows.inputs import DEFAULT_DILUTION
from calculations.sheet.figures import Sketch
from calculations.sheet.text import _

LAYOUTS = {"side": _("Side crest"), "frontal": _("Frontal crest"), "both": _("Frontal and side")}
_WITH_SIDES = Only("layout", ["side", "both"])


class SewerOverflowInputs(Inputs):
    noun = _("Combined sewer overflow")
    sketch = Sketch(
        water="M12 36H206V96H288V114H12Z",
        structure="M12 114H288M206 14V96M212 86H288M84 114V64H186V114",
        dimensions="M84 76H186M68 36V114M62 64H84M218 96V114",
        labels=[
            (135, 89, "L"),
            (57, 54, "hs"),
            (59, 93, "c"),
            (226, 109, "a"),
            (34, 28, "Qmax →"),
            (135, 56, "Qsf ↑"),
            (262, 109, "Q →"),
            (240, 28, _("gate")),
        ],
    )

    flow: Annotated[
        str,
        Ref("flows"),
        Label(_("Inflow"), _("Foul and storm water together. Its greatest value sizes the crest.")),
    ]
    mean_foul_flow: Annotated[
        str, Ref("flows"), Label(_("Mean foul flow"), _("Qn, the daily mean in dry weather."))
    ]
    dilution: Annotated[
        float,
        Quantity("", 1, 100),
        Label(_("Dilution coefficient"), _("5 in Lazio. Elsewhere, see the regional plan.")),
    ] = DEFAULT_DILUTION
    accepted_flow: Annotated[
        str,
        Ref("flows"),
        Label(
            _("Greatest flow accepted downstream"),
            _("What the sewer, the pumps or the plant can take: more than the dilution limit."),
        ),
    ]
    invert: Annotated[
        float, LEVEL, Label(_("Floor of the chamber"), _("The invert of the opening to the sewer."))
    ]
    crest_height: CrestHeight
    layout: Annotated[str, Choice(LAYOUTS), Label(_("Layout of the crests"))] = "side"
    find: Annotated[
        str,
        Choice({"length": _("The length, from the head"), "head": _("The head, from the length")}),
        Label(_("What to find")),
    ] = "length"
    head: Annotated[
        float | None,
        Quantity("m", 0.005, 10, others=("cm",)),
        Only("find", ["length"]),
        Label(_("Head on the crest hs"), _("At the greatest inflow.")),
        NEEDED,
    ] = None
    length: Annotated[
        float | None,
        CREST_LENGTH,
        Only("find", ["head"]),
        Label(_("Length of the crest L"), _("Of each side crest, where there are any.")),
        NEEDED,
    ] = None
    frontal_length: Annotated[
        float | None,
        CREST_LENGTH,
        Only("layout", ["both"]),
        Label(_("Length of the frontal crest")),
        NEEDED,
    ] = None
    frontal_coefficient: Annotated[
        float | None,
        CREST_COEFFICIENT,
        Only("layout", ["frontal", "both"]),
        Label(_("μ of the frontal crest"), _("Blank: 0.40.")),
        SELDOM,
    ] = None
    sides: Annotated[int, Whole(1, 2), _WITH_SIDES, Label(_("Number of side crests"))] = 1
    side_coefficient: Annotated[
        float | None,
        CREST_COEFFICIENT,
        _WITH_SIDES,
        Label(_("μ of the side crests"), _("Blank: 0.40.")),
        SELDOM,
    ] = None
    channel_width: Annotated[
        float | None,
        Quantity("m", 0.1, 100),
        _WITH_SIDES,
        Label(
            _("Width of the channel"),
            _("With it, the side crests are compared with De Marchi’s method."),
        ),
        SELDOM,
    ] = None
    highest_level: Annotated[
        Varying | None,
        Varies(LEVEL, by_scenario=False),
        Label(
            _("Highest level allowed upstream"),
            _("Optional: say, the water level in the sewer that arrives."),
        ),
        SELDOM,
    ] = None
    outlet: Annotated[Outlet, Label(_("Opening to the sewer"))]
    outfall: Annotated[Outfall | None, Label(_("Outfall sewer"))] = None
    scenarios: ScenarioSelection = []
