"""The data of a laid pipe, and the loads and deflection that follow from them."""

from dataclasses import dataclass

from calculations.design.works import Works
from calculations.hydraulics import buried_pipes
from calculations.hydraulics.buried_pipes import DEFLECTION, LOADS
from calculations.kinds.buried_pipe.inputs import BuriedPipeInputs
from calculations.kinds.common.field_values import source_of
from calculations.sheet.errors import refusal
from calculations.sheet.recorder import Recorder
from calculations.sheet.records import Method
from calculations.sheet.sources import DESIGNER, MANTA, UNVERIFIED
from calculations.sheet.text import Text, _, as_given, verbatim
from calculations.tables.catalogue import PipeType
from calculations.tables.soils import BEDDINGS, COMPACTIONS, SOILS, SOILS_NOTE

_WATER_DENSITY = 1000.0


@dataclass(frozen=True)
class Laying:
    """The values in force, whether picked or free. The parametric study varies the last three."""

    inputs: BuriedPipeInputs
    name: Text
    gravity: float
    diameter: float
    stiffness: float
    bedding: float
    lag: float
    wheel_load: float
    cover: float
    unit_weight: float
    modulus: float


@dataclass(frozen=True)
class Trench:
    thrust: float
    friction: float
    coefficient: float
    is_narrow: bool


@dataclass(frozen=True)
class Traffic:
    stress: float
    impact: float
    load: float


@dataclass(frozen=True)
class Groundwater:
    height: float
    load: float


@dataclass(frozen=True)
class Loading:
    trench: Trench | None
    earth: float
    water: Groundwater | None
    traffic: Traffic | None
    total: float
    change: float
    deflection: float


def read_laying(inputs: BuriedPipeInputs, works: Works, sheet: Recorder) -> Laying:
    pipe = works.pipe_type(inputs.pipe) if inputs.pipe else None
    diameter = pipe.outer_diameter if pipe else inputs.outer_diameter
    assert diameter
    if inputs.trench_width and inputs.trench_width < diameter:
        message = _("The trench is narrower than the pipe, {diameter}.")
        raise refusal(message.fill(diameter=as_given(diameter, "mm")), "trench_width")

    def of_soil(
        method: Method, entry: Text, symbol: str, free: float | None, value: float
    ) -> float:
        amount = as_given(value if free is None else free, "kN/m³" if method is LOADS else "kN/m²")
        origin = (MANTA.annex(), SOILS_NOTE) if free is None else (DESIGNER, None)
        return sheet.look_up(method, entry, symbol, amount, *origin)

    def entered(method: Method, entry: Text, symbol: str, field: str, unit: str = "") -> float:
        amount, source = as_given(getattr(inputs, field), unit), MANTA.annex()
        return sheet.look_up(method, entry, symbol, amount, source_of(inputs, field, source))

    soil = SOILS[inputs.soil]
    fill = _("{soil}; compaction: {degree}", soil=soil.name, degree=COMPACTIONS[inputs.compaction])
    return Laying(
        inputs=inputs,
        name=pipe.name if pipe else verbatim("Ø {bore}", bore=as_given(diameter, "mm")),
        gravity=works.conventions.gravity,
        diameter=diameter,
        stiffness=_stiffness(sheet, inputs, pipe),
        bedding=_bedding(sheet, inputs),
        lag=entered(DEFLECTION, _("Deflection lag factor"), "F", "lag_factor"),
        wheel_load=entered(LOADS, _("Load of one wheel"), "P", "wheel_load", "kN"),
        cover=inputs.cover,
        unit_weight=of_soil(LOADS, soil.name, "γ_t", inputs.unit_weight, soil.unit_weight),
        modulus=of_soil(
            DEFLECTION, fill, "E_t", inputs.soil_modulus, soil.moduli[inputs.compaction]
        ),
    )


def _stiffness(sheet: Recorder, inputs: BuriedPipeInputs, pipe: PipeType | None) -> float:
    if inputs.ring_stiffness:
        amount = as_given(inputs.ring_stiffness, "kN/m²")
        return sheet.look_up(DEFLECTION, _("Ring stiffness SN"), "SN", amount, DESIGNER)
    assert pipe
    if pipe.ring_stiffness:
        amount = as_given(pipe.ring_stiffness, "kN/m²")
        return sheet.look_up(DEFLECTION, pipe.name, "SN", amount, pipe.source)
    amount = as_given(pipe.modulus, "MPa")
    modulus = sheet.look_up(DEFLECTION, pipe.name, "E", amount, pipe.modulus_source)
    sheet.assume(_("The ring stiffness is that of a solid wall, with its short-term modulus."))
    return sheet.apply(buried_pipes.solid_ring_stiffness, modulus, pipe.wall, pipe.outer_diameter)


def _bedding(sheet: Recorder, inputs: BuriedPipeInputs) -> float:
    if inputs.bedding_constant:
        amount = as_given(inputs.bedding_constant)
        return sheet.look_up(DEFLECTION, _("Bedding constant"), "K", amount, DESIGNER)
    bedding = BEDDINGS[inputs.bedding]
    entry = _("Bedding angle of {angle}", angle=as_given(bedding.angle, "°"))
    return sheet.look_up(DEFLECTION, entry, "K", as_given(bedding.constant), bedding.source)


def load(sheet: Recorder, laying: Laying) -> Loading:
    inputs, H, D, gamma = laying.inputs, laying.cover, laying.diameter, laying.unit_weight
    trench, water = _trench(sheet, laying), _groundwater(sheet, laying)
    if water and inputs.submerged_weight:
        submerged = inputs.submerged_weight
        gamma = sheet.apply(buried_pipes.mean_soil_weight, gamma, submerged, H, water.height)
    if trench and trench.is_narrow and inputs.trench_width:
        chi = trench.coefficient
        earth = sheet.apply(buried_pipes.narrow_trench_load, chi, gamma, inputs.trench_width, D)
    else:
        earth = sheet.apply(buried_pipes.wide_trench_load, gamma, H, D)
    traffic = _traffic(sheet, laying)
    loads = [earth, *(each.load for each in (water, traffic) if each)]
    total = sheet.apply(buried_pipes.total_ring_load, loads)
    support = laying.bedding, laying.lag, laying.stiffness, laying.modulus
    change = sheet.apply(buried_pipes.spangler_deflection, total, *support)
    deflection = sheet.apply(buried_pipes.relative_deflection, change, D)
    return Loading(trench, earth, water, traffic, total, change, deflection)


def _trench(sheet: Recorder, laying: Laying) -> Trench | None:
    inputs, B, H = laying.inputs, laying.inputs.trench_width, laying.cover
    if B is None:
        return None
    Ka = sheet.apply(buried_pipes.active_thrust, inputs.friction_angle)
    on_walls = inputs.wall_friction_angle or inputs.friction_angle
    mu = sheet.apply(buried_pipes.trench_friction, on_walls)
    chi = sheet.apply(buried_pipes.marston_coefficient, Ka, mu, H, B)
    return Trench(Ka, mu, chi, buried_pipes.is_narrow_trench(B, H, laying.diameter))


def _groundwater(sheet: Recorder, laying: Laying) -> Groundwater | None:
    inputs = laying.inputs
    if inputs.water_table is None or inputs.water_table >= laying.cover:
        return None
    h = sheet.apply(buried_pipes.water_above_crown, laying.cover, inputs.water_table)
    amount = as_given(inputs.water_load_share, "%")
    source = source_of(inputs, "water_load_share", UNVERIFIED)
    share = sheet.look_up(LOADS, _("Share of the water pressure"), "k_w", amount, source)
    water = _WATER_DENSITY, laying.gravity
    return Groundwater(
        h, sheet.apply(buried_pipes.groundwater_load, share, *water, h, laying.diameter)
    )


def _traffic(sheet: Recorder, laying: Laying) -> Traffic | None:
    if not laying.wheel_load:
        return None
    sigma = sheet.apply(buried_pipes.traffic_stress, laying.wheel_load, laying.cover)
    omega = sheet.apply(buried_pipes.impact_factor, laying.cover)
    return Traffic(
        sigma, omega, sheet.apply(buried_pipes.traffic_load, omega, sigma, laying.diameter)
    )
