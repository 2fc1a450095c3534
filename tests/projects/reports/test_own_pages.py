"""The cover and the annexes, where the engineer's texts and pictures decide the layout."""

import datetime
import hashlib
import re
from itertools import combinations

import pytest

from calculations.examples import sample
from calculations.project.pictures import LARGEST_REPORT, LARGEST_TOTAL, packed
from calculations.sheet.errors import InputError
from projects.audit.content import AuditContent
from projects.audit.pdf import render_audit
from projects.reports.content import Issue
from projects.reports.pdf import render_report
from projects.signing.verdicts import LARGEST_FILE
from tests import pdfs
from tests.pictures import image
from tests.projects.reports.test_pdf import content

PAGE = image(size=(1400, 2000))
PICTURE = {"name": "page.png", "sha256": hashlib.sha256(PAGE).hexdigest()}
LONGEST = {
    "title": 300,
    "client": 150,
    "firm": 150,
    "stage": 80,
    "document_title": 120,
    "document_id": 30,
    "job_number": 30,
    "firm_details": 300,
}


def capitals(length):
    return ("AMMODERNAMENTO DEL DEPURATORE " * 11)[: int(length)].strip()


def with_pictures(**sections):
    return sample("pump_head") | sections | packed({PICTURE["sha256"]: PAGE})


def titled(share):
    texts = {name: capitals(share * length) for name, length in LONGEST.items()}
    return with_pictures(title_block=texts | {"logo": PICTURE})


def pages_with_pictures(pdf):
    return [
        int(line.split()[0]) for line in pdfs.poppler("pdfimages", pdf, "-list").splitlines()[2:]
    ]


def assert_the_cover_is_legible(pdf):
    words = pdfs.poppler("pdftotext", pdf, "-bbox", "-l", "1", after=["-"])
    found = re.findall(r'xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)"', words)
    # A word's box is taller than its letters, so only its middle line counts.
    lines = [(float(x), float(x2), (float(y) + float(y2)) / 2) for x, y, x2, y2 in found]
    for (start, end, y), (other_start, other_end, other_y) in combinations(lines, 2):
        assert abs(y - other_y) > 6 or min(end, other_end) - max(start, other_start) < 1
    assert max(y for _start, _end, y in lines) / 72 * 25.4 < 277


@pytest.mark.parametrize("share", [0.35, 1])
def test_long_titles_and_names_stay_apart_on_one_cover(share):
    names = dict.fromkeys(("author", "verifier", "approver"), capitals(100 * share))
    said = {"date": datetime.date(2024, 1, 1), "description": capitals(80 * share)}
    issues = [Issue(number=n, **said, **names) for n in range(4)]
    signed = {"issues": issues, "signers": [*names]}
    pdf = render_report(content(titled(share)).model_copy(update=signed))
    assert_the_cover_is_legible(pdf)
    assert "Indice" in pdfs.pages(pdf)[1]


def test_the_audit_reports_cover_has_the_logo_and_holds_the_longest_titles():
    document = titled(1) | {"audit": {"document": capitals(300), "author": capitals(150)}}
    today = datetime.date(2024, 1, 1)
    pdf = render_audit(
        AuditContent(document=document, sheets=[], language="it", date=today, engine="1")
    )
    assert_the_cover_is_legible(pdf)
    assert "FIRMA" in pdfs.pages(pdf)[0]
    assert pages_with_pictures(pdf) == [1]


def test_an_annexs_first_page_stays_under_its_title_and_a_short_text():
    annexes = [
        {"title": capitals(120), "file": PICTURE},
        {"title": "Breve", "text": "# Rilievo\nUno.\n\n- due\n- tre", "file": PICTURE},
        {"title": "Lungo", "text": "Riga.\n" * 20, "file": PICTURE},
    ]
    pdf = render_report(content(with_pictures(report={"annexes": annexes})))
    pages = pdfs.pages(pdf)
    assert "B Allegato: AMMODERNAMENTO" in pages[-4]
    assert pages_with_pictures(pdf) == [len(pages) - 3, len(pages) - 2, len(pages)]


def test_no_report_is_printed_that_could_not_be_uploaded_once_signed(monkeypatch):
    assert LARGEST_TOTAL < LARGEST_REPORT < LARGEST_FILE
    monkeypatch.setattr("calculations.project.pictures.LARGEST_REPORT", 1000)
    with pytest.raises(InputError, match="lighter figures and annexes"):
        render_report(content(sample("pump_head")))
