from typing import Any

from django import forms
from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils import translation
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from projects.refusals import Refused
from projects.reports.shortfalls import Shortfall
from projects.requests import Request, posted
from projects.review import services
from projects.team.access import acting_roles, project_page, project_view, require
from projects.team.models import Project, Role


class PrepareForm(forms.Form):
    description = forms.CharField(
        label=gettext_lazy("Reason for this issue"),
        help_text=gettext_lazy("It is printed in the revision table on the cover."),
        max_length=services.DESCRIPTION.longest,
    )

    def __init__(self, data: Any, shortfalls: list[Shortfall], **options: Any) -> None:
        super().__init__(data, **options)
        self.shortfalls = shortfalls
        for each in shortfalls:
            self.fields[each.key] = forms.CharField(
                label=_("Justification"),
                initial=each.justification,
                widget=forms.Textarea({"rows": 3, "maxlength": services.EXPLANATION.longest}),
            )

    def set_aside(self) -> list[tuple[str, str]]:
        """What was typed for checks that are not on show, as while a result is recomputed."""
        return [
            (key, text) for key, text in self.data.items() if ":" in key and key not in self.fields
        ]

    def justifications(self) -> list[tuple[Shortfall, forms.BoundField]]:
        return [(each, self[each.key]) for each in self.shortfalls]


@project_view
def revisions(request: Request, project: Project) -> HttpResponse:
    if request.method == "POST":
        require(request.user, project, Role.ENGINEER)
    listed = list(project.revisions.select_related("author", "closed_by").order_by("-number"))
    form, is_in_review = None, any(each.is_in_review for each in listed)
    if request.method == "POST" or (
        Role.ENGINEER in acting_roles(request.user, project) and not is_in_review
    ):
        form = _form(request, project)
    if form and form.is_valid():
        texts = form.cleaned_data
        try:
            return redirect(services.prepare(request.user, project, texts["description"], texts))
        except Refused as refusal:
            form.add_error(refusal.field if refusal.field in form.fields else None, str(refusal))
    return project_page(request, project, "review/revisions.html", revisions=listed, form=form)


def _form(request: Request, project: Project) -> PrepareForm:
    try:
        shortfalls = services.to_justify(request.user, project)
    except Refused:
        shortfalls = []
    is_first = not project.revisions.issued().exists()
    with translation.override(project.report_language):
        initial = {"description": _("First issue") if is_first else ""}
    return PrepareForm(posted(request), shortfalls, initial=initial)
