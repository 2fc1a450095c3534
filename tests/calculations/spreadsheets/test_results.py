import io
import re
import zipfile

import openpyxl
import pytest
from python_calamine import CalamineWorkbook

from calculations.examples import sample
from calculations.kinds.registry import KINDS
from calculations.render.language import language
from calculations.render.results import Results
from calculations.sheet.text import Amount
from calculations.spreadsheets.results import write_results
from tests.calculations.builders import (
    ENGLISH,
    dego_sheets,
    pumping,
    reference_loss,
    sheets,
    solved,
)
from tests.calculations.render.test_user_text import with_every_name


def written(found, title="Test", speech=ENGLISH):
    return write_results(Results(list(found), {"title": title}, speech))


def opened(found, **rest):
    return openpyxl.load_workbook(io.BytesIO(written(found, **rest)))


def records(page):
    heads, *rows = page.values
    return [dict(zip(heads, row, strict=True)) for row in rows]


def displayed(cell):
    digits, unit = re.fullmatch(r'(0\.?0*)(?:"(.*)")?', cell.number_format).groups("")
    return ENGLISH.decimal(cell.value, len(digits[2:])) + unit


@pytest.fixture(scope="module")
def dego():
    return opened(dego_sheets().values())


def test_degos_printed_figures_are_numbers_beside_their_units(dego):
    found = {(row["Calculation"], row["Name"]): row for row in records(dego["Results"])}
    level, head = found["profilo", "plant_units/A.1/level"], found["mixed_liquor", "head"]
    assert (round(level["Value"], 2), round(head["Value"], 2), head["Unit"]) == (106.42, 3.84, "m")
    assert head["Value"] == pytest.approx(dego_sheets()["mixed_liquor"].value("head"), rel=1e-14)


def test_failed_checks_come_first_with_their_margins(dego):
    rows = records(dego["Checks"])
    assert [row["Outcome"] for row in rows[:6]] == ["FAILED"] * 5 + ["passed"]
    assert (rows[0]["Condition"], rows[0]["Limit"], rows[0]["Unit"]) == ("≤", 2, "m/s")
    assert rows[0]["Margin"] == pytest.approx(2 - rows[0]["Value"])


@pytest.mark.parametrize("kind", KINDS)
def test_every_figure_of_every_table_is_a_number_that_shows_as_printed(kind):
    sheet = list(sheets(sample(kind)).values())[-1]
    printed = [
        ENGLISH.cell(cell, column).replace("\u00a0", " ")
        for table in sheet.tables
        for row in table.rows
        for cell, column in zip(row.cells, table.columns, strict=False)
        if isinstance(cell, Amount)
    ]
    book = opened([sheet])
    cells = [c for row in book.worksheets[3] for c in row if isinstance(c.value, int | float)]
    assert [displayed(cell).replace("\u00a0", " ") for cell in cells] == printed
    assert len(book.worksheets) == 4 + sum(figure.type != "map" for figure in sheet.figures)


def test_the_points_of_a_chart_are_in_the_units_of_its_axes():
    run = {"id": "M", "name": "M", "segments": [{"diameter": 0.3, "length": 50, "roughness": 1e-4}]}
    rows = list(opened([solved(pumping(runs=[run], common_delivery="M"))]).worksheets[4].values)
    assert rows[4][:2] == ("Peak: Total flow [L/s]", "Peak: Head [m]")
    for flow, head, *_rest in rows[10:25]:
        assert head == pytest.approx(5 + reference_loss(flow / 1000), rel=1e-5)


TEXTS = [
    "=1+1",
    "+A1",
    "-2",
    "@SUM(A1)",
    "#N/A",
    "a/b\\c?*[d]:",
    "'x'",
    "_x0041_",
    "1e5",
    "💧" * 40,
]


@pytest.mark.parametrize("text", [*TEXTS, "Summary", "History", "x" * 28 + "'y"])
def test_a_users_text_stays_text_and_breaks_no_name_of_a_sheet(text):
    sheet = solved(with_every_name(pumping(), text))
    content = written([sheet, sheet], text, language("it"))
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    names = book.sheet_names
    assert [book.get_sheet_by_index(at).to_python()[0][0] for at in (0, 3)] == [text, text]
    assert len({name.casefold() for name in names}) == len(names) == 7
    for name in names:
        assert len(name.encode("utf-16-le")) <= 62
        assert not re.search(r"[\\/?*\[\]:]|^'|'$", name)
    summary = openpyxl.load_workbook(io.BytesIO(content)).worksheets[0]
    cells = [cell for row in summary for cell in row if cell.hyperlink]
    assert [cell.value.split()[0] for cell in cells] == ["1", "1.1", "2", "2.1"]
    links = [cell.hyperlink.location for cell in cells]
    assert links == ["'{}'!A1".format(name.replace("'", "''")) for name in names[3:]]


def test_a_title_with_what_xml_cannot_hold_is_cleaned_as_on_the_page():
    assert opened([solved(pumping())], title="a\x00\ud800b")["Summary"]["A1"].value == "a b"
