"""Draw a plot of the record as SVG, legible in black and white."""

import io
import logging
import math
import re
import textwrap
import warnings
from functools import lru_cache
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, NullFormatter

from calcdoc.formula.names import read_symbol
from calcdoc.record.figures import Axis, Plot
from calcdoc.report.figures import FIGURES_REMEMBERED, TEXT_FAMILIES
from calcdoc.report.fonts import MATHS, TEXT, text_width
from calcdoc.report.page import A4, Paper
from calcdoc.report.theme import FAINT, FIGURE_POINTS, GRID, INK, Palette
from calcdoc.units import format_number

_WIDTH_MM, _SMALL_MM, _HEIGHT_MM = 130.0, 64.0, 66.0
_DASHES = ("-", "--", "-.", ":")
_DOTS = "os^Dv<>P"
_SETTINGS: Any = {
    "svg.fonttype": "none",  # text stays text
    "svg.hashsalt": "calcdoc",  # the same ids, and so the same bytes, every time
    "font.family": "DejaVu Sans",
    "font.size": FIGURE_POINTS,
    "mathtext.fontset": "stix",
    "text.parse_math": False,
    "axes.formatter.useoffset": False,
}
_BEHIND_TEXT = {"facecolor": "white", "edgecolor": "none", "pad": 0.5}


@lru_cache(FIGURES_REMEMBERED)
def plot_svg(plot: Plot, paper: Paper, palette: Palette) -> tuple[bytes, float]:
    """Return the image, and its width in mm."""
    logging.getLogger("matplotlib").setLevel(logging.ERROR)
    defaults = {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"}
    buffer, no_metadata = io.StringIO(), dict.fromkeys(("Date", "Creator", "Format", "Type"))
    with matplotlib.rc_context(defaults | _SETTINGS), warnings.catch_warnings():
        # The letters are set later, by a program that has the system's fonts to fall back on.
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        figure, width_mm = _figure(plot, paper, palette)
        FigureCanvasSVG(figure).print_svg(buffer, metadata=no_metadata)  # type: ignore[no-untyped-call]
    svg = "<svg" + buffer.getvalue().partition("<svg")[2]
    svg = svg.replace("font-family: 'DejaVu Sans'", f"font-family: {TEXT_FAMILIES}")
    return svg.replace(
        "font-family: 'STIXGeneral'", f"font-family: '{MATHS.family}', 'STIXGeneral', serif"
    ).encode(), width_mm


def _figure(plot: Plot, paper: Paper, palette: Palette) -> tuple[Figure, float]:
    named = len(plot.curves) > 1 and not plot.contours
    legend_mm = 4.5 * ((len(plot.curves) + 1) // 2) if named else 0
    own_mm = _HEIGHT_MM * paper.enlargement
    height = own_mm + legend_mm
    width, margin = (_SMALL_MM, 12) if plot.small else (_WIDTH_MM, 17.5)
    width *= paper.body_mm / A4.body_mm
    figure = Figure((width / 25.4, height / 25.4))
    across = 0.52 if plot.listed else (width - margin - 3.3) / width
    axes = figure.add_axes((margin / width, 11 / height, across, (own_mm - 13) / height))
    lines = []
    for index, curve in enumerate(plot.curves):
        if plot.contours:
            axes.plot(*zip(*curve.points, strict=True), color=palette.accent, linewidth=0.7)
            continue
        lines += axes.plot(
            *zip(*curve.points, strict=True),
            color=palette.accent if index < len(_DASHES) else FAINT,
            linewidth=1.2,
            linestyle=_DASHES[index % len(_DASHES)],
            marker=_DOTS[index % len(_DOTS)] if curve.dots else "",
            markersize=3,
        )
    _label(axes, plot.x, "x")
    _label(axes, plot.y, "y")
    _scale(axes, plot)
    axes.grid(color=GRID, linewidth=0.4)
    axes.spines[["top", "right"]].set_visible(False)
    if axes.get_ylim()[0] < 0 < axes.get_ylim()[1]:
        axes.axhline(0, color=INK, linewidth=0.5)
    if named:
        names = [textwrap.shorten(curve.name, 38, placeholder="…") for curve in plot.curves]
        axes.legend(lines, names, loc="lower left", bbox_to_anchor=(0, 1), ncols=2, frameon=False, borderaxespad=0)
    if plot.contours:
        axes.autoscale_view()
        _name_contours(axes, plot, palette.accent)
    if plot.listed:
        _listed_marks(axes, plot)
    else:
        _marks(axes, plot)
    return figure, width


def _scale(axes: Axes, plot: Plot) -> None:
    axes.ticklabel_format(scilimits=(-4, 6))
    for axis, own, set_scale in ((plot.x, axes.xaxis, axes.set_xscale), (plot.y, axes.yaxis, axes.set_yscale)):
        if axis.log:
            set_scale("log")
            own.set_major_formatter(FuncFormatter(lambda value, _: format_number(value)))
            own.set_minor_formatter(NullFormatter())
    if plot.small or plot.listed:  # these are narrow, and more numbers would overlap
        axes.locator_params(axis="x", nbins=4)
    if not (plot.listed or plot.contours or plot.y.log):  # an axis that starts above zero exaggerates
        axes.update_datalim([(0, 0)], updatex=plot.upright, updatey=not plot.upright or plot.small)
    axes.margins(x=0.05, y=0 if plot.listed else 0.04 if plot.small or plot.contours else 0.16)


def _name_contours(axes: Axes, plot: Plot, colour: str) -> None:
    """Put each name on its curve, as far as may be from the marks, the other names and the curve's own ends."""
    to_axes = axes.transScale + axes.transLimits
    taken = [tuple(to_axes.transform(mark.at)) for mark in plot.marks]
    for curve in (curve for curve in plot.curves if curve.name):
        inner = curve.points[len(curve.points) // 6 :][: 2 * len(curve.points) // 3 + 1]
        at = max(inner, key=lambda point: min((math.dist(to_axes.transform(point), each) for each in taken), default=0))
        taken.append(tuple(to_axes.transform(at)))
        axes.text(*at, curve.name, ha="center", va="center", color=colour, bbox=_BEHIND_TEXT)


def _label(axes: Axes, axis: Axis, which: str) -> None:
    symbol = read_symbol(axis.symbol)
    unit = f" ({axis.unit})" if axis.unit else ""
    as_maths = bool(axis.symbol) and bool(re.fullmatch(r"[A-Za-z0-9,/α-ωΑ-Ω]+", symbol.base + symbol.subscript))
    if as_maths:
        base = rf"\overline{{{symbol.base}}}" if symbol.barred else symbol.base
        subscript = rf"_\mathrm{{{symbol.subscript}}}" if symbol.subscript else ""
        text = "$" + base + symbol.primes.replace("′", "'") + subscript + "$"
    else:
        plain = "_".join(filter(None, [symbol.base + symbol.primes, symbol.subscript]))
        text = textwrap.shorten(axis.title or plain, 28, placeholder="…")
    setter = axes.set_xlabel if which == "x" else axes.set_ylabel
    setter(text + unit, parse_math=as_maths, fontsize=FIGURE_POINTS + 1.5)


def _listed_marks(axes: Axes, plot: Plot) -> None:
    bottom, top = axes.get_ylim()
    level = -1.0
    for mark in sorted(plot.marks, key=lambda mark: mark.at[1]):
        level = max((mark.at[1] - bottom) / (top - bottom), level + 0.065)
        axes.plot(*mark.at, marker="o", markersize=3, color=INK)
        leader = {"arrowstyle": "-", "color": FAINT, "linewidth": 0.4, "relpos": (0, 0.5)}
        text = textwrap.shorten(mark.text, 32, placeholder="…")
        axes.annotate(text, mark.at, (1.03, level), textcoords="axes fraction", va="center", arrowprops=leader)


def _marks(axes: Axes, plot: Plot) -> None:
    """Put each label on the side of its point that has room, and clear of the labels before it."""
    axes.autoscale_view()
    width, height = axes.bbox.width * 72 / axes.figure.dpi, axes.bbox.height * 72 / axes.figure.dpi
    taken: list[tuple[float, float, float]] = []
    spots = [(axes.transScale + axes.transLimits).transform(mark.at) * (width, height) for mark in plot.marks]
    for mark, (x, y) in zip(plot.marks, spots, strict=True):
        text = mark.text.replace("-", "−")
        half = text_width(text, TEXT) * FIGURE_POINTS / 2
        centre = min(max(x, half + 3), width - half)
        way = 1 if y > height / 3 else -1
        # Beside another point it could be taken for that one's, so it stands further off, on a leader.
        crowded = sum(abs(across - centre) < half + 3 and abs(up - y) < 20 for across, up in spots) > 1
        leader = {"arrowstyle": "-", "color": INK, "linewidth": 0.5, "relpos": ((x - centre + half) / (2 * half), 0.5)}
        nearest = 13 if crowded else 9
        levels = [y + side * (nearest + 9 * step) for step in range(4) for side in (way, -way)]
        free = (
            level
            for level in levels
            if 4 < level < height
            and all(abs(level - at) > 8 or abs(centre - mid) > half + size for mid, size, at in taken)
        )
        level = next(free, levels[0])
        taken.append((centre, half, level))
        axes.plot(*mark.at, marker="o", markersize=3.5, color=INK)
        axes.annotate(
            text,
            mark.at,
            (centre - x, level - y),
            textcoords="offset points",
            ha="center",
            va="center",
            bbox=_BEHIND_TEXT,
            arrowprops=leader | {"shrinkA": 0, "shrinkB": 0} if crowded else None,
        )
