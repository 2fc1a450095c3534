"""What the foul flows are computed from."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from calculations.design.fields import (
    FLOW_RATE,
    NEEDED,
    SELDOM,
    Choice,
    Inputs,
    Item,
    Label,
    Only,
    Quantity,
)
from calculations.design.varying import Varies, Varying
from calculations.kinds.population import POPULATION
from calculations.kinds.water_demand import ALLOWANCE
from calculations.sheet.errors import refusal
from calculations.sheet.figures import Sketch
from calculations.sheet.text import _

# LG.007 § 5.2 quotes these three from article 31 of Lazio's water protection plan.
DEFAULT_ALLOWANCE = 250.0
DEFAULT_RETURN = 0.8
DEFAULT_DILUTION = 5.0

PEAK_METHODS = {
    "lg007": _("By LG.007’s eq. 7.3"),
    "wpcf": _("By the WPCF’s formula"),
    "measured": _("From measured flows"),
    "given": _("Assigned"),
    "none": _("Not needed"),
}
_BY_POPULATION = Only("origin", ["population"])
_MEASURED = Only("peak_method", ["measured"])
_COMBINED = Only("system", ["combined"])
_Flow = Annotated[Varying | None, Varies(FLOW_RATE, by_scenario=False)]
_FACTOR = Quantity("", 1, 100)


class Multiple(Item):
    noun = _("Multiple")

    factor: Annotated[float, Quantity("", 0.01, 1000), Label(_("Times the mean flow"))]


class FoulFlowInputs(Inputs):
    noun = _("Foul flows")
    sketch = Sketch(
        water="M50 110V92H100V110ZM125 110V62H175V110ZM200 110V24H250V110Z",
        structure="M30 110H270",
        dimensions="M50 92H250",
        labels=[
            (75, 86, "Qn"),
            (150, 56, "Cpn · Qn"),
            (225, 18, "Cd · Qn"),
            (75, 124, _("mean")),
            (150, 124, _("peak")),
            (225, 124, _("rain")),
        ],
    )

    origin: Annotated[
        str,
        Choice(
            {
                "population": _("The population served"),
                "volume": _("A yearly volume"),
                "flow": _("A known or measured flow"),
            }
        ),
        Label(_("The mean flow comes from")),
    ] = "population"
    population: Annotated[
        Varying | None,
        Varies(POPULATION, by_scenario=False),
        _BY_POPULATION,
        Label(_("Population served"), _("In population equivalents.")),
        NEEDED,
    ] = None
    allowance: Annotated[
        float,
        ALLOWANCE,
        _BY_POPULATION,
        Label(_("Water allowance"), _("LG.007 takes 250 for sewers.")),
    ] = DEFAULT_ALLOWANCE
    return_share: Annotated[
        float,
        Quantity("", 0.1, 1),
        _BY_POPULATION,
        Label(_("Return coefficient"), _("The share that reaches the sewer. LG.007 takes 0.8.")),
    ] = DEFAULT_RETURN
    yearly_volume: Annotated[
        float | None,
        Quantity("m³", 1, 1e10),
        Only("origin", ["volume"]),
        Label(_("Yearly volume")),
        NEEDED,
    ] = None
    mean_flow: Annotated[_Flow, Only("origin", ["flow"]), Label(_("Mean foul flow")), NEEDED] = None
    peak_method: Annotated[
        str,
        Choice(PEAK_METHODS),
        Label(_("Way to the peak factor"), _("LG.007 prefers measurements in the catchment.")),
    ] = "lg007"
    measured_peak: Annotated[_Flow, _MEASURED, Label(_("Greatest measured flow")), NEEDED] = None
    measured_mean: Annotated[_Flow, _MEASURED, Label(_("Mean measured flow")), NEEDED] = None
    peak_factor: Annotated[
        float | None,
        _FACTOR,
        Only("peak_method", ["given"]),
        Label(_("Peak factor"), _("LG.007 reports 1.3 to 1.5 for Foggia and Naples.")),
        NEEDED,
    ] = None
    system: Annotated[
        str,
        Choice({"separate": _("Separate sewer"), "combined": _("Combined sewer")}),
        Label(_("Sewer system")),
    ] = "separate"
    dilution: Annotated[float, _FACTOR, _COMBINED, Label(_("Dilution coefficient"))] = (
        DEFAULT_DILUTION
    )
    least_dilution: Annotated[
        float,
        _FACTOR,
        _COMBINED,
        Label(_("Least dilution allowed"), _("5 in Lazio. Elsewhere, see the regional plan.")),
        SELDOM,
    ] = DEFAULT_DILUTION
    multiples: Annotated[
        list[Multiple],
        Field(max_length=20),
        Label(_("Other design flows"), _("Each is a multiple of the mean flow.")),
        SELDOM,
    ] = []

    @model_validator(mode="after")
    def _has_what_its_methods_need(self) -> Self:
        if self.peak_method in ("lg007", "wpcf") and self.origin != "population":
            message = _("This formula needs the population: pick another way.")
            raise refusal(message, "peak_method")
        codes = [each.id for each in self.multiples]
        for index, code in enumerate(codes):
            if code in codes[:index]:
                message = _("The code “{code}” is already in use.", code=code)
                raise refusal(message, "multiples", index, "id")
        return self
