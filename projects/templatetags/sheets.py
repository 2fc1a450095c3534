"""The tables, checks and figures of a sheet. Only our own markup is marked safe."""

from django import template
from django.utils.safestring import SafeString, mark_safe

from calculations.render import figures, plain
from calculations.sheet.figures import Figure, Sketch
from calculations.sheet.records import Check, Column, Entry, Notice, Result, Row, Sheet, Table
from projects.language import current_language, say

register = template.Library()
register.filter(say)
_LONGEST_CODE = 27


@register.filter
def column_unit(column: Column) -> str:
    return current_language().column_unit(column)


@register.filter
def cells(row: Row, table: Table) -> list[tuple[str, bool, int | None]]:
    """Each cell's text, whether it is a figure, and the step that gave it."""
    return [
        (current_language().cell(cell, column), column.numeric, getattr(cell, "step", None))
        for cell, column in zip(row.cells, table.columns, strict=False)
    ]


@register.filter
def where(entry: Entry, sheet: Sheet) -> str:
    return plain.where(entry, sheet, current_language())


@register.filter
def by_scenario(checks: list[Check], sheet: Sheet) -> list[tuple[str, list[Check]]]:
    """Those of no scenario come first. A sheet's only scenario is not named."""
    names = sheet.scenarios if len(sheet.scenarios) > 1 else {}
    groups = [("", [check for check in checks if check.scenario not in names])]
    groups += [(name, [c for c in checks if c.scenario == code]) for code, name in names.items()]
    return [(name, group) for name, group in groups if group]


@register.filter
def leads_with_codes(table: Table) -> bool:
    """The columns before its figures are narrow, and leave them the width of the page."""
    if any(column.bare for column in table.columns):
        return False  # Tables of parameters all keep one shape.
    count = next((at for at, column in enumerate(table.columns) if column.numeric), 0)
    leading = [cell for row in table.rows if len(row.cells) > 1 for cell in row.cells[:count]]
    return bool(leading) and all(len(say(cell)) <= _LONGEST_CODE for cell in leading)


@register.filter
def gathered(notices: list[Notice], sheet: Sheet) -> list[tuple[str, str]]:
    return plain.gathered(notices, sheet, current_language())


@register.filter
def scenario_in(result: Result, sheet: Sheet) -> str:
    return sheet.scenarios.get(result.scenario or "", "")


@register.filter
def drawings(figure: Figure) -> list[SafeString]:
    return [mark_safe(svg) for svg in figures.figure_svgs(figure, current_language())]


@register.filter
def sketched(sketch: Sketch) -> SafeString:
    return mark_safe(figures.sketch_svg(sketch, current_language()))
