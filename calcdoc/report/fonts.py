"""The report's fonts, which come with matplotlib, and the width of text in them."""

import base64
import io
import re
from collections.abc import Collection
from functools import cache, lru_cache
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
TEXT_ITALIC = Typeface("Calcdoc Text", "DejaVuSans-Oblique", style="italic")
MATHS = Typeface("Calcdoc Maths", "STIXGeneral")
MATHS_BOLD = Typeface("Calcdoc Maths", "STIXGeneralBol", weight="bold")
MATHS_ITALIC = Typeface("Calcdoc Maths", "STIXGeneralItalic", style="italic")
TALL_SIGNS = Typeface("Calcdoc Tall", "STIXSizTwoSymReg")
FACES = (TEXT, TEXT_BOLD, TEXT_ITALIC, MATHS, MATHS_BOLD, MATHS_ITALIC, TALL_SIGNS)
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
    """Tell whether our own fonts set the text. Other scripts go to a system font, whose widths are not known here."""
    return not re.search("[^\x00-\u052f\u2000-\u22ff]", text)


@cache
def _advance(character: str, face: Typeface) -> float:
    if not is_measurable(character):
        return 1.0  # better too wide than too narrow
    return _font(face).getlength(character) / 1000


@lru_cache(maxsize=8192)
def text_width(text: str, face: Typeface = MATHS) -> float:
    """Return the width of the text in ems, without kerning."""
    return sum(_advance(character, face) for character in text)


@cache
def extents(face: Typeface) -> tuple[float, float]:
    """Return the ascent and the descent, in ems."""
    ascent, descent = _font(face).getmetrics()
    return ascent / 1000, descent / 1000


def lines_taken(text: str, width_mm: float, points: float, face: Typeface = TEXT) -> int:
    """Estimate how many lines the text takes. A line may break after a space, a slash or a hyphen."""
    room, count, used = width_mm / (points * MM_PER_POINT), 1, 0.0
    for piece, space in re.findall(r"([^\s/-]*[/-]+|[^\s/-]+)(\s*)", text.replace("\u00a0", "i")):
        word = text_width(piece, face)
        if used and used + word > room:
            count, used = count + 1, 0
        count, used = count + int(word / room), used + word % room + (0.35 if space else 0)
    return count


def embedded_font(face: Typeface, characters: Collection[str]) -> str:
    """Return a data URL of the font, cut down to these characters, for an HTML file that stands alone."""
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
