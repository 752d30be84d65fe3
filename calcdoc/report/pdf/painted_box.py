"""Letters, rules and links at their places, ready to paint. Lengths are in points, with y downward."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from calcdoc.report.fonts import MM_PER_POINT, Typeface

MM = 1 / MM_PER_POINT


class Letters(NamedTuple):
    x: float
    y: float
    text: str
    face: Typeface
    size: float
    colour: str


class Patch(NamedTuple):
    """A filled rectangle, or the area of a link."""

    left: float
    top: float
    right: float
    bottom: float
    colour_or_anchor: str
    edge: float = 0  # if given, only a frame of this width is filled

    def moved(self, x: float, y: float) -> "Patch":
        return Patch(self.left + x, self.top + y, self.right + x, self.bottom + y, self.colour_or_anchor, self.edge)


@dataclass(slots=True)
class PaintedBox:
    """A line, a row or several of them. The first line of a text has its baseline at y = 0."""

    top: float = 0
    bottom: float = 0
    width: float = 0
    letters: list[Letters] = field(default_factory=list)
    patches: list[Patch] = field(default_factory=list)
    links: list[Patch] = field(default_factory=list)
    gap_above: float = 0  # the larger of this and the `gap_below` of the box before it counts, as in CSS
    gap_below: float = 0
    sheet_of: str = ""  # an anchor, whose sheet's number is to be printed at the right

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def place(self, other: "PaintedBox", x: float, y: float) -> None:
        """Put another box in this one, with its origin at (x, y), and grow to its height."""
        self.letters += [
            Letters(at + x, level + y, text, face, size, colour)
            for at, level, text, face, size, colour in other.letters
        ]
        if other.patches or other.links:
            self.patches += [patch.moved(x, y) for patch in other.patches]
            self.links += [link.moved(x, y) for link in other.links]
        self.top, self.bottom = min(self.top, other.top + y), max(self.bottom, other.bottom + y)

    def append(self, other: "PaintedBox", *, gap: float = 0, rise: float = 0) -> None:
        """Put another box at the end of this line."""
        self.place(other, self.width + gap, -rise)
        self.width += gap + other.width

    def add_below(self, other: "PaintedBox") -> None:
        self.place(other, 0, self.bottom + max(self.gap_below, other.gap_above) - other.top)
        self.gap_below = other.gap_below

    def rule_below(self, points: float, colour: str) -> None:
        self.patches.append(Patch(0, self.bottom, self.width, self.bottom + points, colour))
        self.bottom += points


def stacked(boxes: Iterable[PaintedBox]) -> PaintedBox:
    """Return the first box, with the others added below it."""
    first, *others = boxes
    for box in others:
        first.add_below(box)
    return first
