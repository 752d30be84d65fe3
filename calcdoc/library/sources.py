"""Where a typed value came from: the values of library calculations that its formula names."""

from collections.abc import Iterator
from dataclasses import dataclass

from calcdoc.formula.tree import NamedValue, Node, walk
from calcdoc.sheet.scope import Scope
from calcdoc.sheet.sheet import Sheet


@dataclass(frozen=True)
class SourceValue:
    known: NamedValue
    owner: Scope  # the library calculation that gave it

    @property
    def name(self) -> str:
        """Return the value's name without its calculation, group or row."""
        return self.known.path.rpartition(".")[2]

    def is_of(self, calculation: str, *names: str) -> bool:
        return self.owner.calculation == calculation and self.name in names


def terms_of(tree: Node, sheet: Sheet) -> Iterator[Node]:
    """Yield every node of a formula, and of the engineer's own steps that it names. A library value is not opened."""
    pending, seen = [tree], set[str]()
    while pending:
        for node in walk(pending.pop()):
            yield node
            if isinstance(node, NamedValue) and node.path not in seen:
                seen.add(node.path)
                if node.worked and not _owner(node.path, sheet):
                    pending.append(node.worked)


def sources_of(tree: Node, sheet: Sheet) -> list[SourceValue]:
    named = {node.path: node for node in terms_of(tree, sheet) if isinstance(node, NamedValue)}
    return [SourceValue(known, owner) for path, known in named.items() if (owner := _owner(path, sheet))]


def _owner(path: str, sheet: Sheet) -> Scope | None:
    scope = sheet.book.scope
    for part in path.split("."):
        if not isinstance(entry := scope.names.get(part), Scope):
            break
        if entry.calculation:
            return entry
        scope = entry
    return None
