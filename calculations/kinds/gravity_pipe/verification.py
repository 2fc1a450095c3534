"""Puts each flow through a conduit, and checks it."""

from dataclasses import dataclass, replace
from math import inf

from calculations.hydraulics import free_surface
from calculations.hydraulics.cross_sections import Circle, CrossSection
from calculations.kinds.gravity_pipe.duties import Duty
from calculations.kinds.gravity_pipe.inputs import CONDITIONS, GravityPipeInputs, HasWall
from calculations.sheet.recorder import Recorder, Scratch
from calculations.sheet.sources import DESIGNER
from calculations.sheet.text import (
    FINE_FLOW,
    PERCENT,
    VELOCITY,
    Message,
    Text,
    _,
    as_given,
    verbatim,
)
from calculations.tables.catalogue import CATALOGUE, PipeType
from calculations.tables.free_surface import CONDUIT_WALLS, LEAST_DIAMETER, LEAST_DIAMETER_SOURCE
from calculations.tables.roughness import TOO_SMOOTH

FASTER_WHEN_SMOOTH = _(
    "With the wall in its best condition, {flow} would run at {velocity}, above the limit "
    "of {limit}."
)

_DENSITY = 1000.0


@dataclass(frozen=True)
class Conduit:
    name: Text
    section: CrossSection
    strickler: float
    slope: float
    pipe: PipeType | None = None

    @property
    def nominal_size(self) -> tuple[Message, float]:
        """Catalogue sizes go by the outside: Cascina's least pipe, 200 mm, has a bore of 188.2."""
        if self.pipe and self.pipe.code in CATALOGUE:
            return _("Outer diameter"), self.pipe.outer_diameter
        return _("Bore"), self.section.width

    def flow_at(self, filling: float) -> float:
        depth = filling * self.section.height
        return free_surface.uniform_flow(self.section, self.strickler, self.slope, depth)

    def overfilled_by(self, duties: list[Duty]) -> tuple[float, float] | None:
        """The flow that is furthest above one of its limits on filling, and that limit."""
        pairs = [(duty.flow, limit.value) for duty in duties for limit in duty.fillings]
        above = (pair for pair in pairs if pair[0] > self.flow_at(pair[1]))
        return max(above, key=lambda pair: pair[0] / self.flow_at(pair[1]), default=None)

    def record_flow_at(self, sheet: Recorder, filling: float) -> tuple[float, float]:
        """The flow and the wetted area."""
        depth = filling * self.section.height
        A, R = self.record_wetted(sheet, depth)
        flow = sheet.apply(free_surface.strickler_flow, self.strickler, A, R, self.slope, depth)
        return flow, A

    def record_wetted(self, sheet: Recorder, depth: float) -> tuple[float, float]:
        """Area and hydraulic radius."""
        area, perimeter = self.section.wetted(depth, sheet.apply)
        return area, sheet.apply(free_surface.hydraulic_radius, area, perimeter)


@dataclass(frozen=True)
class Capacity:
    """`greatest` passes with a free surface, and `allowed` within the filling limit."""

    full: float
    full_area: float
    full_velocity: float
    specific: float
    greatest: float
    allowed: float


@dataclass(frozen=True)
class UniformFlow:
    depth: float
    filling: float
    area: float
    radius: float
    velocity: float
    froude: float
    shear: float
    critical_depth: float | None


@dataclass(frozen=True)
class Case:
    """A duty and what came of it. With no `state`, the conduit is surcharged."""

    duty: Duty
    flow_ratio: float
    state: UniformFlow | None

    @property
    def is_design(self) -> bool:
        return self.duty.role is None


def wall_coefficient(sheet: Recorder, inputs: HasWall) -> float:
    method, wall = free_surface.UNIFORM, CONDUIT_WALLS.get(inputs.material or "")
    if inputs.strickler_coefficient is not None:
        amount = as_given(inputs.strickler_coefficient, "m⅓/s")
        best = max(each.best_strickler for each in ([wall] if wall else CONDUIT_WALLS.values()))
        if amount.value > best:
            sheet.warn(TOO_SMOOTH.fill(given=amount, best=as_given(best, "m⅓/s")))
        return sheet.look_up(method, wall.name if wall else _("Given Ks"), "K_s", amount, DESIGNER)
    assert wall
    value, table, entry = wall.by_condition[inputs.condition], wall.table, wall.name
    if len(set(wall.by_condition.values())) > 1:
        entry = verbatim("{name}, {condition}", name=entry, condition=CONDITIONS[inputs.condition])
    if table.is_manning:
        n = sheet.look_up(method, entry, "n", as_given(value), table.source)
        return sheet.apply(free_surface.strickler_from_manning, n)
    return sheet.look_up(method, entry, "K_s", as_given(value, "m⅓/s"), table.source, table.note)


def verify(
    sheet: Recorder, inputs: GravityPipeInputs, conduit: Conduit, duties: list[Duty], gravity: float
) -> tuple[Capacity, list[Case]]:
    sheet = sheet.about(conduit.name)
    sheet.explain(free_surface.LIMITS)
    capacity = _capacity(sheet, conduit, inputs.limits.filling)
    _check_diameter(sheet, inputs, conduit)
    cases = []
    for duty in duties:
        checks = sheet.during(duty.scenario.id)
        pen = _heading(checks, duty.role) if duty.role else checks
        ratio = pen.apply(free_surface.full_flow_ratio, duty.flow, capacity.full)
        cases.append(Case(duty, ratio, _uniform_flow(pen, conduit, duty, gravity)))
        _check(checks, inputs, cases[-1], capacity)
    return capacity, cases


def _heading(sheet: Recorder, topic: Message) -> Recorder:
    return sheet.about(verbatim("{name} – {topic}", name=sheet.subject, topic=topic))


def _capacity(sheet: Recorder, conduit: Conduit, filling_limit: float) -> Capacity:
    pen, peak = _heading(sheet, _("Full section")), conduit.section.peak_filling
    full, area = conduit.record_flow_at(pen, 1)
    velocity = pen.apply(free_surface.section_velocity, full, area)
    specific = pen.apply(free_surface.specific_full_flow, full, conduit.slope)
    greatest = (
        full if peak == 1 else conduit.record_flow_at(_heading(sheet, _("Capacity")), peak)[0]
    )
    allowed, _area = conduit.record_flow_at(_heading(sheet, _("Filling limit")), filling_limit)
    return Capacity(full, area, velocity, specific, greatest, allowed)


def _uniform_flow(sheet: Recorder, conduit: Conduit, duty: Duty, g: float) -> UniformFlow | None:
    section, K, i = conduit.section, conduit.strickler, conduit.slope
    y = free_surface.normal_depth(section, K, i, duty.flow)
    if y is None:
        return None
    A, R = conduit.record_wetted(sheet, y)
    y = sheet.solved("y", free_surface.strickler_flow, K, A, R, i, y)
    V = sheet.apply(free_surface.section_velocity, duty.flow, A)
    return UniformFlow(
        depth=y,
        filling=sheet.apply(free_surface.filling_degree, y, section.height),
        area=A,
        radius=R,
        velocity=V,
        froude=sheet.apply(free_surface.section_froude, V, g, A, section.top_width(y, sheet.apply)),
        shear=sheet.apply(free_surface.wall_shear, _DENSITY, g, R, i),
        critical_depth=None if duty.role else _critical_depth(sheet, section, duty.flow, g),
    )


def _critical_depth(sheet: Recorder, section: CrossSection, flow: float, g: float) -> float | None:
    y = free_surface.critical_depth(section, g, flow)
    if y is None:
        sheet.assume(_("The critical depth lies above the section, and is not given."))
        return None
    pen = _heading(sheet, _("Critical state"))
    A, _perimeter = section.wetted(y, pen.apply)
    B = section.top_width(y, pen.apply)
    return pen.solved("y", free_surface.critical_state_flow, A, g, B, y)


def _check(sheet: Recorder, inputs: GravityPipeInputs, case: Case, capacity: Capacity) -> None:
    if case.state is None:
        title, source = _("Surcharged: flow above the capacity"), inputs.limits.source
        sheet.check(title, FINE_FLOW(case.duty.flow), "maximum", capacity.greatest, source)
        return
    for amount, limits in (
        (PERCENT(case.state.filling), case.duty.fillings),
        (VELOCITY(case.state.velocity), case.duty.velocities),
    ):
        for limit in limits:
            sheet.check(limit.title, amount, limit.bound, limit.value, limit.source)


def warn_of_faster_flow(
    sheet: Recorder, inputs: GravityPipeInputs, conduit: Conduit, cases: list[Case], gravity: float
) -> None:
    """A rough wall is on the safe side for every check but those of the highest velocity."""
    best = wall_coefficient(Scratch(), inputs.model_copy(update={"condition": "best"}))
    for case in cases:
        limits = (each.value for each in case.duty.velocities if each.bound == "maximum")
        limit = min(limits, default=inf)
        faster = _uniform_flow(Scratch(), replace(conduit, strickler=best), case.duty, gravity)
        if case.state and faster and case.state.velocity <= limit < faster.velocity:
            speeds = {"velocity": VELOCITY(faster.velocity), "limit": VELOCITY(limit)}
            pen = sheet.during(case.duty.scenario.id)
            pen.warn(FASTER_WHEN_SMOOTH.fill(flow=FINE_FLOW(case.duty.flow), **speeds))


def _check_diameter(sheet: Recorder, inputs: GravityPipeInputs, conduit: Conduit) -> None:
    if inputs.diameter_limit and isinstance(conduit.section, Circle):
        title, size = conduit.nominal_size
        source = LEAST_DIAMETER_SOURCE if inputs.diameter_limit == LEAST_DIAMETER else DESIGNER
        sheet.check(title, as_given(size, "mm"), "minimum", inputs.diameter_limit, source)
