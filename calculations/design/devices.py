"""The outlets of a plant unit that are neither weirs nor plain openings."""

from typing import Annotated, Literal

from calculations.design import sketches
from calculations.design.fields import FLOW_RATE, LEVEL, SELDOM, Choice, Inputs, Label, Quantity
from calculations.design.varying import Varies, Varying
from calculations.sheet.text import _
from calculations.tables.structures import BARS

_BAR_SIZE = Quantity("mm", 0.0005, 0.5)
_SOME_FLOW = Quantity("L/s", 1e-5, FLOW_RATE.maximum, FLOW_RATE.others)
OPEN_SHARE = Quantity("%", 0.05, 1)
OPEN_SHARE_LABEL = Label(
    _("Passage left free m"), _("What clogging leaves open: 100% for a clean screen.")
)
ChannelWidth = Annotated[float, Quantity("m", 0.05, 100), Label(_("Width of the channel"))]
Approach = Annotated[
    str,
    Choice({"channel": _("A channel as wide as the gate"), "tank": _("A tank of still water")}),
    Label(_("Upstream of the gate"), _("In a channel, the approach velocity lowers the level.")),
]


class SluiceGate(Inputs):
    noun = _("Sluice gate")
    sketch = sketches.SLUICE_GATE

    type: Literal["gate"] = "gate"
    sill: Annotated[float, LEVEL, Label(_("Sill level"))]
    width: Annotated[float, Quantity("m", 0.01, 100), Label(_("Width b"), _("Of one lane."))]
    opening: Annotated[Varying, Varies(Quantity("m", 0.01, 20)), Label(_("Opening of the gate s"))]
    approach: Approach = "channel"
    coefficient: Annotated[
        float | None,
        Quantity("", 0.3, 0.7),
        Label(_("Given μ"), _("It replaces the tabulated value.")),
    ] = None


class Bars(Inputs):
    """What every bar screen is made of."""

    bars: Annotated[
        str, Choice({key: each.name for key, each in BARS.items()}), Label(_("Shape of the bars"))
    ] = "sharp"
    coefficient: Annotated[
        float | None,
        Quantity("", 0.1, 10),
        Label(_("Shape coefficient K"), _("It replaces the tabulated value.")),
        SELDOM,
    ] = None
    bar_width: Annotated[float, _BAR_SIZE, Label(_("Width of the bars b"))]
    gap: Annotated[float, _BAR_SIZE, Label(_("Clear gap s"))]
    angle: Annotated[float, Quantity("°", 10, 90), Label(_("Angle to the horizontal α"))]


class Screen(Bars):
    noun = _("Bar screen")
    sketch = sketches.SCREEN

    type: Literal["screen"] = "screen"
    open_share: Annotated[Varying, Varies(OPEN_SHARE), OPEN_SHARE_LABEL]
    channel_width: ChannelWidth


class FixedLoss(Inputs):
    noun = _("Fixed loss")
    sketch = sketches.FIXED_LOSS

    type: Literal["fixed_loss"] = "fixed_loss"
    loss: Annotated[
        Varying,
        Varies(Quantity("cm", 0, 50, others=("m",))),
        Label(_("Head loss"), _("As the maker of a filter, a sieve or a UV bank states it.")),
    ]
    rated_flow: Annotated[
        float | None,
        _SOME_FLOW,
        Label(
            _("At a flow of"),
            _("Of one lane. With it, the loss goes with the square of the flow."),
        ),
    ] = None


class LiftStation(Inputs):
    noun = _("Lift station")
    sketch = sketches.LIFT_STATION

    type: Literal["lift"] = "lift"
    level: Annotated[
        Varying,
        Varies(LEVEL),
        Label(_("Highest level in the well"), _("The line upstream starts again from it.")),
    ]
    lowest_level: Annotated[
        Varying | None,
        Varies(LEVEL),
        Label(_("Lowest level in the well"), _("Optional: the lift is then measured from it.")),
    ] = None
    discharge_level: Annotated[
        float | None,
        LEVEL,
        Label(_("Level of the discharge"), _("Blank if the pumps deliver under water.")),
    ] = None
    capacity: Annotated[
        float | None,
        _SOME_FLOW,
        Label(_("Capacity of the pumps"), _("Of one lane. Optional: above it the well overflows.")),
    ] = None
