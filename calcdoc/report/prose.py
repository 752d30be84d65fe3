"""Notes and Markdown as HTML. Whatever is not a formula stays text."""

import re
from functools import cache
from html import escape
from typing import TYPE_CHECKING, Any

from calcdoc.report.maths import Typesetter
from calcdoc.report.pieces import Piece, break_lines, unit_html
from calcdoc.report.prose_tables import fitted_tables

if TYPE_CHECKING:
    from markdown_it import MarkdownIt

_FORMULA = r"\$((?:\\\$|[^$])+)\$"


def _runs(formula: str, typesetter: Typesetter) -> list[Piece]:
    """Return the formula in the runs that stay whole on a line."""
    pieces = typesetter.set(formula.replace(r"\$", "$"), flat=True)
    return break_lines(pieces, typesetter.room / 2, typesetter.room / 2)


def _inline(formula: str, typesetter: Typesetter) -> str:
    return " ".join(f'<span class="x">{run.html}</span>' for run in _runs(formula, typesetter))


def note_html(text: str, typesetter: Typesetter) -> str:
    def piece(found: re.Match[str]) -> str:
        if found[2]:
            return _inline(found[2], typesetter)
        return escape(found[1]) if found[1] else unit_html(re.sub(r"(?<![\w.])-(?=[0-9])", "−", found[0]))

    return re.sub(rf"\\(.)|{_FORMULA}|[^\\$]+|.", piece, text)


@cache
def _markdown() -> "MarkdownIt":
    from markdown_it import MarkdownIt

    def formula_rule(state: Any, silent: bool) -> bool:
        found = re.compile(_FORMULA).match(state.src, state.pos)
        if found and not silent:
            state.push("formula", "", 0).content = found[1]
        state.pos = found.end() if found else state.pos
        return bool(found)

    def formula(_: Any, tokens: Any, index: int, __: Any, env: Any) -> str:
        return _inline(tokens[index].content, env["typesetter"])

    def heading(_: Any, tokens: Any, index: int, *__: Any) -> str:
        return "<h4>" if tokens[index].nesting > 0 else "</h4>"

    def table(_: Any, tokens: Any, index: int, *__: Any) -> str:
        widths = tokens[index].meta.get("widths", ())
        return "<table>" + "".join(f'<col style="width:{width:.2f}mm">' for width in widths) + "\n"

    # No HTML, images or links: a report refers to nothing outside itself, and an address prints as typed.
    markdown = MarkdownIt("commonmark", {"html": False, "maxNesting": 10}).enable("table")
    markdown.disable(["image", "link", "autolink", "reference", "entity"])
    markdown.inline.ruler.before("escape", "formula", formula_rule)
    markdown.add_render_rule("formula", formula)
    markdown.add_render_rule("heading_open", heading)
    markdown.add_render_rule("heading_close", heading)
    markdown.add_render_rule("table_open", table)
    return markdown


def markdown_html(text: str, typesetter: Typesetter, room_mm: float) -> str:
    def formula_width(formula: str) -> float:
        return max(run.width for run in _runs(formula, typesetter))

    # A star between two letters or figures is a product, as in 2*b*d, and must not vanish into italics.
    text = re.sub(rf"(`[^`]*`|\\.|{_FORMULA})|(?<=[\w)])\*(?=[\w(])", lambda found: found[1] or r"\*", text)
    markdown = _markdown()
    tokens = fitted_tables(markdown.parse(text), room_mm, formula_width)
    return str(markdown.renderer.render(tokens, markdown.options, {"typesetter": typesetter}))
