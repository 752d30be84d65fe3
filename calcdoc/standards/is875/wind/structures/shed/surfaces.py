"""The wind pressure and area factor of each kind of member, each at its own height and over its own area."""

from dataclasses import replace

from calcdoc.library.inputs import Arguments
from calcdoc.library.text import capital
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.editions import edition_of
from calcdoc.standards.is875.wind.site.model import Site
from calcdoc.standards.is875.wind.site.pressure import area_averaging_factor, tributary_area
from calcdoc.standards.is875.wind.structures.building.exposure import Exposures, surface_pressures
from calcdoc.standards.is875.wind.structures.building.model import Surface, product
from calcdoc.standards.is875.wind.structures.shed.geometry import Shed


def _widths(shed: Shed) -> dict[Surface, str]:
    """Return each kind of member, and the width that it carries."""
    of_faces = sorted(dict.fromkeys(face.surface for face in shed.form.faces), key=lambda each: each.is_monitor)
    of_faces += [canopy.face(shed.form).surface for canopy in shed.canopies.values()]
    kinds = [replace(each, name=each.member, title=capital(each.member.replace("_", " "))) for each in of_faces]
    widths = dict.fromkeys(kinds, "s") if shed.has_interior_frames else {}
    for each in kinds:
        at_end = replace(each, name=f"end_{each.name}", title=f"{each.title}, end frame", short_title=each.title)
        widths[at_end] = "s_end"
    return widths | shed.gable_columns


def member_pressures(shed: Shed, inputs: Arguments, site: Site) -> Exposures:
    """Work a group for each kind of member, as `rafter.K_a`."""
    form, widths = shed.form, _widths(shed)

    def area_factor(sheet: Sheet, surface: Surface, first: bool) -> None:
        repeats = not first or (widths[surface] == "s_end" and shed.has_interior_frames)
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
    return surface_pressures(form, inputs, site, [*widths], noun="member", note=note, columns=columns, then=area_factor)
