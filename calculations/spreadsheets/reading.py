"""From sheets to the values of an input model: whole, or not at all."""

from typing import Protocol

from calculations.design.fields import Quantity, Whole, printable
from calculations.render.language import Language
from calculations.sheet.errors import InputError, refusal
from calculations.sheet.text import _, verbatim
from calculations.spreadsheets.grid import TOO_LARGE, Grid, filled
from calculations.spreadsheets.headings import Heading, Matcher, is_sure
from calculations.spreadsheets.layout import find_layout, with_header
from calculations.spreadsheets.limits import MOST_COLUMNS
from calculations.spreadsheets.measures import Notation, marks_shown, unit_of, units_for
from calculations.spreadsheets.notes import note_what_is_assumed
from calculations.spreadsheets.spellings import FRACTION
from calculations.spreadsheets.table import Column, Options, Table
from calculations.spreadsheets.targets import Target
from calculations.spreadsheets.titles import units_only_in_the_title
from calculations.spreadsheets.totals import leave_out_totals

_MOST_SHEETS_SEARCHED = 50


class Reader(Protocol):
    """Makes one field's value of a table: a list of rows, or a series."""

    targets: list[Target]
    is_series: bool

    def guess(self, table: Table) -> None:
        """Matches by their place or their content the columns that no header has matched."""

    def read(self, table: Table) -> None:
        """Sets the table's values and summary, or adds its faults."""


def read_table(
    sheets: list[Grid], reader: Reader, language: Language, options: Options | None = None
) -> Table:
    matcher = Matcher(reader.targets)
    table = _laid_out(sheets, matcher, reader, language, options or Options())
    with table.blaming():
        _find_cells(table)
    if table.faults:
        return table
    _match(table, matcher, reader)
    leave_out_totals(table, is_series=reader.is_series)
    _find_notations(table)
    _find_units(table)
    note_what_is_assumed(table)
    _check_columns(table, reader)
    if not table.faults:
        reader.read(table)
    if table.faults:
        table.values, table.summary = {}, None
    return table


def _laid_out(
    sheets: list[Grid], matcher: Matcher, reader: Reader, language: Language, options: Options
) -> Table:
    is_chosen = options.sheet is not None and 0 <= options.sheet < len(sheets)
    layouts = {
        at: find_layout(grid, matcher, is_series=reader.is_series)
        for at, grid in enumerate(sheets)
        if (at == options.sheet if is_chosen else at < _MOST_SHEETS_SEARCHED)
    }
    sheet = max(layouts, key=lambda at: layouts[at].score)
    layout = layouts[sheet]
    if options.header_row is not None:
        layout = with_header(layout.grid, matcher, options.header_row - 1)
    table = Table(sheets, sheet, layout, options, language)
    if not is_chosen and any(grid.is_too_large for grid in sheets):
        table.notes.append(_("A sheet of this workbook is too large to be read."))
    alike = [
        each.grid for at, each in layouts.items() if at != sheet and each.score == layout.score
    ]
    if alike and layout.score:
        message = _("Only the sheet “{sheet}” is read. These have such a table too: {others}.")
        others = [printable(grid.name) for grid in alike]
        table.notes.append(message.fill(sheet=printable(layout.grid.name), others=[*others]))
    return table


def _find_cells(table: Table) -> None:
    layout, rows = table.layout, table.grid.rows
    if table.grid.is_too_large:
        raise refusal(TOO_LARGE)
    header = [] if layout.header is None else rows[layout.header : layout.first]
    below = range(len(rows))[layout.first : table.options.last_row]
    lines = [at for at in below if filled(rows[at]) and rows[at] not in header]
    if not lines:
        raise refusal(_("The table has no rows under its header."))
    used = {at for line in lines for at, cell in enumerate(rows[line]) if cell != ""}
    used |= {at for at, heading in enumerate(layout.headings) if heading.text}
    if max(used) - min(used) >= MOST_COLUMNS:
        raise refusal(TOO_LARGE)
    headings = dict(enumerate(layout.headings))
    table.lines = lines
    table.columns = [Column(at, headings.get(at, Heading())) for at in sorted(used)]


def _match(table: Table, matcher: Matcher, reader: Reader) -> None:
    found = matcher.match([column.heading for column in table.columns])
    for column, target in zip(table.columns, found, strict=True):
        column.target = target
    reader.guess(table)
    guesses = [column.target for column in table.columns]
    by_position: dict[int | None, Target] = dict(enumerate(reader.targets))
    for column in table.columns:
        if column.index in table.options.columns:
            column.target = by_position.get(table.options.columns[column.index])
    guessed = [
        verbatim("{name} → {field}", name=printable(text), field=target.title(table.language))
        for column, target in zip(table.columns, guesses, strict=True)
        if target
        and target is column.target
        and (text := column.heading.text)
        and not is_sure(column.heading, target)
    ]
    if guessed:
        message = _("These columns were matched by a guess, so check them: {columns}.")
        table.notes.append(message.fill(columns=[*guessed]))


def _find_notations(table: Table) -> None:
    """A column's own numbers tell its decimal mark; failing that, those of the others."""
    shown = {
        column: marks_shown(table.cells(column))
        for column in table.columns
        if column.target and isinstance(column.target.number_rule, Quantity | Whole)
    }
    everywhere = set().union(*shown.values())
    # A point is not presumed in pasted cells: the site in English may be fed by an Italian Excel.
    own = table.language.decimal_mark
    presumed = {";": ",", ",": own.strip(",")}.get(table.grid.delimiter, own.strip("."))
    if table.grid.name:
        # A number that a workbook holds as text was written for some other language.
        presumed = ""
    for column, marks in shown.items():
        proven = marks or everywhere
        known = table.options.decimal_mark or (min(proven) if len(proven) == 1 else "")
        is_chainage = bool(column.target and "chainage" in column.target.names)
        column.notation = Notation(known, "" if proven else presumed, is_chainage)


def _find_units(table: Table) -> None:
    in_title = units_only_in_the_title(table)
    for column in table.columns:
        if not (column.target and (rule := column.target.quantity)):
            continue
        chosen = table.options.units.get(column.index, "")
        spelling = column.heading.unit(column.target)
        try:
            column.found_unit = _unit_of_column(table, column, spelling, rule, in_title)
        except InputError as error:
            if chosen not in units_for(rule):
                table.blame_column(error.problems[0].message, column)
        column.unit = chosen if chosen in units_for(rule) else column.found_unit


def _unit_of_column(
    table: Table, column: Column, spelling: str, rule: Quantity, in_title: set[str]
) -> str:
    unit = unit_of(rule, spelling) if spelling else rule.unit or FRACTION
    # A slope may well be 0.7%. An efficiency of 0.7 is a fraction, whatever its header says.
    is_in_doubt = unit == "%" and (not spelling or rule.maximum >= 1)
    if is_in_doubt and 0 < max(_bare_numbers(table, column), default=0) <= 1:
        message = _("These numbers may be fractions or {unit}: choose the unit of the column.")
        raise refusal(message.fill(unit=unit))
    titled = in_title.intersection(units_for(rule))
    if titled and not spelling and _bare_numbers(table, column):
        message = _("The title says {unit}, the header does not: choose the unit of the column.")
        raise refusal(message.fill(unit=min(titled)))
    return unit


def _bare_numbers(table: Table, column: Column) -> list[float]:
    numbers = []
    for cell in filter(None, table.cells(column)):
        try:
            number, spelling = column.notation.read(cell)
        except InputError:
            continue  # The reader will name it.
        numbers += [] if spelling else [abs(number)]
    return numbers


def _check_columns(table: Table, reader: Reader) -> None:
    seen = set()
    for column in table.columns:
        if column.target and column.target in seen:
            message = _("Another column is “{field}” too: leave one of them out.")
            table.blame_column(message.fill(field=column.target.title(table.language)), column)
        seen.add(column.target)
    for target in reader.targets:
        if target.required and target not in seen:
            message = _("No column is “{field}”: pick it above its column, or add it.")
            table.blame(message.fill(field=target.title(table.language)))
    if table.grid.delimiter.strip() and (named := len(table.layout.headings)):
        # A delimiter inside a cell, such as a decimal comma, pushes all the next ones along.
        for line in table.lines:
            if filled(table.grid.rows[line][named:]):
                message = _("It has more cells than the header: is there a “{mark}” inside one?")
                table.blame(message.fill(mark=table.grid.delimiter), line)
