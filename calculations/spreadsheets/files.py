"""Opens a file by what it holds, whatever its name says."""

import io
import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path
from typing import Any

from calculations.sheet.errors import refusal
from calculations.sheet.text import _
from calculations.spreadsheets.delimited import read_delimited
from calculations.spreadsheets.grid import Formatted, Grid, filled
from calculations.spreadsheets.limits import LARGEST_FILE, LARGEST_UNPACKED, WORKBOOK_SECONDS

FILE_TOO_LARGE = _("The file is larger than {size} MB.", size=LARGEST_FILE >> 20)
_NO_TABLE = _("This is not a table: use a CSV, XLSX, XLS or ODS file.")
_DAMAGED = _("The workbook is damaged, or is not XLSX, XLS or ODS. Open it and save it again.")
_TOO_HEAVY = _(
    "The workbook is damaged or too heavy, perhaps from cells far outside the table. "
    "Copy the table into a new workbook, or paste it."
)
_FAILURES = {
    "password": _("The workbook has a password: save a copy without one."),
    "damaged": _DAMAGED,
    "heavy": _TOO_HEAVY,
}
_CP1252 = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def read_sheets(content: bytes) -> list[Grid]:
    """The visible sheets that hold anything. Text is one sheet."""
    if len(content) > LARGEST_FILE:
        raise refusal(FILE_TOO_LARGE)
    is_workbook = content.startswith((_ZIP, _OLE))
    grids = _read_workbook(content) if is_workbook else [read_delimited(_decode(content))]
    if grids := [grid for grid in grids if grid.is_too_large or any(map(filled, grid.rows))]:
        return grids
    raise refusal(_("The file is empty."))


def _decode(content: bytes) -> str:
    # Python's JSON reader knows the UTF encodings by their mark or their zero bytes.
    try:
        text = content.decode(json.detect_encoding(content), "strict")
    except UnicodeDecodeError:
        # Byte by byte, since files that were joined may be part UTF-8 and part cp1252.
        text = content.decode("utf-8", "surrogateescape").translate(_CP1252)
    start = text.lstrip()[:100].lower()
    if start.startswith(("<?xml", "<!doctype", "<html", "<table")):
        raise refusal(
            _("This is a web page or XML: open it in a spreadsheet, and save it as XLSX.")
        )
    if "\0" in text or start.startswith("%pdf"):
        raise refusal(_NO_TABLE)
    return text.replace("\ufeff", "").rstrip("\x1a")


def _read_workbook(content: bytes) -> list[Grid]:
    """In a process of its own: two cells far apart make calamine take gigabytes, or abort."""
    if content.startswith(_ZIP):
        _check_archive(content)
    try:
        answer = subprocess.run(
            [sys.executable, "-m", "calculations.spreadsheets.workbook_process"],
            input=content,
            capture_output=True,
            timeout=WORKBOOK_SECONDS,
            check=True,
            cwd=Path(__file__).parents[2],
            # openpyxl loads NumPy, each of whose threads would count against the memory.
            env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
        )
    except subprocess.SubprocessError:
        raise refusal(_TOO_HEAVY) from None
    found = json.loads(answer.stdout, object_hook=_revived)
    if isinstance(found, str):
        raise refusal(_FAILURES[found])
    return [Grid(**sheet) for sheet in found]


def _revived(fields: dict[str, Any]) -> object:
    return Formatted.of(**fields) if "unit" in fields else fields


def _check_archive(content: bytes) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        raise refusal(_DAMAGED) from None
    if unpacked > LARGEST_UNPACKED:
        message = _("Unpacked, the workbook is larger than {size} MB.")
        raise refusal(message.fill(size=LARGEST_UNPACKED >> 20))
