from datetime import datetime
from typing import Annotated, Any, Literal, Self

from django.shortcuts import get_object_or_404
from pydantic import Field

from calculations.design.fields import Inputs
from projects.api.jobs import Job
from projects.api.operations import PROJECT, Routes
from projects.api.paging import Page, Paging
from projects.api.resources.checklist_items import Item, standing_in
from projects.api.shapes import Pdf, Person, Shape, Tagged, Text
from projects.checklists import models, printing, services
from projects.checklists.standing import fits, standings_of
from projects.checklists.views import lists
from projects.language import current_language
from projects.requests import Request
from projects.runs.services import with_runs
from projects.team.models import Project

routes = Routes("Check-lists", PROJECT)
_LIST = "checklists/<int:checklist_id>/"


class Offer(Shape):
    code: str
    title: str
    fits: bool = Field(description="The project has the works that it is meant for.")


class NewChecklist(Inputs):
    code: Annotated[str, Text(), Field(examples=["MD LG007A"])]


class ChecklistSummary(Shape):
    id: int
    code: str
    version: int
    title: str
    state: Literal["open", "complete", "signed", "lapsed"]
    item_count: int
    answered_count: int
    overdue_count: int
    is_annexed: bool
    signed_by: Person | None
    signed_at: datetime | None

    @classmethod
    def of(cls, source: Any, /, **given: Any) -> Self:
        """Of a `Standing`."""
        template = source.checklist.template
        given |= {name: getattr(template, name) for name in ("code", "version", "title")}
        given |= {"item_count": len(source.items), "overdue_count": len(source.overdue_items)}
        given |= {"state": source.state, "answered_count": source.answered_count}
        return super().of(source.checklist, **given)


class Checklist(ChecklistSummary):
    items: list[Item]


@routes.get("checklist-offers/")
def list_checklist_offers(request: Request, project: Project, query: Paging) -> Page[Offer]:
    """List the check-lists that can be started."""
    calculations, templates = list(with_runs(project)), services.startable(project)
    return query.of(request, templates, lambda each: Offer.of(each, fits=fits(each, calculations)))


@routes.get("checklists/")
def list_checklists(request: Request, project: Project, query: Paging) -> Page[ChecklistSummary]:
    """List the check-lists that are started."""
    return query.of(request, standings_of(project), ChecklistSummary.of)


@routes.post("checklists/")
def start_checklist(request: Request, project: Project, body: NewChecklist) -> Tagged[Checklist]:
    """Start a check-list. One that is already started is given back as it is."""
    return get_checklist(project, services.start(request.user, project, body.code).pk)


@routes.get(_LIST)
def get_checklist(project: Project, checklist_id: int) -> Tagged[Checklist]:
    """Read a check-list, with its items.

    Its ETag covers what a sign-off does: the answers, their evidence, notes and attachments.
    """
    standing = standing_in(project, checklist_id)
    return Tagged(Checklist.of(standing, items=list(map(Item.of, standing.items))), standing.digest)


@routes.delete(_LIST)
def discard_checklist(
    request: Request, project: Project, checklist_id: int, seen: str | None
) -> None:
    """Discard a check-list, with its answers and attachments."""
    services.discard(request.user, _found(project, checklist_id), seen)


@routes.post(_LIST + "sign-off/", 200)
def sign_off_checklist(
    request: Request, project: Project, checklist_id: int, seen: str | None
) -> Tagged[Checklist]:
    """Sign off a complete check-list, as you read it."""
    services.sign_off(request.user, _found(project, checklist_id), seen)
    return get_checklist(project, checklist_id)


@routes.post(_LIST + "reopen/", 200)
def reopen_checklist(request: Request, project: Project, checklist_id: int) -> Tagged[Checklist]:
    """Take back the sign-off."""
    services.reopen(request.user, _found(project, checklist_id))
    return get_checklist(project, checklist_id)


@routes.post(_LIST + "annex/", 200)
def annex_checklist(request: Request, project: Project, checklist_id: int) -> Tagged[Checklist]:
    """Annex a check-list to the report."""
    services.set_annexed(request.user, _found(project, checklist_id), True)
    return get_checklist(project, checklist_id)


@routes.post(_LIST + "unannex/", 200)
def unannex_checklist(request: Request, project: Project, checklist_id: int) -> Tagged[Checklist]:
    """Take a check-list out of the report."""
    services.set_annexed(request.user, _found(project, checklist_id), False)
    return get_checklist(project, checklist_id)


@routes.post(_LIST + "prints/", 202)
def print_checklist(request: Request, project: Project, checklist_id: int) -> Job:
    """Have a check-list printed as a form of its own, in the language of the request."""
    checklist = _found(project, checklist_id)
    return Job.of(printing.request_print(request.user, checklist, current_language().code))


@routes.get(_LIST + "prints/<int:print_id>/")
def get_checklist_print(project: Project, checklist_id: int, print_id: int) -> Job:
    """Read how far the print is."""
    prints = _found(project, checklist_id).prints.defer("content_data", "pdf")
    return Job.of(get_object_or_404(prints, pk=print_id))


@routes.get(_LIST + "prints/<int:print_id>/pdf/")
def download_checklist_print(
    request: Request, project: Project, checklist_id: int, print_id: int
) -> Pdf:
    """Download the print, once it is done."""
    job = get_checklist_print(project, checklist_id, print_id)
    return lists.printed_pdf(request, project.pk, pk=job.id)


def _found(project: Project, checklist_id: int) -> models.Checklist:
    return get_object_or_404(project.checklists, pk=checklist_id)
