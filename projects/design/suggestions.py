"""What the form of a new part starts from."""

from itertools import count
from typing import Any

from django.db.models import QuerySet

from calculations.design.fields import CollectionName, Inputs
from calculations.design.schema import tag_of
from calculations.kinds.kind import Kind
from calculations.kinds.registry import KINDS
from calculations.project.model import Document
from calculations.render.language import language
from projects.design.collections import PAGES
from projects.design.models import Part, parts_of
from projects.language import current_language
from projects.requests import Request
from projects.team.access import visible_projects
from projects.team.models import Project

_INITIALS: dict[CollectionName, str] = {
    "scenarios": "S",
    "flows": "Q",
    "own_pipes": "TA",
    "pipe_runs": "T",
    "plant_units": "U",
    "pumps": "P",
    "calculations": "C",
}


def suggested_part(
    request: Request,
    project: Project,
    document: Document,
    collection: CollectionName,
    model: type[Inputs],
) -> Document:
    """A blank, or a part of this project (`?copy=CODE`) or of another (`?reuse=ID`)."""
    existing = {data["id"]: data for data in document[collection]}
    if "reuse" in request.GET:
        for part in from_other_projects(request, project, collection):
            if str(part.pk) == request.GET["reuse"]:
                return dict(part.data)
    taken = {code.lower() for code in existing}
    codes = (f"{_INITIALS[collection]}{number}" for number in count(1))
    start = existing.get(request.GET.get("copy")) or _blank(request, project, document, model)
    return start | {"id": next(code for code in codes if code.lower() not in taken)}


def _blank(request: Request, project: Project, document: Document, model: type[Inputs]) -> Document:
    """Names are printed, so any that is proposed is in the language of the report."""
    printed = language(project.report_language)
    if kind := KINDS.get(tag_of(model).get("kind", "")):
        return {"name": printed.say(kind.title), "inputs": _usual_links(kind, document)}
    # A field's label, such as "Design flow", makes a name unless it says no more than "Flow".
    name = request.GET.get("name", "")
    is_fit = printed is current_language() and name != printed.say(model.noun)
    return {"name": name} if is_fit else {}


def _usual_links(kind: Kind[Any], document: Document) -> Document:
    links = {}
    for field, (source, result) in kind.usual_sources.items():
        match [data["id"] for data in document["calculations"] if data["kind"] == source]:
            case [code]:
                links[field] = {"calculation": code, "result": result}
    return links


def from_other_projects(
    request: Request, project: Project, collection: CollectionName
) -> list[Part]:
    """The latest version of each part that this project lacks, from those that the user can see."""
    if collection not in PAGES or not PAGES[collection].is_reusable:
        return []
    own = parts_of(project, collection)
    everywhere: QuerySet[Any] = own.model._default_manager.all()
    others = everywhere.filter(project__in=visible_projects(request.user))
    latest = {part.code: part for part in others.exclude(code__in=own.values("code"))}
    return sorted(latest.values(), key=str)
