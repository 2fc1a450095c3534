"""The air of a vessel at the start of a main, at rest."""

from calculations.hydraulics.air_vessels import static_absolute_head
from calculations.hydraulics.pumps import NOMINAL_DENSITY
from calculations.kinds.common.surge.main import Main
from calculations.sheet.errors import refusal
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import _


def absolute_head_at_rest(sheet: Recorder, main: Main, air_pressure: float) -> float:
    if main.delivery_level < max(main.start_axis, main.suction_level):
        message = _(
            "An air vessel needs a delivery above the suction and above the start of the main: "
            "otherwise it drains when the pumps stop."
        )
        raise refusal(message, "static_head")
    levels = main.delivery_level, main.start_axis
    return sheet.apply(static_absolute_head, *levels, air_pressure, NOMINAL_DENSITY, main.gravity)
