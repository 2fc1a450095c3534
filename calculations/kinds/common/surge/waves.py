"""The celerity of each segment of a main, and of the whole."""

from dataclasses import dataclass

from calculations.design.segments import Segment
from calculations.hydraulics import surge
from calculations.kinds.common.surge.inputs import Wave
from calculations.kinds.common.surge.main import Main
from calculations.sheet.errors import refusal
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import DESIGNER, LG007
from calculations.sheet.text import Digits, _, as_given

CELERITY = Digits("m/s", 1)


@dataclass(frozen=True)
class Waves:
    """`celerities` has one for each stretch, and `moduli` too unless the celerity was given."""

    celerities: list[float]
    moduli: list[float]
    celerity: float
    phase: float


def waves_of(main: Main, own: Wave | None, sheet: Recorder) -> Waves:
    wave, length = own or Wave(), main.run.length
    segments = [each.segment for each in main.stretches]
    if wave.celerity is not None:
        amount = CELERITY(wave.celerity)
        whole = sheet.look_up(surge.WAVES, _("Celerity"), "a", amount, DESIGNER)
        phase = sheet.apply(surge.wave_phase, length, whole)
        return Waves([whole] * len(segments), [], whole, phase)

    def of_water(field: str, symbol: str, unit: str) -> float:
        value, entry = getattr(wave, field), _WATER[field]
        source = LG007.equation("8.10") if value == getattr(Wave(), field) else DESIGNER
        return sheet.look_up(surge.WAVES, entry, symbol, as_given(value, unit), source)

    a0, bulk = of_water("sound_speed", "a_0", "m/s"), of_water("bulk_modulus", "ε", "MPa")
    celerities, moduli, times = [], [], []
    for segment in segments:
        pen = sheet.on(segment.designation)
        modulus, wall = _wall(pen, segment, wave.modulus)
        a = pen.apply(surge.celerity, a0, bulk, segment.diameter, modulus, wall)
        celerities.append(a)
        moduli.append(modulus)
        if len(segments) > 1:
            times.append(pen.apply(surge.wave_travel_time, segment.length, a))
    whole = sheet.apply(surge.equivalent_celerity, length, times) if times else celerities[0]
    return Waves(celerities, moduli, whole, sheet.apply(surge.wave_phase, length, whole))


_WATER = {"sound_speed": _("Speed of sound in water"), "bulk_modulus": _("Bulk modulus of water")}


def _wall(sheet: Recorder, segment: Segment, own_modulus: float | None) -> tuple[float, float]:
    pipe = segment.pipe_type
    if pipe is None:
        message = _(
            "Pipe {pipe} has only a bore, and the celerity needs its wall. Pick it from the "
            "catalogue or from your own pipes, or give a celerity."
        )
        raise refusal(message.fill(pipe=segment.designation), "pipe_run")
    amount = as_given(own_modulus or pipe.modulus, "MPa")
    source = DESIGNER if own_modulus else pipe.modulus_source
    return sheet.look_up(surge.WAVES, pipe.name, "E", amount, source), pipe.wall
