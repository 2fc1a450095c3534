"""Openings in a wall, or a sluice gate: the head for a flow, or the flow for a head."""

from calculations.design.works import Works
from calculations.kinds.kind import Kind, Topic
from calculations.kinds.opening import gate, plain
from calculations.kinds.opening.inputs import OpeningInputs
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import _


def solve(inputs: OpeningInputs, works: Works, sheet: Recorder) -> None:
    (gate if inputs.shape == "gate" else plain).solve(inputs, works, sheet)


KIND = Kind(
    key="opening",
    purpose=_("Head or flow of an opening in a wall or of a sluice gate, free or submerged."),
    inputs=OpeningInputs,
    solve=solve,
    topic=Topic.PLANTS,
    rank=31,
    sample={
        "scenarios": [{"id": "max", "name": "Portata massima"}],
        "flows": [{"id": "q", "name": "Portata alla vasca", "value": "180 L/s"}],
        "calculations": [
            {
                "id": "luce",
                "name": "Luce di fondo del ripartitore",
                "kind": "opening",
                "inputs": {
                    "flow": "q",
                    "width": 0.5,
                    "height": 0.4,
                    "sill": 50.0,
                    "edge": "sharp",
                    "tailwater": 51.2,
                    "upstream_section": 1.3,
                    "downstream_section": 1.2,
                },
            }
        ],
    },
)
