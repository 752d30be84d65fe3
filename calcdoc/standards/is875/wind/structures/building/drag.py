"""Frictional drag on a rectangular clad building (clause 7.4.1)."""

from collections.abc import Mapping

from calcdoc.formula.tree import NamedValue
from calcdoc.library.data_table import state
from calcdoc.library.inputs import Arguments
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.editions import amended_clause, clause, edition_of
from calcdoc.standards.is875.wind.site.model import Site
from calcdoc.standards.is875.wind.site.pressure import design_wind_pressure, no_combination
from calcdoc.standards.is875.wind.structures.building.model import Form

SURFACES = {"smooth": "0.01", "corrugated": "0.02", "ribbed": "0.04"}
DRAG = clause("7.4.1")


def frictional_drag(form: Form, inputs: Arguments, site: Site, surfaces: Mapping[str, Sheet]) -> None:
    """Work `drag_X.F` and `drag_Z.F`. `surfaces` are the sheets with the factors of the `roof` and the `wall`."""
    sheet, height = form.sheet, form.height
    sheet.heading("Frictional drag")
    ways = {"X": ("across", form.width, "l"), "Z": ("along", "l", form.width)}
    due = {axis: sheet.is_true(f"{d} / {height} > 4 or {d} / {b} > 4") for axis, (_, d, b) in ways.items()}
    due["X"] &= not form.is_multispan
    pressures = _pressures(sheet, inputs, site, surfaces) if any(due.values()) else {}
    for axis, (way, depth, breadth) in ways.items():
        group, label = sheet.group(f"drag_{axis}"), f"Frictional drag, ±{axis}"
        group.borrow(h=sheet[height], **pressures)
        if axis == "X" and form.is_multispan:
            note = "With the wind across the ridges, the roof's coefficients include it."
            group.let("F = 0 kN", label, clause(form.tables[1]), symbol="F'", note=note)
            continue
        group.let(f"d = {depth}", f"Wind {way} (±{axis}): depth", DRAG)
        group.let(f"b = {breadth}", "Breadth", DRAG)
        ratio = group.let("ratio = max(d / h, d / b)", "Greater of the two ratios that call for drag", DRAG, symbol="r")
        if not due[axis]:
            group.let("F = 0 kN", label, DRAG, symbol="F'", note=f"{ratio} ≤ 4, so none is due.")
            continue
        if group.is_true("h <= b"):
            roof, wall = "F_roof = C_f * (d - 4 * h) * b * p_roof", "F_wall = C_f * (d - 4 * h) * 2 * h * p_wall"
            condition, citation = "h <= b", amended_clause(sheet, "7.4.1")
            wall_note = edition_of(sheet).notes.wall_drag_of_low_building
        else:
            roof, wall = "F_roof = C_f * (d - 4 * b) * b * p_roof", "F_wall = C_f * (d - 4 * b) * 2 * h * p_wall"
            condition, citation, wall_note = "h > b", DRAG, ""
        if height != "h":
            wall_note += " An arch has no side walls. The term is kept for its steep flanks, with the rise as $h$."
        note = f"{ratio} > 4, so drag is due. The formula is that for ${condition}$."
        group.let(roof, "On the roof", DRAG, unit="kN", symbol="F'_roof", note=note)
        group.let(wall, "On the walls", citation, unit="kN", symbol="F'_wall", note=wall_note.strip())
        note = "It acts with the wind, and adds to the loads from pressure."
        sheet.governing(group.let("F = F_roof + F_wall", label, DRAG, unit="kN", symbol="F'", note=note))


def _pressures(sheet: Sheet, inputs: Arguments, site: Site, surfaces: Mapping[str, Sheet]) -> dict[str, NamedValue]:
    reason = sheet.renumber("frictional drag is due on a building this deep (cl. 7.4.1)")
    inputs.require("surface", reason, because_of="length")
    note = f"For {inputs.text('surface')} cladding, taken alike for both directions of the wind."
    style = Style("Frictional drag coefficient", DRAG, symbol="C'_f", note=note)
    state(sheet, "C_f", SURFACES[inputs.text("surface")], style)
    drag, pressures = sheet.group("drag"), {}
    no_combination(drag, "The reduction is for the pressures on a frame, and is not taken on drag.")
    for part, surface in surfaces.items():
        group = drag.group(part)
        group.borrow(**{name: surface[name] for name in ("K_a", "p_z") if name in surface.scope})
        label = f"Design wind pressure on the {part}"
        pressures[f"p_{part}"] = design_wind_pressure(group, site, label, f"p_d,{part}", roof=part == "roof")
    return pressures
