"""The force coefficient of one open frame (clause 7.4.3.3 and Table 31)."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calcdoc.formula.tree import NamedValue
from calcdoc.library.data_table import Scale
from calcdoc.library.extremes import first_greatest
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.coefficients.uniform_section import flow_speed
from calcdoc.standards.is875.wind.editions import clause, table
from calcdoc.standards.is875.wind.site.model import Site

FRAME, _TABLE, _SLOWER = clause("7.4.3.3"), clause("7.4.3.3", "Table 31"), clause("7.4.3.1")


class _MemberKind(NamedTuple):
    title: str
    area: str
    term: str  # in the coefficient of a mixed frame


_KINDS = {
    "super": _MemberKind("circular members in supercritical flow", "A_super", "gamma * C_super"),
    "sub": _MemberKind("circular members in subcritical flow", "A_circ", "(1 - gamma) * (A_circ / A_sub) * C_sub"),
    "flat": _MemberKind("flat-sided members", "A_flat", "(1 - gamma) * (A_flat / A_sub) * C_flat"),
}
_COLUMNS = {
    "phi": Column(symbol="phi"),
    "flat": Column("Flat-sided"),
    "sub": Column("Circular, subcritical"),
    "super": Column("Circular, supercritical"),
}


@dataclass(frozen=True)
class MemberGroup:
    """Members of one kind, by the names of their values. Flat-sided ones have no diameter."""

    area: str
    diameter: str = ""

    @property
    def flow(self) -> str:
        return f"speed_{self.diameter}"


def _scale(sheet: Sheet) -> Scale:
    frames = table(sheet, "table_31_single_frames")
    return Scale(frames, frames.rows, "phi", "", _COLUMNS, subject="solidity ratio")


def frame_coefficient(sheet: Sheet, site: Site, parts: Sequence[MemberGroup], about: str) -> NamedValue:
    """Write `C_f`, from the sheet's `phi` and `A_e`. The input `about` sets the solidity."""
    solidity, fast = _scale(sheet).argument(sheet, "phi", _TABLE, about=about), []
    for part in (part for part in parts if part.diameter):
        formula, label = f"{flow_speed(sheet, site)} * {part.diameter}", "Speed times diameter, for the flow regime"
        note = "Under 6 m²/s, so it is subcritical."
        if sheet.is_true(f"{formula} >= 6 m^2/s"):
            fast.append(part)
            note = "6 m²/s or more, so the flow is supercritical."
        sheet.let(f"{part.flow} = {formula}", label, _TABLE, unit="m^2/s", symbol=f"V·{part.diameter}", note=note)

    def still_fast(turning: MemberGroup) -> list[MemberGroup]:
        return [part for part in fast if sheet.is_true(f"{part.diameter} > {turning.diameter}")]

    def trial(supercritical: Sequence[MemberGroup]) -> float:
        return _coefficient(sheet.scratch(), "C_f", parts, supercritical, solidity).quantity.si

    # Each diameter has a wind just too slow to make it supercritical, in which the force has a peak.
    peaks = {part: trial(still_fast(part)) * (6 / sheet.si(part.flow)) ** 2 for part in fast}
    if not peaks or max(peaks.values()) <= trial(fast):
        note = "No slower wind gives a greater force." if fast else ""
        return _coefficient(sheet, "C_f", parts, fast, solidity, note=note)
    turning = first_greatest(peaks, key=peaks.__getitem__)
    _coefficient(sheet, "C_design", parts, fast, solidity, "C_f,d")
    text = f"The fastest wind that leaves members of {sheet[turning.diameter]} in subcritical flow is worked too."
    sheet.remark("A slower wind", _SLOWER, text)
    sheet.borrow(C_slower=_coefficient(sheet.group("slower"), "C_f", parts, still_fast(turning), solidity, "C_f,s"))
    formula = f"C_f = max(C_design, C_slower * (6 m^2/s / {turning.flow})^2)"
    note = "The slower wind gives a greater force than the design wind does."
    return sheet.let(formula, "Force coefficient, on the design pressure", _SLOWER, note=note)


def _coefficient(
    sheet: Sheet,
    name: str,
    parts: Sequence[MemberGroup],
    fast: Sequence[MemberGroup],
    solidity: NamedValue,
    symbol: str = "",
    note: str = "",
) -> NamedValue:
    """Write the coefficient of clause 7.4.3.3, with the parts `fast` in supercritical flow."""
    areas: dict[str, list[str]] = {}
    for part in parts:
        areas.setdefault("super" if part in fast else "sub" if part.diameter else "flat", []).append(part.area)

    def read(name: str, kind: str, symbol: str, note: str = "") -> NamedValue:
        style = Style(f"Coefficient for {_KINDS[kind].title}", _TABLE, symbol=symbol, note=note)
        return _scale(sheet).read(sheet, name, kind, solidity, style)

    if len(areas) == 1:
        return read(name, next(iter(areas)), symbol, note)
    for kind, names in areas.items():
        sheet.let(f"{_KINDS[kind].area} = {' + '.join(names)}", f"Area of {_KINDS[kind].title}", FRAME, unit="m^2")
        read(f"C_{kind}", kind, f"C_f,{kind}")
    formula = " + ".join(_KINDS[kind].area for kind in ("sub", "flat") if kind in areas)
    sheet.let(f"A_sub = {formula}", "Area that is not in supercritical flow", FRAME, unit="m^2")
    sheet.let("gamma = A_super / A_e" if fast else "gamma = 0", "Share of the area in supercritical flow", FRAME)
    formula = " + ".join(_KINDS[kind].term for kind in _KINDS if kind in areas)
    return sheet.let(f"{name} = {formula}", "Coefficient of the mixed frame", FRAME, symbol=symbol, note=note)
