"""The nodes that hold one value: words, numbers and picks."""

from typing import Any

from django.http import QueryDict
from django.utils.safestring import SafeString

from calculations.design.fields import Choice, Quantity, Ref, Whole, Words
from calculations.design.varying import Varies
from calculations.sheet.errors import InputError
from calculations.sheet.numerals import read_quantity, write_number
from calculations.sheet.units import UNITS, keyboard_spelling
from projects.forms.choices import OptionGroup
from projects.forms.nodes import Node
from projects.language import current_language, say


class TextNode(Node):
    template = "forms/text.html"
    text = ""

    @property
    def is_long(self) -> bool:
        return isinstance(self.spec.rule, Words) and self.spec.rule.paragraphs

    @property
    def size(self) -> str:
        longest = self.spec.rule.longest if isinstance(self.spec.rule, Words) else 0
        return "full" if longest > 200 else "wide" if longest > 30 else ""

    @property
    def is_at_default(self) -> bool:
        return self.text == (self.spec.default or "")

    def show(self, value: Any) -> None:
        self.text = value or ""

    def receive(self, post: QueryDict) -> None:
        self.text = post.get(self.name, self.text)

    def clean(self) -> Any:
        if not self.text.strip():
            return None
        assert self.spec.rule
        try:
            return self.spec.rule.read(self.text)
        except InputError as error:
            self.errors += [say(problem.message) for problem in error.problems]
            return None


class PickNode(TextNode):
    template = "forms/pick.html"

    @property
    def may_be_blank(self) -> bool:
        return self.spec.default is None

    @property
    def groups(self) -> list[OptionGroup]:
        assert isinstance(self.spec.rule, Choice | Ref)
        return self.choices.pick_list(self.spec.rule).groups

    @property
    def options(self) -> SafeString:
        assert isinstance(self.spec.rule, Choice | Ref)
        return self.choices.pick_list(self.spec.rule).html(self.text)

    @property
    def size(self) -> str:
        longest = max(
            (len(text) for _title, options in self.groups for _key, text in options), default=99
        )
        return "wide" if longest > 16 or isinstance(self.spec.rule, Ref) else "snug"

    @property
    def is_empty(self) -> bool:
        return not any(options for _title, options in self.groups)

    @property
    def aside_url(self) -> str:
        """Where the part that this field names is added or changed, without leaving the form."""
        rule = self.spec.rule
        return self.choices.aside_urls.get(rule.collection, "") if isinstance(rule, Ref) else ""

    @property
    def names_a_part(self) -> bool:
        rule = self.spec.rule
        return isinstance(rule, Ref) and bool(self.text) and not rule.is_built_in(self.text)

    def show(self, value: Any) -> None:
        super().show(value or self._only_answer())

    def _only_answer(self) -> str | None:
        """Not for a row: the next one is seldom meant to name the same part again."""
        rule, is_in_row = self.spec.rule, any(isinstance(step, int) for step in self.path)
        if self.spec.is_demanded and isinstance(rule, Ref) and not (rule.built_in or is_in_row):
            match self.choices.parts(rule.collection):
                case [(code, _heading)]:
                    return code
        return None


class TicksNode(PickNode):
    """Any number of references."""

    template = "forms/ticks.html"
    ticked: tuple[str, ...] = ()

    @property
    def is_at_default(self) -> bool:
        return not self.ticked

    def show(self, value: Any) -> None:
        self.ticked = tuple(value or ())

    def receive(self, post: QueryDict) -> None:
        self.ticked = tuple(post.getlist(self.name))

    def clean(self) -> Any:
        return list(self.ticked) or None


class NumberNode(Node):
    template = "forms/number.html"
    text = ""
    unit = ""

    @property
    def rule(self) -> Quantity | Whole:
        rule = self.spec.rule.each if isinstance(self.spec.rule, Varies) else self.spec.rule
        assert isinstance(rule, Quantity | Whole)
        return rule

    @property
    def units(self) -> tuple[str, ...]:
        return (self.rule.unit, *self.rule.others) if isinstance(self.rule, Quantity) else ("",)

    @property
    def is_at_default(self) -> bool:
        return self.text == self._written(self.spec.default)

    def show(self, value: Any) -> None:
        self.unit = self._unit_of(value)
        self.text = self._written(value)

    def receive(self, post: QueryDict) -> None:
        self.text = post.get(self.name, self.text)
        unit = post.get(f"{self.name}:unit", "")
        self.unit = unit if unit in self.units else self.units[0]

    def clean(self) -> Any:
        return self._read(self.text)

    def _unit_of(self, value: Any) -> str:
        """The unit that the value was written in, if this field offers it."""
        if isinstance(value, str) and isinstance(self.rule, Quantity):
            unit = self.rule.unit_named(read_quantity(value)[1])
            return unit if unit in self.units else self.units[0]
        return self.units[0]

    def _written(self, value: Any) -> str:
        if value is None:
            return ""
        return self._digits(UNITS[self.unit].from_base(self.rule.read(value)))

    @staticmethod
    def _digits(number: float) -> str:
        # Twelve digits undo the rounding of a conversion there and back.
        return write_number(float(f"{number:.12g}"), current_language().decimal_mark)

    def _read(self, text: str) -> float | str | None:
        """A unit typed after the number wins over the one beside the field."""
        if not text.strip():
            return None
        try:
            number, spelling = read_quantity(text, current_language().decimal_mark)
            if isinstance(self.rule, Whole):
                return self.rule.read(text if spelling else number)
            unit = self.rule.unit_named(spelling or self.unit)
            is_plain = unit == UNITS[unit].base and not self.rule.others
            value = number if is_plain else f"{write_number(number)} {keyboard_spelling(unit)}"
            self.rule.read(value)
        except InputError as error:
            self.errors += [say(problem.message) for problem in error.problems]
            return None
        return int(number) if is_plain and number.is_integer() else value
