"""A single weir, free or drowned: the head for a flow, or the flow for a head."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated, Self

from pydantic import Field, model_validator

from calculations.design.fields import SELDOM, Choice, Label, Only, Quantity, Whole
from calculations.design.flows import Scenario, ScenarioSelection
from calculations.design.plant_units import CircularOverflow, ThomsonWeir, VNotches, Weir
from calculations.design.schema import fields_of
from calculations.design.works import Works
from calculations.hydraulics import contracted_weirs, overflows, weirs
from calculations.hydraulics.contracted_weirs import StraightWeir
from calculations.kinds.common import single_structure as structure
from calculations.kinds.common.field_values import value_of
from calculations.kinds.common.single_structure import Rating, WorkingPoint
from calculations.kinds.kind import Kind, Topic
from calculations.sheet.errors import InputError, refusal, within
from calculations.sheet.figures import Sketch
from calculations.sheet.layouts import Value
from calculations.sheet.recorder import Recorder, Scratch
from calculations.sheet.sources import DEGO, DESIGNER
from calculations.sheet.text import CENTIMETRES, FINE_FLOW, HEAD, Digits, Message, _, as_given

_FORMS = {"dego": _("LG.007 and Dego"), "manta": _("Manta")}
_HEAD = _("Head on the crest")


class WeirInputs(structure.StructureInputs):
    noun = _("Single weir")
    sketch = Sketch(
        water="M12 30H124Q160 30 176 48H288V116H12Z",
        structure="M12 116H288M144 116V66",
        dimensions="M56 66H246M70 30V66M236 48V66",
        labels=[(80, 52, "h"), (250, 61, "hv"), (60, 23, _("upstream")), (236, 41, _("tailwater"))],
    )

    weir: Annotated[Weir, Field(discriminator="type"), Label(_("Type of weir"))]
    equations: Annotated[
        str,
        Choice(_FORMS),
        Label(
            _("Equations"),
            _("Those of the Manta report have a contraction coefficient in place of μ."),
        ),
    ] = "dego"
    contraction: Annotated[
        float | None,
        Quantity("", 0.1, 1),
        Only("equations", ["manta"]),
        Label(_("Contraction coefficient"), _("Blank: 0.61, or 0.578 for a broad crest.")),
    ] = None
    tailwater: structure.Tailwater = None
    least_free_fall: Annotated[
        float | None,
        Quantity("cm", 0, 5),
        Label(
            _("Least free fall"),
            _("The Dego report advises 5 to 10 cm. Blank if the weir may drown."),
        ),
        SELDOM,
    ] = None
    highest_level: structure.HighestLevel = None
    scenarios: ScenarioSelection = []

    @model_validator(mode="after")
    def _fits_its_equations(self) -> Self:
        if self.equations == "manta" and isinstance(self.weir, CircularOverflow):
            raise refusal(_("Manta has no equation for a circular overflow."), "equations")
        if self.equations == "manta" and isinstance(self.weir, ThomsonWeir):
            raise refusal(_("For Manta’s equations, pick V-notch weirs of 90°."), "equations")
        if self.equations == "manta" and getattr(self.weir, "coefficient", None):
            message = _("Manta’s equations have no μ: give the contraction coefficient instead.")
            raise refusal(message, "weir", "coefficient")
        if self.least_free_fall is not None and self.tailwater is None:
            raise refusal(_("The free fall cannot be checked without it."), "tailwater")
        return self


@dataclass(frozen=True)
class _Law:
    """The weir under one form of the equations. Each answer comes with its coefficient."""

    inputs: WeirInputs
    form: str
    g: float

    def head_for(self, sheet: Recorder, q: float, hv: float) -> tuple[float, float | None]:
        weir = self.inputs.weir
        if self.form == "dego" or not isinstance(weir, StraightWeir):
            return overflows.head_for(sheet, weir, q, hv, self.g)
        cc = contracted_weirs.contraction(sheet, weir, self._own_contraction)
        return contracted_weirs.head_for(sheet, weir, cc, q, hv, self.g), cc

    def flow_for(self, sheet: Recorder, h: float, hv: float) -> tuple[float, float | None]:
        weir = self.inputs.weir
        if self.form == "dego" or not isinstance(weir, StraightWeir):
            return overflows.flow_for(sheet, weir, h, hv, self.g)
        cc = contracted_weirs.contraction(sheet, weir, self._own_contraction)
        return contracted_weirs.flow_for(sheet, weir, cc, h, hv, self.g), cc

    def rating(self, hv: float) -> Rating:
        return Rating(_FORMS[self.form], hv, lambda h: self.flow_for(Scratch(), h, hv)[0])

    @property
    def _own_contraction(self) -> float | None:
        return self.inputs.contraction if self.inputs.equations == "manta" else None


def solve(inputs: WeirInputs, works: Works, sheet: Recorder) -> None:
    weir, forms = inputs.weir, [inputs.equations]
    if isinstance(weir, StraightWeir):
        forms += [form for form in _FORMS if form != inputs.equations]
    laws = [_Law(inputs, form, works.conventions.gravity) for form in forms]
    points = []
    for scenario in works.scenarios(inputs.scenarios):
        pen = sheet.during(scenario.id).about(weir.noun)
        points.append(point := _working_point(inputs, works, pen, scenario, laws))
        structure.publish(pen, point, _HEAD, inputs.highest_level)
        sentence = _(
            "In the scenario “{scenario}”, with the water upstream at {level}, the weir passes "
            "{flow} under a head of {head}."
        )
        structure.conclude(pen, sentence, point, works)

    def drowning(point: WorkingPoint) -> float:
        return overflows.drowning(Scratch(), weir, point.tailwater)

    def ratings(point: WorkingPoint) -> list[Rating]:
        return [law.rating(drowning(point)) for law in laws]

    is_notched = isinstance(weir, VNotches | ThomsonWeir)
    crest = _("Level of the vertex") if is_notched else _("Crest level")
    structure.tabulate(sheet, works, weir.noun, _sizes(weir), (crest, weir.crest), _HEAD, points)
    sheet.draw(structure.rating_chart(_HEAD, points, ratings, drowning))


def _working_point(
    inputs: WeirInputs, works: Works, sheet: Recorder, scenario: Scenario, laws: list[_Law]
) -> WorkingPoint:
    weir, known = inputs.weir, inputs.known(works, scenario)
    tailwater = None if inputs.tailwater is None else value_of(inputs, "tailwater", works, scenario)
    hv = overflows.drowning(sheet, weir, tailwater)
    with within(inputs.given):
        if inputs.given == "flow":
            flow, (head, coefficient) = known, laws[0].head_for(sheet, known, hv)
        else:
            head = known if inputs.given == "head" else _head_at(sheet, weir, known)
            if tailwater is not None and hv:
                upstream = known if inputs.given == "level" else weir.crest + head
                structure.refuse_backflow(upstream, tailwater)
            if head - hv > overflows.IMPOSSIBLE_HEAD:
                raise refusal(_("The head on the weir would exceed 10 m. Check it, and its unit."))
            flow, coefficient = laws[0].flow_for(sheet, head, hv)
    is_given = inputs.given == "level"
    level = known if is_given else sheet.apply(weirs.level_over_crest, weir.crest, head)

    is_manta = inputs.equations == "manta"
    details: list[tuple[Message, Value]] = [
        (
            _("Contraction coefficient") if is_manta else _("Discharge coefficient μ"),
            None if coefficient is None else Digits("", 3)(coefficient),
        ),
        (_("Tailwater above the crest"), HEAD(hv) if hv else None),
        (_("Free fall below the weir"), _free_fall(inputs, sheet, tailwater)),
        *(_comparison(inputs, law, flow, head, hv) for law in laws[1:]),
    ]
    return WorkingPoint(scenario, flow, head, level, tailwater, details)


def _head_at(sheet: Recorder, weir: Weir, level: float) -> float:
    if level > weir.crest:
        return sheet.apply(weirs.head_over_crest, level, weir.crest)
    sheet.assume(_("The water upstream does not reach above the crest: nothing spills."))
    return 0.0


def _free_fall(inputs: WeirInputs, sheet: Recorder, tailwater: float | None) -> Value:
    if tailwater is None:
        sheet.during(None).assume(_("The tailwater stays below the crest."))
        return None
    fall = CENTIMETRES(sheet.apply(weirs.free_fall, inputs.weir.crest, tailwater))
    if (least := inputs.least_free_fall) is not None:
        source = DEGO.section("2.5") if 0.05 <= least <= 0.10 else DESIGNER
        sheet.check(_("Free fall below the weir"), fall, "minimum", least, source)
    if fall.value >= 0:
        return fall
    sheet.warn(_("The weir is drowned: the level upstream depends on the tailwater."))
    return None


def _comparison(
    inputs: WeirInputs, law: _Law, flow: float, head: float, hv: float
) -> tuple[Message, Value]:
    if inputs.given != "flow":
        label = _("For comparison, flow by {equations}", equations=_FORMS[law.form])
        return label, FINE_FLOW(law.flow_for(Scratch(), head, hv)[0])
    label = _("For comparison, head by {equations}", equations=_FORMS[law.form])
    with suppress(InputError):
        return label, HEAD(law.head_for(Scratch(), flow, hv)[0])
    return label, None


def _sizes(weir: Weir) -> list[tuple[Message, Value]]:
    return [
        (
            spec.label.text,
            as_given(value, spec.rule.unit if isinstance(spec.rule, Quantity) else ""),
        )
        for name, spec in fields_of(type(weir)).items()
        if spec.label and isinstance(spec.rule, Quantity | Whole)
        if name not in ("crest", "coefficient") and (value := getattr(weir, name)) is not None
    ]


KIND = Kind(
    key="weir",
    purpose=_("Head or flow of one weir, free or drowned, with its rating curve."),
    inputs=WeirInputs,
    solve=solve,
    topic=Topic.PLANTS,
    rank=30,
    sample={
        "scenarios": [
            {"id": "media", "name": "Portata media", "regime": "mean"},
            {"id": "max", "name": "Portata massima"},
        ],
        "flows": [
            {
                "id": "q",
                "name": "Portata in uscita",
                "value": {"scenarios": {"media": "60 L/s", "max": "180 L/s"}},
            }
        ],
        "calculations": [
            {
                "id": "stramazzo",
                "name": "Stramazzo di uscita della disinfezione",
                "kind": "weir",
                "inputs": {
                    "flow": "q",
                    "weir": {"type": "thin_weir", "crest": 52.4, "length": 1.5},
                    "tailwater": 52.2,
                    "least_free_fall": "10 cm",
                    "highest_level": 52.7,
                },
            }
        ],
    },
)
