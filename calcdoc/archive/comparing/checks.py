"""Compare the verdicts. The library may gain or lose a check that passes, and no other."""

from collections.abc import Hashable, Mapping

from calcdoc.archive.comparing.formulas import canonical, operands
from calcdoc.archive.comparing.state import Comparison, folded, mismatch
from calcdoc.record.comparison import verdict_of
from calcdoc.record.record import CheckResult
from calcdoc.units.digits import last_place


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
            step = comparison.step_of(before.path)
            comparison.failures.append(mismatch("the label of a check", before.label, check.label, step))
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
    if places[0] == places[1]:
        return False
    # Another version may print more digits or fewer, but never less than two decimals' worth.
    old, new = float(before.utilisation), float(after.utilisation)
    return abs(old - new) <= min(sum(places) / 2, 0.006 * max(1.0, new))


def _report(comparison: Comparison, before: CheckResult | None, after: CheckResult | None) -> None:
    check = before or after
    assert check
    step = comparison.step_of(before.path) if before else ""
    if after:
        comparison.changed_checks[after.path] = before
    comparison.differences.append(mismatch(check.label or check.formula, verdict_of(before), verdict_of(after), step))


def _keys(comparison: Comparison, check: CheckResult, renamed: Mapping[str, str]) -> dict[str, tuple[str, Hashable]]:
    """Return everything that a check can be recognised by, each with its calculation. None matches nothing."""
    use = comparison.use_of(check.path)
    owner = use.path if use else check.path.partition("[")[0].partition(".")[0]
    formula, label = canonical(check.formula, renamed), folded(check.label) or None
    return {
        "formula and label": (owner, (formula, label)),
        "formula": (owner, formula),
        "label": (owner, label),
        "operands": (owner, frozenset(renamed.get(path, path) for path in operands(check.formula)) or None),
        "outcome": (owner, (check.holds, check.utilisation)),
    }


def _pair(comparison: Comparison) -> dict[str, CheckResult]:
    """Return the report's check for each path of today's. The engineer's checks keep their paths."""
    old, new = comparison.old, comparison.new
    partners = {path: old.check_at[path] for path in old.check_at.keys() & new.check_at if not comparison.use_of(path)}
    unpaired = [check for check in old.checks if partners.get(check.path) is not check]
    old_keys = {check: _keys(comparison, check, comparison.new_paths) for check in unpaired}
    new_keys = {check: _keys(comparison, check, {}) for check in new.checks if check.path not in partners}
    for key in ("formula and label", "formula", "label", "operands", "outcome"):
        candidates: dict[tuple[str, Hashable], list[CheckResult]] = {}
        for check in unpaired:
            candidates.setdefault(old_keys[check][key], []).append(check)
        for check, keys in new_keys.items():
            owner, wanted = keys[key]
            if check.path not in partners and wanted is not None and (found := candidates.get((owner, wanted))):
                partners[check.path] = found.pop(0)
        unpaired = [check for rest in candidates.values() for check in rest]
    return partners
