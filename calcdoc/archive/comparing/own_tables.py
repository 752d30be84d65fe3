"""Compare a `table` step that the engineer wrote.

Another version may read the same file in another way: a unit in a heading, or a row that is a note. That gives other
values, but it is no sign of tampering. A number or a text that is nowhere in the table is one.
"""

from dataclasses import replace

from calcdoc.archive.comparing.inputs import shows
from calcdoc.archive.comparing.state import Comparison, folded, letters, mismatch
from calcdoc.archive.step_items import cells_in, items_in
from calcdoc.record.record import Record
from calcdoc.record.steps import Column, PrintedValue, Step, Table
from calcdoc.record.typed import TypedStep


def compare_table(comparison: Comparison, step: Step, typed: Step, entry: TypedStep) -> None:
    cells = [
        path
        for path, value in comparison.new.values.items()
        if value.origin == "input" and comparison.table_of(path) == entry.path
    ]
    has_same_rows = all(comparison.partners.get(path) == path for path in cells) and all(
        path in comparison.new.values for path in comparison.old.values if comparison.table_of(path) == entry.path
    )
    contents = {_content(comparison.new.values[path].result) for path in cells}
    source = comparison.typed.cells[entry.path]
    for path in (each for each in cells if each in comparison.partners and not _shows_cell(comparison, each)):
        before, after = comparison.old.values[comparison.partners[path]].result, comparison.new.values[path].result
        is_read_otherwise = _content(before) == _content(after) or (before.si is None) != (after.si is None)
        # A label that the source does not have at all is found with the other labels.
        has_moved = not has_same_rows and (before.si is None or _content(before) in contents or before.text in source)
        found = comparison.differences if is_read_otherwise or has_moved else comparison.failures
        found.append(comparison.about_value(path))
    _compare_labels(comparison, step, typed, entry)
    _compare_layout(comparison, step, typed, entry)


def _shows_cell(comparison: Comparison, path: str) -> bool:
    is_rounded = comparison.new.values[path].result.digits  # a workbook shows fewer digits than it holds
    return (not is_rounded and shows(comparison, path)) or comparison.agrees(path)


def _content(result: PrintedValue) -> float | str:
    return folded(result.text) if result.si is None else float(result.text)


def _labels(record: Record, step: Step, table: str) -> set[str]:
    """Return the cells of a table that have words in them, whether they are printed or only held as values."""
    texts = {cell.text for cell in cells_in(step) if cell.style == "text" and not cell.path}
    for path, value in record.values.items():
        if path.startswith(f"{table}[") and value.origin == "input" and value.result.si is None:
            texts.add(value.result.text)
    return {text for text in texts if any(map(str.isalpha, text))}


def _compare_labels(comparison: Comparison, step: Step, typed: Step, entry: TypedStep) -> None:
    before, after = _labels(comparison.old, step, entry.path), _labels(comparison.new, typed, entry.path)
    known = {letters(text) for text in (*comparison.typed.cells[entry.path], *after)}
    for text in sorted(text for text in before if letters(text) not in known):
        comparison.failures.append(f"Step {step.number} has the cell “{text}”, and the input does not.")


def _places(step: Step) -> dict[str, tuple[int, Column]]:
    """Return the row and the column of each cell that has a path."""
    return {
        cell.path: (number, column)
        for table in items_in(Table, step)
        for number, row in enumerate(table.rows)
        for column, cell in zip(table.columns, row, strict=False)
        if cell.path
    }


def _compare_layout(comparison: Comparison, step: Step, typed: Step, entry: TypedStep) -> None:
    """Check that each value is printed under its own heading, and beside the others of its row."""
    was, rows = _places(step), dict[int, int]()
    headings = set[tuple[Column, Column, bool]]()
    for path, (row, column) in _places(typed).items():
        old_path = comparison.partners.get(path, "")
        if old_path == path and (path not in was or rows.setdefault(row, was[path][0]) != was[path][0]):
            comparison.failures.append(f"Step {step.number} does not print {path} in its row.")
        elif old_path in was:
            named = replace(column, symbol=column.symbol or comparison.new.values[path].symbol)
            headings.add((was[old_path][1], named, old_path != path))
    source = [letters(text) for text in comparison.typed.cells[entry.path]]
    for before, after, is_renamed in sorted(headings, key=str):
        # A column may be headed by the title that was typed, or by the name that it was given.
        allowed = {letters(each) for each in (after.title, after.symbol, f"{after.group} {after.title}")}
        for text in filter(None, (before.title, before.symbol)):
            if letters(text) not in allowed and not (is_renamed and any(letters(text) in each for each in source)):
                comparison.failures.append(mismatch("a heading", text, after.title or after.symbol, step.number))
