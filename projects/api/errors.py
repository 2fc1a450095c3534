"""Whatever goes wrong is answered in one shape."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import islice
from typing import Self

from django.core.exceptions import PermissionDenied, SuspiciousOperation
from django.forms import BaseForm
from django.http import Http404, HttpResponse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from pydantic import Field
from rest_framework import exceptions

from calculations.render.plain import problem_line
from calculations.sheet.errors import InputError, Path, Problem, dotted
from calculations.sheet.text import Text
from projects.api.shapes import Shape
from projects.design.document import document_of
from projects.language import current_language, say
from projects.refusals import Pending, Refused, Stale
from projects.team.models import Project
from projects.throttle.limits import Throttled

MOST_FAULTS = 100
STATUS = {
    "malformed": 400,
    "unauthenticated": 401,
    "forbidden": 403,
    "not_found": 404,
    "wrong_method": 405,
    "refused": 409,
    "pending": 409,
    "stale": 412,
    "too_large": 413,
    "wrong_media_type": 415,
    "invalid": 422,
    "unconditional": 428,
    "throttled": 429,
    "server_error": 500,
    "unavailable": 503,
}
_NO_TOKEN = gettext_lazy(
    "Send a valid token as “Authorization: Bearer TOKEN”. Your account page makes one."
)


class Fault(Shape):
    path: list[str | int] = Field(description="The steps to the field; empty if there is none.")
    field: str = Field(description="The same path as text, such as `segments[0].diameter`.")
    message: str

    @classmethod
    def at(cls, path: Path, message: Text) -> Self:
        return cls(path=list(path), field=dotted(path), message=say(message))


class Error(Shape):
    code: str = Field(json_schema_extra={"enum": [*STATUS]})
    faults: list[Fault]


class Failure(Exception):
    """An error that is already worded. `code` is a key of `STATUS`."""

    def __init__(self, code: str, faults: str | Iterable[Fault], retry_after: int = 0) -> None:
        listed = [Fault.at((), faults)] if isinstance(faults, str) else faults
        self.error = Error(code=code, faults=list(islice(listed, MOST_FAULTS)))
        self.retry_after = retry_after

    def response(self) -> HttpResponse:
        status = STATUS[self.error.code]
        headers = {"WWW-Authenticate": "Bearer"} if status == 401 else {}
        if self.retry_after:
            headers["Retry-After"] = str(self.retry_after)
        return HttpResponse(
            self.error.model_dump_json(), "application/json", status, headers=headers
        )


def faults_of(problems: Iterable[Problem]) -> Iterator[Fault]:
    return (Fault.at(each.path, each.message) for each in problems)


def invalid(message: str, *path: str | int) -> Failure:
    return Failure("invalid", [Fault.at(path, message)])


def require_valid(form: BaseForm, **renamed: str) -> None:
    """For a rule that lives in a page's form. `renamed` has the API's names of its fields."""
    if not form.is_valid():
        by_field = {renamed.get(name, name): texts for name, texts in form.errors.items()}
        faults = (Fault.at((name,), str(each)) for name in by_field for each in by_field[name])
        raise Failure("invalid", faults)


@contextmanager
def body_at(own: Path, project: Project) -> Iterator[None]:
    """A service finds problems in the whole project, of which the body is the piece at `own`."""
    try:
        yield
    except InputError as error:
        inside = [each for each in error.problems if each.path[: len(own)] == own]
        faults = [Fault.at(each.path[len(own) :], each.message) for each in inside]
        if not faults:
            document, language = document_of(project), current_language()
            faults = [Fault.at((), problem_line(p, document, language)) for p in error.problems]
        raise Failure("invalid", faults) from None


def failure_of(error: Exception, *, is_conditional: bool) -> Failure | None:
    """`None` for a fault of our own."""
    match error:
        case Failure():
            return error
        case InputError():
            return Failure("invalid", faults_of(error.problems))
        case Throttled():
            return Failure("throttled", str(error), error.seconds)
        case Stale() if is_conditional:
            return Failure("stale", _("This has changed since you read it: read it again."))
        case Pending():
            return Failure("pending", str(error))
        case Refused(field=str(field)):
            return invalid(str(error), field)
        case Refused():
            return Failure("refused", str(error))
        case PermissionDenied():
            return Failure("forbidden", str(error))
        case Http404():
            return Failure("not_found", _("There is nothing at this address."))
        case exceptions.NotAuthenticated():
            return Failure("unauthenticated", str(_NO_TOKEN))
        case exceptions.MethodNotAllowed():
            return Failure("wrong_method", _("This address does not take this method."))
        case exceptions.ParseError() | SuspiciousOperation():
            return Failure("malformed", _("The request cannot be read."))
    return None


def server_failure(status: int) -> HttpResponse:
    if status == STATUS["unavailable"]:
        return Failure("unavailable", _("The database is not answering: try again.")).response()
    return Failure("server_error", _("The server failed. Its log says why.")).response()
