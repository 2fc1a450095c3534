"""Formulas and figures as images for the PDF. WeasyPrint would flatten MathML into wrong text."""

from base64 import b64encode
from functools import lru_cache
from typing import NamedTuple

import ziamath

from calculations.render.figures import figure_svgs
from calculations.render.language import Language
from calculations.sheet.figures import Figure

# Plain outlines: WeasyPrint does not draw the glyphs of ziamath's SVG 2 symbols.
ziamath.config.svg2 = False


class FormulaImage(NamedTuple):
    """`foot` is where it ends, in pixels above the formula's baseline."""

    url: str
    millimetres_wide: float
    foot: int


@lru_cache(maxsize=1024)
def formula_image(mathml: str) -> FormulaImage:
    # A fraction within another would shrink until it could not be read.
    formula = ziamath.Math(mathml.replace("<mfrac>", '<mfrac displaystyle="true">'), size=14)
    width = formula.getsize()[0] * 25.4 / 96
    return FormulaImage(_data_url(formula.svg()), width, round(formula.getyofst()) - 1)


def figure_images(figure: Figure, language: Language) -> list[str]:
    return [_data_url(svg) for svg in figure_svgs(figure, language)]


def _data_url(svg: str) -> str:
    return f"data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}"
