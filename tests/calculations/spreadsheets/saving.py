"""Saves a table as spreadsheets do, and reads it as the site does."""

import io
from pathlib import Path

import odfdo
import openpyxl

from calculations.design.pipe_runs import PipeRun
from calculations.design.pumps import Pump
from calculations.design.schema import fields_of
from calculations.kinds.measured_flows import MeasuredFlowInputs
from calculations.render.language import language
from calculations.spreadsheets.files import read_sheets
from calculations.spreadsheets.reading import read_table
from calculations.spreadsheets.rows import RowsReader
from calculations.spreadsheets.series import SeriesReader
from calculations.spreadsheets.table import Options

CURVE = RowsReader(fields_of(Pump)["curve"], {})
PROFILE = RowsReader(fields_of(PipeRun)["profile"], {})
SEGMENTS = RowsReader(fields_of(PipeRun)["segments"], {})
FLOWS = SeriesReader(MeasuredFlowInputs, "readings")


def read(content, reader, code="it", **options):
    content = content.encode() if isinstance(content, str) else content
    return read_table(read_sheets(content), reader, language(code), Options(**options))


def values(content, reader, code="it", **options):
    table = read(content, reader, code, **options)
    assert faults(table) == []
    return table.values


def faults(table):
    return [language("en").say(fault.message) for fault in table.faults]


def notes(table):
    return " ".join(map(language("en").say, table.notes))


def xlsx(*sheets, formats=None, merged=(), hidden=()):
    """Each sheet is a list of rows. The options name cells and rows of the last."""
    workbook = openpyxl.Workbook()
    for rows in sheets:
        sheet = workbook.create_sheet()
        for row in rows:
            sheet.append(row)
    for cell, number_format in (formats or {}).items():
        sheet[cell].number_format = number_format
    for block in merged:
        sheet.merge_cells(block)
    for row in hidden:
        sheet.row_dimensions[row].hidden = True
    workbook.save(content := io.BytesIO())
    return content.getvalue()


def ods(rows, merged=(), hidden=(), **cells):
    document, table = odfdo.Document("spreadsheet"), odfdo.Table("Foglio1")
    table.set_values([row or [None] for row in rows])
    for name, cell in cells.items():
        table.set_cell(name, cell)
    for block in merged:
        table.set_span(block)
    for row in hidden:
        table.get_row(row - 1, clone=False).set_attribute("table:visibility", "filter")
    document.body.clear()
    document.body.append(table)
    document.save(content := io.BytesIO())
    return content.getvalue()


def xls(name):
    """No maintained library writes XLS. These were saved by xlwt 1.3."""
    return (Path(__file__).parent / "workbooks" / f"{name}.xls").read_bytes()
