from datetime import date
from typing import Annotated, Any, Literal, Self

from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _
from pydantic import Field

from calculations.design.fields import Inputs
from projects.accounts.models import User
from projects.api.errors import invalid
from projects.api.operations import PROJECT, Routes
from projects.api.shapes import AnyFile, Day, Person, Shape, Tagged, Text, Upload, one_of
from projects.checklists import models, services
from projects.checklists.standing import ItemStanding, Standing, standing_of
from projects.checklists.views import lists
from projects.design.services import expect
from projects.language import current_language
from projects.requests import Request
from projects.storage import digest
from projects.team.models import Project

routes = Routes("Check-lists", PROJECT + "checklists/<int:checklist_id>/items/<int:item>/")
Value = Annotated[str, one_of(["", *models.Answer.Value.values]), Field(description="Blank: open.")]


class Proof(Shape):
    calculation: str
    state: Literal["passed", "partial", "failed", "stale", "error"]
    checks: int
    failed: int


class ItemAttachment(Shape):
    id: int
    name: str


class Item(Shape):
    number: int
    text: str
    clause: str
    value: Value
    answered_by: Person | None = Field(description="Null if it is open, or settled by `proofs`.")
    proofs: list[Proof]
    note: str
    assignee: Person | None
    due: date | None
    is_overdue: bool
    attachments: list[ItemAttachment]

    @classmethod
    def of(cls, source: Any, /, **given: Any) -> Self:
        """Of an `ItemStanding`."""
        return super().of(
            source.answer,
            text=source.item.text_in(current_language().code),
            clause=source.item.clause,
            value=source.value,
            answered_by=source.answer.answered_by if source.is_by_hand else None,
            proofs=[Proof.of(each, calculation=each.calculation.code) for each in source.proofs],
            is_overdue=source.is_overdue,
            attachments=list(source.answer.attachments.all()),
        )


class ItemChanges(Inputs):
    """What is left out stays as it is. Only a project manager sets `assignee` and `due`."""

    value: Value = ""
    note: Annotated[str, Text(services.NOTE)] = ""
    assignee: Annotated[str | None, Text(), Field(description="A member's username.")] = None
    due: Annotated[date | None, Day()] = None


def standing_in(project: Project, checklist_id: int) -> Standing:
    standing = standing_of(get_object_or_404(project.checklists, pk=checklist_id))
    if standing is None:
        raise Http404
    return standing


@routes.get("")
def get_item(project: Project, checklist_id: int, item: int) -> Tagged[Item]:
    """Read an item."""
    found = _found(project, checklist_id, item)
    return Tagged(Item.of(found), digest(_as_texts(services.as_it_stands(found))))


@routes.patch("")
def change_item(
    request: Request,
    project: Project,
    checklist_id: int,
    item: int,
    body: ItemChanges,
    seen: str | None,
) -> Tagged[Item]:
    """Answer an item, add a note, or assign it."""
    found, changes = _found(project, checklist_id, item), body.model_dump(exclude_unset=True)
    if body.assignee is not None:
        changes["assignee"] = User.objects.filter(username=body.assignee).first()
        if changes["assignee"] is None:
            raise invalid(_("Assign it to a member of the project."), "assignee")
    before = services.as_it_stands(found)
    expect(_as_texts(before), seen, _as_texts(before | changes))
    # The service looks again, under the lock, that it still stands so.
    services.update_item(request.user, found.answer, changes, before if seen else None)
    return get_item(project, checklist_id, item)


@routes.post("attachments/")
def add_attachment(
    request: Request, project: Project, checklist_id: int, item: int, body: Upload
) -> ItemAttachment:
    """Attach a file to an item."""
    answer = _found(project, checklist_id, item).answer
    content = body.read(services.LARGEST_ATTACHMENT + 1)
    return ItemAttachment.of(services.attach(request.user, answer, body.name or "", content))


@routes.get("attachments/<int:attachment_id>/")
def download_attachment(
    request: Request, project: Project, checklist_id: int, item: int, attachment_id: int
) -> AnyFile:
    """Download an attachment."""
    attachment = _attachment(project, checklist_id, item, attachment_id)
    return lists.attachment(request, project.pk, pk=attachment.pk)


@routes.delete("attachments/<int:attachment_id>/")
def delete_attachment(
    request: Request, project: Project, checklist_id: int, item: int, attachment_id: int
) -> None:
    """Delete an attachment."""
    services.detach(request.user, _attachment(project, checklist_id, item, attachment_id))


def _found(project: Project, checklist_id: int, number: int) -> ItemStanding:
    items = standing_in(project, checklist_id).items
    if not 1 <= number <= len(items):
        raise Http404
    return items[number - 1]


def _attachment(project: Project, checklist_id: int, number: int, pk: int) -> models.Attachment:
    answer = _found(project, checklist_id, number).answer
    return get_object_or_404(models.Attachment.objects.defer("content"), answer=answer, pk=pk)


def _as_texts(fields: dict[str, Any]) -> dict[str, str]:
    return {name: str(getattr(value, "pk", value)) for name, value in fields.items()}
