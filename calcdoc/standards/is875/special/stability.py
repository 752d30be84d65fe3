"""`loads/stability`: overturning, sliding and soil pressure under wind (clause 3.3; Notes 4, 6 and 7 of clause 8.1)."""

from calcdoc.errors import UserError
from calcdoc.library.catalogue import Calculation
from calcdoc.library.inputs import Arguments, Group, Parameter, Size
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.special.edition import EDITION, clause

_MOMENT, _FORCE = Size("kN*m", most=1e9, inclusive=True), Size("kN", most=1e8, inclusive=True)
_PRESSURE = Size("kN/m^2", most=20000, inclusive=True)


def _run(sheet: Sheet, inputs: Arguments) -> None:
    sheet.follow(EDITION)
    parts = {"overturning": _overturning, "sliding": _sliding, "bearing": _bearing}
    if not any(key in inputs for key in parts):
        raise UserError("There is nothing to check.", "Under `with:`, give `overturning`, `sliding` or `bearing`.")
    for key, work_out in parts.items():
        title = inputs.declared[key].label
        if key not in inputs:
            sheet.assume(f"{title} is checked elsewhere, or does not arise.")
        for given in inputs.groups(key):
            sheet.heading(title)
            own = sheet.group(key)
            given.enter_all(own)
            work_out(own, given)
    if "overturning" in inputs or "sliding" in inputs:
        sheet.assume("No imposed load is counted as helping, nor any soil that may be dug away (cl. 3.3).")


def _overturning(sheet: Sheet, given: Arguments) -> None:
    citation = clause("8.1, Note 4", "3.3")
    reading = ""
    if sheet.is_true("M_W > 0"):
        reading = "The note names only dead and imposed loads. Wind takes the greater factor, that of imposed loads."
    label = "Factored overturning moment"
    sheet.let("M_o = 1.2 * M_D + 1.4 * (M_I + M_W)", label, citation, unit="kN*m", note=reading, unconfirmed=reading)
    label = "Restoring moment that may be counted"
    if "buoyancy" in given:
        reading = "Buoyancy is taken off in full, after the dead load is reduced. The standard does not give the order."
        buoyant = clause("8.1, Note 4", "3.1.1")
        sheet.let("M_r = 0.9 * M_R - M_U", label, buoyant, unit="kN*m", note=reading, unconfirmed=reading)
    else:
        sheet.let("M_r = 0.9 * M_R", label, citation, unit="kN*m")
        sheet.assume("In overturning, the water table is below the foundation.")
    sheet.governing(sheet["M_o"])
    sheet.governing(sheet["M_r"])
    sheet.check("M_o <= M_r", "Overturning", citation)


def _sliding(sheet: Sheet, given: Arguments) -> None:
    citation = clause("8.1, Note 6", "3.3")
    sheet.let("N = max(0.9 * W - U, 0 kN)", "Force that presses on the base", citation, unit="kN")
    equation = "R = mu * N + R_other" if "other_resistance" in given else "R = mu * N"
    sheet.let(equation, "Resistance to sliding", citation, unit="kN")
    sheet.let("FS_min = 1.4", "Least factor against sliding", citation)
    sheet.governing(sheet.let("FS = R / H", "Factor against sliding", citation))
    sheet.check("FS_min * H <= R", "Sliding", citation)
    if sheet.is_true("U > 0.9 * W"):
        sheet.check("U <= 0.9 * W", "Lifting of the base", citation)
        sheet.warn(
            "The uplift is more than 0.9 times the dead load, so the base has no friction and may lift. "
            "Add weight; or anchor it, and give the uplift less the safe pull of the anchors."
        )


def _bearing(sheet: Sheet, _: Arguments) -> None:
    citation = clause("8.1, Note 7")
    sheet.check("p_DI <= p_a", "Soil pressure, without wind", citation)
    label = "Pressure of wind over that of dead and imposed loads"
    sheet.let("share = p_W / p_DI", label, citation, unit="%", symbol="r_W")
    if sheet.is_true("share < 25 %"):
        why = "The pressure of wind is under 25 % of that of dead and imposed loads, so it is neglected."
        sheet.governing(sheet.let("p = p_DI", "Soil pressure for design", citation, unit="kN/m^2", note=why))
        return
    why = "The pressure of wind is 25 % or more of that of dead and imposed loads, so it counts."
    sheet.governing(sheet.let("p = p_DI + p_W", "Soil pressure for design", citation, unit="kN/m^2", note=why))
    sheet.let("p_limit = 1.25 * p_a", "Allowable pressure, with wind", citation, unit="kN/m^2")
    sheet.check("p <= p_limit", "Soil pressure, with wind", citation)


_OVERTURNING = (
    Parameter("restoring", _MOMENT, "Restoring moment of the dead load", "5400 kN*m", name="M_R").with_help(
        "Weighed in air."
    ),
    Parameter("dead", _MOMENT, "Overturning moment of the dead load", "0 kN*m", name="M_D"),
    Parameter("imposed", _MOMENT, "Overturning moment of imposed loads", "300 kN*m", name="M_I").with_help(
        "Count the thrust of soil and water here, unless your design code classes it as dead load."
    ),
    Parameter("wind", _MOMENT, "Overturning moment of the wind", "1800 kN*m", name="M_W").with_help(
        "With that of its uplift."
    ),
    Parameter("buoyancy", _MOMENT, "Moment of the uplift of water", "900 kN*m", name="M_U", default="a dry foundation"),
)
_SLIDING = (
    Parameter("force", Size("kN", most=1e8), "Horizontal force", "240 kN", name="H").with_help(
        "In the worst combination."
    ),
    Parameter("dead_load", _FORCE, "Dead load", "1800 kN", name="W").with_help("Weighed in air."),
    Parameter("uplift", _FORCE, "Uplift of water and wind", "0 kN", name="U").with_help("That acts with the force."),
    Parameter("friction", Size("", most=1.5, inclusive=True), "Coefficient of friction at the base", "0.45", name="mu"),
    Parameter(
        "other_resistance", _FORCE, "Other resistance to sliding", "50 kN", name="R_other", default="none"
    ).with_help("Of a key, of adhesion, or of soil in front that can never be removed."),
)
_BEARING = (
    Parameter(
        "dead_and_imposed", Size("kN/m^2", most=20000), "Pressure of dead and imposed loads", "140 kN/m^2", name="p_DI"
    ),
    Parameter("wind", _PRESSURE, "Pressure of the wind alone", "60 kN/m^2", name="p_W"),
    Parameter(
        "allowable", Size("kN/m^2", most=20000), "Allowable bearing pressure", "180 kN/m^2", name="p_a"
    ).with_help("With no increase for wind."),
)

CALCULATION = Calculation(
    "loads/stability",
    "Stability",
    (
        Parameter(
            "overturning",
            Group(_OVERTURNING),
            "Overturning",
            "{restoring: 5400 kN*m, dead: 0 kN*m, imposed: 300 kN*m, wind: 1800 kN*m}",
            default="not checked",
        ).with_help("Unfactored moments about the edge on which it would tip. Multiply those on each metre by `1 m`."),
        Parameter(
            "sliding",
            Group(_SLIDING),
            "Sliding",
            "{force: 240 kN, dead_load: 1800 kN, uplift: 0 kN, friction: 0.45}",
            default="not checked",
        ).with_help("Unfactored forces. Multiply those on each metre by `1 m`."),
        Parameter(
            "bearing",
            Group(_BEARING),
            "Soil pressure under wind",
            "{dead_and_imposed: 140 kN/m^2, wind: 60 kN/m^2, allowable: 180 kN/m^2}",
            default="not checked",
        ).with_help("Unfactored pressures, at the point where their sum is greatest. Not for earthquake: see IS 1893."),
    ),
    _run,
    summary="Checks of overturning, sliding, and the pressure on the soil under wind",
    example="overturning:\n  restoring: 5400 kN*m\n  dead: 0 kN*m\n  imposed: 300 kN*m\n  wind: 1800 kN*m\n"
    "sliding:\n  force: 240 kN\n  dead_load: 1800 kN\n  uplift: 0 kN\n  friction: 0.45\n"
    "bearing:\n  dead_and_imposed: 140 kN/m^2\n  wind: 60 kN/m^2\n  allowable: 180 kN/m^2",
    values={
        "overturning.M_o": "Factored overturning moment",
        "overturning.M_r": "Restoring moment that may be counted",
        "sliding.R": "Resistance to sliding",
        "sliding.FS": "Factor against sliding; `sliding.FS_min` is the least allowed",
        "bearing.p": "Soil pressure for design",
        "bearing.p_limit": "Allowable pressure with wind, where the wind counts",
    },
)
