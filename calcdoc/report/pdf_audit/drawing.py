"""Follow the drawing commands of a page, and list the letters and filled boxes that they make.

Lengths are in points. `y` runs downward through the whole document, so that a later page is simply further down.
Images and the title block are separate objects in the PDF, and are not entered.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

from calcdoc.report.pdf_audit.fonts import EmbeddedFont

PAGE_PITCH = 10_000  # from the top of one page to the top of the next; more than any paper

Colour: TypeAlias = tuple[float, ...] | None  # None for a pattern, or any colour that is not plain RGB
Matrix: TypeAlias = tuple[float, ...]

_SHOWN = re.compile(r"<([0-9a-f]*)>|([^<>\[\]\s]+)")
_PAINTS_PATH = frozenset(("f", "f*", "B", "B*", "b", "b*", "S", "s", "n"))


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def within(self, other: "Box") -> "Box":
        return Box(max(self[0], other[0]), max(self[1], other[1]), min(self[2], other[2]), min(self[3], other[3]))


@dataclass(slots=True)
class Glyph:
    letter: str
    left: float
    right: float
    y: float  # of its baseline
    size: float
    font: EmbeddedFont


class TextRun(NamedTuple):
    glyphs: list[Glyph]
    colour: Colour
    clip: Box
    fills_before: int  # how many fills were painted before it


class Fill(NamedTuple):
    box: Box
    colour: Colour
    is_solid: bool  # it is opaque, and fills its whole box


@dataclass
class _GraphicsState:
    matrix: Matrix
    clip: Box
    clip_is_box: bool = True
    colour: Colour = (0, 0, 0)
    opacity: float = 1
    font: EmbeddedFont | None = None
    size: float = 0
    rise: float = 0
    fills_text: bool = True


def page_number(y: float) -> int:
    return int(y // PAGE_PITCH) + 1


def _times(m: Matrix, n: Matrix) -> Matrix:
    a, b, c, d, e, f = n
    p, q, r, s, x, y = m
    return p * a + q * c, p * b + q * d, r * a + s * c, r * b + s * d, x * a + y * c + e, x * b + y * d + f


def _numbers(operands: str) -> tuple[float, ...]:
    return tuple(map(float, operands.split()))


def _around(points: list[tuple[float, float]]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def _frame(inner: Box, outer: Box) -> list[Box]:
    """Return the four sides of a border, which is painted as the space between two boxes."""
    left, top, right, bottom = outer
    across = [Box(left, top, right, inner.top), Box(left, inner.bottom, right, bottom)]
    return [*across, Box(left, top, inner.left, bottom), Box(inner.right, top, right, bottom)]


@dataclass
class PageDrawing:
    runs: list[TextRun] = field(default_factory=list)
    fills: list[Fill] = field(default_factory=list)


def read_page(page: Any, index: int, font_named: Callable[[Any, str], EmbeddedFont]) -> PageDrawing:
    """Read pypdf's page. `font_named` finds a font in the page's resources."""
    left, bottom, right, top = map(float, page.cropbox)
    start = index * PAGE_PITCH
    state = _GraphicsState((1, 0, 0, -1, 0, start + top), Box(left, start, right, start + top - bottom))
    reader = _CommandReader(page["/Resources"], font_named, state)
    reader.read(page["/Contents"].get_data().decode("latin-1"))
    return reader.drawing


class _CommandReader:
    def __init__(self, resources: Any, font_named: Callable[[Any, str], EmbeddedFont], state: _GraphicsState) -> None:
        self.drawing = PageDrawing()
        self._resources, self._font_named, self._state = resources, font_named, state
        self._saved: list[_GraphicsState] = []
        self._text_matrix: Matrix = state.matrix  # already multiplied by the page's
        self._advance = 0.0  # since the text matrix was set
        self._boxes: list[Box] = []  # of the path that is being made
        self._points: list[tuple[float, float]] = []  # of its parts that are not upright boxes
        self._clips = False

    def read(self, content: str) -> None:
        """Each command has a line of its own. Text that is shown in any other way is not read, and so is missed."""
        for line in content.split("\n"):
            operands, _, command = line.rpartition(" ")
            state = self._state
            if command == "TJ":
                self._show(operands)
            elif command == "Tm":
                self._text_matrix, self._advance = _times(_numbers(operands), state.matrix), 0
            elif command == "Tf":
                name, size = operands.split()
                state.font, state.size = self._font_named(self._resources, name), float(size)
            elif command == "q":
                self._saved.append(_GraphicsState(**vars(state)))
            elif command == "Q":
                self._state = self._saved.pop()
            elif command == "rg":
                state.colour = _numbers(operands)
            elif command == "cm":
                state.matrix = _times(_numbers(operands), state.matrix)
            elif command in ("re", "m", "l", "c"):
                self._add_to_path(command, _numbers(operands))
            elif command in ("W", "W*"):
                self._clips = True
            elif command in _PAINTS_PATH:
                self._end_path(command)
            elif command == "gs":
                state.opacity = float(self._resources["/ExtGState"][operands].get("/ca", state.opacity))
            elif command == "g":
                state.colour = _numbers(operands) * 3
            elif command in ("k", "sc", "scn"):
                state.colour = None
            elif command == "Ts":
                state.rise = float(operands)
            elif command == "Tr":
                state.fills_text = int(operands) % 2 == 0

    def _show(self, operands: str) -> None:
        state = self._state
        if not (font := state.font):
            return
        across, skew, _, up, origin, baseline = self._text_matrix
        em, size, y = state.size * across, -state.size * up, baseline + state.rise * up
        x = origin + self._advance * across
        glyphs = []
        for codes, shift in _SHOWN.findall(operands):
            if shift:
                x -= float(shift) / 1000 * em
            for start in range(0, len(codes), 4):
                letters, width = font.glyphs.get(codes[start : start + 4], ("", 0))
                if not letters:
                    x += width * em
                for letter in letters:  # the letters of a ligature share its width
                    left, x = x, x + width * em / len(letters)
                    glyphs.append(Glyph(letter, left, x, y, size, font))
        self._advance = (x - origin) / across if across else 0
        is_upright = em > 0 and size > 0 and abs(skew) < 1e-6
        if glyphs and is_upright and state.fills_text and state.opacity > 0.2:
            self.drawing.runs.append(TextRun(glyphs, state.colour, state.clip, len(self.drawing.fills)))

    def _add_to_path(self, command: str, numbers: tuple[float, ...]) -> None:
        a, b, c, d, e, f = self._state.matrix
        if command == "re":
            x, y, width, height = numbers
            if not (b or c):
                left, right = sorted((x * a + e, (x + width) * a + e))
                top, bottom = sorted((y * d + f, (y + height) * d + f))
                self._boxes.append(Box(left, top, right, bottom))
                return
            numbers = (x, y, x + width, y + height, x, y + height, x + width, y)
        self._points += [
            (x * a + y * c + e, x * b + y * d + f) for x, y in zip(numbers[::2], numbers[1::2], strict=True)
        ]

    def _end_path(self, command: str) -> None:
        state, boxes, is_box = self._state, self._boxes, len(self._boxes) == 1 and not self._points
        corners = [corner for box in boxes for corner in (box[:2], box[2:])] + self._points
        if corners:
            whole = boxes[0] if is_box else _around(corners)
            if command[0] in "fBb" and state.opacity > 0.2:
                is_frame = command.endswith("*") and len(boxes) == 2 and not self._points
                parts = _frame(boxes[0].within(boxes[1]), whole) if is_frame else [whole]
                is_solid = is_box and state.clip_is_box and state.opacity == 1
                for box in (part.within(state.clip) for part in parts):
                    if box.right - box.left > 0.01 and box.bottom - box.top > 0.01:
                        self.drawing.fills.append(Fill(box, state.colour, is_solid))
            if self._clips:
                state.clip, state.clip_is_box = state.clip.within(whole), state.clip_is_box and is_box
        self._boxes, self._points, self._clips = [], [], False
