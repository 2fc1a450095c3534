"""The chapter on methods: only the formulas and coefficients that the sheets used."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from typing import TypeVar

from calculations.render.mathml import mathml
from calculations.sheet.glossary import Term
from calculations.sheet.records import Equation, Lookup, Method, Sheet
from calculations.sheet.sources import DEFINITION, INTEGRATED, SEARCHED, Document, Source
from calculations.sheet.text import Message
from projects.language import current_language
from projects.reports.exhibits import Number
from projects.reports.pictures import FormulaImage, formula_image

T = TypeVar("T")
# What a solver found is looked up like a coefficient, but is a result.
_FOUND = (INTEGRATED, SEARCHED)
# Fewer coefficients than this are given in a sentence.
_WORTH_A_TABLE = 3


@dataclass(frozen=True)
class NumberedEquation:
    """`new_terms` are the symbols that this section has not explained yet."""

    name: str
    number: str
    equation: Equation
    new_terms: list[Term]

    @property
    def citation(self) -> Message | None:
        source = self.equation.source
        return None if source == DEFINITION else source.citation

    @property
    def image(self) -> FormulaImage:
        return formula_image(mathml(self.equation, current_language()))


@dataclass(frozen=True)
class MethodSection:
    number: Number
    method: Method
    equations: list[NumberedEquation]
    coefficients: list[Lookup]
    table_number: str
    notes: list[Message]


def method_sections(sheets: list[Sheet], chapter: int) -> list[MethodSection]:
    """Section 1 and table 1 of the chapter are the conventions, so these count from 2."""
    methods = {key: method for sheet in sheets for key, method in sheet.methods.items()}
    equations = {name: each for sheet in sheets for name, each in sheet.equations.items()}
    equation_numbers, table_numbers = count(1), count(2)
    sections: list[MethodSection] = []
    for position, method in enumerate(sorted(methods.values(), key=lambda each: each.rank), 2):
        own = {name: each for name, each in equations.items() if each.method == method.id}
        explained: list[Term] = []
        numbered = []
        for name in sorted(own, key=lambda name: own[name].position):
            new = _once([own[name].result, *own[name].terms.values()], besides=explained)
            explained += new
            numbered.append(
                NumberedEquation(name, f"{chapter}.{next(equation_numbers)}", own[name], new)
            )
        coefficients = _once(list(_coefficients(sheets, method)))
        noted = [*(each.note for each in coefficients), *(each.note for each in own.values())]
        is_tabled = len(coefficients) >= _WORTH_A_TABLE
        earlier_notes = [note for section in sections for note in section.notes]
        sections.append(
            MethodSection(
                number=Number(chapter, position),
                method=method,
                equations=numbered,
                coefficients=coefficients,
                table_number=f"{chapter}.{next(table_numbers)}" if is_tabled else "",
                notes=_once([note for note in noted if note], besides=earlier_notes),
            )
        )
    return sections


def cited_sources(sheets: list[Sheet]) -> list[Source]:
    sources: list[Source] = []
    for sheet in sheets:
        sources += [equation.source for equation in sheet.equations.values()]
        sources += [step.source for step in sheet.steps if isinstance(step, Lookup)]
        sources += [check.source for check in sheet.checks]
    return sources


def cited_documents(sheets: list[Sheet]) -> list[Document]:
    documents = {each.document for each in cited_sources(sheets) if each.document}
    return sorted(documents, key=lambda each: each.title)


def _coefficients(sheets: list[Sheet], method: Method) -> Iterator[Lookup]:
    """Without the place of use, so that a coefficient used twice is listed once."""
    for sheet in sheets:
        for step in sheet.steps:
            if isinstance(step, Lookup) and step.method == method.id and step.source not in _FOUND:
                yield step.model_copy(update={"subject": "", "scenario": None})


def _once(items: list[T], besides: Sequence[T] = ()) -> list[T]:
    kept: list[T] = []
    for item in items:
        if item not in kept and item not in besides:
            kept.append(item)
    return kept
