"""`wind/grandstand`: its inputs, and the order of its working."""

from calcdoc.library.catalogue import Calculation
from calcdoc.library.inputs import LENGTH, Arguments, Parameter, Size, Slope
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.site.model import DIRECTION, SITE, stand_on_site
from calcdoc.standards.is875.wind.site.pressure import assume_open_site
from calcdoc.standards.is875.wind.site.size_class import CLASS
from calcdoc.standards.is875.wind.structures.common_steps import enter_given
from calcdoc.standards.is875.wind.structures.grandstand import loads
from calcdoc.standards.is875.wind.structures.grandstand.coefficients import face_coefficients, proportions
from calcdoc.standards.is875.wind.structures.grandstand.drawings import draw_local_zones, draw_plans, draw_section


def _run(sheet: Sheet, inputs: Arguments) -> None:
    site = stand_on_site(sheet, inputs)
    enter_given(sheet, inputs, "length", "width", "height", "slope")
    draw_section(sheet)

    sheet.heading("Pressure coefficients")
    proportions(sheet)
    face_coefficients(sheet)
    draw_plans(sheet)

    sheet.heading("Design wind pressure")
    pressures = loads.overall_pressures(sheet, site, inputs)

    sheet.heading("Net pressures and forces")
    loads.wind_loads(sheet, pressures)
    loads.governing_values(sheet)

    sheet.heading("Local pressures")
    local = loads.local_zones(sheet, site)
    draw_local_zones(local)

    assume_open_site(sheet, site, [sheet, local])
    sheet.assume(
        "The stand is open at the front and both ends, and closed by a wall at the rear. The standard gives nothing "
        "for wind along it, for friction, or for the seating, and these are not covered."
    )
    text = "The roof's first natural frequency is 1 Hz or more, so dynamic effects need not be examined (clause 9.1)."
    sheet.assume(sheet.renumber(text))


CALCULATION = Calculation(
    "wind/grandstand",
    "Wind loads on the grandstand",
    (
        SITE,
        Parameter("length", LENGTH, "Length, along the front", "33 m", name="l"),
        Parameter("width", LENGTH, "Width, from the front to the rear wall", "15 m", name="b"),
        Parameter("height", LENGTH, "Height to the top of the roof", "12 m", name="h"),
        Parameter("slope", Slope(), "Slope of the roof", "3 deg", name="alpha", help="Up to 5°, either way."),
        Parameter(
            "area",
            Size("m^2", most=1e7),
            "Tributary area",
            "60 m^2",
            name="A",
            default="no reduction for area",
            edition="2015",
            help="The least that a member of the roof or the wall carries, among those that the loads are for.",
        ),
        CLASS,
        DIRECTION,
    ),
    _run,
    summary="A roofed stand that is open on three sides: net pressures and forces on its roof and rear wall",
    example="site: site\nlength: 33 m\nwidth: 15 m\nheight: 12 m\nslope: 3 deg",
    values={
        "p_d": "Design wind pressure",
        "faces['45'].A": "Coefficient of a face, `A` to `M`, for the wind at 0, 45, 135 or 180°",
        "faces['0'].G_printed": "G as it is printed, +0.7; `G` is -0.7",
        "winds['45'].C_p_AB": "Net coefficient of a roof quarter (`AB`, `CD`, `EF`, `GH`) or wall half (`KJ`, `ML`)",
        "winds['315'].p_AB": "Its net pressure, positive downward or forward. 225 and 315 are the mirrored winds",
        "winds['0 printed'].p_GH": "The same with G as printed; and so `'0 printed, mirrored'`",
        "winds['0'].F_roof": "Vertical force on the roof; `M_roof` is its moment about the wall",
        "winds['0'].F_wall": "Horizontal force on the wall",
        "p_roof_min": "Greatest upward pressure on the roof; and so `p_roof_max`, `p_wall_min` and `p_wall_max`",
        "F_roof_min": "Greatest uplift; and so `F_roof_max`, `M_roof_min`, `F_wall_min` and `F_wall_max`",
        "local.zones['M_R'].p": "Local net pressure on the roof's edge strip; `'M_w'` is that on the wall",
        "local.y": "Width of that strip",
    },
)
