"""Roofs and bottoms of vertical cylinders (clause 7.3.3.8, Table 20 and Fig. 3)."""

from dataclasses import replace

from calcdoc.errors import OutOfRangeError
from calcdoc.library.data_table import Scale, state
from calcdoc.record.steps import Citation, Column
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.standards.is875.wind.editions import clause, edition_of, table
from calcdoc.standards.is875.wind.site.model import Site
from calcdoc.standards.is875.wind.site.pressure import design_wind_pressure
from calcdoc.standards.is875.wind.site.size_class import class_of_cladding
from calcdoc.standards.is875.wind.structures.round.body import Body
from calcdoc.standards.is875.wind.structures.round.drawings import draw_roof_zones
from calcdoc.standards.is875.wind.structures.round.loads import net_pressures, pressure_again, tabulate_net

_TABLE = clause("7.3.3.8", "Table 20")
_ZONES = {"rim": "-1.5", "windward": "-1.0", "leeward": "-0.5"}


def _figure(sheet: Sheet) -> Citation:
    return edition_of(sheet).coefficients.tank_roof_zones_citation


def table_ratio(body: Body) -> None:
    if body.is_raised:
        note = "This is the table's z/H − 1."
        body.sheet.let("c_H = c / H", "Clearance to the body's height", _TABLE, symbol="c/H", note=note)
    else:
        body.sheet.let("H_D = H / D", "Height to diameter", _TABLE, symbol="H/D")


def roof_loads(body: Body, site: Site) -> list[Sheet]:
    """The group `roof`. Returns those of its sheets that have a `k_3` of their own."""
    roof = body.sheet.group("roof")
    if site.gives("IF_roof"):
        design_wind_pressure(roof, site, "Design wind pressure on the roof", "p_d,roof", roof=True)
    no_zones = _why_no_zones(body, roof)
    own = [] if no_zones else _zones(roof, site)
    if no_zones:
        roof.remark("The roof has no zones", _figure(roof), no_zones)
        roof.warn(f"{no_zones} Only the mean suction on the roof is given; that at its windward rim is greater.")
    if no_zones or roof.is_true("0.5 <= H_D <= 2"):
        _read_table(body, roof, "roof", no_zones)
    else:
        _mean_of_zones(roof)
    net_pressures(roof, "on the whole roof")
    note = "With pressure inside. It acts upward."
    roof.governing(
        roof.let("P = 0.785 * D^2 * (C_pi - C_pe) * p_d", "Uplift on the roof", _TABLE, unit="kN", note=note)
    )
    roof.let("e = 0.1 * D", "Its distance from the centre, to windward", _TABLE, unit="m")
    roof.let("M = P * e", "Its moment about the centre", _TABLE, unit="kN*m")
    return own


def bottom_loads(body: Body) -> None:
    bottom = body.sheet.group("bottom")
    _read_table(body, bottom, "bottom")
    net_pressures(bottom, "on the bottom")
    reading = "The table's formula is for the roof. It is used for the bottom too, with the same design pressure."
    bottom.governing(
        bottom.let(
            "P = 0.785 * D^2 * (C_pi - C_pe) * p_d",
            "Downward force on the bottom",
            _TABLE,
            unit="kN",
            note=f"{reading} A negative one acts upward. Do not set it against the roof's uplift.",
            unconfirmed=reading,
        )
    )


def _read_table(body: Body, part: Sheet, column: str, no_zones: str = "") -> None:
    source, style = table(part, "table_20_tank_roofs"), Style(f"External pressure coefficient of the {column}", _TABLE)
    rows = source.where(stands="elevated" if body.is_raised else "ground")
    ratio, title, kind = ("c_H", "z/H − 1", "is elevated") if body.is_raised else ("H_D", "H/D", "stands on the ground")
    low, high = rows[0]["ratio"], rows[-1]["ratio"]
    if not part.is_true(f"{low} <= {ratio} <= {high}"):
        message = part.renumber(f"Table 20 (cl. 7.3.3.8) covers {title} from {low} to {high} for a tank that {kind}")
        message += f"; here it is {part[ratio]}. {no_zones * (not body.is_raised)}"
        group = part.scope.path.rpartition(".")[2]
        hint = f"To go on, override `{group}.C_pe` with a value from another source; or, to read the table's nearest "
        hint += f"row, override `{ratio}` with {low if part.is_true(f'{ratio} < {low}') else high}."
        error = OutOfRangeError(message.strip(), hint, about="clearance" if body.is_raised else "height")
        part.uncovered("C_pe", style, error)
        return
    reading = "The table shows a tank with a roof; it is used here for one that is open at the top." * body.is_open
    style = replace(style, note=f"The tank {kind}. {reading}".strip(), doubt=doubt(reading))
    columns = {"ratio": Column(title), column: Column(column.capitalize(), "C_pe")}
    Scale(source, rows, "ratio", "", columns, subject=f"ratio {title}").read(part, "C_pe", column, part[ratio], style)


def _why_no_zones(body: Body, roof: Sheet) -> str:
    if body.is_raised:
        return roof.renumber("Fig. 3 is for a tank that stands on the ground.")
    if body.roof == "domed":
        return roof.renumber("Fig. 3 is for a flat or conical roof.")
    roof.let(f"tan_alpha = {'2 * r / D' if body.has_rise else '0'}", "Roof slope, as tan α", _figure(roof), symbol="s")
    if roof.is_true("tan_alpha >= 0.20005"):  # 1 in 5 is typed as 11.31°, which is over it in the sixth figure
        return roof.renumber(f"Fig. 3 is for a slope up to 0.2; this one is {roof['tan_alpha']}.")
    if not roof.is_true("0.2 * D <= h <= 3 * D"):
        return roof.renumber(f"Fig. 3 is for h from 0.2 D to 3 D; here h is {roof['h']} and D is {roof['D']}.")
    return ""


def _zones(roof: Sheet, site: Site) -> list[Sheet]:
    citation = _figure(roof)
    formula, band = ("0.15 * h + 0.2 * D", "0.2 D to 2 D") if roof.is_true("h <= 2 * D") else ("0.5 * D", "2 D to 3 D")
    on_limit = roof.is_true("tan_alpha >= 0.2 or h == 0.2 * D or h == 3 * D")
    reading = "The tank is on a limit of the figure. It is read as included, as SP 64 reads the slope." * on_limit
    note = f"The slope is not over 0.2, and h is from {band}. {reading}".strip()
    roof.let(f"a = {formula}", "Depth of the windward zone", citation, unit="m", note=note, unconfirmed=reading)
    roof.let("y = 0.2 * a", "Width of the rim zone", citation, unit="m", note="It runs 45° to each side of the wind.")
    local = [_local_pressure(roof.group("local"), site)] if edition_of(roof).speed.has_size_classes else []
    zones = {name: roof.row("zones", name) for name in _ZONES}
    if local:
        zones["rim"].borrow(p_d=local[0]["p_d"])
    for name, zone in zones.items():
        state(zone, "C_pe", _ZONES[name], Style(f"External pressure coefficient of the {name} zone", citation))
        net_pressures(zone, f"on the {name} zone")
    note = "The wind may come from any side, so the rim's value holds all round for the sheeting and its fixings."
    note += " The rim takes the local design pressure." * bool(local)
    style = Style("Zones of the roof, worked as for the shell", citation, note=note)
    tabulate_net(roof, style, "Zone", {name.capitalize(): zone for name, zone in zones.items()})
    roof.governing(
        roof.let("p_rim = zones['rim'].p_plus", "Local suction at the rim of the roof", citation, unit="kN/m^2")
    )
    draw_roof_zones(roof, zones, citation)
    return local


def _local_pressure(local: Sheet, site: Site) -> Sheet:
    """Work the pressure for the size class of cladding. The other factors of a round form hold for local zones too."""
    class_of_cladding(local)
    pressure_again(local, site, "Local pressure", "p_d,local", roof=True)
    return local


def _mean_of_zones(roof: Sheet) -> None:
    citation = _figure(roof)
    roof.borrow(**{f"C_{name}": replace(roof.row("zones", name)["C_pe"], symbol=f"C_pe,{name}") for name in _ZONES})
    roof.let("A_rim = pi / 4 * y * (D - y)", "Area of the rim zone", citation, unit="m^2")
    segment = "D^2 / 4 * acos(1 - 2 * a / D) - (D / 2 - a) * sqrt(a * (D - a))"
    roof.let(f"A_windward = {segment} - A_rim", "Area of the windward zone", citation, unit="m^2")
    roof.let("A_leeward = pi * D^2 / 4 - A_windward - A_rim", "Area of the leeward zone", citation, unit="m^2")
    reading = roof.renumber(
        f"Table 20 covers H/D from 0.5 to 2, and here it is {roof['H_D']}. The mean of the zones of Fig. 3 is taken "
        "instead, with the table's formulas for the uplift and its place."
    )
    formula = f"C_pe = ({' + '.join(f'C_{name} * A_{name}' for name in _ZONES)}) / (pi * D^2 / 4)"
    roof.let(formula, "External pressure coefficient of the roof", citation, note=reading, unconfirmed=reading)
