"""Whether a structure must be examined for the dynamic effects of wind, and vortex shedding (clause 9)."""

from calcdoc.formula.tree import NamedValue
from calcdoc.library.data_table import state
from calcdoc.library.extremes import first_greatest
from calcdoc.library.inputs import Parameter, Size
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.editions import clause, edition_of
from calcdoc.standards.is875.wind.editions.rules import WindSpeed
from calcdoc.standards.is875.wind.site.base import above_ground
from calcdoc.standards.is875.wind.site.hourly import hourly_mean_speed
from calcdoc.standards.is875.wind.site.model import Site
from calcdoc.standards.is875.wind.site.pressure import wind_pressure

SCREENING, VORTEX = clause("9.1"), clause("9.2.1")

HERTZ = Size("Hz", most=200, least=0.02, inclusive=True)
FREQUENCY = Parameter("frequency", HERTZ, "First natural frequency", "0.6 Hz", name="f_1", default="not known")


def screen(sheet: Sheet, height: str, least_width: str, *, static: bool = True) -> bool:
    """Report and return whether dynamic effects must be examined (clause 9.1). The sheet has `f_1`, if it is known."""
    known, reasons = "f_1" in sheet.scope, []
    ratio = sheet.let(f"slenderness = {height} / {least_width}", "Height over least width", SCREENING, symbol="r_s")
    if sheet.is_true("slenderness > 5"):
        reasons.append(f"the height is {ratio} times the least width, which is over 5")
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
    sheet.remark("Dynamic effects", SCREENING, sheet.renumber(verdict))
    return bool(reasons)


def screen_building(sheet: Sheet, height: str, width: str) -> None:
    """Screen a building whose storeys are not known. Only one that is not low-rise has an approximate period."""
    if sheet.is_true(f"{height} >= 20 m"):
        equation = f"T = 0.09 s * ({height} / 1 m) / sqrt(min({width}, l) / 1 m)"
        sheet.let(equation, "Approximate period of a braced building", SCREENING, unit="s")
        sheet.let("f_1 = 1 / T", "First natural frequency", SCREENING, unit="Hz")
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
    """Write the group `vortex`, at the height `top` above the ground, or else at the structure's top (clause 9.2.1).

    The sheet has its size class, if the edition has classes.
    """
    sheet = parent.group("vortex")
    sheet.borrow(b=breadth, f_n=frequency)
    if sheet.is_true(f"{length} < 2 * b"):
        sheet.remark("Vortex shedding", VORTEX, "It need not be considered: the length is under twice the breadth.")
        return
    top = top or above_ground(sheet, "h")
    sheet.let(f"z = {top}", "Vortex shedding: height at which it is examined", VORTEX, unit="m")
    rules = edition_of(sheet).dynamics
    if rules.vortex_speed is WindSpeed.DESIGN:
        wind_pressure(sheet, site, "height")
        design, shedding = "V_z", "f_s = S_t * V_z / b"
    else:
        hourly_mean_speed(sheet, site)
        note = "The clause names this speed, which lacks the factors for risk, topography and cyclones."
        label = "Hourly mean wind speed"
        sheet.let("V_H = k_2_bar * V_b", label, clause("6.4"), unit="m/s", symbol="bar(V)_z,H", note=note)
        design, shedding = first_greatest(("V_bar", "V_H"), key=sheet.si), "f_s = S_t * V_H / b"
    if not circular:
        value, why = rules.rectangular_strouhal_number, "a rectangular section"
    elif sheet.is_true(rules.lower_circular_strouhal_number_if):
        value, why = "0.20", "a circular section, with speed times diameter within the clause's limit"
    else:
        value, why = "0.25", "a circular section, with speed times diameter past the clause's limit"
    state(sheet, "S_t", value, Style("Strouhal number", VORTEX, note=f"For {why}."))
    sheet.let(shedding, "Frequency at which vortices are shed", VORTEX, unit="Hz")
    critical = sheet.let("V_cr = f_n * b / S_t", "Speed at which that is the natural frequency", VORTEX, unit="m/s")
    reached = sheet.is_true(f"V_cr <= {design}")
    note = "The wind reaches the critical speed." if reached else "The design wind does not reach the critical speed."
    ratio = sheet.let(f"r = V_cr / {design}", "Critical speed over design speed", VORTEX, symbol="r_cr", note=note)
    sheet.governing(ratio)
    if reached:
        text = f"Vortices are shed at the natural frequency in a wind of {critical}, within the design {sheet[design]}."
        text += " Large motions across the wind are possible, and need further analysis (cl. 9.2.1)."
        sheet.warn(sheet.renumber(text))
