"""Check the rows of one table: each below the last, and each cell in its column."""

from dataclasses import dataclass, field
from math import inf

from calcdoc.report.pdf_audit.notation import Notation, TextGroup, texts_in
from calcdoc.report.pdf_audit.passage import Found, Misprint, PrintedPassage, Wanted

_LONGEST_CELL = 500  # characters that are sure to fit on one page
_LONGEST_BARRED = 8  # letters under one bar that are sure to fit in a cell


def next_row(passage: PrintedPassage, wanted: Wanted, after: Found, *, may_be_beside: bool = False) -> Found | None:
    """Return None for a row that is not found but may not fit, since its cells are then cut in pieces or overhang."""
    try:
        return passage.row(wanted, after, may_be_beside=may_be_beside)
    except Misprint:
        if any(map(_may_not_fit, wanted.cells)):
            return None
        raise


def _may_not_fit(cell: Notation) -> bool:
    barred = texts_in(part for part in cell if isinstance(part, TextGroup) and part.role == "barred")
    is_long = sum(len(each.typed) for each in texts_in(cell)) > _LONGEST_CELL
    return is_long or any(len(each.typed) > _LONGEST_BARRED for each in barred)


@dataclass
class Columns:
    """The room that each column has taken so far. No two may overlap."""

    _lefts: dict[int, float] = field(default_factory=dict)
    _rights: dict[int, float] = field(default_factory=dict)

    def add(self, row: Found, wanted: Wanted) -> None:
        if not wanted.letters:
            return
        reached = -inf
        for index, cell in enumerate(row.cells):
            if cell:
                self._lefts[index] = min(cell.left, self._lefts.get(index, inf))
                self._rights[index] = max(cell.right - cell.slack, self._rights.get(index, -inf))
            if self._lefts.get(index, inf) < reached:
                raise Misprint(row.top, "A cell is not in its column", str(wanted))
            reached = self._rights.get(index, reached)
