"""Reads displayed mathematics as a person would, knowing nothing of how it was written.

All notations are flattened to tokens, so that only visible brackets and layout group terms.
"""

import math
import re
from xml.etree import ElementTree

FUNCTIONS = {
    "√": math.sqrt,
    "∑": math.fsum,
    "log_10": math.log10,
    "exp": math.exp,
    "sin": lambda degrees: math.sin(degrees * math.pi / 180),
    "cos": lambda degrees: math.cos(degrees * math.pi / 180),
    "arccos": lambda cosine: math.acos(cosine) * 180 / math.pi,
    "tan": lambda degrees: math.tan(degrees * math.pi / 180),
}


def evaluate(tokens):
    """Juxtaposition is a product. It binds as `·` and `/` do, from left to right."""
    waiting = [None, *reversed(tokens)]

    def take(*wanted):
        return waiting.pop() if waiting[-1] in wanted else None

    def terms():
        value = -product() if take("−") else product()
        while sign := take("+", "−"):
            value += product() if sign == "+" else -product()
        return value

    def product():
        value = power()
        while waiting[-1] not in (None, ")", "+", "−"):
            value = value / power() if take("·", "/") == "/" else value * power()
        return value

    def power():
        base = atom()
        return base ** atom() if take("^") else base

    def atom():
        token = waiting.pop()
        if token == "(":
            value = terms()
            assert take(")")
            return value
        return FUNCTIONS[token](atom()) if isinstance(token, str) else token

    value = terms()
    assert waiting == [None]
    return value


def read_mathml(markup, values):
    """The symbol on the left, and the value of the right with `values` for the symbols."""
    left, equals, *right = ElementTree.fromstring(markup)[0]
    assert equals.text == "="
    known = values | {"π": math.pi}
    return _name(left), evaluate(_row_tokens(right, known))


def _name(node):
    return "_".join(node.itertext())


def _row_tokens(nodes, values):
    return [token for node in nodes for token in _tokens(node, values)]


def _tokens(node, values):
    def group(*nodes):
        return ["(", *_row_tokens(nodes, values), ")"]

    match node.tag, list(node):
        case "mn", []:
            return [float(node.text.replace(",", "."))]
        case "mo", []:
            return [node.text]
        case ("mi", []) | ("msub", [_, _]):
            return [_name(node) if _name(node) in FUNCTIONS else values[_name(node)]]
        case "mspace", []:
            return []
        case "mrow", children:
            return _row_tokens(children, values)
        case "mfrac", [above, below]:
            return ["(", *group(above), "/", *group(below), ")"]
        case "msqrt", children:
            return ["√", *group(*children)]
        case "msup", [base, exponent]:
            # An exponent is seen on whatever comes last before it, so the base gets no group.
            return [*_tokens(base, values), "^", *group(exponent)]
    raise AssertionError(f"unreadable: {ElementTree.tostring(node)}")


_M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"


def read_omml(markup, values):
    """As `read_mathml`, for Word's equations."""
    left, equals, *right = ElementTree.fromstring(markup)
    assert _name(equals) == "="
    known = values | {"π": math.pi}
    return _name(left), evaluate([token for node in right for token in _omml_tokens(node, known)])


def _omml_tokens(node, values):
    def bare(name):
        return [token for child in node.find(_M + name) for token in _omml_tokens(child, values)]

    def group(name):
        return ["(", *bare(name), ")"]

    def setting(name):
        found = node.find(f"{node.tag}Pr/{_M}{name}")
        return None if found is None else found.get(_M + "val")

    text = _name(node)
    match [each.tag.removeprefix(_M) for each in (node, *node) if not each.tag.endswith("Pr")]:
        case ["r", "t"] if text.isspace():
            return []
        case ["r", "t"] if text[0].isdigit():
            return [float(text.replace(",", "."))]
        case ["r", "t"] | ["sSub", "e", "sub"]:
            return [text if text in (*FUNCTIONS, "+", "−", "·") else values[text]]
        case ["d", "e"]:
            return group("e")
        case ["f", "num", "den"] if setting("type") == "lin":
            return [*bare("num"), "/", *bare("den")]
        case ["f", "num", "den"]:
            return ["(", *group("num"), "/", *group("den"), ")"]
        case ["rad", "deg", "e"] if setting("degHide"):
            return ["√", *group("e")]
        case ["nary", "sub", "sup", "e"] if setting("subHide") and setting("supHide"):
            return [setting("chr"), *bare("e")]
        case ["func", "fName", "e"]:
            return [*bare("fName"), *bare("e")]
        case ["sSup", "e", "sup"]:
            return [*bare("e"), "^", *group("sup")]
    raise AssertionError(f"unreadable: {ElementTree.tostring(node)}")


_HTML_TOKEN = re.compile(r"[0-9][0-9\u00a0]*(?:[.,][0-9]+)?|log_10|exp|sin|arccos|cos|tan|\S")


def html_tokens(line):
    text = line.replace("<sub>10</sub>", "_10").replace("<sup>", "^(").replace("</sup>", ")")
    return [
        float(token.replace("\u00a0", "").replace(",", "."))
        if token[0].isdigit()
        else {"π": math.pi}.get(token, token)
        for token in _HTML_TOKEN.findall(text.replace("°", ""))
    ]


def read_html(line, *, in_metres):
    """The value of a line of numbers, and how far their rounding may have moved it.

    A line promises four significant digits, five from 1 up, and four decimals if all is in metres.
    """
    tokens = html_tokens(line)
    value, doubt = evaluate(tokens), 0
    for place, token in enumerate(tokens):
        if isinstance(token, float):
            rounding = 5e-4 * min(token, 0.1) if in_metres or token < 1 else 5e-5 * token
            if tokens[place + 1 : place + 4] == ["·", 10, "^"]:
                rounding = 5e-4
            elif _is_exact(tokens, place):
                continue
            moved = evaluate([*tokens[:place], token + rounding, *tokens[place + 1 :]])
            doubt += abs(moved - value)
    return value, doubt


def _is_exact(tokens, place):
    before = tokens[max(place - 3, 0) : place]
    return before[-2:] == ["^", "("] or before == ["^", "(", "−"]
