"""The forms of roof, and the sizes that each one takes."""

from calcdoc.library.data_table import state
from calcdoc.library.inputs import LENGTH, Arguments, Choice, Count, Parameter, Slope, optional
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.snow.editions import clause

# What each form takes, besides `width`.
_SIZES = {
    "flat": ("slope",),
    "monoslope": ("slope",),
    "pitched": ("slope", "right_slope", "left_width"),
    "multispan": ("slope", "right_slope", "left_width", "spans"),
    "valley": ("slope", "right_slope", "left_width"),
    "saw-tooth": ("slope", "spans"),
    "curved": ("rise", "curve"),
}
_SYNONYMS = {
    "multilevel": "flat",
    "monopitch": "monoslope",
    "duopitch": "pitched",
    "multiple-pitched": "multispan",
    "butterfly": "valley",
}
_TYPICAL_WIDTH, _TYPICAL_SPANS = "10 m", "2"

FORM_INPUTS = (
    Parameter(
        "roof",
        Choice((*_SIZES, *_SYNONYMS), ignored=r"^simple\s+|\s+roofs?$|(?<=monopitch)ed"),
        "Form of the roof",
        "pitched",
    ).with_help(
        "`multispan` is pitched roofs side by side; what the standard draws under that word is `saw-tooth`. "
        "A `valley` is two slopes that fall to the middle. The last five are other words for a flat roof with "
        "`higher_roofs`, and for `monoslope`, `pitched`, `multispan` and `valley`."
    ),
    optional("slope", Slope(), "Slope of the roof", "25 deg", name="beta").with_help(
        "Needed for all but a flat or curved roof. With `right_slope`, it is that of the left side."
    ),
    Parameter("right_slope", Slope(), "Slope of the right side", "40 deg", name="beta_r", default="as `slope`"),
    optional("width", LENGTH, "Width", "12 m", name="l").with_help(
        "Of one span, on plan. Needed for a curved roof, and for drifts. "
        f"Without it, {_TYPICAL_WIDTH} is drawn, and positions and totals are not among the values."
    ),
    Parameter(
        "left_width",
        LENGTH,
        "Width of the left slope",
        "7 m",
        name="l_left",
        default="that which puts both edges at one level",
    ).with_help("On plan, from the left edge to the ridge; on a `valley` roof, to the valley."),
    optional("spans", Count(least=2, most=50), "Number of spans", "3", symbol="n_spans").with_help(
        "Needed with the `width` of a multispan or saw-tooth roof. They are equal."
    ),
    optional("rise", LENGTH, "Rise of the arc", "3 m", name="h").with_help("Needed for a curved roof."),
    optional("curve", Choice(("circular", "parabolic")), "Curve of the arc", "circular").with_help(
        "Needed where the rise is over 0.288 of the width, since no snow lies where the roof reaches 60°."
    ),
)


def form_of(inputs: Arguments, drifts: list[str]) -> str:
    """Return the form of the roof, and refuse the inputs that do not go with it."""
    typed = inputs.text("roof")
    form, reason = _SYNONYMS.get(typed, typed), f"the roof is `{typed}`"
    hint = "Remove it, and give `width` and `rise`." if form == "curved" else "Remove it."
    for each in FORM_INPUTS:
        if each.key not in ("roof", "width", *_SIZES[form]):
            inputs.forbid(each.key, reason, hint)
    if typed == "multilevel" and "higher_roofs" not in drifts:
        hint = f"Add it: `higher_roofs: {inputs.declared['higher_roofs'].example}`."
        raise inputs.error("roof", f"`higher_roofs` is needed, since {reason}.", hint)
    if form == "curved":
        inputs.require("width", reason, because_of="roof")
        inputs.require("rise", reason, because_of="roof")
    elif form != "flat":
        inputs.require("slope", reason, because_of="roof")
    for key in drifts:
        if form not in ("flat", "monoslope", "pitched"):
            hint = "Work the roof twice, and design for both: as it is with no drifts, and as `roof: flat` with them."
            inputs.forbid(key, f"the standard gives no such drift on a `{typed}` roof", hint)
        inputs.require("width", "the drifts are laid out across it", because_of=key)
    if "left_width" in inputs:
        inputs.require("width", "`left_width` is a part of it", because_of="left_width")
    if "width" in inputs and "spans" in _SIZES[form]:
        inputs.require("spans", "the `width` is that of one span", because_of="width")
    return form


def enter_sizes(sheet: Sheet, inputs: Arguments, form: str) -> Sheet:
    """Enter the sizes, and return the sheet that has the width: this one, or a scratch one with a typical width."""
    inputs.enter_given(sheet, *(each.key for each in FORM_INPUTS))
    if form == "flat" and "slope" in inputs and sheet.is_true("beta > 15 deg"):
        hint = "Above 15° the loads depend on the form. Give `roof: monoslope` or `roof: pitched`."
        raise inputs.error("slope", f"A slope of {sheet['beta']} is not flat: the limit is 15°.", hint)
    if "left_width" in inputs and sheet.is_true("l_left >= l"):
        problem = f"The left slope, {sheet['l_left']} wide, leaves no room for the right one in {sheet['l']}."
        raise inputs.error("left_width", problem, "`width` is that of both slopes together.")
    if "right_slope" in inputs and sheet.is_true("beta != beta_r and min(beta, beta_r) == 0 deg"):
        inputs.require("left_width", "one side is level", because_of="right_slope")
    if "width" in inputs:
        return sheet
    plan = sheet.scratch()
    state(plan, "l", _TYPICAL_WIDTH, Style())
    typical = f"a typical width of {_TYPICAL_WIDTH}"
    if "spans" in _SIZES[form] and "spans" not in inputs:
        state(plan, "spans", _TYPICAL_SPANS, Style())
        typical = f"{_TYPICAL_SPANS} spans, each with {typical}"
    text = f"No width is given, so the drawings and totals are for {typical}. The loads on plan hold for any."
    sheet.remark("Width", clause("4.1"), text)
    sheet.assume(text)
    return plan
