"""Compare the `image` and `plot` steps that the engineer wrote."""

import math
from collections.abc import Iterator

from calcdoc.record.figure_comparison import is_on_line, same_line, tolerance_of
from calcdoc.record.figures import Curve, Image, Mark, Plot, Point
from calcdoc.record.figures_in_text import are_neighbours, split_numbers
from calcdoc.record.steps import Step
from calcdoc.record.typed import TypedStep
from calcdoc.units import parse_unit

_VISIBLE = 0.002  # as a share of an axis: another version may take other samples of a curve


def image_changes(step: Step, typed: Step, entry: TypedStep) -> Iterator[tuple[str, str, str]]:
    def described(each: Step) -> str:
        images = [item for item in each.items if isinstance(item, Image)]
        widths = [f", {image.width_mm or 0:.6g} mm wide" if "width" in entry.keys else "" for image in images]
        names = [f"{image.file} with the SHA-256 {image.sha256}" for image in images]
        return "; ".join(name + width for name, width in zip(names, widths, strict=True))

    if described(step) != described(typed):
        yield "the image", described(step), described(typed)


def _plots(step: Step) -> list[Plot]:
    return [item for item in step.items if isinstance(item, Plot)]


def plot_changes(step: Step, typed: Step, entry: TypedStep) -> Iterator[tuple[str, str, str]]:
    before, after = (", ".join(c.name for plot in _plots(each) for c in plot.curves) for each in (step, typed))
    if before != after:
        yield "the curves", before, after
    for old, new in zip(_plots(step), _plots(typed), strict=False):
        symbols = [(plot.x if plot.upright else plot.y).symbol for plot in (old, new)]
        if "symbol" in entry.keys and symbols[0] != symbols[1]:
            yield "the symbol of the plot", symbols[0], symbols[1]


def same_curves(step: Step, typed: Step) -> bool:
    """Tell whether the plots of two steps show the same curves, in whatever units."""
    return all(_same_plot(*pair) for pair in zip(_plots(step), _plots(typed), strict=False))


def _same_plot(before: Plot, after: Plot) -> bool:
    dimensions = [[parse_unit(axis.unit).dimension for axis in (plot.x, plot.y)] for plot in (before, after)]
    if dimensions[0] != dimensions[1]:
        return False
    old, new = ([Curve("", tuple(_in_si(p, plot) for p in c.points)) for c in plot.curves] for plot in (before, after))
    tolerance = tolerance_of(new, _VISIBLE)
    return all(same_line(a.points, b.points, tolerance) for a, b in zip(old, new, strict=False)) and all(
        _states_its_point(mark) and any(is_on_line(_in_si(mark.at, before), c.points, tolerance) for c in new)
        for mark in before.marks
    )


def _in_si(point: Point, plot: Plot) -> Point:
    return point[0] * parse_unit(plot.x.unit).scale, point[1] * parse_unit(plot.y.unit).scale


def _states_its_point(mark: Mark) -> bool:
    return all(
        any(
            math.isclose(float(number), each, rel_tol=1e-6) or are_neighbours(number, f"{each:.9e}") for each in mark.at
        )
        for number in split_numbers(mark.text)[1]
    )
