"""Compare formulas by what they say, whatever their spelling."""

from collections.abc import Mapping

from calcdoc.formula.parser import parse_written
from calcdoc.formula.text import to_text
from calcdoc.formula.tree import Name, Node, Number, Text, map_children
from calcdoc.record.uncertainty import UNWORKABLE, paths_in
from calcdoc.units import Measure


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
