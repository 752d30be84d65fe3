"""Set a note: plain text, with formulas between dollar signs."""

import re

from calcdoc.report.typeset.inline import Content, Inline, Styled, merged, separated
from calcdoc.report.typeset.maths import Typesetter
from calcdoc.report.typeset.pieces import Piece, break_lines, with_powers

FORMULA = r"\$((?:\\\$|[^$])+)\$"


def formula_runs(formula: str, typesetter: Typesetter) -> list[Piece]:
    """Return a formula of a text in the runs that stay whole on a line."""
    pieces = typesetter.set(formula.replace(r"\$", "$"), flat=True)
    return break_lines(pieces, typesetter.room / 2, typesetter.room / 2)


def inline_formula(formula: str, typesetter: Typesetter) -> Content:
    return separated([(Styled("formula", run.content),) for run in formula_runs(formula, typesetter)], " ")


def note_content(text: str, typesetter: Typesetter) -> Content:
    items: list[Inline] = []
    for found in re.finditer(rf"\\(.)|{FORMULA}|[^\\$]+|.", text, re.DOTALL):
        escaped, formula = found.groups()
        if formula:
            items += inline_formula(formula, typesetter)
        elif escaped:
            items.append(escaped)
        else:
            items += with_powers(re.sub(r"(?<![\w.])-(?=[0-9])", "−", found[0]))
    return merged(items)
