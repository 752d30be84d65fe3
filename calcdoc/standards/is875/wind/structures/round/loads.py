"""What cylinders and spheres share: their design pressure, net pressures, and overall force."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from calcdoc.library.extremes import first_greatest, first_least
from calcdoc.library.inputs import LENGTH, Parameter, Size
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.site.base import above_ground
from calcdoc.standards.is875.wind.site.model import Site
from calcdoc.standards.is875.wind.site.pressure import (
    design_wind_pressure,
    directionality_factor,
    no_area_averaging,
    no_combination,
    speed_cells,
    speed_columns,
    wind_pressure,
)

DIAMETER = Parameter("diameter", LENGTH, "Diameter", "10 m", name="D", help="Outside, with any insulation or cladding.")
CLEARANCE = Parameter(
    "clearance",
    Size("m", most=5000, inclusive=True),
    "Clearance below it",
    "0 m",
    name="c",
    help="From the ground, or the roof at `base_height`, to the lowest point; 0 m if it stands on that.",
)
OPENINGS = Parameter("openings", Size("%", most=100, inclusive=True), "Openings, of the wall area", "0 %")
WORKED_ANGLE = "90"
CONTENTS = "The pressure of the contents, and any working pressure or vacuum, are not included."
SUPPORTS = "The wind on the supports is not included."

# For each way that the internal pressure acts: the suffix of its values, its operator, and its heading.
_OPEN = (("", "-", ""),)
_CLOSED = (("_plus", "-", "Pressure inside"), ("_minus", "+", "Suction inside"))


def _cases(sheet: Sheet) -> Sequence[tuple[str, str, str]]:
    return _CLOSED if "openings" in sheet.scope else _OPEN


def design_pressure(sheet: Sheet, site: Site, top: str, about: str) -> None:
    """At the highest point, whose height above the base is the formula `top`."""
    sheet.let(f"z = {above_ground(sheet, top)}", "Height of the highest point", clause("6.3"), unit="m")
    wind_pressure(sheet, site, about, foot=sheet.si("c"))
    directionality_factor(sheet, site, circular=True)
    no_area_averaging(sheet, "No reduction is taken on pressures at a point, or on the overall forces.")
    no_combination(sheet)
    sheet.governing(design_wind_pressure(sheet, site))


def pressure_again(part: Sheet, site: Site, label: str, symbol: str, *, roof: bool = False) -> None:
    """The pressure of a part that has a height or a size class of its own, as one row."""
    quiet = replace(part, quiet=True)
    wind_pressure(quiet, site, "height")
    design_wind_pressure(quiet, site, symbol=symbol, roof=roof)
    columns, cells = [*speed_columns(site), Column(symbol=symbol)], [*speed_cells(part, site), part["p_d"]]
    style = Style(f"{label}, worked in the same way", clause("6.3", "Table 2", "7.2"))
    part.table(style, columns, [cells], paths=list(part.scope.paths()))


def net_pressures(sheet: Sheet, where: str) -> None:
    """From the sheet's `C_pe`: `C_p` and `p`; or, if it is closed, those for each sign of `C_pi`."""
    for index, (suffix, operator, case) in enumerate(_cases(sheet), 1):
        subject, mark = where + f", {case.lower()}" * bool(case), f"{index}" * bool(case)
        sheet.let(
            f"C_p{suffix} = C_pe {operator} C_pi", f"Net coefficient {subject}", clause("7.3.1"), symbol=f"C_p{mark}"
        )
        symbol = f"p_{mark}" if mark else "p"
        equation = f"p{suffix} = C_p{suffix} * p_d"
        sheet.let(equation, f"Net pressure {subject}", clause("7.3.1"), unit="kN/m^2", symbol=symbol)


def tabulate_net(sheet: Sheet, style: Style, heading: str, rows: Mapping[str, Sheet]) -> None:
    first = next(iter(rows.values()))
    groups = {"C_pe": ""} | {name + suffix: case for suffix, _, case in _cases(sheet) for name in ("C_p", "p")}
    sheet.table(
        replace(style, note=f"Positive is inward. {style.note}".strip()),
        [Column(heading), *(Column(symbol=first[name].symbol, group=group) for name, group in groups.items())],
        [[title, *(row[name] for name in groups)] for title, row in rows.items()],
    )


def pressures_around(sheet: Sheet, style: Style, angles: Mapping[str, Sheet]) -> None:
    """Each of the `angles` has its `C_pe`. Gives their net pressures, and the extremes `p_max` and `p_min`."""
    for angle, row in angles.items():
        net_pressures(row, f"at {angle}°")
    tabulate_net(sheet, style, "Angle θ", {f"{angle}°": row for angle, row in angles.items()})
    pressures = {(angle, f"p{suffix}"): row for angle, row in angles.items() for suffix, _, _ in _cases(sheet)}
    for name, pick, way in (("p_max", first_greatest, "inward"), ("p_min", first_least, "outward")):
        angle, pressure = pick(pressures, key=lambda key: pressures[key].si(key[1]))
        label = f"Greatest {way} pressure on the shell, at {angle}°"
        sheet.governing(sheet.let(f"{name} = angles['{angle}'].{pressure}", label, clause("7.3.1"), unit="kN/m^2"))


def overall_force(sheet: Sheet) -> None:
    sheet.governing(sheet.let("F = C_f * A_e * p_d", "Overall force, along the wind", clause("7.4"), unit="kN"))
