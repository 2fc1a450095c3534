"""Running text, ours and the engineer's. Only our own markup is marked safe."""

import re
from collections.abc import Iterable

from django import template
from django.utils.html import conditional_escape, escape, format_html, format_html_join
from django.utils.safestring import SafeString, mark_safe

from calculations.render import substitution
from calculations.render.prose import Block, Span, blocks, spans
from calculations.sheet.text import Message, Parameter
from projects.language import say

register = template.Library()
# WeasyPrint may end a line after a decimal comma, or at the slash of a unit.
_FIGURE = re.compile(
    r"\d+(?:[.,]\d+)?[ \u00a0]\w{1,3}/\w{1,2}\b"
    r"|\d+[.,÷]\d+ (?:[cm]?m|m[²³]|bar)\b"
    r"|\d+[.,]\d+(?:–\d+\.\d+|\u00a0[\w°%]+)?"
    r"|LG\.007|D\.M\. [\d/]+|\bD/\d"
)
_TAGS = {"bold": "b", "italic": "i", "subscript": "sub", "superscript": "sup"}


@register.filter
def prose(what: Parameter | None) -> SafeString:
    """As `say`, for running text: a line does not break inside a figure."""
    html = mark_safe(substitution.with_exponents(unbroken(escape(say(what)))))
    return subscripted(html) if isinstance(what, Message) else html


@register.filter
def subscripted(text: str) -> SafeString:
    return mark_safe(substitution.with_subscripts(conditional_escape(text)))


def unbroken(html: str) -> SafeString:
    return mark_safe(_FIGURE.sub(r'<span class="unbroken">\g<0></span>', html))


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
