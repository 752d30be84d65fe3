"""Recognise a workbook formula that sums up the column that it stands in."""

import re
from enum import Enum

from calcdoc.project.tables.cells import column_letters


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


def summary_of(formula: str, column: int, heading: str, sheet: str) -> Aggregate | None:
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
    for pattern, summary in (
        (rf"(?:{_SUM}|{own})(?:\+(?:{_SUM}|{own}))*", Aggregate.SUM),
        (_OTHER_SUM, Aggregate.OTHER_SUM),
        (_STATISTIC, Aggregate.STATISTIC),
    ):
        if re.fullmatch(pattern, text):
            return summary
    return Aggregate.DERIVED if re.search(f"{_SUM}|{_OTHER_SUM}", text) else None
