"""The report's tables as Word's. Their columns and their splitting are the report's own."""

import re
from collections.abc import Callable, Iterator, Sequence

from calcdoc.report.fonts import MM_PER_POINT
from calcdoc.report.page import TABLE_POINTS
from calcdoc.word.markup import Content, Node
from calcdoc.word.runs import runs
from calcdoc.word.styles import INK, RULE
from calcdoc.word.wml import Format, RunFont, border, cell, paragraph, row, table

_LONGEST_WHOLE_CELL = 400  # characters

Blocks = Callable[[Sequence[Content], Format], str]


def _span(node: Node) -> int:
    return int(node.get("colspan") or 1)


def cells_of(nodes: Sequence[Node], widths: Sequence[float]) -> Iterator[tuple[Node, float, int]]:
    """Each with its width, and the columns that it spans."""
    start = 0
    for node in nodes:
        yield node, sum(widths[start : start + _span(node)]), _span(node)
        start += _span(node)


def _headings(node: Node) -> int:
    return sum(len(head.elements) for head in node.find("thead"))


def data_table(node: Node, indent_mm: float, tint: str, *, is_nested: bool = False) -> str:
    """A step's table. Its headings repeat on each page."""
    widths, headings = [column.width_mm for column in node.find("col")], _headings(node)
    prefix, rows = "Wide" * node.is_a(".tight"), []
    for index, line in enumerate(node.find("tr")):
        is_heading = index < headings
        cells: list[str] = []
        for each, width, span in cells_of(line.elements, widths):
            # The report lines up decimal points by padding, in quarter ems.
            padding = re.search(r"\bp([0-9]+)\b", each.get("class"))
            form = Format(
                prefix + ("TableHeading" if is_heading else "TableText"),
                keep_with_next=is_heading and not is_nested,
                left_mm=(0.6 if prefix else 1.2) * (each.is_a(".left") and bool(cells)),
                right_mm=int(padding[1]) / 4 * TABLE_POINTS * MM_PER_POINT * 0.95 if padding else 0,
                align="center" if each.is_a(".group") else "" if each.is_a(".left") else "right",
            )
            is_ruled = each.is_a(".group") or index == headings - 1
            borders = border("bottom", 0.5, RULE if each.is_a(".group") else INK) * is_ruled
            text = paragraph(runs(each.children, RunFont(bold=each.is_a(".on"))), form)
            fill, align = tint * each.is_a(".on"), "bottom" * is_heading
            cells.append(cell(text, width, span=span, borders=borders, fill=fill, align=align))
        rows.append(row(cells, heading=is_heading))
    return table(rows, widths, "DataTable", indent_mm, fixed=False)


def list_table(node: Node, width_mm: float, indent_mm: float, blocks: Blocks) -> str:
    """A table of the cover, of the summary or in Markdown."""
    lines, headings = list(node.find("tr")), _headings(node)
    shares = [column.width_mm or 1 for column in node.find("col")] or [1.0] * sum(map(_span, lines[0].elements))
    style, text_style = "SummaryList", "ListText"
    if node.is_a(".facts"):
        style, text_style, shares = "PlainLayout", "CoverFact", [1, 3]
    elif node.is_a(".stamp"):
        style, text_style = "Stamp", "StampText"
    widths, rows = [share * width_mm / sum(shares) for share in shares], []
    for index, line in enumerate(lines):
        cells: list[str] = []
        for each, width, span in cells_of(line.elements, widths):
            align = each.get("style").partition("text-align:")[2]
            is_kept = index < headings or (node.is_a(".stamp") and line is not lines[-1])
            form = Format("ListHeading" if index < headings else text_style, is_kept, align=align)
            borders = border("bottom", 0.5, INK) * (index < headings)
            cells.append(cell(_content(each, form, blocks), width, span=span, borders=borders))
        is_whole = all(len(each.text) <= _LONGEST_WHOLE_CELL for each in line.elements)
        rows.append(row(cells, whole=is_whole, heading=index < headings))
    return table(rows, widths, style, indent_mm)


def _content(node: Node, form: Format, blocks: Blocks) -> str:
    if node.is_a(".status"):
        word, *notes = node.children
        lines = [blocks([note], form._replace(style="StatusNote")) for note in notes]
        return blocks([word], form._replace(style="Status")) + "".join(lines)
    contents = [Node("span", {"class": "v"}, node.children)] if node.is_a(".v") else node.children
    return blocks(contents, form) or paragraph("", form)
