"""The engineer's own pictures: a logo, figures, and the pages of annexes.

A project names each by its SHA-256. The bytes stand once, under `files` in the project file, so
that editing, comparing and solving a project never carry them along.
"""

import base64
import hashlib
import math
import re
from collections.abc import Iterator, Mapping
from typing import Any

from calculations.design.fields import Inputs, Rule, Schema, Words
from calculations.design.schema import fields_of
from calculations.sheet.errors import Path, refusal, within
from calculations.sheet.text import Record, _

LARGEST_PICTURE = 10 * 2**20
LARGEST_TOTAL = 40 * 2**20
# A report holds its pictures twice, printed and attached. Once signed, it must fit in an upload.
LARGEST_REPORT = 75 * 2**20
_NAME = Words(255)
_SHA256 = "[0-9a-f]{64}"


class Picture(Record):
    name: str
    sha256: str

    def __str__(self) -> str:
        return f"{self.name} ({self.sha256[:8]})"


class PictureFile(Rule):
    """`{"name": ..., "sha256": ...}` of an image or a PDF."""

    is_a_file = True

    def read(self, raw: object) -> Picture:
        match raw:
            case Picture():
                return raw
            case {"name": str() as name, "sha256": str() as sha256, **rest} if not rest:
                if re.fullmatch(_SHA256, sha256):
                    return Picture(name=_NAME.read(name), sha256=sha256)
        raise refusal(_("Give the file’s “name” together with its “sha256”."))

    def schema(self) -> Schema:
        return {
            "type": "object",
            "properties": {
                "name": _NAME.schema(),
                "sha256": {"type": "string", "pattern": f"^{_SHA256}$"},
            },
            "required": ["name", "sha256"],
            "additionalProperties": False,
        }


def pictures_in(inputs: Inputs, path: Path = ()) -> Iterator[tuple[Path, Picture]]:
    for name, spec in fields_of(type(inputs)).items():
        value = getattr(inputs, name)
        if isinstance(value, Picture):
            yield (*path, name), value
        elif spec.models and spec.many:
            for index, row in enumerate(value):
                yield from pictures_in(row, (*path, name, index))


def check_sizes(wanted: list[tuple[Path, Picture]], sizes: Mapping[str, int]) -> None:
    """That every picture is among the files, and that they are not too much together."""
    counted: dict[str, int] = {}
    for path, picture in wanted:
        if picture.sha256 not in sizes:
            raise refusal(
                _("The file “{name}” is missing: add it again.", name=picture.name), *path
            )
        counted[picture.sha256] = sizes[picture.sha256]
        if sum(counted.values()) > LARGEST_TOTAL:
            message = _("The pictures of a project may add up to {size} MB.")
            raise refusal(message.fill(size=LARGEST_TOTAL >> 20), *path)


def check_report_size(size: int) -> None:
    if size > LARGEST_REPORT:
        message = _(
            "The report would take {size} MB, and the limit is {most} MB. "
            "Use fewer or lighter figures and annexes."
        )
        raise refusal(message.fill(size=math.ceil(size / 2**20), most=LARGEST_REPORT >> 20))


def packed(files: Mapping[str, bytes]) -> dict[str, Any]:
    """What a project file gains to hold these, if there are any."""
    encoded = {name: base64.b64encode(files[name]).decode() for name in sorted(files)}
    return {"files": encoded} if encoded else {}


def unpacked(wanted: list[tuple[Path, Picture]], encoded: Mapping[str, str]) -> dict[str, bytes]:
    files = {}
    for path, picture in wanted:
        if picture.sha256 in encoded and picture.sha256 not in files:
            with within(*path):
                files[picture.sha256] = _decoded(picture, encoded[picture.sha256])
    check_sizes(wanted, {name: len(content) for name, content in files.items()})
    return files


def _decoded(picture: Picture, text: str) -> bytes:
    try:
        content = base64.b64decode(text)
    except ValueError:
        content = b""
    if hashlib.sha256(content).hexdigest() != picture.sha256:
        raise refusal(_("The file “{name}” is damaged: add it again.", name=picture.name))
    return content
