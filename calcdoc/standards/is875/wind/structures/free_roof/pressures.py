"""The design pressures: `p_d` for the overall coefficients, `local.p_d`, and that for fascias and friction."""

from calcdoc.library.inputs import Arguments
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.editions import clause, edition_of
from calcdoc.standards.is875.wind.site.base import is_on_roof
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
    """Write the design pressures, which formulas may then name as `p_d`, `p_local` and `p_drag`."""
    sheet.heading("Wind pressure for the overall coefficients")
    if form(sheet) == "pitched":
        top, size = "z = z_base + h + r" if is_on_roof(sheet) else "z = h + r", "max(L, w, h + r)"
    else:
        top, size = "z = z_base + h" if is_on_roof(sheet) else "z = h", "max(L, w, h)"
    sheet.let(top, "Height of the roof's highest point", clause("7.3"), unit="m")
    size_class(sheet, size, inputs)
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
    local, has_classes = sheet.group("local"), edition_of(sheet).speed.has_size_classes
    if has_classes:
        class_of_cladding(local)
        wind_pressure(local, site, "height")
    else:
        local.let("p_z = p_z", "Wind pressure, as for the whole roof", clause("7.2"), symbol="p_z,local")
    directionality_factor(local, site, local=True)
    no_area_averaging(local, "No reduction is taken on local zones.")
    design_wind_pressure(local, site, "Design wind pressure on local zones", "p_d,local", roof=True)
    sheet.borrow(p_drag=drag, p_local=local["p_d"])
    assume_open_site(sheet, site, [sheet, local] if has_classes else [sheet])
