"""The active language of the site, for the words and figures that the engineering gives."""

from django.utils import translation

from calculations.render.language import Language, language
from calculations.sheet.text import Parameter


def current_language() -> Language:
    return language(translation.get_language() or "it")


def say(what: Parameter | None) -> str:
    return current_language().say(what)
