"""Evaluate the formula of a step, and decide in which unit and digits its result prints."""

from dataclasses import replace

from calcdoc.errors import UserError
from calcdoc.formula.tree import NamedValue, Negate, Node, Number, units_in
from calcdoc.sheet.angles import is_angle_in_degrees
from calcdoc.sheet.formula_warnings import refuse_misfit
from calcdoc.sheet.result_units import result_unit
from calcdoc.sheet.substitution import is_literal, measure_of
from calcdoc.sheet.working import Working
from calcdoc.units import ANGLE, Measure, Quantity, Unit, choose_unit, parse_unit


def named_result(
    path: str,
    symbol: str,
    working: Working,
    *,
    stated_unit: Unit | None,
    column_unit: Unit | None,
    stated_digits: int | None,
    usual_digits: int,
    is_library: bool,
) -> NamedValue:
    """Return the result of a formula, in the stated unit, or else in that of its column, or else in the usual one.

    The library states its units where it matters, so only an engineer's formula is searched for clues to its unit.
    """
    value, tree, unit = working.value, working.tree, stated_unit
    if isinstance(value, str):
        if unit:
            raise UserError("Text has no unit.", "Remove `unit:`.", about="unit")
        return NamedValue(path, symbol, value, None, True)
    if unit:
        value = _in_stated_unit(tree, value, unit)
    else:
        if not is_library and is_angle_in_degrees(tree, value):
            value, unit = replace(value, radians=1), parse_unit("deg")
        if column_unit and not is_literal(working.written) and _fits(column_unit, value):
            unit = column_unit
    printed, exact = _as_it_stands(tree)
    if unit is None and printed:
        unit = printed.unit
    elif unit is None:
        unit = choose_unit(value, units_in(tree)) if is_library else result_unit(tree, value)
    if not printed or unit != printed.unit or stated_digits:
        printed, exact = measure_of(value, unit, stated_digits or usual_digits), False
    return NamedValue(path, symbol, value.settled(printed.unit), printed, exact, tree)


def _in_stated_unit(tree: Node, value: Quantity, unit: Unit) -> Quantity:
    refuse_misfit(tree, unit)
    try:
        return value.as_kind_of(unit)
    except UserError as error:
        error.about = "unit"
        raise


def _fits(unit: Unit, value: Quantity) -> bool:
    return unit.dimension == value.dimension or (unit.dimension == ANGLE and value.is_ratio_or_angle)


def _as_it_stands(tree: Node) -> tuple[Measure | None, bool]:
    """Return how a typed number, or another name for a value, already prints, and whether that is exact."""
    match tree:
        case NamedValue():
            return tree.printed, tree.exact
        case Number(measure):
            return measure, True
        case Negate(Number(measure)):
            return (Measure("-" + measure.number, measure.unit) if float(measure.number) else measure), True
    return None, False
