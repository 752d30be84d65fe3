"""`wind/grandstand`: the design pressures, the net pressures and forces in each wind, and the local zones."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from calcdoc.formula.tree import NamedValue
from calcdoc.library.catalogue import Calculation
from calcdoc.library.extremes import first_greatest, first_least
from calcdoc.library.inputs import LENGTH, Arguments, Parameter, Size, Slope
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.standards.is875.wind.editions import clause, edition_of, table
from calcdoc.standards.is875.wind.site import pressure
from calcdoc.standards.is875.wind.site.model import DIRECTION, SITE, Site, stand_on_site
from calcdoc.standards.is875.wind.site.size_class import CLASS, class_of_cladding, size_class
from calcdoc.standards.is875.wind.structures.common import tabulate_rows
from calcdoc.standards.is875.wind.structures.grandstand import coefficients
from calcdoc.standards.is875.wind.structures.grandstand.coefficients import ROOF, TABLE, WALL
from calcdoc.standards.is875.wind.structures.grandstand.drawings import draw_local_zones, draw_plans, draw_section

_NET = clause("7.3.1")
_PARTS = ROOF | WALL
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


def _run(sheet: Sheet, inputs: Arguments) -> None:
    site = stand_on_site(sheet, inputs)
    inputs.enter_given(sheet, "length", "width", "height", "slope")
    draw_section(sheet)

    sheet.heading("Pressure coefficients")
    coefficients.proportions(sheet)
    coefficients.face_coefficients(sheet)
    draw_plans(sheet)

    sheet.heading("Design wind pressure")
    pressures = _overall_pressures(sheet, site, inputs)

    sheet.heading("Net pressures and forces")
    _wind_loads(sheet, pressures)
    _governing_values(sheet)

    sheet.heading("Local pressures")
    local = _local_zones(sheet, site)
    draw_local_zones(local)

    pressure.assume_open_site(sheet, site, [sheet, local])
    sheet.assume(
        "The stand is open at the front and both ends, and closed by a wall at the rear. The standard gives nothing "
        "for wind along it, for friction, or for the seating, and these are not covered."
    )
    text = "The roof's first natural frequency is 1 Hz or more, so dynamic effects need not be examined (clause 9.1)."
    sheet.assume(sheet.renumber(text))


def _overall_pressures(sheet: Sheet, site: Site, inputs: Arguments) -> dict[str, NamedValue]:
    size_class(sheet, "max(l, b, h)", inputs)
    sheet.let("z = h", "Height of the highest point, for the roof and the wall", clause("6.3"), unit="m")
    pressure.wind_pressure(sheet, site, "height", foot=0)
    pressure.directionality_factor(sheet, site)
    if "area" in inputs:
        inputs.enter(sheet, "area", clause("7.2.2.1"))
        if sheet.is_true("A > min(b, h) * l"):
            hint = "Give the area that one member carries: the least, if the loads are for several."
            raise inputs.error("area", "The tributary area is greater than the whole roof or the whole wall.", hint)
        pressure.area_averaging_factor(sheet)
        sheet.assume(f"The overall pressures are for members that each carry {sheet['A']} or more.")
    else:
        pressure.no_area_averaging(sheet, "No tributary area is given, so no reduction is taken.")
    pressure.no_combination(sheet, "The reduction is for the frames of a clad building, and the stand is open.")
    return _design_pressures(sheet, site, "Design wind pressure", "p_d")


def _design_pressures(sheet: Sheet, site: Site, label: str, symbol: str) -> dict[str, NamedValue]:
    """Write the pressures on the `roof` and the `wall`. They differ only where a low neighbour raises the roof's."""
    wall = roof = pressure.design_wind_pressure(sheet, site, label, symbol)
    if site.gives("IF_roof"):
        group = sheet.group("roof")
        roof = pressure.design_wind_pressure(group, site, f"{label} on the roof", f"{symbol},roof", roof=True)
    return {"roof": roof, "wall": wall}


def _wind_loads(sheet: Sheet, pressures: Mapping[str, NamedValue]) -> None:
    """Write the table `winds`: the net coefficient and pressure of each part, and the resultants."""
    rows: dict[str, Sheet] = {}
    for wind in _WINDS:
        rows[wind.title] = row = sheet.row("winds", wind.key, worked=not rows)
        row.borrow(p_roof=pressures["roof"], p_wall=pressures["wall"])
        for part in _PARTS:
            _net_pressure(row if part in ("AB", "KJ") else replace(row, quiet=True), wind, part)
    note = "The stand is symmetric, so 225° and 315° are 135° and 45° with the near and far parts exchanged."
    for name, style in (
        ("C_p", Style("Net coefficients, for every wind", TABLE, note=f"{_SIGNS} {note}")),
        ("p", Style("Net pressures, for every wind", _NET, note=_SIGNS)),
    ):
        surfaces = {f"{name}_{part}": "Roof" if part in ROOF else "Wall" for part in _PARTS}
        tabulate_rows(sheet, style, "Wind", rows, list(surfaces), **surfaces)
    for title, row in rows.items():
        _resultants(row, f"wind at {title}")
    style = Style("Resultants, for every wind", _NET, note=_SIGNS)
    tabulate_rows(sheet, style, "Wind", rows, ("F_roof", "M_roof", "F_wall"))


def _net_pressure(row: Sheet, wind: _Wind, part: str) -> None:
    pair = _PARTS[_PARTS[part].mirror if wind.mirrored else part]
    outer = "G_printed" if wind.as_printed and pair.outer == "G" else pair.outer
    surface, faces = "roof" if part in ROOF else "wall", f"faces['{wind.angle}']"
    where = f"on the {surface}, {_PARTS[part].title.lower()}, wind at {wind.title}"
    row.let(f"C_p_{part} = {faces}.{outer} - {faces}.{pair.inner}", f"Net coefficient {where}", _NET)
    row.let(f"p_{part} = C_p_{part} * p_{surface}", f"Net pressure {where}", _NET, unit="kN/m^2")


def _resultants(row: Sheet, at: str) -> None:
    row.let("F_roof = (p_AB + p_CD + p_EF + p_GH) * b * l / 4", f"Vertical force on the roof, {at}", _NET, unit="kN")
    label = f"Moment of the roof's load about the rear wall, {at}"
    note = "The front quarters act at 3b/4 from the wall, and the rear ones at b/4."
    row.let("M_roof = (3 * (p_AB + p_CD) + p_EF + p_GH) * b^2 * l / 16", label, _NET, unit="kN*m", note=note)
    note = "The wall is loaded over the whole height of the stand."
    row.let("F_wall = (p_KJ + p_ML) * h * l / 2", f"Horizontal force on the wall, {at}", _NET, unit="kN", note=note)


def _governing_values(sheet: Sheet) -> None:
    roof, wall = {part: f"p_{part}" for part in ROOF}, {part: f"p_{part}" for part in WALL}
    rows: list[list[NamedValue | str]] = []
    for name, choose, among, label in (
        ("p_roof_min", first_least, roof, "Greatest upward pressure on the roof"),
        ("p_roof_max", first_greatest, roof, "Greatest downward pressure on the roof"),
        ("p_wall_min", first_least, wall, "Greatest rearward pressure on the wall"),
        ("p_wall_max", first_greatest, wall, "Greatest forward pressure on the wall"),
        ("F_roof_min", first_least, {"Whole": "F_roof"}, "Greatest uplift on the roof"),
        ("F_roof_max", first_greatest, {"Whole": "F_roof"}, "Greatest downward force on the roof"),
        ("M_roof_min", first_least, {"Whole": "M_roof"}, "Greatest lifting moment about the rear wall"),
        ("F_wall_min", first_least, {"Whole": "F_wall"}, "Greatest rearward force on the wall"),
        ("F_wall_max", first_greatest, {"Whole": "F_wall"}, "Greatest forward force on the wall"),
    ):
        values = {(wind, part): sheet.row("winds", wind.key).si(among[part]) for wind in _WINDS for part in among}
        wind, part = choose(values, key=values.__getitem__)
        known = replace(sheet, quiet=True).let(f"{name} = winds['{wind.key}'].{among[part]}", label, _NET)
        sheet.governing(known)
        rows.append([label, wind.title, part, known])
    style = Style("The extremes of the tables above", TABLE, note=f"{_SIGNS} A mirrored wind gives the same.")
    sheet.table(style, [Column("Extreme"), Column("Wind"), Column("Part"), Column("Value")], rows)


def _local_zones(sheet: Sheet, site: Site) -> Sheet:
    """Write and return the group `local`, for cladding and its fixings."""
    local = sheet.group("local")
    if edition_of(sheet).speed.has_size_classes:
        class_of_cladding(local)
        pressure.wind_pressure(local, site, "height", foot=0)
    pressure.directionality_factor(local, site, local=True)
    pressure.no_area_averaging(local, "No reduction is taken with local pressure coefficients.")
    pressures = _design_pressures(local, site, "Local design wind pressure", "p_d,local")
    scaled = "The standard draws the strip to scale, with no dimension: its width is measured from that sketch."
    note = f"{scaled} With the mirrored wind, it lies along the whole front and both ends."
    local.let("y = 0.1 * b", "Width of the roof's edge strip", TABLE, unit="m", note=note, unconfirmed=scaled)
    rows: list[list[NamedValue | str]] = []
    names = ("C_outer", "C_inner", "C_p", "p")
    for key, surface, title in (("M_R", "roof", "Roof edge"), ("M_w", "wall", "Wall")):
        (cells,) = table(sheet, "table_23_grandstands_local").where(zone=key)
        zone = local.row("zones", key)
        zone.borrow(p_d=pressures[surface])
        for face in ("outer", "inner"):
            style = Style(f"{title}: local coefficient of the {face} face", TABLE)
            coefficients.read_cell(zone, f"C_{face}", cells[face], style, coefficients.outside(sheet))
        zone.let("C_p = C_outer - C_inner", f"{title}: local net coefficient", _NET)
        zone.governing(zone.let("p = C_p * p_d", f"{title}: local net pressure", _NET, unit="kN/m^2"))
        rows.append([f"{title}, {key.replace('_', '')}", f"±{cells['theta']}°", *(zone[name] for name in names)])
    columns = [Column("Zone"), Column("Wind"), *(Column(symbol=name) for name in names)]
    note = f"For cladding and its fixings, not for the frames. {_SIGNS} {_WALL_ZONE}"
    local.table(Style("Local zones, worked in the same way", TABLE, note=note, doubt=doubt(_WALL_ZONE)), columns, rows)
    return local


CALCULATION = Calculation(
    "wind/grandstand",
    "Wind loads on the grandstand",
    (
        SITE,
        Parameter("length", LENGTH, "Length, along the front", "33 m", name="l"),
        Parameter("width", LENGTH, "Width, from the front to the rear wall", "15 m", name="b"),
        Parameter("height", LENGTH, "Height to the top of the roof", "12 m", name="h"),
        Parameter("slope", Slope(), "Slope of the roof", "3 deg", name="alpha").with_help("Up to 5°, either way."),
        Parameter(
            "area",
            Size("m^2", most=1e7),
            "Tributary area",
            "60 m^2",
            name="A",
            default="no reduction for area",
            edition="2015",
        ).with_help("The least that a member of the roof or the wall carries, among those that the loads are for."),
        CLASS,
        DIRECTION,
    ),
    _run,
    summary="A roofed stand that is open on three sides: net pressures and forces on its roof and rear wall",
    example="site: site\nlength: 33 m\nwidth: 15 m\nheight: 12 m\nslope: 3 deg",
    values={
        "p_d": "Design wind pressure",
        "faces['45'].A": "Coefficient of a face, `A` to `M`, for the wind at 0, 45, 135 or 180°",
        "faces['0'].G_printed": "G as it is printed, +0.7; `G` is -0.7",
        "winds['45'].C_p_AB": "Net coefficient of a roof quarter (`AB`, `CD`, `EF`, `GH`) or wall half (`KJ`, `ML`)",
        "winds['315'].p_AB": "Its net pressure, positive downward or forward. 225 and 315 are the mirrored winds",
        "winds['0 printed'].p_GH": "The same with G as printed; and so `'0 printed, mirrored'`",
        "winds['0'].F_roof": "Vertical force on the roof; `M_roof` is its moment about the wall",
        "winds['0'].F_wall": "Horizontal force on the wall",
        "p_roof_min": "Greatest upward pressure on the roof; and so `p_roof_max`, `p_wall_min` and `p_wall_max`",
        "F_roof_min": "Greatest uplift; and so `F_roof_max`, `M_roof_min`, `F_wall_min` and `F_wall_max`",
        "local.zones['M_R'].p": "Local net pressure on the roof's edge strip; `'M_w'` is that on the wall",
        "local.y": "Width of that strip",
    },
)
