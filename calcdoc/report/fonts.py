"""The report's fonts, which come with matplotlib, and the width of text in them."""

import base64
import io
import re
from collections.abc import Collection
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from PIL import ImageFont


class Typeface(NamedTuple):
    family: str
    file: str
    weight: str = "normal"
    style: str = "normal"


TEXT = Typeface("Calcdoc Text", "DejaVuSans")
TEXT_BOLD = Typeface("Calcdoc Text", "DejaVuSans-Bold", weight="bold")
MATHS = Typeface("Calcdoc Maths", "STIXGeneral")
MATHS_BOLD = Typeface("Calcdoc Maths", "STIXGeneralBol", weight="bold")
MATHS_ITALIC = Typeface("Calcdoc Maths", "STIXGeneralItalic", style="italic")
FACES = (
    TEXT,
    TEXT_BOLD,
    Typeface("Calcdoc Text", "DejaVuSans-Oblique", style="italic"),
    MATHS,
    MATHS_BOLD,
    MATHS_ITALIC,
    Typeface("Calcdoc Tall", "STIXSizTwoSymReg"),
)
FONT_SCHEME = "calcdoc-font"
MM_PER_POINT = 25.4 / 72


@cache
def font_path(face: Typeface) -> Path:
    spec = find_spec("matplotlib")  # found, not imported: a report without figures need not wait for it
    assert spec and spec.origin
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / f"{face.file}.ttf"


@cache
def _font(face: Typeface) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(font_path(face), 1000, layout_engine=ImageFont.Layout.BASIC)


def is_measurable(text: str) -> bool:
    """Whether our own fonts set it. Other scripts go to a system font, whose widths are not known here."""
    return not re.search("[^\x00-\u052f\u2000-\u22ff]", text)


@cache
def _advance(character: str, face: Typeface) -> float:
    if not is_measurable(character):
        return 1.0  # better too wide than too narrow
    return _font(face).getlength(character) / 1000


def text_width(text: str, face: Typeface = MATHS) -> float:
    """In ems."""
    return sum(_advance(character, face) for character in text)


@cache
def extents(face: Typeface) -> tuple[float, float]:
    """Its ascent and descent, in ems."""
    ascent, descent = _font(face).getmetrics()
    return ascent / 1000, descent / 1000


def lines_taken(text: str, width_mm: float, points: float, face: Typeface = TEXT) -> int:
    """How many lines the text wraps to."""
    room, count, used = width_mm / (points * MM_PER_POINT), 1, 0.0
    for piece, space in re.findall(
        r"([^\s/-]*[/-]+|[^\s/-]+)(\s*)", text.replace("\u00a0", "i")
    ):  # it may break after each
        word = text_width(piece, face)
        if used and used + word > room:
            count, used = count + 1, 0
        count, used = count + int(word / room), used + word % room + 0.35 * bool(space)
    return count


def embedded_font(face: Typeface, characters: Collection[str]) -> str:
    """A data URL of the font cut down to these characters, for an HTML file that stands alone."""
    from fontTools import subset

    options = subset.Options(hinting=False, layout_features=[], name_IDs=["*"], drop_tables=["FFTM", "MATH", "kern"])
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=map(ord, characters))
    buffer = io.BytesIO()
    with subset.load_font(font_path(face), options, dontLoadGlyphNames=True) as font:
        subsetter.subset(font)
        font.save(buffer)
    return data_url("font/ttf", buffer.getvalue())


def data_url(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"
