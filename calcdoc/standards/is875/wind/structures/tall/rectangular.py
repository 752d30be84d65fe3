"""The force coefficient of a rectangular clad building: from Fig. 4, or from its walls' pressure coefficients."""

from dataclasses import replace

from calcdoc.formula.tree import NamedValue
from calcdoc.library.data_table import DataTable, Grid, Scale
from calcdoc.record.figures import Axis, Curve, Mark, Plot
from calcdoc.record.steps import Column, Doubt
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.coefficients.walls import wall_coefficients
from calcdoc.standards.is875.wind.editions import clause, table

_CHART = clause("7.4.2.1", "Fig. 4")
_DEPTH_RATIO, _HEIGHT_RATIO = "ratio of depth to breadth (a/b)", "ratio of height to breadth (h/b)"


def from_chart(sheet: Sheet, height: str, about: str, title: str = "", advice: str = "") -> NamedValue:
    """`C_f`, from the sheet's breadth `b` and depth `d`. `about` is the start of the path of their inputs.

    With no `height`, it is infinitely long. The `advice` is given if the shape is off the chart.
    """
    chart, of = table(sheet, "figure_04_rectangular"), f"{title}: " * bool(title)
    depth = sheet.let("a_b = d / b", f"{of}Depth over breadth", _CHART, symbol="a/b")
    if height:
        sheet.let(f"h_b = {height} / b", f"{of}Height over breadth", _CHART, symbol="h/b")
    finite = replace(
        chart, rows=[{head: cell for head, cell in row.items() if head != "infinite"} for row in chart.rows]
    )
    note, plots = "Digitised from the 2015 chart, to about 0.02. The curves are named by h/b.", []
    style = Style(f"{of}Force coefficient", _CHART, doubt=Doubt("chart", f"Digitised from {chart.name}."))

    def read(on: Sheet, style: Style) -> NamedValue:
        if height and sheet.is_true("h_b <= 20"):
            blamed = about + ("depth" if sheet.is_true("a_b > 3") else "breadth")
            grid = Grid(finite, "a_b", "a/b", "h/b", subjects=(_DEPTH_RATIO, _HEIGHT_RATIO), advice=advice)
            return grid.read(on, "C_f", (depth, sheet["h_b"]), style, about=blamed)
        columns = {"a_b": Column("a/b"), "infinite": Column("h/b infinite")}
        why = "Over 20, that for an infinite height, the greater, is taken." if height else "It is infinitely long."
        style = replace(style, note=f"{style.note} {why}")
        scale = Scale(chart, chart.rows, "a_b", "", columns, subject=_DEPTH_RATIO, advice=advice)
        return scale.read(on, "C_f", "infinite", depth, style, about=f"{about}depth")

    if sheet.is_true("a_b <= 3" + " and h_b >= 0.25" * bool(height)):
        plots.append(_redrawn(chart, sheet.si("a_b"), read(sheet.scratch(), style).quantity.si))
    return read(sheet, replace(style, note=note, extract=plots))


def _redrawn(chart: DataTable, depth: float, coefficient: float) -> Plot:
    heads = [head for head in chart.rows[0] if head != "a_b"]
    curves = tuple(
        Curve(head.replace("infinite", "∞"), tuple((float(row["a_b"]), float(row[head])) for row in chart.rows))
        for head in heads
    )
    return Plot(
        Axis(symbol="a/b"), Axis(symbol="C_f"), curves, (Mark((depth, coefficient), "This building"),), contours=True
    )


def from_walls(sheet: Sheet, height: str, title: str = "") -> NamedValue:
    """`C_w` and `C_l` of the windward and the leeward wall, and `C_f` as their difference."""
    citation, of = clause("7.3.3.1", "Table 5"), f"{title}: " * bool(title)
    lesser, greater = ("d", "b") if sheet.is_true("d <= b") else ("b", "d")
    sheet.let(f"h_w = {height} / {lesser}", f"{of}Height ratio", citation, symbol="r_h")
    sheet.let(f"l_w = {greater} / {lesser}", f"{of}Plan ratio", citation, symbol="r_l")
    wall_coefficients(sheet, turned=lesser == "b", about="breadth")
    sheet.let("C_w = walls['A'].C_pe_0", f"{of}Windward wall", citation, symbol="C_pe,w")
    sheet.let("C_l = walls['B'].C_pe_0", f"{of}Leeward wall", citation, symbol="C_pe,l")
    if sheet.is_true(f"d > 4 * {height}"):
        sheet.warn(sheet.renumber("Frictional drag is due on a building this deep (cl. 7.4.1), and is not included."))
    note = "The internal pressure acts on both walls alike, and cancels."
    return sheet.let("C_f = C_w - C_l", f"{of}The two together", clause("7.3.1"), note=note)
