"""One sluice gate, free or drowned: the depth upstream for a flow, or the flow for a depth."""

from calculations.design.devices import SluiceGate
from calculations.design.flows import Scenario
from calculations.design.works import Works
from calculations.hydraulics import gates, orifices
from calculations.hydraulics.gate_flow import REGIMES, Gate
from calculations.kinds.common import single_structure as structure
from calculations.kinds.common.field_values import value_of
from calculations.kinds.common.single_structure import Rating, WorkingPoint
from calculations.kinds.opening.inputs import OpeningInputs
from calculations.sheet.errors import refusal, within
from calculations.sheet.layouts import Value
from calculations.sheet.recorder import Recorder, Scratch
from calculations.sheet.sources import DEGO
from calculations.sheet.text import HEAD, METRES, Message, _, as_given

_DEPTH = _("Depth upstream of the gate")


def solve(inputs: OpeningInputs, works: Works, sheet: Recorder) -> None:
    assert inputs.width
    assert inputs.height
    in_channel, gravity = inputs.approach == "channel", works.conventions.gravity
    gate = Gate(inputs.width, inputs.height, in_channel, gravity, inputs.coefficient)
    points = []
    for scenario in works.scenarios(inputs.scenarios):
        pen = sheet.during(scenario.id).about(SluiceGate.noun)
        points.append(point := _working_point(inputs, gate, works, pen, scenario))
        structure.publish(pen, point, _DEPTH, inputs.highest_level)
        sentence = _(
            "In the scenario “{scenario}”, the gate passes {flow} with the water upstream at "
            "{level}, which is {head} above the sill."
        )
        structure.conclude(pen, sentence, point, works)

    def backwater(point: WorkingPoint) -> float:
        return _above_sill(inputs, point.tailwater)

    def ratings(point: WorkingPoint) -> list[Rating]:
        hv = backwater(point)
        # Just above the lip, where the gate starts to hold the water back.
        lowest = max(hv, 1.001 * gate.opening)
        return [Rating(SluiceGate.noun, lowest, lambda h: gate.flow_for(Scratch(), h, hv).flow)]

    sizes = [
        (_("Width b"), as_given(gate.width, "m")),
        (_("Opening of the gate s"), as_given(gate.opening, "m")),
    ]
    sill = (_("Sill level"), inputs.sill)
    structure.tabulate(sheet, works, SluiceGate.noun, sizes, sill, _DEPTH, points)
    sheet.draw(structure.rating_chart(_DEPTH, points, ratings, backwater))


def _above_sill(inputs: OpeningInputs, tailwater: float | None) -> float:
    return 0.0 if tailwater is None else max(0.0, tailwater - inputs.sill)


def _working_point(
    inputs: OpeningInputs, gate: Gate, works: Works, sheet: Recorder, scenario: Scenario
) -> WorkingPoint:
    known = inputs.known(works, scenario)
    tailwater = None if inputs.tailwater is None else value_of(inputs, "tailwater", works, scenario)
    hv = _above_sill(inputs, tailwater)
    with within(inputs.given):
        if inputs.given == "flow":
            passing = gate.depth_for(sheet, known, hv)
        else:
            depth = known if inputs.given == "head" else known - inputs.sill
            if depth <= gate.opening:
                raise refusal(_("The water does not reach the lip of the gate."))
            structure.refuse_backflow(inputs.sill + depth, inputs.sill + hv)
            passing = gate.flow_for(sheet, depth, hv)
    level = sheet.apply(gates.level_behind_gate, inputs.sill, passing.depth)
    cover = METRES(sheet.apply(orifices.opening_cover, level, inputs.sill, gate.opening))
    sheet.check(_("Water above the opening"), cover, "minimum", 0, DEGO.section("2.4"))
    depths = (
        (_("Contracted depth"), passing.jet_depth),
        (_("Limiting depth"), passing.limiting_depth),
    )
    mu = None if passing.coefficient is None else as_given(passing.coefficient)
    details: list[tuple[Message, Value]] = [
        (_("Outflow"), REGIMES[passing.regime]),
        (_("Discharge coefficient μ"), mu),
        *((label, None if depth is None else HEAD(depth)) for label, depth in depths),
    ]
    return WorkingPoint(scenario, passing.flow, passing.depth, level, tailwater, details)
