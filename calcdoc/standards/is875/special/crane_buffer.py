"""`loads/crane-buffer`: a crane that runs into its buffer stop (clause 6.1.4)."""

from calcdoc.library.catalogue import Calculation
from calcdoc.library.data_table import state
from calcdoc.library.inputs import Arguments, Choice, Parameter, Size
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.special.edition import EDITION, clause

_CLAUSE = clause("6.1.4")
_MASS = Size("t", most=2000, least=0.01, inclusive=True)


def _run(sheet: Sheet, inputs: Arguments) -> None:
    sheet.follow(EDITION)
    inputs.enter_all(sheet)
    if sheet.is_true("l > L_k / 2"):
        message = f"The crab is {sheet['l']} from the rail, which is past the middle of the span."
        hint = "Give the least distance at which it can stand from this buffer's rail."
        raise inputs.error("approach", message, hint)
    rigid = inputs.text("suspension") == "rigid"
    sheet.let("V = V_n / 2", "Speed at impact", _CLAUSE, unit="m/s")
    note = "The load is held rigidly, so it strikes with the crane." if rigid else "The load hangs, and swings free."
    state(sheet, "k", "1" if rigid else "0", Style("Share of the lifted load", _CLAUSE, note=note))
    note = "The standard divides weights in tonnes by g. Masses are used here, which comes to the same."
    label = "Reduced mass of the crane"
    sheet.let("M = P_h / 2 + (P_t + k * Q) * (L_k - l) / L_k", label, _CLAUSE, unit="t", note=note)
    value, why = _shortening(sheet, inputs)
    state(sheet, "shortening", value, Style("Greatest shortening of the buffer", _CLAUSE, symbol="F", note=why))
    note = "It is horizontal, along the track, on the stop that is nearer to the crab."
    sheet.governing(sheet.let("P_y = M * V^2 / shortening", "Force on the buffer stop", _CLAUSE, unit="kN", note=note))
    sheet.assume(f"The buffer can shorten by {sheet['shortening']}. One with less travel gives a greater force.")


def _shortening(sheet: Sheet, inputs: Arguments) -> tuple[str, str]:
    """Return the greatest shortening of the buffer, and the reason for it (clause 6.1.4)."""
    if inputs.text("suspension") == "rigid":
        return "0.2 m", "The suspension is rigid."
    if inputs.text("duty") == "very-heavy":
        return "0.2 m", "The duty is more than heavy."
    if sheet.is_true("Q > 50 t"):
        return "0.2 m", "The capacity is over 50 t."
    return "0.1 m", "The suspension is flexible, the duty is light to heavy, and the capacity is not over 50 t."


CALCULATION = Calculation(
    "loads/crane-buffer",
    "Impact of a crane on its buffer stop",
    (
        Parameter("capacity", _MASS, "Capacity of the crane", "20 t", name="Q"),
        Parameter("bridge", _MASS, "Mass of the bridge", "24 t", name="P_h").with_help(
            "The whole of it, without the crab."
        ),
        Parameter("crab", _MASS, "Mass of the crab", "6 t", name="P_t"),
        Parameter("span", Size("m", most=200, least=1, inclusive=True), "Span of the crane", "20 m", name="L_k"),
        Parameter(
            "approach", Size("m", most=100, inclusive=True), "Nearest approach of the crab to the rail", "1 m", name="l"
        ),
        Parameter(
            "speed", Size("m/min", most=400, least=3, inclusive=True), "Nominal speed of travel", "60 m/min", name="V_n"
        ).with_help("Of the crane along its track. Do not halve it."),
        Parameter("suspension", Choice(("flexible", "rigid")), "Suspension of the load", "flexible").with_help(
            "A load on ropes is `flexible`; one on a mast or in guides is `rigid`."
        ),
        Parameter("duty", Choice(("light", "medium", "heavy", "very-heavy")), "Duty", "medium"),
    ),
    _run,
    summary="The force of an overhead crane on its buffer stop",
    example="capacity: 20 t\nbridge: 24 t\ncrab: 6 t\nspan: 20 m\napproach: 1 m\nspeed: 60 m/min\n"
    "suspension: flexible\nduty: medium",
    values={
        "V": "Speed at impact",
        "M": "Reduced mass of the crane",
        "shortening": "Greatest shortening of the buffer. Override it with the maker's figure",
        "P_y": "Force on one stop, along the track",
    },
)
