"""Puts labels on a map, where they hide the least."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import TypeAlias

import numpy as np

from calculations.render.language import Language
from calculations.render.svg import Canvas, Point
from calculations.sheet.text import Text

# Left, top, right and bottom.
Box: TypeAlias = tuple[float, float, float, float]
_LETTER_WIDTH = 0.5
_MOST_STRETCHES = 20


@dataclass
class Labeller:
    """A label that would cover another, or leave the `frame`, is left out."""

    canvas: Canvas
    language: Language
    frame: Point
    obstacles: Sequence[Point]
    taken: list[Box] = field(default_factory=list)

    def put(self, label: Text, at: Point, gap: float, size: float, colour: str) -> None:
        if not label:
            return
        text, (x, y) = self.language.say(label), at
        wide, tall = _LETTER_WIDTH * size * len(text) + 3, size + 1
        around = [
            (left, top, left + wide, top + tall)
            for away in (gap, gap + tall / 2)
            for row, top in enumerate((y - away - tall, y + away, y - tall / 2))
            for column, left in enumerate(
                (x + away, x - away - wide, x - wide / 2, x + away - wide)
            )
            if min(row, column) < 2  # the others would cover the place itself
        ]
        if free := [box for box in around if self._is_free(box)]:
            xs, ys = np.array(self.obstacles).T
            box = min(
                free, key=lambda b: np.sum((b[0] < xs) & (xs < b[2]) & (b[1] < ys) & (ys < b[3]))
            )
            self.taken.append(box)
            left, top, right, bottom = box
            corners = (left, top), (right, top), (right, bottom), (left, bottom)
            self.canvas.area(*corners, fill="#fff")
            self.canvas.text(((left + right) / 2, bottom - 2), text, size, fill=colour)

    def _is_free(self, box: Box) -> bool:
        left, top, right, bottom = box
        is_inside = min(left, top) >= 0 and right <= self.frame[0] and bottom <= self.frame[1]
        return is_inside and not any(
            left < other[2] and other[0] < right and top < other[3] and other[1] < bottom
            for other in self.taken
        )


def dotted_along(lines: Iterable[Sequence[Point]]) -> list[Point]:
    """Points close enough to stand for the lines as obstacles."""
    return [
        (a[0] + (b[0] - a[0]) * step / steps, a[1] + (b[1] - a[1]) * step / steps)
        for line in lines
        for a, b in pairwise(line[:_MOST_STRETCHES])
        for steps in [math.ceil(math.dist(a, b) / 5)]
        for step in range(steps)
    ]
