"""The life of a revision: prepared, submitted, verified where asked, then approved or turned back.

The worker prints a revision before anyone signs, so each signer signs the very file that they could
read, and no password ever goes into the queue.
"""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager

from django.utils import timezone
from django.utils.translation import gettext as _

from calculations.design.fields import Words
from projects.accounts.models import User
from projects.checklists.printing import annexed_lists
from projects.checklists.services import obstacle_to_approval
from projects.design.document import document_of
from projects.language import say
from projects.refusals import Refused, Stale, read_words
from projects.reports.content import ReportContent, Signer
from projects.reports.services import draft_content, order_printout
from projects.reports.shortfalls import Shortfall, shortfalls
from projects.review.models import Revision
from projects.review.notices import announce
from projects.runs.engine import engine_version
from projects.signing.certificates import Credential, credential_of
from projects.team.access import Change, changing, require
from projects.team.models import Action, Project, Role

State = Revision.State
DESCRIPTION = Words(80, required=True)
EXPLANATION = Words(5000, paragraphs=True)


def prepare(
    user: User, project: Project, description: str, justifications: Mapping[str, str] | None = None
) -> Revision:
    """Freezes the project as the next revision, in place of any that nobody has signed."""
    with changing(user, project, Role.ENGINEER) as change:
        description = read_words(DESCRIPTION, description, "description")
        if project.revisions.in_review().exists():
            raise Refused(_("A revision is in review: wait for the outcome, or withdraw it."))
        content = draft_content(change.project, user, description)
        final = {"is_draft": False, "justifications": _justified(content, justifications or {})}
        project.revisions.filter(state=State.UNSIGNED).delete()
        revision = project.revisions.create(
            number=project.revisions.count(),
            description=description,
            author=user,
            needs_verification=change.project.needs_verification,
            printout=order_printout(project, content.model_copy(update=final)),
        )
        change.record(Action.PREPARED, str(revision))
        return revision


def to_justify(user: User, project: Project) -> list[Shortfall]:
    """What fails now, each with what was said of it in the latest revision."""
    latest = project.revisions.last()
    earlier = latest.printout.content_data["justifications"] if latest else {}
    return shortfalls(draft_content(project, user).sheets, earlier)


def is_outdated(revision: Revision, project: Project) -> bool:
    """The audit is left out: it is no part of the report."""
    frozen = revision.printout.content_data["document"]
    return any(frozen.get(k) != part for k, part in document_of(project).items() if k != "audit")


def must_be_prepared_again(revision: Revision, project: Project) -> bool:
    content = revision.printout.content
    return (
        is_outdated(revision, project)
        or revision.needs_verification != project.needs_verification
        or content.engine != engine_version()
        or content.checklists != annexed_lists(project, content.language)
    )


def obstacle_to(revision: Revision, project: Project) -> str | None:
    return obstacle_to_approval(project, revision.printout.content_data["document"])


def expect_printout(revision: Revision, seen: int) -> None:
    """An unsigned revision can be replaced under its number: `seen` is the one that was read."""
    if seen != revision.printout_id:
        raise Stale(_("This revision was prepared again in the meantime: read it before signing."))


def submit(user: User, revision: Revision, password: str) -> None:
    require(user, revision.project, Role.ENGINEER)
    if user != revision.author:
        raise Refused(_("Only the person who prepared a revision can sign it as its author."))
    credential = credential_of(user, password)
    with _moving(user, revision, Role.ENGINEER, [State.UNSIGNED], State.SUBMITTED) as change:
        if must_be_prepared_again(revision, change.project):
            raise Refused(_("The project has changed since this PDF was made: prepare it again."))
        _sign(revision, "author", credential)


def verify(user: User, revision: Revision, password: str) -> None:
    _require_another_reviewer(user, revision)
    credential = credential_of(user, password)
    with _moving(user, revision, Role.REVIEWER, [State.SUBMITTED], State.VERIFIED):
        if not revision.needs_verification:
            raise Refused(_("This revision has no verification step."))
        _sign(revision, "verifier", credential)
        revision.verified_by = user


def approve(user: User, revision: Revision, password: str, accepted: Collection[str] = ()) -> None:
    """`accepted` holds the key of every shortfall whose justification the approver accepts."""
    _require_another_reviewer(user, revision)
    credential = credential_of(user, password)
    with _moving(user, revision, Role.REVIEWER, Revision.IN_REVIEW, State.APPROVED) as change:
        if revision.next_signer != "approver":
            raise Refused(_("This revision must be verified before it is approved."))
        if user == revision.verified_by:
            raise Refused(_("You verified this revision: another reviewer must approve it."))
        if obstacle := obstacle_to(revision, change.project):
            raise Refused(obstacle)
        _accept(change, revision.printout.content, accepted)
        _sign(revision, "approver", credential)
        change.project.revisions.filter(state=State.APPROVED).update(state=State.SUPERSEDED)


def send_back(user: User, revision: Revision, reason: str) -> None:
    _require_another_reviewer(user, revision)
    if not (reason := read_words(EXPLANATION, reason, "reason")):
        raise Refused(_("Say why the report is returned."), "reason")
    with _moving(user, revision, Role.REVIEWER, Revision.IN_REVIEW, State.RETURNED):
        revision.return_reason = reason


def withdraw(user: User, revision: Revision) -> None:
    with _moving(user, revision, Role.ENGINEER, Revision.IN_REVIEW, State.WITHDRAWN):
        pass


def _justified(content: ReportContent, given: Mapping[str, str]) -> dict[str, str]:
    texts = {}
    for each in shortfalls(content.sheets, given):
        texts[each.key] = read_words(EXPLANATION, each.justification, each.key)
        if not texts[each.key]:
            reason = _("“%(check)s” fails in “%(name)s”: mend it, or justify it.")
            raise Refused(reason % {"check": say(each.title), "name": each.sheet.name}, each.key)
    return texts


def _accept(change: Change, content: ReportContent, accepted: Collection[str]) -> None:
    for each in shortfalls(content.sheets, content.justifications):
        subject = f"{each.sheet.name}: {say(each.title)}"
        if each.key not in accepted:
            reason = _("Accept the justification of “%(check)s”, or return the report.")
            raise Refused(reason % {"check": subject}, "accepted")
        change.record(Action.ACCEPTED, subject, after=each.justification)


def _require_another_reviewer(user: User, revision: Revision) -> None:
    require(user, revision.project, Role.REVIEWER)
    if user == revision.author:
        raise Refused(_("Nobody reviews their own report: another reviewer must do it."))


@contextmanager
def _moving(
    user: User, revision: Revision, role: Role, starts: Collection[str], end: Revision.State
) -> Iterator[Change]:
    """Of two people who act at once, the second finds that the revision has moved on."""
    with changing(user, revision.project, role) as change:
        if not Revision.objects.filter(pk=revision.pk, state__in=starts).exists():
            raise Refused(_("Someone has acted on this revision in the meantime."))
        revision.refresh_from_db()
        yield change
        revision.state = end
        if not revision.is_in_review:
            revision.closed_by, revision.closed_at = user, timezone.now()
        revision.save()
        change.record(Action(end), str(revision), after=revision.return_reason or None)
        announce(revision, user)


def _sign(revision: Revision, signer: Signer, credential: Credential) -> None:
    from projects.signing.pades import sign_pdf  # pyHanko and WeasyPrint are slow to import

    pdf = revision.pdf
    if pdf is None:
        raise Refused(_("The PDF is not ready yet."))
    signed = sign_pdf(pdf, signer, credential, revision.printout.content_data["language"])
    revision.signatures.create(signer=signer, certificate=credential.certificate, pdf=signed)
