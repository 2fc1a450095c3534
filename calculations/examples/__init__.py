"""The example projects, as project files."""

from copy import deepcopy
from functools import cache
from importlib import resources

from calculations.kinds.registry import KINDS
from calculations.project.file import new_document, read_document
from calculations.project.model import Document

_FOLDER = resources.files(__name__)
NAMES = sorted(f.name.removesuffix(".json") for f in _FOLDER.iterdir() if f.name.endswith(".json"))


def example(name: str) -> Document:
    return read_document((_FOLDER / f"{name}.json").read_bytes())


@cache
def title_blocks() -> dict[str, Document]:
    return {name: example(name)["title_block"] for name in NAMES}


def sample(kind: str) -> Document:
    """A small invented project with one calculation of this kind."""
    return new_document("Impianto di esempio (dati inventati)", **deepcopy(KINDS[kind].sample))
