"""The pressure around a cylinder, and inside one that is open-ended (clause 7.3.3.7 and Table 19)."""

from calcdoc.errors import OutOfRangeError
from calcdoc.library.data_table import Scale, extract, number, rows_around, state
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.standards.is875.wind.coefficients.internal import internal_pressure
from calcdoc.standards.is875.wind.editions import clause, edition_of, table
from calcdoc.standards.is875.wind.site.base import is_on_roof
from calcdoc.standards.is875.wind.site.model import Site
from calcdoc.standards.is875.wind.structures.common_steps import reynolds_number
from calcdoc.standards.is875.wind.structures.round.body import Body
from calcdoc.standards.is875.wind.structures.round.loads import WORKED_ANGLE, pressure_again, pressures_around

_CLAUSE, _TABLE = clause("7.3.3.7"), clause("7.3.3.7", "Table 19")
_RATIOS = ("1", "7", "25")
_SUBJECT = "ratio of height to diameter (h/D)"
_SQUAT = "The table has nothing below h/D = 1. That column serves, as it does in the handbook SP 64."
_EACH_ANGLE = "override `shell.angles['0'].C_pe`, and so for every 15° to 180°, with values from another source."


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
        pressure_again(shell, site, "Pressure at the top of the shell", "p_d,shell")
        for name in ("z", "k_2", "V_z", "p_z", "p_d"):
            if sheet[name].path in sheet.book.overrides and shell[name].path not in sheet.book.overrides:
                sheet.warn(f"${name}$ is overridden at the apex, but not at the top of the shell, which has its own.")
    note = "θ is measured from the line that faces the wind, and the two sides are alike."
    pressures_around(shell, _coefficients(body, shell), _TABLE, note, "Plan" if body.is_vertical else "Section")
    return shell


def _open_ended(sheet: Sheet) -> None:
    is_deep = sheet.is_true("h_D >= 0.3")
    note = f"The cylinder is open-ended, and h/D = {sheet['h_D']} is {'0.3 or more' if is_deep else 'under 0.3'}."
    notes = edition_of(sheet).notes
    note = f"{note} {notes.open_cylinder_sign}".strip()
    misprint = notes.deep_open_cylinder_misprint if is_deep else ""
    style = Style("Internal pressure coefficient", _CLAUSE, note=f"{note} {misprint}".strip(), doubt=doubt(misprint))
    state(sheet, "C_pi", "-0.8" if is_deep else "-0.5", style)


def _coefficients(body: Body, shell: Sheet) -> dict[str, Sheet]:
    source, error = table(shell, "table_19_cylinders"), _outside(body)
    ratio, reading = (number("1"), _SQUAT) if shell.is_true("h_D < 1") else (shell["h_D"], "")
    if not error:
        used = [_RATIOS[index] for index in rows_around(ratio, _RATIOS, "", _SUBJECT, source.name)]
        note = "Between its columns, the table is read on a straight line." if len(used) > 1 else reading
        if not body.is_vertical:
            note += f" The clearance, {shell['c']}, is not less than the diameter, so the table applies."
        # Laid on its side, the extract takes two lines and not thirteen.
        rows = [{"h_D": head} | {row["theta"]: row[head] for row in source.rows} for head in used]
        columns = {"h_D": Column(symbol="h/D")} | {row["theta"]: Column(f"{row['theta']}°") for row in source.rows}
        style = Style("External pressure coefficients", _TABLE, note=note.strip(), doubt=doubt(reading))
        shell.step(style, [extract(rows, columns, {"h_D", WORKED_ANGLE})])
    angles = {}
    for row in source.rows:
        angle = row["theta"]
        angles[angle] = at = shell.row("angles", angle, worked=angle == WORKED_ANGLE)
        style = Style(f"External pressure coefficient at {angle}°", _TABLE)
        if error:
            at.uncovered("C_pe", style, error)
        else:
            cells = [{"h_D": head, "C_pe": row[head]} for head in _RATIOS]
            Scale(source, cells, "h_D", "", {}, subject=_SUBJECT).read(at, "C_pe", "C_pe", ratio, style, marked=())
    return angles


def _outside(body: Body) -> OutOfRangeError | None:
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
