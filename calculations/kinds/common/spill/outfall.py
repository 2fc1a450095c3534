"""The outfall that takes the spill to the receiving water."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, Self

from pydantic import Field, model_validator

from calculations.design.fields import LEVEL, Inputs, Label, Quantity
from calculations.design.varying import Varies, Varying
from calculations.design.works import Works
from calculations.hydraulics.sewer_overflows import CLAUSE, OUTFALL
from calculations.kinds.common.field_values import value_of
from calculations.kinds.common.spill.flows import LEAST_FLOW, SPILLED, Division
from calculations.kinds.common.spill.tailwater import STAYS_BELOW, Tailwater
from calculations.kinds.gravity_pipe import choose_conduit
from calculations.kinds.gravity_pipe.duties import Duty, Limit
from calculations.kinds.gravity_pipe.findings import advise_size
from calculations.kinds.gravity_pipe.inputs import MATERIALS, FreeStrickler, GravityPipeInputs
from calculations.kinds.gravity_pipe.shapes import PipeToSize, Shape
from calculations.kinds.gravity_pipe.verification import (
    Case,
    Conduit,
    verify,
    warn_of_faster_flow,
)
from calculations.kinds.plant_profile.inputs import DEFAULT_FREE_FALL
from calculations.sheet.errors import refusal, within
from calculations.sheet.layouts import Line, Value, level_row, outcome, parameter_table
from calculations.sheet.recorder import Recorder
from calculations.sheet.records import Table
from calculations.sheet.sources import DESIGNER
from calculations.sheet.text import (
    COEFFICIENT,
    DEPTH,
    FINE_FLOW,
    PERCENT,
    STRICKLER,
    VELOCITY,
    Digits,
    _,
    as_given,
    verbatim,
)
from calculations.tables.free_surface import STORM_VELOCITY, SYSTEMS

# LG.007 § 7.3 gives this range for the highest velocity in an outfall.
_VELOCITIES = (4.0, 5.0)


class Bed(Inputs):
    noun = _("Slope and roughness")

    slope: Annotated[float, Quantity("%", 1e-5, 0.5), Label(_("Slope of the bed"))]
    material: Annotated[
        str | None, MATERIALS, Label(_("Material"), _("It is taken in its worst condition."))
    ] = None
    strickler_coefficient: FreeStrickler = None

    @model_validator(mode="after")
    def _has_a_wall(self) -> Self:
        if self.material is None and self.strickler_coefficient is None:
            raise refusal(_("Pick a material, or give a roughness."), "material")
        return self

    def as_storm_sewer(self, section: Shape) -> GravityPipeInputs:
        """For the functions of a gravity pipe that are given their flows."""
        wall = self.model_dump(include=set(Bed.model_fields))
        return GravityPipeInputs.model_construct(system="storm", section=section, **wall)


class Outfall(Bed):
    noun = _("Outfall sewer")

    section: Annotated[Shape, Field(discriminator="type"), Label(_("Cross-section"))]
    highest_velocity: Annotated[
        float,
        Quantity("m/s", 0.1, 20),
        Label(_("Highest velocity"), _("LG.007 gives 4 to 5 m/s, and 2.4 m/s with no lining.")),
    ] = STORM_VELOCITY
    invert: Annotated[
        float | None,
        LEVEL,
        Label(_("Invert at the inlet"), _("With it, the free fall from the crest is checked.")),
    ] = None
    receiving_level: Annotated[
        Varying | None,
        Varies(LEVEL, by_scenario=False),
        Label(_("Flood level of the receiving water"), _("It must stay below the crest.")),
    ] = None
    least_free_fall: Annotated[
        float,
        Quantity("cm", 0, 5),
        Label(_("Least free fall"), _("The Dego report advises 5 to 10 cm.")),
    ] = DEFAULT_FREE_FALL


def check_outfall(
    sheet: Recorder,
    works: Works,
    outfall: Outfall | None,
    crest: float,
    divisions: Sequence[Division],
) -> None:
    if outfall is None:
        sheet.assume(STAYS_BELOW)
        return
    sheet.explain(OUTFALL)
    with within("outfall"):
        is_known = outfall.receiving_level is not None
        flood = value_of(outfall, "receiving_level", works) if is_known else None
    g = works.conventions.gravity
    tailwater = Tailwater(crest, outfall.least_free_fall, outfall.invert, flood, g)
    tailwater.check_flood(sheet.about(outfall.noun))
    spills = [each for each in divisions if each.spilled >= LEAST_FLOW]
    if not spills:
        return
    pipe = outfall.as_storm_sewer(outfall.section)
    duties = [_duty(outfall, each) for each in spills]
    if isinstance(outfall.section, PipeToSize):
        sheet.conclude(_("The outfall is sized from a series of pipes."))
    sized = choose_conduit(pipe, works, sheet, duties, tailwater.check_inlet)
    conduit = replace(sized, name=verbatim("{noun}, {size}", noun=outfall.noun, size=sized.name))
    _capacity, cases = verify(sheet, pipe, conduit, duties, g)
    pen = sheet.about(conduit.name)
    warn_of_faster_flow(pen, pipe, conduit, cases, g)
    for case in cases:
        _publish(pen.during(case.duty.scenario.id), sized, case)
    if excess := conduit.overfilled_by(duties):
        advise_size(pen, conduit, *excess)
    tailwater.check_inlet(pen, conduit, cases)
    sheet.tabulate(_table(works, outfall, sized, cases, flood))


def _duty(outfall: Outfall, division: Division) -> Duty:
    limit, (low, high) = outfall.highest_velocity, _VELOCITIES
    source = CLAUSE if low <= limit <= high else DESIGNER
    velocity = Limit(_("Velocity in the outfall"), "maximum", limit, source)
    filling = Limit(_("Filling of the outfall"), "maximum", SYSTEMS["storm"].filling)
    return Duty(division.scenario, division.spilled, [velocity], fillings=[filling])


def _publish(sheet: Recorder, conduit: Conduit, case: Case) -> None:
    if case.state is None:
        message = _("The outfall ({name}) is surcharged: it cannot carry the spilled flow.")
        sheet.conclude(message.fill(name=conduit.name))
        return
    velocity, filling = VELOCITY(case.state.velocity), PERCENT(case.state.filling)
    sheet.publish("outfall_velocity", _("Velocity in the outfall"), velocity, headline=True)
    sheet.publish("outfall_filling", _("Filling of the outfall"), filling)
    sheet.conclude(
        _(
            "The outfall ({name}, at a slope of {slope}) carries the {flow} that spill at "
            "{velocity}, with a filling of {filling}.",
            name=conduit.name,
            slope=as_given(conduit.slope, "%"),
            flow=FINE_FLOW(case.duty.flow),
            velocity=velocity,
            filling=filling,
        )
    )


def _table(
    works: Works, outfall: Outfall, conduit: Conduit, cases: list[Case], flood: float | None
) -> Table:
    def across(name: str, digits: Digits) -> list[Value]:
        states = (case.state for case in cases)
        return [digits(getattr(state, name)) if state else None for state in states]

    count = len(cases)
    lines: list[Line] = [
        (_("Cross-section"), *[conduit.name] * count),
        (_("Slope of the bed"), *[as_given(conduit.slope, "%")] * count),
        (_("Roughness coefficient Ks"), *[STRICKLER(conduit.strickler)] * count),
        (SPILLED, *(FINE_FLOW(case.duty.flow) for case in cases)),
        (_("Normal depth"), *(each or _("surcharged") for each in across("depth", DEPTH))),
    ]
    if any(case.state for case in cases):
        lines += [
            (_("Froude number"), *across("froude", COEFFICIENT)),
            outcome(_("Degree of filling"), *across("filling", PERCENT)),
            outcome(_("Velocity"), *across("velocity", VELOCITY)),
        ]
    levels = (
        (_("Invert at the inlet"), outfall.invert),
        (_("Flood level of the receiving water"), flood),
    )
    lines += [
        level_row(label, works.conventions.level_unit, *[z] * count)
        for label, z in levels
        if z is not None
    ]
    return parameter_table(Outfall.noun, lines, [case.duty.name for case in cases])
