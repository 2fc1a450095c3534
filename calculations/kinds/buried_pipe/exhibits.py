"""The tables and the chart of the chapter."""

from collections.abc import Iterator
from dataclasses import replace

from calculations.kinds.buried_pipe.loading import Laying, Loading, load
from calculations.sheet.figures import Axis, Chart, Pin, Series
from calculations.sheet.layouts import Line, outcome, parameter_table
from calculations.sheet.recorder import Scratch
from calculations.sheet.records import Column, Row, Table
from calculations.sheet.text import COEFFICIENT, METRES, Digits, Message, _, as_given, verbatim
from calculations.tables.soils import COMPACTIONS, SOILS

LOAD = Digits("kN/m", 3)
CHANGE = Digits("mm", 2)
DEFLECTION = Digits("%", 2)
_FINE = Digits("", 3)
_COVERS = (1, 2, 3, 4, 5, 6)
_CHART_STEPS = 60


def trench_type(loading: Loading) -> Message:
    return _("narrow") if loading.trench and loading.trench.is_narrow else _("wide")


def design_table(laying: Laying, loading: Loading) -> Table:
    lines: list[Line] = [
        (_("Pipe and trench"),),
        *_data(laying),
        (_("Type of trench"), trench_type(loading)),
        (_("Loads"),),
        *_loads(laying, loading),
        outcome(_("Total load"), LOAD(loading.total)),
        (_("Deflection"),),
        (_("Bedding constant"), _FINE(laying.bedding)),
        (_("Deflection lag factor"), as_given(laying.lag)),
        (_("Change of diameter"), CHANGE(loading.change)),
        outcome(_("Relative deflection"), Digits("%", 3)(loading.deflection)),
    ]
    return parameter_table(laying.name, lines)


def _data(laying: Laying) -> Iterator[Line]:
    inputs = laying.inputs
    yield _("Outer diameter"), as_given(laying.diameter, "mm")
    yield _("Ring stiffness SN"), Digits("kN/m²", 1, trim=True)(laying.stiffness)
    yield _("Cover"), METRES(laying.cover)
    if inputs.trench_width:
        yield _("Width of the trench"), METRES(inputs.trench_width)
        yield _("Angle of internal friction"), as_given(inputs.friction_angle, "°")
    yield _("Unit weight of the backfill"), as_given(laying.unit_weight, "kN/m³")
    yield _("Modulus of the side fill"), as_given(laying.modulus, "kN/m²")
    if inputs.water_table is not None:
        yield _("Depth of the water table"), METRES(inputs.water_table)
        if inputs.submerged_weight:
            yield _("Unit weight under water"), as_given(inputs.submerged_weight, "kN/m³")


def _loads(laying: Laying, loading: Loading) -> Iterator[Line]:
    if trench := loading.trench:
        yield _("Coefficient of active earth pressure"), _FINE(trench.thrust)
        yield _("Friction on the trench walls"), COEFFICIENT(trench.friction)
        yield _("Coefficient of static load"), _FINE(trench.coefficient)
    yield _("Static load"), LOAD(loading.earth)
    if water := loading.water:
        yield _("Water table above the crown"), METRES(water.height)
        yield _("Hydrostatic load"), LOAD(water.load)
    if traffic := loading.traffic:
        yield _("Load of one wheel"), as_given(laying.wheel_load, "kN")
        yield _("Dynamic coefficient"), COEFFICIENT(traffic.impact)
        yield _("Stress from traffic"), Digits("kN/m²", 3)(traffic.stress)
        yield _("Dynamic load"), LOAD(traffic.load)


def study_table(laying: Laying) -> Table:
    """Every tabulated soil and compaction, at each cover."""
    rows = []
    for soil in SOILS.values():
        weight = as_given(soil.unit_weight, "kN/m³")
        heading = verbatim("{name} (γt = {weight})", name=soil.name, weight=weight)
        rows.append(Row(cells=[heading], style="heading"))
        for key, compaction in COMPACTIONS.items():
            filled = replace(laying, unit_weight=soil.unit_weight, modulus=soil.moduli[key])
            found = {cover: _deflection(filled, cover) for cover in _COVERS}
            passing = _passing(found, laying.inputs.deflection_limit)
            modulus = as_given(filled.modulus, "kN/m²")
            rows.append(Row(cells=[compaction, modulus, *map(DEFLECTION, found.values()), passing]))
    return Table(
        title=_("Relative deflection by backfill, compaction and cover H"),
        columns=[
            Column(title=_("Compaction"), numeric=False),
            Column(title="Et", unit="kN/m²"),
            *(Column(title=f"H = {cover} m", unit="%") for cover in _COVERS),
            Column(title=_("Within the limit"), numeric=False),
        ],
        rows=rows,
    )


def _passing(deflections: dict[int, float], limit: float) -> Message:
    covers = [cover for cover, deflection in deflections.items() if deflection <= limit]
    if len(covers) in (0, len(deflections)):
        return _("at every cover") if covers else _("at no cover")
    is_span = len(covers) == covers[-1] - covers[0] + 1 > 1
    shown = f"{covers[0]}–{covers[-1]}" if is_span else "; ".join(map(str, covers))
    return verbatim("H = {covers} m", covers=shown)


def study_chart(laying: Laying, loading: Loading) -> Chart:
    low, high = min(laying.cover, 0.8), max(1.1 * laying.cover, _COVERS[-1])
    covers = [low + (high - low) * step / _CHART_STEPS for step in range(_CHART_STEPS + 1)]
    series = []
    for key, modulus in SOILS[laying.inputs.soil].moduli.items():
        filled = replace(laying, modulus=modulus)
        points = [(cover, _deflection(filled, cover)) for cover in covers]
        series.append(Series(name=COMPACTIONS[key], points=points))
    limit, design = laying.inputs.deflection_limit, Pin(x=laying.cover, y=loading.deflection)
    series += [
        Series(name=_("Design case"), pins=[design]),
        Series(name=_("Deflection limit"), points=[(low, limit), (high, limit)], style="limit"),
    ]
    return Chart(
        title=_("Deflection of the pipe by cover and compaction"),
        x=Axis(title=_("Cover"), unit="m"),
        y=Axis(title=_("Relative deflection"), unit="%"),
        series=series,
    )


def _deflection(laying: Laying, cover: float) -> float:
    return load(Scratch(), replace(laying, cover=cover)).deflection
