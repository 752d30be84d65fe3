"""The `table` step."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from calcdoc import limits
from calcdoc.errors import AlreadyReportedError, InputError, LimitError, Mistakes
from calcdoc.formula.names import checked_name
from calcdoc.formula.tree import Known, walk
from calcdoc.project import nodes
from calcdoc.project.files import File, Files
from calcdoc.project.grids import Grid, read_grid, too_many_cells
from calcdoc.project.nodes import Fields, Scalar, located
from calcdoc.record.steps import Cell, Column, Note, Prose, as_note_text
from calcdoc.sheet.scope import Blank, Rows, TableColumn
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.sheet.tabulation import Content
from calcdoc.units import Measure, describe, looks_like_quantity, parse_unit, read_measure
from calcdoc.units.unit import SUPERSCRIPTS

Datum = Measure | str | None

TABLE_KEYS = ("label", "ref", "columns", "rows", "from", "sheet", "across", "cells", "each", "show")

_EMPTY = ("", "-", "–", "—")


@dataclass
class _Column:
    name: str
    title: str  # the heading as typed, where that is words and not a symbol
    data: list[Datum]


def table_step(
    sheet: Sheet,
    name: str,
    fields: Fields,
    style: Style,
    source: tuple[Files, File],
    each: Callable[[Sheet], bool] | None,
) -> None:
    """`each` works the steps of one row, and says whether all went well."""
    sheet.scope.refuse_repeat(name)
    grid, origin = _grid(fields, *source)
    if "across" in fields or "cells" in fields:
        grid = _unfolded(grid, fields)
    columns = _columns(grid)
    keys = _keys(columns[0], grid)
    rows = [sheet.row(name, key, worked=index == 0) for index, key in enumerate(keys)]
    table = sheet.scope.names[name]
    assert isinstance(table, Rows)
    table.key_column = columns[0].name
    for column in columns:
        for row, datum in zip(rows, column.data, strict=True):
            _enter(row, column, datum)
    if each:
        for column in (column for column in columns if isinstance(sheet.scope.names.get(column.name), Known)):
            raise InputError(
                f"`{column.name}` is both a column and a value, so `each` could mean either.", "Rename one."
            )
        first = re.sub(r"([^\w\s])", r"\\\1", keys[0])  # so that Markdown leaves it as it is
        sheet.chapter.blocks.append(Prose(f"Row “{first}” of the next table is worked in full; the others follow it."))
        for row in rows:
            if not each(row):
                raise AlreadyReportedError
            if row is rows[0]:
                _refuse_long_work(row, len(rows), fields)
    names = [key for key, entry in rows[0].scope.names.items() if isinstance(entry, Known | Blank)]
    paths = [TableColumn(table, column).path for column in names]
    style = replace(style, label=style.label or name, note=origin)
    if fields.read("show", nodes.yes_or_no, True):
        _show(sheet, table, rows, names, {column.name: column.title for column in columns}, style, paths)
    elif each:
        raise InputError("A table with `each` is always printed.", "Remove `show`.", about="show")
    else:
        cells = [cell.path for row in rows for cell in row.scope.names.values() if isinstance(cell, Known)]
        note = Note(f"{len(rows)} rows. Those that are used are printed where they are used.")
        sheet.step(style, [note], paths=[*paths, *cells], is_input=True)


def _refuse_long_work(first: Sheet, rows: int, fields: Fields) -> None:
    """The first row tells what all will cost."""
    if len(first.scope.names) * rows > limits.TABLE_CELLS:
        raise too_many_cells(fields.place)
    trees = [entry.worked for entry in first.scope.names.values() if isinstance(entry, Known) and entry.worked]
    terms = sum(1 for tree in trees for _ in walk(tree)) + sum(check.formula.count("[") for check in first.checks)
    if terms * rows > limits.TABLE_TERMS:
        raise LimitError(
            f"Over all rows, the formulas of `each` have more than {limits.TABLE_TERMS} terms.",
            "Split the table. A sum of a column is worked again for every row.",
        )


def _show(
    sheet: Sheet,
    table: Rows,
    rows: Sequence[Sheet],
    names: Sequence[str],
    titles: dict[str, str],
    style: Style,
    paths: list[str],
) -> None:
    headings = [Column(titles[name]) if titles.get(name) else TableColumn(table, name).heading for name in names]
    headings += [Column(f"Check {sheet.book.links.get(check.path, '')}") for check in rows[0].checks]
    lines: list[list[Content]] = []
    for row in rows:
        cells = [row.scope.names[name] for name in names]
        verdicts = [Cell(check.utilisation, "ok" if check.holds else "failed", check.path) for check in row.checks]
        lines.append([*(cell if isinstance(cell, Known) else "–" for cell in cells), *verdicts])
    sheet.table(style, headings, lines, paths=[*paths, *(check.path for row in rows for check in row.checks)])


def _enter(row: Sheet, column: _Column, datum: Datum) -> None:
    if datum is None:
        row.scope.add(column.name, Blank())
        return
    path = row.scope.path_of(column.name)
    if isinstance(datum, str):
        known = Known(path, column.name, datum, None, True)
    else:
        known = Known(path, column.name, datum.quantity, datum, True)
    row.keep(column.name, known, Style(column.title), "input")


def _grid(fields: Fields, files: Files, beside: File) -> tuple[Grid, str]:
    if "from" in fields:
        for key in ("columns", "rows"):
            if key in fields:
                raise InputError(
                    f"A table from a file takes no `{key}`.", "Give `from`, or `columns` and `rows`.", about=key
                )
        typed = nodes.scalar(fields.values["from"], "`from`")
        with located(typed, fields):
            file = files.read(typed.text, beside.name)
            return read_grid(file, fields.text("sheet")), f"From {as_note_text(file.name)}."
    header = [nodes.scalar(n, "A heading") for n in nodes.items(fields.required("columns", "[mark, L]"), "`columns`")]
    listed = nodes.items(fields.required("rows", "[[B1, 4 m]]"), "`rows`")
    if len(listed) > limits.TABLE_ROWS or len(header) > limits.TABLE_COLUMNS:
        raise too_many_cells(fields.place)
    if not listed or not header:
        raise InputError("The table is empty.", "Give it a column and a row at least.", about="rows")
    rows = [[nodes.scalar(cell, "A cell") for cell in nodes.items(row, "A row")] for row in listed]
    for node, row in zip(listed, rows, strict=True):
        if len(row) != len(header):
            hint = "Put a cell that has a comma in quotes, and write `-` for an empty one."
            raise InputError(f"This row has {len(row)} cells, for {len(header)} columns.", hint, place=node.place)
    return Grid(header, rows), ""


def _unfolded(grid: Grid, fields: Fields) -> Grid:
    """A table with one variable down and one across, as a row for each cell."""
    across = nodes.scalar(fields.required("across", "slope"), "`across`")
    cells = nodes.scalar(fields.required("cells", "C_p"), "`cells`")
    rows = [[row[0], top, cell] for row in grid.rows for top, cell in zip(grid.header[1:], row[1:], strict=True)]
    if not 0 < len(rows) <= limits.TABLE_ROWS:
        raise too_many_cells(fields.place)
    return Grid([grid.header[0], across, cells], rows, grid.decimal_mark)


def _columns(grid: Grid) -> list[_Column]:
    mistakes = Mistakes()
    columns: list[_Column] = []
    for index, heading in enumerate(grid.header):
        with mistakes.collect():
            name, title, unit = heading.read(_heading)
            if any(name == column.name for column in columns):
                raise nodes.repeated(heading)
            cells = [row[index] for row in grid.rows]
            columns.append(_Column(name, title, _data(cells, unit, grid.decimal_mark, index == 0, mistakes)))
    mistakes.raise_any()
    return columns


def _heading(typed: str) -> tuple[str, str, Measure | None]:
    """The column's name, its title, and what 1 in it stands for, as in `I (10^6 mm^4)`."""
    found = re.fullmatch(r"([^(\[]*?) *(?:\((.*)\)|\[(.*)\])?", nodes.short_text(typed))
    words, stated = (found[1], found[2] or found[3]) if found else (typed, "")
    name = checked_name(re.sub(r"[ .\-/#,']+", "_", words).strip("_"))
    title = words if re.search("[ /#]", words) else ""
    if scaled := re.fullmatch(rf"[x×*]? *(10(?:\^-?[0-9]+|[{SUPERSCRIPTS}]+).*)", stated or ""):
        return name, title, read_measure(f"1 x {scaled[1]}")
    return name, title, Measure("1", parse_unit(stated)) if stated else None


def _data(
    cells: Sequence[Scalar], unit: Measure | None, decimal_mark: str, is_key: bool, mistakes: Mistakes
) -> list[Datum]:
    readings: list[Measure | InputError | None] = []
    for cell in cells:
        try:
            with located(cell):
                readings.append(None if cell.text in _EMPTY else _measure(cell, unit, decimal_mark))
        except InputError as error:
            readings.append(error)
    stated = next((each.unit for each in readings if isinstance(each, Measure) and each.unit.text), None)
    readings = [Measure("0", stated) if stated and each == Measure("0") else each for each in readings]
    measures = [reading for reading in readings if isinstance(reading, Measure)]
    kinds = {measure.unit.dimension for measure in measures}
    unread = [cell for cell, reading in zip(cells, readings, strict=True) if isinstance(reading, InputError)]
    # Marks such as 1, 2A and 150x75 are text. So is any other column that has more words than numbers.
    is_marks = is_key and (bool(unread) or len(kinds) > 1)
    is_words = sum(cell.quoted or not looks_like_quantity(cell.text) for cell in unread) > len(measures)
    if unit is None and (is_marks or is_words):
        return [None if cell.text in _EMPTY else cell.read(_words) for cell in cells]
    for cell, reading in zip(cells, readings, strict=True):
        if isinstance(reading, InputError):
            reading.hint += "" if unit else " To make a column text, put its cells in single quotes."
            mistakes.add(reading)
        elif reading and reading.unit.dimension != (due := (unit or measures[0]).unit.dimension):
            message = f"`{cell.text}` is {describe(reading.unit.dimension)}, but its column holds {describe(due)}."
            mistakes.add(InputError(message, "Give it the column's kind of unit.", place=cell.place))
    return [reading if isinstance(reading, Measure) else None for reading in readings]


def _measure(cell: Scalar, unit: Measure | None, decimal_mark: str) -> Measure:
    measure = read_measure(cell.text, "." if cell.stored_number else decimal_mark)
    if not unit or measure.unit.text:
        return measure
    digits, _, power = measure.number.partition("e")
    total = int(power or 0) + int(unit.number.partition("e")[2] or 0)
    return Measure(f"{digits}e{total}" if total else digits, unit.unit)


def _words(typed: str) -> str:
    return nodes.short_text(typed[1:-1] if re.fullmatch("'.+'", typed) else typed)


def _keys(column: _Column, grid: Grid) -> list[str]:
    """A row goes by its first cell. Where numbers repeat there, as in a grid, it goes by its position."""
    keys = ["" if datum is None else str(datum) for datum in column.data]
    for key, row in zip(keys, grid.rows, strict=True):
        if re.fullmatch(r"(?i)(grand |sub[ -]?)?totals?:?|sum:?|Σ", key):
            raise InputError(
                f"A `{key}` row would be counted twice in a sum.",
                "Remove it, or rename it if it is no total.",
                place=row[0].place,
            )
    if all(keys) and len(set(keys)) == len(keys):
        return keys
    if all(isinstance(datum, Measure) for datum in column.data):
        return [str(position) for position in range(1, len(keys) + 1)]
    seen: set[str] = set()
    for key, row in zip(keys, grid.rows, strict=True):
        if not key or key in seen:
            message = f"Two rows start with `{key}`." if key else "This row's first cell is empty."
            raise InputError(message, "A row goes by its first cell, so give each its own.", place=row[0].place)
        seen.add(key)
    raise AssertionError(keys)
