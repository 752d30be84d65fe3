"""Which cells the title block has, and the room that it and the foot take on each page."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from calcdoc.record.front import TITLE_FIELDS, Front
from calcdoc.report.fonts import TEXT_BOLD, lines_taken
from calcdoc.report.page import Paper

_COLUMNS_MM = (33, 15, 31, 24, 27, 23, 24)  # on A4. The first is the firm's
_SPANS = (
    {"client": 3, "number": 2, "sheet": 1},
    {"project": 3, "element": 2, "status": 1},
    {"rev": 1, "prepared": 1, "date": 1, "checked": 1, "approved": 2},
)
_OWN_TO_A_ROW = 3
_PADDING_MM = 1.3


@dataclass(frozen=True)
class TitleCell:
    key: str  # empty for the firm's own
    name: str
    value: str
    span: int


@dataclass(frozen=True)
class Room:
    """What the pages leave for the underlay, in mm."""

    head: float
    foot: float
    sheet_right: float  # from where the sheet's number starts to the right margin
    sheet_top: float = 3.15  # from the top of the title block


def columns_of(paper: Paper) -> list[float]:
    return [paper.across(width) for width in _COLUMNS_MM]


def rows_of(front: Front, values: dict[str, str]) -> list[list[TitleCell]]:
    """`values` are those of our own fields. A cell that is dropped leaves its room to the one beside it."""
    names, rows = TITLE_FIELDS | dict(front.style.renamed), []
    for spans in _SPANS:
        row: list[TitleCell] = []
        spare = 0
        for key, span in spans.items():
            if key not in front.style.dropped:
                row.append(TitleCell(key, names[key], values[key], span + spare))
                spare = 0
            elif row:
                row[-1] = replace(row[-1], span=row[-1].span + span)
            else:
                spare += span
        rows += [row] * bool(row)
    return [*rows, *_own_rows(front.style.fields)]


def _own_rows(fields: tuple[tuple[str, str], ...]) -> Iterator[list[TitleCell]]:
    for left in range(math.ceil(len(fields) / _OWN_TO_A_ROW), 0, -1):
        count = math.ceil(len(fields) / left)
        yield [TitleCell("", name, value, (len(_COLUMNS_MM) - 1) // count) for name, value in fields[:count]]
        fields = fields[count:]


def room_for(front: Front, rows: list[list[TitleCell]], paper: Paper) -> Room:
    """Long names wrap, so the page's margins must be told how tall the block and the foot will be."""
    columns = columns_of(paper)

    def heights(row: list[TitleCell]) -> Iterator[float]:
        start = 1
        for cell in row:
            width = sum(columns[start : start + cell.span]) - 3
            start += cell.span
            name = lines_taken(cell.name.upper(), width, 5.3)
            yield 1.3 + 2.4 * name + 3.4 * lines_taken(cell.value, width, 7.5, TEXT_BOLD)

    firm = 3 + 3.4 * lines_taken(front.firm, columns[0] - 3, 7.5, TEXT_BOLD) + 14 * bool(front.logo)
    foot = 2.8 * lines_taken(front.style.foot, paper.full_mm, 6) if front.style.foot else 0
    head = max(firm, sum(max(heights(row)) for row in rows))
    return Room(round(head, 2), round(foot, 2), round(sum(columns[-rows[0][-1].span :]) - _PADDING_MM, 2))
