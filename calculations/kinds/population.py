"""The population that the works will serve in their design year."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from calculations.design.fields import NEEDED, Choice, Inputs, Label, Only, Quantity, Whole
from calculations.design.works import Works
from calculations.hydraulics import growth
from calculations.kinds.kind import Kind, Topic
from calculations.sheet.errors import refusal, within
from calculations.sheet.figures import Axis, Chart, Pin, Series, Sketch
from calculations.sheet.formula import Formula
from calculations.sheet.layouts import Line, outcome, parameter_table
from calculations.sheet.recorder import Recorder
from calculations.sheet.records import Table
from calculations.sheet.text import PEOPLE, Digits, Message, _, as_given

POPULATION = Quantity("ab", 1, 10_000_000)
_RATE = Digits("%", 2, significant=3)
_YEAR = Whole(1800, 2200)
# Each law's name, and its formulas for the rate and for the residents.
_LAWS: dict[str, tuple[Message, Formula[...], Formula[...]]] = {
    "arithmetic": (_("Arithmetic"), growth.arithmetic_rate, growth.arithmetic_growth),
    "geometric": (_("Geometric"), growth.geometric_rate, growth.geometric_growth),
    "logistic": (_("Logistic"), growth.logistic_rate, growth.logistic_growth),
}


class Census(Inputs):
    noun = _("Census")

    year: Annotated[int, _YEAR, Label(_("Year"))]
    residents: Annotated[float, POPULATION, Label(_("Residents"))]


class PopulationInputs(Inputs):
    noun = _("Population forecast")
    sketch = Sketch(
        water="M150 110V72Q210 58 260 28V110Z",
        structure="M50 88Q100 84 150 72Q210 58 260 28M50 84V92M100 78V86M150 68V76",
        dimensions="M30 12V110H286M260 28V110M150 72V110",
        labels=[(96, 68, _("censuses")), (150, 124, "t₀"), (260, 124, "t"), (260, 20, "P")],
    )

    censuses: Annotated[
        list[Census],
        Field(min_length=1, max_length=60),
        Label(_("Censuses"), _("From the oldest on. With a given rate, the latest is enough.")),
    ]
    design_year: Annotated[int, _YEAR, Label(_("Design year"))]
    law: Annotated[
        str, Choice({key: name for key, (name, *_rest) in _LAWS.items()}), Label(_("Law of growth"))
    ] = "geometric"
    rate: Annotated[
        float | None,
        Quantity("%", -0.2, 0.5),
        Label(_("Yearly rate"), _("Blank to take it from the first and the latest census.")),
    ] = None
    saturation: Annotated[
        float | None,
        POPULATION,
        Only("law", ["logistic"]),
        Label(_("Population at saturation"), _("The most that the town plan allows.")),
        NEEDED,
    ] = None
    other_users: Annotated[
        float,
        Quantity("ab", 0, POPULATION.maximum),
        Label(_("Other users"), _("Visitors, industry and planned estates, as inhabitants.")),
    ] = 0

    @model_validator(mode="after")
    def _gives_a_forecast(self) -> Self:
        for index, census in enumerate(self.censuses[1:], 1):
            if census.year <= self.censuses[index - 1].year:
                message = _("Each year must be later than the one before.")
                raise refusal(message, "censuses", index, "year")
        if self.design_year < self.censuses[-1].year:
            raise refusal(_("It cannot be before the latest census."), "design_year")
        if self.rate is None and len(self.censuses) < 2:
            raise refusal(_("Give a rate, or a second census."), "rate")
        most = max(census.residents for census in self.censuses)
        if any(ceiling <= most for ceiling in self.ceiling):
            raise refusal(_("It must exceed the residents of every census."), "saturation")
        return self

    @property
    def ceiling(self) -> tuple[float, ...]:
        """The last argument of the logistic formulas, which the others lack."""
        return (self.saturation,) if self.law == "logistic" and self.saturation else ()


def solve(inputs: PopulationInputs, works: Works, sheet: Recorder) -> None:
    name, rate_of, residents_of = _LAWS[inputs.law]
    first, latest, year = inputs.censuses[0], inputs.censuses[-1], inputs.design_year
    pen, rate = sheet.about(_("Residents")), inputs.rate
    if rate is None:
        ends = (latest.residents, first.residents, latest.year, first.year)
        with within("censuses"):
            rate = pen.apply(rate_of, *ends, *inputs.ceiling)
    with within("design_year"):
        residents = pen.apply(
            residents_of, latest.residents, rate, year, latest.year, *inputs.ceiling
        )
    if not POPULATION.minimum <= residents <= POPULATION.maximum:
        message = _("By then this law leaves no residents, or over ten million: it does not hold.")
        raise refusal(message, "design_year")
    served = residents
    if inputs.other_users:
        served = pen.apply(growth.population_served, residents, inputs.other_users)

    sheet.publish("population", _("Population served"), PEOPLE(served), headline=True)
    sheet.publish("residents", _("Residents in the design year"), PEOPLE(residents))
    sheet.publish("rate", _("Yearly rate"), _RATE(rate), headline=True)
    sheet.conclude(
        _(
            "At a yearly rate of {rate}, the residents go from {before} in {start} to {after} in "
            "{year}.",
            rate=_RATE(rate),
            before=PEOPLE(latest.residents),
            start=latest.year,
            after=PEOPLE(residents),
            year=year,
        )
    )
    if inputs.other_users:
        message = _("With the other users, the works will serve {population}.")
        sheet.conclude(message.fill(population=PEOPLE(served)))
    if residents < latest.residents:
        sheet.warn(_("The population falls: the works must also serve that of today."))
    sheet.tabulate(_table(inputs, name, rate, residents, served))
    sheet.draw(_chart(inputs, rate, residents))


def _table(
    inputs: PopulationInputs, law: Message, rate: float, residents: float, served: float
) -> Table:
    in_year = _("Residents in {year}")
    lines: list[Line] = [
        *((in_year.fill(year=each.year), PEOPLE(each.residents)) for each in inputs.censuses),
        (_("Law of growth"), law),
        *((_("Population at saturation"), PEOPLE(each)) for each in inputs.ceiling),
        (_("Yearly rate"), _RATE(rate) if inputs.rate is None else as_given(rate, "%")),
        (in_year.fill(year=inputs.design_year), PEOPLE(residents)),
        (_("Other users"), PEOPLE(inputs.other_users)),
        outcome(_("Population served"), PEOPLE(served)),
    ]
    return parameter_table(inputs.noun, lines)


def _chart(inputs: PopulationInputs, rate: float, residents: float) -> Chart:
    residents_of, latest = _LAWS[inputs.law][2], inputs.censuses[-1]
    forecast = [
        (float(year), residents_of(latest.residents, rate, year, latest.year, *inputs.ceiling))
        for year in range(latest.year, inputs.design_year + 1)
    ]
    return Chart(
        title=_("Censuses and forecast"),
        x=Axis(title=_("Year"), unit=""),
        y=Axis(title=_("Residents"), unit="ab"),
        series=[
            Series(
                name=_("Censuses"),
                pins=[Pin(x=each.year, y=each.residents) for each in inputs.censuses],
            ),
            Series(
                name=_("Forecast"),
                points=forecast,
                marked=[(as_given(inputs.design_year), PEOPLE(residents))],
            ),
        ],
    )


SAMPLE_FORECAST = {
    "id": "popolazione",
    "name": "Popolazione al 2050",
    "kind": "population",
    "inputs": {
        "censuses": [
            {"year": 2001, "residents": 2850},
            {"year": 2011, "residents": 3040},
            {"year": 2021, "residents": 3160},
        ],
        "design_year": 2050,
        "other_users": 400,
    },
}

KIND = Kind(
    key="population",
    purpose=_("The population of the design year, from censuses or from a rate of growth."),
    inputs=PopulationInputs,
    solve=solve,
    topic=Topic.FLOWS,
    rank=10,
    sample={
        "scenarios": [{"id": "max", "name": "Portata massima"}],
        "calculations": [SAMPLE_FORECAST],
    },
)
