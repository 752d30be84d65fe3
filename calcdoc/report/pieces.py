"""Measured pieces of a formula, and breaking them into lines that fit."""

import re
from collections.abc import Sequence
from html import escape
from typing import NamedTuple

from calcdoc.formula.names import read_symbol
from calcdoc.report.fonts import MATHS, MATHS_ITALIC, Typeface, text_width
from calcdoc.units.unit import FROM_SUPERSCRIPT, SUPERSCRIPTS

SCRIPT_SIZE = 0.72
LOW, ROOTED, TALL = range(3)
NO_BREAK = -1

_RAISED = re.compile(f"[{SUPERSCRIPTS}]+")
# The font sets a combining accent at the height of a small letter, so a tall letter gets a separate sign instead.
SEPARATE_ACCENTS = {"\u0302": "ˆ", "\u0303": "˜", "\u0307": "˙", "\u0308": "¨"}
_ACCENT_ON_TALL_LETTER = re.compile(f"(?<=[A-ZΑ-Ωbdfhkltβδζθλξψ])[{''.join(SEPARATE_ACCENTS)}]")


class Piece(NamedTuple):
    html: str
    width: float  # in ems
    height: int = LOW
    break_cost: int = NO_BREAK  # of starting a line with it; lower is better


def plain(text: str, break_cost: int = NO_BREAK, face: Typeface = MATHS) -> Piece:
    return Piece(escape(text, quote=False), text_width(text, face), LOW, break_cost)


def joined(pieces: Sequence[Piece]) -> Piece:
    return Piece(
        "".join(piece.html for piece in pieces),
        sum(piece.width for piece in pieces),
        max((piece.height for piece in pieces), default=LOW),
    )


def script(tag: str, inner: Piece) -> Piece:
    return Piece(f"<{tag}>{inner.html}</{tag}>", inner.width * SCRIPT_SIZE)


def fraction(above: Piece, below: Piece) -> Piece:
    """Two inline boxes, one drawn back under the other: WeasyPrint lays an inline block out several times over."""
    width = max(above.width, below.width) + 0.3
    top, bottom = (width - above.width) / 2, (width - below.width) / 2
    html = (
        f'<span class="over" style="padding:0 {top:.2f}em .06em">{above.html}</span>'
        f'<span class="under" style="margin:0 {bottom + 0.1:.2f}em 0 {bottom - width:.2f}em">{below.html}</span>'
    )
    return Piece(html, width + 0.2, TALL)


def unit_html(text: str) -> str:
    """The font has ² and ³ but no other raised figures."""

    def raised(found: re.Match[str]) -> str:
        digits = found[0].translate(FROM_SUPERSCRIPT).replace("-", "−")
        return found[0] if found[0] in "²³" else f"<sup>{digits}</sup>"

    return _RAISED.sub(raised, escape(text, quote=False))


def number_piece(number: str, unit: str = "", face: Typeface = MATHS) -> Piece:
    mantissa, _, power = number.replace("-", "−").partition("e")
    html = escape(mantissa) + (f"×10<sup>{escape(power)}</sup>" if power else "")
    suffix = f" {unit}" if unit not in ("", "°") else unit
    raised = power + "".join(found for found in _RAISED.findall(suffix) if found not in "²³")
    level = mantissa + "×10" * bool(power) + _RAISED.sub(lambda found: found[0] * (found[0] in "²³"), suffix)
    width = (
        text_width(level, face) + text_width(raised.translate(FROM_SUPERSCRIPT).replace("-", "−"), face) * SCRIPT_SIZE
    )
    return Piece(html + unit_html(suffix), width)


def _raised_accent(accent: re.Match[str]) -> str:
    return f'<span class="accent">{SEPARATE_ACCENTS[accent[0]]}</span>'


def symbol_piece(text: str, link: str = "") -> Piece:
    symbol = read_symbol(text)
    html = _ACCENT_ON_TALL_LETTER.sub(_raised_accent, escape(symbol.base))
    if symbol.barred:
        html = f'<span class="bar">{html}</span>'
    if symbol.primes:
        html += f'<span class="prime">{symbol.primes}</span>'
    if symbol.subscript:
        html += f"<sub>{escape(symbol.subscript)}</sub>"
    width = (
        text_width(symbol.base, MATHS_ITALIC) + text_width(symbol.primes) + text_width(symbol.subscript) * SCRIPT_SIZE
    )
    return Piece(f'<a href="#{link}">{html}</a>' if link else f"<i>{html}</i>", width)


def break_lines(pieces: Sequence[Piece], first_width: float, later_width: float) -> list[Piece]:
    """Each line ends at the cheapest break that leaves it a third full or more; the latest, among equals."""
    lines: list[Piece] = []
    start, room = 0, first_width
    while start < len(pieces):
        used, end = 0.0, len(pieces)
        breaks: list[tuple[bool, int, int]] = []
        for index in range(start, len(pieces)):
            if index > start and pieces[index].break_cost != NO_BREAK:
                breaks.append((used < room / 3, pieces[index].break_cost, -index))
            used += pieces[index].width
            if used > room and breaks:
                end = -min(breaks)[2]
                break
        lines.append(joined(pieces[start:end]))
        start, room = end, later_width
    return lines
