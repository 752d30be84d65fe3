"""The occupancies that `calcdoc library --find` shows."""

from calcdoc.library.reference.wrapping import definitions, wrap
from calcdoc.standards.is875.imposed.occupancies import find_occupancies


def search(words: str, width: int) -> str:
    """List the rows of Table 1 that have all the words, each with its loads."""
    found = find_occupancies(words) if words.strip() else []
    if not found:
        return ""
    lines = definitions([(name, [loads]) for name, loads in found], width)
    return "\n".join([*wrap("OCCUPANCIES of IS 875 (Part 2), for `imposed/floor`", width), "", *lines])
