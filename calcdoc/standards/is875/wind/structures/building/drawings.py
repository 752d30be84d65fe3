"""The steps that draw a building of any roof form."""

from collections.abc import Sequence

from calcdoc.library.drafting import chain, metres, wind_arrow
from calcdoc.library.text import with_minus_signs
from calcdoc.record.figures import DimensionLine, Drawing, Label, Shape
from calcdoc.sheet.sheet import Style
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.site.base import base_label
from calcdoc.standards.is875.wind.structures.building.local import LocalZone
from calcdoc.standards.is875.wind.structures.building.model import Form
from calcdoc.standards.is875.wind.structures.building.outline import Outline
from calcdoc.standards.is875.wind.structures.building.plans import local_plan, plan_in
from calcdoc.standards.is875.wind.structures.building.winds import Wind


def with_overhangs(form: Form) -> Outline:
    projections = []
    for face in form.overhanging_faces:
        line = face.lines[0]
        (x, y), (inner_x, inner_y) = (line[0], line[-1]) if face.eaves_side == "A" else (line[-1], line[0])
        share = form.sheet.si("o") / abs(inner_x - x)
        projections.append([(x, y), (x - (inner_x - x) * share, y - (inner_y - y) * share)])
    return Outline(form, projections)


def draw_section(section: Outline, more: Sequence[Shape] = ()) -> None:
    form, gap, (left, right) = section.form, section.gap, section.walls
    sheet = form.sheet
    corners_x = {x for face in form.roof_faces for line in face.lines for x, _ in (line[0], line[-1])}
    lowest = min(face.lines[0][0][1] for face in form.roof_faces)
    stations = sorted({round(x, 9) for x in (*corners_x, left, right)})
    if form.is_multispan:
        stations = [0, sheet.si("w")]
    peak = max(section.points, key=lambda point: round(point[1], 9))
    shapes = [*section.shapes(), *base_label(sheet, section.reach[0] - 2 * gap)]
    if stations != [left, right]:
        shapes += chain([(x, 0) for x in stations], -1.3 * gap)
    below = 2.6 if len(stations) > 2 or form.is_multispan else 1.3
    shapes.append(DimensionLine((left, 0), (right, 0), -below * gap, metres(right - left)))
    beyond = right - section.reach[1] - (2.4 if section.reach[1] > right + 2 * gap else 1.2) * gap
    if eaves := sheet.si("h"):
        shapes.append(DimensionLine((right, 0), (right, eaves), beyond, f"h = {metres(eaves)}"))
    if section.top > eaves * 1.0001:
        offset = 1.5 * gap if peak[0] < left + 2 * gap else 0.0
        shapes.append(DimensionLine((peak[0], 0), peak, -offset, metres(peak[1])))
    level = max(lowest, gap) / 2
    shapes.append(Label((left + 0.2 * gap, level), "A", "right", bold=True))
    shapes.append(Label((right - 0.2 * gap, level), "B", "left", bold=True))
    words = {"alpha": "Slope α =", "o": "overhang"}
    title = ", ".join(f"{words[name]} {sheet[name]}" for name in words if name in sheet.scope.names and sheet.si(name))
    style = Style(f"Section to scale: {form.title}", clause(*form.tables))
    sheet.step(style, [Drawing((*shapes, *more), title, 60)])


def draw_coefficients(section: Outline, frames: int = 0) -> None:
    """Draw the external coefficients. The plans show the given number of frames, evenly spaced."""
    form = section.form
    across = [wind for wind in form.winds if wind.is_across and (wind.wall == "A" or not form.is_symmetric)]
    drawings = [_section_in(section, wind) for wind in across]
    drawings += [plan_in(section, Wind(wall), frames) for wall in "AC"]
    note = "A wind that is not drawn gives the mirror image."
    if frames:
        note = f"Frames are the thin lines. One that carries parts of two zones takes the windward. {note}"
    style = Style("External pressure coefficients, on sections and plans to scale", clause(*form.tables), note=note)
    form.sheet.step(style, drawings)


def _section_in(section: Outline, wind: Wind) -> Drawing:
    gap, way = section.gap, wind.direction.sign
    head = section.reach[0 if way > 0 else 1] - way * 2.6 * gap, section.top * 0.8
    shapes = (*section.shapes(wind), *wind_arrow(head, (way, 0), 2 * gap, with_minus_signs(str(wind))))
    return Drawing(shapes, wind.title, 42)


def draw_local(section: Outline, zones: Sequence[LocalZone]) -> None:
    note = "The darker strips have the greatest suction. The lines outside the corners are the walls' strips."
    style = Style("Local zones, on a plan to scale", clause(*section.form.tables[:2]), note=note)
    section.form.sheet.step(style, [local_plan(section, zones)])
