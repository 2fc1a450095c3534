"""What a transient is computed from."""

from typing import Annotated, Self

from pydantic import model_validator

from calculations.design.fields import (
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
from calculations.kinds.common.surge.inputs import (
    AIR_AT_REST,
    AIR_VOLUME,
    THROTTLE,
    THROTTLE_LOSS,
    Exponent,
    MainInputs,
    OwnWave,
)
from calculations.sheet.errors import refusal
from calculations.sheet.figures import Sketch
from calculations.sheet.text import _

MANOEUVRES = {"pump_trip": _("Pump trip"), "valve_closure": _("Closure of a valve at the end")}
_LAWS = {"area": _("The valve’s effective area"), "flow": _("The flow through the valve")}
_OF_A_VALVE = Only("manoeuvre", ["valve_closure"])
OPEN_VALVE_ZETA = 0.2


class RunningPumps(Inputs):
    noun = _("Pumps on their curve")

    pump: Annotated[str, Ref("pumps"), Label(_("Pump"))]
    running: Annotated[Varying, Varies(Whole(1, 20)), Label(_("Pumps running"))] = 1
    frequency: Annotated[
        Varying | None,
        Varies(Quantity("Hz", 5, 200)),
        Label(_("Running frequency"), _("If blank, that of the maker’s curve.")),
    ] = None
    efficiency: Annotated[
        float,
        Quantity("%", 0.05, 1),
        Label(
            _("Overall efficiency"),
            _("Used where the maker’s curve gives none. The default is that of LG.007, eq. 8.3."),
        ),
    ] = 0.7


class GivenVessel(Inputs):
    noun = _("Air vessel")

    air_volume: Annotated[Varying, Varies(AIR_VOLUME), AIR_AT_REST]
    volume: Annotated[Varying, Varies(AIR_VOLUME), Label(_("Volume of the vessel"))]
    throttle_loss: Annotated[Varying, Varies(THROTTLE_LOSS), THROTTLE] = 0
    exponent: Exponent = 1.4


class TransientInputs(MainInputs):
    noun = _("Transient")
    sketch = Sketch(
        water="M12 96H50V120H12ZM92 78H116V96H92ZM256 46H290V72H256Z",
        structure="M12 84V120H50V84M50 110H58M58 110A8 8 0 1 0 74 110A8 8 0 1 0 58 110"
        "M74 110H140L180 84L232 66M232 60V72L248 60V72ZM248 66H256M256 36V72H290V36"
        "M92 96V68Q104 54 116 68V96ZM104 96V110",
        dimensions="M74 14Q190 14 256 46M74 50Q170 70 256 46",
        labels=[(52, 18, "Hmax"), (52, 54, "Hmin"), (240, 88, _("valve")), (66, 96, "I")],
    )

    manoeuvre: Annotated[str, Choice(MANOEUVRES), Label(_("Manoeuvre"))] = "pump_trip"
    closing_time: Annotated[
        float | None, Quantity("s", 0, 3600), _OF_A_VALVE, Label(_("Closing time")), NEEDED
    ] = None
    closing_law: Annotated[
        str,
        Choice(_LAWS),
        _OF_A_VALVE,
        Label(
            _("What falls linearly"),
            _("A valve that loses little when open cuts the flow only near the end of its travel."),
        ),
    ] = "area"
    final_opening: Annotated[
        float, Quantity("%", 0, 1), _OF_A_VALVE, Label(_("Opening at the end"))
    ] = 0
    valve_zeta: Annotated[
        float,
        Quantity("", 0.01, 10_000),
        _OF_A_VALVE,
        Label(_("ζ of the open valve"), _("The default is not verified against a source.")),
    ] = OPEN_VALVE_ZETA
    pumps: Annotated[
        RunningPumps | None,
        Label(
            _("Pumps"),
            _("Without them, a trip stops the flow at once, and a valve closes a gravity main."),
        ),
    ] = None
    vessel: Annotated[GivenVessel | None, Label(_("Air vessel at the pumps"))] = None
    wave: OwnWave = None
    duration: Annotated[
        float | None,
        Quantity("s", 0.1, 36_000),
        Label(_("Time simulated"), _("If blank, long enough for the first oscillations.")),
        SELDOM,
    ] = None
    reaches: Annotated[
        int,
        Whole(4, 500),
        Label(_("Reaches of the grid"), _("More are taken if the segments need them.")),
        SELDOM,
    ] = 40
    scenarios: ScenarioSelection = []

    @property
    def is_trip(self) -> bool:
        return self.manoeuvre == "pump_trip"

    @model_validator(mode="after")
    def _vessel_has_its_pumps(self) -> Self:
        if not self.is_trip and self.vessel and not self.pumps:
            raise refusal(_("The vessel stands at the pumps: give them too."), "pumps")
        return self
