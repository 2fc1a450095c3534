import datetime
import io
import json
import re

import lxml.html
import pytest
from pypdf import PdfReader
from weasyprint.urls import FatalURLFetchingError

from calculations.examples import example, sample
from calculations.project.file import load
from calculations.project.listings import flows_table
from calculations.project.solver import solve
from calculations.render.language import language
from projects.reports.content import Issue, ReportContent
from projects.reports.pdf import render_report, report_html
from projects.reports.typesetting import typeset
from projects.reports.wide_tables import fitted
from tests import pdfs


def content(document, written_in="it"):
    issue = Issue(number=0, date=datetime.date(2023, 12, 1), description="Prima emissione")
    sheets = solve(load(document))
    return ReportContent(
        engine="test",
        document=document,
        sheets=sheets,
        language=written_in,
        issues=[issue],
        is_draft=False,
    )


@pytest.fixture(scope="module")
def pdf():
    return render_report(content(example("dego")))


@pytest.fixture(scope="module")
def pages(pdf):
    return pdfs.pages(pdf)


def test_the_cover_has_the_title_block(pages):
    for words in ("C.I.R.A.", "PROGETTO ESECUTIVO", "ED.03", "2023.10", "Dicembre 2023"):
        assert words in pages[0]


def test_every_later_page_has_the_running_head_and_its_number(pages):
    for number, page in enumerate(pages[1:], 2):
        assert "Progetto esecutivo · ED.03 – Relazione di calcolo idraulico (rev. 0)" in page
        assert page.endswith(f"Pagina {number} di {len(pages)}")


def test_the_contents_point_at_the_pages_of_their_headings(pages):
    entries = re.findall(
        r"((?:A|\d)[.\d]*) ?(\D+?) ?\.{3,} ?(\d+)", pages[1].partition("Indice")[2]
    )
    assert len(entries) > 20
    for number, title, page in entries:
        assert f"{number} {title}" in pages[int(page) - 1]


def test_degos_figures_are_printed_with_decimal_commas(pages):
    whole = " ".join(pages)
    assert "(q=285 L/s; V=1,01 m/s; ζ=0,50) 2,59" in whole
    for row in ("Livello in A.1 106,42", "Livello in E.1 104,27", "Prevalenza delle pompe 5,87"):
        assert row in whole


def test_a_table_repeats_its_head_on_every_page(pages):
    for page in pages:
        if "Perdita distribuita, DN" in page:
            assert "Voce" in page


def test_failed_checks_come_first_in_the_summary(pages):
    summary = " ".join(pages).rpartition("Riepilogo delle verifiche")[2]
    assert summary.rindex("Non verificato") < summary.index("Verificato")


def test_the_project_file_is_attached(pdf):
    (attached,) = PdfReader(io.BytesIO(pdf)).attachments["progetto.json"]
    assert json.loads(attached) == example("dego")


def test_only_our_own_fonts_are_used(pdf):
    fonts = pdfs.poppler("pdffonts", pdf).splitlines()[2:]
    assert all("Source-Sans-3" in line for line in fonts), fonts


def test_the_methods_are_only_those_that_were_used():
    headings = lxml.html.fromstring(report_html(content(sample("pump_head"), "en"))).xpath("//h2")
    titles = " ".join(each.text_content() for each in headings)
    assert "Head and power of pumps" in titles
    assert "Weirs" not in titles


def test_users_text_stays_text():
    hostile = '</style><img src="x"><b>{q} $a$ "; }'
    document = json.loads(json.dumps(sample("pump_head")))
    document["title_block"] = dict.fromkeys(("title", "client", "firm", "stage"), hostile)
    document["report"] = {"introduction": hostile}
    document["calculations"][0]["notes"] = hostile
    for collection in ("scenarios", "flows", "pipe_runs", "calculations"):
        document[collection][0]["name"] = hostile
    pages = pdfs.pages(render_report(content(document)))
    assert all(hostile in page for page in pages)


def test_the_renderer_reads_no_file_but_its_own(tmp_path):
    (tmp_path / "secret.css").write_text("body::after { content: 'secret' }")
    link = f'<link rel="stylesheet" href="{(tmp_path / "secret.css").as_uri()}">'
    with pytest.raises(FatalURLFetchingError), typeset(link):
        pass


def test_no_line_ends_inside_a_number(pdf):
    assert not re.findall(r".*\d,\n\s*\d+\s", pdfs.poppler("pdftotext", pdf, "-raw", after=["-"]))


def test_tables_of_many_scenarios_are_cut_to_the_page_and_lose_no_value():
    codes = [f"s{number}" for number in range(12)]
    flows = {code: f"{101 + number} L/s" for number, code in enumerate(codes)}
    project = load(
        sample("pump_head")
        | {
            "scenarios": [{"id": code, "name": f"Ristrutturazione {code}"} for code in codes],
            "flows": [{"id": "q", "name": "Portata", "value": {"scenarios": flows}}],
        }
    )
    parts = fitted(flows_table(project), language("it"))
    assert max(len(part.columns) for part in parts) <= 7
    assert {part.rows[0].cells[0] for part in parts} == {"q"}
    printed = [cell.value for part in parts for cell in part.rows[0].cells[2:]]
    assert printed == [(101 + number) / 1000 for number in range(12)]
