"""The .docx around the text: its styles, lists, settings, page, header and footer."""

from dataclasses import dataclass
from datetime import UTC, datetime
from io import BytesIO
from typing import Any

import docx
from django.template.loader import render_to_string
from docx.document import Document
from docx.opc.constants import RELATIONSHIP_TYPE as RELATION
from docx.oxml.parser import parse_xml
from docx.shared import Pt
from lxml import etree

from projects.reports.word import styles
from projects.reports.word.blocks import Block, Paragraph
from projects.reports.word.markup import Element, Markup, twips, w
from projects.reports.word.styles import MM, Style

_LANGUAGES = {"it": "it-IT", "en": "en-GB"}
_NEEDED_PARTS = {
    RELATION.OFFICE_DOCUMENT,
    RELATION.CORE_PROPERTIES,
    RELATION.STYLES,
    RELATION.NUMBERING,
    RELATION.SETTINGS,
    RELATION.THEME,
    RELATION.FONT_TABLE,
}
_LONGEST_PROPERTY = 255


@dataclass(frozen=True)
class Surroundings:
    """`properties` are those of the file, by python-docx's names."""

    header: list[Paragraph]
    footer: list[Paragraph]
    cover_footer: list[Paragraph]
    watermark: str
    language: str
    properties: dict[str, str]


def packed(text: list[Block], surroundings: Surroundings) -> bytes:
    document = _blank()
    markup = Markup(document.part)
    _set_up_page(document, surroundings, markup)
    page = document.element.body.sectPr
    for block in text:
        page.addprevious(markup.block(block))
    etree.cleanup_namespaces(document.element.body)
    _define(document, markup, surroundings.language)
    properties = document.core_properties
    properties.created = properties.modified = datetime.now(UTC)
    for name, value in surroundings.properties.items():
        setattr(properties, name, value[:_LONGEST_PROPERTY])
    file = BytesIO()
    document.save(file)
    return file.getvalue()


def _blank() -> Document:
    """Without the thumbnail, statistics and second set of styles of python-docx's template."""
    document = docx.Document()
    for relations in (document.part.rels, document.part.package.rels):
        for key in [key for key, each in relations.items() if each.reltype not in _NEEDED_PARTS]:
            del relations[key]
    return document


def _set_up_page(document: Document, surroundings: Surroundings, markup: Markup) -> None:
    page = document.sections[0]
    page.page_width, page.page_height = Pt(styles.PAGE_WIDTH), Pt(styles.PAGE_HEIGHT)
    page.top_margin, page.bottom_margin = Pt(styles.TOP), Pt(styles.BOTTOM)
    page.left_margin, page.right_margin = Pt(styles.LEFT), Pt(styles.RIGHT)
    page.header_distance = page.footer_distance = Pt(11 * MM)
    page.different_first_page_header_footer = True
    for margin, paragraphs, is_header in (
        (page.header, surroundings.header, True),
        (page.first_page_header, [Paragraph(styles.GAP)], True),
        (page.footer, surroundings.footer, False),
        (page.first_page_footer, surroundings.cover_footer, False),
    ):
        margin.part.element[:] = map(markup.block, paragraphs)
        if is_header and surroundings.watermark:
            name = margin.part.partname.idx
            margin.part.element[0].append(_xml("watermark", text=surroundings.watermark, id=name))


def _define(document: Document, markup: Markup, language: str) -> None:
    tables = styles.RULED, styles.BOXED, styles.BARE
    common = _xml("styles", language=_LANGUAGES[language], styles=styles, tables=tables)
    document.styles.element[:] = [*common, *map(_style, [styles.NORMAL, *styles.STYLES])]
    starts = [(list_id, each.start) for each, list_id in markup.lists.items()]
    outlines = [
        (styles.CHAPTERS, "decimal", styles.HEADING_1, styles.HEADING_2),
        (styles.ANNEXES, "upperLetter", styles.ANNEX_1, styles.ANNEX_2),
    ]
    lists = styles.CHAPTERS, styles.ANNEXES, styles.BULLETS, styles.NUMBERS
    numbering = _xml("numbering", styles=styles, lists=lists, outlines=outlines, starts=starts)
    document.part.numbering_part.element[:] = list(numbering)
    document.settings.element[:] = list(_xml("settings"))


def _xml(template: str, **context: Any) -> Element:
    return parse_xml(render_to_string(f"word/{template}.xml", context))


def _style(style: Style) -> Element:
    is_normal = style is styles.NORMAL
    numbering = style.numbering and w(
        "numPr", w("ilvl", val=style.numbering[1]), w("numId", val=style.numbering[0])
    )
    tabs = style.right_tab and w(
        "tabs",
        style.indent and w("tab", val="left", pos=twips(style.indent)),
        w("tab", val="right", leader=style.right_tab, pos=twips(styles.TEXT_WIDTH)),
    )
    paragraph = w(
        "pPr",
        style.keeps_with_next and w("keepNext"),
        style.starts_page and w("pageBreakBefore"),
        w("widowControl"),
        numbering,
        style.bar and w("pBdr", w("left", val="single", sz=16, space=6, color=style.bar)),
        style.rule_below
        and w("pBdr", w("bottom", val="single", sz=4, space=3, color=style.rule_below)),
        style.fill and w("shd", val="clear", color="auto", fill=style.fill),
        tabs,
        w(
            "spacing",
            before=twips(style.before),
            after=twips(style.after),
            line=twips(style.line),
            lineRule="atLeast" if style.grows else "exact",
        ),
        w("ind", left=twips(style.indent), hanging=twips(style.hanging)),
        w("jc", val=style.align),
        style.level and w("outlineLvl", val=style.level - 1),
    )
    letters = w(
        "rPr",
        style.bold and w("b"),
        style.italic and w("i"),
        style.capitals and w("caps"),
        w("color", val=style.colour),
        w("sz", val=round(2 * style.size)),
    )
    return w(
        "style",
        w("name", val=style.name),
        not is_normal and w("basedOn", val=style.parent),
        style.level and w("next", val=styles.BODY.id),
        w("qFormat"),
        paragraph,
        letters,
        type="paragraph",
        default=int(is_normal),
        styleId=style.id,
    )
