"""Tell the rows of a table from the notes and subheadings among and below them."""

import re
from collections.abc import Sequence
from enum import Enum

from calcdoc.project.tables.cells import CellKind, CellSource, SourceCell, SourceRow
from calcdoc.project.tables.header import Header, is_title_line
from calcdoc.project.tables.headings import is_unit
from calcdoc.project.tables.total_candidates import TotalLabel, label_of

_NOTE = re.compile(r"(?i)(?:notes?|n\.?b\.?|source|legend|remarks?|assumptions?)(?:\s*\d*\s*[:.\-–]|$)")
_NOTES_HEADING = re.compile(r"(?i)(?:notes?|legend|assumptions?)\W*")
_FOOTNOTE = re.compile(r"[*†]|\(?\d\) ")
_PROSE = re.compile(r"(?i)\b(?:is|are|shall|see|refer|includes?|as per|end of)\b")
_SIGNATURE = re.compile(
    r"(?i)(?:date|rev|revision|page|(?:sheet|job|drawing|drg) no"
    r"|(?:prepared|made|designed|calculated|checked|approved|reviewed)(?: by| on)?)\W*(?::.*)?"
)
_WORDS_OF_A_SENTENCE = 4


class LineKind(Enum):
    ROW = "row"
    TEXT = "text"
    DOUBTFUL_ROW = "doubtful row"  # it is read, but may be a note with a number in it
    DOUBTFUL_TEXT = "doubtful text"  # it is left out, but may be a row


class RowSorter:
    """Judges each line. One that could be a row with its values missing stays a row, or is left out with a warning."""

    def __init__(self, source: CellSource, header: Header, lines: Sequence[SourceRow], numeric: set[int]) -> None:
        """Study the `lines` below the header. `numeric` has the columns of numbers."""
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

    def kind_of(self, index: int) -> LineKind:
        line = self._lines[index]
        cells = [cell for column, cell in line.cells.items() if column in self._columns]
        if not cells or line.texts in self._header or self._is_filler(line):
            return LineKind.TEXT
        if line.number_columns & self._numeric:
            return self._kind_with_numbers(index)
        is_below = self._is_below(line)
        is_footnote = bool(_FOOTNOTE.match(cells[0].text)) and is_below and _shape(cells[0].text) not in self._shapes
        is_note = is_footnote or bool(_NOTE.match(cells[0].text))
        if not self._numeric or len(self._columns) == 1:
            return LineKind.TEXT if is_note and len(cells) == 1 else LineKind.ROW
        if is_note or line.number > self._notes_start or (is_below and is_title_line(line)):
            return LineKind.TEXT
        if len(cells) > 1:
            return LineKind.TEXT if is_below and self._is_apart(line) and self._is_legend(line, cells) else LineKind.ROW
        return self._kind_of_lone_text(index)

    def _find_notes(self, full: Sequence[SourceRow]) -> float:
        """Return the row of a heading such as `Notes:` below the table. All that follows it is notes."""
        for line in self._lines if full else ():
            if line.number > full[0].number and len(line.cells) == 1 and _NOTES_HEADING.fullmatch(line.first.text):
                return line.number
        return float("inf")

    def _kind_with_numbers(self, index: int) -> LineKind:
        """Judge a line that has a number in a column of numbers. It is left out in silence only if plainly no row."""
        line = self._lines[index]
        if self._is_below(line) and _is_note_or_signature(line) and self._is_apart(line):
            return LineKind.TEXT
        if line.number > self._notes_start:
            return LineKind.DOUBTFUL_TEXT
        if not self._is_after_gap(index) or len(self._full) < 3 or line is not self._full[-1] or _has_total_label(line):
            return LineKind.ROW
        others = [each for each in self._full[:-1] if not _has_total_label(each)]
        missing = self._numeric.intersection(*(each.number_columns for each in others)) - line.number_columns
        if any(is_unit(line.text(column)) for column in missing & line.word_columns):  # `Density`, 25, `kN/m3`
            return LineKind.TEXT
        is_doubtful = line.first.is_words and (missing or _PROSE.search(line.first.text))
        return LineKind.DOUBTFUL_ROW if is_doubtful else LineKind.ROW

    def _is_legend(self, line: SourceRow, cells: Sequence[SourceCell]) -> bool:
        """Tell a numbered note, a legend or a line of names from a row that says `by vendor`."""
        if cells[0].is_number:
            return len(cells) == 2 and self._is_sentence(cells[1].text)
        return _shape(cells[0].text) not in self._shapes and bool(line.word_columns & self._numeric)

    def _kind_of_lone_text(self, index: int) -> LineKind:
        line = self._lines[index]
        text, is_below = line.first.text, self._is_below(line)
        is_styled = (line.number, min(line.cells)) in self._merged or (line.first.bold and not self._bold_is_usual)
        if is_styled or text.endswith(":") or _PROSE.search(text) or self._is_over_header(index):
            return LineKind.TEXT
        if self._is_sentence(text):
            return LineKind.TEXT if is_below or index in self._group_starts else LineKind.DOUBTFUL_TEXT
        if _shape(text) not in self._shapes:
            is_text = index in self._group_starts or (is_below and self._is_apart(line))
        else:
            is_text = index in self._group_starts and len(self._group_starts) > 1
        return LineKind.TEXT if is_text else LineKind.ROW

    def _is_sentence(self, text: str) -> bool:
        return len(text.split()) >= max(_WORDS_OF_A_SENTENCE, self._most_words + 2)

    def _is_below(self, line: SourceRow) -> bool:
        return bool(self._full) and line.number > self._full[-1].number

    def _is_apart(self, line: SourceRow) -> bool:
        """Tell whether an empty row or a total stands between this line and the last full row."""
        return line.number - self._full[-1].number > 1 or _has_total_label(self._full[-1])

    def _is_over_header(self, index: int) -> bool:
        """Tell the title of a further block, which stands after an empty row and has the header again below it."""
        following = self._lines[index + 1 : index + 2]
        return self._is_after_gap(index) and any(line.texts in self._header for line in following)

    def _is_after_gap(self, index: int) -> bool:
        return index > 0 and self._lines[index].number > self._lines[index - 1].number + 1

    def _starts_group(self, index: int) -> bool:
        """Tell whether a lone text stands over rows, after the header, an empty row or a total."""
        line, following = self._lines[index], self._lines[index + 1 : index + 2]
        if len(line.cells) > 1 or line.number_columns or not any(each.number_columns for each in following):
            return False
        if index == 0 or self._is_after_gap(index) or _has_total_label(self._lines[index - 1]):
            return True
        # Under a first subheading such as `Floor 1`, the next needs no empty row above it.
        first, shape = self._lines[0], _shape(line.first.text)
        return len(first.cells) == 1 and _shape(first.first.text) == shape and shape not in self._shapes

    def _is_filler(self, line: SourceRow) -> bool:
        """Tell whether a line has only formulas that were copied down past the last row: zeros, with no label."""
        is_zero = all(
            cell.formula and cell.kind is CellKind.NUMBER and cell.stored == 0 for cell in line.cells.values()
        )
        return is_zero and min(line.cells) > min(self._columns)


def _shape(text: str) -> str:
    """Return a pattern that marks such as B1 and C12 share, and so do names such as Slab and Brick wall."""
    return re.sub("[0-9]+", "9", re.sub(r"[^\W\d]+(?: [^\W\d]+)*", "a", text))


def _is_note_or_signature(line: SourceRow) -> bool:
    return bool(_NOTE.match(line.first.text) or _SIGNATURE.fullmatch(line.first.text))


def _has_total_label(line: SourceRow) -> bool:
    return any(label_of(cell.text) >= TotalLabel.LIKELY for cell in line.cells.values() if cell.is_words)
