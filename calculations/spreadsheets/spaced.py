"""Columns parted by spaces, as surveyors' instruments and old programs write them.

A space may also stand inside a name or a number, and an empty cell leaves no trace. Either would
shift the cells after it, so every row must have as many words as the header has names.
"""

import re
from statistics import mode

from calculations.design.fields import printable
from calculations.sheet.errors import refusal
from calculations.sheet.text import _
from calculations.spreadsheets.grid import Cell
from calculations.spreadsheets.headings import is_unit

_DATE, _TIME = r"[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4}", r"[0-9]{1,2}:[0-9:]+"
_WORD = re.compile(rf'"[^"]*"|{_DATE} +{_TIME}(?![^ ])|[^ ]+')
_NAME = re.compile(r'(?i:dat[ae] +(?:e |and )?(?:ora|time)\b)|"[^"]*"|\[[^]]*]|\([^)]*\)|[^ ]+')
_FIGURE = re.compile(rf"[-+−]?[0-9][0-9.+]*(,[0-9]+)?|-|{_DATE}( +{_TIME})?|{_TIME}")
_GROUPED = re.compile(r"(?<![^ ])[-+−]?[1-9][0-9]{0,2}( [0-9]{3})+([.,][0-9]+)?(?![^ ])")
_ONE_CELL = re.compile(rf"{_GROUPED.pattern}|[^ ]*")
_UNEVEN = _(
    "Row {row} does not have {count} cells as the others do. Where spaces part the columns, "
    "write “-” in an empty cell, and a name of several words in quotation marks."
)
_ONE_OR_TWO = _(
    "Row {row}: “{text}” may be one number or two. Part the columns with semicolons or with two "
    "spaces, and write numbers without spaces."
)


def is_spaced(lines: list[str]) -> bool:
    """Not a column of sentences, of `12 l/s` or of `1 250`, nor CSV with spaces in its cells."""
    lines = [line.strip() for line in lines]
    first = _first_row(lines)
    rows, header = lines[first:], lines[first - 1] if first else ""
    if all(map(_ONE_CELL.fullmatch, rows)):
        has_a_lone_number = any(_FIGURE.fullmatch(line) for line in lines)
        return bool(rows) and len(_with_units(header)) != 1 and not has_a_lone_number
    return "," not in header and 2 * sum(map(_is_a_row, rows)) > len(rows)


def spaced_rows(text: str) -> list[list[Cell]]:
    lines = [line.strip() for line in text.splitlines()]
    first = _first_row(lines)
    rows = [_WORD.findall(line) for line in lines]
    width = mode(len(row) for row in rows[first:] if row)
    titles = set(lines[:first])  # They may come again on each page.
    for at, line in enumerate(lines):
        if line in titles:
            rows[at] = _names(line, width)
    header = max((at for at in range(first) if lines[at]), default=first)
    for at in range(header, len(rows)):
        if lines[at] and len(rows[at]) != width:
            raise refusal(_UNEVEN.fill(row=at + 1, count=width))
    # Thousands in some rows only would have made them uneven.
    if all(_GROUPED.search(line) for line in lines if line and line not in titles):
        number = next(_GROUPED.finditer(lines[first]))[0]
        raise refusal(_ONE_OR_TWO.fill(row=first + 1, text=printable(number)))
    return [["" if cell == "-" else cell.strip('"') for cell in row] for row in rows]


def _first_row(lines: list[str]) -> int:
    return next((at for at, line in enumerate(lines) if _is_a_row(line)), len(lines))


def _is_a_row(line: str) -> bool:
    """Two numbers or dates at least, and no more words than those."""
    words = _WORD.findall(line)
    number, _space, last = line.rpartition(" ")
    if _GROUPED.fullmatch(number) and is_unit(last):
        return False
    others = [word for word in words if not _FIGURE.fullmatch(word)]
    if set(words) == {"-"} or any("," in word and word[0] != '"' for word in others):
        return False
    return len(words) - len(others) >= max(2, len(others))


def _names(line: str, width: int) -> list[str]:
    """A name for each column, if the line can be cut so. Otherwise it is a title."""
    cuts = (re.split(" {2,}", line), _with_units(line))
    return next((cut for cut in cuts if len(cut) == width), [line] if line else [])


def _with_units(line: str) -> list[str]:
    """The words of a header, each with the unit that follows it. “H” is a head, and “h” hours."""
    names: list[str] = []
    for word in _NAME.findall(line):
        is_a_symbol = word.isalpha() and word.isupper()
        is_named = bool(names) and (names[-1].isupper() or not is_unit(names[-1]))
        if is_named and is_unit(word) and not is_a_symbol:
            names[-1] = names[-1].strip('"') + f" {word}"
        else:
            names.append(word)
    return names
