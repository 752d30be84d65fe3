"""The force coefficient of one open frame (clause 7.4.3.3 and Table 31)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcdoc.formula.tree import NamedValue
from calcdoc.library.data_table import Scale
from calcdoc.library.extremes import first_greatest
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.coefficients.uniform_section import flow_speed
from calcdoc.standards.is875.wind.editions import clause, table
from calcdoc.standards.is875.wind.site.model import Site

FRAME, _TABLE, _SLOWER = clause("7.4.3.3"), clause("7.4.3.3", "Table 31"), clause("7.4.3.1")
_KINDS = {
    "super": ("A_super", "circular members in supercritical flow"),
    "sub": ("A_circ", "circular members in subcritical flow"),
    "flat": ("A_flat", "flat-sided members"),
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
    """`C_f`, from the sheet's `phi` and `A_e`. The input `about` sets the solidity."""
    solidity, fast = _scale(sheet).argument(sheet, "phi", _TABLE, about=about), []
    for part in (part for part in parts if part.diameter):
        formula, label = f"{flow_speed(sheet, site)} * {part.diameter}", "Speed times diameter, for the flow regime"
        is_fast = sheet.is_true(f"{formula} >= 6 m^2/s")
        note = "6 m²/s or more, so the flow is supercritical." if is_fast else "Under 6 m²/s, so it is subcritical."
        sheet.let(f"{part.flow} = {formula}", label, _TABLE, unit="m^2/s", symbol=f"V·{part.diameter}", note=note)
        fast += [part] * is_fast

    def still_fast(turning: MemberGroup) -> list[MemberGroup]:
        return [part for part in fast if sheet.is_true(f"{part.diameter} > {turning.diameter}")]

    def aside(supercritical: Sequence[MemberGroup]) -> float:
        return _coefficient(sheet.scratch(), "C_f", parts, supercritical, solidity).quantity.si

    # Each diameter has a wind just too slow to make it supercritical, in which the force has a peak.
    peaks = {part: aside(still_fast(part)) * (6 / sheet.si(part.flow)) ** 2 for part in fast}
    if not peaks or max(peaks.values()) <= aside(fast):
        return _coefficient(
            sheet, "C_f", parts, fast, solidity, note="No slower wind gives a greater force." * bool(fast)
        )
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
    """With the parts `fast` in supercritical flow."""
    areas: dict[str, list[str]] = {}
    for part in parts:
        areas.setdefault("super" if part in fast else "sub" if part.diameter else "flat", []).append(part.area)

    def read(name: str, kind: str, style: Style) -> NamedValue:
        return _scale(sheet).read(
            sheet, name, kind, solidity, replace(style, label=f"Coefficient for {_KINDS[kind][1]}")
        )

    if len(areas) == 1:
        return read(name, next(iter(areas)), Style("", _TABLE, symbol=symbol, note=note))
    for kind, names in areas.items():
        area, members = _KINDS[kind]
        sheet.let(f"{area} = {' + '.join(names)}", f"Area of {members}", FRAME, unit="m^2")
        read(f"C_{kind}", kind, Style("", _TABLE, symbol=f"C_f,{kind}"))
    slow = [kind for kind in ("sub", "flat") if kind in areas]
    formula = " + ".join(_KINDS[kind][0] for kind in slow)
    sheet.let(f"A_sub = {formula}", "Area that is not in supercritical flow", FRAME, unit="m^2")
    formula = "A_super / A_e" if "super" in areas else "0"
    sheet.let(f"gamma = {formula}", "Share of the area in supercritical flow", FRAME)
    terms = ["gamma * C_super"] * ("super" in areas)
    terms += [f"(1 - gamma) * ({_KINDS[kind][0]} / A_sub) * C_{kind}" for kind in slow]
    return sheet.let(f"{name} = {' + '.join(terms)}", "Coefficient of the mixed frame", FRAME, symbol=symbol, note=note)
