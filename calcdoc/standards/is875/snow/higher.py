"""The drift and the sliding snow at the foot of a higher roof (clause 5.2.4)."""

from calcdoc.library.inputs import LENGTH, Arguments, Choice, Group, Parameter, Slope, optional
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.snow.editions import clause
from calcdoc.standards.is875.snow.exposure import RoofExposure, roof_load
from calcdoc.standards.is875.snow.shapes import MU_1, MU_LEEWARD, MU_VALLEY, MULTIPLE, SIMPLE

_CLAUSE = clause("5.2.4")
DRIFT_LENGTH = "l_3 = min(max(2 * h, 5 m), 15 m)"

HIGHER_ROOFS = Parameter(
    "higher_roofs",
    Group(
        (
            Parameter("side", Choice(("left", "right")), "Side of this roof that it stands on", "left"),
            Parameter("height", LENGTH, "Height of its eaves above this roof", "3 m", name="h"),
            Parameter("width", LENGTH, "Whole width", "12 m", name="l_1"),
            Parameter(
                "roof",
                Choice(("flat", "monoslope", "pitched", "multispan", "saw-tooth")),
                "Form of its roof",
                "pitched",
            ).with_help("Give `flat` too if no slope falls towards this roof, as at a gable."),
            optional("slope", Slope(), "Slope that falls towards this roof", "25 deg", name="beta").with_help(
                "Needed unless it is flat. Snow slides from a slope over 15°."
            ),
            Parameter(
                "slope_width",
                LENGTH,
                "Width of that slope, on plan",
                "6 m",
                name="b",
                default="half of a pitched roof, or all of a monoslope",
            ).with_help("Needed for a multispan or saw-tooth roof."),
        ),
        repeats=True,
    ),
    "Higher roofs that adjoin this one",
    "[{side: left, height: 3 m, width: 12 m, roof: pitched, slope: 25 deg}]",
    default="none",
).with_help("One, or one on each side.")


def higher_roof(sheet: Sheet, given: Arguments, exposure: RoofExposure) -> None:
    """Work the load at the wall (clause 5.2.4), in a group that sees the roof's width `l` and unit weight `k`."""
    given.enter_all(sheet, but=["side"], of=f"Higher roof on the {given.text('side')}")
    _sliding_slope(sheet, given)
    sheet.let(DRIFT_LENGTH, "Length of the drift", _CLAUSE, unit="m")
    label = "Coefficient for wind drift, before its limits"
    sheet.let("mu_d = min((l_1 + l) / (2 * h), k * h / s_ground)", label, _CLAUSE)
    sheet.let("mu_w = min(max(mu_d, 0.8), 4.0)", "Coefficient for wind drift", _CLAUSE)
    _sliding(sheet, given, exposure)
    exposure.coefficient(sheet, "mu_2 = mu_s + mu_w", "Shape coefficient at the wall", _CLAUSE)
    roof_load(sheet, "s_2 = mu_2 * s_ground", "Snow load on plan at the wall")


def _sliding_slope(sheet: Sheet, given: Arguments) -> None:
    form = given.text("roof")
    reason = f"the higher roof is `{form}`"
    if form == "flat":
        given.forbid("slope_width", reason)
        if "slope" in given and sheet.is_true("beta > 15 deg"):
            message = f"A slope of {sheet['beta']} is not flat: the limit is 15°."
            raise given.error("slope", message, "Give the `roof` its true form, such as `pitched`.")
        return
    given.require("slope", reason, because_of="roof")
    if form in ("multispan", "saw-tooth"):
        given.require("slope_width", reason, because_of="roof")
    if "slope_width" not in given:
        sheet.let("b = l_1 / 2" if form == "pitched" else "b = l_1", "Width of that slope, on plan", _CLAUSE, unit="m")
    elif sheet.is_true("b > l_1"):
        problem = f"The slope, {sheet['b']} wide, is wider than its roof, {sheet['l_1']}."
        raise given.error("slope_width", problem, "The `width` of a higher roof is that of all its spans.")


def _sliding(sheet: Sheet, given: Arguments, exposure: RoofExposure) -> None:
    form, label = given.text("roof"), "Coefficient for sliding snow"
    if form == "flat" or sheet.is_true("beta <= 15 deg"):
        sheet.let("mu_s = 0", label, _CLAUSE, note="No slope of more than 15° falls towards this roof.")
        return
    upper = "Greatest mean coefficient on that slope"
    if form == "saw-tooth":
        exposure.coefficient(sheet, f"mu_high = {MU_1}", "Coefficient at its high edge", MULTIPLE)
        exposure.coefficient(sheet, f"mu_low = {MU_VALLEY}", "Coefficient at its low edge", MULTIPLE)
        sheet.let("mu_up = (mu_high + mu_low) / 2", upper, MULTIPLE)
    elif form == "monoslope":
        exposure.coefficient(sheet, f"mu_up = {MU_1}", upper, SIMPLE)
    else:
        exposure.coefficient(sheet, f"mu_up = {MU_LEEWARD}", upper, SIMPLE)
    sheet.let("W_s = 0.5 * mu_up * s_ground * b", "Half of its load, which slides", _CLAUSE, unit="kN/m")
    note = "It lies as a triangle over the length of the drift."
    sheet.let("mu_s = 2 * W_s / (s_ground * l_3)", label, _CLAUSE, note=note)
    if sheet.is_true("beta >= 60 deg and mu_s == 0"):
        text = (
            f"The higher roof on the {given.text('side')} is too steep to hold snow, so cl. 5.2.4 has none slide "
            "from it. What it sheds still lands on this roof: consider an override of `mu_s`."
        )
        sheet.warn(sheet.renumber(text))
