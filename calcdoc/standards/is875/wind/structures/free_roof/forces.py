"""The resultants on the slopes, the horizontal forces of fascias and friction, and the greatest forces."""

from calcdoc.formula.tree import NamedValue
from calcdoc.library.data_table import state
from calcdoc.record.steps import Citation
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.structures.building.drag import SURFACES
from calcdoc.standards.is875.wind.structures.free_roof.geometry import FREE_ROOFS, form

SLOPE_FORCES = ("F_D", "F_E", "F_V", "F_H", "M")

_FRICTION = clause("7.3.3.3", "7.4.1")
_NO_FRICTION = "The table gives no friction in this direction."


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
