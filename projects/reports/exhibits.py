"""Numbers the figures and tables of the chapters. One that comes again is cited, not reprinted."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.render.language import NO_BREAK, Language
from calculations.sheet.figures import Figure
from calculations.sheet.records import Sheet, Table
from projects.reports import pictures
from projects.reports.wide_tables import fitted


class Number(NamedTuple):
    chapter: int
    position: int

    def __str__(self) -> str:
        return f"{self.chapter}.{self.position}"


def spans(numbers: Iterable[Number]) -> str:
    """Such as "2.1–2.3, 2.7"."""
    ranked = enumerate(sorted(set(numbers)))
    runs = groupby(ranked, lambda pair: (pair[1].chapter, pair[1].position - pair[0]))
    members = ([number for _rank, number in run] for _start, run in runs)
    return ", ".join(f"{run[0]}–{run[-1]}" if run[1:] else str(run[0]) for run in members)


@dataclass
class Citation:
    figures: list[Number] = field(default_factory=list)
    tables: list[Number] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.figures) + len(self.tables)

    def __str__(self) -> str:
        """Such as "Fig. 4.1 and Tab. 4.1–4.3"."""
        kinds = (_("Fig."), self.figures), (_("Tab."), self.tables)
        joiner = _("and")
        return f" {joiner} ".join(f"{name}{NO_BREAK}{spans(own)}" for name, own in kinds if own)


@dataclass
class Exhibits:
    """What a chapter prints, with the numbers of that and of what it shares with earlier ones."""

    figures: list[tuple[Number, Figure, list[str]]] = field(default_factory=list)
    tables: list[tuple[Number, list[Table]]] = field(default_factory=list)
    own: Citation = field(default_factory=Citation)
    shared: Citation = field(default_factory=Citation)


class Gallery:
    """Takes the chapters in their order."""

    def __init__(self, language: Language) -> None:
        self._language = language
        self._printed: dict[Hashable, Number] = {}

    def exhibits(self, chapter: int, sheet: Sheet, pictures_before: int) -> Exhibits:
        found = Exhibits()
        own, shared = found.own, found.shared
        own.figures += (Number(chapter, n + 1) for n in range(pictures_before))
        for figure in sheet.figures:
            images = pictures.figure_images(figure, self._language)
            if number := self._number(tuple(images), chapter, own.figures, shared.figures):
                found.figures.append((number, figure, images))
        for table in sheet.tables:
            if number := self._number(self._words(table), chapter, own.tables, shared.tables):
                found.tables.append((number, fitted(table, self._language)))
        return found

    def _number(
        self, looks: Hashable, chapter: int, own: list[Number], shared: list[Number]
    ) -> Number | None:
        """None for what an earlier chapter printed."""
        number = Number(chapter, len(own) + 1)
        first = self._printed.setdefault(looks, number)
        if first.chapter < chapter:
            shared.append(first)
            return None
        own.append(number)
        return number

    def _words(self, table: Table) -> tuple[tuple[str, ...], ...]:
        say = self._language.say
        heads = (say(table.title), *(say(column.title) for column in table.columns))
        return (heads, *(tuple(map(say, row.cells)) for row in table.rows))
