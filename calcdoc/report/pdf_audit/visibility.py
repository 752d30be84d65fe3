"""Which of the letters and bars on a page can be seen."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from calcdoc.record.front import contrast
from calcdoc.report.pdf_audit.drawing import Box, Colour, Fill, Glyph, PageDrawing, TextRun

_SMALLEST_POINTS = 2  # a subscript inside an exponent inside a limit is still larger
_LEAST_CONTRAST = 1.5  # half of what a firm's colours must have
_THINNEST_BAR, _THICKEST_BAR = 0.1, 1.5
_BAND = 20  # points of a page's height, for finding the fills near a letter
_WHITE = (1.0, 1.0, 1.0)


@cache
def _stands_out(colour: Colour, background: Colour) -> bool:
    if colour is None or background is None:
        return True
    one, other = (
        "#" + bytes(round(255 * min(max(part, 0), 1)) for part in each).hex() for each in (colour, background)
    )
    return contrast(one, other) >= _LEAST_CONTRAST


class Visibility:
    """Judges one page. Where the colour behind a letter is not certain, the letter counts as seen."""

    def __init__(self, drawing: PageDrawing) -> None:
        self._drawing = drawing
        self._bands: dict[float, list[tuple[int, Fill]]] = defaultdict(list)
        for order, fill in enumerate(drawing.fills):
            if fill.box.bottom - fill.box.top > _THICKEST_BAR:
                for band in range(int(fill.box.top // _BAND), int(fill.box.bottom // _BAND) + 1):
                    self._bands[band].append((order, fill))

    def runs(self) -> Iterator[list[Glyph]]:
        """Give the letters that can be seen, in the runs and the order in which they were painted."""
        return filter(None, map(self._seen, self._drawing.runs))

    def bars(self) -> Iterator[Box]:
        for order, (box, colour, _) in enumerate(self._drawing.fills):
            if _THINNEST_BAR < box.bottom - box.top <= _THICKEST_BAR:
                middle = (box.left + box.right) / 2
                if _shows(colour, order, self._fills_across(middle, middle, (box.top + box.bottom) / 2)):
                    yield box

    def _seen(self, run: TextRun) -> list[Glyph]:
        first, clip = run.glyphs[0], run.clip
        left, right, y = first.left, run.glyphs[-1].right, first.y - first.size / 4
        if first.size < _SMALLEST_POINTS or not clip.top <= y <= clip.bottom:
            return []
        fills = self._fills_across(left, right, y)
        is_even = not fills or all(fill.box.left <= left and right <= fill.box.right for _, fill in fills)
        if is_even and clip.left <= left and right <= clip.right:
            return run.glyphs if _shows(run.colour, run.fills_before, fills) else []
        return [
            glyph
            for glyph in run.glyphs
            if clip.left <= (x := (glyph.left + glyph.right) / 2) <= clip.right
            and _shows(run.colour, run.fills_before, self._fills_across(x, x, y))
        ]

    def _fills_across(self, left: float, right: float, y: float) -> list[tuple[int, Fill]]:
        return [
            (order, fill)
            for order, fill in self._bands.get(y // _BAND, ())
            if fill.box.top <= y <= fill.box.bottom and fill.box.left <= right and left <= fill.box.right
        ]


def _shows(colour: Colour, fills_before: int, fills: list[tuple[int, Fill]]) -> bool:
    """Tell whether a mark differs from what is behind it, and is not painted over."""
    background: Colour = _WHITE
    for order, fill in fills:
        if order < fills_before:
            background = fill.colour if fill.is_solid else None
        elif fill.is_solid:
            return False
    return _stands_out(colour, background)
