"""What the pick lists of a form offer."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from django.template.loader import render_to_string
from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from calculations.design.fields import Choice, CollectionName, Quantity, Ref
from calculations.project.model import Document, Key
from calculations.project.pictures import Picture
from calculations.sheet.records import Result
from projects.language import say

Option = tuple[str, str]
OptionGroup = tuple[str, list[Option]]


@dataclass
class PickList:
    """Drawn once for a whole form: a page of reaches has the catalogue in each of its rows."""

    groups: list[OptionGroup]

    def html(self, chosen: str) -> SafeString:
        option = f'<option value="{escape(chosen)}"'
        return mark_safe(self._unpicked.replace(option, f"{option} selected", 1))

    @cached_property
    def _unpicked(self) -> str:
        return render_to_string("forms/options.html", {"groups": self.groups, "chosen": None})


def _grouped(choice: Choice) -> list[OptionGroup]:
    groups = [(say(title), keys) for title, keys in choice.groups] or [("", choice.options)]
    return [(title, [(key, say(choice.options[key])) for key in keys]) for title, keys in groups]


@dataclass
class Choices:
    """`own` is the part being edited, which cannot refer to itself."""

    document: Document
    own: Key | None = None
    find_results: Callable[[], dict[str, list[Result]]] = dict
    keep_picture: Callable[[str, bytes], Picture] | None = None
    aside_urls: Mapping[CollectionName, str] = field(default_factory=dict)
    _pick_lists: dict[Choice | Ref, PickList] = field(default_factory=dict)

    def pick_list(self, rule: Choice | Ref) -> PickList:
        if rule not in self._pick_lists:
            own = [("", self.parts(rule.collection))] if isinstance(rule, Ref) else []
            fixed = rule.built_in if isinstance(rule, Ref) else rule
            self._pick_lists[rule] = PickList(own + (_grouped(fixed) if fixed else []))
        return self._pick_lists[rule]

    def parts(self, collection: CollectionName) -> list[Option]:
        return [
            (data["id"], f"{data['id']} – {data['name']}")
            for data in self.document.get(collection, [])
            if (collection, data["id"]) != self.own
        ]

    @property
    def scenarios(self) -> list[Option]:
        return [(data["id"], data["name"]) for data in self.document.get("scenarios", [])]

    def results(self, quantity: Quantity) -> list[OptionGroup]:
        """The results of other calculations that are in one of this quantity's units."""
        groups = []
        for code, heading in self.parts("calculations"):
            options = {
                f"{code} {result.name}": f"{code} · {say(result.label)}"
                for result in self._results.get(code, [])
                if not result.detail and result.amount.unit in (quantity.unit, *quantity.others)
            }
            if options:
                groups.append((heading, list(options.items())))
        return groups

    @cached_property
    def _results(self) -> dict[str, list[Result]]:
        return self.find_results()
