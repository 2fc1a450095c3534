"""Faults of typesetting, looked for in the pages as a reader of the PDF finds them."""

from itertools import combinations

import lxml.html
import pytest

from calculations.examples import example
from projects.reports.pdf import render_report, report_html
from projects.reports.typesetting import typeset
from projects.templatetags.prose import prose
from tests import pdfs
from tests.projects.reports.test_pdf import content

# The type area, in millimetres.
LEFT, TOP, RIGHT, BOTTOM = 22, 29, 190, 276
HEADINGS = "//h1 | //h2 | //caption | //tr[@class='heading'] | //*[@class='subject']"


@pytest.fixture(scope="module", params=[("dego", "en"), ("isili", "it")], ids="-".join)
def report(request):
    name, language = request.param
    return content(example(name), language)


@pytest.fixture(scope="module")
def whole_pages(report):
    return pdfs.placed_words(render_report(report))


@pytest.fixture(scope="module")
def pages(whole_pages):
    """By number, after the cover and the contents, and without the running head and foot."""
    return {
        number: [word for word in page if TOP - 3 < word.top < BOTTOM + 3]
        for number, page in enumerate(whole_pages[2:], 3)
    }


def squeezed(text):
    return "".join(text.split())


def test_nothing_is_printed_outside_the_margins(pages):
    for number, words in pages.items():
        assert min(word.left for word in words) > LEFT - 1, number
        assert max(word.right for word in words) < RIGHT + 1, number
        assert max(word.bottom for word in words) < BOTTOM + 1, number


def test_no_word_is_printed_over_another(pages):
    for number, words in pages.items():
        for one, other in combinations(words, 2):
            across = min(one.right, other.right) - max(one.left, other.left)
            down = min(one.bottom, other.bottom) - max(one.top, other.top)
            assert min(across, down) < 2, (number, one.text, other.text)


def test_no_page_ends_with_a_heading(pages, report):
    headings = lxml.html.fromstring(report_html(report)).xpath(HEADINGS)
    said = {squeezed(each.text_content()) for each in headings}
    for number, words in pages.items():
        lowest = max(word.top for word in words)
        line = sorted((word for word in words if word.top > lowest - 2), key=lambda w: w.left)
        assert squeezed("".join(word.text for word in line)) not in said, number


def test_a_page_that_opens_in_the_middle_of_a_table_names_it(whole_pages, pages):
    latest, sequels = None, 0
    for number, words in pages.items():
        above = [word.text for word in whole_pages[number - 1] if TOP - 6 < word.top <= TOP - 3]
        if words[0].text in ("Item", "Element", "Voce", "Elemento", "Parametro"):
            assert above[:2] == ["Tab.", latest], number
            sequels += 1
        else:
            assert not above, number
        for label, figure, dash in zip(words, words[1:], words[2:], strict=False):
            latest = figure.text if (label.text, dash.text) == ("Tab.", "–") else latest
    assert sequels


def test_a_line_is_filled_whatever_the_width_at_which_a_figure_comes():
    text = prose("Il collettore convoglia a sezione piena la portata di 82,4 L/s e non di più")
    styled = '<p style="font-size: 14px; width: {}px; break-after: page">{}</p>'
    with typeset("".join(styled.format(width, text) for width in range(240, 400))) as document:
        printed = pdfs.placed_words(document.write_pdf())
    assert min(sum(word.top == page[0].top for word in page) for page in printed) > 3


def test_no_page_is_nearly_empty(pages):
    """Only the last page of the chapters and that of the annex may be short."""
    filled = sorted(
        ((max(word.bottom for word in words) - TOP) / (BOTTOM - TOP), number)
        for number, words in pages.items()
    )
    assert filled[0][0] > 0.2, filled[0]
    assert filled[2][0] > 0.55, filled[2]
