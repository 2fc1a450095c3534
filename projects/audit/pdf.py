"""The *rapporto di verifica* as a PDF, with the project file attached."""

from typing import Any

from django.template.loader import render_to_string
from django.utils import translation
from weasyprint import Attachment

from calculations.audit.comparison import compare
from calculations.project.file import load, write_document
from calculations.project.listings import conventions_table
from calculations.render.audit import rule_of
from projects.audit.content import AuditContent
from projects.reports.attachments import PROJECT_FILE_NAME
from projects.reports.own_pictures import OwnPictures
from projects.reports.typesetting import typeset


def render_audit(content: AuditContent) -> bytes:
    with translation.override(content.language):
        html = render_to_string("audit/pdf/report.html", _context(content))
    project_file = Attachment(
        string=write_document(content.document),
        name=PROJECT_FILE_NAME,
        description="hydroweb",
        relationship="Source",
    )
    with typeset(html) as document:
        pdf: bytes = document.write_pdf(attachments=[project_file])
    return pdf


def _context(content: AuditContent) -> dict[str, Any]:
    project = load(content.document)
    comparison = compare(project, content.sheets)
    codes = dict.fromkeys(
        [sheet.calculation for sheet in content.sheets]
        + [each.declared.calculation for each in comparison.uncompared]
    )
    names = {each.id: each.name for each in project.calculations}
    return {
        "content": content,
        "title_block": project.title_block,
        "logo": OwnPictures(project).logo,
        "terms": project.audit,
        "rule": rule_of(project.audit),
        "conventions": [conventions_table(project)],
        "comparison": comparison,
        "calculations": [(names.get(code, code), comparison.of(code)) for code in codes],
        "failing": [sheet for sheet in content.sheets if not sheet.passed],
        "worked": [finding for finding in comparison.discrepancies if finding.step],
    }
