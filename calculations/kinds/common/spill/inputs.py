"""The fields that describe the crest of both kinds."""

from typing import Annotated

from calculations.design.fields import Label, Quantity
from calculations.hydraulics.side_profiles import LONGEST_CREST
from calculations.sheet.text import _

CREST_LENGTH = Quantity("m", 0.05, LONGEST_CREST)
CREST_COEFFICIENT = Quantity("", 0.1, 1)
CrestHeight = Annotated[
    float, Quantity("m", 0.02, 10, others=("cm",)), Label(_("Height of the crest c"))
]
