"""A roof form as data: the faces of its section, the bands along its length, and its local strips.

X runs across the building from wall A to wall B, Y up, and Z along it from gable C to gable D. Sizes are formulas on
the building's sheet, and points are in metres.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from calcdoc.formula.tree import NamedValue
from calcdoc.library.extremes import first_greatest
from calcdoc.record.figures import Point
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.editions import clause

SQUARE_WINDS = ("+X", "-X", "+Z", "-Z")


class Coefficient(NamedTuple):
    formula: str
    source: str  # in the numbering of 2015


@dataclass(frozen=True)
class Surface:
    """Faces that share a reference height."""

    name: str
    title: str
    top: str
    is_roof: bool = False
    member: str = ""  # what a frame has there
    extent: str = ""  # that member's length


@dataclass(frozen=True)
class Face:
    """A part of the section, running the length of the building."""

    name: str
    surface: Surface
    lines: Sequence[Sequence[Point]]  # one for each repeat, from A towards B, so with the outside on the left
    run: str  # its width in plan; none if it is upright
    rise: str  # its height in elevation; none if it is level or symmetric
    side: str  # that it looks towards
    across: Mapping[str, Coefficient]  # by wind
    member: str = ""
    eaves: str = ""  # the edge that it ends in on its side, if that may overhang
    under: Mapping[str, str] = field(default_factory=dict)  # by wind, if there is no inside below it


@dataclass(frozen=True)
class RoofSurface:
    """The faces of one surface together, for wind along the ridge."""

    name: str
    surface: Surface
    run: str
    rise: str = ""  # if it slopes one way
    side: str = ""


class Band(NamedTuple):
    """A length of roof, for wind along the ridge. Bands run from the windward gable."""

    name: str
    length: str
    coefficient: Coefficient


@dataclass(frozen=True)
class Strip:
    """A zone of high local suction. Its coefficient is `strips[name].C_pe`."""

    name: str
    extent: str  # in words
    patches: Sequence[Sequence[Point]]  # in plan: Z to the right, X up
    edges: Sequence[str] = ()  # that it lies along, and that may overhang
    is_roof: bool = True
    encloses: bool = True


@dataclass(frozen=True)
class Form:
    sheet: Sheet
    title: str
    tables: Sequence[str]  # that its coefficients come from
    faces: Sequence[Face]
    roofs: Sequence[RoofSurface]
    bands: Sequence[Band]
    gable: Surface
    gable_area: str
    look_up: Callable[[], None]  # writes the roof's coefficients
    strips: Callable[[Sheet], list[Strip]]  # writes its local ones, on a sheet that sees this one
    width: str = "w"  # overall
    height: str = "h"  # for the walls' table and for drag
    tips: Mapping[str, str] = field(default_factory=dict)  # for each edge, the way that an overhang there points
    is_symmetric: bool = True
    is_hipped: bool = False
    is_multispan: bool = False

    @property
    def winds(self) -> list[str]:
        return list(dict.fromkeys([*SQUARE_WINDS, *(wind for face in self.faces for wind in face.across)]))

    @property
    def top(self) -> str:
        return first_greatest((face.surface.top for face in self.faces), key=self.size)

    def value(self, formula: str) -> NamedValue:
        """Worked out aside, for a drawing or a choice."""
        return self.sheet.scratch().let(f"x = {formula}", "", clause())

    def size(self, formula: str) -> float:
        return self.value(formula).quantity.si


def lesser_side(sheet: Sheet, width: str) -> str:
    """The name of the lesser plan dimension, which is the `w` of Tables 5, 6 and 7 whichever way the ridge runs."""
    return "l" if sheet.is_true(f"l < {width}") else width


def is_across(wind: str) -> bool:
    return wind[1] == "X"


def square_on(wind: str) -> str:
    """`+X` for `+X45` and `+X2` too."""
    return wind[:2]


def windward_wall(wind: str) -> str:
    return "ABCD"[SQUARE_WINDS.index(square_on(wind))]


def wall_coefficient(wall: str, wind: str) -> Coefficient:
    """Table 5 is read for wind on A and on C; the opposite wind sees the walls exchanged."""
    seen = {"-X": "BACD", "-Z": "ABDC"}.get(square_on(wind), "ABCD")["ABCD".index(wall)]
    return Coefficient(f"walls['{seen}'].C_pe_{0 if is_across(wind) else 90}", "Table 5")


def on_roof(zone: str, table: str, printed_as: str = "") -> Coefficient:
    return Coefficient(f"roof['{zone}'].C_pe", f"{table}, {printed_as or zone}")


def by_side(side: str, windward: Coefficient, leeward: Coefficient) -> dict[str, Coefficient]:
    return {"+X": windward, "-X": leeward} if side == "A" else {"+X": leeward, "-X": windward}


def mirrored(points: Sequence[Point], side: str, width: float) -> Sequence[Point]:
    """A line as drawn for side A."""
    return points if side == "A" else [(width - x, y) for x, y in reversed(points)]


def side_wall(side: str, surface: Surface, at: float, low: float, high: float, winds: Sequence[str] = ()) -> Face:
    line = [(at, low), (at, high)] if side == "A" else [(at, high), (at, low)]
    across = {wind: wall_coefficient(side, wind) for wind in ("+X", "-X", *winds)}
    return Face(f"wall {side}", surface, [line], "", surface.extent, side, across, f"column {side}")


def product(*terms: str) -> str:
    return " * ".join(f"({term})" if " + " in term or " - " in term else term for term in terms if term != "1")


WALL = Surface("wall", "Wall", "h", member="column", extent="h")
