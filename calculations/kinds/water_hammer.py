"""The surge when pumps stop, by the simplified method of LG.007 § 8.3."""

from dataclasses import replace
from typing import Annotated

import numpy as np

from calculations.design.fields import NEEDED, Choice, Label, Only, Quantity
from calculations.design.flows import ScenarioSelection
from calculations.design.varying import Varies, Varying
from calculations.design.works import Works
from calculations.hydraulics import pumps, surge
from calculations.hydraulics.water import Water
from calculations.kinds.common.field_values import value_of
from calculations.kinds.common.surge.envelope import Envelope, Spot
from calculations.kinds.common.surge.inputs import MainInputs, OwnWave
from calculations.kinds.common.surge.limits import Limits
from calculations.kinds.common.surge.main import SECONDS, Main, steady_main
from calculations.kinds.common.surge.sample import sample
from calculations.kinds.common.surge.waves import CELERITY, Waves, waves_of
from calculations.kinds.kind import Kind, Topic
from calculations.sheet.errors import refusal
from calculations.sheet.figures import Sketch
from calculations.sheet.layouts import Line, outcome, parameter_table
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import DESIGNER, LG007
from calculations.sheet.text import COEFFICIENT, FINE_FLOW, METRES, VELOCITY, Digits, _, as_given
from calculations.tables.surge import LONG_MAIN, mendiluce_c

_STOPS = {
    "mendiluce": _("In Mendiluce’s time, as in LG.007"),
    "instant": _("At once"),
    "given": _("In a given time"),
}
_TAB_8_GAPS = _("Each band of Tab. 8 is taken up to its upper bound, and C is 0 beyond the last.")


class WaterHammerInputs(MainInputs):
    noun = _("Water hammer")
    sketch = Sketch(
        water="M12 96H56V120H12ZM250 50H290V76H250Z",
        structure="M12 84V120H56V84M56 110H66M66 110A8 8 0 1 0 82 110A8 8 0 1 0 66 110"
        "M82 110H130L250 70M250 40V76H290V40",
        dimensions="M88 42L250 50M88 12L250 50M88 72L250 50M88 12V72M56 96H290M272 50V96",
        labels=[(72, 31, "+Δh"), (72, 63, "−Δh"), (284, 90, "Hg"), (190, 110, "L, a, V₀")],
    )

    stop: Annotated[str, Choice(_STOPS), Label(_("The flow stops"))] = "mendiluce"
    pump_head: Annotated[
        Varying | None,
        Varies(Quantity("m", 0.01, 3000)),
        Only("stop", ["mendiluce"]),
        Label(_("Pump head"), _("If blank, the static lift plus the losses in the main.")),
    ] = None
    stopping_time: Annotated[
        float | None,
        Quantity("s", 0.01, 3600),
        Only("stop", ["given"]),
        Label(_("Stopping time")),
        NEEDED,
    ] = None
    wave: OwnWave = None
    scenarios: ScenarioSelection = []


def solve(inputs: WaterHammerInputs, works: Works, sheet: Recorder) -> None:
    water = Water.of(sheet, works.conventions)
    for scenario in works.scenarios(inputs.scenarios):
        main = steady_main(inputs, works, sheet.during(scenario.id), scenario, water)
        _verify(inputs, works, sheet.during(scenario.id).about(main.run.heading), main)


def _verify(inputs: WaterHammerInputs, works: Works, sheet: Recorder, main: Main) -> None:
    waves, V0 = waves_of(main, inputs.wave, sheet), main.velocity(sheet)
    Tc, timing = _stopping_time(inputs, works, sheet, main, V0)
    is_slow = Tc > waves.phase
    if is_slow:
        rise = sheet.apply(surge.michaud_surge, main.run.length, V0, main.gravity, Tc)
    else:
        rise = sheet.apply(surge.joukowsky_surge, waves.celerity, V0, main.gravity)
        _warn_of_stiffer_segments(sheet, main, waves, rise)
    _publish(sheet, main, waves, Tc, rise)

    H0 = sheet.apply(surge.steady_level, main.delivery_level, main.losses)
    envelope = _envelope(main, rise, min(1, Tc / waves.phase))
    at_start = (
        min(sheet.apply(surge.down_surge_level, H0, rise), float(envelope.lowest[0])),
        sheet.apply(surge.surge_level, H0, rise),
    )
    limits = Limits.of(sheet, main, inputs, works.conventions)
    lines: list[Line] = [
        *main.lines,
        (_("Velocity"), VELOCITY(V0)),
        *_wave_lines(main, waves),
        (_("Stop of the flow"),),
        *timing,
        (_("Type of stop"), _("slow") if is_slow else _("abrupt")),
        outcome(_("Michaud’s surge") if is_slow else _("Joukowsky’s surge"), METRES(rise)),
        (_("Pressures"),),
        *limits.check_surge(sheet, rise, Spot(0, main.start_axis, main.delivery_level), envelope),
        *limits.check_envelope(sheet, envelope, at_start),
    ]
    _warn_of_the_down_surge(sheet, envelope, limits)
    name = _("{run}, scenario “{scenario}”", run=main.run.heading, scenario=main.scenario.name)
    sheet.tabulate(parameter_table(name, lines))
    sheet.draw(envelope.chart(limits.vapour_head, works.conventions.level_unit))


def _stopping_time(
    inputs: WaterHammerInputs, works: Works, sheet: Recorder, main: Main, V0: float
) -> tuple[float, list[Line]]:
    method, table, L = surge.PUMP_STOP, LG007.table("8"), main.run.length
    if inputs.stop != "mendiluce":
        amount = as_given((inputs.stop == "given" and inputs.stopping_time) or 0, "s")
        Tc = sheet.look_up(method, _("Stopping time"), "T_c", amount, DESIGNER)
        return Tc, [(_("Stopping time"), SECONDS(Tc))]
    Hm = _pump_head(inputs, works, sheet, main)
    ratio = sheet.apply(surge.head_over_length, Hm, L)
    entry = _("Mendiluce’s C, for Hm/L = {ratio}", ratio=Digits("", 3)(ratio))
    C = sheet.look_up(method, entry, "C", as_given(mendiluce_c(ratio), "s"), table, _TAB_8_GAPS)
    if L <= LONG_MAIN:
        K = sheet.apply(surge.mendiluce_k, L)
    else:
        K = sheet.look_up(method, _("Mendiluce’s K, beyond 2000 m"), "K", as_given(1), table)
    Tc = sheet.apply(surge.mendiluce_time, C, K, V0, L, main.gravity, Hm)
    return Tc, [
        (_("Pump head"), METRES(Hm)),
        (_("Mendiluce’s C"), Digits("s", 2)(C)),
        (_("Mendiluce’s K"), COEFFICIENT(K)),
        (_("Stopping time"), SECONDS(Tc)),
    ]


def _pump_head(inputs: WaterHammerInputs, works: Works, sheet: Recorder, main: Main) -> float:
    if inputs.pump_head is not None:
        head = value_of(inputs, "pump_head", works, main.scenario)
        if head < 0.98 * (needed := pumps.pump_head(main.static_head, main.losses)):
            message = _("The pump head is less than the {needed} that this flow needs in the main.")
            sheet.warn(message.fill(needed=METRES(needed)))
        return head
    head = sheet.apply(pumps.pump_head, main.static_head, main.losses)
    if head < 0.01:
        message = _(
            "This flow passes with no pump head, so Mendiluce’s time has no meaning. "
            "Give the stopping time, or stop the flow at once."
        )
        raise refusal(message, "stop")
    return head


def _envelope(main: Main, rise: float, fading_share: float) -> Envelope:
    """The surge fades to nothing over the last `fading_share` of the main."""
    L = main.run.length
    chainages = np.union1d(main.joints, [L * (1 - fading_share)])
    share = np.ones_like(chainages)
    if fading_share:
        share = np.clip((1 - chainages / L) / fading_share, 0, 1)
    steady = main.steady_levels(chainages)
    envelope = Envelope(main, chainages, steady, steady + rise * share, steady - rise * share)
    # A rising main comes to rest at the level of delivery, even if its losses exceed the surge.
    return envelope.down_to(main.delivery_level) if main.static_head >= 0 else envelope


def _publish(sheet: Recorder, main: Main, waves: Waves, Tc: float, rise: float) -> None:
    sheet.publish("surge", _("Surge"), METRES(rise), headline=True)
    sheet.publish("celerity", _("Celerity"), CELERITY(waves.celerity))
    sheet.publish("phase", _("Phase of the main"), SECONDS(waves.phase))
    sheet.publish("stopping_time", _("Stopping time"), SECONDS(Tc))
    sheet.conclude(
        _(
            "In the scenario “{scenario}” the main carries {flow}. Pressure waves travel at "
            "{celerity}, so the phase is {phase}.",
            scenario=main.scenario.name,
            flow=FINE_FLOW(main.flow),
            celerity=CELERITY(waves.celerity),
            phase=SECONDS(waves.phase),
        )
    )
    if not Tc:
        said = _("The flow is taken to stop at once, which gives Joukowsky’s surge of {surge}.")
    elif Tc > waves.phase:
        said = _("The flow stops in {time}: a slow stop, with Michaud’s surge of {surge}.")
    else:
        said = _("The flow stops in {time}: an abrupt stop, with Joukowsky’s surge of {surge}.")
    sheet.conclude(said.fill(time=SECONDS(Tc), surge=METRES(rise)))


def _wave_lines(main: Main, waves: Waves) -> list[Line]:
    lines: list[Line] = []
    for stretch, a, E in zip(main.stretches, waves.celerities, waves.moduli, strict=False):
        segment = stretch.segment
        assert segment.pipe_type
        lines += [
            (segment.designation,),
            (_("Bore"), as_given(segment.diameter, "mm")),
            (_("Wall thickness"), as_given(segment.pipe_type.wall, "mm")),
            (_("Modulus of elasticity"), as_given(E, "MPa")),
            (_("Celerity"), CELERITY(a)),
        ]
    if len(waves.moduli) != 1:
        lines += [(_("The whole main"),), (_("Celerity"), CELERITY(waves.celerity))]
    return [*lines, (_("Phase of the main"), SECONDS(waves.phase))]


def _warn_of_stiffer_segments(sheet: Recorder, main: Main, waves: Waves, rise: float) -> None:
    pairs = zip(waves.celerities, main.stretches, strict=True)
    worst = max(surge.joukowsky_surge(a, each.velocity, main.gravity) for a, each in pairs)
    if worst > 1.1 * rise:
        message = _(
            "The segments differ, and the surge is that of an equivalent pipe. In one of them "
            "Joukowsky’s formula gives {surge}: verify the main with a transient."
        )
        sheet.warn(message.fill(surge=METRES(worst)))


def _warn_of_the_down_surge(sheet: Recorder, envelope: Envelope, limits: Limits) -> None:
    main = envelope.main
    rises = envelope.highest - envelope.steady
    from_rest = replace(envelope, lowest=main.delivery_level - rises).least_pressed.head
    floors = limits.vapour_head, limits.least_head or 0
    if main.static_head < 0:
        sheet.warn(
            _(
                "The delivery lies below the suction, so the flow does not stop with the pumps "
                "unless air enters or a valve shuts. The method is meant for rising mains."
            )
        )
    elif any(from_rest < floor <= envelope.least_pressed.head for floor in floors):
        sheet.warn(
            _(
                "The losses fade as the flow stops. Measured from the static level, the "
                "down-surge would leave a pressure head of {head}: verify the main with a "
                "transient.",
                head=METRES(from_rest),
            )
        )


KIND = Kind(
    key="water_hammer",
    purpose=_("Surge and down-surge when pumps stop, after Mendiluce, Joukowsky and Michaud."),
    inputs=WaterHammerInputs,
    solve=solve,
    topic=Topic.SURGE,
    rank=60,
    sample=sample("water_hammer", "Colpo d’ariete nella premente"),
)
