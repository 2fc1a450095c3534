"""How water leaves a reservoir other than to the network: overflow, bottom outlet and drain."""

from calculations.design.works import Works
from calculations.kinds.kind import Kind, Topic
from calculations.kinds.reservoir import SAMPLE_RESERVOIR
from calculations.kinds.reservoir_outlets import downpipe, drain, emptying, overflow
from calculations.kinds.reservoir_outlets.inputs import Drain, OutletInputs
from calculations.kinds.reservoir_outlets.tank import Tank
from calculations.sheet.errors import within
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import _


def solve(inputs: OutletInputs, works: Works, sheet: Recorder) -> None:
    tank = Tank.of(inputs, works)
    weir, pipe, outlet = inputs.overflow, inputs.downpipe, inputs.bottom_outlet
    if inputs.greatest_inflow is None:
        sheet.assume(_("The supply never exceeds the mean flow of the peak day."))
    with within("downpipe"):
        descent = downpipe.descend(sheet.about(pipe.noun), pipe, tank)
    with within("overflow"):
        spill = overflow.spill(sheet.about(weir.noun), weir, tank, descent.level)
    overflow.report(sheet.about(weir.noun), weir, tank, spill)
    downpipe.report(sheet.about(pipe.noun), pipe, tank, descent)
    with within("bottom_outlet"):
        emptied = emptying.empty(sheet.about(outlet.noun), outlet, tank)
    emptying.report(sheet.about(outlet.noun), outlet, tank, emptied)
    sheet.tabulate(overflow.table(weir, tank, spill))
    sheet.tabulate(downpipe.table(pipe, tank, descent))
    sheet.tabulate(emptying.table(outlet, tank, emptied))
    sheet.draw(emptying.chart(tank, emptied))

    pen = sheet.about(Drain.noun)
    flow = drain.design_flow(pen, tank, emptied.flow, outlet.together)
    if inputs.drain:
        with within("drain"):
            drain.verify(pen, inputs.drain, works, flow, emptied.outlet_level)
    else:
        pen.warn(_("It is not checked: describe it here, or give its flow to a gravity pipe."))


def _of_the_reservoir(result: str) -> dict[str, str]:
    return {"calculation": "serbatoio", "result": result}


KIND = Kind(
    key="reservoir_outlets",
    purpose=_("Overflow crest, downpipe, emptying of a tank, and the drain that takes their flow."),
    inputs=OutletInputs,
    solve=solve,
    usual_sources={
        "peak_day_flow": ("water_demand", "peak_day"),
        **{
            name: ("reservoir", name)
            for name in ("greatest_inflow", "tank_area", "floor_level", "top_level")
        },
    },
    topic=Topic.SUPPLY,
    rank=46,
    sample={
        "scenarios": [{"id": "max", "name": "Giorno dei massimi consumi"}],
        "calculations": [
            SAMPLE_RESERVOIR,
            {
                "id": "scarichi",
                "name": "Sfioro e scarichi del serbatoio",
                "kind": "reservoir_outlets",
                "inputs": {
                    "peak_day_flow": "15 L/s",
                    "tank_area": _of_the_reservoir("tank_area"),
                    "floor_level": _of_the_reservoir("floor_level"),
                    "top_level": _of_the_reservoir("top_level"),
                    "overflow": {"length": 1.2, "thickness": 0.25, "windows": 416.4},
                    "downpipe": {"diameter": "150 mm", "mouth": 415.6},
                    "bottom_outlet": {"diameter": "125 mm", "level": 411.7, "longest_time": "6 h"},
                    "drain": {
                        "section": {"type": "sized", "series": "PVC-SN8"},
                        "slope": "1.5 %",
                        "material": "sewer.pvc",
                        "start_invert": 410.9,
                        "length": 85,
                        "receiving_level": 408.5,
                    },
                },
            },
        ],
    },
)
