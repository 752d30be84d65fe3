"""Write a drawing of the record as SVG. Lengths are in mm, with y upward."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from html import escape
from itertools import pairwise

from calcdoc.record.figures import Arrow, DimensionLine, Drawing, Label, Line, Point, Shape, Zone
from calcdoc.report.figures import FIGURES_REMEMBERED, TEXT_FAMILIES
from calcdoc.report.fonts import MM_PER_POINT, TEXT, TEXT_BOLD, text_width
from calcdoc.report.page import Paper
from calcdoc.report.theme import FAINT, FIGURE_POINTS, INK, WHITE, Palette

_GAP = 1.0  # from a label to its point
_LETTER = FIGURE_POINTS * MM_PER_POINT
_BASELINE = 0.276 * FIGURE_POINTS  # points below the middle of a label
_SIDES = {"centre": (0, 0), "left": (-1, 0), "right": (1, 0), "above": (0, 1), "below": (0, -1)}

Stroke = tuple[str, Sequence[Point]]  # the name of its pen, and its points


def _pens(palette: Palette) -> dict[str, str]:
    """Return the attributes of each pen, in the order of drawing. Widths are in points."""
    return {
        "light": f'fill="{palette.light}"',
        "dark": f'fill="{palette.dark}"',
        "thin": f'fill="none" stroke="{FAINT}" stroke-width="0.4"',
        "ground": f'fill="none" stroke="{FAINT}" stroke-width="1.4"',
        "dashed": f'fill="none" stroke="{INK}" stroke-width="0.5" stroke-dasharray="3 1.5"',
        "dimension": f'fill="none" stroke="{INK}" stroke-width="0.35"',
        "load": f'fill="{palette.accent}" stroke="{palette.accent}" stroke-width="0.5"',
        "wind": f'fill="{palette.accent}" stroke="{palette.accent}" stroke-width="1.5"',
        "member": f'fill="none" stroke="{INK}" stroke-width="1.1"',
    }


@lru_cache(FIGURES_REMEMBERED)
def drawing_svg(drawing: Drawing, paper: Paper, palette: Palette) -> tuple[bytes, float]:
    """Return the image, and its width in mm."""
    scale = 1e9  # so large that the first step fits the lines alone, however small they are
    for _ in range(7):  # labels keep their size, so the scale that fits is found by steps
        marks = _apart([mark for shape in drawing.shapes for mark in _on_paper(shape, scale)])
        left, bottom, right, top = _bounds(marks)
        scale *= min((paper.body_mm - 1) / (right - left), drawing.most_height_mm * paper.enlargement / (top - bottom))

    def in_points(point: Point) -> Point:
        return (point[0] - left) / MM_PER_POINT, (top - point[1]) / MM_PER_POINT

    paths: dict[str, str] = defaultdict(str)
    labels = ""
    for mark in marks:
        if isinstance(mark, Label):
            labels += _label_svg(mark, *in_points(mark.at))
        else:
            paths[mark[0]] += "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in map(in_points, mark[1]))
    lines = "".join(f'<path {pen} d="{paths[name]}"/>' for name, pen in _pens(palette).items() if name in paths)
    width, height = in_points((right, bottom))
    size = f'width="{width:.2f}pt" height="{height:.2f}pt" viewBox="0 0 {width:.2f} {height:.2f}"'
    lettering = f'font-family="{TEXT_FAMILIES}" font-size="{FIGURE_POINTS}" text-anchor="middle" fill="{INK}"'
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{lines}<g {lettering}>{labels}</g></svg>'
    return svg.encode(), min(right - left, paper.body_mm)


def _label_svg(label: Label, x: float, y: float) -> str:
    turn = f' transform="rotate(-90 {x:.2f} {y:.2f})"' if label.upright else ""
    weight = ' font-weight="bold"' if label.bold else ""
    text = f'<text x="{x:.2f}" y="{y + _BASELINE:.2f}"{turn}{weight}>{escape(label.text)}</text>'
    if label.side != "centre":
        return text
    across, up = (half / MM_PER_POINT + 1 for half in _half_size(label))
    box = f'x="{x - across:.2f}" y="{y - up:.2f}" width="{2 * across:.2f}" height="{2 * up:.2f}"'
    return f'<rect {box} fill="{WHITE}"/>{text}'


def _half_size(label: Label) -> Point:
    half = text_width(label.text, TEXT_BOLD if label.bold else TEXT) * _LETTER / 2, _LETTER / 2
    return (half[1], half[0]) if label.upright else half


def _apart(marks: Sequence[Stroke | Label]) -> list[Stroke | Label]:
    """Move a label a line or two aside, if it would print over an earlier one."""
    taken: list[tuple[Point, Point]] = []

    def is_free(at: Point, half: Point) -> bool:
        return all(any(abs(at[n] - other[n]) > half[n] + size[n] + 0.2 for n in (0, 1)) for other, size in taken)

    def placed(label: Label) -> Label:
        half, way = _half_size(label), (1, 0) if label.upright else (0, 1)
        first = -1 if label.side in ("below", "left") else 1
        spots = (_moved(label.at, way, first * lines * (_LETTER + 0.5)) for lines in (0, 1, -1, 2, -2, 3))
        taken.append((next((at for at in spots if is_free(at, half)), label.at), half))
        return replace(label, at=taken[-1][0])

    return [placed(mark) if isinstance(mark, Label) else mark for mark in marks]


def _bounds(marks: Sequence[Stroke | Label]) -> tuple[float, float, float, float]:
    points: list[Point] = []
    for mark in marks:
        if isinstance(mark, Label):
            (x, y), (across, up) = mark.at, _half_size(mark)
            points += [(x - across, y - up), (x + across, y + up)]
        else:
            points += mark[1]
    xs, ys = zip(*points, strict=True)
    return min(xs) - 1, min(ys) - 1, max(xs) + 1, max(ys) + 1


def _moved(point: Point, way: Point, distance: float) -> Point:
    return point[0] + way[0] * distance, point[1] + way[1] * distance


def _direction(start: Point, end: Point) -> tuple[Point, Point]:
    """Return the unit steps along the line and to its left."""
    length = math.dist(start, end) or 1
    along = (end[0] - start[0]) / length, (end[1] - start[1]) / length
    return along, (-along[1], along[0])


def _centred(label: Label) -> Label:
    (x, y), (across, up), (way_x, way_y) = label.at, _half_size(label), _SIDES[label.side]
    return replace(label, at=(x + way_x * (across + _GAP), y + way_y * (up + _GAP)))


def _on_paper(shape: Shape, scale: float) -> Iterator[Stroke | Label]:
    def mm(point: Point) -> Point:
        return point[0] * scale, point[1] * scale

    match shape:
        case Line(points, style):
            yield style, [*map(mm, points)]
        case Zone(points, shade):
            # Zones share a path, in which two that run opposite ways would leave a hole where they overlap.
            turn = sum(a[0] * b[1] - b[0] * a[1] for a, b in pairwise((*points, points[0])))
            yield shade, [*map(mm, points if turn > 0 else points[::-1])]
        case Label():
            yield _centred(replace(shape, at=mm(shape.at)))
        case Arrow(tail, head, style):
            tip, size = mm(head), 2.0 if style == "wind" else 1.1
            along, across = _direction(mm(tail), tip)
            neck = _moved(tip, along, -size)
            yield style, [mm(tail), neck]
            yield style, [neck, _moved(neck, across, size / 3), tip, _moved(neck, across, -size / 3), neck]
        case DimensionLine(start, end, offset, text):
            along, across = _direction(start, end)
            ends = [_moved(mm(point), across, offset * scale) for point in (start, end)]
            slant = along[0] + across[0], along[1] + across[1]
            yield "dimension", ends
            for point, foot in zip(ends, (start, end), strict=True):
                yield "dimension", [_moved(point, slant, -0.6), _moved(point, slant, 0.6)]
                yield "thin", [mm(foot), _moved(point, across, math.copysign(1, offset))]
            upright = abs(along[1]) > abs(along[0])
            middle = (ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2
            outward = across[0 if upright else 1] * (offset or 1) > 0
            if upright:
                yield _centred(Label(middle, text, "right" if outward else "left", upright=True))
            else:
                yield _centred(Label(middle, text, "above" if outward else "below"))
