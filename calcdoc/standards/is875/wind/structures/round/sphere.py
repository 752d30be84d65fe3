"""`wind/sphere`: the pressure around a sphere (clause 7.3.3.12 and Table 24), and the force on it."""

from calcdoc.formula.tree import NamedValue
from calcdoc.library.catalogue import Calculation
from calcdoc.library.data_table import state
from calcdoc.library.inputs import Arguments
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.coefficients.internal import internal_pressure
from calcdoc.standards.is875.wind.coefficients.uniform_section import by_flow_regime
from calcdoc.standards.is875.wind.editions import clause, edition_of, table
from calcdoc.standards.is875.wind.site.base import BASE_HEIGHT, enter_base
from calcdoc.standards.is875.wind.site.model import DIRECTION, SITE, stand_on_site
from calcdoc.standards.is875.wind.site.pressure import assume_open_site
from calcdoc.standards.is875.wind.site.size_class import CLASS, size_class
from calcdoc.standards.is875.wind.structures.round.drawings import ball_view, draw_distribution
from calcdoc.standards.is875.wind.structures.round.loads import (
    CLEARANCE,
    CONTENTS,
    DIAMETER,
    OPENINGS,
    SUPPORTS,
    WORKED_ANGLE,
    design_pressure,
    overall_force,
    pressures_around,
)

_TABLE = clause("7.3.3.12", "Table 24")
_FORCE_COEFFICIENTS = {"below": "0.5", "from": "0.2"}


def _run(sheet: Sheet, inputs: Arguments) -> None:
    site = stand_on_site(sheet, inputs)
    enter_base(sheet, inputs)
    for key in ("diameter", "clearance", "openings"):
        inputs.enter(sheet, key)
    is_raised = sheet.is_true("c > 0 m")
    note = "Its supports are not drawn." * is_raised
    sheet.step(Style("The sphere", clause("7.3.3.12"), note=note), [ball_view(sheet, "Elevation")])

    sheet.heading("Design wind pressure")
    size_class(sheet, "D", inputs)
    design_pressure(sheet, site, "c + D", "clearance")

    sheet.heading("Pressure around the shell")
    internal_pressure(sheet)
    _pressures(sheet.group("shell"))

    sheet.heading("Overall force")
    _force(sheet, is_raised)
    assume_open_site(sheet, site, [sheet])
    sheet.assume(CONTENTS)
    if is_raised:
        sheet.assume(SUPPORTS)
    text = "The first natural frequency is 1 Hz or more, so dynamic effects need not be examined (clause 9.1)."
    sheet.assume(sheet.renumber(text))


def _pressures(shell: Sheet) -> None:
    angles = {}
    for row in table(shell, "table_24_spheres").rows:
        angle = row["theta"]
        angles[angle] = shell.row("angles", angle, worked=angle == WORKED_ANGLE)
        state(angles[angle], "C_pe", row["C_pe"], Style(f"External pressure coefficient at {angle}°", _TABLE))
    note = "θ is measured from the point that faces the wind, and the two sides are alike."
    pressures_around(shell, Style("Pressure around the shell", _TABLE, note=note), angles)
    draw_distribution(shell, angles, _TABLE, "Plan")


def _force(sheet: Sheet, is_raised: bool) -> None:
    def read(on: Sheet, name: str, flow: str, style: Style) -> NamedValue:
        return state(on, name, _FORCE_COEFFICIENTS[flow], style)

    citation = edition_of(sheet).coefficients.sphere_force_citation
    reading = edition_of(sheet).notes.raised_sphere if is_raised else ""
    label = "Speed times diameter, for the flow regime"
    sheet.let("speed_breadth = V_z * D", label, citation, unit="m^2/s", symbol="V·D", note=reading, unconfirmed=reading)
    by_flow_regime(sheet, "speed_breadth", "7", read, Style("Force coefficient", citation), clause("7.4.3.1"))
    sheet.let("A_e = pi * D^2 / 4", "Effective frontal area", clause("7.4"), unit="m^2")
    overall_force(sheet)


CALCULATION = Calculation(
    "wind/sphere",
    "Wind loads on the sphere",
    (SITE, DIAMETER, CLEARANCE, BASE_HEIGHT, OPENINGS, CLASS, DIRECTION),
    _run,
    summary="The pressure around a sphere, and its drag",
    example="site: site\ndiameter: 12 m\nclearance: 3 m\nopenings: 0 %",
    values={
        "p_d": "Design wind pressure at the highest point",
        "C_pi": "Size of the internal pressure coefficient, which is taken with each sign",
        "shell.angles['90'].C_pe": "External coefficient, at every 15° from the point that faces the wind",
        "shell.angles['90'].p_plus": "Net pressure, positive inward, with pressure inside; `p_minus` is with suction",
        "shell.p_max": "Greatest inward pressure",
        "shell.p_min": "Greatest outward pressure, negative",
        "C_f": "Force coefficient",
        "F": "Overall force, along the wind",
    },
)
