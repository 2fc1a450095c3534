"""The mean, the peaks and the night minimum of a series of measured flows."""

import math
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Annotated, Self

import numpy as np
from pydantic import model_validator

from calculations.design.fields import FLOW_RATE, SELDOM, Inputs, Label, Quantity, Whole
from calculations.design.readings import Moment, Readings
from calculations.design.works import Works
from calculations.hydraulics.flow_series import DAY, HOUR, METHOD, Flows, FlowSeries, ratio_to_mean
from calculations.kinds.kind import Kind, Topic
from calculations.sheet.errors import refusal
from calculations.sheet.figures import Axis, Chart, Series, Sketch
from calculations.sheet.recorder import Recorder
from calculations.sheet.records import Column, Row, Table
from calculations.sheet.sources import Source
from calculations.sheet.text import COEFFICIENT, DESIGN_FLOW, HOURLY_FLOW, Message, _, as_given

_MEASURED = Source(place=_("measured series"))
_LONGEST_CHART = 400


class MeasuredFlowInputs(Inputs):
    noun = _("Measured flows")
    sketch = Sketch(
        water="M30 110V84L50 98L72 44L92 62L112 50L140 96L164 24L186 60L206 46L236 98L260 56V110Z",
        structure="M30 84L50 98L72 44L92 62L112 50L140 96L164 24L186 60L206 46L236 98L260 56",
        dimensions="M30 12V110H286M30 66H260",
        labels=[(164, 17, _("peak")), (280, 70, _("mean")), (140, 124, _("night"))],
    )

    start: Annotated[
        str, Moment(), Label(_("First reading"), _("Date and time, as in 31/03/2024 08:00."))
    ]
    step: Annotated[float, Quantity("min", 60, DAY, others=("h",)), Label(_("Time step"))] = 300
    readings: Annotated[
        list[float | None],
        Readings(FLOW_RATE, 2, 110_000, gaps=True, timed_by=("start", "step")),
        Label(_("Readings"), _("An empty cell or a hyphen is a missing reading.")),
    ]
    night_from: Annotated[int, Whole(0, 23), Label(_("Night starts at hour")), SELDOM] = 0
    night_to: Annotated[int, Whole(0, 23), Label(_("Night ends at hour")), SELDOM] = 6

    @model_validator(mode="after")
    def _fits_the_clock(self) -> Self:
        if self.step % 60 or DAY % self.step:
            raise refusal(_("It must be a whole number of minutes that divides a day."), "step")
        if self.night_from == self.night_to:
            raise refusal(_("The night must last at least an hour."), "night_to")
        if not any(each and each > 1e-9 for each in self.readings):
            raise refusal(_("No reading shows any flow."), "readings")
        return self


@dataclass(frozen=True)
class _Statistic:
    name: str
    label: Message
    symbol: str
    flow: float
    when: str = ""


def solve(inputs: MeasuredFlowInputs, works: Works, sheet: Recorder) -> None:
    start = datetime.fromisoformat(inputs.start)
    series = FlowSeries.of(inputs.readings, start, int(inputs.step))
    flows: dict[str, float] = {}
    rows = []
    for each in _statistics(inputs, series, sheet):
        pen = sheet.about(each.label)
        flow = pen.look_up(METHOD, each.label, each.symbol, DESIGN_FLOW(each.flow), _MEASURED)
        flows[each.name], ratio = flow, None
        sheet.publish(each.name, each.label, DESIGN_FLOW(flow), headline=each.name != "peak_day")
        if each.name != "mean":
            ratio = COEFFICIENT(pen.apply(ratio_to_mean, flow, flows["mean"]))
            label = _("{flow}, over the mean", flow=each.label)
            sheet.publish(f"{each.name}_factor", label, ratio)
        rows.append(Row(cells=[each.label, each.when, DESIGN_FLOW(flow), HOURLY_FLOW(flow), ratio]))
    _conclude(inputs, sheet, start, flows)
    columns = [
        Column(title=_("Flow"), numeric=False),
        Column(title=_("When"), numeric=False),
        Column(title="Q", unit="L/s"),
        Column(title="Q", unit="m³/h"),
        Column(title="Q/Qmed"),
    ]
    sheet.tabulate(Table(title=_("Flows of the measured series"), columns=columns, rows=rows))
    sheet.draw(_history(series, flows["mean"]))
    if not np.isnan(hours := series.hourly_means()).all(axis=0).any():
        sheet.draw(_typical_day(hours))


def _statistics(
    inputs: MeasuredFlowInputs, series: FlowSeries, sheet: Recorder
) -> list[_Statistic]:
    found = [_Statistic("mean", _("Mean measured flow"), "Q_med", float(np.nanmean(series.days)))]
    for name, label, symbol, flows, span in (
        ("peak", _("Greatest measured flow"), "Q_max", series.days, series.step),
        ("peak_hour", _("Greatest hourly mean"), "Q_h,max", series.hourly_means(), HOUR),
        ("peak_day", _("Greatest daily mean"), "Q_g", series.daily_means(), DAY),
    ):
        if peak := series.peak_of(flows, span):
            found.append(_Statistic(name, label, symbol, peak[0], _written(peak[1], span)))
    if len(nights := series.night_minima(inputs.night_from, inputs.night_to)):
        hours = f"{inputs.night_from:02}:00–{inputs.night_to:02}:00"
        median = float(np.median(nights))
        found.append(_Statistic("night_minimum", _("Night minimum"), "Q_min", median, hours))
    else:
        sheet.warn(_("No night has all its hourly means: there is no night minimum."))
    if np.isnan(series.daily_means()).all():
        sheet.warn(_("No day is measured in full: the mean may not be that of a day."))
    return found


def _written(moment: datetime, span: int) -> str:
    return f"{moment:%d/%m/%Y}" if span == DAY else f"{moment:%d/%m/%Y %H:%M}"


def _conclude(
    inputs: MeasuredFlowInputs, sheet: Recorder, start: datetime, flows: dict[str, float]
) -> None:
    count, step = len(inputs.readings), int(inputs.step)
    sheet.conclude(
        _(
            "The series has {count} readings, one every {step}, from {start} to {end}. The mean "
            "flow is {mean}, and the greatest {peak}.",
            count=as_given(count),
            step=as_given(step, "min" if step < HOUR else "h"),
            start=_written(start, step),
            end=_written(start + timedelta(seconds=step * (count - 1)), step),
            mean=DESIGN_FLOW(flows["mean"]),
            peak=DESIGN_FLOW(flows["peak"]),
        )
    )
    if "night_minimum" in flows:
        message = _("On a typical night the flow falls to {flow}.")
        sheet.conclude(message.fill(flow=DESIGN_FLOW(flows["night_minimum"])))
    if missing := inputs.readings.count(None):
        message = _("Readings that are missing, and left out of the means: {missing} of {count}.")
        sheet.warn(message.fill(missing=as_given(missing), count=as_given(count)))


def _history(series: FlowSeries, mean: float) -> Chart:
    """Every reading of a short series; of a long one, the extremes of each stretch of days."""
    days = series.days
    if days.size <= _LONGEST_CHART:
        curves = [(_("Readings"), days.ravel(), series.step)]
    else:
        group = math.ceil(len(days) / _LONGEST_CHART)
        # A series of a few days is cut finer than by the day.
        width = days.shape[1] * group if len(days) > 14 else math.ceil(days.size / _LONGEST_CHART)
        padded = np.pad(days.ravel(), (0, -days.size % width), constant_values=np.nan)
        blocks, span = padded.reshape(-1, width), width * series.step
        curves = [
            (_("Highest readings"), np.fmax.reduce(blocks, axis=1), span),
            (_("Lowest readings"), np.fmin.reduce(blocks, axis=1), span),
        ]
    lines = [
        Series(name=name, points=_points(flows, span), family=index)
        for index, (name, flows, span) in enumerate(curves)
    ]
    ends = [(lines[0].points[index][0], mean) for index in (0, -1)]
    return Chart(
        title=_("Measured flows"),
        x=Axis(title=_("Time from {date}", date=_written(series.midnight, DAY)), unit="d"),
        y=Axis(title=_("Flow"), unit="L/s"),
        series=[*lines, Series(name=_("Mean measured flow"), points=ends, style="limit")],
    )


def _typical_day(hours: Flows) -> Chart:
    curves = {
        "highest": (_("Highest hourly means"), np.nanmax(hours, axis=0)),
        "mean": (_("Mean day"), np.nanmean(hours, axis=0)),
        "lowest": (_("Lowest hourly means"), np.nanmin(hours, axis=0)),
    }
    return Chart(
        title=_("Flow by the hour of the day"),
        x=Axis(title=_("Hour of the day"), unit="h"),
        y=Axis(title=_("Flow"), unit="L/s"),
        series=[
            Series(
                name=name,
                points=[
                    (edge * HOUR, flow)
                    for hour, flow in enumerate(flows)
                    for edge in (hour, hour + 1)
                ],
                style="line" if key == "mean" else "thin",
                family=index,
            )
            for index, (key, (name, flows)) in enumerate(curves.items())
        ],
    )


def _points(flows: Flows, span: int) -> list[tuple[float, float]]:
    return [(index * span, flow) for index, flow in enumerate(flows) if not math.isnan(flow)]


_SAMPLE_DAY = (
    *(6, 5, 4, 4, 5, 7, 12, 18, 21, 19, 16, 15),
    *(17, 18, 15, 13, 13, 14, 17, 20, 18, 14, 10, 8),
)

KIND = Kind(
    key="measured_flows",
    purpose=_("Mean, peaks and night minimum of a series of measured flows."),
    inputs=MeasuredFlowInputs,
    solve=solve,
    topic=Topic.FLOWS,
    rank=13,
    sample={
        "scenarios": [{"id": "max", "name": "Portata massima"}],
        "calculations": [
            {
                "id": "misure",
                "name": "Misure all’ingresso del depuratore",
                "kind": "measured_flows",
                "inputs": {
                    "start": "2024-03-04 00:00",
                    "step": "60 min",
                    "readings": {
                        "unit": "L/s",
                        "values": [q + extra for extra in (0, 1.5, 0.5) for q in _SAMPLE_DAY],
                    },
                },
            }
        ],
    },
)
