"""The forces of the hourly mean wind, and the peak ones that a gust factor makes of them."""

from dataclasses import replace
from itertools import pairwise

from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.site.base import is_on_roof
from calcdoc.standards.is875.wind.site.hourly import hourly_mean_speed
from calcdoc.standards.is875.wind.site.model import Site
from calcdoc.standards.is875.wind.structures.tall.levels import (
    SHEAR_AND_MOMENT,
    Structure,
    shears_and_moments,
    tabulate_levels,
)
from calcdoc.standards.is875.wind.structures.tall.rows import borrow_as

ALONG = clause("10.2")


def mean_pressure(sheet: Sheet, site: Site) -> None:
    """Write `V_bar` and `p_bar` at the sheet's height."""
    hourly_mean_speed(sheet, site)
    equation, citation = "p_bar = 0.6 kg/m^3 * V_bar^2", ALONG
    if site.gives("IF"):
        equation, citation = "p_bar = IF * 0.6 kg/m^3 * V_bar^2", clause("10.2", "8.1")
    sheet.let(equation, "Design hourly mean wind pressure", citation, unit="kN/m^2", symbol="bar(p)_d")


def mean_forces(structure: Structure) -> None:
    """Write each level's `F_mean`, `V_mean` and `M_mean`, and the sheet's `V_base_mean` and `M_base_mean`."""
    sheet, levels = structure.sheet, structure.levels
    for level in levels:
        mean_pressure(level, structure.site)
        equation = "F_mean = (C_f * A_e + A_a) * p_bar" if "A_a" in level.scope else "F_mean = C_f * A_e * p_bar"
        level.let(equation, f"Level {level.row_key}: mean force", ALONG, unit="kN")
    shears_and_moments(sheet, levels, ALONG, "_mean")
    names = ("z", "k_2_bar", "k_3", "V_bar", "p_bar", "A_e", "C_f", "A_a", "drop", "F_mean", "V_mean", "M_mean")
    style = Style("Mean forces at every level, worked in the same way", clause("6.4", "10.2"), note=SHEAR_AND_MOMENT)
    tabulate_levels(sheet, style, levels, names)


def peak_forces(structure: Structure) -> None:
    """Write `F`, `V` and `M`. A level that has its own gust factor `G_s` takes that for its shear and moment."""
    sheet, levels = structure.sheet, structure.levels
    shear, moment, factors, note = "V = G * V_mean", "M = G * M_mean", [], ""
    if "G_s" in levels[0].scope:
        shear, moment, factors = "V = G_s * V_mean", "M = G_s * M_mean", ["b_sh", "B_s", "phi", "H_s", "G_s"]
        note = "The forces take the base's factor, and give the base's shear, moment and deflection. "
        note += "Higher up, the shear and moment take that level's factor, so are not the sum of these forces."
    for level in levels:
        title = f"Level {level.row_key}: peak"
        level.let("F = G * F_mean", f"{title} force", ALONG, unit="kN")
        level.let(shear, f"{title} shear below it", ALONG, unit="kN")
        level.let(moment, f"{title} overturning moment", ALONG, unit="kN*m")
    sheet.governing(sheet.let("V_base = G * V_base_mean", "Peak base shear, along the wind", ALONG, unit="kN"))
    sheet.governing(sheet.let("M_base = G * M_base_mean", "Peak base moment, along the wind", ALONG, unit="kN*m"))
    style = Style("Peak loads at every level, worked in the same way", ALONG, note=note)
    tabulate_levels(sheet, style, levels, ["z_own", "z", *factors, "F", "V", "M"])


def mean_breadths(structure: Structure) -> None:
    """Write the mean overall breadth `b_0h` and, where the breadth varies, the area `A_o` above each level."""
    sheet, levels = structure.sheet, structure.levels
    if len({level.si("b") for level in levels}) == 1:
        sheet.borrow(b_all=levels[0]["b"])
        sheet.let("b_0h = b_all", "Mean breadth", ALONG, unit="m")
        return
    levels[0].let("A_o = 0 m^2", f"Level {levels[0].row_key}: area of the outline above it", ALONG)
    for above, level in pairwise(levels):
        label = f"Level {level.row_key}: area of the outline above it"
        _outline_area(level, above, "A_o = A_o_above + b_above * (z_above - z)", label)
    equation = "A_o = A_o_above + b_above * z_above"
    if is_on_roof(sheet):
        equation = "A_o = A_o_above + b_above * (z_above - z_base)"
    _outline_area(sheet, levels[-1], equation, "Area of the whole outline")
    sheet.let("b_0h = A_o / h", "Mean breadth", ALONG, unit="m")


def _outline_area(sheet: Sheet, above: Sheet, equation: str, label: str) -> None:
    sheet.borrow(A_o_above=replace(above["A_o"], symbol="A_o,above"))
    borrow_as(sheet, b_above=above["b"], z_above=above["z"])
    sheet.let(equation, label, ALONG, unit="m^2")
