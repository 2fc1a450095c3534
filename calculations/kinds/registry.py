"""Finds the kinds, so that adding one takes no edit outside its own module."""

import importlib
import pkgutil
from typing import Any

from calculations import kinds
from calculations.kinds.kind import Kind, Topic


def _discover() -> dict[str, Kind[Any]]:
    names = (f"{kinds.__name__}.{each.name}" for each in pkgutil.iter_modules(kinds.__path__))
    modules = (importlib.import_module(name) for name in names)
    found = (module.KIND for module in modules if hasattr(module, "KIND"))
    return {kind.key: kind for kind in sorted(found, key=lambda kind: kind.rank)}


KINDS = _discover()
BY_TOPIC = {topic: [kind for kind in KINDS.values() if kind.topic is topic] for topic in Topic}
