"""What a user enters for a network of sewers."""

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
    Whole,
)
from calculations.design.varying import Varies, Varying
from calculations.kinds.common.sizing import PipeRange
from calculations.kinds.foul_flows.inputs import DEFAULT_ALLOWANCE, DEFAULT_RETURN, PEAK_METHODS
from calculations.kinds.gravity_pipe import inputs as pipe
from calculations.kinds.sewer_network.rows import SLOPE, Inflow, Manhole, Reach, Route
from calculations.kinds.sewer_network.tree import NO_SUCH_MANHOLE, Tree, grow_tree
from calculations.kinds.storm_flow.rain import (
    DEFAULT_ENTRY_TIME,
    ENTRY_LABEL,
    ENTRY_TIME,
    RUNOFF,
    Rain,
)
from calculations.kinds.water_demand import ALLOWANCE
from calculations.sheet.errors import refusal
from calculations.sheet.figures import Sketch
from calculations.sheet.text import _
from calculations.tables.free_surface import LEAST_DIAMETER, PEAK_FILLINGS, SYSTEMS, System

MOST_REACHES = 10_000

_FOUL = Only("system", ["foul", "combined"])
_STORM = Only("system", ["storm", "combined"])


class SewerNetworkInputs(Inputs):
    noun = _("Sewer network")
    sketch = Sketch(
        water="M36 58L144 70V76L36 64ZM156 92L264 104V112L156 100Z",
        structure="M24 16V64H36L144 76V100H156L264 112H276V44"
        "M36 17V52L144 64V30M156 31V84L264 96V43",
        dimensions="M8 14L292 46M90 23V58M128 76V100M122 100H144",
        labels=[(88, 16, _("cover")), (104, 93, _("drop")), (210, 123, _("reach"))],
    )

    system: Annotated[
        str,
        Choice({key: SYSTEMS[key].name for key in ("foul", "combined", "storm")}),
        Label(_("Type of system"), _("It decides the limits on filling and velocity.")),
    ] = "foul"
    allowance: Annotated[
        float, ALLOWANCE, _FOUL, Label(_("Water allowance"), _("LG.007 takes 250 for sewers."))
    ] = DEFAULT_ALLOWANCE
    return_share: Annotated[
        float,
        Quantity("", 0.1, 1),
        _FOUL,
        Label(_("Return coefficient"), _("The share that reaches the sewer. LG.007 takes 0.8.")),
    ] = DEFAULT_RETURN
    peak_method: Annotated[
        str,
        Choice({key: PEAK_METHODS[key] for key in ("lg007", "wpcf", "given")}),
        _FOUL,
        Label(_("Way to the peak factor")),
    ] = "lg007"
    peak_factor: Annotated[
        Varying | None,
        Varies(Quantity("", 1, 100), by_scenario=False),
        Only("peak_method", ["given"]),
        Label(_("Peak factor")),
        NEEDED,
    ] = None
    rain: Annotated[Rain | None, _STORM, Label(_("Rainfall curve")), NEEDED] = None
    entry_time: Annotated[float, ENTRY_TIME, _STORM, ENTRY_LABEL] = DEFAULT_ENTRY_TIME
    runoff: Annotated[
        float | None,
        RUNOFF,
        _STORM,
        Label(_("Runoff coefficient"), _("For the reaches that have none of their own.")),
    ] = None
    material: pipe.Material = None
    condition: pipe.WallCondition = "worst"
    strickler_coefficient: pipe.FreeStrickler = None
    lining: Annotated[pipe.Lining, SELDOM] = "lined"
    peak_filling: Annotated[pipe.PeakFilling, SELDOM] = PEAK_FILLINGS[1]
    least_diameter: Annotated[pipe.LeastDiameter, SELDOM] = LEAST_DIAMETER
    highest_velocity: Annotated[pipe.OwnVelocity, SELDOM] = None
    least_cover: Annotated[
        float, Quantity("m", 0, 20), Label(_("Least cover"), _("From the ground to the crown."))
    ] = 1.0
    greatest_depth: Annotated[
        float,
        Quantity("m", 0.5, 200),
        Label(_("Greatest depth"), _("From the ground to the invert.")),
    ] = 6.0
    greatest_drop: Annotated[
        float, Quantity("m", 0, 100), Label(_("Greatest drop"), _("Between inverts, in a manhole."))
    ] = 2.0
    least_slope: Annotated[
        float, SLOPE, Label(_("Least slope"), _("For the reaches whose levels are left blank."))
    ] = 0.003
    outlet_level: Annotated[
        Varying | None,
        Varies(LEVEL, by_scenario=False),
        Label(_("Water level at the outlet"), _("If blank, the outlet is free.")),
        SELDOM,
    ] = None
    sizing: Annotated[
        PipeRange | None,
        Label(_("Sizing"), _("For the reaches with neither a pipe nor a bore.")),
    ] = None
    manholes: Annotated[
        list[Manhole],
        Field(min_length=2, max_length=MOST_REACHES + 1),
        Label(_("Manholes"), _("The outlet is one of them. Coordinates only go to SWMM’s map.")),
    ]
    reaches: Annotated[
        list[Reach],
        Field(min_length=1, max_length=MOST_REACHES),
        Label(
            _("Sewer reaches"),
            _(
                "Inhabitants and area are those along the reach itself. A blank pipe is sized, "
                "and blank levels are laid at the least cover. A flushed reach need not meet the "
                "least velocities."
            ),
        ),
    ]
    inflows: Annotated[
        list[Inflow],
        Field(max_length=500),
        Label(_("Point inflows"), _("From a factory, a pump station or another network.")),
    ] = []
    long_sections: Annotated[
        list[Route],
        Field(max_length=50),
        Label(_("Long sections"), _("With none, the longest lines are drawn.")),
        SELDOM,
    ] = []
    listed_reaches: Annotated[
        int,
        Whole(20, 1000),
        Label(_("Reaches in the tables"), _("Of a larger network, the worst are listed.")),
        SELDOM,
    ] = 60

    @property
    def limits(self) -> System:
        return SYSTEMS[self.system]

    @property
    def has_foul_flow(self) -> bool:
        return self.system in _FOUL.values

    @property
    def has_storm_flow(self) -> bool:
        return self.system in _STORM.values

    def tree(self) -> Tree:
        return grow_tree(self.manholes, self.reaches)

    @model_validator(mode="after")
    def _has_what_its_system_needs(self) -> Self:
        pipe.refuse_other_systems(self, self.system)
        if self.has_foul_flow and self.peak_factor and self.peak_method != "given":
            raise refusal(_("It is used only where the peak factor is assigned."), "peak_factor")
        pipe.require_wall(self)
        for index, reach in enumerate(self.reaches):
            if reach.is_to_size and self.sizing is None:
                message = _("Give a pipe or a bore, or pick a series under “Sizing”.")
                raise refusal(message, "reaches", index, "pipe")
            if self.has_storm_flow and reach.area and not (reach.runoff or self.runoff):
                message = _("Give a runoff coefficient, here or for the whole network.")
                raise refusal(message, "reaches", index, "runoff")
        return self

    @model_validator(mode="after")
    def _is_one_tree(self) -> Self:
        tree = self.tree()

        def require_a_reach_from(code: str, *path: str | int) -> None:
            if code not in tree.leaving:
                at_outlet = _("It is the outlet: no reach leaves it.")
                message = at_outlet if code == tree.outlet else NO_SUCH_MANHOLE.fill(code=code)
                raise refusal(message, *path)

        for index, inflow in enumerate(self.inflows):
            require_a_reach_from(inflow.manhole, "inflows", index, "manhole")
        for index, route in enumerate(self.long_sections):
            require_a_reach_from(route.upstream, "long_sections", index, "upstream")
            if route.downstream and not tree.path(route.upstream, route.downstream):
                message = _("It does not lie downstream of “{code}”.", code=route.upstream)
                raise refusal(message, "long_sections", index, "downstream")
        return self
