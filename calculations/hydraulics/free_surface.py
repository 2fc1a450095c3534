"""Uniform and critical flow in a cross-section. The functions at the end record nothing."""

from collections.abc import Callable

from calculations.hydraulics.cross_sections import CrossSection
from calculations.sheet.formula import formula
from calculations.sheet.functions import sqrt
from calculations.sheet.glossary import (
    Density,
    Flow,
    Gravity,
    Invert,
    PipeLength,
    Strickler,
    Velocity,
)
from calculations.sheet.glossary.design_flows import PeakFoulFlow
from calculations.sheet.glossary.free_surface import (
    AllowedFlow,
    BedFall,
    BedSlope,
    CriticalDepth,
    Depth,
    EndInvert,
    Filling,
    FlowRatio,
    Froude,
    FullFlow,
    HydraulicRadius,
    Manning,
    NeededSize,
    SectionHeight,
    SpecificFlow,
    SurfaceLevel,
    TopWidth,
    TriedSize,
    WallShear,
    WettedArea,
    WettedPerimeter,
)
from calculations.sheet.records import Method
from calculations.sheet.roots import solve_rising
from calculations.sheet.sources import CASCINA, DEFINITION, LG007, MANTA
from calculations.sheet.text import _

UNIFORM = Method(
    id="uniform_flow",
    rank=31,
    title=_("Uniform flow with a free surface"),
    text=_(
        "The flow is uniform and fully turbulent, so that the energy line is parallel to the bed. "
        "It follows Chézy’s law with the Gauckler-Strickler coefficient, the same at all depths. "
        "Area and hydraulic radius depend on the depth, which is found by iteration (Brent’s "
        "method). Where a closed section carries a flow at two depths, the lower is taken. Above "
        "the greatest flow that it can carry with a free surface, it is surcharged."
    ),
)
CRITICAL = Method(
    id="critical_flow",
    rank=35,
    title=_("State of the flow and shear on the wall"),
    text=_(
        "The flow is subcritical where the Froude number is under 1, and supercritical above. "
        "The critical depth, at which it is 1, is found by iteration. The shear stress is the "
        "mean over the wetted perimeter."
    ),
)
LIMITS = Method(
    id="free_surface_limits",
    rank=36,
    title=_("Limits on filling and velocity"),
    text=_(
        "LG.007 allows a filling of 90% in water conduits (§ 6.1) and of 75% in sewers (§ 7), "
        "and designs a separate foul sewer for 50 to 60% at its peak foul flow. In sewers the "
        "velocity must not exceed 4.0 m/s with foul flows, 5.0 m/s with storm flows, "
        "or 2.4 m/s where the invert is not lined. At half the peak foul flow it must reach "
        "0.60 m/s in a separate sewer and 0.75 m/s in a combined one, and at the mean foul flow "
        "0.50 m/s. The further limit of 1.20 m/s in § 7 conflicts with these, and applies only "
        "where the designer sets it."
    ),
)


@formula(_("Hydraulic radius"), UNIFORM, DEFINITION)
def hydraulic_radius(A: WettedArea, C: WettedPerimeter) -> HydraulicRadius:
    return A / C


# The depth enters through A and R. It is an argument so that a step can be solved for it.
@formula(_("Uniform flow"), UNIFORM, LG007.equation("6.5, 6.6"))
def strickler_flow(K: Strickler, A: WettedArea, R: HydraulicRadius, i: BedSlope, y: Depth) -> Flow:
    return K * A * R ** (2 / 3) * sqrt(i)


@formula(_("Gauckler-Strickler coefficient from Manning’s"), UNIFORM, LG007.equation("7.10"))
def strickler_from_manning(n: Manning) -> Strickler:
    return 1 / n


@formula(_("Mean velocity in the wetted area"), UNIFORM, DEFINITION)
def section_velocity(q: Flow, A: WettedArea) -> Velocity:
    return q / A


@formula(_("Degree of filling"), UNIFORM, MANTA.equation("10"))
def filling_degree(y: Depth, H: SectionHeight) -> Filling:
    return y / H


@formula(_("Specific flow of the full section"), UNIFORM, CASCINA.section("2.2"))
def specific_full_flow(Qp: FullFlow, i: BedSlope) -> SpecificFlow:
    return Qp / sqrt(i)


@formula(_("Share of the full flow"), UNIFORM, CASCINA.section("2.2"))
def full_flow_ratio(q: Flow, Qp: FullFlow) -> FlowRatio:
    return q / Qp


@formula(_("Fall of the bed"), UNIFORM, MANTA.section("2.2"))
def bed_fall(i: BedSlope, L: PipeLength) -> BedFall:
    return i * L


@formula(_("Invert downstream"), UNIFORM, DEFINITION)
def invert_downstream(zf: Invert, dz: BedFall) -> EndInvert:
    return zf - dz


@formula(_("Level of the free surface"), UNIFORM, DEFINITION)
def surface_level(zf: Invert, y: Depth) -> SurfaceLevel:
    return zf + y


@formula(_("Froude number"), CRITICAL, DEFINITION)
def section_froude(V: Velocity, g: Gravity, A: WettedArea, B: TopWidth) -> Froude:
    return V / sqrt(g * A / B)


@formula(_("Flow in the critical state"), CRITICAL, DEFINITION)
def critical_state_flow(A: WettedArea, g: Gravity, B: TopWidth, y: CriticalDepth) -> Flow:
    return A * sqrt(g * A / B)


@formula(_("Shear stress on the wall"), CRITICAL, DEFINITION)
def wall_shear(rho: Density, g: Gravity, R: HydraulicRadius, i: BedSlope) -> WallShear:
    return rho * g * R * i


@formula(_("Flow for self-cleansing"), LIMITS, LG007.section("7"))
def self_cleansing_flow(Q: PeakFoulFlow) -> Flow:
    return 0.5 * Q


@formula(_("Size of a similar section that meets the filling limit"), LIMITS, DEFINITION)
def similar_section_size(d: TriedSize, q: Flow, Qa: AllowedFlow) -> NeededSize:
    return d * (q / Qa) ** (3 / 8)


def uniform_flow(section: CrossSection, strickler: float, slope: float, depth: float) -> float:
    if depth == 0:
        return 0.0
    area, perimeter = section.wetted(depth)
    return strickler_flow(strickler, area, hydraulic_radius(area, perimeter), slope, depth)


def capacity(section: CrossSection, strickler: float, slope: float) -> float:
    """The greatest uniform flow with a free surface."""
    return uniform_flow(section, strickler, slope, section.peak_filling * section.height)


def normal_depth(
    section: CrossSection, strickler: float, slope: float, flow: float
) -> float | None:
    """The lower depth of uniform flow, or None if the section is surcharged."""
    top = section.peak_filling * section.height
    return _depth_of(flow, lambda depth: uniform_flow(section, strickler, slope, depth), top)


def slope_for_velocity(
    section: CrossSection, strickler: float, flow: float, velocity: float
) -> float | None:
    """The slope at which a flow runs at this velocity, or None if it would fill the section."""

    def carried(depth: float) -> float:
        return velocity * section.wetted(depth)[0]

    depth = _depth_of(flow, carried, section.peak_filling * section.height)
    return (flow / uniform_flow(section, strickler, 1, depth)) ** 2 if depth else None


def critical_depth(section: CrossSection, gravity: float, flow: float) -> float | None:
    """None if it lies above the section."""

    def critical_flow(depth: float) -> float:
        area, _perimeter = section.wetted(depth)
        return critical_state_flow(area, gravity, section.top_width(depth), depth)

    return _depth_of(flow, critical_flow, (1 - _MARGIN) * section.height)


# The share of the height that is kept from invert and crown, where the surface has no width.
_MARGIN = 1e-9
DEPTH_NOT_FOUND = _("The depth of flow could not be found.")


def _depth_of(flow: float, rating: Callable[[float], float], top: float) -> float | None:
    if flow == 0:
        return 0.0
    if flow > rating(top):
        return None
    return solve_rising(rating, flow, _MARGIN * top, top, DEPTH_NOT_FOUND)
