"""The path through one of n equal pumps: up to four pipe runs, from suction to delivery."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, TypeAlias

from calculations.design.fields import LEVEL, SELDOM, Inputs, Label, Ref
from calculations.design.pipe_runs import PipeRun
from calculations.design.varying import Varies, Varying
from calculations.design.works import Works
from calculations.hydraulics.pipes import RunFlow, carry, head_loss
from calculations.hydraulics.water import Water
from calculations.sheet.errors import within
from calculations.sheet.recorder import Recorder
from calculations.sheet.records import Column, Row, Table
from calculations.sheet.text import METRES, Message, _

_Run = Annotated[str | None, Ref("pipe_runs")]
_OF_ALL = _("It carries the flow of all the pumps.")
_OF_ONE = _("It carries the flow of one pump.")

CommonSuction = Annotated[_Run, Label(_("Common suction"), _OF_ALL), SELDOM]
SingleSuction = Annotated[_Run, Label(_("Single suction"), _OF_ONE), SELDOM]
SingleDelivery = Annotated[_Run, Label(_("Single delivery"), _OF_ONE)]
CommonDelivery = Annotated[_Run, Label(_("Common delivery"), _OF_ALL)]
Delivery = Annotated[
    Varying,
    Varies(LEVEL),
    Label(_("Delivery level"), _("The outlet, or the water above a submerged one.")),
]


@dataclass(frozen=True, eq=False)
class Part:
    field: str
    per_pump: bool
    heading: Message
    total: Message

    @property
    def is_suction(self) -> bool:
        return self.field.endswith("suction")

    def flow(self, total: float, each: float) -> float:
        return each if self.per_pump else total


_PARTS = (
    Part("common_suction", False, _("Common suction"), _("Losses in the common suction")),
    Part("single_suction", True, _("Single suction"), _("Losses in the single suction")),
    Part("single_delivery", True, _("Single delivery"), _("Losses in the single delivery")),
    Part("common_delivery", False, _("Common delivery"), _("Losses in the common delivery")),
)

Carried: TypeAlias = Sequence[tuple[Part, RunFlow]]


@dataclass(frozen=True)
class Circuit:
    """Its methods take the flow of all the running pumps, and that of each."""

    runs: Sequence[tuple[Part, PipeRun]]
    water: Water

    @classmethod
    def of(cls, sheet: Recorder, inputs: Inputs, works: Works) -> "Circuit":
        """The inputs have a field for each part."""
        codes = [(part, getattr(inputs, part.field)) for part in _PARTS]
        runs = [(part, works.pipe_run(code)) for part, code in codes if code]
        if not runs:
            sheet.warn(_("No pipe run is given: the head is the static lift alone."))
        return cls(runs, Water.of(sheet, works.conventions))

    def carry(self, sheet: Recorder, total: float, each: float) -> Carried:
        carried = []
        for part, run in self.runs:
            with within(part.field):
                carried.append((part, carry(sheet, run, part.flow(total, each), self.water)))
        return carried

    def losses(self, total: float, each: float) -> list[float]:
        """The loss of each run, unrecorded."""
        return [head_loss(run, part.flow(total, each), self.water) for part, run in self.runs]


def head_table(
    title: Message,
    *,
    suction: float,
    delivery: float,
    lift: float,
    runs: Carried,
    head: float,
    level_unit: Message,
    residual: float = 0,
) -> Table:
    rows = [
        Row(cells=[_("Water level at suction"), METRES(suction), None]),
        Row(cells=[_("Delivery level"), METRES(delivery), None]),
        Row(cells=[_("Static lift"), None, METRES(lift)], style="strong"),
    ]
    for part, carried in runs:
        rows.append(Row(cells=[part.heading], style="heading"))
        rows += [Row(cells=[what, None, METRES(loss)]) for what, loss in carried.listed]
        rows.append(Row(cells=[part.total, None, METRES(carried.total)], style="strong"))
    if residual:
        rows.append(Row(cells=[_("Residual head"), None, METRES(residual)], style="strong"))
    rows.append(Row(cells=[_("Pump head"), None, METRES(head)], style="total"))
    columns = [
        Column(title=_("Item"), numeric=False),
        Column(title="H", unit="m", unit_label=level_unit),
        Column(title="ΔH", unit="m"),
    ]
    return Table(title=title, columns=columns, rows=rows)
