"""Compare printed numbers, allowing for their rounding."""

import math
import re

from calcdoc.record.uncertainty import RELATIVE
from calcdoc.units.digits import last_place

_NUMBER = re.compile(r"(?<![\w.])([-+−]?[0-9]+(?:\.[0-9]+)?(?:e-?[0-9]+)?)")


def split_numbers(text: str) -> tuple[list[str], list[str]]:
    """Return the words between the numbers of a text, and the numbers."""
    pieces = _NUMBER.split(text)
    return pieces[::2], [number.replace("−", "-") for number in pieces[1::2]]


def is_rounding_tie(one: str, other: str, value: float, error: float) -> bool:
    """Tell whether a value lies so near halfway between two printed numbers that it may round to either."""
    middle = (float(one) + float(other)) / 2
    is_near = abs(float(one) - float(other)) <= 1.01 * max(last_place(one), last_place(other)) + 2 * error
    return is_near and math.isclose(middle, value, rel_tol=RELATIVE, abs_tol=error)


def are_neighbours(one: str, other: str) -> bool:
    """Tell whether two printed numbers differ by no more than one unit in the last digit of the shorter."""
    unit = max(last_place(one), last_place(other))
    return math.isclose(float(one), float(other), rel_tol=RELATIVE, abs_tol=1.01 * unit)


def alike_but_for_rounding(one: str, other: str) -> bool:
    """Tell whether two texts have the same words, and numbers that are equal or neighbours."""
    if one == other:
        return True
    (words, numbers), (other_words, other_numbers) = split_numbers(one), split_numbers(other)
    return words == other_words and all(map(are_neighbours, numbers, other_numbers))
