"""An SVG image as a PNG, drawn with matplotlib. It knows lines, fills and text, and says when that is not all."""

import io
import math
import warnings
from typing import Any
from xml.etree.ElementTree import Element

from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, Transform, TransformedPath
from PIL import Image, ImageColor, ImageDraw, ImageFont

from calcdoc.report.fonts import TEXT, font_path
from calcdoc.word.lettering import letters
from calcdoc.word.svg import Style, Svg, fitted, length, name_of, numbers, transform, view_box

DOTS_PER_INCH = 300
INCOMPLETE = "Incomplete here: see the PDF"

_GROUPS = ("svg", "g", "a", "switch", "symbol")
_NOT_DRAWN = ("image", "textPath")
_EFFECTS = ("filter", "mask", "marker", "marker-start", "marker-mid", "marker-end", "font", "transform-origin")
_DEEPEST = 100

_Colour = tuple[float, float, float, float]


def rasterised(svg: Svg, width_mm: float, height_mm: float) -> tuple[bytes, bool]:
    """The PNG, and whether all was drawn. If not, the picture says so itself."""
    width, height = (max(1, round(mm / 25.4 * DOTS_PER_INCH)) for mm in (width_mm, height_mm))
    painter = _Rasteriser(svg, width, height)
    to_pixels = fitted(view_box(svg.root) or [0, 0, *svg.size], width, height).scale(1, -1).translate(0, height)
    with warnings.catch_warnings(action="ignore"):
        painter.draw(svg.root, {}, to_pixels)
    drawn = Image.frombytes("RGBA", (width, height), bytes(painter.renderer.buffer_rgba()))
    image = Image.new("RGB", drawn.size, "white")
    image.paste(drawn, mask=drawn)
    if not painter.is_whole:
        pen, font = ImageDraw.Draw(image), ImageFont.truetype(font_path(TEXT), min(30, 1 + width // 16))
        pen.rectangle(pen.textbbox((0, 0), INCOMPLETE, font), "white")
        pen.text((0, 0), INCOMPLETE, "#a4161a", font)
    buffer = io.BytesIO()
    image.save(buffer, "PNG", dpi=(DOTS_PER_INCH, DOTS_PER_INCH), compress_level=3)
    return buffer.getvalue(), painter.is_whole


class _Rasteriser:
    def __init__(self, svg: Svg, width: int, height: int) -> None:
        self._svg = svg
        self.renderer: Any = RendererAgg(width, height, 72)  # type: ignore[no-untyped-call]  # a point is a pixel
        self.is_whole = svg.has_plain_rules and not any(name_of(each) in _NOT_DRAWN for each in svg.root.iter())

    def draw(
        self,
        element: Element,
        parent: Style,
        place: Transform,
        clip: TransformedPath | None = None,
        opacity: float = 1,
        depth: int = 0,
    ) -> None:
        try:
            tag, style = name_of(element), self._svg.style(element, parent)
            if style.get("display") == "none" or (tag == "symbol" and "href" not in parent):
                return
            if depth > _DEEPEST or any(style.get(effect, "none") != "none" for effect in _EFFECTS):
                self.is_whole = False
            place = self._placed(element, style, parent, depth) + place
            opacity *= _share(style.get("opacity", "1"))
            if (outline := self._clip(style)) is not None:
                clip = TransformedPath(outline.transformed(place), Affine2D())
            if tag == "text":
                for letter in letters(self._svg, element, style):
                    self._paint(letter.outline, letter.style, place, clip, opacity)
            elif tag in (*_GROUPS, "use") and depth <= _DEEPEST:
                used = self._svg.target(style.get("href", "")) if tag == "use" else None
                for child in element if used is None else [used]:
                    self.draw(child, style, place, clip, opacity, depth + 1)
            elif (outline := self._svg.outline(tag, style)) is not None:
                self._paint(outline, style, place, clip, opacity)
        except (ValueError, ArithmeticError, LookupError, TypeError, RuntimeError):  # a user's image may hold anything
            self.is_whole = False

    def _placed(self, element: Element, style: Style, parent: Style, depth: int) -> Transform:
        tag, inner = name_of(element), Affine2D()
        if depth and tag in ("svg", "symbol") and (box := view_box(element)):
            sizes = {"width": "100%", "height": "100%", **(parent if tag == "symbol" else style)}
            inner = fitted(box, *self._svg.lengths(sizes, "width height"))
        if depth and tag in ("svg", "use"):
            inner.translate(*self._svg.lengths(style, "x y"))
        return inner + transform(style.get("transform", ""))

    def _clip(self, style: Style) -> Path | None:
        region = self._svg.target(style.get("clip-path", ""))
        if region is None:
            return None
        parts = [(name_of(each), self._svg.style(each, {})) for each in region]
        outlines = [(self._svg.outline(tag, own), transform(own.get("transform", ""))) for tag, own in parts]
        shapes = [outline.transformed(place) for outline, place in outlines if outline is not None]
        if not shapes or len(shapes) < len(parts) or region.get("clipPathUnits") == "objectBoundingBox":
            self.is_whole = False
            return None
        return Path.make_compound_path(*shapes).transformed(transform(region.get("transform", "")))

    def _colour(self, style: Style, name: str, opacity: float) -> _Colour | None:
        given = style.get(name, "black" if name == "fill" else "none")
        if given in ("none", "transparent"):
            return None
        if given.startswith("url"):  # a gradient or a pattern
            self.is_whole, given = False, "#d0d0d0"
        red, green, blue, *alpha = ImageColor.getrgb(style.get("color", "black") if given == "currentColor" else given)
        opacity *= _share(style.get(f"{name}-opacity", "1")) * (alpha[0] / 255 if alpha else 1)
        return red / 255, green / 255, blue / 255, opacity

    def _paint(
        self, outline: Path | None, style: Style, place: Transform, clip: TransformedPath | None, opacity: float
    ) -> None:
        if outline is None:
            self.is_whole = False
            return
        if style.get("visibility", "visible") != "visible":
            return
        fill, stroke = self._colour(style, "fill", opacity), self._colour(style, "stroke", opacity)
        if fill and style.get("fill-rule") == "evenodd" and len(outline.to_polygons()) > 1:
            self.is_whole = False  # its holes may be filled in
        pen = self.renderer.new_gc()
        pen.set_snap(False)
        pen.set_clip_path(clip)
        pen.set_linewidth(0)
        if fill:  # apart from its outline, which is then cut to the picture before it is dashed
            self.renderer.draw_path(pen, outline, place, fill)
        if stroke:
            (a, c, _), (b, d, _), _ = place.get_matrix()
            scale = math.sqrt(abs(a * d - b * c))
            pen.set_foreground(stroke, isRGBA=True)
            pen.set_linewidth(length(style.get("stroke-width", "1")) * scale)
            pen.set_capstyle(style.get("stroke-linecap", "butt").replace("square", "projecting"))
            pen.set_joinstyle(style.get("stroke-linejoin", "miter"))
            dashes = [dash * scale for dash in numbers(style.get("stroke-dasharray", ""))]
            if sum(dashes) > 1:  # finer ones look solid, and take long
                pen.set_dashes(0, dashes * 2)
            self.renderer.draw_path(pen, outline, place)


def _share(text: str) -> float:
    return min(max(length(text, 1), 0), 1)
