"""Resultants of the pressures on the slopes, and the horizontal forces of fascias and friction."""

from collections.abc import Iterable, Mapping, Sequence

from calcdoc.library.data_table import state
from calcdoc.record.steps import Citation, Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.structures.building.drag import SURFACES
from calcdoc.standards.is875.wind.structures.free_roof.geometry import FREE_ROOFS, form

SLOPE_FORCES = ("F_D", "F_E", "F_V", "F_H", "M")

_FRICTION = clause("7.3.3.3", "7.4.1")


def tabulate_rows(sheet: Sheet, style: Style, heading: str, rows: Mapping[str, Sheet], names: Sequence[str]) -> None:
    """A column for each of `names` that the first row has."""
    first = next(iter(rows.values()))
    names = [name for name in names if name in first.scope.names]
    columns = [Column(heading), *(Column(symbol=first[name].symbol) for name in names)]
    cells = [[title, *(row[name] if name in row.scope.names else "" for name in names)] for title, row in rows.items()]
    sheet.table(style, columns, cells)


def slope_forces(row: Sheet, title: str, on_d: str, on_e: str, length: str, citation: Citation) -> None:
    """Of a roof with two slopes, from the net pressure on each."""
    row.let(f"F_D = {on_d} * l_s * {length}", f"{title}: force normal to slope D", clause("7.3.1"), unit="kN")
    row.let(f"F_E = {on_e} * l_s * {length}", "Force normal to slope E", clause("7.3.1"), unit="kN")
    row.let("F_V = (F_D + F_E) * cos(alpha)", "Vertical force, positive downward", citation, unit="kN")
    difference, centre = ("F_D - F_E", "ridge") if form(row) == "pitched" else ("F_E - F_D", "valley")
    row.let(f"F_H = ({difference}) * sin(alpha)", "Horizontal force, positive from D to E", citation, unit="kN")
    row.let("M = (F_E - F_D) * l_s / 2", f"Moment about the {centre}, positive if it lowers E", citation, unit="kN*m")


def surface_friction(sheet: Sheet) -> None:
    """`F_friction`, for the general method."""
    surface = str(sheet["surface"])
    note = f"For a {surface} surface, taken alike for both faces and both directions of the wind."
    state(sheet, "C_f", SURFACES[surface], Style("Frictional drag coefficient", _FRICTION, symbol="C'_f", note=note))
    sheet.let(f"A_roof = {'2 * ' * (form(sheet) != 'monoslope')}l_s * L", "Area of the roof", FREE_ROOFS, unit="m^2")
    sheet.let(
        "F_friction = C_f * 2 * A_roof * p_drag",
        "Frictional drag",
        _FRICTION,
        unit="kN",
        note="The clause borrows only the coefficients for clad buildings. They are taken over all of both faces.",
        unconfirmed="The standard does not say what area of a free roof takes friction.",
    )


def drag_forces(sheet: Sheet, across: str, along: str) -> None:
    """`across.F` and `along.F`, from the name of the friction that acts each way, if any does."""
    has_fascia = sheet.is_true("h_f > 0 m")
    if has_fascia:
        state(sheet, "C_fascia", "1.3", Style("Force coefficient of a fascia", FREE_ROOFS, symbol="C_f"))
    for way, breadth, friction in (("across", "L", across), ("along", "w", along)):
        group, label = sheet.group(way), f"Wind {way} the roof"
        equation, note = f"F = {friction or '0 kN'}", "The roof has no fascia."
        if has_fascia:
            reading = "Only the windward fascia is taken to face the wind." * (way == "across")
            area = f"A = h_f * {breadth}"
            group.let(area, f"{label}: area of the fascia", FREE_ROOFS, unit="m^2", note=reading, unconfirmed=reading)
            group.let("F_fascia = C_fascia * A * p_drag", "Force on the fascia", FREE_ROOFS, unit="kN")
            equation, note = "F = F_fascia", ""
        if not friction:
            note += " The table gives no friction in this direction."
        elif has_fascia:
            equation = f"F = max(F_fascia, {friction})"
            note = (
                f"Only the greater is taken: {'the fascia' if group.is_true(f'F_fascia > {friction}') else 'friction'}."
            )
        group.let(equation, f"{label}: fascia or friction", FREE_ROOFS, unit="kN", symbol=f"F_{way}", note=note.strip())


def greatest_forces(sheet: Sheet, down: str, up: str, sideways: Iterable[str], gables: str = "") -> None:
    """From columns of vertical forces, the horizontal forces on the slopes, and that on any gable ends."""
    sheet.borrow(F_across=sheet.into("across")["F"], F_along=sheet.into("along")["F"])
    sizes = ", ".join(f"abs({each})" for each in sideways)
    results = (
        (f"F_down = max(max({down}), 0 kN)", "Greatest downward force"),
        (f"F_up = min(min({up}), 0 kN)", "Greatest upward force"),
        (f"F_X = max({sizes}) + F_across", "Greatest horizontal force across the roof"),
        (f"F_Z = F_along{f' + {gables}' * bool(gables)}", "Greatest horizontal force along the roof"),
    )
    for equation, label in results:
        sheet.governing(sheet.let(equation, label, FREE_ROOFS, unit="kN"))
