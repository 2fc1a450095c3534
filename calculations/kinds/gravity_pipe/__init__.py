"""A pipe or channel in uniform flow, checked by LG.007 § 6.1 and § 7, or sized to pass."""

from collections.abc import Callable

from calculations.design.works import Works
from calculations.hydraulics.cross_sections import Circle
from calculations.kinds.common.sizing import smallest_passing
from calculations.kinds.gravity_pipe import exhibits, findings, ratios
from calculations.kinds.gravity_pipe.duties import Duty, list_duties
from calculations.kinds.gravity_pipe.inputs import GravityPipeInputs
from calculations.kinds.gravity_pipe.levels import publish_levels
from calculations.kinds.gravity_pipe.shapes import CataloguePipe, PipeToSize
from calculations.kinds.gravity_pipe.verification import (
    Case,
    Conduit,
    verify,
    wall_coefficient,
    warn_of_faster_flow,
)
from calculations.kinds.kind import Kind, Topic
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import _
from calculations.tables.catalogue import PipeType


def solve(inputs: GravityPipeInputs, works: Works, sheet: Recorder) -> None:
    duties = list_duties(inputs, works, sheet)
    conduit = choose_conduit(inputs, works, sheet, duties)
    capacity, cases = verify(sheet, inputs, conduit, duties, works.conventions.gravity)
    pen = sheet.about(conduit.name)
    findings.publish_capacity(pen, inputs, conduit, capacity)
    for case in cases:
        findings.publish_case(pen, case, capacity)
    if excess := conduit.overfilled_by(duties):
        findings.advise_size(pen, conduit, *excess)
    warn_of_faster_flow(pen, inputs, conduit, cases, works.conventions.gravity)
    levels = publish_levels(pen, inputs, cases)
    specific = ratios.specific_velocity(pen, conduit, capacity)
    sheet.tabulate(exhibits.section_table(inputs, conduit, capacity, levels, specific))
    for table in exhibits.flow_tables(conduit, cases, levels):
        sheet.tabulate(table)
    sheet.tabulate(ratios.ratio_table(pen, conduit, capacity, cases))
    sheet.draw(exhibits.rating_chart(conduit, cases, inputs.limits.filling))


def choose_conduit(
    inputs: GravityPipeInputs,
    works: Works,
    sheet: Recorder,
    duties: list[Duty],
    check_further: Callable[[Recorder, Conduit, list[Case]], None] | None = None,
) -> Conduit:
    """A pipe that is to be sized must also pass the checks that `check_further` records."""
    shape, strickler = inputs.section, wall_coefficient(sheet, inputs)

    def made_of(pipe: PipeType) -> Conduit:
        return Conduit(pipe.name, Circle(pipe.bore), strickler, inputs.slope, pipe)

    if isinstance(shape, CataloguePipe):
        return made_of(works.pipe_type(shape.pipe))
    if not isinstance(shape, PipeToSize):
        return Conduit(shape.designation, shape.geometry, strickler, inputs.slope)

    def try_out(trial: Recorder, pipe: PipeType) -> None:
        _capacity, cases = verify(trial, inputs, made_of(pipe), duties, works.conventions.gravity)
        if check_further:
            check_further(trial, made_of(pipe), cases)

    pipes = shape.pipes(works)
    chosen, table = smallest_passing(pipes, try_out)
    sheet.tabulate(table)
    if chosen:
        sentence = _("{pipe} is the smallest pipe of its series that passes all the checks.")
    else:
        sentence = _("No pipe of the series passes all the checks: the figures are for {pipe}.")
        roomy = (pipe for pipe in pipes if _is_large_enough(made_of(pipe), inputs, duties))
        chosen = next(roomy, pipes[-1])
    sheet.conclude(sentence.fill(pipe=chosen.name))
    return made_of(chosen)


def _is_large_enough(conduit: Conduit, inputs: GravityPipeInputs, duties: list[Duty]) -> bool:
    _title, size = conduit.nominal_size
    return size >= inputs.diameter_limit and not conduit.overfilled_by(duties)


KIND = Kind(
    key="gravity_pipe",
    purpose=_("Depth, filling and velocity of uniform flow in a sewer or channel, and its size."),
    inputs=GravityPipeInputs,
    solve=solve,
    topic=Topic.PIPES,
    rank=35,
    sample={
        "scenarios": [{"id": "max", "name": "Portata massima", "regime": "maximum"}],
        "flows": [
            {"id": "q_max", "name": "Portata di pioggia", "value": "140 L/s"},
            {"id": "q_punta", "name": "Portata nera di punta", "value": "36 L/s"},
            {"id": "q_media", "name": "Portata nera media", "value": "12 L/s"},
        ],
        "calculations": [
            {
                "id": "collettore",
                "name": "Collettore di via dei Mulini",
                "kind": "gravity_pipe",
                "inputs": {
                    "system": "combined",
                    "flow": "q_max",
                    "peak_foul_flow": "q_punta",
                    "mean_foul_flow": "q_media",
                    "section": {"type": "pipe", "pipe": "PVC-SN8-400"},
                    "slope": "0.5 %",
                    "material": "sewer.pvc",
                    "length": 180,
                    "start_invert": 42.6,
                },
            }
        ],
    },
)
