"""The natural frequency of a building, and vortex shedding from a building or a stack (clause 9)."""

from calcdoc.formula.tree import NamedValue
from calcdoc.library.data_table import state
from calcdoc.library.extremes import first_least
from calcdoc.library.inputs import Arguments, Choice, Count, Parameter, optional
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.dynamics.screening import SCREENING, VORTEX, screen, vortex_shedding
from calcdoc.standards.is875.wind.structures.tall.levels import Structure
from calcdoc.standards.is875.wind.structures.tall.rows import borrow_as

_BARE_FRAME = "Approximate period of a frame with no bracing or shear walls"
_OTHER_BUILDING = "Approximate period of any other building"
_OTHER_PERIOD = "T = 0.09 s * (h / 1 m) / sqrt(d / 1 m)"
PERIOD_INPUTS = (
    optional("system", Choice(("moment-frame", "other")), "Lateral system", "other").with_help(
        "For the approximate period, in place of `frequency`. A `moment-frame` has no bracing or shear walls."
    ),
    Parameter("storeys", Count(), "Storeys, with any basements", "17", name="n", default="the number of levels"),
)


def screen_storeys(building: Structure, inputs: Arguments) -> bool:
    """Write a building's frequency `f_1`, and return whether dynamic effects must be examined (clause 9.1)."""
    sheet, static = building.sheet, building.method == "static"
    if "frequency" in inputs:
        _enter_frequency(sheet, inputs)
    else:
        _approximate_frequency(sheet, inputs, len(building.levels))
    widths = [level[name] for level in building.levels for name in ("b", "d")]
    least = first_least(widths, key=lambda width: width.quantity.si)
    if least.quantity.si >= min(sheet.si("b"), sheet.si("d")):
        return screen(sheet, "h", "min(b, d)", static=static)
    borrow_as(sheet, b_least=least)  # it is above a setback
    return screen(sheet, "h", "b_least", static=static)


def _enter_frequency(sheet: Sheet, inputs: Arguments) -> None:
    for key in ("system", "storeys"):
        inputs.forbid(key, "the `frequency` is given")
    inputs.enter(sheet, "frequency", SCREENING)
    period = sheet.scratch().let(_OTHER_PERIOD, "", SCREENING)
    if sheet.si("f_1") * period.quantity.si > 2 and sheet.is_true("f_1 > 1 Hz"):
        sheet.warn(
            f"The frequency, {sheet['f_1']}, is over twice that of the approximate period, {period}. "
            "Check that it is not the period in seconds."
        )


def _approximate_frequency(sheet: Sheet, inputs: Arguments, levels: int) -> None:
    system = str(inputs.enter(sheet, "system", SCREENING)) if "system" in inputs else ""
    if system == "other":
        inputs.forbid("storeys", "only a moment frame's period depends on them")
    elif "storeys" in inputs:
        inputs.enter(sheet, "storeys", SCREENING)
    else:
        state(sheet, "n", str(levels), Style("Storeys: one to a level, with no basement", SCREENING))
    if system == "other":
        sheet.let(_OTHER_PERIOD, _OTHER_BUILDING, SCREENING, unit="s")
    elif system == "moment-frame":
        sheet.let("T = 0.1 s * n", _BARE_FRAME, SCREENING, unit="s")
    else:
        sheet.let("T_a = 0.1 s * n", _BARE_FRAME, SCREENING, unit="s")
        sheet.let("T_b = 0.09 s * (h / 1 m) / sqrt(d / 1 m)", _OTHER_BUILDING, SCREENING, unit="s")
        sheet.let("T = max(T_a, T_b)", "The lateral system is not given, so the longer is taken", SCREENING, unit="s")
    sheet.let("f_1 = 1 / T", "First natural frequency", SCREENING, unit="Hz")


def examine_vortices(structure: Structure, frequency: NamedValue | None = None) -> None:
    """Examine vortex shedding at the `frequency` across the wind, or else at one that is estimated (clause 9.2.1)."""
    sheet = structure.sheet
    if not structure.section:
        sheet.remark("Vortex shedding", VORTEX, "The clause has no Strouhal number for this section.")
        return
    frequency, circular = frequency or _frequency_across(sheet), structure.section == "circular"
    breadth, length = (structure.levels[0]["b"], "h") if structure.kind == "building" else (sheet["b_s"], "l_s")
    vortex_shedding(sheet, structure.site, breadth, frequency, circular=circular, length=length)


def _frequency_across(sheet: Sheet) -> NamedValue:
    if "T" not in sheet.scope.names or ("system" in sheet.scope and str(sheet["system"]) == "moment-frame"):
        sheet.assume("The first natural frequency across the wind is the same as along it.")
        return sheet["f_1"]
    label = "Approximate period across the wind, taken as no shorter than along it"
    sheet.let("T_v = max(T, 0.09 s * (h / 1 m) / sqrt(b / 1 m))", label, SCREENING, unit="s")
    return sheet.let("f_v = 1 / T_v", "Natural frequency across the wind", SCREENING, unit="Hz")
