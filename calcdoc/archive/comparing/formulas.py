"""Compare formulas by what they say, whatever their spelling."""

from collections.abc import Mapping

from calcdoc.formula.parser import parse_written
from calcdoc.formula.text import to_text
from calcdoc.formula.tree import Name, Node, Number, Text, map_children
from calcdoc.record.uncertainty import UNWORKABLE
from calcdoc.units import Measure


def canonical(formula: str, renamed: Mapping[str, str]) -> str:
    """Return a formula with each number in SI units, and each path that is in `renamed` under its new name."""

    def plain(node: Node) -> Node:
        if isinstance(node, Name):
            return Name(renamed.get(to_text(node), to_text(node)))
        if isinstance(node, Number):
            value = node.measure.quantity
            return Text(f"{value.si:.15g} {sorted(value.dimension.items())}") if value.dimension else _bare(value.si)
        return map_children(node, plain)

    try:
        return to_text(plain(parse_written(formula))) if formula else ""
    except UNWORKABLE:
        return formula


def _bare(number: float) -> Node:
    return Number(Measure(f"{number:.15g}"))


def same_formula(before: str, after: str, renamed: Mapping[str, str]) -> bool:
    return before == after or canonical(before, renamed) == canonical(after, {})
