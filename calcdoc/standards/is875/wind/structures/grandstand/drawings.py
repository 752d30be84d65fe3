"""Drawings of a grandstand. In plan the open front is at the foot, and the near end on the left."""

import math

from calcdoc.library import drafting
from calcdoc.library.drafting import PlanZone, Stretch, corners, metres, signed
from calcdoc.record.figures import Arrow, Drawing, Label, Line, Shape, Zone
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.structures.grandstand.coefficients import ROOF, TABLE, WALL, FacePair


def draw_section(sheet: Sheet) -> None:
    width, height = sheet.si("b"), sheet.si("h")
    gap = max(width, height) / 12
    stretches = (
        Stretch(((0, height), (width / 2, height)), "A, C", "B, D"),
        Stretch(((width / 2, height), (width, height)), "E, G", "F, H"),
        Stretch(((width, height), (width, 0))),
    )
    shapes = (
        *drafting.section_of(stretches, gap),
        Label((width, 0.3 * height), "J, L", "left"),
        Label((width, 0.3 * height), "K, M", "right"),
        Line(((0, 0), (width, 0.6 * height)), "thin"),
        drafting.ground(-2 * gap, width + 2 * gap, gap),
        *drafting.chain(((0, 0), (width / 2, 0), (width, 0)), -gap),
        *drafting.chain(((width, 0), (width, height)), -3.5 * gap),
        *drafting.wind_arrow((-gap, height / 2), (1, 0), 4 * gap, "Wind at 0°"),
    )
    note = "Of each pair of faces, the first is in the near half. The roof is drawn level, and the seating is a sketch."
    sheet.step(Style("The grandstand and its faces", TABLE, note=note), [Drawing(shapes, "Section", 50)])


def _plan(sheet: Sheet, angle: str, left: float, gap: float) -> list[Shape]:
    length, width, faces = sheet.si("l"), sheet.si("b"), sheet.row("faces", angle)

    def text(part: FacePair) -> str:
        return f"{part.outer} {signed(faces[part.outer])},  {part.inner} {signed(faces[part.inner])}"

    half_l, half_b = length / 2, width / 2
    near, far = float(left), left + half_l
    starts = {"AB": (near, 0.0), "CD": (far, 0.0), "EF": (near, half_b), "GH": (far, half_b)}
    quarters = [PlanZone(corners(x, y, x + half_l, y + half_b), text(ROOF[name])) for name, (x, y) in starts.items()]
    shapes = [*drafting.plan_of(quarters, gap / 4), Line(((left, width), (left + length, width)))]
    for name, share in (("KJ", 0.25), ("ML", 0.75)):
        shapes.append(Label((left + length * share, width), text(WALL[name]), "above"))
    along, back = math.sin(math.radians(float(angle))), math.cos(math.radians(float(angle)))
    x, y = left + (0 if angle in ("45", "135") else half_l), 0 if back > 0 else width
    head, tail = ((x - along * distance, y - back * distance) for distance in (0.4 * gap, 2.4 * gap))
    shapes += [Arrow(tail, head, "wind"), Label(tail, f"Wind at {angle}°", "below" if back > 0 else "above", True)]
    return shapes


def draw_plans(sheet: Sheet) -> None:
    length = sheet.si("l")
    gap = length / 15
    drawings = [
        Drawing((*_plan(sheet, first, 0, gap), *_plan(sheet, second, length + 4 * gap, gap)), most_height_mm=48)
        for first, second in (("0", "45"), ("180", "135"))
    ]
    note = "Plans, with the open front at the foot and the near end on the left. The wall is the heavy line."
    sheet.step(Style("Pressure coefficients, drawn", TABLE, note=note), drawings)


def draw_local_zones(local: Sheet) -> None:
    length, width, strip = local.si("l"), local.si("b"), local.si("y")
    gap = max(length / 25, width / 10)

    def text(zone: str, outer: str, inner: str) -> str:
        row = local.row("zones", zone)
        return f"{zone.replace('_', '')}: {outer} {signed(row['C_outer'])}, {inner} {signed(row['C_inner'])}"

    inside = ((length - strip, width), (length - strip, strip), (strip, strip), (strip, width))
    edge = ((0, width), (0, 0), (length, 0), (length, width), *inside)
    shapes = (
        Zone(edge, "dark"),
        Line((*edge, edge[0]), "thin"),
        Line(((0, width), (length, width))),
        Label((length / 2, strip), f"{text('M_R', 'top', 'under')}; {metres(strip)} wide", "above"),
        Label((length / 2, width), text("M_w", "outer", "inner"), "above"),
        *drafting.chain(((0, 0), (length / 2, 0), (length, 0)), -gap),
        *drafting.chain(((length, 0), (length, width)), -gap),
        Arrow((-2.2 * gap, -2.2 * gap), (-gap / 2, -gap / 2), "wind"),
        Arrow((length + 2.2 * gap, -2.2 * gap), (length + gap / 2, -gap / 2), "wind"),
        Label((-2.2 * gap, -2.2 * gap), "Wind", "left", bold=True),
        Label((length + 2.2 * gap, -2.2 * gap), "Mirrored", "right", bold=True),
    )
    local.step(Style("Local zones, drawn for the winds past both ends", TABLE), [Drawing(shapes, "Plan", 55)])
