"""The general method: net coefficients for all wind directions, and the load cases (Tables 8 and 9)."""

from dataclasses import replace

from calcdoc.errors import OutOfRangeError
from calcdoc.library.data_table import Scale
from calcdoc.record.steps import Citation, Column
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.standards.is875.wind.editions import clause, table
from calcdoc.standards.is875.wind.structures.free_roof.forces import SLOPE_FORCES, slope_forces, tabulate_rows
from calcdoc.standards.is875.wind.structures.free_roof.geometry import form
from calcdoc.standards.is875.wind.structures.free_roof.method import general_table

_BETWEEN_ROWS = "The standard is silent on slopes between its rows; they are interpolated."


def _cited(sheet: Sheet) -> Citation:
    return clause("7.3.3.3", general_table(sheet))


def zone_name(sheet: Sheet, zone: str) -> str:
    """In print. The paths keep `ridge` for a trough's valley."""
    return zone.replace("ridge", "valley") if form(sheet) == "troughed" else zone


def _scale(sheet: Sheet, case: str) -> Scale:
    data = table(
        sheet, "table_08_monoslope_free_roofs" if form(sheet) == "monoslope" else "table_09_duopitch_free_roofs"
    )
    zones = {
        zone: Column(zone_name(sheet, zone).capitalize(), group="" if zone == "overall" else "Local")
        for zone in list(data.rows[0])[2:]
    }
    columns = {"slope": Column("Angle", unit="°")} | zones
    return Scale(data, data.where(case=case), "slope", "deg", columns, subject="roof angle")


def _outside_the_rows(sheet: Sheet) -> OutOfRangeError | None:
    bands = [(0, 30)] if form(sheet) == "monoslope" else [(-20, -5), (5, 30)]
    if any(sheet.is_true(f"{low} deg <= alpha_t <= {high} deg") for low, high in bands):
        return None
    covered = " and ".join(f"{low}° to {high}°" for low, high in bands)
    message = (
        f"A roof angle of {sheet['alpha_t']} is outside {general_table(sheet)} (cl. 7.3.3.3), which covers {covered}."
    )
    hint = "A roof that is all but flat may be taken as `roof: monoslope`. " * sheet.is_true("abs(alpha_t) < 5 deg")
    hint += (
        "To go on, under `override:` give `alpha_t`, the angle at which to read the table; or give each zone's "
        "`zones['overall'].C_max` and `C_min` from another source. Each needs its `value` and `why`."
    )
    return OutOfRangeError(sheet.renumber(message), hint, about="slope")


def _coefficients(row: Sheet, zone: str) -> None:
    """`C_max` and `C_min`. The first zone prints the table's rows for them all."""
    citation = _cited(row)

    def read(name: str, case: str, label: str, symbol: str) -> None:
        scale, style = _scale(row, case), Style(label, citation, symbol=symbol)
        if case == "max" and not scale.has(row["alpha_t"]):
            style = replace(style, note=_BETWEEN_ROWS, doubt=doubt(_BETWEEN_ROWS))
        scale.read(row, name, zone, row["alpha_t"], style, list(scale.columns), about="slope")

    if error := _outside_the_rows(row):
        row.uncovered("C_max", Style("Maximum coefficient", citation, symbol="C_p,max"), error)
        row.uncovered("C_min", Style("Minimum coefficient", citation, symbol="C_p,min"), error)
        return
    read("C_max", "max", f"Maximum {zone} coefficient, at any blockage", "C_p,max")
    clear, blocked = f"Minimum {zone} coefficient, with no blockage", f"Minimum {zone} coefficient, fully blocked"
    if not row.is_true("0 < phi < 1"):
        read("C_min", *(("clear", clear) if row.is_true("phi <= 0") else ("blocked", blocked)), "C_p,min")
        return
    read("C_0", "clear", clear, "C_p,0")
    read("C_1", "blocked", blocked, "C_p,1")
    label = f"Minimum {zone} coefficient, at this blockage"
    row.let("C_min = C_0 + (C_1 - C_0) * phi", label, citation, symbol="C_p,min")


def zone_pressures(sheet: Sheet) -> None:
    """`zones[…]`, and the governing pressures."""
    citation, sign = _cited(sheet), "-" * (form(sheet) == "troughed")
    sheet.let(f"alpha_t = {sign}alpha", "Roof angle in the table" + ", negative for a trough" * bool(sign), citation)
    zones = list(_scale(sheet, "max").columns)[1:]
    overlaps = {"corner": "eaves"} | ({"ridge end": "ridge"} if "ridge" in zones else {})
    rows = {zone: sheet.row("zones", zone, worked=zone == "overall") for zone in (*zones, *overlaps)}
    for zone, row in rows.items():
        if zone in overlaps:
            for extreme in ("max", "min"):
                both = f"zones['end'].C_{extreme}, zones['{overlaps[zone]}'].C_{extreme}"
                row.let(f"C_{extreme} = {extreme}({both})", "Where strips overlap", citation, symbol=f"C_p,{extreme}")
        else:
            _coefficients(row, zone)
        pressure = "p_d" if zone == "overall" else "p_local"
        for extreme, label in (("max", "Downward pressure"), ("min", "Uplift")):
            row.let(f"p_{extreme} = C_{extreme} * {pressure}", f"{label}, {zone}", clause("7.3.1"), unit="kN/m^2")
    note = (
        "Positive is downward, normal to the roof. Each value is for both faces together, and for all wind directions. "
        f"The local zones take their own design pressure, {sheet['p_local']}. "
        "Where two strips overlap, the greater value holds."
    )
    named = {zone_name(sheet, zone).capitalize(): row for zone, row in rows.items()}
    names = ("C_max", "C_0", "C_1", "C_min", "p_max", "p_min")
    tabulate_rows(sheet, Style("Net coefficient and pressure of every zone", citation, note=note), "Zone", named, names)
    if sheet.is_true("phi > 0"):
        sheet.assume("The blockage may stand anywhere under the roof, so no part is relieved for being downwind of it.")

    for name, extreme, label in (("p_down", "max", "Downward pressure"), ("p_up", "min", "Uplift")):
        formula = f"{name} = zones['overall'].p_{extreme}"
        sheet.governing(sheet.let(formula, f"{label} on the structure", citation, unit="kN/m^2"))
        local = ", ".join(f"zones['{zone}'].p_{extreme}" for zone in list(rows)[1:])
        label = f"{label} on roof cladding, in the worst zone"
        equation, symbol = f"{name}_local = {extreme}({local})", f"{name},local"
        sheet.governing(sheet.let(equation, label, citation, unit="kN/m^2", symbol=symbol))


def load_cases(sheet: Sheet) -> list[str]:
    """`cases[…]`, the resultants under the overall coefficients, and the keys of those with their own `F_H`."""
    sheet.borrow(**{name: sheet.row("zones", "overall")[name] for name in ("p_max", "p_min")})
    if form(sheet) == "monoslope":
        _monoslope_cases(sheet)
        return ["max low", "min low"]
    rows: dict[str, Sheet] = {}
    for on_d, on_e in (("max", "min"), ("min", "max"), ("max", "max"), ("min", "min")):
        row = sheet.row("cases", f"{on_d}/{on_e}", worked=not rows)
        slope_forces(row, f"Case {on_d}/{on_e}", f"p_{on_d}", f"p_{on_e}", "L", _cited(sheet))
        rows[f"{on_d}/{on_e}"] = row
    style = Style("Forces in each load case", _cited(sheet), note="Each slope's force acts at its centre.")
    tabulate_rows(sheet, style, "Coefficient on D/E", rows, SLOPE_FORCES)
    return ["max/min", "min/max"]


def _monoslope_cases(sheet: Sheet) -> None:
    citation, rows = _cited(sheet), {}
    for extreme in ("max", "min"):
        for edge, place in (("low", "0.3 * w"), ("high", "w - 0.3 * w")):
            row = sheet.row("cases", f"{extreme} {edge}", worked=(extreme, edge) == ("max", "low"))
            label = f"Case {extreme}, wind onto the {edge} edge: force normal to the roof"
            row.let(f"F = p_{extreme} * l_s * L", label, clause("7.3.1"), unit="kN")
            note = "It is 0.3 of the width from the windward edge."
            row.let(f"x = {place}", "Centre of pressure, in plan from the low edge", citation, unit="m", note=note)
            row.let("F_V = F * cos(alpha)", "Vertical force, positive downward", citation, unit="kN")
            row.let("F_H = F * sin(alpha)", "Horizontal force, positive towards the high edge", citation, unit="kN")
            label = "Moment about the roof's centre line, positive if it lowers the high edge"
            row.let("M = F * (x - w / 2) / cos(alpha)", label, citation, unit="kN*m")
            rows[f"{extreme}, wind onto the {edge} edge"] = row
    note = "The coefficients hold for wind along the roof too; the centre of pressure is then towards the windward end."
    tabulate_rows(
        sheet, Style("Forces in each load case", citation, note=note), "Case", rows, ("F", "x", *SLOPE_FORCES)
    )
