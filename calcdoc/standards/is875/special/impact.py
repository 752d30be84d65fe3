"""`loads/impact`: a road vehicle that strikes a member or a safety railing (clauses 6.1.2 and 6.1.3)."""

from calcdoc.library.catalogue import Calculation
from calcdoc.library.data_table import state
from calcdoc.library.inputs import Arguments, Choice, Parameter, Size
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.special.edition import EDITION, clause

_VEHICLE, _RAILING = clause("6.1.2"), clause("6.1.3")
_STANDARD_VEHICLE = {
    "v": ("10 m/s", "Speed at impact"),
    "m_1": ("400 kg", "First mass"),
    "C_1": ("10000 kN/m", "Stiffness of the vehicle, for the first mass"),
    "m_2": ("12000 kg", "Second mass, braked after the first has stopped"),
    "C_2": ("300 kN/m", "Stiffness of the vehicle, for the second mass"),
}


def _run(sheet: Sheet, inputs: Arguments) -> None:
    sheet.follow(EDITION)
    railing = inputs.text("struck") == "railing"
    if not railing:
        inputs.forbid("stiffness", "the force on a member is taken as for a rigid one")
    inputs.enter_all(sheet)

    sheet.heading("The standard's vehicle")
    for name, (value, label) in _STANDARD_VEHICLE.items():
        state(sheet, name, value, Style(label, _VEHICLE))
    state(sheet, "z", "1.2 m", Style("Height of the impact above the road", _VEHICLE))

    sheet.heading("Force")
    _force(sheet)
    if railing:
        sheet.heading("Energy in the railing")
        _energy(sheet, elastic="stiffness" in inputs)
    sheet.warn("The first mass sends a shock wave through what it strikes, so the static force may not be enough.")


def _force(sheet: Sheet) -> None:
    sheet.let("F_1 = v * sqrt(m_1 * C_1)", "Peak force of the first mass on a rigid member", _VEHICLE, unit="kN")
    sheet.let("F_2 = v * sqrt(m_2 * C_2)", "Peak force of the second mass on a rigid member", _VEHICLE, unit="kN")
    label, note = "Static force of the impact", "It is horizontal, in any direction that a vehicle can come from."
    if any(sheet[name].path in sheet.book.overrides for name in (*_STANDARD_VEHICLE, "F_1", "F_2")):
        note += " The vehicle is not the standard's, so its 630 kN does not apply."
        sheet.let("F = max(F_1, F_2)", label, _VEHICLE, unit="kN", note=note)
    else:
        note = f"The standard gives this for the greater of the two. {note}"
        state(sheet, "F", "630 kN", Style(label, _VEHICLE, note=note))
    sheet.governing(sheet["F"])
    sheet.governing(sheet.let("M_base = F * z", "Its moment about the level of the road", _VEHICLE, unit="kN*m"))


def _energy(sheet: Sheet, *, elastic: bool) -> None:
    sheet.let("E_1 = m_1 * v^2 / 2", "Kinetic energy of the first mass", _RAILING, unit="kJ")
    sheet.let("E_2 = m_2 * v^2 / 2", "Kinetic energy of the second mass", _RAILING, unit="kJ")
    label = "Energy that the railing must absorb"
    if elastic:
        equation = "E = E_1 * C_1 / (C_1 + k) + E_2 * C_2 / (C_2 + k)"
        reading = (
            "The standard gives no formula. The railing and the vehicle are taken as springs in series, "
            "and the railing's shares from the two masses are added, which is on the safe side."
        )
        sheet.governing(sheet.let(equation, label, _RAILING, unit="kJ", note=reading, unconfirmed=reading))
        label = "Deflection of the railing"
        note = "It holds while the railing stays elastic. One that yields deflects more."
        sheet.governing(sheet.let("delta = sqrt(2 * E / k)", label, _RAILING, unit="m", note=note))
    else:
        note = "The railing's stiffness is not given, so none of the energy is left to the vehicle."
        sheet.governing(sheet.let("E = E_1 + E_2", label, _RAILING, unit="kJ", note=note))


CALCULATION = Calculation(
    "loads/impact",
    "Impact of a vehicle",
    (
        Parameter("struck", Choice(("member", "railing")), "What is struck", "member").with_help(
            "A column or wall beside road traffic, or a safety railing that protects one. "
            "For a crane, use `loads/crane-buffer`."
        ),
        Parameter(
            "stiffness",
            Size("kN/m", most=1e7, least=1, inclusive=True),
            "Stiffness of the railing",
            "2000 kN/m",
            name="k",
            default="the railing absorbs all the energy",
        ).with_help("Force over deflection, at the point of impact."),
    ),
    _run,
    summary="The force of a road vehicle on a member or a safety railing, and the energy that a railing must absorb",
    example="struck: member",
    values={
        "v": "Speed. If you override it, or `m_1`, `C_1`, `m_2` or `C_2`, the force follows",
        "F": "Static force, at the height `z`",
        "M_base": "Its moment about the level of the road",
        "E": "Energy that a railing must absorb",
        "delta": "Deflection of a railing whose stiffness is given",
    },
)
