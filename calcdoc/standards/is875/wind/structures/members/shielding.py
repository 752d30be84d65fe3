"""The shelter that a frame gives to those behind it (clause 7.4.3.4, Table 32 and Fig. 6)."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.errors import OutOfRangeError
from calcdoc.formula.tree import NamedValue, Node
from calcdoc.library.data_table import Grid, Scale, number
from calcdoc.record.figures import Axis, Curve, Mark, Plot
from calcdoc.record.steps import Column, Doubt
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.editions import clause, edition_of, table
from calcdoc.standards.is875.wind.structures.members.single_frame import MemberGroup

FRAMES = clause("7.4.3.4")
_MIXED = (
    "The clause has no rule for flat-sided and circular members together. "
    "All are taken as circular, which gives the less shelter."
)


def shielding_factor(sheet: Sheet, parts: Sequence[MemberGroup], about: str) -> NamedValue:
    """Write `eta` of Table 32, from the sheet's `phi`, `b`, `h` and `s`. The input `about` sets the solidity."""
    symbol = edition_of(sheet).coefficients.effective_solidity_symbol
    if not any(part.diameter for part in parts):
        sheet.let("phi_e = phi", "Effective solidity ratio, for flat-sided members", FRAMES, symbol=symbol)
    else:
        if not all(part.diameter for part in parts):
            sheet.remark("Members of both kinds", FRAMES, _MIXED, unconfirmed=_MIXED)
        _from_chart(sheet, symbol, about)
    ratio: Node = sheet.let("s_ratio = s / min(b, h)", "Frame spacing ratio", FRAMES, symbol="r")
    note = ""
    if sheet.is_true("s_ratio < 0.5"):
        ratio, note = number("0.5"), "The first column holds below 0.5."
    elif sheet.is_true("s_ratio > 8"):
        ratio, note = number("8.0"), "The last column holds above 8."
    style = Style("Shielding factor", clause("7.4.3.4", "Table 32"), note=note)
    subjects = "effective solidity ratio", "frame spacing ratio"
    grid = Grid(table(sheet, "table_32_shielding"), "phi_e", symbol, "r", subjects=subjects)
    return grid.read(sheet, "eta", (sheet["phi_e"], ratio), style, about=about)


def _from_chart(sheet: Sheet, symbol: str, about: str) -> NamedValue:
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
