"""The nodes that hold other nodes: a model's fields, and rows of models."""

import re
from dataclasses import replace
from functools import cached_property
from typing import Any

from django.http import QueryDict
from django.utils.translation import gettext as _

from calculations.design.attachments import TextFile
from calculations.design.fields import REQUIRED, Choice, Inputs, Quantity, Ref, Whole
from calculations.design.readings import Readings
from calculations.design.schema import FieldSpec, fields_of, tag_of
from calculations.design.varying import Varies
from calculations.project.pictures import PictureFile
from calculations.sheet.errors import Path
from calculations.sheet.figures import Sketch
from projects.forms.choices import Choices, Option
from projects.forms.grid import grid_columns
from projects.forms.nodes import Node
from projects.forms.pages import Page
from projects.forms.pictures import PictureNode
from projects.forms.readings import ReadingsNode
from projects.forms.shelf import KeptRow, pack, posted_rows, unpack
from projects.forms.uploads import UploadNode
from projects.forms.values import NumberNode, PickNode, TextNode, TicksNode
from projects.forms.varying import VaryingNode
from projects.language import say

_NO_SHELF = "rows"


class GroupNode(Node):
    """The fields of a model. Where the field allows several models, or none, a list picks one."""

    template = "forms/group.html"
    model: type[Inputs] | None = None
    members: dict[str, Node] = {}

    @property
    def is_optional(self) -> bool:
        return not self.spec.required and not self.spec.many

    @property
    def variants(self) -> list[Option]:
        models = self.spec.models
        has_choice = len(models) > 1 or self.is_optional
        return [(_key(model), say(model.noun)) for model in models] if has_choice else []

    @property
    def variant(self) -> str:
        return _key(self.model) if self.model else ""

    @property
    def noun(self) -> str:
        return say(self.model.noun) if self.model else ""

    @property
    def needs_caption(self) -> bool:
        """Among rows of several types, one says which it is unless its first label does."""
        first = next((node.spec.label for node in self.children()), None)
        return bool(self.variants) and not (first and say(first.text) == self.noun)

    @property
    def sketch(self) -> Sketch | None:
        return self.model.sketch if self.model else None

    @property
    def cells(self) -> list[Node | None]:
        """For a grid, where a field that does not apply keeps its place."""
        return [node if self._applies(node) else None for node in self.members.values()]

    @property
    def usual(self) -> list[Node]:
        return [node for node in self.children() if not node.spec.is_seldom]

    @property
    def seldom(self) -> list[Node]:
        return [node for node in self.children() if node.spec.is_seldom]

    @property
    def is_unfolded(self) -> bool:
        """Nothing that was changed, or is wrong, stays out of sight."""
        return any(node.faulty or not node.is_at_default for node in self.seldom)

    @property
    def is_at_default(self) -> bool:
        return self.model is None

    def children(self) -> list[Node]:
        return [node for node in self.members.values() if self._applies(node)]

    def become(self, variant: str) -> None:
        fallback = None if self.is_optional else self.spec.models[0]
        self._build(next((m for m in self.spec.models if _key(m) == variant), fallback), {})

    def show(self, value: Any) -> None:
        if value:
            self._build(self.spec.model_for(value), value)
        else:
            self.become("")

    def receive(self, post: QueryDict) -> None:
        self.become(post.get(f"{self.name}:variant", ""))
        for node in self.members.values():
            node.receive(post)

    def clean(self) -> Any:
        if self.model is None:
            return None
        values = {node.spec.name: node.clean() for node in self.children()}
        given = {name: value for name, value in values.items() if value is not None}
        # The model would say so too, but only once all its other fields are right.
        for node in self.children():
            if node.spec.is_needed and node.spec.name not in given and not node.errors:
                node.errors.append(say(REQUIRED))
        # In the model's own order, so that a project file reads the same however it was made.
        given |= tag_of(self.model)
        return {name: given[name] for name in fields_of(self.model) if name in given}

    def _build(self, model: type[Inputs] | None, data: dict[str, Any]) -> None:
        self.model, self.members = model, {}
        specs = fields_of(model) if model else {}
        deciding = {spec.only.sibling for spec in specs.values() if spec.only}
        for name, spec in specs.items():
            if spec.rule or spec.models:
                node = self.members[name] = _node_for(spec, self.choices, (*self.path, name))
                node.reshapes = name in deciding
                node.show(data.get(name, spec.default))

    def _applies(self, node: Node) -> bool:
        if node.spec.only is None:
            return True
        sibling = self.members[node.spec.only.sibling]
        return isinstance(sibling, PickNode) and sibling.text in node.spec.only.values


class RowsNode(Node):
    """A list. Only the rows on its page, and those with errors, are made into nodes."""

    template = "forms/rows.html"
    kept: list[KeptRow]
    first = 0
    sought = ""
    found: int | None = None
    _awake: dict[int, GroupNode]
    _altered_shelf: str | None = None

    @property
    def additions(self) -> list[Option]:
        return [(_key(model), say(model.noun)) for model in self.spec.models]

    @cached_property
    def columns(self) -> list[tuple[FieldSpec, str]]:
        return grid_columns(self.spec)

    @property
    def page(self) -> Page:
        return Page(self.first, len(self.kept))

    @property
    def rows(self) -> list[GroupNode]:
        return [self.row_at(index) for index in self.page.indexes]

    @property
    def shelf(self) -> str:
        if self._altered_shelf is not None:
            return self._altered_shelf
        if not self.page.is_one_of_many:
            return _NO_SHELF
        kept = list(self.kept)
        for index, row in self._awake.items():
            errors = [(list(node.path[len(row.path) :]), node.errors) for node in row.faulty]
            kept[index] = replace(kept[index], errors=errors)
        return pack(kept[: self.first], kept[self.page.last :])

    @property
    def faults(self) -> list[tuple[int, Node]]:
        """Each faulty field, with the number of its row."""
        rows = sorted(self._awake.items())
        return [(index + 1, node) for index, row in rows for node in row.faulty]

    @property
    def is_at_default(self) -> bool:
        return not self.kept

    def children(self) -> list[Node]:
        return [row for _index, row in sorted(self._awake.items())]

    def child(self, step: str | int) -> Node | None:
        index = self.index_of(step)
        return None if index is None else self.row_at(index)

    def show(self, value: Any) -> None:
        # Rows of one shape start with as many blank ones as are required.
        blank = [None] * self.spec.least_rows if len(self.spec.models) == 1 else []
        self.hold([KeptRow(data) for data in value or blank])

    def receive(self, post: QueryDict) -> None:
        if self.name not in post:
            return
        shelf = post.get(self.name, "")
        sides = [[], []] if shelf == _NO_SHELF else unpack(shelf)
        self._altered_shelf = None if sides else shelf
        before, after = sides or ([], [])
        self.sought = post.get(f"{self.name}:sought", "")
        self.hold([*before, *posted_rows(post, self.name, len(before)), *after], len(before))

    def clean(self) -> Any:
        # The errors that were carried over from the last attempt are found again, or are mended.
        for index, row in self._awake.items():
            for node in row.faulty if self.kept[index].errors else ():
                node.errors.clear()
        if self._altered_shelf is not None:
            self.errors.append(_("These rows did not come back whole. Open the page again."))
        rows = [
            self.row_at(index).clean() if row.typed or index in self._awake else row.data
            for index, row in enumerate(self.kept)
        ]
        return rows or ([] if self.spec.required else None)

    def hold(self, rows: list[KeptRow], at: int = 0) -> None:
        """Takes these rows, open at the page of row `at`."""
        self.kept, self._awake = rows, {}
        self.turn_to(at)
        for index in (index for index, row in enumerate(rows) if row.errors):
            self.row_at(index)

    def turn_to(self, index: int) -> None:
        self.first = Page.holding(index, len(self.kept)).first
        for each in self.page.indexes:
            self.row_at(each)

    def turn_to_a_fault(self) -> None:
        faulty = [number - 1 for number, _node in self.faults]
        if faulty and not any(index in self.page.indexes for index in faulty):
            self.turn_to(faulty[0])

    def index_of(self, step: str | int) -> int | None:
        is_number = re.fullmatch("[0-9]{1,9}", str(step))
        return int(step) if is_number and int(step) < len(self.kept) else None

    def row_at(self, index: int) -> GroupNode:
        if index not in self._awake:
            kept = self.kept[index]
            row = self._awake[index] = GroupNode(self.spec, self.choices, (*self.path, index))
            if kept.typed:
                row.receive(kept.as_post(row.name))
            else:
                row.show(kept.data)
            for path, errors in kept.errors:
                row.nearest(path).errors = list(errors)
        return self._awake[index]


def _key(model: type[Inputs]) -> str:
    return next(iter(tag_of(model).values()), "one")


def _node_for(spec: FieldSpec, choices: Choices, path: Path) -> Node:
    kind: type[Node]
    match spec.rule:
        case None:
            kind = RowsNode if spec.many else GroupNode
        case Readings():
            kind = ReadingsNode
        case TextFile():
            kind = UploadNode
        case PictureFile():
            kind = PictureNode
        case Varies():
            kind = VaryingNode
        case Quantity() | Whole():
            kind = NumberNode
        case Choice() | Ref():
            kind = TicksNode if spec.many else PickNode
        case _:
            kind = TextNode
    return kind(spec, choices, path)
