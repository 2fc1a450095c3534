"""A workbook on standard input, its sheets as JSON on standard output, within a bound of memory."""

import contextlib
import io
import json
import resource
import sys
from datetime import date, time, timedelta
from typing import Any

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from calculations.spreadsheets.limits import MOST_CELLS, MOST_ROWS, WORKBOOK_MEMORY
from calculations.spreadsheets.marks import Failed, Hidden, InUnit, Mark, Merged, marks_of

# The fields of a `Grid`.
_Sheet = dict[str, Any]


def _sheets(content: bytes) -> list[_Sheet]:
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets: dict[str, _Sheet] = {}
    room = MOST_CELLS
    for about in workbook.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet and about.visible == SheetVisibleEnum.Visible:
            sheet = workbook.get_sheet_by_name(about.name)
            height, width = (last + 1 for last in sheet.end or (0, 0))
            fits = height <= MOST_ROWS and height * width <= room
            room -= height * width if fits else 0
            rows = sheet.to_python(skip_empty_area=False) if fits else []
            sheets[about.name] = {
                "name": about.name,
                "rows": [list(map(_plain, row)) for row in rows],
                "is_too_large": not fits,
                "merged": [(*first, *last) for first, last in sheet.merged_cell_ranges or ()],
                "hidden_rows": [],
            }
    for name, row, mark in marks_of(content):
        if name in sheets and sheets[name]["rows"] and row < MOST_ROWS:
            _apply(mark, sheets[name], row)
    return list(sheets.values())


def _plain(cell: object) -> str | float:
    match cell:
        case str():
            return cell.strip()
        case bool():
            return "yes" if cell else "no"
        case int() | float():
            # A spreadsheet's fifteen digits, without the noise of its arithmetic.
            return float(f"{cell:.15g}")
        case timedelta():
            minutes, seconds = divmod(round(cell.total_seconds()), 60)
            return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    assert isinstance(cell, date | time)
    return str(cell)


def _apply(mark: Mark, sheet: _Sheet, row: int) -> None:
    match mark:
        case Hidden():
            sheet["hidden_rows"].append(row)
        case Merged(column, height, width):
            sheet["merged"].append((row, column, row + height - 1, column + width - 1))
        case Failed(column, text):
            cells = _reaching(sheet["rows"], row, column)
            cells[column] = text if cells[column] == "" else cells[column]
        case InUnit(column, unit, factor):
            cells = _reaching(sheet["rows"], row, column)
            if isinstance(cells[column], float):
                cells[column] = {"number": _plain(cells[column] * factor), "unit": unit}


def _reaching(rows: list[list[Any]], row: int, column: int) -> list[Any]:
    """Calamine leaves out a last row or column that it takes for empty."""
    rows += [[] for _missing in range(len(rows), row + 1)]
    rows[row] += [""] * (column + 1 - len(rows[row]))
    return rows[row]


def main() -> None:
    for limit, most in ((resource.RLIMIT_CORE, 0), (resource.RLIMIT_AS, WORKBOOK_MEMORY)):
        with contextlib.suppress(ValueError, OSError):
            resource.setrlimit(limit, (most, most))
    answer: object
    try:
        answer = _sheets(sys.stdin.buffer.read())
    except PasswordError:
        answer = "password"
    except MemoryError:
        answer = "heavy"
    except Exception as error:  # Three parsers, each with errors of its own.
        answer = "heavy" if "limit exceeded" in str(error) else "damaged"
    sys.stdout.write(json.dumps(answer))


if __name__ == "__main__":
    main()
