"""The report's images, sized for the page. Drawings become PNG, which every Word shows alike."""

from base64 import b64decode
from collections.abc import Iterator
from io import BytesIO

from django.template.loader import render_to_string
from lxml import etree
from lxml.html import HtmlElement
from PIL import Image

from calculations.render.raster import MOST_PAGES, rasters
from projects.reports.typesetting import typeset
from projects.reports.word.blocks import Picture
from projects.reports.word.styles import TEXT_WIDTH

_POINTS_PER_PIXEL = 0.75


class Pictures:
    def __init__(self, report: HtmlElement) -> None:
        drawings = report.xpath("//figure/img[starts-with(@src, 'data:image/svg')]")
        self._drawn = dict(zip(drawings, _rasterised(drawings), strict=True))

    def within(self, image: HtmlElement, width: float, height: float) -> Picture:
        """A small picture keeps its size."""
        content = self._drawn.get(image) or _content(image)
        across, down = Image.open(BytesIO(content)).size
        scale = min(width / across, height / down, _POINTS_PER_PIXEL)
        return Picture(content, across * scale, down * scale, image.get("alt"))


def drawing_size(image: HtmlElement) -> tuple[float, float]:
    _event, svg = next(etree.iterparse(BytesIO(_content(image)), ["start"], huge_tree=True))
    _left, _top, width, height = map(float, svg.get("viewBox").split())
    return width, height


def _content(image: HtmlElement) -> bytes:
    return b64decode(image.get("src").partition(",")[2])


def _rasterised(drawings: list[HtmlElement]) -> Iterator[bytes]:
    """Printed a page each, by the engine and with the fonts that draw them in the PDF."""
    for first in range(0, len(drawings), MOST_PAGES):
        pages = []
        for image in drawings[first : first + MOST_PAGES]:
            width, height = drawing_size(image)
            pages.append((image.get("src"), round(TEXT_WIDTH), round(TEXT_WIDTH * height / width)))
        with typeset(render_to_string("word/drawings.html", {"pages": pages})) as document:
            pdf = document.write_pdf()
        yield from (each.content for each in rasters(pdf))
