"""What a user enters for a buried pipe."""

from typing import Annotated, Self

from pydantic import model_validator

from calculations.design.fields import BORE, SELDOM, Choice, Inputs, Label, Only, Quantity
from calculations.design.own_pipes import ANY_PIPE
from calculations.sheet.errors import refusal
from calculations.sheet.figures import Sketch
from calculations.sheet.text import _, as_given, verbatim
from calculations.tables.soils import BEDDINGS, COMPACTIONS, SOILS

_REPLACES = _("It replaces the tabulated value.")
_UNIT_WEIGHT = Quantity("kN/m³", 3e3, 30e3)
_ANGLE = Quantity("°", 5, 50)
_BEDDING = Choice(
    {
        code: verbatim(
            "2α={angle}; K={constant} ({source})",
            angle=as_given(bedding.angle, "°"),
            constant=as_given(bedding.constant),
            source=bedding.source.citation,
        )
        for code, bedding in BEDDINGS.items()
    }
)


class BuriedPipeInputs(Inputs):
    noun = _("Buried flexible pipe")
    sketch = Sketch(
        water="M20 54H110V58H20ZM190 54H280V58H190Z",
        structure="M20 26H110V112H190V26H280M132 90A18 18 0 1 0 168 90A18 18 0 1 0 132 90",
        dimensions="M110 26H190M150 26V72M132 90H168M110 119H190M110 115V123M190 115V123"
        "M150 4V22M146 16L150 22L154 16M240 26V54",
        labels=[
            (159, 53, "H"),
            (150, 87, "De"),
            (199, 123, "B"),
            (160, 14, "P"),
            (252, 44, "zw"),
            (62, 71, _("water table")),
        ],
    )

    pipe: Annotated[str | None, ANY_PIPE, Label(_("From the catalogue"))] = None
    outer_diameter: Annotated[
        float | None, BORE, Only("pipe", [""]), Label(_("Outer diameter"))
    ] = None
    ring_stiffness: Annotated[
        float | None,
        Quantity("kN/m²", 100, 1e8),
        Label(_("Ring stiffness SN"), _("Without it, the pipe’s class, or that of its wall.")),
    ] = None
    cover: Annotated[
        float, Quantity("m", 0.3, 30), Label(_("Cover"), _("From the ground to the crown."))
    ]
    trench_width: Annotated[
        float | None,
        Quantity("m", 0.05, 50),
        Label(_("Width of the trench"), _("At the crown. Without it, the trench counts as wide.")),
    ] = None
    soil: Annotated[
        str, Choice({key: soil.name for key, soil in SOILS.items()}), Label(_("Backfill"))
    ] = "damp_sand"
    compaction: Annotated[str, Choice(COMPACTIONS), Label(_("Compaction"))] = "moderate"
    unit_weight: Annotated[float | None, _UNIT_WEIGHT, Label(_("Given γt"), _REPLACES), SELDOM] = (
        None
    )
    soil_modulus: Annotated[
        float | None, Quantity("kN/m²", 0, 1e8), Label(_("Given Et"), _REPLACES), SELDOM
    ] = None
    friction_angle: Annotated[
        float,
        _ANGLE,
        Label(_("Angle of internal friction"), _("It counts in a narrow trench.")),
        SELDOM,
    ] = 30
    wall_friction_angle: Annotated[
        float | None,
        _ANGLE,
        Label(_("Angle of friction on the walls"), _("Without it, that of the backfill.")),
        SELDOM,
    ] = None
    bedding: Annotated[str, _BEDDING, Label(_("Bedding angle"))] = "manta"
    bedding_constant: Annotated[
        float | None, Quantity("", 0.05, 0.2), Label(_("Given K"), _REPLACES), SELDOM
    ] = None
    wheel_load: Annotated[
        float,
        Quantity("kN", 0, 1e6),
        Label(
            _("Load of one wheel"),
            _("35 kN for class HT26, in the Manta report. More for heavier traffic; 0 for none."),
        ),
    ] = 35e3
    water_table: Annotated[
        float | None,
        Quantity("m", 0, 100),
        Label(_("Depth of the water table"), _("Below ground. Without it, the trench is dry.")),
    ] = None
    submerged_weight: Annotated[
        float | None,
        _UNIT_WEIGHT,
        Label(
            _("Unit weight under water"),
            _("Without it the backfill keeps its full weight, which is on the safe side."),
        ),
        SELDOM,
    ] = None
    water_load_share: Annotated[
        float,
        Quantity("%", 0, 2),
        Label(
            _("Share of the water pressure"),
            _("How much of it loads the crown. The default is not verified against a source."),
        ),
        SELDOM,
    ] = 1
    lag_factor: Annotated[float, Quantity("", 1, 5), Label(_("Deflection lag factor")), SELDOM] = (
        1.5
    )
    deflection_limit: Annotated[
        float,
        Quantity("%", 0.001, 0.2),
        Label(
            _("Deflection limit"),
            _("The default is not verified against a source: take that of the pipe’s standard."),
        ),
    ] = 0.05

    @model_validator(mode="after")
    def _describes_one_pipe(self) -> Self:
        if self.pipe and self.outer_diameter:
            raise refusal(_("The chosen pipe gives it: leave this out."), "outer_diameter")
        for name in ("outer_diameter", "ring_stiffness"):
            if not self.pipe and getattr(self, name) is None:
                raise refusal(_("Pick a pipe, or give this value."), name)
        return self

    @model_validator(mode="after")
    def _walls_hold_no_more_than_the_fill(self) -> Self:
        if (self.wall_friction_angle or 0) > self.friction_angle:
            message = _(
                "It cannot exceed the angle of internal friction: the fill would slip first."
            )
            raise refusal(message, "wall_friction_angle")
        return self
