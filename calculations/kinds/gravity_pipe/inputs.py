"""What a user enters for a gravity pipe or channel."""

from typing import Annotated, Protocol, Self

from pydantic import Field, model_validator

from calculations.design.fields import LEVEL, SELDOM, Choice, Inputs, Label, Only, Quantity, Ref
from calculations.design.flows import ScenarioSelection
from calculations.design.schema import fields_of
from calculations.kinds.gravity_pipe.shapes import Shape
from calculations.sheet.errors import refusal
from calculations.sheet.figures import Sketch
from calculations.sheet.text import Message, _, as_given, verbatim
from calculations.tables.free_surface import (
    CONDUIT_WALLS,
    LEAST_DIAMETER,
    PEAK_FILLINGS,
    SYSTEMS,
    WALL_TABLES,
    ConduitWall,
    System,
)

_SEWERS = Only("system", ["foul", "combined", "storm"])
_WITH_FOUL_FLOW = Only("system", ["foul", "combined"])

CONDITIONS = {
    "worst": _("worst condition"),
    "mean": _("intermediate condition"),
    "best": _("best condition"),
}
LININGS = {"lined": _("Lined or wear-resistant"), "unlined": _("Not lined")}


def _option(wall: ConduitWall) -> Message:
    low, high = sorted((wall.by_condition["best"], wall.by_condition["worst"]))
    pattern = "{name} ({symbol}={low})" if low == high else "{name} ({symbol}={low}–{high})"
    symbol = "n" if wall.table.is_manning else "Ks"
    return verbatim(pattern, name=wall.name, symbol=symbol, low=as_given(low), high=as_given(high))


MATERIALS = Choice(
    {code: _option(wall) for code, wall in CONDUIT_WALLS.items()},
    [
        (table.title, [code for code, wall in CONDUIT_WALLS.items() if wall.table is table])
        for table in WALL_TABLES.values()
    ],
)


# The fields that a network of sewers has too.
Material = Annotated[
    str | None, MATERIALS, Label(_("Material"), _("Pick one, or give its roughness instead."))
]
WallCondition = Annotated[
    str,
    Choice(CONDITIONS),
    Label(_("Condition of the wall"), _("The worst gives the deepest and slowest flow.")),
    SELDOM,
]
FreeStrickler = Annotated[
    float | None,
    Quantity("m⅓/s", 10, 200),
    Label(_("Given Ks"), _("It replaces the tabulated value.")),
]
Lining = Annotated[
    str,
    Choice(LININGS),
    _SEWERS,
    Label(_("Invert of the sewer"), _("With no lining, the velocity is limited to 2.4 m/s.")),
]
PeakFilling = Annotated[
    float,
    Quantity("%", 0.1, SYSTEMS["foul"].filling),
    Only("system", ["foul"]),
    Label(_("Filling at the peak foul flow"), _("The most allowed. LG.007 gives 50 to 60%.")),
]
LeastDiameter = Annotated[
    float,
    Quantity("mm", 0, 10),
    _SEWERS,
    Label(_("Least diameter"), _("The outer one for a catalogue pipe. 0 for no check.")),
]
OwnVelocity = Annotated[
    float | None,
    Quantity("m/s", 0.1, 20),
    Label(_("Own limit on velocity"), _("A further check, such as LG.007’s 1.20 m/s.")),
]


class HasWall(Protocol):
    @property
    def material(self) -> str | None: ...

    @property
    def condition(self) -> str: ...

    @property
    def strickler_coefficient(self) -> float | None: ...


class HasLimits(Protocol):
    @property
    def limits(self) -> System: ...

    @property
    def lining(self) -> str: ...

    @property
    def peak_filling(self) -> float: ...

    @property
    def highest_velocity(self) -> float | None: ...


def require_wall(inputs: HasWall) -> None:
    if inputs.strickler_coefficient is not None:
        return
    if inputs.material is None:
        raise refusal(_("Pick a material, or give a roughness."), "material")
    if inputs.condition not in CONDUIT_WALLS[inputs.material].by_condition:
        raise refusal(_("The table of this material has no intermediate value."), "condition")


def refuse_other_systems(inputs: Inputs, system: str) -> None:
    """Refuses a value in a field that only another type of system has."""
    for name, spec in fields_of(type(inputs)).items():
        only, is_set = spec.only, getattr(inputs, name) != spec.default
        if is_set and only and only.sibling == "system" and system not in only.values:
            raise refusal(_("It does not apply to this type of system."), name)


class GravityPipeInputs(Inputs):
    noun = _("Gravity pipe or channel")
    sketch = Sketch(
        water="M30 46L270 76V106L30 76Z",
        structure="M30 20L270 50M30 76L270 106",
        dimensions="M150 61V91M30 76V106H270M30 118H270M30 114V122M270 114V122",
        labels=[(159, 81, "y"), (50, 97, "i · L"), (150, 129, "L"), (70, 69, "Q →")],
    )

    system: Annotated[
        str,
        Choice({key: system.name for key, system in SYSTEMS.items()}),
        Label(_("Type of system"), _("It decides the limits on filling and velocity.")),
    ] = "foul"
    flow: Annotated[
        str,
        Ref("flows"),
        Label(_("Design flow"), _("Filling and highest velocity are checked with it.")),
    ]
    peak_foul_flow: Annotated[
        str | None,
        Ref("flows"),
        _WITH_FOUL_FLOW,
        Label(
            _("Peak foul flow"),
            _("Self-cleansing is checked at half of it. A foul sewer defaults to its design flow."),
        ),
    ] = None
    mean_foul_flow: Annotated[
        str | None,
        Ref("flows"),
        _WITH_FOUL_FLOW,
        Label(_("Mean foul flow"), _("Without it, the design flow in a scenario of mean flow.")),
    ] = None
    peak_filling: Annotated[PeakFilling, SELDOM] = PEAK_FILLINGS[1]
    section: Annotated[Shape, Field(discriminator="type"), Label(_("Cross-section"))]
    slope: Annotated[float, Quantity("%", 1e-5, 0.5), Label(_("Slope of the bed"))]
    material: Material = None
    condition: WallCondition = "worst"
    strickler_coefficient: FreeStrickler = None
    lining: Annotated[Lining, SELDOM] = "lined"
    least_diameter: Annotated[LeastDiameter, SELDOM] = LEAST_DIAMETER
    highest_velocity: Annotated[OwnVelocity, SELDOM] = None
    length: Annotated[float | None, Quantity("m", 0.1, 500_000), Label(_("Length"))] = None
    start_invert: Annotated[
        float | None,
        LEVEL,
        Label(_("Invert at the inlet"), _("With the length, it gives the water levels.")),
    ] = None
    scenarios: ScenarioSelection = []

    @property
    def limits(self) -> System:
        return SYSTEMS[self.system]

    @property
    def is_sewer(self) -> bool:
        return self.system in _SEWERS.values

    @property
    def diameter_limit(self) -> float:
        return self.least_diameter if self.is_sewer else 0

    @model_validator(mode="after")
    def _has_a_wall(self) -> Self:
        require_wall(self)
        return self

    @model_validator(mode="after")
    def _has_only_what_applies(self) -> Self:
        refuse_other_systems(self, self.system)
        if self.start_invert is not None and self.length is None:
            raise refusal(_("The water levels need the length too."), "length")
        return self
