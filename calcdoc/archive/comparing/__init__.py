"""Compare a report with what its input gives today, when another version of calcdoc may have written it.

What the engineer typed must be in the report, whichever version it names. Results must agree. The wording, the layout
and the inner working of the library may all have changed. Only the new run says what was typed, and what is a result.
"""

from dataclasses import dataclass

from calcdoc.archive.comparing.arguments import compare_arguments
from calcdoc.archive.comparing.checks import compare_checks
from calcdoc.archive.comparing.front import compare_front
from calcdoc.archive.comparing.inputs import compare_typed_values
from calcdoc.archive.comparing.overrides import compare_overrides
from calcdoc.archive.comparing.own_steps import compare_own_steps
from calcdoc.archive.comparing.pairing import pair_values
from calcdoc.archive.comparing.results import compare_results, new_warnings
from calcdoc.archive.comparing.state import Comparison
from calcdoc.project.run import Run
from calcdoc.record.record import CheckResult, Record


@dataclass(frozen=True)
class Differences:
    """What a comparison found. The first three members are sentences."""

    typed: tuple[str, ...]  # where the report does not show what the engineer typed
    results: tuple[str, ...]  # where it has other results than today's
    notes: tuple[str, ...]  # what a reader should know, though the report is right
    changed_values: dict[str, str]  # by today's path, the path in the report
    changed_checks: dict[str, CheckResult | None]  # by today's path, the check in the report, if it has one


def differences(old: Record, run: Run, *, is_complete: bool = True) -> Differences:
    """Compare a stored record with a run. If the run stopped at a mistake, compare what was typed as far as it got."""
    comparison = Comparison(old, run.record, run.typed, is_complete)
    pair_values(comparison)
    compare_front(comparison)
    compare_typed_values(comparison)
    compare_overrides(comparison)
    compare_own_steps(comparison)
    if is_complete:
        compare_results(comparison)
        compare_checks(comparison)
        compare_arguments(comparison)
        comparison.notes += new_warnings(comparison)
    changed = {path: old_path for path, old_path in comparison.partners.items() if not comparison.agrees(path)}
    found = (comparison.failures, comparison.differences, comparison.notes)
    typed, results, notes = (tuple(dict.fromkeys(each)) for each in found)
    return Differences(typed, results, notes, changed, comparison.changed_checks)
