"""The load cases: each wind, with each internal pressure that it can cause."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.library.extremes import first_greatest, first_least
from calcdoc.library.text import with_minus_signs
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.coefficients.internal import internal_pressure, pressure_behind_open_side
from calcdoc.standards.is875.wind.editions import clause
from calcdoc.standards.is875.wind.structures.building.model import Form, square_on, windward_wall

_OPPOSITE = {"A": "B", "B": "A", "C": "D", "D": "C"}


@dataclass(frozen=True)
class WindCase:
    name: str
    wind: str
    sheet: Sheet  # has its `C_pi`

    @property
    def title(self) -> str:
        return with_minus_signs(self.name)

    @property
    def inside(self) -> str:
        return "internal pressure" if self.sheet.si("C_pi") > 0 else "internal suction"


def meets(wind: str) -> str:
    wall = windward_wall(wind)
    how = {"45": " at 45°", "2": ", second case"}.get(wind[2:], "")
    return f"{'wall' if wall in 'AB' else 'gable'} {wall}{how}"


def square_winds_in(wind: str) -> list[str]:
    """An oblique wind may come past either gable."""
    return [square_on(wind), *["+Z", "-Z"] * wind.endswith("45")]


def open_side(sheet: Sheet) -> str:
    return str(sheet["open_side"]) if "open_side" in sheet.scope.names else ""


def internal_coefficients(form: Form) -> None:
    if side := open_side(form.sheet):
        pressure_behind_open_side(form.sheet, *((form.width, "l") if side in "AB" else ("l", form.width)))
    else:
        internal_pressure(form.sheet)


def load_cases(form: Form) -> list[WindCase]:
    """`cases['WL+XP'].C_pi`, for the caller to tabulate. P is the greater internal pressure of a wind, S the lesser."""
    cases = []
    for wind in form.winds:
        for letter, formula in _internal(form, wind).items():
            row = form.sheet.row("cases", f"WL{wind}{letter}")
            row.let(f"C_pi = {formula}", "Internal pressure coefficient", clause("7.3.2"))
            cases.append(WindCase(f"WL{wind}{letter}", wind, row))
    return cases


def _internal(form: Form, wind: str) -> dict[str, str]:
    side = open_side(form.sheet)
    if not side:
        return {"P": "C_pi", "S": "-C_pi"}
    ways = {side: "into the opening", _OPPOSITE[side]: "from behind"}
    found = {f"inside['{ways.get(windward_wall(each), 'along the opening')}'].C_pi" for each in square_winds_in(wind)}
    least, greatest = first_least(sorted(found), key=form.size), first_greatest(sorted(found), key=form.size)
    return {"P": greatest, "S": least} if len(found) > 1 else {"P" if form.size(least) > 0 else "S": least}


def note_on_cases(form: Form, cases: Sequence[WindCase]) -> str:
    if open_side(form.sheet) and any(case.wind.endswith("45") for case in cases):
        return (
            "The figure has no oblique wind, so that takes in turn the greatest and least value of the winds beside it."
        )
    return ""
