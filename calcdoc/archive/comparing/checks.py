"""Compare the verdicts. The library may gain or lose a check that passes, and no other."""

from collections.abc import Callable, Hashable, Mapping

from calcdoc.archive.comparing.formulas import canonical
from calcdoc.archive.comparing.state import Comparison, folded, said
from calcdoc.record.changes import Change
from calcdoc.record.comparison import verdict_of
from calcdoc.record.record import CheckResult
from calcdoc.record.uncertainty import UNWORKABLE, paths_in
from calcdoc.units.digits import last_place

Key = Callable[[CheckResult, Mapping[str, str]], Hashable]


def compare_checks(comparison: Comparison) -> None:
    partners = _pair(comparison)
    for check in comparison.new.checks:
        before = partners.get(check.path)
        if before is None:
            if not (check.holds and comparison.use_of(check.path)):
                _report(comparison, None, check)
            continue
        if not _same_outcome(comparison, before, check):
            _report(comparison, before, check)
        # The summary prints the label of the check, and not that of its step.
        if not comparison.use_of(check.path) and _label_of(before) != _label_of(check):
            step = comparison.old.links.get(before.path, "")
            comparison.failures.append(said(Change("the label of a check", before.label, check.label, step=step)))
    paired = {id(check) for check in partners.values()}
    for before in (check for check in comparison.old.checks if id(check) not in paired):
        if not (before.holds and comparison.use_of(before.path)):
            _report(comparison, before, None)


def _label_of(check: CheckResult) -> str:
    return check.label.removesuffix(f" ({check.row})")


def _same_outcome(comparison: Comparison, before: CheckResult, after: CheckResult) -> bool:
    if comparison.agreement.same_outcome(before, after):
        return True
    if before.holds != after.holds:
        return False
    if not (before.utilisation and after.utilisation):  # versions may differ in which checks have one
        return True
    places = [last_place(check.utilisation) for check in (before, after)]
    # Another version may print more digits or fewer, but never less than two decimals' worth.
    return places[0] != places[1] and abs(float(before.utilisation) - float(after.utilisation)) <= min(
        sum(places) / 2, 0.006 * max(1.0, float(after.utilisation))
    )


def _report(comparison: Comparison, before: CheckResult | None, after: CheckResult | None) -> None:
    name = next(check.label or check.formula for check in (before, after) if check)
    step = comparison.old.links.get(before.path, "") if before else ""
    if after:
        comparison.changed_checks[after.path] = before
    comparison.differences.append(said(Change(name, verdict_of(before), verdict_of(after), step=step)))


def _formula(check: CheckResult, renamed: Mapping[str, str]) -> Hashable:
    return canonical(check.formula, renamed)


def _label(check: CheckResult, renamed: Mapping[str, str]) -> Hashable:
    return folded(check.label) or None


def _operands(check: CheckResult, renamed: Mapping[str, str]) -> Hashable:
    try:
        return frozenset(renamed.get(path, path) for path in paths_in(check.formula)) or None
    except UNWORKABLE:
        return None


def _outcome(check: CheckResult, renamed: Mapping[str, str]) -> Hashable:
    return check.holds, check.utilisation


def _pair(comparison: Comparison) -> dict[str, CheckResult]:
    """Return the report's check for each path of today's. The engineer's checks keep their paths."""
    old = comparison.old.check_at
    partners = {
        check.path: old[check.path]
        for check in comparison.new.checks
        if check.path in old and not comparison.use_of(check.path)
    }
    unpaired = [check for check in comparison.old.checks if partners.get(check.path) is not check]

    def owner(check: CheckResult) -> str:
        use = comparison.use_of(check.path)
        return use.path if use else check.path.partition("[")[0].partition(".")[0]

    def formula_and_label(check: CheckResult, renamed: Mapping[str, str]) -> Hashable:
        return _formula(check, renamed), _label(check, renamed)

    keys: tuple[Key, ...] = (formula_and_label, _formula, _label, _operands, _outcome)
    for key in keys:
        candidates: dict[tuple[str, Hashable], list[CheckResult]] = {}
        for check in unpaired:
            candidates.setdefault((owner(check), key(check, comparison.new_paths)), []).append(check)
        for check in (each for each in comparison.new.checks if each.path not in partners):
            wanted = key(check, {})
            if wanted is not None and (found := candidates.get((owner(check), wanted))):
                partners[check.path] = found.pop(0)
        unpaired = [check for rest in candidates.values() for check in rest]
    return partners
