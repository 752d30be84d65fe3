"""Whether a structure must be examined for the dynamic effects of wind, and vortex shedding (clause 9)."""

from calcdoc.formula.tree import NamedValue
from calcdoc.library.data_table import state
from calcdoc.library.extremes import first_greatest
from calcdoc.library.inputs import Arguments, Choice, Count, Parameter, Size
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.editions import clause, edition_of
from calcdoc.standards.is875.wind.editions.rules import WindSpeed
from calcdoc.standards.is875.wind.site.base import above_ground
from calcdoc.standards.is875.wind.site.hourly import hourly_mean_speed
from calcdoc.standards.is875.wind.site.model import Site
from calcdoc.standards.is875.wind.site.pressure import wind_pressure

_SCREEN, _VORTEX = clause("9.1"), clause("9.2.1")
_PERIODS = {
    "moment-frame": ("0.1 s * n", "T_a", "Approximate period of a frame with no bracing or shear walls"),
    "other": ("0.09 s * (h / 1 m) / sqrt(d / 1 m)", "T_b", "Approximate period of any other building"),
}

HERTZ = Size("Hz", most=200, least=0.02, inclusive=True)
FREQUENCY = Parameter("frequency", HERTZ, "First natural frequency", "0.6 Hz", name="f_1", default="not known")
PERIOD_INPUTS = (
    Parameter(
        "system",
        Choice(tuple(_PERIODS)),
        "Lateral system",
        "other",
        required=False,
        help="For the approximate period, in place of `frequency`. A `moment-frame` has no bracing or shear walls.",
    ),
    Parameter("storeys", Count(), "Storeys, with any basements", "17", name="n", default="the number of levels"),
)


def building_frequency(sheet: Sheet, inputs: Arguments, levels: int) -> None:
    """`f_1`: as given, or from the approximate period of the `system`, or else from the longer of the two."""
    if "frequency" in inputs:
        for key in ("system", "storeys"):
            inputs.forbid(key, "the `frequency` is given")
        inputs.enter(sheet, "frequency", _SCREEN)
        rough = sheet.scratch().let(f"T = {_PERIODS['other'][0]}", "", _SCREEN)
        if sheet.si("f_1") * rough.quantity.si > 2 and sheet.is_true("f_1 > 1 Hz"):
            sheet.warn(
                f"The frequency, {sheet['f_1']}, is over twice that of the approximate period, {rough}. "
                "Check that it is not the period in seconds."
            )
        return
    systems = [str(inputs.enter(sheet, "system", _SCREEN))] if "system" in inputs else list(_PERIODS)
    if "moment-frame" not in systems:
        inputs.forbid("storeys", "only a moment frame's period depends on them")
    elif "storeys" in inputs:
        inputs.enter(sheet, "storeys", _SCREEN)
    else:
        state(sheet, "n", str(levels), Style("Storeys: one to a level, with no basement", _SCREEN))
    for formula, name, label in (_PERIODS[system] for system in systems):
        sheet.let(f"{name if len(systems) > 1 else 'T'} = {formula}", label, _SCREEN, unit="s")
    if len(systems) > 1:
        sheet.let("T = max(T_a, T_b)", "The lateral system is not given, so the longer is taken", _SCREEN, unit="s")
    sheet.let("f_1 = 1 / T", "First natural frequency", _SCREEN, unit="Hz")


def frequency_across(sheet: Sheet) -> NamedValue:
    """For vortex shedding, where none is given. The approximate period is longer across a narrow face."""
    if "T" not in sheet.scope.names or ("system" in sheet.scope and str(sheet["system"]) == "moment-frame"):
        sheet.assume("The first natural frequency across the wind is the same as along it.")
        return sheet["f_1"]
    formula = f"T_v = max(T, {_PERIODS['other'][0].replace('d /', 'b /')})"
    sheet.let(formula, "Approximate period across the wind, taken as no shorter than along it", _SCREEN, unit="s")
    return sheet.let("f_v = 1 / T_v", "Natural frequency across the wind", _SCREEN, unit="Hz")


def screen(sheet: Sheet, height: str, least_width: str, *, static: bool = True) -> bool:
    """Whether dynamic effects must be examined. The sheet has `f_1`, if that is known."""
    known = "f_1" in sheet.scope
    formula = f"slenderness = {height} / {least_width}"
    ratio = sheet.let(formula, "Height over least width", _SCREEN, symbol="r_s")
    reasons = [f"the height is {ratio} times the least width, which is over 5"] * sheet.is_true("slenderness > 5")
    if known and sheet.is_true("f_1 < 1 Hz"):
        reasons.append(f"the first natural frequency, {sheet['f_1']}, is under 1 Hz")
    if reasons:
        verdict = f"Dynamic effects must be examined (cl. 9.1), since {' and '.join(reasons)}."
        if static:
            sheet.warn(sheet.renumber(f"{verdict} These static loads do not include them."))
    elif known:
        verdict = f"They need not be examined: {ratio} is not over 5, and {sheet['f_1']} is not under 1 Hz."
    else:
        verdict = f"{ratio} is not over 5, so they need be examined only if the first natural frequency is under 1 Hz."
        text = "The first natural frequency is 1 Hz or more, so dynamic effects need not be examined (clause 9.1)."
        sheet.assume(sheet.renumber(text))
    sheet.remark("Dynamic effects", _SCREEN, sheet.renumber(verdict))
    return bool(reasons)


def screen_building(sheet: Sheet, height: str, width: str) -> None:
    """For a building whose storeys are not known. Only one that is not low-rise has an approximate period."""
    if sheet.is_true(f"{height} >= 20 m"):
        formula, _, label = _PERIODS["other"]
        formula = formula.replace("h /", f"{height} /").replace("d /", f"min({width}, l) /")
        sheet.let(f"T = {formula}", label.replace("any other", "a braced"), _SCREEN, unit="s")
        sheet.let("f_1 = 1 / T", "First natural frequency", _SCREEN, unit="Hz")
        sheet.assume("The building is braced or has shear walls. A bare frame has a longer period, of 0.1 s a storey.")
    screen(sheet, height, f"min({width}, l)")


def vortex_shedding(
    parent: Sheet,
    site: Site,
    breadth: NamedValue,
    frequency: NamedValue,
    *,
    circular: bool,
    length: str = "h",
    top: str = "",
) -> None:
    """The group `vortex`, at the height `top` above the ground, or else at the top of the structure.

    The sheet has its size class, if the edition has classes.
    """
    sheet = parent.group("vortex")
    sheet.borrow(b=breadth, f_n=frequency)
    if sheet.is_true(f"{length} < 2 * b"):
        sheet.remark("Vortex shedding", _VORTEX, "It need not be considered: the length is under twice the breadth.")
        return
    top = top or above_ground(sheet, "h")
    sheet.let(f"z = {top}", "Vortex shedding: height at which it is examined", _VORTEX, unit="m")
    rules = edition_of(sheet).dynamics
    if rules.vortex_speed is WindSpeed.DESIGN:
        wind_pressure(sheet, site, "height")
        design = "V_z"
    else:
        hourly_mean_speed(sheet, site)
        note = "The clause names this speed, which lacks the factors for risk, topography and cyclones."
        sheet.let(
            "V_H = k_2_bar * V_b", "Hourly mean wind speed", clause("6.4"), unit="m/s", symbol="bar(V)_z,H", note=note
        )
        design = first_greatest(("V_bar", "V_H"), key=sheet.si)
    if not circular:
        value, why = rules.rectangular_strouhal_number, "a rectangular section"
    elif sheet.is_true(rules.lower_circular_strouhal_number_if):
        value, why = "0.20", "a circular section, with speed times diameter within the clause's limit"
    else:
        value, why = "0.25", "a circular section, with speed times diameter past the clause's limit"
    state(sheet, "S_t", value, Style("Strouhal number", _VORTEX, note=f"For {why}."))
    sheet.let(rules.vortex_frequency, "Frequency at which vortices are shed", _VORTEX, unit="Hz")
    critical = sheet.let("V_cr = f_n * b / S_t", "Speed at which that is the natural frequency", _VORTEX, unit="m/s")
    reached = sheet.is_true(f"V_cr <= {design}")
    note = "The wind reaches the critical speed." if reached else "The design wind does not reach the critical speed."
    sheet.governing(
        sheet.let(f"r = V_cr / {design}", "Critical speed over design speed", _VORTEX, symbol="r_cr", note=note)
    )
    if reached:
        text = f"Vortices are shed at the natural frequency in a wind of {critical}, within the design {sheet[design]}."
        sheet.warn(
            sheet.renumber(f"{text} Large motions across the wind are possible, and need further analysis (cl. 9.2.1).")
        )
