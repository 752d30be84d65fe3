"""The checks as the summary lists them: a check that a table makes on each of its rows counts once."""

from typing import NamedTuple

from calcdoc.record.record import CheckResult, Record

_FAILURES_TO_A_LINE = 8


class CheckGroup(NamedTuple):
    governing: CheckResult
    other_failures: list[CheckResult]
    rows: int

    @property
    def listed(self) -> list[CheckResult]:
        """Return the checks that a summary must show."""
        return [self.governing, *self.other_failures]

    @property
    def remark(self) -> str:
        """Return what the summary says of a table's rows, under the check of the governing one."""
        if self.rows == 1:
            return ""
        if self.governing.holds:
            outcome = "Both rows pass." if self.rows == 2 else f"All {self.rows} rows pass."
        else:
            outcome = f"{len(self.listed)} of {self.rows} rows {'fail' if self.other_failures else 'fails'}."
        return f"This row governs. {outcome}" if self.governing.utilisation else outcome

    def failures_in_lines(self) -> list[list[CheckResult]]:
        starts = range(0, len(self.other_failures), _FAILURES_TO_A_LINE)
        return [self.other_failures[start : start + _FAILURES_TO_A_LINE] for start in starts]


def check_groups(record: Record) -> list[CheckGroup]:
    """Group the checks. A failure governs before a pass, then the highest utilisation, then the first row."""
    rows: dict[str, list[CheckResult]] = {}
    for check in record.checks:
        rows.setdefault(check.worked_as or check.path, []).append(check)
    groups = []
    for checks in rows.values():
        governing = max(checks, key=lambda check: (not check.holds, float(check.utilisation or "-inf")))
        failures = [check for check in checks if not check.holds and check is not governing]
        groups.append(CheckGroup(governing, failures, len(checks)))
    return groups
