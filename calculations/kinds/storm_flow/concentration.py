"""The time of concentration, in the way that the user picked."""

from calculations.design.works import Works
from calculations.hydraulics import runoff
from calculations.hydraulics.rainfall import SMALL_CATCHMENT
from calculations.kinds.common.field_values import source_of, value_of
from calculations.kinds.storm_flow.inputs import (
    GiandottiTime,
    GivenTime,
    KirpichTime,
    SewerTime,
    StormFlowInputs,
)
from calculations.kinds.storm_flow.rain import ENTRY_LABEL
from calculations.sheet.errors import within
from calculations.sheet.layouts import Line
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import DESIGNER, UNVERIFIED
from calculations.sheet.text import _, as_given

_LENGTH = _("Length of the longest path")
_TOO_SMALL = _(
    "Giandotti’s formula is for large natural catchments. Under 1000 ha it tends to give too long "
    "a time, and so too low a flow."
)


def concentration_time(
    inputs: StormFlowInputs, works: Works, sheet: Recorder, area: float
) -> tuple[float, list[Line]]:
    """With the data that it came from."""
    way, method = inputs.concentration, runoff.CONCENTRATION
    data: list[Line] = [(_("Way to the time of concentration"), way.noun)]
    if isinstance(way, GivenTime):
        with within("concentration"):
            given = as_given(value_of(way, "time", works), "min")
        return sheet.look_up(method, _("Time of concentration"), "t_c", given, DESIGNER), data
    data.append((_LENGTH, as_given(way.length, "m")))
    match way:
        case SewerTime():
            entry, source = (
                as_given(way.entry_time, "min"),
                source_of(way, "entry_time", UNVERIFIED),
            )
            start = sheet.look_up(method, ENTRY_LABEL.text, "t_a", entry, source)
            time = sheet.apply(runoff.sewer_concentration, start, way.length, way.velocity)
            data.append((_("Velocity in the pipes"), as_given(way.velocity, "m/s")))
            data.append((ENTRY_LABEL.text, entry))
        case KirpichTime():
            time = sheet.apply(runoff.kirpich_concentration, way.length, way.slope)
            data.append((_("Mean slope of the path"), as_given(way.slope, "%")))
        case GiandottiTime():
            time = sheet.apply(runoff.giandotti_concentration, area, way.length, way.relief)
            if area < SMALL_CATCHMENT:
                sheet.warn(_TOO_SMALL)
            data.append((_("Mean height above the outlet"), as_given(way.relief, "m")))
    return time, data
