"""The same table, saved in each way that users save it, gives the same result."""

import random
from datetime import datetime, timedelta

import odfdo
import pytest

from tests.calculations.spreadsheets.saving import (
    CURVE,
    FLOWS,
    PROFILE,
    faults,
    ods,
    read,
    values,
    xls,
    xlsx,
)

POINTS = [
    {"chainage": 0, "axis": 98.5, "ground": 100.125, "label": "Città"},
    {"chainage": 1250, "axis": -1.25, "label": "Sant’Anna; ponte"},
    {"chainage": 12500.5, "axis": 1001.375, "ground": 1003, "label": "7"},
]
HEADER = ["Progressiva [m]", "Quota dell’asse [m]", "Quota del terreno [m]", "Picchetto"]
CELLS = [
    [0, 98.5, 100.125, "Città"],
    [1250, -1.25, None, "Sant’Anna; ponte"],
    [12500.5, 1001.375, 1003, 7],
]
TITLED = [["Acquedotto – rilievo", None, "rev.", 2], [], HEADER, CELLS[0], [], *CELLS[1:]]
CLEAN = "0,98.5,100.125,Città\n1250,-1.25,,Sant’Anna; ponte\n12500.5,1001.375,1003,7\n"
ROWS = '0;98,5;100,125;Città\n1250;-1,25;;"Sant’Anna; ponte"\n12500,5;1001,375;1003;7\n'
SPACED = '0 98,5 100,125 Città\n1250 -1,25 - "Sant’Anna; ponte"\n12500,5 1001,375 1003 7\n'
STACKED = [["Progressiva [m]", "Quota [m]", None, "Picchetto"], [None, "asse", "terreno", None]]
ITALIAN = ";".join(HEADER) + "\n" + ROWS


def grouped(mark):
    return ITALIAN.replace("1250;", f"1{mark}250;").replace("12500", f"12{mark}500")


WAYS = {
    "clean": "chainage,axis,ground,label\n" + CLEAN,
    "semicolons and decimal commas": ITALIAN,
    "points for thousands": grouped(".").replace("1003", "1.003").replace("1001", "1.001"),
    "spaces for thousands": grouped("\u00a0"),
    "apostrophes for thousands": grouped("'"),
    "English thousands": "Chainage,Level of the axis,Ground level,Peg\n"
    + CLEAN.replace("1250,", '"1,250",').replace("12500.5", '"12,500.5"'),
    "cp1252": ITALIAN.encode("cp1252"),
    "part cp1252, part UTF-8": ITALIAN.encode().replace("à".encode(), b"\xe0"),
    "UTF-8 with a BOM": ITALIAN.encode("utf-8-sig"),
    "UTF-16": ITALIAN.encode("utf-16"),
    "UTF-16 with no BOM": ITALIAN.encode("utf-16-be"),
    "CRLF": ITALIAN.replace("\n", "\r\n"),
    "CR": ITALIAN.replace("\n", "\r"),
    "a declared delimiter": "sep=;\n" + ITALIAN,
    "a title": "Profilo del terreno, 12/03/2024\nCommessa;123;;\n\n" + ITALIAN,
    "empty rows and columns": "\n" + "".join(f";{x};\n;;;;;\n\n" for x in ITALIAN.splitlines()),
    "capitals": "PROGRESSIVA (M);QUOTA ASSE (M S.L.M.);quota terreno m s.l.m.;PICCHETTO\n" + ROWS,
    "a row of units": "Progr.;Asse;Terreno;Picchetto\n[m];[m];[m];\n" + ROWS,
    "other units": ITALIAN.replace("a [m]", "a [km]")
    .replace("1250;", "1,25;")
    .replace("12500,5", "12,5005"),
    "another order, and a column more": "Picchetto;Note;Terreno;Progressiva;Asse\n"
    'Città;x;100,125;0;98,5\n"Sant’Anna; ponte";;-;1250;−1,25\n7;;1003;12500,5;1001,375',
    "a header on every page": ITALIAN.replace("Città\n", "Città\n" + ";".join(HEADER) + "\n"),
    "pasted": ITALIAN.replace(";", "\t").replace('"Sant’Anna\t ponte"', "Sant’Anna; ponte"),
    "no header": ROWS,
    "kilometres plus metres": ITALIAN.replace("1250;", "1+250;").replace("12500", "12+500"),
    "a header in three rows": "Progr.;Quota;;Picchetto\n;asse;terreno;\n[m];[m];[m];\n" + ROWS,
    "a row of totals": ITALIAN + "Totale;;1103,125;\n",
    "spaces": 'Rilievo 2024\n\nProgressiva [m] Asse (m) "Quota terreno" m Picchetto\n' + SPACED,
    "aligned by spaces": "  ".join(HEADER) + "\n" + SPACED.replace("5 ", "5    "),
    "XLSX with a merged header": xlsx([*STACKED, *CELLS], merged=["A1:A2", "B1:C1", "D1:D2"]),
    "ODS with a merged header": ods([*STACKED, *CELLS], merged=["A1:A2", "B1:C1", "D1:D2"]),
    "XLSX": xlsx([HEADER, *CELLS]),
    "XLSX with a title, on a later sheet": xlsx([["Note"], ["nulla"]], TITLED),
    "XLSX across the sheet": xlsx(list(zip(HEADER, *CELLS, strict=True))),
    "ODS": ods(TITLED),
    "XLS": xls("profile"),
}


@pytest.mark.parametrize("code", ["it", "en"])
@pytest.mark.parametrize("way", WAYS)
def test_a_profile_reads_the_same_however_it_was_saved(way, code):
    assert values(WAYS[way], PROFILE, code) == {"profile": POINTS}


START = datetime(2024, 3, 4, 23, 30)
TIMES = [START + timedelta(minutes=15 * at) for at in (0, 1, 2, 4)]
READINGS = [12.5, 1250, 0, 13.125]


def logged(pattern, header="Data e ora;Portata [m³/h]", order=1):
    lines = [
        f"{moment:{pattern}};{str(flow).replace('.', ',')}"
        for moment, flow in zip(TIMES, READINGS, strict=True)
    ]
    return "\n".join([header, *lines[::order]])


DATED = [["Data", "Q (mc/h)"], *map(list, zip(TIMES, READINGS, strict=True))]
SERIES = {
    "day first": logged("%d/%m/%Y %H:%M"),
    "points and a short year": logged("%d.%m.%y %H.%M.%S"),
    "a month's name": logged("%d-%b-%Y %H:%M"),
    "ISO": logged("%Y-%m-%dT%H:%M:%S", "timestamp;flow_m3h"),
    "with an offset": logged("%Y-%m-%dT%H:%M:%S+01:00"),
    "twelve hours": logged("%d/%m/%Y %I:%M %p"),
    "24:00": logged("%d/%m/%Y %H:%M").replace("05/03/2024 00:00", "04/03/2024 24:00"),
    "date and time apart": logged("%d/%m/%Y;%H:%M", "GIORNO;ORA;PORTATA MC/H"),
    "latest first": logged("%d/%m/%Y %H:%M", order=-1),
    "a logger's own headers": logged("%d/%m/%Y %H:%M", "Rilevamento;FT-101 [m3/h]"),
    "cp1252": logged("%d/%m/%Y %H:%M").encode("cp1252"),
    "spaces": logged("%d/%m/%Y %H:%M", "Data e ora;Portata m3/h").replace(";", " "),
    "commas, and spaces in the date": logged("%d %b %Y %H:%M").translate(str.maketrans(";,", ",.")),
    "a zone in the header": logged("%d/%m/%Y %H:%M", "Data (GMT + 1);Portata [m³/h]"),
    "statistics beneath": logged("%d/%m/%Y %H:%M") + "\n\nMedia;318,9\nMax;1250\nTotale;1275,6",
    "XLSX": xlsx(DATED),
    "XLSX, with the day merged over its times": xlsx(
        [["Data", "Ora", "Q (mc/h)"], *([t.date(), t.time(), q] for t, q in DATED[1:])],
        merged=["A2:A3", "A4:A5"],
    ),
    "XLSX, date and time apart": xlsx(
        [["Data", "Ora", "Q (mc/h)"], *([t.date(), t.time(), q] for t, q in DATED[1:])]
    ),
    "ODS": ods(DATED),
    "XLS": xls("flows"),
}


@pytest.mark.parametrize("way", SERIES)
def test_measured_flows_read_the_same_however_they_were_saved(way):
    assert values(SERIES[way], FLOWS) == {
        "start": "2024-03-04 23:30",
        "step": "15 min",
        "readings": {"unit": "m³/h", "values": [12.5, 1250, 0, None, 13.125]},
    }


PUMP = [["Q [l/s]", "H [m]", "Rendimento"], [10, 20, 0.615]]


@pytest.mark.parametrize(
    "content",
    [
        "Q [l/s];H [m];Rendimento\n10;20;61,5%",
        "Q [l/s];H [m];η [%]\n10;20;61,5",
        "Q [l/s];H [m];η [-]\n10;20;0,615",
        xlsx(PUMP, formats={"C2": "0.0%"}),
        ods(PUMP, C2=odfdo.Cell(0.615, cell_type="percentage")),
        xls("percent"),
    ],
    ids=["in the cell", "in the header", "a fraction", "XLSX", "ODS", "XLS"],
)
def test_a_percentage_is_what_the_sheet_shows(content):
    assert values(content, CURVE)["curve"] == [
        {"flow": "10 L/s", "head": 20, "efficiency": "61.5 %"}
    ]


def ods_error():
    cell = odfdo.Cell("", text="#DIV/0!")
    cell.set_attribute("calcext:value-type", "error")
    return ods(PUMP, C2=cell)


@pytest.mark.parametrize(
    "content",
    [
        "Q;H;Rendimento\n10;20;#DIV/0!",
        xlsx([PUMP[0], [10, 20, "#DIV/0!"]]),
        ods_error(),
        xls("error"),
    ],
    ids=["CSV", "XLSX", "ODS", "XLS"],
)
def test_a_spreadsheets_error_is_not_an_empty_cell(content):
    assert faults(read(content, CURVE)) == [
        "Row 2, column C (Rendimento): The spreadsheet has the error #DIV/0! here."
    ]


def test_a_formula_that_was_never_calculated_is_not_an_empty_cell():
    (fault,) = faults(read(xlsx([PUMP[0], [10, 20, "=60+1"]]), CURVE))
    assert fault == "Row 2, column C (Rendimento): “=60+1” is not a number."


@pytest.mark.parametrize("seed", range(20))
def test_any_numbers_survive_any_notation_or_are_asked_about(seed):
    chance = random.Random(seed)
    marks, delimiter = chance.choice([",.", ".,"]), chance.choice(";\t|")
    grouping, digits = chance.choice(["", ","]), chance.randrange(5)
    points = [[round(chance.uniform(0, 9000), digits) for _ in "xy"] for _ in range(6)]
    lines = [delimiter.join(f"{n:{grouping}.{digits}f}" for n in point) for point in points]
    text = f"Progressiva{delimiter}Asse\n" + "\n".join(lines).translate(str.maketrans(",.", marks))
    table = read(text, PROFILE, "it" if marks == ".," else "en")
    if table.faults:
        assert "two ways" in faults(table)[0]
        table = read(text, PROFILE, decimal_mark=marks[1])
    assert [list(point.values()) for point in table.values["profile"]] == points
