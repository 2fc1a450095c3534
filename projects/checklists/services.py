"""A list is started, answered by any member, and signed off by the project manager."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import date
from pathlib import PureWindowsPath
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _

from calculations.design.fields import Words
from calculations.project.model import Document
from projects.accounts.models import User
from projects.checklists.models import Answer, Attachment, Checklist, Template
from projects.checklists.standing import (
    ItemStanding,
    Standing,
    changed_evidence,
    standing_of,
    standings_of,
)
from projects.refusals import Refused, Stale, read_words
from projects.team.access import Change, changing, require
from projects.team.models import Action, Project, Role

NOTE = Words(2000, paragraphs=True)
LARGEST_ATTACHMENT = 20 * 2**20
MOST_ATTACHMENTS = 10
_KEEPERS = (Role.MANAGER, Role.ENGINEER)


def startable(project: Project) -> list[Template]:
    started = project.checklists.values("template__code")
    templates = Template.objects.latest_versions().exclude(code__in=started)
    return [each for each in templates if each.content.status == "current"]


def start(user: User, project: Project, code: str) -> Checklist:
    """On the template's latest version, which the list then keeps."""
    with changing(user, project, *_KEEPERS) as change:
        template = Template.objects.latest_versions().filter(code=code).first()
        if template is None or template.content.status != "current":
            raise Refused(_("There is no such check-list in use."), "code")
        if started := project.checklists.filter(template__code=code).first():
            return started
        checklist = project.checklists.create(template=template)
        numbers = range(1, len(template.content.items) + 1)
        Answer.objects.bulk_create(Answer(checklist=checklist, number=n) for n in numbers)
        change.record(Action.LIST_STARTED, str(template))
        return checklist


def discard(user: User, checklist: Checklist, seen: str | None = None) -> None:
    with _editing(user, checklist, Role.MANAGER) as (change, standing):
        if seen is not None and seen != standing.digest:
            raise Stale(_("The list has changed in the meantime: read it again."))
        change.record(Action.LIST_DISCARDED, str(checklist))
        checklist.delete()


def as_it_stands(item: ItemStanding) -> dict[str, Any]:
    answer = item.answer
    return {
        "value": item.value,
        "note": answer.note,
        "assignee": answer.assignee,
        "due": answer.due,
    }


def update_item(
    user: User,
    answer: Answer,
    changes: Mapping[str, Any],
    seen: Mapping[str, Any] | None = None,
) -> None:
    """Sets any of value, note, assignee and due. `seen` has what the user took them to be."""
    with _editing(user, answer.checklist, *Role) as (change, standing):
        item = standing.items[answer.number - 1]
        before = as_it_stands(item)
        after = before | dict(changes)
        after["note"] = read_words(NOTE, after["note"], "note")
        changed = [name for name in before if after[name] != before[name]]
        for name in changed:
            if seen and name in seen and seen[name] != before[name]:
                raise Stale(_("This has changed in the meantime: save again to replace it."), name)
        if {"assignee", "due"} & {*changed}:
            require(user, change.project, Role.MANAGER)
        _check(item, after, changed, change.project)
        for name in changed:
            setattr(item.answer, name, after[name])
        if "value" in changed:
            item.answer.basis, item.answer.answered_by = item.basis, user
        if changed:
            item.answer.save()
            was, now = ({name: _told(each[name]) for name in changed} for each in (before, after))
            change.record(Action.LIST_ITEM, str(answer), was, now)


def assign_open_items(
    user: User, checklist: Checklist, assignee: User | None, due: date | None
) -> None:
    """What is not given stays as each item has it."""
    given = {name: value for name, value in (("assignee", assignee), ("due", due)) if value}
    with _editing(user, checklist, Role.MANAGER) as (_change, standing):
        if not given:
            raise Refused(_("Choose a member, a due date or both."))
        for item in standing.open_items:
            update_item(user, item.answer, given)


def attach(user: User, answer: Answer, name: str, content: bytes) -> Attachment:
    with _editing(user, answer.checklist, *Role) as (change, _standing):
        if not content:
            raise Refused(_("The file is empty."), "file")
        if len(content) > LARGEST_ATTACHMENT:
            reason = _("The file is larger than %(size)s MB.") % {"size": LARGEST_ATTACHMENT >> 20}
            raise Refused(reason, "file")
        if Attachment.objects.filter(answer=answer).count() >= MOST_ATTACHMENTS:
            reason = _("An item takes at most %(count)s files.") % {"count": MOST_ATTACHMENTS}
            raise Refused(reason, "file")
        # An invisible mark that turns the writing round can make "fdp.exe" read as a PDF.
        name = "".join(filter(str.isprintable, name))
        name = read_words(Words(), PureWindowsPath(name).name[-120:], "file") or "file"
        change.record(Action.LIST_ITEM, str(answer), {"file": None}, {"file": name})
        return Attachment.objects.create(answer=answer, name=name, content=content)


def detach(user: User, attachment: Attachment) -> None:
    answer = attachment.answer
    with _editing(user, answer.checklist, *Role) as (change, _standing):
        change.record(Action.LIST_ITEM, str(answer), {"file": attachment.name}, {"file": None})
        attachment.delete()


def sign_off(user: User, checklist: Checklist, seen: str | None = None) -> None:
    """`seen` is the digest of the standing that the project manager read."""
    with _editing(user, checklist, Role.MANAGER) as (change, standing):
        if standing.open_items:
            numbers = ", ".join(str(item.answer.number) for item in standing.open_items)
            raise Refused(_("These items are still open: %(numbers)s.") % {"numbers": numbers})
        if seen is not None and seen != standing.digest:
            raise Stale(_("The list has changed in the meantime: read it again before signing."))
        _set(checklist, signed_by=user, signed_at=timezone.now(), signed_digest=standing.digest)
        change.record(Action.LIST_SIGNED, str(checklist))


def reopen(user: User, checklist: Checklist) -> None:
    with changing(user, checklist.project, Role.MANAGER) as change:
        if Checklist.objects.filter(pk=checklist.pk).exclude(signed_digest="").exists():
            _set(checklist, signed_by=None, signed_at=None, signed_digest="")
            change.record(Action.LIST_REOPENED, str(checklist))


def set_annexed(user: User, checklist: Checklist, is_annexed: bool) -> None:
    with changing(user, checklist.project, *_KEEPERS) as change:
        if Checklist.objects.filter(pk=checklist.pk, is_annexed=not is_annexed).exists():
            _set(checklist, is_annexed=is_annexed)
            action = Action.LIST_ANNEXED if is_annexed else Action.LIST_DETACHED
            change.record(action, str(checklist))


def obstacle_to_approval(project: Project, frozen: Document) -> str | None:
    """`frozen` is the project file of the revision: the lists must have been signed for it."""
    if not project.needs_checklists:
        return None
    standings = standings_of(project)
    if not standings:
        return _("This project needs its check-lists before approval, and none is started.")
    if unsigned := [str(each.checklist) for each in standings if each.state != "signed"]:
        reason = _("These check-lists must be signed off before approval: %(codes)s.")
        return reason % {"codes": ", ".join(unsigned)}
    if changed := changed_evidence(project, standings, frozen):
        reason = _(
            "The check-lists are signed off for other data than this revision’s: %(names)s. "
            "Issue a new revision, or undo the edits."
        )
        return reason % {"names": "; ".join(changed)}
    return None


def _check(item: ItemStanding, after: dict[str, Any], changed: list[str], project: Project) -> None:
    if after["value"] not in ("", *Answer.Value.values):
        raise Refused(_("Answer yes, no or not applicable."), "value")
    if after["value"] == Answer.Value.YES and item.is_contested:
        raise Refused(_("It cannot be “yes” while its calculation fails or is stale."), "value")
    sets_aside_evidence = after["value"] == Answer.Value.NOT_APPLICABLE and item.proofs
    if (after["value"] == Answer.Value.NO or sets_aside_evidence) and not after["note"]:
        raise Refused(_("Say why, in the note."), "note")
    assignee = after["assignee"] if "assignee" in changed else None
    if assignee and not project.memberships.filter(user=assignee).exists():
        raise Refused(_("Assign it to a member of the project."), "assignee")


def _told(value: str | User | date | None) -> str | None:
    return f"{value:%d/%m/%Y}" if isinstance(value, date) else str(value) if value else None


def _set(checklist: Checklist, **fields: Any) -> None:
    Checklist.objects.filter(pk=checklist.pk).update(**fields)


@contextmanager
def _editing(user: User, checklist: Checklist, *roles: Role) -> Iterator[tuple[Change, Standing]]:
    with changing(user, checklist.project, *roles) as change:
        standing = standing_of(checklist)
        if standing is None:
            raise Refused(_("Someone has just deleted this."))
        if standing.state == "signed":
            raise Refused(_("The list is signed off: a project manager must reopen it first."))
        yield change, standing
