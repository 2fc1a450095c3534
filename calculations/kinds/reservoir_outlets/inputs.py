"""What describes the overflow, the downpipe, the bottom outlet and the drain of a reservoir."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from calculations.design.fields import BORE, LEVEL, Choice, Inputs, Label, Quantity, Whole
from calculations.design.schema import fields_of
from calculations.design.varying import Varies, Varying
from calculations.hydraulics.tank_outlets import CREST_COEFFICIENTS, ORIFICE_COEFFICIENT
from calculations.hydraulics.well_cycles import DAY
from calculations.kinds.gravity_pipe.inputs import LININGS, FreeStrickler, GravityPipeInputs
from calculations.kinds.gravity_pipe.shapes import Shape
from calculations.kinds.reservoir.inputs import SUPPLY_FLOW, TANK_AREA, PeakDayFlow
from calculations.sheet.errors import refusal
from calculations.sheet.figures import Sketch
from calculations.sheet.text import _

# Far above any design: past it, a size is in the wrong unit.
IMPOSSIBLE_TIME = 60 * DAY

_Level = Annotated[Varying, Varies(LEVEL, by_scenario=False)]
_OrificeCoefficient = Annotated[
    float, Quantity("", 0.05, 1), Label(_("Discharge coefficient μ"), _("LG.007 takes 0.6."))
]
_OF_GRAVITY_PIPE = fields_of(GravityPipeInputs)


class Overflow(Inputs):
    noun = _("Tank overflow")

    length: Annotated[
        float, Quantity("m", 0.05, 500), Label(_("Crest length L"), _("Of one tank."))
    ]
    crest: Annotated[
        float | None, LEVEL, Label(_("Crest level"), _("If blank, the highest storage level."))
    ] = None
    thickness: Annotated[
        float | None,
        Quantity("m", 0.001, 10, others=("cm",)),
        Label(_("Crest thickness s"), _("Optional: it tells if the crest is a broad one.")),
    ] = None
    coefficient: Annotated[
        float,
        Quantity("", 0.1, 0.7),
        Label(
            _("Discharge coefficient μ"), _("LG.007 gives 0.35 to 0.39. The lower is the safer.")
        ),
    ] = CREST_COEFFICIENTS[0]
    windows: Annotated[
        float,
        LEVEL,
        Label(_("Level of the windows"), _("The lowest sill of those for inspection and air.")),
    ]
    least_clearance: Annotated[
        float,
        Quantity("m", 0, 5, others=("cm",)),
        Label(_("Least clearance below the windows"), _("LG.007 asks only to stay below them.")),
    ] = 0
    approach_loss: Annotated[
        Varying | None,
        Varies(Quantity("m", 0, 10), by_scenario=False),
        Label(
            _("Loss on the way to the overflow"),
            _("Only for one that is in a chamber outside the tanks."),
        ),
    ] = None


class OverflowPipe(Inputs):
    noun = _("Downpipe")

    diameter: Annotated[float, BORE, Label(_("Bore"))]
    mouth: Annotated[
        float,
        LEVEL,
        Label(_("Level of the mouth"), _("The bed of the channel behind the crest.")),
    ]
    coefficient: _OrificeCoefficient = ORIFICE_COEFFICIENT


class BottomOutlet(Inputs):
    noun = _("Bottom outlet")

    diameter: Annotated[float, BORE, Label(_("Bore"))]
    level: Annotated[
        float | None, LEVEL, Label(_("Level of the axis"), _("If blank, that of the floor."))
    ] = None
    coefficient: _OrificeCoefficient = ORIFICE_COEFFICIENT
    longest_time: Annotated[
        float | None,
        Quantity("h", 60, IMPOSSIBLE_TIME, others=("min", "d")),
        Label(_("Longest time to empty a tank"), _("Optional: LG.007 sets no limit.")),
    ] = None
    together: Annotated[
        int, Whole(1, 20), Label(_("Tanks emptied together"), _("LG.007 allows one at a time."))
    ] = 1


class Drain(Inputs):
    noun = _("Drain to the receiving water")

    section: Annotated[Shape, Field(discriminator="type"), Label(_("Cross-section"))]
    slope: Annotated[float, _OF_GRAVITY_PIPE["slope"].rule, Label(_("Slope of the bed"))]
    material: Annotated[
        str | None,
        _OF_GRAVITY_PIPE["material"].rule,
        Label(_("Material"), _("It is taken in its worst condition.")),
    ] = None
    strickler_coefficient: FreeStrickler = None
    system: Annotated[
        str,
        Choice({"water": _("90%, as a water conduit"), "storm": _("75%, as a sewer")}),
        Label(_("Filling limit")),
    ] = "water"
    lining: Annotated[
        str,
        Choice(LININGS),
        Label(_("Invert of the sewer"), _("With no lining, the velocity is limited to 2.4 m/s.")),
    ] = "lined"
    start_invert: Annotated[
        float | None,
        LEVEL,
        Label(_("Invert at the inlet"), _("It tells if the bottom outlet discharges freely.")),
    ] = None
    length: Annotated[float | None, _OF_GRAVITY_PIPE["length"].rule, Label(_("Length"))] = None
    receiving_level: Annotated[
        float | None,
        LEVEL,
        Label(_("Highest level of the receiving water"), _("It needs the invert and the length.")),
    ] = None

    @property
    def as_gravity_pipe(self) -> GravityPipeInputs:
        """For its wall and its limit on filling. The flow is no named one, and is not read."""
        shared = ("system", "section", "slope", "material", "strickler_coefficient")
        return GravityPipeInputs(flow="drain", **{name: getattr(self, name) for name in shared})

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if self.material is None and self.strickler_coefficient is None:
            raise refusal(_("Pick a material, or give a roughness."), "material")
        for name in ("start_invert", "length"):
            if self.receiving_level is not None and getattr(self, name) is None:
                raise refusal(_("The receiving level cannot be checked without it."), name)
        return self


class OutletInputs(Inputs):
    noun = _("Overflow and drains of a reservoir")
    sketch = Sketch(
        water="M50 34H150Q172 35 176 52H186V62H158V42H150V104H50ZM140 114H288V122H140Z",
        structure="M50 26V104H126V122H288M50 14V6H186V62H177V108H288M138 110V104H150V42H158V62H167"
        "V108H150",
        dimensions="M44 26H110M104 42H146M116 34V42M74 42V104M68 42H80",
        labels=[
            (86, 22, _("windows")),
            (126, 54, "h"),
            (84, 78, "h₁"),
            (224, 44, _("tank overflow")),
            (220, 84, _("downpipe")),
            (70, 121, _("bottom outlet")),
            (256, 102, _("drain")),
        ],
    )

    peak_day_flow: PeakDayFlow
    greatest_inflow: Annotated[
        Varying | None,
        Varies(SUPPLY_FLOW, by_scenario=False),
        Label(
            _("Greatest inflow"),
            _("If the supply can exceed that flow, as pumps do that run for part of the day."),
        ),
    ] = None
    tank_area: Annotated[
        Varying,
        Varies(TANK_AREA, by_scenario=False),
        Label(_("Plan area of one tank"), _("The largest, if they differ.")),
    ]
    floor_level: Annotated[_Level, Label(_("Level of the floor"))]
    top_level: Annotated[_Level, Label(_("Highest storage level"))]
    overflow: Annotated[Overflow, Label(Overflow.noun)]
    downpipe: Annotated[OverflowPipe, Label(OverflowPipe.noun)]
    bottom_outlet: Annotated[BottomOutlet, Label(BottomOutlet.noun)]
    drain: Annotated[Drain | None, Label(Drain.noun)] = None
