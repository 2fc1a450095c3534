"""The rainfall curves that a user can enter, and the fields and digits that go with rain."""

from typing import Annotated, Literal, TypeAlias

from pydantic import Field

from calculations.design.fields import Inputs, Label, Quantity, Whole
from calculations.design.varying import Varies, Varying
from calculations.design.works import Works
from calculations.hydraulics.rainfall import (
    HOUR,
    RAINFALL,
    SMALL_CATCHMENT,
    PowerCurve,
    RainCurve,
    RomeCurve,
)
from calculations.kinds.common.field_values import value_of
from calculations.sheet.errors import within
from calculations.sheet.layouts import Line
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import DESIGNER
from calculations.sheet.text import Digits, _, as_given

HECTARES = Digits("ha", 2)
MINUTES = Digits("min", 1)
INTENSITY = Digits("mm/h", 1)

RUNOFF = Quantity("", 0.01, 1)
ENTRY_TIME = Quantity("min", 60, 7200)
DEFAULT_ENTRY_TIME = 600.0
ENTRY_LABEL = Label(_("Time of entry"), _("From the roofs and streets to the sewer."))

_EXPONENT = Quantity("", 0.05, 0.95)
# The intensity of a power law has no bound as the duration shrinks.
_SHORTEST_RAIN = 300
_FACTOR, _LONG, _SHORT = _("Rain in one hour, a"), _("Exponent n"), _("Exponent under one hour")


class OwnRain(Inputs):
    noun = _("The project’s own curve")

    type: Literal["own"] = "own"
    factor: Annotated[
        Varying,
        Varies(Quantity("mm", 0.001, 0.5), by_scenario=False),
        Label(_FACTOR, _("Of the curve h = a · tⁿ, with t in hours.")),
    ]
    exponent: Annotated[Varying, Varies(_EXPONENT, by_scenario=False), Label(_LONG)]
    short_exponent: Annotated[
        Varying | None,
        Varies(_EXPONENT, by_scenario=False),
        Label(_SHORT, _("Without it, n holds for every duration.")),
    ] = None
    return_period: Annotated[
        int | None,
        Whole(1, 1000),
        Label(_("Return period, in years"), _("The report states it. It changes no result.")),
    ] = None


class RomeRain(Inputs):
    noun = _("Curve of the City of Rome")

    type: Literal["rome"] = "rome"


Rain: TypeAlias = Annotated[OwnRain | RomeRain, Field(discriminator="type")]


def read_curve(rain: OwnRain | RomeRain, works: Works, sheet: Recorder) -> RainCurve:
    """`rain` is the kind's field of that name."""
    if isinstance(rain, RomeRain):
        return RomeCurve()
    with within("rain"):
        a, n = (value_of(rain, name, works) for name in ("factor", "exponent"))
        short = value_of(rain, "short_exponent", works) if rain.short_exponent else None
    a = sheet.look_up(RAINFALL, _FACTOR, "a", as_given(a, "mm"), DESIGNER)
    n = sheet.look_up(RAINFALL, _LONG, "n", as_given(n), DESIGNER)
    if short:
        short = sheet.look_up(RAINFALL, _SHORT, "n", as_given(short), DESIGNER)
    return PowerCurve(a, n, short or n)


def publish_curve(sheet: Recorder, curve: RainCurve) -> None:
    """So that a project enters its curve once."""
    if isinstance(curve, PowerCurve):
        sheet.publish("rain_factor", _FACTOR, as_given(curve.factor, "mm"))
        sheet.publish("rain_exponent", _LONG, as_given(curve.exponent))
        sheet.publish("rain_short_exponent", _SHORT, as_given(curve.short_exponent))


def curve_lines(rain: OwnRain | RomeRain, curve: RainCurve) -> list[Line]:
    lines: list[Line] = [(_("Rainfall curve"), rain.noun)]
    if isinstance(rain, OwnRain) and isinstance(curve, PowerCurve):
        if rain.return_period:
            lines.append((_("Return period, in years"), as_given(rain.return_period)))
        lines += [(_FACTOR, as_given(curve.factor, "mm")), (_LONG, as_given(curve.exponent))]
        if rain.short_exponent:
            lines.append((_SHORT, as_given(curve.short_exponent)))
    return lines


def note_limits(sheet: Recorder, curve: RainCurve, shortest: float, largest: float) -> None:
    """Of the shortest rain and the largest area that the curve was used for."""
    if shortest < _SHORTEST_RAIN:
        message = _(
            "A rain of {duration} is shorter than the 5 minutes from which rainfall curves are "
            "usually fitted: its intensity is likely too high."
        )
        sheet.warn(message.fill(duration=MINUTES(shortest)))
    if isinstance(curve, RomeCurve):
        sheet.assume(_("The works lie within the City of Rome, where its rainfall curve holds."))
        return
    if shortest < HOUR and curve.short_exponent == curve.exponent:
        sheet.assume(_("The exponent of the rainfall curve also holds for rain under one hour."))
    if largest > SMALL_CATCHMENT:
        sheet.warn(_("The catchment exceeds 1000 ha, and the rain is not reduced for its area."))
