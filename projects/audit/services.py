"""Changes to the audit. None of them touches the design, so none queues a run."""

from django.utils import timezone
from django.utils.translation import gettext as _

from calculations.audit.comparison import audited_calculations, compare
from calculations.audit.findings import Comparison
from calculations.design.validation import validate
from calculations.project import model as file_model
from calculations.project.declared import DeclaredValue
from calculations.project.file import load
from calculations.project.model import Document
from calculations.sheet.records import Sheet
from projects.accounts.models import User
from projects.audit.content import AuditContent
from projects.audit.models import AuditReport
from projects.design.document import document_of
from projects.design.models import Calculation
from projects.design.services import as_it_stands, expect
from projects.language import say
from projects.refusals import Refused
from projects.runs.engine import engine_version
from projects.runs.jobs import send
from projects.runs.services import current_run, with_runs
from projects.team.access import Change, changing
from projects.team.models import Action, Project, Role

AUDITORS = (Role.ENGINEER, Role.REVIEWER)


def terms_of(project: Project) -> Document:
    return {name: value for name, value in project.audit.items() if name != "declared"}


def declared_for(project: Project, code: str) -> list[Document]:
    return [each for each in _declared(project) if each["calculation"].strip() == code]


def comparison_of(project: Project, loaded: file_model.Project) -> Comparison:
    """With the results on show, which may be stale."""
    audited = with_runs(project).filter(code__in={v.calculation for v in loaded.audit.declared})
    # A stale sheet still bears the code that its calculation had.
    sheets = [
        sheet.model_copy(update={"calculation": each.code})
        for each in audited
        if (sheet := each.shown_sheet)
    ]
    return compare(loaded, sheets)


def save_terms(user: User, project: Project, terms: Document, seen: str | None = None) -> None:
    """Saves the audited document's title and the tolerances."""
    with changing(user, project, *AUDITORS) as change:
        before = terms_of(change.project)
        expect(before, seen, terms)
        if terms != before:
            _store(change.project, terms, _declared(change.project))
            change.record(Action.AUDIT, before=before, after=terms)


def declare(
    user: User, calculation: Calculation, values: list[Document], seen: str | None = None
) -> None:
    """Replaces the values declared for one calculation."""
    with changing(user, calculation.project, *AUDITORS) as change:
        current = as_it_stands(change.project, calculation)
        values = [each | {"calculation": current.code} for each in values]
        expect(declared_for(change.project, current.code), seen, values)
        _replace(change, current.code, values)


def discard(user: User, project: Project, code: str) -> None:
    """Removes the values of a calculation that no longer exists."""
    with changing(user, project, *AUDITORS) as change:
        if change.project.calculations.filter(code=code).exists():
            raise Refused(_("The calculation “%(code)s” exists again.") % {"code": code})
        _replace(change, code, [])


def issue_report(user: User, project: Project) -> AuditReport:
    """Freezes the audit with the stored results, and queues the PDF."""
    with changing(user, project, *AUDITORS) as change:
        document = document_of(change.project)
        loaded = load(document)
        if not loaded.audit.declared:
            raise Refused(_("There is no declared value to report on."))
        calculations = {each.code: each for each in with_runs(change.project)}
        sheets = []
        for audited in audited_calculations(loaded):
            run, names = current_run(calculations[audited.id]), {"name": audited.name}
            if run.sheet is None:
                raise Refused(_("“%(name)s” has an error: its values cannot be compared.") % names)
            sheets.append(run.sheet)
        content = AuditContent(
            document=document,
            sheets=sheets,
            language=loaded.report.language,
            date=timezone.localdate(),
            auditor=str(user),
            engine=engine_version(),
        )
        report = change.project.audit_reports.create(
            auditor=user,
            discrepancies=len(compare(loaded, sheets).discrepancies),
            content_data=content.model_dump(mode="json"),
        )
        change.record(Action.AUDIT_REPORT)
        send(report)
        return report


def _declared(project: Project) -> list[Document]:
    declared: list[Document] = project.audit.get("declared", [])
    return declared


def _replace(change: Change, code: str, values: list[Document]) -> None:
    """The history keeps only the values that differ."""
    project, before = change.project, declared_for(change.project, code)
    gone, new = [v for v in before if v not in values], [v for v in values if v not in before]
    if gone or new or len(before) != len(values):
        others = [each for each in _declared(project) if each not in before]
        _store(project, terms_of(project), others + values)
        part = with_runs(project).filter(code=code).first()
        sheet = part.shown_sheet if part else None
        was, now = ("\n".join(_in_words(value, sheet) for value in each) for each in (gone, new))
        change.record(Action.DECLARED, str(part or code), was or None, now or None)


def _in_words(data: Document, sheet: Sheet | None) -> str:
    value = validate(DeclaredValue, data)
    results = sheet.results if sheet else []
    same = (r for r in results if r.name == value.result and value.scenario in (r.scenario, None))
    label = next((say(result.label) for result in same), value.result)
    details = "; ".join(filter(None, [value.scenario, value.place, value.note]))
    return f"{label}: {say(value.amount)}" + (details and f" ({details})")


def _store(project: Project, terms: Document, declared: list[Document]) -> None:
    project.audit = terms | ({"declared": declared} if declared else {})
    load(document_of(project))
    project.save(update_fields=["audit"])
