"""A skylight along the ridge of a pitched or flat roof: one with upright sides, or a triangular one (Table 22)."""

from dataclasses import replace

from calcdoc.library.inputs import Arguments
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.coefficients.combined_roof import SKYLIGHT, skylight_coefficients
from calcdoc.standards.is875.wind.coefficients.pitched_roof import roof_coefficients
from calcdoc.standards.is875.wind.structures.building.forms.strips import pitched_strips
from calcdoc.standards.is875.wind.structures.building.model import (
    Coefficient,
    Face,
    Form,
    RoofSurface,
    Surface,
    by_side,
    lesser_side,
    mirrored,
)


def _skylight(part: str) -> Coefficient:
    return Coefficient(f"skylight['{part}'].C_pe", "Table 22")


def with_monitor(form: Form, inputs: Arguments) -> Form:
    sheet, upright = form.sheet, inputs.text("shape") != "triangular"
    monitor = _lay_out(sheet.group("monitor"), inputs, upright=upright)
    width, foot, top = sheet.si("w"), (monitor.si("b_1"), monitor.si("h_f")), monitor.si("h_t")
    wall_a, *slopes, wall_b = form.faces
    main = replace(slopes[0].surface, extent="monitor.b_1 / cos(alpha)")
    slopes = [
        replace(
            slope,
            surface=main,
            lines=[mirrored([(0, sheet.si("h")), foot], slope.side, width)],
            run="monitor.b_1",
            rise="monitor.h_f - h" * bool(slope.rise),
            across=by_side(slope.side, _skylight("windward slope"), _skylight("leeward slope")),
        )
        for slope in slopes
    ]
    if upright:
        corner = foot[0], monitor.si("h_e")
        side = Surface("monitor_side", "Monitor side", "monitor.h_e", False, "monitor_post", "monitor.h_m")
        roof = Surface(
            "monitor_roof", "Monitor roof", "monitor.h_t", True, "monitor_roof", "monitor.b_2 / (2 * cos(alpha))"
        )
        line, across = [corner, (width / 2, top), (width - corner[0], corner[1])], _skylight("monitor roof")
        crown = [
            Face("monitor roof", roof, [line], "monitor.b_2", "", "", by_side("A", across, across), "monitor roof")
        ]
        run, member, area = "", "monitor post", "monitor.b_2 * monitor.h_m"
    else:
        extent = "sqrt(monitor.h_m^2 + (monitor.b_2 / 2)^2)"
        side = roof = Surface("monitor_roof", "Monitor roof", "monitor.h_t", True, "monitor_roof", extent)
        corner, crown = (width / 2, top), []
        run, member, area = "monitor.b_2 / 2", "monitor roof", "monitor.b_2 * (monitor.h_t - h_r) / 2"
    sides = [
        Face(
            f"monitor side {each}",
            side,
            [mirrored([foot, corner], each, width)],
            run,
            "monitor.h_m",
            each,
            by_side(each, _skylight("windward side"), _skylight("leeward side")),
            f"{member} {each}",
        )
        for each in "AB"
    ]

    def look_up() -> None:
        roof_coefficients(sheet, ("EG", "FH"))
        skylight_coefficients(sheet, upright=upright)

    eaves = [(0.0, 1), (width, -1), *[(foot[0], 1), (width - foot[0], -1)] * upright]
    return replace(
        form,
        title=f"{form.title} with a monitor",
        tables=(*form.tables, "Table 22"),
        faces=[wall_a, slopes[0], sides[0], *crown, sides[1], slopes[1], wall_b],
        roofs=[RoofSurface("roof", main, "2 * monitor.b_1"), RoofSurface("monitor roof", roof, "monitor.b_2")],
        gable=replace(form.gable, top="monitor.h_t"),
        gable_area=f"{form.gable_area} + {area}",
        look_up=look_up,
        strips=lambda on: pitched_strips(on, lesser_side(sheet, "w"), eaves=eaves),
    )


def _lay_out(sheet: Sheet, inputs: Arguments, *, upright: bool) -> Sheet:
    for key in ("width", "height", *["shape"] * ("shape" in inputs)):
        inputs.enter(sheet, key, of="Monitor")
    if sheet.is_true("b_2 >= w"):
        message = f"The monitor is as wide as the building, {sheet['w']}."
        raise inputs.error("width", message, "Give the monitor's own width.")
    sheet.let("b_1 = (w - b_2) / 2", "Plan width of each slope beside the monitor", SKYLIGHT, unit="m")
    sheet.let("h_f = h + b_1 * tan(alpha)", "Height to the monitor's foot", SKYLIGHT, unit="m")
    if upright:
        sheet.let("h_e = h_f + h_m", "Height to the monitor's eaves", SKYLIGHT, unit="m")
    sheet.let(f"h_t = {'h_r' if upright else 'h_f'} + h_m", "Height to the monitor's ridge", SKYLIGHT, unit="m")
    if sheet.is_true("h_t <= h_r"):
        raise inputs.error("height", "The skylight does not rise above the ridge.", "Give its height above its foot.")
    slope = ", has the roof's slope" * upright
    sheet.assume(f"The monitor is clad, is centred on the ridge{slope} and runs the whole length.")
    return sheet
