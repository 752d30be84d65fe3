"""Angles in products and quotients.

32° × 2 m / 6 m is an angle, but R θ / L of the same shape is a ratio. The arithmetic lets such a value serve as either.
This module decides how it prints.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

from calcdoc.formula.tree import (
    Binary,
    Call,
    Compare,
    NamedValue,
    Node,
    Number,
    children,
    map_children,
    units_in,
    values_in,
    walk,
)
from calcdoc.sheet.terms import amount, dimension_of, factors, has_unit, is_product, like_terms
from calcdoc.units import ANGLE, NO_UNIT, PLAIN, Measure, Quantity, format_number, parse_unit

OF_ANGLES = ("sin", "cos", "tan", "cot", "sec", "cosec")
_INVERSES = ("asin", "acos", "atan", "atan2")
_STEPS_FOLLOWED = 2
_LEAST_SHARE = 0.1  # of an angle. A smaller one, such as r θ / L, is a strain


def is_angle_in_degrees(tree: Node, value: Quantity) -> bool:
    """Tell whether a plain result is an angle in degrees that has passed through products and quotients."""
    if value.dimension != PLAIN or abs(value.si) > math.tau:
        return False
    if value.is_ratio_or_angle and _degrees_power(tree) == 1:
        return _has_only_weights(tree) and (_starts_with_angle(tree) or _is_share_of_angles(tree, value))
    return _is_mean_over_steps(tree)


def _degrees_power(tree: Node) -> float:
    """Return the power of the angles in the tree, π apart; or 0 if none of them is in degrees."""
    return _angle_power(tree) if _has_degrees(tree) else 0


def _has_degrees(tree: Node) -> bool:
    if isinstance(tree, Call) and tree.function in (*OF_ANGLES, *_INVERSES):
        return tree.function in _INVERSES
    if isinstance(tree, NamedValue | Number):
        return any(symbol == "°" for unit in units_in(tree) for symbol, _ in unit.factors)
    return any(map(_has_degrees, children(tree)))


def _angle_power(tree: Node) -> float:
    total = 0.0
    for factor, power in factors(tree):
        if isinstance(factor, NamedValue | Number):
            total += power * sum(1 if unit.dimension == ANGLE else unit.radians for unit in units_in(factor))
        elif isinstance(factor, Call) and factor.function == "sqrt":
            total += power * _angle_power(factor.arguments[0]) / 2
        elif terms := like_terms(factor):
            total += power * max(map(_angle_power, terms), key=abs)
        elif dimension_of(factor) == ANGLE:
            total += power
    return total


def _leaves(tree: Node) -> list[Node]:
    """Return the values in the tree. An angle that a function gives, or any other function's result, counts as one."""
    if isinstance(tree, NamedValue | Number) or (isinstance(tree, Call) and tree.function in (*OF_ANGLES, *_INVERSES)):
        return [tree]
    return [leaf for child in children(tree) for leaf in _leaves(child)]


def _has_only_weights(tree: Node) -> bool:
    """Tell whether the other quantities cancel as weights do. In c R² θ / (W x), a factor of safety, they do not."""
    others = [leaf for leaf in _leaves(tree) if not _has_degrees(leaf) and dimension_of(leaf) not in (PLAIN, ANGLE)]
    return len(set(map(dimension_of, others))) <= 1 or all(others.count(each) > 1 for each in others)


def _starts_with_angle(tree: Node) -> bool:
    sized = [leaf for leaf in _leaves(tree) if _has_degrees(leaf) or dimension_of(leaf) != PLAIN]
    return _has_degrees(sized[0])


def _is_share_of_angles(tree: Node, value: Quantity) -> bool:
    """Tell a mean angle from a ratio such as R θ / s or k θ / M. With the weight first, only its size shows which."""
    angles = [abs(each.si) for leaf in _leaves(tree) if _has_degrees(leaf) and (each := amount(leaf))]
    return bool(angles) and _LEAST_SHARE * min(angles) <= abs(value.si) <= max(angles) * (1 + 1e-9)


def _is_mean_over_steps(tree: Node) -> bool:
    """Tell whether earlier steps multiplied angles by weights, and this one divides by the same weights."""
    if not (isinstance(tree, Binary) and tree.operator == "/" and dimension_of(tree.right)):
        return False
    above = _written_out(tree.left)
    if _degrees_power(above) != 1 or not any(map(like_terms, walk(above))):
        return False
    below = _written_out(tree.right)
    whole = amount(Binary("/", above, below))
    return bool(whole and whole.is_ratio_or_angle and not _has_degrees(below) and _paths(above) & _paths(below))


def _written_out(tree: Node, steps: int = _STEPS_FOLLOWED) -> Node:
    """Put the formula of each calculated value in its place."""
    if not isinstance(tree, NamedValue):
        return map_children(tree, lambda child: _written_out(child, steps))
    return _written_out(tree.worked, steps - 1) if steps and tree.worked and not tree.exact else tree


def _paths(tree: Node) -> set[str]:
    return {value.path for value in values_in(tree)}


def _is_ratio_or_angle(tree: Node) -> bool:
    value = amount(tree)
    return value is not None and value.is_ratio_or_angle


def _takes_angles(node: Node, as_angle: bool) -> bool:
    """Tell whether the operands of the node serve as angles, given whether the node itself does."""
    if isinstance(node, Call) and node.function in OF_ANGLES:
        return True
    terms = like_terms(node)
    if any(dimension_of(term) == ANGLE for term in terms):
        return True
    if isinstance(node, Compare):
        return all(_is_ratio_or_angle(term) and _has_degrees(term) for term in terms)
    return as_angle and _is_ratio_or_angle(node)


def in_context(tree: Node, as_angle: bool) -> Node:
    """Let each value that is a ratio or an angle print as the one that its place in the formula needs."""
    if not any(map(_is_ratio_or_angle, values_in(tree))):
        return tree
    if not isinstance(tree, NamedValue):
        inner = _takes_angles(tree, as_angle)
        return map_children(tree, lambda child: in_context(child, inner))
    if not tree.printed or as_angle == (tree.printed.unit.dimension == ANGLE):
        return tree
    printed = Measure(format_number(tree.quantity.si), parse_unit("rad") if as_angle else NO_UNIT)
    return replace(tree, printed=printed, exact=False)


def degrees_as_radians(tree: Node, as_angle: bool) -> list[Node]:
    """Return what an angle in degrees is multiplied with, wherever that makes it count in radians."""
    return list(_partners(tree, as_angle)) if has_unit(tree, "°") else []


def expects_radians(partner: Node) -> bool:
    """Tell whether a factor needs its angle in radians, as a radius or a stiffness per radian does."""
    dimensions = [dimension_of(factor) for factor, power in factors(partner) if power > 0]
    return parse_unit("m").dimension in dimensions or any(unit.radians < 0 for unit in units_in(partner))


def _partners(node: Node, as_angle: bool) -> Iterator[Node]:
    if as_angle and _is_ratio_or_angle(node):
        return
    if isinstance(node, Binary) and is_product(node):
        for angle, other in ((node.left, node.right), (node.right, node.left)):
            is_mean = isinstance(angle, NamedValue) and _is_ratio_or_angle(angle)
            if has_unit(angle, "°") and (is_mean or dimension_of(angle) == ANGLE):
                partner = dimension_of(other)
                # An angle over a time is an angular speed, in which degrees are converted as they should be.
                if partner is not None and not all(base in ("[angle]", "[time]") for base in partner):
                    yield other
    inner = _takes_angles(node, as_angle)
    for child in children(node):
        yield from _partners(child, inner)
