"""The tables and charts of a pump station."""

from calculations.design.pumps import Pump
from calculations.kinds.pump_station.duty import HERTZ, DutyPoint, Setting, Station, count_of
from calculations.kinds.pump_station.findings import SPECIFIC_ENERGY
from calculations.kinds.pump_station.operation import Operation
from calculations.sheet.figures import Axis, Chart, Pin, Series
from calculations.sheet.recorder import Scratch
from calculations.sheet.records import Column, Row, Table
from calculations.sheet.text import (
    FLOW,
    KILOWATTS,
    METRES,
    PERCENT,
    Amount,
    Message,
    _,
    as_given,
    verbatim,
)

# The last colour of the palette, a grey, so that no pump is taken for the system.
_SYSTEM_FAMILY = -1
_SYSTEM_CURVE_STEPS = 32
_FIGURES = [
    Column(title="f", unit="Hz"),
    Column(title="Q", unit="L/s"),
    Column(title="q", unit="L/s"),
    Column(title="H", unit="m"),
    Column(title="η", unit="%"),
    Column(title="P", unit="kW"),
    Column(title="e", unit="kWh/m³"),
]


def curve_table(pump: Pump) -> Table:
    columns = [Column(title=_("Flow"), unit="L/s"), Column(title=_("Head"), unit="m")]
    rows: list[list[Amount | None]] = [[FLOW(each.flow), METRES(each.head)] for each in pump.curve]
    optional = (("efficiency", _("Efficiency"), PERCENT), ("npsh", _("NPSH required"), METRES))
    for name, title, digits in optional:
        values = [getattr(point, name) for point in pump.curve]
        if any(value is not None for value in values):
            columns.append(Column(title=title, unit=digits.unit))
            for row, value in zip(rows, values, strict=True):
                row.append(None if value is None else digits(value))
    frequency = as_given(pump.frequency, "Hz")
    return Table(
        title=_("Maker’s curve of {pump} at {frequency}", pump=pump.heading, frequency=frequency),
        columns=columns,
        rows=[Row(cells=[*row]) for row in rows],
    )


def duty_table(
    station: Station, operation: Operation, regulated: list[tuple[Message, DutyPoint, float]]
) -> Table:
    rows = []
    for setting, point in operation.points.items():
        name = station.describe(Setting(setting.running, setting.level))
        frequency = HERTZ(station.frequency(setting))
        if point is None:
            rows.append(
                Row(cells=[_("{setting}: beyond the curve", setting=name), frequency, *[None] * 6])
            )
        else:
            cells = [name, frequency, *_figures(point)]
            rows.append(
                Row(cells=[*cells], style="strong" if point is operation.capacity else "plain")
            )
    if regulated:
        rows.append(Row(cells=[_("Regulated by the inverter, lowest level")], style="heading"))
    for purpose, point, found in regulated:
        name = verbatim(
            "{purpose}, {pumps}", purpose=purpose, pumps=count_of(point.setting.running)
        )
        rows.append(Row(cells=[name, HERTZ(found), *_figures(point)]))
    return Table(
        title=_("Duty points, scenario “{scenario}”", scenario=operation.scenario.name),
        columns=[Column(title=_("Operation"), numeric=False), *_FIGURES],
        rows=rows,
    )


def _figures(point: DutyPoint) -> list[Amount | None]:
    duty = [FLOW(point.flow), FLOW(point.each), METRES(point.head)]
    if use := point.consumption:
        return [*duty, PERCENT(use.efficiency), KILOWATTS(use.power), SPECIFIC_ENERGY(use.energy)]
    return [*duty, None, None, None]


def parallel_chart(station: Station, operation: Operation) -> Chart:
    """Each pump has its own pipes, so each number of running pumps has its own system curve."""
    counts = range(1, operation.duty_pumps + 1)
    series = [_pump_curve(station, operation, count_of(n), n, 1, n - 1) for n in counts]
    # Without such pipes the curves coincide, and the longest stands for all.
    for n in counts if any(part.per_pump for part, _run in station.circuit.runs) else counts[-1:]:
        series += _system_curves(station, operation, n, named=n == counts[-1])
    needed = station.system_head(
        Scratch(),
        Setting(operation.duty_pumps, operation.low),
        operation.design_flow / operation.duty_pumps,
    )
    design = Pin(x=operation.design_flow, y=needed, shape="up")
    series.append(Series(name=_("Design point"), pins=[design], style="limit"))
    title = _("Pump and system curves, scenario “{scenario}”", scenario=operation.scenario.name)
    return _chart(title, series)


def speed_chart(station: Station, operation: Operation) -> Chart:
    series = [
        _pump_curve(station, operation, _frequency(station, speed), 1, speed, index)
        for index, speed in enumerate(operation.speeds)
    ]
    series += _system_curves(station, operation, 1, named=True)
    title = _("One pump on the inverter, scenario “{scenario}”", scenario=operation.scenario.name)
    return _chart(title, series)


def _frequency(station: Station, speed: float) -> Message:
    return verbatim("{frequency}", frequency=as_given(speed * station.pump.frequency, "Hz"))


def _pump_curve(
    station: Station, operation: Operation, name: Message, running: int, speed: float, family: int
) -> Series:
    settings = [Setting(running, level, speed) for level in (operation.low, operation.high)]
    found = [point for setting in settings if (point := operation.points[setting])]
    return Series(
        name=name,
        points=[(running * speed * flow, speed**2 * head) for flow, head in station.heads],
        pins=[Pin(x=point.flow, y=point.head) for point in found],
        family=family,
    )


def _system_curves(
    station: Station, operation: Operation, running: int, *, named: bool
) -> list[Series]:
    """From where the head is positive, to a little above the pump's highest."""
    series = []
    for level in dict.fromkeys((operation.low, operation.high)):
        setting, first = Setting(running, level), operation.full_main.get(level, 0)
        span = max(running * station.heads[-1][0] - first, 0)
        points: list[tuple[float, float]] = []
        for step in range(_SYSTEM_CURVE_STEPS + 1):
            Q = first + span * step / _SYSTEM_CURVE_STEPS
            points.append((Q, station.system_head(Scratch(), setting, Q / running)))
            if step and points[-1][1] > station.heads[0][1]:
                break
        series.append(
            Series(
                name=_("System, {level}", level=level.name) if named else "",
                points=points,
                style="thin" if level is operation.low else "dashed",
                family=_SYSTEM_FAMILY,
            )
        )
    return series


def _chart(title: Message, series: list[Series]) -> Chart:
    x, y = Axis(title=_("Total flow"), unit="L/s"), Axis(title=_("Head"), unit="m")
    return Chart(title=title, x=x, y=y, series=series)
