"""The one tank that the outlets are checked for."""

from dataclasses import dataclass
from math import ceil
from typing import Self

from calculations.design.fields import Inputs
from calculations.design.works import Works
from calculations.kinds.common.field_values import value_of
from calculations.kinds.reservoir.inputs import IMPOSSIBLE_DEPTH
from calculations.kinds.reservoir_outlets.inputs import OutletInputs
from calculations.sheet.errors import refusal, within
from calculations.sheet.text import METRES, Digits, Message, _

BORE = Digits("mm", 0)


@dataclass(frozen=True)
class Tank:
    """The values that may come from other calculations, and the project's conventions."""

    inflow: float
    area: float
    floor: float
    top: float
    crest: float
    approach_loss: float
    g: float
    level_unit: Message

    @classmethod
    def of(cls, inputs: OutletInputs, works: Works) -> Self:
        floor, top = (value_of(inputs, name, works) for name in ("floor_level", "top_level"))
        crest = top if inputs.overflow.crest is None else inputs.overflow.crest
        for level, path in ((top, ["top_level"]), (crest, ["overflow", "crest"])):
            if not 1e-3 <= level - floor <= IMPOSSIBLE_DEPTH + 1e-6:
                message = _("It must be above the floor, {floor}, and within 50 m of it.")
                raise refusal(message.fill(floor=METRES(floor)), *path)
        with within("overflow"):
            loss = _or_zero(inputs.overflow, "approach_loss", works)
        return cls(
            inflow=max(
                value_of(inputs, "peak_day_flow", works), _or_zero(inputs, "greatest_inflow", works)
            ),
            area=value_of(inputs, "tank_area", works),
            floor=floor,
            top=top,
            crest=crest,
            approach_loss=loss,
            g=works.conventions.gravity,
            level_unit=works.conventions.level_unit,
        )


def rounded_up(size: float, decimals: int) -> float:
    """A least size, as it is printed, must be one that passes."""
    scale: int = 10**decimals
    return ceil(size * scale) / scale


def _or_zero(inputs: Inputs, field: str, works: Works) -> float:
    return 0.0 if getattr(inputs, field) is None else value_of(inputs, field, works)
