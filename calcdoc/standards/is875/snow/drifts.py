"""A roof with drifts: against higher roofs (clauses 5.2.4 and 5.2.5), parapets and obstructions (clause 5.2.6)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, product

from calcdoc.library.extremes import first_greatest
from calcdoc.library.inputs import LENGTH, Arguments, Group, Parameter, Size
from calcdoc.record.figures import Point, Shape
from calcdoc.record.steps import Citation
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.snow.drawing import higher_building, level_at, upstand
from calcdoc.standards.is875.snow.editions import clause
from calcdoc.standards.is875.snow.exposure import RoofExposure, roof_load
from calcdoc.standards.is875.snow.higher import DRIFT_LENGTH, HIGHER_ROOFS, higher_roof
from calcdoc.standards.is875.snow.model import LoadStretch, Pattern, SnowRoof, summarise
from calcdoc.standards.is875.snow.shapes import SIMPLE, one_slope, two_slopes

_OBSTRUCTION, _HEIGHT = clause("5.2.6"), Size("m", most=100, least=0.05, inclusive=True)

DRIFT_INPUTS = (
    HIGHER_ROOFS,
    Parameter("parapet", _HEIGHT, "Height of the parapet", "1.2 m", name="h", default="none").with_help(
        "It stands on each edge that has no higher roof. For one edge alone, give an obstruction there."
    ),
    Parameter(
        "obstructions",
        Group(
            (
                Parameter("height", _HEIGHT, "Height above the roof", "2 m", name="h"),
                Parameter(
                    "at", replace(LENGTH, least=0), "From the roof's left edge to its left face", "8 m", name="x"
                ),
                Parameter("width", replace(LENGTH, least=0.01), "Width", "3 m", name="b", default="a thin wall"),
            ),
            repeats=True,
        ),
        "Walls, plant and other projections",
        "[{height: 2 m, at: 8 m}]",
        default="none",
    ),
)


@dataclass(frozen=True)
class _Drift:
    """A triangle of load on top of `s_1`. Its group has `s_2`, the load at the face, and its length, `l_3`."""

    group: str
    face: str  # a formula for where it is
    falls_right: bool

    @property
    def toe(self) -> str:
        return f"{self.face} + {self.group}.l_3" if self.falls_right else f"{self.face} - {self.group}.l_3"

    def term(self, x: str) -> str:
        """Return the formula for what this drift adds to `s_1` at the position `x`."""
        distance = f"{x} - ({self.face})" if self.falls_right else f"{self.face} - {x}"
        if self.face == "0 m":
            distance = x
        return f"({self.group}.s_2 - s_1) * (1 - ({distance}) / {self.group}.l_3)"


def _at_edge(group: str, side: str) -> _Drift:
    return _Drift(group, "0 m", falls_right=True) if side == "left" else _Drift(group, "l", falls_right=False)


def drifted(sheet: Sheet, inputs: Arguments, exposure: RoofExposure, form: str) -> SnowRoof:
    """Load a roof with every drift that lies across its width, as one pattern (clauses 5.2.4 to 5.2.6)."""
    higher = _by_side(inputs)
    places = []
    if higher:
        places.append("5.2.4" if len(higher) == 1 else "5.2.5")
    if "parapet" in inputs or inputs.groups("obstructions"):
        places.append("5.2.6")
    citation = clause(*places)
    profile = _own_roof(sheet, inputs, exposure, form, [*higher], citation)
    sheet.let("k = 2 kN/m^3", "Unit weight of snow", clause("5.2.4") if higher else _OBSTRUCTION)
    drifts: list[_Drift] = []
    fittings: list[Shape] = []
    tops = [0.0]
    for side, given in higher.items():
        sheet.heading(f"Drift against the higher roof on the {side}")
        own = sheet.group(f"higher_{side}")
        higher_roof(own, given, exposure)
        drifts.append(_at_edge(f"higher_{side}", side))
        fittings += higher_building(own, given.text("roof"), side, profile)
    if "parapet" in inputs:
        sheet.heading("Drift against the parapet")
        own = sheet.group("parapet")
        inputs.enter(own, "parapet")
        _against_obstruction(own, exposure)
        for side, x in (("left", 0.0), ("right", sheet.si("l"))):
            if side not in higher:
                drifts.append(_at_edge("parapet", side))
                fittings += upstand(profile, x, 0, own.si("h"))
                tops.append(level_at(profile, x) + own.si("h"))
    for n, given in enumerate(inputs.groups("obstructions"), 1):
        name = f"obstruction_{n}"
        sheet.heading(f"Drifts against obstruction {n}")
        own = sheet.group(name)
        _obstruction(own, given, f"Obstruction {n}", exposure)
        right_face = f"{name}.x + {name}.b" if "width" in given else f"{name}.x"
        drifts += [_Drift(name, f"{name}.x", falls_right=False), _Drift(name, right_face, falls_right=True)]
        fittings += upstand(profile, own.si("x"), own.si("b") if "width" in given else 0, own.si("h"))
        tops.append(level_at(profile, own.si("x")) + own.si("h"))
    parts, overlap = _parts(sheet, drifts)
    readings = ["Where drifts overlap, what each adds to the even load is summed."] if overlap else []
    if any("width" in given for given in inputs.groups("obstructions")):
        readings.append("The top of an obstruction is loaded as the roof beneath it would be.")
    if "return_period" in inputs:
        readings.append("The load for the return period sets the limit of each drift too.")
    pattern = Pattern("drifted", "Drifted snow", citation, parts, reading=" ".join(readings))
    sheet.assume("The drifts are those across the width. Any along the length need a calculation of their own.")
    return SnowRoof(profile, [pattern], fittings, max(tops))


def greatest_drift(sheet: Sheet, pattern: Pattern) -> None:
    """Work `s_2` and `mu_2` for the greatest load anywhere in the pattern."""
    rows = {part.name: sheet.row("patterns", pattern.key).row("parts", part.name) for part in pattern.parts}
    name, end = first_greatest(product(rows, ("s_a", "s_b")), key=lambda each: rows[each[0]].si(each[1]))
    sheet.borrow(peak=rows[name][end])
    source = "the `mu_2` or `s_2` of a drift, such as `higher_left.mu_2` or `parapet.mu_2`,"
    summarise(sheet, "s_2 = peak", f"Greatest snow load on plan, in part {name}", pattern.citation, source, "kN/m^2")
    summarise(sheet, "mu_2 = s_2 / s_ground", "Its shape coefficient", pattern.citation, source)


def _by_side(inputs: Arguments) -> dict[str, Arguments]:
    higher: dict[str, Arguments] = {}
    for given in inputs.groups("higher_roofs"):
        side = given.text("side")
        if side in higher:
            raise given.error("side", f"There is already a higher roof on the {side}.", "Give one for each side.")
        higher[side] = given
    if len(higher) == 2:
        inputs.forbid("parapet", "both edges meet a higher roof")
    return higher


def _own_roof(
    sheet: Sheet, inputs: Arguments, exposure: RoofExposure, form: str, sides: Sequence[str], citation: Citation
) -> list[Point]:
    """Work the load away from the drifts, and return the profile of the roof."""
    slopes = [name for name in ("beta", "beta_r") if name in sheet.scope.names]
    is_lean_to = (
        form == "monoslope" and len(sides) == 1 and "parapet" not in inputs and not inputs.groups("obstructions")
    )
    steep = [name for name in slopes if sheet.is_true(f"{name} > 15 deg")]
    if steep and not is_lean_to:
        name = steep[0]
        problem = f"The slope is {sheet[name]}. Drifts (cl. 5.2.4 to cl. 5.2.6) are for a flat roof, read as up to 15°."
        hint = "Work the roof twice, and design for both: as it is with no drifts, and as `roof: flat` with them."
        raise inputs.error("slope" if name == "beta" else "right_slope", sheet.renumber(problem), hint)
    sloping = any(sheet.is_true(f"{name} > 0 deg") for name in slopes)
    reading = "The figure shows a flat roof. Its coefficients are taken for this one, with no relief for the slope."
    label = "Shape coefficient, clear of drifts"
    exposure.coefficient(sheet, "mu_1 = 0.8", label, citation, reading=reading if sloping else "")
    roof_load(sheet, "s_1 = mu_1 * s_ground", "Snow load on plan, clear of drifts")
    profile = two_slopes(sheet, "ridge", SIMPLE) if form == "pitched" else one_slope(sheet)
    if form != "pitched" and len(sides) == 1 and sloping:
        sheet.assume("The roof falls away from the higher one, so its own snow does not slide into the drift.")
        if sides[0] == "left":
            return [(0, profile[1][1]), (profile[1][0], 0)]
    return profile


def _obstruction(sheet: Sheet, given: Arguments, title: str, exposure: RoofExposure) -> None:
    given.enter_all(sheet, of=title)
    if sheet.is_true("x + b > l" if "width" in given else "x > l"):
        problem = f"{title} reaches beyond the roof, which is {sheet['l']} wide."
        raise given.error("at", problem, "`at` runs from the roof's left edge to the obstruction's left face.")
    _against_obstruction(sheet, exposure)


def _against_obstruction(sheet: Sheet, exposure: RoofExposure) -> None:
    """Work the length of a drift, and its load at the face of a parapet or an obstruction (clause 5.2.6)."""
    sheet.let(DRIFT_LENGTH, "Length of the drift", _OBSTRUCTION, unit="m")
    equation = "mu_2 = min(max(k * h / s_ground, 0.8), 2.0)"
    exposure.coefficient(sheet, equation, "Shape coefficient at the face", _OBSTRUCTION)
    roof_load(sheet, "s_2 = mu_2 * s_ground", "Snow load on plan at the face")


def _parts(sheet: Sheet, drifts: Sequence[_Drift]) -> tuple[list[LoadStretch], bool]:
    """Cut the width at every face and toe. Return the parts, and whether any two drifts overlap."""
    at: dict[str, float] = {}  # the position that each formula gives
    for formula in ("0 m", "l", *(each.face for each in drifts), *(each.toe for each in drifts)):
        at[formula] = round(sheet.scratch().let(f"position = {formula}", "", _OBSTRUCTION).quantity.si, 9)
    cuts = {x: formula for formula, x in reversed(at.items()) if 0 <= x <= at["l"]}  # the first formula for each
    raised = [each for each in drifts if sheet.is_true(f"{each.group}.s_2 != s_1")]

    def ordinate(over: Sequence[_Drift], x: float, name: str) -> tuple[str, int]:
        """Return the formula for the load at `x`, and the number of drifts that it interpolates."""
        adding = [each for each in over if at[each.toe] != x]
        if len(adding) == 1 and at[adding[0].face] == x:
            return f"{adding[0].group}.s_2", 0
        return " + ".join(["s_1", *(each.term(name) for each in adding)]), len(adding)

    parts: list[LoadStretch] = []
    overlap = False
    most_terms, worked_part, worked_end = 0, 0, ""  # the load with the most terms is the one that is worked in print
    for n, (start, end) in enumerate(pairwise(sorted(cuts))):
        over = [d for d in raised if min(at[d.face], at[d.toe]) <= start and end <= max(at[d.face], at[d.toe])]
        overlap = overlap or len(over) > 1
        s_a, terms_a = ordinate(over, start, "x_a")
        s_b, terms_b = ordinate(over, end, "x_b")
        parts.append(LoadStretch(str(n + 1), cuts[start], cuts[end], s_a, s_b))
        if max(terms_a, terms_b) > most_terms:
            most_terms, worked_part, worked_end = max(terms_a, terms_b), n, "s_a" if terms_a >= terms_b else "s_b"
    parts[worked_part] = replace(parts[worked_part], worked=worked_end)
    return parts, overlap
