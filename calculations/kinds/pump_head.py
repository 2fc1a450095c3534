"""The head and power that pumps need to deliver a flow."""

from dataclasses import dataclass
from typing import Annotated

from calculations.design.fields import LEVEL, Inputs, Label, Quantity, Ref, Whole
from calculations.design.flows import Scenario, ScenarioSelection
from calculations.design.varying import Varies, Varying
from calculations.design.works import Works
from calculations.hydraulics import pumps
from calculations.hydraulics.balance import equal_share, total_loss
from calculations.hydraulics.pipes import check_velocities
from calculations.hydraulics.water import Water
from calculations.kinds.common import details
from calculations.kinds.common.circuit import (
    Carried,
    Circuit,
    CommonDelivery,
    CommonSuction,
    Delivery,
    SingleDelivery,
    SingleSuction,
    head_table,
)
from calculations.kinds.common.field_values import value_of
from calculations.kinds.kind import Kind, Topic
from calculations.sheet.errors import within
from calculations.sheet.figures import Axis, Chart, Series, Sketch
from calculations.sheet.recorder import Recorder
from calculations.sheet.records import Table
from calculations.sheet.text import FLOW, KILOWATTS, METRES, Message, _, as_given


class PumpHeadInputs(Inputs):
    noun = _("Pump head")
    sketch = Sketch(
        water="M12 84H84V120H12ZM228 34H288V66H228Z",
        structure="M12 66V120H84V66M228 22V66H288V22M70 104H112M112 104A10 10 0 1 0 132 104"
        "A10 10 0 1 0 112 104M122 94V72H176V14H246V26",
        dimensions="M84 84H212M204 84V14",
        labels=[
            (215, 54, "Hg"),
            (48, 79, _("suction")),
            (146, 66, _("delivery")),
            (158, 110, _("pumps")),
        ],
    )

    flow: Annotated[str, Ref("flows"), Label(_("Total flow"))]
    pumps: Annotated[Varying, Varies(Whole(1, 20)), Label(_("Pumps running"))] = 1
    suction_level: Annotated[Varying, Varies(LEVEL), Label(_("Water level at suction"))]
    delivery_level: Delivery
    residual_head: Annotated[
        float,
        Quantity("m", 0, 200),
        Label(
            _("Residual head"), _("To be left at the delivery. The Cascina report keeps about 1 m.")
        ),
    ] = 0
    common_suction: CommonSuction = None
    single_suction: SingleSuction = None
    single_delivery: SingleDelivery = None
    common_delivery: CommonDelivery = None
    efficiency: Annotated[
        float,
        Quantity("%", 0.05, 1),
        Label(_("Overall efficiency"), _("70% is LG.007’s first estimate.")),
    ] = 0.7
    scenarios: ScenarioSelection = []


@dataclass(frozen=True)
class _Duty:
    scenario: Scenario
    flow: float
    running: int
    suction_level: float
    delivery_level: float
    lift: float
    runs: Carried
    losses: float
    residual: float
    head: float
    flow_each: float


def solve(inputs: PumpHeadInputs, works: Works, sheet: Recorder) -> None:
    circuit = Circuit.of(sheet, inputs, works)
    curves = []
    for scenario in works.scenarios(inputs.scenarios):
        pen = sheet.during(scenario.id)
        duty = _duty(inputs, works, pen, scenario, circuit)
        for _part, carried in duty.runs:
            check_velocities(pen, carried, works.conventions.limit_set, "pumped", scenario)
        _publish(pen.about(_("Pumps")), duty, inputs.efficiency, circuit.water)
        for _part, carried in duty.runs:
            details.itemise_run(pen, carried)
        pen.tabulate(_table(duty, works.conventions.level_unit))
        curves += _system_curve(duty, circuit)
    if curves:
        sheet.draw(
            Chart(
                title=_("System curve and design point"),
                x=Axis(title=_("Total flow"), unit="L/s"),
                y=Axis(title=_("Head"), unit="m"),
                series=curves,
            )
        )


def _duty(
    inputs: PumpHeadInputs, works: Works, sheet: Recorder, scenario: Scenario, circuit: Circuit
) -> _Duty:
    with within("flow"):
        flow = works.flow(inputs.flow, scenario)
    running = int(value_of(inputs, "pumps", works, scenario))
    suction = value_of(inputs, "suction_level", works, scenario)
    delivery = value_of(inputs, "delivery_level", works, scenario)
    each = flow if running == 1 else sheet.about(_("Each pump")).apply(equal_share, flow, running)
    runs = circuit.carry(sheet, flow, each)
    pen = sheet.about(_("Pumps"))
    lift = pen.apply(pumps.static_lift, delivery, suction)
    losses = pen.apply(total_loss, [carried.total for _part, carried in runs])
    if residual := inputs.residual_head:
        head = pen.apply(pumps.pump_head_with_residual, lift, losses, residual)
    else:
        head = pen.apply(pumps.pump_head, lift, losses)
    return _Duty(
        scenario, flow, running, suction, delivery, lift, runs, losses, residual, head, each
    )


def _publish(sheet: Recorder, duty: _Duty, efficiency: float, water: Water) -> None:
    sheet.publish("head", _("Pump head"), METRES(duty.head), headline=True)
    sheet.publish("pump_flow", _("Flow of each pump"), FLOW(duty.flow_each), headline=True)
    sheet.publish("static_lift", _("Static lift"), METRES(duty.lift))
    sheet.publish("losses", _("Total losses"), METRES(duty.losses))
    if duty.residual:
        sentence = _(
            "In the scenario “{scenario}”, lifting {flow} takes a head of {head}: "
            "{lift} of static lift, {losses} of losses and {residual} left at the delivery.",
            residual=METRES(duty.residual),
        )
    else:
        sentence = _(
            "In the scenario “{scenario}”, lifting {flow} takes a head of {head}: "
            "{lift} of static lift and {losses} of losses."
        )
    heads = {"head": METRES(duty.head), "lift": METRES(duty.lift), "losses": METRES(duty.losses)}
    sheet.conclude(sentence.fill(scenario=duty.scenario.name, flow=FLOW(duty.flow), **heads))
    if duty.head <= 0:
        sheet.warn(_("The head is not positive: this flow passes by gravity, with no power."))
        return
    weight = (pumps.NOMINAL_DENSITY, water.gravity)
    each = total = sheet.apply(pumps.absorbed_power, *weight, duty.flow_each, duty.head, efficiency)
    if duty.running > 1:
        total = sheet.apply(pumps.absorbed_power, *weight, duty.flow, duty.head, efficiency)
    sheet.publish("pump_power", _("Power of each pump"), KILOWATTS(each), headline=True)
    sheet.publish("power", _("Power of all running pumps"), KILOWATTS(total))
    sheet.conclude(
        _(
            "Each running pump delivers {flow} and, at an efficiency of {efficiency}, "
            "absorbs {power}.",
            flow=FLOW(duty.flow_each),
            efficiency=as_given(efficiency, "%"),
            power=KILOWATTS(each),
        )
    )
    if duty.running > 1:
        together = _("Together the {count} pumps absorb {power}.")
        sheet.conclude(together.fill(count=duty.running, power=KILOWATTS(total)))


def _table(duty: _Duty, level_unit: Message) -> Table:
    return head_table(
        _("Pump head, scenario “{scenario}”", scenario=duty.scenario.name),
        suction=duty.suction_level,
        delivery=duty.delivery_level,
        lift=duty.lift,
        runs=duty.runs,
        head=duty.head,
        level_unit=level_unit,
        residual=duty.residual,
    )


def _system_curve(duty: _Duty, circuit: Circuit) -> list[Series]:
    def head_at(fraction: float) -> float:
        losses = circuit.losses(duty.flow * fraction, duty.flow_each * fraction)
        return pumps.pump_head_with_residual(duty.lift, sum(losses), duty.residual)

    if duty.flow == 0:
        return []
    fractions = [step / 20 for step in range(26)]
    return [
        Series(
            name=duty.scenario.name,
            points=[(duty.flow * fraction, head_at(fraction)) for fraction in fractions],
            marked=[(FLOW(duty.flow), METRES(duty.head))],
        )
    ]


KIND = Kind(
    key="pump_head",
    purpose=_("Static lift, losses in suction and delivery, head and power of equal pumps."),
    inputs=PumpHeadInputs,
    solve=solve,
    topic=Topic.PUMPING,
    rank=50,
    sample={
        "scenarios": [{"id": "max", "name": "Portata massima", "regime": "maximum"}],
        "flows": [{"id": "q", "name": "Portata sollevata", "value": "180 m3/h"}],
        "pipe_runs": [
            {
                "id": "M",
                "name": "Premente",
                "segments": [
                    {
                        "name": "DN 200 acciaio inox",
                        "diameter": "200 mm",
                        "length": 120,
                        "material": "stainless",
                        "fittings": [
                            {"type": "check_and_gate"},
                            {"type": "bend", "count": 3, "angle": 90, "radius_ratio": 1},
                            {"type": "outlet_sharp"},
                        ],
                    }
                ],
            }
        ],
        "calculations": [
            {
                "id": "sollevamento",
                "name": "Sollevamento iniziale",
                "kind": "pump_head",
                "inputs": {
                    "flow": "q",
                    "pumps": 2,
                    "suction_level": 45.2,
                    "delivery_level": 52.6,
                    "common_delivery": "M",
                },
            }
        ],
    },
)
