"""The timeline of a table's date column, and which of day and month comes first in it."""

import contextlib
import re
from dataclasses import replace
from functools import cache

from calculations.design.fields import REQUIRED
from calculations.sheet.errors import InputError, refusal
from calculations.sheet.text import _
from calculations.spreadsheets.dates import DAY, HOUR, Calendar, Stamp, time_of_day
from calculations.spreadsheets.grid import Cell
from calculations.spreadsheets.table import Column, Table
from calculations.spreadsheets.timeline import Timeline, timeline_of

_ZONE = re.compile(r"(?<![a-z])(?:utc|gmt) ?([+-] ?[0-9]{1,2})?", re.IGNORECASE)


def date_lines(
    table: Table, lines: list[int], date: Column, time: Column | None
) -> Timeline | None:
    """Days come first. If months first would fit better, the user is asked."""

    def timeline(order: str) -> Timeline:
        stamps = _stamps(table, lines, date, time, Calendar(month_first=order == "month"))
        if stamps[0].seconds <= stamps[-1].seconds:
            return _placed(stamps, lines, date, table.options.clock)
        # Loggers often put the latest reading first.
        found = _placed(stamps[::-1], lines[::-1], date, table.options.clock)
        return replace(found, places=found.places[::-1])

    found = failure = None
    try:
        found = timeline(table.options.date_order)
    except InputError as error:
        failure = error.problems[0]
    is_dense = found and found.length == len(lines) and found.minutes * 60 <= DAY
    if not table.options.date_order and not is_dense:
        with contextlib.suppress(InputError):
            other = timeline("month")
            if found is None or other.length * other.minutes < found.length * found.minutes:
                message = _(
                    "The month seems to come before the day: choose the order of the dates."
                )
                table.blame_column(message, date)
                return None
    if failure:
        line, index = map(int, failure.path)
        table.blame(failure.message, line, time if time and index == time.index else date)
    return found


def _stamps(
    table: Table, lines: list[int], date: Column, time: Column | None, calendar: Calendar
) -> list[Stamp]:
    """A refusal's path is the row and the column."""
    stamps, seconds_of = [], cache(time_of_day)
    # As in “Data (UTC)” or “Ora GMT+1”.
    headings = [each.heading for each in (date, time) if each]
    zone = _ZONE.search(" ".join(f"{each.text} {each.beneath}" for each in headings))
    offset = int((zone[1] or "0").replace(" ", "")) * HOUR if zone else None
    for line in lines:
        column = date
        try:
            stamp = calendar.read(_required(table, line, column))
            if time:
                column = time
                seconds = seconds_of(_required(table, line, column))
                stamp = Stamp(stamp.seconds // DAY * DAY + seconds)
        except InputError as error:
            raise refusal(error.problems[0].message, line, column.index) from None
        stamps.append(Stamp(stamp.seconds, offset) if zone and stamp.offset is None else stamp)
    return stamps


def _required(table: Table, line: int, column: Column) -> Cell:
    if (cell := table.grid.cell(line, column.index)) == "":
        raise refusal(REQUIRED)
    return cell


def _placed(stamps: list[Stamp], lines: list[int], date: Column, clock: str) -> Timeline:
    try:
        return timeline_of(stamps, clock)
    except InputError as error:
        (problem,) = error.problems
        raise refusal(problem.message, lines[int(problem.path[0])], date.index) from None
