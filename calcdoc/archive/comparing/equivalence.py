"""Tell whether two formulas, printed values or texts say the same, whatever their spelling or unit."""

import math
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress

from calcdoc.formula.parser import parse_written
from calcdoc.formula.text import to_text
from calcdoc.formula.tree import Name, Negate, Node, Number, Text, map_children
from calcdoc.record.steps import PrintedValue, Prose
from calcdoc.record.uncertainty import RELATIVE, UNWORKABLE, paths_in
from calcdoc.units import Measure, parse_unit
from calcdoc.units.digits import last_place

_COARSEST = 0.005  # as a share of a value: three significant figures are always within it
_PIECE = re.compile(r"\\.|```.*?```|`[^`\n]*`|\$(?P<formula>(?:\\\$|[^$])*)\$", re.DOTALL)


def canonical(formula: str, renamed: Mapping[str, str]) -> str:
    """Return a formula with each number in SI units, and each path that is in `renamed` under its new name."""

    def plain(node: Node) -> Node:
        if isinstance(node, Name):
            return Name(renamed.get(to_text(node), to_text(node)))
        if isinstance(node, Number):
            value = node.measure.quantity
            digits = f"{value.si:.15g}"
            return Text(f"{digits} {sorted(value.dimension.items())}") if value.dimension else Number(Measure(digits))
        return map_children(node, plain)

    try:
        return to_text(plain(parse_written(formula))) if formula else ""
    except UNWORKABLE:
        return formula


def operands(formula: str) -> list[str]:
    """Return the paths that a formula names, or none if it cannot be read."""
    try:
        return paths_in(formula)
    except UNWORKABLE:
        return []


def same_formula(before: str, after: str, renamed: Mapping[str, str]) -> bool:
    return before == after or canonical(before, renamed) == canonical(after, {})


def same_measure(one: Measure, other: Measure) -> bool:
    """Tell whether two printed quantities can both have been rounded from one value."""
    if one.unit.dimension != other.unit.dimension:
        return False
    half_digits = sum(_half_digit(each) for each in (one, other))
    return math.isclose(one.quantity.si, other.quantity.si, rel_tol=RELATIVE, abs_tol=half_digits * (1 + 1e-6))


def _half_digit(measure: Measure) -> float:
    # A short number, such as 2, is exact: calcdoc keeps the zeros that stand for rounded digits.
    return min(last_place(measure.number) / 2 * measure.unit.scale, _COARSEST * abs(measure.quantity.si))


def is_precise_enough(before: PrintedValue, after: PrintedValue) -> bool:
    """Tell whether a result is printed to three figures, or else no more roughly than today."""
    if before.si is None or after.si is None or before == after:
        return True
    error, allowed = (abs(float(each.text) * parse_unit(each.unit).scale - (each.si or 0)) for each in (before, after))
    rounding = last_place(after.text) / 2 * parse_unit(after.unit).scale if allowed else 0.0
    return error <= max(_COARSEST * abs(before.si), rounding) * (1 + 1e-6)


def _split(prose: Prose) -> tuple[list[str], list[str]]:
    """Return the words between the formulas of a text, and the formulas."""
    words, formulas, start = [], [], 0
    for found in (each for each in _PIECE.finditer(prose.markdown) if each["formula"] is not None):
        words.append(prose.markdown[start : found.start()])
        formulas.append(found["formula"].replace(r"\$", "$"))
        start = found.end()
    return [*words, prose.markdown[start:]], formulas


def _constant(formula: str) -> Measure | str | None:
    """Return the quantity or the text that a formula is, if it is no more than that."""
    with suppress(*UNWORKABLE):
        match parse_written(formula):
            case Number(measure):
                return measure
            case Negate(Number(measure)):
                return Measure(f"-{measure.number}", measure.unit)
            case Text(text):
                return text
    return None


def _pairs(before: Prose, after: Prose) -> Iterator[tuple[str, str, bool]]:
    """Yield each formula of the old text, the same formula of the new one, and whether that was calculated."""
    pending = [str(result) for result in after.results]
    for old, new in zip(_split(before)[1], _split(after)[1], strict=True):
        constant = _constant(new)
        is_live = constant is not None and pending[:1] == [str(constant)]
        if is_live:
            del pending[0]
        yield old, new, is_live


def same_wording(before: Prose, after: Prose, renamed: Mapping[str, str]) -> bool:
    """Tell whether two `text` steps have the same typed words, whatever their `${…}` values come to."""
    if before.markdown == after.markdown:
        return True
    return _split(before)[0] == _split(after)[0] and all(
        _constant(old) is not None if is_live else same_formula(old, new, renamed)
        for old, new, is_live in _pairs(before, after)
    )


def same_live_values(before: Prose, after: Prose) -> bool:
    """Tell whether two texts of the same wording have the same values in them."""
    values = ((_constant(old), _constant(new)) for old, new, is_live in _pairs(before, after) if is_live)
    return all(
        same_measure(old, new) if isinstance(old, Measure) and isinstance(new, Measure) else old == new
        for old, new in values
    )
