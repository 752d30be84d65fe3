"""The design pressures and the forces on a free roof, as far as they are alike in both sets of tables."""

from calcdoc.formula.tree import NamedValue
from calcdoc.library.data_table import state
from calcdoc.library.inputs import Arguments
from calcdoc.record.steps import Citation
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.editions import clause, edition_of
from calcdoc.standards.is875.wind.site import pressure
from calcdoc.standards.is875.wind.site.base import is_on_roof
from calcdoc.standards.is875.wind.site.model import Site
from calcdoc.standards.is875.wind.site.size_class import class_of_cladding, size_class
from calcdoc.standards.is875.wind.structures.building.drag import SURFACES
from calcdoc.standards.is875.wind.structures.free_roof.layout import FREE_ROOFS, form

SLOPE_FORCES = ("F_D", "F_E", "F_V", "F_H", "M")

_FRICTION = clause("7.3.3.3", "7.4.1")
_NO_FRICTION = "The table gives no friction in this direction."


def design_pressures(sheet: Sheet, site: Site, inputs: Arguments) -> None:
    """Write the design pressures, which formulas may then name as `p_d`, `p_local` and `p_drag`."""
    sheet.heading("Wind pressure for the overall coefficients")
    if form(sheet) == "pitched":
        top, size = "z = z_base + h + r" if is_on_roof(sheet) else "z = h + r", "max(L, w, h + r)"
    else:
        top, size = "z = z_base + h" if is_on_roof(sheet) else "z = h", "max(L, w, h)"
    sheet.let(top, "Height of the roof's highest point", clause("7.3"), unit="m")
    size_class(sheet, size, inputs)
    pressure.wind_pressure(sheet, site, "height")
    pressure.directionality_factor(sheet, site)
    if "frame_spacing" in inputs:
        pressure.tributary_area(sheet, "s * l_s", "Tributary area of a frame, on one slope")
        pressure.area_averaging_factor(sheet)
    else:
        pressure.no_area_averaging(sheet, "No spacing of frames is given, so no reduction is taken.")
    pressure.no_combination(sheet, "The reduction is for the frames of clad buildings.")
    drag = pressure.design_wind_pressure(sheet, site, roof=True)
    if "frame_spacing" in inputs:
        group = sheet.group("drag")
        pressure.no_area_averaging(group, "A frame's reduction is not taken on fascias, gable ends or friction.")
        label = "Design wind pressure for fascias and friction"
        drag = pressure.design_wind_pressure(group, site, label, "p_d,drag", roof=True)

    sheet.heading("Wind pressure for the local coefficients")
    local, has_classes = sheet.group("local"), edition_of(sheet).speed.has_size_classes
    if has_classes:
        class_of_cladding(local)
        pressure.wind_pressure(local, site, "height")
    else:
        local.let("p_z = p_z", "Wind pressure, as for the whole roof", clause("7.2"), symbol="p_z,local")
    pressure.directionality_factor(local, site, local=True)
    pressure.no_area_averaging(local, "No reduction is taken on local zones.")
    pressure.design_wind_pressure(local, site, "Design wind pressure on local zones", "p_d,local", roof=True)
    sheet.borrow(p_drag=drag, p_local=local["p_d"])
    pressure.assume_open_site(sheet, site, [sheet, local] if has_classes else [sheet])


def slope_forces(row: Sheet, title: str, on_d: str, on_e: str, citation: Citation) -> None:
    """Write the resultants on a roof with two slopes, from the equations of `F_D` and `F_E`."""
    row.let(on_d, f"{title}: force normal to slope D", clause("7.3.1"), unit="kN")
    row.let(on_e, "Force normal to slope E", clause("7.3.1"), unit="kN")
    row.let("F_V = (F_D + F_E) * cos(alpha)", "Vertical force, positive downward", citation, unit="kN")
    if form(row) == "pitched":
        horizontal, centre = "F_H = (F_D - F_E) * sin(alpha)", "ridge"
    else:
        horizontal, centre = "F_H = (F_E - F_D) * sin(alpha)", "valley"
    row.let(horizontal, "Horizontal force, positive from D to E", citation, unit="kN")
    row.let("M = (F_E - F_D) * l_s / 2", f"Moment about the {centre}, positive if it lowers E", citation, unit="kN*m")


def surface_friction(sheet: Sheet) -> NamedValue:
    """Write the frictional drag of clause 7.4.1, for the general method."""
    surface = str(sheet["surface"])
    note = f"For a {surface} surface, taken alike for both faces and both directions of the wind."
    state(sheet, "C_f", SURFACES[surface], Style("Frictional drag coefficient", _FRICTION, symbol="C'_f", note=note))
    area = "A_roof = l_s * L" if form(sheet) == "monoslope" else "A_roof = 2 * l_s * L"
    sheet.let(area, "Area of the roof", FREE_ROOFS, unit="m^2")
    note = "The clause borrows only the coefficients for clad buildings. They are taken over all of both faces."
    reading = "The standard does not say what area of a free roof takes friction."
    equation = "F_friction = C_f * 2 * A_roof * p_drag"
    return sheet.let(equation, "Frictional drag", _FRICTION, unit="kN", note=note, unconfirmed=reading)


def drag_forces(sheet: Sheet, *, across: NamedValue | None, along: NamedValue) -> None:
    """Write `across.F` and `along.F`, from the friction that acts each way, if any does."""
    if sheet.is_true("h_f > 0 m"):
        state(sheet, "C_fascia", "1.3", Style("Force coefficient of a fascia", FREE_ROOFS, symbol="C_f"))
    _drag_force(sheet, "across", "A = h_f * L", across, "Only the windward fascia is taken to face the wind.")
    _drag_force(sheet, "along", "A = h_f * w", along)


def _drag_force(sheet: Sheet, way: str, area: str, friction: NamedValue | None, reading: str = "") -> None:
    group, label = sheet.group(way), f"Wind {way} the roof"
    if friction:
        group.borrow(F_friction=friction)
    if sheet.is_true("h_f > 0 m"):
        group.let(area, f"{label}: area of the fascia", FREE_ROOFS, unit="m^2", note=reading, unconfirmed=reading)
        group.let("F_fascia = C_fascia * A * p_drag", "Force on the fascia", FREE_ROOFS, unit="kN")
        equation, note = "F = F_fascia", _NO_FRICTION
        if friction:
            greater = "the fascia" if group.is_true("F_fascia > F_friction") else "friction"
            equation, note = "F = max(F_fascia, F_friction)", f"Only the greater is taken: {greater}."
    elif friction:
        equation, note = "F = F_friction", "The roof has no fascia."
    else:
        equation, note = "F = 0 kN", f"The roof has no fascia. {_NO_FRICTION}"
    group.let(equation, f"{label}: fascia or friction", FREE_ROOFS, unit="kN", symbol=f"F_{way}", note=note)


def greatest_forces(sheet: Sheet, down: str, up: str, across: str, along: str) -> None:
    """Write the governing forces from their equations, which may name `F_across` and `F_along`."""
    sheet.borrow(F_across=sheet.into("across")["F"], F_along=sheet.into("along")["F"])
    sheet.governing(sheet.let(down, "Greatest downward force", FREE_ROOFS, unit="kN"))
    sheet.governing(sheet.let(up, "Greatest upward force", FREE_ROOFS, unit="kN"))
    sheet.governing(sheet.let(across, "Greatest horizontal force across the roof", FREE_ROOFS, unit="kN"))
    sheet.governing(sheet.let(along, "Greatest horizontal force along the roof", FREE_ROOFS, unit="kN"))
