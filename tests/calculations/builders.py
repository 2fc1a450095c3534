"""Small projects to test with, and ways to read what they give."""

import math
from functools import cache

import fluids
import pytest

from calculations.examples import NAMES, example, sample
from calculations.hydraulics.water import Water
from calculations.kinds.registry import KINDS
from calculations.project.file import load, new_document
from calculations.project.solver import solve
from calculations.render.language import language
from calculations.sheet.errors import InputError, dotted

ENGLISH = language("en")
G = 9.81
VISCOSITY = 1.002e-6
ROUGHNESS = 1e-4
WATER = Water(G, VISCOSITY, 3.7)
every_project = pytest.mark.parametrize(
    "document", [*map(sample, KINDS), *map(example, NAMES)], ids=[*KINDS, *NAMES]
)
MAXIMUM = {"id": "max", "name": "Peak", "regime": "maximum"}
MEAN = {"id": "mean", "name": "Average", "regime": "mean"}


def segment(diameter=0.3, length=50, fittings=(), **rest):
    fittings = [{"type": each} if isinstance(each, str) else each for each in fittings]
    sizes = {"diameter": diameter, "length": length, "roughness": ROUGHNESS}
    return sizes | {"fittings": fittings} | rest


def run(code, *segments, **rest):
    return {"id": code, "name": f"Run {code}", "segments": list(segments or [segment()]), **rest}


def unit(code, outlet=None, **rest):
    return {"id": code, "name": f"Unit {code}", "outlet": outlet, **rest}


def thin_weir(crest=100, length=2, **rest):
    return {"type": "thin_weir", "crest": crest, "length": length, **rest}


def flow(code, value=None, **factors):
    terms = [{"flow": other, "factor": factor} for other, factor in factors.items()]
    return {"id": code, "name": f"Flow {code}", "value": value, "terms": terms}


def by_scenario(**values):
    return {"scenarios": values}


def at(code, **rest):
    return {"type": "unit", "plant_unit": code, **rest}


def along(code, **rest):
    return {"type": "pipe", "pipe_run": code, **rest}


def side_by_side(*codes, shares=None, **rest):
    shares = shares or [None] * len(codes)
    lines = [{"pipe_run": code, "share": share} for code, share in zip(codes, shares, strict=True)]
    return {"type": "parallel", "lines": lines, **rest}


def calculation(code, kind, **inputs):
    return {"id": code, "name": f"Calculation {code}", "kind": kind, "inputs": inputs}


def project(kind, q, *, flows=(), runs=(), units=(), cases=(MAXIMUM,), limits="lg007", **inputs):
    """One calculation, `c`, of the flow `q`. Colebrook's constant is that of `fluids`."""
    return new_document(
        "Test",
        conventions={"colebrook_constant": 3.7, "limits": limits},
        scenarios=[dict(case) for case in cases],
        flows=[flow("q", q), *flows],
        pipe_runs=list(runs),
        plant_units=list(units),
        calculations=[calculation("c", kind, flow="q", **inputs)],
    )


def profile(chain, q=0.1, **rest):
    return project("plant_profile", q, chain=chain, **rest)


def pumping(q=0.1, **rest):
    return project("pump_head", q, **{"suction_level": 10, "delivery_level": 15} | rest)


def sheets(document):
    return {sheet.calculation: sheet for sheet in solve(load(document))}


def solved(document):
    return sheets(document)["c"]


@cache
def dego_sheets():
    return sheets(example("dego"))


def level(sheet, code, scenario=None):
    return sheet.value(f"plant_units/{code}/level", scenario)


def said(text):
    return ENGLISH.say(text).replace("\u00a0", " ")


def failed(sheet):
    return [said(check.title) for check in sheet.failed_checks]


def prose(sheet):
    return told(sheet.summary)


def told(notices):
    return "\n".join(said(notice.message) for notice in notices)


def checks(sheet, title):
    return [check for check in sheet.checks if said(check.title) == title]


def refused(action, *arguments):
    """The one problem that the action raises, as its path and its English text."""
    with pytest.raises(InputError) as raised:
        action(*arguments)
    (problem,) = raised.value.problems
    return dotted(problem.path), said(problem.message)


def put(document, path, value):
    """Sets the value at a path such as `pipe_runs.0.name`."""
    *steps, last = (int(step) if step.isdigit() else step for step in path.split("."))
    holder = document
    for step in steps:
        holder = holder[step]
    holder[last] = value
    return document


def flow_at(velocity, diameter=0.3):
    return velocity * math.pi * diameter**2 / 4


def reference_loss(q, diameter=0.3, length=50, zeta=0):
    """The loss of a turbulent flow, by `fluids`."""
    velocity = q / flow_at(1, diameter)
    darcy = fluids.friction.Clamond(velocity * diameter / VISCOSITY, ROUGHNESS / diameter)
    return fluids.head_from_K(fluids.K_from_f(darcy, length, diameter) + zeta, velocity, G)


def reference_head(q, length=2, mu=0.4):
    """LG.007 eq. 10.5."""
    return (q / (mu * length * math.sqrt(2 * G))) ** (2 / 3)
