from typing import Annotated

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _
from pydantic import Field

from calculations.audit.findings import Verdict
from calculations.design.fields import Inputs
from calculations.design.tidying import tidied
from calculations.design.validation import validate
from calculations.project.declared import AuditTerms, DeclaredValue
from calculations.project.file import load
from calculations.project.model import Document
from calculations.render.audit import audit_data
from projects.api.errors import body_at, invalid
from projects.api.jobs import Job
from projects.api.operations import PROJECT, Routes
from projects.api.paging import Page, Paging
from projects.api.shapes import Pdf, Person, Shape, Tagged, Written
from projects.audit import models, services, views
from projects.design.document import document_of
from projects.language import current_language
from projects.requests import Request
from projects.runs.services import current_run, with_runs
from projects.storage import digest
from projects.team.models import Project

routes = Routes("Audit", PROJECT + "audit/")
Terms = Annotated[Document, Written(AuditTerms)]


class DeclaredValues(Inputs):
    declared: list[DeclaredValue]


Declared = Annotated[Document, Written(DeclaredValues)]


class _Declaration(Shape):
    calculation: str
    result: str
    scenario: str | None
    printed: str
    unit: str
    place: str
    note: str


class Finding(_Declaration):
    """Its numbers are in SI, unrounded."""

    label: str
    verdict: Verdict
    declared: float
    computed: float
    difference: float
    relative_difference: float | None
    allowed: float
    hint: str | None


class Uncompared(_Declaration):
    reason: str


class Comparison(Shape):
    clean: bool = Field(description="Every value was compared, and none is a discrepancy.")
    discrepancies: list[Finding]
    not_compared: list[Uncompared]
    concordant: list[Finding]


class AuditReport(Job):
    auditor: Person
    discrepancies: int


@routes.get("")
def get_audit(project: Project) -> Comparison:
    """Compare the declared values with the results, as `hydroweb audit --json` does."""
    loaded = load(document_of(project))
    audited = {each.calculation for each in loaded.audit.declared}
    for calculation in with_runs(project).filter(code__in=audited):
        current_run(calculation)
    comparison = services.comparison_of(project, loaded)
    return Comparison.model_validate(audit_data(loaded.audit, comparison, current_language()))


@routes.get("terms/")
def get_audit_terms(project: Project) -> Tagged[Terms]:
    """Read which document is audited, and the tolerances."""
    terms = services.terms_of(project)
    return Tagged(terms, digest(terms))


@routes.put("terms/")
def replace_audit_terms(
    request: Request, project: Project, body: Terms, seen: str | None
) -> Tagged[Terms]:
    """Set which document is audited, and the tolerances."""
    validate(AuditTerms, body)
    terms = tidied(AuditTerms, body)
    services.save_terms(request.user, project, terms, seen)
    return Tagged(terms, digest(terms))


@routes.get("declared/<code:code>/")
def get_declared(project: Project, code: str) -> Tagged[Declared]:
    """Read the values that the document declares for one calculation."""
    if not (values := services.declared_for(project, code)):
        get_object_or_404(project.calculations, code=code)
    return Tagged({"declared": values}, digest(values))


@routes.put("declared/<code:code>/")
def replace_declared(
    request: Request, project: Project, code: str, body: Declared, seen: str | None
) -> Tagged[Declared]:
    """Replace the values that the document declares for one calculation."""
    calculation = get_object_or_404(project.calculations, code=code)
    for index, value in enumerate(validate(DeclaredValues, body).declared):
        if value.calculation != code:
            raise invalid(
                _("It must be the code in the address."), "declared", index, "calculation"
            )
    with body_at(("audit",), project):
        services.declare(request.user, calculation, tidied(DeclaredValues, body)["declared"], seen)
    project.refresh_from_db()
    return get_declared(project, code)


@routes.post("declared/<code:code>/discard/", 204)
def discard_declared(request: Request, project: Project, code: str) -> None:
    """Remove the declared values of a calculation that no longer exists."""
    services.discard(request.user, project, code)


@routes.get("reports/")
def list_audit_reports(request: Request, project: Project, query: Paging) -> Page[AuditReport]:
    """List the audit reports, the latest first."""
    return query.of(request, _reports(project), AuditReport.of)


@routes.post("reports/", 202)
def issue_audit_report(request: Request, project: Project) -> AuditReport:
    """Freeze the audit, and have its report printed."""
    return AuditReport.of(services.issue_report(request.user, project))


@routes.get("reports/<int:report_id>/")
def get_audit_report(project: Project, report_id: int) -> AuditReport:
    """Read how far an audit report is."""
    return AuditReport.of(get_object_or_404(_reports(project), pk=report_id))


@routes.get("reports/<int:report_id>/pdf/")
def download_audit_report(request: Request, project_id: int, report_id: int) -> Pdf:
    """Download an audit report, once it is done."""
    return views.report_pdf(request, project_id, pk=report_id)


def _reports(project: Project) -> QuerySet[models.AuditReport]:
    return project.audit_reports.select_related("auditor").defer("content_data", "pdf")
