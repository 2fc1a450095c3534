"""The cover and the contents."""

from lxml.html import HtmlElement

from projects.reports.word import styles
from projects.reports.word.blocks import (
    Block,
    Cell,
    FieldEdge,
    Paragraph,
    Table,
    Text,
    bookmarked,
    computed,
)
from projects.reports.word.measuring import row_height, stack_height
from projects.reports.word.pictures import Pictures
from projects.reports.word.styles import MM, TEXT_HEIGHT, TEXT_WIDTH
from projects.reports.word.tables import boxed_table
from projects.reports.word.text import classes, paragraphs_of, part, runs_of

_ABOVE_THE_PROJECT, _LEAST_GAP = 30 * MM, 3 * MM
# Left free under the title block, so that one more line does not push it off the cover.
_SPARE = 12 * MM
_LOGO = 55 * MM, 18 * MM


def cover(element: HtmlElement, pictures: Pictures) -> list[Block]:
    label, title, *stage = paragraphs_of(part(element, "cover-project"), styles.NORMAL)
    if "long" in classes(part(element, "project-title")):
        title.style = styles.LONG_TITLE
    client = paragraphs_of(part(element, "cover-top"), styles.NORMAL)
    top = [Paragraph(styles.COVER_RULE), *client, label, title, *stage]
    tables = [_box(each, pictures) for each in element.iter("table")]
    free = TEXT_HEIGHT - _SPARE - stack_height(top, TEXT_WIDTH) - sum(map(_height, tables))
    label.before = max(_LEAST_GAP, min(_ABOVE_THE_PROJECT, free / 2))
    top[-1].after = top[-1].space_after + max(_LEAST_GAP, free - label.before)
    return [*top, *(block for table in tables for block in (table, Paragraph(styles.GAP)))]


def _box(element: HtmlElement, pictures: Pictures) -> Table:
    table = boxed_table(element)
    for logo in element.iter("img"):
        shown = Paragraph(styles.NORMAL, [pictures.within(logo, *_LOGO)], align="center")
        table.rows[0].cells[-1] = Cell([shown], align="center")
        width = _LOGO[0] + 2 * table.style.across
        table.widths = [TEXT_WIDTH - width, width]
    return table


def _height(table: Table) -> float:
    return sum(row_height(table, row) for row in table.rows) + styles.GAP.line


class Contents:
    """Word's own field, holding what Word would put in it. It bookmarks the headings."""

    def __init__(self, element: HtmlElement, chapters: list[Block]) -> None:
        self._title = Paragraph(styles.CONTENTS_HEADING, runs_of(element.find("h1")))
        headings = (each for each in chapters if isinstance(each, Paragraph) and each.number)
        self._headings = {f"_Toc{n:09}": each for n, each in enumerate(headings, 1)}
        for name, heading in self._headings.items():
            heading.runs = bookmarked(name, heading.runs)

    def blocks(self, pages: dict[Paragraph, int]) -> list[Block]:
        entries = [_entry(name, each, pages.get(each, 0)) for name, each in self._headings.items()]
        entries[0].runs.insert(0, FieldEdge(r'TOC \o "1-2" \h \z \u'))
        return [self._title, *entries, Paragraph(styles.GAP, [FieldEdge()])]


def _entry(bookmark: str, heading: Paragraph, page: int) -> Paragraph:
    runs = [
        Text(f"{heading.number}\t{heading.text}\t"),
        *computed(rf"PAGEREF {bookmark} \h", str(page)),
    ]
    style = styles.CONTENTS_1 if heading.style.level == 1 else styles.CONTENTS_2
    return Paragraph(style, runs, leads_to=bookmark)
