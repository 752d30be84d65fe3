"""The pressures on a cylinder's shell (clause 7.3.3.7), and on its roof and its bottom (clause 7.3.3.8)."""

from dataclasses import replace

from calcdoc.errors import OutOfRangeError
from calcdoc.library.data_table import Scale, extract, number, rows_around, state
from calcdoc.record.steps import Citation, Column
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.standards.is875.wind.coefficients.internal import internal_pressure
from calcdoc.standards.is875.wind.editions import clause, edition_of, table
from calcdoc.standards.is875.wind.site.base import is_on_roof
from calcdoc.standards.is875.wind.site.model import Site
from calcdoc.standards.is875.wind.site.pressure import design_wind_pressure
from calcdoc.standards.is875.wind.site.size_class import class_of_cladding
from calcdoc.standards.is875.wind.structures.common import reynolds_number
from calcdoc.standards.is875.wind.structures.round import loads
from calcdoc.standards.is875.wind.structures.round.body import Body
from calcdoc.standards.is875.wind.structures.round.drawings import draw_ends, draw_roof_zones

_CLAUSE, _SHELL = clause("7.3.3.7"), clause("7.3.3.7", "Table 19")
_RATIOS = ("1", "7", "25")
_SUBJECT = "ratio of height to diameter (h/D)"
_SQUAT = "The table has nothing below h/D = 1. That column serves, as it does in the handbook SP 64."
_EACH_ANGLE = "override `shell.angles['0'].C_pe`, and so for every 15° to 180°, with values from another source."
_ENDS = clause("7.3.3.8", "Table 20")
_END_FORCE = "P = 0.785 * D^2 * (C_pi - C_pe) * p_d"
_ZONES = {"rim": "-1.5", "windward": "-1.0", "leeward": "-0.5"}
_OPEN_TANK = "The table shows a tank with a roof; it is used here for one that is open at the top."
_ON_A_LIMIT = "The tank is on a limit of the figure. It is read as included, as SP 64 reads the slope."


def shell_pressures(body: Body, site: Site) -> Sheet:
    """Write `C_pi`, and write and return the group `shell`."""
    sheet = body.sheet
    reynolds_number(sheet, site, clause("7.3.3.7", "Annex D"), sheet.renumber("Table 19 needs more than 10 000."))
    ratio, note = "h_D = h / D", "Air does not flow freely round both ends, so the whole of h counts."
    if body.has_free_ends:
        ratio, note = "h_D = h / (2 * D)", "Air flows freely round both ends, so half of h counts."
    sheet.let(ratio, "Slenderness of the shell", _CLAUSE, symbol="h/D", note=note)
    if body.is_open:
        _open_ended(sheet)
    else:
        internal_pressure(sheet)
    shell = sheet.group("shell")
    if body.has_rise:
        top = "z = z_base + c + h" if is_on_roof(sheet) else "z = c + h"
        shell.let(top, "Height of the top of the shell", clause("6.3"), unit="m")
        loads.pressure_again(shell, site, "Pressure at the top of the shell", "p_d,shell")
        for name in ("z", "k_2", "V_z", "p_z", "p_d"):
            if sheet[name].path in sheet.book.overrides and shell[name].path not in sheet.book.overrides:
                sheet.warn(f"${name}$ is overridden at the apex, but not at the top of the shell, which has its own.")
    note = "θ is measured from the line that faces the wind, and the two sides are alike."
    view = "Plan" if body.is_vertical else "Section"
    loads.pressures_around(shell, _shell_coefficients(body, shell), _SHELL, note, view)
    return shell


def _open_ended(sheet: Sheet) -> None:
    is_deep = sheet.is_true("h_D >= 0.3")
    note = f"The cylinder is open-ended, and h/D = {sheet['h_D']} is {'0.3 or more' if is_deep else 'under 0.3'}."
    notes = edition_of(sheet).notes
    note = f"{note} {notes.open_cylinder_sign}".strip()
    misprint = notes.deep_open_cylinder_misprint if is_deep else ""
    style = Style("Internal pressure coefficient", _CLAUSE, note=f"{note} {misprint}".strip(), doubt=doubt(misprint))
    state(sheet, "C_pi", "-0.8" if is_deep else "-0.5", style)


def _shell_coefficients(body: Body, shell: Sheet) -> dict[str, Sheet]:
    source, error = table(shell, "table_19_cylinders"), _outside_table_19(body)
    ratio, reading = (number("1"), _SQUAT) if shell.is_true("h_D < 1") else (shell["h_D"], "")
    if not error:
        used = [_RATIOS[index] for index in rows_around(ratio, _RATIOS, "", _SUBJECT, source.name)]
        note = "Between its columns, the table is read on a straight line." if len(used) > 1 else reading
        if not body.is_vertical:
            note += f" The clearance, {shell['c']}, is not less than the diameter, so the table applies."
        # Laid on its side, the extract takes two lines and not thirteen.
        rows = [{"h_D": head} | {row["theta"]: row[head] for row in source.rows} for head in used]
        columns = {"h_D": Column(symbol="h/D")} | {row["theta"]: Column(f"{row['theta']}°") for row in source.rows}
        style = Style("External pressure coefficients", _SHELL, note=note.strip(), doubt=doubt(reading))
        shell.step(style, [extract(rows, columns, {"h_D", loads.WORKED_ANGLE})])
    angles = {}
    for row in source.rows:
        angle = row["theta"]
        angles[angle] = at = shell.row("angles", angle, worked=angle == loads.WORKED_ANGLE)
        style = Style(f"External pressure coefficient at {angle}°", _SHELL)
        if error:
            at.uncovered("C_pe", style, error)
        else:
            cells = [{"h_D": head, "C_pe": row[head]} for head in _RATIOS]
            Scale(source, cells, "h_D", "", {}, subject=_SUBJECT).read(at, "C_pe", "C_pe", ratio, style, marked=())
    return angles


def _outside_table_19(body: Body) -> OutOfRangeError | None:
    sheet, hint = body.sheet, f"To go on, {_EACH_ANGLE}"
    if sheet.is_true("Re <= 10000"):
        covered, about = f"a Reynolds number over 10 000; here it is {sheet['Re']}", "diameter"
    elif not body.is_vertical and sheet.is_true("c < D"):
        covered = f"a horizontal cylinder that clears the ground by its diameter, {sheet['D']}, or more"
        covered, about = f"{covered}; here the clearance is {sheet['c']}", "clearance"
    elif sheet.is_true("h_D > 25"):
        covered, about = f"h/D up to 25; here it is {sheet['h_D']}", body.size_input
        hint = f"To read the table's last column, override `h_D` with 25. Or {_EACH_ANGLE}"
    else:
        return None
    return OutOfRangeError(sheet.renumber(f"Table 19 (cl. 7.3.3.7) covers {covered}."), hint, about=about)


def _figure(sheet: Sheet) -> Citation:
    return edition_of(sheet).coefficients.tank_roof_zones_citation


def roof_and_bottom(body: Body, site: Site) -> list[Sheet]:
    """Work and draw the roof, the bottom or both. Return the sheets that have a `k_3` of their own."""
    ends = [end for end, is_there in (("roof", body.roof), ("bottom", body.is_raised)) if is_there]
    body.sheet.heading(" and ".join(ends).capitalize())
    if body.is_raised:
        note = "This is the table's z/H − 1."
        body.sheet.let("c_H = c / H", "Clearance to the body's height", _ENDS, symbol="c/H", note=note)
    else:
        body.sheet.let("H_D = H / D", "Height to diameter", _ENDS, symbol="H/D")
    surfaces = _roof_loads(body, site) if body.roof else []
    if body.is_raised:
        _bottom_loads(body)
    draw_ends(body, ends, _ENDS)
    return surfaces


def _roof_loads(body: Body, site: Site) -> list[Sheet]:
    roof = body.sheet.group("roof")
    if site.gives("IF_roof"):
        design_wind_pressure(roof, site, "Design wind pressure on the roof", "p_d,roof", roof=True)
    no_zones = _why_no_zones(body, roof)
    surfaces = [] if no_zones else _zones(roof, site)
    if no_zones:
        roof.remark("The roof has no zones", _figure(roof), no_zones)
        roof.warn(f"{no_zones} Only the mean suction on the roof is given; that at its windward rim is greater.")
    if no_zones or roof.is_true("0.5 <= H_D <= 2"):
        _read_table_20(body, roof, "roof", no_zones)
    else:
        _mean_of_zones(roof)
    loads.net_pressures(roof, "on the whole roof")
    note = "With pressure inside. It acts upward."
    roof.governing(roof.let(_END_FORCE, "Uplift on the roof", _ENDS, unit="kN", note=note))
    roof.let("e = 0.1 * D", "Its distance from the centre, to windward", _ENDS, unit="m")
    roof.let("M = P * e", "Its moment about the centre", _ENDS, unit="kN*m")
    return surfaces


def _bottom_loads(body: Body) -> None:
    bottom = body.sheet.group("bottom")
    _read_table_20(body, bottom, "bottom")
    loads.net_pressures(bottom, "on the bottom")
    reading = "The table's formula is for the roof. It is used for the bottom too, with the same design pressure."
    note = f"{reading} A negative one acts upward. Do not set it against the roof's uplift."
    force = bottom.let(_END_FORCE, "Downward force on the bottom", _ENDS, unit="kN", note=note, unconfirmed=reading)
    bottom.governing(force)


def _read_table_20(body: Body, part: Sheet, column: str, no_zones: str = "") -> None:
    source, style = table(part, "table_20_tank_roofs"), Style(f"External pressure coefficient of the {column}", _ENDS)
    rows = source.where(stands="elevated" if body.is_raised else "ground")
    ratio, title, kind = ("c_H", "z/H − 1", "is elevated") if body.is_raised else ("H_D", "H/D", "stands on the ground")
    low, high = rows[0]["ratio"], rows[-1]["ratio"]
    if not part.is_true(f"{low} <= {ratio} <= {high}"):
        message = part.renumber(f"Table 20 (cl. 7.3.3.8) covers {title} from {low} to {high} for a tank that {kind}")
        message += f"; here it is {part[ratio]}. {'' if body.is_raised else no_zones}"
        hint = f"To go on, override `{column}.C_pe` with a value from another source; or, to read the table's nearest "
        hint += f"row, override `{ratio}` with {low if part.is_true(f'{ratio} < {low}') else high}."
        error = OutOfRangeError(message.strip(), hint, about="clearance" if body.is_raised else "height")
        part.uncovered("C_pe", style, error)
        return
    reading = _OPEN_TANK if body.is_open else ""
    style = replace(style, note=f"The tank {kind}. {reading}".strip(), doubt=doubt(reading))
    columns = {"ratio": Column(title), column: Column(column.capitalize(), "C_pe")}
    Scale(source, rows, "ratio", "", columns, subject=f"ratio {title}").read(part, "C_pe", column, part[ratio], style)


def _why_no_zones(body: Body, roof: Sheet) -> str:
    if body.is_raised:
        return roof.renumber("Fig. 3 is for a tank that stands on the ground.")
    if body.roof == "domed":
        return roof.renumber("Fig. 3 is for a flat or conical roof.")
    slope = "tan_alpha = 2 * r / D" if body.has_rise else "tan_alpha = 0"
    roof.let(slope, "Roof slope, as tan α", _figure(roof), symbol="s")
    if roof.is_true("tan_alpha >= 0.20005"):  # 1 in 5 is typed as 11.31°, which is over it in the sixth figure
        return roof.renumber(f"Fig. 3 is for a slope up to 0.2; this one is {roof['tan_alpha']}.")
    if not roof.is_true("0.2 * D <= h <= 3 * D"):
        return roof.renumber(f"Fig. 3 is for h from 0.2 D to 3 D; here h is {roof['h']} and D is {roof['D']}.")
    return ""


def _zones(roof: Sheet, site: Site) -> list[Sheet]:
    citation = _figure(roof)
    depth, band = "a = 0.15 * h + 0.2 * D", "0.2 D to 2 D"
    if roof.is_true("h > 2 * D"):
        depth, band = "a = 0.5 * D", "2 D to 3 D"
    reading = _ON_A_LIMIT if roof.is_true("tan_alpha >= 0.2 or h == 0.2 * D or h == 3 * D") else ""
    note = f"The slope is not over 0.2, and h is from {band}. {reading}".strip()
    roof.let(depth, "Depth of the windward zone", citation, unit="m", note=note, unconfirmed=reading)
    roof.let("y = 0.2 * a", "Width of the rim zone", citation, unit="m", note="It runs 45° to each side of the wind.")
    zones, surfaces = {name: roof.row("zones", name) for name in _ZONES}, []
    note = "The wind may come from any side, so the rim's value holds all round for the sheeting and its fixings."
    if edition_of(roof).speed.has_size_classes:
        # Only the size class differs for a local zone: the other factors of a round form hold there too.
        local = roof.group("local")
        surfaces.append(local)
        class_of_cladding(local)
        loads.pressure_again(local, site, "Local pressure", "p_d,local", roof=True)
        zones["rim"].borrow(p_d=local["p_d"])
        note += " The rim takes the local design pressure."
    for name, zone in zones.items():
        state(zone, "C_pe", _ZONES[name], Style(f"External pressure coefficient of the {name} zone", citation))
        loads.net_pressures(zone, f"on the {name} zone")
    style = Style("Zones of the roof, worked as for the shell", citation, note=note)
    loads.tabulate_net(roof, style, "Zone", {name.capitalize(): zone for name, zone in zones.items()})
    rim = roof.let("p_rim = zones['rim'].p_plus", "Local suction at the rim of the roof", citation, unit="kN/m^2")
    roof.governing(rim)
    draw_roof_zones(roof, zones, citation)
    return surfaces


def _mean_of_zones(roof: Sheet) -> None:
    citation = _figure(roof)
    roof.borrow(**{f"C_{name}": replace(roof.row("zones", name)["C_pe"], symbol=f"C_pe,{name}") for name in _ZONES})
    roof.let("A_rim = pi / 4 * y * (D - y)", "Area of the rim zone", citation, unit="m^2")
    windward = "A_windward = D^2 / 4 * acos(1 - 2 * a / D) - (D / 2 - a) * sqrt(a * (D - a)) - A_rim"
    roof.let(windward, "Area of the windward zone", citation, unit="m^2")
    roof.let("A_leeward = pi * D^2 / 4 - A_windward - A_rim", "Area of the leeward zone", citation, unit="m^2")
    reading = roof.renumber(
        f"Table 20 covers H/D from 0.5 to 2, and here it is {roof['H_D']}. The mean of the zones of Fig. 3 is taken "
        "instead, with the table's formulas for the uplift and its place."
    )
    mean = "C_pe = (C_rim * A_rim + C_windward * A_windward + C_leeward * A_leeward) / (pi * D^2 / 4)"
    roof.let(mean, "External pressure coefficient of the roof", citation, note=reading, unconfirmed=reading)
