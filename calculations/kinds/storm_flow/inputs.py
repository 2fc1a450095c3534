"""What a storm flow is computed from."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from calculations.design.fields import (
    FLOW_RATE,
    NEEDED,
    SELDOM,
    Choice,
    Inputs,
    Label,
    Only,
    Quantity,
    Words,
)
from calculations.design.varying import Varies, Varying
from calculations.kinds.foul_flows.inputs import DEFAULT_DILUTION
from calculations.kinds.storm_flow.rain import (
    DEFAULT_ENTRY_TIME,
    ENTRY_LABEL,
    ENTRY_TIME,
    RUNOFF,
    Rain,
)
from calculations.sheet.errors import refusal
from calculations.sheet.figures import Sketch
from calculations.sheet.text import _

_PathLength = Annotated[
    float, Quantity("m", 1, 500_000, others=("km",)), Label(_("Length of the longest path"))
]
_COMBINED = Only("system", ["combined"])
_DILUTION = Quantity("", 1, 100)


class Surface(Inputs):
    noun = _("Surface")

    name: Annotated[str, Words(120, required=True), Label(_("Name"))]
    area: Annotated[float, Quantity("ha", 1, 1e9, others=("m²", "km²")), Label(_("Area"))]
    runoff: Annotated[
        float, RUNOFF, Label(_("Runoff coefficient"), _("The share of the rain that runs off."))
    ]


class SewerTime(Inputs):
    noun = _("Entry and travel in the sewer")

    type: Literal["sewer"] = "sewer"
    entry_time: Annotated[float, ENTRY_TIME, ENTRY_LABEL] = DEFAULT_ENTRY_TIME
    length: _PathLength
    velocity: Annotated[float, Quantity("m/s", 0.1, 10), Label(_("Velocity in the pipes"))]


class GivenTime(Inputs):
    noun = _("Assigned")

    type: Literal["given"] = "given"
    time: Annotated[
        Varying,
        Varies(Quantity("min", 60, 172_800, others=("h",)), by_scenario=False),
        Label(_("Duration")),
    ]


class KirpichTime(Inputs):
    noun = _("Kirpich, for small rural catchments")

    type: Literal["kirpich"] = "kirpich"
    length: _PathLength
    slope: Annotated[float, Quantity("%", 1e-4, 1), Label(_("Mean slope of the path"))]


class GiandottiTime(Inputs):
    noun = _("Giandotti, for large natural catchments")

    type: Literal["giandotti"] = "giandotti"
    length: _PathLength
    relief: Annotated[float, Quantity("m", 1, 4000), Label(_("Mean height above the outlet"))]


class StormFlowInputs(Inputs):
    noun = _("Storm flow")
    sketch = Sketch(
        water="M40 14H140V36H40ZM40 110L140 52L240 110Z",
        structure="M40 110H275",
        dimensions="M40 8V110M140 36V116M140 52H200",
        labels=[(90, 29, "j"), (140, 127, "tc"), (236, 56, "Q = φ · j · A"), (283, 114, "t")],
    )

    rain: Annotated[Rain, Label(_("Rainfall curve"))]
    surfaces: Annotated[
        list[Surface], Field(min_length=1, max_length=200), Label(_("Surfaces of the catchment"))
    ]
    concentration: Annotated[
        SewerTime | GivenTime | KirpichTime | GiandottiTime,
        Field(discriminator="type"),
        Label(_("Time of concentration")),
    ]
    system: Annotated[
        str,
        Choice({"storm": _("Storm sewer"), "combined": _("Combined sewer")}),
        Label(_("Sewer system")),
    ] = "storm"
    mean_foul_flow: Annotated[
        Varying | None,
        Varies(Quantity("L/s", 1e-6, 1000, others=FLOW_RATE.others), by_scenario=False),
        _COMBINED,
        Label(_("Mean foul flow")),
        NEEDED,
    ] = None
    dilution: Annotated[float, _DILUTION, _COMBINED, Label(_("Dilution coefficient"))] = (
        DEFAULT_DILUTION
    )
    least_dilution: Annotated[
        float,
        _DILUTION,
        _COMBINED,
        Label(_("Least dilution allowed"), _("5 in Lazio. Elsewhere, see the regional plan.")),
        SELDOM,
    ] = DEFAULT_DILUTION

    @model_validator(mode="after")
    def _has_a_foul_flow_only_if_combined(self) -> Self:
        if self.system != "combined" and self.mean_foul_flow is not None:
            raise refusal(_("It does not apply to this type of system."), "mean_foul_flow")
        return self
