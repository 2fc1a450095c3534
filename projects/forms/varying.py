"""A number that may be fixed, set by scenario, or taken from another calculation."""

from typing import Any

from django.http import QueryDict
from django.utils.translation import gettext as _

from calculations.design.fields import Quantity
from calculations.design.varying import Varies
from projects.forms.choices import Option, OptionGroup
from projects.forms.values import NumberNode


class VaryingNode(NumberNode):
    template = "forms/varying.html"
    mode = "fixed"
    result = ""
    by_scenario: dict[str, str] = {}
    results_by_scenario: dict[str, str] = {}
    faulty_scenarios: tuple[str, ...] = ()
    # What was typed in the other modes, by the ending of its name. It waits in hidden fields.
    dormant: dict[str, str] = {}

    @property
    def result_groups(self) -> list[OptionGroup]:
        groups = self.choices.results(self.rule) if isinstance(self.rule, Quantity) else []
        offered = {key for _title, options in groups for key, _label in options}
        # A reference is kept even while its calculation has no result to offer.
        if kept := sorted({self.result, *self.results_by_scenario.values()} - offered - {""}):
            groups.append(("", [(key, key) for key in kept]))
        return groups

    @property
    def modes(self) -> list[Option]:
        modes = [("fixed", _("one value"))]
        assert isinstance(self.spec.rule, Varies)
        has_scenarios = self.spec.rule.by_scenario and len(self.choices.scenarios) > 1
        if has_scenarios or self.mode == "scenarios":
            modes.append(("scenarios", _("by scenario")))
        if self.result_groups or self.mode == "result":
            modes.append(("result", _("from a calculation")))
        return modes

    @property
    def scenario_fields(self) -> list[tuple[str, str, str, str]]:
        """Each scenario's code and name, with its typed number and its picked result."""
        return [
            (code, name, self.by_scenario.get(code, ""), self.results_by_scenario.get(code, ""))
            for code, name in self.choices.scenarios
        ]

    @property
    def last_typed(self) -> str:
        """The scenario whose number is followed by the list of units."""
        typed = [code for code, _name, _text, result in self.scenario_fields if not result]
        return typed[-1] if typed else ""

    @property
    def is_at_default(self) -> bool:
        return self.mode == "fixed" and super().is_at_default

    def show(self, value: Any) -> None:
        match value:
            case {"scenarios": dict() as values}:
                typed = {code: each for code, each in values.items() if not isinstance(each, dict)}
                self.mode, self.unit = "scenarios", self._unit_of(next(iter(typed.values()), None))
                self.by_scenario = {code: self._written(each) for code, each in typed.items()}
                self.results_by_scenario = {
                    code: _option(each) for code, each in values.items() if code not in typed
                }
            case dict():
                self.mode, self.unit, self.result = "result", self.units[0], _option(value)
            case _:
                super().show(value)

    def receive(self, post: QueryDict) -> None:
        super().receive(post)
        mode = post.get(f"{self.name}:mode")
        self.mode = mode if mode in ("scenarios", "result") else "fixed"
        self.result = post.get(f"{self.name}:result", "")
        # On a change of mode, what was typed in the other one is the starting point.
        self.by_scenario = {
            code: post.get(f"{self.name}:in:{code}", self.text)
            for code, _name in self.choices.scenarios
        }
        self.results_by_scenario = {
            code: post.get(f"{self.name}:from:{code}", self.result) for code in self.by_scenario
        }
        if self.name not in post:
            self.text = next(iter(self.by_scenario.values()), "")
        endings = {
            "fixed": [""],
            "result": [":result"],
            "scenarios": [
                f":{part}:{code}" for code in self.by_scenario for part in ("in", "from")
            ],
        }
        resting = [end for mode, ends in endings.items() if mode != self.mode for end in ends]
        resting += [":unit"] if self.mode == "result" else []
        self.dormant = {
            end: post.get(self.name + end, "") for end in resting if self.name + end in post
        }

    def clean(self) -> Any:
        if self.mode == "fixed":
            return super().clean()
        if self.mode == "result":
            if not self.result:
                self.errors.append(_("Pick a result, or go back to one value."))
            return _reference(self.result)
        # A scenario may stay blank: only the calculations that need it will complain.
        given = {}
        for code, name, text, result in self.scenario_fields:
            known_errors = len(self.errors)
            if (value := _reference(result) or self._read(text)) is not None:
                given[code] = value
            elif len(self.errors) > known_errors:
                self.errors[-1] = f"{name}: {self.errors[-1]}"
                self.faulty_scenarios += (code,)
        return {"scenarios": given} if given else None


def _option(reference: dict[str, str]) -> str:
    return f"{reference['calculation']} {reference['result']}"


def _reference(option: str) -> dict[str, str] | None:
    calculation, _space, result = option.partition(" ")
    return {"calculation": calculation, "result": result} if result else None
