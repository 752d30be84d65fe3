"""Judge whether an element is sure to be legible, from the declarations that reach it. Nothing is laid out."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from tinycss2.color3 import RGBA, parse_color  # type: ignore[import-untyped]

from calcdoc.record.front import LEGIBLE, contrast
from calcdoc.report.house_style.css import POINTS, Declaration
from calcdoc.report.theme import BODY, WHITE

# Any other property might hide text, move it off the page or change its letters.
_HARMLESS = re.compile(
    r"(border|margin|padding|break|page-break|bookmark|list-style|flex|grid|align|justify|outline)(-.*)?|--.*"
    r"|font-(family|weight|style)|(min-|max-)?(width|height)|(row-|column-)?gap|(text|vertical)-align|display"
    r"|line-height|letter-spacing|white-space|text-decoration|table-layout|box-sizing|float|clear|orphans|widows"
)
_HIDING = ("none", "table-column", "table-column-group")  # of `display`
_SMALLEST_POINTS = 4.5
_WIDEST_SPACE_POINTS = 120 * POINTS["mm"]
_SAME_AS = {"background-color": "background", "font": "font-size"}


@dataclass(frozen=True)
class Look:
    colour: str = BODY.colour
    background: str = WHITE
    points: float = BODY.size
    coloured_by: Declaration | None = None  # the firm's last to set either colour
    sized_by: Declaration | None = None
    doubted_for: Declaration | None = None

    @property
    def hidden_by(self) -> Declaration | None:
        is_faint = self.coloured_by and contrast(self.colour, self.background) < LEGIBLE
        is_tiny = self.points < _SMALLEST_POINTS
        return self.doubted_for or (self.coloured_by if is_faint else self.sized_by if is_tiny else None)

    def under(self, declarations: Iterable[Declaration]) -> "Look":
        """Return the look of a child, whose declarations come from the weakest to the strongest."""
        ordered = sorted(declarations, key=lambda each: each.important)
        winners = {_SAME_AS.get(each.name, each.name): each for each in ordered}
        look = self
        for name, each in sorted(winners.items()):  # so the background is known before the colour is mixed with it
            firms = None if each.is_ours else each
            if name == "background" and (colour := _colour(each, look.background, look.background)):
                look = replace(look, background=colour, coloured_by=firms or look.coloured_by)
            elif name == "color" and (colour := _colour(each, look.colour, look.background)):
                look = replace(look, colour=colour, coloured_by=firms or look.coloured_by)
            elif name == "font-size" and (points := _size(each, look.points)) is not None:
                look = replace(look, points=points, sized_by=firms or look.sized_by)
            elif firms and not _is_harmless(firms):
                look = replace(look, doubted_for=look.doubted_for or firms)
        return look


def _word(token: Any) -> str:
    return str(token.lower_value) if token.type == "ident" else ""


def _colour(declaration: Declaration, inherited: str, behind: str) -> str | None:
    if len(declaration.tokens) != 1:
        return None
    if _word(declaration.tokens[0]) in ("inherit", "none"):
        return inherited
    colour = parse_color(declaration.tokens[0])
    if not isinstance(colour, RGBA):
        return None
    mixed = (
        255 * min(max(own, 0), 1) * colour.alpha + other * (1 - colour.alpha)
        for own, other in zip(colour[:3], bytes.fromhex(behind[1:]), strict=True)
    )
    return "#" + bytes(map(round, mixed)).hex()


def _size(declaration: Declaration, inherited: float) -> float | None:
    for token in declaration.tokens:
        if token.type == "dimension":
            unit = (POINTS | {"em": inherited, "rem": BODY.size}).get(token.lower_unit)
            return float(token.value * unit) if unit else None
        if token.type == "percentage" or (token.type == "number" and not token.value):
            return float(token.value * inherited / 100)
        if token.type == "function":
            return None
    return inherited * (0.8 if "smaller" in map(_word, declaration.tokens) else 1)


def _is_harmless(declaration: Declaration) -> bool:
    name, words = declaration.name, set(map(_word, declaration.tokens))
    if not _HARMLESS.fullmatch(name) or "line-through" in words or (name == "display" and words & {"", *_HIDING}):
        return False
    is_space = name.startswith(("margin", "padding", "letter", "vertical"))
    for token in declaration.tokens:
        if token.type == "function" and is_space:
            return False
        if token.type in ("dimension", "percentage"):
            points = token.value * POINTS.get(getattr(token, "lower_unit", ""), 5)
            if points < 0 or (is_space and points > _WIDEST_SPACE_POINTS):
                return False
    return True
