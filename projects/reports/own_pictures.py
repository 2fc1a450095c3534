"""The engineer's logo, figures and annexes, ready to print."""

import textwrap
from base64 import b64encode
from dataclasses import dataclass
from string import ascii_uppercase

from calculations.project.model import Project
from calculations.project.pictures import Picture, unpacked
from calculations.render.raster import MOST_PAGES, Raster, rasters
from calculations.sheet.errors import within

# In millimetres.
_ANNEXED_HEIGHT, _LEAST_ANNEXED_HEIGHT = 238, 170


@dataclass(frozen=True)
class Image:
    raster: Raster

    @property
    def url(self) -> str:
        return f"data:{self.raster.media_type};base64,{b64encode(self.raster.content).decode()}"


@dataclass(frozen=True)
class OwnFigure:
    image: Image
    caption: str
    width: str


@dataclass(frozen=True)
class OwnAnnex:
    letter: str
    title: str
    text: str
    pages: list[Image]

    @property
    def sheets(self) -> list[tuple[Image, int]]:
        """Each page with its greatest height. The first shrinks to stay under a short text."""
        title = 7 * len(textwrap.wrap(self.title, 35))
        text = sum(5 + 5 * len(textwrap.wrap(line, 80)) for line in self.text.splitlines() if line)
        left = _ANNEXED_HEIGHT - title - text
        first = left if left >= _LEAST_ANNEXED_HEIGHT else _ANNEXED_HEIGHT
        return [(page, _ANNEXED_HEIGHT if n else first) for n, page in enumerate(self.pages)]


class OwnPictures:
    def __init__(self, project: Project) -> None:
        self._project = project
        self._files = unpacked(project.pictures, project.files)

    @property
    def logo(self) -> Image | None:
        logo = self._project.title_block.logo
        return self._images(logo, most=1)[0] if logo else None

    def figures(self, calculation: str | None) -> list[OwnFigure]:
        """Those of a calculation's chapter or, for `None`, of the introduction."""
        return [
            OwnFigure(self._images(each.picture, most=1)[0], each.caption, each.width)
            for each in self._project.report.figures
            if each.calculation == calculation
        ]

    def annexes(self, letters_taken: int) -> list[OwnAnnex]:
        letters, annexes = ascii_uppercase[letters_taken:], self._project.report.annexes
        return [
            OwnAnnex(letter, each.title, each.text, self._images(each.file, MOST_PAGES))
            for letter, each in zip(letters, annexes, strict=False)
        ]

    def _images(self, picture: Picture | None, most: int) -> list[Image]:
        if picture is None:
            return []
        with within(*next(path for path, each in self._project.pictures if each == picture)):
            drawn = rasters(self._files[picture.sha256], most, upright=most > 1)
        return [Image(each) for each in drawn]
