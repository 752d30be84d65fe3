"""Give each row of a table the key that formulas find it by."""

from collections import Counter
from dataclasses import dataclass

from calcdoc.errors import UserError
from calcdoc.project.tables.cells import CellSource
from calcdoc.project.tables.columns import CellNumber, Datum
from calcdoc.project.tables.table import ReadTable
from calcdoc.sheet.scope import Unreadable

SEPARATOR = " / "


@dataclass(frozen=True)
class Keys:
    keys: list[str]  # for each row
    labels: dict[str, str]  # the key of a total, by a label that is not its key
    by_position: bool


def row_keys(table: ReadTable, source: CellSource, *, is_stated: bool) -> Keys:
    """Key each row by its cells in the key columns; or by position, if none are named and first cells repeat."""
    parts = [[_text(column.data[index]) for column in table.key_columns] for index in range(len(table.rows))]
    keys = [SEPARATOR.join(filter(None, texts)) for texts in parts]
    ordinary = [key for key, row in zip(keys, table.rows, strict=True) if not row.is_total]
    by_position = not all(ordinary) or len(set(ordinary)) < len(ordinary)
    if by_position and is_stated:
        _refuse_repeats(table, keys, source)
    keys = [str(position) for position in range(1, len(keys) + 1)] if by_position else _with_totals(table, keys)
    counts = Counter(row.label for row in table.rows)
    labels = {row.label: key for key, row in zip(keys, table.rows, strict=True) if row.label and counts[row.label] == 1}
    taken = set(keys)
    return Keys(keys, {label: key for label, key in labels.items() if label not in taken}, by_position)


def _text(datum: Datum) -> str:
    if isinstance(datum, CellNumber):
        return str(datum.stored)
    return "" if datum is None or isinstance(datum, Unreadable) else datum


def _with_totals(table: ReadTable, keys: list[str]) -> list[str]:
    """Key a total by its label if its own key is empty or taken. Several with one label are numbered from the top."""
    taken = {key for key, row in zip(keys, table.rows, strict=True) if not row.is_total}
    wanted = {
        index: key if key and key not in taken else row.label or "Total"
        for index, (key, row) in enumerate(zip(keys, table.rows, strict=True))
        if row.is_total
    }
    counts, numbers = Counter(wanted.values()), Counter[str]()
    keys = list(keys)
    for index, name in wanted.items():
        key = name
        while key in taken or (key == name and counts[name] > 1):
            numbers[name] += 1
            key = f"{name} {numbers[name]}"
        taken.add(key)
        keys[index] = key
    return keys


def _refuse_repeats(table: ReadTable, keys: list[str], source: CellSource) -> None:
    seen: dict[str, int] = {}
    for key, row in zip(keys, table.rows, strict=True):
        if row.is_total:
            continue
        place = source.cell(row.number, table.key_columns[0].head.heading.column).place
        if not key:
            raise UserError(f"Row {row.number} has no key.", "Fill in its cell, or name other columns.", place=place)
        if key in seen:
            hint = "Add a column to `key` that tells them apart, or choose the rows with `where`."
            raise UserError(f"Rows {seen[key]} and {row.number} both have the key `{key}`.", hint, place=place)
        seen[key] = row.number
