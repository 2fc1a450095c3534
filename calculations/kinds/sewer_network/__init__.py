"""A tree of sewers: flows gathered downstream, and every reach checked or sized by LG.007 § 7."""

from functools import partial

from calculations.design.works import Works
from calculations.kinds.kind import Export, Kind, Topic
from calculations.kinds.sewer_network.criteria import judge
from calculations.kinds.sewer_network.findings import publish_outlet, publish_verdicts
from calculations.kinds.sewer_network.inputs import SewerNetworkInputs
from calculations.kinds.sewer_network.long_sections import draw_long_sections
from calculations.kinds.sewer_network.network import Network
from calculations.kinds.sewer_network.remarks import note_conditions
from calculations.kinds.sewer_network.sample import SAMPLE
from calculations.kinds.sewer_network.selection import show
from calculations.kinds.sewer_network.spreadsheet import write_csv
from calculations.kinds.sewer_network.swmm import write_swmm
from calculations.kinds.sewer_network.tables import tables
from calculations.sheet.recorder import Recorder
from calculations.sheet.text import _

# About a quarter of a second.
_MOST_IN_A_PREVIEW = 300


def solve(inputs: SewerNetworkInputs, works: Works, sheet: Recorder) -> None:
    network = Network(inputs, works, sheet.about(inputs.noun))
    verdicts = judge(network)
    shown = show(sheet, network, verdicts)
    publish_outlet(sheet, network, shown)
    publish_verdicts(sheet, network, verdicts, shown)
    note_conditions(sheet, network)
    for table in tables(network, verdicts, shown.listed):
        sheet.tabulate(table)
    draw_long_sections(sheet, network, works.conventions.level_unit)


KIND = Kind(
    key="sewer_network",
    purpose=_(
        "Flows, pipes, levels and long sections of a tree of foul, storm or combined sewers."
    ),
    inputs=SewerNetworkInputs,
    solve=solve,
    topic=Topic.SEWERS,
    rank=37,
    sample=SAMPLE,
    is_large=lambda inputs: len(inputs.reaches) > _MOST_IN_A_PREVIEW,
    named_rows={"reaches": lambda inputs: inputs.reaches},
    exports=(
        Export("swmm", _("SWMM model"), "inp", write_swmm),
        Export("reaches", _("All reaches, with decimal points"), "csv", write_csv),
        Export(
            "reaches-it",
            _("All reaches, with decimal commas"),
            "csv",
            partial(write_csv, decimal_mark=","),
        ),
    ),
)
