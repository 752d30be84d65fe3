"""What the parts of a comparison share: the two records, how their values pair, and what has been found."""

from dataclasses import dataclass, field
from functools import cached_property

from calcdoc.record.agreement import Agreement
from calcdoc.record.changes import Change
from calcdoc.record.comparison import moved
from calcdoc.record.record import CheckResult, Record
from calcdoc.record.steps import Equation, PrintedValue
from calcdoc.record.typed import LibraryUse, Typed


def said(change: Change) -> str:
    """Write a change from the report to today's run as a sentence."""
    where = f"Step {change.step}, " if change.step else ""
    old, new = change.old or "nothing", change.new or "nothing"
    return f"{where}{change.what}: the report has {old}; the input now gives {new}."


def folded(text: str) -> str:
    return " ".join(text.casefold().split())


@dataclass
class Comparison:
    old: Record
    new: Record
    typed: Typed
    is_complete: bool  # whether the run came to its end
    partners: dict[str, str] = field(default_factory=dict)  # by today's path, the path in the report
    changed_checks: dict[str, CheckResult | None] = field(default_factory=dict)
    failures: list[str] = field(default_factory=list)
    differences: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @cached_property
    def agreement(self) -> Agreement:
        return Agreement(self.new)

    @cached_property
    def new_paths(self) -> dict[str, str]:
        """Today's path of each value of the report that has a partner. Ask for it only after the pairing."""
        return {old: new for new, old in self.partners.items()}

    @cached_property
    def _uses(self) -> dict[str, LibraryUse]:
        return {use.path: use for use in self.typed.uses()}

    @cached_property
    def _tables(self) -> set[str]:
        return {step.path for step in self.typed.steps() if step.kind == "table"}

    @cached_property
    def table_steps(self) -> dict[str, set[str]]:
        """The step of the report that has the cells of each of the engineer's tables."""
        steps: dict[str, set[str]] = {}
        lines = {item.path for step in self.old.steps() for item in step.items if isinstance(item, Equation)}
        for path in self.old.values:
            if path not in lines and (table := self.table_of(path)):
                steps.setdefault(table, set()).add(self.old.links.get(path, ""))
        return steps

    def use_of(self, path: str) -> LibraryUse | None:
        """Return the library calculation that a path lies in, if any."""
        names = path.partition("[")[0].split(".")
        return next(filter(None, (self._uses.get(".".join(names[:count])) for count in range(1, len(names)))), None)

    def table_of(self, path: str) -> str:
        """Return the path of the engineer's table that a path lies in, or an empty text."""
        table = path.partition("[")[0]
        return table if table != path and table in self._tables else ""

    def is_same(self, before: PrintedValue, path: str) -> bool:
        """Tell whether a result of the report is today's value at `path`."""
        after = self.new.values[path].result
        if before.si is None and after.si is None and self.use_of(path):
            return folded(before.text) == folded(after.text)
        if before.si is None and self.table_of(path):
            return before.text == str(after)  # a cell of text may now be read as the number that it spells
        return self.agreement.same_value(before, path)

    def agrees(self, path: str) -> bool:
        """Tell whether the report has today's value at `path`, under whatever name."""
        return path in self.partners and self.is_same(self.old.values[self.partners[path]].result, path)

    def about_value(self, path: str) -> str:
        """Say what the report has for today's value at `path`."""
        old_path = self.partners.get(path, "")
        name = path if old_path in ("", path) else f"{old_path} (now {path})"
        return said(moved(name, self.old.values.get(old_path), self.new.values[path], self.old.links.get(old_path, "")))

    def about_old_value(self, old_path: str) -> str:
        """Say that today's run has nothing for a value of the report."""
        return said(moved(old_path, self.old.values[old_path], None, self.old.links.get(old_path, "")))
