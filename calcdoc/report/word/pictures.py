"""Turn a figure into a picture that every Word shows."""

import io
import re
import warnings
from typing import NamedTuple
from xml.etree import ElementTree

import resvg_py
from PIL import ExifTags, Image, ImageOps

from calcdoc.report.fonts import FACES, font_path, is_measurable
from calcdoc.report.typeset.blocks import Figure

_PIXELS = {"": 1, "px": 1, "pt": 96 / 72, "pc": 16, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96}
_DOTS_PER_MM = 300 / 25.4
_NUMBER = r"[-+]?[0-9]*\.?[0-9]+(?:[eE][-+]?[0-9]+)?"
_DEFAULT_SIZE = (300.0, 150.0)  # of an SVG that gives none, as in a browser


class Picture(NamedTuple):
    content: bytes
    media_type: str
    width_mm: float
    height_mm: float
    svg: bytes = b""  # which Word 2016 and later show instead


def picture_of(figure: Figure, most_mm: tuple[float, float]) -> Picture:
    """Return the picture at the figure's width, or at its own if there is none, and never larger than `most_mm`."""

    def fitted(width: float, height: float) -> tuple[float, float]:
        scale = min(figure.width_mm / width or 1 / _PIXELS["mm"], most_mm[0] / width, most_mm[1] / height)
        return width * scale, height * scale

    if figure.media_type == "image/svg+xml":
        root = ElementTree.fromstring(figure.content)
        size, has_own_fonts = fitted(*_set_size(root)), is_measurable("".join(root.itertext()))
        # Word would set the labels of our own figures in other fonts, and they are placed to fit.
        vector = b"" if figure.is_drawn and has_own_fonts else figure.content
        return Picture(_rasterised(root, size, has_own_fonts), "image/png", *size, vector)
    with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(figure.content)) as image:
        if image.getexif().get(ExifTags.Base.Orientation, 1) == 1:
            return Picture(figure.content, figure.media_type, *fitted(*image.size))
        # A camera notes which way is up. Some programs follow that note, and some do not.
        upright, buffer = ImageOps.exif_transpose(image), io.BytesIO()
        upright.save(buffer, figure.media_type.partition("/")[2], quality=95)
        return Picture(buffer.getvalue(), figure.media_type, *fitted(*upright.size))


def _set_size(root: ElementTree.Element) -> tuple[float, float]:
    """Return the SVG's own size in pixels, and give it a `viewBox` so that it can be scaled."""
    lengths = [
        re.fullmatch(rf"({_NUMBER})({'|'.join(_PIXELS)})", root.get(side, "").strip()) for side in ("width", "height")
    ]
    given = [float(found[1]) * _PIXELS[found[2]] for found in lengths if found]
    view = [float(each) for each in re.findall(_NUMBER, root.get("viewBox", ""))][2:]
    usable = [size for size in (given, view) if len(size) == 2 and all(1e-3 < side < 1e9 for side in size)]
    width, height = usable[0] if usable else _DEFAULT_SIZE
    if view not in usable:
        root.set("viewBox", f"0 0 {width} {height}")
    return width, height


def _rasterised(root: ElementTree.Element, size_mm: tuple[float, float], has_own_fonts: bool) -> bytes:
    """Draw with our own fonts, so that every machine gives the same bytes. Other scripts need the system's."""
    for side, mm in zip(("width", "height"), size_mm, strict=True):
        root.set(side, str(max(round(mm * _DOTS_PER_MM), 1)))
    return resvg_py.svg_to_bytes(
        ElementTree.tostring(root, encoding="unicode"),
        background="white",
        dpi=96,
        skip_system_fonts=has_own_fonts,
        font_files=[str(font_path(face)) for face in FACES],
        font_family="DejaVu Sans",
        sans_serif_family="DejaVu Sans",
        serif_family="DejaVu Sans",  # resvg falls back on this one
    )
