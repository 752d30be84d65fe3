"""What was decided about a source: which cells make the table, and which rows were left out.

A report stores this beside its copy of a spreadsheet, so a new member needs a default.
"""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class ColumnHeading:
    column: int
    row: int  # where its text stands
    text: str
    groups: tuple[str, ...] = ()  # the headings above it, from the top down
    unit: str = ""  # from a row of units


@dataclass(frozen=True)
class Row:
    number: int
    is_total: bool = False
    label: str = ""  # of a total
    repeats: dict[int, int] = field(default_factory=dict)  # for an empty cell's column, the row that it repeats

    def source_row(self, column: int) -> int:
        return self.repeats.get(column, self.number)


@dataclass(frozen=True)
class LeftOut:
    """Numbers of rows or columns, never their content, which must not reach the report."""

    text_rows: tuple[int, ...] = ()  # notes, subheadings and repeated headings
    hidden_rows: tuple[int, ...] = ()
    unselected_rows: tuple[int, ...] = ()  # by `where`
    unselected_totals: tuple[int, ...] = ()  # which add up such rows
    hidden_columns: tuple[int, ...] = ()
    unheaded_columns: tuple[int, ...] = ()


@dataclass(frozen=True)
class Reading:
    headings: tuple[ColumnHeading, ...]
    rows: tuple[Row, ...]
    header_rows: tuple[int, ...] = ()
    sheet: str = ""
    delimiter: str = ""
    decimal_mark: str = ""
    left_out: LeftOut = field(default_factory=LeftOut)
    hidden_rows: tuple[int, ...] = ()  # that were read
    warnings: tuple[str, ...] = ()

    def cells_read(self) -> set[tuple[int, int]]:
        """Return the row and the column of every cell that the table is made from."""
        columns = [heading.column for heading in self.headings]
        cells = {(number, column) for number in self.header_rows for column in columns}
        return cells | {(row.source_row(column), column) for row in self.rows for column in columns}
