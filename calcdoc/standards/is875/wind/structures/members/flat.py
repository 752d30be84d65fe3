"""Flat-sided members (clause 7.4.3.2(b) and Table 29)."""

from collections.abc import Mapping, Sequence

from calcdoc.formula.tree import NamedValue
from calcdoc.library.data_table import Row, state
from calcdoc.library.extremes import first_greatest
from calcdoc.library.inputs import Arguments
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.standards.is875.wind.editions import clause, edition_of, table
from calcdoc.standards.is875.wind.structures.common import tabulate_rows
from calcdoc.standards.is875.wind.structures.members.length import LENGTH_TABLE, length_factor, length_ratio
from calcdoc.standards.is875.wind.structures.members.sections import share_across

FLAT_TABLE, _CLAUSE = clause("7.4.3.2", "Table 29"), clause("7.4.3.2")
_PLATE_ROW = (
    "The table's one row for flat shapes is for a plate, with speed times width of 6 m²/s or more. "
    "It is taken for every flat-sided section at every speed, since flow parts at sharp edges whatever the speed."
)
_TEE = "At 180° the section is symmetric, so $F_t$ may act either way."
_ACROSS = "The width across the wind is that of the table's own section at each angle, but not more than b."


def angle_rows(sheet: Sheet, inputs: Arguments) -> Sequence[Row]:
    """Return the section's rows of the table: that of the input `angle`, or all."""
    section = inputs.text("section")
    rows = table(sheet, "table_29_flat_members").where(section=section)
    if "angle" not in inputs:
        return rows
    angle = inputs.enter(sheet, "angle")
    if found := [row for row in rows if sheet.is_true(f"abs(theta - {row['theta']} deg) < 1e-6 deg")]:
        sheet.assume(f"The wind meets the member at {angle} only. Other angles may give a greater force.")
        return found
    listed = ", ".join(f"{row['theta']}°" for row in rows)
    message = sheet.renumber(f"Table 29 (cl. 7.4.3.2) has the `{section}` at {listed} only, and not at {angle}.")
    hint = "Leave `angle` out, for all of them; or give the nearest, and override its `C_fn` and `C_ft`"
    raise inputs.error("angle", message, f"{hint}, as `angles['45'].C_fn`.")


def flat_forces(sheet: Sheet, section: str, rows: Sequence[Row]) -> None:
    """Write the table `angles`, and the greatest of its forces."""
    ratio = length_ratio(sheet, "b")
    if ratio:
        sheet.remark("The row for flat-sided members", LENGTH_TABLE, _PLATE_ROW, unconfirmed=_PLATE_ROW)
    angles = {row["theta"]: sheet.row("angles", row["theta"], worked=row is rows[0]) for row in rows}
    for row in rows:
        _at_angle(angles[row["theta"]], section, row, ratio)
    if len(rows) > 1:
        style = Style("Every angle, worked in the same way", FLAT_TABLE, note=_TEE if section == "built-up-tee" else "")
        names = ("share", "l_b_across", "K", "C_fn", "C_ft", "F_n", "F_t", "F")
        tabulate_rows(sheet, style, "Angle θ", {f"{angle}°": row for angle, row in angles.items()}, names)
        if section == "unequal-angle":
            sheet.assume("The wind comes from 0° to 180°: the standard has no values for the other side.")
    elif section == "built-up-tee" and "180" in angles:
        sheet.warn(_TEE)
    _greatest(sheet, angles)


def _at_angle(sheet: Sheet, section: str, row: Row, ratio: NamedValue | None) -> None:
    at = f"at {row['theta']}°"
    if ratio:
        label = f"Width across the wind over b, {at}"
        style = Style(label, LENGTH_TABLE, symbol="s", note=_ACROSS, doubt=doubt(_ACROSS))
        state(sheet, "share", share_across(section, row["theta"]), style)
        sheet.borrow(ratio=ratio)
        ratio = sheet.let("l_b_across = ratio / share", "Length over that width", LENGTH_TABLE, symbol="r_w")
    length_factor(sheet, "K", "flat", ratio)
    notes = edition_of(sheet).notes
    unread, misprint = notes.flat_member_sections.get(section, ""), notes.flat_member_force
    state(sheet, "C_fn", row["C_fn"], Style(f"Normal coefficient {at}", FLAT_TABLE, note=unread, doubt=doubt(unread)))
    label = f"Normal force {at}"
    sheet.let("F_n = C_fn * p_d * K * l * b", label, _CLAUSE, unit="kN", note=misprint, unconfirmed=misprint)
    state(sheet, "C_ft", row["C_ft"], Style(f"Transverse coefficient {at}", FLAT_TABLE))
    sheet.let("F_t = C_ft * p_d * K * l * b", f"Transverse force {at}", _CLAUSE, unit="kN")
    sheet.let("F = sqrt(F_n^2 + F_t^2)", f"Resultant {at}", _CLAUSE, unit="kN")


def _greatest(sheet: Sheet, angles: Mapping[str, Sheet]) -> None:
    for name, what in (("F_n", "normal force"), ("F_t", "transverse force"), ("F", "resultant")):
        sizes = {angle: abs(row.si(name)) for angle, row in angles.items()}
        angle = first_greatest(sizes, key=sizes.__getitem__)
        label = f"{'Greatest' if len(angles) > 1 else 'The'} {what}, at {angle}°"
        sheet.governing(sheet.let(f"{name} = angles['{angle}'].{name}", label, _CLAUSE, unit="kN"))
    sheet.let("w_n = F_n / l", "Normal force on each metre", _CLAUSE, unit="kN/m")
    sheet.let("w_t = F_t / l", "Transverse force on each metre", _CLAUSE, unit="kN/m")
