import io
import random
import zipfile

import openpyxl
import pytest

from calculations.design.schema import fields_of
from calculations.examples import sample
from calculations.kinds.plant_profile.inputs import PlantProfileInputs
from calculations.render.language import language
from calculations.sheet.errors import InputError
from calculations.spreadsheets import limits
from calculations.spreadsheets.files import read_sheets
from calculations.spreadsheets.rows import RowsReader
from tests.calculations.spreadsheets.saving import (
    CURVE,
    FLOWS,
    PROFILE,
    SEGMENTS,
    faults,
    notes,
    read,
    values,
    xls,
    xlsx,
)


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("Q;H\n1;9\n\n2;x", "Row 4, column B (H): “x” is not a number."),
        ("Q;H\n1;9\n2;", "Row 3, column B (H): A value is required."),
        ("Q;H\n1;9\n-2;8", "Row 3, column A (Q): Must be between 0"),
        ("Q;H\n1;9 kW", "Row 2, column B (H): “kW” is no unit of this field"),
        ("Q;H\n1.250;9", "Row 2, column A (Q): “1.250” can be read in two ways"),
        ("Q;H\n0,5;9\n0.7;8\n1,250;7", "Row 4, column A (Q): “1,250” can be read in two ways"),
        ("Q [gpm];H\n1;9", "Row 1, column A (Q [gpm]): “gpm” is no unit of this field"),
        ("Q gal/min;H\n1;9", "Row 1, column A (Q gal/min): “gal/min” is no unit of this field"),
        ("Q [l/s];H\n[m3/h];[m]\n1;9", "Row 1, column A (Q [l/s]): “l/s; m3/h” is no unit"),
        ("Q (x1000) [l/s];H\n1;9", "No column is “Flow”"),
        ("Q;H\n1;1+250", "Row 2, column B (H): “1+250” is not a number."),
        ("Q;H\n10-12;9", "Row 2, column A (Q): “10-12” is not a number."),
        ("Q;H\n1;9\nMax;8", "Row 3, column A (Q): “Max” is not a number."),
        ("Q;H;Rendimento\n1;9;0,7", "Row 1, column C (Rendimento): These numbers may be fractions"),
        ("Q;H;Q\n1;9;2", "Row 1, column C (Q): Another column is “Flow” too"),
        ("Portata min;Portata max;H\n1;2;9", "No column is “Flow”"),
        ("Q,H\n1,9\n2,5,8", "Row 3: It has more cells than the header"),
        ("Q;H\n", "The table has no rows under its header."),
        ("Q;H\n" + "1;9\n" * 101, "That makes 101 rows, and this list takes 100 at most."),
        ("Q;1;2;3\nH;9;x;7", "Row 2, column C (H): “x” is not a number."),
    ],
)
def test_a_doubt_or_an_error_names_row_column_and_cause_and_imports_nothing(text, fault):
    table = read(text, CURVE, "en")
    assert [each[: len(fault)] for each in faults(table)] == [fault]
    assert table.values == {}


@pytest.mark.parametrize(
    ("text", "options", "point"),
    [
        ("Q;H\n1.250;9", {"decimal_mark": ","}, {"flow": "1250 L/s", "head": 9}),
        ("Q;H\n1.250;9", {"decimal_mark": "."}, {"flow": "1.25 L/s", "head": 9}),
        ("Q;H\n1.250;9,5", {}, {"flow": "1250 L/s", "head": 9.5}),
        ("Q [x];H\n1;9", {"units": {0: "m³/h"}}, {"flow": "1 m3/h", "head": 9}),
        ("Q;H\n1 m3/s;90 cm", {}, {"flow": "1 m3/s", "head": 0.9}),
        ("a;b\n9;1", {"columns": {0: 1, 1: 0}}, {"flow": "1 L/s", "head": 9}),
        ("Q;H\n1;9\nTotale;9", {"last_row": 2}, {"flow": "1 L/s", "head": 9}),
        ("Q;H\n5;5\nH;Q\n9;1", {"header_row": 3}, {"flow": "1 L/s", "head": 9}),
    ],
)
def test_the_user_or_the_table_itself_settles_what_is_in_doubt(text, options, point):
    assert values(text, CURVE, **options) == {"curve": [point]}


def test_assumed_units_and_unused_columns_are_pointed_out():
    assert notes(read("Q;H [m];Potenza\n1;9;3", CURVE, "en")) == (
        "The header gives no unit, so check these: Flow [L/s]. Columns that are left out: Potenza."
    )


def test_a_match_by_likeness_is_pointed_out_and_an_outer_diameter_is_no_bore():
    table = read("Diametro esterno [mm];Lunghezza tratto [m]\n200;9", SEGMENTS, "en")
    assert [bool(column.target) for column in table.columns] == [False, True]
    assert "check them: Lunghezza tratto [m] → Length." in notes(table)


def test_a_doubtful_number_that_a_workbook_holds_as_text_is_asked_about():
    assert "two ways" in faults(read(xlsx([["Q", "H"], ["1,200", 9]]), CURVE))[0]


def test_the_user_picks_another_sheet():
    content = xlsx([["Q", "H"], [1, 9]], [["Q", "H"], [2, 8]])
    assert [values(content, CURVE, sheet=at)["curve"][0]["head"] for at in (None, 1)] == [9, 8]


def test_segments_come_with_their_pipe_their_material_and_their_fittings():
    text = """Da catalogo;D [mm];L [m];Formula;Materiale;Pezzi speciali: Tipo;ζ assegnato
        ;200;120;;stainless;Imbocco a spigolo vivo;
        ;;;;;CURVA;0,3
        pe-sdr11-200;;80;Hazen-Williams;plastic;;"""
    assert values(text, SEGMENTS)["segments"] == [
        {
            "diameter": "200 mm",
            "length": 120,
            "material": "stainless",
            "fittings": [{"type": "inlet_sharp"}, {"type": "bend", "zeta": 0.3}],
        },
        {
            "pipe": "PE-SDR11-200",
            "length": 80,
            "law": "hazen_williams",
            "hazen_material": "plastic",
        },
    ]


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("Bore;Length\n200;9", "Row 2: No column is “Material”. Pick a material"),
        (
            "Bore;Length;Material\n200;9;stainles",
            "Row 2, column C (Material): “stainles” is unknown",
        ),
        (
            "From the catalogue;Bore;Length;Given ε\nPE-SDR11-200;150;9;0,1",
            "Row 2, column B (Bore): It does not go with the rest of this row",
        ),
    ],
)
def test_the_rules_of_a_row_are_checked_before_it_is_imported(text, fault):
    assert faults(read(text, SEGMENTS, "en"))[0].startswith(fault)


def test_a_part_of_the_project_is_named_by_its_code_or_its_name_and_must_exist():
    document = sample("plant_profile")
    run, reader = (
        document["pipe_runs"][0],
        RowsReader(fields_of(PlantProfileInputs)["chain"], document),
    )
    header = "Type of row\tPipe run\n"
    assert values(f"{header}Pipe run\t{run['name']}", reader)["chain"][0]["pipe_run"] == run["id"]
    assert "Row 2, column B (Pipe run): “ZZ”" in faults(read(f"{header}Pipe run\tZZ", reader))[0]


def test_quotes_on_the_clipboard_are_text():
    pasted = 'Progressiva\tAsse\tPicchetto\n0\t1\t"A" bis\n1\t2\t3" gas'
    assert [p["label"] for p in values(pasted, PROFILE)["profile"]] == ['"A" bis', '3" gas']


def far_corners():
    workbook = openpyxl.Workbook()
    workbook.active["A1"], workbook.active["XFD1048576"] = 1, 2
    workbook.save(content := io.BytesIO())
    return content.getvalue()


def inflated():
    with (
        zipfile.ZipFile(
            content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1
        ) as archive,
        archive.open("content.xml", "w") as member,
    ):
        for _megabyte in range(limits.LARGEST_UNPACKED // 2**20 + 1):
            member.write(bytes(2**20))
    return content.getvalue()


REFUSED = {
    "is empty": lambda: b" \r\n;;\n",
    "larger than 20 MB": lambda: bytes(limits.LARGEST_FILE + 1),
    "larger than 200 MB": inflated,
    "the most is 250000 rows": lambda: b"1;2\n" * (limits.MOST_ROWS + 1),
    "cells far outside the table": far_corners,
    "damaged": lambda: xlsx([[1]])[:-30],
    "is damaged": lambda: xls("profile")[:1500],
    "not a table": lambda: b"%PDF-1.7\n",
    "This is not a table": lambda: b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR",
    "web page": lambda: b"<html><table><tr><td>1",
    "Row 2 has a quotation mark": lambda: b'Q;H\n1;"9\n2;8\n',
}


@pytest.mark.parametrize("cause", REFUSED)
def test_what_is_no_table_or_past_a_limit_is_refused_with_the_cause(cause):
    with pytest.raises(InputError) as error:
        read_sheets(REFUSED[cause]())
    assert cause in language("en").say(error.value.problems[0].message)


def test_too_many_columns_are_refused():
    assert "200 columns" in faults(read(("1;" * 201 + "\n") * 20, CURVE))[0]


def test_no_jumble_of_cells_crashes_a_reader():
    chance = random.Random(3)
    cells = ["", "", "1", "0,5", "1.250", "-", "Q", "H [m]", "Data", "Ora", "1e999", "9" * 400, '"']
    cells += ["31/03/2024 02:30", "31/12/2200 24:00", "08:00", "Materiale", "Curva", "%", "(", "L"]
    for _attempt in range(400):
        lines = [chance.choices(cells, k=chance.randint(1, 4)) for _ in range(chance.randint(2, 5))]
        text = "x\n" + "\n".join(map("\t".join, lines))
        columns = {at: chance.randrange(4) for at in range(chance.choice([0, 0, 3]))}
        table = read(text, chance.choice([CURVE, SEGMENTS, FLOWS]), columns=columns)
        assert bool(table.values) != bool(table.faults), text
