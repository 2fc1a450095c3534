"""A list as it is printed, alone or in a report. A revision freezes one of these."""

import datetime

from calculations.project.paperwork import TitleBlock
from calculations.sheet.text import Record


class PrintedItem(Record):
    """`evidence` names the calculations, each with whether it bears the item out."""

    number: int
    text: str
    clause: str
    value: str
    answered_by: str
    # Each calculation, and whether it passes: `None` if it does as far as it was checked.
    evidence: list[tuple[str, bool | None]]
    note: str
    attachments: list[str]
    assignee: str
    due: datetime.date | None


class PrintedList(Record):
    code: str
    version: int
    title: str
    origin: str
    items: list[PrintedItem]
    signed_by: str
    signed_on: datetime.date | None


class FormContent(Record):
    title_block: TitleBlock
    language: str
    date: datetime.date
    checklist: PrintedList
