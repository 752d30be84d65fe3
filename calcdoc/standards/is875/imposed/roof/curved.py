"""Curved roofs: item iii of Table 2, and its alternative by segments."""

import math
from itertools import pairwise

from calcdoc.library.drafting import Stretch, metres, module, section_of
from calcdoc.library.inputs import Arguments
from calcdoc.record.figures import DimensionLine, Drawing, Line, Shape
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.imposed.roof.table import TABLE, has_other_loads, is_flat, load_by_slope, total_load


def curved_load(sheet: Sheet, name: str, label: str) -> None:
    """Work the uniform load of a curved roof (Table 2, item iii)."""
    sheet.let("theta = atan(2 * h / l)", "Slope of the line from the springing to the crown", TABLE, unit="deg")
    if is_flat(sheet):
        load_by_slope(sheet, name, label)
        return
    sheet.let("gamma = h / l", "Rise over width", TABLE)
    formula = "max(0.75 kN/m^2 - 0.52 kN/m^2 * gamma^2, 0.4 kN/m^2)"
    note = f"The slope, {sheet['theta']}, is over 10°, so item iii applies."
    sheet.let(f"{name} = {formula}", label, TABLE, unit="kN/m^2", note=note)


def segment_loads(sheet: Sheet, inputs: Arguments) -> None:
    """Work the alternative of Table 2, item iii: a load on each segment of the arc, by its own slope."""
    if sheet.is_true("h > l / 2"):
        message = f"The segments are those of a circular arc, whose rise is at most half its width of {sheet['l']}."
        raise inputs.error("segments", message, "Check `rise` and `width`, or remove `segments`.")
    sheet.heading("The alternative, by segments")
    sheet.assume("The curved roof is an arc of a circle, and its segments are of equal length.")
    sheet.let("phi = 2 * theta", "Half the angle of the arc", TABLE, unit="deg")
    sheet.let("c = l * sin(phi / n) / sin(phi)", "Chord of a segment", TABLE, unit="m")
    rows = [sheet.row("segments", str(index), worked=index == 1) for index in range(1, round(sheet.si("n")) + 1)]
    for row in rows:
        of = f"Segment {row.row_key}"
        row.let(f"theta = phi * abs(n + 1 - 2 * {row.row_key}) / n", f"{of}: slope of its chord", TABLE, unit="deg")
        row.let("b = c * cos(theta)", f"{of}: width on plan", TABLE, unit="m")
        load_by_slope(row, "q_use" if has_other_loads(sheet) else "q", f"{of}: imposed load on plan")
        if has_other_loads(sheet):
            total_load(row, f"{of}: load in all")
    names = ["theta", "b", "q_use", "q"] if has_other_loads(sheet) else ["theta", "b", "q"]
    note = "Each has the load of item i or ii for its own slope. These loads may be used in place of the uniform one."
    sheet.table(
        Style("Loads on the segments, from one springing to the other", TABLE, note=note),
        [Column("Segment"), *(Column(symbol=name) for name in names)],
        [[row.row_key, *(row[name] for name in names)] for row in rows],
    )
    sheet.step(Style("The segments, by number", TABLE), [_section(sheet, len(rows))])


def _section(sheet: Sheet, count: int) -> Drawing:
    width, rise = sheet.si("l"), sheet.si("h")
    half_angle, gap = 2 * math.atan(2 * rise / width), module(width, rise)
    radius = width / 2 / math.sin(half_angle)
    angles = [half_angle * (2 * index / count - 1) for index in range(count + 1)]
    points = [(radius * math.sin(angle), rise - radius * (1 - math.cos(angle))) for angle in angles]
    shapes: list[Shape] = [
        *section_of((Stretch(ends, str(index)) for index, ends in enumerate(pairwise(points), 1)), gap),
        Line((points[0], points[-1]), "thin"),
        DimensionLine(points[0], points[-1], -gap, metres(width)),
        DimensionLine((width / 2, 0), (width / 2, rise), -2 * gap, metres(rise)),
    ]
    return Drawing(tuple(shapes), "Section", 40)
