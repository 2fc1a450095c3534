"""The page and the styles of the Word file. Lengths are in points."""

from dataclasses import dataclass, replace
from typing import Any, Literal

from calculations.render import svg

MM = 72 / 25.4
PAGE_WIDTH, PAGE_HEIGHT = 210 * MM, 297 * MM
TOP, RIGHT, BOTTOM, LEFT = 29 * MM, 20 * MM, 21 * MM, 22 * MM
TEXT_WIDTH, TEXT_HEIGHT = PAGE_WIDTH - LEFT - RIGHT, PAGE_HEIGHT - TOP - BOTTOM

INK, MUTED, RULE, ACCENT = (each[1:] for each in (svg.INK, svg.MUTED, svg.RULE, svg.ACCENT))
TINT, BAD, CAUTION = "e6eef4", "b3261e", "b45309"
# The lists of word/numbering.xml.
CHAPTERS, ANNEXES, BULLETS, NUMBERS = 1, 2, 3, 4

Align = Literal["left", "center", "right", "both"]


@dataclass(frozen=True)
class Style:
    """A style under one of Word's own English names is shown in the reader's language.

    `line` is exact, unless the style `grows` for a picture or an equation in its text.
    `bar` is the colour of a rule on its left. `numbering` is a list and a level in it.
    """

    name: str
    size: float
    line: float
    before: float = 0
    after: float = 0
    indent: float = 0
    hanging: float = 0
    align: Align = "left"
    colour: str = INK
    bold: bool = False
    italic: bool = False
    capitals: bool = False
    grows: bool = False
    keeps_with_next: bool = False
    starts_page: bool = False
    bar: str = ""
    fill: str = ""
    rule_below: str = ""
    level: int = 0
    numbering: tuple[int, int] | None = None
    right_tab: Literal["", "none", "dot"] = ""
    parent: str = "Normal"

    @property
    def id(self) -> str:
        return self.name.title().replace(" ", "")


STYLES: list[Style] = []


def _style(name: str, parent: Style, **changes: Any) -> Style:
    STYLES.append(replace(parent, name=name, parent=parent.id, **changes))
    return STYLES[-1]


def _hung(millimetres: float) -> dict[str, Any]:
    return {"indent": millimetres * MM, "hanging": millimetres * MM}


NORMAL = Style("Normal", 10, 13.5, grows=True)
BODY = _style("Body Text", NORMAL, after=6, align="both")
LEAD_IN = _style("Lead In", BODY, after=3, keeps_with_next=True)
NOTE = _style("Remark", BODY, size=9, line=12)
SIGNPOSTS = _style(
    "Signposts", NORMAL, size=8, line=11, after=6, indent=11 * MM, keeps_with_next=True
)
BULLET = _style("List Bullet", NORMAL, after=2, numbering=(BULLETS, 0), **_hung(6))
NUMBER = _style("List Number", NORMAL, after=2, numbering=(NUMBERS, 0), **_hung(6))
FAILURE = _style("Failed Checks", NORMAL, size=9.5, line=13, after=1, indent=3 * MM, bar=BAD)
WARNING = _style("Warning", FAILURE, after=6, bar=CAUTION)
JUSTIFICATION = _style("Justification", FAILURE, after=3, bar=ACCENT)

_HEADING: dict[str, Any] = {"bold": True, "keeps_with_next": True}
_LARGE: dict[str, Any] = _HEADING | {"size": 14, "line": 18, "after": 8, "colour": ACCENT}
HEADING_1 = _style(
    "heading 1", NORMAL, before=24, level=1, numbering=(CHAPTERS, 0), **_LARGE, **_hung(11)
)
HEADING_2 = _style(
    "heading 2",
    NORMAL,
    size=11,
    line=14,
    before=15,
    after=5,
    level=2,
    numbering=(CHAPTERS, 1),
    **_HEADING,
    **_hung(11),
)
HEADING_3 = _style("heading 3", NORMAL, before=10, after=3, level=3, **_HEADING)
ANNEX_1 = _style("Annex Heading 1", HEADING_1, before=0, starts_page=True, numbering=(ANNEXES, 0))
ANNEX_2 = _style("Annex Heading 2", HEADING_2, numbering=(ANNEXES, 1))

CONTENTS_HEADING = _style("TOC Heading", NORMAL, starts_page=True, **_LARGE)
CONTENTS_1 = _style("toc 1", NORMAL, before=5, bold=True, right_tab="dot", **_hung(9))
CONTENTS_2 = _style(
    "toc 2", NORMAL, size=9, line=12, indent=20 * MM, hanging=11 * MM, right_tab="dot"
)

COVER_RULE = _style("Cover Rule", NORMAL, size=2, line=7, after=20, grows=False, fill=ACCENT)
LABEL = _style("Label", NORMAL, size=7, line=10, colour=MUTED, capitals=True)
CLIENT = _style("Client", NORMAL, size=14, line=18, bold=True)
TITLE = _style("Title", NORMAL, size=23, line=28, after=14, bold=True)
LONG_TITLE = _style("Long Title", TITLE, size=15, line=19)
STAGE = _style("Subtitle", NORMAL, size=13, line=17, colour=ACCENT, capitals=True)
DOCUMENT_TITLE = _style("Document Title", CLIENT, size=17, line=22, after=4, colour=ACCENT)
UNSIGNED = _style("Unsigned Copy", CLIENT, size=12, line=16, colour=BAD, capitals=True)
FIRM_DETAILS = _style("Firm Details", NORMAL, size=8, line=11, colour=MUTED)
HEADER = _style("header", NORMAL, size=8, line=10, colour=MUTED, rule_below=ACCENT)
FOOTER = _style("footer", FIRM_DETAILS, right_tab="none")

CAPTION = _style("caption", NORMAL, size=8.5, line=12, before=3, after=10, bold=True)
ANNEXED_PAGE = _style("Annexed Page", NORMAL, before=8, align="center")
PICTURE = _style("Picture", ANNEXED_PAGE, keeps_with_next=True)
CELL = _style("Table Text", NORMAL, size=8, line=10.5, grows=False)
CELL_HEAD = _style("Table Head", CELL, bold=True)
CELL_GROUP = _style("Table Group", CELL_HEAD, before=4, colour=ACCENT)
CELL_REMARK = _style("Table Remark", CELL, italic=True, colour=MUTED)
CELL_STRONG = _style("Table Total", CELL, bold=True)

EQUATION_TITLE = _style("Equation Title", NORMAL, size=9.5, before=7, after=1, keeps_with_next=True)
EQUATION = _style("Equation", NORMAL)
TERM = _style("Equation Term", CELL, line=10, **_hung(11))
SUBJECT = _style("Step Subject", CELL_HEAD, before=5)
SUBJECT_PART = _style("Step Part", CELL, before=2, indent=10 * MM, colour=ACCENT)
STEP_NAME = _style("Step Name", CELL, size=7.5, colour=MUTED, **_hung(10))
STEP = _style("Step", CELL, size=7.5)
# Word joins two tables that no paragraph parts.
GAP = _style("Table Gap", NORMAL, size=2, line=6, grows=False)


@dataclass(frozen=True)
class TableStyle:
    """`across` and `down` pad its cells. The sides that are `ruled` are in the schema's order."""

    id: str
    across: float
    down: float
    ruled: tuple[str, ...] = ()
    colour: str = RULE


RULED = TableStyle("ReportTable", 4, 2, ("bottom", "insideH"))
BOXED = TableStyle(
    "TitleBlock", 6, 3.5, ("top", "left", "bottom", "right", "insideH", "insideV"), MUTED
)
BARE = TableStyle("Layout", 2, 0.5)
