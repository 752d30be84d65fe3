"""Tell the rows of a table from the notes and subheadings among and below them."""

import re
from collections.abc import Sequence
from enum import Enum

from calcdoc.project.tables.cells import CellKind, CellSource, SourceCell, SourceRow
from calcdoc.project.tables.header import Header, is_title_line
from calcdoc.project.tables.headings import is_unit
from calcdoc.project.tables.total_labels import TotalLabel, label_of

_NOTE = re.compile(r"(?i)(?:notes?|n\.?b\.?|source|legend|remarks?|assumptions?)(?:\s*\d*\s*[:.\-–]|$)")
_NOTES_HEADING = re.compile(r"(?i)(?:notes?|legend|assumptions?)\W*")
_FOOTNOTE = re.compile(r"[*†]|\(?\d\) ")
_PROSE = re.compile(r"(?i)\b(?:is|are|shall|see|refer|includes?|as per|end of)\b")
_SIGNATURE = re.compile(
    r"(?i)(?:date|rev|revision|page|(?:sheet|job|drawing|drg) no"
    r"|(?:prepared|made|designed|calculated|checked|approved|reviewed)(?: by| on)?)\W*(?::.*)?"
)
_WORDS_OF_A_SENTENCE = 4


class Sort(Enum):
    ROW = "row"
    TEXT = "text"
    DOUBTFUL_ROW = "doubtful row"  # it is read, but may be a note with a number in it
    DOUBTFUL_TEXT = "doubtful text"  # it is left out, but may be a row


class RowSorter:
    """A line that could be a row with its values missing stays a row, or is left out with a warning."""

    def __init__(self, source: CellSource, header: Header, lines: Sequence[SourceRow], numeric: set[int]) -> None:
        """`lines` are those below the header, and `numeric` has the columns of numbers."""
        self._lines, self._numeric = lines, numeric
        self._columns = {heading.column for heading in header.headings}
        self._header = [line.texts for line in header.lines]
        self._merged = {(box.top, box.left) for box in source.merged if box.right > box.left}
        full = [line for line in lines if line.number_columns & numeric and not _is_note_or_signature(line)]
        self._notes_start = self._find_notes(full)
        self._full = [line for line in full if line.number < self._notes_start]
        labels = [line.first for line in self._full if label_of(line.first.text) is TotalLabel.ORDINARY]
        self._shapes = {_shape(cell.text) for cell in labels}
        self._most_words = max((len(cell.text.split()) for cell in labels), default=0)
        self._bold_is_usual = 2 * sum(cell.bold for cell in labels) > len(labels)
        self._group_starts = {index for index in range(len(lines)) if self._starts_group(index)}

    def sort(self, index: int) -> Sort:
        line = self._lines[index]
        cells = [cell for column, cell in line.cells.items() if column in self._columns]
        if not cells or line.texts in self._header or self._is_filler(line):
            return Sort.TEXT
        if line.number_columns & self._numeric:
            return self._sort_numbers(index)
        is_below = self._is_below(line)
        is_footnote = bool(_FOOTNOTE.match(cells[0].text)) and is_below and _shape(cells[0].text) not in self._shapes
        is_note = is_footnote or bool(_NOTE.match(cells[0].text))
        if not self._numeric or len(self._columns) == 1:
            return Sort.TEXT if is_note and len(cells) == 1 else Sort.ROW
        if is_note or line.number > self._notes_start or (is_below and is_title_line(line)):
            return Sort.TEXT
        if len(cells) > 1:
            return Sort.TEXT if is_below and self._is_apart(line) and self._is_legend(line, cells) else Sort.ROW
        return self._sort_lone_text(index)

    def _find_notes(self, full: Sequence[SourceRow]) -> float:
        """Return the row of a heading such as `Notes:` below the table. All that follows it is notes."""
        for line in self._lines if full else ():
            if line.number > full[0].number and len(line.cells) == 1 and _NOTES_HEADING.fullmatch(line.first.text):
                return line.number
        return float("inf")

    def _sort_numbers(self, index: int) -> Sort:
        """A line with a number in a column of numbers is left out in silence only if it says what else it is."""
        line = self._lines[index]
        if self._is_below(line) and _is_note_or_signature(line) and self._is_apart(line):
            return Sort.TEXT
        if line.number > self._notes_start:
            return Sort.DOUBTFUL_TEXT
        is_after_gap = index > 0 and line.number > self._lines[index - 1].number + 1
        if not is_after_gap or len(self._full) < 3 or line is not self._full[-1] or _has_total_label(line):
            return Sort.ROW
        others = [each for each in self._full[:-1] if not _has_total_label(each)]
        missing = self._numeric.intersection(*(each.number_columns for each in others)) - line.number_columns
        if any(is_unit(line.text(column)) for column in missing & line.word_columns):  # `Density`, 25, `kN/m3`
            return Sort.TEXT
        return Sort.DOUBTFUL_ROW if line.first.is_words and (missing or _PROSE.search(line.first.text)) else Sort.ROW

    def _is_legend(self, line: SourceRow, cells: Sequence[SourceCell]) -> bool:
        """Tell a numbered note, a legend or a line of names from a row that says `by vendor`."""
        if cells[0].is_number:
            return len(cells) == 2 and self._is_sentence(cells[1].text)
        return _shape(cells[0].text) not in self._shapes and bool(line.word_columns & self._numeric)

    def _sort_lone_text(self, index: int) -> Sort:
        line = self._lines[index]
        text, is_below = line.first.text, self._is_below(line)
        is_styled = (line.number, min(line.cells)) in self._merged or (line.first.bold and not self._bold_is_usual)
        if is_styled or text.endswith(":") or _PROSE.search(text) or self._is_over_header(index):
            return Sort.TEXT
        if self._is_sentence(text):
            return Sort.TEXT if is_below or index in self._group_starts else Sort.DOUBTFUL_TEXT
        if _shape(text) not in self._shapes:
            is_text = index in self._group_starts or (is_below and self._is_apart(line))
        else:
            is_text = index in self._group_starts and len(self._group_starts) > 1
        return Sort.TEXT if is_text else Sort.ROW

    def _is_sentence(self, text: str) -> bool:
        return len(text.split()) >= max(_WORDS_OF_A_SENTENCE, self._most_words + 2)

    def _is_below(self, line: SourceRow) -> bool:
        return bool(self._full) and line.number > self._full[-1].number

    def _is_apart(self, line: SourceRow) -> bool:
        """Tell whether an empty row or a total stands between this line and the last full row."""
        return line.number - self._full[-1].number > 1 or _has_total_label(self._full[-1])

    def _is_over_header(self, index: int) -> bool:
        """Tell the title of a further block, which stands after an empty row and has the header again below it."""
        is_after_gap = index > 0 and self._lines[index].number > self._lines[index - 1].number + 1
        return is_after_gap and any(line.texts in self._header for line in self._lines[index + 1 : index + 2])

    def _starts_group(self, index: int) -> bool:
        """Tell whether a lone text stands over rows, after the header, an empty row or a total."""
        line, following = self._lines[index], self._lines[index + 1 : index + 2]
        if len(line.cells) > 1 or line.number_columns or not any(each.number_columns for each in following):
            return False
        above = self._lines[index - 1]
        if index == 0 or above.number + 1 < line.number or _has_total_label(above):
            return True
        # Under a first subheading such as `Floor 1`, the next needs no empty row above it.
        first = self._lines[0]
        is_like_first = _shape(first.first.text) == _shape(line.first.text) not in self._shapes
        return len(first.cells) == 1 and is_like_first

    def _is_filler(self, line: SourceRow) -> bool:
        """Formulas that were copied down past the last row give zero, and have no label."""
        is_zero = all(
            cell.formula and cell.kind is CellKind.NUMBER and cell.stored == 0 for cell in line.cells.values()
        )
        return is_zero and min(line.cells) > min(self._columns)


def _shape(text: str) -> str:
    """Marks such as B1 and C12 have one shape, and so have names such as Slab and Brick wall."""
    return re.sub("[0-9]+", "9", re.sub(r"[^\W\d]+(?: [^\W\d]+)*", "a", text))


def _is_note_or_signature(line: SourceRow) -> bool:
    return bool(_NOTE.match(line.first.text) or _SIGNATURE.fullmatch(line.first.text))


def _has_total_label(line: SourceRow) -> bool:
    return any(label_of(cell.text) >= TotalLabel.LIKELY for cell in line.cells.values() if cell.is_words)
