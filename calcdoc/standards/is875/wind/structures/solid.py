"""`wind/solid`: discs, bowls, hemispheres and spheres mounted on a surface (clause 7.4.2.4 and Table 27)."""

import math
from dataclasses import replace

from calcdoc.library.catalogue import Calculation
from calcdoc.library.data_table import state
from calcdoc.library.drafting import ground, metres, wind_arrow
from calcdoc.library.inputs import Arguments, Choice, Parameter, Size
from calcdoc.record.figures import DimensionLine, Drawing, Line, Shape, Zone
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.editions import clause, table
from calcdoc.standards.is875.wind.site.base import BASE_HEIGHT
from calcdoc.standards.is875.wind.site.model import DIRECTION, SITE
from calcdoc.standards.is875.wind.site.pressure import assume_open_site
from calcdoc.standards.is875.wind.site.size_class import CLASS, size_class
from calcdoc.standards.is875.wind.structures.common import CLEARANCE, assume_stiff, enter_site_and_inputs
from calcdoc.standards.is875.wind.structures.round.loads import design_pressure, sphere_coefficient

_TABLE, _FORCE = clause("7.4.2.4", "Table 27"), clause("7.4")
# The arc of each outline, in degrees clockwise from the top. The wind comes from the left.
_ARCS = {"disc": (0, 0), "bowl-hollow": (0, 180), "bowl-back": (180, 360), "hemisphere": (0, 180), "sphere": (0, 360)}


def _run(sheet: Sheet, inputs: Arguments) -> None:
    site = enter_site_and_inputs(sheet, inputs, "shape", "diameter", "clearance")
    shape = inputs.text("shape")
    sheet.step(Style("The shape, on its surface", _TABLE), [_side_view(shape, sheet.si("D"))])

    sheet.heading("Design wind pressure")
    size_class(sheet, "D", inputs)
    note = "The reduction is for pressure coefficients, not for force coefficients."
    reading = "" if shape == "sphere" else "The shape is counted among the circular forms, which take no reduction."
    design_pressure(sheet, site, "clearance", area_note=note, reading=reading)
    assume_open_site(sheet, site, [sheet])

    sheet.heading("Force")
    if shape == "sphere":
        sphere_coefficient(sheet, _TABLE)
    else:
        (row,) = table(sheet, "table_27_solid_shapes").where(shape=shape)
        state(sheet, "C_f", row["C_f"], Style("Force coefficient", _TABLE, note=f"For a {row['description']}."))
    sheet.let("A_e = pi * D^2 / 4", "Effective frontal area", _FORCE, unit="m^2")
    sheet.governing(sheet.let("F = C_f * A_e * p_d", "Force, along the wind", _FORCE, unit="kN"))
    sheet.governing(sheet.let("M_base = F * D / 2", "Moment at the surface", _FORCE, unit="kN*m"))
    if shape == "bowl-back":
        sheet.warn("A wind from the other side meets the hollow of the bowl, with a far greater force. Work that too.")
    sheet.assume("The structure that carries the shape does not speed up the wind at it.")
    assume_stiff(sheet)


def _side_view(shape: str, diameter: float) -> Drawing:
    radius, (start, end) = 1.0, _ARCS[shape]  # drawn at one size, so that a small one is laid out as well
    angles = [math.radians(angle) for angle in range(start, end + 1, 5)]
    arc = tuple((radius * math.sin(angle), radius * (1 + math.cos(angle))) for angle in angles)
    shapes: list[Shape] = [Zone(arc)] if shape in ("hemisphere", "sphere") else []
    if shape != "disc":
        shapes.append(Line(arc))
    if shape != "sphere":
        shapes.append(Line(((0, 0), (0, 2 * radius)), "member" if shape in ("disc", "hemisphere") else "thin"))
    shapes += [
        ground(-radius, radius, radius / 3),
        DimensionLine((radius, 0), (radius, 2 * radius), -radius / 2, metres(diameter)),
        *wind_arrow((-1.3 * radius, radius), (1, 0), radius, "Wind"),
    ]
    return Drawing(tuple(shapes), "Side elevation", 32)


CALCULATION = Calculation(
    "wind/solid",
    "Wind load on the solid shape",
    (
        SITE,
        Parameter("shape", Choice(tuple(_ARCS)), "Shape", "bowl-hollow").with_help(
            "Each stands on its rim. A `disc` and a `hemisphere` have the flat face to the wind; "
            "a bowl has its hollow to the wind, or its back."
        ),
        Parameter("diameter", Size("m", most=200, least=0.01, inclusive=True), "Diameter", "2 m", name="D"),
        replace(
            CLEARANCE,
            label="Height of the mounting surface",
            help="Above the ground, or the roof at `base_height`; 0 m if it is mounted on that.",
        ),
        BASE_HEIGHT,
        CLASS,
        DIRECTION,
    ),
    _run,
    summary="The force on a disc, a bowl, a hemisphere or a sphere that is mounted on a surface",
    example="site: site\nshape: bowl-hollow\ndiameter: 2 m\nclearance: 12 m",
    values={
        "p_d": "Design wind pressure at the highest point",
        "C_f": "Force coefficient",
        "F": "Force, along the wind",
        "M_base": "Its moment at the surface",
    },
)
