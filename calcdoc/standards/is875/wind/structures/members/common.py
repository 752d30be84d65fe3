"""What members, frames and hoardings share: their pressure, and the elevation of a panel."""

from calcdoc.library.drafting import corners, ground, metres, outline
from calcdoc.library.inputs import Arguments, Size
from calcdoc.record.figures import DimensionLine, Drawing, Shape, Zone
from calcdoc.record.steps import Citation
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.site.base import base_label, is_on_roof
from calcdoc.standards.is875.wind.site.model import Site
from calcdoc.standards.is875.wind.site.pressure import assume_open_site, design_wind_pressure, wind_pressure
from calcdoc.standards.is875.wind.site.size_class import size_class
from calcdoc.standards.is875.wind.structures.tall.levels import pressure_factors

ACROSS = Size("mm", most=20000, least=0.5, inclusive=True)
_LONGEST_DRAWN = 12  # width over height


def pressure(sheet: Sheet, site: Site, about: str, foot: float, *, circular: bool = False) -> None:
    """Write `p_d` for something that reaches from the height `foot` above its base to the sheet's `z`."""
    wind_pressure(sheet, site, about, foot=foot)
    pressure_factors(sheet, site, circular=circular)
    sheet.governing(design_wind_pressure(sheet, site))
    assume_open_site(sheet, site, [sheet])


def panel_pressure(sheet: Sheet, site: Site, inputs: Arguments) -> None:
    """Write `p_d` for a panel of width `b`, height `h` and clearance `c`."""
    sheet.heading("Design wind pressure")
    size_class(sheet, "max(b, h)", inputs)
    top = "z = z_base + c + h" if is_on_roof(sheet) else "z = c + h"
    note = "The pressure there is taken over the whole height."
    sheet.let(top, "Height of the top", clause("6.3"), unit="m", note=note)
    pressure(sheet, site, "clearance" if sheet.is_true("c > h") else "height", sheet.si("c"))


def draw_panel(sheet: Sheet, label: str, citation: Citation, *, solid: bool) -> None:
    foot, top = sheet.si("c"), sheet.si("c") + sheet.si("h")
    width = min(sheet.si("b"), _LONGEST_DRAWN * top)
    gap, panel = max(width / 25, top / 7), corners(0, foot, width, top)
    shapes: list[Shape] = [Zone(panel)] if solid else []
    shapes += [
        outline(panel),
        ground(0, width, gap),
        *base_label(sheet, -2 * gap),
        DimensionLine((0, top), (width, top), gap, f"b = {metres(sheet.si('b'))}"),
        DimensionLine((width, foot), (width, top), -1.5 * gap, metres(sheet.si("h"))),
    ]
    notes = ["The width is drawn shortened."] if width < sheet.si("b") else []
    if foot:
        shapes.append(DimensionLine((0, 0), (0, foot), 1.5 * gap, metres(foot)))
        notes.append("Supports are not drawn.")
    sheet.step(Style(label, citation, note=" ".join(notes)), [Drawing(tuple(shapes), "Elevation", 42)])
