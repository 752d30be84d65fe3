"""Read the cells of a CSV file."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from calcdoc.errors import Place, UserError
from calcdoc.project.files import File
from calcdoc.project.tables.cells import CellRange, CellSource, SourceCell, SourceRow, collect_lines, tidied
from calcdoc.project.yaml_reader import refuse_unprintable

COMMENT = "# "


def read_csv(file: File, box: CellRange, delimiter: str = "") -> CellSource:
    """Read the cells inside `box`. The delimiter is found from the text, unless it is given."""
    text, place = file.text(), Place(file.shown)
    declared = re.match(r"(?i)sep=(.)\n", text)
    try:
        delimiter = delimiter or (declared[1] if declared else _likely_delimiter(text))
        every_line = collect_lines(_lines(text, delimiter, file.shown), place)
    except csv.Error as error:
        raise UserError(f"`{file.name}` cannot be read as CSV: {error}.", "Check its quotes.") from None
    if declared:
        every_line.pop(1, None)
    # Further down, a line that starts with # is a bar size or a mark.
    comments = []
    for number, line in every_line.items():
        if not line.first.place.source.startswith(COMMENT):
            break
        comments.append(number)
    inside = (
        replace(line, cells={column: cell for column, cell in line.cells.items() if box.has(number, column)})
        for number, line in every_line.items()
        if number not in comments
    )
    has_more = bool(comments) or box != CellRange()
    return CellSource(place, collect_lines(inside, place), box=box, delimiter=delimiter, has_more=has_more)


def _likely_delimiter(text: str) -> str:
    """Choose the delimiter that cuts the most lines into the same number of cells."""

    def fit(delimiter: str) -> tuple[bool, int, bool]:
        counts = [len(row) for row in islice(csv.reader(io.StringIO(text), delimiter=delimiter), 50) if any(row)]
        usual, lines = max(Counter(counts).items(), key=lambda entry: (entry[1], entry[0]), default=(0, 0))
        return usual > 1, lines, usual > 1 or delimiter == ","

    return max("\t;|,", key=fit)


def _lines(text: str, delimiter: str, file_name: str) -> Iterator[SourceRow]:
    sources = text.split("\n")
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    for number, row in enumerate(reader, 1):
        source, offset, cells = sources[reader.line_num - 1], 0, {}
        for column, typed in enumerate(row, 1):
            if typed:
                offset = max(source.find(typed, offset), offset)
                place = Place(file_name, reader.line_num, offset + 1, source)
                offset += len(typed)
                refuse_unprintable(typed, place)
                if cell_text := tidied(typed):
                    cells[column] = SourceCell(cell_text, place)
        yield SourceRow(number, cells, length=len(row))
