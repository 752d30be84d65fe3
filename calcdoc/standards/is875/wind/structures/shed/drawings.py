"""What a shed adds to a building's drawings: its canopies, and its frame with the loads of each case."""

from itertools import pairwise
from typing import Literal

from calcdoc.library.drafting import line_load, metres, part_way
from calcdoc.library.load_model import name_frames
from calcdoc.record.figures import DimensionLine, Drawing, Label, Line, Point, Shape
from calcdoc.sheet.sheet import Style
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.structures.building.drawings import Outline
from calcdoc.standards.is875.wind.structures.building.model import Face
from calcdoc.standards.is875.wind.structures.building.winds import INWARD
from calcdoc.standards.is875.wind.structures.shed.geometry import Shed
from calcdoc.standards.is875.wind.structures.shed.loads import LineLoads
from calcdoc.units import format_number


def canopy_dimensions(shed: Shed, gap: float) -> list[Shape]:
    shapes: list[Shape] = []
    for canopy in shed.canopies.values():
        (left, _), (right, _) = canopy.line
        (wall, level), way = canopy.root, INWARD[canopy.side].sign
        shapes.append(DimensionLine((left, 0), (right, 0), -1.3 * gap, metres(right - left)))
        shapes.append(DimensionLine((wall, 0), (wall, level), way * (right - left + 0.7 * gap), metres(level)))
    return shapes


def draw_loads(shed: Shed, section: Outline, loads: LineLoads) -> None:
    frames = shed.frames[1] if shed.has_interior_frames else shed.frames[0]
    members = [member for member in loads.members if frames.numbers[0] in member.frames]
    drawings = []
    for case in loads.cases:
        shapes = section.shapes()
        for member in members:
            load = loads.row(case, member).si("w")
            text = format_number(abs(load) / 1000)
            for index, (start, end) in enumerate(pair for line in member.face.lines for pair in pairwise(line)):
                shapes += _load_shapes(section, member.face, start, end, load * member.sign, "" if index else text)
        inside = "internal pressure" if case.sheet.si("C_pi") > 0 else "internal suction"
        drawings.append(Drawing(tuple(shapes), f"{case.title}: on {case.wind.meets}, {inside}", 48))
    label = f"Line loads in kN/m on {name_frames(frames.numbers)}, with wall A on the left"
    note = "Each arrow points the way that its load acts; its length means nothing."
    shed.sheet.step(Style(label, clause("7.3.1"), note=note), drawings)


def _load_shapes(section: Outline, face: Face, start: Point, end: Point, push: float, text: str) -> list[Shape]:
    kind, size = face.surface.kind, 0.85 * section.gap
    if kind in ("wall", "steep face"):  # on the inside, where nothing else is in the way
        return line_load(end, start, -push, size, text)
    if kind == "roof":
        label_at = 0.5 if section.form.is_multispan else 0.4 if face.side == "A" else 0.6
        return line_load(start, end, push, size, text, label_at)
    if not face.side:  # the roof of an upright monitor
        return line_load(start, end, push, size, text, 1)
    way = -1 if face.side == "A" else 1
    side: Literal["left", "right"] = "left" if way < 0 else "right"
    if kind == "canopy":
        tip = start if way < 0 else end
        return [*line_load(start, end, push, size, ""), Label((tip[0], tip[1] + size / 2), text, side)]
    # A monitor's side stands among the rafter's arrows, so its figure is led out above them.
    x, y = part_way(start, end, 0.5)
    above = x + way * 1.7 * size, max(start[1], end[1]) + 1.3 * size
    leader = Line(((x + way * size if push else x, y), above), "thin")
    return [*line_load(start, end, push, size, ""), leader, Label(above, text, side)]
