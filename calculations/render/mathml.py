"""A formula as MathML."""

from collections.abc import Mapping
from html import escape

from calculations.render.language import Language
from calculations.render.precedence import grouped_operands, starts_with_number
from calculations.sheet.expression import Expression, Operation
from calculations.sheet.glossary import Term
from calculations.sheet.numerals import write_number
from calculations.sheet.records import Equation

_THIN_SPACE = '<mspace width="0.17em"></mspace>'
_FUNCTION_NAMES = {"log10": "<msub><mi>log</mi><mn>10</mn></msub>", "acos": "<mi>arccos</mi>"}


def mathml(equation: Equation, language: Language) -> str:
    right = _Writer(equation.terms, language.decimal_mark).write(equation.expression)
    left = _symbol(equation.result.symbol)
    return f'<math display="block"><mrow>{left}<mo>=</mo>{right}</mrow></math>'


def _symbol(symbol: str) -> str:
    letter, _, subscript = escape(symbol).partition("_")
    # MathML would set ΔH upright, like the name of a function.
    base = f'<mi mathvariant="italic">{letter}</mi>' if letter[1:] else f"<mi>{letter}</mi>"
    if not subscript:
        return base
    tag = "mn" if subscript.isdigit() else "mi"
    return f"<msub>{base}<{tag}>{subscript}</{tag}></msub>"


def _row(*parts: str) -> str:
    return f"<mrow>{''.join(parts)}</mrow>"


def _brackets(inner: str) -> str:
    return _row("<mo>(</mo>", inner, "<mo>)</mo>")


class _Writer:
    """Opens a row only where MathML needs one: each level doubles ziamath's time."""

    def __init__(self, terms: Mapping[str, Term], decimal_mark: str) -> None:
        self.terms = terms
        self.decimal_mark = decimal_mark

    def write(self, expression: Expression) -> str:
        if isinstance(expression, float):
            return f"<mn>{write_number(expression, self.decimal_mark)}</mn>"
        if isinstance(expression, str):
            return "<mi>π</mi>" if expression == "pi" else _symbol(self.terms[expression].symbol)
        first, last = expression.operands[0], expression.operands[-1]
        match expression.operator:
            case "call":
                return self._call(str(first), last)
            case "divide":
                return f"<mfrac>{self._single(first)}{self._single(last)}</mfrac>"
        parts = grouped_operands(expression, self.write, _brackets)
        match expression.operator:
            case "power":
                return f"<msup>{parts[0]}{self._exponent(last)}</msup>"
            case "negate":
                return f"<mo>−</mo>{parts[0]}"
            case "multiply":
                sign = "<mo>·</mo>" if starts_with_number(last) else _THIN_SPACE
            case _:
                sign = "<mo>+</mo>" if expression.operator == "add" else "<mo>−</mo>"
        return sign.join(parts)

    def _single(self, expression: Expression) -> str:
        written = self.write(expression)
        return _row(written) if isinstance(expression, Operation) else written

    def _exponent(self, exponent: Expression) -> str:
        match exponent:
            case Operation(
                operator="divide", operands=(float() as above, float() | str() as below)
            ):
                return _row(self.write(above), "<mo>/</mo>", self.write(below))
        return self._single(exponent)

    def _call(self, function: str, argument: Expression) -> str:
        written = self.write(argument)
        if function == "sqrt":
            return f"<msqrt>{written}</msqrt>"
        if function == "sum":
            return _row("<mo>∑</mo>", written)
        return _FUNCTION_NAMES.get(function, f"<mi>{function}</mi>") + _brackets(written)
