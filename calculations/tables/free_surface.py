"""Walls of conduits with a free surface, and their limits by type of system."""

from dataclasses import dataclass

from calculations.sheet.sources import CASCINA, DEGO, LG007, MANTA, Source
from calculations.sheet.text import Message, _, verbatim


@dataclass(frozen=True)
class WallTable:
    """A row is a name and its values from the best condition to the worst, in Ks or Manning's n."""

    source: Source
    subject: Message
    rows: dict[str, tuple[Message, *tuple[float, ...]]]
    is_manning: bool = False
    note: Message | None = None

    @property
    def title(self) -> Message:
        return verbatim("{source}: {subject}", source=self.source.citation, subject=self.subject)


@dataclass(frozen=True)
class ConduitWall:
    name: Message
    by_condition: dict[str, float]
    table: WallTable

    @property
    def best_strickler(self) -> float:
        best = self.by_condition["best"]
        return round(1 / best) if self.table.is_manning else best


_REVERSED = _(
    "In Tab. 1 and 2 of LG.007 the note calls the lower Ks the better condition. A rougher wall "
    "has the lower Ks, as in Tab. 6, and the tables are read in that sense."
)
_WELDED, _RIVETED = _("Steel, welded"), _("Steel, riveted")
_LINED_IRON, _BARE_IRON = _("Cast iron, lined"), _("Cast iron, unlined")
_FINISHED, _UNFINISHED = _("Concrete, finished"), _("Concrete, unfinished")
_ASBESTOS, _CLAY, _BRICK = _("Asbestos cement"), _("Vitrified clay"), _("Brickwork")

WALL_TABLES = {
    "sewer": WallTable(
        LG007.table("6"),
        _("sewers"),
        {
            "pvc": (_("PVC"), 167, 125),
            "hdpe": (_("HDPE"), 95, 75),
            "grp": (_("GRP"), 110, 80),
            "clay": (_CLAY, 85, 75),
            "concrete": (_("Reinforced concrete, smooth plaster, new"), 100),
            "concrete_used": (_("Reinforced concrete, smooth plaster, years in service"), 70),
            "tunnel": (_("Tunnel with cement plaster"), 70, 65),
            "asbestos_cement": (_ASBESTOS, 105),
            "iron_cement": (_("Cast iron, spun cement lining"), 105),
            "iron_bitumen": (_("Cast iron, new, bitumen lining"), 100),
            "iron_bare": (_("Cast iron, new, bare"), 90),
            "iron_scaled": (_("Cast iron, in service, light scale"), 85, 75),
            "iron_rusty": (_("Cast iron, in service, partly rusted"), 75, 70),
            "iron_encrusted": (_("Cast iron, in service, heavy scale"), 65),
            "steel_painted": (_("Steel, new, spun paint"), 120),
            "steel_dipped": (_("Steel, new, dipped in bitumen"), 100),
            "steel_rusty": (_("Steel, in service, light rust"), 90),
            "steel_tarred": (_("Steel, asphalt or tar applied by hand"), 85, 80),
            "steel_tuberculated": (_("Steel, in service, widely tuberculated"), 75, 70),
            "steel_cement": (_("Steel, spun cement lining"), 120),
            "plate": (_("Welded plate, in good condition"), 90),
            "plate_scaled": (_("Welded plate, in service, with scale"), 85, 75),
        },
    ),
    "channel": WallTable(
        LG007.table("1"),
        _("channels"),
        {
            "smooth": (_("Very smooth cement, planed wood or flush metal"), 100, 90),
            "smooth_bends": (_("Very smooth cement, planed wood or flush metal; bends"), 90, 85),
            "regular": (_("Fairly smooth cement, regular brickwork or riveted metal"), 85, 75),
            "worn": (_("Worn cement, ordinary masonry or rough wood"), 70, 65),
            "rough": (_("Partly plastered cement, rubble masonry or even, bare earth"), 60),
        },
        note=_REVERSED,
    ),
    "collector": WallTable(
        LG007.table("2"),
        _("collectors"),
        {
            "steel_welded": (_WELDED, 100, 71),
            "steel_riveted": (_RIVETED, 77, 59),
            "iron_lined": (_LINED_IRON, 100, 71),
            "iron_bare": (_BARE_IRON, 91, 63),
            "cement": (_("Smoothed cement"), 100, 77),
            "concrete": (_FINISHED, 91, 71),
            "concrete_rough": (_UNFINISHED, 83, 63),
        },
        note=_REVERSED,
    ),
    "dego_closed": WallTable(
        DEGO.table("2.5"),
        _("closed conduits"),
        {
            "steel_welded": (_WELDED, 0.010, 0.012, 0.014),
            "steel_riveted": (_RIVETED, 0.013, 0.016, 0.017),
            "iron_lined": (_LINED_IRON, 0.010, 0.013, 0.014),
            "iron_bare": (_BARE_IRON, 0.011, 0.014, 0.016),
            "asbestos_cement": (_ASBESTOS, 0.011, 0.013, 0.015),
            "concrete": (_FINISHED, 0.011, 0.012, 0.014),
            "steel_forms": (_("Concrete cast in steel forms"), 0.012, 0.013, 0.014),
            "smooth_forms": (_("Concrete cast in smooth wooden forms"), 0.012, 0.014, 0.016),
            "rough_forms": (_("Concrete cast in rough wooden forms"), 0.015, 0.017, 0.020),
            "clay": (_CLAY, 0.011, 0.013, 0.015),
            "brick": (_BRICK, 0.012, 0.015, 0.017),
            "plastic": (_("Smooth plastic"), 0.011, 0.013, 0.015),
        },
        is_manning=True,
    ),
    "dego_open": WallTable(
        DEGO.table("2.5"),
        _("channels"),
        {
            "concrete": (_("Concrete, trowelled"), 0.011, 0.013, 0.015),
            "concrete_rough": (_UNFINISHED, 0.014, 0.017, 0.020),
            "brick": (_BRICK, 0.012, 0.015, 0.018),
            "bitumen": (_("Bituminous lining"), 0.013, 0.015, 0.016),
        },
        is_manning=True,
    ),
    "manta": WallTable(
        MANTA.section("2.2"),
        _("pipes and channels"),
        {"concrete": (_("Concrete"), 90, 70), "plastic": (_("Steel or plastic"), 140, 120)},
    ),
    "cascina": WallTable(CASCINA.section("2.2"), _("sewers"), {"pvc": (_("PVC"), 130)}),
}


def _conditions(values: list[float]) -> dict[str, float]:
    middle = {"mean": values[1]} if len(values) == 3 else {}
    return {"best": values[0], "worst": values[-1]} | middle


CONDUIT_WALLS = {
    f"{prefix}.{key}": ConduitWall(name, _conditions(values), table)
    for prefix, table in WALL_TABLES.items()
    for key, (name, *values) in table.rows.items()
}


@dataclass(frozen=True)
class System:
    """Velocities are in m/s. One with no `self_cleansing` velocity carries no foul flow."""

    name: Message
    source: Source
    filling: float
    highest_velocity: float | None = None
    self_cleansing: float | None = None


SEWER_LIMITS = LG007.section("7")
UNLINED_VELOCITY = 2.4
FOUL_VELOCITY = 4.0
STORM_VELOCITY = 5.0
MEAN_FOUL_VELOCITY = 0.5
# The range of fillings for which a separate sewer is designed at its peak foul flow.
PEAK_FILLINGS = (0.5, 0.6)
LEAST_DIAMETER = 0.2
LEAST_DIAMETER_SOURCE = CASCINA.section("2.2")

SYSTEMS = {
    "foul": System(_("Separate foul sewer"), SEWER_LIMITS, 0.75, FOUL_VELOCITY, 0.6),
    "combined": System(_("Combined sewer"), SEWER_LIMITS, 0.75, STORM_VELOCITY, 0.75),
    "storm": System(_("Storm sewer"), SEWER_LIMITS, 0.75, STORM_VELOCITY),
    "water": System(_("Water conduit or channel"), LG007.section("6.1"), 0.9),
}
