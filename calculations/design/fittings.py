"""A fitting on a segment, with what its table is read by."""

from typing import Annotated, Self

from pydantic import model_validator

from calculations.design.fields import (
    BORE,
    REQUIRED,
    Choice,
    Inputs,
    Label,
    Only,
    Quantity,
    Whole,
    Words,
)
from calculations.sheet.errors import InputError, refusal
from calculations.sheet.text import _, verbatim
from calculations.tables.fittings import FAMILIES, FITTINGS, FittingType
from calculations.tables.grid import Grid

_RATIO = Quantity("", 0, 100)
_TYPES = Choice({key: fitting.name for key, fitting in FITTINGS.items()}, FAMILIES)
_BORE_CHANGES = Only("type", [key for key, fitting in FITTINGS.items() if fitting.changes_bore])


def _where_needed(parameter: str) -> Only:
    return Only("type", [key for key, each in FITTINGS.items() if parameter in each.parameters])


class Fitting(Inputs):
    noun = _("Fitting")

    type: Annotated[str, _TYPES, Label(_("Type"))]
    count: Annotated[int, Whole(1, 1000), Label(_("Number"))] = 1
    description: Annotated[str, Words(120), Only("type", ["custom"]), Label(_("Description"))] = ""
    angle: Annotated[
        float | None, Quantity("°", 0, 180), _where_needed("angle"), Label(_("Angle"))
    ] = None
    radius_ratio: Annotated[
        float | None,
        _RATIO,
        _where_needed("radius_ratio"),
        Label(verbatim("r/D"), _("Radius over bore.")),
    ] = None
    length_ratio: Annotated[
        float | None,
        _RATIO,
        _where_needed("length_ratio"),
        Label(verbatim("L/D"), _("Length of the cone over bore.")),
    ] = None
    thickness_ratio: Annotated[
        float | None,
        _RATIO,
        _where_needed("thickness_ratio"),
        Label(verbatim("t/D"), _("Thickness over bore.")),
    ] = None
    flare_ratio: Annotated[
        float | None,
        _RATIO,
        _where_needed("flare_ratio"),
        Label(verbatim("D₀/D"), _("Diameter of the mouth over bore.")),
    ] = None
    diameter_ratio: Annotated[
        float | None,
        _RATIO,
        _where_needed("diameter_ratio"),
        Label(verbatim("d/D"), _("Bore of the branch over that of the main.")),
    ] = None
    flow_ratio: Annotated[
        float | None,
        _RATIO,
        _where_needed("flow_ratio"),
        Label(verbatim("q/Q"), _("Flow of the branch over the combined flow.")),
    ] = None
    opening: Annotated[
        float | None, Quantity("%", 0, 1), _where_needed("opening"), Label(_("Opening"))
    ] = None
    next_diameter: Annotated[
        float | None,
        BORE,
        _BORE_CHANGES,
        Label(_("Bore downstream"), _("If blank, that of the next segment.")),
    ] = None
    zeta: Annotated[
        float | None,
        Quantity("", -1, 10_000),
        Label(_("Given ζ"), _("It replaces the tabulated value.")),
    ] = None

    @property
    def table(self) -> FittingType:
        return FITTINGS[self.type]

    @property
    def parameters(self) -> dict[str, float]:
        """Those of its table's parameters that were given."""
        given = {name: getattr(self, name, None) for name in self.table.parameters}
        return {name: value for name, value in given.items() if value is not None}

    def tabulated_zeta(self, bore: float, next_bore: float | None) -> float:
        assert isinstance(self.table.zeta, Grid)
        ratio = {"bore_ratio": min(bore, next_bore) / max(bore, next_bore)} if next_bore else {}
        return self.table.zeta.read(self.parameters | ratio)

    @model_validator(mode="after")
    def _has_what_its_type_needs(self) -> Self:
        if self.opening == 0:
            raise refusal(_("No flow can pass a closed valve."), "opening")
        if self.zeta is None:
            if self.table.zeta is None:
                raise refusal(REQUIRED, "zeta")
            for name in self.table.parameters:
                if name != "bore_ratio" and name not in self.parameters:
                    raise refusal(REQUIRED, name)
        return self


def check_fitting(fitting: Fitting, bore: float, next_bore: float | None) -> None:
    if change := fitting.table.changes_bore:
        if next_bore is None:
            raise refusal(_("No segment follows: give the bore downstream."), "next_diameter")
        if change == "wider" and next_bore <= bore:
            raise refusal(_("An enlargement needs a larger bore downstream."), "next_diameter")
        if change == "narrower" and next_bore >= bore:
            raise refusal(_("A contraction needs a smaller bore downstream."), "next_diameter")
    if fitting.zeta is None and isinstance(fitting.table.zeta, Grid):
        try:
            fitting.tabulated_zeta(bore, next_bore)
        except InputError as error:
            (problem,) = error.problems
            advice = _("{cause} Outside it, give your own ζ.", cause=problem.message)
            if problem.path == ("bore_ratio",):
                raise refusal(verbatim("d/D: {advice}", advice=advice), "next_diameter") from None
            raise refusal(advice, *problem.path) from None
