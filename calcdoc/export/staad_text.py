"""Text that STAAD.Pro can read only as a comment or a title."""

import re
import textwrap
import unicodedata

WIDTH = 79
_LONGEST_WORD = 24  # of a command's line
_SPELT = str.maketrans(
    dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("×*", "x")
    | dict.fromkeys('‘’“”"`', "'")
    | dict.fromkeys("[{", "(")
    | dict.fromkeys("]}", ")")
    | {";": ",", "!": ".", "·": ".", "⁄": "/", "°": " deg", "≤": "<=", "≥": ">=", "±": "+/-"}
)


def comment(text: str) -> list[str]:
    lines = textwrap.wrap(_plain(text), WIDTH - 4, break_on_hyphens=False, subsequent_indent="  ")
    return [f"* {_closed(line)}" for line in lines] or ["*"]


def titled(command: str, title: str) -> list[str]:
    """Write a command with its title. A title that must be cut short is also given whole, in a comment above."""
    whole = _closed(" ".join(re.findall(rf"\S{{1,{_LONGEST_WORD - 2}}}", _plain(title))))
    if len(line := f"{command} {whole}") <= WIDTH:
        return [line]
    return [*comment(title), line[: WIDTH - 3].rpartition(" ")[0] + " ..."]


def _plain(text: str) -> str:
    """Return ASCII on one line, with no `;` to start a command and no `*` to repeat a number."""
    letters = unicodedata.normalize("NFKD", text).translate(_SPELT)
    return " ".join("".join(map(_ascii, letters)).split())


def _ascii(letter: str) -> str:
    if letter.isspace() or " " <= letter <= "~":
        return letter
    if greek := re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(letter, "")):
        return greek[2].lower() if greek[1] == "SMALL" else greek[2].capitalize()
    return "" if unicodedata.combining(letter) else "?"


def _closed(line: str) -> str:
    """Put a final hyphen in brackets, since it would join the next line to this one."""
    return f"{line[:-1]}(-)" if line.endswith("-") else line
