"""Find in a report each value of today's run, although the library may have renamed it."""

import re
from collections import Counter
from collections.abc import Callable, Hashable, Iterable

from calcdoc.archive.comparing.state import Comparison, folded
from calcdoc.record.agreement import same_kind
from calcdoc.record.record import Value

Key = Callable[[str, Value], Hashable]


def pair_values(comparison: Comparison) -> None:
    """A path that both records have means the same in both. Others are paired inside their calculation or table."""
    old, new = comparison.old.values, comparison.new.values
    comparison.partners.update((path, path) for path in new if path in old)
    if not comparison.is_complete:
        return
    was, now = _by_owner(comparison, old.keys() - new.keys(), old), _by_owner(comparison, new.keys() - old.keys(), new)
    for owner in now.keys() & was.keys():
        group = _Unpaired(comparison, was[owner], now[owner])
        # First by what a reader goes by, so that two values cannot be exchanged under new paths.
        group.pair_unique(_label_and_symbol)
        for key in (_name, _label, _symbol, _column, _row):
            group.pair_equal(key)
        group.pair_equal(lambda path, value: "")
        # What is left has no equal. If it has the name of something, it is that thing with another value.
        for key in (_label, _name, _symbol):
            group.pair_unique(key)


def _by_owner(comparison: Comparison, paths: set[str], order: Iterable[str]) -> dict[str, list[str]]:
    """Group paths by their library calculation or table. Any other path was typed, so it cannot have been renamed."""
    groups: dict[str, list[str]] = {}
    for path in (each for each in order if each in paths):
        use = comparison.use_of(path)
        if owner := use.path if use else comparison.table_of(path):
            groups.setdefault(owner, []).append(path)
    return groups


def _row(path: str, value: Value) -> Hashable:
    return tuple(re.findall(r"\['(.*?)'\]", path))


def _column(path: str, value: Value) -> Hashable:
    return path.rpartition(".")[2]


def _name(path: str, value: Value) -> Hashable:
    return _row(path, value), _column(path, value)


def _symbol(path: str, value: Value) -> Hashable:
    return _row(path, value), value.symbol


def _label(path: str, value: Value) -> Hashable:
    return (_row(path, value), folded(value.label)) if value.label else None


def _label_and_symbol(path: str, value: Value) -> Hashable:
    return (_label(path, value), value.symbol) if value.label else None


class _Unpaired:
    """The values of one calculation or table that have no partner yet."""

    def __init__(self, comparison: Comparison, was: list[str], now: list[str]) -> None:
        self._comparison = comparison
        self._was = {path: comparison.old.values[path] for path in was}
        self._now = {path: comparison.new.values[path] for path in now}

    def pair_unique(self, key: Key) -> None:
        """Pair values of one kind that are alone in having their key, whether or not they are equal."""
        candidates = self._candidates(key)
        counts = Counter(key(path, value) for path, value in self._now.items())
        for path, value in list(self._now.items()):
            found = candidates.get(key(path, value), [])
            if len(found) == counts[key(path, value)] == 1 and same_kind(self._was[found[0]].result, value.result):
                self._pair(path, found[0])

    def pair_equal(self, key: Key) -> None:
        """Pair values that have the same key and are equal, in their order."""
        candidates = self._candidates(key)
        for path, value in list(self._now.items()):
            found = candidates.get(key(path, value), [])
            equal = (each for each in found if self._comparison.is_same(self._was[each].result, path))
            if old_path := next(equal, ""):
                found.remove(old_path)
                self._pair(path, old_path)

    def _candidates(self, key: Key) -> dict[Hashable, list[str]]:
        found: dict[Hashable, list[str]] = {}
        for path, value in self._was.items():
            found.setdefault(key(path, value), []).append(path)
        found.pop(None, None)
        return found

    def _pair(self, path: str, old_path: str) -> None:
        self._comparison.partners[path] = old_path
        del self._now[path], self._was[old_path]
