"""Fit the tables of a Markdown text to the page, so that no number is broken over two lines."""

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING

from calcdoc.report.fonts import MM_PER_POINT, TEXT, TEXT_BOLD, text_width

if TYPE_CHECKING:
    from markdown_it.token import Token

# These four follow the style sheet.
_POINTS = 8.5
_MATHS_SIZE = 1.2  # of a formula, against the text
_PADDING_MM = 2.2
_INDENT_MM = 6  # of each list or quotation around the table
_LONGEST_WORD_MM = 45  # a longer one, such as an address, may break

FormulaWidth = Callable[[str], float]  # in ems


def fitted_tables(tokens: Sequence["Token"], room_mm: float, formula_width: FormulaWidth) -> list["Token"]:
    """Return the tokens with the widths of each table's columns in its `meta`, and with a wide table split."""
    fitted: list[Token] = []
    start = 0
    for token in tokens:
        start = len(fitted) if token.type == "table_open" else start
        fitted.append(token)
        if token.type == "table_close":
            fitted[start:] = _fitted(fitted[start:], room_mm - _INDENT_MM * ((token.level + 1) // 2), formula_width)
    return fitted


def _columns(table: Sequence["Token"]) -> Iterator[tuple["Token", int | None]]:
    """Yield each token with the column that it lies in."""
    column = -1
    for token in table:
        column = -1 if token.type == "tr_open" else column + (token.type in ("th_open", "td_open"))
        yield token, column if token.tag in ("th", "td") or token.type == "inline" else None


def _least_width(cell: "Token", formula_width: FormulaWidth) -> float:
    parts = cell.children or []
    face = TEXT_BOLD if any(part.type == "strong_open" for part in parts) else TEXT
    text = "".join(part.content if part.type != "formula" else " " for part in parts)
    widths = [text_width(word, face) for word in text.split(" ")]
    widths += [_MATHS_SIZE * formula_width(part.content) for part in parts if part.type == "formula"]
    return min(max(widths) * _POINTS * MM_PER_POINT, _LONGEST_WORD_MM) + _PADDING_MM


def _fitted(table: Sequence["Token"], room_mm: float, formula_width: FormulaWidth) -> list["Token"]:
    least: dict[int, float] = {}
    for token, column in _columns(table):
        if column is not None and token.type == "inline":
            least[column] = max(least.get(column, 0), _least_width(token, formula_width))
    if max(least.values()) * len(least) <= room_mm:  # equal columns will do
        return list(table)
    # Each part repeats the first column, which names the row.
    parts = [[0]]
    for column in list(least)[1:]:
        if len(parts[-1]) > 1 and sum(least[each] for each in (*parts[-1], column)) > room_mm:
            parts.append([0])
        parts[-1].append(column)
    tokens: list[Token] = []
    for part in parts:
        spare = (room_mm - sum(least[column] for column in part)) / len(part)
        tokens.append(table[0].copy(meta={"widths": [least[column] + spare for column in part]}))
        tokens += [token for token, column in _columns(table[1:]) if column is None or column in part]
    return tokens
