"""All that a report is printed from. A revision freezes one of these."""

import datetime
from typing import Literal

from django.utils.translation import gettext_lazy as _

from calculations.exports import SheetExport, exports_of
from calculations.project.model import Document
from calculations.sheet.records import Sheet
from calculations.sheet.text import Record
from projects.checklists.content import PrintedList

Signer = Literal["author", "verifier", "approver"]
SIGNER_TITLES = {"author": _("Drawn up"), "verifier": _("Verified"), "approver": _("Approved")}


class Issue(Record):
    """A row of the revision table on the cover."""

    number: int
    date: datetime.date
    description: str = ""
    author: str = ""
    verifier: str = ""
    approver: str = ""
    setback: Literal["returned", "withdrawn"] | None = None


class ReportContent(Record):
    """The last of the `issues` is this one."""

    version: Literal[1] = 1
    document: Document
    sheets: list[Sheet]
    language: str
    issues: list[Issue]
    is_draft: bool
    engine: str
    signers: list[Signer] = ["author", "approver"]
    # By the key of the `Shortfall` that each explains.
    justifications: dict[str, str] = {}
    checklists: list[PrintedList] = []
    # The names of the calculations that have no chapter, and fail a check or have no result.
    left_out_failing: list[str] = []

    @property
    def warned(self) -> list[Sheet]:
        return [sheet for sheet in self.sheets if sheet.warnings]

    @property
    def with_own_coefficients(self) -> list[Sheet]:
        return [sheet for sheet in self.sheets if sheet.own_coefficients]

    @property
    def exports(self) -> list[SheetExport]:
        return exports_of(self.sheets)

    @property
    def left_out(self) -> list[str]:
        """The names of the project's calculations that have no chapter."""
        printed = {sheet.calculation for sheet in self.sheets}
        return [each["name"] for each in self.document["calculations"] if each["id"] not in printed]
