"""What a user enters for an opening or a gate."""

from typing import Annotated, Self

from pydantic import model_validator

from calculations.design.devices import Approach
from calculations.design.fields import LEVEL, NEEDED, SELDOM, Choice, Label, Only, Quantity, Whole
from calculations.design.flows import ScenarioSelection
from calculations.design.schema import fields_of
from calculations.kinds.common import single_structure as structure
from calculations.sheet.errors import refusal
from calculations.sheet.figures import Sketch
from calculations.sheet.text import _
from calculations.tables.structures import EDGES

_Size = Annotated[float | None, Quantity("m", 0.01, 100)]
_Section = Annotated[float | None, Quantity("m²", 0.001, 1e6)]
_RECTANGULAR = Only("shape", ["rectangular", "gate"])
_PLAIN = Only("shape", ["rectangular", "circular"])
_FOR_VELOCITY = _("Of a submerged outflow. Blank for a tank, where the water is still.")


class OpeningInputs(structure.StructureInputs):
    noun = _("Single opening")
    sketch = Sketch(
        water="M12 26H150V68Q206 70 232 116H210Q190 90 150 90V116H12Z",
        structure="M12 116H288M150 12V66M150 92V116",
        dimensions="M70 79H150M84 26V79M126 66V92M120 66H146M120 92H146",
        labels=[(94, 56, "h"), (116, 75, "c"), (172, 108, _("sill"))],
    )

    shape: Annotated[
        str,
        Choice(
            {"rectangular": _("Rectangular"), "circular": _("Circular"), "gate": _("Sluice gate")}
        ),
        Label(_("Shape")),
    ] = "rectangular"
    width: Annotated[_Size, _RECTANGULAR, Label(_("Width b")), NEEDED] = None
    height: Annotated[_Size, _RECTANGULAR, Label(_("Height c")), NEEDED] = None
    diameter: Annotated[_Size, Only("shape", ["circular"]), Label(_("Diameter d")), NEEDED] = None
    count: Annotated[int, Whole(1, 10_000), _PLAIN, Label(_("Number of openings"))] = 1
    sill: Annotated[float, LEVEL, Label(_("Sill level"))]
    approach: Annotated[Approach, Only("shape", ["gate"])] = "channel"
    edge: Annotated[
        str,
        Choice({key: each.name for key, each in EDGES.items()}),
        _PLAIN,
        Label(_("Type of edge")),
    ] = "lg007"
    coefficient: Annotated[
        float | None,
        Quantity("", 0.1, 1),
        Label(_("Contraction coefficient"), _("It replaces the tabulated value, or a gate’s μ.")),
        SELDOM,
    ] = None
    velocity_coefficient: Annotated[
        float | None,
        Quantity("", 0.5, 1),
        _PLAIN,
        Label(
            _("Velocity coefficient"),
            _("Optional: with it the flow follows Dego’s Tab. 2.6, which gives 0.96 to 0.98."),
        ),
        SELDOM,
    ] = None
    tailwater: structure.Tailwater = None
    upstream_section: Annotated[
        _Section, _PLAIN, Label(_("Wetted section upstream"), _FOR_VELOCITY), SELDOM
    ] = None
    downstream_section: Annotated[
        _Section, _PLAIN, Label(_("Wetted section downstream"), _FOR_VELOCITY), SELDOM
    ] = None
    highest_level: structure.HighestLevel = None
    scenarios: ScenarioSelection = []

    @model_validator(mode="after")
    def _gate_has_only_its_own_fields(self) -> Self:
        if self.shape == "gate":
            for name, spec in fields_of(type(self)).items():
                if spec.only is _PLAIN and getattr(self, name) != spec.default:
                    raise refusal(_("It does not apply to a sluice gate."), name)
        return self
