"""The network, however it was described, with what each of its nodes needs."""

import math
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property

from calculations.design.works import Works
from calculations.hydraulics import friction
from calculations.hydraulics.design_flows import DEMAND, mean_demand
from calculations.hydraulics.epanet.lines import Line, read_lines
from calculations.hydraulics.epanet.network import UNKNOWN_NODE, Network
from calculations.hydraulics.epanet.writing import written
from calculations.hydraulics.pipes import BORES
from calculations.hydraulics.water import Water
from calculations.kinds.common.field_values import value_of
from calculations.kinds.water_demand import ALLOWANCE, DEFAULT_ALLOWANCE
from calculations.kinds.water_network.inputs import WaterNetworkInputs
from calculations.kinds.water_network.parts import Pipe, Source, TypedNetwork, UploadedNetwork
from calculations.sheet.errors import refusal, within
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import DESIGNER, LG007
from calculations.sheet.text import Text, _, as_given
from calculations.tables.roughness import WALLS

# Up to this many nodes, and twice as many links, a sheet lists them all.
LISTED = 60
_STATUS = {"open": "OPEN", "closed": "CLOSED", "check": "CV"}


@dataclass(frozen=True)
class TypedPipe:
    designation: Text
    roughness: float
    local_losses: float


@dataclass(frozen=True)
class Layout:
    """`demands` are those that a case multiplies. The last two are known for tables only."""

    network: Network
    demands: dict[str, float]
    inflows: dict[str, float]
    top_floors: dict[str, float]
    source_levels: dict[str, tuple[float, float]] = field(default_factory=dict)
    typed_pipes: dict[str, TypedPipe] = field(default_factory=dict)

    @cached_property
    def total_demand(self) -> float:
        return math.fsum(self.demands.values())

    @cached_property
    def pipes(self) -> list[str]:
        return [code for code, link in self.network.links.items() if link.kind == "pipe"]

    @property
    def is_small(self) -> bool:
        return len(self.network.elevations) <= LISTED and len(self.network.links) <= 2 * LISTED


def layout_of(inputs: WaterNetworkInputs, works: Works, sheet: Recorder) -> Layout:
    with within("network"):
        if isinstance(inputs.network, TypedNetwork):
            return _typed(inputs, inputs.network, works, sheet)
        return _uploaded(inputs, inputs.network)


def allowance_of(inputs: WaterNetworkInputs, sheet: Recorder) -> float:
    source = LG007.section("5.2") if inputs.allowance == DEFAULT_ALLOWANCE else DESIGNER
    amount = as_given(inputs.allowance, ALLOWANCE.unit)
    return sheet.look_up(DEMAND, _("Water allowance"), "d", amount, source)


def _uploaded(inputs: WaterNetworkInputs, upload: UploadedNetwork) -> Layout:
    with within("file"):
        network = Network.of(read_lines(upload.file.text))
        uses = network.demands
    demands: dict[str, float] = defaultdict(float)
    inflows: dict[str, float] = defaultdict(float)
    for use in uses:
        if flow := use.initial if inputs.demand == "file" else use.mean:
            (demands if flow > 0 else inflows)[use.node] += flow
    top_floors = {use.node: inputs.top_floor for use in uses if max(use.mean, use.initial) > 0}
    for index, building in enumerate(upload.buildings):
        if building.id not in network.elevations:
            raise refusal(UNKNOWN_NODE.fill(id=building.id), "buildings", index, "id")
        top_floors[building.id] = building.top_floor
    return Layout(network, dict(demands), dict(inflows), top_floors)


def _typed(
    inputs: WaterNetworkInputs, typed: TypedNetwork, works: Works, sheet: Recorder
) -> Layout:
    levels, pipes, sections = {}, {}, read_lines("")
    for index, source in enumerate(typed.sources):
        with within("sources", index):
            levels[source.id] = _levels(source, works)
        sections["RESERVOIRS"].append(_line(source.id, levels[source.id][0]))
    sections["JUNCTIONS"] = [_line(node.id, node.elevation) for node in typed.nodes]
    placed = (each for rows in (typed.sources, typed.nodes) for each in rows)
    sections["COORDINATES"] = [_line(n.id, n.x, n.y) for n in placed if n.x is not None]
    _cite_pipes(sheet, typed, works)
    for index, pipe in enumerate(typed.pipes):
        with within("pipes", index):
            bore, pipes[pipe.id] = _sized(pipe, typed, works)
        sizes = (pipe.length, 1000 * bore, 1000 * pipes[pipe.id].roughness, pipe.local_losses)
        sections["PIPES"].append(_line(pipe.id, pipe.start, pipe.end, *sizes, _STATUS[pipe.status]))
    viscosity = Water.of(sheet, works.conventions).viscosity
    options = {
        "UNITS": "LPS",
        "HEADLOSS": "D-W",
        "VISCOSITY": written(viscosity),
        "ACCURACY": "1e-5",
    }
    sections["OPTIONS"] = [_line(*option) for option in options.items()]

    if people := math.fsum(node.inhabitants for node in typed.nodes):
        pen = sheet.about(_("Inhabitants at the nodes"))
        pen.apply(mean_demand, people, allowance_of(inputs, pen))
    demands = {
        node.id: demand
        for node in typed.nodes
        if (demand := mean_demand(node.inhabitants, inputs.allowance) + max(node.demand, 0))
    }
    own_floors = {node.id: node.top_floor for node in typed.nodes if node.top_floor is not None}
    return Layout(
        Network.of(sections),
        demands,
        inflows={node.id: node.demand for node in typed.nodes if node.demand < 0},
        top_floors=dict.fromkeys(demands, inputs.top_floor) | own_floors,
        source_levels=levels,
        typed_pipes=pipes,
    )


def _levels(source: Source, works: Works) -> tuple[float, float]:
    low = value_of(source, "level", works)
    high = low if source.top_level is None else value_of(source, "top_level", works)
    if high < low:
        raise refusal(_("It cannot be below the lowest level."), "top_level")
    return low, high


def _sized(pipe: Pipe, typed: TypedNetwork, works: Works) -> tuple[float, TypedPipe]:
    commercial = works.pipe_type(pipe.pipe) if pipe.pipe else None
    bore = commercial.bore if commercial else pipe.diameter
    assert bore
    roughness = pipe.roughness or WALLS[typed.material].worst
    if roughness >= bore / 2:
        raise refusal(_("The roughness must be less than half the bore."), "roughness")
    return bore, TypedPipe(commercial.name if commercial else "", roughness, pipe.local_losses)


def _cite_pipes(sheet: Recorder, typed: TypedNetwork, works: Works) -> None:
    for code in dict.fromkeys(pipe.pipe for pipe in typed.pipes if pipe.pipe):
        pipe = works.pipe_type(code)
        sheet.look_up(BORES, pipe.name, "D", as_given(pipe.bore, "mm"), pipe.source)
    if any(pipe.roughness is None for pipe in typed.pipes):
        wall = WALLS[typed.material]
        sheet.look_up(friction.COLEBROOK, wall.name, "ε", as_given(wall.worst, "mm"), wall.source)


def _line(*values: str | float | None) -> Line:
    return Line(tuple(each if isinstance(each, str) else written(each or 0) for each in values))
