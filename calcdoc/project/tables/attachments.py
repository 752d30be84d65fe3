"""The input files as a report carries them.

Of a spreadsheet, it carries a new file that holds only the cells that were read, each in its place. Nothing is taken
over from the original but their values and number formats. The same cells always give the same bytes.
"""

import csv
import io
import zipfile
from collections.abc import Mapping, Sequence
from dataclasses import astuple
from datetime import datetime
from typing import Any

from calcdoc.project.files import Attachments, File
from calcdoc.project.tables.cells import CellKind, SourceCell
from calcdoc.project.tables.csv_file import COMMENT
from calcdoc.project.tables.loading import READINGS_FILE, AttachmentList, FileTable
from calcdoc.record.stored import FORMAT, as_json, sha256

_NO_DATE = datetime(1980, 1, 1)  # the earliest that a zip file can state
_WITH_MACROS = "application/vnd.ms-excel.sheet.macroEnabled.main+xml"


def attachments(files: Mapping[str, File], tables: Mapping[str, FileTable]) -> Attachments:
    """Return the files to attach. `files` starts with the project file, and `tables` are by value path."""
    contents = {name: file.content for name, file in files.items()}
    by_file: dict[str, list[FileTable]] = {}
    for table in tables.values():
        by_file.setdefault(table.file.name, []).append(table)
    copied = {name: uses for name, uses in by_file.items() if not any(table.is_whole_file for table in uses)}
    if not copied:
        return Attachments(contents)
    for name, uses in copied.items():
        contents[name] = _workbook_copy(name, uses) if uses[0].source.sheet else _csv_copy(uses)
    project, *others = contents
    manifest = AttachmentList(
        FORMAT,
        sha256(contents[project]),
        {name: sha256(contents[name]) for name in others},
        tuple(copied),
        tuple(name for name, uses in copied.items() if _is_incomplete(uses)),
        {path: table.reading for path, table in tables.items()},
    )
    return Attachments({**contents, READINGS_FILE: as_json(manifest)}, tuple(copied))


def _is_incomplete(uses: Sequence[FileTable]) -> bool:
    return any(
        any(astuple(table.reading.left_out))
        or table.reading.warnings
        or any(row.is_total for row in table.reading.rows)
        for table in uses
    )


def _cells(table: FileTable) -> dict[tuple[int, int], SourceCell]:
    cells = {position: table.source.cell(*position) for position in sorted(table.reading.cells_read())}
    return {position: cell for position, cell in cells.items() if cell.text}


def _csv_copy(tables: Sequence[FileTable]) -> bytes:
    rows: dict[int, dict[int, str]] = {}
    for table in tables:
        for (row, column), cell in _cells(table).items():
            rows.setdefault(row, {})[column] = cell.text
    width = max((column for cells in rows.values() for column in cells), default=0)
    text, delimiter = io.StringIO(), tables[0].source.delimiter
    for number in range(1, max(rows, default=0) + 1):
        cells = [rows[number].get(column, "") for column in range(1, width + 1)] if number in rows else []
        is_like_comment = bool(cells) and cells[0].startswith(COMMENT)
        writer = csv.writer(text, delimiter=delimiter, quoting=csv.QUOTE_ALL if is_like_comment else csv.QUOTE_MINIMAL)
        writer.writerow(cells)
    return text.getvalue().encode("utf-8-sig")


def _workbook_copy(name: str, tables: Sequence[FileTable]) -> bytes:
    import openpyxl

    book: Any = openpyxl.Workbook()
    book.remove(book.active)
    book.properties.creator = "calcdoc"
    book.properties.created = book.properties.modified = _NO_DATE
    for table in tables:
        title = table.source.sheet
        _write_sheet(book[title] if title in book else book.create_sheet(title), table)
    return _saved(book, has_macro_name=name.lower().endswith(".xlsm"))


def _write_sheet(sheet: Any, table: FileTable) -> None:
    from openpyxl.utils import absolute_coordinate, get_column_letter, quote_sheetname
    from openpyxl.workbook.defined_name import DefinedName

    source, reading = table.source, table.reading
    for (row, column), cell in _cells(table).items():
        _write_cell(sheet.cell(row, column), cell)
        # Wide enough that no number shows as ####.
        width = sheet.column_dimensions[get_column_letter(column)]
        width.width = max(width.width, min(len(cell.text) + 2, 40))
        width.hidden = column in source.hidden_columns
    for row in reading.hidden_rows:
        sheet.row_dimensions[row].hidden = True
    columns = [heading.column for heading in reading.headings]
    for box in source.merged:
        if box.top in reading.header_rows and box.bottom in reading.header_rows and box.left in columns:
            sheet.merged_cells.add(str(box._replace(right=min(box.right, max(columns)))))
    if source.box_name:  # the step asks for the cells by this name
        cells = f"{quote_sheetname(sheet.title)}!{absolute_coordinate(str(source.box))}"
        sheet.defined_names[source.box_name] = DefinedName(source.box_name, attr_text=cells)


def _write_cell(target: Any, cell: SourceCell) -> None:
    if cell.kind is CellKind.UNCALCULATED:
        target.value = "=NA()"
    elif cell.kind in (CellKind.NUMBER, CellKind.DATE):
        target.value, target.number_format = cell.stored, cell.number_format
    else:
        target.value = cell.text
        target.data_type = "e" if cell.kind is CellKind.ERROR else "s"  # text that starts with = is no formula


def _saved(book: Any, *, has_macro_name: bool) -> bytes:
    """Return the bytes of a workbook. openpyxl's own `save` would date it and each of its parts today."""
    from openpyxl.writer.excel import ExcelWriter
    from openpyxl.xml.constants import ARC_CONTENT_TYPES, XLSX

    dated, undated = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(dated, "w")).save()
    with zipfile.ZipFile(dated) as parts, zipfile.ZipFile(undated, "w") as archive:
        for name in parts.namelist():
            content = parts.read(name)
            if name == ARC_CONTENT_TYPES and has_macro_name:  # Excel opens no file whose type differs from its name
                content = content.replace(XLSX.encode(), _WITH_MACROS.encode())
            entry = zipfile.ZipInfo(name, _NO_DATE.timetuple()[:6])
            entry.create_system = 0
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return undated.getvalue()
