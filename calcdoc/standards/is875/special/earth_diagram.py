"""The drawing of `loads/earth`: the wall, the pressure of each cause beside it, and the resultant."""

from collections.abc import Sequence

from calcdoc.library.drafting import chain, corners, outline
from calcdoc.record.figures import Arrow, Drawing, Label, Line, Point, Shape, Zone
from calcdoc.sheet.sheet import Sheet
from calcdoc.units import format_number


def pressure_diagram(sheet: Sheet) -> Drawing:
    height, head, submerged = sheet.si("H"), sheet.si("h_w"), sheet.si("h_2")
    top = max(height, head)
    surcharge, upper = sheet.si("p_q"), sheet.si("p_1")
    lower, water = (sheet.si("p_2"), sheet.si("p_w")) if "p_w" in sheet.scope else (upper, 0)
    # Each is a list of (pressure, level), from the top down.
    above_soil = water * (1 - height / head) if head > height else 0
    whole = [(0, top), (above_soil, height), (above_soil + surcharge, height)]
    whole += [(above_soil + surcharge + upper, submerged), (sheet.si("p_base"), 0)]
    diagrams: dict[str, Sequence[Point]] = {
        "Surcharge": [(surcharge, height), (surcharge, 0)],
        "Soil": [(0, height), (upper, submerged), (lower, 0)],
        "Water": [(0, head), (water, 0)],
        "Whole": whole,
    }
    scale, left = 0.7 * top / (max(pressure for pressure, _ in whole) or 1), 0.7 * top
    shapes = _wall(height, head)
    for name, points in diagrams.items():
        if points[-1][0] > 0:
            shapes += _diagram(name, list(dict.fromkeys(points)), left, scale, top, is_total=points is whole)
            left += points[-1][0] * scale + 0.35 * top
    level, tail = sheet.si("z_P"), left + 0.1 * top
    shapes += [Arrow((tail, level), (left - 0.2 * top, level), "wind"), *chain([(tail, 0), (tail, level)], -top / 10)]
    shapes.append(Label((left - 0.05 * top, level + top / 30), f"P = {sheet['P']}", "above", bold=True))
    return Drawing(tuple(shapes), "Section, and pressures in kN/m²", 55)


def _wall(height: float, head: float) -> list[Shape]:
    top = max(height, head)
    wall, reach = corners(-top / 16, 0, 0, top), 0.5 * top
    shapes: list[Shape] = [Zone(wall, "dark"), outline(wall), Line(((0, height), (reach, height)), "ground")]
    shapes.append(Label((reach / 2, height), "Ground", "above" if head <= height else "below"))
    if head:
        side = Label((reach / 2, head), "Water table", "below" if height / 5 < head <= height else "above")
        shapes += [Line(((0, head), (reach, head)), "dashed"), side]
    return shapes + chain([(-top / 16, level) for level in sorted({0, head, height})], top / 10)


def _diagram(
    name: str, points: Sequence[Point], left: float, scale: float, top: float, *, is_total: bool
) -> list[Shape]:
    edge = [(left + pressure * scale, level) for pressure, level in points]
    area = ((left, edge[0][1]), *edge, (left, 0))
    shapes: list[Shape] = [Zone(area, "dark" if is_total else "light"), Line((*area, area[0]), "thin")]
    shapes.append(Line(((left, 0), (left, edge[0][1]))))
    shapes.append(Label(((left + edge[-1][0]) / 2, -top / 30), name, "below", bold=True))
    greatest = {level: pressure for pressure, level in points if pressure}  # a step has two at one level
    spots = {format_number(pressure / 1000): (left + pressure * scale, level) for level, pressure in greatest.items()}
    return shapes + [Label(at, text, "right") for text, at in spots.items()]
