"""Where the table stands in its sheet: under a title, between empty rows, or running across."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice, pairwise
from statistics import median

from calculations.spreadsheets.grid import Grid, as_text, filled, is_figure
from calculations.spreadsheets.headings import Heading, Matcher, is_sure, is_unit
from calculations.spreadsheets.limits import MOST_COLUMNS

_ROWS_SEARCHED = 40
_MOST_ROWS_ACROSS = 12
_MOST_HEADER_ROWS = 4


@dataclass(frozen=True)
class Layout:
    """`header` and `first` are indexes of rows. `score` says how well the header fits."""

    grid: Grid
    header: int | None
    first: int
    headings: list[Heading]
    score: int = 0


def find_layout(grid: Grid, matcher: Matcher, *, is_series: bool) -> Layout:
    down = _best_header(grid, matcher)
    used = list(islice(filter(filled, grid.rows), _MOST_ROWS_ACROSS + 1))
    width = max(map(filled, used), default=0)
    if len(used) > _MOST_ROWS_ACROSS or width < len(used) or len(grid.rows) > MOST_COLUMNS:
        return down
    across = _best_header(grid.turned(), matcher)
    is_a_strip = is_series and width > 3 * len(used) and across.score >= down.score
    # One name alone may be a code that reads like a symbol, as “A” does.
    is_named = across.score > max(down.score, 0 if is_series else 1)
    return across if is_a_strip or is_named else down


def with_header(grid: Grid, matcher: Matcher, header: int | None) -> Layout:
    """The header goes on in the rows beneath it that hold further names, symbols or units."""
    if header is None or not 0 <= header < len(grid.rows):
        return Layout(grid, None, 0, [])
    rows, first = [_texts(grid, header)], header + 1
    below = list(islice(_used_rows(grid, first), _ROWS_SEARCHED))
    for at in below[: _MOST_HEADER_ROWS - 1]:
        if not _goes_on(grid, matcher, rows, at, below):
            break
        rows.append(_texts(grid, at))
        first = at + 1
    return Layout(grid, header, first, _stacked(rows, matcher))


def _goes_on(
    grid: Grid, matcher: Matcher, above: list[list[str]], row: int, below: list[int]
) -> bool:
    """Words over numbers, half of which are units or help to name a field."""
    texts = {at: text for at, text in enumerate(_texts(grid, row)) if text not in ("", "-")}
    if any(map(is_figure, texts.values())):
        return False
    is_bracketed = all(text.startswith("[") for text in texts.values())
    if not is_bracketed and not any(is_figure(grid.cell(r, at)) for r in below for at in texts):
        return False
    headings = _stacked([*above, _texts(grid, row)], matcher)
    # “Q n/d” would pass for a name and its unit, but “n/d” is a missing reading.
    telling = sum(
        is_unit(text)
        or matcher.knows(text)
        or ("/" not in text and matcher.knows(*headings[at].lines))
        for at, text in texts.items()
        if at < MOST_COLUMNS
    )
    return 2 * telling >= len(texts) > 0


def _best_header(grid: Grid, matcher: Matcher) -> Layout:
    """The row that names most fields or, failing that, the one above the first figures."""
    used = list(islice(_used_rows(grid), _ROWS_SEARCHED))
    usual_width = median([filled(grid.rows[at]) for at in used] or [0])
    figures = {at: sum(map(is_figure, grid.rows[at][:MOST_COLUMNS])) for at in used}
    best, best_fit, figures_since = None, (0, 0), False
    for at, following in pairwise([*used, *used[-1:]]):
        cells = grid.rows[at][:MOST_COLUMNS]
        # A title starts at the left edge. A name over a group of columns need not.
        heads_a_group = _left_edge(grid, at) > _left_edge(grid, following)
        is_wide = 2 * filled(cells) > usual_width or filled(cells) > 1 or heads_a_group
        if is_wide and filled(cells) > 2 * figures[at]:
            layout = with_header(grid, matcher, at)
            fields, detail = _fit(layout.headings[:MOST_COLUMNS], matcher)
            fit = (fields - figures[at], detail)
            # Of two equals, the first is a title, unless the second repeats it on a later page.
            is_better = fit[0] > best_fit[0] if figures_since else fit >= best_fit
            if fit[0] > 0 and is_better:
                best, best_fit, figures_since = replace(layout, score=fit[0]), fit, False
        figures_since |= bool(best and figures[at])
    start = next((at for at in used if figures[at]), 0)
    named = (at for at in used if at < start and not _holds_only_units(grid, at))
    return best or with_header(grid, matcher, max(named, default=None))


def _fit(headings: list[Heading], matcher: Matcher) -> tuple[int, int]:
    """How many fields the headings name; and how many do so surely, and with a unit."""
    headings = [Heading() if is_figure(each.text) else each for each in headings]
    pairs = zip(matcher.match(headings), headings, strict=True)
    found = {target: heading for target, heading in pairs if target}
    return len(found), sum(is_sure(h, t) + bool(t.quantity and h.unit(t)) for t, h in found.items())


def _used_rows(grid: Grid, start: int = 0) -> Iterator[int]:
    return (at for at in range(start, len(grid.rows)) if filled(grid.rows[at]))


def _texts(grid: Grid, row: int) -> list[str]:
    return [as_text(cell) for cell in grid.rows[row]]


def _holds_only_units(grid: Grid, row: int) -> bool:
    return all(is_unit(text) for text in _texts(grid, row) if text)


def _left_edge(grid: Grid, row: int) -> int:
    return next(at for at, cell in enumerate(grid.rows[row]) if cell != "")


def _stacked(rows: list[list[str]], matcher: Matcher) -> list[Heading]:
    """As a merged cell does, a name goes on over the empty cells to its right with names under."""
    headings = [Heading()] * max(map(len, rows))
    for row in reversed(rows):
        cells = [text for text in row[:MOST_COLUMNS] if text not in ("", "-")]
        units = {t for t in cells if len(rows) > 1 and is_unit(t) and not matcher.knows(t)}
        # Among units, a word that is neither a unit nor a name is a unit that we do not know.
        if 2 * sum(text in units for text in cells) >= len(cells):
            units |= {text for text in cells if not matcher.knows(text)}
        group = ""
        for at, heading in enumerate(headings):
            text = row[at] if at < len(row) else ""
            if text in units:
                headings[at], group = replace(heading, beneath=text), ""
            elif name := (group if not text and heading.lines else text.strip("-")):
                headings[at] = replace(heading, lines=(name, *heading.lines))
                group = name if heading.lines else ""
            else:
                group = ""
    return headings
