"""Find the empty cells and ditto marks that stand for the label above them."""

import re
from collections.abc import Container, Sequence

from calcdoc.project.tables.cells import CellSource, SourceRow
from calcdoc.project.tables.headings import ColumnHead

_DITTO = re.compile(r"""(?i)["”〃]|''|,,|ditto|-+ ?do ?-+|do\.?""")
_NUMBERED_THINGS = re.compile(
    r"(?i)(?:node|joint|support|beam|member|column|plate|element|frame|group|mode|floor|level|stor(?:e?y)|mark|label"
    r"|id|item|(?:load )?(?:case|comb\w*)|l/?c|s[lr]?\.? ?no)\.?(?: (?:no\.?|number|id))?"
)


def repeated_cells(
    source: CellSource, lines: Sequence[SourceRow], heads: Sequence[ColumnHead], totals: Container[int]
) -> dict[int, dict[int, int]]:
    """Return for each row the columns that repeat a cell above, with the row of that cell.

    STAAD prints a node only in its first row, and a schedule may merge the cell of a floor over its beams. A quantity
    is never repeated, because a sum would count it twice.
    """
    labels = [head.heading.column for head in heads if _is_label(head, lines)]
    leading = []
    for head in heads[:-1]:
        if head.heading.column not in labels:
            break
        leading.append(head.heading.column)
    merged = {
        (row, box.left): box.top
        for box in source.merged
        if box.left in labels and source.cell(box.top, box.left).is_words and box.top >= lines[0].number
        for row in range(box.top + 1, min(box.bottom, lines[-1].number) + 1)
    }
    repeats: dict[int, dict[int, int]] = {}
    above: dict[int, int] = {}  # for each column of labels, the row that the line above took its label from
    for line in (line for line in lines if line.number not in totals):
        found = {column: merged[line.number, column] for column in labels if (line.number, column) in merged}
        empty = [column for column in leading if column < min(line.cells)]
        dittos = [column for column in labels if _DITTO.fullmatch(line.text(column))]
        found |= {column: above[column] for column in (*empty, *dittos) if column in above}
        above = {column: found.get(column, line.number) for column in labels if column in {*found, *line.cells}}
        if found:
            repeats[line.number] = found
    return repeats


def _is_label(head: ColumnHead, lines: Sequence[SourceRow]) -> bool:
    """Tell whether a column has labels: it has no unit, and words or whole numbers under a heading like `Node`."""
    if head.has_own_unit or head.short:
        return False
    cells = (line.cells[head.heading.column] for line in lines if head.heading.column in line.cells)
    is_numbered = not head.unit and bool(_NUMBERED_THINGS.fullmatch(head.heading.text))
    return all(not cell.is_number or (is_numbered and cell.text.isdecimal()) for cell in cells)
