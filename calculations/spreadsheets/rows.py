"""A table as the rows of a list, and the rows of a list as a table."""

from collections.abc import Iterator, Mapping
from itertools import zip_longest
from typing import Any

from calculations.design.fields import REQUIRED, Inputs, Rule
from calculations.design.schema import FieldSpec, fields_of, tag_of
from calculations.design.validation import validate
from calculations.sheet.errors import InputError, Path, Problem
from calculations.sheet.text import Message, _
from calculations.spreadsheets.cells import Cells, is_blank
from calculations.spreadsheets.table import MOST_FAULTS, Table
from calculations.spreadsheets.targets import Shape, Target, applies, shape_of, variant_of


class RowsReader:
    """`kept` is the number of rows that stay in the list, before those of the table."""

    is_series = False

    def __init__(self, spec: FieldSpec, document: Mapping[str, Any], kept: int = 0) -> None:
        self.spec, self.document, self.kept = spec, document, kept
        self.shape = shape_of(spec)
        self.targets = self.shape.targets

    def guess(self, table: Table) -> None:
        if table.layout.header is None:
            for column in table.columns:
                position = column.index - table.columns[0].index
                column.target = self.targets[position] if position < len(self.targets) else None
            table.notes.append(_("With no header, columns are taken in order: check them."))

    def read(self, table: Table) -> None:
        builder = _Builder(table, self.document)
        groups = builder.groups(self.shape, table.lines)
        count, most = self.kept + len(groups), self.spec.most_rows
        if not groups:
            table.blame(_("The matched columns are empty."))
        elif most is not None and count > most:
            message = _("That makes {count} rows, and this list takes {most} at most.")
            table.blame(message.fill(count=count, most=most))
        else:
            rows = (builder.row(self.shape, g) for g in groups if len(table.faults) < MOST_FAULTS)
            table.values = {self.spec.name: list(rows)}
            table.summary = _("Rows read: {count}.", count=len(groups))


class _Builder:
    def __init__(self, table: Table, document: Mapping[str, Any]) -> None:
        self.table, self.document, self.columns = table, document, table.matched
        self.cells = Cells(document, table.language)
        # Of the row in hand: where each field stands, and the cells that it has used.
        self.places: dict[Path, tuple[int, Target | None]] = {}
        self.used: set[tuple[int, Target]] = set()

    def groups(self, shape: Shape, lines: list[int]) -> list[list[int]]:
        """The lines of each row. A line with only a nested list's cells continues the last."""
        own, every = shape.own_targets, shape.targets
        groups: list[list[int]] = []
        for line in lines:
            if any(self._given(line, own)) or (not groups and any(self._given(line, every))):
                groups.append([line])
            elif groups:
                groups[-1].append(line)
        return groups

    def row(self, shape: Shape, lines: list[int]) -> dict[str, Any] | None:
        self.places, self.used, known_faults = {}, set(), len(self.table.faults)
        data = self._item(shape, lines, ())
        if len(self.table.faults) > known_faults:
            return None
        for line in lines:
            for target in self._given(line, list(self.columns)):
                if (line, target) not in self.used:
                    message = _("It does not go with the rest of this row: leave it empty.")
                    self.table.blame(message, line, self.columns[target])
        try:
            validate(shape.spec.model_for(data) or shape.spec.models[0], data, self.document)
        except InputError as error:
            for problem in error.problems:
                self._blame(problem)
        return data

    def _item(self, shape: Shape, lines: list[int], path: Path) -> dict[str, Any]:
        line = lines[0]
        self.places[path] = (line, None)
        model = self._model(shape, line)
        if model is None:
            return {}
        data: dict[str, Any] = dict(tag_of(model))
        # The choices come first, since they decide which other fields apply.
        for spec, slot in sorted(shape.slots[model], key=lambda pair: bool(pair[0].only)):
            here = (*path, spec.name)
            if not applies(spec, model, data):
                continue
            if isinstance(slot, Target):
                self.places[here] = (line, slot)
                value = self._value(line, slot, spec)
            elif spec.many:
                groups = enumerate(self.groups(slot, lines))
                value = [self._item(slot, each, (*here, at)) for at, each in groups] or None
            else:
                is_given = spec.required or self.groups(slot, lines)
                value = self._item(slot, lines, here) if is_given else None
            if value is not None:
                data[spec.name] = value
        return {name: data[name] for name in fields_of(model) if name in data}

    def _model(self, shape: Shape, line: int) -> type[Inputs] | None:
        if shape.variant is None:
            return shape.spec.models[0]
        column = self.columns.get(shape.variant)
        if not column or is_blank(self.table.grid.cell(line, column.index), None):
            self._blame_at(REQUIRED, line, shape.variant)
        variant = self._value(line, shape.variant, FieldSpec("", True, rule=shape.variant.rule))
        return next((model for model in shape.spec.models if variant_of(model) == variant), None)

    def _value(self, line: int, target: Target, spec: FieldSpec) -> Any:
        if column := self.columns.get(target):
            self.used.add((line, target))
            cell = self.table.grid.cell(line, column.index)
            if not is_blank(cell, target.rule):
                with self.table.blaming(line, column):
                    return self.cells.read(cell, column, spec)
        return None

    def _given(self, line: int, targets: list[Target]) -> Iterator[Target]:
        """Not by a merged cell: a segment's may span the lines of its fittings."""
        for target in targets:
            column = self.columns.get(target)
            if column and not is_blank(self.table.grid.own_cell(line, column.index), target.rule):
                yield target

    def _blame(self, problem: Problem) -> None:
        path = problem.path
        while path not in self.places:
            path = path[:-1]
        self._blame_at(problem.message, *self.places[path])

    def _blame_at(self, cause: Message, line: int, target: Target | None) -> None:
        if target and target not in self.columns:
            message = _("No column is “{field}”. {cause}")
            cause = message.fill(field=target.title(self.table.language), cause=cause)
        self.table.blame(cause, line, self.columns.get(target) if target else None)


Line = dict[Target, tuple[Rule, Any]]


def lines_of(shape: Shape, data: dict[str, Any]) -> list[Line]:
    """One row as lines of a table: each value, defaults included, with its rule."""
    model = shape.spec.model_for(data) or shape.spec.models[0]
    own: Line = {}
    if shape.variant and shape.variant.rule:
        own[shape.variant] = (shape.variant.rule, variant_of(model))
    blocks = [[own]]
    for spec, slot in shape.slots[model]:
        value = data.get(spec.name, spec.default)
        if value in (None, "", []) or isinstance(value, Inputs) or not applies(spec, model, data):
            continue
        if isinstance(slot, Target):
            assert spec.rule
            own[slot] = (spec.rule, value)
        else:
            items = value if spec.many else [value]
            blocks.append([line for item in items for line in lines_of(slot, item)])
    return [
        {target: held for part in parts for target, held in part.items()}
        for parts in zip_longest(*blocks, fillvalue=Line())
    ]
