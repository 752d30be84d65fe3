"""Recognise total and subtotal rows, by their label or formula together with their sum."""

import operator
import re
from collections import Counter
from collections.abc import Container, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from calcdoc.project.tables import total_candidates
from calcdoc.project.tables.cells import SourceRow
from calcdoc.project.tables.headings import ColumnHead
from calcdoc.project.tables.total_candidates import Aggregate, CellAmount, TotalCandidate, TotalLabel
from calcdoc.project.tables.total_warnings import total_warnings

_STARTS_TRIED = 60  # places before a total where the rows that it adds up may start, besides the first row
_NOTHING = CellAmount()
_MOST_ROUNDING = 0.05  # of a total, however coarsely its rows are rounded


@dataclass(frozen=True)
class Total:
    label: str
    members: range | None = None  # the numbers of the rows that it adds up, where they are known


@dataclass
class Totals:
    rows: dict[int, Total] = field(default_factory=dict)
    warnings: dict[int, str] = field(default_factory=dict)  # by the row that each is about


class _RunningSums(NamedTuple):
    """The sums of the ordinary rows as far as some row."""

    row: int
    rows: int
    sums: dict[int, CellAmount]
    starts_group: bool


def find_totals(
    lines: Sequence[SourceRow], heads: Sequence[ColumnHead], sheet: str, decimal_mark: str, exempt: Container[str]
) -> Totals:
    """Find the total rows. A row with one of the `exempt` texts is an ordinary row, whatever its label says."""
    rows = [total_candidates.read_candidate(line, heads, sheet, exempt) for line in lines]
    if 2 * sum(row.label in (TotalLabel.POSSIBLE, TotalLabel.LIKELY) for row in rows) > len(rows) + 1:
        for row in rows:  # a list of totals, such as one for each floor
            row.label = TotalLabel.POSSIBLE if row.label is TotalLabel.LIKELY else row.label
    if not any(row.is_suspect or row.statistic for row in rows):
        return Totals()
    total_candidates.read_amounts(rows, heads, decimal_mark)
    matcher = _TotalMatcher(rows)
    # Totals stand below their rows, or above them; and a grand total may need its subtotals to be found first.
    has_hidden_rows = any(line.hidden for line in lines)
    for order in (rows, rows[::-1], rows):
        matcher.scan(order, counts_hidden=True)
        if has_hidden_rows:
            matcher.scan(order, counts_hidden=False)
    found = {row.line.number: Total(row.text, row.members) for row in rows if row.is_total}
    return Totals(found, total_warnings(rows))


class _TotalMatcher:
    def __init__(self, rows: Sequence[TotalCandidate]) -> None:
        self._mark_stems = {_stem(row.text) for row in rows if not row.is_suspect and re.search("[0-9]", row.text)}
        self._has_unlabelled = sum(not row.text and not row.formulas for row in rows) > 1
        self._marks = Counter(row.mark or row.text for row in rows)

    def scan(self, rows: Sequence[TotalCandidate], *, counts_hidden: bool) -> None:
        """Judge each suspect against the runs of ordinary rows that end at it."""
        sums: dict[int, CellAmount] = {}
        starts: list[_RunningSums] = []
        count, previous, has_seen_total = 0, None, False
        for row in rows:
            is_after_break = (
                not previous
                or previous.is_suspect
                or abs(previous.line.number - row.line.number) > 1
                or (self._marks[row.text] > 1 and row.text != previous.text)
            )
            here = _RunningSums(row.line.number, count, dict(sums), is_after_break)
            if row.is_suspect and not row.members:
                self._match(row, here, [*reversed(starts[-_STARTS_TRIED:]), *starts[:1]], has_seen_total)
            if row.is_suspect and not row.is_total:
                row.is_total = self._is_total(row)
            starts.append(here)
            previous, has_seen_total = row, has_seen_total or row.is_total
            if not row.is_total and (counts_hidden or not row.line.hidden):
                count += 1
                for column, amount in row.amounts.items():
                    sums[column] = CellAmount(*map(operator.add, sums.get(column, _NOTHING), amount))

    def _match(
        self, row: TotalCandidate, end: _RunningSums, starts: Sequence[_RunningSums], has_seen_total: bool
    ) -> None:
        """Find the run of rows that this one adds up. The weaker its label, the less is left to chance."""
        is_likely = row.label >= TotalLabel.LIKELY or bool(row.formulas)
        is_sure = row.label is TotalLabel.CERTAIN or bool(row.formulas)
        has_own_mark = bool(row.mark) and self._marks[row.mark] == 1
        may_have_one_row = not has_own_mark and (is_likely or (has_seen_total and bool(row.label)))
        is_zero = is_likely and not any(amount.si for amount in row.amounts.values())
        for start in starts:
            count = end.rows - start.rows
            if count == 1 and not (may_have_one_row and (is_sure or start.starts_group)):
                continue
            if count and (start.starts_group or (is_likely and not is_zero)):
                matched = {
                    column
                    for column, amount in row.amounts.items()
                    if amount.si or is_zero
                    if _adds_up(amount, start.sums.get(column, _NOTHING), end.sums.get(column, _NOTHING), is_likely)
                }
                if len(matched) > len(row.matched):
                    row.matched, row.members = matched, range(min(start.row, end.row), max(start.row, end.row) + 1)

    def _is_total(self, row: TotalCandidate) -> bool:
        if row.label is TotalLabel.CERTAIN and not row.mark:
            return True
        if not row.formulas and len(row.matched) == 1 and _stands_above(row) and row.names_a_load:
            return False  # `Total dead load` may equal the live loads below it by chance
        if row.label >= TotalLabel.LIKELY:
            return bool(row.matched or row.formulas)
        if row.has_own_values:
            return False
        if row.formulas:
            return bool(row.label) or not row.text or self._is_total_by_formula(row)
        return bool(row.matched) and (bool(row.label) or not self._has_unlabelled)

    def _is_total_by_formula(self, row: TotalCandidate) -> bool:
        """Judge a row with an ordinary label. B3, or a column C1, may carry the load of B1 and B2."""
        if row.has_only(Aggregate.ADDITION):
            return bool(row.matched) and not re.search("[A-Z]-?[0-9]", row.text)
        if row.has_only(Aggregate.STATISTIC):
            return row.statistic is not None
        return not row.has_only(Aggregate.DERIVED) and _stem(row.text) not in self._mark_stems


def _stem(mark: str) -> str:
    return re.sub("[0-9]+", "", mark)


def _stands_above(row: TotalCandidate) -> bool:
    return bool(row.members and row.members[0] == row.line.number)


def _adds_up(total: CellAmount, start: CellAmount, end: CellAmount, is_likely: bool) -> bool:
    decimal_rounding = end.decimal_rounding - start.decimal_rounding
    if not total.si:
        return abs(end.si - start.si) <= decimal_rounding
    rounding = end.rounding - start.rounding if is_likely else decimal_rounding
    tolerance = min(total.rounding + rounding, _MOST_ROUNDING * abs(total.si)) + 1e-9 * abs(total.si)
    return abs(end.si - start.si - total.si) <= tolerance
