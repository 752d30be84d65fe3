"""Text with symbols and live values in it."""

import re

from calcdoc.errors import InputError
from calcdoc.formula.parser import parse
from calcdoc.formula.text import to_text
from calcdoc.formula.tree import Known, Text, literal
from calcdoc.record.steps import Prose, Symbol
from calcdoc.sheet.angles import is_angle_in_degrees
from calcdoc.sheet.expansion import Context
from calcdoc.sheet.result_units import result_unit
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.substitution import measure_of
from calcdoc.sheet.working import as_written, work
from calcdoc.units import parse_unit

# A closing dollar sign has no space before it and no digit after it, so `$5 or $6` stays as it is.
_PIECE = re.compile(
    r"(?P<kept>\\.|```.*?```|`[^`\n]*`)|\$\{(?P<live>[^}]*)\}|\$(?P<maths>[^\s$][^$\n]*?)(?<!\s)\$(?![0-9{])|\$",
    re.DOTALL,
)


def write_prose(sheet: Sheet, markdown: str) -> None:
    symbols: dict[str, Symbol] = {}

    def piece(found: re.Match[str]) -> str:
        if found["kept"]:
            return found[0]
        if found["live"] is None and found["maths"] is None:
            return r"\$"
        try:
            formula = _maths(sheet, found["maths"], symbols) if found["maths"] else _live(sheet, found["live"])
        except InputError as error:
            error.offset = found.start("maths" if found["maths"] else "live") + (error.offset or 0)
            error.hint = f"{error.hint}\nFor a dollar sign as such, write `\\$`.".strip()
            raise
        return "$" + formula.replace("$", r"\$") + "$"

    text = _PIECE.sub(piece, markdown)
    if not sheet.quiet:
        sheet.chapter.blocks.append(Prose(text, symbols))


def _maths(sheet: Sheet, typed: str, symbols: dict[str, Symbol]) -> str:
    """Not evaluated, so it may name what is defined later, or never."""
    formula = parse(re.sub(r"(?<![<>=!])=(?!=)", "==", typed), sheet.scope)
    return to_text(as_written(formula, Context(sheet.scope), symbols))


def _live(sheet: Sheet, typed: str) -> str:
    working = work(parse(typed, sheet.scope), sheet.scope)
    value, tree = working.value, working.tree
    if isinstance(value, str):
        return to_text(Text(value))
    if isinstance(tree, Known) and tree.printed:
        return to_text(literal(tree.printed))
    sheet.add_to_fingerprint("in text", to_text(working.written))
    is_angle = is_angle_in_degrees(tree, value)
    sheet.review(working, "a value in the text", as_angle=is_angle)
    unit = parse_unit("deg") if is_angle else result_unit(tree, value)
    return to_text(literal(measure_of(value, unit, sheet.book.digits)))
