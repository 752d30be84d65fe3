"""Net pressures and resultant forces on a grandstand, for each wind; and its local zones."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from calcdoc.formula.tree import NamedValue
from calcdoc.library.extremes import first_greatest, first_least
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.standards.is875.wind.editions import clause, edition_of, table
from calcdoc.standards.is875.wind.site.model import Site
from calcdoc.standards.is875.wind.site.pressure import (
    design_wind_pressure,
    directionality_factor,
    no_area_averaging,
    wind_pressure,
)
from calcdoc.standards.is875.wind.site.size_class import class_of_cladding
from calcdoc.standards.is875.wind.structures.grandstand.coefficients import ROOF, TABLE, WALL, outside, read_cell

_NET = clause("7.3.1")
_MIRROR = {"AB": "CD", "CD": "AB", "EF": "GH", "GH": "EF", "KJ": "ML", "ML": "KJ"}
_SIGNS = "Positive is downward on the roof, and towards the open front on the wall."
_WALL_ZONE = "The standard does not say how far the wall's zone extends, so use it for all of the wall's cladding."


@dataclass(frozen=True)
class _Wind:
    key: str
    title: str
    angle: str  # of the table's row
    mirrored: bool = False
    as_printed: bool = False


_WINDS = (
    _Wind("0", "0°", "0"),
    _Wind("45", "45°", "45"),
    _Wind("135", "135°", "135"),
    _Wind("180", "180°", "180"),
    _Wind("225", "225°", "135", mirrored=True),
    _Wind("315", "315°", "45", mirrored=True),
    _Wind("0 printed", "0°, as printed", "0", as_printed=True),
    _Wind("0 printed, mirrored", "0°, as printed, mirrored", "0", mirrored=True, as_printed=True),
)


def design_pressures(sheet: Sheet, site: Site, label: str, symbol: str) -> dict[str, NamedValue]:
    """On the `roof` and on the `wall`. They differ only where a low neighbour raises that on the roof."""
    wall = roof = design_wind_pressure(sheet, site, label, symbol)
    if site.gives("IF_roof"):
        roof = design_wind_pressure(sheet.group("roof"), site, f"{label} on the roof", f"{symbol},roof", roof=True)
    return {"roof": roof, "wall": wall}


def wind_loads(sheet: Sheet, pressures: Mapping[str, NamedValue]) -> None:
    """`winds['45'].C_p_AB` and `p_AB`, and so for each wind and part; and each wind's resultants."""
    rows = {wind: sheet.row("winds", wind.key, worked=wind is _WINDS[0]) for wind in _WINDS}
    for wind, row in rows.items():
        row.borrow(p_roof=pressures["roof"], p_wall=pressures["wall"])
        for part in (*ROOF, *WALL):
            _net_pressure(row if part in ("AB", "KJ") else replace(row, quiet=True), wind, part)
    note = "The stand is symmetric, so 225° and 315° are 135° and 45° with the near and far parts exchanged."
    _tabulate(sheet, Style("Net coefficients, for every wind", TABLE, note=f"{_SIGNS} {note}"), rows, "C_p_")
    _tabulate(sheet, Style("Net pressures, for every wind", _NET, note=_SIGNS), rows, "p_")
    for wind, row in rows.items():
        _resultants(row, wind)
    names = ("F_roof", "M_roof", "F_wall")
    sheet.table(
        Style("Resultants, for every wind", _NET, note=_SIGNS),
        [Column("Wind"), *(Column(symbol=name) for name in names)],
        [[wind.title, *(row[name] for name in names)] for wind, row in rows.items()],
    )


def _net_pressure(row: Sheet, wind: _Wind, part: str) -> None:
    faces = ["G_printed" if wind.as_printed and f == "G" else f for f in (_MIRROR[part] if wind.mirrored else part)]
    surface = "roof" if part in ROOF else "wall"
    where = f"on the {surface}, {(ROOF | WALL)[part].lower()}, wind at {wind.title}"
    difference = " - ".join(f"faces['{wind.angle}'].{face}" for face in faces)
    row.let(f"C_p_{part} = {difference}", f"Net coefficient {where}", _NET)
    row.let(f"p_{part} = C_p_{part} * p_{surface}", f"Net pressure {where}", _NET, unit="kN/m^2")


def _resultants(row: Sheet, wind: _Wind) -> None:
    at = f"wind at {wind.title}"
    row.let("F_roof = (p_AB + p_CD + p_EF + p_GH) * b * l / 4", f"Vertical force on the roof, {at}", _NET, unit="kN")
    moment = "M_roof = (3 * (p_AB + p_CD) + p_EF + p_GH) * b^2 * l / 16"
    note = "The front quarters act at 3b/4 from the wall, and the rear ones at b/4."
    row.let(moment, f"Moment of the roof's load about the rear wall, {at}", _NET, unit="kN*m", note=note)
    note = "The wall is loaded over the whole height of the stand."
    row.let("F_wall = (p_KJ + p_ML) * h * l / 2", f"Horizontal force on the wall, {at}", _NET, unit="kN", note=note)


def _tabulate(sheet: Sheet, style: Style, rows: Mapping[_Wind, Sheet], prefix: str) -> None:
    parts = {prefix + part: "Roof" if part in ROOF else "Wall" for part in (*ROOF, *WALL)}
    columns = [Column("Wind"), *(Column(symbol=name, group=group) for name, group in parts.items())]
    sheet.table(style, columns, [[wind.title, *(row[name] for name in parts)] for wind, row in rows.items()])


def governing_values(sheet: Sheet) -> None:
    roof, wall = [f"p_{part}" for part in ROOF], [f"p_{part}" for part in WALL]
    extremes: Sequence[tuple[str, Sequence[str], str]] = (
        ("p_roof_min", roof, "Greatest upward pressure on the roof"),
        ("p_roof_max", roof, "Greatest downward pressure on the roof"),
        ("p_wall_min", wall, "Greatest rearward pressure on the wall"),
        ("p_wall_max", wall, "Greatest forward pressure on the wall"),
        ("F_roof_min", ["F_roof"], "Greatest uplift on the roof"),
        ("F_roof_max", ["F_roof"], "Greatest downward force on the roof"),
        ("M_roof_min", ["M_roof"], "Greatest lifting moment about the rear wall"),
        ("F_wall_min", ["F_wall"], "Greatest rearward force on the wall"),
        ("F_wall_max", ["F_wall"], "Greatest forward force on the wall"),
    )
    rows: list[list[NamedValue | str]] = []
    for name, among, label in extremes:
        values = {(wind, each): sheet.row("winds", wind.key).si(each) for wind in _WINDS for each in among}
        wind, source = (first_least if name.endswith("min") else first_greatest)(values, key=values.__getitem__)
        known = replace(sheet, quiet=True).let(f"{name} = winds['{wind.key}'].{source}", label, _NET)
        sheet.governing(known)
        rows.append([label, wind.title, source.removeprefix("p_") if len(among) > 1 else "Whole", known])
    style = Style("The extremes of the tables above", TABLE, note=f"{_SIGNS} A mirrored wind gives the same.")
    sheet.table(style, [Column("Extreme"), Column("Wind"), Column("Part"), Column("Value")], rows)


def local_zones(sheet: Sheet, site: Site) -> Sheet:
    """The group `local`: for cladding and its fixings."""
    local = sheet.group("local")
    if edition_of(sheet).speed.has_size_classes:
        class_of_cladding(local)
        wind_pressure(local, site, "height", foot=0)
    directionality_factor(local, site, local=True)
    no_area_averaging(local, "No reduction is taken with local pressure coefficients.")
    pressures = design_pressures(local, site, "Local design wind pressure", "p_d,local")
    scaled = "The standard draws the strip to scale, with no dimension: its width is measured from that sketch."
    note = f"{scaled} With the mirrored wind, it lies along the whole front and both ends."
    local.let("y = 0.1 * b", "Width of the roof's edge strip", TABLE, unit="m", note=note, unconfirmed=scaled)
    rows: list[list[NamedValue | str]] = []
    for cells, surface in zip(table(sheet, "table_23_grandstands_local").rows, pressures, strict=True):
        zone, title = local.row("zones", cells["zone"]), "Roof edge" if surface == "roof" else "Wall"
        zone.borrow(p_d=pressures[surface])
        for face in ("outer", "inner"):
            style = Style(f"{title}: local coefficient of the {face} face", TABLE)
            read_cell(zone, f"C_{face}", cells[face], style, outside(sheet))
        zone.let("C_p = C_outer - C_inner", f"{title}: local net coefficient", _NET)
        zone.governing(zone.let("p = C_p * p_d", f"{title}: local net pressure", _NET, unit="kN/m^2"))
        values = [zone[name] for name in ("C_outer", "C_inner", "C_p", "p")]
        rows.append([f"{title}, {cells['zone'].replace('_', '')}", f"±{cells['theta']}°", *values])
    columns = [Column("Zone"), Column("Wind"), *(Column(symbol=name) for name in ("C_outer", "C_inner", "C_p", "p"))]
    note = f"For cladding and its fixings, not for the frames. {_SIGNS} {_WALL_ZONE}"
    local.table(Style("Local zones, worked in the same way", TABLE, note=note, doubt=doubt(_WALL_ZONE)), columns, rows)
    return local
