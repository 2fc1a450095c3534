"""Prints what the calculations give, in the active language. Only our own markup is marked safe."""

import re
from collections.abc import Iterable

from django import template
from django.utils import translation
from django.utils.html import conditional_escape, escape, format_html, format_html_join, strip_tags
from django.utils.safestring import SafeString, mark_safe

from calculations.render import figures, plain, substitution
from calculations.render.language import Language, language
from calculations.render.mathml import mathml
from calculations.render.prose import Block, Span, blocks, spans
from calculations.sheet.figures import Figure, Sketch
from calculations.sheet.recorder import describe_range
from calculations.sheet.records import (
    Check,
    Column,
    Entry,
    Equation,
    Lookup,
    Notice,
    Result,
    Row,
    Sheet,
    Step,
    Table,
)
from calculations.sheet.text import Amount, Message, Parameter

register = template.Library()
# WeasyPrint may end a line after a decimal comma, or at the slash of a unit.
_FIGURE = re.compile(
    r"\d+(?:[.,]\d+)?[ \u00a0]\w{1,3}/\w{1,2}\b"
    r"|\d+[.,÷]\d+ (?:[cm]?m|m[²³]|bar)\b"
    r"|\d+[.,]\d+(?:–\d+\.\d+|\u00a0[\w°%]+)?"
    r"|LG\.007|D\.M\. [\d/]+|\bD/\d"
)
# A worked step shorter than this fits on its line, and is laid out faster as plain text.
_SURELY_ONE_LINE = 70
_LONGEST_CODE = 27
_TAGS = {"bold": "b", "italic": "i", "subscript": "sub", "superscript": "sup"}


def current_language() -> Language:
    return language(translation.get_language() or "it")


@register.filter
def say(what: Parameter | None) -> str:
    return current_language().say(what)


@register.filter
def prose(what: Parameter | None) -> SafeString:
    """As `say`, for running text: a line does not break inside a figure."""
    html = mark_safe(substitution.with_exponents(_unbroken(escape(say(what)))))
    return subscripted(html) if isinstance(what, Message) else html


@register.filter
def subscripted(text: str) -> SafeString:
    return mark_safe(substitution.with_subscripts(conditional_escape(text)))


def _unbroken(html: str) -> SafeString:
    return mark_safe(_FIGURE.sub(r'<span class="unbroken">\g<0></span>', html))


@register.filter
def number(amount: Amount) -> str:
    return current_language().number(amount)


@register.filter
def column_unit(column: Column) -> str:
    return current_language().column_unit(column)


@register.filter
def cells(row: Row, table: Table) -> list[tuple[str, bool, int | None]]:
    """Each cell's text, whether it is a figure, and the step that gave it."""
    return [
        (current_language().cell(cell, column), column.numeric, getattr(cell, "step", None))
        for cell, column in zip(row.cells, table.columns, strict=False)
    ]


@register.filter
def where(entry: Entry, sheet: Sheet) -> str:
    return plain.where(entry, sheet, current_language())


@register.filter
def by_scenario(checks: list[Check], sheet: Sheet) -> list[tuple[str, list[Check]]]:
    """Those of no scenario come first. A sheet's only scenario is not named."""
    names = sheet.scenarios if len(sheet.scenarios) > 1 else {}
    groups = [("", [check for check in checks if check.scenario not in names])]
    groups += [(name, [c for c in checks if c.scenario == code]) for code, name in names.items()]
    return [(name, group) for name, group in groups if group]


@register.filter
def leads_with_codes(table: Table) -> bool:
    """The columns before its figures are narrow, and leave them the width of the page."""
    if any(column.bare for column in table.columns):
        return False  # Tables of parameters all keep one shape.
    count = next((at for at, column in enumerate(table.columns) if column.numeric), 0)
    leading = [cell for row in table.rows if len(row.cells) > 1 for cell in row.cells[:count]]
    return bool(leading) and all(len(say(cell)) <= _LONGEST_CODE for cell in leading)


@register.filter
def gathered(notices: list[Notice], sheet: Sheet) -> list[tuple[str, str]]:
    return plain.gathered(notices, sheet, current_language())


@register.filter
def paragraphs(text: str) -> SafeString:
    parts = (part.splitlines() for part in re.split(r"\n\s*\n", text) if part.strip())
    broken = (format_html_join(mark_safe("<br>"), "{}", zip(map(prose, lines))) for lines in parts)
    return format_html_join("\n", "<p>{}</p>", zip(broken))


@register.filter
def formatted(text: str) -> SafeString:
    """An engineer's text for the report, with its simple formatting."""
    return format_html_join("\n", "{}", zip(map(_block, blocks(text))))


@register.filter
def formatted_line(text: str) -> SafeString:
    return _line(spans(text))


def _line(line: Iterable[Span]) -> SafeString:
    return format_html_join("", "{}", zip(map(_span, line)))


def _block(block: Block) -> SafeString:
    lines = map(_line, block.lines)
    if block.kind in ("paragraph", "heading"):
        pattern = "<p>{}</p>" if block.kind == "paragraph" else "<h3>{}</h3>"
        return format_html(pattern, format_html_join(mark_safe("<br>"), "{}", zip(lines)))
    items = format_html_join("", "<li>{}</li>", zip(lines))
    if block.kind == "bullets":
        return format_html("<ul>{}</ul>", items)
    return format_html('<ol style="counter-reset: list-item {}">{}</ol>', block.start - 1, items)


def _span(span: Span) -> SafeString:
    html = prose(span.text)
    for tag in sorted(_TAGS[style] for style in span.styles):
        html = format_html("<{}>{}</{}>", tag, html, tag)
    return html


@register.filter
def symbol(name: str) -> SafeString:
    return mark_safe(substitution.symbol_html(name))


@register.filter
def math(equation: Equation) -> SafeString:
    return mark_safe(mathml(equation, current_language()))


@register.filter
def validity(equation: Equation) -> list[Message]:
    return [describe_range(equation, limits) for limits in equation.valid]


@register.filter
def numbered(steps: list[Step | Lookup]) -> list[tuple[int, Step | Lookup]]:
    return list(enumerate(steps))


@register.filter
def steps_behind(sheet: Sheet, checks: list[Check]) -> list[tuple[int, Step | Lookup]]:
    """Only those that these checks' figures lead to."""
    wanted = {check.amount.step for check in checks}
    for position, step in reversed(numbered(sheet.steps)):
        if position in wanted and isinstance(step, Step):
            wanted.update(*step.origins.values())
    return [(position, step) for position, step in numbered(sheet.steps) if position in wanted]


@register.filter
def scenario_in(result: Result, sheet: Sheet) -> str:
    return sheet.scenarios.get(result.scenario or "", "")


@register.filter
def equation_of(step: Step, sheet: Sheet) -> Equation:
    return sheet.equations[step.formula]


@register.filter
def number_in(step: Step, equation_numbers: dict[str, str]) -> str:
    return equation_numbers[step.formula]


@register.filter
def worked(step: Step, equation: Equation) -> SafeString:
    html = substitution.step_html(step, equation, current_language())
    return mark_safe(html) if len(strip_tags(html)) < _SURELY_ONE_LINE else _unbroken(html)


@register.filter
def arguments(step: Step, equation: Equation) -> SafeString:
    """A table row for each value that went into a step, opening the step that it came from."""
    rows = []
    for name, term in equation.terms.items():
        given, origins = step.values[name], step.origins.get(name, [])
        values = given if isinstance(given, list) else [given]
        for index, value in enumerate(values):
            shown = mark_safe(substitution.quantity_html(value, term, current_language()))
            origin = origins[index] if len(origins) == len(values) else None
            rows.append((symbol(term.symbol), say(term.meaning), traced(shown, origin)))
    return format_html_join("", '<tr><td>{}</td><td>{}</td><td class="num">{}</td></tr>', rows)


@register.filter
def traced(text: str, step: int | None) -> SafeString:
    if step is None:
        return format_html("{}", text)
    return format_html('<button type="button" class="trace" data-step="{}">{}</button>', step, text)


@register.filter
def drawings(figure: Figure) -> list[SafeString]:
    return [mark_safe(svg) for svg in figures.figure_svgs(figure, current_language())]


@register.filter
def sketched(sketch: Sketch) -> SafeString:
    return mark_safe(figures.sketch_svg(sketch, current_language()))
