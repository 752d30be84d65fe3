"""A lean-to annexe against wall A of a pitched building (Table 21)."""

from dataclasses import replace

from calcdoc.library.data_table import state
from calcdoc.library.inputs import Arguments
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.coefficients.combined_roof import (
    COMBINED,
    LEEWARD,
    Limit,
    lower_roof,
    underside,
    upper_wall,
)
from calcdoc.standards.is875.wind.coefficients.pitched_roof import local_roof_coefficients
from calcdoc.standards.is875.wind.structures.building.forms.pitched import pitched
from calcdoc.standards.is875.wind.structures.building.forms.strips import at_gables, near_gables, pitched_strips
from calcdoc.standards.is875.wind.structures.building.model import (
    SQUARE_WINDS,
    Coefficient,
    Face,
    Form,
    RoofSurface,
    Strip,
    Surface,
    by_side,
    lesser_side,
    side_wall,
    wall_coefficient,
)

_TOP, _WALL, _LEE = (
    Coefficient(f"annexe.{name}", f"Table 21{part}") for name, part in (("C_a", ", a"), ("C_b", ", b"), ("C_lee", ""))
)


def combined(sheet: Sheet, inputs: Arguments) -> Form:
    form, (given,) = pitched(sheet, inputs), inputs.groups("annexe")
    annexe, clad = _lay_out(sheet.group("annexe"), given), given.text("sides") == "clad"
    reading = "The standard does not say which width the tables take. That of all that is clad is used, as in SP 64."
    formula = "w_t = w + annexe.b_1" if clad else "w_t = w"
    sheet.let(formula, "Clad width", COMBINED, unit="m", note=reading, unconfirmed="The width to take is not stated.")
    reach, outer, inner = (annexe.si(name) for name in ("b_1", "h_o", "h_2"))
    if clad:
        lower = Surface("lower_wall", "Annexe wall", "annexe.h_o", extent="annexe.h_o")
    else:  # it is part of the main block's wall, which takes the pressure at the eaves
        lower = Surface("lower_wall", "Wall under the annexe", "h", extent="annexe.h_2")
    roof = Surface("annexe_roof", "Annexe roof", "annexe.h_2", is_roof=True)
    rise = "annexe.h_2 - annexe.h_o" * annexe.is_true("alpha_1 > 0")
    under = {wind: wall_coefficient("A", wind).formula for wind in SQUARE_WINDS} | {"+X": "overhangs['annexe'].C_e"}
    lean_to = Face(
        "annexe roof",
        roof,
        [[(-reach, outer), (0, inner)]],
        "annexe.b_1",
        rise,
        "A",
        by_side("A", _TOP, _LEE),
        eaves="annexe" * clad,
        under={} if clad else under,
    )
    upper = replace(
        form.faces[0],
        name="wall above annexe",
        lines=[[(0, inner), (0, sheet.si("h"))]],
        rise="h - annexe.h_2",
        across=by_side("A", _WALL, _LEE),
    )
    wall = side_wall("A", lower, -reach, 0, outer) if clad else side_wall("A", lower, 0, 0, inner)
    tip = "down" if rise else "level"

    def look_up() -> None:
        form.look_up()
        _coefficients(annexe, given)
        if not clad:
            underside(sheet.row("overhangs", "annexe", worked=True), tip, "Underside of the annexe, to windward")

    def strips(on: Sheet) -> list[Strip]:
        found = pitched_strips(on, lesser_side(sheet, "w_t"), eaves=[(0, 1), (sheet.si("w"), -1)])
        length = sheet.si("l")
        note = sheet.renumber("Table 21 has no local values, so the annexe takes those of a pitched roof of its slope.")
        local_roof_coefficients(
            on, annexe["alpha_1"], {"annexe gable strip": "gable", "annexe eaves strip": "eaves_E"}, note, of="annexe"
        )
        y, edges = on.si("y"), ("annexe", "gable") if clad else ("annexe",)
        eaves = near_gables(length, y, length, -reach, min(y - reach, 0))
        return [
            *found,
            Strip("annexe gable strip", "y from each end", at_gables(length, y, -reach, 0), edges, encloses=clad),
            Strip("annexe eaves strip", "y from its eaves", eaves, ("annexe",), encloses=clad),
        ]

    return replace(
        form,
        title="combined roof",
        tables=(*form.tables, "Table 21"),
        faces=[wall, lean_to, upper, *form.faces[1:]],
        roofs=[*form.roofs, RoofSurface("annexe roof", roof, "annexe.b_1", rise, "A")],
        gable_area=form.gable_area + " + annexe.b_1 * (annexe.h_o + annexe.h_2) / 2" * clad,
        look_up=look_up,
        strips=strips,
        width="w_t",
        tips={**form.tips, "annexe": tip},
        is_symmetric=False,
    )


def _lay_out(sheet: Sheet, inputs: Arguments) -> Sheet:
    for key in inputs.declared:
        inputs.enter(sheet, key, of="Annexe")
    if sheet.is_true("h_2 >= h"):
        message = f"The annexe meets the wall at or above its eaves, {sheet['h']}."
        raise inputs.error("height", message, "Give the height at which its roof meets the wall.")
    sheet.let("h_o = h_2 - b_1 * tan(alpha_1)", "Annexe: height to its eaves", COMBINED, unit="m")
    if sheet.is_true("h_o <= 0"):
        raise inputs.error("width", "The annexe's roof reaches the ground.", "Check its height, width and slope.")
    return sheet


def _coefficients(sheet: Sheet, inputs: Arguments) -> None:
    sheet.let("r = h / h_2", "Annexe: ratio of heights", COMBINED)
    limits = [
        Limit("slope of the annexe", "alpha_1", "30 deg", f"{inputs.prefix}slope"),
        Limit("width of the annexe", "b_1", "w", f"{inputs.prefix}width"),
    ]
    lower_roof(sheet, "C_a", "Annexe roof, to windward", f"{inputs.prefix}height", limits)
    upper_wall(sheet, "C_b", "Wall above the annexe, to windward")
    state(sheet, "C_lee", LEEWARD, Style("Both of them, to leeward", COMBINED, symbol="C_pe,lee"))
