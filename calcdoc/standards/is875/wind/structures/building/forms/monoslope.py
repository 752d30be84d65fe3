"""Monoslope roofs (Table 7). Wall A is the high one."""

from dataclasses import replace

from calcdoc.errors import OutOfRangeError
from calcdoc.library.data_table import Scale
from calcdoc.library.inputs import Arguments
from calcdoc.record.steps import Citation, Column
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.coefficients.pitched_roof import read_by_slope
from calcdoc.standards.is875.wind.editions import clause, edition_of, table
from calcdoc.standards.is875.wind.structures.building.forms.strips import at_gables, near_gables, strip_width
from calcdoc.standards.is875.wind.structures.building.model import (
    WALL,
    Band,
    Face,
    Form,
    RoofSurface,
    Strip,
    Surface,
    on_roof,
    side_wall,
)

_ANGLES = {"+X": "0", "+X45": "45", "-X45": "135", "-X": "180"}
_ZONES = {f"{half}{angle}": f"{half}, {angle}°" for angle in _ANGLES.values() for half in "HL"}
_ZONES |= {"windward": "First w/2, 90°", "rest": "The rest, 90°"}


def _citation(sheet: Sheet) -> Citation:
    return edition_of(sheet).coefficients.monoslope_roof_citation


def _scale(sheet: Sheet, zones: dict[str, str]) -> Scale:
    roofs = table(sheet, "table_07_monoslope_roofs")
    columns = {"slope": Column(symbol="alpha", unit="°")} | {zone: Column(title) for zone, title in zones.items()}
    return Scale(roofs, roofs.rows, "slope", "deg", columns, subject="slope of the roof")


def monoslope(sheet: Sheet, inputs: Arguments) -> Form:
    citation = _citation(sheet)
    inputs.enter(sheet, "slope")
    sheet.let("h_r = h + w * tan(alpha)", "Height to the high eaves", clause("7.3"), unit="m")
    span = "w"
    if "o" in sheet.scope.names and edition_of(sheet).coefficients.monoslope_plan_includes_overhangs:
        span = sheet.let("w_o = w + 2 * o", "Width with the overhangs, for this table", citation, unit="m").symbol
    lesser = _lesser_side(sheet, span)
    ratio = sheet.let(f"h_span = h / {lesser}", "Height ratio of the roof", citation, symbol="r_roof")
    if sheet.is_true("h_span >= 2"):
        message = f"{_scale(sheet, {}).table.name} (c{citation.places[0][1:]}) covers h/w under 2; here it is {ratio}."
        hint = "Check the input. To use the table all the same, override `h_span` with 1.99."
        raise OutOfRangeError(message, hint, about="eaves")
    reading = ""
    if sheet.is_true("l < w"):
        reading = (
            "The table's note takes w as the lesser plan dimension, but its key plan draws w along the slope. "
            "The latter gives the longer zone, and is used here."
        )
    label = "Length of the windward zone, wind along the roof"
    sheet.let(f"l_1 = min({span} / 2, l)", label, citation, unit="m", note=reading, unconfirmed=reading)
    width, low, high = (sheet.si(name) for name in ("w", "h", "h_r"))
    roof = Surface("roofing", "Roof", "h_r", True, "rafter", "w / cos(alpha)")
    middle = width / 2, (low + high) / 2
    halves = [
        Face(
            f"roof {half}",
            roof,
            [line],
            "w / 2",
            "(h_r - h) / 2",
            "B",
            {wind: on_roof(half + angle, "Table 7", half) for wind, angle in _ANGLES.items()},
            f"rafter {half}",
            edge,
        )
        for half, line, edge in (("H", [(0, high), middle], "high eaves"), ("L", [middle, (width, low)], "eaves"))
    ]
    tall, oblique = Surface("high_wall", "High wall", "h_r", False, "high_column", "h_r"), ("+X45", "-X45")
    bands = [
        Band("windward", "l_1", on_roof("windward", "Table 7", "first w/2")),
        Band("rest", "l - l_1", on_roof("rest", "Table 7", "the rest")),
    ]

    def look_up() -> None:
        scale = _scale(sheet, _ZONES)
        slope = scale.argument(sheet, "alpha", citation, about="slope")
        note = "H is the high half and L the low. At 0° the wind meets the high eaves."
        read_by_slope(sheet, scale, slope, "roof", {zone: zone for zone in _ZONES}, "Roof", citation, note)
        sheet.remark(
            "Walls in an oblique wind",
            clause("Table 5"),
            "The walls' table has no oblique wind, so they take the values for the wind square on to A or B.",
            unconfirmed="The standard gives walls no coefficient at 45°.",
        )

    return Form(
        sheet,
        "monoslope roof",
        ("Table 5", "Table 7"),
        [side_wall("A", tall, 0, 0, high, oblique), *halves, side_wall("B", WALL, width, 0, low, oblique)],
        [RoofSurface("roof", roof, "w", "h_r - h", "B")],
        bands,
        replace(tall, name="gable", title="Gable"),
        "w * (h + h_r) / 2",
        look_up,
        lambda on: _strips(on, span, lesser),
        tips={"high eaves": "up", "eaves": "down", "gable": "level"},
        is_symmetric=False,
    )


def _lesser_side(sheet: Sheet, span: str) -> str:
    """Return the name of the table's w. It includes the overhangs where the edition says so, as the `span` does."""
    if sheet.is_true("l >= w"):
        return span
    overhang = next((name for name in ("o_g", "o") if name in sheet.scope.names), "")
    if not overhang or not edition_of(sheet).coefficients.monoslope_plan_includes_overhangs:
        return "l"
    sheet.let(f"l_o = l + 2 * {overhang}", "Length with the overhangs, for this table", _citation(sheet), unit="m")
    return "l_o" if sheet.is_true(f"l_o < {span}") else span


def _strips(sheet: Sheet, span: str, lesser: str) -> list[Strip]:
    y, length, width = strip_width(sheet, f"h, 0.15 * {lesser}", "Table 7"), sheet.si("l"), sheet.si("w")
    strips = []
    for half, edge, (low, high), start in (
        ("H", "high eaves", (0, y), 0),
        ("L", "eaves", (width - y, width), width / 2),
    ):
        where = f"y from the {'high' if half == 'H' else 'low'} eaves"
        strips += [
            Strip(
                f"{half}e",
                f"y from each gable, in {half}",
                at_gables(length, y, start, start + width / 2),
                ("gable", edge),
            ),
            Strip(
                f"{half}1", f"{where}, to w from a gable", near_gables(length, y, sheet.si(span), low, high), (edge,)
            ),
            Strip(f"{half}2", f"{where}, beyond", near_gables(length, sheet.si(span), length, low, high), (edge,)),
        ]
    names = {strip.name: strip.name for strip in strips}
    slope = sheet["alpha_table" if "alpha_table" in sheet.scope else "alpha"]
    read_by_slope(sheet, _scale(sheet, names), slope, "strips", names, "Local strips", _citation(sheet))
    return [strip for strip in strips if strip.patches]
