"""A roof as its tables and drawings need it: a section, and the patterns of load across it."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.errors import UserError
from calcdoc.record.figures import Point, Shape
from calcdoc.record.steps import Citation
from calcdoc.sheet.sheet import Sheet

WINDS = ("left", "right")  # the side that it comes from
BARE = "0 kN/m^2"


@dataclass(frozen=True)
class LoadStretch:
    """A stretch of the width over which the load runs straight. All but its name are formulas."""

    name: str
    x_a: str
    x_b: str
    s_a: str
    s_b: str
    worked: str = ""  # `s_a` or `s_b`, if the report shows how it is found


@dataclass(frozen=True)
class Pattern:
    key: str
    title: str
    citation: Citation
    parts: Sequence[LoadStretch]
    wind: str = ""
    reading: str = ""  # of what the standard leaves open


@dataclass(frozen=True)
class SnowRoof:
    profile: Sequence[Point]  # from the left edge, in metres
    patterns: Sequence[Pattern]
    fittings: Sequence[Shape] = ()  # what stands on it or beside it
    clear: float = 0  # the level that its load is drawn above, if that is over the profile


def uniform(name: str, x_a: str, x_b: str, load: str) -> LoadStretch:
    return LoadStretch(name, x_a, x_b, load, load)


def summarise(sheet: Sheet, equation: str, label: str, citation: Citation, source: str, unit: str = "") -> None:
    """A value that no pattern reads. An override of it would leave them as they were, and so is refused."""
    known = sheet.let(equation, label, citation, unit=unit or None)
    if known.path in sheet.book.overrides:
        name = equation.partition(" = ")[0]
        message = f"`{name}` only sums up other values here, so an override of it would not reach the load patterns."
        raise UserError(message, f"Override {source} instead.", about="roof")
