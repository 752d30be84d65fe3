"""`loads/earth`: soil, surcharge and water against a wall or a pillar (clauses 3.1 and 3.2)."""

from collections.abc import Sequence

from calcdoc.errors import OutOfRangeError
from calcdoc.library.catalogue import Calculation
from calcdoc.library.drafting import chain, corners, outline
from calcdoc.library.inputs import Arguments, Choice, Parameter, Size, optional
from calcdoc.record.figures import Arrow, Drawing, Label, Line, Point, Shape, Zone
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.special.edition import EDITION, clause
from calcdoc.standards.is875.special.water import WATER_TABLE, WATER_UNIT_WEIGHT, enter_water
from calcdoc.units import format_number

_CLAUSE, _PILLAR = clause("3.1"), clause("3.2", "Fig. 3")
_THEORIES = {
    "rankine-active": ("K = (1 - sin(phi)) / (1 + sin(phi))", "Rankine's formula for active pressure"),
    "jaky-at-rest": ("K = 1 - sin(phi)", "Jaky's formula for pressure at rest"),
}
_THEORY_ASSUMES = {
    "rankine-active": "The wall can yield enough for the soil to become active. One that a floor props cannot.",
    "jaky-at-rest": "The soil is normally consolidated, and compaction locks no pressure into it.",
}
_UNIT_WEIGHT = Size("kN/m^3", most=35, least=3, inclusive=True)


def _run(sheet: Sheet, inputs: Arguments) -> None:
    sheet.follow(EDITION)
    inputs.enter_all(sheet, but=["water_unit_weight"])
    _coefficient(sheet, inputs)

    sheet.heading("Pressures")
    sheet.let("h_w = max(H - d_w, 0 m)", "Height of the water above the base", _CLAUSE, unit="m")
    wet = enter_water(sheet, inputs, sheet["H"])
    _pressures(sheet, inputs, wet=wet)

    sheet.heading("Thrust on each metre of the width")
    _thrust(sheet, wet=wet)
    sheet.step(Style("The pressure diagram", _CLAUSE), [_pressure_diagram(sheet)])
    if "pillar_width" in inputs:
        sheet.heading("The pillar")
        _pillar(sheet, wet=wet)
    sheet.assume("One soil, with no cohesion, is retained. Soil or water in front gives no relief.")


def _coefficient(sheet: Sheet, inputs: Arguments) -> None:
    if "K" in inputs:
        for key in ("theory", "friction_angle"):
            inputs.forbid(key, "`K` is given", "Give either `K`, or `theory` with `friction_angle`.")
        return
    if "theory" not in inputs:
        hint = f"Give `K`; or `friction_angle` with a `theory`, which is {' or '.join(_THEORIES)}."
        about = "friction_angle" if "friction_angle" in inputs else "height"
        raise inputs.error(about, "The standard gives no earth pressure coefficient.", hint)
    inputs.require("friction_angle", "`K` comes from a theory", because_of="theory")
    equation, name = _THEORIES[inputs.text("theory")]
    reading = f"This is {name}, from soil mechanics. The standard names no theory and gives no coefficient."
    sheet.let(equation, "Earth pressure coefficient", _CLAUSE, note=reading, unconfirmed=reading)
    sheet.assume("The back of the wall is upright and smooth, and the ground behind it is level.")
    sheet.assume(_THEORY_ASSUMES[inputs.text("theory")])


def _pressures(sheet: Sheet, inputs: Arguments, *, wet: bool) -> None:
    def pressure(equation: str, label: str, note: str = "") -> None:
        sheet.let(equation, label, _CLAUSE, unit="kN/m^2", note=note)

    sheet.let("h_2 = min(h_w, H)", "Height of the soil under water", _CLAUSE, unit="m")
    sheet.let("h_1 = H - h_2", "Height of the soil above the water", _CLAUSE, unit="m")
    pressure("p_q = K * q", "Pressure of the surcharge, at every depth")
    if sheet.is_true("h_1 > 0 m"):
        inputs.require("unit_weight", "there is soil above the water table", because_of="water_table")
        pressure("p_1 = K * gamma * h_1", f"Pressure of the soil, at the {'water table' if wet else 'base'}")
    else:
        inputs.forbid("unit_weight", "all the soil is under water", "Give only `saturated_unit_weight`.")
        pressure("p_1 = 0 kN/m^2", "Pressure of the soil, at its top", "All the soil is under water.")
    if wet:
        _submerged_weight(sheet, inputs)
        pressure("p_2 = p_1 + K * gamma_sub * h_2", "Pressure of the soil, at the base")
        pressure("p_w = gamma_w * h_w", "Pressure of the water, at the base", "It acts in full, with no coefficient.")
    else:
        inputs.forbid("saturated_unit_weight", "the water table is not above the base")
    pressure("p_base = p_q + p_2 + p_w" if wet else "p_base = p_q + p_1", "Whole pressure at the base")
    sheet.governing(sheet["p_base"])


def _submerged_weight(sheet: Sheet, inputs: Arguments) -> None:
    inputs.require("saturated_unit_weight", "there is soil below the water table", because_of="water_table")
    for lighter, what in (("gamma_w", "water"), ("gamma", "the soil above the water table")):
        if lighter in sheet.scope and sheet.is_true(f"gamma_sat < {lighter}"):
            message = f"The saturated soil, {sheet['gamma_sat']}, is lighter than {what}, {sheet[lighter]}."
            raise inputs.error("saturated_unit_weight", message, "Give its full weight: buoyancy is taken off here.")
    label = "Submerged unit weight of the soil"
    if sheet.is_true("gamma_sat > 13 kN/m^3"):  # about the submerged weight of the densest soil
        sheet.let("gamma_sub = gamma_sat - gamma_w", label, _CLAUSE, unit="kN/m^3")
        return
    error = OutOfRangeError(
        f"The saturated unit weight, {sheet['gamma_sat']}, looks like a submerged weight. "
        "A saturated soil weighs more than 13 kN/m³.",
        "Give its full weight: buoyancy is taken off here. For peat or a lightweight fill, under `override:` add "
        "`gamma_sub:` with its `value` and `why`.",
        about="saturated_unit_weight",
    )
    sheet.uncovered("gamma_sub", Style(label, _CLAUSE, _UNIT_WEIGHT.unit), error)


def _thrust(sheet: Sheet, *, wet: bool) -> None:
    """Work the thrust and the moment of each part of the pressure diagram, and their resultant (clause 3.1)."""
    parts = {"q": ("the surcharge", "P_q = p_q * H", "M_q = P_q * H / 2")}
    if sheet.is_true("h_1 > 0 m"):
        soil = "the soil above the water" if wet else "the soil"
        parts["1"] = (soil, "P_1 = p_1 * h_1 / 2", "M_1 = P_1 * (h_2 + h_1 / 3)")
    if wet:
        parts["2"] = ("the soil under water", "P_2 = (p_1 + p_2) * h_2 / 2", "M_2 = (2 * p_1 + p_2) * h_2^2 / 6")
        parts["w"] = ("the water", "P_w = p_w * h_w / 2", "M_w = P_w * h_w / 3")
    for cause, thrust, _ in parts.values():
        sheet.let(thrust, f"Thrust of {cause}", _CLAUSE, unit="kN/m")
    for cause, _, moment in parts.values():
        sheet.let(moment, f"Moment of {cause} about the base", _CLAUSE, unit="kN*m/m")
    thrusts, moments = " + ".join(f"P_{part}" for part in parts), " + ".join(f"M_{part}" for part in parts)
    sheet.governing(sheet.let(f"P = {thrusts}", "Resultant thrust", _CLAUSE, unit="kN/m"))
    note = "It is the bending moment at the base only if nothing props the wall."
    sheet.governing(sheet.let(f"M = {moments}", "Its moment about the base", _CLAUSE, unit="kN*m/m", note=note))
    sheet.governing(sheet.let("z_P = M / P", "Its height above the base", _CLAUSE, unit="m"))


def _pillar(sheet: Sheet, *, wet: bool) -> None:
    """Work the thrust on the effective width of a pillar in sloping soil (clause 3.2)."""
    label = "Effective width over actual width"
    if sheet.is_true("b <= 0.5 m"):
        sheet.let("r_b = 3.0", label, _PILLAR, note="The pillar is not wider than 0.5 m.")
    elif sheet.is_true("b >= 1 m"):
        sheet.let("r_b = 2.0", label, _PILLAR, note="The pillar is 1 m wide or more.")
    else:
        reading = "From 0.5 m to 1 m the clause gives 3.0 to 2.0, with no rule between. A straight line is taken."
        sheet.let("r_b = 3.0 - (b - 0.5 m) / 0.5 m", label, _PILLAR, note=reading, unconfirmed=reading)
    sheet.let("b_e = r_b * b", "Effective width", _PILLAR, unit="m")
    reading = "The water is taken on the effective width too, which is on the safe side." if wet else ""
    thrust = sheet.let("F = P * b_e", "Thrust on the pillar", _PILLAR, unit="kN", note=reading, unconfirmed=reading)
    sheet.governing(thrust)
    sheet.governing(sheet.let("M_base = F * z_P", "Moment at the base of the pillar", _PILLAR, unit="kN*m"))


def _pressure_diagram(sheet: Sheet) -> Drawing:
    """Draw the wall, the pressure of each cause beside it, and the resultant."""
    height, head, submerged = sheet.si("H"), sheet.si("h_w"), sheet.si("h_2")
    top = max(height, head)
    surcharge, upper = sheet.si("p_q"), sheet.si("p_1")
    lower, water = (sheet.si("p_2"), sheet.si("p_w")) if "p_w" in sheet.scope else (upper, 0)
    # Each is a list of (pressure, level), from the top down.
    above_soil = water * (1 - height / head) if head > height else 0
    whole = [(0, top), (above_soil, height), (above_soil + surcharge, height)]
    whole += [(above_soil + surcharge + upper, submerged), (sheet.si("p_base"), 0)]
    diagrams: dict[str, Sequence[Point]] = {
        "Surcharge": [(surcharge, height), (surcharge, 0)],
        "Soil": [(0, height), (upper, submerged), (lower, 0)],
        "Water": [(0, head), (water, 0)],
        "Whole": whole,
    }
    scale, left = 0.7 * top / (max(pressure for pressure, _ in whole) or 1), 0.7 * top
    shapes = _draw_wall(height, head)
    for name, points in diagrams.items():
        if points[-1][0] > 0:
            shapes += _draw_pressure(name, list(dict.fromkeys(points)), left, scale, top, is_total=points is whole)
            left += points[-1][0] * scale + 0.35 * top
    level, tail = sheet.si("z_P"), left + 0.1 * top
    shapes += [Arrow((tail, level), (left - 0.2 * top, level), "wind"), *chain([(tail, 0), (tail, level)], -top / 10)]
    shapes.append(Label((left - 0.05 * top, level + top / 30), f"P = {sheet['P']}", "above", bold=True))
    return Drawing(tuple(shapes), "Section, and pressures in kN/m²", 55)


def _draw_wall(height: float, head: float) -> list[Shape]:
    top = max(height, head)
    wall, reach = corners(-top / 16, 0, 0, top), 0.5 * top
    shapes: list[Shape] = [Zone(wall, "dark"), outline(wall), Line(((0, height), (reach, height)), "ground")]
    shapes.append(Label((reach / 2, height), "Ground", "above" if head <= height else "below"))
    if head:
        side = Label((reach / 2, head), "Water table", "below" if height / 5 < head <= height else "above")
        shapes += [Line(((0, head), (reach, head)), "dashed"), side]
    return shapes + chain([(-top / 16, level) for level in sorted({0, head, height})], top / 10)


def _draw_pressure(
    name: str, points: Sequence[Point], left: float, scale: float, top: float, *, is_total: bool
) -> list[Shape]:
    edge = [(left + pressure * scale, level) for pressure, level in points]
    area = ((left, edge[0][1]), *edge, (left, 0))
    shapes: list[Shape] = [Zone(area, "dark" if is_total else "light"), Line((*area, area[0]), "thin")]
    shapes.append(Line(((left, 0), (left, edge[0][1]))))
    shapes.append(Label(((left + edge[-1][0]) / 2, -top / 30), name, "below", bold=True))
    greatest = {level: pressure for pressure, level in points if pressure}  # a step has two at one level
    spots = {format_number(pressure / 1000): (left + pressure * scale, level) for level, pressure in greatest.items()}
    return shapes + [Label(at, text, "right") for text, at in spots.items()]


CALCULATION = Calculation(
    "loads/earth",
    "Earth and water pressure",
    (
        Parameter(
            "height", Size("m", most=100, least=0.1, inclusive=True), "Height of the retained soil", "4 m", name="H"
        ).with_help(
            "From the ground behind the wall down to the base: the level at which you want the thrust and moment."
        ),
        WATER_TABLE,
        Parameter("surcharge", Size("kN/m^2", most=1000, inclusive=True), "Surcharge", "10 kN/m^2", name="q").with_help(
            "Uniform, on the ground behind the wall, from standing or moving loads; 0 kN/m^2 if there is none."
        ),
        optional(
            "unit_weight", _UNIT_WEIGHT, "Unit weight of the soil above the water table", "18 kN/m^3", name="gamma"
        ).with_help("Needed unless all the soil is under water."),
        optional(
            "saturated_unit_weight", _UNIT_WEIGHT, "Saturated unit weight of the soil", "20 kN/m^3", name="gamma_sat"
        ).with_help("Needed if the water table is above the base. Do not take off buoyancy."),
        optional("K", Size("", most=3, least=0.05, inclusive=True), "Earth pressure coefficient", "0.5").with_help(
            "Horizontal over vertical effective pressure. The standard gives none: give this, or `theory`."
        ),
        optional("theory", Choice(tuple(_THEORIES)), "Theory of earth pressure", "jaky-at-rest").with_help(
            "A textbook formula for `K`, for level ground behind an upright wall. Pressure is active only if the "
            "wall can yield; a basement wall that floors prop is at rest."
        ),
        optional(
            "friction_angle",
            Size("deg", most=50, inclusive=True),
            "Effective angle of friction of the soil",
            "30 deg",
            name="phi",
        ).with_help("Needed with `theory`."),
        Parameter(
            "pillar_width",
            Size("m", most=20, least=0.05, inclusive=True),
            "Width of the pillar",
            "0.6 m",
            name="b",
            default="a wall",
        ).with_help("Of a column that stands in sloping soil, across the thrust."),
        WATER_UNIT_WEIGHT,
    ),
    _run,
    summary="The pressure of soil, surcharge and water on a basement wall, a retaining wall or a pillar",
    example="height: 4 m\nwater_table: 1.5 m\nsurcharge: 10 kN/m^2\nunit_weight: 18 kN/m^3\n"
    "saturated_unit_weight: 20 kN/m^3\nK: 0.5",
    values={
        "K": "Earth pressure coefficient",
        "gamma_sub": "Submerged unit weight of the soil",
        "p_base": "Whole pressure at the base; `p_q` is that of the surcharge, and `p_w` that of the water",
        "P": "Thrust on each metre. Its parts are `P_q` (surcharge), `P_1` (soil above the water), "
        "`P_2` (soil under it) and `P_w` (water)",
        "M": "Its moment about the base, with parts named alike",
        "z_P": "Its height above the base",
        "b_e": "Effective width of a pillar",
        "F": "Thrust on a pillar; `M_base` is its moment",
    },
)
