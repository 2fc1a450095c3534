"""What is displayed evaluates to what was computed, for every formula of the package."""

import importlib
import math
import pkgutil
import random
import re
from collections.abc import Sequence
from typing import get_origin, get_type_hints
from xml.etree import ElementTree

import pytest
import ziamath

import calculations
from calculations.examples import sample
from calculations.hydraulics.balance import CONTINUITY
from calculations.kinds.registry import KINDS
from calculations.render.language import language
from calculations.render.mathml import mathml
from calculations.render.omml import omml
from calculations.render.substitution import step_html, substituted
from calculations.sheet.formula import Formula, formula
from calculations.sheet.functions import sqrt
from calculations.sheet.glossary import Count, Flow, HeadLosses, Share, Velocity
from calculations.sheet.records import Method, Step
from calculations.sheet.sources import DEFINITION
from calculations.sheet.text import verbatim
from tests.calculations.builders import ENGLISH, dego_sheets, sheets
from tests.calculations.render.readers import (
    evaluate,
    html_tokens,
    read_html,
    read_mathml,
    read_omml,
)


def discover(wanted):
    found = {}
    for module in pkgutil.walk_packages(calculations.__path__, "calculations."):
        members = vars(importlib.import_module(module.name)).values()
        found |= {id(each): each for each in members if isinstance(each, wanted)}
    return list(found.values())


@formula(verbatim("Brackets that no other formula needs"), CONTINUITY, DEFINITION)
def awkward(n: Count, f: Share, V: Velocity, dH: HeadLosses) -> Flow:
    return (
        -(n + f) * -V
        - (n - (f - V))
        + (n / f) ** 2 / (V / n)
        + (n**2) ** f * (-V) ** 2
        - sqrt(n) ** 3 * 2 * (3 / f)
        + n ** (f - V) * sum(dH)
        - -(f**2)
    )


FORMULAS = discover(Formula)
every_formula = pytest.mark.parametrize("shown", [*FORMULAS, awkward], ids=lambda each: each.name)


def trials(shown, count=5):
    """Random arguments that have a result, short enough to be printed in full."""
    chance, hints = random.Random(shown.name), get_type_hints(shown.function)

    def number():
        return round(chance.uniform(0.1, 9.9), 2) * chance.choice([1, 1, 0.1, 10])

    for _attempt in range(2000):
        arguments = {
            name: [number(), -number(), number()]
            if get_origin(hints[name]) is Sequence
            else number()
            for name in shown.parameters
        }
        try:
            result = shown(**arguments)
        except (ArithmeticError, ValueError):
            continue
        if not isinstance(result, complex) and math.isfinite(result):
            yield arguments, result
            if not (count := count - 1):
                return
    pytest.fail("no arguments give a result")


def test_formulas_are_found_and_no_two_share_a_name():
    names = [each.name for each in FORMULAS]
    assert {"colebrook", "v_notch_head", "absorbed_power"} <= set(names)
    assert len(names) == len(set(names))


def test_no_two_methods_share_an_id():
    """A sheet keeps one method for each id, so the report would lose the other's text."""
    ids = [each.id for each in discover(Method)]
    assert "pumps" in ids
    assert len(ids) == len(set(ids))


@every_formula
def test_a_symbol_has_one_meaning_within_a_formula(shown):
    result, terms = shown.equation.result, shown.equation.terms
    by_symbol = {term.symbol: term for term in terms.values()}
    assert len(by_symbol) == len(terms)
    # An implicit equation has its result among its arguments.
    assert by_symbol.get(result.symbol, result) == result


@every_formula
def test_a_range_of_validity_is_about_the_formulas_own_quantities(shown):
    ranged = {name for limits in shown.valid for name in (limits.argument, limits.over)}
    assert ranged <= {*shown.parameters, "result", None}


@every_formula
@pytest.mark.parametrize("code", ["en", "it"])
@pytest.mark.parametrize(("write", "read"), [(mathml, read_mathml), (omml, read_omml)])
def test_the_typeset_formula_evaluates_to_what_the_function_computes(shown, code, write, read):
    equation = shown.equation
    markup = write(equation, language(code))
    for arguments, result in trials(shown):
        values = {equation.terms[name].symbol: value for name, value in arguments.items()}
        assert read(markup, values) == (
            equation.result.symbol,
            pytest.approx(result, rel=1e-9),
        )


@every_formula
@pytest.mark.parametrize("code", ["en", "it"])
def test_the_substituted_line_evaluates_to_what_the_function_computes(shown, code):
    for arguments, result in trials(shown):
        step = Step(formula=shown.name, values=arguments, result=result)
        line = substituted(step, shown.equation, language(code))
        assert evaluate(html_tokens(line)) == pytest.approx(result, rel=1e-9), line


@every_formula
def test_rows_are_nested_only_where_they_must_be(shown):
    """Each level doubles the time that ziamath takes."""
    rows = ElementTree.fromstring(mathml(shown.equation, ENGLISH)).iter("mrow")
    nested = [child for row in rows for child in row if child.tag == "mrow"]
    assert {row[0].text for row in nested} <= {"(", "∑"}


@pytest.mark.parametrize("shown", FORMULAS, ids=lambda each: each.name)
def test_ziamath_typesets_the_formula(shown):
    drawing = ElementTree.fromstring(ziamath.Math(mathml(shown.equation, ENGLISH)).svg())
    assert float(drawing.get("width")) > 20


@pytest.mark.parametrize("name", ["dego", *KINDS])
def test_every_printed_step_adds_up_within_its_rounding(name):
    results = dego_sheets() if name == "dego" else sheets(sample(name))
    lines = {
        step_html(step, sheet.equations[step.formula], language("it")): (step, sheet)
        for sheet in results.values()
        for step in sheet.steps
        if step.type == "step"
    }
    assert lines
    for line, (step, sheet) in lines.items():
        units = {term.unit for term in sheet.equations[step.formula].terms.values()}
        _symbol, working, outcome = line.partition(" ⇒")[0].split(" = ")
        value, doubt = read_html(working, in_metres=units == {"m"})
        assert abs(value - step.result) <= 1.01 * doubt + 1e-12, line
        printed = re.sub(r"</?b>|\u00a0(?![0-9]).*", "", outcome)
        assert evaluate(html_tokens(printed)) == pytest.approx(step.result, rel=5e-4), line


def test_the_readers_follow_the_usual_rules_of_arithmetic():
    assert evaluate(html_tokens("−2<sup>2</sup> + 12 / 2 · 3 − √(16) − (1,5 − 1)")) == 9.5
    unbracketed = "<mrow><mn>2</mn><mrow><mi>x</mi><mo>+</mo><mn>1</mn></mrow></mrow>"
    markup = f"<math><mrow><mi>y</mi><mo>=</mo>{unbracketed}</mrow></math>"
    assert read_mathml(markup, {"x": 5}) == ("y", 11)
