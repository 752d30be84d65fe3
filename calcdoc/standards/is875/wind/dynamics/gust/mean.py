"""The forces of the hourly mean wind, and the peak ones that a gust factor makes of them."""

from dataclasses import replace

from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.site.base import is_on_roof
from calcdoc.standards.is875.wind.site.hourly import hourly_mean_speed
from calcdoc.standards.is875.wind.site.model import Site
from calcdoc.standards.is875.wind.structures.tall.levels import (
    SHEAR_AND_MOMENT,
    Structure,
    add_up,
    drag_area,
    tabulate_values,
)

ALONG = clause("10.2")


def mean_pressure(sheet: Sheet, site: Site) -> None:
    """`V_bar` and `p_bar` at the sheet's height."""
    if "V_bar" not in sheet.scope.names:
        hourly_mean_speed(sheet, site)
    factor, citation = ("IF * ", clause("10.2", "8.1")) if site.gives("IF") else ("", ALONG)
    formula = f"p_bar = {factor}0.6 kg/m^3 * V_bar^2"
    sheet.let(formula, "Design hourly mean wind pressure", citation, unit="kN/m^2", symbol="bar(p)_d")


def mean_forces(structure: Structure) -> None:
    """Each level's `F_mean`, `V_mean` and `M_mean`, and the sheet's `V_base_mean` and `M_base_mean`."""
    sheet, levels = structure.sheet, structure.levels
    for level in levels:
        mean_pressure(level, structure.site)
        label = f"Level {level.row_key}: mean force"
        level.let(f"F_mean = {drag_area(level)} * p_bar", label, ALONG, unit="kN")
    add_up(sheet, levels, ALONG, "_mean")
    names = ("z", "k_2_bar", "k_3", "V_bar", "p_bar", "A_e", "C_f", "A_a", "drop", "F_mean", "V_mean", "M_mean")
    style = Style("Mean forces at every level, worked in the same way", clause("6.4", "10.2"), note=SHEAR_AND_MOMENT)
    tabulate_values(sheet, style, levels, names)


def peak_forces(structure: Structure) -> None:
    """`F`, `V` and `M`. A level that has its own gust factor `G_s` takes that for its shear and moment."""
    sheet, levels = structure.sheet, structure.levels
    factor = "G_s" if "G_s" in levels[0].scope else "G"
    for level in levels:
        title = f"Level {level.row_key}: peak"
        level.let("F = G * F_mean", f"{title} force", ALONG, unit="kN")
        level.let(f"V = {factor} * V_mean", f"{title} shear below it", ALONG, unit="kN")
        level.let(f"M = {factor} * M_mean", f"{title} overturning moment", ALONG, unit="kN*m")
    sheet.governing(sheet.let("V_base = G * V_base_mean", "Peak base shear, along the wind", ALONG, unit="kN"))
    sheet.governing(sheet.let("M_base = G * M_base_mean", "Peak base moment, along the wind", ALONG, unit="kN*m"))
    own = ["b_sh", "B_s", "phi", "H_s", "G_s"] * (factor == "G_s")
    note = "The forces take the base's factor, and give the base's shear, moment and deflection. "
    note += "Higher up, the shear and moment take that level's factor, so are not the sum of these forces."
    style = Style("Peak loads at every level, worked in the same way", ALONG, note=note * bool(own))
    tabulate_values(sheet, style, levels, ["z_own", "z", *own, "F", "V", "M"])


def mean_breadths(structure: Structure) -> None:
    """The sheet's `b_0h`, and each level's `b_sh`: the mean overall breadth from there to the top."""
    sheet, levels = structure.sheet, structure.levels
    if len({level.si("b") for level in levels}) == 1:
        sheet.borrow(b_all=levels[0]["b"])
        sheet.let("b_0h = b_all", "Mean breadth", ALONG, unit="m")
        return
    for above, level in zip([None, *levels], levels, strict=False):
        label = f"Level {level.row_key}: area of the outline above it"
        if above:
            _outline_below(level, above, "(z_above - z)", label)
        else:
            level.let("A_o = 0 m^2", label, ALONG)
    height = "(z_above - z_base)" if is_on_roof(sheet) else "z_above"
    _outline_below(sheet, levels[-1], height, "Area of the whole outline")
    sheet.let("b_0h = A_o / h", "Mean breadth", ALONG, unit="m")


def _outline_below(sheet: Sheet, above: Sheet, height: str, label: str) -> None:
    names = {"A_o": "A_o,above", "b": "b_above", "z": "z_above"}
    sheet.borrow(**{f"{name}_above": replace(above[name], symbol=symbol) for name, symbol in names.items()})
    sheet.let(f"A_o = A_o_above + b_above * {height}", label, ALONG, unit="m^2")
