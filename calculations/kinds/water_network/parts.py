"""The two ways to describe a network: in tables, or by an input file of EPANET."""

from collections.abc import Sequence
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from calculations.design.attachments import Attachment, TextFile
from calculations.design.fields import (
    BORE,
    LEVEL,
    REQUIRED,
    Choice,
    Code,
    Inputs,
    Label,
    Quantity,
    Words,
)
from calculations.design.own_pipes import ANY_PIPE
from calculations.design.segments import wall_choice
from calculations.design.varying import Varies, Varying
from calculations.hydraulics.epanet.network import SAME_ENDS, UNKNOWN_NODE, USED_TWICE
from calculations.sheet.errors import InputError, Problem, refusal
from calculations.sheet.text import _, verbatim

HEIGHT = Quantity("m", 0, 300)
_Id = Annotated[str, Code(), Label(_("Code"))]
_COORDINATE = Quantity("m", -1e8, 1e8)
_X = Annotated[float | None, _COORDINATE, Label(verbatim("X"))]
_Y = Annotated[float | None, _COORDINATE, Label(verbatim("Y"))]
_STATUSES = {"open": _("Open"), "closed": _("Closed"), "check": _("Check valve")}


class Source(Inputs):
    noun = _("Source")

    id: _Id
    level: Annotated[Varying, Varies(LEVEL, by_scenario=False), Label(_("Lowest level"))]
    top_level: Annotated[
        Varying | None, Varies(LEVEL, by_scenario=False), Label(_("Highest level"))
    ] = None
    x: _X = None
    y: _Y = None


class Junction(Inputs):
    noun = _("Node")

    id: _Id
    elevation: Annotated[float, LEVEL, Label(_("Street level"))]
    inhabitants: Annotated[float, Quantity("ab", 0, 1e7), Label(_("Inhabitants"))] = 0
    demand: Annotated[
        float,
        Quantity("L/s", -100, 100),
        Label(_("Other demand"), _("Mean of the year. Negative for an inflow.")),
    ] = 0
    top_floor: Annotated[
        float | None, HEIGHT, Label(_("Top floor"), _("Only if it differs from the common one."))
    ] = None
    x: _X = None
    y: _Y = None


class Pipe(Inputs):
    noun = _("Pipe")

    id: _Id
    start: Annotated[str, Code(), Label(_("From node"))]
    end: Annotated[str, Code(), Label(_("To node"))]
    length: Annotated[float, Quantity("m", 0.1, 100_000), Label(_("Length"))]
    pipe: Annotated[str | None, ANY_PIPE, Label(_("From the catalogue"))] = None
    diameter: Annotated[
        float | None, BORE, Label(_("Bore"), _("Only for a pipe that is not from the catalogue."))
    ] = None
    roughness: Annotated[
        float | None,
        Quantity("mm", 1e-6, 0.1),
        Label(_("Given ε"), _("It replaces the tabulated value.")),
    ] = None
    local_losses: Annotated[
        float, Quantity("", 0, 10_000), Label(verbatim("Σζ"), _("The sum of its fittings."))
    ] = 0
    status: Annotated[Literal["open", "closed", "check"], Choice(_STATUSES), Label(_("Status"))] = (
        "open"
    )

    @model_validator(mode="after")
    def _has_one_bore_and_two_ends(self) -> Self:
        if (self.pipe is None) == (self.diameter is None):
            raise refusal(_("Give either a pipe of the catalogue or a bore."), "diameter")
        if self.start == self.end:
            raise refusal(SAME_ENDS.fill(id=self.id), "end")
        return self


class TypedNetwork(Inputs):
    noun = _("Nodes and pipes in tables")

    type: Literal["tables"] = "tables"
    material: Annotated[
        str,
        wall_choice("colebrook"),
        Label(_("Material"), _("For all pipes with no ε of their own.")),
    ]
    sources: Annotated[
        list[Source],
        Field(min_length=1, max_length=20),
        Label(
            _("Sources"),
            _(
                "Reservoirs, or connections to an existing network. The highest level, if given, "
                "holds at the minimum flow."
            ),
        ),
    ]
    nodes: Annotated[
        list[Junction],
        Field(min_length=1, max_length=500),
        Label(_("Nodes"), _("X and Y are only for the map, which can do without them.")),
    ]
    pipes: Annotated[
        list[Pipe],
        Field(min_length=1, max_length=800),
        Label(_("Pipes"), _("A flow is positive from the first node to the second.")),
    ]

    @model_validator(mode="after")
    def _fits_together(self) -> Self:
        nodes: set[str] = set()
        problems = [
            *_repeats("sources", self.sources, nodes),
            *_repeats("nodes", self.nodes, nodes),
            *_repeats("pipes", self.pipes, set()),
        ]
        problems += [
            Problem(path=("pipes", index, name), message=UNKNOWN_NODE.fill(id=code))
            for index, pipe in enumerate(self.pipes)
            for name, code in (("start", pipe.start), ("end", pipe.end))
            if code not in nodes
        ]
        problems += [
            Problem(path=(name, index, "x" if row.x is None else "y"), message=REQUIRED)
            for name in ("sources", "nodes")
            for index, row in enumerate(getattr(self, name))
            if (row.x is None) != (row.y is None)
        ]
        if problems:
            raise InputError(problems)
        return self


class Building(Inputs):
    noun = _("Building")

    id: Annotated[str, Words(31, required=True), Label(_("Node"))]
    top_floor: Annotated[float, HEIGHT, Label(_("Top floor"))]


class UploadedNetwork(Inputs):
    noun = _("Input file of EPANET (.inp)")

    type: Literal["inp"] = "inp"
    file: Annotated[
        Attachment,
        TextFile("inp", megabytes=4),
        Label(_("File"), _("In any of EPANET’s units. It becomes part of the project.")),
    ]
    buildings: Annotated[
        list[Building],
        Field(max_length=2000),
        Label(_("Other top floors"), _("For the nodes where it differs from the common one.")),
    ] = []

    @model_validator(mode="after")
    def _has_one_height_a_node(self) -> Self:
        if problems := _repeats("buildings", self.buildings, set()):
            raise InputError(problems)
        return self


def _repeats(
    name: str, rows: Sequence[Source | Junction | Pipe | Building], seen: set[str]
) -> list[Problem]:
    problems = []
    for index, row in enumerate(rows):
        if row.id in seen:
            problems.append(Problem(path=(name, index, "id"), message=USED_TWICE.fill(id=row.id)))
        seen.add(row.id)
    return problems
