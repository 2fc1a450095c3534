"""The forms of a list. Its items share one page and one button."""

from typing import Any

from django import forms
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from projects.accounts.models import User
from projects.checklists import services
from projects.checklists.models import Answer
from projects.checklists.standing import ItemStanding
from projects.language import current_language
from projects.refusals import Refused
from projects.requests import Request, posted


class AssignmentForm(forms.Form):
    """For all the open items at once."""

    assignee = forms.ModelChoiceField(
        User.objects.none(), label=_("Assign the open items to"), empty_label="–", required=False
    )
    due = forms.DateField(label=_("Due"), widget=forms.DateInput({"type": "date"}), required=False)

    def __init__(self, data: Any, members: QuerySet[User]) -> None:
        super().__init__(data)
        self.fields["assignee"].queryset = members  # type: ignore[attr-defined]


class ItemForm(forms.Form):
    """Only what the user changed is saved, so people can work on one list together."""

    value = forms.ChoiceField(
        choices=[*Answer.Value.choices, ("", _("Open"))],
        widget=forms.RadioSelect,
        required=False,
        show_hidden_initial=True,
    )
    note = forms.CharField(
        label=_("Note"),
        widget=forms.Textarea({"rows": 1, "maxlength": services.NOTE.longest}),
        required=False,
        show_hidden_initial=True,
    )
    assignee = forms.ModelChoiceField(
        User.objects.none(),
        label=_("Assigned to"),
        empty_label="–",
        required=False,
        show_hidden_initial=True,
    )
    due = forms.DateField(
        label=_("Due"),
        widget=forms.DateInput({"type": "date"}, format="%Y-%m-%d"),
        required=False,
        show_hidden_initial=True,
    )
    file = forms.FileField(label=_("Attach a file"), required=False)

    def __init__(
        self, request: Request, item: ItemStanding, members: QuerySet[User], may_assign: bool
    ) -> None:
        data = posted(request) if request.POST.get("action") in ("save", "sign_off") else None
        super().__init__(
            data,
            request.FILES if data else None,
            prefix=f"item{item.answer.number}",
            initial=services.as_it_stands(item),
        )
        self.item, self.user = item, request.user
        self.text = item.item.text_in(current_language().code)
        if may_assign:
            # Someone who has left the project stays on the items that they held.
            holder = User.objects.filter(pk=item.answer.assignee_id or 0)
            self.fields["assignee"].queryset = members | holder  # type: ignore[attr-defined]
        else:
            del self.fields["assignee"], self.fields["due"]

    def save(self) -> bool:
        if not self.has_changed():
            return True
        if not self.is_valid():
            return False
        names = [name for name in self.changed_data if name != "file"]
        changes = {name: self.cleaned_data[name] for name in names}
        try:
            if changes:
                seen = {name: self._seen(name) for name in names}
                services.update_item(self.user, self.item.answer, changes, seen)
            if file := self.cleaned_data["file"]:
                content = file.read(services.LARGEST_ATTACHMENT + 1)
                services.attach(self.user, self.item.answer, file.name, content)
        except Refused as refusal:
            self.add_error(refusal.field, str(refusal))
        return not self.errors

    def catch_up(self, item: ItemStanding) -> None:
        """Before the page is shown again: what was typed stays, and the rest is as it is now."""
        typed = self.changed_data if self.errors else []
        self.item, self.data = item, dict(self.data.items())
        for name, value in services.as_it_stands(item).items():
            if name in self.fields:
                now = str(getattr(value, "pk", value) or "")
                self.data[self[name].html_initial_name] = now
                if name not in typed:
                    self.data[self[name].html_name] = now

    def _seen(self, name: str) -> Any:
        try:
            seen = self.fields[name].to_python(self.data.get(self[name].html_initial_name))
        except forms.ValidationError:
            return None
        return "\n".join(seen.splitlines()) if isinstance(seen, str) else seen
