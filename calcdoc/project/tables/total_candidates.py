"""What each row shows of being a total: its label, its formulas and its amounts."""

from collections.abc import Container, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from calcdoc.errors import UserError
from calcdoc.project.tables.cells import CellKind, SourceRow
from calcdoc.project.tables.columns import read_number
from calcdoc.project.tables.headings import ColumnHead
from calcdoc.project.tables.total_formulas import Aggregate, summary_of
from calcdoc.project.tables.total_labels import TotalLabel, label_of, statistic_named
from calcdoc.units.digits import last_place


class CellAmount(NamedTuple):
    si: float = 0.0
    rounding: float = 0.0  # half a unit of the last digit that is shown
    decimal_rounding: float = 0.0  # the same, but nothing for a whole number, which is probably exact


@dataclass
class TotalCandidate:
    line: SourceRow
    text: str = ""  # its label
    label: TotalLabel = TotalLabel.ORDINARY
    mark: str = ""  # the text that comes before its label, if any does
    formulas: dict[int, Aggregate] = field(default_factory=dict)  # by column, those that sum up the column
    amounts: dict[int, CellAmount] = field(default_factory=dict)  # by column
    matched: set[int] = field(default_factory=set)  # the columns in which it equals the sum of `members`
    members: range | None = None
    is_total: bool = False

    @property
    def is_suspect(self) -> bool:
        return bool(self.label or self.formulas or not self.text)

    @property
    def is_statistic(self) -> bool:
        return statistic_named(self.text) is not None

    @property
    def has_own_values(self) -> bool:
        """Tell whether it has a number that is no sum, such as a span."""
        return any(
            amount.si for column, amount in self.amounts.items() if column not in {*self.matched, *self.formulas}
        )

    def has_only(self, *summaries: Aggregate) -> bool:
        """Tell whether it has formulas that sum up their columns, and all are of these kinds."""
        return bool(self.formulas) and all(summary in summaries for summary in self.formulas.values())


def candidate(line: SourceRow, heads: Sequence[ColumnHead], sheet: str, exempt: Container[str]) -> TotalCandidate:
    """Read the label and the formulas of a row. One with any of the `exempt` texts is ordinary, whatever its label."""
    texts = _texts(line, heads[-1].heading.column)
    row = TotalCandidate(line, next(iter(texts.values()), ""))
    first = line.cells.get(heads[0].heading.column)
    if first and not first.is_empty and not (line.word_columns & set(texts)):
        row.text = first.text
    if any(text in exempt for text in texts.values()):
        return row
    leading, last_number = row.text, max(line.number_columns, default=0)
    for index, (column, text) in enumerate(texts.items()):
        if index == 0:
            needed = TotalLabel.POSSIBLE
        elif column < last_number:
            needed = TotalLabel.LIKELY
        else:  # after the numbers, `total load from the slab` is a remark
            needed = TotalLabel.CERTAIN
        if (label := label_of(text)) > row.label and label >= needed:
            row.text, row.label, row.mark = text, label, leading if index else ""
    for head in heads:
        cell = line.cells.get(head.heading.column)
        if cell and (summary := summary_of(cell.formula, head.heading.column, head.heading.text, sheet)):
            row.formulas[head.heading.column] = summary
    return row


def _texts(line: SourceRow, last_column: int) -> dict[int, str]:
    """Return the texts that could label a row. Beside the table, only the word `Total` itself counts."""
    cells = {
        column: cell
        for column, cell in line.cells.items()
        if cell.kind is CellKind.TYPED and not (cell.is_number or cell.is_empty)
        if column <= last_column or label_of(cell.text) is TotalLabel.CERTAIN
    }
    words = {column: cell.text for column, cell in cells.items() if cell.is_words}
    return words or {column: cell.text for column, cell in cells.items()}


def read_amounts(rows: Sequence[TotalCandidate], heads: Sequence[ColumnHead], decimal_mark: str) -> None:
    """Read the numbers of each row, except serial numbers in the first column: 1 + 2 = 3 is no sign of a total."""
    with_numbers = set().union(*(row.line.number_columns for row in rows))
    is_serial = not heads[0].unit and any(head.heading.column in with_numbers for head in heads[1:])
    for head in heads[1:] if is_serial else heads:
        for row in rows:
            cell = row.line.cells.get(head.heading.column)
            if cell and cell.is_number:
                with suppress(UserError):
                    stored, shown = read_number(cell, head.unit, decimal_mark)
                    half = last_place(shown.number) * shown.unit.scale / 2
                    decimal_half = half if "." in shown.number else 0
                    row.amounts[head.heading.column] = CellAmount(stored.quantity.si, half, decimal_half)
