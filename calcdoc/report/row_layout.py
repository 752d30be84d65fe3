"""A table's row as one line, where no cell of it wraps. Like `line_layout`, it follows report.css."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from calcdoc.report.fonts import MATHS, MATHS_BOLD, TEXT
from calcdoc.report.line_layout import MM, RULES, Font, LaidLine, Patch, StyleRule, one_line
from calcdoc.report.page import TABLE_POINTS, TIGHT_TABLE_POINTS

_CELL = re.compile(r'<td(?: class="([^"]*)")?>(.*?)</td>')
_DATA_PADDING = 0.35 * MM  # above and below


@dataclass(frozen=True)
class RowLayout:
    """Of one table."""

    style: str  # its classes
    widths: Sequence[float]
    link_colour: str
    marked_colour: str

    @cached_property
    def _rules(self) -> Mapping[str, StyleRule]:
        verdicts = {name: replace(RULES[name], margin_mm=0) for name in (".ok", ".failed")}
        return RULES | verdicts | {"a": StyleRule(colour=self.link_colour)}

    def lay_out(self, html: str) -> LaidLine | None:
        cells = _CELL.findall(html)
        if len(cells) != len(self.widths) or not any(content for _, content in cells):
            return None
        row, left, marked = LaidLine(top=1e9, bottom=-1e9), 0.0, []
        for (style, content), width in zip(cells, self.widths, strict=True):
            classes = style.split()
            if content:
                font, before, after = self._cell(classes)
                if not (line := one_line(content, font, width - before - after, self._rules)):
                    return None
                is_list = self.style == "list"
                x = left + (before if is_list or "left" in classes else width - after - line.end)
                place(line, row, x, 0 if is_list else -line.top)  # on one baseline, or level at their tops
            marked += [(left, left + width)] * ("on" in classes)
            left += width
        top, bottom = row.top - _DATA_PADDING, row.bottom + _DATA_PADDING
        row.patches[:0] = [Patch(start, top, end, bottom, self.marked_colour) for start, end in marked]
        return row

    def _cell(self, classes: Sequence[str]) -> tuple[Font, float, float]:
        """Its font, and its padding on the left and right."""
        if self.style == "list":
            return Font(MATHS, 9, 1) if "v" in classes else Font(TEXT, 7.5, 1.35), 0, 2 * MM
        size, before = (TIGHT_TABLE_POINTS, 0.1) if "tight" in self.style else (TABLE_POINTS, 0.5)
        quarters = sum(int(each[1:]) for each in classes if each[0] == "p")
        return Font(MATHS_BOLD if "on" in classes else MATHS, size, 1.2), before * size, (0.5 + quarters / 4) * size


def place(line: LaidLine, row: LaidLine, x: float, y: float) -> None:
    def moved(patch: Patch) -> Patch:
        return Patch(patch.left + x, patch.top + y, patch.right + x, patch.bottom + y, patch.colour_or_anchor)

    row.letters += [each._replace(x=each.x + x, y=each.y + y) for each in line.letters]
    row.patches += map(moved, line.patches)
    row.links += map(moved, line.links)
    row.top, row.bottom = min(row.top, line.top + y), max(row.bottom, line.bottom + y)
