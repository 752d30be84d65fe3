"""Roofs of fixed proportions: the coefficient of each face at each wind angle (Tables 10 to 15)."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product

from calcdoc.formula.names import qualified
from calcdoc.library.data_table import Row, state
from calcdoc.record.steps import Citation
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.standards.is875.wind.editions import amended_clause, clause, edition_of, table
from calcdoc.standards.is875.wind.structures.free_roof.forces import SLOPE_FORCES, slope_forces, tabulate_rows
from calcdoc.standards.is875.wind.structures.free_roof.geometry import form
from calcdoc.standards.is875.wind.structures.free_roof.method import fixed_tables

_VALUES = ("C_top", "C_under", "C_p", "p")
_END_FACES = {"windward": ("C′", "G′"), "leeward": ("C", "G")}
_UNDIMENSIONED = "The table does not dimension the strip; it is taken as in Table 13, as it is drawn."


def cited(*numbers: int) -> Citation:
    return clause("7.3.3.3", *(f"Table {number}" for number in numbers))


def _net_pressure(row: Sheet, cells: Row, title: str, pressure: str, citation: Citation) -> None:
    faces = ("outer face", "inner face") if cells["surface"] in _END_FACES else ("top", "underside")
    state(row, "C_top", cells["top"], Style(f"{title}: {faces[0]}", citation, symbol="C_p,top"))
    state(row, "C_under", cells["under"], Style(f"{title}: {faces[1]}", citation, symbol="C_p,under"))
    row.let("C_p = C_top - C_under", f"{title}: net coefficient", clause("7.3.1"))
    row.let(f"p = C_p * {pressure}", f"{title}: net pressure", clause("7.3.1"), unit="kN/m^2")


def _misprints(row: Sheet, cells: Row) -> list[str]:
    """Return a note for each of the cells that this edition misprints."""
    faces = _END_FACES.get(cells["surface"]) or [f"the {face} of {cells['surface']}" for face in ("top", "underside")]
    found = []
    for face, name in zip(("top", "under"), faces, strict=True):
        if printed := cells.get(f"{face}_{row.edition.year}"):
            found.append(edition_of(row).notes.free_roof_misprint.format(face=name, printed=printed, taken=cells[face]))
    return found


def surface_pressures(sheet: Sheet, name: str, number: int) -> None:
    """The group `clear` or `obstructed`, with its `slopes[…]`, `zones[…]` and `wind[…]`."""
    group, citation = sheet.group(name), cited(number)
    cells = table(sheet, "table_10_to_15_free_roofs").where(table=str(number))
    on_slopes = [each for each in cells if each["angle"]]
    rows: dict[str, Sheet] = {}
    for each in on_slopes:
        title = f"{each['surface']}, wind at {each['angle']}°"
        rows[title] = group.row("slopes", f"{each['surface']} {each['angle']}", worked=name == "clear" and not rows)
        _net_pressure(rows[title], each, f"Slope {title}", "p_d", citation)
    note = "A face's coefficient is positive towards it; a net value is positive downward. " + (
        "Wind from the other side gives the mirror image."
        if name == "clear"
        else "The obstruction is at the eaves of E. If it can stand at either eaves, take the mirror image too."
    )
    tabulate_rows(group, Style(f"Net pressure on the slopes, {name}", citation, note=note), "Slope", rows, _VALUES)
    _zones(group, name, number, [each for each in cells if not each["angle"]])
    _resultants(group, name, citation, list(dict.fromkeys(each["angle"] for each in on_slopes)))


def _zones(sheet: Sheet, name: str, number: int, cells: Sequence[Row]) -> None:
    citation, zone = cited(number), cells[0]["surface"]
    if zone == "f":
        centre = "valley" if form(sheet) == "troughed" else "ridge"
        place = f"centred on the {centre}" if name == "clear" else "along the eaves and both ends of D"
        reading = sheet.renumber(_UNDIMENSIONED) * (number == 15)
        equation = f"f = {0.2 if name == 'clear' else 0.1} * w"
        sheet.let(equation, f"Width of zone f, {place}", citation, unit="m", note=reading, unconfirmed=reading)
    rows, misprints = {}, []
    for each in cells:
        surface = each["surface"]
        faces = _END_FACES.get(surface)
        title = f"{surface.capitalize()} end ({faces[0]} outside, {faces[1]} inside)" if faces else f"Zone {surface}"
        rows[title] = row = sheet.row("zones", f"{surface} end" if faces else surface)
        _net_pressure(row, each, title, "p_drag" if faces else "p_local", citation)
        misprints += _misprints(row, each)
    note = f"Zone {zone} holds at every wind angle, and takes the local design pressure, {sheet['p_local']}."
    if len(rows) > 1:
        note += f" The gable ends take {sheet['p_drag']}; their top is the outer face, and positive is inward."
    if amended := edition_of(sheet).notes.free_roof_end_faces.get(number):
        note += f" {amended}"
    if number == 10:
        citation = amended_clause(sheet, "7.3.3.3", "Table 10")
    style = Style(
        f"Net pressure on the local zone{' and the gable ends' * (len(rows) > 1)}, {name}",
        citation,
        note=" ".join([note, *misprints]),
        doubt=doubt("A sign is corrected from the other edition." * bool(misprints)),
    )
    tabulate_rows(sheet, style, "Surface", rows, _VALUES)


def _resultants(sheet: Sheet, name: str, citation: Citation, angles: Sequence[str]) -> None:
    rows = {}
    for angle in angles:
        rows[f"{angle}°"] = row = sheet.row("wind", angle, worked=(name, angle) == ("clear", "0"))
        row.let(f"L_p = {'b_1' if angle == '90' else 'L'}", f"Wind at {angle}°: loaded length", citation, unit="m")
        slope_forces(row, f"Wind at {angle}°", f"slopes['D {angle}'].p", f"slopes['E {angle}'].p", "L_p", citation)
    note = "At 90° only the windward part is loaded. Local zones do not add to these forces."
    style = Style(f"Forces at each wind angle, {name}", citation, note=note)
    tabulate_rows(sheet, style, "Wind", rows, ("L_p", *SLOPE_FORCES))


def _zone_pressure(sheet: Sheet, name: str, zone: str) -> str:
    """A name for it in formulas, whose symbol says which table it is from."""
    word = zone.split()[0]
    known = sheet.into(name).row("zones", zone)["p"]
    sheet.borrow(**{f"p_{word}_{name}": replace(known, symbol=f"p_{word},{name}")})
    return f"p_{word}_{name}"


def gable_force(sheet: Sheet) -> None:
    """`F_ends`, on the two triangles of a pitched roof."""
    tables = fixed_tables(sheet)
    nets = [" - ".join(_zone_pressure(sheet, name, f"{end} end") for end in _END_FACES) for name in tables]
    net = f"max({', '.join(nets)})" if len(nets) > 1 else f"({nets[0]})"
    label = "Force on both gable ends, with the wind"
    sheet.let(f"F_ends = {net} * (w * r / 2)", label, cited(*tables.values()), unit="kN")


def governing_pressures(sheet: Sheet) -> None:
    """`extremes[…]` of each table, and the governing pressures."""
    tables = fixed_tables(sheet)
    citation, zone = cited(*tables.values()), "J" if tables["clear"] == 10 else "f"
    columns = {"C": "slopes.C_p", "p": "slopes.p", "F_V": "wind.F_V", "F_H": "wind.F_H"}
    rows = {name.capitalize(): sheet.row("extremes", name) for name in tables}
    for name, row in zip(tables, rows.values(), strict=True):
        for (value, column), (extreme, word) in product(columns.items(), (("max", "Greatest"), ("min", "Least"))):
            symbol = qualified(column.partition(".")[2], extreme)
            equation = f"{value}_{extreme} = {extreme}({name}.{column})"
            row.let(equation, f"{word} at any wind angle", citation, symbol=symbol)
    style = Style("Extremes on the slopes, of all the wind angles above", citation)
    tabulate_rows(sheet, style, "Roof", rows, [f"{value}_{extreme}" for value in columns for extreme in ("max", "min")])

    zones = ", ".join(_zone_pressure(sheet, name, zone) for name in tables)
    for name, extreme, label in (("p_down", "max", "Downward pressure"), ("p_up", "min", "Uplift")):
        slopes = ", ".join(f"extremes['{each}'].p_{extreme}" for each in tables)
        equation = f"{name} = {extreme}({slopes}, 0 kN/m^2)"
        note = "The zero is that of the unloaded part at 90°." * (extreme == "max")
        sheet.governing(sheet.let(equation, f"{label} on the structure", citation, unit="kN/m^2", note=note))
        equation = f"{name}_local = {extreme}({name} * p_local / p_d, {zones})"
        label = f"{label} on roof cladding, in the worst zone"
        note = f"The slopes at the local design pressure, or zone {zone}."
        sheet.governing(sheet.let(equation, label, citation, unit="kN/m^2", symbol=f"{name},local", note=note))
