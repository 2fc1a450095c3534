"""The simple formatting of an engineer's text. Whatever is not one of these marks stays as typed.

**bold**, *italic*, Q_{max} and m^{3}; lines that start with "- " or "1. "; "# " for a heading.
An indented line goes on with the item above it.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

Style = Literal["bold", "italic", "subscript", "superscript"]
Kind = Literal["paragraph", "heading", "bullets", "numbers"]

# A star between letters or digits, or beside a space, is a multiplication. (*) calls a note.
_MARKS = re.compile(
    r"(?<![\w*])\*\*(?P<bold>\*?[^\s*)](?:.{0,500}?\S)?)\*\*(?![\w*])"
    r"|(?<![\w*])\*(?P<italic>[^\s*)](?:[^*]{0,500}[^\s*])?)\*(?![\w*])"
    r"|(?<=\S)_\{(?P<subscript>[^{}]{1,40})\}"
    r"|(?<=\S)\^\{(?P<superscript>[^{}]{1,40})\}"
)
# A list pasted from Word has a tab after its mark, and may have the bullet of the Symbol font.
_LINE_START = re.compile(r"(?:(?P<heading>#+)|[-–•\uf0b7]|(?P<numbers>\d{1,2})[.)])\s+")


@dataclass(frozen=True)
class Span:
    text: str
    styles: frozenset[Style] = frozenset()


@dataclass(frozen=True)
class Block:
    """`lines` are a paragraph's lines, or a list's items. A numbered list counts from `start`."""

    kind: Kind
    lines: list[list[Span]] = field(default_factory=list)
    start: int = 1

    @property
    def is_list(self) -> bool:
        return self.kind in ("bullets", "numbers")

    def goes_on_with(self, kind: Kind, number: int) -> bool:
        in_sequence = kind != "numbers" or number == self.start + len(self.lines)
        return kind == self.kind != "heading" and in_sequence


def blocks(text: str) -> list[Block]:
    found: list[Block] = []
    is_open = False
    for line in text.splitlines():
        if words := line.strip():
            kind, number, rest = _read_line(words)
            if is_open and found[-1].is_list and kind == "paragraph" and line[0].isspace():
                found[-1].lines[-1] += spans(f" {rest}")
                continue
            if not (is_open and found[-1].goes_on_with(kind, number)):
                found.append(Block(kind, start=number))
            found[-1].lines.append(list(spans(rest)))
        is_open = bool(words)
    return found


def _read_line(line: str) -> tuple[Kind, int, str]:
    start = _LINE_START.match(line)
    if start is None:
        return "paragraph", 1, line
    rest = line[start.end() :]
    if start["numbers"]:
        return "numbers", int(start["numbers"]), rest
    return "heading" if start["heading"] else "bullets", 1, rest


def spans(text: str, styles: frozenset[Style] = frozenset()) -> Iterator[Span]:
    position = 0
    for mark in _MARKS.finditer(text):
        if before := text[position : mark.start()]:
            yield Span(before, styles)
        style: Style = mark.lastgroup  # type: ignore[assignment]
        yield from spans(mark[style], styles | {style})
        position = mark.end()
    if rest := text[position:]:
        yield Span(rest, styles)
