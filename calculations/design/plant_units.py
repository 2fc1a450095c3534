"""A plant unit: a tank or chamber with one water level, and the outlet that sets it."""

import math
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from calculations.design import sketches
from calculations.design.devices import FixedLoss, LiftStation, Screen, SluiceGate
from calculations.design.fields import (
    LEVEL,
    NEEDED,
    Choice,
    Inputs,
    Item,
    Label,
    Only,
    Quantity,
    Whole,
)
from calculations.sheet.errors import refusal
from calculations.sheet.text import _

_SIZE = Quantity("m", 0.01, 1000)
_Crest = Annotated[float, LEVEL, Label(_("Crest level"))]
_Length = Annotated[float, _SIZE, Label(_("Crest length L"), _("Of one lane."))]
_Coefficient = Annotated[
    float | None,
    Quantity("", 0.1, 1),
    Label(_("Given μ"), _("It replaces the tabulated value.")),
]
_Height = Annotated[
    float | None,
    _SIZE,
    Label(
        _("Crest height p"),
        _("Optional: unless μ is free, a drowned weir then follows Dego’s eq. 2.7."),
    ),
]
_FOR_RANGE = _("Optional: it tells if the formula is within its range of validity.")


class ThinWeir(Inputs):
    noun = _("Thin-crested rectangular weir")
    sketch = sketches.THIN_WEIR

    type: Literal["thin_weir"] = "thin_weir"
    crest: _Crest
    length: _Length
    height: _Height = None
    coefficient: _Coefficient = None


class Splitter(Inputs):
    noun = _("Splitter weir")
    sketch = sketches.SPLITTER

    type: Literal["splitter"] = "splitter"
    crest: _Crest
    length: _Length
    height: _Height = None
    coefficient: _Coefficient = None


class BroadWeir(Inputs):
    noun = _("Broad-crested rectangular weir")
    sketch = sketches.BROAD_WEIR

    type: Literal["broad_weir"] = "broad_weir"
    crest: _Crest
    length: _Length
    thickness: Annotated[float, _SIZE, Label(_("Crest thickness s"))]
    method: Annotated[
        str,
        Choice(
            {"lg007": _("Constant, as in LG.007"), "bazin": _("By Bazin’s formula, as in Dego")}
        ),
        Label(_("Base coefficient")),
    ] = "lg007"
    height: Annotated[
        float | None, _SIZE, Only("method", ["bazin"]), Label(_("Crest height p")), NEEDED
    ] = None
    coefficient: Annotated[_Coefficient, Only("method", ["lg007"])] = None

    @model_validator(mode="after")
    def _bazin_gives_the_coefficient(self) -> Self:
        if self.method == "bazin" and self.coefficient is not None:
            raise refusal(_("Bazin’s formula gives the coefficient: leave it out."), "coefficient")
        return self


class VNotches(Inputs):
    noun = _("V-notch weirs")
    sketch = sketches.V_NOTCHES

    type: Literal["v_notches"] = "v_notches"
    crest: Annotated[float, LEVEL, Label(_("Level of the vertex"))]
    count: Annotated[int, Whole(1, 100_000), Label(_("Number of notches"), _("Of one lane."))]
    angle: Annotated[float, Quantity("°", 10, 150), Label(_("Opening angle α"))] = 90
    height: Annotated[
        float | None, _SIZE, Label(_("Height p of the vertex above the floor"), _FOR_RANGE)
    ] = None
    channel_width: Annotated[
        float | None, _SIZE, Label(_("Width B of the approach to one notch"), _FOR_RANGE)
    ] = None
    coefficient: _Coefficient = None


class ThomsonWeir(Inputs):
    noun = _("Thomson’s weir")
    sketch = sketches.THOMSON_WEIR

    type: Literal["thomson"] = "thomson"
    crest: Annotated[float, LEVEL, Label(_("Level of the vertex"))]
    count: Annotated[int, Whole(1, 100_000), Label(_("Number of notches"), _("Of one lane."))] = 1


class CircularOverflow(Inputs):
    noun = _("Circular overflow")
    sketch = sketches.CIRCULAR_OVERFLOW

    type: Literal["circular_overflow"] = "circular_overflow"
    crest: _Crest
    diameter: Annotated[float, _SIZE, Label(_("Rim diameter d"))]
    coefficient: _Coefficient = None


class Openings(Inputs):
    noun = _("Submerged openings")
    sketch = sketches.OPENING

    type: Literal["openings"] = "openings"
    shape: Annotated[
        str,
        Choice({"rectangular": _("Rectangular"), "circular": _("Circular")}),
        Label(_("Shape")),
    ] = "rectangular"
    width: Annotated[
        float | None, _SIZE, Only("shape", ["rectangular"]), Label(_("Width b")), NEEDED
    ] = None
    height: Annotated[
        float | None, _SIZE, Only("shape", ["rectangular"]), Label(_("Height c")), NEEDED
    ] = None
    diameter: Annotated[
        float | None, _SIZE, Only("shape", ["circular"]), Label(_("Diameter d")), NEEDED
    ] = None
    count: Annotated[int, Whole(1, 10_000), Label(_("Number of openings"), _("Of one lane."))] = 1
    sill: Annotated[
        float | None,
        LEVEL,
        Label(_("Sill level"), _("Optional: with it, a profile tells if they stay submerged.")),
    ] = None
    coefficient: _Coefficient = None

    @property
    def extent(self) -> tuple[float, float] | None:
        """The levels of sill and top."""
        rise = self.diameter if self.shape == "circular" else self.height
        return None if self.sill is None or rise is None else (self.sill, self.sill + rise)


Weir = ThinWeir | BroadWeir | VNotches | ThomsonWeir | Splitter | CircularOverflow
Outlet = Weir | Openings | SluiceGate | Screen | FixedLoss | LiftStation


class PlantUnit(Item):
    noun = _("Plant unit")

    wall_top: Annotated[
        float | None,
        LEVEL,
        Label(_("Top of the wall"), _("Without it, the freeboard is not checked.")),
    ] = None
    floor: Annotated[
        float | None, LEVEL, Label(_("Floor level"), _("Optional, unless it holds a screen."))
    ] = None
    outlet: Annotated[
        Annotated[Outlet, Field(discriminator="type")] | None,
        Label(_("Outlet structure"), _("None, if the unit feeds a pipe directly.")),
    ] = None

    @property
    def crest(self) -> float | None:
        return self.outlet.crest if isinstance(self.outlet, Weir) else None

    @model_validator(mode="after")
    def _levels_are_in_order(self) -> Self:
        if self.floor is not None and self.crest is not None and self.crest < self.floor:
            raise refusal(_("The crest cannot be below the floor."), "outlet", "crest")
        for lower in (self.floor, self.crest):
            if self.wall_top is not None and lower is not None and self.wall_top <= lower:
                raise refusal(_("The top of the wall must be above floor and crest."), "wall_top")
        return self

    @model_validator(mode="after")
    def _holds_its_device(self) -> Self:
        if isinstance(self.outlet, Screen) and self.floor is None:
            raise refusal(_("The loss through a screen needs the level of its floor."), "floor")
        if isinstance(self.outlet, SluiceGate):
            low = -math.inf if self.floor is None else self.floor
            if not low <= self.outlet.sill < (math.inf if self.wall_top is None else self.wall_top):
                message = _("The sill must lie between the floor and the top of the wall.")
                raise refusal(message, "outlet", "sill")
        return self
