"""What a pump station must satisfy."""

from collections.abc import Callable
from typing import Literal

from calculations.design.conventions import Conventions
from calculations.design.segments import Segment
from calculations.hydraulics import pump_curves as curves
from calculations.hydraulics.balance import branch_flow, pipe_velocity, total_loss
from calculations.hydraulics.pumps import NOMINAL_DENSITY
from calculations.hydraulics.water import vapour_pressure
from calculations.kinds.common.circuit import Part
from calculations.kinds.pump_station.duty import DutyPoint, Setting, Station
from calculations.kinds.pump_station.inputs import PumpStationInputs, Suction
from calculations.kinds.pump_station.operation import Operation
from calculations.sheet.recorder import Recorder, Scratch
from calculations.sheet.sources import DESIGNER, LG007, MAKER, MANTA, UNVERIFIED
from calculations.sheet.text import FLOW, METRES, VELOCITY, Message, _, verbatim

SCOURING_VELOCITY = 1.0


def check_station(
    sheet: Recorder,
    inputs: PumpStationInputs,
    conventions: Conventions,
    station: Station,
    operation: Operation,
) -> None:
    _curve_ends(sheet, station, operation)
    if capacity := operation.capacity:
        sheet.about(station.describe(capacity.setting)).check(
            _("Flow of the duty pumps"),
            FLOW(capacity.flow),
            "minimum",
            operation.design_flow,
            LG007.section("8.2"),
        )
    _velocities(sheet, inputs, conventions, station, operation)
    for level, least in operation.full_main.items():
        if point := operation.slowest(level):
            pen = sheet.about(station.describe(point.setting))
            title = _("Flow that keeps the main full")
            pen.check(title, FLOW(point.flow), "minimum", least, MANTA.section("3.3.2"))
    if inputs.liquid == "water" and inputs.drive == "fixed":
        message = _("In a distribution network, LG.007 § 8.1 asks for an inverter on each pump.")
        sheet.during(None).warn(message)
    if inputs.suction and inputs.liquid == "sewage":
        lowest, impeller = METRES(operation.low.suction), inputs.suction.impeller_level
        title = _("Lowest level, with the impeller submerged")
        sheet.about(_("Pumps")).check(title, lowest, "minimum", impeller, LG007.section("8.2"))
    if inputs.suction:
        _cavitation(sheet, inputs.suction, conventions, station, operation)
    else:
        sheet.during(None).assume(
            _("Cavitation is not checked: the impeller’s level is not given.")
        )


def _curve_ends(sheet: Recorder, station: Station, operation: Operation) -> None:
    """Each end against the setting that comes nearest to it, or goes furthest past it."""

    def check(title: Message, end: int, bound: Literal["minimum", "maximum"]) -> None:
        flow, head = station.heads[end]

        def excess(setting: Setting) -> float:
            asked = station.system_head(Scratch(), setting, setting.speed * flow)
            return asked / setting.speed**2 - head

        worst = (min if bound == "minimum" else max)(operation.points, key=excess)
        pen = sheet.about(station.describe(worst))
        asked = station.system_head(pen.on(title), worst, worst.speed * flow)
        pen.check(title, METRES(asked), bound, worst.speed**2 * head, MAKER)

    check(_("System head at the first point of the curve"), 0, "maximum")
    check(_("System head at the last point of the curve"), -1, "minimum")
    for setting, point in operation.points.items():
        if point is None:
            sheet.about(station.describe(setting)).warn(
                _("The duty point is beyond the maker’s curve, which is not prolonged.")
            )


def _velocities(
    sheet: Recorder,
    inputs: PumpStationInputs,
    conventions: Conventions,
    station: Station,
    operation: Operation,
) -> None:
    """Of each run, the fastest pipe at its greatest flow and the slowest at its least."""
    limits, slowest = conventions.limit_set, operation.slowest(operation.low)
    low, high = limits.velocity_range("pumped", operation.scenario.regime)
    main = "common_delivery" if inputs.common_delivery else "single_delivery"

    def extreme(
        pick: Callable[..., tuple[float, Segment, DutyPoint]], part: Part, points: list[DutyPoint]
    ) -> tuple[Recorder, float]:
        cases = [
            (velocity, segment, point)
            for point in points
            for segment, velocity in _pipes(point, part)
        ]
        _velocity, segment, point = pick(cases, key=lambda case: case[0])
        pen = sheet.about(
            verbatim(
                "{run}, {pipe} ({setting})",
                run=dict(station.circuit.runs)[part].heading,
                pipe=segment.designation,
                setting=station.describe(point.setting),
            )
        )
        flow = part.flow(point.flow, point.each)
        if segment.flow_share != 1:
            flow = pen.apply(branch_flow, segment.flow_share, flow)
        return pen, pen.apply(pipe_velocity, flow, segment.diameter)

    piped = [part for part, run in station.circuit.runs if run.length and operation.found]
    for part in piped:
        sheet.explain(limits.method)
        pen, velocity = extreme(max, part, operation.found)
        pen.check(_("Highest velocity"), VELOCITY(velocity), "maximum", high, limits.source)
        pen, velocity = extreme(min, part, operation.found)
        pen.check(_("Lowest velocity"), VELOCITY(velocity), "minimum", low, limits.source)
        if part.field == main and inputs.liquid == "sewage" and slowest:
            pen, velocity = extreme(min, part, [slowest])
            title, source = _("Velocity in the main with one pump"), LG007.section("8.2")
            pen.check(title, VELOCITY(velocity), "minimum", SCOURING_VELOCITY, source)
            sheet.publish("single_pump_velocity", title, VELOCITY(velocity))


def _pipes(point: DutyPoint, part: Part) -> list[tuple[Segment, float]]:
    carried = dict(point.runs)[part]
    pairs = zip(carried.run.segments, carried.velocities, strict=True)
    return [(segment, velocity) for segment, velocity in pairs if segment.length]


def _cavitation(
    sheet: Recorder,
    suction: Suction,
    conventions: Conventions,
    station: Station,
    operation: Operation,
) -> None:
    points = [point for point in operation.found if point.setting.speed == 1]
    if not points:
        return
    vapour = vapour_pressure(sheet, curves.CAVITATION, conventions)
    required = curves.curve_points(station.pump, "npsh")

    def available(pen: Recorder, point: DutyPoint) -> float:
        losses = [carried.total for part, carried in point.runs if part.is_suction]
        return pen.apply(
            curves.npsh_available,
            suction.air_pressure,
            vapour,
            NOMINAL_DENSITY,
            conventions.gravity,
            point.setting.level.suction,
            suction.impeller_level,
            pen.apply(total_loss, losses) if losses else 0,
        )

    def spare(point: DutyPoint) -> float:
        stretch = curves.stretch_at(required, point.each)
        return available(Scratch(), point) - (
            curves.curve_npsh(point.each, *stretch) if stretch else 0
        )

    covered = [point for point in points if curves.stretch_at(required, point.each)]
    worst = min(covered or points, key=spare)
    pen = sheet.about(station.describe(worst.setting))
    offered = available(pen, worst)
    sheet.publish("npsh_available", _("NPSH available"), METRES(offered))
    if not required:
        sheet.during(None).warn(_("The maker’s curve gives no NPSH: cavitation is not checked."))
        return
    if len(covered) < len(points):
        flows, title = [point.each for point in points], _("Flow within the maker’s NPSH curve")
        whole = sheet.about(_("Pumps"))
        whole.check(title, FLOW(min(flows)), "minimum", required[0][0], MAKER)
        whole.check(title, FLOW(max(flows)), "maximum", required[-1][0], MAKER)
    if stretch := curves.stretch_at(required, worst.each):
        needed = pen.apply(curves.curve_npsh, worst.each, *stretch)
        margin = pen.apply(curves.npsh_margin, offered, needed)
        source = (
            UNVERIFIED if suction.margin == Suction.model_fields["margin"].default else DESIGNER
        )
        pen.check(_("Margin against cavitation"), METRES(margin), "minimum", suction.margin, source)
        sheet.publish("npsh_required", _("NPSH required"), METRES(needed))
        sheet.conclude(
            _(
                "At the most demanding duty point the NPSH available is {available}, "
                "and the pump requires {required}.",
                available=METRES(offered),
                required=METRES(needed),
            )
        )
