"""A requirement of the standard, as a check."""

from calcdoc.record.steps import Citation
from calcdoc.sheet.sheet import Sheet, Style, library_formula
from calcdoc.sheet.working import work


def check(sheet: Sheet, condition: str, label: str, citation: Citation) -> None:
    sheet.check(work(library_formula(condition), sheet.scope), Style(label, citation))
