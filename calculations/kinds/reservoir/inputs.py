"""What describes the demand on a reservoir, its supply and its tanks."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from calculations.design.fields import LEVEL, NEEDED, Choice, Inputs, Label, Only, Quantity, Whole
from calculations.design.readings import Readings
from calculations.design.varying import Varies, Varying
from calculations.hydraulics.mass_curves import DayPattern
from calculations.hydraulics.reservoirs import EXAMPLE_SHARE
from calculations.hydraulics.well_cycles import DAY
from calculations.kinds.wet_well.inputs import Period
from calculations.sheet.errors import refusal
from calculations.sheet.figures import Sketch
from calculations.sheet.text import _

SUPPLY_FLOW = Quantity("L/s", 1e-6, 100, others=("m³/h", "m³/s", "m³/d"))
TANK_AREA = Quantity("m²", 0.25, 250_000)
# Far above any tank: past it, a size or a flow is in the wrong unit.
IMPOSSIBLE_DEPTH = 50.0

SUPPLIES = {"gravity": _("By gravity"), "pumped": _("By pumping")}
SUPPLY_PATTERNS = {
    "constant": _("Constant over the day"),
    "bands": _("In time bands"),
    "factors": _("By hourly factors"),
}
METHODS = {"share": _("A share of the peak day"), "curve": _("The mass curve")}

PeakDayFlow = Annotated[
    Varying,
    Varies(SUPPLY_FLOW, by_scenario=False),
    Label(_("Demand of the peak day"), _("Its mean flow, Qg, which a water demand gives.")),
]
_Factors = Annotated[list[float] | None, Readings(Quantity("", 0, 100_000), 24, 24)]
_PROPORTIONS = _("24 values, from midnight. Only their proportions count.")
_SIDE = Quantity("m", 0.5, 500)
_RECTANGULAR = Only("shape", ["rectangular"])
_LEAST_SUPPLY_TIME = 600


class Fire(Inputs):
    noun = _("Fire volume")

    flow: Annotated[float, SUPPLY_FLOW, Label(_("Flow for fire fighting"))]
    duration: Annotated[
        float, Quantity("h", 60, 2 * DAY, others=("min",)), Label(_("Duration of the fire"))
    ]


class ReservoirInputs(Inputs):
    noun = _("Volume of a reservoir")
    sketch = Sketch(
        water="M60 28H190V120H60Z",
        structure="M60 22V120H190V10M12 16H76V24M60 114H12",
        dimensions="M60 28H208M60 58H208M60 90H208M60 108H208M202 28V108",
        labels=[
            (125, 47, "VC"),
            (125, 78, "VR"),
            (125, 103, "Vi"),
            (252, 31, _("highest level")),
            (252, 111, _("lowest level")),
            (32, 11, _("supply")),
            (32, 108, _("network")),
        ],
    )

    peak_day_flow: PeakDayFlow
    supply: Annotated[str, Choice(SUPPLIES), Label(_("Supply"))] = "gravity"
    supply_pattern: Annotated[str, Choice(SUPPLY_PATTERNS), Label(_("Pattern of the inflow"))] = (
        "constant"
    )
    supply_hours: Annotated[
        list[Period],
        Field(max_length=24),
        Only("supply_pattern", ["bands"]),
        Label(_("Hours of supply"), _("The day’s volume enters in them, at one steady flow.")),
    ] = []
    supply_factors: Annotated[
        _Factors,
        Only("supply_pattern", ["factors"]),
        Label(_("Hourly factors of the supply"), _PROPORTIONS),
        NEEDED,
    ] = None
    method: Annotated[
        str,
        Choice(METHODS),
        Label(_("Balancing volume from"), _("Use the share where the day’s curves are not known.")),
    ] = "share"
    share: Annotated[
        float,
        Quantity("%", 0.01, 2),
        Only("method", ["share"]),
        Label(
            _("Share of the peak day"),
            _("LG.007 gives 15 to 33% by gravity, the more for small towns, and more if pumped."),
        ),
    ] = EXAMPLE_SHARE
    demand_factors: Annotated[
        _Factors,
        Only("method", ["curve"]),
        Label(_("Hourly factors of the demand"), _PROPORTIONS),
        NEEDED,
    ] = None
    outage: Annotated[
        float,
        Quantity("h", 0, 30 * DAY, others=("d",)),
        Label(
            _("Interruption of the supply"),
            _("How long the reserve must last. LG.007 leaves it to the designer."),
        ),
    ]
    tanks: Annotated[int, Whole(1, 20), Label(_("Number of equal tanks"))] = 2
    shape: Annotated[
        str,
        Choice({"rectangular": _("Rectangular"), "circular": _("Circular"), "other": _("Other")}),
        Label(_("Shape in plan")),
    ] = "rectangular"
    length: Annotated[float | None, _SIDE, _RECTANGULAR, Label(_("Length of a tank")), NEEDED] = (
        None
    )
    width: Annotated[float | None, _SIDE, _RECTANGULAR, Label(_("Width of a tank")), NEEDED] = None
    diameter: Annotated[
        float | None, _SIDE, Only("shape", ["circular"]), Label(_("Diameter of a tank")), NEEDED
    ] = None
    area: Annotated[
        float | None, TANK_AREA, Only("shape", ["other"]), Label(_("Plan area of one tank")), NEEDED
    ] = None
    floor_level: Annotated[float, LEVEL, Label(_("Level of the floor"))]
    dead_depth: Annotated[
        float,
        Quantity("m", 0, 10),
        Label(_("Dead depth"), _("From the floor to the lowest level that the network can draw.")),
    ] = 0
    top_level: Annotated[
        float | None,
        LEVEL,
        Label(
            _("Highest storage level"), _("If blank, the least that will do, to the centimetre.")
        ),
    ] = None
    fire: Annotated[
        Fire | None, Label(_("Fire volume"), _("LG.007 neglects it in small towns."))
    ] = None

    @property
    def inflow_pattern(self) -> DayPattern:
        if self.supply_pattern == "factors":
            return _pattern(self.supply_factors)
        bands = self.supply_hours if self.supply_pattern == "bands" else []
        return DayPattern(bands=[each.span for each in bands])

    @property
    def demand_pattern(self) -> DayPattern:
        return _pattern(self.demand_factors)

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        for name in ("supply_factors", "demand_factors"):
            if (factors := getattr(self, name)) and max(factors) < 1e-6:
                raise refusal(_("At least one factor must be above zero."), name)
        if self.supply_pattern == "bands" and (
            not self.supply_hours or self.inflow_pattern.weighted_time < _LEAST_SUPPLY_TIME
        ):
            raise refusal(_("Give bands that last at least ten minutes in all."), "supply_hours")
        if self.top_level is not None:
            depth = self.top_level - self.floor_level
            if not self.dead_depth + 1e-6 < depth <= IMPOSSIBLE_DEPTH:
                message = _("It must be above the dead depth, and within 50 m of the floor.")
                raise refusal(message, "top_level")
        return self


def _pattern(factors: list[float] | None) -> DayPattern:
    assert factors
    return DayPattern(factors)
