"""A bar screen in a rectangular channel: the loss for a flow, or the flow for a loss."""

import math
from typing import Annotated

from calculations.design import sketches
from calculations.design.devices import OPEN_SHARE, OPEN_SHARE_LABEL, Bars, ChannelWidth
from calculations.design.fields import LEVEL, SELDOM, Label, Quantity
from calculations.design.flows import Scenario, ScenarioSelection
from calculations.design.varying import Varies, Varying
from calculations.design.works import Works
from calculations.hydraulics import screens
from calculations.hydraulics.balance import level_difference
from calculations.hydraulics.screens import Rack, ScreenFlow
from calculations.kinds.common import single_structure as structure
from calculations.kinds.common.field_values import value_of
from calculations.kinds.common.single_structure import Rating, WorkingPoint
from calculations.kinds.kind import Kind, Topic
from calculations.sheet.errors import refusal, within
from calculations.sheet.layouts import Value
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import DESIGNER
from calculations.sheet.text import VELOCITY, Message, _, as_given

_LOSS = _("Loss through the screen")


class BarScreenInputs(Bars, structure.StructureInputs):
    noun = _("Bar screen")
    sketch = sketches.SCREEN

    open_share: Annotated[float, OPEN_SHARE, OPEN_SHARE_LABEL]
    channel_width: ChannelWidth
    floor: Annotated[
        float, LEVEL, Label(_("Floor level"), _("With 0, the levels are depths of water."))
    ] = 0
    tailwater: Annotated[Varying, Varies(LEVEL), Label(_("Tailwater level"))]
    highest_level: structure.HighestLevel = None
    highest_velocity: Annotated[
        float | None,
        Quantity("m/s", 0.1, 10),
        Label(_("Highest velocity between the bars"), _("Optional: LG.007 sets no limit.")),
        SELDOM,
    ] = None
    scenarios: ScenarioSelection = []


def _rating(rack: Rack, name: Message, tailwater: float) -> Rating:
    return Rating(name, 0, lambda loss: rack.flow_under(loss, tailwater))


def solve(inputs: BarScreenInputs, works: Works, sheet: Recorder) -> None:
    shape, gravity = screens.shape_coefficient(sheet, inputs), works.conventions.gravity
    rack = Rack(inputs, shape, inputs.open_share, inputs.channel_width, inputs.floor, gravity)
    points = []
    for scenario in works.scenarios(inputs.scenarios):
        pen = sheet.during(scenario.id).about(inputs.noun)
        points.append(point := _working_point(inputs, rack, works, pen, scenario))
        structure.publish(pen, point, _LOSS, inputs.highest_level)
        sentence = _(
            "In the scenario “{scenario}”, with the water upstream at {level}, the screen passes "
            "{flow} with a loss of {head}."
        )
        structure.conclude(pen, sentence, point, works)

    def ratings(point: WorkingPoint) -> list[Rating]:
        assert point.tailwater is not None
        clean = _rating(rack.cleaned, _("Clean screen"), point.tailwater)
        if inputs.open_share == 1:
            return [clean]
        return [_rating(rack, _("Clogged screen"), point.tailwater), clean]

    sizes: list[tuple[Message, Value]] = [
        (_("Shape coefficient K"), as_given(shape)),
        (_("Width of the bars b"), as_given(inputs.bar_width, "mm")),
        (_("Clear gap s"), as_given(inputs.gap, "mm")),
        (_("Angle to the horizontal α"), as_given(inputs.angle, "°")),
        (_("Passage left free m"), as_given(inputs.open_share, "%")),
        (_("Width of the channel"), as_given(inputs.channel_width, "m")),
    ]
    floor = (_("Floor level"), inputs.floor)
    structure.tabulate(sheet, works, inputs.noun, sizes, floor, _LOSS, points)
    sheet.draw(structure.rating_chart(_LOSS, points, ratings, lambda point: point.tailwater))


def _working_point(
    inputs: BarScreenInputs, rack: Rack, works: Works, sheet: Recorder, scenario: Scenario
) -> WorkingPoint:
    known = inputs.known(works, scenario)
    tailwater = value_of(inputs, "tailwater", works, scenario)
    if (depth := tailwater - inputs.floor) < 0.001:
        raise refusal(_("The tailwater must be above the floor."), "tailwater")
    with within(inputs.given):
        if inputs.given == "flow":
            passing = rack.pass_flow(sheet, known, tailwater)
        else:
            passing = _flow_for_loss(rack, sheet, inputs.given, known, tailwater)

    flow, velocity = passing.flow, passing.velocity
    between = VELOCITY(rack.velocity_in_gaps(sheet, velocity))
    if limit := inputs.highest_velocity:
        sheet.check(_("Velocity between the bars"), between, "maximum", limit, DESIGNER)
    if flow > inputs.channel_width * depth * math.sqrt(rack.g * depth):
        sheet.warn(
            _("The tailwater is below the critical depth: it cannot set the level upstream.")
        )
    sheet.publish("velocity", _("Approach velocity"), VELOCITY(velocity))
    sheet.publish("gap_velocity", _("Velocity between the bars"), between)
    details = [
        (_("Approach velocity"), VELOCITY(velocity)),
        (_("Velocity between the bars"), between),
    ]
    return WorkingPoint(scenario, flow, passing.head, passing.level, tailwater, details)


def _flow_for_loss(
    rack: Rack, sheet: Recorder, given: str, known: float, tailwater: float
) -> ScreenFlow:
    if given == "head":
        loss, level = known, sheet.apply(screens.level_behind_screen, tailwater, known)
    else:
        structure.refuse_backflow(known, tailwater)
        loss, level = sheet.apply(level_difference, known, tailwater), known
    if loss > screens.IMPOSSIBLE_LOSS:
        raise refusal(screens.TOO_MUCH)
    velocity = sheet.solved("Vm", screens.kirschmer_loss, rack.velocity_under(loss), *rack.terms)
    channel = (rack.width, level, rack.floor)
    flow = sheet.solved("q", screens.screen_approach, rack.flow_under(loss, tailwater), *channel)
    return ScreenFlow(flow, velocity, loss, level)


KIND = Kind(
    key="bar_screen",
    purpose=_("Loss or flow through a bar screen, clean or clogged, by Kirschmer’s formula."),
    inputs=BarScreenInputs,
    solve=solve,
    topic=Topic.PLANTS,
    rank=32,
    sample={
        "scenarios": [{"id": "max", "name": "Portata massima"}],
        "flows": [{"id": "q", "name": "Portata ai pretrattamenti", "value": "220 L/s"}],
        "calculations": [
            {
                "id": "griglia",
                "name": "Grigliatura grossolana",
                "kind": "bar_screen",
                "inputs": {
                    "flow": "q",
                    "bar_width": "10 mm",
                    "gap": "20 mm",
                    "angle": 75,
                    "open_share": "70 %",
                    "channel_width": 0.8,
                    "floor": 54.0,
                    "tailwater": 54.5,
                    "highest_level": 54.8,
                },
            }
        ],
    },
)
