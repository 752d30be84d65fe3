"""The response across the wind, and the two responses together (clauses 10.3 and 10.4 of 2015)."""

from calcdoc.library.inputs import Arguments
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.dynamics.gust.factor_2015 import turbulence_intensity
from calcdoc.standards.is875.wind.dynamics.gust.spectrum import spectrum_coefficient
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.site.base import is_on_roof, own_height
from calcdoc.standards.is875.wind.structures.tall.levels import Structure, level_rows, tabulate_levels
from calcdoc.standards.is875.wind.structures.tall.rows import borrow_from

_ACROSS, _TOGETHER = clause("10.3"), clause("10.4")


def across_wind(structure: Structure, inputs: Arguments, category: str) -> Sheet:
    """Write and return the group `across` (clause 10.3). The structure's sheet has the along-wind results."""
    sheet = structure.sheet.group("across")
    inputs.require("mode_exponent", "the response across the wind is asked for", because_of="across_frequency")
    for key in ("across_frequency", "mode_exponent"):
        inputs.enter(sheet, key, _ACROSS)
    _plan(sheet, structure)
    sheet.borrow(p_h=structure.sheet.into("top")["p_bar"])
    sheet.let("V_r = V_h / (f_c * b)", "Reduced velocity", clause("10.3", "Fig. 10"))
    height = "z = z_base + 2 * h / 3" if is_on_roof(sheet) else "z = 2 * h / 3"
    sheet.let(height, "Height for the turbulence", clause("10.3", "Fig. 10"), unit="m")
    turbulence_intensity(sheet, category, "z")
    spectrum_coefficient(sheet, inputs)
    sheet.let("g_h = sqrt(2 * ln(3600 s * f_c))", "Peak factor across the wind", _ACROSS)
    formula = "M_base = 0.5 * g_h * p_h * b * h^2 * (1.06 - 0.06 * k) * sqrt(pi * C_fs / beta)"
    sheet.governing(sheet.let(formula, "Peak base moment, across the wind", _ACROSS, unit="kN*m", symbol="M_c"))
    label, note = (
        "Peak base shear, across the wind",
        "The load per metre rises in a straight line from zero at the base.",
    )
    sheet.governing(sheet.let("V_base = 1.5 * M_base / h", label, _ACROSS, unit="kN", symbol="V_c", note=note))
    _levels(sheet, structure)
    if "mass" in inputs:
        citation = clause("10.3.1")
        inputs.enter(sheet, "mass", citation)
        formula = "a = 1.5 * g_h * p_h * b / m_0 * (0.76 + 0.24 * k) * sqrt(pi * C_fs / beta)"
        note = "In the design wind: the clause names no shorter return period for it."
        label = "Peak acceleration across the wind"
        sheet.governing(sheet.let(formula, label, citation, unit="m/s^2", symbol="a_y", note=note))
    else:
        sheet.warn("The acceleration across the wind was not worked: it needs the mass per metre of height.")
    _together(structure, sheet)
    return sheet


def _plan(sheet: Sheet, structure: Structure) -> None:
    """Borrow `b` and `d`. They are not the means: a podium would lower the reduced velocity of the tower above it."""
    level = next(each for each in reversed(structure.levels) if each.is_true(f"{own_height(sheet)} > 2 * h / 3"))
    sheet.borrow(b=level["b"], d=level["d"])
    if len({(each.si("b"), each.si("d")) for each in structure.levels}) > 1:
        reading = f"The plan at two thirds of the height, {sheet['b']} by {sheet['d']}, is taken for the whole."
        sheet.remark("Setbacks", _ACROSS, reading, unconfirmed="The charts are for a uniform section.")


def _levels(sheet: Sheet, structure: Structure) -> None:
    rows = level_rows(sheet, [level.row_key for level in structure.levels])
    for row, level in zip(rows, structure.levels, strict=True):
        title = f"Level {row.row_key}"
        borrow_from(row, level, "z_own", "z", "h_t", "drop")
        row.borrow(s=level[own_height(level)])
        formula = "w = 3 * M_base / h^2 * (s - drop) / h" if "drop" in level.scope else "w = 3 * M_base / h^2 * s / h"
        row.let(formula, f"{title}: load per metre", _ACROSS, unit="kN/m", symbol="F_z,c")
        row.let("F = w * h_t", f"{title}: force", _ACROSS, unit="kN")
        formula = "M = M_base * (1 - 1.5 * s / h + 0.5 * (s / h)^3)"
        row.let(formula, f"{title}: overturning moment", _ACROSS, unit="kN*m")
    note = "These are for the whole building, whatever width is loaded along the wind."
    style = Style("Loads across the wind at every level, worked in the same way", _ACROSS, note=note)
    tabulate_levels(sheet, style, rows, ("z_own", "z", "w", "h_t", "F", "M"))


def _together(structure: Structure, across: Sheet) -> None:
    sheet = structure.sheet
    sheet.heading("Along and across the wind together")
    text = "Apply the two sets of forces at once, with those across the wind acting to either side."
    if "b_L" in structure.levels[-1].scope and structure.levels[-1].is_true("b_L < b"):
        text += " Only part of the breadth is loaded along it, so no sum is given."
        sheet.remark("The two together", _TOGETHER, text)
        return
    group = sheet.group("together")
    group.borrow(V_c=across["V_base"], M_c=across["M_base"])
    group.let("V_base = sqrt(V_base^2 + V_c^2)", "Resultant base shear", _TOGETHER, unit="kN", symbol="V_res")
    formula = "M_base = sqrt(M_base^2 + M_c^2)"
    sheet.governing(group.let(formula, "Resultant base moment", _TOGETHER, unit="kN*m", symbol="M_res", note=text))
