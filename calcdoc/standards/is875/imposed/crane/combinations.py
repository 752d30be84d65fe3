"""Which crane loads act together, and their reactions on the brackets of a frame (clause 6.4).

The gantry girders are simply supported between frames.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

from calcdoc.formula.names import qualified
from calcdoc.library.drafting import chain
from calcdoc.library.extremes import first_greatest
from calcdoc.library.inputs import Arguments
from calcdoc.record.figures import Arrow, Drawing, Label, Line, Shape, Zone
from calcdoc.record.steps import Citation, Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.sheet.tabulation import Content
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
        Style("The wheels on one rail", citation, note=note, extract=[_wheels_on_gantry(wheels, span, cranes)]),
        [Column("Wheel"), Column(symbol="x"), Column(symbol="y")],
        [[wheel.row_key, wheel["x"], wheel["y"]] for wheel in wheels],
    )
    case.let("eta = sum(wheels.y)", "Wheel loads that reach the frame", citation)
    return case


def _wheels_on_gantry(wheels: Sequence[Sheet], span: float, cranes: int) -> Drawing:
    places = [wheel.si("x") for wheel in wheels]
    left, right = min(-span, *places), max(span, *places)
    gap, each = (right - left) / 32, len(places) // cranes
    influence = (-span, 0), (0, -2 * gap), (span, 0)
    shapes: list[Shape] = [Zone(influence), Line(influence, "thin"), Line(((left, 0), (right, 0)))]
    shapes += [Line(((x, 0), (x, -2.6 * gap))) for x in (-span, 0, span)]
    shapes += chain([(x, -2.6 * gap) for x in (-span, 0, span)], -0.6 * gap)
    for number, x in enumerate(places, 1):
        shapes += [Arrow((x, 1.6 * gap), (x, 0)), Label((x, 1.6 * gap), str(number), "above")]
    for first in range(0, len(places), each):
        shapes.append(Line(((places[first], 1.6 * gap), (places[first + each - 1], 1.6 * gap))))
    return Drawing(tuple(shapes), "", 28)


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


def two_bays(sheet: Sheet, inputs: Arguments) -> None:
    """Add the surge of a crane in another bay of the frame (clause 6.4.2(b))."""
    other, citation = inputs.calculation("other_bay"), clause("6.4.2(b)")
    if "B" not in other.names or other.known("B").quantity.compare(sheet["B"].quantity):
        message = f"`{other.path}` is on the same frames, so it needs `frame_spacing: {sheet['B']}` too."
        raise inputs.error("other_bay", message, "Give both cranes the same `frame_spacing`.")
    surge = other.known("H")
    sheet.borrow(H_other=replace(surge, symbol=qualified(surge.symbol, other.path.rpartition(".")[2])))
    label, note = "Surge on the frame, from one crane in each of two bays", "Each acts at a bracket of its own bay."
    sheet.governing(sheet.let("H_frame = H + H_other", label, citation, unit="kN", note=note))
    sheet.assume("No other two bays of the frame give a worse surge (cl. 6.4.2).")


def list_combinations(sheet: Sheet, inputs: Arguments) -> None:
    """Tabulate what acts together (clause 6.4): at a frame if its reactions were worked, or else at a wheel."""
    sheet.heading("Combinations")
    cranes, at_frame = round(sheet.si("N")), "frame_spacing" in inputs
    verticals = {"one": "One crane"} if cranes == 1 else {"tandem": "Two in tandem, both with impact"}
    if cranes > 2:
        verticals["all"] = "As many as fit, one with impact"
    surge = sheet["H" if at_frame else "H_wheel"]
    horizontals: list[tuple[Content, Content]] = [(surge, "–"), ("–", sheet["T_rail"])]
    if cranes == 1:
        horizontals.append((surge, sheet["T_rail"]))

    names = ("R_max", "R_min") if at_frame else ("W_girder", "W_column")
    rows: list[list[Content]] = []
    for case, words in verticals.items():
        on = sheet.into(case) if at_frame and cranes > 2 else sheet
        for horizontal in horizontals:
            rows.append([str(len(rows) + 1), words, *(on[name] for name in names), *horizontal])
    columns = [Column("No."), Column("Vertical load"), *(Column(symbol=name) for name in names)]
    columns += [Column("Surge", surge.symbol), Column("Traction", "T_rail")]

    note = "Either rail may be the more loaded. Surge acts on either side, one at a time, and both forces either way. "
    if cranes == 1:
        note += "With only one crane in the bay, surge and traction may act together."
    else:
        note += "Surge and traction do not act together. On the frame, surge is from one crane and traction from two."
    if cranes > 2 and not at_frame:
        note += " Where only one crane has impact, the wheels of the others have the load for the foundation."
    if "other_bay" in inputs:
        note += " The surge of one crane in the other bay acts with that of this one."
    else:
        sheet.assume(
            "The surge is that of one bay. In a frame of several, that of a second bay adds to it (cl. 6.4.2)."
        )
    citation = clause("6.4", "6.4.1", "6.4.2", "6.4.3, Note") if cranes > 1 else clause("6.4", "6.4.2", "6.4.3, Note")
    label = "Loads that act together " + ("at a frame" if at_frame else "at a wheel, and along a rail")
    sheet.table(Style(label, citation, note=note), columns, rows)
