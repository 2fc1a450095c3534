"""The symbols of formulas: each with its letter, its SI unit and its meaning.

The common ones are here, and each further topic has a module beside this. A kind may also define
its own with `term`. In a symbol, what follows `_` is a subscript.
"""

from collections.abc import Sequence
from typing import Annotated

from calculations.sheet.text import Message, Record, _


class Term(Record):
    symbol: str
    unit: str
    meaning: Message


def term(symbol: str, unit: str, meaning: Message) -> Term:
    return Term(symbol=symbol, unit=unit, meaning=meaning)


# Water and flow
Gravity = Annotated[float, term("g", "m/s²", _("acceleration of gravity"))]
Density = Annotated[float, term("ρ", "kg/m³", _("density of water"))]
Viscosity = Annotated[float, term("ν", "m²/s", _("kinematic viscosity of water"))]
AirPressure = Annotated[float, term("p_a", "Pa", _("atmospheric pressure"))]
VapourPressure = Annotated[float, term("p_v", "Pa", _("vapour pressure of water"))]
Flow = Annotated[float, term("q", "m³/s", _("flow through the element"))]
TotalFlow = Annotated[float, term("Q", "m³/s", _("total flow"))]
Contributions = Annotated[
    Sequence[float], term("Q_i", "m³/s", _("flows that join (positive) or leave (negative)"))
]
Count = Annotated[float, term("n", "", _("number of equal elements"))]
Share = Annotated[float, term("f", "", _("share of the total flow"))]

# Pipes
Diameter = Annotated[float, term("D", "m", _("bore of the pipe"))]
NextDiameter = Annotated[float, term("D_2", "m", _("bore downstream of the fitting"))]
PipeLength = Annotated[float, term("L", "m", _("length of the pipe"))]
Roughness = Annotated[float, term("ε", "m", _("equivalent roughness of the wall"))]
Velocity = Annotated[float, term("V", "m/s", _("mean velocity"))]
NextVelocity = Annotated[float, term("V_2", "m/s", _("velocity downstream of the fitting"))]
Reynolds = Annotated[float, term("Re", "", _("Reynolds number of the flow"))]
FrictionFactor = Annotated[float, term("λ", "", _("friction factor"))]
TurbulentFrictionFactor = Annotated[float, term("λ_t", "", _("friction factor at Re = 4000"))]
ColebrookConstant = Annotated[float, term("k", "", _("constant of the roughness term"))]
FrictionSlope = Annotated[float, term("J", "m/m", _("friction slope"))]
LossCoefficient = Annotated[float, term("ζ", "", _("local loss coefficient"))]
TabulatedLoss = Annotated[float, term("Δh", "m", _("tabulated loss of one valve"))]
HazenWilliams = Annotated[float, term("C", "", _("Hazen-Williams coefficient"))]
Strickler = Annotated[float, term("K_s", "m⅓/s", _("Gauckler-Strickler coefficient"))]
Conductance = Annotated[float, term("β", "s²/m", _("resistance coefficient of the pipe"))]
Chezy = Annotated[float, term("χ", "m½/s", _("Chézy coefficient"))]
BazinRoughness = Annotated[float, term("γ", "m½", _("Bazin roughness"))]
SludgeFactor = Annotated[float, term("k_f", "", _("factor on the losses for sludge"))]

# Heads and levels
HeadLoss = Annotated[float, term("ΔH", "m", _("head loss"))]
HeadLosses = Annotated[Sequence[float], term("ΔH_i", "m", _("single head losses"))]
TotalLoss = Annotated[float, term("Y", "m", _("sum of the head losses"))]
UpstreamLevel = Annotated[float, term("H_m", "m", _("upstream water level"))]
DownstreamLevel = Annotated[float, term("H_v", "m", _("downstream water level"))]
WallTop = Annotated[float, term("z_b", "m", _("level of the top of the wall"))]
Freeboard = Annotated[float, term("f_b", "m", _("freeboard"))]
Invert = Annotated[float, term("z_f", "m", _("invert level of the pipe"))]
Submergence = Annotated[float, term("s_i", "m", _("depth of water above the crown of the inlet"))]

# Weirs and openings
CrestLevel = Annotated[float, term("z_s", "m", _("level of the crest, or of the notch vertex"))]
CrestLength = Annotated[float, term("L", "m", _("length of the crest"))]
CrestThickness = Annotated[float, term("s", "m", _("thickness of the crest"))]
CrestHeight = Annotated[float, term("p", "m", _("height of the crest above the floor"))]
WeirHead = Annotated[float, term("h", "m", _("head on the crest"))]
TailwaterHead = Annotated[float, term("h_v", "m", _("height of the tailwater above the crest"))]
FreeFall = Annotated[float, term("a", "m", _("free fall from the crest to the tailwater"))]
DischargeCoefficient = Annotated[float, term("μ", "", _("discharge coefficient"))]
ThinCoefficient = Annotated[float, term("μ_0", "", _("discharge coefficient of a thin crest"))]
NotchAngle = Annotated[float, term("α", "°", _("full opening angle of the notch"))]
RimDiameter = Annotated[float, term("d", "m", _("diameter of the rim or opening"))]
OpeningWidth = Annotated[float, term("b", "m", _("width of the opening"))]
OpeningHeight = Annotated[float, term("c", "m", _("height of the opening"))]
OpeningArea = Annotated[float, term("A", "m²", _("area of one opening"))]

# Pumps
SuctionLevel = Annotated[float, term("z_a", "m", _("water level on the suction side"))]
DeliveryLevel = Annotated[float, term("z_r", "m", _("level of delivery"))]
StaticLift = Annotated[float, term("H_g", "m", _("static lift"))]
PumpHead = Annotated[float, term("H", "m", _("total head of the pumps"))]
Efficiency = Annotated[float, term("η", "", _("overall efficiency"))]
Power = Annotated[float, term("P", "W", _("power absorbed"))]
