"""The file: a ZIP with a JSON array on a line for each row, and a manifest with the checksums."""

import hashlib
import json
import re
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile, ZipInfo

from django.core.management import CommandError
from pydantic import AwareDatetime, BaseModel

from calculations import __version__

FORMAT, VERSION = "hydroweb-backup", 1
MANIFEST = "manifest.json"
AUTHORITY_KEY, SEALED_KEY = "authority-key.pem", "authority-key.sealed"
# What zipfile raises for a wrong byte depends on the header that it falls in.
_DAMAGE = (BadZipFile, zlib.error, EOFError, KeyError, ValueError, RuntimeError, OSError)

Row = list[Any]
MigrationKey = tuple[str, str]


class Contents(BaseModel):
    columns: list[str]
    rows: int


class Manifest(BaseModel):
    format: str = FORMAT
    version: int = VERSION
    release: str = __version__
    taken_at: AwareDatetime
    migrations: list[MigrationKey]
    tables: dict[str, Contents]
    sha256: dict[str, str]


class Writer:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self.tables: dict[str, Contents] = {}
        self.sha256: dict[str, str] = {}

    def add(self, name: str, pieces: Iterable[bytes]) -> int:
        """Returns how many pieces there were."""
        digest, count = hashlib.sha256(), 0
        with self._archive.open(name, "w", force_zip64=True) as member:
            for piece in pieces:
                member.write(piece)
                digest.update(piece)
                count += 1
        self.sha256[name] = digest.hexdigest()
        return count

    def add_table(self, name: str, columns: list[str], rows: Iterable[Row]) -> None:
        count = self.add(_member_of(name), (f"{json.dumps(row)}\n".encode() for row in rows))
        self.tables[name] = Contents(columns=columns, rows=count)

    def finish(self, **facts: Any) -> Manifest:
        """The manifest comes last, so a file that has one has everything."""
        manifest = Manifest(**facts, tables=self.tables, sha256=self.sha256)
        self._archive.writestr(ZipInfo(MANIFEST), manifest.model_dump_json(indent=1))
        return manifest


@contextmanager
def writing(file: IO[bytes]) -> Iterator[Writer]:
    # Most of the bytes are PDFs, which a higher level would only take longer over.
    with ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        yield Writer(archive)


class Reader:
    """Made only of a file that is whole: all of it is read and checked first."""

    def __init__(self, file: IO[bytes]) -> None:
        self._archive = _opened(file)
        with _reading(MANIFEST):
            self.manifest = _manifest(self._archive.read(MANIFEST))
        for name in sorted({*self.manifest.sha256, *map(_member_of, self.manifest.tables)}):
            with _reading(name), self._archive.open(name) as member:
                found = hashlib.file_digest(member, "sha256")  # type: ignore[call-overload]
                if found.hexdigest() != self.manifest.sha256[name]:
                    raise CommandError(f"the backup is damaged: {name} fails its checksum")

    def rows(self, table: str) -> Iterator[Row]:
        with self._archive.open(_member_of(table)) as member:
            yield from map(json.loads, member)

    def member(self, name: str) -> bytes | None:
        return self._archive.read(name) if name in self.manifest.sha256 else None


def is_backup(path: Path) -> bool:
    if not path.is_file():
        return False
    try:
        with ZipFile(path) as archive:
            return f'"{FORMAT}"'.encode() in archive.read(MANIFEST)
    except _DAMAGE:
        return False


def _member_of(table: str) -> str:
    return f"tables/{table}.jsonl"


def _opened(file: IO[bytes]) -> ZipFile:
    file.seek(0)
    if file.read(2) != b"PK":
        raise CommandError("the file is not a hydroweb backup")
    try:
        archive = ZipFile(file)
    except _DAMAGE:
        raise CommandError("the backup is damaged: its end is missing or unreadable") from None
    if MANIFEST not in archive.namelist():
        raise CommandError(f"the file is not a whole hydroweb backup: it has no {MANIFEST}")
    return archive


@contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE:
        raise CommandError(f"the backup is damaged: {name} is missing or unreadable") from None


def _manifest(text: bytes) -> Manifest:
    stated = json.loads(text)
    if not isinstance(stated, dict) or stated.get("format") != FORMAT:
        raise CommandError("the file is not a hydroweb backup")
    if stated["version"] != VERSION or _numbers(stated["release"]) > _numbers(__version__):
        raise CommandError(
            f"the backup is from a newer hydroweb ({stated['release']}) than this one "
            f"({__version__}): upgrade first"
        )
    return Manifest.model_validate(stated)


def _numbers(release: object) -> list[int]:
    return [int(each) for each in re.findall(r"\d+", str(release))[:3]]
