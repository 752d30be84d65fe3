"""Plain text, wrapped to a width."""

import re
import textwrap
from collections.abc import Sequence

_GLUE = "\N{NO-BREAK SPACE}"
_WIDEST_TERM = 24


def unbroken(text: str) -> str:
    """Mark a text so that `wrap` keeps it on one line."""
    return text.replace(" ", _GLUE)


def wrap(text: str, width: int, margin: str = "", first: str = "") -> list[str]:
    """Break a text into lines that start with `margin`, or with `first`. Code in backticks stays whole if it fits."""
    room = width - len(margin) - 1  # for the full stop after it
    glued = re.sub("`[^`]*`", lambda code: unbroken(code[0]) if len(code[0]) <= room else code[0], text)
    lines = textwrap.wrap(
        glued,
        width,
        initial_indent=first or margin,
        subsequent_indent=margin,
        break_on_hyphens=False,
        break_long_words=False,
    )
    return [line.replace(_GLUE, " ") for line in lines]


def definitions(terms: Sequence[tuple[str, Sequence[str]]], width: int, indent: str = "  ") -> list[str]:
    """Lay out each term with its paragraphs in a column beside it. A long term takes a line of its own."""
    column = max((len(term) for term, _ in terms if len(term) <= _WIDEST_TERM), default=0) + 2
    margin, lines = indent + " " * column, []
    for term, (first, *others) in terms:
        if len(term) > _WIDEST_TERM:
            lines += [indent + term, *wrap(first, width, margin)]
        else:
            lines += wrap(first, width, margin, indent + term.ljust(column))
        for paragraph in others:
            lines += wrap(paragraph, width, margin)
    return lines
