"""The wind pressure and area factor of each kind of member, each at its own height and over its own area."""

from dataclasses import replace

from calcdoc.library.inputs import Arguments
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.editions import edition_of
from calcdoc.standards.is875.wind.site.model import Site
from calcdoc.standards.is875.wind.site.pressure import area_averaging_factor, tributary_area
from calcdoc.standards.is875.wind.structures.building.exposure import Exposures, expose
from calcdoc.standards.is875.wind.structures.building.model import Surface, product
from calcdoc.standards.is875.wind.structures.shed.geometry import Shed


def _in_frames(shed: Shed) -> list[Surface]:
    of_faces = sorted(dict.fromkeys(face.surface for face in shed.form.faces), key=lambda each: "monitor" in each.name)
    surfaces = [replace(each, name=each.member, title=each.member.replace("_", " ").capitalize()) for each in of_faces]
    for side, canopy in shed.canopies.items():
        group = f"canopy_{side}"
        top, extent = f"{group}.{'h_t' if canopy.tip == 'up' else 'h_2'}", f"{group}.b_1 / cos({group}.alpha_1)"
        surfaces.append(Surface(f"canopy_beam_{side}", f"Canopy beam {side}", top, True, extent=extent))
    return surfaces


def _widths(shed: Shed) -> dict[Surface, str]:
    """Each kind of member, and the width that it carries."""
    form, in_frames = shed.form, _in_frames(shed)
    widths = dict.fromkeys(in_frames * shed.has_interior_frames, "s")
    widths |= {replace(each, name=f"end_{each.name}", title=f"{each.title}, end frame"): "s_end" for each in in_frames}
    # The tallest gable column sets the height and the shortest the area, so that one load is safe for them all.
    if shed.has_gable_columns:
        widths[Surface("gable_column", "Gable column", form.gable.top, extent="h")] = "s_g"
    top = "h + s_corner * tan(alpha)" if "Table 6" in form.tables else "h_r"
    return widths | {Surface("corner_column", "Corner column, from the gable", top, extent="h"): "s_corner"}


def member_pressures(shed: Shed, inputs: Arguments, site: Site) -> Exposures:
    """A group for each kind of member, as `rafter.K_a`."""
    widths = _widths(shed)

    def area_factor(sheet: Sheet, surface: Surface, first: bool) -> None:
        repeats = not first or (surface.name.startswith("end_") and shed.has_interior_frames)
        area = product(widths[surface], surface.extent)
        tributary_area(replace(sheet, quiet=repeats), area, f"{surface.title}: tributary area")
        area_averaging_factor(sheet)

    note = "Each takes the pressure at its highest point. "
    if edition_of(shed.sheet).pressure.has_factors:
        columns = ["A", "K_a"]
        note += "An end frame has half the area of an interior one. "
        note += "The gable columns share one load, from the height of the tallest and the area of the shortest."
    else:
        columns = []
        note += "The gable columns share one load, from the height of the tallest."
    return expose(shed.form, inputs, site, list(widths), noun="member", note=note, columns=columns, then=area_factor)
