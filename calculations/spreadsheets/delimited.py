"""CSV in its dialects, and what a spreadsheet puts on the clipboard."""

import csv
import io
import re
from itertools import islice

from calculations.sheet.errors import refusal
from calculations.sheet.text import _
from calculations.spreadsheets.grid import TOO_LARGE, Cell, Grid
from calculations.spreadsheets.limits import MOST_CELLS, MOST_ROWS
from calculations.spreadsheets.spaced import is_spaced, spaced_rows

_DECLARED = re.compile(r'"?sep=([;,|\t])"?[;,\t]*(?=[\r\n])', re.IGNORECASE)
_QUOTED = re.compile(r'"[^"]*"')
_ONE_NUMBER = re.compile(r"[-+−]?[0-9][0-9.' ]*(,[0-9]+)?")
_SAMPLE_LINES = 200


def read_delimited(text: str) -> Grid:
    if declared := _DECLARED.match(text):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = _delimiter_of(text)
    lines = max(text.count("\n"), text.count("\r"))
    gaps = len(text.split()) if delimiter == " " else text.count(delimiter or "\t")
    if lines > MOST_ROWS or lines + gaps > MOST_CELLS:
        raise refusal(TOO_LARGE)
    if delimiter == " ":
        return Grid(spaced_rows(text), delimiter=delimiter)
    # Spaces after a closing quote are harmless, but a strict reader takes them for a slip.
    text = re.sub(rf'" +(?=[{re.escape(delimiter)}\r\n]|\Z)', '"', text)
    rows: list[list[Cell]] = []
    try:
        _read(text, delimiter, rows, quotes=True)
    except csv.Error:
        if delimiter not in ("\t", "") or max(map(len, text.splitlines())) > csv.field_size_limit():
            message = _(
                "Row {row} has a quotation mark out of place, or a cell of excessive length."
            )
            raise refusal(message.fill(row=len(rows) + 1)) from None
        # The clipboard leaves the quotes of a one-line cell as they are.
        rows.clear()
        _read(text, delimiter, rows, quotes=False)
    return Grid(rows, delimiter=delimiter)


def _read(text: str, delimiter: str, rows: list[list[Cell]], *, quotes: bool) -> None:
    for cells in csv.reader(
        io.StringIO(text, newline=""),
        delimiter=delimiter or "\t",
        quoting=csv.QUOTE_MINIMAL if quotes else csv.QUOTE_NONE,
        skipinitialspace=True,
        strict=True,
    ):
        rows.append([cell.strip() for cell in cells])


def _delimiter_of(text: str) -> str:
    """Empty for a single column. The comma comes last, since it is also a decimal mark."""
    bare = _QUOTED.sub("x", text[:100_000])
    lines = list(islice(filter(str.strip, bare.splitlines()), _SAMPLE_LINES))
    splits = {mark: sum(mark in line for line in lines) for mark in "\t;|,"}
    best = max("\t;|", key=splits.__getitem__)
    if splits[best] and (2 * splits[best] >= splits[","] or _is_one_column(lines)):
        return best
    if is_spaced(lines):
        return " "
    return "" if _is_one_column(lines) or _is_prose(lines) else ","


def _is_prose(lines: list[str]) -> bool:
    """A column of sentences, some of which have commas."""
    after = re.findall(",(.?.?)", "\n".join(lines))
    before_words = sum(each[:1] == " " and each[1:].islower() for each in after)
    return "," not in lines[0] and 4 * before_words >= 3 * len(after)


def _is_one_column(lines: list[str]) -> bool:
    """Whether `12,5` is one number. It is two only under a header of two names."""
    lines = [line.strip() for line in lines]
    first = next((at for at, line in enumerate(lines) if _ONE_NUMBER.fullmatch(line)), None)
    if first is None or any(
        "," in line and not _ONE_NUMBER.fullmatch(line) for line in lines[first:]
    ):
        return not any("," in line for line in lines)
    header = lines[first - 1] if first else ""
    # “Portata, L/s” is one name with its unit.
    is_header = "," in header and not re.fullmatch(r"[^,]*, \w+/\w+", header)
    return not (is_header and "," in lines[first])
