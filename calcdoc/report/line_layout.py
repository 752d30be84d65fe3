"""Where each letter and rule of a line of text or formula goes, worked out from the line's HTML.

WeasyPrint takes about 10 ms over the thirty boxes of a line, and this a fraction of one. It follows the rules of
report.css for the commonest elements, and a test holds the two together. Any other line is left to WeasyPrint.
Lengths are in points, with y downward from the baseline.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from html import unescape
from typing import NamedTuple

from calcdoc.report.fonts import (
    FACES,
    MATHS,
    MATHS_BOLD,
    MATHS_ITALIC,
    MM_PER_POINT,
    TEXT,
    TEXT_BOLD,
    Typeface,
    extents,
    text_width,
)
from calcdoc.report.page import MATHS_POINTS, NUMBER_MM

TALL = FACES[-1]
# Every one of our faces has these, so no other font is called on.
LETTERS = "".join(map(chr, range(0x20, 0x7F))) + "\u00a0°²³·×−–†…“”‘’αβγδεζηθικλμνξοπρστυφχψωΓΔΘΛΞΠΣΦΨΩ"
_BEYOND_LETTERS = {MATHS: "√⇒′≤≥≠", TALL: "√"}
_PART = re.compile(r'<(/?)(\w+)(?: class="([^"]*)")?(?: href="#([^"]*)")?(?: style="([^"]*)")?>|([^<]+)|<')
MM = 1 / MM_PER_POINT
GREY, _RED = "#555c66", "#a4161a"


class Letters(NamedTuple):
    x: float
    y: float
    text: str
    face: Typeface
    size: float
    colour: str


class Patch(NamedTuple):
    """A filled rectangle; or the area of a link to `colour_or_anchor`."""

    left: float
    top: float
    right: float
    bottom: float
    colour_or_anchor: str


@dataclass
class LaidLine:
    indent: float = 0
    gap: float = 0  # above it, besides that of its paragraph
    end: float = 0
    top: float = 0
    bottom: float = 0
    sheet_of: str = ""  # an anchor, whose sheet's number is to end the line
    letters: list[Letters] = field(default_factory=list)
    patches: list[Patch] = field(default_factory=list)
    links: list[Patch] = field(default_factory=list)


class Font(NamedTuple):
    face: Typeface = MATHS
    size: float = MATHS_POINTS
    leading: float = 1.3
    colour: str = "#111111"

    @property
    def middle(self) -> float:
        """Of its box, above the baseline."""
        ascent, descent = extents(self.face)
        return (ascent - descent) / 2 * self.size


@dataclass(frozen=True)
class StyleRule:
    """One of the style sheet's. What is None is inherited."""

    face: Typeface | None = None
    faces: Mapping[Typeface, Typeface] | None = None  # by the face around it; any other is unknown
    points: float | None = None
    scale: float = 1
    leading: float | None = None
    colour: str | None = None
    upright: bool = False
    rise: float = 0  # in its own ems, like the three below
    margin: float = 0  # on its left
    padding: tuple[float, float] = (0, 0)
    head_room: float = 0
    margin_mm: float = 0
    overline: float = 0  # points. It makes an inline block

    def font(self, outer: Font) -> Font:
        if self.faces and outer.face not in self.faces:
            raise _UnknownError
        face = (
            self.faces[outer.face]
            if self.faces
            else self.face or (MATHS if self.upright and outer.face == MATHS_ITALIC else outer.face)
        )
        leading = outer.leading if self.leading is None else self.leading
        return Font(face, self.points or outer.size * self.scale, leading, self.colour or outer.colour)


FORMULA, LABEL = Font(), Font(TEXT, 8, 1.35, "#3d434b")
_SCRIPT = StyleRule(scale=0.72, leading=0, upright=True)
_ROOT = StyleRule(leading=1.25, padding=(0.08, 0.1), overline=0.55)
_VERDICT = StyleRule(TEXT_BOLD, points=7, leading=1, margin_mm=1.5)
RULES = {
    "a": StyleRule(faces={MATHS: MATHS_ITALIC}),
    "i": StyleRule(faces={MATHS: MATHS_ITALIC}),
    "b": StyleRule(faces={MATHS: MATHS_BOLD, TEXT: TEXT_BOLD}),
    "sub": replace(_SCRIPT, rise=-0.28),
    "sup": replace(_SCRIPT, rise=0.55),
    ".high": replace(_SCRIPT, rise=1.45),
    ".t": StyleRule(),
    ".over": StyleRule(rise=0.77, margin=0.1),
    ".under": StyleRule(rise=-0.7),
    ".r": _ROOT,
    ".r tall": replace(_ROOT, head_room=0.05),
    ".b": StyleRule(TALL, scale=1.25, leading=0, rise=-0.46),
    ".radical": StyleRule(TALL, scale=1.12, leading=0, rise=-0.59),
    ".bar": StyleRule(leading=0.95, overline=0.5),
    ".prime": StyleRule(upright=True, margin=0.08),
    ".n": StyleRule(TEXT, points=7, leading=1, colour=GREY, margin_mm=-NUMBER_MM),
    ".l": StyleRule(LABEL.face, points=LABEL.size, leading=LABEL.leading, colour=LABEL.colour),
    ".used": StyleRule(TEXT, points=7.5, leading=1, colour=GREY, margin_mm=2),
    ".ok": replace(_VERDICT, colour="#14612b"),
    ".failed": replace(_VERDICT, colour="#ffffff"),
}
_INDENTS = {"on1": 0.95, "on2": 2.15}


def _edges_of(box: Patch) -> list[Patch]:
    left, top, right, bottom, _ = box
    return [
        box._replace(right=left + 0.6),
        box._replace(bottom=top + 0.6),
        box._replace(left=right - 0.6),
        box._replace(top=bottom - 0.6),
    ]


def one_line(html: str, font: Font, room: float, rules: Mapping[str, StyleRule] = RULES) -> LaidLine | None:
    """Of a block that would wrap, and close up its spaces, if it had need to."""
    lines = None if re.search(r"^ | $|  ", re.sub("<[^>]*>", "", html)) else lay_out(html, font, rules)
    return lines[0] if lines and len(lines) == 1 and lines[0].end <= room else None


class _UnknownError(Exception):
    """Something that only WeasyPrint can lay out."""


def lay_out(html: str, font: Font = FORMULA, rules: Mapping[str, StyleRule] = RULES) -> list[LaidLine] | None:
    """The inside of a block, as a line for each that its markup makes. Nothing is wrapped."""
    try:
        return _Setter(iter(_PART.findall(html)), rules).paragraph(font)
    except _UnknownError:
        return None


@dataclass
class _Setter:
    parts: Iterator[tuple[str, ...]]
    rules: Mapping[str, StyleRule]
    lines: list[LaidLine] = field(default_factory=lambda: [LaidLine()])
    x: float = 0

    def paragraph(self, font: Font) -> list[LaidLine]:
        first = self.lines[0]
        first.top, first.bottom = self._content(font, 0)
        self.lines[-1].end = self.x
        return self.lines

    def _content(self, font: Font, y: float) -> tuple[float, float]:
        """Set all up to the next closing tag. Gives its top and bottom."""
        top, bottom = (y - font.middle + way * font.leading * font.size / 2 for way in (-1, 1))
        for closing, tag, style, anchor, inline, text in self.parts:
            if closing:
                break
            if text:
                self._text(unescape(text), font, y)
            elif style[:3] in _INDENTS:
                line = LaidLine(_INDENTS[style[:3]] * font.size, (0.5 if style.endswith("apart") else 0.1) * MM)
                self.lines.append(line)
                self.x = line.indent
                line.top, line.bottom = self._content(font, 0)
            else:
                above, below = self._element(f".{style}" if style else tag, anchor, inline, font, y)
                top, bottom = min(top, above), max(bottom, below)
        return top, bottom

    def _text(self, text: str, font: Font, y: float) -> None:
        if text.strip(LETTERS + _BEYOND_LETTERS.get(font.face, "")):
            raise _UnknownError
        if text.strip():
            self.lines[-1].letters.append(Letters(self.x, y, text, font.face, font.size, font.colour))
        self.x += text_width(text, font.face) * font.size

    def _element(self, name: str, anchor: str, inline: str, outer: Font, y: float) -> tuple[float, float]:
        name = ".n" if name.startswith(".n ") else name
        if name not in self.rules:
            raise _UnknownError
        rule, line, start = self.rules[name], self.lines[-1], self.x
        font = rule.font(outer)
        sizes = [float(each) for each in re.findall(r"-?[0-9]*\.?[0-9]+", inline)] if inline else []
        y -= rule.rise * font.size
        self.x += rule.margin * font.size + rule.margin_mm * MM
        before, after = (each * font.size for each in rule.padding)
        match name, sizes:
            case ".over", [_, side, _]:
                before = after = side * font.size
            case ".under", [_, right, _, left]:
                before, after = left * font.size, right * font.size
            case ".l", [left]:
                before = left
            case ".ok" | ".failed", []:
                before = after = 1.3 * MM + 0.6
            case _, [_, *_]:
                raise _UnknownError
        left = self.x
        self.x += before
        top, bottom = self._content(font, y)
        self.x = max(self.x, start) if name == ".n" else self.x + after
        head, foot = (y - font.middle + way * font.size / 2 for way in (-1, 1))  # of its letters' own box
        if anchor:
            line.links.append(Patch(left, head, self.x, foot, anchor))
        if name == ".over":
            foot += sizes[2] * font.size
            line.patches.append(Patch(left, foot, self.x, foot + 0.5, font.colour))
        elif rule.overline:
            top -= rule.head_room * font.size + rule.overline
            line.patches.append(Patch(left, top, self.x, top + rule.overline, font.colour))
        elif name in (".ok", ".failed"):
            head, foot = head - 0.2 * MM - 0.6, foot + 0.2 * MM + 0.6
            box = Patch(left, head, self.x, foot, font.colour if name == ".ok" else _RED)
            line.patches += _edges_of(box) if name == ".ok" else [box]
        return top, bottom
