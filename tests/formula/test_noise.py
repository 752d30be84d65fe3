"""Binary noise after a cancellation never moves a decision. Expected values are from exact fractions."""

import math
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.projects import verified

# Each is the difference of `top` and `bot`, in other steps.
DIFFERENCES = (
    "- let: h = top - bot",
    "- let: h = -bot + top",
    "- let: h = abs(bot - top)",
    "- let: h = 3 * (top / 3 - bot / 3)",
    "- let: a = top / 7\n- let: b = bot / 7\n- let: part = a - b\n- let: h = 7 * part",
    "- let: part = (top - bot) / 3\n- let: h = part * 3",
    "- let: part = (top - bot)^2\n- let: h = sqrt(part)",
    "- let: mid = (top + bot) / 2\n- let: h = 2 * (top - mid)",
)


@settings(max_examples=120)
@given(
    level=st.decimals("1", "99999", places=3),
    count=st.integers(1, 12),
    step=st.sampled_from(["0.005", "0.025", "0.15", "0.175", "0.3"]).map(Decimal),
    offset=st.sampled_from(["0", "0", "0", "0.001", "-0.001"]).map(Decimal),
    unit=st.sampled_from(["m", "ft", "mm", "kN", "psi", "m/s"]),
    difference=st.sampled_from(DIFFERENCES),
    inline=st.booleans(),
)
def test_decisions_are_those_of_exact_arithmetic(level, count, step, offset, unit, difference, inline):
    height, edge = count * step + offset, count * step
    h = "(top - bot)" if inline else "h"
    done = verified(f"""\
- given: top = {level + height} {unit}
- given: bot = {level} {unit}
- given: z = {step} {unit}
{difference}
- let: down = floor({h} / z)
- let: up = ceil({h}, z) / z
- let: near = round({h} / (2 * z))
- let: band = 1 if {h} <= {edge} {unit} else 2
- check: {h} >= {edge} {unit}
- check: {h} > {edge} {unit}
- check: {h} - {edge} {unit} == 0
""")
    steps = Fraction(height) / Fraction(step)
    expected = [math.floor(steps), math.ceil(steps), math.floor(steps / 2 + Fraction(1, 2)), 1 + (offset > 0)]
    assert [done.si(name) for name in ("down", "up", "near", "band")] == pytest.approx(expected, abs=1e-9)
    assert [check.holds for check in done.record.checks] == [offset >= 0, offset > 0, offset == 0]


LEVELS = "- given: top = 1250.35 m\n- given: bot = 1250.2 m\n"


def test_a_difference_of_levels_is_kept_and_printed_clean():
    done = verified(f"{LEVELS}- let: h = top - bot\n- let: h_r = floor(h, 25 mm)\n- check: top - bot <= 150 mm")
    assert (done.si("h"), done.printed("h"), done.printed("h_r")) == (0.15, "150 mm", "150 mm")
    assert done.record.checks[0].utilisation == "1"


@pytest.mark.parametrize(("rows", "value"), [("[[150, 2], [300, 4]]", 2), ("[[50, 1], [150, 3]]", 3)])
def test_the_end_of_a_table_is_met(rows, value):
    done = verified(f"""{LEVELS}\
- table: t
  columns: [z (mm), k]
  rows: {rows}
- let: a = interpolate(t.z, t.k, top - bot)
- let: b = interpolate(t.z, t.k, 1250.15 m - 1250 m)
- let: c = t[top - bot].k
""")
    assert [done.si(name) for name in "abc"] == [value] * 3


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("floor((359.9 deg - 359.8 deg) / 0.1 deg)", 1),
        ("asin((1250.15 m - 1250 m) / 150 mm)", math.pi / 2),
        ("sqrt(top - bot - 150 mm) * sqrt(1 m)", 0),
        ("floor((top - bot) * tan(45 deg) / 150 mm)", 1),
        ("floor(ln(exp((top - bot) / 150 mm)))", 1),
        ("floor(sum(top, -bot) / 150 mm)", 1),
        ("floor(max(top - bot, 100 mm) / 150 mm)", 1),
    ],
)
def test_noise_is_followed_through_functions(formula, value):
    assert verified(f"{LEVELS}- let: x = {formula}").si("x") == value


def test_a_real_difference_is_never_taken_for_noise():
    done = verified("- let: h = 1250.349999 m - 1250.2 m\n- let: n = floor(h / 150 mm)\n- check: h >= 150 mm")
    assert (done.si("n"), done.record.passes) == (0, False)
