"""`loads/fire`: the fire load for the energy balance method (clause 6.4.2)."""

from calcdoc.library.catalogue import Calculation
from calcdoc.library.data_table import state
from calcdoc.library.inputs import Arguments, Choice, Parameter, Size
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.standards.is875.special.edition import EDITION, clause

_CLAUSE = clause("6.4.2")
_READINGS = {
    "kJ": ("12 kJ/m^2/min", "The engineer reads the clause's 12 in kJ/m², as printed. MJ/m² is probably meant."),
    "MJ": (
        "12 MJ/m^2/min",
        "The engineer reads the clause's 12 in MJ/m². It is printed in kJ/m², which seems too small.",
    ),
}


def _run(sheet: Sheet, inputs: Arguments) -> None:
    sheet.follow(EDITION)
    inputs.enter_all(sheet)
    heat = inputs.text("heat_unit")
    rate, reading = _READINGS[heat]
    label = "Fire load for each minute of resistance"
    state(sheet, "c", rate, Style(label, _CLAUSE, note=reading, doubt=doubt(reading)))
    label = "Fire load on each square metre of floor"
    note = "It is the heat of all that can burn in the compartment, the building included."
    sheet.governing(sheet.let("q = c * t_b", label, _CLAUSE, unit=f"{heat}/m^2", note=note))
    if "floor_area" in inputs:
        sheet.governing(sheet.let("Q = q * A", "Fire load of the compartment", _CLAUSE, unit=heat))
    if heat == "kJ":
        sheet.warn("The fire load is in kJ/m², as cl. 6.4.2 prints it. That is probably a thousand times too small.")


CALCULATION = Calculation(
    "loads/fire",
    "Fire load",
    (
        Parameter(
            "resistance",
            Size("min", most=600, least=5, inclusive=True),
            "Required fire resistance",
            "120 min",
            name="t_b",
        ).with_help("From IS 1642, or the building's own rules."),
        Parameter(
            "heat_unit", Choice(tuple(_READINGS)), "Unit of heat in which the clause is read", "MJ", symbol="unit"
        ).with_help(
            "The clause gives 12 for each minute and square metre, and prints kJ. That is too little heat to be "
            "a fire, so MJ is probably meant. No source settles it: the choice is yours."
        ),
        Parameter(
            "floor_area", Size("m^2", most=1e6), "Floor area of the compartment", "60 m^2", name="A", default="no total"
        ),
    ),
    _run,
    summary="The fire load that answers to a required fire resistance, for the energy balance method",
    example="resistance: 120 min\nheat_unit: MJ\nfloor_area: 60 m^2",
    values={"q": "Fire load on each square metre of floor", "Q": "Fire load of the compartment"},
)
