"""A flow through a pipe run, loss by loss."""

from dataclasses import dataclass

from calculations.design.fittings import Fitting
from calculations.design.flows import Scenario
from calculations.design.pipe_runs import PipeRun
from calculations.design.segments import Segment
from calculations.hydraulics import friction
from calculations.hydraulics.balance import branch_flow, pipe_velocity, sludge_allowance, total_loss
from calculations.hydraulics.empirical_friction import METHODS, empirical_slope
from calculations.hydraulics.local_losses import FittingLoss, fitting_loss, fitting_name
from calculations.hydraulics.water import Water
from calculations.sheet.errors import refusal
from calculations.sheet.recorder import Recorder, Scratch
from calculations.sheet.records import Method
from calculations.sheet.sources import DESIGNER
from calculations.sheet.text import COEFFICIENT, FLOW, VELOCITY, Message, _, as_given, verbatim
from calculations.tables.limits import LimitSet, Service
from calculations.tables.roughness import LAWS, TOO_SMOOTH

# Far above any design: past it, a bore or a flow is in the wrong unit.
IMPOSSIBLE_VELOCITY = 30.0

BORES = Method(
    id="bores",
    rank=61,
    title=_("Bores of commercial pipes"),
    text=_(
        "The bore of a commercial pipe is its outer diameter less twice its nominal wall and "
        "lining. A bore marked as not verified must be confirmed on the supplier’s data sheet."
    ),
)


@dataclass(frozen=True)
class Friction:
    segment: Segment
    flow: float
    velocity: float
    roughness: float
    head: float

    @property
    def description(self) -> Message:
        law = LAWS[self.segment.law]
        return _(
            "Friction along pipe {pipe} (L={length}; q={flow}; V={velocity}; {symbol}={roughness})",
            pipe=self.segment.designation,
            length=as_given(self.segment.length, "m"),
            flow=FLOW(self.flow),
            velocity=VELOCITY(self.velocity),
            symbol=law.symbol.replace("_", ""),
            roughness=as_given(self.roughness, law.unit),
        )


@dataclass(frozen=True)
class Local:
    segment: Segment
    flow: float
    fitting: Fitting
    next_bore: float | None
    loss: FittingLoss

    @property
    def head(self) -> float:
        return self.loss.head

    @property
    def description(self) -> Message:
        return self.worded(_("{fitting}, on pipe {pipe} (q={flow}; V={velocity}{zeta})"))

    def worded(self, wording: Message) -> Message:
        name = fitting_name(self.fitting, self.segment.diameter, self.next_bore)
        if self.fitting.count > 1:
            name = verbatim("{count} × {name}", count=self.fitting.count, name=name)
        zeta = self.loss.zeta
        return wording.fill(
            fitting=name,
            pipe=self.segment.designation,
            flow=FLOW(self.flow),
            velocity=VELOCITY(self.loss.velocity),
            zeta="" if zeta is None else verbatim("; ζ={zeta}", zeta=COEFFICIENT(zeta)),
        )


@dataclass(frozen=True)
class Allowance:
    factor: float
    head: float

    @property
    def description(self) -> Message:
        return _("Allowance for sludge (factor {factor})", factor=as_given(self.factor))


@dataclass(frozen=True)
class RunFlow:
    run: PipeRun
    flow: float
    velocities: list[float]
    losses: list[Friction | Local | Allowance]
    total: float

    @property
    def listed(self) -> list[tuple[Message, float]]:
        """The losses as rows. The only pipe of a run is named once, in its row of friction."""
        first, *others = self.run.segments
        is_named = first.length and not others
        brief = verbatim("{fitting} (q={flow}; V={velocity}{zeta})")
        return [
            (
                loss.worded(brief) if is_named and isinstance(loss, Local) else loss.description,
                loss.head,
            )
            for loss in self.losses
        ]

    @property
    def lost_along(self) -> list[tuple[float, float]]:
        """The head lost so far, by chainage. A fitting is a step at an end of its segment."""
        points = [(0.0, 0.0)]
        for loss in self.losses:
            if not isinstance(loss, Allowance):
                length = loss.segment.length if isinstance(loss, Friction) else 0
                chainage, lost = points[-1]
                points.append((chainage + length, lost + loss.head * self.run.sludge_factor))
        return points


def carry(sheet: Recorder, run: PipeRun, flow: float, water: Water) -> RunFlow:
    """Records the losses of a run, and refuses a flow that cannot pass."""
    carried = _losses(sheet, run, flow, water)
    for segment, velocity in zip(run.segments, carried.velocities, strict=True):
        if velocity > IMPOSSIBLE_VELOCITY:
            raise refusal(
                _(
                    "{flow} cannot pass through “{run}”: in pipe {pipe} it would run at "
                    "{velocity}. Check the bore, the flow and their units.",
                    flow=FLOW(flow),
                    run=run.heading,
                    pipe=segment.designation,
                    velocity=VELOCITY(velocity),
                )
            )
    return carried


def head_loss(run: PipeRun, flow: float, water: Water) -> float:
    """The total alone, unrecorded, for solvers and curves."""
    return _losses(Scratch(), run, flow, water).total


def check_velocities(
    sheet: Recorder, carried: RunFlow, limits: LimitSet, service: Service, scenario: Scenario
) -> None:
    """A segment with no length is a fitting, not a pipe, and is not checked."""
    if carried.flow == 0:
        sheet.about(carried.run.heading).assume(_("It carries no flow: velocity is not checked."))
        return
    low, high = limits.velocity_range(service, scenario.regime)
    sheet.explain(limits.method)
    checked = set()
    for segment, velocity in zip(carried.run.segments, carried.velocities, strict=True):
        if segment.length and (segment.name, velocity) not in checked:
            checked.add((segment.name, velocity))
            pen = sheet.about(segment_subject(carried.run, segment))
            pen.check(_("Highest velocity"), VELOCITY(velocity), "maximum", high, limits.source)
            pen.check(_("Lowest velocity"), VELOCITY(velocity), "minimum", low, limits.source)


def segment_subject(run: PipeRun, segment: Segment) -> Message:
    return verbatim("{run}, {pipe}", run=run.heading, pipe=segment.designation)


def _losses(sheet: Recorder, run: PipeRun, flow: float, water: Water) -> RunFlow:
    velocities = []
    losses: list[Friction | Local | Allowance] = []
    for index, segment in enumerate(run.segments):
        pen = sheet.about(segment_subject(run, segment))
        q = flow if segment.flow_share == 1 else pen.apply(branch_flow, segment.flow_share, flow)
        D = _bore(pen, segment)
        V = pen.apply(pipe_velocity, q, D)
        velocities.append(V)
        leading = [fitting for fitting in segment.fittings if fitting.table.at_start]
        trailing = [fitting for fitting in segment.fittings if not fitting.table.at_start]
        for part in [*leading, segment, *trailing]:
            if isinstance(part, Fitting):
                next_bore = run.bore_after(index, part)
                loss = fitting_loss(pen, part, V, D, next_bore, water.gravity)
                losses.append(Local(segment, q, part, next_bore, loss))
            elif segment.length:
                losses.append(_friction(pen, segment, q, V, D, water))
    pen = sheet.about(run.heading)
    total = pen.apply(total_loss, [loss.head for loss in losses])
    if run.sludge_factor != 1:
        extra = pen.apply(sludge_allowance, run.sludge_factor, total)
        losses.append(Allowance(run.sludge_factor, extra))
        total = pen.apply(total_loss, [total, extra])
    return RunFlow(run, flow, velocities, losses, total)


def _bore(sheet: Recorder, segment: Segment) -> float:
    if pipe := segment.pipe_type:
        return sheet.look_up(BORES, pipe.name, "D", as_given(pipe.bore, "mm"), pipe.source)
    return segment.diameter


def _friction(
    sheet: Recorder, segment: Segment, q: float, V: float, D: float, water: Water
) -> Friction:
    L, wall = segment.length, _wall_coefficient(sheet, segment)
    if segment.law == "colebrook":
        head = friction.pipe_friction(sheet, V, D, L, wall, water)
    else:
        J = empirical_slope(sheet, segment.law, wall, q, V, D)
        head = sheet.apply(friction.friction_loss, J, L)
    return Friction(segment, q, V, wall, head)


def _wall_coefficient(sheet: Recorder, segment: Segment) -> float:
    law, method = LAWS[segment.law], METHODS.get(segment.law, friction.COLEBROOK)
    if segment.free_coefficient is not None:
        amount = as_given(segment.free_coefficient, law.unit)
        if best := law.best_outdone_by(amount.value, segment.wall):
            sheet.warn(TOO_SMOOTH.fill(given=amount, best=as_given(best, law.unit)))
        return sheet.look_up(method, segment.designation, law.symbol, amount, DESIGNER)
    assert segment.wall
    amount = as_given(segment.wall.worst, law.unit)
    return sheet.look_up(method, segment.wall.name, law.symbol, amount, segment.wall.source)
