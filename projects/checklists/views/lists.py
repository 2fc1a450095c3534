import io

from django.contrib import messages
from django.db.models import QuerySet
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _

from projects.accounts.models import User
from projects.checklists import services
from projects.checklists.models import Attachment, Checklist, ChecklistPrint
from projects.checklists.printing import request_print
from projects.checklists.standing import fits, standing_of, standings_of
from projects.checklists.views.item_form import AssignmentForm, ItemForm
from projects.language import current_language
from projects.refusals import Archived, Refused
from projects.requests import Request, file_response
from projects.runs.services import with_runs
from projects.team.access import changing, project_page, project_view, roles_of
from projects.team.models import Project, Role


@project_view
def checklists(request: Request, project: Project) -> HttpResponse:
    if request.method == "POST":
        try:
            code = request.POST.get("code", "").replace("\0", "")
            return redirect(services.start(request.user, project, code))
        except Refused as refusal:
            messages.error(request, str(refusal))
    standings, calculations = standings_of(project), list(with_runs(project))
    others = services.startable(project)
    return project_page(
        request,
        project,
        "checklists/checklists.html",
        standings=standings,
        offered=[each for each in others if fits(each, calculations)],
        others=[each for each in others if not fits(each, calculations)],
    )


@project_view
def checklist(request: Request, project: Project, pk: int) -> HttpResponse:
    shown = get_object_or_404(project.checklists, pk=pk)
    standing = standing_of(shown)
    if standing is None:
        raise Http404
    members = _members(project)
    may_assign = Role.MANAGER in roles_of(request.user, project)
    forms = [ItemForm(request, item, members, may_assign) for item in standing.items]
    if request.method == "POST":
        try:
            if response := _act(request, shown, forms):
                return response
        except Archived as refusal:
            messages.error(request, str(refusal))  # What was typed stays, to be copied.
        except Refused as refusal:
            messages.error(request, str(refusal))
            return redirect(shown)
        else:
            standing = standing_of(shown) or standing
            for form, item in zip(forms, standing.items, strict=True):
                form.catch_up(item)
    return project_page(
        request,
        project,
        "checklists/checklist.html",
        checklist=standing.checklist,
        standing=standing,
        forms=forms,
        assignment=AssignmentForm(None, members),
    )


def _act(request: Request, shown: Checklist, forms: list[ItemForm]) -> HttpResponse | None:
    """`None` where some item was refused, and must be shown again as it was typed."""
    user, action = request.user, request.POST.get("action")
    if action in ("save", "sign_off"):
        seen, roles = request.POST.get("seen", ""), [Role.MANAGER] if action == "sign_off" else Role
        # Under one lock, so that what is signed is what was read, with this user's edits alone.
        with changing(user, shown.project, *roles):
            is_as_seen = _digest(shown) == seen
            if not _save(request, shown, forms):
                return None
            seen = _digest(shown) if is_as_seen else seen
        if action == "sign_off":
            services.sign_off(user, shown, seen)
        messages.success(request, _("Saved.") if action == "save" else _("The list is signed off."))
    elif action == "assign":
        form = AssignmentForm(request.POST, _members(shown.project))
        if not form.is_valid():
            raise Refused(_("Choose a member, a due date or both."))
        services.assign_open_items(user, shown, **form.cleaned_data)
        messages.success(request, _("Saved."))
    elif action == "reopen":
        services.reopen(user, shown)
    elif action in ("annex", "unannex"):
        services.set_annexed(user, shown, action == "annex")
    elif action == "print":
        job = request_print(user, shown, current_language().code)
        return redirect("checklist_print", shown.project_id, job.pk)
    elif action == "discard":
        services.discard(user, shown)
        return redirect("checklists", shown.project_id)
    return redirect(shown)


def _save(request: Request, shown: Checklist, forms: list[ItemForm]) -> bool:
    if not all([form.save() for form in forms]):  # noqa: C419 - every item is tried
        return False
    for file in Attachment.objects.filter(answer__checklist=shown).defer("content"):
        if str(file.pk) in request.POST.getlist("detach"):
            services.detach(request.user, file)
    return True


def _members(project: Project) -> QuerySet[User]:
    return User.objects.filter(pk__in=project.memberships.values("user"))


def _digest(checklist: Checklist) -> str:
    standing = standing_of(checklist)
    return standing.digest if standing else ""


@project_view
def attachment(request: Request, project: Project, pk: int) -> FileResponse:
    """Always as a download, so that a page that someone attached never runs in the site."""
    found = get_object_or_404(Attachment, answer__checklist__project=project, pk=pk)
    return FileResponse(
        io.BytesIO(found.content),
        as_attachment=True,
        filename=found.name,
        content_type="application/octet-stream",
    )


@project_view
def printed(request: Request, project: Project, pk: int) -> HttpResponse:
    jobs = ChecklistPrint.objects.defer("content_data", "pdf")
    job = get_object_or_404(jobs, checklist__project=project, pk=pk)
    return project_page(request, project, "checklists/print.html", printout=job)


@project_view
def printed_pdf(request: Request, project: Project, pk: int) -> FileResponse:
    done = ChecklistPrint.objects.filter(state=ChecklistPrint.State.DONE)
    job = get_object_or_404(done, checklist__project=project, pk=pk)
    return file_response(request, bytes(job.pdf or b""), str(job.checklist), "pdf")
