"""The deflection of a buried flexible pipe, by Marston-Spangler."""

from calculations.design.works import Works
from calculations.kinds.buried_pipe import exhibits
from calculations.kinds.buried_pipe.exhibits import CHANGE, DEFLECTION, LOAD
from calculations.kinds.buried_pipe.inputs import BuriedPipeInputs
from calculations.kinds.buried_pipe.loading import Laying, Loading, load, read_laying
from calculations.kinds.common.field_values import source_of
from calculations.kinds.kind import Kind, Topic
from calculations.sheet.errors import refusal
from calculations.sheet.recorder import Recorder
from calculations.sheet.sources import UNVERIFIED
from calculations.sheet.text import METRES, Digits, _, as_given


def solve(inputs: BuriedPipeInputs, works: Works, sheet: Recorder) -> None:
    laying = read_laying(inputs, works, sheet)
    pen = sheet.about(laying.name)
    loading = load(pen, laying)
    if loading.deflection >= 1:
        message = _("The pipe would flatten entirely. Check its stiffness and the loads.")
        raise refusal(message, "ring_stiffness")
    limit, source = inputs.deflection_limit, source_of(inputs, "deflection_limit", UNVERIFIED)
    pen.check(_("Relative deflection"), DEFLECTION(loading.deflection), "maximum", limit, source)
    sheet.assume(
        _("The pipe is flexible and has no inner pressure. Buckling and stress are not checked.")
    )
    _publish(pen, laying, loading)
    sheet.tabulate(exhibits.design_table(laying, loading))
    sheet.tabulate(exhibits.study_table(laying))
    sheet.draw(exhibits.study_chart(laying, loading))


def _publish(sheet: Recorder, laying: Laying, loading: Loading) -> None:
    deflection, change = DEFLECTION(loading.deflection), CHANGE(loading.change)
    sheet.publish("deflection", _("Relative deflection"), deflection, headline=True)
    sheet.publish("diameter_change", _("Change of diameter"), change, headline=True)
    sheet.publish("total_load", _("Total load"), LOAD(loading.total), headline=True)
    sheet.publish("earth_load", _("Static load"), LOAD(loading.earth))
    for name, label, part in (
        ("water_load", _("Hydrostatic load"), loading.water),
        ("traffic_load", _("Dynamic load"), loading.traffic),
    ):
        sheet.publish(name, label, LOAD(part.load if part else 0))
    rounded = Digits("kN/m", 2)
    sheet.conclude(
        _(
            "The pipe {pipe} lies under {cover} of cover, in a {type} trench. It bears {total}, "
            "of which {earth} is the weight of the backfill.",
            pipe=laying.name,
            cover=METRES(laying.cover),
            type=exhibits.trench_type(loading),
            total=rounded(loading.total),
            earth=rounded(loading.earth),
        )
    )
    sheet.conclude(
        _(
            "In the long term its diameter changes by {change}, or {deflection}, against a limit "
            "of {limit}.",
            change=change,
            deflection=deflection,
            limit=as_given(laying.inputs.deflection_limit, "%"),
        )
    )


KIND = Kind(
    key="buried_pipe",
    purpose=_("Loads of soil, groundwater and traffic on a flexible pipe, and its deflection."),
    inputs=BuriedPipeInputs,
    solve=solve,
    topic=Topic.PIPES,
    rank=80,
    sample={
        "scenarios": [{"id": "max", "name": "Portata massima", "regime": "maximum"}],
        "calculations": [
            {
                "id": "posa",
                "name": "Posa del collettore di via dei Mulini",
                "kind": "buried_pipe",
                "inputs": {
                    "pipe": "PVC-SN8-400",
                    "cover": 2.2,
                    "trench_width": 0.8,
                    "water_table": 1.6,
                    "bedding": "spangler_90",
                },
            }
        ],
    },
)
