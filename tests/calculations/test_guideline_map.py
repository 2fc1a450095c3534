"""docs/lg007.md against the numbering of the guideline, the code and the other pages."""

import re
from pathlib import Path

from calculations.kinds.registry import KINDS

ROOT = Path(__file__).parents[2]
PAGE = (ROOT / "docs" / "lg007.md").read_text()
LAST_EQUATIONS = {6: 15, 7: 12, 8: 19, 9: 4}
MARKS = {"equation": "eq.", "table": "Tab.", "section": "§"}


def mapped():
    """The places of the first column, with lists and ranges spelled out."""
    places = set()
    for cell in re.findall(r"^\| (.*?) \|", PAGE, re.M):
        for mark, numbers in re.findall(r"(eq\.|Tab\.|§) (\d[\d., –]*)", cell):
            for chapter, first, last in re.findall(r"(\d+)\.(\d+)–\d+\.(\d+)", numbers):
                places |= {f"{mark} {chapter}.{n}" for n in range(int(first), int(last))}
            places |= {f"{mark} {number}" for number in re.findall(r"\d+(?:\.\d+)*", numbers)}
    return places


def test_every_equation_table_and_chapter_of_the_guideline_has_a_row():
    places = {f"eq. {at}.{n + 1}" for at, last in LAST_EQUATIONS.items() for n in range(last)}
    places |= {f"eq. 10.{n}" for n in range(4, 8)} | {f"Tab. {n}" for n in range(1, 10)}
    places |= {f"§ {n}" for n in (1, 2, 3, 4, 5, 6, 7, 10, 11)}
    assert places - mapped() == set()


def test_every_place_that_the_code_cites_has_a_row():
    code = "".join(path.read_text() for path in (ROOT / "calculations").rglob("*.py"))
    cited = {f"{MARKS[how]} {n}" for how, n in re.findall(r'LG007\.(\w+)\("([\d.]+)"', code)}
    assert len(cited) > 50
    assert cited - mapped() == set()


def test_every_kind_that_is_linked_exists_and_every_link_leads_to_a_heading():
    links = re.findall(r"\[`(\w+)`\]\(calculations/([\w-]+)\.md", PAGE)
    linked = {name for name, page in links if name == page.replace("-", "_")}
    assert "pump_head" in linked
    assert linked <= set(KINDS)
    for target, anchor in re.findall(r"\]\(([\w/.-]+)#?([\w-]*)\)", PAGE):
        headings = re.findall(r"^#+ (.*)", (ROOT / "docs" / target).read_text(), re.M)
        assert anchor in ["", *(each.lower().replace(" ", "-") for each in headings)], target
