"""What the bodies of requests and answers are made of."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from typing import TYPE_CHECKING, Annotated, Any, Generic, Self, TypeAlias, TypeVar

from django.core.files.uploadedfile import UploadedFile
from django.http import HttpResponseBase
from django.utils.translation import gettext as _
from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    GetCoreSchemaHandler,
    PlainValidator,
    model_validator,
)
from pydantic_core import CoreSchema

from calculations.design.fields import UNPRINTABLE, Choice, Rule, Schema
from calculations.sheet.errors import refusal
from calculations.sheet.text import verbatim
from projects.accounts.models import User
from projects.language import say

T = TypeVar("T")

if TYPE_CHECKING:
    Upload: TypeAlias = UploadedFile[bytes]
else:
    Upload = UploadedFile


class Shape(BaseModel):
    """Part of an answer. The schema is made from these, so the two cannot differ."""

    model_config = ConfigDict(from_attributes=True, defer_build=True)

    @classmethod
    def of(cls, source: object, /, **given: Any) -> Self:
        """A field that is not given is the attribute of `source` with its name."""
        taken = {name: getattr(source, name) for name in cls.model_fields if name not in given}
        return cls.model_validate(taken | given)


@dataclass(frozen=True)
class Tagged(Generic[T]):
    """An answer with an ETag: the digest that a service takes back as `seen`."""

    content: T
    seen: str


@dataclass(frozen=True)
class Written:
    """Marks JSON that follows `model`, and is kept in the units that it was written in."""

    model: Any

    def __get_pydantic_core_schema__(
        self, source: type, handler: GetCoreSchemaHandler
    ) -> CoreSchema:
        as_it_is = PlainValidator(lambda data: data, json_schema_input_type=self.model)
        return as_it_is.__get_pydantic_core_schema__(source, handler)


@dataclass(frozen=True)
class Media:
    """Marks an answer that is a file."""

    type: str


Pdf: TypeAlias = Annotated[HttpResponseBase, Media("application/pdf")]
AnyFile: TypeAlias = Annotated[HttpResponseBase, Media("*/*")]
# A message of the engineering, or a lazy text of the site, in the language of the request.
Said: TypeAlias = Annotated[str, BeforeValidator(say)]


class Text(Rule):
    """Text as it is, for a service to judge. `rule` is the service's own, if it has one."""

    def __init__(self, rule: Rule | None = None) -> None:
        self.rule = rule

    def read(self, raw: object) -> str:
        if not isinstance(raw, str) or UNPRINTABLE.search(raw):
            raise refusal(verbatim(_("Must be text, with no control characters.")))
        return raw

    def schema(self) -> Schema:
        return self.rule.schema() if self.rule else {"type": "string"}


class Day(Rule):
    def read(self, raw: object) -> date:
        with suppress(ValueError):
            if (day := date.fromisoformat(str(raw))).isoformat() == raw:
                return day
        raise refusal(verbatim(_("Write a date, as in 2024-03-31.")))

    def schema(self) -> Schema:
        return {"type": "string", "format": "date"}


def one_of(options: Iterable[str]) -> Choice:
    return Choice({option: verbatim(option) for option in options})


Password: TypeAlias = Annotated[str, Text(), Field(json_schema_extra={"format": "password"})]


class Person(Shape):
    username: str
    name: str

    @model_validator(mode="before")
    @classmethod
    def _of_a_user(cls, given: Any) -> Any:
        is_user = isinstance(given, User)
        return {"username": given.username, "name": str(given)} if is_user else given


class Change(Shape):
    """A value before and after, in words. Null stands for what was not there, or no longer is."""

    place: list[Said]
    before: Said | None
    after: Said | None
