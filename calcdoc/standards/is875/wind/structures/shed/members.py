"""The members that carry wind, and the coefficient that each takes for each direction of it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from calcdoc.record.figures import Point
from calcdoc.standards.is875.wind.structures.building.cases import open_side
from calcdoc.standards.is875.wind.structures.building.model import (
    Coefficient,
    Face,
    is_across,
    wall_coefficient,
    windward_wall,
)
from calcdoc.standards.is875.wind.structures.shed.geometry import Canopy, Shed


@dataclass(frozen=True)
class Member:
    part: str  # as `rafter A`
    position: str  # as `interior C`
    frames: tuple[int, ...]
    surface: str
    axis: str
    sign: int  # turns "towards the surface" into the direction of the axis
    width: str
    coefficients: Mapping[str, Coefficient]
    side: str = ""
    lines: Sequence[Sequence[Point]] = ()  # in the frame's section
    encloses: bool = True  # internal pressure acts on its other face
    run: str = ""  # the formula of one line's width in plan; none if it is upright
    rise: str = ""  # of its height in elevation; none if it is level

    @property
    def key(self) -> str:
        return f"{self.part} {self.position}"

    @property
    def title(self) -> str:
        return self.part[0].upper() + self.part[1:] + f" {self.position}" * (self.axis == "GZ")

    @property
    def is_roof(self) -> bool:
        return self.axis == "LY" and self.encloses


def members_of(shed: Shed) -> list[Member]:
    faces = [face for face in shed.form.faces if face.name != f"wall {open_side(shed.sheet)}"]
    walls = [face for face in faces if face.name.startswith("wall")]
    monitor = sorted((face for face in faces if face.name.startswith("monitor")), key=lambda face: not face.side)
    return [
        *(member for wall in walls for part in _parts_of_wall(shed, wall) for member in _of_face(shed, part)),
        *_gable_columns(shed),
        *(member for face in faces if face not in (*walls, *monitor) for member in _of_face(shed, face)),
        *(member for canopy in shed.canopies.values() for member in _canopy_beams(shed, canopy)),
        *(member for face in monitor for member in _of_face(shed, face)),
    ]


def _of_face(shed: Shed, face: Face) -> Iterator[Member]:
    surface, last = face.surface.member, shed.last_frame
    if face.surface.is_roof:
        for frames in shed.frames:
            coefficients = {**face.across, **{wind: band.coefficient for wind, band in frames.bands.items()}}
            own, width = (f"end_{surface}", "s_end") if frames.at_end else (surface, "s")
            member = Member(face.member, frames.name, frames.numbers, own, "LY", -1, width, coefficients, face.side)
            yield replace(member, lines=face.lines, run=face.run, rise=face.rise)
        return
    coefficients = {**face.across, **{wind: wall_coefficient(face.side, wind) for wind in ("+Z", "-Z")}}
    sign = 1 if face.side == "A" else -1
    at_ends = Member(face.member, "end", (1, last), f"end_{surface}", "GX", sign, "s_end", coefficients, face.side)
    at_ends = replace(at_ends, lines=face.lines, rise=face.rise)
    if shed.has_interior_frames:
        yield replace(at_ends, position="interior", frames=tuple(range(2, last)), surface=surface, width="s")
    yield at_ends


def _by_position(
    canopy: Canopy, winds: Sequence[str], windward: Coefficient, leeward: Coefficient
) -> dict[str, Coefficient]:
    return {wind: windward if windward_wall(wind) == canopy.side else leeward for wind in winds if is_across(wind)}


def _parts_of_wall(shed: Shed, wall: Face) -> list[Face]:
    canopy = shed.canopies.get(wall.side)
    if not canopy or not canopy.is_below_eaves:
        return [wall]
    (start, end), joint = wall.lines[0], (wall.lines[0][0][0], canopy.sheet.si("h_2"))
    lower, upper = ([start, joint], [joint, end]) if wall.side == "A" else ([joint, end], [start, joint])
    above = (Coefficient(f"canopy_{wall.side}.{name}", "Table 21, b") for name in ("C_b", "C_lee"))
    return [
        replace(wall, member=f"{wall.member} below canopy", lines=[lower], rise=f"canopy_{wall.side}.h_2"),
        replace(
            wall,
            member=f"{wall.member} above canopy",
            lines=[upper],
            rise=f"{wall.rise} - canopy_{wall.side}.h_2",
            across=_by_position(canopy, shed.form.winds, *above),
        ),
    ]


def _gable_columns(shed: Shed) -> Iterator[Member]:
    for gable, sign, frame in (("C", 1, 1), ("D", -1, shed.last_frame)):
        if gable == open_side(shed.sheet):
            continue
        coefficients = {wind: wall_coefficient(gable, wind) for wind in shed.form.winds}
        if shed.has_gable_columns:
            yield Member("gable column", gable, (frame,), "gable_column", "GZ", sign, "s_g", coefficients)
        yield Member("corner column", gable, (frame,), "corner_column", "GZ", sign, "s_corner", coefficients)


def canopy_line(canopy: Canopy) -> list[Point]:
    wall, reach = canopy.wall.lines[0][0][0], canopy.sheet.si("b_1")
    root, height = (wall, canopy.sheet.si("h_2")), canopy.sheet.si("h_t")
    return [(wall - reach, height), root] if canopy.side == "A" else [root, (wall + reach, height)]


def _canopy_beams(shed: Shed, canopy: Canopy) -> Iterator[Member]:
    side = canopy.side

    def net(key: str) -> Coefficient:
        return Coefficient(f"canopy_{side}.net['{key}'].C_p", "Net")

    across = _by_position(canopy, shed.form.winds, net("windward"), net("leeward"))
    for frames in shed.frames:
        coefficients = across | {wind: net(band.name) for wind, band in frames.bands.items()}
        surface, width = (f"end_canopy_beam_{side}", "s_end") if frames.at_end else (f"canopy_beam_{side}", "s")
        member = Member(f"canopy {side}", frames.name, frames.numbers, surface, "LY", -1, width, coefficients, side)
        run = f"canopy_{side}.b_1"
        rise = f"{run} * tan(canopy_{side}.alpha_1)" * (canopy.tip != "level")
        yield replace(member, lines=[canopy_line(canopy)], encloses=False, run=run, rise=rise)
