"""Compare the overrides: which values they replace, the reasons, and what the standard gives."""

from contextlib import suppress

from calcdoc.archive.comparing.printed import same_printed_value
from calcdoc.archive.comparing.state import Comparison, said
from calcdoc.record.changes import Change
from calcdoc.record.record import Override
from calcdoc.record.steps import Replacement
from calcdoc.record.uncertainty import UNWORKABLE


def compare_overrides(comparison: Comparison) -> None:
    old, new = comparison.old, comparison.new
    reasons = {override.entry: override.why for override in new.overrides}
    listed = {override.path: override for override in old.overrides}
    for entry in sorted(reasons.keys() - {override.entry for override in old.overrides}):
        comparison.failures.append(f"The input overrides {entry}, and the report does not say so.")
    for override in old.overrides:
        step = old.links.get(override.path, "")
        if override.entry in reasons and override.why != reasons[override.entry]:
            change = Change(f"the reason for {override.entry}", override.why, reasons[override.entry], step=step)
            comparison.failures.append(said(change))
        elif override.entry not in reasons and comparison.is_complete:
            comparison.failures.append(f"The report overrides {override.entry}, and the input does not.")
    for override in (each for each in new.overrides if each.path in comparison.partners):
        _compare_override(comparison, listed.get(comparison.partners[override.path]), override)
    _compare_replacements(comparison)


def _compare_override(comparison: Comparison, before: Override | None, after: Override) -> None:
    old_path = comparison.partners[after.path]
    step = comparison.old.links.get(old_path, "")
    if before is None or before.entry != after.entry or comparison.old.values[old_path].origin != "override":
        if old_path == after.path:
            comparison.failures.append(f"Step {step}, {old_path}: the report does not show it as overridden.")
        return
    with suppress(*UNWORKABLE):
        if same_printed_value(before.original, after.original):
            return
    if before.original != after.original:
        change = Change(f"the standard's value of {old_path}", before.original, after.original, step=step)
        comparison.differences.append(said(change))


def _compare_replacements(comparison: Comparison) -> None:
    """Beside an overridden value, its step repeats the reason and the standard's value."""
    stated: dict[str, list[Replacement]] = {}
    for override in comparison.old.overrides:
        step = comparison.old.links.get(override.path, "")
        stated.setdefault(step, []).append(Replacement(override.original, override.why))
    for each in comparison.old.steps():
        for item in each.items:
            if isinstance(item, Replacement) and item not in stated.get(each.number, ()):
                comparison.failures.append(f"Step {each.number} does not state its override as the input has it.")
