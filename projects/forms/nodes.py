"""A form is a tree of nodes, shaped like its input model. Each node keeps what was typed."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar

from django.http import QueryDict

from calculations.design.schema import FieldSpec
from calculations.sheet.errors import Path
from projects.forms.choices import Choices


@dataclass(eq=False)
class Node:
    spec: FieldSpec
    choices: Choices
    path: Path
    errors: list[str] = field(default_factory=list)
    # Whether a change here shows or hides other fields, so that the form must be drawn again.
    reshapes: bool = False
    # What has just been imported here.
    notice: str = ""
    is_locked: bool = False

    template: ClassVar[str]

    @property
    def name(self) -> str:
        return ".".join(map(str, self.path))

    @property
    def id(self) -> str:
        return "-".join(map(str, ("field", *self.path)))

    def show(self, value: Any) -> None:
        """Takes a value of the project file, or `None` for a blank field."""
        raise NotImplementedError

    def receive(self, post: QueryDict) -> None:
        raise NotImplementedError

    def clean(self) -> Any:
        """The value for the project file, or `None`. What cannot be read goes to `errors`."""
        raise NotImplementedError

    @property
    def is_at_default(self) -> bool:
        return False

    def children(self) -> list[Node]:
        return []

    def walk(self) -> Iterator[Node]:
        yield self
        for child in self.children():
            yield from child.walk()

    @property
    def faulty(self) -> list[Node]:
        return [node for node in self.walk() if node.errors]

    def child(self, step: str | int) -> Node | None:
        return next((node for node in self.children() if node.path[-1] == step), None)

    def nearest(self, path: Sequence[str | int]) -> Node:
        """The node at this path from here, or the last one on the way to it."""
        child = self.child(path[0]) if path else None
        return child.nearest(path[1:]) if child else self
