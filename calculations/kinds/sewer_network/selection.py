"""What a sheet shows of a network that may have thousands of reaches."""

from dataclasses import dataclass
from itertools import chain, zip_longest

from calculations.kinds.sewer_network.criteria import Verdict
from calculations.kinds.sewer_network.loads import Load
from calculations.kinds.sewer_network.network import Network, Sewer
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import Text, _, as_given

# Of the reaches that fail one check, so many get a line each, and so many are named.
_FAILURES_SHOWN, _FAILURES_NAMED = 10, 50


@dataclass(frozen=True)
class Shown:
    """The reaches of the tables, from upstream down, and the flows at the outlet."""

    listed: list[Sewer]
    outlet: Load


def show(sheet: Recorder, network: Network, verdicts: list[Verdict]) -> Shown:
    """Records the steps of the governing reaches, and the checks of the worst."""
    last = network.arriving(network.tree.outlet)
    worst = [each.ranked[0][0] for each in verdicts if each.criterion.is_hydraulic]
    governing = {each.index for each in (*worst, max(last, key=lambda one: one.load.design))}
    recorded = {
        each.index: network.recorded(sheet, each)
        for each in network.in_order()
        if each.index in governing
    }
    if len(recorded) < len(network.sewers):
        message = _(
            "All reaches are computed alike; the steps are given for {codes}, which govern."
        )
        sheet.assume(message.fill(codes=[each.reach.id for each in recorded.values()]))
    loads = [recorded.get(each.index, each).load for each in last]
    outlet = (
        loads[0]
        if len(loads) == 1
        else network.catchment.joined(sheet.about(_("Outlet of the network")), loads)
    )
    for verdict in verdicts:
        _check(sheet, verdict, recorded)
    chosen = _worst_first(verdicts, governing, network.inputs.listed_reaches)
    listed = [recorded.get(each.index, each) for each in network.in_order() if each.index in chosen]
    return Shown(listed, outlet)


def _check(sheet: Recorder, verdict: Verdict, recorded: dict[int, Sewer]) -> None:
    criterion, limit, failing = verdict.criterion, verdict.criterion.limit, verdict.failing
    for sewer in failing[:_FAILURES_SHOWN] or [verdict.ranked[0][0]]:
        pen = sheet.about(sewer.name)
        value = criterion.measure(pen, recorded.get(sewer.index, sewer))
        assert value is not None
        pen.check(limit.title, criterion.digits(value), limit.bound, limit.value, limit.source)
    if others := failing[_FAILURES_SHOWN:]:
        title = _("{check}: other reaches that fail", check=limit.title)
        pen = sheet.about(_("Whole network"))
        pen.check(title, as_given(len(others)), "maximum", 0, limit.source)
        codes = some_codes(others, _FAILURES_NAMED)
        sheet.about(limit.title).warn(_("These reaches fail too: {codes}.", codes=codes))


def some_codes(sewers: list[Sewer], most: int = 30) -> Text:
    codes = ", ".join(each.reach.id for each in sewers[:most])
    if len(sewers) <= most:
        return codes
    return _("{codes} and {count} more", codes=codes, count=len(sewers) - most)


def _worst_first(verdicts: list[Verdict], governing: set[int], most: int) -> set[int]:
    """The criteria take turns: first with the reaches that fail, then with the nearest to it."""
    failing = zip_longest(*(each.failing for each in verdicts))
    nearest = zip_longest(*([sewer for sewer, _value in each.ranked[:most]] for each in verdicts))
    chosen = governing | {each.ranked[0][0].index for each in verdicts}
    for sewer in chain.from_iterable(chain(failing, nearest)):
        if sewer and len(chosen) < most:
            chosen.add(sewer.index)
    return chosen
