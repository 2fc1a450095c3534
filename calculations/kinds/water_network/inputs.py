"""A distribution network, what is drawn from it, and the limits that it must keep."""

import re
from typing import Annotated, Self

from pydantic import Field, model_validator

from calculations.design.fields import (
    NEEDED,
    SELDOM,
    Choice,
    Inputs,
    Label,
    Only,
    Quantity,
    Ref,
    Words,
)
from calculations.design.flows import ScenarioSelection
from calculations.design.varying import Varies, Varying
from calculations.kinds.population import POPULATION
from calculations.kinds.water_demand import ALLOWANCE, DEFAULT_ALLOWANCE
from calculations.kinds.water_network.parts import HEIGHT, TypedNetwork, UploadedNetwork
from calculations.sheet.errors import refusal
from calculations.sheet.figures import Sketch
from calculations.sheet.text import _

# LG.007 § 6.
RESIDUAL_HEAD = 5.0
GREATEST_PRESSURES = (70.0, 80.0)
# Common practice, from no source that we have.
FIRE_PRESSURE = 15.0

_DEMANDS = {
    "population": _("LG.007’s coefficients of the hour"),
    "factor": _("A coefficient for each scenario"),
    "flow": _("A flow of the project, shared among the nodes"),
    "file": _("As the file has it at its start"),
}
_VELOCITY = Quantity("m/s", 0.01, 20)
_PRESSURE = Quantity("m", 0, 1000)


class Fire(Inputs):
    noun = _("Fire")

    hydrants: Annotated[
        str,
        Words(200, required=True),
        Label(_("Nodes of the hydrants"), _("With semicolons between them: they open together.")),
    ]
    flow: Annotated[
        Varying,
        Varies(Quantity("L/s", 1e-4, 5, others=("m³/h",)), by_scenario=False),
        Label(_("Fire flow"), _("In all: the hydrants share it equally.")),
    ]
    scenario: Annotated[
        str | None,
        Ref("scenarios"),
        Label(_("On top of the scenario"), _("Blank for the one that draws the most.")),
    ] = None

    @property
    def nodes(self) -> list[str]:
        return [code for part in re.split("[;,]", self.hydrants) if (code := part.strip())]

    @model_validator(mode="after")
    def _names_each_hydrant_once(self) -> Self:
        if not self.nodes or len(set(self.nodes)) < len(self.nodes):
            raise refusal(_("Name each node once, with semicolons between them."), "hydrants")
        return self


class WaterNetworkInputs(Inputs):
    noun = _("Water network")
    sketch = Sketch(
        water="M12 18H48V40H12Z",
        structure="M12 8V40H48V8M48 40L110 104H200L240 118H288M140 104V66H176V104",
        dimensions="M48 18L288 50M140 79H176M140 92H176M176 66H196M188 37V66M128 66V104M124 66H140"
        "M270 48V118",
        labels=[
            (220, 58, "≥ 5 m"),
            (116, 88, "he"),
            (244, 96, "≤ 70 m"),
            (190, 20, _("piezometric line")),
        ],
    )

    top_floor: Annotated[
        float,
        HEIGHT,
        Label(_("Top floor"), _("Its height above the street, in the tallest common building.")),
    ]
    least_residual_head: Annotated[
        float, _PRESSURE, Label(_("Head to keep above it"), _("LG.007 asks for 5 m."))
    ] = RESIDUAL_HEAD
    greatest_pressure: Annotated[
        float, _PRESSURE, Label(_("Highest pressure allowed"), _("LG.007 gives 70 to 80 m."))
    ] = GREATEST_PRESSURES[0]
    greatest_velocity: Annotated[
        float | None,
        _VELOCITY,
        Label(_("Highest velocity"), _("Blank for the project’s limit in gravity pipes.")),
        SELDOM,
    ] = None
    least_velocity: Annotated[
        float | None,
        _VELOCITY,
        Label(
            _("Lowest velocity"), _("Against stagnation, at the greatest demand. Blank for none.")
        ),
        SELDOM,
    ] = None
    demand: Annotated[str, Choice(_DEMANDS), Label(_("Demand in each scenario"))] = "population"
    allowance: Annotated[
        float, ALLOWANCE, Label(_("Water allowance"), _("LG.007 takes 350 for water supply."))
    ] = DEFAULT_ALLOWANCE
    population: Annotated[
        Varying | None,
        Varies(POPULATION, by_scenario=False),
        Only("demand", ["population"]),
        Label(
            _("Population for the coefficients"),
            _("Blank to take it from the nodes’ mean demand. It does not change that demand."),
        ),
    ] = None
    factor: Annotated[
        Varying | None,
        Varies(Quantity("", 0, 100)),
        Only("demand", ["factor"]),
        Label(_("Coefficient on the mean demand")),
        NEEDED,
    ] = None
    flow: Annotated[
        str | None,
        Ref("flows"),
        Only("demand", ["flow"]),
        Label(_("Flow"), _("Each node takes a share in proportion to its mean demand.")),
        NEEDED,
    ] = None
    scenarios: Annotated[ScenarioSelection, Only("demand", ["population", "factor", "flow"])] = []
    network: Annotated[
        TypedNetwork | UploadedNetwork, Field(discriminator="type"), Label(_("Network"))
    ]
    fires: Annotated[
        list[Fire], Field(max_length=10), Label(_("Fires"), _("Each is a case of its own."))
    ] = []
    fire_pressure: Annotated[
        float,
        _PRESSURE,
        Label(_("Least pressure in a fire"), _("At street level. LG.007 gives no value.")),
    ] = FIRE_PRESSURE
    fire_velocity: Annotated[
        float | None,
        _VELOCITY,
        Label(_("Highest velocity in a fire"), _("Blank for the same limit as in service.")),
        SELDOM,
    ] = None

    @model_validator(mode="after")
    def _has_one_kind_of_demand(self) -> Self:
        for name in ("population", "factor", "flow"):
            if getattr(self, name) is not None and self.demand != name:
                raise refusal(_("It belongs to another choice of demand."), name)
        if self.demand == "file" and isinstance(self.network, TypedNetwork):
            raise refusal(_("A network in tables has no file."), "demand")
        return self
