"""A comparison of the engineer's temperatures with the bands in which Figs. 1 and 2 show a town."""

from calcdoc.errors import suggest
from calcdoc.library.data_table import Row, load_table
from calcdoc.library.inputs import Arguments
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.special.edition import EDITION, clause

_HALF_BAND = 1.25  # °C, allowed on each side of an isotherm that a town lies on


def compare_with_town(sheet: Sheet, inputs: Arguments) -> None:
    row, shown = _town(inputs), []
    for key, name, figure in (("highest", "T_high", "Fig. 1"), ("lowest", "T_low", "Fig. 2")):
        low, high = row[f"{key}_from"], row[f"{key}_to"]
        band = _in_words(low, high)
        shown.append(f"a {key} temperature {band}")
        margin = _HALF_BAND if low == high else 0
        if not float(low or "-inf") - margin <= sheet.si(name) <= float(high or "inf") + margin:
            mapped = f"{figure} seems to give {row['town']} one {band}"
            sheet.warn(f"The {key} temperature is {sheet[name]}, but {mapped}. Read the map again.")
    reading = "The bands are read by eye from a coarse print, and may be one out. No value is taken from them."
    text = f"The maps give {row['town']} {' and '.join(shown)}. {reading}"
    sheet.remark("The town on the maps", clause("2.1.1", "Fig. 1", "Fig. 2"), text)


def _in_words(low: str, high: str) -> str:
    if not low or not high:
        words = f"above {low}" if low else f"below {high}"
    else:
        words = f"of about {low}" if low == high else f"of {low} to {high}"
    return f"{words} °C".replace("-", "−")


def _town(inputs: Arguments) -> Row:
    towns, typed = load_table(EDITION.package, "figures_01_02_towns").rows, inputs.text("town")
    rows = {name: row for row in towns for name in (row["town"], *row["aliases"].split(";")) if name}
    for name, row in rows.items():
        if name.casefold() == typed.casefold():
            return row
    hint = f"{suggest(typed, rows)} For any other place, leave `town` out: it sets no value."
    raise inputs.error("town", f"`{typed}` is not among the towns that are read from Figs. 1 and 2.", hint)
