"""What a shed adds to a building's drawings: its canopies, and its frame with the loads of each case."""

from itertools import pairwise
from typing import Literal

from calcdoc.library.drafting import line_load, metres, part_way
from calcdoc.library.load_model import name_frames
from calcdoc.record.figures import DimensionLine, Drawing, Label, Line, Point, Shape
from calcdoc.sheet.sheet import Style
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.structures.building.cases import meets
from calcdoc.standards.is875.wind.structures.building.outline import Outline
from calcdoc.standards.is875.wind.structures.shed.geometry import Shed
from calcdoc.standards.is875.wind.structures.shed.loads import Loads
from calcdoc.standards.is875.wind.structures.shed.members import Member, canopy_line
from calcdoc.units import format_number


def with_canopies(shed: Shed) -> Outline:
    return Outline(shed.form, [canopy_line(canopy) for canopy in shed.canopies.values()])


def canopy_dimensions(shed: Shed, gap: float) -> list[Shape]:
    shapes: list[Shape] = []
    for canopy in shed.canopies.values():
        (left, _), (right, _) = canopy_line(canopy)
        level, (wall, way) = canopy.sheet.si("h_2"), (right, 1) if canopy.side == "A" else (left, -1)
        shapes.append(DimensionLine((left, 0), (right, 0), -1.3 * gap, metres(right - left)))
        shapes.append(DimensionLine((wall, 0), (wall, level), way * (right - left + 0.7 * gap), metres(level)))
    return shapes


def draw_loads(shed: Shed, section: Outline, loads: Loads) -> None:
    frames = shed.frames[1] if shed.has_interior_frames else shed.frames[0]
    positions, size = (frames.name, frames.name.split()[0]), 0.85 * section.gap
    drawings = []
    for case in loads.cases:
        shapes = section.shapes()
        for member in (each for each in loads.members if each.position in positions):
            load = loads.row(case, member).si("w")
            text = format_number(abs(load) / 1000)
            for index, (start, end) in enumerate(pair for line in member.lines for pair in pairwise(line)):
                shapes += _load_shapes(member, start, end, load * member.sign, size, "" if index else text)
        drawings.append(Drawing(tuple(shapes), f"{case.title}: on {meets(case.wind)}, {case.inside}", 48))
    label = f"Line loads in kN/m on {name_frames(frames.numbers)}, with wall A on the left"
    note = "Each arrow points the way that its load acts; its length means nothing."
    shed.sheet.step(Style(label, clause("7.3.1"), note=note), drawings)


def _load_shapes(member: Member, start: Point, end: Point, push: float, size: float, text: str) -> list[Shape]:
    part = member.part
    if part.startswith("column") or "steep" in member.surface:  # on the inside, where nothing else is in the way
        return line_load(end, start, -push, size, text)
    if part.startswith("rafter"):
        return line_load(start, end, push, size, text, 0.5 if "span" in part else 0.4 if member.side == "A" else 0.6)
    if part == "monitor roof":
        return line_load(start, end, push, size, text, 1)
    way = -1 if member.side == "A" else 1
    side: Literal["left", "right"] = "left" if way < 0 else "right"
    if part.startswith("canopy"):
        tip = start if way < 0 else end
        return [*line_load(start, end, push, size, ""), Label((tip[0], tip[1] + size / 2), text, side)]
    # A monitor's side stands among the rafter's arrows, so its figure is led out above them.
    x, y = part_way(start, end, 0.5)
    above = x + way * 1.7 * size, max(start[1], end[1]) + 1.3 * size
    leader = Line(((x + way * size * bool(push), y), above), "thin")
    return [*line_load(start, end, push, size, ""), leader, Label(above, text, side)]
