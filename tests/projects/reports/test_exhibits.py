"""What a chapter prints, and what it leaves to another part of the report."""

import lxml.html
import pytest

from calculations.examples import example
from projects.reports.exhibits import Number, spans
from projects.reports.pdf import report_html
from tests.projects.reports.test_pdf import content


@pytest.fixture(scope="module")
def cascina():
    return lxml.html.fromstring(report_html(content(example("cascina"), "en")))


def said(elements):
    return [" ".join(each.text_content().split()) for each in elements]


def test_numbers_in_a_row_are_cited_as_a_span():
    numbers = [Number(2, position) for position in (7, 1, 2, 3, 2)] + [Number(3, 8)]
    assert spans(numbers) == "2.1–2.3, 2.7, 3.8"


def test_the_sizing_of_a_sewer_cites_the_exhibits_of_its_verification(cascina):
    captions = said(cascina.xpath("//caption | //figcaption"))
    assert [each for each in captions if " 6." in each[:8]] == ["Tab. 6.1 – Choice of the pipe"]
    assert "Fig. 5.1 and Tab. 5.1–5.3 hold here too." in said(cascina.find_class("refers"))


def test_a_chapter_names_its_methods_its_steps_and_the_origin_of_its_data(cascina):
    (signposts,) = said(cascina.xpath("//h1[@id='chapter-10']/following-sibling::p[1]"))
    assert signposts == (
        "Methods: § 2.20–2.21. Steps: annex A.7. "
        "It uses results of “Portate dello scarico ID00405”."
    )
    assert said(cascina.xpath("//h2[@id='annex-7']")) == ["A.7 Vasca di sollevamento S4"]


def test_a_lone_coefficient_is_given_in_a_sentence(cascina):
    assert "Value used. PVC: Ks = 130 m1/3/s (Cascina, § 2.2)." in said(
        cascina.find_class("adopted")
    )
    assert all(len(table.find("tbody")) > 2 for table in cascina.find_class("coefficients"))
