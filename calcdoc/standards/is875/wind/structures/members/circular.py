"""Circular members, wires and cables (clause 7.4.3.2(c) and (d), and Table 30)."""

from dataclasses import replace

from calcdoc.formula.tree import NamedValue
from calcdoc.library.data_table import extract, state
from calcdoc.library.inputs import Arguments
from calcdoc.record.steps import Citation, Column
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.standards.is875.wind.coefficients.uniform_section import by_flow_regime, flow_speed
from calcdoc.standards.is875.wind.editions import clause, edition_of, table
from calcdoc.standards.is875.wind.site.model import Site
from calcdoc.standards.is875.wind.structures.common_steps import reynolds_number
from calcdoc.standards.is875.wind.structures.members.length import LENGTH_TABLE, length_factor, length_ratio
from calcdoc.standards.is875.wind.structures.members.roughness import chart_coefficient

_CLAUSE, _SLOWER = clause("7.4.3.2"), clause("7.4.3.1")
_WITH_LENGTH = "Force coefficient, with the reduction for length"
_INFINITE = "The column for an infinite length is taken, with the reduction that the clause gives for members."
_FLOW = {"V_z": "speed_breadth = V_z * D", "V_bar": "speed_breadth = V_bar * D"}
# For each coefficient that `by_flow_regime` may ask for: the names of its two factors, and its equation.
_PRODUCTS = {
    "C_f": ("C_inf", "K", "C_f = C_inf * K"),
    "C_f_sup": ("C_inf_sup", "K_sup", "C_f_sup = C_inf_sup * K_sup"),
    "C_f_sub": ("C_inf_sub", "K_sub", "C_f_sub = C_inf_sub * K_sub"),
}


def circular_force(sheet: Sheet, site: Site, inputs: Arguments) -> None:
    """Write the force coefficient and the force of a circular member, a wire or a cable."""
    if inputs.text("section") == "wire":
        _wire_coefficient(sheet, site, inputs.text("surface"))
    elif "roughness" in inputs:
        _coefficient_by_roughness(sheet, site)
    else:
        _coefficient_by_surface(sheet, site, inputs.text("surface"))
    sheet.governing(sheet.let("F = C_f * p_d * l * D", "Force, along the wind", clause("7.4"), unit="kN"))
    sheet.governing(sheet.let("w = F / l", "Force on each metre", clause("7.4"), unit="kN/m"))


def _flow(sheet: Sheet, site: Site, citation: Citation) -> None:
    label = "Speed times diameter, for the flow regime"
    sheet.let(_FLOW[flow_speed(sheet, site)], label, citation, unit="m^2/s", symbol="V·D")


def _coefficient_by_surface(sheet: Sheet, site: Site, surface: str) -> None:
    citation = clause("7.4.3.2", "Table 25")
    rows = {row["flow"]: row for row in table(sheet, "table_25_uniform_sections").where(shape=f"{surface} circle")}
    _flow(sheet, site, citation)
    reynolds_number(sheet, site, clause("Annex D"))
    ratio = length_ratio(sheet, "D")

    # The reduction differs between the regimes too, so it is their products that are compared.
    def read(on: Sheet, name: str, flow: str, style: Style) -> NamedValue:
        infinite, factor, product = _PRODUCTS[name]
        regime = "subcritical" if flow == "below" else "supercritical"
        reading = _INFINITE if ratio and name != "C_f_sub" else ""
        label = f"Coefficient of a long {surface} cylinder, in {regime} flow"
        state(on, infinite, rows[flow]["infinite"], Style(label, citation, note=reading, doubt=doubt(reading)))
        length_factor(on, factor, flow, ratio, f"Reduction for length, in {regime} flow")
        return on.work_out(product, style)

    by_flow_regime(sheet, "speed_breadth", rows["from"]["limit"], read, Style(_WITH_LENGTH, _CLAUSE), _SLOWER)


def _coefficient_by_roughness(sheet: Sheet, site: Site) -> None:
    chart_coefficient(sheet, site)
    _flow(sheet, site, LENGTH_TABLE)
    # The supercritical factor is the greater, so it covers a slower wind as well.
    flow, regime = ("below", "under 6 m²/s") if sheet.is_true("speed_breadth < 6 m^2/s") else ("from", "6 m²/s or more")
    length_factor(sheet, "K", flow, length_ratio(sheet, "D"), f"Reduction for length, at {regime}")
    sheet.let("C_f = C_inf * K", _WITH_LENGTH, clause("7.4.2.2"))


def _wire_coefficient(sheet: Sheet, site: Site, surface: str) -> None:
    citation = clause("7.4.3.2", "Table 30")
    (row,) = table(sheet, "table_30_wires").where(surface=surface)
    limit = row["limit"]
    columns = {"surface": Column("Surface"), "below": Column(f"Under {limit} m²/s"), "from": Column("From there")}
    _flow(sheet, site, citation)
    reading = "The table is for a length of 100 diameters. It is taken for any length, with no reduction."
    if surface in ("smooth", "galvanized"):
        reading = f"{reading} {edition_of(sheet).notes.unstranded_wire_limit}".strip()
    sheet.remark("Use of the table", citation, reading, unconfirmed=reading)

    def read(on: Sheet, name: str, flow: str, style: Style) -> NamedValue:
        return state(on, name, row[flow], replace(style, extract=[extract([row], columns, [flow])]))

    by_flow_regime(sheet, "speed_breadth", limit, read, Style("Force coefficient", citation), _SLOWER)
