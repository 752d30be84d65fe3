"""Decide whether two drawings or two plots look the same."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import fields, replace
from itertools import pairwise

from calcdoc.record.figures import Curve, Drawing, Mark, Plot, Point, Shape
from calcdoc.record.figures_in_text import alike_but_for_rounding

_DRAWING = 1e-7  # of its size
_PLOT = 2e-6  # of an axis's largest value: the points of a curve are kept to seven figures
_PLACING = ("side", "upright")  # of a label: they follow from the coordinates, and can turn on their last bits


def same_drawing(one: Drawing, other: Drawing) -> bool:
    if one.title != other.title or len(one.shapes) != len(other.shapes):
        return False
    size = max((abs(number) for shape in other.shapes for number in _numbers_of(shape)), default=0.0)
    return math.isclose(one.most_height_mm, other.most_height_mm, rel_tol=_DRAWING) and all(
        _same_shape(*pair, _DRAWING * size) for pair in zip(one.shapes, other.shapes, strict=True)
    )


def _numbers_in(member: object) -> Iterator[float]:
    if isinstance(member, tuple):
        for each in member:
            yield from _numbers_in(each)
    elif isinstance(member, int | float):
        yield member


def _numbers_of(shape: Shape) -> list[float]:
    return list(_numbers_in(tuple(vars(shape).values())))


def _same_shape(one: Shape, other: Shape, tolerance: float) -> bool:
    if one.kind != other.kind:
        return False
    for name in (field.name for field in fields(one) if field.name not in _PLACING):
        first, second = getattr(one, name), getattr(other, name)
        if name == "text":
            is_same = alike_but_for_rounding(first, second)
        elif isinstance(first, str | bool):
            is_same = first == second
        else:
            numbers, others = list(_numbers_in(first)), list(_numbers_in(second))
            is_same = len(numbers) == len(others) and math.dist(numbers, others) <= tolerance
        if not is_same:
            return False
    return True


def same_plot(one: Plot, other: Plot) -> bool:
    if replace(one, curves=(), marks=()) != replace(other, curves=(), marks=()):
        return False
    if [(each.name, each.dots) for each in one.curves] != [(each.name, each.dots) for each in other.curves]:
        return False
    tolerance = tolerance_of(other.curves, _PLOT)
    curves = zip(one.curves, other.curves, strict=True)
    return (
        all(same_line(first.points, second.points, tolerance) for first, second in curves)
        and len(one.marks) == len(other.marks)
        and all(_same_mark(*pair, other, tolerance) for pair in zip(one.marks, other.marks, strict=True))
    )


def tolerance_of(curves: Sequence[Curve], share: float) -> Point:
    """Return a share of the largest value along each axis."""
    points = [point for curve in curves for point in curve.points]
    largest_x = max((abs(x) for x, _ in points), default=0.0)
    largest_y = max((abs(y) for _, y in points), default=0.0)
    return share * largest_x or share, share * largest_y or share


def same_line(one: Sequence[Point], other: Sequence[Point], tolerance: Point) -> bool:
    """Tell whether two lines run together. One may have a point more, such as a peak between two samples."""
    if len(one) == len(other) and all(_is_near(*pair, tolerance) for pair in zip(one, other, strict=True)):
        return True
    return _follows(one, other, tolerance) and _follows(other, one, tolerance)


def _follows(points: Sequence[Point], line: Sequence[Point], tolerance: Point) -> bool:
    shared = set(line)
    return all(point in shared or is_on_line(point, line, tolerance) for point in points)


def _is_near(one: Point, other: Point, tolerance: Point) -> bool:
    return abs(one[0] - other[0]) <= tolerance[0] and abs(one[1] - other[1]) <= tolerance[1]


def is_on_line(point: Point, line: Sequence[Point], tolerance: Point) -> bool:
    """Tell whether a point is within the tolerance of some straight piece of a line."""
    scaled = [((x - point[0]) / tolerance[0], (y - point[1]) / tolerance[1]) for x, y in (*line[:1], *line)]
    for (x, y), (next_x, next_y) in pairwise(scaled):
        run, rise = next_x - x, next_y - y
        share = min(1.0, max(0.0, -(x * run + y * rise) / (run * run + rise * rise or 1.0)))
        if math.hypot(x + share * run, y + share * rise) <= 1.5:
            return True
    return False


def _same_mark(one: Mark, other: Mark, plot: Plot, tolerance: Point) -> bool:
    if _is_near(one.at, other.at, tolerance):
        return alike_but_for_rounding(one.text, other.text)
    # Of two equal peaks, or along a flat top, either point may be the one that is marked.
    axis = 0 if plot.upright else 1
    is_as_high = abs(one.at[axis] - other.at[axis]) <= tolerance[axis]
    return (
        is_as_high
        and alike_but_for_rounding(one.text.partition(" ")[0], other.text.partition(" ")[0])
        and any(is_on_line(one.at, curve.points, tolerance) for curve in plot.curves)
    )
