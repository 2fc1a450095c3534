"""The report from its introduction on. An element that has no rule here still gives its words."""

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby

from lxml.html import HtmlElement

from calculations.sheet.records import Equation
from projects.reports.word import styles
from projects.reports.word.blocks import Block, NumberedList, Paragraph, Table
from projects.reports.word.mathematics import equation_blocks, steps_table
from projects.reports.word.pictures import Pictures
from projects.reports.word.references import Sequences
from projects.reports.word.styles import MM, TEXT_WIDTH
from projects.reports.word.tables import boxed_table, ruled_table
from projects.reports.word.text import caption, classes, paragraphs_of, runs_of

_CHAPTER_HEADINGS = {"h1": styles.HEADING_1, "h2": styles.HEADING_2}
_ANNEX_HEADINGS = {"h1": styles.ANNEX_1, "h2": styles.ANNEX_2}
_AROUND_A_TABLE = 10
_TALLEST_DRAWING, _TALLEST_OWN_FIGURE = 220 * MM, 190 * MM


class Chapters:
    def __init__(self, equations: Mapping[str, Equation], pictures: Pictures) -> None:
        self._equations = equations
        self._pictures = pictures
        self._sequences = Sequences()

    def read(self, elements: Iterable[HtmlElement]) -> list[Block]:
        blocks: list[Block] = []
        for block in self._flow(elements):
            if blocks and isinstance(blocks[-1], Table):
                if isinstance(block, Table):
                    blocks[-1].rows[-1].keeps_with_next = True
                    blocks.append(Paragraph(styles.GAP, keeps_with_next=True))
                elif not (block.space_before or block.starts_page or block.style.starts_page):
                    block.before = _AROUND_A_TABLE
            blocks.append(block)
        # A document cannot end with a table.
        return [*blocks, Paragraph(styles.GAP)] if isinstance(blocks[-1], Table) else blocks

    def _flow(self, elements: Iterable[HtmlElement]) -> Iterator[Block]:
        for are_steps, group in groupby(elements, lambda e: e.get("class") in ("subject", "step")):
            if are_steps:
                yield steps_table(list(group))
            else:
                yield from (block for element in group for block in self._blocks(element))

    def _blocks(self, element: HtmlElement) -> Iterable[Block]:
        match element.tag, *classes(element):
            case ("section", *_) | ("div", "checklist"):
                return self._flow(element)
            case "h1" | "h2", *_:
                return [_heading(element)]
            case "h3", *_:
                return paragraphs_of(element, styles.HEADING_3)
            case "ul" | "ol", *_:
                return _items(element)
            case "table", "sign-off":
                return [boxed_table(element)]
            case "table", *_:
                return self._table(element)
            case "figure", *_:
                return self._figure(element)
            case "img", *_:
                return [self._annexed_page(element)]
            case "div", "equation", *_:
                equation = self._equations[element.get("data-formula")]
                return equation_blocks(element, equation, self._sequences)
            case "div", "alert", *_:
                return _alert(element)
        paragraphs = paragraphs_of(element, styles.BODY)
        for each in paragraphs:
            # Word would stretch a line that ends in a break from margin to margin.
            each.align = "left" if "\n" in each.text else None
        return paragraphs

    def _table(self, element: HtmlElement) -> Iterator[Block]:
        for each in element.findall("caption"):
            title = caption(each, "table", self._sequences)
            title.before, title.after, title.keeps_with_next = _AROUND_A_TABLE, 3, True
            yield title
        yield ruled_table(element)

    def _figure(self, element: HtmlElement) -> list[Block]:
        is_own, share = "own" in classes(element), 0.5 if "half" in classes(element) else 1
        height = _TALLEST_OWN_FIGURE if is_own else _TALLEST_DRAWING
        picture = self._pictures.within(element.find("img"), share * TEXT_WIDTH, share * height)
        title = caption(element.find("figcaption"), "figure", self._sequences)
        title.align = "center" if is_own else None
        return [Paragraph(styles.PICTURE, [picture]), title]

    def _annexed_page(self, image: HtmlElement) -> Paragraph:
        (height,) = re.findall(r"max-height: (\d+)mm", image.get("style"))
        picture = self._pictures.within(image, TEXT_WIDTH, int(height) * MM)
        return Paragraph(styles.ANNEXED_PAGE, [picture])


def _heading(element: HtmlElement) -> Paragraph:
    number, section = element[0].text, element.getparent()
    element[0].drop_tree()
    style = (_CHAPTER_HEADINGS if number[0].isdigit() else _ANNEX_HEADINGS)[element.tag]
    heading = Paragraph(style, runs_of(element), number)
    is_later_list = "checklist" in classes(section) and section.getprevious().tag != "h1"
    if number == "1" or is_later_list:
        heading.starts_page, heading.before = True, 0
    return heading


def _items(element: HtmlElement) -> list[Paragraph]:
    skipped = re.search(r"list-item (-?\d+)", element.get("style", ""))
    numbered = NumberedList(int(skipped[1]) + 1 if skipped else 1) if element.tag == "ol" else None
    style = styles.NUMBER if numbered else styles.BULLET
    items = [Paragraph(style, runs_of(each), item_of=numbered) for each in element]
    items[-1].after = styles.BODY.after
    return items


def _alert(element: HtmlElement) -> list[Paragraph]:
    named = {"warning": styles.WARNING, "justification": styles.JUSTIFICATION}
    paragraphs = paragraphs_of(element, named.get(classes(element)[-1], styles.FAILURE))
    paragraphs[0].keeps_with_next = len(paragraphs) > 1
    paragraphs[-1].after = styles.WARNING.after
    return paragraphs
