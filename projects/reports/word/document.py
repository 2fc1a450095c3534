"""The report as an unsigned copy in Word."""

import re
from collections.abc import Callable

import lxml.html
from django.template.loader import render_to_string
from django.utils import translation
from django.utils.translation import gettext as _
from lxml.html import HtmlElement

from projects.reports.content import ReportContent
from projects.reports.layout import report_context
from projects.reports.word import styles
from projects.reports.word.blocks import Paragraph, Text
from projects.reports.word.chapters import Chapters
from projects.reports.word.front import Contents, cover
from projects.reports.word.package import Surroundings, packed
from projects.reports.word.pagination import paginate
from projects.reports.word.pictures import Pictures
from projects.reports.word.text import part, runs_of

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def render_word(
    content: ReportContent, progress: Callable[[int], object] = lambda percent: None
) -> bytes:
    with translation.override(content.language):
        progress(10)
        report = copy_html(content)
        progress(45)
        pictures = Pictures(report)
        progress(75)
        equations = {name: e for sheet in content.sheets for name, e in sheet.equations.items()}
        listing = part(report, "contents")
        chapters = Chapters(equations, pictures).read(list(listing.itersiblings()))
        front, contents = cover(part(report, "cover"), pictures), Contents(listing, chapters)
        pages, page_count = paginate([*front, *contents.blocks({}), *chapters])
        text = [*front, *contents.blocks(pages), *chapters]
        return packed(text, _surroundings(report, page_count))


def copy_html(content: ReportContent) -> HtmlElement:
    html = render_to_string("pdf/report.html", report_context(content) | {"is_copy": True})
    # A picture is one long attribute.
    parser = lxml.html.HTMLParser(huge_tree=True, remove_comments=True)
    return lxml.html.document_fromstring(_NOT_IN_XML.sub(" ", html), parser)


def _surroundings(report: HtmlElement, page_count: int) -> Surroundings:
    project, document = part(report, "running-head")
    foot = part(report, "running-foot")
    part(foot, "page").text, part(foot, "pages").text = "2", str(page_count)
    unsigned = _("Unsigned copy")
    mark = Text(unsigned.upper(), frozenset({"Failed"}))
    author, generator = report.xpath("//meta[@name='author' or @name='generator']/@content")
    return Surroundings(
        header=[
            Paragraph(styles.HEADER, runs_of(project, frozenset({"bold"}))),
            Paragraph(styles.HEADER, runs_of(document)),
        ],
        footer=[Paragraph(styles.FOOTER, [mark, Text("\t"), *runs_of(foot)])],
        cover_footer=[Paragraph(styles.FOOTER, [mark])],
        watermark="".join(each.text for each in report.find_class("watermark")),
        language=report.get("lang"),
        properties={
            "title": report.findtext("head/title"),
            "author": author,
            "last_modified_by": generator,
            "content_status": unsigned,
            "language": report.get("lang"),
            "comments": "",
        },
    )
