"""Set the Markdown of a `text` step. Whatever is not a formula stays text."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.tree import SyntaxTreeNode

from calcdoc.report.fonts import MM_PER_POINT, TEXT, TEXT_BOLD, text_width
from calcdoc.report.theme import BODY, INLINE_SCALE, PROSE_CELL_MM, PROSE_INDENT_MM
from calcdoc.report.typeset import blocks as tree
from calcdoc.report.typeset.inline import Content, Inline, LineBreak, Styled, merged
from calcdoc.report.typeset.maths import Typesetter
from calcdoc.report.typeset.notes import FORMULA, formula_runs, inline_formula
from calcdoc.report.typeset.tables import split_columns

_LONGEST_WORD_MM = 45  # a longer one, such as an address, may break


def _formula_rule(state: StateInline, silent: bool) -> bool:
    found = re.compile(FORMULA).match(state.src, state.pos)
    if not found:
        return False
    if not silent:
        state.push("formula", "", 0).content = found[1]
    state.pos = found.end()
    return True


@cache
def _parser() -> MarkdownIt:
    # No HTML, images or links: a report refers to nothing outside itself, and an address prints as typed.
    parser = MarkdownIt("commonmark", {"html": False, "maxNesting": 10}).enable("table")
    parser.disable(["image", "link", "autolink", "reference", "entity"])
    parser.inline.ruler.before("escape", "formula", _formula_rule)
    return parser


def markdown_blocks(text: str, typesetter: Typesetter, room_mm: float) -> tree.Blocks:
    # A star between two letters or figures is a product, as in 2*b*d, and must not vanish into italics.
    text = re.sub(rf"(`[^`]*`|\\.|{FORMULA})|(?<=[\w)])\*(?=[\w(])", lambda found: found[1] or r"\*", text)
    return list(_ProseSetter(typesetter).blocks(SyntaxTreeNode(_parser().parse(text)), room_mm))


@dataclass(frozen=True)
class _ProseSetter:
    typesetter: Typesetter

    def blocks(self, parent: SyntaxTreeNode, room_mm: float) -> Iterator[tree.AnyBlock]:
        indented_mm = room_mm - PROSE_INDENT_MM
        for node in parent.children:
            match node.type:
                case "paragraph":
                    yield tree.Paragraph(self._content(node), "tight" if node.hidden else "")
                case "heading":
                    yield tree.HeadingBlock(4, self._content(node))
                case "bullet_list" | "ordered_list":
                    start = int(node.attrs.get("start", 1)) if node.type == "ordered_list" else None
                    yield tree.ListBlock(start, [[*self.blocks(item, indented_mm)] for item in node.children])
                case "blockquote":
                    yield tree.Quotation([*self.blocks(node, indented_mm)])
                case "table":
                    yield from self._tables([row.children for part in node.children for row in part.children], room_mm)
                case "hr":
                    yield tree.RuleBlock()
                case _:
                    yield tree.CodeBlock(node.content)

    def _content(self, parent: SyntaxTreeNode) -> Content:
        items: list[Inline] = []
        for node in parent.children:
            match node.type:
                case "inline":
                    items += self._content(node)
                case "formula":
                    items += inline_formula(node.content, self.typesetter)
                case "strong" | "em":
                    items.append(Styled("strong" if node.type == "strong" else "emphasis", self._content(node)))
                case "code_inline":
                    items.append(Styled("code", (node.content,)))
                case "softbreak":
                    items.append(" ")
                case "hardbreak":
                    items.append(LineBreak())
                case _:
                    items.append(node.content)
        return merged(items)

    def _tables(self, rows: Sequence[Sequence[SyntaxTreeNode]], room_mm: float) -> Iterator[tree.TableBlock]:
        """Fit the columns so that no number is broken. Split a wide table, and repeat its first column."""
        least = [max(map(self._least_mm, column)) for column in zip(*rows, strict=True)]
        if max(least) * len(least) <= room_mm:
            least = [max(least)] * len(least)  # equal columns will do
        for part in split_columns(range(len(least)), 1, lambda part: sum(least[each] for each in part), room_mm):
            spare = (room_mm - sum(least[column] for column in part)) / len(part)
            head, *body = ([self._cell(row[column]) for column in part] for row in rows)
            yield tree.TableBlock("prose", [least[column] + spare for column in part], [head], body)

    def _cell(self, node: SyntaxTreeNode) -> tree.TableCell:
        align: Any = str(node.attrs.get("style", "left")).removeprefix("text-align:")
        return tree.TableCell(self._content(node), align)

    def _least_mm(self, cell: SyntaxTreeNode) -> float:
        nodes = list(cell.walk())
        face = TEXT_BOLD if any(node.type == "strong" for node in nodes) else TEXT
        text, widths = "", []
        for node in nodes:
            if node.type == "formula":
                text += " "
                widths += [INLINE_SCALE * run.width for run in formula_runs(node.content, self.typesetter)]
            elif node.type in ("text", "code_inline"):
                text += node.content
        widths += [text_width(word, face) for word in text.split(" ")]
        return min(max(widths) * BODY.size * MM_PER_POINT, _LONGEST_WORD_MM) + 2 * PROSE_CELL_MM + 0.2
