"""Does the record follow from its own formulas? This needs neither the input nor the library."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import pairwise

from calcdoc.archive.findings import Part
from calcdoc.errors import InputError
from calcdoc.formula.evaluate import evaluate, holds, quantity
from calcdoc.formula.parser import parse_written
from calcdoc.formula.residual import satisfies
from calcdoc.formula.text import to_text
from calcdoc.formula.tree import Compare, Known, Name, Node, map_children, walk
from calcdoc.record.record import Check, Record, Value
from calcdoc.record.steps import Cell, Condition, Equation, Item, Result, Table
from calcdoc.record.stored import ROLES, Stored
from calcdoc.sheet.substitution import utilisation
from calcdoc.units import ANGLE, Quantity, format_number, parse_unit
from calcdoc.units.dimension import without_angle


def verify_record(stored: Stored) -> Part:
    record = stored.record
    worked = sum(bool(value.formula) for value in record.values.values())
    return Part.judged(
        "record",
        _problems(stored),
        f"Every formula ({worked}) and every check ({len(record.checks)}) recomputes, and every printed line holds.",
        "The record does not follow from its own formulas.",
    )


def _problems(stored: Stored) -> Iterator[str]:
    record = stored.record
    if record.fingerprint != stored.fingerprint:
        yield f"Its values have the fingerprint {record.fingerprint}, not {stored.fingerprint}."
    steps = {step.number for step in record.steps() if step.items}
    if any(record.links.get(path) not in steps for path in (*record.values, *record.check_at)) or any(
        not s.items for s in record.steps()
    ):
        yield "It does not say which step each value is printed in."
    if set(stored.signature_boxes) != set(ROLES):
        yield "It does not say where the signatures go."
    values = _Values(record)
    subjects: list[tuple[str, str, Iterator[str]]] = [
        (record.links.get(path, "?"), path, _value(values, path, value)) for path, value in record.values.items()
    ]
    subjects += [(record.links.get(c.path, "?"), c.label or "a check", _check(values, c)) for c in record.checks]
    subjects += [(step.number, "a printed line", _item(record, item)) for step in record.steps() for item in step.items]
    for step, subject, problems in subjects:
        try:
            yield from (f"Step {step}, {subject}: {problem}" for problem in problems)
        except (InputError, LookupError, TypeError, ValueError, ArithmeticError, RecursionError) as error:
            yield f"Step {step}, {subject}: it cannot be recomputed. {getattr(error, 'message', '')}".strip()


def _amount(result: Result) -> Quantity | str:
    unit = parse_unit(result.unit)
    return result.text if result.si is None else Quantity(result.si, unit.dimension, radians=unit.radians)


@dataclass
class _Values:
    """The values of a record, as its later formulas see them."""

    record: Record
    # With what the record does not keep: the noise of a cancellation, and whether a ratio serves as an angle.
    recomputed: dict[str, Quantity] = field(default_factory=dict)

    def keep(self, path: str, again: Quantity) -> None:
        result = self.record.values[path].result
        unit = parse_unit(result.unit)
        is_either = again.is_ratio_or_angle or (not again.dimension and unit.dimension == ANGLE)
        kind = Quantity(1.0, radians=1) if is_either else Quantity(1.0, unit.dimension, radians=unit.radians)
        self.recomputed[path] = replace(kind, si=result.si or 0.0, noise=again.noise)

    def bound(self, formula: str, *, as_stored: bool) -> Node:
        def bind(node: Node) -> Node:
            if not (isinstance(node, Name) and node.parts):
                return map_children(node, bind)
            path = to_text(node)
            stored = _amount(self.record.values[path].result)
            return Known(path, "", stored if as_stored else self.recomputed.get(path, stored), None, True)

        return bind(parse_written(formula))

    def judged(self, formula: str, problem_of: Callable[[Node], str]) -> str:
        """Return the problem with a formula, unless it holds with the values either as stored or as recomputed."""
        with suppress(InputError):
            if not problem_of(self.bound(formula, as_stored=False)):
                return ""
        return problem_of(self.bound(formula, as_stored=True))


def _last_digit(result: Result) -> float:
    printed = Decimal(result.text)
    place = min(int(printed.as_tuple().exponent), printed.adjusted() + 1 - (result.digits or 12))
    return 10.0**place if printed else 0.0


def _in_unit(value: Quantity, result: Result) -> float:
    unit = parse_unit(result.unit)
    if not value.bare_zero and without_angle(value.dimension) != without_angle(unit.dimension):
        raise InputError(f"It does not come out in {unit.text or 'a plain number'}.")
    return value.si / unit.scale


def _prints_its_value(result: Result) -> bool:
    stated = _amount(result)
    if isinstance(stated, str):
        return True
    number = _in_unit(stated, result)
    return abs(number - float(result.text)) <= _last_digit(result) / 2 + 1e-11 * abs(number)


def _value(values: _Values, path: str, value: Value) -> Iterator[str]:
    result, stated = value.result, _amount(value.result)
    if not _prints_its_value(result):
        yield f"it prints as {result}, which is not its value."

    def problem_of(tree: Node) -> str:
        if isinstance(stated, str):
            return "" if evaluate(tree) == stated else f"its formula gives {evaluate(tree)}, not {stated}."
        if value.origin == "root":
            is_root = satisfies(tree, path.rpartition(".")[2], stated)
            return "" if is_root else f"{result} is not a root of its equation."
        again = quantity(tree)
        values.keep(path, again)
        number = _in_unit(again, result)
        if math.isclose(again.si, stated.si, rel_tol=1e-9, abs_tol=2 * again.noise):
            return ""
        return f"its formula gives {parse_unit(result.unit).after(format_number(number, 8))}, not {result}."

    if value.formula and (problem := values.judged(value.formula, problem_of)):
        yield problem


def _check(values: _Values, check: Check) -> Iterator[str]:
    def problem_of(tree: Node) -> str:
        if holds(tree) != check.holds and not _is_tie(tree):
            return f"it is {'NOT OK' if check.holds else 'OK'}, and the record says otherwise."
        if check.utilisation and not _rounds_to(utilisation(tree), check.utilisation):
            return f"its utilisation is not {check.utilisation}."
        return ""

    if problem := values.judged(check.formula, problem_of):
        yield problem


def _is_tie(condition: Node) -> bool:
    """Sides that differ by noise alone may have been judged either way, by another version or on another machine."""
    for chain in (node for node in walk(condition) if isinstance(node, Compare)):
        for one, other in pairwise(map(evaluate, chain.operands)):
            if not (isinstance(one, Quantity) and isinstance(other, Quantity)):
                continue
            if 0 < abs(one.si - other.si) <= 1e-11 * abs(one.si) + one.noise + other.noise:
                return True
    return False


def _rounds_to(ratio: float | None, printed: str) -> bool:
    half_digit = _last_digit(Result(printed, digits=3)) / 2
    return ratio is not None and abs(ratio - float(printed)) <= half_digit + 1e-9 * ratio


def _item(record: Record, item: Item) -> Iterator[str]:
    if isinstance(item, Equation) and item.result:
        if (item.path and item.result != record.values[item.path].result) or not _prints_its_value(item.result):
            yield f"it prints {item.result}, which is not the value in the record."
        for substitution in item.substitutions:
            again = _in_unit(quantity(parse_written(substitution)), item.result)
            if abs(again - float(item.result.text)) > _last_digit(item.result) * (1 + 1e-6):
                yield f"its numbers give {format_number(again, 8)}, not {item.result.text}."
    elif isinstance(item, Condition):
        if holds(parse_written(item.substitutions[-1])) != item.holds:
            yield "its numbers give the other verdict."
        if item.path and not _agrees(record, item.path, item.holds, item.utilisation):
            yield "its verdict or utilisation is not that of the check."
    elif isinstance(item, Table):
        yield from (
            f"the cell for {cell.path} is not its value."
            for row in item.rows
            for cell in row
            if not _is_true(record, cell)
        )


def _agrees(record: Record, path: str, verdict: bool, utilisation: str) -> bool:
    return (record.check_at[path].holds, record.check_at[path].utilisation) == (verdict, utilisation)


def _is_true(record: Record, cell: Cell) -> bool:
    if cell.style in ("ok", "failed"):
        return _agrees(record, cell.path, cell.style == "ok", cell.text)
    return not cell.path or cell.text in (record.values[cell.path].result.text, str(record.values[cell.path].result))
