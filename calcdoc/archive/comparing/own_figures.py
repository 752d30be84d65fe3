"""Compare the `image` and `plot` steps that the engineer wrote."""

import math
from collections.abc import Iterator

from calcdoc.archive.step_items import items_in
from calcdoc.record.figure_comparison import is_on_line, same_line, tolerance_of
from calcdoc.record.figures import Curve, Image, Mark, Plot, Point
from calcdoc.record.figures_in_text import are_neighbours, split_numbers
from calcdoc.record.steps import Step
from calcdoc.record.typed import TypedStep
from calcdoc.units import parse_unit

_VISIBLE = 0.002  # as a share of an axis: another version may take other samples of a curve


def figure_changes(step: Step, typed: Step, entry: TypedStep) -> Iterator[tuple[str, str, str]]:
    """Yield each typed part of an image or a plot that differs, with its old and its new text."""
    before, after = _images(step, entry), _images(typed, entry)
    if before != after:
        yield "the image", before, after
    plots = items_in(Plot, step), items_in(Plot, typed)
    before, after = (", ".join(curve.name for plot in each for curve in plot.curves) for each in plots)
    if before != after:
        yield "the curves", before, after
    for pair in zip(*plots, strict=False):
        before, after = ((plot.x if plot.upright else plot.y).symbol for plot in pair)
        if "symbol" in entry.keys and before != after:
            yield "the symbol of the plot", before, after


def _images(step: Step, entry: TypedStep) -> str:
    described = []
    for image in items_in(Image, step):
        width = f", {image.width_mm or 0:.6g} mm wide" if "width" in entry.keys else ""
        described.append(f"{image.file} with the SHA-256 {image.sha256}{width}")
    return "; ".join(described)


def same_curves(step: Step, typed: Step) -> bool:
    """Tell whether the plots of two steps show the same curves, in whatever units."""
    return all(map(_same_plot, items_in(Plot, step), items_in(Plot, typed)))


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
    for number in split_numbers(mark.text)[1]:
        if not any(math.isclose(float(number), x, rel_tol=1e-6) or are_neighbours(number, f"{x:.9e}") for x in mark.at):
            return False
    return True
