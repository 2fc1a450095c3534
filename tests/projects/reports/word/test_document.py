import io
import json
import re
import zipfile
from collections import Counter

import docx
import lxml.html
import pytest
from docx.oxml.ns import nsmap, qn
from lxml import etree
from PIL import Image

from calculations.examples import sample
from calculations.render.language import language
from calculations.render.omml import omml
from projects.reports.layout import report_context
from projects.reports.pdf import report_html
from projects.reports.word.document import render_word
from tests.projects.reports.test_pdf import content
from tests.projects.reports.word.reports import checklist, full_report

# The sequences of ECMA-376, for the properties that we write.
ORDERS = {
    "pPr": "pStyle keepNext pageBreakBefore widowControl numPr pBdr shd tabs spacing ind jc "
    "outlineLvl",
    "rPr": "rStyle rFonts b i caps color sz vertAlign lang",
    "tblPr": "tblStyle tblW tblInd tblBorders tblLayout tblCellMar tblLook",
    "trPr": "cantSplit trHeight tblHeader",
    "sectPr": "headerReference footerReference pgSz pgMar cols titlePg docGrid",
    "tcPr": "tcW gridSpan tcBorders shd vAlign",
    "tbl": "tblPr tblGrid tr",
    "style": "name basedOn next semiHidden qFormat pPr rPr tblPr tblStylePr",
    "numbering": "abstractNum num",
    "lvl": "start numFmt pStyle lvlText lvlJc pPr",
}


@pytest.fixture(scope="module")
def report():
    return full_report()


@pytest.fixture(scope="module")
def file(report):
    return render_word(report)


@pytest.fixture(scope="module")
def word(file):
    return opened(file)


@pytest.fixture(scope="module")
def printed(report):
    return lxml.html.fromstring(report_html(report))


def opened(file):
    return docx.Document(io.BytesIO(file))


def find(element, path):
    return etree.XPath(path, namespaces=nsmap)(element)


def words(element):
    return "".join(find(element, ".//w:t/text()"))


def squeezed(text):
    return "".join(text.split())


def styled(word, *names):
    ids = [word.styles[name].style_id for name in names]
    return [each for each in word.paragraphs if each._p.style in ids]


def headings(word):
    """Each with the number that the lists of its style give it."""
    counts = Counter()
    for each in styled(word, "Heading 1", "Heading 2", "Annex Heading 1", "Annex Heading 2"):
        level, list_id = find(each.style.element, ".//w:numPr/*/@w:val")
        (form,) = find(
            word.part.numbering_part.element,
            f"w:abstractNum[@w:abstractNumId=../w:num[@w:numId={list_id}]/*/@w:val]"
            "/w:lvl[1]/w:numFmt/@w:val",
        )
        counts[list_id] += level == "0"
        counts["section"] = counts["section"] + 1 if level == "1" else 0
        first = chr(64 + counts[list_id]) if form == "upperLetter" else str(counts[list_id])
        yield first + (f".{counts['section']}" if level == "1" else ""), each


def test_it_says_all_that_the_pdf_says_in_the_same_order(word, printed):
    numbers = {each._p: number for number, each in headings(word)}
    start = next(iter(numbers))
    ours = "".join(numbers.get(each, "") + words(each) for each in (start, *start.itersiblings()))
    theirs = printed.find_class("contents")[0].itersiblings()
    assert squeezed(ours) == squeezed("".join(each.text_content() for each in theirs))
    assert all(each in ours for each in ("Tubi esistenti.", "MD LG007B", "Scheda tecnica"))


def test_the_cover_has_the_title_block_and_no_place_to_sign(word):
    block, firm, issues, notice = (words(each._tbl) for each in word.tables[:4])
    assert all(each in block for each in ("ED.03", "2023.10"))
    assert firm.endswith("Via Uno · Roma")
    assert styled(word, "Title")[0].text.startswith("Adeguamento")
    assert issues.endswith("Prima emissione–vedi il PDF")
    assert notice.startswith("Copia non firmata")
    assert word.sections[0].first_page_footer.paragraphs[0].text == "COPIA NON FIRMATA"


def test_later_pages_have_the_running_head_the_mark_and_their_number(word):
    (page,) = word.sections
    assert page.different_first_page_header_footer
    assert "ED.03 – Relazione di calcolo idraulico" in page.header.paragraphs[1].text
    assert re.fullmatch(r"COPIA NON FIRMATA\tPagina \d+ di \d+", page.footer.paragraphs[0].text)
    assert find(page.footer.part.element, "//w:instrText/text()") == [" PAGE ", " NUMPAGES "]
    assert not find(page.header.part.element, "//w:pict")


def test_the_contents_are_filled_in_and_lead_to_their_headings(word):
    entries, pages = styled(word, "toc 1", "toc 2"), []
    assert find(entries[0]._p, "w:r/w:instrText")[0].text.startswith(" TOC ")
    for entry, (number, heading) in zip(entries, headings(word), strict=True):
        *title, page = entry.text.split("\t")
        assert title == [number, heading.text]
        assert find(entry._p, "*/@w:anchor") == find(heading._p, "w:bookmarkStart/@w:name")
        pages.append(int(page))
    assert pages == sorted(pages)
    assert pages[0] == 3
    # Each check-list, and the annex after them, opens a page.
    assert pages[-3:] == [pages[-3], pages[-3] + 1, pages[-3] + 2]


def test_counting_the_fields_again_gives_the_numbers_that_are_shown(word):
    numbers, counts, known = {each._p: n for n, each in headings(word)}, Counter(), {}
    for paragraph in word.element.iter(qn("w:p")):
        if numbers.get(paragraph, "").isdigit():
            chapter, counts = numbers[paragraph], Counter()
        for code in find(paragraph, ".//w:instrText[contains(., ' SEQ ')]"):
            counts[label := code.text.split()[1]] += 1
            (name,) = find(paragraph, "w:bookmarkStart/@w:name")
            known[name] = f"{chapter}.{counts[label]}"
            assert re.search(r"\d+\.\d+", words(paragraph))[0] == known[name]
    references = find(word.element, "//w:instrText[starts-with(., ' REF ')]")
    assert {each.text.split("_")[2] for each in references} == {"table", "figure", "equation"}
    for code in references:
        assert words(code.getparent().getnext().getnext()) == known[code.text.split()[1]]


def test_every_equation_is_native_and_is_its_own_formula(word, report):
    def flat(math):
        return [(each.tag, each.text) for each in math.iter()]

    equations = [e.equation for each in report_context(report)["methods"] for e in each.equations]
    expected = [flat(etree.fromstring(omml(each, language("it")))) for each in equations]
    assert [flat(each) for each in find(word.element, "//m:oMath")] == expected


def test_tables_repeat_their_heads_and_fill_the_width_of_the_text(word):
    page = word.sections[0]
    width = (page.page_width - page.left_margin - page.right_margin) / 635
    for table in word.tables:
        assert sum(map(int, find(table._tbl, "w:tblGrid/*/@w:w"))) == pytest.approx(width, abs=5)
        assert all(len(row.cells) == len(table.columns) for row in table.rows[:3])
        if table.style.name == "ReportTable":
            assert find(table._tbl, "w:tr[w:trPr/w:tblHeader]") == [table.rows[0]._tr]


def test_every_picture_is_there_undistorted_and_inside_the_margins(word, printed):
    images = printed.xpath("//img[not(ancestor::*[@class='formula'])]")
    assert find(word.element, "//wp:docPr/@descr") == [each.get("alt") for each in images]
    for shape in word.inline_shapes:
        (relation,) = find(shape._inline, ".//@r:embed")
        image = Image.open(io.BytesIO(word.part.related_parts[relation].blob))
        assert shape.width / shape.height == pytest.approx(image.width / image.height, rel=1e-3)
        assert shape.width.mm < 168.1
        assert shape.height.mm < 247
        assert image.convert("L").getextrema()[0] < 128


def test_the_engineers_formatting_becomes_words_own(word):
    first = styled(word, "Body Text")[0]
    assert first.text == "Il sito è piano, con Qmax in m3.\nSeconda riga."
    marks = ("bold", "italic", "subscript", "superscript")
    marked = [run.text for mark in marks for run in first.runs if getattr(run.font, mark)]
    assert marked == ["sito", "piano", "max", "3"]
    assert [each.text for each in styled(word, "Heading 3")] == ["Dati di base"]
    assert styled(word, "List Bullet")[0].text == "rilievo"
    lists = [find(each._p, ".//w:numId/@w:val")[0] for each in styled(word, "List Number")]
    start = "w:num[@w:numId={}]//w:startOverride/@w:val".format
    numbering = word.part.numbering_part.element
    assert [find(numbering, start(each))[0] for each in lists] == ["3", "3", "1"]


def test_the_xml_keeps_the_rules_that_word_insists_on(file, word):
    with zipfile.ZipFile(io.BytesIO(file)) as package:
        names = [each for each in package.namelist() if re.fullmatch(r"word/\w+\.xml", each)]
        parts = [etree.fromstring(package.read(each)) for each in names]
    defined = set(find(word.styles.element, "//@w:styleId"))
    for part in parts:
        used = "//w:pStyle | //w:rStyle | //w:tblStyle | //w:basedOn | //w:next"
        assert {each.get(qn("w:val")) for each in find(part, used)} <= defined
        for tag, order in ORDERS.items():
            for parent in part.iter(qn(f"w:{tag}")):
                places = [order.split().index(etree.QName(each).localname) for each in parent]
                assert places == sorted(places)
    assert not find(word.element, "//w:tc[not(w:p)] | //w:tbl[following-sibling::*[1][not(w:pPr)]]")
    for path in ("w:bookmarkStart/@w:id", "w:bookmarkStart/@w:name", "wp:docPr/@id"):
        assert max(Counter(find(word.element, f"//{path}")).values()) == 1
    assert len(set(Counter(find(word.element, "//@w:fldCharType")).values())) == 1


def test_a_draft_in_english_has_its_watermark_and_its_language():
    draft = content(sample("pump_head"), "en").model_copy(update={"is_draft": True})
    word = opened(render_word(draft))
    page = word.sections[0]
    for header in (page.header, page.first_page_header):
        assert find(header.part.element, "//@string") == ["DRAFT"]
    assert page.footer.paragraphs[0].text.startswith("UNSIGNED COPY\tPage ")
    assert find(word.styles.element, "//w:lang/@w:val") == ["en-GB"]


def test_users_text_stays_text_and_a_long_note_may_run_over_the_page():
    odd = '</w:t><img src="x">{ DATE } &amp; Tab. 9.9'
    document = json.loads(json.dumps(sample("pump_head")))
    document["title_block"] = {"title": odd * 7, "client": odd}
    document["calculations"][0] |= {"name": odd, "notes": odd}
    lists = [checklist("A", note="nota\x01\uffff lunga " * 400)]
    word = opened(render_word(content(document).model_copy(update={"checklists": lists})))
    for style in ("Client", "toc 1", "Heading 1", "Body Text"):
        assert any(odd in each.text for each in styled(word, style))
    assert not find(word.element, "//w:instrText[contains(., 'DATE') or contains(., '9_9')]")
    assert [len(find(row._tr, ".//w:cantSplit")) for row in word.tables[-2].rows] == [1, 0, 1]
