"""Decide whether two values or two checks are the same, apart from the last bits of the arithmetic."""

import math
from dataclasses import dataclass
from functools import cached_property

from calcdoc.record.figures_in_text import is_rounding_tie
from calcdoc.record.record import CheckResult, Record, Value
from calcdoc.record.steps import PrintedValue
from calcdoc.record.uncertainty import RELATIVE, Uncertainty
from calcdoc.units import parse_unit

_TYPED = 4e-16  # a typed number has no error but that of turning its unit into SI


def same_kind(one: PrintedValue, other: PrintedValue) -> bool:
    """Tell whether two results are both text, or are numbers of one dimension."""
    if one.si is None or other.si is None:
        return one.si is None and other.si is None
    return one.unit == other.unit or parse_unit(one.unit).dimension == parse_unit(other.unit).dimension


def same_result(one: PrintedValue, other: PrintedValue, error: float = 0.0, relative: float = RELATIVE) -> bool:
    """Tell whether two results agree to nine figures, or within an `error` in SI units."""
    if one.si is None or other.si is None:
        return one == other
    return same_kind(one, other) and math.isclose(one.si, other.si, rel_tol=relative, abs_tol=error)


def is_typed(value: Value) -> bool:
    """Tell whether a value is a number or a text just as it was typed."""
    return value.origin in ("input", "override") and not value.formula


def rounds_either_way(printed: str, result: PrintedValue, error: float = 0.0) -> bool:
    """Tell whether a calculated result might as well have been printed with these digits."""
    if result.si is None or not result.digits:
        return False
    scale = parse_unit(result.unit).scale
    return is_rounding_tie(printed, result.text, result.si / scale, error / scale)


@dataclass
class Agreement:
    """Compares with `new`. Every tolerance comes from its formulas, so that a stored record cannot widen its own."""

    new: Record

    @cached_property
    def uncertainty(self) -> Uncertainty:
        return Uncertainty(self.new)

    def same_value(self, before: PrintedValue, path: str) -> bool:
        """Tell whether an earlier result is the value that the new record has at `path`."""
        after = self.new.values[path]
        if is_typed(after):
            return same_result(before, after.result, relative=_TYPED)
        if same_result(before, after.result):
            return True
        return same_kind(before, after.result) and same_result(before, after.result, self.uncertainty.of(path))

    def is_rounding_tie(self, before: PrintedValue, path: str) -> bool:
        """Tell whether the same value is printed with other digits only because it may round either way."""
        after = self.new.values[path].result
        if before.text == after.text or before.unit != after.unit or not (before.digits and after.digits):
            return False
        if not self.same_value(before, path):
            return False
        if float(before.text) == float(after.text):  # as 20 and 20.00
            return before.digits == after.digits
        return rounds_either_way(before.text, after, self.uncertainty.of(path))

    def same_outcome(self, before: CheckResult, after: CheckResult) -> bool:
        """Tell whether two checks have the same verdict and utilisation, or differ only at a tie."""
        printed = before.utilisation, after.utilisation
        if before.holds == after.holds and float(printed[0] or -1) == float(printed[1] or -1):
            return True
        if self.uncertainty.is_tie(after.formula) and all(abs(float(each or 1) - 1) < 1e-6 for each in printed):
            return True
        if before.holds != after.holds or not all(printed):
            return False
        return any(
            is_rounding_tie(*printed, demand / capacity, error / abs(capacity))
            for left, right, error in self.uncertainty.sides(after.formula)
            for demand, capacity in ((left, right), (right, left))
            if capacity
        )
