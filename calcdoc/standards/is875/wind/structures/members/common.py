"""What members, frames and hoardings share: their pressure, and the elevation of a panel."""

from calcdoc.library.drafting import corners, ground, metres, outline
from calcdoc.library.inputs import Parameter, Size
from calcdoc.record.figures import DimensionLine, Drawing, Shape, Zone
from calcdoc.record.steps import Citation
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.site.base import above_ground, base_label
from calcdoc.standards.is875.wind.site.model import Site
from calcdoc.standards.is875.wind.site.pressure import assume_open_site, design_wind_pressure, wind_pressure
from calcdoc.standards.is875.wind.structures.tall.levels import pressure_factors

ACROSS = Size("mm", most=20000, least=0.5, inclusive=True)
CLEARANCE = Parameter(
    "clearance",
    Size("m", most=5000, inclusive=True),
    "Clearance below it",
    "0 m",
    name="c",
    help="From the ground, or the roof at `base_height`, to the lower edge; 0 m if it stands on that.",
)
_LONGEST_DRAWN = 12  # width over height


def pressure(sheet: Sheet, site: Site, about: str, foot: float, *, circular: bool = False) -> None:
    """`p_d` on something that reaches from the height `foot` above its base to the sheet's `z`."""
    wind_pressure(sheet, site, about, foot=foot)
    pressure_factors(sheet, site, circular=circular)
    sheet.governing(design_wind_pressure(sheet, site))
    assume_open_site(sheet, site, [sheet])


def pressure_at_top(sheet: Sheet, site: Site, top: str) -> None:
    note = "The pressure there is taken over the whole height."
    sheet.let(f"z = {above_ground(sheet, top)}", "Height of the top", clause("6.3"), unit="m", note=note)
    pressure(sheet, site, "clearance" if sheet.is_true("c > h") else "height", sheet.si("c"))


def assume_stiff(sheet: Sheet) -> None:
    text = "The first natural frequency is 1 Hz or more, so dynamic effects need not be examined (clause 9.1)."
    sheet.assume(sheet.renumber(text))


def elevation(sheet: Sheet, label: str, citation: Citation, *, solid: bool) -> None:
    """Of the sheet's width `b`, height `h` and clearance `c`."""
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
    shapes += [DimensionLine((0, 0), (0, foot), 1.5 * gap, metres(foot))] if foot else []
    notes = ["The width is drawn shortened."] * (width < sheet.si("b")) + ["Supports are not drawn."] * (foot > 0)
    sheet.step(Style(label, citation, note=" ".join(notes)), [Drawing(tuple(shapes), "Elevation", 42)])
