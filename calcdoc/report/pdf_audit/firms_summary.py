"""Whether a firm's templates may have changed how the summary is laid out. In doubt, they may."""

import re

from calcdoc.record.front import HouseStyle

_BLOCK = re.compile(r"\{%[-+]?\s*block\s+(\w+)")
_CSS_BLOCK = re.compile(r"\{%[-+]?\s*block\s+css\b.*?%\}(.*?)\{%[-+]?\s*endblock", re.DOTALL)
_RULE = re.compile(r"([^{}]*)\{[^{}]*\}")
_LISTS = frozenset(("summary", "results", "checks", "overrides", "inputs"))
# The classes of the summary's tables, of their contents and of what holds them.
_CLASSES = frozenset(("summary", "list", "v", "ok", "failed", "bar", "prime", "accent", "verdict"))


def replaces_verdict(style: HouseStyle) -> bool:
    return any("verdict" in _BLOCK.findall(template.text) for template in style.templates)


def may_change_lists(style: HouseStyle) -> bool:
    return any(
        _LISTS.intersection(_BLOCK.findall(template.text)) or any(map(_may_reach, _CSS_BLOCK.findall(template.text)))
        for template in style.templates
    )


def _may_reach(css: str) -> bool:
    css = re.sub(r"\{#.*?#\}|/\*.*?\*/", "", css, flags=re.DOTALL)
    css = re.sub(r"\{\{\s*(colours|paper)\.\w+\s*\}\}", "?", css)
    if "{%" in css or "{{" in css or _RULE.sub("", css).strip():
        return True
    return not all(_stays_outside(each.strip()) for selectors in _RULE.findall(css) for each in selectors.split(","))


def _stays_outside(selector: str) -> bool:
    """Tell whether a plain selector names a heading, or a class that the summary's tables are not in."""
    if not re.fullmatch(r"[\w\s.>-]+", selector):
        return False
    return bool(re.fullmatch("h[1-4]", selector) or set(re.findall(r"\.([\w-]+)", selector)) - _CLASSES)
