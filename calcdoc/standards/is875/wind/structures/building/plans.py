"""Plans of any roof form, with its zones. Z runs to the right and X up the page."""

from collections.abc import Sequence
from itertools import accumulate

from calcdoc.library.drafting import PlanZone, Shade, chain, corners, metres, outline, plan_of, signed, wind_arrow
from calcdoc.library.extremes import exceeds
from calcdoc.record.figures import DimensionLine, Drawing, Label, Line, Point, Shape
from calcdoc.standards.is875.wind.structures.building.local import LocalZone
from calcdoc.standards.is875.wind.structures.building.model import Form
from calcdoc.standards.is875.wind.structures.building.outline import Outline, labelled_lines
from calcdoc.standards.is875.wind.structures.building.winds import Wind
from calcdoc.standards.is875.wind.structures.building.zones import hip_coefficient


def _frame_of_plan(section: Outline, gap: float) -> list[Shape]:
    """Draw the walls, the overhangs, the ridges and the overall dimensions."""
    form, (low, high), (near, far) = section.form, section.walls, section.reach
    length, beyond = form.sheet.si("l"), section.beyond_gables
    shapes: list[Shape] = [outline(corners(0, low, length, high))]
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


def plan_in(section: Outline, wind: Wind, frames: int) -> Drawing:
    form, gap, (low, high), (near, far) = section.form, _plan_gap(section), section.walls, section.reach
    length = form.sheet.si("l")
    if wind.is_across:
        patches = _patches_across(section)
        shapes = wind_arrow((length / 8, near - 0.2 * gap), (0, 1), 2 * gap, str(wind))
    else:
        ends = [0.0, *(min(max(end, 0), length) for end in accumulate(form.size(band.length) for band in form.bands))]
        patches = _patches_along(section, ends)
        shapes = wind_arrow((-1.4 * gap - section.beyond_gables, (low + high) / 2), (1, 0), 2 * gap, str(wind))
        shapes += chain([(end, far) for end in ends], 1.3 * gap)
    if form.is_hipped:
        for end, z, apex in (("C", 0.0, high / 2), ("D", length, length - high / 2)):
            text = section.coefficient(f"{wind} hip {end}", hip_coefficient(end, wind))
            patches.append(PlanZone([(z, 0), (apex, high / 2), (z, high)], text, "dark"))
    shapes += [*plan_of(patches, gap), *_frame_of_plan(section, gap)]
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
        for line, label in labelled_lines(face, text):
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


def local_plan(section: Outline, zones: Sequence[LocalZone]) -> Drawing:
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
        shapes += plan_of(patches, gap)
    corner, y, off = sheet.si("y_w"), sheet.si("y"), 0.35 * gap + max(section.beyond_gables, section.reach[1] - high)
    for z, way_z in ((0.0, 1), (length, -1)):
        for x, way_x in ((low, 1), (high, -1)):
            at = z - way_z * off, x - way_x * off
            shapes.append(Line(((z + way_z * corner, at[1]), at, (at[0], x + way_x * corner))))
    wall = signed(next(zone for zone in zones if not zone.strip.is_roof).sheet["C_pe"])
    shapes += [
        Label((corner, high + off), f"Walls  {wall}", "right", bold=True),
        *chain([(0, high), (corner, high)], off + 0.8 * gap),
        DimensionLine((length - y, high), (length, high), off + 0.8 * gap, f"y = {metres(y)}"),
        *_frame_of_plan(section, gap),
    ]
    return Drawing(tuple(shapes), "", 90)
