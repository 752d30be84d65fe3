"""The reactions on the brackets of one frame, from gantry girders that are simply supported between frames."""

from collections.abc import Sequence
from itertools import accumulate

from calcdoc.library.extremes import first_greatest
from calcdoc.library.inputs import Arguments
from calcdoc.record.steps import Citation, Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.imposed.crane.figures import wheels_on_gantry
from calcdoc.standards.is875.imposed.edition import clause
from calcdoc.standards.is875.imposed.model import greatest

_ONE, _TANDEM, _LONG = clause("6.3"), clause("6.4.1(a)"), clause("6.4.1(b)")


def bracket_loads(sheet: Sheet, inputs: Arguments, spacings: Sequence[str]) -> None:
    """`spacings` name the distances between one crane's wheels."""
    cranes = round(sheet.si("N"))
    sheet.heading("One crane at a frame")
    cases = {"one": _reactions(_place(sheet, "one", spacings, 1, _ONE), _ONE)}
    if cranes > 1:
        sheet.heading("Two cranes in tandem")
        cases["tandem"] = _reactions(_place(sheet, "tandem", spacings, 2, _TANDEM), _TANDEM)
    if cranes > 2:
        sheet.heading("All the cranes, one of them with impact")
        cases["all"] = _one_with_impact(_place(sheet, "all", spacings, cranes, _LONG))

    sheet.heading("Loads on the brackets")
    _governing(sheet, cases)
    note = "The surge of only one crane in the bay is taken." * (cranes > 1)
    sheet.governing(sheet.let("H = one.eta * H_wheel", "Surge at one bracket", clause("6.4.2"), unit="kN", note=note))
    if "eccentricity" in inputs:
        for end, label in (("max", "more loaded"), ("min", "other")):
            sheet.let(f"M_{end} = R_{end} * e", f"Moment on the {label} column", clause("6.0"), unit="kN*m")
    else:
        sheet.assume("The moment from the eccentricity of the crane's rail is worked separately (cl. 6.0).")
    sheet.assume("The gantry girders are simply supported, of one span on both sides of the frame.")
    sheet.assume("The weight of the gantry girder and its rail is a dead load, and is not in the crane's reactions.")


def _place(sheet: Sheet, name: str, spacings: Sequence[str], cranes: int, citation: Citation) -> Sheet:
    """Stand the wheels for the greatest reaction. The influence line is a triangle, so one is then at the frame."""
    steps, span = ([*spacings, "c_gap"] * cranes)[:-1], sheet.si("B")
    places = list(accumulate((sheet.si(step) for step in steps), initial=0.0))
    sums = [round(sum(max(1 - abs(x - at) / span, 0) for x in places), 9) for at in places]
    over = sums.index(max(sums))

    case = sheet.group(name)
    worked = (over or 2) if name == "one" else 0  # the number of a wheel beside the one at the frame
    wheels = [case.row("wheels", str(n), worked=n == worked) for n in range(1, len(places) + 1)]
    for index in (over, *range(over + 1, len(wheels)), *reversed(range(over))):
        if index == over:
            formula = "0 m"
        elif index > over:
            formula = f"wheels['{index}'].x + {steps[index - 1]}"
        else:
            formula = f"wheels['{index + 2}'].x - {steps[index]}"
        wheel, of = wheels[index], f"Wheel {index + 1}"
        wheel.let(f"x = {formula}", f"{of}: distance from the frame", citation, unit="m")
        wheel.let("y = max(1 - abs(x) / B, 0)", f"{of}: share that reaches the frame", citation)
    note = f"The reaction is greatest with wheel {over + 1} at the frame. The triangle is its influence line."
    case.table(
        Style("The wheels on one rail", citation, note=note, extract=[wheels_on_gantry(wheels, span, cranes)]),
        [Column("Wheel"), Column(symbol="x"), Column(symbol="y")],
        [[wheel.row_key, wheel["x"], wheel["y"]] for wheel in wheels],
    )
    case.let("eta = sum(wheels.y)", "Wheel loads that reach the frame", citation)
    return case


def _reactions(case: Sheet, citation: Citation) -> Sheet:
    case.let("R_max = eta * W_column", "Greatest reaction, with impact", citation, unit="kN")
    reading = "The less loaded rail takes the same share of impact." * bool(case.si("i_column") and citation is _ONE)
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
    worst, most = first_greatest(cases, key=lambda name: cases[name].si("R_max")), list(cases)[-1]
    formula = greatest([f"{name}.R_max" for name in cases])
    sheet.governing(sheet.let(f"R_max = {formula}", "Greatest reaction on a bracket, with impact", citation, unit="kN"))
    label = "Reaction on the bracket opposite, at the same time"
    sheet.governing(sheet.let(f"R_min = {worst}.R_min", label, citation, unit="kN"))
    for end, wheel, label in (("max", "W_foundation", "Greatest reaction"), ("min", "W_min", "Reaction opposite")):
        formula = f"R_{end}_foundation = {most}.eta * {wheel}"
        sheet.let(formula, f"{label}, with no impact, for the foundation", citation, unit="kN")
