"""The text of one paragraph, from HTML."""

import re
from collections.abc import Sequence
from itertools import groupby

from calcdoc.word.markup import Content, Node
from calcdoc.word.omml import equation
from calcdoc.word.wml import BREAK, RunFont, link, run

TICK_BOX = run("☐", RunFont("TickBox"))

_PLAIN = RunFont()
_STYLES = {".ok": "CheckOK", ".failed": "CheckNotOK", ".used": "Utilisation", "code": "CodeText"}


def runs(contents: Sequence[Content], font: RunFont = _PLAIN, *, equations: bool = False) -> str:
    """A formula that plain type can show is set in it, unless `equations` asks for all to be equations."""
    return "".join(
        run(re.sub("[ \t\r\n]+", " ", item).replace("\u200b", ""), font)
        if isinstance(item, str)
        else _element(item, font, equations)
        for item in contents
    )


def trimmed(contents: Sequence[Content]) -> list[Content]:
    """Without the space at either end, which HTML does not show and Word would."""
    items = list(contents)
    while items and isinstance(items[0], str) and not (first := items[0].lstrip(" \t\r\n")):
        items.pop(0)
    if items and isinstance(items[0], str):
        items[0] = first
    while items and isinstance(items[-1], str) and not (last := items[-1].rstrip(" \t\r\n")):
        items.pop()
    if items and isinstance(items[-1], str):
        items[-1] = last
    return items


def _needs_equation(node: Node) -> bool:
    nested = any(power.holds("sub", "sup") for power in node.find("sup"))
    return nested or node.holds(".bar", ".accent", ".r", ".ends", ".over")


def _element(node: Node, font: RunFont, equations: bool) -> str:
    if node.tag == "br":
        return BREAK
    if node.is_a(".box"):
        return TICK_BOX
    if node.is_a(".x", ".v"):
        if equations or _needs_equation(node):
            lines = groupby(node.children, lambda item: isinstance(item, Node) and item.tag == "br")
            return "".join(BREAK if is_break else equation([*line]) for is_break, line in lines)
        return runs(node.children, RunFont("FormulaText", font.bold))
    if node.tag == "i" and _needs_equation(node):
        return equation([node])
    if node.tag == "a":
        is_symbol = font.style == "FormulaText"
        inside = runs(node.children, font._replace(italic=True) if is_symbol else font._replace(style="StepLink"))
        return link(node.get("href")[1:], inside)
    if node.is_a("b", "strong"):
        font = font._replace(bold=True)
    elif node.is_a("i", "em"):
        font = font._replace(italic=True)
    elif node.is_a("sub", "sup", ".prime"):
        font = font._replace(italic=False, script={"sub": "subscript", "sup": "superscript"}.get(node.tag, font.script))
    style = next((style for kind, style in _STYLES.items() if node.is_a(kind)), font.style)
    return runs(node.children, font._replace(style=style), equations=equations)
