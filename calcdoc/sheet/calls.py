"""Give each call of the engineer's own functions a line with its value, so that a checker can follow them."""

from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

from calcdoc.errors import UserError
from calcdoc.formula.tree import Call, NamedValue, Node, literal, map_children, units_in, walk
from calcdoc.sheet.expansion import OwnCall
from calcdoc.sheet.substitution import is_literal, measure_of, with_numbers
from calcdoc.sheet.terms import amount
from calcdoc.units import choose_unit

_MOST_LINES = 24  # more, as over a long column, stay written out in the one line


class WorkedCall(NamedTuple):
    call: Call  # with numbers for its arguments
    body: Node  # with values for the calls inside it
    value: NamedValue


def split_calls(tree: Node, calls: Mapping[int, OwnCall], digits: int) -> tuple[Node, list[WorkedCall]]:
    """Return the tree with a value in place of each call, and the working of those calls, innermost first."""
    if len(calls) < 2 or not 1 < len({node for node in walk(tree) if id(node) in calls}) <= _MOST_LINES:
        return tree, []
    worked: dict[tuple[str, Node], WorkedCall] = {}

    def with_values(node: Node) -> Node:
        body = map_children(node, with_values)
        value = _as_value(node, digits) if id(node) in calls and node is not tree else None
        if value is None:
            return body
        name, arguments = calls[id(node)].name, calls[id(node)].arguments
        shown = tuple(_argument(argument, digits) for argument in arguments)
        worked.setdefault((name, node), WorkedCall(Call(name, shown), body, value))
        return value

    return with_values(tree), list(worked.values())


def _as_value(tree: Node, digits: int) -> NamedValue | None:
    if (value := amount(tree)) and not isinstance(tree, NamedValue) and not is_literal(tree):
        with suppress(UserError):  # a part of an empirical formula may have no unit to print in
            unit = choose_unit(value, units_in(tree))
            return NamedValue("", "", value, measure_of(value, unit, digits), False)
    return None


def _argument(tree: Node, digits: int) -> Node:
    value = _as_value(tree, digits)
    return literal(value.printed) if value and value.printed else with_numbers(tree, digits)
