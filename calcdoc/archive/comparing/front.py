"""Compare the title block, the revisions and the house style."""

from dataclasses import replace
from typing import Any

from calcdoc.archive.comparing.state import Comparison, describe_change
from calcdoc.record.comparison import front_changes

# These settings only change how a report looks, so any version may have had any default for them.
_LOOKS = ("paper", "accent", "rules", "tint")
_SETTINGS = {
    "project": "project.name",
    "client": "project.client",
    "project_number": "project.number",
    "number": "document.number",
    "title": "document.title",
    "element": "document.element",
    "location": "document.location",
    "engineer": "stamp.name",
    "registration": "stamp.registration",
    "firm": "style.firm",
}


def compare_front(comparison: Comparison) -> None:
    typed = comparison.typed.settings
    if typed is None:
        return
    old, new = comparison.old.front, comparison.new.front
    # Where nothing was typed, the report may lack a text that is the default today. It may not have one of its own.
    texts: dict[str, Any] = {name: "" for name, key in _SETTINGS.items() if key not in typed and not getattr(old, name)}
    style = {name: getattr(old.style, name) for name in _LOOKS if f"style.{name}" not in typed}
    if "style.disclaimer" not in typed and not old.style.disclaimer:
        style["disclaimer"] = ""
    expected = replace(new, **texts, style=replace(new.style, **style))
    comparison.failures += map(describe_change, front_changes(old, expected))
