"""Get at the parts of a workbook that openpyxl's read-only mode leaves out. All use of its private names is here.

Its ordinary mode has them, but it loads every sheet, picture and pivot table, and must be run twice to give both a
formula and its result.
"""

import io
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.packaging.relationship import get_dependents, get_rels_path
from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import is_date_format
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser
from openpyxl.worksheet.table import Table
from openpyxl.xml.functions import fromstring

from calcdoc.errors import Place
from calcdoc.project.tables.cells import LAST_COLUMN, CellKind, CellRange, SourceCell, SourceRow, read_box, tidied
from calcdoc.project.tables.number_format import shown_date, stored_text


def open_workbook(content: bytes) -> Any:
    reader = ExcelReader(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    reader.read()
    return reader.wb


def excel_tables(sheet: Any) -> dict[str, str]:
    """Return the cells of each Excel table on a sheet, by the table's name."""
    archive, path = sheet.parent._archive, get_rels_path(sheet._worksheet_path)  # type: ignore[no-untyped-call]
    if path not in archive.namelist():
        return {}
    parts = (archive.read(link.target) for link in get_dependents(archive, path).find(Table._rel_type))  # type: ignore[attr-defined]
    tables: list[Any] = [Table.from_tree(fromstring(part)) for part in parts]
    return {table.displayName: table.ref for table in tables}


class _SheetParser(WorkSheetParser):
    """Gives each cell's formula beside its saved result."""

    def parse_cell(self, element: Any) -> Any:
        cell: Any = super().parse_cell(element)
        if element.find(FORMULA_TAG) is None:
            return cell, ""
        formula: Any = self.parse_formula(element)  # type: ignore[no-untyped-call]
        return cell, formula if isinstance(formula, str) else getattr(formula, "text", "=")


@dataclass
class SheetReader:
    """Reads one worksheet. Its merged cells and hidden columns are known once all its lines have been read."""

    sheet: Any
    file_name: str
    merged: list[CellRange] = field(default_factory=list)
    hidden_columns: set[int] = field(default_factory=set)

    def lines(self, box: CellRange) -> Iterator[SourceRow]:
        book = self.sheet.parent
        with self.sheet._get_source() as xml:
            parser: Any = _SheetParser(
                xml, self.sheet._shared_strings, True, book.epoch, book._date_formats, book._timedelta_formats
            )
            for number, row in parser.parse():
                inside = ((cell, formula) for cell, formula in row if box.has(number, cell["column"]))
                cells = {cell["column"]: self._cell(cell, formula) for cell, formula in inside}
                is_hidden = _is_hidden(parser.row_dimensions.pop(str(number), {}), "ht")
                yield SourceRow(number, {column: cell for column, cell in cells.items() if cell}, is_hidden)
        for columns in parser.column_dimensions.values():
            if _is_hidden(columns, "width"):
                self.hidden_columns.update(range(int(columns["min"]), min(int(columns["max"]), LAST_COLUMN) + 1))
        merged = parser.merged_cells.mergeCell if parser.merged_cells else ()
        self.merged = [found for each in merged if (found := read_box(each.ref))]

    def _cell(self, parsed: dict[str, Any], formula: str) -> SourceCell | None:
        value, data_type = parsed["value"], parsed["data_type"]
        if value is None and (not formula or data_type == "str"):  # `str` is a formula that gave empty text
            return None
        styled: Any = ReadOnlyCell(self.sheet, **parsed)
        number_format = styled.number_format or "General"
        if value is None:
            kind, text = CellKind.UNCALCULATED, "?"
        elif data_type == "e":
            kind, text = CellKind.ERROR, value
        elif data_type == "d":
            number_format = number_format if is_date_format(number_format) else "yyyy-mm-dd"
            kind, text = CellKind.DATE, shown_date(value, number_format)
        elif isinstance(value, bool):
            kind, text = CellKind.TYPED, "yes" if value else "no"
        elif isinstance(value, int | float):
            value = float(f"{value:.15g}")  # the figures that Excel keeps, and that a copy gives back
            kind, text = CellKind.NUMBER, stored_text(value, number_format)
        else:
            kind, text = CellKind.TYPED, tidied(value.replace("_x000D_", " "))
        if not text:
            return None
        place = Place(self.file_name, parsed["row"], parsed["column"])
        return SourceCell(text, place, kind, False, value, number_format, formula, self._is_bold(styled))

    def _is_bold(self, cell: Any) -> bool:
        return cell.style_array.fontId < len(self.sheet.parent._fonts) and bool(cell.font.b)


def _is_hidden(attributes: dict[str, str], size: str) -> bool:
    return attributes.get("hidden") in ("1", "true") or float(attributes.get(size, 1)) == 0
