"""The risk coefficient, from Table 1 or from the formula under it (clause 6.3.1)."""

from calcdoc.errors import OutOfRangeError
from calcdoc.library.data_table import Row, extract, state
from calcdoc.library.inputs import Arguments
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.standards.is875.wind.editions import clause, table
from calcdoc.units import denoise

_LABEL, _CITATION = "Risk coefficient", clause("6.3.1", "Table 1")


def risk_coefficient(sheet: Sheet, inputs: Arguments) -> None:
    """Write `k_1` (clause 6.3.1)."""
    inputs.enter(sheet, "life", clause("6.3.1"))
    if "risk" in inputs:
        inputs.enter(sheet, "risk", clause("6.3.1"))
    lives, zones = table(sheet, "table_01_risk"), {row["V_b"]: row for row in table(sheet, "table_01_extremes").rows}
    usual_risk = "risk" not in inputs or sheet.is_true("P_N == 0.63")
    rows = [row for row in lives.rows if usual_risk and sheet.is_true(f"life == {row['life']} years")]
    zone = f"{denoise(sheet.si('V_b')):g}"
    columns = {"life": Column("Life", unit="years"), "structures": Column("Class")}
    columns |= {each: Column(f"{each} m/s") for each in zones}
    if rows and zone in zones:
        state(sheet, "k_1", rows[0][zone], Style(_LABEL, _CITATION, extract=[extract(rows, columns, {"life", zone})]))
    elif rows and rows[0]["life"] == "50":
        note = "A life of 50 years has the same coefficient at every speed."
        style = Style(_LABEL, _CITATION, note=note, extract=[extract(rows, columns, {"life", *zones})])
        state(sheet, "k_1", "1.0", style)
    elif zone in zones:
        _by_formula(sheet, zones[zone])
        reached = [row for row in lives.rows if sheet.is_true(f"life >= {row['life']} years")]
        least = reached[-1] if reached else lives.rows[0]
        if sheet.is_true(f"k_1 < {least[zone]}"):
            sheet.warn(f"$k_1$ = {sheet['k_1']} is below Table 1's {least[zone]} for a life of {least['life']} years.")
    else:
        message = (
            f"Table 1 and its formula cover basic speeds of {', '.join(zones)} m/s. At {sheet['V_b']} they give "
            "the coefficient only for a life of 50 years at the usual risk."
        )
        sheet.uncovered("k_1", Style(_LABEL, _CITATION), OutOfRangeError(message, about="V_b"))


def _by_formula(sheet: Sheet, zone: Row) -> None:
    if "P_N" not in sheet.scope:
        note = "The standard's nominal level, on which Table 1 rests."
        state(sheet, "P_N", "0.63", Style("Risk of a higher speed within the life", _CITATION, note=note))
    columns = {"V_b": Column(symbol="V_b", unit="m/s")} | {
        name: Column(symbol=name, unit="km/h") for name in ("A", "B")
    }
    rows = [extract([zone], columns, columns)]
    state(sheet, "A", f"{zone['A']} km/h", Style("Mode of the yearly extreme speeds", _CITATION, extract=rows))
    state(sheet, "B", f"{zone['B']} km/h", Style("Their dispersion", _CITATION))
    sheet.let("P_1 = -ln(1 - P_N) * 1 year / life", "Risk in any one year", _CITATION)
    note = "The formula gives 0.99 for 50 years at the nominal risk, where Table 1 prints 1.0."
    sheet.let("k_1 = (A - B * ln(P_1)) / (A + 4 * B)", _LABEL, _CITATION, note=note)
