"""The flow of a request that every editor shares: show, change rows, or save."""

from collections.abc import Callable
from typing import Any

from django.http import HttpResponse
from django.shortcuts import render
from django_htmx.http import retarget, trigger_client_event

from calculations.design.fields import Inputs
from calculations.project.model import Document
from calculations.sheet.errors import InputError, Path
from calculations.spreadsheets.limits import LARGEST_FILE
from projects.design.services import Overtaken
from projects.exchange.tables import export_table, import_table
from projects.forms.choices import Choices
from projects.forms.form import InputsForm
from projects.refusals import Refused
from projects.requests import Request
from projects.storage import digest


class Editor:
    """Edits the `data` that stands at `path` in the project's `document`."""

    largest_table = LARGEST_FILE

    def __init__(
        self,
        request: Request,
        model: type[Inputs],
        data: Any,
        *,
        document: Document,
        path: Path,
        choices: Choices,
        suggested: Any = None,
        is_new: bool = False,
    ) -> None:
        self.request, self.document, self.path = request, document, path
        self.form, self.is_new = InputsForm(model, choices), is_new
        self.action = request.POST.get("action", "save") if request.method == "POST" else None
        self.seen = request.POST.get("seen", digest(data))
        if self.action is None:
            self.form.show(suggested or data)
        else:
            self.form.receive(request.POST)
            self.form.attach(request.FILES)

    @property
    def is_saving(self) -> bool:
        return self.action is not None and self.action.startswith("save")

    def save(self, service: Callable[[Any], HttpResponse]) -> HttpResponse | None:
        """Answers with the saved result, changed fields or a table; `None` for the whole page."""
        if self.is_saving:
            return self.attempt(service)
        action = self.action or self._linked_action()
        verb, _colon, name = action.partition(":")
        response = None
        if verb in ("table", "import"):
            response = import_table(self.request, self.form, applies=verb == "import")
        elif verb in ("export", "template"):
            response = export_table(self.form, name, is_template=verb == "template")
        elif action:
            self.form.rearrange(action)
        if response or not (self.action and self.request.htmx):
            return response
        fields = retarget(render(self.request, "forms/fields.html", {"editor": self}), "#fields")
        only_looks = verb in ("page", "show", "find", "export")
        return fields if only_looks else trigger_client_event(fields, "edited", after="settle")

    def _linked_action(self) -> str:
        """Those who may only read turn the pages of a list, and download it, by links."""
        links = self.request.GET
        return next((f"{verb}:{links[verb]}" for verb in ("page", "export") if verb in links), "")

    def attempt(self, use: Callable[[Any], HttpResponse]) -> HttpResponse | None:
        """Hands over the cleaned data, and puts whatever goes wrong on the form."""
        data = self.form.clean()
        if data is not None:
            try:
                return use(data)
            except InputError as error:
                self.form.blame(error.problems, self.path, self.document)
            except Refused as refusal:
                self.form.general_errors.append(str(refusal))
                if isinstance(refusal, Overtaken):
                    self.seen = refusal.seen
        return None
