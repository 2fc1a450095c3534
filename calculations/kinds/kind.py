"""What a kind of calculation provides."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import Any, Generic, TypeVar

from calculations.design.fields import Inputs
from calculations.design.works import Works
from calculations.sheet.figures import Sketch
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import Message, _

M = TypeVar("M", bound=Inputs)


class Topic(Enum):
    PIPES = _("Pipes and channels")
    FLOWS = _("Design flows")
    PUMPING = _("Pumping")
    PLANTS = _("Plants and structures")
    SEWERS = _("Sewers")
    SUPPLY = _("Water supply")
    SURGE = _("Water hammer")


@dataclass(frozen=True)
class Export(Generic[M]):
    """A file for another program. `suffix` has no dot, and `write` may raise `InputError`."""

    key: str
    title: Message
    suffix: str
    write: Callable[[M, Works], bytes]


@dataclass(frozen=True)
class Kind(Generic[M]):
    """`sample` is a small invented project, as the collections of a project file.

    Kinds are listed under their `topic`, in the order of their `rank`. One that `is_quick` is
    solved for a preview while its form is typed, unless its inputs are such that it `is_large`.
    `named_rows` gives, for the first word of results such as `nodes/CODE/level`, the rows of the
    inputs whose `id` is that code. `usual_sources` gives, for a field, the kind and the result
    that a new form proposes to take it from.
    """

    key: str
    purpose: Message
    inputs: type[M]
    solve: Callable[[M, Works, Recorder], None]
    sample: dict[str, Any]
    topic: Topic
    rank: int
    is_quick: bool = True
    is_large: Callable[[M], bool] = lambda _inputs: False
    named_rows: Mapping[str, Callable[[M], Sequence[Any]]] = field(default_factory=dict)
    exports: tuple[Export[M], ...] = ()
    usual_sources: Mapping[str, tuple[str, str]] = field(default_factory=dict)

    def export(self, key: str) -> Export[M] | None:
        return next((each for each in self.exports if each.key == key), None)

    @property
    def title(self) -> Message:
        return self.inputs.noun

    @property
    def sketch(self) -> Sketch | None:
        return self.inputs.sketch
