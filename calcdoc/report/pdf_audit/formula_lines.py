"""What each formula line must show. This is the only part of the PDF's audit that reads the HTML.

The record does not say where a formula was broken, or which divisions became fractions. The HTML does, and the first
part of the audit has recomputed it.
"""

import re
from html import unescape

from calcdoc.report.pdf_audit.notation import ExpectedText, Notation, Role, TextGroup, text

_LINE = re.compile(r'<p class="m" data-line="([^"]*)">(.*?)</p>', re.DOTALL)
_PART = re.compile(r'<(/?)(\w+)(?: class="([^" ]*))?[^>]*>|([^<]+)')
_ROLES: dict[str, Role] = {
    "sup": "raised",
    "sub": "lowered",
    ".r": "barred",
    ".bar": "barred",
    ".b": "tall",
    ".radical": "tall",
    ".sign": "tall",
    ".index": "index",
    ".over": "side",
}
_ITALIC = {"a": True, "i": True, "sub": False, "sup": False, ".prime": False}
_BESIDE_THE_FORMULA = (".n", ".l")  # the step's number and its label
_NEW_LINE = (".on1", ".on2")


def formula_lines(html: str) -> dict[str, list[Notation]]:
    """Return the lines of each equation and condition, by its step's number and its position in the step."""
    return {found[1]: _lines(found[2]) for found in _LINE.finditer(html)}


def _lines(html: str) -> list[Notation]:
    parts: list[ExpectedText | TextGroup] = []
    lines: list[Notation] = [parts]
    opened: list[tuple[str, bool, list[ExpectedText | TextGroup]]] = []
    is_italic = False
    for closing, tag, style, words in _PART.findall(html):
        if words:
            parts.append(text(unescape(words), is_italic))
        elif not closing:
            name = f".{style}" if style and tag == "span" else tag
            opened.append((name, is_italic, parts))
            is_italic, parts = _ITALIC.get(name, is_italic), []
        else:
            inner = parts
            name, is_italic, parts = opened.pop()
            if name in _NEW_LINE:
                lines.append(inner)
            elif name == "span":  # only an upper limit has no class
                parts.append(TextGroup("side", inner))
            elif name == ".under":
                parts.append(TextGroup("fraction", [parts.pop(), TextGroup("side", inner)]))
            elif name == ".ends":
                parts.append(TextGroup("limits", [inner[0], TextGroup("side", inner[1:])]))
            elif name in _ROLES:
                parts.append(TextGroup(_ROLES[name], inner))
            elif name not in _BESIDE_THE_FORMULA:
                parts += inner
    return lines
