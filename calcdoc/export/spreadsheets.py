"""The tables for a spreadsheet program, with an index: as the sheets of one workbook, or as CSV files."""

import csv
import io
import re
import zipfile
from collections.abc import Iterable, Mapping, Sequence

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, Cell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.worksheet import Worksheet

from calcdoc.export.tables import Datum, FlatTable
from calcdoc.memory import SuppressDamage

_TITLE_CHARACTERS = 31  # Excel's limit
_WIDEST = 60  # characters
_BOLD = Font(name="Calibri", size=11, bold=True)
_LINK = Font(name="Calibri", size=11, underline="single", color="0B4F9E")
_OVERRIDDEN = PatternFill("solid", fgColor="FFE699")
_WRAPPED = Alignment(wrap_text=True, vertical="top")
_PROPERTIES_PART = "docProps/core.xml"
# With no date, the same input gives the same bytes. A program that saves the workbook again writes its own.
_PROPERTIES = (
    b'<cp:coreProperties xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" '
    b'xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:creator>calcdoc export</dc:creator></cp:coreProperties>'
)
_NAME_CHARACTERS = 60  # of a CSV file


def workbook(tables: Sequence[FlatTable], identity: Mapping[str, str]) -> bytes:
    book = Workbook()
    index = book.worksheets[0]
    index.title = "Index"
    for row, (name, fact) in enumerate(identity.items(), 1):
        _put(index, row, 1, name).font = _BOLD
        _put(index, row, 2, fact)
    top = len(identity) + 2
    listed = [[_sheet_title(table), table.step, table.calculation, table.label, table.notes] for table in tables]
    _fill(index, top, ["Sheet", "Step", "Calculation", "Label", "Notes"], listed)
    for row, table in enumerate(tables, top + 1):
        sheet, link = book.create_sheet(_sheet_title(table)), index.cell(row, 1)
        assert isinstance(link, Cell)
        link.hyperlink, link.font = Hyperlink(link.coordinate, location=f"'{sheet.title}'!A1"), _LINK
        _fill(sheet, 1, table.headings, table.rows)
        sheet.freeze_panes = "A2"
        for down, across in sorted(table.overridden):
            sheet.cell(down + 2, across + 1).fill = _OVERRIDDEN
    saved = io.BytesIO()
    book.save(saved)
    return _undated(saved)


def is_as_exported(content: bytes) -> bool:
    with SuppressDamage(), zipfile.ZipFile(io.BytesIO(content)) as archive, archive.open(_PROPERTIES_PART) as part:
        return part.read(len(_PROPERTIES) + 1) == _PROPERTIES
    return False


def _sheet_title(table: FlatTable) -> str:
    words = re.findall(r"[\w+−.,°-]+", table.label) if table.step else []
    title = " ".join([table.name, *words]).encode("utf-16-le")[: 2 * _TITLE_CHARACTERS]  # as Excel counts
    return title.decode("utf-16-le", "ignore").rstrip(" ,")


def _fill(sheet: Worksheet, top: int, headings: Sequence[str], rows: Sequence[Sequence[Datum]]) -> None:
    for column, heading in enumerate(headings, 1):
        head = _put(sheet, top, column, heading)
        head.font, head.alignment = _BOLD, _WRAPPED
        widths = [min(len(heading), 24), 10]
        for row, data in enumerate(rows, top + 1):
            if (datum := data[column - 1]) not in (None, ""):
                _put(sheet, row, column, datum)
                widths.append(len(datum) if isinstance(datum, str) else 0)
        sheet.column_dimensions[get_column_letter(column)].width = min(max(widths), _WIDEST) + 2


def _put(sheet: Worksheet, row: int, column: int, datum: Datum) -> Cell:
    cell = sheet.cell(row, column)
    assert isinstance(cell, Cell)
    if isinstance(datum, str):
        cell.value = ILLEGAL_CHARACTERS_RE.sub("\ufffd", datum)
        cell.data_type = "s"  # or `=A1` would be stored as a formula, and `#N/A` as an error
        cell.quotePrefix = True  # and it stays text when the cell is edited
    else:
        cell.value = datum
    return cell


def _undated(saved: io.BytesIO) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            content = _PROPERTIES if name == _PROPERTIES_PART else source.read(name)
            target.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def csv_files(tables: Sequence[FlatTable], identity: Mapping[str, str]) -> dict[str, bytes]:
    """Return the content of each file, by its name."""
    named = {_csv_name(table): table for table in tables}
    index = [
        ["File", "Step", "Calculation", "Label", "Notes", *identity],
        *([name, t.step, t.calculation, t.label, t.notes, *identity.values()] for name, t in named.items()),
    ]
    return {"index.csv": _csv_content(index)} | {name: _csv_content([t.headings, *t.rows]) for name, t in named.items()}


def _csv_name(table: FlatTable) -> str:
    label = table.label.lower().replace("−", " minus ").replace("+", " plus ")
    words = re.findall("[a-z0-9]+", label) if table.step else []
    while words and len("-".join([table.name, *words])) > _NAME_CHARACTERS:
        words.pop()
    return "-".join([table.name.lower(), *words]) + ".csv"


def _csv_content(rows: Iterable[Sequence[Datum]]) -> bytes:
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_NONNUMERIC).writerows(map(_csv_field, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel garbles ² and ·


def _csv_field(datum: Datum) -> float | str:
    if isinstance(datum, float):
        return int(datum) if datum.is_integer() and abs(datum) < 1e15 else datum
    # CSV has no types, and a spreadsheet runs such text as a formula even in quotes.
    return f"'{datum}" if datum and re.match(r"[\t\r]|\s*[-=+@]", datum) else datum or ""
