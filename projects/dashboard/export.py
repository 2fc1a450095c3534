"""The dashboard as CSV, as a spreadsheet in the user's language expects it."""

import csv
import io
from collections.abc import Iterable

from django.utils.translation import gettext as _

from calculations.sheet.inert import csv_text
from projects.checklists.models import Template
from projects.dashboard.rows import Cell, Row
from projects.language import current_language


def as_csv(rows: Iterable[Row], templates: list[Template]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if current_language().decimal_mark == "," else ",")
    heads = [_("Project"), _("Client"), _("Job number"), _("Revision"), _("Report")]
    heads += [_("Waiting for"), _("Checks that fail"), _("Errors")]
    heads += [each.code for each in templates]
    heads += [_("Overdue items"), _("Overdue since"), _("Assigned to")]
    writer.writerow(map(_as_text, heads))
    writer.writerows(map(_as_text, _line(row)) for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _line(row: Row) -> list[object]:
    block, revision = row.project.title_block, row.revision
    return [
        *(block.get(name, "") for name in ("title", "client", "job_number")),
        revision.number if revision else "",
        revision.get_state_display() if revision else _("Draft"),
        ", ".join(map(str, row.report_holders)),
        row.failed_checks,
        row.errors,
        *map(_cell, row.cells),
        len(row.overdue),
        row.overdue[0].answer.due if row.overdue else "",
        ", ".join(map(str, row.overdue_holders)),
    ]


def _cell(cell: Cell) -> str:
    if cell.standing is None:
        return _("Not started") if cell.is_offered else ""
    if cell.standing.state == "signed":
        return _("Signed off")
    # Not "3/12", which a spreadsheet would take for a date.
    counts = {"answered": cell.standing.answered_count, "total": len(cell.standing.items)}
    return _("%(answered)s of %(total)s") % counts


def _as_text(value: object) -> object:
    return csv_text(value) if isinstance(value, str) else value
