"""A roof as its tables and drawings need it: a section, and the patterns of load across it."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.errors import UserError
from calcdoc.record.figures import Point, Shape
from calcdoc.record.steps import Citation
from calcdoc.sheet.sheet import Sheet

BARE = "0 kN/m^2"


@dataclass(frozen=True)
class LoadStretch:
    """A stretch of the width over which the load varies linearly. Its positions and loads are formulas."""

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
    wind: str = ""  # the side that it comes from
    reading: str = ""  # of what the standard leaves open
    is_uniform: bool = False


@dataclass(frozen=True)
class SnowRoof:
    profile: Sequence[Point]  # from the left edge, in metres
    patterns: Sequence[Pattern]
    fittings: Sequence[Shape] = ()  # what stands on it or beside it
    fittings_top: float = 0  # the load is drawn above this level


def uniform(name: str, x_a: str, x_b: str, load: str) -> LoadStretch:
    return LoadStretch(name, x_a, x_b, load, load)


def summarise(
    sheet: Sheet, equation: str, label: str, citation: Citation, source: str, unit: str | None = None
) -> None:
    """Work a value that no pattern reads, and refuse an override of it, which would not change the patterns.

    `source` says what to override instead. In it, `{name}` stands for the name of this value.
    """
    known = sheet.let(equation, label, citation, unit=unit)
    if known.path in sheet.book.overrides:
        name = equation.partition(" = ")[0]
        message = f"`{name}` only sums up other values here, so an override of it would not reach the load patterns."
        raise UserError(message, f"Override {source.format(name=name)} instead.", about="roof")
