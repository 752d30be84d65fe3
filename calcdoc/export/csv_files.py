"""A CSV file for each table, and an index of them."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence

from calcdoc.export.tables import Datum, FlatTable

_NAME_CHARACTERS = 60


def csv_files(tables: Sequence[FlatTable], identity: Mapping[str, str]) -> dict[str, bytes]:
    """Return the content of each file, by its name."""
    named = {_name(table): table for table in tables}
    index = [
        ["File", "Step", "Calculation", "Label", "Notes", *identity],
        *([name, t.step, t.calculation, t.label, t.notes, *identity.values()] for name, t in named.items()),
    ]
    return {"index.csv": _content(index)} | {name: _content([t.headings, *t.rows]) for name, t in named.items()}


def _name(table: FlatTable) -> str:
    label = table.label.lower().replace("−", " minus ").replace("+", " plus ")
    words = re.findall("[a-z0-9]+", label) if table.step else []
    while words and len("-".join([table.name, *words])) > _NAME_CHARACTERS:
        words.pop()
    return "-".join([table.name.lower(), *words]) + ".csv"


def _content(rows: Iterable[Sequence[Datum]]) -> bytes:
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_NONNUMERIC).writerows(map(_field, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel garbles ² and ·


def _field(datum: Datum) -> float | str:
    if isinstance(datum, float):
        return int(datum) if datum.is_integer() and abs(datum) < 1e15 else datum
    # CSV has no types, and a spreadsheet runs such text as a formula even in quotes.
    return f"'{datum}" if datum and re.match(r"[\t\r]|\s*[-=+@]", datum) else datum or ""
