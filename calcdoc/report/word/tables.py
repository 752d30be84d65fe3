"""Write the report's tables as Word's. Their columns and their splitting are those of the typeset report."""

from calcdoc.report.fonts import MM_PER_POINT
from calcdoc.report.theme import INK, RULE, TABLE
from calcdoc.report.typeset.blocks import TableBlock
from calcdoc.report.typeset.inline import Styled, plain_text
from calcdoc.report.word.runs import runs
from calcdoc.report.word.wml import Format, RunFont, border, cell, paragraph, row, run, table

_LONGEST_WHOLE_CELL = 400  # characters
_HEAD_RULE = border("bottom", 0.5, INK)


def data_table(block: TableBlock, indent_mm: float, tint: str, *, is_nested: bool = False) -> str:
    """Write a table of the working. Its headings repeat on each page."""
    prefix, text_gap_mm = ("Wide", 0.6) if block.kind == "tight" else ("", 1.2)
    rows = []
    for index, line in enumerate([*block.head, *block.rows]):
        is_heading = index < len(block.head)
        cells = []
        for each, left_mm, width_mm in block.placed(line):
            form = Format(
                prefix + ("TableHeading" if is_heading else "TableText"),
                keep_with_next=is_heading and not is_nested,
                left_mm=text_gap_mm if left_mm and each.align == "left" else 0,
                right_mm=each.padding / 4 * TABLE.font.size * MM_PER_POINT * 0.95,
                align="" if each.align == "left" else each.align,
            )
            rule = _HEAD_RULE if index == len(block.head) - 1 else ""
            text = paragraph(runs(each.content, RunFont(bold=each.is_marked)), form)
            borders = border("bottom", 0.5, RULE) if each.is_group_heading else rule
            fill, align = tint if each.is_marked else "", "bottom" if is_heading else ""
            cells.append(cell(text, width_mm, span=each.span, borders=borders, fill=fill, align=align))
        rows.append(row(cells, heading=is_heading))
    return table(rows, block.widths_mm, "DataTable", indent_mm, fixed=False)


def text_table(block: TableBlock, indent_mm: float) -> str:
    """Write a table of the cover, of the summary or of a text."""
    rows = []
    for index, line in enumerate([*block.head, *block.rows]):
        is_heading = index < len(block.head)
        cells = []
        for each, _, width_mm in block.placed(line):
            form = Format(
                "ListHeading" if is_heading else "ListText",
                is_heading,
                align="" if each.align == "left" else each.align,
            )
            xml = paragraph(runs((Styled("value", each.content),) if each.is_value else each.content), form)
            if each.remark:
                xml += paragraph(run(each.remark), "FieldName")
            cells.append(cell(xml, width_mm, span=each.span, borders=_HEAD_RULE if is_heading else ""))
        is_whole = all(len(plain_text(each.content)) <= _LONGEST_WHOLE_CELL for each in line)
        rows.append(row(cells, whole=is_whole, heading=is_heading))
    return table(rows, block.widths_mm, "SummaryList", indent_mm)
