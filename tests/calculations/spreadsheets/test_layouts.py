"""Tables laid out for people to read: what is understood, what is pointed out, what is refused."""

import re
from pathlib import Path

import odfdo
import pytest

from calculations.render.language import language
from calculations.sheet.errors import InputError
from calculations.spreadsheets.files import read_sheets
from tests.calculations.spreadsheets.saving import (
    CURVE,
    FLOWS,
    PROFILE,
    SEGMENTS,
    faults,
    notes,
    ods,
    read,
    values,
    xls,
    xlsx,
)

WORKBOOKS = pytest.mark.parametrize("save", [xlsx, ods])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Progr Asse Terreno\n0 98 99\n50 97\n90 96 97", "Row 3 does not have 3 cells"),
        ("Progr Asse\n0 98\n900 97\n1 250 96", "Row 4 does not have 2 cells"),
        ("Progressiva Quota asse\n0 98\n50 97", "Row 1 does not have 2 cells"),
        ("Data Q\n01/03/2024 1 250\n02/03/2024 1 300", "Row 1 does not have 3 cells"),
        ("Portata misurata\n1 250,5\n1 300,2", "Row 2: “1 250,5” may be one number or two"),
        ("Ora Portata\n1 250\n2 300", "Row 2: “1 250” may be one number or two"),
    ],
)
def test_spaces_that_could_shift_or_split_a_cell_are_refused(text, cause):
    with pytest.raises(InputError) as error:
        read_sheets(text.encode())
    assert language("en").say(error.value.problems[0].message).startswith(cause)


@pytest.mark.parametrize(
    "text", ["Portata\n1 250\n1 300", "1 250 l/s\n1 300 l/s", "Portata [l/s]\n1 250\n1300"]
)
def test_a_space_in_a_single_column_groups_thousands(text):
    assert values(text, FLOWS)["readings"]["values"] == [1250, 1300]


def test_the_manuals_table_reads_as_it_looks():
    manual = (Path(__file__).parents[3] / "docs" / "tables.md").read_text()
    assert values(re.search("```text\n(.*?)```", manual, re.DOTALL)[1], PROFILE)["profile"] == [
        {"chainage": 0, "axis": 98.5, "ground": 100.1, "label": "P1"},
        {"chainage": 1250, "axis": 97.2, "label": "Ponte vecchio"},
    ]


def test_a_column_of_sentences_is_not_cut_at_spaces_or_commas():
    lines = ["Voce", "Tratto 1", "Quote, pendenze e diametri", "Verifica a 5 e 10 anni"]
    (grid,) = read_sheets("\n".join(lines).encode())
    assert grid.rows == [[line] for line in lines]


@pytest.mark.parametrize(
    "content",
    [
        "Portata;Prevalenza\nQ;H\nmc/h;m\n36;9",
        "Portata (Q) [m3/h];Prevalenza (H)\n36;9",
        "Q H\nm3/h m\n36 9",
        xlsx([["Q", "H"], [36, 9]], formats={"A2": '0.0" m³/h"'}),
        ods([["Q", "H"], [36, 9]], A2=odfdo.Cell(36, text="36,0 m³/h")),
    ],
    ids=["symbols", "brackets", "spaces", "XLSX format", "ODS format"],
)
def test_a_unit_is_found_wherever_the_sheet_shows_it(content):
    assert values(content, CURVE)["curve"] == [{"flow": "36 m3/h", "head": 9}]


def test_litres_a_minute_are_converted():
    assert values("Q l/min;H\n600;9", CURVE)["curve"] == [{"flow": "10 L/s", "head": 9}]


def test_equal_readings_in_formats_of_different_units_stay_different():
    content = xlsx([["Q [l/s]"], [36], [36]], formats={"A2": '0" l/s"', "A3": '0" m3/h"'})
    assert values(content, FLOWS)["readings"]["values"] == [36, 10]


@WORKBOOKS
def test_a_merged_cell_counts_in_each_of_its_rows_and_is_pointed_out(save):
    rows = [["D [mm]", "L [m]", "Materiale"], [200, 100, "plastic"], [None, 50, None]]
    table = read(save(rows, merged=["A2:A3", "C2:C3"]), SEGMENTS)
    assert table.values["segments"] == [
        {"diameter": "200 mm", "length": length, "material": "plastic"} for length in (100, 50)
    ]
    assert "in each of its rows, so check these: D [mm], Materiale." in notes(table)


def test_a_segment_merged_over_its_fittings_is_one_segment():
    rows = [["D", "L", "Materiale", "Pezzi speciali: Tipo"], [200, 100, "plastic", "inlet_sharp"]]
    content = xlsx([*rows, [None, None, None, "inlet_sharp"]], merged=["A2:A3", "B2:B3", "C2:C3"])
    (segment,) = values(content, SEGMENTS)["segments"]
    assert len(segment["fittings"]) == 2


@WORKBOOKS
def test_hidden_rows_are_read_and_pointed_out(save):
    table = read(save([["Q", "H"], [1, 9], [2, 8], [3, 7]], hidden=[3]), CURVE)
    assert [point["head"] for point in table.values["curve"]] == [9, 8, 7]
    assert "Hidden rows are read too: 3." in notes(table)


def test_an_xls_tells_its_merged_cells_hidden_rows_and_formats_too():
    table = read(xls("merged"), SEGMENTS)
    assert table.values["segments"] == [
        {"diameter": "200 mm", "length": length, "material": "plastic"} for length in (100, 50)
    ]
    assert "Hidden rows are read too: 3." in notes(table)


def test_totals_are_left_out_and_named_but_a_place_called_somma_is_kept():
    text = "Picchetto;Progressiva;Asse\nA;0;9\nSomma Lombardo;50;8\nTOTALE;50;17"
    table = read(text, PROFILE)
    assert [point["label"] for point in table.values["profile"]] == ["A", "Somma Lombardo"]
    assert "left out as totals or averages: 4." in notes(table)


def test_a_total_under_undated_readings_is_not_a_missing_one():
    assert values("N;Q\n1;5\n2;6\nTot.;11\n3;7", FLOWS)["readings"]["values"] == [5, 6, 7]


@pytest.mark.parametrize("gap", ["n/d", "N/A", "#N/D", "n.d.", "nd", "na", "NaN", "null", "-"])
def test_a_missing_first_reading_is_no_part_of_the_header(gap):
    assert values(f"Q\n{gap}\n1\n2", FLOWS)["readings"]["values"] == [None, 1, 2]


def test_a_like_table_on_another_sheet_is_pointed_out():
    content = xlsx([["Q", "H"], [1, 9]], [["Q", "H"], [2, 8]])
    assert "These have such a table too: Sheet2." in notes(read(content, CURVE))


@pytest.mark.parametrize("title", ["Portate in m³/h", "Pompa P1 [mc/h]", "Curva (valori in mc/h)"])
def test_a_unit_that_only_the_title_gives_is_asked_about(title):
    table = f"{title}\n\nPortata;Prevalenza\n0;30\n36;20"
    (fault,) = faults(read(table, CURVE))
    assert "(Portata): The title says m³/h" in fault
    with_unit = values("Portata [m³/h];Prevalenza\n0;30\n36;20", CURVE)
    assert values(table, CURVE, units={0: "m³/h"}) == with_unit


@pytest.mark.parametrize(
    "table",
    [
        "Tubi in ghisa (rev. 2)\nDiametro;Lunghezza\n150;9",
        "Diametri in mm\nDiametro;Lunghezza\n150;9",
        "Lunghezze in km\nDiametro;Lunghezza [km]\n150;9",
        "Diametri in cm\nDiametro [mm];Lunghezza\n150;9 m",
    ],
)
def test_a_title_that_leaves_no_doubt_is_skipped(table):
    title, header, row = table.splitlines()
    untitled = f"{header};Scabrezza [mm]\n{row};0,1"
    assert values(f"{title}\n{untitled}", SEGMENTS) == values(untitled, SEGMENTS)
