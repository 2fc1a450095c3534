from typing import Any

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from calculations import examples
from calculations.project.file import LARGEST_FILE, read_document
from calculations.project.paperwork import Titles
from calculations.render.plain import problem_line
from calculations.sheet.errors import InputError
from projects.design.beginnings import begin_blank, copy_project, last_firm
from projects.design.editor import Editor
from projects.design.services import create_project
from projects.forms.choices import Choices
from projects.language import current_language
from projects.requests import Request
from projects.team.access import project_view
from projects.team.models import Project

_MOST_PROBLEMS_SHOWN = 20


def new_project(request: Request) -> HttpResponse:
    def create(title_block: Any) -> HttpResponse:
        return redirect("overview", begin_blank(request.user, title_block).pk)

    editor = Editor(
        request,
        Titles,
        {},
        document={},
        path=("title_block",),
        choices=Choices({}),
        suggested={"firm": last_firm(request.user)},
        is_new=True,
    )
    offered = [(name, titles["title"]) for name, titles in examples.title_blocks().items()]
    context = {"editor": editor, "examples": offered}
    return editor.save(create) or render(request, "design/new_project.html", context)


@require_POST
def from_example(request: Request) -> HttpResponse:
    if (name := request.POST.get("example")) not in examples.NAMES:
        raise Http404
    return redirect("overview", create_project(request.user, examples.example(name)).pk)


def from_file(request: Request) -> HttpResponse:
    problems, document = [], None
    if request.method == "POST" and "file" not in request.FILES:
        problems = [_("Choose a project file.")]
    elif request.method == "POST":
        upload: Any = request.FILES["file"]
        try:
            document = read_document(upload.read(LARGEST_FILE + 1))
            return redirect("overview", create_project(request.user, document).pk)
        except InputError as error:
            shown = error.problems[:_MOST_PROBLEMS_SHOWN]
            problems = [problem_line(each, document, current_language()) for each in shown]
    context = {"problems": problems, "megabytes": LARGEST_FILE >> 20}
    return render(request, "design/import_project.html", context)


@require_POST
@project_view
def copy(request: Request, project: Project) -> HttpResponse:
    copied = copy_project(request.user, project)
    messages.success(request, _("This is your copy: give it a title of its own."))
    return redirect("title_block", copied.pk)
