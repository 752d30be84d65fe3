"""Turbulence, the gust factor at any level, and the acceleration along the wind (clauses 6.5 and 10.2 of 2015)."""

from dataclasses import replace

from calcdoc.errors import OutOfRangeError
from calcdoc.formula.tree import NamedValue
from calcdoc.library.data_table import state
from calcdoc.library.inputs import Arguments
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.dynamics.gust.mean import ALONG
from calcdoc.standards.is875.wind.editions import amended_clause, clause, table
from calcdoc.standards.is875.wind.site.base import is_on_roof, own_height
from calcdoc.standards.is875.wind.site.hourly import ROUGHNESS_HEIGHTS
from calcdoc.standards.is875.wind.structures.tall.levels import Structure
from calcdoc.units import denoise

_TURBULENCE, _ACCELERATION = clause("6.5"), clause("10.2.1")
_SHARES = {"2": "1 / 7", "3": "3 / 7"}


def turbulence_intensity(sheet: Sheet, category: str, height: str) -> NamedValue:
    """`I`, at the height that the formula gives."""
    formulas = {
        "1": f"0.3507 - 0.0535 * log10({height} / ({ROUGHNESS_HEIGHTS['1']} m))",
        "4": f"0.466 - 0.1358 * log10({height} / ({ROUGHNESS_HEIGHTS['4']} m))",
    }
    label = "Turbulence intensity in category"
    if category in formulas:
        return sheet.let(f"I = {formulas[category]}", f"{label} {category}", _TURBULENCE)
    for each, formula in formulas.items():
        sheet.let(f"I_{each} = {formula}", f"{label} {each}", _TURBULENCE)
    return sheet.let(f"I = I_1 + {_SHARES[category]} * (I_4 - I_1)", f"{label} {category}", _TURBULENCE)


def _resonance(sheet: Sheet) -> None:
    """`S` and `E`, at the sheet's speed `V_h`."""
    formula = "S = 1 / ((1 + 3.5 * f_1 * h / V_h) * (1 + 4 * f_1 * b_0h / V_h))"
    sheet.let(formula, "Size reduction factor", ALONG)
    sheet.let("N = f_1 * L_h / V_h", "Effective reduced frequency", ALONG)
    sheet.let("E = pi * N / (1 + 70.8 * N^2)^(5 / 6)", "Spectrum of turbulence", ALONG)


def _background(sheet: Sheet, above: str, breadth: str, title: str) -> None:
    formula = f"B_s = 1 / (1 + sqrt(0.26 * {above}^2 + 0.46 * {breadth}^2) / L_h)"
    sheet.let(formula, f"{title}: background factor", ALONG)
    sheet.let("phi = g_v * I * sqrt(B_s) / 2", f"{title}: factor for second-order turbulence", ALONG)


def gust_factor(structure: Structure, inputs: Arguments, category: str) -> None:
    """`G` for the base, and each level's `G_s`. The sheet has `V_h`, `b_0h`, `f_1` and `beta`."""
    sheet = structure.sheet
    top, z = "(z_base + h)" if is_on_roof(sheet) else "h", own_height(sheet)
    turbulence_intensity(sheet, category, top)
    sheet.let("r = 2 * I", "Roughness factor", ALONG)
    of_category = f"For terrain category {category}."
    state(
        sheet, "g_v", "3.0" if category in "12" else "4.0", Style("Peak factor of the gusts", ALONG, note=of_category)
    )
    formula = f"L_h = {70 if category == '4' else 85} m * ({top} / (10 m))^0.25"
    sheet.let(formula, "Length scale of turbulence", ALONG, unit="m", note=of_category)
    _resonance(sheet)
    sheet.let("g_R = sqrt(2 * ln(3600 s * f_1))", "Peak factor of the resonant response", ALONG)
    _background(sheet, "h", "b_0h", "At the base")
    amended = amended_clause(sheet, "10.2")
    note = "At the base the height factor is 1. Amendment 1 corrects $(1 + g)^2$ to $(1 + phi)^2$."
    formula = "G = 1 + r * sqrt(g_v^2 * B_s * (1 + phi)^2 + g_R^2 * S * E / beta)"
    sheet.governing(sheet.let(formula, "Gust factor, for the base", amended, note=note))
    for level in structure.levels:
        title = f"Level {level.row_key}"
        if "A_o" not in level.scope.names:
            level.borrow(b_sh=replace(sheet["b_0h"], symbol="b_sh"))
        else:
            breadth = f"A_o / (h - {z})" if level.is_true(f"{z} < h") else "b"
            level.let(f"b_sh = {breadth}", f"{title}: mean breadth above it", ALONG, unit="m")
        _background(level, f"(h - {z})", "b_sh", title)
        level.let(f"H_s = 1 + ({z} / h)^2", f"{title}: height factor for resonance", clause("10.2", "Fig. 9"))
        formula = "G_s = 1 + r * sqrt(g_v^2 * B_s * (1 + phi)^2 + H_s * g_R^2 * S * E / beta)"
        level.let(formula, f"{title}: gust factor for load effects there", amended)


def acceleration(parent: Sheet, inputs: Arguments) -> None:
    """The group `service`: the peak acceleration at the top, in the wind of five years."""
    sheet = parent.group("service")
    inputs.enter(sheet, "mean_deflection", _ACCELERATION)
    five_years, zone = table(sheet, "table_01_risk").where(life="5")[0], f"{denoise(sheet.si('V_b')):g}"
    style = Style("Risk coefficient for 5 years", clause("10.2.1", "Table 1"), symbol="k_1,5")
    if zone in five_years:
        state(sheet, "k_5", five_years[zone], style)
    else:
        message = f"Table 1 has no coefficient for 5 years at a basic speed of {sheet['V_b']}."
        sheet.uncovered("k_5", style, OutOfRangeError(message, about="mean_deflection"))
    sheet.borrow(V_design=parent["V_h"])
    sheet.let(
        "V_h = V_design * k_5 / k_1",
        "Hourly mean speed at the top, in 5 years",
        _ACCELERATION,
        unit="m/s",
        symbol="bar(V)_h,5",
    )
    style = Style("Damping in service", _ACCELERATION)
    if "steel" in inputs.text("construction") or parent.is_true("beta <= 0.011"):
        sheet.let("beta = beta", style.label, _ACCELERATION, symbol="beta_5")
    else:
        note = "The clause suggests this for reinforced concrete. For steel, give the `construction` or override it."
        state(sheet, "beta", "0.011", replace(style, symbol="beta_5", note=note.replace("`", "")))
    _resonance(sheet)
    formula = "a = (2 * pi * f_1)^2 * x_mean * g_R * r * sqrt(S * E / beta)"
    sheet.governing(sheet.let(formula, "Peak acceleration along the wind", _ACCELERATION, unit="m/s^2", symbol="a_x"))
