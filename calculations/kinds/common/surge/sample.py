"""An invented rising main, for the samples of the kinds of unsteady flow."""

from typing import Any


def sample(kind: str, name: str, **inputs: object) -> dict[str, Any]:
    main = {"pipe_run": "M", "flow": "30 L/s", "static_head": 32, "suction_level": 101}
    return {
        "scenarios": [{"id": "max", "name": "Portata massima", "regime": "maximum"}],
        "pipe_runs": [
            {
                "id": "M",
                "name": "Premente",
                "segments": [
                    {"pipe": "PE-SDR11-250", "length": 500, "roughness": "0.05 mm"},
                    {
                        "pipe": "PE-SDR17-250",
                        "length": 700,
                        "roughness": "0.05 mm",
                        "fittings": [{"type": "outlet_sharp"}],
                    },
                ],
                "profile": [
                    {"chainage": 0, "axis": 100},
                    {"chainage": 400, "axis": 98},
                    {"chainage": 800, "axis": 104},
                    {"chainage": 1100, "axis": 112},
                    {"chainage": 1200, "axis": 129},
                ],
            }
        ],
        "calculations": [{"id": "moto-vario", "name": name, "kind": kind, "inputs": main | inputs}],
    }
