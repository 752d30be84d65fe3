"""What a save changed, in the words that show on hover."""

from collections.abc import Iterator

from calcdoc.record.agreement import same_result
from calcdoc.record.comparison import moved
from calcdoc.record.record import CheckResult, Record

_NEW = "New"


def changed_values(old: Record, new: Record) -> dict[str, str]:
    """Return the words, by the path of each value and check that is new or has another result."""
    return dict((*_values(old, new), *_checks(old, new)))


def verdict(check: CheckResult) -> str:
    return ("OK" if check.holds else "NOT OK") + (f", utilisation {check.utilisation}" if check.utilisation else "")


def _values(old: Record, new: Record) -> Iterator[tuple[str, str]]:
    for path, after in new.values.items():
        before = old.values.get(path)
        if before is None:
            yield path, _NEW
        elif not same_result(before.result, after.result):
            change = moved(path, before, after)
            was = change.old if change.new == str(after.result) else f"{change.old}, now {change.new}"
            yield path, f"Was {was} ({change.percent} %)" if change.percent else f"Was {was}"


def _checks(old: Record, new: Record) -> Iterator[tuple[str, str]]:
    """A check's path is only its position, so it goes by its formula, or else its label."""
    unpaired, waiting = list(old.checks), list(new.checks)
    for key in ("formula", "label"):
        candidates: dict[tuple[str, str], list[CheckResult]] = {}
        for check in unpaired:
            candidates.setdefault((check.path.rpartition(".")[0], getattr(check, key)), []).append(check)
        left = []
        for check in waiting:
            if not (found := candidates.get((check.path.rpartition(".")[0], getattr(check, key)))):
                left.append(check)
            elif (was := verdict(found.pop(0))) != verdict(check):
                yield check.path, f"Was {was}"
        unpaired, waiting = [check for rest in candidates.values() for check in rest], left
    yield from ((check.path, _NEW) for check in waiting)
