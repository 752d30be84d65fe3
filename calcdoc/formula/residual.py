"""Test whether a value is a root of an equation."""

import math

from calcdoc import limits
from calcdoc.errors import NoValueError
from calcdoc.formula.deadline import in_time
from calcdoc.formula.evaluate import quantity
from calcdoc.formula.tree import Node
from calcdoc.units import Quantity


def satisfies(difference: Node, unknown: str, root: Quantity) -> bool:
    """Tell whether the residual at the root is negligible beside the residual a little way off."""

    def residual(si: float) -> float:
        try:
            return abs(quantity(difference, {unknown: Quantity(si, root.dimension)}).si)
        except NoValueError:
            return math.nan

    def is_root() -> bool:
        step = abs(root.si) * 1e-3 or 1e-6
        return any(residual(root.si) <= 1e-4 * residual(root.si + side * step) for side in (-1, 1))

    return in_time(limits.SYMBOLIC_SECONDS, is_root, f"The test of the root `{unknown}`", "Simplify the equation.")
