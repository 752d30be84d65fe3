"""The surfaces, faces and tables that several roof forms share."""

from collections.abc import Mapping, Sequence

from calcdoc.library.data_table import Scale
from calcdoc.record.figures import Point
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.editions import table
from calcdoc.standards.is875.wind.structures.building.model import Face, Surface
from calcdoc.standards.is875.wind.structures.building.winds import Wind

WALL = Surface("wall", "Wall", "h", member="column", extent="h")


def roofing(rafter_length: str = "") -> Surface:
    return Surface("roofing", "Roof", "h_r", "roof", "rafter", rafter_length)


def mirrored(points: Sequence[Point], side: str, width: float) -> Sequence[Point]:
    """Move a line that is drawn for side A to the given side."""
    return points if side == "A" else [(width - x, y) for x, y in reversed(points)]


def side_wall(side: str, at: float, top: float, surface: Surface = WALL, oblique: Sequence[Wind] = ()) -> Face:
    line = [(at, 0), (at, top)] if side == "A" else [(at, top), (at, 0)]
    across = {wind: wind.on_wall(side) for wind in (Wind("A"), Wind("B"), *oblique)}
    return Face(f"wall {side}", surface, [line], "", surface.extent, side, across, f"column {side}")


def slope_scale(sheet: Sheet, name: str, titles: Mapping[str, str]) -> Scale:
    """Return a table of roofs, to be read by slope in the columns that have these titles."""
    roofs = table(sheet, name)
    columns = {"slope": Column(symbol="alpha", unit="°")} | {key: Column(title) for key, title in titles.items()}
    return Scale(roofs, roofs.rows, "slope", "deg", columns, subject="slope of the roof")
