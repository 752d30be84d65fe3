"""The distributed loads of Table 2, for a whole roof or for a segment of one."""

from calcdoc.library.data_table import Row, extract, state
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.imposed.edition import clause, table
from calcdoc.standards.is875.imposed.model import max_formula

TABLE = clause("4.1", "Table 2")
_COLUMNS = {
    "item": Column("Item"),
    "access": Column("Access"),
    "q": Column(symbol="q", unit="kN/m²"),
    "W_slab": Column("Slab", unit="kN", group="Least on a span"),
    "W_beam": Column("Beam", unit="kN", group="Least on a span"),
}


def is_flat(sheet: Sheet) -> bool:
    return sheet.is_true("theta <= 10 deg")


def flat_row(sheet: Sheet) -> Row:
    return table("table_2_flat_roofs").where(access=str(sheet["access"]))[0]


def load_by_slope(sheet: Sheet, name: str, label: str) -> None:
    """Work the load of a flat or sloping roof (Table 2, items i and ii)."""
    if is_flat(sheet):
        row = flat_row(sheet)
        shown = extract(table("table_2_flat_roofs").rows, _COLUMNS, ["q"], row)
        note = f"The slope, {sheet['theta']}, is not over 10°, so item i applies."
        state(sheet, name, f"{row['q']} kN/m^2", Style(label, TABLE, note=note, extract=[shown]))
    else:
        formula = "max(0.75 kN/m^2 - 0.02 kN/m^2 * (theta - 10 deg) / 1 deg, 0.4 kN/m^2)"
        note = f"The slope, {sheet['theta']}, is over 10°, so item ii applies."
        sheet.let(f"{name} = {formula}", label, TABLE, unit="kN/m^2", note=note)


def has_other_loads(sheet: Sheet) -> bool:
    """Tell whether the roof has loads besides the table's, which is then called `q_use`."""
    return any(name in sheet.scope for name in ("q_floor", "q_rain", "q_dust", "q_ceiling"))


def total_load(sheet: Sheet, label: str) -> None:
    """Work `q`. A floor's load or rain replaces the table's where it is greater. Dust and a ceiling add to it."""
    places = {"q_floor": "4.1.1", "q_rain": "4.3"}
    others = [name for name in places if name in sheet.scope]
    note = "Rain and the imposed load do not act together." if "q_rain" in others else ""
    formula = max_formula(["q_use", *others])
    if "q_added" in sheet.scope:
        formula += " + q_added"
    sheet.let(f"q = {formula}", label, clause("4.1", *(places[name] for name in others)), unit="kN/m^2", note=note)
