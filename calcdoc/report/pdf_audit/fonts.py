"""What the glyphs of a font in the PDF stand for."""

import io
import re
from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from fontTools.ttLib import TTFont

from calcdoc.report.pdf_audit.letters import readable


@dataclass(frozen=True)
class EmbeddedFont:
    is_maths: bool
    is_italic: bool
    glyphs: dict[str, tuple[str, float]]  # by its code in hexadecimal: its readable letters, and its width in ems


def read_font(font: Any) -> EmbeddedFont:
    """Read pypdf's font object. A font of bitmaps, which only another script can need, has nothing readable."""
    name = str(font.get("/BaseFont", ""))
    glyphs: dict[str, tuple[str, float]] = {}
    if "/DescendantFonts" in font:
        descendant = font["/DescendantFonts"][0].get_object()
        drawn, copied = _characters_drawn(descendant["/FontDescriptor"]), _text_copied(font["/ToUnicode"])
        for glyph, width in _widths(descendant["/W"]).items():
            letters = _letters(drawn.get(glyph, []), copied.get(glyph, "")) if width else ""
            glyphs[f"{glyph:04x}"] = letters, width
    return EmbeddedFont("Calcdoc-Maths" in name, "Italic" in name or "Oblique" in name, glyphs)


def _letters(drawn: list[str], copied: str) -> str:
    """Trust the font itself, since the text for copying may be wrong. Only a ligature or a variant is not in it."""
    if drawn:
        return next(filter(None, map(readable, drawn)), "")
    return "".join(map(readable, copied)) if copied.isascii() or len(copied) == 1 else ""


def _characters_drawn(descriptor: Any) -> dict[int, list[str]]:
    """Return the characters of each glyph, from the character map inside the font file."""
    file = descriptor["/FontFile2" if "/FontFile2" in descriptor else "/FontFile3"]
    characters = defaultdict(list)
    with TTFont(io.BytesIO(file.get_data()), fontNumber=0, lazy=True) as font:
        font.setGlyphOrder([str(glyph) for glyph in range(font["maxp"].numGlyphs)])  # their names are slow to find
        for code, name in sorted((font.getBestCmap() or {}).items()) if "cmap" in font else ():
            characters[font.getGlyphID(name)].append(chr(code))
    return characters


def _text_copied(to_unicode: Any) -> dict[int, str]:
    entries = to_unicode.get_data().decode().partition("endcodespacerange")[2]
    return {
        int(glyph, 16): bytes.fromhex(text).decode("utf-16-be", "replace")
        for glyph, text in re.findall(r"<([0-9a-f]+)> <([0-9a-f]*)>", entries)
    }


def _widths(listed: Any) -> dict[int, float]:
    return {
        glyph: float(width) / 1000
        for first, widths in zip(listed[::2], listed[1::2], strict=True)
        for glyph, width in enumerate(widths, int(first))
    }
