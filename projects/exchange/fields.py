"""The fields of a form that a table can fill, or be made from."""

from dataclasses import dataclass
from typing import Any

from calculations.spreadsheets.reading import Reader
from calculations.spreadsheets.rows import RowsReader
from calculations.spreadsheets.series import SeriesReader
from calculations.spreadsheets.writing import rows_workbook, series_workbook
from projects.forms.containers import GroupNode, RowsNode
from projects.forms.form import InputsForm
from projects.forms.readings import ReadingsNode
from projects.forms.shelf import KeptRow
from projects.language import current_language


@dataclass
class RowsField:
    """With `appends`, a table's rows come after the present ones."""

    node: RowsNode
    appends: bool

    @property
    def present_rows(self) -> int:
        """Not those that are blank, as the first ones of a new list are."""
        return len(self._kept())

    def reader(self) -> Reader:
        kept = self.present_rows if self.appends else 0
        return RowsReader(self.node.spec, self.node.choices.document, kept)

    def take(self, values: dict[str, Any]) -> None:
        kept = self._kept() if self.appends else []
        self.node.hold([*kept, *map(KeptRow, values[self.node.spec.name])], len(kept))

    def workbook(self, *, is_template: bool) -> bytes | None:
        """`None` while something that was typed cannot be read."""
        rows = [] if is_template else self.node.clean() or []
        if self.node.faulty:
            return None
        return rows_workbook(self.node.spec, rows, self.node.choices.document, current_language())

    def _kept(self) -> list[KeptRow]:
        blank = GroupNode(self.node.spec, self.node.choices, ())
        blank.show(None)
        defaults = {"", *(getattr(node, "text", "") for node in blank.children())}
        is_union = len(self.node.spec.models) > 1
        return [
            row for row in self.node.kept if is_union or not row.typed or set(row.texts) - defaults
        ]


@dataclass
class SeriesField:
    """`group` holds the readings, and their start and step if they have any."""

    node: ReadingsNode
    group: GroupNode
    present_rows = 0

    def reader(self) -> Reader:
        assert self.group.model
        return SeriesReader(self.group.model, self.node.spec.name)

    def take(self, values: dict[str, Any]) -> None:
        for name, value in values.items():
            self.group.members[name].show(value)

    def workbook(self, *, is_template: bool) -> bytes | None:
        assert self.group.model
        name = self.node.spec.name
        names = () if is_template else (name, *(self.node.readings.timed_by or ()))
        values = {each: self.group.members[each].clean() for each in names}
        if self.group.faulty:
            return None
        return series_workbook(self.group.model, name, values, current_language())


TableField = RowsField | SeriesField


def field_named(form: InputsForm, name: str, *, appends: bool = False) -> TableField | None:
    node = form.node_named(name)
    if isinstance(node, ReadingsNode):
        group = form.root.nearest(node.path[:-1])
        assert isinstance(group, GroupNode)
        return SeriesField(node, group)
    if isinstance(node, RowsNode) and not node.spec.holds_files:
        return RowsField(node, appends)
    return None
