"""The cells of the title block, and the room that it and the foot take on each page."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from calcdoc.record.front import Front
from calcdoc.report.fonts import TEXT_BOLD, lines_taken
from calcdoc.report.page import Paper
from calcdoc.report.theme import FIELD, FIELD_NAME, FIELD_SIDE_MM, FOOT, LOGO_MM
from calcdoc.report.typeset.blocks import Figure
from calcdoc.report.typeset.cover import day, field_names, newest_revision

_COLUMNS_MM = (33, 15, 31, 24, 27, 23, 24)  # on A4. The first is the firm's
_SPANS = (
    {"client": 3, "number": 2, "sheet": 1},
    {"project": 3, "element": 2, "status": 1},
    {"rev": 1, "prepared": 1, "date": 1, "checked": 1, "approved": 2},
)
_OWN_TO_A_ROW = 3


@dataclass(frozen=True)
class TitleCell:
    key: str  # empty for a field of the firm's own
    name: str
    value: str
    span: int

    @property
    def is_bold(self) -> bool:
        return self.key in ("number", "status")


@dataclass(frozen=True)
class Room:
    """What the pages leave for the title block and the foot, in mm."""

    head: float
    foot: float
    sheet_right: float  # from where the sheet's number starts to the right margin
    sheet_top: float = 3.15  # from the top of the title block


@dataclass(frozen=True)
class TitleBlock:
    widths_mm: list[float]
    rows: list[list[TitleCell]]
    firm: str
    logo: Figure | None
    room: Room


def title_block_of(front: Front, files: Mapping[str, bytes], status: str, paper: Paper) -> TitleBlock:
    revision = newest_revision(front)
    values = {**vars(front), **vars(revision), "status": status, "sheet": "", "date": day(revision.date)}
    values["element"] = " · ".join(filter(None, [front.element, front.location]))
    widths, rows = [paper.across(width) for width in _COLUMNS_MM], [*_our_rows(front, values), *_own_rows(front)]
    logo = Figure(files[front.logo.file], front.logo.media_type, "Logo") if front.logo else None
    firm = front.firm or ("" if logo else "Design calculation")
    return TitleBlock(widths, rows, firm, logo, _room(front, widths, rows, paper))


def _our_rows(front: Front, values: Mapping[str, str]) -> Iterator[list[TitleCell]]:
    """A cell that the firm drops leaves its room to the one beside it."""
    names = field_names(front)
    for spans in _SPANS:
        row: list[TitleCell] = []
        spare = 0
        for key, span in spans.items():
            if key not in front.style.dropped:
                row.append(TitleCell(key, names[key].upper(), values[key], span + spare))
                spare = 0
            elif row:
                row[-1] = replace(row[-1], span=row[-1].span + span)
            else:
                spare += span
        if row:
            yield row


def _own_rows(front: Front) -> Iterator[list[TitleCell]]:
    fields = front.style.fields
    for rows_left in range(math.ceil(len(fields) / _OWN_TO_A_ROW), 0, -1):
        count = math.ceil(len(fields) / rows_left)
        yield [TitleCell("", name.upper(), value, (len(_COLUMNS_MM) - 1) // count) for name, value in fields[:count]]
        fields = fields[count:]


def _room(front: Front, widths: list[float], rows: list[list[TitleCell]], paper: Paper) -> Room:
    """Estimate the heights of the block and the foot, in which long names wrap."""

    def heights(row: list[TitleCell]) -> Iterator[float]:
        start = 1
        for cell in row:
            width = sum(widths[start : start + cell.span]) - 3
            start += cell.span
            name = lines_taken(cell.name, width, FIELD_NAME.size)
            yield 1.3 + 2.4 * name + 3.4 * lines_taken(cell.value, width, FIELD.size, TEXT_BOLD)

    firm = 3 + 3.4 * lines_taken(front.firm, widths[0] - 3, FIELD.size, TEXT_BOLD) + (LOGO_MM[1] if front.logo else 0)
    foot = 2.8 * lines_taken(front.style.foot, paper.full_mm, FOOT.size) if front.style.foot else 0
    head = max(firm, sum(max(heights(row)) for row in rows))
    return Room(round(head, 2), round(foot, 2), round(sum(widths[-rows[0][-1].span :]) - FIELD_SIDE_MM, 2))
