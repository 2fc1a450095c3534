"""A step with its values put in, as one line of light HTML."""

import re
from html import escape

from calculations.render.language import NO_BREAK, Language
from calculations.render.precedence import grouped_operands
from calculations.sheet.expression import Expression
from calculations.sheet.glossary import Term
from calculations.sheet.numerals import write_number
from calculations.sheet.records import Equation, Step
from calculations.sheet.text import Digits

_SIGNS = {"add": " + ", "subtract": " − ", "multiply": " · ", "divide": " / "}
_FUNCTION_NAMES = {"sqrt": "√", "log10": "log<sub>10</sub>", "acos": "arccos", "sum": ""}
# Differences of levels and of volumes need these, however large the two values are.
_LEAST_DECIMALS = {"m": 4, "m³": 2}
# The symbols that sentences and column heads spell on one line.
_SUBSCRIPTED = re.compile(r"\b(?:Qn,max|Ks|Q[bnp]|Vp|H[ms]|Us|T[cp]|tc|Et|γt|y[12])\b")


def symbol_html(symbol: str) -> str:
    letter, _, subscript = escape(symbol).partition("_")
    return f"<var>{letter}</var>" + (subscript and f"<sub>{subscript}</sub>")


def with_subscripts(html: str) -> str:
    return _SUBSCRIPTED.sub(lambda symbol: f"{symbol[0][0]}<sub>{symbol[0][1:]}</sub>", html)


def with_exponents(html: str) -> str:
    return html.replace("m⅓", "m<sup>1/3</sup>").replace("m½", "m<sup>1/2</sup>")


def value_html(value: float, language: Language, unit: str = "") -> str:
    if value and not 1e-4 <= abs(value) < 1e7:
        mantissa, exponent = f"{value:.3e}".split("e")
        power = language.decimal(int(exponent), 0)
        return f"{value_html(float(mantissa), language)}·10<sup>{power}</sup>"
    significant = 4 if abs(value) < 1 else 5
    return language.number(Digits("", _LEAST_DECIMALS.get(unit, 0), significant, trim=True)(value))


def quantity_html(value: float, term: Term, language: Language) -> str:
    space = "" if term.unit in ("", "°") else NO_BREAK
    return f"{value_html(value, language, term.unit)}{space}{with_exponents(escape(term.unit))}"


def substituted(step: Step, equation: Equation, language: Language) -> str:
    """The right-hand side, with numbers for symbols."""

    def number(value: float, term: Term) -> str:
        text = value_html(value, language, term.unit) + ("°" if term.unit == "°" else "")
        return _brackets(text) if value < 0 or "·" in text else text

    def write(expression: Expression) -> str:
        if isinstance(expression, float):
            return write_number(expression, language.decimal_mark)
        if expression == "pi":
            return "π"
        if isinstance(expression, str):
            value = step.values[expression]
            addends = value if isinstance(value, list) else [value]
            return " + ".join(number(each, equation.terms[expression]) for each in addends) or "0"
        if expression.operator == "call":
            function, argument = expression.operands
            if function == "sum" and expression is equation.expression:
                return write(argument)
            return _FUNCTION_NAMES.get(str(function), str(function)) + _brackets(write(argument))
        parts = grouped_operands(expression, write, _brackets)
        if expression.operator == "power":
            return f"{parts[0]}<sup>{parts[1].replace(' ', '')}</sup>"
        if expression.operator == "negate":
            return f"−{parts[0]}"
        return _SIGNS[expression.operator].join(parts)

    return write(equation.expression)


def step_html(step: Step, equation: Equation, language: Language) -> str:
    """`J = 0,02 · 1,01² / (2 · 9,81 · 0,6) = 0,0017 m/m`, and the unknown if it was solved for."""
    result = quantity_html(step.result, equation.result, language)
    line = f"{symbol_html(equation.result.symbol)} = {substituted(step, equation, language)} = "
    if step.solved_for is None:
        return f"{line}<b>{result}</b>"
    term, found = equation.terms[step.solved_for], step.values[step.solved_for]
    assert isinstance(found, float)
    unknown = quantity_html(found, term, language)
    return (
        f"{line}{result} ⇒{NO_BREAK}{symbol_html(term.symbol)}{NO_BREAK}={NO_BREAK}<b>{unknown}</b>"
    )


def _brackets(inner: str) -> str:
    return f"({inner})"
