from django.core.exceptions import PermissionDenied

from calculations.design.fields import Words
from calculations.sheet.errors import InputError
from projects.language import say


class Refused(Exception):
    """A service will not do this now. The text says why, in the user's language."""

    def __init__(self, reason: str, field: str | None = None) -> None:
        super().__init__(reason)
        self.field = field


class Stale(Refused):
    """What the user meant to change is no longer as they saw it."""


class Pending(Refused):
    """It needs a result that is still being computed: asking again later will do."""


class Archived(Refused, PermissionDenied):
    """A form shows it beside what was typed. Wherever nothing catches it, it is a 403."""


def read_words(rule: Words, text: str, field: str) -> str:
    """A user's text, fit for a database and a PDF."""
    try:
        return rule.read(text)
    except InputError as error:
        raise Refused(say(error.problems[0].message), field) from None
