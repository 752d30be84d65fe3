"""Read the table of a step from its file."""

from dataclasses import dataclass, replace

from calcdoc.errors import UserError
from calcdoc.project.files import File, Files
from calcdoc.project.tables.cells import CellRange, CellSource, read_box
from calcdoc.project.tables.csv_file import read_csv
from calcdoc.project.tables.layout import find_layout
from calcdoc.project.tables.manifest import READINGS_FILE, stored_readings
from calcdoc.project.tables.options import TableOptions
from calcdoc.project.tables.reading import Reading
from calcdoc.project.tables.selection import select
from calcdoc.sheet.scope import Scope

_WORKBOOKS, _TEXT_FILES = (".xlsx", ".xlsm"), (".csv", ".tsv", ".txt")


@dataclass(frozen=True)
class FileTable:
    """A table as it was read from a file."""

    file: File
    source: CellSource
    reading: Reading
    is_whole_file: bool  # nothing in the file is left unread


def load_table(files: Files, file: File, path: str, options: TableOptions, scope: Scope) -> FileTable:
    """Read the table that will have the value path `path`."""
    stored = stored_readings(files)
    if reading := stored.reading_of(path):
        source = _source(file, options, reading.sheet, reading.delimiter)
    else:
        source = _source(file, options, options.sheet)
        reading = select(source, find_layout(source, file.name, is_grid=options.is_grid), options, scope, is_file=True)
    if file.name in stored.incomplete:
        warning = (
            f"{file.name} was extracted from a report, and the input has changed since. That copy has no formulas, "
            "and only the rows and columns that the report read, so rows may be missing or totals may be counted. "
            f"Put the original file in its place, and delete {READINGS_FILE}."
        )
        reading = replace(reading, warnings=(*reading.warnings, warning))
    is_copy = file.name in (*stored.copies, *stored.incomplete)
    return FileTable(file, source, reading, not is_copy and _is_whole(source, reading))


def _source(file: File, options: TableOptions, sheet: str, delimiter: str = "") -> CellSource:
    if file.name.lower().endswith(_WORKBOOKS):
        from calcdoc.project.tables.workbook import read_workbook  # openpyxl takes a while to load

        return read_workbook(file, sheet, options.range)
    if not file.name.lower().endswith(_TEXT_FILES):
        raise UserError(f"`{file.name}` is not a kind of file that a table is read from.", "Save it as .csv or .xlsx.")
    if sheet:
        raise UserError("A CSV file has no sheets.", "Remove `sheet`.", about="sheet")
    box = read_box(options.range) if options.range else CellRange()
    if not box:
        raise UserError("A CSV file has no named ranges.", "Give the cells, as in `range: A4:C7`.", about="range")
    return read_csv(file, box, delimiter)


def _is_whole(source: CellSource, reading: Reading) -> bool:
    cells = {(number, column) for number, line in source.lines.items() for column in line.cells}
    return not source.sheet and not source.has_more and cells <= reading.cells_read()
