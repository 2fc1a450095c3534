"""Units as tables spell them, with a few that only tables have."""

import re

from calculations.sheet.units import UNITS, Unit, find_unit

FRACTION = "–"
RATIOS = {
    FRACTION: UNITS[""],
    "%": UNITS["%"],
    "‰": Unit("‰", "", divisor=1000),
    "m/m": UNITS["m/m"],
    "m/km": UNITS["m/km"],
}
# Of pump catalogues.
PER_MINUTE = Unit("L/min", "m³/s", divisor=60_000)
_IN_HEADERS = [
    (r"\s*(s\.?l\.?m|s\.?m\.?m|a\.?s\.?l|c\.?a|h[2₂]o)$", ""),
    (r"^(metri|metres|meters|ml|mt)$", "m"),
    (r"^millimetri$", "mm"),
    (r"^centimetri$", "cm"),
    (r"^chilometri$", "km"),
    (r"^ettari$", "ha"),
    (r"^kmq$", "km2"),
    (r"^(abitanti|a\.e)$", "ab"),
    (r"^gradi$", "°"),
    (r"^(ore|hours)$", "h"),
    (r"^per ?cento?$", "%"),
    (r"^(per ?mille|[o0°]/(oo|00)|%[o0])$", "‰"),
    (r"[ ·*](s|h|d|min)(\^?-1|⁻¹)$", r"/\1"),
    (r"^mc/", "m3/"),
    (r"^(lt|litri)/", "l/"),
    (r"^(ls|lps)$", "l/s"),
    (r"^(m3|mc)([shd])$", r"m3/\2"),
    (r"/sec$", "/s"),
    (r"/ora$", "/h"),
    (r"/(g|gg|giorno|day)$", "/d"),
    (r"^(l/min|lpm)$", PER_MINUTE.symbol),
    (r"^(-|adim)$", FRACTION),
]


def unit_spelled(spelling: str) -> str | None:
    """The symbol of a unit as headers have it: `m s.l.m.`, `mc/g`, `l/sec`."""
    if spelling and (unit := find_unit(spelling)):
        return unit.symbol
    text = spelling.strip(" .").lower()
    for pattern, replacement in _IN_HEADERS:
        text = re.sub(pattern, replacement, text)
    if text in (*RATIOS, PER_MINUTE.symbol):
        return text
    return unit.symbol if text and (unit := find_unit(text)) else None
