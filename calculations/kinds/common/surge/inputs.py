"""The fields that every kind of unsteady flow has."""

from typing import Annotated

from calculations.design.fields import FLOW_RATE, LEVEL, SELDOM, Inputs, Label, Quantity, Ref
from calculations.design.pumps import AT_SEA_LEVEL, AtmosphericPressure
from calculations.design.varying import Varies, Varying
from calculations.sheet.text import _

AIR_VOLUME = Quantity("m³", 0.001, 10_000, others=("L",))
THROTTLE_LOSS = Quantity("m", 0, 2000)

AIR_AT_REST = Label(_("Air at rest"), _("Its volume under the static head."))
THROTTLE = Label(_("Loss in the throttle"), _("At the steady flow of the main."))
Exponent = Annotated[
    float,
    Quantity("", 1, 1.4),
    Label(_("Polytropic exponent"), _("From 1, isothermal, to 1.4, adiabatic, as in LG.007.")),
]


class Wave(Inputs):
    noun = _("Own values")

    celerity: Annotated[
        float | None,
        Quantity("m/s", 20, 1600),
        Label(_("Celerity"), _("It replaces the computed one, in every segment.")),
    ] = None
    modulus: Annotated[
        float | None,
        Quantity("MPa", 1e7, 5e11),
        Label(_("Modulus of elasticity"), _("It replaces that of the pipe, in every segment.")),
    ] = None
    sound_speed: Annotated[
        float, Quantity("m/s", 1000, 1600), Label(_("Speed of sound in water"))
    ] = 1425
    bulk_modulus: Annotated[float, Quantity("MPa", 1e9, 3e9), Label(_("Bulk modulus of water"))] = (
        2.03e9
    )


OwnWave = Annotated[
    Wave | None,
    Label(_("Data for the celerity"), _("Without them, those of the pipes and of LG.007 apply.")),
    SELDOM,
]


class MainInputs(Inputs):
    pipe_run: Annotated[str, Ref("pipe_runs"), Label(_("Main under pressure"))]
    flow: Annotated[
        Varying,
        Varies(Quantity("L/s", 1e-5, FLOW_RATE.maximum, FLOW_RATE.others)),
        Label(_("Steady flow"), _("In the main, before the manoeuvre.")),
    ]
    static_head: Annotated[
        Varying,
        Varies(Quantity("m", -2000, 2000)),
        Label(_("Static lift"), _("The level of delivery less the water level upstream.")),
    ]
    suction_level: Annotated[
        Varying | None,
        Varies(LEVEL),
        Label(
            _("Water level in the tank upstream"),
            _("It places the piezometric line over the profile of the main."),
        ),
    ] = None
    least_pressure: Annotated[
        float | None,
        Quantity("m", -10, 100),
        Label(
            _("Least pressure head allowed"),
            _("Negative for a vacuum. The vapour pressure is checked in any case."),
        ),
        SELDOM,
    ] = None
    air_pressure: Annotated[AtmosphericPressure, SELDOM] = AT_SEA_LEVEL
