"""The report as PDF/A-3b, with the project file and its results attached."""

from collections.abc import Callable
from datetime import UTC, datetime
from typing import Any

from django.template.loader import render_to_string
from django.utils import translation
from django.utils.translation import gettext as _
from weasyprint import Attachment, Document, Page

from calculations.project.file import write_document
from calculations.project.pictures import check_report_size
from projects.reports.attachments import PROJECT_FILE_NAME, RESULTS_FILE_NAME, Results
from projects.reports.content import ReportContent, Signer
from projects.reports.layout import report_context
from projects.reports.typesetting import typeset
from projects.signing.fields import Box, with_signature_fields

_POINTS_PER_PIXEL = 0.75
_COVER_END = "signature-approver"


def render_report(
    content: ReportContent, progress: Callable[[int], object] = lambda percent: None
) -> bytes:
    """Unless it is a draft, it has the empty fields that its signers will fill."""
    progress(10)
    for is_crowded in (False, True):
        html = report_html(content, has_crowded_cover=is_crowded)
        progress(35)
        with typeset(html) as document:
            if is_crowded or _COVER_END in document.pages[0].anchors:
                progress(80)
                pdf = _written(document, content)
                break
    check_report_size(len(pdf))
    return pdf


def report_html(content: ReportContent, *, has_crowded_cover: bool = False) -> str:
    """A crowded cover is one that fits its page only in smaller type."""
    with translation.override(content.language):
        context = report_context(content) | {"has_crowded_cover": has_crowded_cover}
        return render_to_string("pdf/report.html", context)


def _written(document: Document, content: ReportContent) -> bytes:
    pdf: bytes = document.write_pdf(
        pdf_variant="pdf/a-3b", attachments=_attachments(content), finisher=_list_files_once
    )
    boxes = {signer: _box(document.pages[0], signer) for signer in content.signers}
    return pdf if content.is_draft else with_signature_fields(pdf, boxes)


def _attachments(content: ReportContent) -> list[Attachment]:
    results = Results(engine=content.engine, sheets=content.sheets).model_dump_json()
    now = datetime.now(UTC)
    with translation.override(content.language):
        # In order of name, as PDF wants them.
        files = [
            (PROJECT_FILE_NAME, write_document(content.document), "Source", _("Project file")),
            (RESULTS_FILE_NAME, results, "Data", _("Results, unrounded")),
        ]
    return [
        Attachment(
            name=name, string=text, relationship=role, description=label, created=now, modified=now
        )
        for name, text, role, label in files
    ]


def _list_files_once(_document: Document, pdf: Any) -> None:
    """WeasyPrint names each attachment twice among the associated files."""
    pdf.catalog["AF"][:] = dict.fromkeys(pdf.catalog["AF"])


def _box(cover: Page, signer: Signer) -> Box:
    """From CSS pixels measured down the page to PDF points measured up it."""
    left, top, right, bottom = cover.anchors[f"signature-{signer}"]
    x1, y1, x2, y2 = (
        round(pixels * _POINTS_PER_PIXEL)
        for pixels in (left, cover.height - bottom, right, cover.height - top)
    )
    return x1, y1, x2, y2
