"""Every page that a user can reach by links, once for each shape of address."""

import re
from urllib.parse import urlsplit

from axe_playwright_python.base import AXE_SCRIPT

LAPTOP, TABLET = {"width": 1366, "height": 768}, {"width": 820, "height": 1180}
# Downloads, and the API's reference, which is Swagger UI's page and not ours.
_NO_PAGE = re.compile(r"/(export|pdf|file|csv|api|static|attachments|signed/\d+)/|\.pem$|export=")

# Parts of one field that are drawn over each other.
_OVERLAPS = """() => [...document.querySelectorAll("div.field")].filter((field) => {
  const boxes = [...field.children].map((each) => each.getBoundingClientRect())
    .filter((box) => box.height > 1 && box.width > 1);
  const cross = (a, b, from, to) => Math.min(a[to], b[to]) - Math.max(a[from], b[from]) > 3;
  return boxes.some((a, at) => boxes.slice(0, at)
    .some((b) => cross(a, b, "top", "bottom") && cross(a, b, "left", "right")));
}).map((field) => `overlap: ${field.innerText.slice(0, 40)}`)"""


def _shape(address):
    return re.sub(r"\d+|(?<=/calculations/)(?!new)[\w-]+|(?<==)[^&]+", "N", address)


def pages(page, site_url, seen):
    """Opens each in turn. `seen` holds the shapes already visited, by this user or another."""
    waiting = ["/"]
    while waiting:
        address = waiting.pop(0)
        assert page.goto(site_url + address).ok, address
        yield address
        for link in page.eval_on_selector_all("a[href]", "all => all.map(each => each.href)"):
            parts = urlsplit(link)
            found = f"{parts.path}?{parts.query}".rstrip("?")
            is_ours = parts.netloc == urlsplit(page.url).netloc
            if is_ours and not _NO_PAGE.search(found) and _shape(found) not in seen:
                seen.add(_shape(found))
                waiting.append(found)


def serious_faults(page):
    """What axe-core rates serious or critical, overlaps, and a page wider than the window."""
    page.evaluate(AXE_SCRIPT)
    found = page.evaluate("axe.run({resultTypes: ['violations'], iframes: false})")["violations"]
    faults = [
        f"{each['id']}: {each['nodes'][0]['html'][:120]}"
        for each in found
        if each["impact"] in ("serious", "critical")
    ]
    if page.evaluate("document.documentElement.scrollWidth > innerWidth"):
        faults.append("wider than the window")
    return faults + page.evaluate(_OVERLAPS)
