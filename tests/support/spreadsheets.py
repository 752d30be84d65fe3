"""Helpers for tests that read spreadsheets."""

import csv
import io
import re
import zipfile
from typing import NamedTuple

import openpyxl

from support.projects import Calculated, project, run_text

SUM = "- let: S = sum(t.W)\n"
HEADER = ["mark", "L (m)", "W (kN)"]
B1, B2 = ["B1", 4, 10], ["B2", 6, 20]


class Formula(NamedTuple):
    """A formula with the result that Excel would have saved."""

    text: str
    result: float


def workbook(rows, *, formats=None, merged=(), hidden=(), change=None):
    """`hidden` has row numbers and column letters. `change` is given the workbook before it is saved."""
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = "Beams"
    results = {}
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(number, column, value.text if isinstance(value, Formula) else value)
            if isinstance(value, Formula):
                results[cell.coordinate] = value.result
    for cell, number_format in (formats or {}).items():
        sheet[cell].number_format = number_format
    for cells in merged:
        sheet.merge_cells(cells)
    for each in hidden:
        (sheet.row_dimensions if isinstance(each, int) else sheet.column_dimensions)[each].hidden = True
    if change:
        change(book)
    saved = io.BytesIO()
    book.save(saved)
    return _with_results(saved, results)


def _with_results(saved, results):
    """openpyxl saves a formula without its result."""

    def filled(found):
        return f"{found[1]}<v>{results[found[2]]}</v>" if found[2] in results else found[0]

    changed = io.BytesIO()
    with zipfile.ZipFile(saved) as old, zipfile.ZipFile(changed, "w") as new:
        for name in old.namelist():
            content = old.read(name).decode()
            if name == "xl/worksheets/sheet1.xml":
                content = re.sub(r'(<c r="(\w+)"[^>]*><f>[^<]*</f>)(?:<v ?/>|<v></v>)', filled, content)
            new.writestr(name, content)
    return changed.getvalue()


def as_csv(rows):
    text, width = io.StringIO(), max(map(len, rows))
    csv.writer(text).writerows([*row, *[None] * (width - len(row))] for row in rows)
    return text.getvalue()


def table_step(content, keys="", steps=SUM):
    """Return the steps and the files of a project whose table `t` is read from a workbook, or from CSV text."""
    name = "t.xlsx" if isinstance(content, bytes) else "t.csv"
    options = "".join(f"  {line}\n" for line in keys.splitlines())
    return f"- table: t\n  from: {name}\n{options}{steps}", {name: content}


class Read(Calculated):
    """A run whose attachments alone give the same record, and the same attachments, again."""

    def __init__(self, steps, files):
        self.run = run_text(project(steps), files)
        super().__init__(self.run)
        self.attached = self.run.attachments.contents
        again = run_text(self.attached["job.yaml"], self.attached)
        assert again.record == self.record
        assert again.attachments == self.run.attachments

    @property
    def warnings(self):
        return " ".join(warning.text for warning in self.record.warnings)

    @property
    def total(self):
        """The value `S`, in kN."""
        return self.si("S") / 1000

    @property
    def printed_rows(self):
        return [[cell.text + cell.mark for cell in row] for row in self.items("table")[0].rows]


def read(content, keys="", steps=SUM):
    return Read(*table_step(content, keys, steps))


def unpacked(content):
    """All the text of an attachment, with every part of a workbook."""
    if not content.startswith(b"PK"):
        return content.decode()
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return " ".join(f"{name} {archive.read(name).decode()}" for name in archive.namelist())
