"""What describes a wet well, and a day of its operation."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from calculations.design.fields import (
    FLOW_RATE,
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
from calculations.design.readings import Readings
from calculations.design.varying import Varies, Varying
from calculations.hydraulics.well_cycles import DAY, Span
from calculations.sheet.errors import refusal
from calculations.sheet.figures import Sketch
from calculations.sheet.text import _

ARRANGEMENTS = {
    "sequence": _("In sequence"),
    "rotation": _("In sequence, with rotation"),
    "separate": _("A volume for each pump"),
}
_TIME_OF_DAY = Quantity("h", 0, DAY)
_SIDE = Quantity("m", 0.3, 200)
_RECTANGULAR = Only("shape", ["rectangular"])
_FROM_MIDNIGHT = _("24 values, from midnight.")


class Period(Inputs):
    noun = _("Time band")

    start: Annotated[float, _TIME_OF_DAY, Label(_("From the hour"), _("19:30 is 19.5."))]
    end: Annotated[float, _TIME_OF_DAY, Label(_("To the hour"), _("It may be past midnight."))]

    @property
    def span(self) -> Span:
        return self.start % DAY, self.end or DAY

    @model_validator(mode="after")
    def _lasts(self) -> Self:
        if self.start == self.end or (self.start, self.end) == (DAY, 0):
            raise refusal(_("The band must end at another time than it starts."), "end")
        return self


class Simulation(Inputs):
    noun = _("Simulation of a day")

    pattern: Annotated[
        str,
        Choice({"factors": _("Factors on the inflow"), "flows": _("Hourly flows")}),
        Label(_("Pattern of the inflow")),
    ] = "factors"
    factors: Annotated[
        list[float] | None,
        Readings(Quantity("", 0, 50), 24, 24),
        Only("pattern", ["factors"]),
        Label(_("Hourly factors"), _FROM_MIDNIGHT),
        NEEDED,
    ] = None
    flows: Annotated[
        list[float] | None,
        Readings(FLOW_RATE, 24, 24),
        Only("pattern", ["flows"]),
        Label(_("Hourly flows"), _FROM_MIDNIGHT),
        NEEDED,
    ] = None
    control: Annotated[
        str,
        Choice({"level": _("By level"), "timetable": _("By a timetable")}),
        Label(_("Control of the pumps")),
    ] = "level"
    timetable: Annotated[
        list[Period],
        Field(max_length=48),
        Only("control", ["timetable"]),
        Label(_("Pumping hours"), _("A pump starts as each band opens.")),
    ] = []
    barred: Annotated[
        list[Period],
        Field(max_length=48),
        Label(_("Barred hours"), _("No pump runs in them, whatever the level.")),
    ] = []
    scenarios: Annotated[
        list[Annotated[str, Ref("scenarios")]],
        Field(max_length=50),
        Label(_("Scenarios to simulate"), _("With none ticked, all those of the calculation.")),
    ] = []

    @model_validator(mode="after")
    def _has_its_timetable(self) -> Self:
        if self.control == "timetable" and not self.timetable:
            raise refusal(_("Give at least one band of pumping hours."), "timetable")
        return self


class WetWellInputs(Inputs):
    noun = _("Wet well")
    sketch = Sketch(
        water="M14 24H84V32H14ZM84 50H196V122H84Z",
        structure="M14 18H84V8M14 32H84V122H196V8M132 111A8 8 0 1 0 148 111A8 8 0 1 0 132 111"
        "M140 103V14H176",
        dimensions="M84 32H214M196 50H214M84 94H214M196 122H214M208 32V122",
        labels=[
            (46, 46, _("inflow")),
            (254, 44, _("disconnection")),
            (254, 75, _("useful depth")),
            (254, 111, _("submergence")),
        ],
    )

    flow: Annotated[str, Ref("flows"), Label(_("Inflow"))]
    pump_flow: Annotated[
        Varying,
        Varies(FLOW_RATE),
        Label(_("Flow of one pump"), _("The greatest, which is when it runs alone.")),
    ]
    pumps: Annotated[int, Whole(1, 12), Label(_("Duty pumps"))] = 1
    station_flow: Annotated[
        Varying | None,
        Varies(FLOW_RATE),
        Label(
            _("Flow of all the duty pumps"),
            _("Give it if they share a main. If blank, their flows add up."),
        ),
    ] = None
    starts: Annotated[
        int,
        Whole(1, 60),
        Label(_("Starts allowed in an hour"), _("The maker’s: usually 4 to 15 (LG.007, § 8.2.1).")),
    ] = 10
    arrangement: Annotated[str, Choice(ARRANGEMENTS), Label(_("Starting of the pumps"))] = (
        "sequence"
    )
    level_step: Annotated[
        float,
        Quantity("m", 0, 2),
        Only("arrangement", ["sequence", "rotation"]),
        Label(
            _("Step between the pumps’ levels"),
            _(
                "Enough that waves start no second pump. The default is not verified against a "
                "source."
            ),
        ),
    ] = 0.2
    shape: Annotated[
        str,
        Choice({"rectangular": _("Rectangular"), "circular": _("Circular"), "other": _("Other")}),
        Label(_("Shape in plan")),
    ] = "rectangular"
    length: Annotated[float | None, _SIDE, _RECTANGULAR, Label(_("Length")), NEEDED] = None
    width: Annotated[float | None, _SIDE, _RECTANGULAR, Label(_("Width")), NEEDED] = None
    diameter: Annotated[
        float | None, _SIDE, Only("shape", ["circular"]), Label(_("Diameter")), NEEDED
    ] = None
    area: Annotated[
        float | None,
        Quantity("m²", 0.1, 40_000),
        Only("shape", ["other"]),
        Label(_("Plan area")),
        NEEDED,
    ] = None
    inlet_invert: Annotated[float, LEVEL, Label(_("Invert of the incoming sewer"))]
    disconnection: Annotated[
        float,
        Quantity("m", 0, 20),
        Label(
            _("Hydraulic disconnection"),
            _("From that invert down to the highest level: at least 30–50 cm (LG.007, § 8.2.1)."),
        ),
    ] = 0.5
    useful_depth: Annotated[
        float | None,
        Quantity("m", 0.01, 30),
        Label(_("Useful depth"), _("Without the submergence. If blank, the least that will do.")),
    ] = None
    submergence: Annotated[
        float,
        Quantity("m", 0, 10),
        Label(_("Least submergence of the pumps"), _("The maker’s, measured from the floor.")),
    ]
    main: Annotated[
        str | None,
        Ref("pipe_runs"),
        Label(_("Rising main"), _("Optional: it gives its volume and transit time.")),
    ] = None
    longest_retention: Annotated[
        float | None,
        Quantity("min", 60, 7 * DAY, others=("h",)),
        Label(_("Longest retention in the well"), _("Optional: LG.007 sets no limit.")),
        SELDOM,
    ] = None
    simulation: Annotated[Simulation | None, Label(_("Simulation of a day"))] = None
    scenarios: ScenarioSelection = []

    @model_validator(mode="after")
    def _simulates_its_own_scenarios(self) -> Self:
        simulated = self.simulation.scenarios if self.simulation else []
        if self.scenarios and not set(simulated) <= set(self.scenarios):
            message = _("Tick only scenarios that the calculation has.")
            raise refusal(message, "simulation", "scenarios")
        return self
