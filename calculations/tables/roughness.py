"""The wall of a pipe under pressure, for each law of friction."""

import math
from dataclasses import dataclass

from calculations.sheet.sources import CASCINA, DEGO, ISILI, LG007, MANTA, Source
from calculations.sheet.text import Message, _, verbatim
from calculations.sheet.units import UNITS


@dataclass(frozen=True)
class Wall:
    """The law's coefficient in SI, in the best and the worst condition that fit the description."""

    name: Message
    best: float
    worst: float
    source: Source


TOO_SMOOTH = _(
    "The assigned roughness, {given}, is smoother than the best in the tables, {best}: the losses "
    "may be understated."
)


def _wall(name: Message, best_mm: float, worst_mm: float, source: Source | None = None) -> Wall:
    to_metres = UNITS["mm"].to_base
    return Wall(name, to_metres(best_mm), to_metres(worst_mm), source or LG007.table("3"))


WALLS = {
    "plastic": _wall(_("HDPE or PVC, new"), 0.1, 0.1, DEGO.section("2.1")),
    "stainless": _wall(_("Stainless steel, new"), 0.1, 0.1, DEGO.section("2.1")),
    "steel_existing": _wall(_("Zinc-coated steel, existing"), 0.3, 0.3, DEGO.section("2.1")),
    "hdpe_smooth": _wall(_("HDPE"), 0.02, 0.02, CASCINA.section("2.3")),
    "iron": _wall(_("Cast iron"), 0.15, 0.15, CASCINA.section("2.3")),
    "steel_seamless": _wall(_("Steel, new, bare, seamless"), 0.03, 0.06),
    "steel_welded": _wall(_("Steel, new, bare, welded"), 0.03, 0.08),
    "steel_painted": _wall(_("Steel, new, spun paint"), 0.02, 0.05),
    "steel_dipped": _wall(_("Steel, new, dipped in bitumen"), 0.1, 0.15),
    "steel_tarred": _wall(_("Steel, new, asphalt or tar"), 0.5, 0.6),
    "steel_rusty": _wall(_("Steel, in service, light rust"), 0.6, 0.8),
    "steel_tuberculated": _wall(_("Steel, in service, widely tuberculated"), 1, 4),
    "steel_zinc": _wall(_("Steel, zinc-coated"), 0.02, 0.05),
    "steel_galvanised": _wall(_("Steel, galvanised"), 0.015, 0.03),
    "steel_bitumen": _wall(_("Steel, thick bitumen lining"), 0.015, 0.04),
    "steel_cement": _wall(_("Steel, spun cement lining"), 0.05, 0.15),
    "iron_bare": _wall(_("Cast iron, new, bare"), 0.2, 0.4),
    "iron_bitumen": _wall(_("Cast iron, new, bitumen lining"), 0.1, 0.2),
    "iron_scaled": _wall(_("Cast iron, in service, light scale"), 0.4, 1),
    "iron_rusty": _wall(_("Cast iron, in service, partly rusted"), 1, 2),
    "iron_encrusted": _wall(_("Cast iron, in service, heavy scale"), 3, 5),
    "iron_cement": _wall(_("Cast iron, spun cement lining"), 0.05, 0.15),
    "asbestos_cement": _wall(_("Asbestos cement, new"), 0.03, 0.1),
    "asbestos_cement_used": _wall(_("Asbestos cement, in service"), 0.1, 0.4),
    "concrete": _wall(_("Reinforced concrete, smooth plaster, new"), 0.1, 0.15),
    "concrete_used": _wall(_("Reinforced concrete, smooth plaster, years in service"), 1, 3),
    "tunnel": _wall(_("Tunnel with cement plaster"), 1, 10),
}

_HAZEN_WILLIAMS = {
    key: Wall(name, c, c, MANTA.annex())
    for key, name, c in (
        ("plastic", _("HDPE, PVC or GRP"), 150),
        ("stainless", _("Stainless steel or copper"), 140),
        ("iron", _("Cast iron, lined"), 130),
        ("steel", _("Carbon steel"), 120),
        ("concrete", _("Concrete"), 100),
    )
}

# LG.007 Tab. 4 has the rows of Tab. 3.
_STRICKLER = {
    key: Wall(WALLS[key].name, best, worst, LG007.table("4"))
    for key, best, worst in (
        ("steel_seamless", 130, 115),
        ("steel_welded", 130, 110),
        ("steel_painted", 140, 120),
        ("steel_dipped", 100, 100),
        ("steel_tarred", 85, 80),
        ("steel_rusty", 90, 80),
        ("steel_tuberculated", 75, 70),
        ("steel_zinc", 140, 120),
        ("steel_galvanised", 140, 130),
        ("steel_bitumen", 140, 125),
        ("steel_cement", 120, 100),
        ("iron_bare", 90, 85),
        ("iron_bitumen", 90, 90),
        ("iron_scaled", 85, 75),
        ("iron_rusty", 75, 70),
        ("iron_encrusted", 65, 65),
        ("iron_cement", 120, 100),
        ("asbestos_cement", 130, 105),
        ("asbestos_cement_used", 105, 85),
        ("concrete", 100, 100),
        ("concrete_used", 75, 70),
        ("tunnel", 70, 60),
    )
}

_BAZIN = {
    key: Wall(name, gamma, gamma, ISILI.section("2"))
    for key, name, gamma in (
        ("plastic", _("HDPE"), 0.046),
        ("iron_new", _("Ductile iron, new"), 0.12),
        ("used", _("Ductile iron in service, or steel in good condition"), 0.16),
        ("steel_tuberculated", WALLS["steel_tuberculated"].name, 0.23),
    )
}


@dataclass(frozen=True)
class Law:
    """`material` and `free` are the fields of a segment that give this law its coefficient."""

    name: Message
    symbol: str
    unit: str
    walls: dict[str, Wall]
    material: str
    free: str

    def best_outdone_by(self, coefficient: float, wall: Wall | None) -> float | None:
        """The best coefficient of this wall, or of any, if the given one is smoother still."""
        smoothest = min if self.symbol in ("ε", "γ") else max
        best = smoothest(each.best for each in ([wall] if wall else self.walls.values()))
        is_within = smoothest(best, coefficient) == best or math.isclose(best, coefficient)
        return None if is_within else best


LAWS = {
    "colebrook": Law(verbatim("Colebrook"), "ε", "mm", WALLS, "material", "roughness"),
    "hazen_williams": Law(
        verbatim("Hazen-Williams"), "C", "", _HAZEN_WILLIAMS, "hazen_material", "hazen_coefficient"
    ),
    "strickler": Law(
        verbatim("Strickler"),
        "K_s",
        "m⅓/s",
        _STRICKLER,
        "strickler_material",
        "strickler_coefficient",
    ),
    "bazin": Law(verbatim("Bazin"), "γ", "m½", _BAZIN, "bazin_material", "bazin_coefficient"),
}
