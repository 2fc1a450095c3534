"""A table as a run of readings: measured flows by date, or a pattern by the hour."""

from functools import cache
from typing import Any

from calculations.design.fields import REQUIRED, Inputs, Label
from calculations.design.readings import Readings
from calculations.design.schema import fields_of
from calculations.sheet.errors import InputError, refusal
from calculations.sheet.text import _, verbatim
from calculations.sheet.units import UNITS
from calculations.spreadsheets.cells import is_blank, read_in
from calculations.spreadsheets.dates import (
    HOUR,
    as_datetime,
    as_moment,
    looks_like_a_date,
    time_of_day,
)
from calculations.spreadsheets.dating import date_lines
from calculations.spreadsheets.grid import Cell, as_text, is_figure
from calculations.spreadsheets.headings import words_of
from calculations.spreadsheets.measures import in_offered_unit
from calculations.spreadsheets.table import MOST_FAULTS, Column, Table
from calculations.spreadsheets.targets import Target

DATE = Target(
    Label(_("Date and time"), _("As in 31/03/2024 08:00. The time may have a column of its own.")),
    names=(
        "data",
        "date",
        "giorno",
        "day",
        "data ora",
        "date time",
        "dataora",
        "datetime",
        "timestamp",
    ),
)
TIME = Target(
    Label(_("Time of day")), names=("ora", "ore", "orario", "hour", "time", "fascia oraria")
)
_FLOW_NAMES = ("portata", "portate", "flow", "Q")
_FACTOR_NAMES = ("fattore", "coefficiente", "moltiplicatore", "factor", "coefficient", "multiplier")
_VALUE_NAMES = ("valore", "value", "lettura", "misura", "reading")
_MISSING = {"n.d.", "n.d", "nd", "n/d", "n/a", "na", "nan", "null", "#n/a", "#n/d"}
_CLOCK_CHANGES = _(
    "The clock changes within the series. Every reading is kept, and all are timed by the clock "
    "of the first."
)


class SeriesReader:
    is_series = True

    def __init__(self, model: type[Inputs], name: str) -> None:
        self.fields, self.name = fields_of(model), name
        spec = self.fields[name]
        assert isinstance(spec.rule, Readings)
        self.rule = spec.rule
        is_flow = UNITS[self.rule.each.unit].base == "m³/s"
        names = (name, *(_FLOW_NAMES if is_flow else _FACTOR_NAMES), *_VALUE_NAMES)
        self.value = Target(spec.label or Label(model.noun), self.rule, names=names, required=True)
        self.is_hourly = self.rule.least == self.rule.most == 24
        clock = [DATE, TIME] if self.rule.timed_by else [TIME] if self.is_hourly else []
        self.targets = [*clock, self.value]

    def guess(self, table: Table) -> None:
        figures = []
        for column in table.columns:
            cells = [cell for cell in table.cells(column)[:100] if cell != ""]
            first = cells[0] if cells else ""
            if looks_like_a_date(first):
                if self.rule.timed_by and DATE not in table.matched:
                    column.target = DATE
            elif column.target or not any(map(is_figure, cells)):
                continue
            elif ":" not in as_text(first):
                figures.append(column)
            elif TIME in self.targets and TIME not in table.matched:
                column.target = TIME
        if self.is_hourly and len(figures) == 2 and not table.matched:
            figures.pop(0).target = TIME
        names = {word for name in self.value.names for word in words_of(name)}
        figures = [each for each in figures if names & set(each.heading.whole)] or figures
        if len(figures) == 1 and self.value not in table.matched:
            figures[0].target = self.value

    def read(self, table: Table) -> None:
        matched = table.matched
        column = matched[self.value]
        unit = in_offered_unit(0, column.unit, self.rule.each)[1]
        lines = self._lines(table)
        readings = self._readings(table, lines, column, unit)
        if not table.faults and set(readings) <= {None}:
            table.blame(_("The matched columns are empty."))
        elif DATE in matched:
            readings = self._by_date(table, lines, readings)
        elif TIME in matched and self.rule.timed_by:
            table.blame_column(
                _("A time needs a date: match one, or leave this out."), matched[TIME]
            )
        elif TIME in matched:
            readings = _by_hour(table, matched[TIME], lines, readings)
        elif self.rule.timed_by:
            table.notes.append(_("With no dates, the first reading and the step stay as they are."))
        if table.faults:
            return
        table.values[self.name] = {"unit": unit, "values": readings}
        table.summary = table.summary or _("Values read: {count}.", count=len(readings))
        if missing := readings.count(None):
            table.notes.append(_("Missing readings: {count}.", count=missing))
        with table.blaming():
            for name, value in table.values.items():
                self.read_field(name, value)

    def read_field(self, name: str, value: Any) -> Any:
        spec = self.fields[name]
        assert spec.rule
        assert spec.label
        try:
            return spec.rule.read(value)
        except InputError as error:
            cause = error.problems[0].message
            raise refusal(
                verbatim("{place}: {cause}", place=spec.label.text, cause=cause)
            ) from None

    def _lines(self, table: Table) -> list[int]:
        if self.rule.gaps and DATE not in table.matched:
            # Only its place dates a reading, so an empty row is a missing one.
            starts_anywhere = table.layout.header is None and table.grid.name
            first = table.lines[0] if starts_anywhere else table.layout.first
            return sorted({*range(first, table.lines[-1] + 1)}.difference(table.totals))
        indexes = [column.index for column in table.matched.values()]
        cell = table.grid.cell
        return [line for line in table.lines if any(cell(line, at) != "" for at in indexes)]

    def _readings(
        self, table: Table, lines: list[int], column: Column, unit: str
    ) -> list[float | None]:
        @cache
        def read(cell: Cell, _shown_in: str) -> float | None:
            if is_blank(cell, self.rule) or as_text(cell).lower() in _MISSING:
                if not self.rule.gaps:
                    raise refusal(REQUIRED)
                return None
            number = read_in(unit, cell, column, self.rule.each)
            self.rule.each.read(UNITS[unit].to_base(number))
            return number

        readings = []
        for line in lines:
            try:
                cell = table.grid.cell(line, column.index)
                # Equal numbers are one to the cache, even if their formats differ in unit.
                readings.append(read(cell, getattr(cell, "unit", "")))
            except InputError as error:
                table.blame(error.problems[0].message, line, column)
                if len(table.faults) >= MOST_FAULTS:
                    break
        return readings

    def _by_date(
        self, table: Table, lines: list[int], readings: list[float | None]
    ) -> list[float | None]:
        timeline = date_lines(table, lines, table.matched[DATE], table.matched.get(TIME))
        if timeline is None or table.faults:
            return []
        start, step = as_datetime(timeline.start + 30), timeline.minutes
        end = as_datetime(timeline.start + 30 + 60 * step * (timeline.length - 1))
        span = _(
            "{count} readings, one every {step} min, from {start} to {end}.",
            count=timeline.length,
            step=step,
            start=f"{start:%d/%m/%Y %H:%M}",
            end=f"{end:%d/%m/%Y %H:%M}",
        )
        if timeline.length > self.rule.most:
            table.blame(_("{span} The most is {most}.", span=span, most=self.rule.most))
            return []
        if timeline.clock_changes:
            table.notes.append(_CLOCK_CHANGES)
        assert self.rule.timed_by
        timing = (as_moment(timeline.start), f"{step} min")
        table.values, table.summary = dict(zip(self.rule.timed_by, timing, strict=True)), span
        placed = dict(zip(timeline.places, readings, strict=True))
        return [placed.get(place) for place in range(timeline.length)]


def _by_hour(
    table: Table, column: Column, lines: list[int], readings: list[float | None]
) -> list[float | None]:
    """From midnight, wherever the table starts. Hours numbered 1 to 24 name their end."""
    hours: dict[int, int] = {}
    for line in lines:
        with table.blaming(line, column):
            hour, rest = divmod(time_of_day(table.grid.cell(line, column.index)), HOUR)
            if rest or hour in hours.values():
                raise refusal(_("Give each whole hour of the day once."))
            hours[line] = hour
    if table.faults:
        return []
    if len(lines) == 24 and {0, 24} <= set(hours.values()):
        table.blame_column(_("Give each whole hour of the day once."), column)
    by_hour = dict(zip(hours.values(), readings, strict=True))
    return [by_hour[hour] for hour in sorted(by_hour)]
