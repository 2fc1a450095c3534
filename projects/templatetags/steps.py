"""The formulas and worked steps of a sheet. Only our own markup is marked safe."""

from django import template
from django.utils.html import format_html, format_html_join, strip_tags
from django.utils.safestring import SafeString, mark_safe

from calculations.render import substitution
from calculations.render.mathml import mathml
from calculations.sheet.recorder import describe_range
from calculations.sheet.records import Check, Equation, Lookup, Sheet, Step
from calculations.sheet.text import Message
from projects.language import current_language, say
from projects.templatetags.prose import unbroken

register = template.Library()
# A worked step shorter than this fits on its line, and is laid out faster as plain text.
_SURELY_ONE_LINE = 70


@register.filter
def symbol(name: str) -> SafeString:
    return mark_safe(substitution.symbol_html(name))


@register.filter
def math(equation: Equation) -> SafeString:
    return mark_safe(mathml(equation, current_language()))


@register.filter
def validity(equation: Equation) -> list[Message]:
    return [describe_range(equation, limits) for limits in equation.valid]


@register.filter
def numbered(steps: list[Step | Lookup]) -> list[tuple[int, Step | Lookup]]:
    return list(enumerate(steps))


@register.filter
def steps_behind(sheet: Sheet, checks: list[Check]) -> list[tuple[int, Step | Lookup]]:
    """Only those that these checks' figures lead to."""
    wanted = {check.amount.step for check in checks}
    for position, step in reversed(numbered(sheet.steps)):
        if position in wanted and isinstance(step, Step):
            wanted.update(*step.origins.values())
    return [(position, step) for position, step in numbered(sheet.steps) if position in wanted]


@register.filter
def equation_of(step: Step, sheet: Sheet) -> Equation:
    return sheet.equations[step.formula]


@register.filter
def number_in(step: Step, equation_numbers: dict[str, str]) -> str:
    return equation_numbers[step.formula]


@register.filter
def worked(step: Step, equation: Equation) -> SafeString:
    html = substitution.step_html(step, equation, current_language())
    return mark_safe(html) if len(strip_tags(html)) < _SURELY_ONE_LINE else unbroken(html)


@register.filter
def arguments(step: Step, equation: Equation) -> SafeString:
    """A table row for each value that went into a step, opening the step that it came from."""
    rows = []
    for name, term in equation.terms.items():
        given, origins = step.values[name], step.origins.get(name, [])
        values = given if isinstance(given, list) else [given]
        for index, value in enumerate(values):
            shown = mark_safe(substitution.quantity_html(value, term, current_language()))
            origin = origins[index] if len(origins) == len(values) else None
            rows.append((symbol(term.symbol), say(term.meaning), traced(shown, origin)))
    return format_html_join("", '<tr><td>{}</td><td>{}</td><td class="num">{}</td></tr>', rows)


@register.filter
def traced(text: str, step: int | None) -> SafeString:
    if step is None:
        return format_html("{}", text)
    return format_html('<button type="button" class="trace" data-step="{}">{}</button>', step, text)
