"""Local loss coefficients of Dego § 2.2, LG.007 Tab. 5 and Manta's annex.

Where a source gives a range of values and nothing to choose by, the table holds the highest.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Literal

from calculations.sheet.sources import DEGO, DESIGNER, LG007, MANTA, Source
from calculations.sheet.text import Message, _
from calculations.tables import check_valves
from calculations.tables.grid import Grid, Tabulated, line


@dataclass(frozen=True)
class FittingType:
    """`velocity` is the one that ζ multiplies: the segment's, the next one's, or the drop."""

    name: Message
    source: Source
    zeta: Tabulated | Callable[[float, float], check_valves.ValveLoss] | None
    at_start: bool = False
    changes_bore: Literal["wider", "narrower"] | None = None
    velocity: Literal["own", "next", "drop"] = "own"
    note: Message | None = None

    @property
    def parameters(self) -> tuple[str, ...]:
        return self.zeta.parameters if isinstance(self.zeta, Grid) else ()


def _dego(number: int) -> Source:
    return DEGO.section(f"2.2.{number}")


def _lg(letter: str) -> Source:
    return LG007.table(f"5\u00a0{letter}")


def _bend(*at_radius_1_15_2: Sequence[float]) -> Grid:
    rows = (line("angle", (180, 120, 90, 60, 45, 30), row, "°") for row in at_radius_1_15_2)
    return Grid("radius_ratio", dict(zip((1, 1.5, 2), rows, strict=True)))


def _tee(*at_ratio_05_07_08_1: Sequence[float]) -> Grid:
    rows = (line("flow_ratio", (0.25, 0.33, 0.5, 1), row) for row in at_ratio_05_07_08_1)
    return Grid("diameter_ratio", dict(zip((0.5, 0.7, 0.8, 1), rows, strict=True)))


def _branch(*values: float) -> Grid:
    return line("diameter_ratio", (1, 0.8, 0.7, 0.6), values)


_inlet = partial(FittingType, at_start=True)
_wider = partial(FittingType, changes_bore="wider")
_narrower = partial(FittingType, changes_bore="narrower")

_INLETS = {
    "inlet_sharp": _inlet(_("Sharp-edged inlet"), _lg("a"), 0.5),
    "inlet_reentrant": _inlet(_("Re-entrant inlet"), _dego(1), 1.0),
    "inlet_conical": _inlet(_("Conical inlet"), _dego(1), 0.25),
    "inlet_rounded": _inlet(_("Rounded inlet"), _dego(1), 0.10),
    "inlet_radius": _inlet(
        _("Rounded inlet, by radius"), _lg("a"), Grid("radius_ratio", {0.3: 0.05, 0.1: 0.1})
    ),
    "inlet_chamfer": _inlet(
        _("Conical inlet, by length"), _lg("a"), Grid("length_ratio", {0.3: 0.2, 0.1: 0.25})
    ),
    "inlet_projecting": _inlet(
        _("Re-entrant inlet, by wall thickness"),
        _lg("a"),
        Grid("thickness_ratio", {0.05: 0.6, 0.01: 1.1}),
    ),
    "pump_foot": _inlet(_("Pump coupling foot"), _dego(6), 0.30),
}

_OUTLETS = {
    "outlet_sharp": FittingType(_("Sharp-edged outlet"), _lg("b"), 1.0),
    "outlet_gooseneck": FittingType(_("Outlet with stub and end elbow"), _dego(2), 1.56),
    "outlet_conical": FittingType(
        _("Conical outlet"), _dego(2), Grid("flare_ratio", {1.5: 0.5, 3: 0.2})
    ),
    "outlet_diffuser": FittingType(_("Outlet with diffuser (L=1.5d, d/D=0.7)"), _lg("b"), 0.6),
    "outlet_square_1": FittingType(_("Outlet from round to square, first shape"), _lg("g"), 0.68),
    "outlet_square_2": FittingType(_("Outlet from round to square, second shape"), _lg("g"), 0.6),
}

_REPEATED_CELL = _(
    "At r/D = 2, LG.007 gives the 60° segmented bend the coefficient of the 90° one. "
    "The value is kept, as it errs on the safe side."
)
_BENDS = {
    "bend": FittingType(
        _("Bend"),
        _dego(5),
        Grid(
            "radius_ratio",
            {
                1: Grid("angle", {90: 0.33, 60: 0.25, 45: 0.19, 30: 0.15, 22.5: 0.11}, "°"),
                2: Grid("angle", {90: 0.27, 60: 0.21, 45: 0.16, 22.5: 0.09}, "°"),
            },
        ),
    ),
    "bend_pressed": FittingType(
        _("Pressed bend, from 2 m/s up"),
        _lg("l"),
        _bend(
            (0.28, 0.28, 0.25, 0.16, 0.12, 0.08),
            (0.21, 0.21, 0.19, 0.12, 0.09, 0.06),
            (0.14, 0.14, 0.13, 0.08, 0.06, 0.04),
        ),
    ),
    "bend_pressed_slow": FittingType(
        _("Pressed bend, below 2 m/s"),
        _lg("m"),
        _bend(
            (0.4, 0.4, 0.32, 0.23, 0.17, 0.12),
            (0.3, 0.3, 0.24, 0.17, 0.13, 0.09),
            (0.2, 0.2, 0.16, 0.11, 0.09, 0.06),
        ),
    ),
    "bend_6_segments": FittingType(
        _("Bend of 6 segments per 90°"),
        _lg("n"),
        _bend(
            (0.45, 0.41, 0.35, 0.24, 0.18, 0.11),
            (0.35, 0.31, 0.27, 0.18, 0.14, 0.09),
            (0.27, 0.24, 0.21, 0.21, 0.11, 0.07),
        ),
        note=_REPEATED_CELL,
    ),
    "bend_4_segments": FittingType(
        _("Bend of 4 segments per 90°"),
        _lg("n"),
        _bend(
            (0.53, 0.48, 0.41, 0.28, 0.21, 0.13),
            (0.40, 0.36, 0.31, 0.21, 0.16, 0.10),
            (0.32, 0.29, 0.25, 0.25, 0.13, 0.08),
        ),
        note=_REPEATED_CELL,
    ),
    "elbow_steel_45": FittingType(_("Standard steel elbow, 45°"), MANTA.annex(), 0.25),
    "elbow_steel_90": FittingType(_("Standard steel elbow, 90°"), MANTA.annex(), 0.4),
    "elbow_hdpe_45": FittingType(_("HDPE elbow, 45°"), MANTA.annex(), 0.35),
    "elbow_hdpe_90": FittingType(_("HDPE elbow, 90°"), MANTA.annex(), 1.1),
    "bend_mitre": FittingType(
        _("Mitre bend"),
        _lg("o"),
        Grid("angle", {120: 2.7, 90: 2.16, 60: 0.66, 45: 0.33, 30: 0.2}, "°"),
    ),
}

_BORE_CHANGES = {
    "enlargement_sudden": _wider(_("Sudden enlargement"), _dego(4), 1.0, velocity="drop"),
    "enlargement_gradual": _wider(_("Gradual enlargement"), _dego(4), 0.4, velocity="drop"),
    "enlargement_by_ratio": _wider(
        _("Sudden enlargement, by d/D"),
        _lg("c"),
        Grid("bore_ratio", {0.75: 0.3, 0.5: 0.6, 0.25: 0.9}),
    ),
    "enlargement_cone": _wider(
        _("Conical enlargement (L/D=1)"),
        _lg("d"),
        Grid("bore_ratio", {0.5: 0.6, 0.66: 0.2, 0.75: 0.1}),
        note=_(
            "For conical enlargements only the column L/D = 1 of LG.007 is used: "
            "the other two repeat the values of d/D."
        ),
    ),
    "contraction_sudden": _narrower(_("Sudden contraction"), _dego(3), 0.32),
    "contraction_gradual": _narrower(_("Gradual contraction"), _dego(3), 0.20),
    "contraction_by_ratio": _narrower(
        _("Sudden contraction, by d/D"),
        _lg("e"),
        Grid("bore_ratio", {0.75: 0.4, 0.5: 0.5, 0.25: 0.6}),
        velocity="next",
    ),
    "enlargement_any": _wider(_("Enlargement, of any ratio"), MANTA.annex(), 0.6),
    "contraction_any": _narrower(
        _("Contraction, of any ratio"), MANTA.annex(), 0.5, velocity="next"
    ),
    "square_to_round": _inlet(_("Transition from square to round"), _lg("f"), 0.15),
    "round_to_square_1": FittingType(_("In-line round to square, first shape"), _lg("g"), 0.04),
    "round_to_square_2": FittingType(_("In-line round to square, second shape"), _lg("g"), 0.03),
}

_JUNCTIONS = {
    "tee_joining_90": _inlet(
        _("Joining tee at 90°"),
        _lg("i"),
        _tee(
            (0.05, 0.35, 1.10, 3.75),
            (-0.10, 0.20, 0.65, 2.10),
            (-0.15, 0.15, 0.55, 1.70),
            (-0.20, -0.05, 0.42, 1.15),
        ),
    ),
    "tee_joining_45": _inlet(
        _("Joining tee at 45°"),
        _lg("i"),
        _tee(
            (-0.08, 0.20, 0.80, 2.75),
            (-0.15, 0.05, 0.40, 1.25),
            (-0.20, 0.00, 0.30, 0.90),
            (-0.30, -0.14, 0.11, 0.39),
        ),
    ),
    "tee_dividing_90": FittingType(
        _("Dividing tee at 90°"),
        _lg("j"),
        _tee(
            (0.95, 0.96, 1.25, 2.90),
            (0.92, 0.92, 0.94, 1.85),
            (0.91, 0.90, 0.92, 1.65),
            (0.85, 0.84, 0.86, 1.20),
        ),
    ),
    "tee_dividing_45": FittingType(
        _("Dividing tee at 45°"),
        _lg("j"),
        _tee(
            (0.75, 0.75, 0.79, 2.20),
            (0.65, 0.60, 0.59, 0.90),
            (0.62, 0.56, 0.51, 0.78),
            (0.64, 0.56, 0.43, 0.45),
        ),
    ),
    "tee": FittingType(_("Tee, with no given flows"), MANTA.annex(), 0.6),
    "joining_bend_vane": _inlet(
        _("Joining 90° bend, with vane"), _lg("h"), _branch(0.7, 0.85, 1, 1.1)
    ),
    "joining_bend": _inlet(_("Joining 90° bend, no vane"), _lg("h"), _branch(1, 1.2, 1.5, 2.0)),
    "dividing_bend": FittingType(
        _("Dividing 90° pressed bend"), _lg("k"), _branch(0.72, 0.67, 0.62, 0.58)
    ),
}

_VALVES = {
    "check_and_gate": FittingType(_("Check valve and gate valve"), _dego(6), 0.45),
    "gate_valve": FittingType(_("Gate valve, open"), MANTA.annex(), 0.2),
    "check_any": FittingType(
        _("Check valve (ζ=3/V)"), MANTA.annex(), check_valves.inverse_to_velocity
    ),
    "flow_meter": FittingType(_("Electromagnetic flow meter"), _dego(6), 0.10),
    "butterfly_throttled": FittingType(
        _("Butterfly valve, by opening"),
        _dego(6),
        Grid("opening", {1: 0.5, 0.9: 0.8, 0.8: 1.7, 0.7: 4, 0.6: 7.5, 0.5: 20, 0.3: 250}, "%"),
    ),
    "butterfly": FittingType(_("Butterfly valve, open"), _lg("q"), 0.7),
    "butterfly_by_disc": FittingType(
        _("Butterfly valve, by disc thickness"),
        _lg("q"),
        Grid("thickness_ratio", {0.15: 0.28, 0.20: 0.44, 0.25: 0.72}),
    ),
    "ball_valve": FittingType(_("Ball valve, open"), _lg("p"), 0.6),
    "ball_valve_any": FittingType(_("Ball valve, open, of any bore"), MANTA.annex(), 1.0),
    "check_swing": FittingType(
        _("Swing check valve"), _lg("r"), partial(check_valves.swing, opening_head=0.2)
    ),
    "check_swing_weighted": FittingType(
        _("Swing check valve with counterweight"),
        _lg("r"),
        partial(check_valves.swing, opening_head=0.5),
    ),
    "check_ball": FittingType(_("Ball check valve"), _lg("s"), check_valves.ball),
    "check_butterfly": FittingType(_("Butterfly check valve"), _lg("t"), check_valves.butterfly),
    "check_wafer": FittingType(_("Wafer check valve (about 2 m/s)"), _lg("u"), 1.1),
    "check_venturi": FittingType(_("Venturi check valve"), _lg("v"), check_valves.venturi),
}

FAMILIES: list[tuple[Message, Mapping[str, FittingType]]] = [
    (_("Inlets"), _INLETS),
    (_("Bends"), _BENDS),
    (_("Outlets"), _OUTLETS),
    (_("Changes of bore"), _BORE_CHANGES),
    (_("Junctions"), _JUNCTIONS),
    (_("Valves and meters"), _VALVES),
    (_("Other"), {"custom": FittingType(_("Other fitting, with a given ζ"), DESIGNER, None)}),
]
FITTINGS = {key: fitting for _name, family in FAMILIES for key, fitting in family.items()}
