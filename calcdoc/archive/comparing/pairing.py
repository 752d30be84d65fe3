"""Find in a report each value of today's run, although the library may have renamed it."""

import re
from collections import Counter
from collections.abc import Hashable

from calcdoc.archive.comparing.state import Comparison, folded
from calcdoc.record.agreement import same_kind
from calcdoc.record.record import Value


def pair_values(comparison: Comparison) -> None:
    """Pair the values that have one path in both records, and then the others inside their calculation or table."""
    old, new = comparison.old.values, comparison.new.values
    comparison.partners.update((path, path) for path in new if path in old)
    if not comparison.is_complete:
        return
    was = _by_owner(comparison, [path for path in old if path not in new])
    now = _by_owner(comparison, [path for path in new if path not in old])
    for owner in now.keys() & was.keys():
        group = _Unpaired(comparison, was[owner], now[owner])
        # First by what a reader goes by, so that two values cannot be exchanged under new paths.
        group.pair_unique("label and symbol")
        for key in ("name", "label", "symbol", "column", "row", "value alone"):
            group.pair_equal(key)
        # What is left has no equal. If it has the name of something, it is that thing with another value.
        for key in ("label", "name", "symbol"):
            group.pair_unique(key)


def _by_owner(comparison: Comparison, paths: list[str]) -> dict[str, list[str]]:
    """Group paths by their library calculation or table. Any other path was typed, so it cannot have been renamed."""
    groups: dict[str, list[str]] = {}
    for path in paths:
        use = comparison.use_of(path)
        if owner := use.path if use else comparison.table_of(path):
            groups.setdefault(owner, []).append(path)
    return groups


def _keys(path: str, value: Value) -> dict[str, Hashable]:
    """Return everything that a value can be recognised by. A key of None matches nothing."""
    row, column = tuple(re.findall(r"\['(.*?)'\]", path)), path.rpartition(".")[2]
    label = (row, folded(value.label)) if value.label else None
    return {
        "label and symbol": (label, value.symbol) if label else None,
        "name": (row, column),
        "label": label,
        "symbol": (row, value.symbol),
        "column": column,
        "row": row,
        "value alone": "",
    }


class _Unpaired:
    """The values of one calculation or table that have no partner yet."""

    def __init__(self, comparison: Comparison, was: list[str], now: list[str]) -> None:
        self._comparison = comparison
        self._was = {path: _keys(path, comparison.old.values[path]) for path in was}
        self._now = {path: _keys(path, comparison.new.values[path]) for path in now}

    def pair_unique(self, key: str) -> None:
        """Pair values of one kind that are alone in having their key, whether or not they are equal."""
        old, new = self._comparison.old.values, self._comparison.new.values
        candidates = self._candidates(key)
        counts = Counter(keys[key] for keys in self._now.values())
        for path, keys in list(self._now.items()):
            found = candidates.get(keys[key], [])
            if len(found) == counts[keys[key]] == 1 and same_kind(old[found[0]].result, new[path].result):
                self._pair(path, found[0])

    def pair_equal(self, key: str) -> None:
        """Pair values that have the same key and are equal, in their order."""
        candidates = self._candidates(key)
        for path, keys in list(self._now.items()):
            for old_path in candidates.get(keys[key], []):
                if self._comparison.is_same(self._comparison.old.values[old_path].result, path):
                    candidates[keys[key]].remove(old_path)
                    self._pair(path, old_path)
                    break

    def _candidates(self, key: str) -> dict[Hashable, list[str]]:
        found: dict[Hashable, list[str]] = {}
        for path, keys in self._was.items():
            found.setdefault(keys[key], []).append(path)
        found.pop(None, None)
        return found

    def _pair(self, path: str, old_path: str) -> None:
        self._comparison.partners[path] = old_path
        del self._now[path], self._was[old_path]
