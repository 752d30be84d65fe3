"""Compare the overrides: which values they replace, the reasons, and what the standard gives."""

from contextlib import suppress

from calcdoc.archive.comparing.printed import same_measure
from calcdoc.archive.comparing.state import Comparison, mismatch
from calcdoc.archive.step_items import items_in
from calcdoc.record.record import Override
from calcdoc.record.steps import Replacement
from calcdoc.record.uncertainty import UNWORKABLE
from calcdoc.units import read_measure


def compare_overrides(comparison: Comparison) -> None:
    old, new = comparison.old, comparison.new
    reasons = {override.entry: override.why for override in new.overrides}
    listed = {override.path: override for override in old.overrides}
    for entry in sorted(reasons.keys() - {override.entry for override in old.overrides}):
        comparison.failures.append(f"The input overrides {entry}, and the report does not say so.")
    for override in old.overrides:
        if override.entry in reasons and override.why != reasons[override.entry]:
            what, step = f"the reason for {override.entry}", comparison.step_of(override.path)
            comparison.failures.append(mismatch(what, override.why, reasons[override.entry], step))
        elif override.entry not in reasons and comparison.is_complete:
            comparison.failures.append(f"The report overrides {override.entry}, and the input does not.")
    for override in (each for each in new.overrides if each.path in comparison.partners):
        _compare_override(comparison, listed.get(comparison.partners[override.path]), override)
    _compare_replacements(comparison)


def _compare_override(comparison: Comparison, before: Override | None, after: Override) -> None:
    old_path = comparison.partners[after.path]
    step = comparison.step_of(old_path)
    if before is None or before.entry != after.entry or comparison.old.values[old_path].origin != "override":
        if old_path == after.path:
            comparison.failures.append(f"Step {step}, {old_path}: the report does not show it as overridden.")
        return
    with suppress(*UNWORKABLE):
        if same_measure(read_measure(before.original), read_measure(after.original)):
            return
    if before.original != after.original:
        what = f"the standard's value of {old_path}"
        comparison.differences.append(mismatch(what, before.original, after.original, step))


def _compare_replacements(comparison: Comparison) -> None:
    """Check that the step of an overridden value repeats the reason and the standard's value."""
    stated = {(comparison.step_of(each.path), each.original, each.why) for each in comparison.old.overrides}
    for step in comparison.old.steps():
        if any((step.number, item.original, item.why) not in stated for item in items_in(Replacement, step)):
            comparison.failures.append(f"Step {step.number} does not state its override as the input has it.")
