"""The single figures that reports print row by row, published so that they can be audited."""

from collections.abc import Iterator

from calculations.design.loss_names import REPEAT, fitting_names, segment_names
from calculations.design.plant_units import PlantUnit
from calculations.design.segments import Segment
from calculations.design.varying import result_name
from calculations.hydraulics.overflows import Overflow
from calculations.hydraulics.pipes import Allowance, Friction, Local, RunFlow
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import (
    CENTIMETRES,
    VELOCITY,
    Amount,
    Digits,
    Message,
    Text,
    _,
    verbatim,
)

_METRES = Digits("m", 3)


def itemise_run(sheet: Recorder, carried: RunFlow) -> None:
    """For a kind that publishes nothing else about its pipe runs."""
    name = result_name("pipe_runs", carried.run.id, "loss")
    sheet.itemise(name, _("Losses in {run}", run=carried.run.heading), _METRES(carried.total))
    itemise_losses(sheet, carried, _METRES)


def itemise_losses(sheet: Recorder, carried: RunFlow, digits: Digits) -> None:
    """The sum of the local losses, then velocity, friction and fittings of each segment."""
    run = carried.run

    def itemise(name: str, where: Text, what: Message, amount: Amount) -> None:
        label = verbatim("{where}: {what}", where=where, what=what)
        sheet.itemise(result_name("pipe_runs", run.id, name), label, amount)

    if local := [loss.head for loss in carried.losses if isinstance(loss, Local)]:
        itemise("local_loss", run.id, _("All the local losses"), digits(sum(local)))
    for index, (segment, name) in enumerate(zip(run.segments, segment_names(run), strict=True)):
        where: Text = run.id
        if len(run.segments) > 1:
            where = _("{run}, segment {number}", run=run.id, number=index + 1)
        velocity = _("Velocity in pipe {pipe}", pipe=segment.designation)
        itemise(f"{name}/velocity", where, velocity, VELOCITY(carried.velocities[index]))
        for part, what, head in _losses_of(segment, carried):
            itemise(f"{name}/{part}", where, what, digits(head))
    for loss in carried.losses:
        if isinstance(loss, Allowance):
            itemise("sludge_allowance", run.id, loss.description, digits(loss.head))


def _losses_of(segment: Segment, carried: RunFlow) -> Iterator[tuple[str, Message, float]]:
    # By identity, since two rows of a run may be equal.
    names = dict(zip(map(id, segment.fittings), fitting_names(segment), strict=True))
    for loss in carried.losses:
        if not isinstance(loss, Allowance) and loss.segment is segment:
            name = "friction" if isinstance(loss, Friction) else names[id(loss.fitting)]
            what, repeat = loss.description, name.partition(REPEAT)[2]
            yield name, verbatim("{what} [{n}]", what=what, n=repeat) if repeat else what, loss.head


def itemise_fall(sheet: Recorder, unit: PlantUnit, outlet: object) -> None:
    if isinstance(outlet, Overflow) and outlet.fall is not None:
        label = _("Free fall below the weir of {unit}", unit=unit.heading)
        name = result_name("plant_units", unit.id, "free_fall")
        sheet.itemise(name, label, CENTIMETRES(outlet.fall))
