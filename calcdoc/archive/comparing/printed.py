"""Compare values that are known only as they print, in whatever unit."""

import math

from calcdoc.record.steps import PrintedValue
from calcdoc.record.uncertainty import RELATIVE
from calcdoc.units import Measure, parse_unit
from calcdoc.units.digits import last_place

_COARSEST = 0.005  # as a share of a value: three significant figures are always within it


def same_measure(one: Measure, other: Measure) -> bool:
    """Tell whether two printed quantities can both have been rounded from one value."""
    if one.unit.dimension != other.unit.dimension:
        return False
    half_digits = sum(_half_digit(each) for each in (one, other))
    return math.isclose(one.quantity.si, other.quantity.si, rel_tol=RELATIVE, abs_tol=half_digits * (1 + 1e-6))


def _half_digit(measure: Measure) -> float:
    """A short number, such as 2, is exact: calcdoc keeps the zeros that stand for rounded digits."""
    return min(last_place(measure.number) / 2 * measure.unit.scale, _COARSEST * abs(measure.quantity.si))


def is_precise_enough(before: PrintedValue, after: PrintedValue) -> bool:
    """Tell whether a result is printed to three figures, or else no more roughly than today."""
    if before.si is None or after.si is None or before == after:
        return True
    error, allowed = (abs(float(each.text) * parse_unit(each.unit).scale - (each.si or 0)) for each in (before, after))
    rounding = last_place(after.text) / 2 * parse_unit(after.unit).scale if allowed else 0.0
    return error <= max(_COARSEST * abs(before.si), rounding) * (1 + 1e-6)
