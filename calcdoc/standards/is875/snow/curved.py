"""Curved roofs (clause 5.2.3)."""

import math

from calcdoc.library.drafting import metres
from calcdoc.library.inputs import Arguments
from calcdoc.record.figures import DimensionLine, Point
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.snow.editions import clause
from calcdoc.standards.is875.snow.exposure import RoofExposure, roof_load
from calcdoc.standards.is875.snow.model import BARE, LoadStretch, Pattern, SnowRoof, uniform

_CLAUSE = clause("5.2.3")


def curved(sheet: Sheet, inputs: Arguments, exposure: RoofExposure) -> SnowRoof:
    """Load a curved roof uniformly (case 1), and with the wind from each side (case 2) (clause 5.2.3)."""
    _loaded_width(sheet, inputs)
    if not sheet.is_true("0 m < l_s <= l"):
        problem = f"The loaded width, {sheet['l_s']}, does not fit in the span, {sheet['l']}."
        raise inputs.error("width", problem, "Correct the override of `l_s`.")
    exposure.coefficient(sheet, "mu_1 = 0.8", "Shape coefficient, case 1", _CLAUSE)
    roof_load(sheet, "s_1 = mu_1 * s_ground", "Snow load on plan, case 1")
    exposure.coefficient(sheet, "mu_2 = min(0.3 + 10 * h / l, 2.3)", "Shape coefficient, case 2, leeward end", _CLAUSE)
    roof_load(sheet, "s_2 = mu_2 * s_ground", "Snow load on plan, case 2, leeward end")
    sheet.let("s_w = s_2 / 2", "Snow load on plan, case 2, windward end", _CLAUSE, unit="kN/m^2")
    start, end = "(l - l_s) / 2", "(l + l_s) / 2"

    def between_bare_sides(*parts: LoadStretch) -> list[LoadStretch]:
        if sheet.is_true("l_s >= l"):
            return [*parts]
        return [uniform("left side", "0 m", start, BARE), *parts, uniform("right side", end, "l", BARE)]

    even = between_bare_sides(uniform("roof", start, end, "s_1"))
    if exposure.kind == "sheltered":  # its coefficient holds at any slope
        even = [uniform("roof", "0 m", "l", "s_1")]
    patterns = [Pattern("uniform", "Case 1: uniform load", _CLAUSE, even, is_uniform=True)]
    for wind, left, right in (("left", "s_w", "s_2"), ("right", "s_2", "s_w")):
        parts = between_bare_sides(
            LoadStretch("left slope", start, "l / 2", left, BARE),
            LoadStretch("right slope", "l / 2", end, BARE, right),
        )
        patterns.append(Pattern(f"wind from {wind}", f"Case 2: wind from the {wind}", _CLAUSE, parts, wind))
    span, rise = sheet.si("l"), sheet.si("h")
    dimension = DimensionLine((span / 2, 0), (span / 2, rise), 0, metres(rise))
    return SnowRoof(_arc(span, rise, inputs.text("curve")), patterns, [dimension])


def _loaded_width(sheet: Sheet, inputs: Arguments) -> None:
    label, note = "Loaded width", "No snow lies where the roof is as steep as 60°."
    if inputs.text("curve") == "parabolic":
        sheet.let("l_s = min(l, tan(60 deg) * l^2 / (4 * h))", label, _CLAUSE, unit="m", note=note)
        return
    if sheet.is_true("h > l * tan(30 deg) / 2"):  # a circular arc is then steeper than 60° at its ends
        inputs.require("curve", "the width that holds snow depends on it at this rise", because_of="rise")
    if sheet.is_true("h > l / 2"):
        hint = "Check `rise` and `width`. For a taller arch give `curve: parabolic`; for another curve, override `l_s`."
        raise inputs.error("rise", f"The rise, {sheet['h']}, is more than that of a half circle on this span.", hint)
    if "curve" not in inputs:
        note += " At this rise neither a circular arc nor a parabola is that steep."
    sheet.let("R = l^2 / (8 * h) + h / 2", "Radius of a circular arc", _CLAUSE, unit="m")
    sheet.let("l_s = min(l, 2 * R * sin(60 deg))", label, _CLAUSE, unit="m", note=note)


def _arc(span: float, rise: float, curve: str) -> list[Point]:
    shares = [step / 20 - 1 for step in range(41)]
    if curve == "parabolic":
        return [(span * (1 + share) / 2, rise * (1 - share**2)) for share in shares]
    radius, half_angle = span**2 / (8 * rise) + rise / 2, 2 * math.atan(2 * rise / span)
    angles = (share * half_angle for share in shares)
    return [(span / 2 + radius * math.sin(angle), rise - radius * (1 - math.cos(angle))) for angle in angles]
