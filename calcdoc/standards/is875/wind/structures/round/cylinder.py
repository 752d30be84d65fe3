"""`wind/cylinder`: a tank, silo or chimney. Its inputs, and the order of its working."""

from dataclasses import replace

from calcdoc.library.catalogue import Calculation
from calcdoc.library.inputs import LENGTH, Arguments, Choice, Parameter, Size, Slope, YesNo, optional
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.coefficients.uniform_section import force_coefficient
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.site.base import BASE_HEIGHT, is_on_roof
from calcdoc.standards.is875.wind.site.model import DIRECTION, SITE, Site
from calcdoc.standards.is875.wind.site.pressure import assume_open_site
from calcdoc.standards.is875.wind.site.size_class import CLASS, size_class
from calcdoc.standards.is875.wind.structures.common import assume_stiff, enter_site_and_inputs
from calcdoc.standards.is875.wind.structures.round import loads
from calcdoc.standards.is875.wind.structures.round.body import Body, frontal_area, lay_out
from calcdoc.standards.is875.wind.structures.round.drawings import draw_body
from calcdoc.standards.is875.wind.structures.round.surfaces import roof_and_bottom, shell_pressures

_OFF_THE_GROUND = (
    "The table is for a building that stands on the ground. It is used here with the whole size along the axis, "
    "not half of it, which is on the safe side."
)


def _run(sheet: Sheet, inputs: Arguments) -> None:
    site = enter_site_and_inputs(sheet, inputs)
    body = lay_out(sheet, inputs)
    draw_body(body, clause("7.3.3.7"))

    sheet.heading("Design wind pressure")
    size_class(sheet, "max(D, H)" if body.is_vertical else "max(D, h)", inputs)
    loads.design_pressure(sheet, site, body.size_input, upright=body.is_vertical)

    sheet.heading("Pressure around the shell")
    surfaces = [sheet, shell_pressures(body, site)]

    if body.roof or (body.is_vertical and body.is_raised):
        surfaces += roof_and_bottom(body, site)

    sheet.heading("Overall force")
    _force(body, site, inputs.text("surface"))
    assume_open_site(sheet, site, surfaces)
    _state_limits(body)


def _force(body: Body, site: Site, surface: str) -> None:
    sheet = body.sheet
    reading = _OFF_THE_GROUND if body.is_raised or not body.is_vertical else ""
    ratio, label = ("h_b = H / D", "Height to breadth") if body.is_vertical else ("h_b = h / D", "Length to breadth")
    sheet.let(ratio, label, clause("7.4.2.2", "Table 25"), symbol="h/b", note=reading, unconfirmed=reading)
    force_coefficient(sheet, site, f"{surface} circle", "D")
    frontal_area(body)
    loads.overall_force(sheet)


def _state_limits(body: Body) -> None:
    sheet = body.sheet
    sheet.assume(loads.CONTENTS)
    if is_on_roof(sheet):
        sheet.assume("The coefficients are those of a cylinder with the same clearance above the ground.")
    if body.is_raised:
        sheet.assume(loads.SUPPORTS)
    if not body.is_vertical:
        sheet.assume("The wind is square to the axis. Wind along it, and the pressure on the ends, are not covered.")
    slender, way = ("c + H > 5 * D", "high") if body.is_vertical else ("h > 5 * D", "long")
    if sheet.is_true(slender):
        text = f"The cylinder is over 5 diameters {way}, so dynamic effects, such as vortex shedding, must be examined"
        sheet.warn(sheet.renumber(f"{text} (clause 9.1)."))
    else:
        assume_stiff(sheet)


CALCULATION = Calculation(
    "wind/cylinder",
    "Wind loads on the cylinder",
    (
        SITE,
        Parameter("axis", Choice(("vertical", "horizontal")), "Axis", "horizontal", default="vertical"),
        loads.DIAMETER,
        optional("height", LENGTH, "Height of the shell", "6 m", name="h").with_help(
            "Needed if the axis is vertical. From the shell's own foot to its eaves."
        ),
        optional("length", LENGTH, "Length", "12 m", name="h").with_help("Needed if the axis is horizontal."),
        loads.CLEARANCE,
        BASE_HEIGHT,
        optional(
            "roof", Choice(("open", "flat", "conical", "domed")), "Roof", "conical", name="roof_form", symbol="roof"
        ).with_help("Needed if the axis is vertical. A chimney, or a tank with no roof yet, is `open`."),
        optional("rise", Size("m", most=5000), "Rise of the roof", "1 m", name="r").with_help(
            "Of a domed or conical roof, from the eaves to the apex."
        ),
        optional("slope", Slope(), "Slope of the roof", "1:5", name="alpha").with_help(
            "Of a conical roof, in place of `rise`."
        ),
        optional("ends", Choice(("closed", "open")), "Ends", "closed").with_help("Needed if it is horizontal."),
        optional("free_ends", YesNo(), "Air flows freely round both ends", "yes", symbol="free").with_help(
            "Needed unless it stands upright on the ground. If so, half its height or length counts in h/D."
        ),
        Parameter("surface", Choice(("rough", "smooth")), "Surface", "rough").with_help(
            "One with ribs, ladders or other projections is `rough`."
        ),
        replace(loads.OPENINGS, required=False, help="Needed unless the roof or the ends are `open`."),
        CLASS,
        DIRECTION,
    ),
    _run,
    summary="A tank, silo or chimney, upright or lying: the pressure around it, on its roof and bottom, and its drag",
    example="site: site\ndiameter: 10 m\nheight: 8 m\nclearance: 0 m\nroof: conical\nrise: 0.8 m\nsurface: rough\n"
    "openings: 0 %",
    values={
        "p_d": "Design wind pressure at the highest point",
        "shell.p_d": "That at the top of the shell, where a roof rises above it",
        "V_bar": "Design hourly mean speed, for the flow regime; 2015 only",
        "h_D": "Slenderness, at which the pressures around the shell are read",
        "C_pi": "Internal pressure coefficient. If the cylinder is closed, its size: it is taken with each sign",
        "shell.angles['90'].C_pe": "External coefficient, at every 15° from the line that faces the wind",
        "shell.angles['90'].p": "Net pressure on an open-ended cylinder, positive inward; `C_p` is its coefficient",
        "shell.angles['90'].p_plus": "That on a closed one, with pressure inside; `p_minus` is with suction inside",
        "shell.p_max": "Greatest inward pressure on the shell",
        "shell.p_min": "Greatest outward pressure on the shell, negative",
        "roof.C_pe": "Mean external coefficient of the roof",
        "roof.P": "Uplift on the roof",
        "roof.e": "Its distance from the centre, to windward",
        "roof.a": "Depth of the roof's windward zone",
        "roof.zones['rim'].p_plus": "Net pressure on a zone of the roof: `rim`, `windward` or `leeward`",
        "bottom.C_pe": "External coefficient of the bottom of an elevated tank",
        "bottom.P": "Downward force on that bottom",
        "C_f": "Force coefficient",
        "A_e": "Frontal area, with the outline of the roof",
        "F": "Overall force, along the wind",
    },
)
