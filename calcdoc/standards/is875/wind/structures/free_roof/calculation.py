"""`wind/free-roof`: its inputs, and the order of its working."""

from calcdoc.library.catalogue import Calculation
from calcdoc.library.inputs import LENGTH, Arguments, Choice, Parameter, Size, Slope, optional
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.site.base import BASE_HEIGHT
from calcdoc.standards.is875.wind.site.model import DIRECTION, SITE
from calcdoc.standards.is875.wind.site.size_class import CLASS
from calcdoc.standards.is875.wind.structures.building.drag import SURFACES
from calcdoc.standards.is875.wind.structures.common import enter_site_and_inputs
from calcdoc.standards.is875.wind.structures.free_roof.fixed import by_fixed_tables
from calcdoc.standards.is875.wind.structures.free_roof.general import by_general_tables
from calcdoc.standards.is875.wind.structures.free_roof.layout import METHODS, choose_tables, lay_out
from calcdoc.standards.is875.wind.structures.free_roof.loads import design_pressures


def _run(sheet: Sheet, inputs: Arguments) -> None:
    sheet.heading("The roof")
    site = enter_site_and_inputs(sheet, inputs)
    lay_out(sheet, inputs)
    if choose_tables(sheet, inputs) == "general":
        inputs.require("surface", sheet.renumber("friction depends on it (cl. 7.4.1)"), because_of="roof")
        design_pressures(sheet, site, inputs)
        by_general_tables(sheet)
    else:
        inputs.forbid("surface", "the tables of fixed proportions give their own friction")
        design_pressures(sheet, site, inputs)
        by_fixed_tables(sheet)
    sheet.assume("Wind on the columns, and on whatever stands under the roof, is not included.")
    text = "The first natural frequency is 1 Hz or more, so dynamic effects need no check (clause 9.1)."
    sheet.assume(sheet.renumber(text))


CALCULATION = Calculation(
    "wind/free-roof",
    "Wind loads on the free roof",
    (
        SITE,
        Parameter("roof", Choice(("monoslope", "pitched", "troughed")), "Form of the roof", "pitched"),
        Parameter("length", LENGTH, "Length, along the eaves", "20 m", name="L").with_help(
            "Overall, with any overhang."
        ),
        Parameter("width", LENGTH, "Width, in plan", "10 m", name="w").with_help("Overall, across the slopes."),
        Parameter("height", LENGTH, "Height", "5 m", name="h").with_help(
            "To the eaves; of a monoslope roof, to the high edge."
        ),
        BASE_HEIGHT,
        Parameter("slope", Slope(), "Slope", "10 deg", name="alpha").with_help("Positive for a trough too."),
        Parameter(
            "blockage", Size("", most=1, inclusive=True), "Blockage under the roof (solidity ratio)", "0.5", name="phi"
        ).with_help(
            "The share of the opening that vehicles or stores may ever fill, seen by the wind from any side: "
            "0 to 1. The tables of fixed proportions are for 0 and 0.8; with a blockage, both are worked."
        ),
        Parameter("fascia", Size("m", most=20, inclusive=True), "Depth of the fascia", "0.6 m", name="h_f").with_help(
            "Hanging from every edge; `0 m` if there is none."
        ),
        optional("surface", Choice(tuple(SURFACES)), "Surface of the roof", "corrugated").with_help(
            "The rougher face. Needed by the general tables, for friction."
        ),
        Parameter(
            "frame_spacing",
            LENGTH,
            "Spacing of the frames",
            "5 m",
            name="s",
            default="no reduction for area",
            edition="2015",
        ),
        Parameter(
            "method", Choice(METHODS), "Tables asked for", "general", default="those that cover the roof"
        ).with_help("`general`: Tables 8 and 9, for L/w from 1 to 3. `fixed`: Tables 10 to 15, for L/w near 5."),
        CLASS,
        DIRECTION,
    ),
    _run,
    summary="Net pressures and forces on a monoslope, pitched or troughed canopy",
    example="site: site\nroof: pitched\nlength: 20 m\nwidth: 10 m\nheight: 5 m\nslope: 10 deg\nblockage: 0.5\n"
    "fascia: 0.6 m\nsurface: corrugated",
    values={
        "tables": "`'general'` or `'fixed'`. Override it to use them outside their proportions",
        "p_d": "Design wind pressure for the overall coefficients",
        "local.p_d": "Design wind pressure for the local zones",
        "local.size_class": "Size class of the local zones, A; 1987 only",
        "p_down": "Greatest downward pressure on the structure; `p_up` is the uplift, which is negative",
        "p_up_local": "Greatest uplift on roof cladding; also `p_down_local`",
        "F_up": "Greatest upward force, negative; also `F_down`",
        "F_X": "Greatest horizontal force across the roof; `F_Z` is that along it",
        "across.F": "The greater of the fascia's force and friction, for wind across the roof; also `along.F`",
        "across.A": "Area of fascia that faces that wind",
        "alpha_t": "General tables: the angle at which they are read",
        "zones['overall'].C_min": "General tables: also `C_max`, `p_max` and `p_min`. The other zones are `interior`, "
        "`end`, `eaves`, `corner` and, on two slopes, `ridge` (or valley) and `ridge end`",
        "cases['max/min'].F_V": "General tables: also `F_D`, `F_E`, `F_H` and `M`, for each pair. A monoslope roof has "
        "`max low`, `max high`, `min low` and `min high`, by the windward edge, with `F` and its place `x`",
        "F_friction": "General tables: frictional drag",
        "clear.slopes['D 0'].C_p": "Fixed tables: net coefficient of D or E at a wind angle; also `C_top`, `C_under` "
        "and `p`. With a blockage, `obstructed` has all that `clear` has",
        "clear.zones['J'].p": "Fixed tables: likewise for `J` or `f`, the `windward end` and the `leeward end`",
        "clear.wind['0'].F_V": "Fixed tables: forces at a wind angle; also `L_p`, `F_D`, `F_E`, `F_H` and `M`",
        "extremes['clear'].C_min": "Fixed tables: least net coefficient of a slope; also `C_max`, `p_max` and `p_min`",
        "b_1": "Fixed tables: length loaded at 90°",
        "R_90": "Fixed tables: friction along the roof",
    },
)
