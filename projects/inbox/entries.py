from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime

from django.db.models import Exists, OuterRef, Q
from django.utils import timezone
from django.utils.translation import gettext as _

from projects.accounts.models import User
from projects.checklists.models import Checklist
from projects.checklists.standing import Standing, prefetch_standings, prefetched_standings
from projects.language import current_language
from projects.review.models import Comment, Revision
from projects.team.models import Membership, Project, ProjectQuerySet, Role


@dataclass(frozen=True)
class Entry:
    task: str
    project: Project
    subject: str
    url: str
    detail: str
    day: date | None
    is_late: bool = False


def count_for(user: User) -> int:
    """For the top bar of every page, so it leaves out the lists, which cost more to read."""
    sources = (_to_review, _to_issue, _to_answer)
    return sum(1 for source in sources for _entry in source(user, archived=False))


def entries_for(user: User, *, archived: bool = False) -> list[Entry]:
    """What is late comes first, then what has waited longest."""
    sources = (_to_review, _to_issue, _to_answer, _on_lists)
    found = [entry for source in sources for entry in source(user, archived)]
    return sorted(found, key=lambda entry: (not entry.is_late, entry.day or date.max))


def joined_by(user: User, archived: bool) -> ProjectQuerySet:
    return Project.objects.archived(archived).filter(pk__in=user.memberships.values("project"))


def _to_review(user: User, archived: bool) -> Iterator[Entry]:
    awaiting = Revision.objects.awaiting(user, archived=archived)
    for each in awaiting.select_related("project", "author"):
        task = _("To verify") if each.next_signer == "verifier" else _("To approve")
        yield _about(each, task, f"{each.author}: {each.description}", each.created_at)


def _to_issue(user: User, archived: bool) -> Iterator[Entry]:
    later = Revision.objects.filter(project=OuterRef("project"), number__gt=OuterRef("number"))
    author_in_post = Membership.objects.filter(
        project=OuterRef("project"),
        user=OuterRef("author"),
        user__is_active=True,
        role=Role.ENGINEER,
    )
    own = Revision.objects.filter(
        ~Exists(later),
        Q(author=user) | (Q(state=Revision.State.RETURNED) & ~Exists(author_in_post)),
        project__in=user.memberships.filter(role=Role.ENGINEER).values("project"),
        project__archived_at__isnull=not archived,
        state__in=(Revision.State.UNSIGNED, Revision.State.RETURNED),
    )
    for each in own.select_related("project", "closed_by"):
        if each.closed_at:
            detail = f"{each.closed_by}: {each.return_reason}"
            yield _about(each, _("Returned to you"), detail, each.closed_at)
        else:
            yield _about(each, _("To be signed"), each.description, each.created_at)


def _to_answer(user: User, archived: bool) -> Iterator[Entry]:
    """Open comments of theirs or on their report, where someone else spoke last."""
    threads = Comment.objects.open().filter(
        Q(author=user) | Q(revision__author=user),
        revision__project__in=joined_by(user, archived),
    )
    for thread in threads.threads().select_related("revision__project"):
        last = [thread, *thread.answers.all()][-1]
        if last.author != user:
            task = _("Comment answered") if thread.author == user else _("Comment to answer")
            detail = f"{last.author}: {last.text}"
            yield _about(thread.revision, task, detail, last.written_at, f"#comment-{thread.pk}")


def _on_lists(user: User, archived: bool) -> Iterator[Entry]:
    """Open items that are assigned to them, and complete lists that they can sign off."""
    managed = set(user.memberships.filter(role=Role.MANAGER).values_list("project", flat=True))
    lists = Checklist.objects.filter(Q(answers__assignee=user) | Q(project__in=managed))
    projects = list(joined_by(user, archived).filter(pk__in=lists.values("project")))
    prefetch_standings(projects)
    for project in projects:
        for standing in prefetched_standings(project):
            yield from _on_list(standing, user, is_manager=project.pk in managed)


def _on_list(standing: Standing, user: User, *, is_manager: bool) -> Iterator[Entry]:
    checklist = standing.checklist
    project, url = checklist.project, checklist.get_absolute_url()
    if is_manager and standing.state != "signed" and not standing.open_items:
        title, since = checklist.template.title, timezone.localdate(project.changed_at)
        yield Entry(_("To sign off"), project, str(checklist), url, title, since)
    for each in standing.open_items:
        if (answer := each.answer).assignee == user:
            task = _("Overdue item") if each.is_overdue else _("Item to answer")
            text, place = each.item.text_in(current_language().code), f"{url}#item-{answer.number}"
            yield Entry(task, project, str(answer), place, text, answer.due, each.is_overdue)


def _about(revision: Revision, task: str, detail: str, since: datetime, anchor: str = "") -> Entry:
    url = revision.get_absolute_url() + anchor
    return Entry(task, revision.project, str(revision), url, detail, timezone.localdate(since))
