"""The opening that passes the flow on to the sewer, and the setting of its gate."""

from dataclasses import replace
from math import ceil, floor
from typing import Annotated, Self

from pydantic import model_validator

from calculations.design.fields import BORE, NEEDED, Choice, Inputs, Label, Only, Quantity
from calculations.hydraulics.cross_sections import Circle, Rectangle
from calculations.hydraulics.sewer_overflows import OUTLET, Throttle, wetted_area
from calculations.sheet.errors import refusal
from calculations.sheet.figures import Sketch
from calculations.sheet.layouts import Line, outcome
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import DESIGNER, UNVERIFIED
from calculations.sheet.text import COEFFICIENT, Digits, _, as_given
from calculations.tables.discharge import COEFFICIENTS

DEFAULT_LEAST_OPENING = 0.10
_SIZE = Quantity("mm", 0.01, 10, others=("cm", "m"))
_RECTANGULAR = Only("shape", ["rectangular"])
_OPENING = _("Opening of the gate")
_HEADS = {"centroid": _("The centroid of the opening"), "top": _("The top of the opening")}


class Outlet(Inputs):
    noun = _("Opening to the sewer")
    sketch = Sketch(
        water="M108 74A42 42 0 0 0 192 74Z",
        structure="M108 72A42 42 0 1 0 192 72A42 42 0 1 0 108 72M100 10V74H200V10",
        dimensions="M204 74H226M156 114H226M220 74V114M74 30H144M74 114H144M80 30V114",
        labels=[(231, 98, "a"), (69, 76, "D"), (150, 22, _("gate"))],
    )

    shape: Annotated[
        str,
        Choice({"circular": _("Mouth of a pipe"), "rectangular": _("Rectangular opening")}),
        Label(_("Shape of the opening to the sewer")),
    ] = "circular"
    diameter: Annotated[
        float | None, BORE, Only("shape", ["circular"]), Label(_("Bore")), NEEDED
    ] = None
    width: Annotated[float | None, _SIZE, _RECTANGULAR, Label(_("Width")), NEEDED] = None
    height: Annotated[float | None, _SIZE, _RECTANGULAR, Label(_("Height")), NEEDED] = None
    gate: Annotated[
        str,
        Choice(
            {
                "none": _("No gate"),
                "given": _("At a given opening"),
                "set": _("Set it for me"),
            }
        ),
        Label(_("Regulating gate")),
    ] = "none"
    gate_opening: Annotated[
        float | None,
        _SIZE,
        Only("gate", ["given"]),
        Label(_("Opening of the gate a"), _("From the invert to the lip of the gate.")),
        NEEDED,
    ] = None
    least_opening: Annotated[
        float,
        Quantity("mm", 0.01, 10, others=("cm",)),
        Label(_("Least opening"), _("Against clogging. The default of 100 mm is unverified.")),
    ] = DEFAULT_LEAST_OPENING
    coefficient: Annotated[
        float | None,
        Quantity("", 0.1, 1),
        Label(_("Discharge coefficient μ"), _("Blank: 0.60.")),
    ] = None
    head_to: Annotated[
        str,
        Choice(_HEADS),
        Label(_("Head measured to"), _("LG.007 takes the top, which gives a lower flow.")),
    ] = "centroid"
    tailwater_depth: Annotated[
        float | None,
        Quantity("m", 0, 10, others=("cm",)),
        Label(_("Depth behind the opening"), _("Blank for a free outflow.")),
    ] = None

    @property
    def mouth(self) -> Circle | Rectangle:
        if self.shape == "circular":
            assert self.diameter
            return Circle(self.diameter)
        assert self.width
        assert self.height
        return Rectangle(self.width, self.height)

    @model_validator(mode="after")
    def _gate_fits_the_mouth(self) -> Self:
        if self.gate == "given" and (self.gate_opening or 0) > self.mouth.height:
            raise refusal(_("The gate cannot open higher than the mouth."), "gate_opening")
        return self


def throttle_of(
    sheet: Recorder, outlet: Outlet, crest_height: float, kept: float | None, g: float
) -> Throttle:
    """A gate that is to be set passes `kept` with the water at the crest, if it can."""
    tailwater = outlet.tailwater_depth or 0.0
    if tailwater >= crest_height:
        message = _("It must be below the crest, or the sewer would flow back and spill.")
        raise refusal(message, "outlet", "tailwater_depth")
    own = outlet.coefficient
    mu, source = (own, DESIGNER) if own else COEFFICIENTS["openings"]
    mu = sheet.look_up(OUTLET, outlet.noun, "μ", COEFFICIENT(mu), source)
    opening = outlet.gate_opening if outlet.gate == "given" else outlet.mouth.height
    assert opening
    throttle = Throttle(outlet.mouth, opening, mu, g, tailwater, outlet.head_to == "top")
    if outlet.gate == "set":
        assert kept
        throttle = _set_gate(throttle, outlet.least_opening, crest_height, kept)
    if throttle.opening >= crest_height and throttle.head_to_top:
        message = _("The top of the opening is not below the crest: measure to the centroid.")
        raise refusal(message, "outlet", "head_to")
    if throttle.opening > crest_height:
        sheet.warn(
            _(
                "The water does not cover the opening when the spill begins, so eq. 7.12 is "
                "applied to its wetted part. Check that the sewer downstream carries that flow."
            )
        )
    if outlet.tailwater_depth is None:
        sheet.assume(_("The opening flows freely: the sewer downstream does not back up to it."))
    least = outlet.least_opening
    source = UNVERIFIED if least == DEFAULT_LEAST_OPENING else DESIGNER
    size = as_given(throttle.opening, "mm")
    sheet.check(_("Height of the opening, against clogging"), size, "minimum", least, source)
    if outlet.gate != "none":
        sheet.publish("gate_opening", _OPENING, size, headline=outlet.gate == "set")
    return throttle


def _set_gate(wide_open: Throttle, least: float, depth: float, kept: float) -> Throttle:
    """The least opening in whole millimetres that passes the flow, or else the one passing most.

    Each is tried, as with the head to the top a wider opening can pass less.
    """
    millimetres = range(ceil(round(1000 * least, 6)), floor(1000 * wide_open.opening) + 1)
    settings = [replace(wide_open, opening=each / 1000) for each in millimetres]
    passing = next((each for each in settings if each.flow(depth) >= kept), None)
    return passing or max([wide_open, *settings], key=lambda each: each.flow(depth))


def outlet_lines(outlet: Outlet, throttle: Throttle) -> list[Line]:
    mouth = throttle.mouth
    lines: list[Line] = [(outlet.noun,)]
    if isinstance(mouth, Circle):
        lines.append((_("Bore"), as_given(mouth.width, "mm")))
    else:
        lines.append((_("Width"), as_given(mouth.width, "mm")))
        lines.append((_("Height"), as_given(mouth.height, "mm")))
    if outlet.gate != "none":
        opening = as_given(throttle.opening, "mm")
        lines.append(outcome(_OPENING, opening) if outlet.gate == "set" else (_OPENING, opening))
    lines += [
        (_("Area of outflow"), Digits("m²", 3, 3)(wetted_area(mouth, throttle.opening))),
        (_("Discharge coefficient μ"), COEFFICIENT(throttle.coefficient)),
        (_("Head measured to"), _HEADS[outlet.head_to]),
    ]
    if outlet.tailwater_depth is not None:
        lines.append((_("Depth behind the opening"), as_given(outlet.tailwater_depth, "m")))
    return lines
