"""The profile as tables: a row a loss, worded from its own data, with the levels in bold."""

from collections.abc import Iterator

from calculations.kinds.common.reach.findings import jump_sentence, surface_name
from calculations.kinds.plant_profile.channels import SolvedChannel
from calculations.kinds.plant_profile.levels import Profile
from calculations.kinds.plant_profile.pipes import SolvedPipes
from calculations.kinds.plant_profile.routing import FlowChange
from calculations.kinds.plant_profile.rows import DROP, heading, level_row, loss_row
from calculations.kinds.plant_profile.unit_rows import unit_rows
from calculations.kinds.plant_profile.units import SolvedUnit
from calculations.sheet.records import Column, Row, Table
from calculations.sheet.text import (
    COEFFICIENT,
    DEPTH,
    FINE_FLOW,
    FLOW,
    METRES,
    PERCENT,
    VELOCITY,
    Digits,
    Message,
    Text,
    _,
    as_given,
    verbatim,
)

# Losses are printed to a tenth of a millimetre.
_VISIBLE = 5e-5


def losses(profile: Profile, level_unit: Message) -> Table:
    name, flow = profile.entering.named.name, FLOW(profile.entering.amount)
    rows = [Row(cells=[_("Entering: {name}, {flow}", name=name, flow=flow)], style="remark")]
    level_is_shown = False
    for element in profile.elements:
        rows += map(_change_row, element.stop.changes)
        if isinstance(element, SolvedUnit):
            rows += unit_rows(element)
        elif isinstance(element, SolvedChannel):
            rows += _channel_rows(element, level_is_shown)
        else:
            rows += _pipe_rows(element, level_is_shown)
        level_is_shown = isinstance(element, SolvedUnit) and element.outlet is None
    rows += map(_change_row, profile.last_changes)
    if profile.receiving_level is not None:
        rows.append(level_row(_("Level of the receiving water"), profile.receiving_level))
    return Table(
        title=_("Hydraulic profile, scenario “{scenario}”", scenario=profile.scenario.name),
        columns=[
            Column(title=_("Item"), numeric=False),
            Column(title="ΔH", unit="cm"),
            Column(title="H", unit="m", unit_label=level_unit),
        ],
        rows=rows,
    )


def levels_by_scenario(profiles: list[Profile], level_unit: Message) -> Table:
    rows = []
    for across in zip(*(profile.elements for profile in profiles), strict=True):
        first = across[0]
        name = first.unit.heading if isinstance(first, SolvedUnit) else _inlet_label(first.code)
        rows.append(Row(cells=[name, *(METRES(element.level) for element in across)]))
    columns = [Column(title=p.scenario.name, unit="m", unit_label=level_unit) for p in profiles]
    return Table(
        title=_("Water levels by scenario"),
        columns=[Column(title=_("Section"), numeric=False), *columns],
        rows=rows,
    )


def _inlet_label(code: str) -> Message:
    return _("Level at the inlet of {run}", run=code)


def _change_row(change: FlowChange) -> Row:
    wording = (
        _("Joining: {name}, {flow}. From here the line carries {total}")
        if change.joins
        else _("Leaving: {name}, {flow}. From here the line carries {total}")
    )
    text = wording.fill(name=change.named.name, flow=FLOW(change.amount), total=FLOW(change.total))
    return Row(cells=[text], style="remark")


def _pipe_rows(solved: SolvedPipes, level_is_shown: bool) -> Iterator[Row]:
    in_parallel = len(solved.lines) > 1
    for line in solved.lines:
        run = line.carried.run
        title: Text = run.heading
        if in_parallel:
            title = _(
                "{run}, in parallel: {flow}, {share} of the flow",
                run=run.heading,
                flow=FINE_FLOW(line.carried.flow),
                share=PERCENT(line.share),
            )
        yield heading(title, solved.stop.lanes)
        if in_parallel or not level_is_shown:
            yield level_row(_inlet_label(run.id), solved.inlet_level(line))
        yield from (loss_row(what, loss) for what, loss in line.carried.listed)
        if line.end_level != solved.tailwater:
            yield level_row(_("Crown of the outlet, which is not submerged"), line.end_level)
        elif (pumps := solved.stop.pumped_by) and line.end_level == pumps.discharge_level:
            yield level_row(_("Level of the discharge"), line.end_level)


def _channel_rows(solved: SolvedChannel, level_is_shown: bool) -> Iterator[Row]:
    flow, step, channel = solved.flow, solved.step, solved.flow.channel
    yield heading(step.heading, solved.stop.lanes)
    if not level_is_shown:
        yield level_row(_inlet_label(step.id), solved.level)
    if solved.inlet.is_throttled:
        yield loss_row(_("Head on the submerged mouth"), solved.level - flow.entry.level)
    elif solved.level - flow.entry.level > _VISIBLE:
        text = _(
            "Gain of velocity head and loss at the inlet (V={velocity}; ζ={zeta})",
            velocity=VELOCITY(flow.entry.velocity),
            zeta=COEFFICIENT(solved.inlet.coefficient),
        )
        yield loss_row(text, solved.level - flow.entry.level)
    if flow.entry.level - flow.start.level > _VISIBLE:
        yield loss_row(_("Drop to the supercritical flow"), flow.entry.level - flow.start.level)
    start, end = DEPTH(flow.start.depth), DEPTH(flow.end.depth)
    is_constant = round(start.value, start.decimals) == round(end.value, end.decimals)
    depths = verbatim("y={start}") if is_constant else _("y from {start} to {end}")
    text = _(
        "{section}: {surface} (L={length}; i={slope}; Ks={wall}; q={flow}; {depths})",
        section=channel.name,
        surface=surface_name(flow),
        length=as_given(step.length, "m"),
        slope=Digits("%", 2, significant=2)(channel.slope),
        wall=Digits("", 1, trim=True)(channel.strickler),
        flow=FLOW(flow.surface.stream.flow),
        depths=depths.fill(start=start, end=end),
    )
    yield loss_row(text, flow.start.level - flow.end.level)
    if flow.jump:
        yield Row(cells=[jump_sentence(flow.jump)], style="remark")
    if solved.tailwater is None or abs(flow.end.level - solved.tailwater) > _VISIBLE:
        yield level_row(_("Level at the outlet of {run}", run=step.id), flow.end.level)
        if solved.tailwater is not None:
            drop = flow.end.level - solved.tailwater
            yield loss_row(DROP if drop > 0 else _("Rise in a jump beyond the outlet"), drop)
