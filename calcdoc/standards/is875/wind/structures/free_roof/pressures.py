"""The design pressures: `p_d` for the overall coefficients, `local.p_d`, and that for fascias and friction."""

from calcdoc.formula.tree import NamedValue
from calcdoc.library.inputs import Arguments
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.editions import clause, edition_of
from calcdoc.standards.is875.wind.site.base import above_ground
from calcdoc.standards.is875.wind.site.model import Site
from calcdoc.standards.is875.wind.site.pressure import (
    area_averaging_factor,
    assume_open_site,
    design_wind_pressure,
    directionality_factor,
    no_area_averaging,
    no_combination,
    tributary_area,
    wind_pressure,
)
from calcdoc.standards.is875.wind.site.size_class import class_of_cladding, size_class
from calcdoc.standards.is875.wind.structures.free_roof.geometry import form


def design_pressures(sheet: Sheet, site: Site, inputs: Arguments) -> None:
    """Formulas may then name `p_d`, `p_local` and `p_drag`."""
    sheet.heading("Wind pressure for the overall coefficients")
    top = "h + r" if form(sheet) == "pitched" else "h"
    sheet.let(f"z = {above_ground(sheet, top)}", "Height of the roof's highest point", clause("7.3"), unit="m")
    size_class(sheet, f"max(L, w, {top})", inputs)
    wind_pressure(sheet, site, "height")
    directionality_factor(sheet, site)
    if "frame_spacing" in inputs:
        tributary_area(sheet, "s * l_s", "Tributary area of a frame, on one slope")
        area_averaging_factor(sheet)
    else:
        no_area_averaging(sheet, "No spacing of frames is given, so no reduction is taken.")
    no_combination(sheet, "The reduction is for the frames of clad buildings.")
    drag = design_wind_pressure(sheet, site, roof=True)
    if "frame_spacing" in inputs:
        group = sheet.group("drag")
        no_area_averaging(group, "A frame's reduction is not taken on fascias, gable ends or friction.")
        drag = design_wind_pressure(group, site, "Design wind pressure for fascias and friction", "p_d,drag", roof=True)

    sheet.heading("Wind pressure for the local coefficients")
    local = sheet.group("local")
    sheet.borrow(p_drag=drag, p_local=_local_pressure(local, site))
    assume_open_site(sheet, site, [sheet, local] if edition_of(sheet).speed.has_size_classes else [sheet])


def _local_pressure(sheet: Sheet, site: Site) -> NamedValue:
    if edition_of(sheet).speed.has_size_classes:
        class_of_cladding(sheet)
        wind_pressure(sheet, site, "height")
    else:
        sheet.let("p_z = p_z", "Wind pressure, as for the whole roof", clause("7.2"), symbol="p_z,local")
    directionality_factor(sheet, site, local=True)
    no_area_averaging(sheet, "No reduction is taken on local zones.")
    return design_wind_pressure(sheet, site, "Design wind pressure on local zones", "p_d,local", roof=True)
