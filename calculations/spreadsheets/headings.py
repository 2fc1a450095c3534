"""Which field a header means, in Italian or English, and the unit that it gives."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from calculations.spreadsheets.measures import units_for
from calculations.spreadsheets.spellings import unit_spelled
from calculations.spreadsheets.targets import LANGUAGES, Target

_BRACKETED = re.compile(r"\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)")
_MINOR_WORDS = {"of", "the", "di", "del", "dell", "della", "dello", "dei", "delle", "in"}
_LONGEST = 200
_FROM = ("da", "from", "nodo monte", "nodo iniziale", "pozzetto monte", "pozzetto iniziale")
_TO = ("a", "to", "nodo valle", "nodo finale", "pozzetto valle", "pozzetto finale")
# What engineers also call a field, by its English label.
_ALSO = {
    "Area": ("superficie",),
    "Bore": ("D", "Di", "Ø", "diametro", "diameter", "inner diameter", "internal diameter"),
    "Chainage": ("progr", "distanza progressiva", "station"),
    "Code": ("codice", "cod", "tronco", "tratta", "punto"),
    "Efficiency": ("η", "eta", "rend", "eff"),
    "Flow": ("Q", "flow rate", "discharge"),
    "Given ε": ("ε", "scabrezza"),
    "From manhole": _FROM,
    "From node": (*_FROM, "nodo 1", "node 1", "node1"),
    "Ground level": ("Z", "terreno", "piano campagna", "quota piano campagna", "ground elevation"),
    "Head": ("H",),
    "Inhabitants": ("AE", "ab eq", "abitanti equivalenti"),
    "Invert at the inlet": ("quota fondo monte", "quota scorrimento monte", "upstream invert"),
    "Invert at the outlet": ("quota fondo valle", "quota scorrimento valle", "downstream invert"),
    "Length": ("L", "lungh"),
    "Modulus of elasticity": ("E", "modulo elastico", "elastic modulus"),
    "Name": ("descrizione", "denominazione", "description"),
    "NPSH required": ("NPSHr",),
    "Outer diameter": ("De", "OD", "outside diameter"),
    "Pressure rating": ("PN", "PFA"),
    "Ring stiffness SN": ("SN",),
    "Runoff coefficient": ("φ", "coefficiente afflusso"),
    "Share of flow": ("quota di portata",),
    "Slope": ("i",),
    "Street level": ("Z", "quota terreno", "ground level"),
    "To manhole": _TO,
    "To node": (*_TO, "nodo 2", "node 2", "node2"),
    "Wall thickness": ("s", "sp"),
}


def words_of(text: str) -> tuple[str, ...]:
    """Without case, accents or punctuation."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    words = re.findall(r"[^\W_]+", "".join(c for c in letters if not unicodedata.combining(c)))
    return tuple(word for word in words if word not in _MINOR_WORDS) or tuple(words)


@dataclass(frozen=True)
class Heading:
    """`lines` name the column, from the top. `beneath` is its cell in a row of units."""

    lines: tuple[str, ...] = ()
    beneath: str = ""

    @cached_property
    def text(self) -> str:
        return " ".join(self.lines)

    @cached_property
    def whole(self) -> tuple[str, ...]:
        return words_of(self.text[:_LONGEST])

    def names(self, target: Target) -> list[tuple[str, ...]]:
        """Without its unit, if it were the header of `target`: all lines together, then each."""
        each = [_parted(line, target)[0] for line in self.lines]
        return [sum(each, ()), *each]

    def unit(self, target: Target) -> str:
        """As it is spelled, if it were the header of `target`. Two that differ make no unit."""
        units = [_parted(line, target)[1] for line in self.lines]
        beneath = "" if self.beneath == "-" else self.beneath.strip("[]() ")
        different = {unit_spelled(each) or each: each for each in (*units, beneath) if each}
        return "; ".join(different.values())


def _parted(text: str, target: Target) -> tuple[tuple[str, ...], str]:
    whole, splits = _splits(text[:_LONGEST])
    units = units_for(target.quantity) if target.quantity else {}
    fitting = [split for split in splits if split.symbol in units]
    # “Prevalenza (H)” repeats the name. It does not mean hours.
    own = _names_of(target)
    sure = [
        split._replace(unit="") if words_of(split.unit) in own else split
        for split in splits
        if split.is_sure
    ]
    name, unit = (fitting or sure)[0][:2] if fitting or sure else (whole, "")
    # “Lunghezza m” gives a unit; “Tempo H” or “Diametro (valle)” may be the label itself.
    if whole in _titles_of(target):
        return whole, unit if not words_of(unit) else ""
    return name, unit


class _Split(NamedTuple):
    """`is_sure` if the header means a unit there, even one that the field cannot have."""

    name: tuple[str, ...]
    unit: str
    symbol: str | None
    is_sure: bool


@lru_cache(maxsize=4096)
def _splits(text: str) -> tuple[tuple[str, ...], list[_Split]]:
    """The words of a header, and each way to part a name from a unit in it."""
    text = " ".join(text.split())
    splits = []
    bracketed = list(_BRACKETED.finditer(text))
    for found in reversed(bracketed):
        # Other brackets stay in the name: one may say “x1000”.
        name, unit = f"{text[: found.start()]} {text[found.end() :]}", found[1] or found[2] or ""
        splits.append(_Split(words_of(name), unit, unit_spelled(unit), True))
    for gap in () if bracketed else re.finditer("[ _/]", text):
        unit = text[gap.end() :].replace("_", "/")
        symbol = unit_spelled(unit)
        is_plain = bool(symbol) and (unit == "m" or len(unit) > 1) and symbol != "min"
        is_sure = gap[0] != "/" and (is_plain or ("/" in unit and " " not in unit))
        splits.append(_Split(words_of(text[: gap.start()]), unit, symbol, is_sure))
    return words_of(text), splits


def is_unit(text: str) -> bool:
    return bool(re.fullmatch(r"\[.*\]|\(.*\)", text) or unit_spelled(text))


class Matcher:
    def __init__(self, targets: list[Target]) -> None:
        self._targets = targets

    def match(self, headings: list[Heading]) -> list[Target | None]:
        """By label, then by another name, then by shared words. A tie is left to the user."""
        found: list[Target | None] = [None] * len(headings)
        parted = {
            (at, target): heading.names(target)
            for at, heading in enumerate(headings)
            for target in self._targets
            if heading.whole
        }
        for test in (_is_title, _is_name, _is_near):
            pairs = [
                (at, target)
                for (at, target), names in parted.items()
                if not found[at] and target not in found and test(names, target)
            ]
            for at, target in pairs:
                fits = [each for column, each in pairs if column == at]
                rivals = [column for column, each in pairs if each is target]
                if test is _is_title and len(fits) == len(rivals):
                    # Fields of one label come in their order.
                    found[at] = fits[rivals.index(at)]
                elif len(fits) == 1 and (len(rivals) == 1 or test is not _is_near):
                    found[at] = target
        return found

    def knows(self, *lines: str) -> bool:
        """Whether these lines, together, surely name a field."""
        return any(is_sure(Heading((" ".join(lines),)), each) for each in self._targets)


def is_sure(heading: Heading, target: Target) -> bool:
    names = heading.names(target)
    return _is_title(names, target) or _is_name(names, target)


def _is_title(names: list[tuple[str, ...]], target: Target) -> bool:
    return names[0] in _titles_of(target)


def _is_name(names: list[tuple[str, ...]], target: Target) -> bool:
    """Another name of the field. Or a name in one line, and at most a symbol in the others."""
    known = _names_of(target)
    said = [each for each in names[1:] if each in known or len("".join(each)) > 2]
    return names[0] in known or (bool(said) and known.issuperset(said))


def _is_near(names: list[tuple[str, ...]], target: Target) -> bool:
    """Fewer words than a name, or more than a label: “Diametro esterno” is no “diametro”."""
    words, known = set(names[0]), _names_of(target)
    is_shorter = any(words <= set(each) for each in known)
    is_longer = any(len("".join(each)) > 3 and words >= set(each) for each in _titles_of(target))
    return is_longer or (is_shorter and len("".join(words)) > 3) or names[-1] in known


@lru_cache(maxsize=512)
def _titles_of(target: Target) -> frozenset[tuple[str, ...]]:
    return frozenset(words_of(target.title(each)) for each in LANGUAGES)


@lru_cache(maxsize=512)
def _names_of(target: Target) -> frozenset[tuple[str, ...]]:
    """Its titles, and what else it is called."""
    others = () if target.within else (*target.names, *_ALSO.get(target.label.text.id, ()))
    return _titles_of(target).union(map(words_of, others))
