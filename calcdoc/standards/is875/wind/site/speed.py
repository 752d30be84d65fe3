"""The basic wind speed: typed, or from the list of cities (clause 6.2 and Annex A)."""

from dataclasses import replace

from calcdoc.errors import UserError, did_you_mean
from calcdoc.formula.tree import NamedValue
from calcdoc.library.data_table import Row, extract, state
from calcdoc.library.inputs import Arguments
from calcdoc.record.steps import Column
from calcdoc.sheet.sheet import Sheet, Style, doubt
from calcdoc.standards.is875.wind.editions import clause, edition_of, table
from calcdoc.units import parse_unit

_SOURCES = {"confirmed": "two secondary sources that agree", "single-source": "one secondary source"}


def basic_wind_speed(sheet: Sheet, inputs: Arguments) -> NamedValue:
    """Write `V_b`. A city takes the higher of its printed and its amended speed, unless `V_b` is given too."""
    if "city" not in inputs:
        if "V_b" not in inputs:
            raise UserError("The basic wind speed is missing.", "Add `V_b: 44 m/s`, or `city: Hyderabad`.")
        speed = inputs.enter(sheet, "V_b", clause("6.2"))
        if sheet.is_true("V_b < 33 m/s"):
            sheet.warn(f"The basic wind speed, {speed}, is below that of the standard's lowest zone, 33 m/s.")
        return speed
    row = _city(sheet, inputs)
    inputs.enter(sheet, "city")
    columns = {"city": Column("City"), "printed": Column(f"{sheet.edition.year} print", unit="m/s")}
    amendment, lists, higher = edition_of(sheet).speed.city_amendment, "", "printed"
    if amendment:
        lists = (
            f"Annex A of {sheet.edition.year} lists {row['printed']} m/s. {amendment} lists {row['amended']} m/s, "
            f"according to {_SOURCES[row['status']]}."
        )
        columns["amended"] = Column(amendment, unit="m/s")
        higher = max("printed", "amended", key=lambda column: float(row[column]))
    listed, citation = extract([row], columns, {higher}), clause("6.2", "Annex A")
    if "V_b" in inputs:
        sheet.step(Style("Basic wind speed as listed", citation, note=lists), [listed])
        speed = inputs.enter(sheet, "V_b", clause("6.2"))
        if sheet.is_true(f"V_b < {row[higher]} m/s"):
            below = f"The basic wind speed, {speed}, is below the {row[higher]} m/s listed for {row['city']}."
            sheet.warn(f"{below} {lists}".strip())
        return speed
    style = Style("Basic wind speed", citation, parse_unit("m/s"), extract=[listed])
    if not amendment:
        return state(sheet, "V_b", f"{row[higher]} m/s", style)
    unsure = doubt(f"The speed in {amendment} is known only from {_SOURCES[row['status']]}.")
    note = lists if row["printed"] == row["amended"] else f"{lists} The higher speed is used."
    speed = state(sheet, "V_b", f"{row[higher]} m/s", replace(style, note=note, doubt=unsure))
    sheet.warn(
        f"Confirm the basic wind speed of {speed} for {row['city']}. {lists} To confirm it, enter V_b beside the city."
    )
    return speed


def _city(sheet: Sheet, inputs: Arguments) -> Row:
    cities = table(sheet, "annex_a_cities")
    rows = {name: row for row in cities.rows for name in (row["city"], *row["aliases"].split(";")) if name}
    typed = inputs.text("city")
    for name, row in rows.items():
        if name.casefold().replace(" ", "") == typed.casefold().replace(" ", ""):
            return row
    near = did_you_mean(typed, rows)
    hint = f"{near} For a place that is not listed, read the wind map and give `V_b` in place of `city`."
    raise inputs.error("city", f"{cities.name} does not list `{typed}`.", hint.strip())
