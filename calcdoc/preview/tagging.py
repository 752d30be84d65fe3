"""Write the report's HTML with the paths of its values, so that they can be marked and its symbols followed."""

from collections import Counter
from collections.abc import Mapping, Sequence
from html import escape

from calcdoc.record.record import Record
from calcdoc.record.steps import Step
from calcdoc.report.html.writer import HtmlWriter


class TaggingWriter(HtmlWriter):
    def __init__(self, record: Record, changed: Mapping[str, str]) -> None:
        """`changed` says, by path, what to tell of each value's old result."""
        self._changed, self._keys = changed, _step_keys(record)

    def value_attributes(self, paths: Sequence[str]) -> str:
        """One cell may stand for many overridden values. One that changed speaks for them."""
        for path in paths:
            if path in self._changed:
                return f' data-path="{escape(path)}" data-was="{escape(self._changed[path])}"'
        return f' data-path="{escape(paths[0])}"' if any(paths) else ""

    def symbol_attributes(self, path: str) -> str:
        return f' data-symbol="{escape(path)}"' if path else ""

    def step_attributes(self, number: str) -> str:
        return f' data-key="{escape(self._keys[number])}"'


def _step_keys(record: Record) -> dict[str, str]:
    """Return a name for each step that outlasts renumbering, by which the page keeps its place."""
    defined = {step: path for path, step in reversed(record.links.items()) if path in record.values}
    keys, seen = {}, Counter[str]()
    for section in record.sections:
        for step in (block for block in section.blocks if isinstance(block, Step)):
            key = defined.get(step.number) or f"{section.id}: {step.label}"
            seen[key] += 1
            keys[step.number] = f"{key} {seen[key]}"
    return keys
