"""Which units follow from others, as N follows from MPa and mm."""

import math
from collections.abc import Collection
from itertools import product

from calcdoc.units.dimension import Dimension, powers
from calcdoc.units.registry import DEFINITIONS
from calcdoc.units.spelling import parse_unit
from calcdoc.units.unit import Factors, Unit, unit_of

# The length that is hidden in the name of a unit.
_LENGTH_IN = {"MPa": "mm", "GPa": "mm", "psi": "in", "ksi": "in", "pci": "in"}
_LENGTH_IN |= dict.fromkeys(("psf", "ksf", "plf", "klf", "pcf", "kcf", "mph"), "ft")
_MECHANICAL = ("[mass]", "[length]", "[time]")


def consistent_units(assumed: Collection[Unit], dimension: Dimension, *, completed: bool = False) -> list[Unit]:
    """Return the units of this dimension in the systems that the assumed units belong to.

    `completed` lets the newton or the kilogram (the pound, in US units) stand in where none of them holds a force.
    """
    exponents = powers(dimension)
    same = [unit for unit in assumed if unit.dimension == dimension]
    if same or any(base not in _MECHANICAL or power.denominator != 1 for base, power in exponents.items()):
        return _distinct(same)
    mass, length, time = (int(exponents.get(base, 0)) for base in _MECHANICAL)
    parts = [parse_unit(symbol) for unit in assumed for symbol, _ in unit.factors]
    hidden = [parse_unit(_LENGTH_IN[part.text]) for part in parts if part.text in _LENGTH_IN]
    lengths = _like("m", parts) or hidden or [parse_unit("m")]
    times = _like("s", parts) or [parse_unit("s")]
    found: list[Factors] = []
    for each_length, each_time in product(lengths, times):
        forces, masses = _forces(assumed, parts, each_length), _like("kg", parts)
        if not forces and not masses and (completed or not mass):
            is_us = each_length.text in ("in", "ft")
            forces, masses = [parse_unit("lbf" if is_us else "N")], [parse_unit("lbm" if is_us else "kg")]
        found += [
            _raised(force, mass) + _raised(each_length, length - mass) + _raised(each_time, time + 2 * mass)
            for force in forces
        ]
        found += [_raised(each, mass) + _raised(each_length, length) + _raised(each_time, time) for each in masses]
    return _distinct([_named(unit_of(factors)) for factors in found])


def _like(example: str, units: Collection[Unit]) -> list[Unit]:
    return [unit for unit in units if unit.dimension == parse_unit(example).dimension]


def _forces(assumed: Collection[Unit], parts: Collection[Unit], length: Unit) -> list[Unit]:
    """Return the forces that the assumed units name, or that they make with this length."""
    per_length = (("kN/m", 1), ("MPa", 2), ("kN/m^3", 3))
    made = (unit.factors + _raised(length, power) for like, power in per_length for unit in _like(like, assumed))
    stated = _like("N", assumed) or [_named(unit_of(factors)) for factors in made]
    return stated or _like("N", parts)


def _raised(unit: Unit, power: int) -> Factors:
    return tuple((symbol, own * power) for symbol, own in unit.factors if power)


def _named(unit: Unit) -> Unit:
    """Return N for MPa·mm², and a unit that has no name of its own as it is."""
    named = (parse_unit(symbol) for symbol in DEFINITIONS) if unit.dimension == parse_unit("N").dimension else ()
    return next((each for each in named if each.dimension == unit.dimension and same_size(each, unit)), unit)


def same_size(one: Unit, other: Unit) -> bool:
    return math.isclose(one.scale, other.scale, rel_tol=1e-9)


def _distinct(units: list[Unit]) -> list[Unit]:
    return [unit for index, unit in enumerate(units) if not any(same_size(unit, other) for other in units[:index])]
