"""The ways to begin a project: blank, from an example, from a project file, or as a copy."""

from django.utils.translation import gettext as _

from calculations import examples
from calculations.design.flows import REGIMES
from calculations.project.file import new_document
from calculations.project.model import Document
from projects.accounts.models import User
from projects.design.document import document_of
from projects.design.services import create_project
from projects.files.services import with_files
from projects.language import say
from projects.team.access import require
from projects.team.models import Project, Role

_LONGEST_TITLE = 300
_MOST_LOOKED_AT = 20


def last_firm(user: User) -> str:
    last = _last_project(user)
    return str(last.title_block.get("firm", "")) if last else ""


def begin_blank(user: User, titles: Document) -> Project:
    """For the same firm as the user's last project, it takes over the details and the logo."""
    scenario = {"id": "max", "name": say(REGIMES["maximum"]), "regime": "maximum"}
    document = new_document("", scenarios=[scenario]) | {"title_block": titles}
    last = _last_project(user)
    if last and titles.get("firm") == last.title_block.get("firm"):
        of_the_firm = {k: v for k, v in last.title_block.items() if k in ("firm_details", "logo")}
        document = with_files(last, document | {"title_block": titles | of_the_firm})
    return create_project(user, document)


def copy_project(user: User, original: Project) -> Project:
    """The design and the report's text. Members, revisions, check-lists and history stay behind."""
    require(user, original, *Role)
    document = with_files(original, document_of(original))
    title = (_("Copy of %(title)s") % {"title": original})[:_LONGEST_TITLE]
    return create_project(user, document | {"title_block": original.title_block | {"title": title}})


def _last_project(user: User) -> Project | None:
    """A project that began as an example says nothing of the user's firm."""
    designed = user.memberships.filter(role=Role.ENGINEER).values("project")
    latest = Project.objects.filter(pk__in=designed).order_by("-changed_at")[:_MOST_LOOKED_AT]
    of_examples = {titles["firm"] for titles in examples.title_blocks().values()}
    return next((each for each in latest if each.title_block.get("firm") not in of_examples), None)
