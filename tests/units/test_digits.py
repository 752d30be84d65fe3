"""The digits of a printed number."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcdoc.units.digits import format_number, last_place, last_significant_place, significant_digits


@pytest.mark.parametrize(
    ("number", "count", "without_trailing_zeros"),
    [
        ("0", 0, 0),
        ("-0.00", 0, 0),
        ("7", 1, 1),
        ("1200", 4, 2),
        ("20.05", 4, 4),
        ("0.0250", 3, 2),
        ("-0.0250", 3, 2),
        ("-2.50e8", 3, 2),
        ("5e-10", 1, 1),
    ],
)
def test_significant_digits(number, count, without_trailing_zeros):
    assert significant_digits(number) == count
    assert significant_digits(number, trailing_zeros=False) == without_trailing_zeros


@pytest.mark.parametrize(("number", "size"), [("2.50", 0.01), ("1200", 1), ("0", 1), ("-1.235e8", 1e5), ("5e-5", 1e-5)])
def test_last_place(number, size):
    assert last_place(number) == size


@pytest.mark.parametrize(
    ("number", "digits", "size"),
    [("20.43", 4, 0.01), ("20", 4, 0.01), ("20427", 4, 1), ("2e8", 4, 1e5), ("20", 0, 1), ("0", 4, 0)],
)
def test_the_last_significant_place_counts_dropped_zeros(number, digits, size):
    assert last_significant_place(number, digits) == pytest.approx(size)


@given(st.floats(1e-20, 1e20), st.integers(1, 10))
def test_a_number_is_printed_to_half_of_its_last_significant_place(number, digits):
    printed = format_number(number, digits)
    assert abs(float(printed) - number) <= last_significant_place(printed, digits) / 2 + 1e-11 * number
