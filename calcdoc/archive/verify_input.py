"""Does the embedded input still give the record?"""

from collections.abc import Mapping

from calcdoc.archive.findings import Part
from calcdoc.archive.reports import Report
from calcdoc.errors import InputErrors
from calcdoc.project.files import File, Files
from calcdoc.project.run import Run, run_project
from calcdoc.record.changes import TITLES, Change
from calcdoc.record.comparison import compare, moved, same_result
from calcdoc.record.record import Record, Value
from calcdoc.record.stored import Stored
from calcdoc.standards.catalogue import find_calculation
from calcdoc.standards.plugins import PluginError
from calcdoc.standards.registered import SCRIPT, source_of, used_in
from calcdoc.version import __version__, engine_digest

_NAME = "input"
_NOT_RUN = "The embedded input was not run again, since"


def verify_input(report: Report) -> Part:
    stored, files = report.stored, report.inputs
    if altered := [name for name in dict.fromkeys([stored.project, *stored.files]) if name not in files]:
        details = tuple(f"{name} is missing or altered." for name in altered)
        return Part(_NAME, "failed", "The embedded input is not the one that the report was built from.", details)
    try:
        return _run_again(stored, files)
    except PluginError as error:
        return Part(
            _NAME, "differs", f"{_NOT_RUN} a package is at fault.", tuple(map(str.strip, str(error).splitlines()))
        )


def _run_again(stored: Stored, files: Mapping[str, bytes]) -> Part:
    then = used_in(stored.record)
    now = {name: calculation.package for name in then if (calculation := find_calculation(name))}
    if absent := [f"{name} is from {source_of(package)}." for name, package in then.items() if name not in now]:
        summary = f"{_NOT_RUN} it uses a calculation that is not installed here. Install it, and verify again."
        return Part(_NAME, "differs", summary, tuple(absent))
    same_engine = stored.engine == engine_digest()
    this = "the same" if same_engine else __version__ + " with other code or tables" * (stored.calcdoc == __version__)
    versions = f"The report was built by calcdoc {stored.calcdoc}, and this is {this}."
    for name, package in then.items():
        if package != now[name] or package == SCRIPT:  # a script has no version to be the same
            same_engine = False
            here = "may have changed since" if package == now[name] else f"is here from {source_of(now[name])}"
            versions += f" {name} was from {source_of(package)}, and {here}."
    try:
        # No folders: whatever the input asks for can come only from the report itself.
        again = run_project(File(stored.project, stored.project, files[stored.project]), Files(stored=files))
    except InputErrors as errors:
        details = tuple(f"{error.place}: {error.message}" for error in errors.errors)
        return Part(
            _NAME, "failed" if same_engine else "differs", f"The embedded input is refused. {versions}", details
        )
    return _judge(stored.record, again, same_engine, versions)


def _judge(record: Record, run: Run, same_engine: bool, versions: str) -> Part:
    again = run.record
    # Another version may read a table differently. That gives other values, but it is no sign of tampering.
    rows = () if same_engine else tuple(f"{path}[" for path in run.table_paths)
    cells = {path for path, value in record.values.items() if value.origin == "input" and path.startswith(rows)}
    differing = [
        path
        for path, value in record.values.items()
        if _differs(record, again, path) and not (path in cells and _is_same_label(value, again.values.get(path)))
    ]
    said = {
        path: _said(moved(path, record.values[path], again.values.get(path), record.links.get(path, "")))
        for path in differing
    }
    typed = [said[path] for path in differing if _is_typed(record.values[path]) and path not in cells]
    changes = compare(record, again, "").lists
    typed += [_said(change) for change in changes["document"] if same_engine or not change.what.startswith("title of")]
    if typed:
        return Part(_NAME, "failed", "The report does not show the inputs that are embedded in it.", tuple(typed))
    results = list(said.values())
    rest = [f"{TITLES[name]}: {_said(change)}" for name in TITLES for change in changes[name]]
    if results and not same_engine:
        summary = f"The inputs are as embedded, but today's library gives other values. {versions}"
        return Part(_NAME, "differs", summary, tuple(results))
    if same_engine and (results or rest):
        return Part(
            _NAME,
            "failed",
            "The embedded input gives another record.",
            tuple(results or rest),
        )
    if verdicts := [_said(change) for change in changes["checks"]]:
        return Part(_NAME, "differs", f"The values are the same, but the checks are not. {versions}", tuple(verdicts))
    return Part(_NAME, "ok", "The embedded input gives the same values." + f" {versions}" * (not same_engine))


def _is_typed(value: Value) -> bool:
    return value.origin in ("input", "override") and not value.formula


def _is_same_label(before: Value, after: Value | None) -> bool:
    """A text cell may now be read as a note, or as the number that it spells. What was made from it is compared too."""
    return before.result.si is None and (after is None or str(after.result) == before.result.text)


def _differs(record: Record, again: Record, path: str) -> bool:
    return path not in again.values or not same_result(record.values[path].result, again.values[path].result)


def _said(change: Change) -> str:
    where = f"Step {change.step}, " if change.step else ""
    old, new = change.old or "nothing", change.new or "nothing"
    return f"{where}{change.what}: the report has {old}; the input now gives {new}."
