"""The sections that a user can enter."""

from typing import Annotated, Literal, TypeAlias

from calculations.design.fields import BORE, Inputs, Label, Quantity
from calculations.design.own_pipes import ANY_PIPE
from calculations.hydraulics.cross_sections import Circle, Egg, Rectangle, Trapezoid
from calculations.kinds.common.sizing import PipeRange
from calculations.sheet.figures import Sketch
from calculations.sheet.text import Message, _, as_given, verbatim

_SIZE = Quantity("m", 0.02, 100, others=("cm", "mm"))
_HEIGHT = Label(_("Height"), _("To the top of the walls, or to the roof."))
_PIPE_SKETCH = Sketch(
    water="M100 65A50 50 0 0 0 200 65Z",
    structure="M100 65A50 50 0 1 0 200 65A50 50 0 1 0 100 65",
    dimensions="M150 65V115M160 15H226M160 115H226M220 15V115",
    labels=[(159, 92, "y"), (231, 69, "D")],
)


class CataloguePipe(Inputs):
    noun = _("Pipe from the catalogue")
    sketch = _PIPE_SKETCH

    type: Literal["pipe"] = "pipe"
    pipe: Annotated[str, ANY_PIPE, Label(_("Pipe"))]


class PipeToSize(PipeRange):
    noun = _("Size it for me")
    sketch = _PIPE_SKETCH

    type: Literal["sized"] = "sized"


class CircularShape(Inputs):
    noun = _("Circular section")
    sketch = _PIPE_SKETCH

    type: Literal["circular"] = "circular"
    diameter: Annotated[float, BORE, Label(_("Bore"))]

    @property
    def geometry(self) -> Circle:
        return Circle(self.diameter)

    @property
    def designation(self) -> Message:
        return verbatim("Ø {bore}", bore=as_given(self.diameter, "mm"))


class RectangularShape(Inputs):
    noun = _("Rectangular section")
    sketch = Sketch(
        water="M90 54H210V106H90Z",
        structure="M90 16V106H210V16",
        dimensions="M150 54V106M90 114H210M90 110V118M210 110V118"
        "M216 16H232M216 106H232M226 16V106",
        labels=[(159, 84, "y"), (150, 127, "b"), (239, 65, "Hs")],
    )

    type: Literal["rectangular"] = "rectangular"
    width: Annotated[float, _SIZE, Label(_("Width"))]
    height: Annotated[float, _SIZE, _HEIGHT]

    @property
    def geometry(self) -> Rectangle:
        return Rectangle(self.width, self.height)

    @property
    def designation(self) -> Message:
        sizes = {"width": as_given(self.width, "m"), "height": as_given(self.height, "m")}
        return _("Rectangle {width} × {height}").fill(**sizes)


class TrapezoidalShape(Inputs):
    noun = _("Trapezoidal section")
    sketch = Sketch(
        water="M70 56H220L180 106H110Z",
        structure="M38 16L110 106H180L252 16",
        dimensions="M145 56V106M110 114H180M110 110V118M180 110V118M258 16H274M190 106H274"
        "M268 16V106M62 46V86H94",
        labels=[(154, 85, "y"), (145, 127, "b"), (281, 65, "Hs"), (55, 70, "1"), (78, 98, "m")],
    )

    type: Literal["trapezoidal"] = "trapezoidal"
    width: Annotated[
        float,
        Quantity("m", 0, 100, others=("cm", "mm")),
        Label(_("Width of the bed"), _("0 for a triangle.")),
    ]
    height: Annotated[float, _SIZE, _HEIGHT]
    side_slope: Annotated[
        float,
        Quantity("", 0.05, 20),
        Label(_("Slope of the banks"), _("Horizontal over vertical: 1.5 for 3 in 2.")),
    ]

    @property
    def geometry(self) -> Trapezoid:
        return Trapezoid(self.width, self.height, self.side_slope)

    @property
    def designation(self) -> Message:
        sizes = {"width": as_given(self.width, "m"), "height": as_given(self.height, "m")}
        return _("Trapezoid {width} × {height}").fill(**sizes)


class EggShape(Inputs):
    noun = _("Egg-shaped section")
    sketch = Sketch(
        water="M114.7 62A108 108 0 0 0 135.6 114.8A18 18 0 0 0 164.4 114.8A108 108 0 0 0 185.3 62Z",
        structure="M114 50A108 108 0 0 0 135.6 114.8A18 18 0 0 0 164.4 114.8"
        "A108 108 0 0 0 186 50A36 36 0 0 0 114 50",
        dimensions="M150 62V122M114 50H186M160 14H216M160 122H216M210 14V122",
        labels=[(159, 92, "y"), (150, 45, "2r"), (222, 72, "3r")],
    )

    type: Literal["egg"] = "egg"
    width: Annotated[
        float,
        Quantity("mm", 0.1, 10, others=("cm", "m")),
        Label(_("Width"), _("The height is 1.5 times the width.")),
    ]

    @property
    def geometry(self) -> Egg:
        return Egg(self.width)

    @property
    def designation(self) -> Message:
        width, height = as_given(self.width, "mm"), as_given(self.geometry.height, "mm")
        return _("Egg {width} × {height}", width=width, height=height)


Shape: TypeAlias = (
    CataloguePipe | PipeToSize | CircularShape | RectangularShape | TrapezoidalShape | EggShape
)
