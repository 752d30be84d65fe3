"""Roofs of plane slopes: flat, monoslope and pitched (clause 5.2.1), and those with valleys (clause 5.2.2).

`plan` is the sheet that holds the sizes. Where they are only typical it is a scratch one, and leaves no record.
"""

import math
from collections.abc import Iterator

from calcdoc.record.figures import Point
from calcdoc.record.steps import Citation
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.snow.editions import clause
from calcdoc.standards.is875.snow.exposure import Snow
from calcdoc.standards.is875.snow.model import WINDS, LoadStretch, Pattern, SnowRoof, summarise, uniform

SIMPLE, MULTIPLE = clause("5.2.1"), clause("5.2.2")
# Each is a formula in the slope, `{0}`.
MU_1 = "0.8 if {0} <= 30 deg else 0.8 * (60 deg - {0}) / 30 deg if {0} <= 60 deg else 0"
MU_LEEWARD = (
    "0.8 if {0} <= 15 deg else 0.8 + 0.4 * ({0} - 15 deg) / 15 deg if {0} <= 30 deg "
    "else 1.2 * (60 deg - {0}) / 30 deg if {0} <= 60 deg else 0"
)
MU_VALLEY = "0.8 * (30 deg + {0}) / 30 deg if {0} <= 30 deg else 1.6"


def monoslope(sheet: Sheet, plan: Sheet, snow: Snow) -> SnowRoof:
    """A flat roof too, which may have no slope given."""
    formula = MU_1.format("beta") if "beta" in sheet.scope.names else "0.8"
    snow.coefficient(sheet, f"mu_1 = {formula}", "Shape coefficient", SIMPLE, note="It holds in any wind.")
    snow.load(sheet, "1", "Snow load on plan")
    for name, label in (("mu", "Second coefficient"), ("s", "Second load")):
        summarise(sheet, f"{name}_2 = {name}_1", f"{label}: the same, on this roof", SIMPLE, f"`{name}_1`")
    pattern = Pattern("uniform", "Uniform load", SIMPLE, [uniform("roof", "0 m", "l", "s_1")])
    return SnowRoof(one_slope(sheet, plan), [pattern])


def pitched(sheet: Sheet, plan: Sheet, snow: Snow) -> SnowRoof:
    left, right = _on_each_slope(sheet, snow, "1", MU_1, "windward", SIMPLE)
    _on_each_slope(sheet, snow, "2", MU_LEEWARD, "leeward", SIMPLE)
    profile = two_slopes(sheet, plan)
    patterns = [
        Pattern(
            f"wind from {wind}",
            f"Wind from the {wind}",
            SIMPLE,
            [uniform("left slope", "0 m", "l_left", left + first), uniform("right slope", "l_left", "l", right + last)],
            wind,
        )
        for wind, (first, last) in zip(WINDS, (("s_1", "s_2"), ("s_2", "s_1")), strict=True)
    ]
    return SnowRoof(profile, patterns)


def valley(sheet: Sheet, plan: Sheet, snow: Snow) -> SnowRoof:
    left, right = _on_each_slope(sheet, snow, "1", MU_1, "at the high edge", MULTIPLE)
    _in_valley(sheet, snow, "in the valley")
    profile = [(x, -y) for x, y in two_slopes(sheet, plan, "valley")]
    parts = [
        LoadStretch("left slope", "0 m", "l_left", f"{left}s_1", "s_2"),
        LoadStretch("right slope", "l_left", "l", "s_2", f"{right}s_1"),
    ]
    return SnowRoof(profile, [Pattern("drifted", "Drifted into the valley", MULTIPLE, parts)])


def multispan(sheet: Sheet, plan: Sheet, snow: Snow) -> SnowRoof:
    left, right = _on_each_slope(sheet, snow, "1", MU_1, "at a ridge", MULTIPLE)
    _in_valley(sheet, snow, "in a valley")
    _on_each_slope(sheet, snow, "lee", MU_LEEWARD, "outer and leeward", SIMPLE, summed_up=False)
    span, count = two_slopes(sheet, plan), round(plan.si("spans"))
    reading = (
        "The figure shows only the slopes beside a valley. Each outer slope is loaded as that of a pitched roof, "
        "windward or leeward."
    )

    def parts(first: str, last: str) -> Iterator[LoadStretch]:
        for n in range(count):
            start, ridge, end = _spans(n), f"{_spans(n)} + l_left" if n else "l_left", _spans(n + 1)
            rising = ("s_2", f"{left}s_1") if n else (left + first,) * 2
            falling = (f"{right}s_1", "s_2") if n < count - 1 else (right + last,) * 2
            yield LoadStretch(f"span {n + 1} left", start, ridge, rising[0], rising[1])
            yield LoadStretch(f"span {n + 1} right", ridge, end, falling[0], falling[1])

    patterns = [
        Pattern(f"wind from {wind}", f"Wind from the {wind}", clause("5.2.2", "5.2.1"), [*parts(*ends)], wind, reading)
        for wind, ends in zip(WINDS, (("s_1", "s_lee"), ("s_lee", "s_1")), strict=True)
    ]
    return SnowRoof(_repeated(span, count), patterns)


def saw_tooth(sheet: Sheet, plan: Sheet, snow: Snow) -> SnowRoof:
    _on_each_slope(sheet, snow, "1", MU_1, "at a high edge", MULTIPLE)
    _in_valley(sheet, snow, "at a low edge")
    count = round(plan.si("spans"))
    parts = [LoadStretch(f"span {n + 1}", _spans(n), _spans(n + 1), "s_2", "s_1") for n in range(count)]
    pattern = Pattern("drifted", "Drifted to the low edges", MULTIPLE, parts, "right")
    return SnowRoof(_repeated(one_slope(sheet, plan), count), [pattern])


def _on_each_slope(
    sheet: Sheet, snow: Snow, suffix: str, formula: str, where: str, citation: Citation, *, summed_up: bool = True
) -> tuple[str, str]:
    """A coefficient and its load. Returns what goes before their names for the left slope, and for the right."""
    if "beta_r" not in sheet.scope.names:
        snow.coefficient(sheet, f"mu_{suffix} = {formula.format('beta')}", f"Shape coefficient, {where}", citation)
        snow.load(sheet, suffix, f"Snow load on plan, {where}")
        return "", ""
    for side, slope in (("left", "beta"), ("right", "beta_r")):
        own = sheet.into(side) if side in sheet.scope.names else sheet.group(side)
        label = f"{side.capitalize()} slope: coefficient, {where}"
        snow.coefficient(own, f"mu_{suffix} = {formula.format(slope)}", label, citation)
        snow.load(own, suffix, f"{side.capitalize()} slope: load on plan, {where}")
    if summed_up:
        for name, what in ((f"mu_{suffix}", "coefficient"), (f"s_{suffix}", "snow load on plan")):
            equation, source = f"{name} = max(left.{name}, right.{name})", f"`left.{name}` or `right.{name}`"
            summarise(sheet, equation, f"Greater {what}, {where}", citation, source, "kN/m^2" * (name[0] == "s"))
    return "left.", "right."


def _in_valley(sheet: Sheet, snow: Snow, where: str) -> None:
    slope = "beta"
    if "beta_r" in sheet.scope.names:
        slope, reading = "beta_v", "The table has one slope for a valley. The steeper is taken, as the safer."
        sheet.let("beta_v = max(beta, beta_r)", "Slope for the valley", MULTIPLE, note=reading, unconfirmed=reading)
    snow.coefficient(sheet, f"mu_2 = {MU_VALLEY.format(slope)}", f"Shape coefficient, {where}", MULTIPLE)
    snow.load(sheet, "2", f"Snow load on plan, {where}")


def one_slope(sheet: Sheet, plan: Sheet) -> list[Point]:
    slope = plan.si("beta") if "beta" in sheet.scope.names else 0
    return [(0, 0), (plan.si("l"), plan.si("l") * math.tan(slope))]


def two_slopes(sheet: Sheet, plan: Sheet, meeting: str = "ridge") -> list[Point]:
    right = "beta_r" if "beta_r" in sheet.scope.names else "beta"
    if "l_left" not in plan.scope.names:
        formula = "l / 2" if plan.is_true(f"beta == {right}") else "l * tan(beta_r) / (tan(beta) + tan(beta_r))"
        citation, note = SIMPLE if meeting == "ridge" else MULTIPLE, "The two edges are taken to be level."
        plan.let(f"l_left = {formula}", f"From the left edge to the {meeting}", citation, unit="m", note=note)
    width, middle = plan.si("l"), plan.si("l_left")
    rise = middle * math.tan(plan.si("beta"))
    return [(0, 0), (middle, rise), (width, rise - (width - middle) * math.tan(plan.si(right)))]


def _spans(count: int) -> str:
    return f"{count} * l" if count else "0 m"


def _repeated(span: list[Point], count: int) -> list[Point]:
    return [(n * span[-1][0] + x, y) for n in range(count) for x, y in span]
