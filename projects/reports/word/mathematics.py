"""The numbered equations of the methods, and the worked steps of the annex."""

from lxml.html import HtmlElement

from calculations.render.omml import omml
from calculations.sheet.records import Equation
from projects.language import current_language
from projects.reports.word import styles
from projects.reports.word.blocks import Block, Cell, Math, Paragraph, Row, Table, Text
from projects.reports.word.pictures import drawing_size
from projects.reports.word.references import Sequences, with_references
from projects.reports.word.styles import BARE, MM, TEXT_WIDTH
from projects.reports.word.text import classes, part, runs_of

_NUMBER, _FORMULA, _LEAD, _STEP_NAME = 14 * MM, 70 * MM, 10 * MM, 66 * MM
# Points for a pixel of the PDF's image. LibreOffice sets a formula larger than Word does, and a
# row that has room for its size is equally tall in both.
_ACROSS, _DOWN, _LOWEST_ROW = 12 / 14, 1.2, 20


def equation_blocks(element: HtmlElement, equation: Equation, sequences: Sequences) -> list[Block]:
    """In a table, since Word sets an equation in full size only if it has a paragraph to itself."""
    label = sequences.numbered("equation", part(element, "equation-number").text)
    number = Cell([Paragraph(styles.EQUATION, label)], align="center")
    math = Math(omml(equation, current_language()))
    formula = Cell([Paragraph(styles.EQUATION, [math])], align="center")
    width, height = drawing_size(element.find(".//img"))
    terms = [cell for each in element.find_class("terms") for cell in _terms(each)]
    rows = [Row([number, formula], least_height=max(_LOWEST_ROW, _DOWN * height))]
    if not terms:
        widths = [_NUMBER]
    elif _ACROSS * width > _FORMULA - 2 * BARE.across:
        widths, formula.span, rows[0].keeps_with_next = [_NUMBER, _LEAD], 2, True
        rows.append(Row([Cell([Paragraph(styles.TERM)]), *terms]))
    else:
        widths = [_NUMBER, _FORMULA, _LEAD]
        rows[0].cells += terms
    title = Paragraph(styles.EQUATION_TITLE, runs_of(part(element, "equation-title")))
    return [title, Table(BARE, [*widths, TEXT_WIDTH - sum(widths)], rows)]


def steps_table(lines: list[HtmlElement]) -> Table:
    rows = [_step(each) for each in lines if each.text_content()]
    return Table(BARE, [_STEP_NAME, TEXT_WIDTH - _STEP_NAME], rows)


def _terms(element: HtmlElement) -> list[Cell]:
    lead, *terms = element
    explained = []
    for term in terms:
        symbol = runs_of(term[0])
        term[0].drop_tree()
        explained.append(Paragraph(styles.TERM, [*symbol, Text("\t"), *runs_of(term)]))
    return [Cell([Paragraph(styles.TERM, runs_of(lead))]), Cell(explained)]


def _step(line: HtmlElement) -> Row:
    if "data-part" in line.attrib:
        return Row([Cell([Paragraph(styles.SUBJECT_PART, runs_of(line))], 2)], keeps_with_next=True)
    if "subject" in classes(line):
        subject = Cell([Paragraph(styles.SUBJECT, runs_of(line))], 2, rule_below=styles.RULE)
        return Row([subject], keeps_with_next=True)
    (number,), values = line
    name = [*with_references(number.text, "equation"), Text(f"\t{number.tail or ''}")]
    paragraphs = Paragraph(styles.STEP_NAME, name), Paragraph(styles.STEP, runs_of(values))
    return Row([Cell([each]) for each in paragraphs])
