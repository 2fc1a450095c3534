"""What calamine does not tell: it reads 75% as 0.75, #DIV/0! as empty, and hidden rows as any.

Each would go in as a wrong number. A slower reader looks for them, where there is a sign of any.
"""

import html
import io
import re
import zipfile
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring, iterparse

from calculations.spreadsheets.spellings import unit_spelled


class InUnit(NamedTuple):
    """The cell shows its number times `factor`, and then `unit`."""

    column: int
    unit: str
    factor: int


class Failed(NamedTuple):
    """An error, or a formula with no result."""

    column: int
    text: str


class Merged(NamedTuple):
    column: int
    height: int
    width: int


class Hidden:
    """The whole row, by hand or by a filter."""


Mark = InUnit | Failed | Merged | Hidden
# With the name of the sheet, and the row from 0.
_Marks = Iterator[tuple[str, int, Mark]]

_PERCENT = ("%", 100)
_LITERAL = re.compile(r'"[^"]*"|[\\_*].')
_SUFFIX = re.compile(r'(?:"[^"]*"|\\.|[^"\\;])*[0#?]((?:"[^"]*"|\\.|[ ‰])+)(?:_.)?(?:;.*)?')
_PERCENT_STYLE = re.compile(rb'numFmtId="(9|10)"')
_FORMAT = re.compile(rb'formatCode="([^"]{1,255})"')
# A formula with no stored result, as a program leaves it that does not calculate.
_UNCALCULATED = re.compile(
    rb'<c (?![^>]*t="str")[^>]*><f[^>]*>(?:[^<]*</f>)?(?:<v ?/>|<v></v>)?</c>'
)
_HIDDEN_ROW = re.compile(rb'<row (?=[^>]*hidden="(?:1|true)")[^>]*?\br="([0-9]+)"')
_ODS_SIGNS = re.compile(
    rb'value-type="(percentage|error)"|table:visibility|-spanned='
    rb'|value-type="float"[^>]*><text:p>[^<]*[a-zA-Z%\x80-\xff]'
)
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_RELATION = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}id"


def marks_of(content: bytes) -> _Marks:
    if not content.startswith(b"PK"):
        yield from _in_xls(content)
        return
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = {n: archive.read(n) for n in archive.namelist() if n.endswith((".xml", ".rels"))}
    yield from _in_ods(parts["content.xml"]) if "content.xml" in parts else _in_xlsx(content, parts)


@cache
def _unit_shown(number_format: str) -> tuple[str, int] | None:
    """That of `0.0%` or of `0" m³/h"`, and what the number is multiplied by."""
    if "%" in _LITERAL.sub("", number_format):
        return _PERCENT
    found = _SUFFIX.fullmatch(number_format)
    return _as_unit(re.sub(r'["\\]', "", found[1])) if found else None


@cache
def _as_unit(text: str) -> tuple[str, int] | None:
    unit = unit_spelled(text.strip(" -"))
    return (unit, 1) if unit else None


def _in_xlsx(content: bytes, parts: dict[str, bytes]) -> _Marks:
    xml = b"".join(parts.values())
    formats = (html.unescape(each.decode()) for each in _FORMAT.findall(xml))
    if b't="e"' in xml or _PERCENT_STYLE.search(xml) or any(map(_unit_shown, formats)):
        yield from _by_openpyxl(content, results=True)
    if _UNCALCULATED.search(xml):
        yield from _by_openpyxl(content, results=False)
    if b" hidden=" in xml and "xl/workbook.xml" in parts:
        yield from _hidden_in_xlsx(parts)


def _by_openpyxl(content: bytes, *, results: bool) -> _Marks:
    import openpyxl

    for sheet in openpyxl.load_workbook(io.BytesIO(content), True, data_only=results).worksheets:
        sheet.reset_dimensions()
        for row, cells in enumerate(sheet.iter_rows()):
            for column, cell in enumerate(cells):
                if cell.data_type in ("e", "f"):
                    yield sheet.title, row, Failed(column, str(cell.value))
                elif cell.value is not None and (unit := _unit_shown(cell.number_format)):
                    yield sheet.title, row, InUnit(column, *unit)


def _hidden_in_xlsx(parts: dict[str, bytes]) -> _Marks:
    """openpyxl tells them only of a workbook that it holds whole in memory."""
    relations = fromstring(parts["xl/_rels/workbook.xml.rels"])
    files = {each.get("Id"): each.get("Target", "").removeprefix("/xl/") for each in relations}
    for sheet in fromstring(parts["xl/workbook.xml"]).iterfind(".//{*}sheet"):
        xml = parts.get(f"xl/{files.get(sheet.get(_RELATION))}", b"")
        for number in _HIDDEN_ROW.findall(xml):
            yield sheet.get("name", ""), int(number) - 1, Hidden()


def _in_xls(content: bytes) -> _Marks:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    formats = {key: each.format_str or "" for key, each in book.format_map.items()}
    units = {xf.xf_index: _unit_shown(formats.get(xf.format_key, "")) for xf in book.xf_list}
    for sheet in book.sheets():
        for row, cells in enumerate(sheet.get_rows()):
            if row in sheet.rowinfo_map and sheet.rowinfo_map[row].hidden:
                yield sheet.name, row, Hidden()
            for column, cell in enumerate(cells):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    yield sheet.name, row, Failed(column, xlrd.error_text_from_code[cell.value])
                elif cell.ctype == xlrd.XL_CELL_NUMBER and (unit := units.get(cell.xf_index)):
                    yield sheet.name, row, InUnit(column, *unit)


def _in_ods(xml: bytes) -> _Marks:
    if not _ODS_SIGNS.search(xml):
        return
    name, first = "", 0
    for event, element in iterparse(io.BytesIO(xml), ("start", "end")):
        if (event, element.tag) == ("start", f"{_TABLE}table"):
            name, first = element.get(f"{_TABLE}name", ""), 0
        elif (event, element.tag) == ("end", f"{_TABLE}table-row"):
            rows = range(first, first + _count(element, "rows-repeated"))
            for mark in _in_ods_row(element):
                yield from ((name, row, mark) for row in rows)
            first = rows.stop
            element.clear()


def _in_ods_row(row: Element) -> Iterator[Mark]:
    if row.get(f"{_TABLE}visibility", "visible") != "visible":
        yield Hidden()
    first = 0
    for cell in row:
        columns = range(first, first + _count(cell, "columns-repeated"))
        types = {value for key, value in cell.items() if key.endswith("}value-type")}
        text = "".join(cell.itertext())
        suffix = text.lstrip("-0123456789.,' \xa0") if "float" in types else ""
        if "error" in types:
            yield from (Failed(column, text) for column in columns)
        elif unit := _PERCENT if "percentage" in types else _as_unit(suffix):
            yield from (InUnit(column, *unit) for column in columns)
        if (size := (_count(cell, "rows-spanned"), _count(cell, "columns-spanned"))) != (1, 1):
            yield Merged(first, *size)
        first = columns.stop


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))
