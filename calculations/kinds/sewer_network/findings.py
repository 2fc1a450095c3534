"""The results and the prose of the chapter."""

from math import fsum

from calculations.hydraulics.free_surface import surface_level
from calculations.kinds.sewer_network.criteria import DIAMETER, Verdict, failures_by_reach
from calculations.kinds.sewer_network.loads import SCRATCH, Load
from calculations.kinds.sewer_network.network import Network
from calculations.kinds.sewer_network.rows import SLOPE_DIGITS
from calculations.kinds.sewer_network.selection import Shown, some_codes
from calculations.kinds.storm_flow.rain import HECTARES, MINUTES
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import DEPTH, DESIGN_FLOW, FINE_FLOW, METRES, PEOPLE, Digits, _

LENGTH = Digits("m", 1, trim=True)
_GOVERNING = {
    "filling": (_("Greatest filling"), _("The fullest reach is {code}, at {value}.")),
    "velocity": (_("Highest velocity"), _("The fastest is {code}, at {value}.")),
    "self_cleansing": (
        _("Least self-cleansing velocity"),
        _("At half the peak foul flow, the slowest that must clean itself is {code}, at {value}."),
    ),
}


def publish_outlet(sheet: Recorder, network: Network, shown: Shown) -> None:
    inputs, load = network.inputs, shown.outlet
    length = LENGTH(fsum(reach.length for reach in inputs.reaches))
    sheet.publish("flow", _("Design flow at the outlet"), FINE_FLOW(load.design), headline=True)
    sheet.publish("length", _("Length of the network"), length)
    sheet.conclude(
        _(
            "The network is {length} long, in {count} reaches, and brings a design flow of {flow} "
            "to its outlet, {outlet}."
        ).fill(
            length=length,
            count=len(inputs.reaches),
            flow=FINE_FLOW(load.design),
            outlet=network.tree.outlet,
        )
        if len(inputs.reaches) > 1
        else _("The one reach is {length} long, and has a design flow of {flow}.").fill(
            length=length, flow=FINE_FLOW(load.design)
        )
    )
    _publish_load(sheet, network, load)
    last = max(network.arriving(network.tree.outlet), key=lambda each: each.load.design)
    last = next(each for each in shown.listed if each.index == last.index)
    sheet.publish("outlet_invert", _("Invert at the outlet"), METRES(last.end))
    sheet.publish("outlet_bore", _("Bore of the last reach"), DIAMETER(last.barrel.bore))
    sheet.publish("outlet_slope", _("Slope of the last reach"), SLOPE_DIGITS(last.conduit.slope))
    if last.design:
        level = sheet.about(last.name).apply(surface_level, last.end, last.design.depth)
        sheet.publish("outlet_depth", _("Depth in the last reach"), DEPTH(last.design.depth))
        sheet.publish("outlet_level", _("Water level at the end of the last reach"), METRES(level))
    if len(shown.listed) == len(network.sewers):
        for sewer in shown.listed:
            label = _("Design flow of the reach {code}", code=sewer.reach.id)
            sheet.publish(f"reaches/{sewer.reach.id}/flow", label, FINE_FLOW(sewer.load.design))


def _publish_load(sheet: Recorder, network: Network, load: Load) -> None:
    if network.inputs.has_foul_flow:
        people = PEOPLE(load.served.population)
        mean, peak = DESIGN_FLOW(load.mean), DESIGN_FLOW(load.peak)
        sheet.publish("population", _("Population served"), people)
        sheet.publish("mean_foul_flow", _("Mean foul flow"), mean)
        sheet.publish("peak_foul_flow", _("Peak foul flow"), peak)
        message = _("It serves {people}, with a mean foul flow of {mean} and a peak of {peak}.")
        sheet.conclude(message.fill(people=people, mean=mean, peak=peak))
    if load.time:
        area, time, storm = (
            HECTARES(load.served.area),
            MINUTES(load.time),
            FINE_FLOW(load.storm_flow),
        )
        sheet.publish("area", _("Area of the catchment"), area)
        sheet.publish("concentration_time", _("Time of concentration"), time)
        sheet.publish("storm_flow", _("Peak storm flow"), storm)
        message = _(
            "It drains {area}, with a time of concentration of {time} and a storm flow of {storm}."
        )
        sheet.conclude(message.fill(area=area, time=time, storm=storm))


def publish_verdicts(
    sheet: Recorder, network: Network, verdicts: list[Verdict], shown: Shown
) -> None:
    listed = {each.index: each for each in shown.listed}
    for verdict in verdicts:
        criterion, (sewer, _value) = verdict.criterion, verdict.ranked[0]
        if criterion.key == "surcharge":
            message = _("These reaches are surcharged, and have no depth of flow: {codes}.")
            sheet.conclude(message.fill(codes=some_codes(verdict.failing, 10)))
        elif criterion.key in _GOVERNING:
            label, sentence = _GOVERNING[criterion.key]
            amount = criterion.digits(criterion.measure(SCRATCH, listed[sewer.index]) or 0)
            # Beside a surcharged reach, the fullest of the others would mislead.
            if criterion.key != "filling" or verdicts[0].criterion.key != "surcharge":
                sheet.publish(criterion.key, label, amount, headline=True)
                sheet.conclude(sentence.fill(code=sewer.reach.id, value=amount))
    failing, count = len(failures_by_reach(verdicts)), len(network.sewers)
    sheet.publish("failing", _("Reaches that fail"), Digits("", 0)(failing), headline=failing > 0)
    sheet.conclude(
        _(
            "Reaches that fail at least one check: {failing} of {count}.",
            failing=failing,
            count=count,
        )
        if failing
        else _("Every reach passes all its checks.")
    )
    if len(listed) < count:
        message = _(
            "The tables list the {listed} reaches that come off worst. The exported table of "
            "reaches has the results and the failed checks of all {count}."
        )
        sheet.conclude(message.fill(listed=len(listed), count=count))
