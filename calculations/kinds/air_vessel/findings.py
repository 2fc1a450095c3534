"""Works a vessel out on the sheet: its air, its oscillation, its volume and its checks."""

import math

import numpy as np

from calculations.design.conventions import Conventions
from calculations.hydraulics import air_vessels
from calculations.hydraulics.air_vessels import METHOD
from calculations.hydraulics.mass_oscillation import GREATEST_SIGMA, LEAST_SIGMA, Oscillation
from calculations.kinds.air_vessel.inputs import AirVesselInputs
from calculations.kinds.air_vessel.sizing import VAPOUR, Column
from calculations.kinds.common.surge.envelope import Spot, thinned
from calculations.kinds.common.surge.limits import Limits
from calculations.kinds.common.surge.main import CUBIC_METRES, Main
from calculations.kinds.common.surge.vessels import absolute_head_at_rest
from calculations.sheet.errors import refusal
from calculations.sheet.figures import Axis, Chart, Series
from calculations.sheet.layouts import Line, outcome, parameter_table
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import DESIGNER, INTEGRATED, LG007
from calculations.sheet.text import METRES, VELOCITY, Digits, Message, _, as_given

_RATIO = Digits("", 4, significant=3)
_SWINGS_DRAWN = 4


def design(inputs: AirVesselInputs, main: Main, conventions: Conventions, sheet: Recorder) -> None:
    column = _column(inputs, main, conventions, sheet)
    Hs, limits = column.head, column.limits
    Us = _air_at_rest(column, sheet)
    sizes = column.section, main.run.length, Hs, Us, column.velocity, main.gravity
    sigma = sheet.apply(air_vessels.evangelisti_sigma, *sizes)
    if inputs.task == "verify" and not LEAST_SIGMA <= sigma <= GREATEST_SIGMA:
        message = _("This volume is out of scale with the main: σ = {sigma}. Check its unit.")
        raise refusal(message.fill(sigma=_RATIO(sigma)), "air_volume")
    oscillation = column.oscillation(sigma)
    z_min = _integrated(sheet, _("Lowest head of the air"), "z_min", oscillation.z_min)
    z_max = _integrated(sheet, _("Highest head of the air"), "z_max", oscillation.z_max)
    K0 = (inputs.throttle_loss or 0.0) if inputs.throttle == "given" else 0.0
    if inputs.throttle == "optimal":
        K0 = sheet.apply(air_vessels.optimal_throttle_loss, main.losses, z_min, Hs)
    sheet.publish("throttle_loss", _("Loss in the throttle"), METRES(K0))

    volumes = _volumes(inputs, sheet, Us, z_min, z_max)
    in_main = oscillation.extremes_in_main
    fall = _change(sheet, _("Lowest head in the main"), z_min, in_main[0], Hs)
    rise = _change(sheet, _("Highest head in the main"), z_max, in_main[1], Hs)
    _publish_oscillation(inputs, sheet, K0, fall, rise)
    envelope = column.envelope(oscillation)
    lines: list[Line] = [
        *main.lines,
        (_("Velocity"), VELOCITY(column.velocity)),
        (_("Oscillation"),),
        (_("Absolute head at rest"), METRES(Hs)),
        (_("Polytropic exponent"), as_given(inputs.exponent)),
        (_("Relative loss of the main"), _RATIO(column.main_loss)),
        (_("Loss in the throttle"), METRES(K0)),
        (_("Evangelisti’s parameter σ"), _RATIO(sigma)),
        (_("Lowest head, from the static level"), METRES(fall)),
        outcome(_("Surge"), METRES(rise)),
        (_("Volumes"),),
        *volumes,
        (_("Pressures"),),
        *limits.check_surge(sheet, rise, Spot(0, main.start_axis, main.delivery_level), envelope),
        *limits.check_envelope(sheet, envelope),
    ]
    name = _("air vessel, scenario “{scenario}”", scenario=main.scenario.name)
    sheet.tabulate(parameter_table(name, lines))
    sheet.draw(_history(column, oscillation, Us))
    sheet.draw(envelope.chart(limits.vapour_head, conventions.level_unit))


def _column(
    inputs: AirVesselInputs, main: Main, conventions: Conventions, sheet: Recorder
) -> Column:
    section = main.section(sheet)
    velocity = main.velocity(sheet, section)
    Hs = absolute_head_at_rest(sheet, main, inputs.air_pressure)
    h0, k0 = sheet.apply(air_vessels.relative_main_loss, main.losses, Hs), 0.0
    if inputs.throttle == "given" and inputs.throttle_loss:
        k0 = sheet.apply(air_vessels.relative_throttle_loss, inputs.throttle_loss, Hs)
    limits = Limits.of(sheet, main, inputs, conventions)
    return Column(inputs, main, limits, section, velocity, Hs, h0, k0)


def _air_at_rest(column: Column, sheet: Recorder) -> float:
    inputs, scenario = column.inputs, column.main.scenario.name
    if inputs.task == "verify" and inputs.air_volume:
        air, source = inputs.air_volume, DESIGNER
        said = _("In the scenario “{scenario}” the vessel holds {air} of air at rest.")
    else:
        (air, limit), source = column.least_air(), INTEGRATED
        said = _(
            "In the scenario “{scenario}”, {air} of air at rest is the least that keeps the main "
            "within {limit}."
        ).fill(limit=limit or _("the range of the method"))
        if limit is None:
            sheet.warn(_("Even the smallest vessel meets the limits: the main may need none."))
        elif limit == VAPOUR:
            message = _(
                "The size takes the main down to the vapour pressure, with nothing to spare. "
                "Give a least pressure head."
            )
            sheet.warn(message)
    air = sheet.look_up(METHOD, _("Air at rest"), "U_s", CUBIC_METRES(air), source)
    sheet.conclude(said.fill(scenario=scenario, air=CUBIC_METRES(air)))
    return air


def _volumes(
    inputs: AirVesselInputs, sheet: Recorder, Us: float, z_min: float, z_max: float
) -> list[Line]:
    largest = sheet.apply(air_vessels.largest_air_volume, Us, z_min, inputs.exponent)
    smallest = sheet.apply(air_vessels.smallest_air_volume, Us, z_max, inputs.exponent)
    needed = CUBIC_METRES(sheet.apply(air_vessels.vessel_volume, inputs.margin, largest))
    margin = as_given(inputs.margin, "%")
    sheet.publish("volume", _("Volume that the vessel needs"), needed, headline=True)
    sheet.publish("air_volume", _("Air at rest"), CUBIC_METRES(Us))
    sheet.publish("largest_air_volume", _("Largest volume of air"), CUBIC_METRES(largest))
    said = _("The air expands to {largest}; with a margin of {margin}, the vessel needs {volume}.")
    sheet.conclude(said.fill(largest=CUBIC_METRES(largest), margin=margin, volume=needed))
    lines: list[Line] = [
        (_("Air at rest"), CUBIC_METRES(Us)),
        (_("Smallest volume of air, on the return"), CUBIC_METRES(smallest)),
        (_("Largest volume of air"), CUBIC_METRES(largest)),
        (_("Margin on the volume"), margin),
        outcome(_("Volume that the vessel needs"), needed),
    ]
    if inputs.task == "verify" and inputs.volume:
        title, volume = _("Volume of the vessel"), CUBIC_METRES(inputs.volume)
        sheet.check(title, volume, "minimum", needed.value, LG007.section("8.3"))
        lines.append((title, volume))
    return lines


def _publish_oscillation(
    inputs: AirVesselInputs, sheet: Recorder, K0: float, fall: float, rise: float
) -> None:
    sheet.publish("surge", _("Surge"), METRES(rise), headline=True)
    if K0:
        sheet.conclude(_("The throttle loses {loss} at the steady flow.", loss=METRES(K0)))
        message = _(
            "The first drop across the throttle runs along the main as an elastic wave, which a "
            "rigid column misses. Verify the lowest pressures with a transient."
        )
    else:
        message = _(
            "A rigid column has no waves: along the main, the real pressure can fall some metres "
            "lower. Verify the lowest pressures with a transient."
        )
    sheet.warn(message)
    said = _("The head at the vessel falls {fall} below the static level, then rises {rise} above.")
    sheet.conclude(said.fill(fall=METRES(-fall), rise=METRES(rise)))
    if inputs.highest_surge is not None:
        sheet.check(_("Surge"), METRES(rise), "maximum", inputs.highest_surge, DESIGNER)


def _integrated(sheet: Recorder, entry: Message, symbol: str, value: float) -> float:
    return sheet.look_up(METHOD, entry, symbol, _RATIO(value), INTEGRATED)


def _change(sheet: Recorder, entry: Message, of_air: float, in_main: float, Hs: float) -> float:
    same = math.isclose(of_air, in_main, rel_tol=1e-9)
    z = of_air if same else _integrated(sheet, entry, "z", in_main)
    return sheet.on(entry).apply(air_vessels.head_change, z, Hs)


def _history(column: Column, oscillation: Oscillation, Us: float) -> Chart:
    main, Hs = column.main, column.head
    time_scale = math.sqrt(main.run.length * Us / (main.gravity * column.section * Hs))
    swings = oscillation.swings(_SWINGS_DRAWN)
    starts = np.cumsum([0, *(swing.times[-1] for swing in swings[:-1])])
    pairs = zip(starts, swings, strict=True)
    times = time_scale * np.concatenate([start + swing.times for start, swing in pairs])
    heads = Hs * np.concatenate([swing.heads for swing in swings])
    series = [Series(name=_("In the main"), points=thinned(times, heads))]
    if oscillation.throttle_loss:
        air = np.concatenate([swing.volumes for swing in swings]) ** -oscillation.exponent - 1
        series.append(Series(name=_("In the vessel"), points=thinned(times, Hs * air)))
    return Chart(
        title=_("Oscillation at the vessel, scenario “{scenario}”", scenario=main.scenario.name),
        x=Axis(title=_("Time since the manoeuvre"), unit="s"),
        y=Axis(title=_("Head above the static level"), unit="m"),
        series=series,
    )
