"""Works down the tree: each reach gets its pipe, its levels, its flows and their depths."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from calculations.design.works import Works
from calculations.hydraulics import free_surface
from calculations.hydraulics.cross_sections import Circle
from calculations.hydraulics.sewers import slope_between
from calculations.kinds.common.field_values import value_of
from calculations.kinds.gravity_pipe.duties import HALF_PEAK, MEAN, PEAK, highest_velocities
from calculations.kinds.gravity_pipe.verification import Conduit, wall_coefficient
from calculations.kinds.sewer_network.inputs import SewerNetworkInputs
from calculations.kinds.sewer_network.laying import Room, lay
from calculations.kinds.sewer_network.loads import SCRATCH, Catchment, Load
from calculations.kinds.sewer_network.rows import SLOPE, Reach
from calculations.sheet.errors import refusal, within
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import Message, Text, _, as_given, verbatim
from calculations.tables.catalogue import CATALOGUE, PipeType

# No uniform flow in a circle is faster than this many times that of the full section.
_FASTEST = 1.1401


@dataclass(frozen=True)
class Barrel:
    """A pipe or, with no `pipe`, a bare bore whose wall is not known."""

    name: Text
    bore: float
    pipe: PipeType | None = None

    @classmethod
    def of(cls, pipe: PipeType) -> Barrel:
        return cls(pipe.name, pipe.bore, pipe)

    @property
    def crown(self) -> float:
        """The height of the outer crown above the invert."""
        return (self.bore + self.pipe.outer_diameter) / 2 if self.pipe else self.bore

    @property
    def size(self) -> float:
        """What the least diameter applies to."""
        return self.pipe.outer_diameter if self.pipe and self.pipe.code in CATALOGUE else self.bore


@dataclass(frozen=True)
class Placed:
    """A reach with its pipe in the ground, and the flows that it must carry."""

    index: int
    barrel: Barrel
    start: float
    end: float
    conduit: Conduit
    full_flow: float
    full_velocity: float
    load: Load


@dataclass(frozen=True)
class State:
    """Uniform flow. With no flow, all are 0."""

    depth: float = 0
    filling: float = 0
    velocity: float = 0
    froude: float = 0


@dataclass(frozen=True)
class Sewer(Placed):
    """A solved reach. A state is None where the flow surcharges the pipe."""

    reach: Reach
    design: State | None
    peak: State | None
    half_peak: State | None
    mean: State | None

    @property
    def name(self) -> Message:
        return _("Reach {code}", code=self.reach.id)


class Network:
    """`sewers` are in the order of the inputs. They record no steps: `recorded` does that."""

    def __init__(self, inputs: SewerNetworkInputs, works: Works, sheet: Recorder) -> None:
        self.inputs, self._works = inputs, works
        self.tree = inputs.tree()
        self.grounds = {each.id: each.ground for each in inputs.manholes}
        self.catchment = Catchment(inputs, works, sheet)
        self.strickler = wall_coefficient(sheet, inputs)
        is_free = inputs.outlet_level is None
        self.outlet_level = None if is_free else value_of(inputs, "outlet_level", works)
        is_separate = inputs.system == "foul"
        self.filling_limit = inputs.peak_filling if is_separate else inputs.limits.filling
        self.velocity_limit = min(each.value for each in highest_velocities(inputs))
        self._series = self._read_series()
        solved: dict[int, Sewer] = {}
        for index in self.tree.order:
            above = [solved[each] for each in self.tree.above(index)]
            with within("reaches", index):
                solved[index] = self._run(SCRATCH, self._choose(index, above))
        self.sewers = [solved[index] for index in range(len(solved))]

    def in_order(self) -> list[Sewer]:
        return [self.sewers[index] for index in self.tree.order]

    def above(self, sewer: Sewer) -> list[Sewer]:
        return [self.sewers[index] for index in self.tree.above(sewer.index)]

    def below(self, sewer: Sewer) -> Sewer | None:
        index = self.tree.below(sewer.index)
        return None if index is None else self.sewers[index]

    def arriving(self, manhole: str) -> list[Sewer]:
        return [self.sewers[index] for index in self.tree.arriving.get(manhole, [])]

    def floor(self, manhole: str) -> float:
        """The lowest invert in a manhole."""
        leaving = self.tree.leaving.get(manhole)
        starts = [] if leaving is None else [self.sewers[leaving].start]
        return min(starts + [each.end for each in self.arriving(manhole)])

    def recorded(self, sheet: Recorder, sewer: Sewer) -> Sewer:
        """The same reach again, with its steps on the sheet."""
        pen, levels = sheet.about(sewer.name), (sewer.start, sewer.end)
        return self._run(
            pen, self._place(pen, sewer.index, self.above(sewer), sewer.barrel, levels)
        )

    def state(self, sheet: Recorder, conduit: Conduit, flow: float) -> State | None:
        section, K, i = conduit.section, conduit.strickler, conduit.slope
        y = free_surface.normal_depth(section, K, i, flow)
        if not y:
            return None if y is None else State()
        A, R = conduit.record_wetted(sheet, y)
        y = sheet.solved("y", free_surface.strickler_flow, K, A, R, i, y)
        filling = sheet.apply(free_surface.filling_degree, y, section.height)
        V = sheet.apply(free_surface.section_velocity, flow, A)
        # The annex has room for the steps that a check rests on, and no more.
        froude = free_surface.section_froude(
            V, self._works.conventions.gravity, A, section.top_width(y)
        )
        return State(y, filling, V, froude)

    def _read_series(self) -> list[Barrel]:
        pipes = self.inputs.sizing.pipes(self._works) if self.inputs.sizing else []
        barrels = [Barrel.of(pipe) for pipe in pipes]
        return [each for each in barrels if each.size >= self.inputs.least_diameter] or barrels[-1:]

    def _candidates(self, reach: Reach, above: list[Sewer]) -> list[Barrel]:
        if reach.pipe:
            return [Barrel.of(self._works.pipe_type(reach.pipe))]
        if reach.diameter:
            name = verbatim("Ø {bore}", bore=as_given(reach.diameter, "mm"))
            return [Barrel(name, reach.diameter)]
        least = max((each.barrel.bore for each in above), default=0)
        return [each for each in self._series if each.bore >= least] or self._series[-1:]

    def _choose(self, index: int, above: list[Sewer]) -> Placed:
        """The first way that carries the flow, slowly enough if any does; else the largest pipe."""
        too_fast = None
        for barrel in self._candidates(self.inputs.reaches[index], above):
            for placed, is_slow in self._ways(index, above, barrel):
                if placed.load.design > placed.conduit.flow_at(self.filling_limit):
                    break
                if is_slow:
                    return placed
                too_fast = too_fast or placed
        return too_fast or placed

    def _ways(
        self, index: int, above: list[Sewer], barrel: Barrel
    ) -> Iterator[tuple[Placed, bool]]:
        """Along the ground and then, if that is too fast, at a milder slope."""
        reach, cover = self.inputs.reaches[index], self.inputs.least_cover + barrel.crown
        # Crowns are level where the pipe grows, and inverts where it does not.
        entries = [each.end - max(0, barrel.bore - each.barrel.bore) for each in above]
        start = min([self.grounds[reach.upstream] - cover, *entries])
        room = Room(start, self.grounds[reach.downstream] - cover, self.inputs.least_slope)
        placed = self._place(SCRATCH, index, above, barrel, lay(reach, room))
        can_flatten = reach.slope is None and reach.start_invert is None
        if not can_flatten or _FASTEST * placed.full_velocity <= self.velocity_limit:
            yield placed, True
            return
        conduit, flow = placed.conduit, placed.load.design
        steepest = free_surface.slope_for_velocity(
            conduit.section, conduit.strickler, flow, self.velocity_limit
        )
        yield placed, not flow or conduit.slope <= (steepest or 0)
        if steepest and steepest >= room.least_slope:
            # A milder slope only delays the peak, and so never raises the flow.
            levels = lay(reach, replace(room, greatest_slope=steepest))
            yield self._place(SCRATCH, index, above, barrel, levels), True

    def _place(
        self,
        sheet: Recorder,
        index: int,
        above: list[Sewer],
        barrel: Barrel,
        levels: tuple[float, float],
    ) -> Placed:
        reach = self.inputs.reaches[index]
        slope = reach.slope or sheet.apply(slope_between, *levels, reach.length)
        if slope > SLOPE.maximum + 0.02 / reach.length:
            message = _("From this invert, the pipe must fall by over 50% to keep its cover.")
            raise refusal(message, "start_invert")
        strickler = reach.strickler_coefficient or self.strickler
        conduit = Conduit(barrel.name, Circle(barrel.bore), strickler, slope, barrel.pipe)
        full, area = conduit.record_flow_at(sheet, 1)
        speed = sheet.apply(free_surface.section_velocity, full, area)
        load = self.catchment.load_of(sheet, reach, [each.load for each in above], speed)
        return Placed(index, barrel, *levels, conduit, full, speed, load)

    def _run(self, sheet: Recorder, placed: Placed) -> Sewer:
        def under(topic: Message) -> Recorder:
            if sheet is SCRATCH:
                return sheet
            return sheet.about(verbatim("{name} – {topic}", name=sheet.subject, topic=topic))

        conduit, load = placed.conduit, placed.load
        design = self.state(under(_DESIGN), conduit, load.design)
        peak = design if load.peak == load.design else self.state(under(PEAK), conduit, load.peak)
        pen = under(HALF_PEAK)
        half = load.peak and pen.apply(free_surface.self_cleansing_flow, load.peak)
        return Sewer(
            **vars(placed),
            reach=self.inputs.reaches[placed.index],
            design=design,
            peak=peak,
            half_peak=self.state(pen, conduit, half),
            mean=self.state(under(MEAN), conduit, load.mean),
        )


_DESIGN = _("Design flow")
