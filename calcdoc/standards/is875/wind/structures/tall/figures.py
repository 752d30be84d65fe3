"""Plots against height, and an elevation with its forces."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

from calcdoc.library.drafting import chain, ground, metres, outline
from calcdoc.record.figures import Arrow, Axis, Curve, DimensionLine, Drawing, Label, Line, Plot, Point, Shape
from calcdoc.record.steps import Citation
from calcdoc.sheet.sheet import Style
from calcdoc.standards.is875.wind.site.base import base_height, base_label, is_on_roof, own_height
from calcdoc.standards.is875.wind.structures.tall.levels import Structure
from calcdoc.units import format_number

_MOST_LABELS = 26
_FEW = 30  # levels, that can each have a dot


def _points(structure: Structure, name: str, datum: float) -> list[Point]:
    """Return points against the height above the `datum`, in the unit that they print in: kN, kN·m, kN/m² or m/s."""
    scale = 1 if name in ("V_z", "V_bar") else 1000
    points = [(level.si(name) / scale, level.si("z") - datum) for level in structure.levels]
    base = base_height(structure.sheet) - datum
    if name == "M":
        return [*points, (structure.sheet.si("M_base") / scale, base)]
    if name == "V":
        feet = [*(z for _, z in points[1:]), base]
        return [(shear, z) for (shear, top), foot in zip(points, feet, strict=True) for z in (top, foot)]
    return points


def against_height(structures: Mapping[str, Structure], name: str, *, small: bool = True) -> Plot:
    """Return a plot of each structure's values of `name` against height."""
    first = next(iter(structures.values())).levels[0][name]
    assert first.printed
    # Heights are from the base that they share, so that a short mast on a tall building fills its plot.
    bases = {base_height(each.sheet) for each in structures.values()}
    datum = bases.pop() if len(bases) == 1 else 0
    curves = tuple(
        Curve(title, tuple(_points(each, name, datum)), dots=name != "V" and len(each.levels) <= _FEW)
        for title, each in structures.items()
    )
    across = Axis(symbol=first.symbol, unit=first.printed.unit.text)
    return Plot(across, Axis(symbol="z_own" if datum else "z", unit="m"), curves, upright=True, small=small)


def draw_levels(structure: Structure, names: Sequence[str], citation: Citation) -> None:
    """Draw the elevation, and plot the values `names`, the force, the shear and the moment."""
    plots = [against_height({"": structure}, name) for name in (*names, "F", "V", "M")]
    note = "The loaded face is drawn. The arrows beside it are the forces on it, in kN."
    if structure.open_framing:
        note += " Dashed diagonals mark open framing; they are not its members."
    if is_on_roof(structure.sheet):
        note += " The height $z_own$ is measured from the base, and $z$ from the ground."
    style = Style("Elevation to scale, and speed, pressure, force, shear and moment", citation, note=note)
    structure.sheet.step(style, [_elevation(structure), *plots])


def _elevation(structure: Structure) -> Drawing:
    height, half = structure.outline[-1][1], max(breadth for breadth, _ in structure.outline) / 2
    gap, levels = max(height / 28, half / 8), structure.levels
    right = [(breadth / 2, z) for breadth, z in structure.outline]
    shapes: list[Shape] = [ground(-half, half, gap), outline((*right, *((-x, z) for x, z in reversed(right))))]
    shapes += base_label(structure.sheet, -half - gap)
    for foot, top in structure.open_framing:
        low, high = _half_breadth(right, foot + 1e-6), _half_breadth(right, top)
        shapes += [Line(((-side * low, foot), (side * high, top)), "dashed") for side in (1, -1)]
    greatest, every = max(level.si("F") for level in levels) or 1, math.ceil(len(levels) / _MOST_LABELS)
    for index, level in enumerate(levels):
        z = level.si(own_height(level))
        at = z - level.si("drop") if "drop" in level.scope else z
        if len(levels) <= 4 * _MOST_LABELS:
            edge = _half_breadth(right, z)
            shapes.append(Line(((-edge, z), (edge, z)), "thin"))
        if not index % every:
            tail = -half - 0.3 * gap - 5 * gap * max(level.si("F") / greatest, 0.08), at
            shapes += [Arrow(tail, (-half - 0.3 * gap, at)), Label(tail, format_number(level.si("F") / 1000), "left")]
    shapes += [DimensionLine((half, 0), (half, height), -1.2 * gap, metres(height))]
    shapes += chain([(-right[0][0], 0), right[0]], -1.2 * gap)
    return Drawing(tuple(shapes), f"One level in {every} has its arrow" if every > 1 else "", 84)


def _half_breadth(side: Sequence[Point], z: float) -> float:
    for (low_x, low), (high_x, high) in pairwise(side):
        if low < z <= high + 1e-9:
            return low_x + (high_x - low_x) * (z - low) / (high - low)
    return side[0][0]
