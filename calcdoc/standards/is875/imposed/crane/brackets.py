"""The reactions on the brackets of one frame, from gantry girders that are simply supported between frames."""

from collections.abc import Sequence
from itertools import accumulate

from calcdoc.library.extremes import first_greatest
from calcdoc.library.inputs import Arguments
from calcdoc.record.steps import Citation, Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.imposed.crane.figures import wheels_on_gantry
from calcdoc.standards.is875.imposed.edition import clause

_ONE, _TANDEM, _LONG = clause("6.3"), clause("6.4.1(a)"), clause("6.4.1(b)")


def bracket_loads(sheet: Sheet, inputs: Arguments, spacings: Sequence[str]) -> None:
    """Work the reactions at a frame (clause 6.4). `spacings` name the distances between one crane's wheels."""
    cranes = round(sheet.si("N"))
    sheet.heading("One crane at a frame")
    cases = {"one": _reactions(_place_wheels(sheet, "one", spacings, 1, _ONE), _ONE, states_reading=True)}
    if cranes > 1:
        sheet.heading("Two cranes in tandem")
        cases["tandem"] = _reactions(_place_wheels(sheet, "tandem", spacings, 2, _TANDEM), _TANDEM)
    if cranes > 2:
        sheet.heading("All the cranes, one of them with impact")
        cases["all"] = _one_with_impact(_place_wheels(sheet, "all", spacings, cranes, _LONG))

    sheet.heading("Loads on the brackets")
    _governing(sheet, cases)
    note = "The surge of only one crane in the bay is taken." if cranes > 1 else ""
    sheet.governing(sheet.let("H = one.eta * H_wheel", "Surge at one bracket", clause("6.4.2"), unit="kN", note=note))
    if "eccentricity" in inputs:
        sheet.let("M_max = R_max * e", "Moment on the more loaded column", clause("6.0"), unit="kN*m")
        sheet.let("M_min = R_min * e", "Moment on the other column", clause("6.0"), unit="kN*m")
    else:
        sheet.assume("The moment from the eccentricity of the crane's rail is worked separately (cl. 6.0).")
    sheet.assume("The gantry girders are simply supported, of one span on both sides of the frame.")
    sheet.assume("The weight of the gantry girder and its rail is a dead load, and is not in the crane's reactions.")


def _place_wheels(sheet: Sheet, name: str, spacings: Sequence[str], cranes: int, citation: Citation) -> Sheet:
    """Stand the wheels for the greatest reaction. The influence line is a triangle, so one is then at the frame."""
    steps, span = ([*spacings, "c_gap"] * cranes)[:-1], sheet.si("B")
    places = list(accumulate((sheet.si(step) for step in steps), initial=0.0))
    sums = [round(sum(max(1 - abs(x - at) / span, 0) for x in places), 9) for at in places]
    at_frame = sums.index(max(sums))

    case = sheet.group(name)
    worked = (at_frame or 2) if name == "one" else 0  # the number of a wheel beside the one at the frame
    wheels = [case.row("wheels", str(n), worked=n == worked) for n in range(1, len(places) + 1)]
    for index in (at_frame, *range(at_frame + 1, len(wheels)), *reversed(range(at_frame))):
        if index == at_frame:
            formula = "0 m"
        elif index > at_frame:
            formula = f"wheels['{index}'].x + {steps[index - 1]}"
        else:
            formula = f"wheels['{index + 2}'].x - {steps[index]}"
        wheel, of = wheels[index], f"Wheel {index + 1}"
        wheel.let(f"x = {formula}", f"{of}: distance from the frame", citation, unit="m")
        wheel.let("y = max(1 - abs(x) / B, 0)", f"{of}: share that reaches the frame", citation)
    note = f"The reaction is greatest with wheel {at_frame + 1} at the frame. The triangle is its influence line."
    case.table(
        Style("The wheels on one rail", citation, note=note, extract=[wheels_on_gantry(wheels, span, cranes)]),
        [Column("Wheel"), Column(symbol="x"), Column(symbol="y")],
        [[wheel.row_key, wheel["x"], wheel["y"]] for wheel in wheels],
    )
    case.let("eta = sum(wheels.y)", "Wheel loads that reach the frame", citation)
    return case


def _reactions(case: Sheet, citation: Citation, *, states_reading: bool = False) -> Sheet:
    case.let("R_max = eta * W_column", "Greatest reaction, with impact", citation, unit="kN")
    reading = "The less loaded rail takes the same share of impact." if states_reading and case.si("i_column") else ""
    label = "Reaction opposite, at the same time"
    case.let("R_min = eta * (1 + i_column) * W_min", label, citation, unit="kN", note=reading, unconfirmed=reading)
    return case


def _one_with_impact(case: Sheet) -> Sheet:
    reading = (
        "The clause is written for the girder, and is applied to the column too. "
        "The impact is that of one crane at its own worst place."
    )
    formula = "R_max = eta * W_foundation + one.eta * i_column * W_max"
    case.let(formula, "Greatest reaction, with impact", _LONG, unit="kN", unconfirmed=reading)
    case.let("R_min = (eta + one.eta * i_column) * W_min", "Reaction opposite, at the same time", _LONG, unit="kN")
    return case


def _governing(sheet: Sheet, cases: dict[str, Sheet]) -> None:
    citation = clause("6.4.1") if len(cases) > 1 else _ONE
    worst = first_greatest(cases, key=lambda name: cases[name].si("R_max"))
    if "all" in cases:
        greatest = "R_max = max(one.R_max, tandem.R_max, all.R_max)"
        static = "R_max_foundation = all.eta * W_foundation", "R_min_foundation = all.eta * W_min"
    elif "tandem" in cases:
        greatest = "R_max = max(one.R_max, tandem.R_max)"
        static = "R_max_foundation = tandem.eta * W_foundation", "R_min_foundation = tandem.eta * W_min"
    else:
        greatest = "R_max = one.R_max"
        static = "R_max_foundation = one.eta * W_foundation", "R_min_foundation = one.eta * W_min"
    sheet.governing(sheet.let(greatest, "Greatest reaction on a bracket, with impact", citation, unit="kN"))
    opposite = {"one": "R_min = one.R_min", "tandem": "R_min = tandem.R_min", "all": "R_min = all.R_min"}[worst]
    sheet.governing(sheet.let(opposite, "Reaction on the bracket opposite, at the same time", citation, unit="kN"))
    for equation, label in zip(static, ("Greatest reaction", "Reaction opposite"), strict=True):
        sheet.let(equation, f"{label}, with no impact, for the foundation", citation, unit="kN")
