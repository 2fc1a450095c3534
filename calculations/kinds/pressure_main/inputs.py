"""A main: pipe runs in series between two levels, and what is asked of it."""

from itertools import pairwise
from typing import Annotated, Self

from pydantic import Field, model_validator

from calculations.design.fields import (
    BORE,
    FLOW_RATE,
    LEVEL,
    NEEDED,
    SELDOM,
    Choice,
    Inputs,
    Label,
    Only,
    Quantity,
    Ref,
)
from calculations.design.flows import ScenarioSelection
from calculations.design.schema import fields_of
from calculations.design.varying import Varies, Varying
from calculations.kinds.common.sizing import PipeRange
from calculations.sheet.errors import refusal
from calculations.sheet.figures import Sketch
from calculations.sheet.text import _, as_given
from calculations.tables.limits import Service

# Isili § 3 and § 4.
DEFAULT_RESIDUAL_HEAD = 5.0
DEFAULT_DRAIN_COEFFICIENT = 0.8

UNKNOWNS = {
    "residual_head": _("Residual head"),
    "upstream_level": _("Upstream level needed"),
    "flow": _("Flow"),
    "diameter": _("Diameter (size it for me)"),
}
_SIZING = Only("solve_for", ["diameter"])
_DEPRESSION = Quantity("kPa", 0, 1e5, others=("bar",))


def _unless_solved_for(unknown: str) -> Only:
    return Only("solve_for", [key for key in UNKNOWNS if key != unknown])


class Replacement(Inputs):
    noun = _("Replacement")

    pipe_run: Annotated[str, Ref("pipe_runs"), Label(_("Replaced by"))]
    scenarios: Annotated[
        list[Annotated[str, Ref("scenarios")]], Field(max_length=50), Label(_("In the scenarios"))
    ] = []

    @model_validator(mode="after")
    def _applies_somewhere(self) -> Self:
        if not self.scenarios:
            raise refusal(_("Tick the scenarios in which it takes over."), "scenarios")
        return self


class Stretch(Inputs):
    noun = _("Pipe run")

    pipe_run: Annotated[str, Ref("pipe_runs"), Label(_("Pipe run"))]
    replacements: Annotated[
        list[Replacement],
        Field(max_length=12),
        Label(_("Replacements"), _("A temporary by-pass, or the old pipe until its lot is built.")),
        SELDOM,
    ] = []

    def run_in(self, scenario: str) -> str:
        swapped = (each.pipe_run for each in self.replacements if scenario in each.scenarios)
        return next(swapped, self.pipe_run)

    @model_validator(mode="after")
    def _has_one_run_a_scenario(self) -> Self:
        taken: set[str] = set()
        for index, replacement in enumerate(self.replacements):
            if taken.intersection(replacement.scenarios):
                message = _("Another replacement already applies in one of these scenarios.")
                raise refusal(message, "replacements", index, "scenarios")
            taken.update(replacement.scenarios)
        return self


class IntakePoint(Inputs):
    noun = _("Point")

    depression: Annotated[float, _DEPRESSION, Label(_("Depression"))]
    flow: Annotated[float, FLOW_RATE, Label(_("Air intake"))]


class AirValve(Inputs):
    noun = _("Air valves and drains")
    sketch = Sketch(
        water="M12 62L84 40L216 98L288 74V84L216 108L84 50L12 72Z",
        structure="M12 62L80 41V26M88 26V42L216 98L288 74M12 72L84 50L212 106V122M220 122V107"
        "L288 84",
        dimensions="M84 45H250M242 45V103M216 103H250",
        labels=[(84, 18, _("air valve")), (254, 66, "h"), (176, 122, _("drain"))],
    )

    drain_bore: Annotated[
        float, BORE, Label(_("Bore of the drain"), _("The narrowest part of its outlet."))
    ]
    drain_coefficient: Annotated[
        float,
        Quantity("", 0.1, 1),
        Label(
            _("Discharge coefficient of the drain"),
            _("The Isili report takes 0.8, for a short pipe."),
        ),
    ] = DEFAULT_DRAIN_COEFFICIENT
    allowed_depression: Annotated[
        float,
        _DEPRESSION,
        Label(_("Depression allowed"), _("Below the atmosphere: what pipe and joints can bear.")),
    ]
    curve: Annotated[
        list[IntakePoint],
        Field(min_length=2, max_length=100),
        Label(
            _("Maker’s intake curve"),
            _("By rising depression. Points are joined by straight lines, never prolonged."),
        ),
    ]

    @model_validator(mode="after")
    def _curve_rises_and_covers_the_depression(self) -> Self:
        for index, (before, point) in enumerate(pairwise(self.curve), 1):
            if point.depression <= before.depression:
                message = _("The depression must rise from point to point.")
                raise refusal(message, "curve", index, "depression")
            if point.flow < before.flow:
                message = _("The intake cannot fall as the depression rises.")
                raise refusal(message, "curve", index, "flow")
        low, high = self.curve[0].depression, self.curve[-1].depression
        if not low <= self.allowed_depression <= high:
            message = _(
                "It is outside the maker’s curve, which goes from {low} to {high}.",
                low=as_given(low, "kPa"),
                high=as_given(high, "kPa"),
            )
            raise refusal(message, "allowed_depression")
        return self


class PressureMainInputs(Inputs):
    noun = _("Pressure main")
    sketch = Sketch(
        water="M12 24H52V52H12ZM248 74H288V102H248Z",
        structure="M12 12V52H52V12M248 62V102H288V62M52 48L104 98L150 74L200 118L248 98",
        dimensions="M52 24L248 54M248 54H276M268 54V74M150 39V74",
        labels=[
            (32, 20, "Hm"),
            (268, 92, "Hv"),
            (278, 52, "hr"),
            (161, 62, "hp"),
            (172, 28, _("piezometric line")),
        ],
    )

    solve_for: Annotated[str, Choice(UNKNOWNS), Label(_("Find"))] = "residual_head"
    service: Annotated[
        Service,
        Choice({"gravity": _("By gravity"), "pumped": _("By pumping")}),
        Label(_("Operation"), _("It decides the velocity limits and the static level.")),
    ] = "gravity"
    fluid: Annotated[
        str,
        Choice({"sewage": _("Sewage or sludge"), "water": _("Clean water")}),
        Label(_("Fluid"), _("The lowest velocity is checked only where solids can settle.")),
    ] = "sewage"
    flow: Annotated[
        str | None, Ref("flows"), _unless_solved_for("flow"), Label(_("Flow")), NEEDED
    ] = None
    upstream_level: Annotated[
        Varying | None,
        Varies(LEVEL),
        _unless_solved_for("upstream_level"),
        Label(_("Upstream level"), _("The lowest water level, or the head just after the pumps.")),
        NEEDED,
    ] = None
    downstream_level: Annotated[
        Varying,
        Varies(LEVEL),
        Label(_("Downstream level"), _("The outlet, or the water above a submerged one.")),
    ]
    least_residual_head: Annotated[
        float,
        Quantity("m", 0, 1000),
        Label(
            _("Residual head to keep"), _("The Isili report asks for 5 m. Give 0 for no margin.")
        ),
    ] = DEFAULT_RESIDUAL_HEAD
    stretches: Annotated[
        list[Stretch],
        Field(min_length=1, max_length=50),
        Label(_("Pipe runs in series"), _("From upstream to downstream, each with its profile.")),
    ]
    pipes: Annotated[PipeRange | None, _SIZING, Label(_("Pipes to choose from")), NEEDED] = None
    sized_runs: Annotated[
        list[Annotated[str, Ref("pipe_runs")]],
        Field(max_length=50),
        _SIZING,
        Label(_("Runs to size"), _("With none ticked, all but the replacements.")),
    ] = []
    least_pressure_head: Annotated[
        float,
        Quantity("m", -8, 100),
        Label(_("Least pressure head"), _("On the axis. Below 0 only for a siphon.")),
        SELDOM,
    ] = 0
    rating: Annotated[
        float | None,
        Quantity("bar", 1e4, 4e7),
        Label(
            _("Allowable pressure"),
            _("Of valves, joints and pipes with no rating. A pipe’s lower rating prevails."),
        ),
        SELDOM,
    ] = None
    static_level: Annotated[
        Varying | None,
        Varies(LEVEL),
        Label(
            _("Static level"),
            _("Only if above the levels given: an overflow, or the pumps at zero flow."),
        ),
        SELDOM,
    ] = None
    air_valve: Annotated[AirValve | None, Label(_("Check of the air intake")), SELDOM] = None
    scenarios: ScenarioSelection = []

    @property
    def runs_to_size(self) -> list[str]:
        return self.sized_runs or [stretch.pipe_run for stretch in self.stretches]

    @model_validator(mode="after")
    def _leaves_out_the_unknown(self) -> Self:
        for name, spec in fields_of(type(self)).items():
            is_idle = spec.only and self.solve_for not in spec.only.values
            if is_idle and getattr(self, name) not in (None, []):
                raise refusal(_("It does not apply to what is to be found."), name)
        return self

    @model_validator(mode="after")
    def _each_run_has_one_place(self) -> Self:
        seen: set[str] = set()
        for index, stretch in enumerate(self.stretches):
            codes = {stretch.pipe_run, *(each.pipe_run for each in stretch.replacements)}
            if repeated := sorted(codes & seen):
                message = _("“{code}” is listed twice.", code=repeated[0])
                raise refusal(message, "stretches", index, "pipe_run")
            seen |= codes
        if strangers := sorted(set(self.sized_runs) - seen):
            raise refusal(_("“{code}” is not part of this main.", code=strangers[0]), "sized_runs")
        return self
