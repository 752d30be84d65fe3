"""`snow/roof`: the snow on one roof, pattern by pattern."""

from calcdoc.library.catalogue import Calculation
from calcdoc.library.inputs import Arguments
from calcdoc.record.steps import Citation
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.snow import shapes
from calcdoc.standards.is875.snow.drifts import DRIFT_INPUTS, drifted, greatest_drift
from calcdoc.standards.is875.snow.editions import EDITION, clause, follow_edition
from calcdoc.standards.is875.snow.exposure import EXPOSURE_INPUTS, exposure_of
from calcdoc.standards.is875.snow.forms import FORM_INPUTS, enter_sizes, form_of
from calcdoc.standards.is875.snow.ground import GROUND_INPUTS, ground_load
from calcdoc.standards.is875.snow.patterns import show_patterns

_PLANE = {
    "flat": shapes.monoslope,
    "monoslope": shapes.monoslope,
    "pitched": shapes.pitched,
    "multispan": shapes.multispan,
    "valley": shapes.valley,
    "saw-tooth": shapes.saw_tooth,
}


def _run(sheet: Sheet, inputs: Arguments) -> None:
    edition = follow_edition(sheet, inputs)
    drifts = [each.key for each in DRIFT_INPUTS if inputs.values.get(each.key)]
    form = form_of(inputs, drifts)
    plan = enter_sizes(sheet, inputs, form)

    sheet.heading("Snow on the ground")
    ground_load(sheet, inputs, edition)

    sheet.heading("Snow on the roof")
    exposure = exposure_of(sheet, inputs, edition, drifts)
    if drifts:
        roof = drifted(sheet, inputs, exposure, form)
    else:
        roof = shapes.curved(sheet, inputs, exposure) if form == "curved" else _PLANE[form](sheet, plan, exposure)
        sheet.assume(sheet.renumber("No higher roof, parapet or obstruction gathers a drift (cl. 5.2.4 to cl. 5.2.6)."))

    sheet.heading("Load patterns")
    show_patterns(sheet, plan, roof, edition)
    if drifts:
        greatest_drift(sheet, roof.patterns[0])
    sheet.governing(sheet["s_1"])
    if drifts or form not in ("flat", "monoslope"):
        sheet.governing(sheet["s_2"])

    sheet.heading("Using these loads")
    text = (
        "Each pattern is a load case of its own, and is the same all along the eaves. Design the roof for the snow "
        "or for the imposed load of Part 2, whichever is the worse: they are not added."
    )
    sheet.remark("Snow and imposed load", clause("1", "5.1"), text)
    if edition.partial_loading_clause:
        _partial_loading(sheet, edition.partial_loading_clause, form)
    if edition.ponding_load:
        _ponding(sheet, edition.ponding_load, form, has_drifts=bool(drifts))


def _partial_loading(sheet: Sheet, citation: Citation, form: str) -> None:
    text = (
        "Clearing, sliding, melting or drifting may leave one part of the roof bare while the rest is loaded. Such "
        "patterns must be checked too, above all for arches, domes, collar-beam roofs and continuous beams. The "
        "standard prescribes none, since the worst depends on the structure, and none is worked here."
    )
    sheet.remark("Unbalanced patterns", citation, text)
    if form == "curved":
        sheet.warn("A curved roof is sensitive to unbalanced snow. Check it with parts left bare, too (cl. 4.3).")
    else:
        sheet.assume("Patterns with a part of the roof bare, which must always be checked, are worked apart (cl. 4.3).")


def _ponding(sheet: Sheet, equation: str, form: str, *, has_drifts: bool) -> None:
    """Give the load of ponded water, on a roof where water can collect (clauses 4.3 and 4.4)."""
    gentle = any(sheet.is_true(f"{name} <= 5 deg") for name in ("beta", "beta_r") if name in sheet.scope.names)
    if form in ("monoslope", "pitched", "curved") and not (gentle or has_drifts):
        return
    reading = "The clause does not say that it adds to the snow. It is given as a load of its own."
    label = "Least load of ponded water, on a flat roof or in a valley"
    water = sheet.let(equation, label, clause("4.3"), note=reading, unconfirmed=reading)
    sheet.governing(water)
    if sheet.is_true("p_pond > s_2" if form in ("multispan", "valley", "saw-tooth") else "p_pond > s_1"):
        sheet.warn(f"The least load of ponded water, {water}, is more than the snow where it lies (cl. 4.3).")
    text = "Check that the roof, as it sags under the snow, does not gather ever more rain or meltwater."
    sheet.remark("Ponding instability", clause("4.4"), text)
    sheet.assume("Ponding instability is checked apart (cl. 4.4).")


CALCULATION = Calculation(
    "snow/roof",
    "Snow loads on the roof",
    (EDITION, *GROUND_INPUTS, *FORM_INPUTS, *DRIFT_INPUTS, *EXPOSURE_INPUTS),
    _run,
    summary="The snow on the ground and on a plane or curved roof, with its drifts, and a drawing of each pattern",
    example="edition: 2021\ns_0: 2.5 kN/m^2\nroof: pitched\nslope: 25 deg\nwidth: 12 m",
    values={
        "s_0": "Ground snow load; in 2021, that of 30 years",
        "s_n": "Ground snow load for the `return_period`, which the roof's loads then follow",
        "mu_1": "Shape coefficient of `s_1`, with any allowance for exposure",
        "mu_2": "Shape coefficient of `s_2`, likewise",
        "s_1": "Load on plan: uniform, on a windward slope, at a ridge between valleys, or clear of drifts",
        "s_2": "Load on plan: on a leeward slope, in a valley, at the leeward end of an arc, or the greatest in any "
        "drift. On a plain flat or monoslope roof it is `s_1`",
        "left.s_1": "With `right_slope`: each side's own `mu_1` and `s_1`, and on a pitched roof `mu_2` and `s_2`; "
        "also under `right`. The plain names are then the greater of the two",
        "s_lee": "Multispan: load on the outer slope that is leeward",
        "l_s": "Curved: the width that holds snow; `s_w` is the load at its windward end in case 2",
        "higher_left.s_2": "Load at the foot of a higher roof, with `mu_2`, its parts `mu_w` (wind) and `mu_s` "
        "(sliding), and the drift's length `l_3`; also under `higher_right`",
        "parapet.s_2": "Load at a parapet, with `mu_2` and `l_3`; also under `obstruction_1` and so on",
        "patterns['wind from left'].W": "Total of a pattern on each metre of the length, if `width` is given. "
        "The others are `wind from right`, `uniform` and `drifted`",
        "patterns['drifted'].parts['1'].s_a": "Load at the left end of a part of a pattern, at `x_a`; "
        "`s_b` is that at its right end, at `x_b`",
        "p_pond": "2021: least load of ponded water, on a flat roof or in a valley",
    },
)
