"""Pressure coefficients of a canopy on a side wall (Table 21 and clause 7.3.3.5)."""

from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Style
from calcdoc.sheet.tabulation import Content
from calcdoc.standards.is875.wind.coefficients.combined_roof import COMBINED, OVERHANG, underside
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.structures.building.features import warn_of_wall_above_canopy
from calcdoc.standards.is875.wind.structures.building.forms.combined import lower_roof_coefficients
from calcdoc.standards.is875.wind.structures.building.model import Form
from calcdoc.standards.is875.wind.structures.building.winds import OPPOSITE
from calcdoc.standards.is875.wind.structures.shed.geometry import Canopy
from calcdoc.units import format_number

_SLIGHT = 0.5  # not of the standard: where we think that a net coefficient deserves a second look


def _as_lower_roof(form: Form, canopy: Canopy, title: str) -> None:
    formula = "r = h / h_2" if canopy.wall.surface.top == "h" else "r = h_r / h_2"
    canopy.sheet.let(formula, f"{title}: ratio of heights", COMBINED)
    labels = (
        f"{title}: its top, when it is to windward",
        f"{title}: the wall above it, when it is to windward",
        f"{title}: its top and the wall above it, when they are to leeward",
    )
    lower_roof_coefficients(canopy.sheet, canopy.inputs, "canopy", "projection", labels)
    warn_of_wall_above_canopy(form.sheet, canopy.sheet, canopy.side)


def _as_overhang(form: Form, canopy: Canopy, title: str) -> None:
    slope = form.roof_faces[0 if canopy.side == "A" else -1]
    note = "At the eaves it is an overhang, and its top takes the coefficient of the roof beside it."
    for name, symbol, position, wall, remark in (
        ("C_a", "C_pe,a", "windward", canopy.side, note),
        ("C_lee", "C_pe,lee", "leeward", OPPOSITE[canopy.side], ""),
    ):
        tops = [each.formula for wind, each in slope.across.items() if wind.wall == wall]
        formula = f"{name} = min({', '.join(tops)})" if len(tops) > 1 else f"{name} = {tops[0]}"
        canopy.sheet.let(formula, f"{title}: its top, to {position}", OVERHANG, symbol=symbol, note=remark)


def canopy_coefficients(form: Form, canopy: Canopy) -> None:
    """Work `net['windward'].C_p`, `net['leeward']`, and a row for each band of the roof with wind along the ridge."""
    sheet, title = canopy.sheet, f"Canopy {canopy.side}"
    if canopy.is_below_eaves:
        _as_lower_roof(form, canopy, title)
    else:
        _as_overhang(form, canopy, title)
    is_unlike_table = canopy.is_below_eaves and canopy.tip != "down"
    reading = "Table 21 draws one that slopes down, and is taken to hold." if is_unlike_table else ""
    underside(sheet, canopy.tip, f"{title}: its underside, when it is to windward", sheet.renumber(reading))
    along = f"walls['{canopy.side}'].C_pe_90"
    faces = {"windward": ("To windward", "C_a", "C_e"), "leeward": ("To leeward", "C_lee", "walls['B'].C_pe_0")}
    for band in form.bands:
        faces[band.name] = (f"Wind along the ridge, beside zone {band.name}", band.coefficient.formula, along)
    rows: list[list[Content]] = []
    for key, (position, top, under) in faces.items():
        row = sheet.row("net", key)
        known = [row.let(f"C_top = {top}", "Top", OVERHANG), row.let(f"C_under = {under}", "Underside", OVERHANG)]
        shown = sheet.row("net", key, worked=not rows)
        net = shown.let("C_p = C_top - C_under", f"{title}: net, {position.lower()}", OVERHANG)
        rows.append([position, *known, net])
    note = (
        "Away from the windward side, the underside takes the coefficient of its wall. "
        "With the wind along the ridge, the top takes that of the nearest part of the roof."
    )
    columns = [Column("Position"), Column(symbol="C_top"), Column(symbol="C_under"), Column(symbol="C_p")]
    style = Style(f"{title}: net coefficients, positive downward", clause("7.3.3.5", "Table 21"), note=note)
    sheet.table(style, columns, rows)
    nets = [sheet.row("net", key).si("C_p") for key in faces]
    if max(map(abs, nets)) < _SLIGHT:
        sheet.warn(
            f"By the letter of the standard, the top and underside of canopy {canopy.side} nearly cancel: its net "
            f"coefficient is from {format_number(min(nets), 2)} to {format_number(max(nets), 2)}. "
            + sheet.renumber("Consider a greater uplift, and a downward case, as for a free roof (Table 8).")
        )
