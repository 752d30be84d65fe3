"""Plain arithmetic in SI units, which means the same in every version of calcdoc."""

import math
import operator
from collections.abc import Callable
from contextlib import suppress

from calcdoc.formula.tree import Binary, Call, Compare, NamedValue, Negate, Node, Number
from calcdoc.record.uncertainty import UNWORKABLE, error_of

_OPERATIONS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}
_CLEAR = 1e-6  # a difference of this share is no version's noise


def _worked(node: Node) -> float:
    match node:
        case NamedValue():
            return node.quantity.si
        case Number(measure):
            return measure.quantity.si
        case Negate(operand):
            return -_worked(operand)
        case Binary(sign, left, right):
            return _OPERATIONS[sign](_worked(left), _worked(right))
        case Call("sum", terms):
            return sum(map(_worked, terms))
    raise ValueError("This is more than arithmetic.")


def contradicts_value(tree: Node, si: float, tolerance: float = 0.0) -> bool:
    """Tell whether a formula is plain arithmetic, and clearly does not give this value."""
    with suppress(*UNWORKABLE):
        return not math.isclose(_worked(tree), si, rel_tol=_CLEAR, abs_tol=tolerance + error_of(tree))
    return False


def contradicts_verdict(tree: Node, holds: bool) -> bool:
    """Tell whether a condition compares two sides of plain arithmetic, and clearly has the other verdict."""
    if not (isinstance(tree, Compare) and tree.operators in (("<",), ("<=",), (">",), (">=",))):
        return False
    with suppress(*UNWORKABLE):
        left, right = tree.operands
        is_less = _worked(left) < _worked(right)
        is_true = is_less if tree.operators[0] in ("<", "<=") else not is_less
        return is_true != holds and contradicts_value(left, _worked(right), error_of(right))
    return False
