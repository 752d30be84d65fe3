"""`wind/free-roof`: its inputs, and the order of its working."""

from calcdoc.library.catalogue import Calculation
from calcdoc.library.inputs import LENGTH, Arguments, Choice, Parameter, Size, Slope
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.site.base import BASE_HEIGHT, enter_base
from calcdoc.standards.is875.wind.site.model import DIRECTION, SITE, stand_on_site
from calcdoc.standards.is875.wind.site.size_class import CLASS
from calcdoc.standards.is875.wind.structures.building.drag import SURFACES
from calcdoc.standards.is875.wind.structures.free_roof.drawings import draw_fixed, draw_general
from calcdoc.standards.is875.wind.structures.free_roof.fixed import (
    cited,
    gable_force,
    governing_pressures,
    surface_pressures,
)
from calcdoc.standards.is875.wind.structures.free_roof.forces import drag_forces, greatest_forces, surface_friction
from calcdoc.standards.is875.wind.structures.free_roof.general import load_cases, zone_pressures
from calcdoc.standards.is875.wind.structures.free_roof.geometry import form, lay_out
from calcdoc.standards.is875.wind.structures.free_roof.method import METHODS, choose_tables, fixed_slope, fixed_tables
from calcdoc.standards.is875.wind.structures.free_roof.pressures import design_pressures


def _run(sheet: Sheet, inputs: Arguments) -> None:
    sheet.heading("The roof")
    site = stand_on_site(sheet, inputs)
    enter_base(sheet, inputs)
    lay_out(sheet, inputs)
    is_general = choose_tables(sheet, inputs) == "general"
    if is_general:
        inputs.require("surface", sheet.renumber("friction depends on it (cl. 7.4.1)"), because_of="roof")
    else:
        inputs.forbid("surface", "the tables of fixed proportions give their own friction")
    design_pressures(sheet, site, inputs)
    (_by_general_tables if is_general else _by_fixed_tables)(sheet)
    sheet.assume("Wind on the columns, and on whatever stands under the roof, is not included.")
    sheet.assume(
        sheet.renumber("The first natural frequency is 1 Hz or more, so dynamic effects need no check (clause 9.1).")
    )


def _by_general_tables(sheet: Sheet) -> None:
    sheet.heading("Net pressures")
    zone_pressures(sheet)
    draw_general(sheet)
    sheet.heading("Forces normal to the roof")
    cases = load_cases(sheet)
    sheet.heading("Fascias and friction")
    surface_friction(sheet)
    drag_forces(sheet, "F_friction", "F_friction")
    sheet.heading("Greatest forces")
    greatest_forces(sheet, "cases.F_V", "cases.F_V", [f"cases['{case}'].F_H" for case in cases])
    if form(sheet) != "monoslope":
        sheet.assume("The gable ends are open, apart from any fascia.")


def _by_fixed_tables(sheet: Sheet) -> None:
    tables = fixed_tables(sheet)
    citation = cited(*tables.values())
    for name, number in tables.items():
        sheet.heading("With nothing under the roof" if name == "clear" else "With a train or stored material")
        if name == "clear":
            note = "The table's $d$ is $w$ here, and its $b$ is $L$."
            sheet.let("b_1 = min(w, L)", "Length loaded by wind at 90°", citation, unit="m", symbol="b'", note=note)
        surface_pressures(sheet, name, number)
        draw_fixed(sheet, name, number)
    sheet.heading("Friction, fascias and gable ends" if form(sheet) == "pitched" else "Friction and fascias")
    factor = "0.05" if fixed_slope(sheet) == 30 else "0.1"
    sheet.let(f"R_90 = {factor} * p_drag * L * w", "Friction along the roof", citation, unit="kN")
    drag_forces(sheet, "", "R_90")
    if has_gables := form(sheet) == "pitched":
        gable_force(sheet)
        sheet.assume("The gable ends are clad from the eaves to the ridge, as the tables draw them.")
    sheet.heading("Greatest pressures and forces")
    governing_pressures(sheet)
    sideways = [f"extremes['{name}'].F_H_{extreme}" for name in tables for extreme in ("max", "min")]
    greatest_forces(sheet, "extremes.F_V_max", "extremes.F_V_min", sideways, "F_ends" * has_gables)


CALCULATION = Calculation(
    "wind/free-roof",
    "Wind loads on the free roof",
    (
        SITE,
        Parameter("roof", Choice(("monoslope", "pitched", "troughed")), "Form of the roof", "pitched"),
        Parameter("length", LENGTH, "Length, along the eaves", "20 m", name="L", help="Overall, with any overhang."),
        Parameter("width", LENGTH, "Width, in plan", "10 m", name="w", help="Overall, across the slopes."),
        Parameter(
            "height", LENGTH, "Height", "5 m", name="h", help="To the eaves; of a monoslope roof, to the high edge."
        ),
        BASE_HEIGHT,
        Parameter("slope", Slope(), "Slope", "10 deg", name="alpha", help="Positive for a trough too."),
        Parameter(
            "blockage",
            Size("", most=1, inclusive=True),
            "Blockage under the roof (solidity ratio)",
            "0.5",
            name="phi",
            help="The share of the opening that vehicles or stores may ever fill, seen by the wind from any side: "
            "0 to 1. The tables of fixed proportions are for 0 and 0.8; with a blockage, both are worked.",
        ),
        Parameter(
            "fascia",
            Size("m", most=20, inclusive=True),
            "Depth of the fascia",
            "0.6 m",
            name="h_f",
            help="Hanging from every edge; `0 m` if there is none.",
        ),
        Parameter(
            "surface",
            Choice(tuple(SURFACES)),
            "Surface of the roof",
            "corrugated",
            required=False,
            help="The rougher face. Needed by the general tables, for friction.",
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
            "method",
            Choice(METHODS),
            "Tables asked for",
            "general",
            default="those that cover the roof",
            help="`general`: Tables 8 and 9, for L/w from 1 to 3. `fixed`: Tables 10 to 15, for L/w near 5.",
        ),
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
