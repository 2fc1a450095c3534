"""What the list page of each collection says and shows."""

from collections.abc import Callable
from dataclasses import dataclass

from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _

from calculations.design.fields import CollectionName
from calculations.project import listings
from calculations.project.model import Project
from calculations.sheet.records import Table


@dataclass(frozen=True)
class CollectionPage:
    title: Promise
    purpose: Promise
    add: Promise
    table: Callable[[Project], Table]
    when_empty: Promise | str = ""
    # Parts that refer to nothing, and that a firm uses in one project after another.
    is_reusable: bool = False


PAGES: dict[CollectionName, CollectionPage] = {
    "scenarios": CollectionPage(
        _("Scenarios"),
        _(
            "The conditions that the works must meet. A flow, a level or a number of lanes can "
            "take a different value in each."
        ),
        _("New scenario"),
        listings.scenarios_table,
    ),
    "flows": CollectionPage(
        _("Flows"),
        _("Name each flow once: influent, recycles and their sums. Calculations refer to them."),
        _("New flow"),
        listings.flows_table,
        _("No flow yet. Add one here, or from the form of the calculation that needs it."),
    ),
    "pipe_runs": CollectionPage(
        _("Pipe runs"),
        _("The pipes between two structures, segment by segment, with their fittings."),
        _("New pipe run"),
        listings.pipe_runs_table,
        _("No pipe run yet. Mains, pumping, water hammer and plant profiles need them."),
    ),
    "plant_units": CollectionPage(
        _("Plant units"),
        _("Tanks and chambers, each with the weir or openings through which the water leaves it."),
        _("New plant unit"),
        listings.plant_units_table,
        _("No plant unit yet. Only the hydraulic profile of a plant needs them."),
    ),
    "pumps": CollectionPage(
        _("Pumps"),
        _("Each model of pump, by the points of its maker’s curve."),
        _("New pump"),
        listings.pumps_table,
        _("No pump yet. Duty points need one; the head of the pumps is computed without."),
        is_reusable=True,
    ),
    "own_pipes": CollectionPage(
        _("Own pipes"),
        _("Pipes that the catalogue lacks, or has with other figures than your supplier’s."),
        _("New pipe"),
        listings.own_pipes_table,
        _("No pipe of your own yet. Those of the catalogue can be picked in any form."),
        is_reusable=True,
    ),
}
