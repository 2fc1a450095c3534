from datetime import timedelta

from django.utils import timezone
from django.utils.translation import gettext as _

from calculations.project.file import load
from projects.accounts.models import User
from projects.checklists.printing import annexed_lists
from projects.design.document import document_of
from projects.refusals import Refused
from projects.reports.content import Issue, ReportContent, Signer
from projects.reports.models import Printout, WordCopy
from projects.runs.engine import engine_version
from projects.runs.jobs import send
from projects.runs.models import Run
from projects.runs.services import current_run, with_runs
from projects.team.access import changing
from projects.team.models import Project, Role

_PREVIEW_LIFETIME = timedelta(days=1)


def request_preview(user: User, project: Project) -> Printout:
    with changing(user, project, Role.ENGINEER) as change:
        expired = timezone.now() - _PREVIEW_LIFETIME
        project.printouts.filter(revision=None, created_at__lt=expired).delete()
        return order_printout(project, draft_content(change.project, user))


def draft_content(project: Project, author: User, description: str = "") -> ReportContent:
    """The project with its stored results. Read under the lock, the two belong together."""
    document = document_of(project)
    loaded = load(document)
    if not loaded.calculations:
        raise Refused(_("The report needs at least one calculation."))
    calculations = {each.code: each for each in with_runs(project)}
    sheets = []
    for printed in loaded.printed_calculations:
        run = current_run(calculations[printed.id])
        if run.sheet is None:
            reason = _("“%(name)s” has an error: mend it, or leave it out of the report.")
            raise Refused(reason % {"name": printed.name})
        sheets.append(run.sheet)
    earlier = [revision.issue for revision in project.revisions.issued()]
    this = Issue(
        number=len(earlier), date=timezone.localdate(), description=description, author=str(author)
    )
    verifiers: list[Signer] = ["verifier"] if project.needs_verification else []
    return ReportContent(
        document=document,
        sheets=sheets,
        language=loaded.report.language,
        issues=[*earlier, this],
        is_draft=True,
        engine=engine_version(),
        signers=["author", *verifiers, "approver"],
        checklists=annexed_lists(project, loaded.report.language),
        left_out_failing=_failing(project, besides=[sheet.calculation for sheet in sheets]),
    )


def _failing(project: Project, besides: list[str]) -> list[str]:
    others = project.calculations.exclude(code__in=besides)
    failing = others.exclude(run__state=Run.State.DONE, run__failed_checks=0)
    return [each.data["name"] for each in failing]


def order_printout(project: Project, content: ReportContent) -> Printout:
    printout = project.printouts.create(content_data=content.model_dump(mode="json"))
    send(printout)
    return printout


def request_word_copy(user: User, printout: Printout) -> WordCopy:
    """One copy serves every member. One that could not be made is tried again."""
    with changing(user, printout.project, *Role, even_if_archived=True):
        WordCopy.objects.filter(printout=printout, state__in=WordCopy.ENDED_BADLY).delete()
        copy, is_new = WordCopy.objects.defer("docx").get_or_create(printout=printout)
        if is_new:
            send(copy)
        return copy
