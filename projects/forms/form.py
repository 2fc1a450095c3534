"""The form of an input model. All limits come from the model; the form only reads and shows."""

from collections.abc import Iterable, Mapping
from itertools import islice
from typing import Any

from django.http import QueryDict

from calculations.design.fields import Inputs
from calculations.design.schema import FieldSpec
from calculations.design.validation import validate
from calculations.project.model import Document
from calculations.project.places import place_of
from calculations.render.plain import problem_text
from calculations.sheet.errors import InputError, Path, Problem
from projects.forms import row_buttons
from projects.forms.choices import Choices
from projects.forms.containers import GroupNode, RowsNode
from projects.forms.nodes import Node
from projects.forms.pictures import PictureNode
from projects.forms.uploads import UploadNode
from projects.language import current_language, say

# One slip can fault every row of a long list. The rest are shown once these are mended.
_MOST_PROBLEMS = 200
_LONG_LIST = 1000


class InputsForm:
    def __init__(self, model: type[Inputs], choices: Choices) -> None:
        self.model = model
        self.root = GroupNode(FieldSpec(name="", models=(model,), required=True), choices, ())
        self.general_errors: list[str] = []
        self.touched: Node | None = None
        self._data: Any = None

    def show(self, data: Any) -> None:
        self.root.show(data)

    def receive(self, post: QueryDict) -> None:
        self.root.receive(post)

    @property
    def is_long(self) -> bool:
        """Too long to solve at every keystroke."""
        lists = (node for node in self.root.walk() if isinstance(node, RowsNode))
        return any(len(rows.kept) > _LONG_LIST for rows in lists)

    def node_named(self, name: str) -> Node | None:
        node = self.root.nearest(name.split("."))
        return node if node.name == name else None

    def attach(self, files: Mapping[str, Any]) -> None:
        for node in self.root.walk():
            if isinstance(node, UploadNode | PictureNode):
                node.attach(files)

    def rearrange(self, action: str) -> None:
        """Carries out a row button: `add:segments:one`, `up:segments:2`, `show:profile.70.axis`."""
        verb, name, argument = [*action.split(":"), "", ""][:3]
        node = self.node_named(name)
        if node and verb in ("page", "show"):
            self._turn_to(node.path)
            self.touched = node if verb == "show" else None
        elif isinstance(node, RowsNode):
            self.touched = row_buttons.rearrange(node, verb, argument)

    def _turn_to(self, path: Path) -> None:
        for depth, step in enumerate(path):
            if isinstance(rows := self.root.nearest(path[:depth]), RowsNode):
                rows.turn_to(int(step))

    def clean(self) -> Any:
        """The data for the project file, or `None` with the errors on their fields."""
        data = self._data = self.root.clean()
        unreadable = bool(self.faulty)
        try:
            validate(self.model, data, self.root.choices.document)
        except InputError as error:
            # A field that could not be read was left out, and the model would only miss it.
            self.place(error.problems, only_missing=unreadable)
        self.turn_to_faults()
        return None if self.faulty or self.general_errors else data

    def turn_to_faults(self) -> None:
        for node in self.root.walk():
            if isinstance(node, RowsNode):
                node.turn_to_a_fault()

    def blame(self, problems: Iterable[Problem], own: Path, document: Document) -> None:
        """Shows problems of the whole project. Those under the path `own` go to their fields."""
        inside = [problem for problem in problems if problem.path[: len(own)] == own]
        self.place(Problem(path=each.path[len(own) :], message=each.message) for each in inside)
        if not inside:
            language = current_language()
            self.general_errors += [problem_text(each, document, language) for each in problems]

    @property
    def faulty(self) -> list[Node]:
        return self.root.faulty

    @property
    def faults(self) -> list[tuple[str, Node]]:
        """Each faulty field, with the labels that lead to it."""
        return [
            (" › ".join(map(say, place_of(n.path, self._data, self.model))), n) for n in self.faulty
        ]

    def place(self, problems: Iterable[Problem], *, only_missing: bool = False) -> None:
        for problem in islice(problems, _MOST_PROBLEMS):
            node = self.root.nearest(problem.path)
            if not node.errors and (not only_missing or node.spec.required):
                node.errors.append(say(problem.message))
        self.turn_to_faults()
