"""What each row shows of being a total: its label, its formulas and its amounts."""

import re
from collections.abc import Callable, Container, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from enum import Enum, IntEnum
from functools import lru_cache
from statistics import fmean
from typing import NamedTuple

from calcdoc.errors import UserError
from calcdoc.project.tables.cells import CellKind, SourceRow, column_letters
from calcdoc.project.tables.columns import read_number
from calcdoc.project.tables.headings import ColumnHead
from calcdoc.units.digits import last_place


class TotalLabel(IntEnum):
    """How strongly the label of a row says that it is a total."""

    ORDINARY = 0
    POSSIBLE = 1  # it has the word, but may name something else: `Total station room`, `Lump sum`
    LIKELY = 2  # `Total DL`, `Sub-total floor 1`, `Roof total`
    CERTAIN = 3  # nothing but the word: `Total`, `GRAND TOTAL =`, `Sum (kN)`


_TOTAL = r"(?:(?:sub|grand|g) ?totals?|totals?|t o t a l|totl|tot|ttl|summation|summe|gesamt|sum|σ|∑|कुल|योग)"
_WHAT_IS_ADDED = (
    r"(?:of|for|on|at|per|in|up|all|\d+|un)|(?:un)?factored|service|ultimate|design|dead|live|imposed|superimposed"
    r"|wind|snow|seismic|self|vertical|horizontal|lateral|axial|gravity|base|floor|level|stor(?:e?y|ies)|roof"
    r"|(?:load|weight|force|reaction|shear|moment|area|volume|mass|length|value|quantity|amount)s?|loading|wt|udl"
    r"|steel|concrete|(?:beam|column|slab|wall|member)s?|s?i?[dliwe]l|[a-z]"
)
_CERTAIN = re.compile(rf"(?:(?:net|gross|overall|page|sum) )?{_TOTAL}(?: \d+)?")
_LIKELY = re.compile(
    rf"(?:(?:net|gross|overall) )?{_TOTAL} (?:{_WHAT_IS_ADDED})(?: .*)?"
    r"|(?:.* )?(?:sub|grand) ?totals?(?: .*)?|.* totals?|[σ∑] ?\w+|(?:.* )?(?:carried|brought) (?:forward|over)|[bc] f"
)
_POSSIBLE = re.compile(
    rf"(?:.* )?{_TOTAL}(?: .*)?|total(?:{_WHAT_IS_ADDED})|all|summary|(?:overall|combined|cumulative|resultant|net)"
    r"(?: (?:load|weight|force)s?)?"
)
_LOAD = re.compile(r"(?i)\b(?:dead|live|(?:super)?imposed|wind|snow|seismic|s?i?[dliwe]\.?l)\b")
_RESULT = re.compile(r"(?i)(?:say|adopt(?:ed)?|take|use|rounded|factored|ultimate|design (?:load|value))\b")
_STATISTICS: dict[str, Callable[[Sequence[float]], float]] = {
    "max|maximum|greatest|highest|peak|governing|critical|envelope": max,
    "min|minimum|least|lowest": min,
    "average|avg|mean|median": fmean,
}


@lru_cache(maxsize=4096)
def label_of(text: str) -> TotalLabel:
    if text.startswith("σ"):  # a stress; the sign of a sum is the capital letter
        return TotalLabel.ORDINARY
    outside_brackets = re.sub(r"(?<=.)(?:\([^()]*\)|\[[^\]]*\])", " ", text)
    words = " ".join(re.findall(r"[^\W_\d]+[\u0900-\u097f]*|[0-9]+|∑", outside_brackets.casefold()))
    if _CERTAIN.fullmatch(words):
        return TotalLabel.CERTAIN
    if _LIKELY.fullmatch(words):
        return TotalLabel.LIKELY
    return TotalLabel.POSSIBLE if _POSSIBLE.fullmatch(words) else TotalLabel.ORDINARY


@lru_cache(maxsize=4096)
def _statistic_named(text: str) -> Callable[[Sequence[float]], float] | None:
    return next((each for words, each in _STATISTICS.items() if re.match(rf"(?i)(?:{words})\b", text)), None)


class Aggregate(Enum):
    """What a formula makes of other cells of its own column."""

    ADDITION = "addition"  # `=C2+C3`
    SUM = "sum"  # `=SUM(C2:C9)`, `=SUBTOTAL(109,[W])`
    OTHER_SUM = "other sum"  # `=SUMIF(…)`, `=SUMPRODUCT(…)`, `=COUNT(…)`, which need not equal the plain sum
    STATISTIC = "statistic"  # `=MAX(C2:C9)`
    DERIVED = "derived"  # `=1.5*SUM(C2:C9)` is a total, but `=0.05*SUM(C2:C9)` is an allowance


_ARGUMENTS = r"\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)"
_SUM = rf"(?:SUM|(?:SUBTOTAL|AGGREGATE)(?=\((?:9|109),)){_ARGUMENTS}"
_OTHER_SUM = rf"(?:SUBTOTAL|AGGREGATE|SUMIFS?|SUMPRODUCT|COUNTA?){_ARGUMENTS}"
_STATISTIC = rf"(?:AVERAGE|MEDIAN|MAX|MIN){_ARGUMENTS}"
_WRAPPED = re.compile(r"(?:ROUND|ROUNDUP|ROUNDDOWN|MROUND|CEILING|IFERROR)\((.*),[-0-9.]*\)")


def _aggregate_of(formula: str, column: int, heading: str, sheet: str) -> Aggregate | None:
    """Return how a formula sums up its column, or None for one that works along its row or on another sheet."""
    if not formula:
        return None
    on_this_sheet = re.sub(rf"(?<![\w' ])'?{re.escape(sheet)}'?!", "", formula)
    text = re.sub(r'"[^"]*"|[$ ]', "", on_this_sheet.upper()).lstrip("=+")
    while wrapped := _WRAPPED.fullmatch(text):
        text = wrapped[1]
    own = rf"{column_letters(column)}[0-9]+"
    if re.fullmatch(rf"\(?{own}(?:\+{own})+\)?", text):
        return Aggregate.ADDITION
    in_excel_table = f"[{heading.upper().replace(' ', '')}]" in text and not re.search("@|#THISROW", text)
    has_own_cells = re.search(rf"(?<![A-Z]){own}(?:[:,+]{own}|:INDEX\(|:OFFSET\()", text)
    if "!" in text or not (in_excel_table or has_own_cells):
        return None
    for pattern, aggregate in (
        (rf"(?:{_SUM}|{own})(?:\+(?:{_SUM}|{own}))*", Aggregate.SUM),
        (_OTHER_SUM, Aggregate.OTHER_SUM),
        (_STATISTIC, Aggregate.STATISTIC),
    ):
        if re.fullmatch(pattern, text):
            return aggregate
    return Aggregate.DERIVED if re.search(f"{_SUM}|{_OTHER_SUM}", text) else None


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
    def statistic(self) -> Callable[[Sequence[float]], float] | None:
        """Return the function that a label such as `Maximum` or `Average load` names."""
        return _statistic_named(self.text)

    @property
    def names_a_load(self) -> bool:
        """Tell whether its label is about one kind of load, as `Total dead load` is."""
        return len(_LOAD.findall(self.text)) == 1

    @property
    def names_a_result(self) -> bool:
        """Tell whether its label is that of a rounded or factored total."""
        return bool(_RESULT.match(self.text))

    @property
    def is_subtotal(self) -> bool:
        return bool(re.search(r"(?i)\bsub", self.text))

    @property
    def has_own_values(self) -> bool:
        """Tell whether it has a number that is no sum, such as a span."""
        return any(
            amount.si for column, amount in self.amounts.items() if column not in {*self.matched, *self.formulas}
        )

    def has_only(self, *aggregates: Aggregate) -> bool:
        """Tell whether it has formulas that sum up their columns, and all are of these kinds."""
        return bool(self.formulas) and all(aggregate in aggregates for aggregate in self.formulas.values())


def read_candidate(line: SourceRow, heads: Sequence[ColumnHead], sheet: str, exempt: Container[str]) -> TotalCandidate:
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
        if cell and (aggregate := _aggregate_of(cell.formula, head.heading.column, head.heading.text, sheet)):
            row.formulas[head.heading.column] = aggregate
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
