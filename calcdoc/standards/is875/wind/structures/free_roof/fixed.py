"""Roofs of fixed proportions: the coefficient of each face at each wind angle (Tables 10 to 15)."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.library.data_table import Row, state
from calcdoc.record.steps import Citation
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.standards.is875.wind.editions import amended_clause, clause, edition_of, table
from calcdoc.standards.is875.wind.structures.common import tabulate_rows
from calcdoc.standards.is875.wind.structures.free_roof import layout, loads
from calcdoc.standards.is875.wind.structures.free_roof.drawings import draw_fixed
from calcdoc.standards.is875.wind.structures.free_roof.layout import form, zone_name

_VALUES = ("C_top", "C_under", "C_p", "p")
_END_FACES = {"windward": ("C′", "G′"), "leeward": ("C", "G")}
_GABLES_CLEAR = "F_ends = (p_windward_clear - p_leeward_clear) * (w * r / 2)"
_GABLES_OBSTRUCTED = (
    "F_ends = max(p_windward_clear - p_leeward_clear, p_windward_obstructed - p_leeward_obstructed) * (w * r / 2)"
)
_UNDIMENSIONED = "The table does not dimension the strip; it is taken as in Table 13, as it is drawn."


def by_fixed_tables(sheet: Sheet) -> None:
    """Work the pressures and forces by one or two of Tables 10 to 15."""
    tables = layout.fixed_tables(sheet)
    citation = clause("7.3.3.3", *(f"Table {number}" for number in tables.values()))
    sheet.heading("With nothing under the roof")
    note = "The table's $d$ is $w$ here, and its $b$ is $L$."
    sheet.let("b_1 = min(w, L)", "Length loaded by wind at 90°", citation, unit="m", symbol="b'", note=note)
    _work_table(sheet, "clear", tables["clear"])
    if "obstructed" in tables:
        sheet.heading("With a train or stored material")
        _work_table(sheet, "obstructed", tables["obstructed"])

    has_gables = form(sheet) == "pitched"
    sheet.heading("Friction, fascias and gable ends" if has_gables else "Friction and fascias")
    friction = "R_90 = 0.05 * p_drag * L * w" if layout.fixed_slope(sheet) == 30 else "R_90 = 0.1 * p_drag * L * w"
    loads.drag_forces(sheet, across=None, along=sheet.let(friction, "Friction along the roof", citation, unit="kN"))
    if has_gables:
        _gable_force(sheet, list(tables), citation)

    sheet.heading("Greatest pressures and forces")
    _extremes(sheet, list(tables), citation)
    _governing_pressures(sheet, list(tables), citation)
    down, up = "F_down = max(max(extremes.F_V_max), 0 kN)", "F_up = min(min(extremes.F_V_min), 0 kN)"
    sizes = ", ".join(f"abs(extremes['{name}'].F_H_max), abs(extremes['{name}'].F_H_min)" for name in tables)
    along = "F_Z = F_along + F_ends" if has_gables else "F_Z = F_along"
    loads.greatest_forces(sheet, down, up, f"F_X = max({sizes}) + F_across", along)


def _net_pressure(row: Sheet, cells: Row, title: str, citation: Citation) -> None:
    faces = ("outer face", "inner face") if cells["surface"] in _END_FACES else ("top", "underside")
    state(row, "C_top", cells["top"], Style(f"{title}: {faces[0]}", citation, symbol="C_p,top"))
    state(row, "C_under", cells["under"], Style(f"{title}: {faces[1]}", citation, symbol="C_p,under"))
    row.let("C_p = C_top - C_under", f"{title}: net coefficient", clause("7.3.1"))
    row.let("p = C_p * p_d", f"{title}: net pressure", clause("7.3.1"), unit="kN/m^2")


def _misprints(row: Sheet, cells: Row) -> list[str]:
    """Return a note for each of the cells that this edition misprints."""
    faces = _END_FACES.get(cells["surface"]) or [f"the {face} of {cells['surface']}" for face in ("top", "underside")]
    found = []
    for face, name in zip(("top", "under"), faces, strict=True):
        if printed := cells.get(f"{face}_{row.edition.year}"):
            found.append(edition_of(row).notes.free_roof_misprint.format(face=name, printed=printed, taken=cells[face]))
    return found


def _work_table(sheet: Sheet, name: str, number: int) -> None:
    """Write and draw the group `clear` or `obstructed`, with its tables `slopes`, `zones` and `wind`."""
    group, citation = sheet.group(name), clause("7.3.3.3", f"Table {number}")
    cells = table(sheet, "table_10_to_15_free_roofs").where(table=str(number))
    on_slopes = [each for each in cells if each["angle"]]
    rows: dict[str, Sheet] = {}
    for each in on_slopes:
        title = f"{each['surface']}, wind at {each['angle']}°"
        rows[title] = group.row("slopes", f"{each['surface']} {each['angle']}", worked=name == "clear" and not rows)
        _net_pressure(rows[title], each, f"Slope {title}", citation)
    note = "A face's coefficient is positive towards it; a net value is positive downward. " + (
        "Wind from the other side gives the mirror image."
        if name == "clear"
        else "The obstruction is at the eaves of E. If it can stand at either eaves, take the mirror image too."
    )
    tabulate_rows(group, Style(f"Net pressure on the slopes, {name}", citation, note=note), "Slope", rows, _VALUES)
    _zones(group, name, number, [each for each in cells if not each["angle"]], citation)
    angles = list(dict.fromkeys(each["angle"] for each in on_slopes))
    _resultants(group, name, angles, citation)
    draw_fixed(sheet, name, angles, citation)


def _zones(sheet: Sheet, name: str, number: int, cells: Sequence[Row], citation: Citation) -> None:
    zone = layout.fixed_zone(sheet)
    if zone == "f" and name == "clear":
        sheet.let("f = 0.2 * w", f"Width of zone f, centred on the {zone_name(sheet, 'ridge')}", citation, unit="m")
    elif zone == "f":
        label = "Width of zone f, along the eaves and both ends of D"
        reading = sheet.renumber(_UNDIMENSIONED) if number == 15 else ""
        sheet.let("f = 0.1 * w", label, citation, unit="m", note=reading, unconfirmed=reading)
    rows, misprints = {}, []
    for each in cells:
        surface = each["surface"]
        faces = _END_FACES.get(surface)
        title = f"{surface.capitalize()} end ({faces[0]} outside, {faces[1]} inside)" if faces else f"Zone {surface}"
        rows[title] = row = sheet.row("zones", f"{surface} end" if faces else surface)
        row.borrow(p_d=sheet["p_drag" if faces else "p_local"])
        _net_pressure(row, each, title, citation)
        misprints += _misprints(row, each)
    label = f"Net pressure on the local zone, {name}"
    note = f"Zone {zone} holds at every wind angle, and takes the local design pressure, {sheet['p_local']}."
    if form(sheet) == "pitched":
        label = f"Net pressure on the local zone and the gable ends, {name}"
        note += f" The gable ends take {sheet['p_drag']}; their top is the outer face, and positive is inward."
    if amended := edition_of(sheet).notes.free_roof_end_faces.get(number):
        note += f" {amended}"
    if number == 10:
        citation = amended_clause(sheet, "7.3.3.3", "Table 10")
    corrected = doubt("A sign is corrected from the other edition.") if misprints else None
    style = Style(label, citation, note=" ".join([note, *misprints]), doubt=corrected)
    tabulate_rows(sheet, style, "Surface", rows, _VALUES)


def _resultants(sheet: Sheet, name: str, angles: Sequence[str], citation: Citation) -> None:
    rows = {}
    for angle in angles:
        rows[f"{angle}°"] = row = sheet.row("wind", angle, worked=(name, angle) == ("clear", "0"))
        row.let("L_p = b_1" if angle == "90" else "L_p = L", f"Wind at {angle}°: loaded length", citation, unit="m")
        on_d, on_e = f"F_D = slopes['D {angle}'].p * l_s * L_p", f"F_E = slopes['E {angle}'].p * l_s * L_p"
        loads.slope_forces(row, f"Wind at {angle}°", on_d, on_e, citation)
    note = "At 90° only the windward part is loaded. Local zones do not add to these forces."
    style = Style(f"Forces at each wind angle, {name}", citation, note=note)
    tabulate_rows(sheet, style, "Wind", rows, ("L_p", *loads.SLOPE_FORCES))


def _borrow_zone(sheet: Sheet, tables: Sequence[str], zone: str, stem: str) -> None:
    """Let formulas name a zone's pressure in each table, as `p_windward_clear` for the stem `p_windward`."""
    for name in tables:
        known = sheet.into(name).row("zones", zone)["p"]
        sheet.borrow(**{f"{stem}_{name}": replace(known, symbol=f"{stem},{name}")})


def _gable_force(sheet: Sheet, tables: Sequence[str], citation: Citation) -> None:
    _borrow_zone(sheet, tables, "windward end", "p_windward")
    _borrow_zone(sheet, tables, "leeward end", "p_leeward")
    label = "Force on both gable ends, with the wind"
    sheet.let(_GABLES_OBSTRUCTED if "obstructed" in tables else _GABLES_CLEAR, label, citation, unit="kN")
    sheet.assume("The gable ends are clad from the eaves to the ridge, as the tables draw them.")


def _extremes(sheet: Sheet, tables: Sequence[str], citation: Citation) -> None:
    rows, greatest, least = {}, "Greatest at any wind angle", "Least at any wind angle"
    for name in tables:
        rows[name.capitalize()] = row = sheet.row("extremes", name)
        row.let(f"C_max = max({name}.slopes.C_p)", greatest, citation, symbol="C_p,max")
        row.let(f"C_min = min({name}.slopes.C_p)", least, citation, symbol="C_p,min")
        row.let(f"p_max = max({name}.slopes.p)", greatest, citation)
        row.let(f"p_min = min({name}.slopes.p)", least, citation)
        row.let(f"F_V_max = max({name}.wind.F_V)", greatest, citation, symbol="F_V,max")
        row.let(f"F_V_min = min({name}.wind.F_V)", least, citation, symbol="F_V,min")
        row.let(f"F_H_max = max({name}.wind.F_H)", greatest, citation, symbol="F_H,max")
        row.let(f"F_H_min = min({name}.wind.F_H)", least, citation, symbol="F_H,min")
    style = Style("Extremes on the slopes, of all the wind angles above", citation)
    tabulate_rows(sheet, style, "Roof", rows, list(rows["Clear"].scope.names))


def _governing_pressures(sheet: Sheet, tables: Sequence[str], citation: Citation) -> None:
    zone = layout.fixed_zone(sheet)
    _borrow_zone(sheet, tables, zone, f"p_{zone}")
    zones = ", ".join(f"p_{zone}_{name}" for name in tables)
    maxima = ", ".join(f"extremes['{name}'].p_max" for name in tables)
    minima = ", ".join(f"extremes['{name}'].p_min" for name in tables)

    def govern(equation: str, label: str, note: str = "", symbol: str = "") -> None:
        sheet.governing(sheet.let(equation, label, citation, unit="kN/m^2", symbol=symbol, note=note))

    note = "The zero is that of the unloaded part at 90°."
    govern(f"p_down = max({maxima}, 0 kN/m^2)", "Downward pressure on the structure", note)
    worst, note = "on roof cladding, in the worst zone", f"The slopes at the local design pressure, or zone {zone}."
    govern(f"p_down_local = max(p_down * p_local / p_d, {zones})", f"Downward pressure {worst}", note, "p_down,local")
    govern(f"p_up = min({minima}, 0 kN/m^2)", "Uplift on the structure")
    govern(f"p_up_local = min(p_up * p_local / p_d, {zones})", f"Uplift {worst}", note, "p_up,local")
