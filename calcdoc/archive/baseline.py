"""Compare an issued revision with the project as it is now, whichever calcdoc or machine issued it."""

from contextlib import suppress
from dataclasses import replace

from calcdoc import limits
from calcdoc.archive.comparing import compare_with_run
from calcdoc.archive.comparing.state import Comparison
from calcdoc.archive.folder import Issued
from calcdoc.archive.verify_input import run_embedded
from calcdoc.file_names import on_disk
from calcdoc.library.plugins import PluginError
from calcdoc.project.files import read_bytes
from calcdoc.project.run import Run
from calcdoc.record.changes import Change, Changes
from calcdoc.record.comparison import compare
from calcdoc.record.record import Record
from calcdoc.record.stored import Stored, sha256
from calcdoc.record.uncertainty import UNWORKABLE


def changes_since(issued: Issued, run: Run) -> Changes:
    """List what the engineer has changed, and the results that today's calcdoc corrects. Its rewording is left out."""
    stored, since = issued.stored(), f"revision {issued.manifest.rev}"
    changes = compare(stored.record, run.record, since)
    again = _run_again(issued, stored) if changes.any or changes.marked else None
    if again is None:
        return changes
    found = compare_with_run(stored.record, again)
    if found.failures:
        return changes
    reworded = compare(_with_issued_results(found), run.record, since)
    if found.differences and not reworded.any:
        listed = tuple(Change(sentence) for sentence in found.differences)
        return replace(reworded, lists=reworded.lists | {"summary": listed})
    return reworded


def _run_again(issued: Issued, stored: Stored) -> Run | None:
    """Run the archived input with today's calcdoc. Return None if that cannot be done."""
    with suppress(PluginError, *UNWORKABLE):
        files = {
            name: read_bytes(issued.folder / "input" / on_disk(name), limits.REPORT_BYTES) for name in stored.files
        }
        if all(sha256(files[name]) == file.sha256 for name, file in stored.files.items()):
            run, errors = run_embedded(stored, files)
            return None if errors else run
    return None


def _with_issued_results(found: Comparison) -> Record:
    """Return the record in today's words, with the values and verdicts that were issued."""
    values = dict(found.new.values)
    for path in found.changed_values:
        values[path] = replace(values[path], result=found.old.values[found.partners[path]].result)
    checks = []
    for check in found.new.checks:
        before = found.changed_checks.get(check.path, check)
        if before is not None:
            checks.append(replace(check, holds=before.holds, utilisation=before.utilisation))
    return replace(found.new, values=values, checks=tuple(checks))
