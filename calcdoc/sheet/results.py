"""Evaluate the formula of a step, and decide in which unit and digits its result prints.

For an engineer's own result, the shape of the formula may say more about its unit than its dimension does.
"""

import math
from dataclasses import replace

from calcdoc.errors import UserError
from calcdoc.formula.tree import PI, NamedValue, Negate, Node, Number, units_in, values_in, walk
from calcdoc.sheet.angles import is_angle_in_degrees
from calcdoc.sheet.formula_warnings import refuse_misfit
from calcdoc.sheet.frequencies import is_frequency_from_angular_speed
from calcdoc.sheet.substitution import is_literal, measure_of
from calcdoc.sheet.terms import amount, dimension_of, factors, like_terms
from calcdoc.sheet.working import Working
from calcdoc.units import ANGLE, PLAIN, Dimension, Measure, Quantity, Unit, choose_unit, parse_unit
from calcdoc.units.dimension import RATE

_MOST_STEEL = 0.02  # m²/m: bars of 40 mm at 65 mm. A larger area over a length is a depth or a width.
_BARS_MM = (6, 8, 10, 12, 16, 20, 25, 28, 32, 36, 40)
_LONGEST_SLAB = 12  # m. A load on a larger square is a force, such as a base shear.
_LEAST_STRESS = 0.01  # in the unit of the stresses that it is made from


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


def _dimension(unit: str) -> Dimension:
    return parse_unit(unit).dimension


def result_unit(tree: Node, value: Quantity) -> Unit:
    """Return the unit to print the result of an engineer's formula in, where the step states none."""
    units = units_in(tree)
    if value.dimension == RATE and is_frequency_from_angular_speed(tree):
        return parse_unit("Hz")
    if value.dimension == _dimension("m") and _is_steel_per_metre(tree, value):
        return parse_unit("mm^2/m")
    if value.dimension == _dimension("kN") and _is_moment_per_metre(tree):
        return _per_width(choose_unit(value, units))
    if inherited := _inherited(tree, value):
        return inherited
    return choose_unit(value, [unit for unit in units if _is_plain(unit, value)])


def _is_plain(unit: Unit, value: Quantity) -> bool:
    """Tell whether a result may take an operand's unit. One in kN·m/rad, times an angle, gives kN·m."""
    return not _is_per_width(unit) and unit.radians in (0, value.radians)


def _is_per_width(unit: Unit) -> bool:
    """Tell whether a unit is like mm²/m or kN·m/m, which have the dimensions of a length and a force."""
    signs = {power > 0 for symbol, power in unit.factors if parse_unit(symbol).dimension == _dimension("m")}
    return len(signs) == 2


def _per_width(force: Unit) -> Unit:
    return parse_unit("kip*ft/ft" if force.text in ("kip", "lbf") else "kN*m/m")


def _inherited(tree: Node, value: Quantity) -> Unit | None:
    """Return the unit of a stress or a value per metre that is only added, scaled, interpolated or chosen."""
    is_stress = value.dimension == _dimension("MPa")
    if not is_stress and not any(map(_is_per_width, units_in(tree))):
        return None
    units = _scaled_units(tree, value.dimension)
    if is_stress:
        is_legible = len(set(units)) == 1 and _LEAST_STRESS <= abs(value.si) / units[0].scale < 1
        return units[0] if is_legible and units[0].scale == parse_unit("MPa").scale else None
    return next(filter(_is_per_width, units), None)


def _scaled_units(tree: Node, dimension: Dimension) -> list[Unit]:
    """Return the units of the values that the tree only adds, chooses from, or multiplies by a ratio."""
    if isinstance(tree, NamedValue | Number):
        return [unit for unit in units_in(tree) if unit.dimension == dimension]
    if terms := like_terms(tree):
        return [unit for term in terms for unit in _scaled_units(term, dimension)]
    sized = [(factor, power) for factor, power in factors(tree) if factor is not tree and dimension_of(factor) != PLAIN]
    if not sized or sized[0][1] != 1 or dimension_of(sized[0][0]) != dimension:
        return []
    return _scaled_units(sized[0][0], dimension)


def _has_pi(tree: Node) -> bool:
    formulas = (value.worked for value in values_in(tree) if value.worked)
    return any(PI in walk(formula) for formula in (tree, *formulas))


def _is_steel_per_metre(tree: Node, value: Quantity) -> bool:
    """Recognise the area of a bar over its spacing, or a moment per metre over a stress and a lever arm."""
    if not 0 < value.si < _MOST_STEEL or choose_unit(value, units_in(tree)).text not in ("mm", "mm²/m"):
        return False
    sized = [(factor, power) for factor, power in factors(tree) if dimension_of(factor) != PLAIN]
    above = [factor for factor, power in sized if power > 0]
    below = [factor for factor, power in sized if power < 0]
    divisors = [dimension_of(factor) for factor in below]
    if len(above) == 1 and isinstance(above[0], NamedValue | Number) and any(map(_is_per_width, units_in(above[0]))):
        return (
            dimension_of(above[0]) == _dimension("kN")
            and len(below) == 2
            and set(divisors) == {_dimension("MPa"), _dimension("m")}
        )
    shape = [(dimension_of(factor), power) for factor, power in sized if power > 0]
    is_area = shape in ([(_dimension("m"), 2)], [(_dimension("m^2"), 1)]) or (len(above) == 2 and above[0] == above[1])
    is_over_perimeter = any(_has_pi(factor) for factor, power in factors(tree) if power < 0)
    if not is_area or divisors != [_dimension("m")] or is_over_perimeter:
        return False
    return _has_pi(tree) or (shape[0][0] == _dimension("m^2") and _is_area_of_bar(above[0]))


def _is_area_of_bar(area: Node) -> bool:
    value = amount(area)
    return value is not None and any(math.isclose(value.si * 1e6, math.pi * d**2 / 4, rel_tol=0.011) for d in _BARS_MM)


def _is_moment_per_metre(tree: Node) -> bool:
    """Recognise w L² / 8 with a load per area, or γ H³ / 6: a small coefficient, a load, and a power of one length."""
    coefficient, loads, lengths = 1.0, [], dict[Node, float]()
    for factor, power in factors(tree):
        value = amount(factor)
        if value is None or not value.si or factor == PI:
            return False
        if value.dimension == PLAIN:
            coefficient *= abs(value.si) ** power
        elif value.dimension == _dimension("m"):
            lengths[factor] = lengths.get(factor, 0) + power
        else:
            loads.append((value, power))
    if len(lengths) != 1 or len(loads) != 1 or loads[0][1] != 1:
        return False
    load = loads[0][0]
    if load.dimension == _dimension("kN/m^3"):
        return coefficient <= 0.25
    is_halved = (Number(Measure("2")), -1) in factors(tree)
    is_cantilever = is_halved and (math.isclose(coefficient, 0.5) or math.isclose(coefficient, 0.75))  # or factored
    is_load = load.dimension == _dimension("kN/m^2") and abs(load.si) < parse_unit("MPa").scale  # and not a stress
    is_slab = all((span := amount(length)) and abs(span.si) <= _LONGEST_SLAB for length in lengths)
    return is_load and is_slab and (coefficient < 0.2 or is_cantilever)
