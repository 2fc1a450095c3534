"""The words of an HTML element, as paragraphs of runs."""

import re
from collections.abc import Iterator
from dataclasses import replace

from lxml.html import HtmlElement

from calculations.render.language import NO_BREAK
from projects.reports.word import styles
from projects.reports.word.blocks import PLAIN, Marks, Paragraph, Run, Text, computed
from projects.reports.word.references import Kind, Sequences, with_references
from projects.reports.word.styles import Style

_WHITE_SPACE = re.compile(r"[ \t\r\n]+")
_MARKS = {
    "b": "bold",
    "i": "italic",
    "var": "italic",
    "sub": "subscript",
    "sup": "superscript",
    "source": "Source",
}
_STYLES = {
    "lead-in": styles.LEAD_IN,
    "signposts": styles.SIGNPOSTS,
    "note": styles.NOTE,
    "label": styles.LABEL,
    "client": styles.CLIENT,
    "project-title": styles.TITLE,
    "stage": styles.STAGE,
    "document-title": styles.DOCUMENT_TITLE,
    "firm-details": styles.FIRM_DETAILS,
    "unsigned": styles.UNSIGNED,
}


def classes(element: HtmlElement) -> list[str]:
    names: list[str] = element.get("class", "").split()
    return names


def part(element: HtmlElement, name: str) -> HtmlElement:
    return element.find_class(name)[0]


def runs_of(element: HtmlElement, marks: Marks = PLAIN) -> list[Run]:
    return _tidied(list(_runs(element, marks)))


def paragraphs_of(element: HtmlElement, style: Style, marks: Marks = PLAIN) -> list[Paragraph]:
    """One for each `p` and `div` in it that says something, and for the words between them."""
    style = next((named for name, named in _STYLES.items() if name in classes(element)), style)
    marks = _marked(element, marks)
    found, waiting = [], _text(element.text, marks)
    for child in element:
        if child.tag in ("p", "div"):
            found += [Paragraph(style, _tidied(waiting)), *paragraphs_of(child, style, marks)]
            waiting = []
        else:
            waiting += _runs(child, marks)
        waiting += _text(child.tail, marks)
    found.append(Paragraph(style, _tidied(waiting)))
    return [each for each in found if each.text]


def caption(element: HtmlElement, kind: Kind, sequences: Sequences) -> Paragraph:
    label, *title = runs_of(element)
    assert isinstance(label, Text)
    return Paragraph(styles.CAPTION, [*sequences.numbered(kind, label.text), *title])


def _marked(element: HtmlElement, marks: Marks) -> Marks:
    return marks | {_MARKS[name] for name in (element.tag, *classes(element)) if name in _MARKS}


def _text(text: str | None, marks: Marks) -> list[Run]:
    return [Text(_WHITE_SPACE.sub(" ", text), marks)] if text else []


def _runs(element: HtmlElement, marks: Marks) -> Iterator[Run]:
    marks, names = _marked(element, marks), classes(element)
    if element.tag == "br":
        yield Text("\n", marks)
    elif "column-unit" in names:
        yield from _text(element.text_content().replace(" ", NO_BREAK), marks)
    elif "refers" in names:
        yield from with_references(element.text_content())
    elif "page" in names or "pages" in names:
        yield from computed("PAGE" if "page" in names else "NUMPAGES", element.text)
    else:
        yield from _text(element.text, marks)
        for child in element:
            yield from _runs(child, marks)
            yield from _text(child.tail, marks)


def _tidied(runs: list[Run]) -> list[Run]:
    """Joins like neighbours, and drops the spaces that HTML would not show."""
    kept: list[Run] = []
    after_space = True
    for run in runs:
        if not isinstance(run, Text):
            kept.append(run)
        elif text := run.text.lstrip(" ") if after_space else run.text:
            after_space = text[-1] in " \n"
            if kept and isinstance(kept[-1], Text) and kept[-1].marks == run.marks:
                text = kept[-1].text + text
                kept.pop()
            kept.append(Text(text, run.marks))
    if kept and isinstance(kept[-1], Text):
        kept[-1] = replace(kept[-1], text=kept[-1].text.rstrip(" "))
    return kept
