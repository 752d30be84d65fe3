"""What the parts of a comparison share: the two records, how their values pair, and what has been found."""

from dataclasses import dataclass, field
from functools import cached_property

from calcdoc.archive.step_items import items_in
from calcdoc.record.agreement import Agreement
from calcdoc.record.changes import Change
from calcdoc.record.comparison import moved
from calcdoc.record.record import CheckResult, Record
from calcdoc.record.steps import Equation, PrintedValue
from calcdoc.record.typed import LibraryUse, Typed


def mismatch(what: str, old: str, new: str, step: str = "") -> str:
    """Say in a sentence what the report has, and what today's run gives."""
    where = f"Step {step}, " if step else ""
    return f"{where}{what}: the report has {old or 'nothing'}; the input now gives {new or 'nothing'}."


def describe_change(change: Change) -> str:
    return mismatch(change.what, change.old, change.new, change.step)


def folded(text: str) -> str:
    return " ".join(text.casefold().split())


def letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))


@dataclass
class Comparison:
    """The record of a report (`old`) beside that of today's run (`new`)."""

    old: Record
    new: Record
    typed: Typed
    is_complete: bool  # whether the run came to its end
    partners: dict[str, str] = field(default_factory=dict)  # by today's path, the path in the report
    changed_values: list[str] = field(default_factory=list)  # today's paths
    changed_checks: dict[str, CheckResult | None] = field(default_factory=dict)  # by today's path, as in the report
    failures: list[str] = field(default_factory=list)  # where the report does not show what the engineer typed
    differences: list[str] = field(default_factory=list)  # where it has other results than today's
    notes: list[str] = field(default_factory=list)  # what a reader should know, though the report is right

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
        lines = {line.path for line in items_in(Equation, *self.old.steps())}
        for path in self.old.values:
            if path not in lines and (table := self.table_of(path)):
                steps.setdefault(table, set()).add(self.step_of(path))
        return steps

    def step_of(self, old_path: str) -> str:
        return self.old.links.get(old_path, "")

    def use_of(self, path: str) -> LibraryUse | None:
        """Return the library calculation that a path lies in, if any."""
        names = path.partition("[")[0].split(".")
        for count in range(1, len(names)):
            if use := self._uses.get(".".join(names[:count])):
                return use
        return None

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
        change = moved(name, self.old.values.get(old_path), self.new.values[path], self.step_of(old_path))
        return describe_change(change)

    def about_old_value(self, old_path: str) -> str:
        """Say that today's run has nothing for a value of the report."""
        return describe_change(moved(old_path, self.old.values[old_path], None, self.step_of(old_path)))
