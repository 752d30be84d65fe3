"""Sections and plans of a building of any roof form, with its zones.

In section, wall A is on the left. In plan, Z runs to the right and X up the page.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from calcdoc.library import drafting
from calcdoc.library.drafting import PlanZone, Shade, Stretch, corners, metres, signed
from calcdoc.library.extremes import exceeds
from calcdoc.library.text import with_minus_signs
from calcdoc.record.figures import DimensionLine, Drawing, Label, Line, Point, Shape
from calcdoc.sheet.scope import Rows
from calcdoc.sheet.sheet import Style
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.site.base import base_label
from calcdoc.standards.is875.wind.structures.building.local import LocalZone
from calcdoc.standards.is875.wind.structures.building.model import Face, Form, gable_overhang
from calcdoc.standards.is875.wind.structures.building.winds import Coefficient, Wind
from calcdoc.standards.is875.wind.structures.building.zones import hip_coefficient


@dataclass(frozen=True)
class Outline:
    """A form's section with whatever projects from it: overhangs, or a shed's canopies."""

    form: Form
    projections: Sequence[Sequence[Point]] = ()

    @property
    def points(self) -> list[Point]:
        return [point for face in self.form.faces for line in face.lines for point in line]

    @property
    def walls(self) -> tuple[float, float]:
        return self.points[0][0], self.points[-1][0]

    @property
    def reach(self) -> tuple[float, float]:
        xs = [x for line in (self.points, *self.projections) for x, _ in line]
        return min(xs), max(xs)

    @property
    def beyond_gables(self) -> float:
        name = gable_overhang(self.form.sheet)
        return self.form.sheet.si(name) if name else 0

    @property
    def top(self) -> float:
        return max(y for _, y in self.points)

    @property
    def gap(self) -> float:
        return drafting.module(self.reach[1] - self.reach[0], 1.4 * self.top)

    def shapes(self, wind: Wind | None = None) -> list[Shape]:
        """Draw the section, with each face's coefficient if a wind is given."""
        stretches, openings = [], []
        for face in self.form.faces:
            if self.form.is_open(face.name):
                openings.append(Line(tuple(face.lines[0]), "dashed"))
                continue
            text = self.coefficient(f"{wind} {face.name}", face.across[wind]) if wind else ""
            stretches += [Stretch(line, label) for line, label in _labelled_lines(face, text)]
        lines = [Line(tuple(line)) for line in self.projections]
        return [drafting.ground(*self.reach, self.gap), *drafting.section_of(stretches, self.gap), *openings, *lines]

    def coefficient(self, zone: str, coefficient: Coefficient) -> str:
        """Print the zone's own value if the calculation has one, since that may be overridden."""
        zones = self.form.sheet.scope.names.get("zones")
        own = zones.rows.get(zone) if isinstance(zones, Rows) else None
        return signed(own.known("C_pe") if own else self.form.value(coefficient.formula))


def _labelled_lines(face: Face, text: str) -> list[tuple[Sequence[Point], str]]:
    """Pair each line of a face with its label. A long run of like spans has room for only one."""
    return [(line, text if index == 0 or len(face.lines) < 4 else "") for index, line in enumerate(face.lines)]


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
        shapes += drafting.chain([(x, 0) for x in stations], -1.3 * gap)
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
    drawings += [_plan_in(section, Wind(wall), frames) for wall in "AC"]
    note = "A wind that is not drawn gives the mirror image."
    if frames:
        note = f"Frames are the thin lines. One that carries parts of two zones takes the windward. {note}"
    style = Style("External pressure coefficients, on sections and plans to scale", clause(*form.tables), note=note)
    form.sheet.step(style, drawings)


def _section_in(section: Outline, wind: Wind) -> Drawing:
    gap, way = section.gap, wind.direction.sign
    head = section.reach[0 if way > 0 else 1] - way * 2.6 * gap, section.top * 0.8
    shapes = (*section.shapes(wind), *drafting.wind_arrow(head, (way, 0), 2 * gap, with_minus_signs(str(wind))))
    return Drawing(shapes, wind.title, 42)


def draw_local(section: Outline, zones: Sequence[LocalZone]) -> None:
    note = "The darker strips have the greatest suction. The lines outside the corners are the walls' strips."
    style = Style("Local zones, on a plan to scale", clause(*section.form.tables[:2]), note=note)
    section.form.sheet.step(style, [_local_plan(section, zones)])


def _frame_of_plan(section: Outline, gap: float) -> list[Shape]:
    """Draw the walls, the overhangs, the ridges and the overall dimensions."""
    form, (low, high), (near, far) = section.form, section.walls, section.reach
    length, beyond = form.sheet.si("l"), section.beyond_gables
    shapes: list[Shape] = [drafting.outline(corners(0, low, length, high))]
    if (near, far, beyond) != (low, high, 0):
        shapes.append(Line((*corners(-beyond, near, length + beyond, far), (-beyond, near)), "dashed"))
    if form.is_hipped:
        half = high / 2
        shapes += [Line(((0, 0), (half, half), (0, high))), Line(((length, 0), (length - half, half), (length, high)))]
        shapes.append(Line(((half, half), (length - half, half))))
    shapes.append(DimensionLine((0, near), (length, near), -2.4 * gap, f"l = {metres(length)}"))
    shapes.append(DimensionLine((length, low), (length, high), -2.6 * gap - beyond, metres(high - low)))
    return shapes


def _plan_gap(section: Outline) -> float:
    return max(section.form.sheet.si("l") / 28, (section.reach[1] - section.reach[0]) / 14)


def _plan_in(section: Outline, wind: Wind, frames: int) -> Drawing:
    form, gap, (low, high), (near, far) = section.form, _plan_gap(section), section.walls, section.reach
    length = form.sheet.si("l")
    if wind.is_across:
        patches = _patches_across(section)
        shapes = drafting.wind_arrow((length / 8, near - 0.2 * gap), (0, 1), 2 * gap, str(wind))
    else:
        ends = [0.0, *(min(max(end, 0), length) for end in accumulate(form.size(band.length) for band in form.bands))]
        patches = _patches_along(section, ends)
        shapes = drafting.wind_arrow((-1.4 * gap - section.beyond_gables, (low + high) / 2), (1, 0), 2 * gap, str(wind))
        shapes += drafting.chain([(end, far) for end in ends], 1.3 * gap)
    if form.is_hipped:
        for end, z, apex in (("C", 0.0, high / 2), ("D", length, length - high / 2)):
            text = section.coefficient(f"{wind} hip {end}", hip_coefficient(end, wind))
            patches.append(PlanZone([(z, 0), (apex, high / 2), (z, high)], text, "dark"))
    shapes += [*drafting.plan_of(patches, gap), *_frame_of_plan(section, gap)]
    for z in (length * index / (frames - 1) for index in range(frames)):
        shapes.append(Line(((z, low), (z, high)), "thin"))
    walls = {face.name: face.coefficient(wind) for face in form.faces if not face.surface.is_roof}
    walls |= {f"wall {end}": wind.on_wall(end) for end in "CD"}

    def wall(side: str) -> str:
        name = f"wall {side}"
        if side == form.open_side:
            return f"{side}, open"
        return f"{side}  {section.coefficient(f'{wind} {name}', walls[name])}" if name in walls else side

    shapes += [
        Label((length * 0.7, near), wall("A"), "below", bold=True),
        Label((length * 0.7, far), wall("B"), "above", bold=True),
        Label((-section.beyond_gables, (low + high) / 2), wall("C"), "left", bold=True, upright=True),
        Label((length + section.beyond_gables, (low + high) / 2), wall("D"), "right", bold=True, upright=True),
    ]
    if frames and wind.is_across:
        shapes.append(Label((0, far + gap / 2), "Frame 1", "left"))
        shapes.append(Label((length, far + gap / 2), f"Frame {frames}", "right"))
    return Drawing(tuple(shapes), f"Wind {wind}, {'across' if wind.is_across else 'along'} the building", 80)


def _patches_across(section: Outline) -> list[PlanZone]:
    form, length = section.form, section.form.sheet.si("l")
    patches = []
    for index, face in enumerate(face for face in form.roof_faces if face.run):
        coefficient = face.across[Wind("A")]
        text = f"{coefficient.zone}  {section.coefficient(f'+X {face.name}', coefficient)}".strip()
        for line, label in _labelled_lines(face, text):
            points = _within_hips(form, corners(0, line[0][0], length, line[-1][0]))
            patches.append(PlanZone(points, label, "" if index % 2 else "light"))
    return patches


def _patches_along(section: Outline, ends: Sequence[float]) -> list[PlanZone]:
    form, patches = section.form, []
    xs = [x for face in form.roof_faces for line in face.lines for x, _ in line]
    sides = [(min(xs), max(xs) / 2), (max(xs) / 2, max(xs))] if form.is_hipped else [(min(xs), max(xs))]
    for index, (band, start, end) in enumerate(zip(form.bands, ends, ends[1:], strict=False)):
        if end > start:
            text = f"{band.name}  {section.coefficient(f'+Z roof {band.name}', band.coefficient)}"
            for low, high in sides:
                points = _within_hips(form, corners(start, low, end, high))
                patches.append(PlanZone(points, text, "" if index % 2 else "light"))
    return patches


def _within_hips(form: Form, points: Sequence[Point]) -> Sequence[Point]:
    if not form.is_hipped:
        return points
    width, length = form.sheet.si("w"), form.sheet.si("l")
    return [(min(max(z, min(x, width - x)), length - min(x, width - x)), x) for z, x in points]


def _local_plan(section: Outline, zones: Sequence[LocalZone]) -> Drawing:
    form, gap, (low, high) = section.form, _plan_gap(section), section.walls
    sheet, length = form.sheet, form.sheet.si("l")
    own = [zone for zone in zones if zone.name == zone.strip.name and zone.strip.patches]
    worst = min(zone.sheet.si("C_pe") for zone in own)
    shapes: list[Shape] = []
    for zone in own:
        widths = [round(max(z for z, _ in each) - min(z for z, _ in each), 6) for each in zone.strip.patches]
        widest = [index for index, width in enumerate(widths) if width == max(widths)]
        text = signed(zone.sheet["C_pe"])
        if zone.strip.is_named_in_plan:
            text = f"{zone.name}  {text}"
        shade: Shade = "light" if exceeds(zone.sheet.si("C_pe"), worst) else "dark"
        labelled = widest[(len(widest) - 1) // 2]
        patches = [PlanZone(each, text if n == labelled else "", shade) for n, each in enumerate(zone.strip.patches)]
        shapes += drafting.plan_of(patches, gap)
    corner, y, off = sheet.si("y_w"), sheet.si("y"), 0.35 * gap + max(section.beyond_gables, section.reach[1] - high)
    for z, way_z in ((0.0, 1), (length, -1)):
        for x, way_x in ((low, 1), (high, -1)):
            at = z - way_z * off, x - way_x * off
            shapes.append(Line(((z + way_z * corner, at[1]), at, (at[0], x + way_x * corner))))
    wall = signed(next(zone for zone in zones if not zone.strip.is_roof).sheet["C_pe"])
    shapes += [
        Label((corner, high + off), f"Walls  {wall}", "right", bold=True),
        *drafting.chain([(0, high), (corner, high)], off + 0.8 * gap),
        DimensionLine((length - y, high), (length, high), off + 0.8 * gap, f"y = {metres(y)}"),
        *_frame_of_plan(section, gap),
    ]
    return Drawing(tuple(shapes), "", 90)
