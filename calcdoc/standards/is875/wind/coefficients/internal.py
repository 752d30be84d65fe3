"""Internal pressure (clause 7.3.2)."""

from calcdoc.library.data_table import extract, state
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.sheet.tabulation import Content
from calcdoc.standards.is875.wind.editions import clause, edition_of, table


def internal_pressure(sheet: Sheet) -> None:
    """From the sheet's `openings`. The coefficient acts as a pressure and again as a suction."""
    if sheet.is_true("openings <= 5 %"):
        value, place, band = "0.2", "7.3.2.1", "not more than 5 %"
    elif sheet.is_true("openings <= 20 %"):
        value, place, band = "0.5", "7.3.2.2", "more than 5 % and not more than 20 %"
    else:
        value, place, band = "0.7", "7.3.2.2", "more than 20 %"
    note = f"Openings of {sheet['openings']} are {band} of the wall area. It is taken with each sign in turn."
    state(sheet, "C_pi", value, Style("Internal pressure coefficient", clause(place), note=note))


def pressure_behind_open_side(sheet: Sheet, depth: str, length: str) -> None:
    """`inside['into the opening'].C_pi`, and so for each wind of Fig. 2."""
    citation, rows = clause("7.3.2.2", "Fig. 2"), table(sheet, "figure_02_open_side").rows
    ratio = sheet.let(
        f"B_L = {depth} / {length}", "Depth behind the open side, over its length", citation, symbol="B/L"
    )
    used = ["shallow"] * sheet.is_true("B_L <= 1") + ["deep"] * sheet.is_true("B_L >= 1")
    cells: list[list[Content]] = []
    for row in rows:
        formula = f"({row['shallow']} + ({row['deep']})) / 2" if len(used) > 1 else row[used[0]]
        known = sheet.row("inside", row["wind"]).let(f"C_pi = {formula.replace('+0', '0')}", "Inside", citation)
        cells.append([row["wind"].capitalize(), known])
    columns = {"wind": Column("Wind"), "shallow": Column("B/L < 1"), "deep": Column("B/L > 1")}
    redrawn = edition_of(sheet).notes.open_side_deep_building if "deep" in used else ""
    style = Style(
        "Internal pressure with one side open",
        citation,
        note=f"B/L = {ratio}" + (", so the mean of the two is taken." if len(used) > 1 else "."),
        extract=[extract(rows, columns, used)],
        doubt=doubt(redrawn),
    )
    sheet.table(style, [Column("Wind"), Column(symbol="C_pi")], cells)
