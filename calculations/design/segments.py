"""A stretch of one pipe: its size, its wall and its fittings."""

from typing import Annotated, Any, Self

from pydantic import Field, ModelWrapValidatorHandler, PrivateAttr, ValidationInfo, model_validator

from calculations.design.fields import BORE, Choice, Inputs, Label, Only, Quantity, Words
from calculations.design.fittings import Fitting
from calculations.design.own_pipes import ANY_PIPE, pipe_named
from calculations.sheet.errors import refusal, within
from calculations.sheet.text import Text, _, as_given, verbatim
from calculations.tables.catalogue import PipeType
from calculations.tables.roughness import LAWS, Wall

_MATERIAL = Label(_("Material"), _("Pick one, or give its roughness instead."))
_REPLACES = _("It replaces the tabulated value.")
_COLEBROOK, _HAZEN, _STRICKLER, _BAZIN = (Only("law", [law]) for law in LAWS)


def wall_choice(key: str) -> Choice:
    law = LAWS[key]
    pattern = verbatim("{name} ({symbol}={value})", symbol=law.symbol.replace("_", ""))
    return Choice(
        {
            code: pattern.fill(name=wall.name, value=as_given(wall.worst, law.unit))
            for code, wall in law.walls.items()
        }
    )


def _bore_or_pipe(schema: dict[str, Any]) -> None:
    schema["required"].remove("diameter")
    schema["anyOf"] = [{"required": ["diameter"]}, {"required": ["pipe"]}]


class Segment(Inputs):
    model_config = Inputs.model_config | {"json_schema_extra": _bore_or_pipe}

    noun = _("Segment")

    name: Annotated[
        str, Words(80), Label(_("Pipe"), _("As in the report, say “DN 600 steel”."))
    ] = ""
    pipe: Annotated[
        str | None,
        ANY_PIPE,
        Label(_("From the catalogue"), _("It gives bore, wall, rating and modulus.")),
    ] = None
    diameter: Annotated[float, BORE, Only("pipe", [""]), Label(_("Bore"))]
    length: Annotated[
        float, Quantity("m", 0, 500_000), Label(_("Length"), _("0 for fittings alone."))
    ]
    law: Annotated[
        str, Choice({key: law.name for key, law in LAWS.items()}), Label(_("Friction law"))
    ] = "colebrook"
    material: Annotated[str | None, wall_choice("colebrook"), _COLEBROOK, _MATERIAL] = None
    roughness: Annotated[
        float | None, Quantity("mm", 0, 0.1), _COLEBROOK, Label(_("Given ε"), _REPLACES)
    ] = None
    hazen_material: Annotated[str | None, wall_choice("hazen_williams"), _HAZEN, _MATERIAL] = None
    hazen_coefficient: Annotated[
        float | None, Quantity("", 30, 170), _HAZEN, Label(_("Given C"), _REPLACES)
    ] = None
    strickler_material: Annotated[str | None, wall_choice("strickler"), _STRICKLER, _MATERIAL] = (
        None
    )
    strickler_coefficient: Annotated[
        float | None, Quantity("m⅓/s", 10, 200), _STRICKLER, Label(_("Given Ks"), _REPLACES)
    ] = None
    bazin_material: Annotated[str | None, wall_choice("bazin"), _BAZIN, _MATERIAL] = None
    bazin_coefficient: Annotated[
        float | None, Quantity("m½", 0, 3), _BAZIN, Label(_("Given γ"), _REPLACES)
    ] = None
    flow_share: Annotated[
        float,
        Quantity("%", 0.001, 1),
        Label(_("Share of flow"), _("Under 100% before a junction.")),
    ] = 1
    fittings: Annotated[list[Fitting], Field(max_length=50), Label(_("Fittings"))] = []

    _pipe_type: PipeType | None = PrivateAttr(None)

    @property
    def pipe_type(self) -> PipeType | None:
        return self._pipe_type

    @property
    def designation(self) -> Text:
        if self.name or not self.pipe_type:
            return self.name or verbatim("Ø {bore}", bore=as_given(self.diameter, "mm"))
        return self.pipe_type.name

    @property
    def free_coefficient(self) -> float | None:
        coefficient: float | None = getattr(self, LAWS[self.law].free)
        return coefficient

    @property
    def wall(self) -> Wall | None:
        return LAWS[self.law].walls.get(getattr(self, LAWS[self.law].material))

    def made_of(self, pipe: PipeType) -> Self:
        """The same segment in another pipe, as sizing tries them."""
        other = self.model_copy(update={"name": "", "pipe": pipe.code, "diameter": pipe.bore})
        other._pipe_type = pipe
        other._check_roughness()
        return other

    def _check_roughness(self) -> None:
        roughness = self.wall.worst if self.roughness is None and self.wall else self.roughness
        if self.law == "colebrook" and roughness and roughness >= self.diameter / 2:
            raise refusal(_("The roughness must be less than half the bore."), "roughness")

    @model_validator(mode="wrap")
    @classmethod
    def _takes_its_bore_from_its_pipe(
        cls, raw: Any, build: ModelWrapValidatorHandler[Self], info: ValidationInfo
    ) -> Self:
        if not isinstance(raw, dict) or raw.get("pipe") is None:
            return build(raw)
        with within("pipe"):
            pipe = pipe_named(ANY_PIPE.read(raw["pipe"]), info)
        segment = build({"diameter": pipe.bore} | raw)
        if segment.diameter != pipe.bore:
            raise refusal(_("The chosen pipe has another bore: leave this out."), "diameter")
        segment._pipe_type = pipe
        return segment

    @model_validator(mode="after")
    def _has_the_wall_of_its_law(self) -> Self:
        for key, law in LAWS.items():
            for name in (law.material, law.free):
                if key != self.law and getattr(self, name) is not None:
                    raise refusal(_("It belongs to another law of friction."), name)
        if self.free_coefficient is None and self.wall is None and self.length:
            raise refusal(_("Pick a material, or give a roughness."), LAWS[self.law].material)
        self._check_roughness()
        return self
