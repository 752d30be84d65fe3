"""Find the lines and rows of one part of a report, each after the last, and check how they stand."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from calcdoc.report.pdf_audit.drawing import Box, Glyph, page_number
from calcdoc.report.pdf_audit.letters import in_any_order
from calcdoc.report.pdf_audit.notation import ExpectedText, Notation, texts_in
from calcdoc.report.pdf_audit.placement import Extent, Misplaced, Placement

_SMALLEST_FORMULA_POINTS = 5
# In ems. Cells are further apart than words, and a formula is clear of the citation in the margin.
_BETWEEN_CELLS = 0.35
_CLEAR_OF_A_ROW = 0.45
_CLEAR_OF_A_FORMULA = 0.9
_OVERHANG = 1.3  # where the style of type changes in a full cell, one letter may stand past its edge
_MOST_QUOTED = 120


class Misprint(Exception):
    def __init__(self, y: float, reason: str, expected: str) -> None:
        super().__init__(f"page {page_number(y)}: {reason}.\n    It should read: {expected[:_MOST_QUOTED]}")


class Found(NamedTuple):
    """A line or a row on the page."""

    start: int
    end: int  # in the passage's letters
    top: float
    bottom: float  # its highest and lowest baselines
    cells: Sequence[Extent | None] = ()  # None for a cell with nothing readable
    is_plain: bool = True


@dataclass(frozen=True)
class Wanted:
    """The cells of a row, or a formula line as a single cell."""

    cells: Sequence[Notation]
    texts: list[ExpectedText]
    letters: str

    @classmethod
    def of(cls, cells: Sequence[Notation]) -> "Wanted":
        texts = [each for cell in cells for each in texts_in(cell)]
        return cls(cells, texts, "".join([each.letters for each in texts]))

    def __str__(self) -> str:
        return " | ".join("".join(each.typed for each in texts_in(cell)) for cell in self.cells)


class PrintedPassage:
    """The letters of a step or of the summary, in the order in which they were painted.

    That order only suggests where to look. Whether the letters read in that order is judged from their positions.
    """

    def __init__(self, glyphs: list[Glyph], bars: Sequence[Box], top: float, *, is_step: bool = False) -> None:
        self._is_step = is_step
        self.letters = "".join([glyph.letter for glyph in glyphs])
        self.start = Found(0, 0, top - 100, top - 100)
        self._glyphs, self._bars, self.top = glyphs, bars, top
        heights = [glyph.y for glyph in glyphs]
        self._downward = sorted(range(len(glyphs)), key=heights.__getitem__)
        self._heights = sorted(heights)

    def formula_line(self, line: Notation, after: Found) -> Found:
        wanted = Wanted.of([line])
        return self._first(wanted, after, partial(self._formula_at, wanted=wanted, after=after))

    def row(self, wanted: Wanted, after: Found, *, may_be_beside: bool = False, is_heading: bool = False) -> Found:
        check = partial(self.row_at, wanted=wanted, after=after, may_be_beside=may_be_beside, is_heading=is_heading)
        return self._first(wanted, after, check)

    def height_at(self, index: int) -> float:
        return self._glyphs[index].y

    def _first(self, wanted: Wanted, after: Found, check: Callable[[int], Found]) -> Found:
        """A label or a note may have the same letters, so every place that has them is tried."""
        if not wanted.letters:
            return after
        misprint = None
        for start in self.occurrences(wanted, after.end):
            try:
                return check(start)
            except Misplaced as fault:
                misprint = misprint or Misprint(self._glyphs[start].y, str(fault), str(wanted))
        raise misprint or self.missing(wanted, after)

    def occurrences(self, wanted: Wanted, start: int) -> Iterator[int]:
        if not any(each.right_to_left for each in wanted.texts):
            while (start := self.letters.find(wanted.letters, start)) >= 0:
                yield start
                start += 1
            return
        pieces = (
            f"(.{{{len(each.letters)}}})" if each.right_to_left else re.escape(each.letters) for each in wanted.texts
        )
        reordered = [in_any_order(each.letters) for each in wanted.texts if each.right_to_left]
        for found in re.compile(f"(?={''.join(pieces)})").finditer(self.letters, start):
            if list(map(in_any_order, found.groups())) == reordered:
                yield found.start()

    def missing(self, wanted: Wanted, after: Found) -> Misprint:
        """Describe a line that is not there, by the place that comes nearest to it."""
        start = after.end
        for length in range(1, min(len(wanted.letters), _MOST_QUOTED)):
            if (longer := self.letters.find(wanted.letters[:length], start)) < 0:
                break
            start = longer
        return self.shown_instead(wanted, start, after)

    def shown_instead(self, wanted: Wanted, start: int, after: Found) -> Misprint:
        shown = self._glyphs[start : start + min(len(wanted.letters) + 2, _MOST_QUOTED)]
        if not shown:
            return Misprint(max(after.bottom, self.top), "A line is missing or cannot be seen", str(wanted))
        words = shown[0].letter + "".join(
            glyph.letter if abs(glyph.left - last.right) < 0.15 * glyph.size else f" {glyph.letter}"
            for last, glyph in pairwise(shown)
        )
        return Misprint(shown[0].y, f"A line is wrong, missing or out of order. The page shows `{words}`", str(wanted))

    def _place(self, start: int, wanted: Wanted, *, may_wrap: bool) -> Found:
        glyphs = self._glyphs[start : start + len(wanted.letters)]
        remaining = iter(glyphs)
        cells, all_plain = [], all(each.is_plain for each in wanted.texts)
        for cell in wanted.cells:
            is_plain = all_plain or all(each.is_plain for each in texts_in(cell))
            place = Placement(remaining, self._bars, may_wrap or not is_plain, is_plain).check(cell)
            if place and may_wrap and sum(bool(each.typed) for each in texts_in(cell)) > 1:
                place.slack = _OVERHANG * place.size
            cells.append(place)
        # A tall bracket has its baseline far below the line's, and is not of the font for mathematics.
        heights = [glyph.y for glyph in glyphs if may_wrap or glyph.font.is_maths] or [glyphs[0].y]
        return Found(start, start + len(glyphs), min(heights), max(heights), cells, all_plain)

    def _formula_at(self, start: int, wanted: Wanted, after: Found) -> Found:
        found = self._place(start, wanted, may_wrap=False)
        if not (line := found.cells[0]):
            return found
        if line.size < _SMALLEST_FORMULA_POINTS:
            raise Misplaced("A line is too small to read")
        if found.top + found.bottom < after.top + after.bottom + line.size:
            raise Misplaced("A line is not below the one before it")
        if any(self._others_near(found, [line], _CLEAR_OF_A_FORMULA)):
            raise Misplaced("Something else is printed in a line")
        return found

    def row_at(
        self, start: int, wanted: Wanted, after: Found, *, may_be_beside: bool = False, is_heading: bool = False
    ) -> Found:
        """Check a row whose letters begin at `start`. The cells of a heading need not begin at the same height."""
        found = self._place(start, wanted, may_wrap=True)
        cells = [cell for cell in found.cells if cell]
        em = min(cell.size for cell in cells)
        for last, cell in pairwise(cells):
            if cell.left < last.right - last.slack + _BETWEEN_CELLS * em:
                raise Misplaced("The cells of a row are out of order or run together")
            if abs(cell.y - last.y) > 0.6 * em and found.is_plain and not is_heading:
                raise Misplaced("A cell is not in its row")
        if not (may_be_beside and _is_beside(found, after, em)) and found.top < after.bottom + 0.3 * em:
            raise Misplaced("A row is not below the one before it")
        if any(self._others_near(found, cells, _CLEAR_OF_A_ROW)):
            raise Misplaced("Something else is printed in a row")
        return found

    def _others_near(self, found: Found, cells: list[Extent], ems: float) -> Iterator[Glyph]:
        """Give the letters that a reader would take as part of a line, though they do not belong to it."""
        first, last = cells[0], cells[-1]
        left, right = first.left - ems * first.size, last.right + ems * last.size
        top, bottom = min(found.top, first.y - 0.45 * first.size), max(found.bottom, first.y + 0.25 * first.size)
        near = self._downward[bisect_left(self._heights, top - 0.1) : bisect_left(self._heights, bottom + 0.1)]
        for glyph in (self._glyphs[index] for index in near if not found.start <= index < found.end):
            if glyph.right > left and glyph.left < right and self._could_belong(glyph, found):
                yield glyph

    def _could_belong(self, glyph: Glyph, found: Found) -> bool:
        """Labels and citations stand close to values, and are told from them by their font."""
        if self._is_step:
            return glyph.font.is_maths
        first, last = self._glyphs[found.start], self._glyphs[found.end - 1]
        return glyph.font.is_maths == (first if glyph.left < first.left else last).font.is_maths


def _is_beside(found: Found, after: Found, em: float) -> bool:
    own, others = ([cell for cell in each.cells if cell] for each in (found, after))
    is_level = bool(others) and (abs(own[0].y - others[0].y) < 0.6 * em or not (found.is_plain and after.is_plain))
    return is_level and own[0].left > others[-1].right - others[-1].slack
