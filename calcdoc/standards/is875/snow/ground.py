"""The snow load on the ground (clause 4.2 and Annex A)."""

from calcdoc.errors import OutOfRangeError
from calcdoc.library.inputs import Arguments, Choice, Parameter, Size
from calcdoc.library.sources import sources_of
from calcdoc.record.steps import as_note_text
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.snow.editions import clause, is_1987
from calcdoc.units import parse_unit

_LABEL = "Ground snow load"
_BANDS = {f"{top - 1}-{top}": top for top in range(1, 6)}  # of Fig. 2, in kPa

GROUND_INPUTS = (
    Parameter(
        "s_0",
        Size("kN/m^2", least=0.05, most=50, inclusive=True),
        _LABEL,
        "2.5 kN/m^2",
        required=False,
        help="From records or specialist advice. The 1987 edition needs it. "
        "For 2021 it is the 30-year load: give this, or `zone` and `altitude`, or `sikkim_band` and `altitude`.",
    ),
    Parameter(
        "zone",
        Choice(("1", "2", "3", "4", "5"), ignored=r"^zone\s*"),
        "Snow zone",
        "3",
        required=False,
        edition="2021",
        help="From the map of Fig. 1, for Jammu and Kashmir, Ladakh, Himachal Pradesh and Uttarakhand.",
    ),
    Parameter(
        "sikkim_band",
        Choice(tuple(_BANDS), ignored=r"\s*(kPa|kN/m\S*)$"),
        "Band of the map of Sikkim, in kPa",
        "1-2",
        required=False,
        edition="2021",
        symbol="band",
        help="From Fig. 2. The top of the band is taken.",
    ),
    Parameter(
        "altitude",
        Size("m", most=9000, inclusive=True),
        "Altitude above mean sea level",
        "2200 m",
        name="A",
        required=False,
        edition="2021",
        help="Needed with `zone` or `sikkim_band`. The maps hold above 1000 m and below 4000 m.",
    ),
    Parameter(
        "return_period",
        Size("years", least=2, most=1000, inclusive=True),
        "Return period",
        "50 years",
        symbol="n",
        default="30 years",
        edition="2021",
    ),
)


def ground_load(sheet: Sheet, inputs: Arguments) -> str:
    """The name of the load that the shape coefficients multiply."""
    _hold_to_one_source(sheet, inputs)
    if "s_0" in inputs:
        inputs.enter(sheet, "s_0", clause("4.1" if is_1987(sheet) else "4.2"))
        basis = "This edition gives none." if is_1987(sheet) else "It is taken to have a return period of 30 years."
        sheet.assume(f"The ground snow load is the engineer's. {basis}")
        if "return_period" not in inputs:
            _warn_of_a_lost_period(sheet, inputs)
    else:
        _from_map(sheet, inputs)
    sheet.governing(sheet["s_0"])
    if "return_period" not in inputs:
        return "s_0"
    _for_return_period(sheet, inputs)
    return "s_n"


def _warn_of_a_lost_period(sheet: Sheet, inputs: Arguments) -> None:
    sources = sources_of(inputs.series("s_0")[0].tree, sheet)
    if any(each.is_of("snow/roof", "s_n", "k_n") for each in sources):
        return
    for roof in (each.owner for each in sources if each.is_of("snow/roof", "s_0") and "s_n" in each.owner.names):
        sheet.warn(
            f"{as_note_text(roof.path_of('s_0'))} is the load of 30 years, so that roof's return period of "
            f"{roof.known('return_period')} is dropped. To keep it, give {as_note_text(roof.path_of('s_n'))}."
        )


def _hold_to_one_source(sheet: Sheet, inputs: Arguments) -> None:
    if is_1987(sheet):
        for key in (each.key for each in GROUND_INPUTS if each.edition and each.key in inputs):
            hint = "Remove it, or set `edition: 2021`. The 1987 edition takes the ground load as `s_0`, and no more."
            raise inputs.error(key, f"`{key}` belongs to the 2021 edition, not to 1987.", hint)
        inputs.require("s_0", "the 1987 edition gives no ground loads", because_of="edition")
    elif "s_0" in inputs:
        for key in ("zone", "sikkim_band", "altitude"):
            inputs.forbid(key, "`s_0` is given", "Remove it, or remove `s_0` to take the ground load from the map.")
    elif "zone" in inputs:
        inputs.forbid("sikkim_band", "`zone` is given", "Sikkim has no zones. Keep the one that fits the site.")
        inputs.require("altitude", "the load of a zone depends on it", because_of="zone")
    elif "sikkim_band" in inputs:
        inputs.require("altitude", "the map holds only between 1000 m and 4000 m", because_of="sikkim_band")
    else:
        hint = (
            "Add `zone` (1 to 5, from Fig. 1) and `altitude`; in Sikkim, `sikkim_band` (from Fig. 2) and `altitude`; "
            "or a load from records, as `s_0: 2.5 kN/m^2`."
        )
        raise inputs.error("altitude" if "altitude" in inputs else "edition", "The ground snow load is needed.", hint)


def _from_map(sheet: Sheet, inputs: Arguments) -> None:
    key, figure, part = ("zone", "Fig. 1", "A-3") if "zone" in inputs else ("sikkim_band", "Fig. 2", "A-4")
    inputs.enter(sheet, key, clause(figure))
    altitude = inputs.enter(sheet, "altitude", clause("Annex A-2"))
    citation, note = clause("4.2", f"Annex {part}"), "Its return period is 30 years."
    if not sheet.is_true("1000 m < A < 4000 m"):
        problem = f"The altitude is {altitude}. Annex A (A-2) holds above 1000 m and below 4000 m."
        way_on = (
            "The standard gives no load for a lower site, and does not say that there is none."
            if sheet.is_true("A <= 1000 m")
            else "For a higher site the standard refers you to DGRE (DRDO), Chandigarh."
        )
        hint = f"{way_on} Give `s_0` in place of `{key}` and `altitude`, or override `s_0` with its `value` and `why`."
        error = OutOfRangeError(problem, hint, about="altitude")
        sheet.uncovered("s_0", Style(_LABEL, citation, parse_unit("kN/m^2")), error)
    elif key == "zone":
        sheet.let(f"Z = {inputs.text(key)}", "Zone number", citation)
        formula = "s_0 = 1.624 kN/m^2 * (Z - 0.5) * (1 + (A / 2677 m)^2)"
        sheet.let(formula, _LABEL, citation, unit="kN/m^2", note=note)
    else:
        reading = "The standard does not say which value of a band to take. Its top is taken."
        formula = f"s_0 = {_BANDS[inputs.text(key)]} kN/m^2"
        sheet.let(formula, _LABEL, citation, unit="kN/m^2", note=f"{note} {reading}", unconfirmed=reading)
    sheet.assume("The site has no permanent snow or ice, and no local shelter or funnelling adds to it (Annex A).")


def _for_return_period(sheet: Sheet, inputs: Arguments) -> None:
    citation = clause("Annex A-5")
    period = inputs.enter(sheet, "return_period", citation)
    sheet.let("P_n = 1 year / return_period", "Chance of a greater load in any year", citation)
    sheet.let("C_v = 0.5", "Coefficient of variation of the yearly greatest load", clause("Annex A-5.1"))
    formula = "k_n = (1 - C_v * sqrt(6) / pi * (ln(-ln(1 - P_n)) + 0.57722)) / (1 + 2.1887 * C_v)"
    sheet.let(formula, "Factor for the return period", citation)
    label, note = "Ground snow load for that return period", "It takes the place of $s_0$ in all that follows."
    sheet.governing(sheet.let("s_n = k_n * s_0", label, citation, unit="kN/m^2", note=note))
    if sheet.is_true("return_period < 30 years"):
        sheet.warn(f"The return period, {period}, is shorter than the 30 years of cl. 4.2, which lowers the loads.")
