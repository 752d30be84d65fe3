"""An integrand as a fast function of one float, for the thousands of samples that a numerical integral takes.

Units are left out here. The evaluator and the audit each check them, in their own arithmetic, at `probes`.
"""

import math
import operator
from collections.abc import Callable, Iterator
from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple

from calcdoc.formula.numeric import COARSE, FINE, Curve, quadrature, turning_points
from calcdoc.formula.tree import Binary, Call, Compare, Conditional, Name, Negate, Node, free_variables, walk
from calcdoc.units.digits import CANCELLED

Evaluator = Callable[[Node, float], Any]  # the caller's own arithmetic: the SI value, truth or text of a node at x


def _add(left: float, right: float) -> float:
    return 0.0 if abs(left + right) <= CANCELLED * abs(right) else left + right


_ARITHMETIC: dict[str, Callable[[float, float], float]] = {
    "+": _add,
    "-": lambda left, right: _add(left, -right),
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}
_ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_FUNCTIONS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in ("sqrt", "exp", "sin", "cos", "tan", "atan", "sinh", "cosh", "tanh")},
    "ln": math.log,
    "abs": abs,
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
}
_PROBE_SHARES = (0.211, 0.618)  # of a piece of the range; not round, so that they miss a singular point


class Integrand(NamedTuple):
    curve: Curve
    ends: tuple[float, float]
    breaks: list[float]  # where it may step or kink
    has_inner_integral: bool

    @classmethod
    def of(cls, body: Node, variable: str, ends: tuple[float, float], evaluate_at: Evaluator) -> "Integrand":
        @cache
        def curve_of(node: Node) -> Curve:
            return _curve(node, variable, evaluate_at)

        breaks = turning_points(body, variable, *ends, lambda node, x: curve_of(node)(x))
        inner = (node for node in walk(body) if isinstance(node, Call) and node.function == "integrate")
        return cls(curve_of(body), ends, breaks, any(variable in free_variables(node) for node in inner))

    def probes(self) -> Iterator[float]:
        """Yield points in every piece of the range, so that each branch of the formula is met."""
        for start, end in pairwise(sorted([*self.ends, *self.breaks])):
            yield from (start + (end - start) * share for share in _PROBE_SHARES)

    def area(self) -> float:
        return quadrature(self.curve, *self.ends, self.breaks, COARSE if self.has_inner_integral else FINE)


def _curve(node: Node, variable: str, evaluate_at: Evaluator) -> Curve:
    fast = _compiled(node, variable, evaluate_at)

    def curve(x: float) -> float:
        try:
            return float(fast(x))
        except (ArithmeticError, ValueError, TypeError):  # the caller's arithmetic says what is wrong, if anything is
            return float(evaluate_at(node, x))

    return curve


def _compiled(node: Node, variable: str, evaluate_at: Evaluator) -> Callable[[float], Any]:
    def parts(*nodes: Node) -> list[Callable[[float], Any]]:
        return [_compiled(each, variable, evaluate_at) for each in nodes]

    if variable not in free_variables(node):
        # Not before it is needed: a branch that is never taken may have no value.
        constant = cache(lambda: evaluate_at(node, 0.0))
        return lambda x: constant()
    match node:
        case Name():
            return lambda x: x
        case Negate():
            (operand,) = parts(node.operand)
            return lambda x: -operand(x)
        case Binary():
            apply, (left, right) = _ARITHMETIC[node.operator], parts(node.left, node.right)
            return lambda x: apply(left(x), right(x))
        case Call() if node.function in _FUNCTIONS:
            function, arguments = _FUNCTIONS[node.function], parts(*node.arguments)
            return lambda x: function(*[argument(x) for argument in arguments])
        case Compare() if set(node.operators) <= _ORDERS.keys():
            tests = list(zip(map(_ORDERS.__getitem__, node.operators), pairwise(parts(*node.operands)), strict=True))
            return lambda x: all(test(one(x), other(x)) for test, (one, other) in tests)
        case Conditional():
            then, condition, otherwise = parts(node.then, node.condition, node.otherwise)
            return lambda x: then(x) if condition(x) else otherwise(x)
    return lambda x: evaluate_at(node, x)
