"""The text of an SVG image as outlines, in the report's own fonts."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple
from xml.etree.ElementTree import Element

from matplotlib.ft2font import FT2Font, LoadFlags
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from calcdoc.report.fonts import FACES, MATHS, TEXT, Typeface, font_path
from calcdoc.word.svg import Style, Svg, length, name_of

_EM = 100
_SERIF = re.compile(r"(?i)maths|stix|times|cambria|georgia|(?<!sans-)serif")
_DROPS = {"middle": 0.27, "central": 0.35, "hanging": 0.75, "text-before-edge": 0.9, "sub": 0.3, "super": -0.5}  # ems


class Letter(NamedTuple):
    outline: Path | None  # None if our fonts lack it
    style: Style


@cache
def _font(face: Typeface) -> FT2Font:
    font = FT2Font(str(font_path(face)))
    font.set_size(_EM, 72)
    return font


@lru_cache(maxsize=4096)
def _glyph(character: str, face: Typeface) -> tuple[Path | None, float]:
    """Its outline and its advance, in ems."""
    for font in map(_font, (face, TEXT, MATHS)):
        if font.get_char_index(ord(character)):
            advance = font.load_char(ord(character), LoadFlags.NO_HINTING).linearHoriAdvance / 65536
            points, codes = font.get_path()
            return Path(points * (1 / _EM, -1 / _EM), codes), advance / _EM
    return None, 0.6


def _face(style: Style) -> Typeface:
    family = MATHS.family if _SERIF.search(style.get("font-family", "")) else TEXT.family
    is_bold = style.get("font-weight") in ("bold", "bolder", "600", "700", "800", "900")
    is_italic = not is_bold and style.get("font-style") in ("italic", "oblique")
    wanted = family, "bold" if is_bold else "normal", "italic" if is_italic else "normal"
    return next(face for face in FACES if (face.family, face.weight, face.style) == wanted)


def _spans(svg: Svg, element: Element, style: Style) -> Iterator[tuple[str, Style]]:
    yield element.text or "", style
    for child in element:
        own = svg.style(child, style)
        if name_of(child) in ("tspan", "a") and own.get("display") != "none":
            yield from _spans(svg, child, own)
        yield child.tail or "", {name: value for name, value in style.items() if name not in ("x", "y", "dx", "dy")}


def letters(svg: Svg, text: Element, style: Style) -> Iterator[Letter]:
    """Each given `x` starts a run of letters, which `text-anchor` then moves as one."""
    x = y = 0.0
    chunks: list[list[tuple[Path | None, Style, float, float, float]]] = [[]]  # each letter's left, baseline and right
    after_space = True
    for words, own in _spans(svg, text, style):
        size, face = float(own["font-size"]), _face(own)
        places = {name: own.get(name, "").replace(",", " ").split() for name in ("x", "y", "dx", "dy")}
        drop = size * sum(_DROPS.get(own.get(name, ""), 0) for name in ("dominant-baseline", "baseline-shift"))
        for index, character in enumerate(re.sub(r"[ \t\r\n]+", " ", words) or " " * any(places.values())):
            given = {
                name: length(each[index], svg.view["y" in name], size)
                for name, each in places.items()
                if index < len(each)
            }
            x, y = given.get("x", x) + given.get("dx", 0), given.get("y", y) + given.get("dy", 0)
            chunks += [[]] * ("x" in given)
            outline, advance = _glyph(character, face)
            if character != " ":
                chunks[-1].append((outline, own, x, y + drop, x + advance * size))
            x += advance * size * (character != " " or (bool(words) and not after_space))
            after_space = character == " "
    for chunk in filter(None, chunks):
        shift = {"middle": 0.5, "end": 1}.get(chunk[0][1].get("text-anchor", ""), 0) * (chunk[-1][4] - chunk[0][2])
        for outline, own, left, baseline, _ in chunk:
            place = Affine2D().scale(float(own["font-size"])).translate(left - shift, baseline)
            yield Letter(None if outline is None else outline.transformed(place), own)
