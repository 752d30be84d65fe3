"""`wind/frame`: an open frame (clause 7.4.3.3), or several in a row that shield one another (clause 7.4.3.4)."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from calcdoc.errors import OutOfRangeError
from calcdoc.formula.tree import NamedValue, Node
from calcdoc.library.catalogue import Calculation
from calcdoc.library.data_table import Grid, Scale, number
from calcdoc.library.extremes import first_greatest
from calcdoc.library.inputs import LENGTH, Arguments, Choice, Count, Group, Parameter, Size, optional
from calcdoc.record.figures import Axis, Curve, Mark, Plot
from calcdoc.record.steps import Column, Doubt
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.coefficients.uniform_section import flow_speed
from calcdoc.standards.is875.wind.editions import clause, edition_of, table
from calcdoc.standards.is875.wind.site.base import BASE_HEIGHT
from calcdoc.standards.is875.wind.site.model import DIRECTION, SITE, Site
from calcdoc.standards.is875.wind.site.size_class import CLASS
from calcdoc.standards.is875.wind.structures import common
from calcdoc.standards.is875.wind.structures.common import ACROSS, CLEARANCE

_FORCE = clause("7.4")
_THIRD_FRAME = "The third frame, and each one after it, takes the same as the second."
_MEMBERS = Parameter("members", Choice(("flat", "circular"), "[- ]sided$"), "Kind of member", "flat")
_DIAMETER = optional("diameter", ACROSS, "Diameter", "60 mm", name="D").with_help("Of circular members.")
_AREA = Parameter("area", Size("m^2", most=1e6), "Area facing the wind", "4 m^2", name="A").with_help("In one frame.")
_FRAME, _TABLE, _SLOWER = clause("7.4.3.3"), clause("7.4.3.3", "Table 31"), clause("7.4.3.1")
_SHIELDING = clause("7.4.3.4")
_MIXED = (
    "The clause has no rule for flat-sided and circular members together. "
    "All are taken as circular, which gives the less shelter."
)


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


class _MemberGroup(NamedTuple):
    """Members of one kind, by the names of their values. Flat-sided ones have no diameter."""

    area: str
    diameter: str = ""

    @property
    def flow(self) -> str:
        return f"speed_{self.diameter}"


def _run(sheet: Sheet, inputs: Arguments) -> None:
    site = common.enter_site_and_inputs(sheet, inputs, "width", "height", "clearance", "frames")
    if several := sheet.is_true("n > 1"):
        inputs.require("spacing", "there are several frames", because_of="frames")
        inputs.enter(sheet, "spacing")
    else:
        inputs.forbid("spacing", "there is one frame")
    about = "parts" if inputs.groups("parts") else "solidity"
    parts = _from_parts(sheet, inputs) if inputs.groups("parts") else _from_solidity(sheet, inputs)
    common.draw_panel(sheet, "The outline of a frame", _FRAME, solid=False)
    common.panel_pressure(sheet, site, inputs)

    sheet.heading("The windward frame" if several else "Force on the frame")
    _frame_coefficient(sheet, site, parts, about)
    label = "Force on the windward frame" if several else "Force on the frame"
    first = sheet.let("F_1 = C_f * A_e * p_d", label, _FORCE, unit="kN")
    sheet.let("w = F_1 / b", "The same, on each metre of its width", _FORCE, unit="kN/m")
    if several:
        sheet.governing(first)
        sheet.heading("The frames behind it")
        _shielding_factor(sheet, parts, about)
        note = _THIRD_FRAME if sheet.is_true("n > 2") else ""
        sheet.governing(sheet.let("F_2 = eta * F_1", "Force on each sheltered frame", _SHIELDING, unit="kN", note=note))
        sheet.governing(sheet.let("F = F_1 + (n - 1) * F_2", "Force on all the frames", _SHIELDING, unit="kN"))
        sheet.assume("The frames are alike, evenly spaced, and each wholly behind the one before it.")
    else:
        sheet.governing(sheet.let("F = F_1", "Force in all", _FORCE, unit="kN"))
    sheet.assume("The wind is normal to the plane of the frame. Members outside that plane are worked separately.")
    common.assume_stiff(sheet)


def _members(sheet: Sheet, inputs: Arguments, of: str = "") -> str:
    """Write the kind of members. If they are circular, write their diameter and return its name."""
    if str(inputs.enter(sheet, "members", of=of)) == "flat":
        inputs.forbid("diameter", "the members are flat-sided")
        return ""
    inputs.require("diameter", "the members are circular", because_of="members")
    inputs.enter(sheet, "diameter", of=of)
    return inputs.declared["diameter"].name


def _from_solidity(sheet: Sheet, inputs: Arguments) -> list[_MemberGroup]:
    for key in ("solidity", "members"):
        inputs.require(key, "no `parts` are listed", because_of="width")
    diameter = _members(sheet, inputs)
    inputs.enter(sheet, "solidity")
    sheet.let("A_e = phi * b * h", "Effective frontal area of one frame", _FORCE, unit="m^2")
    return [_MemberGroup("A_e", diameter)]


def _from_parts(sheet: Sheet, inputs: Arguments) -> list[_MemberGroup]:
    for key in ("solidity", "members", "diameter"):
        inputs.forbid(key, "the `parts` are listed")
    parts = []
    for index, given in enumerate(inputs.groups("parts"), 1):
        named = {key: replace(each, name=f"{each.name or key}_{index}") for key, each in given.declared.items()}
        part = replace(given, declared=named)
        parts.append(_MemberGroup(f"A_{index}", _members(sheet, part, f"Part {index}")))
        part.enter(sheet, "area", of=f"Part {index}")
    formula = " + ".join(part.area for part in parts)
    area = sheet.let(f"A_e = {formula}", "Effective frontal area of one frame", _FORCE, unit="m^2")
    solidity = sheet.let("phi = A_e / (b * h)", "Solidity ratio", _FRAME)
    if sheet.is_true("phi > 1"):
        message = f"The parts add up to {area}, which is more than the frame's outline: a solidity of {solidity}."
        hint = "Give the areas in one frame, as the wind sees them, and check their unit."
        raise inputs.error("parts", message, hint)
    return parts


def _scale(sheet: Sheet) -> Scale:
    frames = table(sheet, "table_31_single_frames")
    return Scale(frames, frames.rows, "phi", "", _COLUMNS, subject="solidity ratio")


def _frame_coefficient(sheet: Sheet, site: Site, parts: Sequence[_MemberGroup], about: str) -> NamedValue:
    """Write `C_f`, from the sheet's `phi` and `A_e`. The input `about` sets the solidity."""
    solidity, fast = _scale(sheet).argument(sheet, "phi", _TABLE, about=about), []
    for part in (part for part in parts if part.diameter):
        formula, label = f"{flow_speed(sheet, site)} * {part.diameter}", "Speed times diameter, for the flow regime"
        note = "Under 6 m²/s, so it is subcritical."
        if sheet.is_true(f"{formula} >= 6 m^2/s"):
            fast.append(part)
            note = "6 m²/s or more, so the flow is supercritical."
        sheet.let(f"{part.flow} = {formula}", label, _TABLE, unit="m^2/s", symbol=f"V·{part.diameter}", note=note)

    def still_fast(turning: _MemberGroup) -> list[_MemberGroup]:
        return [part for part in fast if sheet.is_true(f"{part.diameter} > {turning.diameter}")]

    def trial(supercritical: Sequence[_MemberGroup]) -> float:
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
    parts: Sequence[_MemberGroup],
    fast: Sequence[_MemberGroup],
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
        sheet.let(f"{_KINDS[kind].area} = {' + '.join(names)}", f"Area of {_KINDS[kind].title}", _FRAME, unit="m^2")
        read(f"C_{kind}", kind, f"C_f,{kind}")
    formula = " + ".join(_KINDS[kind].area for kind in ("sub", "flat") if kind in areas)
    sheet.let(f"A_sub = {formula}", "Area that is not in supercritical flow", _FRAME, unit="m^2")
    sheet.let("gamma = A_super / A_e" if fast else "gamma = 0", "Share of the area in supercritical flow", _FRAME)
    formula = " + ".join(_KINDS[kind].term for kind in _KINDS if kind in areas)
    return sheet.let(f"{name} = {formula}", "Coefficient of the mixed frame", _FRAME, symbol=symbol, note=note)


def _shielding_factor(sheet: Sheet, parts: Sequence[_MemberGroup], about: str) -> NamedValue:
    """Write `eta` of Table 32, from the sheet's `phi`, `b`, `h` and `s`. The input `about` sets the solidity."""
    symbol = edition_of(sheet).coefficients.effective_solidity_symbol
    if not any(part.diameter for part in parts):
        sheet.let("phi_e = phi", "Effective solidity ratio, for flat-sided members", _SHIELDING, symbol=symbol)
    else:
        if not all(part.diameter for part in parts):
            sheet.remark("Members of both kinds", _SHIELDING, _MIXED, unconfirmed=_MIXED)
        _effective_solidity(sheet, symbol, about)
    ratio: Node = sheet.let("s_ratio = s / min(b, h)", "Frame spacing ratio", _SHIELDING, symbol="r")
    note = ""
    if sheet.is_true("s_ratio < 0.5"):
        ratio, note = number("0.5"), "The first column holds below 0.5."
    elif sheet.is_true("s_ratio > 8"):
        ratio, note = number("8.0"), "The last column holds above 8."
    style = Style("Shielding factor", clause("7.4.3.4", "Table 32"), note=note)
    subjects = "effective solidity ratio", "frame spacing ratio"
    grid = Grid(table(sheet, "table_32_shielding"), "phi_e", symbol, "r", subjects=subjects)
    return grid.read(sheet, "eta", (sheet["phi_e"], ratio), style, about=about)


def _effective_solidity(sheet: Sheet, symbol: str, about: str) -> NamedValue:
    chart = table(sheet, "figure_06_effective_solidity")
    style = Style("Effective solidity ratio, for circular members", clause("7.4.3.4", "Fig. 6"), symbol=symbol)
    if sheet.is_true("phi > 0.5"):
        message = sheet.renumber(f"A solidity of {sheet['phi']} is off Fig. 6 (cl. 7.4.3.4), which covers 0 to 0.5.")
        hint = f"Check the input, or override `phi_e`. The curve ends at {chart.rows[-1]['phi_e']}, which is safe."
        return sheet.uncovered("phi_e", style, OutOfRangeError(message, hint, about=about))
    columns = {"phi": Column(symbol="phi"), "phi_e": Column(symbol=symbol)}
    scale = Scale(chart, chart.rows, "phi", "", columns, subject="solidity ratio")
    reading = scale.read(sheet.scratch(), "phi_e", "phi_e", sheet["phi"], style).quantity.si
    curve = Curve("", tuple((float(row["phi"]), float(row["phi_e"])) for row in chart.rows))
    mark = Mark((sheet.si("phi"), reading), "This frame")
    plot = Plot(Axis(symbol="phi"), Axis(symbol=symbol), (curve,), (mark,), small=True)
    note, digitised = "Digitised from the 2015 chart, to about 0.005.", Doubt("chart", f"Digitised from {chart.name}.")
    return scale.read(sheet, "phi_e", "phi_e", sheet["phi"], replace(style, note=note, doubt=digitised, extract=[plot]))


CALCULATION = Calculation(
    "wind/frame",
    "Wind loads on the open frame",
    (
        SITE,
        Parameter("width", LENGTH, "Width", "20 m", name="b").with_help("Of the frame's outline, across the wind."),
        Parameter("height", LENGTH, "Height of the frame", "2 m", name="h").with_help(
            "From its lower edge to its top."
        ),
        CLEARANCE,
        BASE_HEIGHT,
        optional("solidity", Size("", most=1), "Solidity ratio", "0.25", name="phi").with_help(
            "The area of the members over that of the outline. Give it with `members`, or else list the `parts`."
        ),
        replace(_MEMBERS, required=False, help="With `solidity`, where all are of one kind."),
        _DIAMETER,
        optional(
            "parts",
            Group((_MEMBERS, _AREA, _DIAMETER), repeats=True),
            "Members, by kind and diameter",
            "[{members: flat, area: 6 m^2}, {members: circular, diameter: 60 mm, area: 4 m^2}]",
        ).with_help("In place of `solidity`, which is then worked from their areas."),
        Parameter("frames", Count(), "Frames, one behind another", "1", name="n"),
        optional("spacing", LENGTH, "Spacing of the frames", "2 m", name="s").with_help("Centre to centre."),
        CLASS,
        DIRECTION,
    ),
    _run,
    summary="The force on an open frame or truss, or on several that shield one another",
    example="site: site\nwidth: 20 m\nheight: 2 m\nclearance: 6 m\n"
    "solidity: 0.25\nmembers: flat\nframes: 2\nspacing: 2 m",
    values={
        "p_d": "Design wind pressure at the top",
        "phi": "Solidity ratio",
        "C_f": "Force coefficient of one frame, on the area of its members",
        "F_1": "Force on the windward frame; `w` is that on each metre of its width",
        "phi_e": "Effective solidity ratio, for shielding",
        "eta": "Shielding factor",
        "F_2": "Force on each sheltered frame",
        "F": "Force on all the frames",
    },
)
