"""A project's own pipes, many at once."""

from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from calculations.design.own_pipes import PipeCatalogue
from calculations.design.schema import fields_of
from calculations.sheet.errors import InputError, Problem
from calculations.spreadsheets.writing import rows_workbook
from projects.accounts.models import User
from projects.design.document import document_of
from projects.design.editor import Editor
from projects.design.services import save_parts
from projects.exchange.tables import workbook_response
from projects.forms.choices import Choices
from projects.language import current_language
from projects.requests import Request
from projects.team.access import project_page, project_view, require
from projects.team.models import Project, Role

PATH = ("catalogue",)


@project_view
def import_pipes(request: Request, project: Project) -> HttpResponse:
    require(request.user, project, Role.ENGINEER)
    document = document_of(project)
    choices = Choices(document)
    editor = Editor(request, PipeCatalogue, {}, document=document, path=PATH, choices=choices)

    def save(data: Any) -> HttpResponse:
        save_catalogue(request.user, project, data)
        pipes = data["pipes"]
        text = ngettext("Saved: %(count)s pipe.", "Saved: %(count)s pipes.", len(pipes))
        messages.success(request, text % {"count": len(pipes)})
        return redirect("own_pipes", project.pk)

    return editor.save(save) or project_page(
        request, project, "exchange/catalogue.html", editor=editor, section="own_pipes"
    )


@project_view
def export_pipes(request: Request, project: Project) -> HttpResponse:
    document, spec = document_of(project), fields_of(PipeCatalogue)["pipes"]
    content = rows_workbook(spec, document["own_pipes"], document, current_language())
    return workbook_response(content, _("Own pipes"))


def save_catalogue(user: User, project: Project, data: Any) -> None:
    """The problems of a row are placed under `PATH`."""
    replaces = data.get("known_codes") == "replace"
    try:
        save_parts(user, project, "own_pipes", data["pipes"], replaces=replaces)
    except InputError as error:
        raise InputError(map(_in_the_form, error.problems)) from None


def _in_the_form(problem: Problem) -> Problem:
    is_of_a_row = bool(problem.path) and isinstance(problem.path[0], int)
    path = (*PATH, "pipes", *problem.path) if is_of_a_row else problem.path
    return Problem(path=path, message=problem.message)
