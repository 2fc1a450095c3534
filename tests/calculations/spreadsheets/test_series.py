from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from calculations.kinds.wet_well.inputs import Simulation
from calculations.spreadsheets.series import SeriesReader
from tests.calculations.spreadsheets.saving import FLOWS, faults, notes, read, values

ROME, SOLAR = ZoneInfo("Europe/Rome"), ZoneInfo("Etc/GMT-1")
FACTORS = SeriesReader(Simulation, "factors")
DAY = [hour / 10 + 0.5 for hour in range(24)]


def log(start, count, minutes, zone=ROME, pattern="%d/%m/%Y %H:%M"):
    """What a logger on this clock writes. Its readings count up."""
    first = datetime.fromisoformat(start).replace(tzinfo=ROME).astimezone(UTC)
    times = ((first + timedelta(minutes=minutes * at)).astimezone(zone) for at in range(count))
    return [f"{time:{pattern}};{at % 997}" for at, time in enumerate(times)]


def table_of(lines):
    return "\n".join(["Data;Portata [L/s]", *lines])


def series(start, count, minutes):
    readings = {"unit": "L/s", "values": [at % 997 for at in range(count)]}
    return {"start": start, "step": f"{minutes} min", "readings": readings}


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("minutes", [10, 60, 120])
@pytest.mark.parametrize("start", ["2024-03-30 22:00", "2024-10-26 22:00"])
def test_a_change_of_the_clock_loses_no_reading_and_leaves_no_gap(start, minutes, order):
    table = read(table_of(log(start, 40, minutes)[::order]), FLOWS)
    assert table.values == series(start, 40, minutes)
    assert "The clock changes" in notes(table)


def test_a_logger_that_keeps_solar_time_or_utc_gives_the_same_series():
    start = "2024-03-30 22:00"
    for lines in log(start, 40, 15, SOLAR), log(start, 40, 15, UTC, "%Y-%m-%dT%H:%M:%SZ"):
        assert values(table_of(lines), FLOWS) == series(start, 40, 15)


def test_times_under_a_header_that_says_utc_are_put_on_the_italian_clock():
    text = table_of(log("2024-07-01 08:00", 4, 15, UTC)).replace("Data", "Data (UTC)")
    assert values(text, FLOWS) == series("2024-07-01 08:00", 4, 15)


def test_the_repeated_hour_may_come_sorted_by_the_clock():
    lines = sorted(log("2024-10-27 00:00", 20, 15), key=lambda line: line[:16])
    assert values(table_of(lines), FLOWS) == series("2024-10-27 00:00", 20, 15)


def test_daily_readings_keep_their_days_through_a_change_of_the_clock():
    table = read(table_of(["30/03/2024;0", "31/03/2024;1", "01/04/2024;2"]), FLOWS)
    assert (table.values, table.notes) == (series("2024-03-30 00:00", 3, 1440), [])


def test_the_user_can_say_that_a_missing_hour_is_a_gap():
    table = read(table_of(log("2024-03-31 00:00", 4, 60)), FLOWS, clock="fixed")
    assert table.values["readings"]["values"] == [0, 1, None, 2, 3]


def test_a_leap_year_of_five_minute_readings_is_ordinary():
    lines = log("2024-01-01 00:00", 366 * 288, 5)
    assert values(table_of(lines), FLOWS) == series("2024-01-01 00:00", 366 * 288, 5)


def test_months_first_are_asked_about_and_never_taken_for_long_gaps():
    for count in (30, 200):
        text = table_of(log("2024-01-01 00:00", count, 120, pattern="%m/%d/%Y %H:%M"))
        assert "The month seems to come before the day" in faults(read(text, FLOWS))[0]
        assert values(text, FLOWS, date_order="month") == series("2024-01-01 00:00", count, 120)


@pytest.mark.parametrize(
    ("line", "fault"),
    [
        ("15/01/2024 01:00;1", "Row 9, column A (Data): An earlier row has the same time"),
        ("15/01/2024 00:20;1", "Row 9, column A (Data): This time is out of order."),
        ("15/01/2024 01:13;1", "Row 9, column A (Data): This time is off the step"),
        ("31/02/2024 01:10;1", "Row 9, column A (Data): “31/02/2024 01:10” is not a date"),
        (";1", "Row 9, column A (Data): A value is required."),
        ("15/01/2024 01:10;-3", "Row 9, column B (Portata [L/s]): Must be between 0"),
        ("15/01/2024 01:10;guasto", "Row 9, column B (Portata [L/s]): “guasto” is not a number."),
    ],
)
def test_a_bad_reading_is_named_by_row_and_column(line, fault):
    lines = log("2024-01-15 00:00", 20, 10)
    lines[7] = line
    table = read(table_of(lines), FLOWS)
    assert [each[: len(fault)] for each in faults(table)] == [fault]
    assert table.values == {}


def test_a_mistyped_year_does_not_make_decades_of_gaps():
    lines = [*log("2024-01-15 00:00", 20, 10), "15/01/2042 03:20;1"]
    assert "to 15/01/2042 03:20. The most is 110000." in faults(read(table_of(lines), FLOWS))[0]


def test_without_dates_an_empty_row_keeps_its_place():
    table = read("Portata, L/s\n12,5\n\nn.d.\n13\n", FLOWS)
    assert table.values == {"readings": {"unit": "L/s", "values": [12.5, None, None, 13]}}
    assert "Missing readings: 2." in notes(table)


def test_dates_with_no_readings_are_refused():
    assert faults(read(table_of(["30/03/2024;", "31/03/2024;-"]), FLOWS)) == [
        "The matched columns are empty."
    ]


def pattern(hours, header="Ora;Coefficiente\n"):
    return header + "\n".join(f"{name};{DAY[hour]}" for hour, name in hours)


@pytest.mark.parametrize(
    "text",
    [
        "\n".join(map(str, DAY)).replace(".", ","),
        "\t".join(map(str, DAY)),
        "Ora\t" + "\t".join(map(str, range(24))) + "\nk\t" + "\t".join(map(str, DAY)),
        pattern((h, h) for h in range(24)),
        pattern(((h, h) for h in range(24)), header=""),
        pattern((h, h + 1) for h in range(24)),
        pattern((h, f"{h}-{h + 1}") for h in range(24)),
        pattern((h % 24, f"{h % 24:02}:00") for h in range(6, 30)),
    ],
)
def test_a_days_pattern_runs_from_midnight_however_it_is_laid_out(text):
    assert values(text, FACTORS) == {"factors": {"unit": "", "values": DAY}}


def test_a_pattern_needs_each_hour_once():
    assert (
        "Give 24 values: there are 23."
        in faults(read(pattern((h, h) for h in range(23)), FACTORS))[0]
    )
    twice = pattern((h, min(h, 22)) for h in range(24))
    assert faults(read(twice, FACTORS))[0].startswith(
        "Row 25, column A (Ora): Give each whole hour"
    )
