"""Internal pressure (clause 7.3.2)."""

from calcdoc.library.data_table import extract, state
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.sheet.tabulation import Content
from calcdoc.standards.is875.wind.editions import clause, edition_of, table


def internal_pressure(sheet: Sheet) -> None:
    """Write `C_pi` from the sheet's `openings`. It acts as a pressure and again as a suction."""
    if sheet.is_true("openings <= 5 %"):
        value, place, band = "0.2", "7.3.2.1", "not more than 5 %"
    elif sheet.is_true("openings <= 20 %"):
        value, place, band = "0.5", "7.3.2.2", "more than 5 % and not more than 20 %"
    else:
        value, place, band = "0.7", "7.3.2.2", "more than 20 %"
    note = f"Openings of {sheet['openings']} are {band} of the wall area. It is taken with each sign in turn."
    state(sheet, "C_pi", value, Style("Internal pressure coefficient", clause(place), note=note))


def pressure_behind_open_side(sheet: Sheet, depth: str, length: str) -> None:
    """Write `inside[wind].C_pi` for each wind of Fig. 2."""
    citation, rows = clause("7.3.2.2", "Fig. 2"), table(sheet, "figure_02_open_side").rows
    label = "Depth behind the open side, over its length"
    ratio = sheet.let(f"B_L = {depth} / {length}", label, citation, symbol="B/L")
    used = [column for column, limit in (("shallow", "B_L <= 1"), ("deep", "B_L >= 1")) if sheet.is_true(limit)]
    cells: list[list[Content]] = []
    for row in rows:
        values = [row[column].removeprefix("+") for column in used]
        formula = f"({values[0]} + ({values[1]})) / 2" if len(used) > 1 else values[0]
        known = sheet.row("inside", row["wind"]).let(f"C_pi = {formula}", "Inside", citation)
        cells.append([row["wind"].capitalize(), known])
    columns = {"wind": Column("Wind"), "shallow": Column("B/L < 1"), "deep": Column("B/L > 1")}
    redrawn = doubt(edition_of(sheet).notes.open_side_deep_building) if "deep" in used else None
    note = f"B/L = {ratio}, so the mean of the two is taken." if len(used) > 1 else f"B/L = {ratio}."
    label = "Internal pressure with one side open"
    style = Style(label, citation, note=note, extract=[extract(rows, columns, used)], doubt=redrawn)
    sheet.table(style, [Column("Wind"), Column(symbol="C_pi")], cells)
