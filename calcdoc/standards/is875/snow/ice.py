"""`snow/ice`: ice on a wire or cable (clause 6.1)."""

import math

from calcdoc.errors import OutOfRangeError
from calcdoc.library.catalogue import Calculation
from calcdoc.library.drafting import outline
from calcdoc.library.inputs import Arguments, Parameter, Size
from calcdoc.record.figures import DimensionLine, Drawing, Label, Point, Zone
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.snow.editions import EDITION, clause, follow_edition
from calcdoc.units import parse_unit

_CLAUSE = clause("6.1")


def _run(sheet: Sheet, inputs: Arguments) -> None:
    follow_edition(sheet, inputs)
    inputs.enter(sheet, "diameter")
    given, label = inputs.enter(sheet, "thickness", _CLAUSE), "Thickness taken"
    if sheet.is_true("3 mm <= t <= 10 mm"):
        sheet.let("t_ice = t", label, _CLAUSE, unit="mm", note="It is within the clause's range, 3 to 10 mm.")
    else:
        problem = sheet.renumber(f"The ice is {given} thick. The range of cl. 6.1 is 3 to 10 mm.")
        hint = "Check the input. For a thickness from local records, override `t_ice` with its `value` and `why`."
        error = OutOfRangeError(problem, hint, about="thickness")
        sheet.uncovered("t_ice", Style(label, _CLAUSE, parse_unit("mm")), error)
    note = "The wind acts on this diameter."
    sheet.governing(sheet.let("D_ice = d + 2 * t_ice", "Diameter with the ice", _CLAUSE, unit="mm", note=note))
    sheet.step(Style("The iced wire", _CLAUSE), [_section(sheet)])
    sheet.let("A_ice = pi * t_ice * (d + t_ice)", "Area of the ring of ice", _CLAUSE, unit="mm^2")
    sheet.let("rho = 900 kg/m^3", "Density of ice", _CLAUSE)
    sheet.let("m_ice = rho * A_ice", "Mass of ice on each metre", _CLAUSE, unit="kg/m")
    note = "It is on the wire's true length, and leaves out the wire's own weight."
    weight = sheet.let("w = m_ice * 9.80665 m/s^2", "Weight of ice on each metre", _CLAUSE, unit="N/m", note=note)
    sheet.governing(weight)
    sheet.assume("The ice is equally thick all round the wire and along it.")


def _section(sheet: Sheet) -> Drawing:
    inner, outer = sheet.si("d") / 2, sheet.si("D_ice") / 2

    def circle(radius: float) -> tuple[Point, ...]:
        return tuple((radius * math.cos(n * math.pi / 30), radius * math.sin(n * math.pi / 30)) for n in range(60))

    shapes = (
        Zone(circle(outer)),
        Zone(circle(inner), "dark"),
        outline(circle(outer)),
        outline(circle(inner)),
        DimensionLine((-inner, 0), (inner, 0), 1.25 * outer, str(sheet["d"])),
        DimensionLine((-outer, 0), (outer, 0), -1.25 * outer, str(sheet["D_ice"])),
        Label((1.1 * outer, 0), f"Ice, {sheet['t_ice']} thick", "right"),
    )
    return Drawing(shapes, "Section", 38)


CALCULATION = Calculation(
    "snow/ice",
    "Ice on the wire",
    (
        EDITION,
        Parameter("diameter", Size("mm", least=0.5, most=2000, inclusive=True), "Diameter, bare", "16 mm", name="d"),
        Parameter("thickness", Size("mm", most=500), "Thickness of the ice, all round", "10 mm", name="t").with_help(
            "From 3 to 10 mm, as the place warrants. The standard leaves the choice to you."
        ),
    ),
    _run,
    summary="The weight of ice on a wire, cable or round member, and the iced diameter that the wind acts on",
    example="edition: 2021\ndiameter: 16 mm\nthickness: 10 mm",
    values={
        "t_ice": "Thickness taken. Override it for one outside 3 to 10 mm",
        "D_ice": "Diameter with the ice. Give it to `wind/member` as its `diameter`",
        "w": "Weight of the ice on each metre of wire; `m_ice` is its mass",
    },
)
