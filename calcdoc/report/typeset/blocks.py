"""What the pages of the report are made of: paragraphs, formulas, tables, figures and steps."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from calcdoc.report.page import Paper
from calcdoc.report.typeset.inline import Content

AnyBlock: TypeAlias = "Paragraph | HeadingBlock | FormulaBlock | TableBlock | Figure | StepBlock | MarkdownBlock"
MarkdownBlock: TypeAlias = "ProseBlock | ListBlock | Quotation | CodeBlock | RuleBlock"
Blocks: TypeAlias = Sequence[AnyBlock]


@dataclass(slots=True, eq=False)
class Paragraph:
    """A `tight` paragraph is the text of a list's item, with no space around it."""

    content: Content
    style: Literal["", "tight", "label", "note", "override", "source", "item", "verdict"] = ""
    least_mm: float = 0  # its least height


@dataclass(slots=True, eq=False)
class HeadingBlock:
    level: int  # from 2, as in HTML
    content: Content
    anchor: str = ""
    number: str = ""  # of a section
    is_changed: bool = False


class FormulaLine(NamedTuple):
    level: int  # of its indent
    content: Content
    width: float  # ems
    is_tall: bool


@dataclass(slots=True, eq=False)
class FormulaBlock:
    """An equation or a condition, broken into lines that fit."""

    key: str  # the step's number and the position in the step, by which the audit finds it
    lines: list[FormulaLine]


@dataclass(slots=True, eq=False)
class TableCell:
    content: Content = ()
    align: Literal["left", "right", "center"] = "left"
    paths: tuple[str, ...] = ()  # of the values or checks that it shows
    padding: int = 0  # quarter ems on its right, which put decimal points under one another
    is_marked: bool = False  # a look-up read it
    is_value: bool = False  # it is mathematics, in a table of text
    span: int = 1
    remark: str = ""  # in small type, under the content
    is_group_heading: bool = False


TableRow: TypeAlias = Sequence[TableCell]


@dataclass(slots=True, eq=False)
class TableBlock:
    """A `data` table fits the working. A `wide` one also takes the right margin, and a `tight` one both margins."""

    kind: Literal["data", "wide", "tight", "list", "prose"]
    widths_mm: Sequence[float]
    head: Sequence[TableRow]
    rows: Sequence[TableRow]

    @property
    def is_data(self) -> bool:
        return self.kind in ("data", "wide", "tight")

    def placed(self, row: TableRow) -> Iterator[tuple[TableCell, float, float]]:
        """Yield each cell of a row with its left edge and its width, in mm."""
        column, left = 0, 0.0
        for cell in row:
            width = sum(self.widths_mm[column : column + cell.span])
            yield cell, left, width
            column, left = column + cell.span, left + width


@dataclass(slots=True, eq=False)
class Figure:
    content: bytes
    media_type: str
    description: str = ""
    width_mm: float = 0  # if 0, the image's own
    caption: str = ""
    is_drawn: bool = False  # calcdoc drew it, and it is not a user's image

    @property
    def box_mm(self) -> float:
        """Return the width that it takes in a row of figures. A narrow drawing leaves room for its caption."""
        return max(self.width_mm, 64) if self.is_drawn else self.width_mm


@dataclass(slots=True, eq=False)
class StepBlock:
    """Its first block starts with its number, and has its label."""

    number: str
    citation: list[str]  # a line for each place
    citation_mm: float  # the height of a citation that has several lines
    blocks: Blocks
    may_break: bool  # it may run over the end of a page
    is_changed: bool
    has_tick_box: bool


@dataclass(slots=True, eq=False)
class ProseBlock:
    blocks: Blocks
    is_lead: bool  # it is short, and stays with what follows
    is_changed: bool


@dataclass(slots=True, eq=False)
class ListBlock:
    start: int | None  # None for bullets
    items: Sequence[Blocks]


@dataclass(slots=True, eq=False)
class Quotation:
    blocks: Blocks


@dataclass(slots=True, eq=False)
class CodeBlock:
    text: str


class RuleBlock:
    pass


def heading(text: str, level: int = 3, anchor: str = "") -> HeadingBlock:
    return HeadingBlock(level, (text,), anchor)


def text_cell(text: str) -> TableCell:
    return TableCell((text,) if text else ())


def list_table(
    paper: Paper, a4_widths_mm: Sequence[float], headings: Sequence[str], rows: Sequence[TableRow]
) -> TableBlock:
    """Return a table of text that takes the whole width of the page."""
    head = [[*map(text_cell, headings)]] if headings else []
    return TableBlock("list", [*map(paper.across, a4_widths_mm)], head, rows)
