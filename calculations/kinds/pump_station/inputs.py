"""What describes a pump station."""

from typing import Annotated

from calculations.design.fields import (
    LEVEL,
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
from calculations.design.pumps import AT_SEA_LEVEL, AtmosphericPressure
from calculations.design.varying import Varies, Varying
from calculations.kinds.common.circuit import (
    CommonDelivery,
    CommonSuction,
    Delivery,
    SingleDelivery,
    SingleSuction,
)
from calculations.sheet.figures import Sketch
from calculations.sheet.text import _

_INVERTER = Only("drive", ["inverter"])


class Suction(Inputs):
    noun = _("Cavitation check")

    impeller_level: Annotated[float, LEVEL, Label(_("Level of the impeller’s inlet"))]
    air_pressure: AtmosphericPressure = AT_SEA_LEVEL
    margin: Annotated[
        float,
        Quantity("m", 0, 20),
        Label(_("Least margin of NPSH"), _("The default is not verified against a source.")),
    ] = 0.5


class PumpStationInputs(Inputs):
    noun = _("Pump station")
    sketch = Sketch(
        water="M42 66H142V122H42ZM232 34H290V62H232Z",
        structure="M42 48V122H142V48M232 22V62H290V22M62 110A8 8 0 1 0 78 110A8 8 0 1 0 62 110"
        "M104 110A8 8 0 1 0 120 110A8 8 0 1 0 104 110M70 102V36H112V102M112 36H166V14H250V26",
        dimensions="M36 66H42M36 92H204M196 92V14",
        labels=[
            (20, 69, "max"),
            (20, 95, "min"),
            (208, 56, "Hg"),
            (92, 28, _("delivery")),
            (168, 114, _("pumps")),
        ],
    )

    flow: Annotated[
        str, Ref("flows"), Label(_("Design flow"), _("The duty pumps together must lift it."))
    ]
    pump: Annotated[str, Ref("pumps"), Label(_("Pump"))]
    pumps: Annotated[Varying, Varies(Whole(1, 12)), Label(_("Duty pumps"))] = 1
    standby_pumps: Annotated[int, Whole(0, 12), Label(_("Stand-by pumps"))] = 1
    liquid: Annotated[
        str,
        Choice({"sewage": _("Sewage"), "water": _("Clean water")}),
        Label(_("Liquid"), _("Sewage needs 1 m/s in the main with one pump running.")),
    ] = "sewage"
    lowest_level: Annotated[Varying, Varies(LEVEL), Label(_("Lowest level at suction"))]
    highest_level: Annotated[Varying, Varies(LEVEL), Label(_("Highest level at suction"))]
    delivery_level: Delivery
    common_suction: CommonSuction = None
    single_suction: SingleSuction = None
    single_delivery: SingleDelivery = None
    common_delivery: CommonDelivery = None
    drive: Annotated[
        str,
        Choice({"fixed": _("Fixed speed"), "inverter": _("Inverter")}),
        Label(_("Drive")),
    ] = "fixed"
    lowest_frequency: Annotated[
        float,
        Quantity("Hz", 5, 200),
        _INVERTER,
        Label(
            _("Lowest frequency"),
            _(
                "The checks with one pump are made at it. The default is not verified against a "
                "source: take the maker’s."
            ),
        ),
    ] = 40
    target_flow: Annotated[
        str | None,
        Ref("flows"),
        _INVERTER,
        Label(_("Target flow"), _("Optional: a further flow to find the frequency for.")),
        SELDOM,
    ] = None
    efficiency: Annotated[
        float,
        Quantity("%", 0.05, 1),
        Label(
            _("Overall efficiency"),
            _("Used only if the maker’s curve gives none. The default is that of LG.007, eq. 8.3."),
        ),
        SELDOM,
    ] = 0.7
    mean_flow: Annotated[
        str | None,
        Ref("flows"),
        Label(_("Mean flow of the year"), _("Optional: it gives the energy of a year.")),
        SELDOM,
    ] = None
    suction: Annotated[Suction | None, Label(_("Cavitation check"))] = None
    scenarios: ScenarioSelection = []
