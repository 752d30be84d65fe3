"""Compare the calculated values, and find the warnings that a report lacks."""

from collections.abc import Iterator

from calcdoc.archive.comparing.first_release import was_always_printed
from calcdoc.archive.comparing.formulas import operands
from calcdoc.archive.comparing.printed import is_precise_enough
from calcdoc.archive.comparing.state import Comparison, folded
from calcdoc.archive.step_items import cells_in, items_in
from calcdoc.record.agreement import same_kind
from calcdoc.record.record import Record
from calcdoc.record.steps import Cell, Equation, Step, Table


def compare_results(comparison: Comparison) -> None:
    for path, old_path in comparison.partners.items():
        if comparison.agrees(path):
            if not is_precise_enough(comparison.old.values[old_path].result, comparison.new.values[path].result):
                comparison.differences.append(comparison.about_value(path))
        elif _is_default(comparison, path):
            comparison.notes.append(f"{comparison.about_value(path)} This is a default that has changed.")
        elif not _is_choice_in_other_words(comparison, path):
            comparison.differences.append(comparison.about_value(path))
    added = [path for path in comparison.new.values if path not in comparison.partners]
    removed = [path for path in comparison.old.values if path not in comparison.new_paths]
    comparison.differences += _own_values(comparison, added, removed)
    comparison.differences += _governing_results(comparison)
    comparison.differences += _replaced_results(comparison, added, removed)
    comparison.differences += _results_printed_apart(comparison)


def _is_default(comparison: Comparison, path: str) -> bool:
    """Tell whether a value is the default of an input. Whatever follows from it is compared as a result."""
    use, value = comparison.use_of(path), comparison.new.values[path]
    if use is None or value.formula or value.origin == "override":
        return False
    return path in use.defaults and (value.origin == "input" or use.defaults[path].startswith(value.result.text))


def _is_choice_in_other_words(comparison: Comparison, path: str) -> bool:
    """Tell whether the report has a choice as it was typed, where today's library prints it in other words."""
    use, before = comparison.use_of(path), comparison.old.values[comparison.partners[path]].result
    if use is None or before.si is not None or comparison.new.values[path].origin != "input":
        return False
    return any(folded(argument.result.text) == folded(before.text) for argument in use.arguments)


def _own_values(comparison: Comparison, added: list[str], removed: list[str]) -> Iterator[str]:
    """Find the values that have come or gone outside the library. Only a cell of text may, if it is read as a note."""
    for path in added:
        is_label = comparison.table_of(path) and comparison.new.values[path].result.si is None
        if not (comparison.use_of(path) or is_label or _is_other_name(comparison, path)):
            yield comparison.about_value(path)
    for path in removed:
        is_label = comparison.table_of(path) and comparison.old.values[path].result.si is None
        if not (comparison.use_of(path) or is_label):
            yield comparison.about_old_value(path)


def _is_other_name(comparison: Comparison, path: str) -> bool:
    """Tell whether a cell only repeats another of its row, as it does when a column has two names."""
    row, value = path.rpartition(".")[0], comparison.new.values[path]
    return bool(comparison.table_of(path)) and any(
        other.rpartition(".")[0] == row and comparison.new.values[other].result == value.result
        for other in comparison.partners
    )


def _governing_results(comparison: Comparison) -> Iterator[str]:
    old, new = comparison.old, comparison.new
    for path in (finding.path for finding in new.findings if finding.path not in comparison.partners):
        use = comparison.use_of(path)
        if use is None or any(comparison.is_same(old.values[each.path].result, path) for each in old.findings):
            continue
        if was_always_printed(use.name, "result", path.removeprefix(f"{use.path}.")):
            yield comparison.about_value(path)
    for path in (finding.path for finding in old.findings if finding.path not in comparison.new_paths):
        is_copy = old.values[path].formula in comparison.new_paths
        if not is_copy and not _has_equal(comparison, path):
            yield comparison.about_old_value(path)


def _has_equal(comparison: Comparison, old_path: str) -> bool:
    """Tell whether today's governing results of the same calculation have the value of one of the report."""
    result, use = comparison.old.values[old_path].result, comparison.use_of(old_path)
    paths = (finding.path for finding in comparison.new.findings if comparison.use_of(finding.path) is use)
    return any(comparison.is_same(result, path) for path in paths)


def _replaced_results(comparison: Comparison, added: list[str], removed: list[str]) -> Iterator[str]:
    """Find each result that has gone beside a new one of its kind, which may be it with a new name and value."""
    old, new = comparison.old, comparison.new
    gone = _end_results(comparison, old, removed, comparison.new_paths)
    come = _end_results(comparison, new, added, comparison.partners) if gone else []
    for old_path in gone:
        before, use = old.values[old_path].result, comparison.use_of(old_path)
        alike = [path for path in come if comparison.use_of(path) is use and same_kind(before, new.values[path].result)]
        if alike and not any(comparison.is_same(before, path) for path in alike):
            yield f"{comparison.about_old_value(old_path)} It gives {alike[0]} = {new.values[alike[0]].result}."


def _end_results(comparison: Comparison, record: Record, unpaired: list[str], paired: dict[str, str]) -> list[str]:
    """Return the library's results among the unpaired values that neither lead to a paired value nor copy one."""
    results = [path for path in unpaired if comparison.use_of(path) and record.values[path].origin != "input"]
    if not results:
        return []
    leading, pending = set(paired), list(paired)
    while pending:
        value = record.values.get(pending.pop())
        for path in operands(value.formula) if value else ():
            if path not in leading:
                leading.add(path)
                pending.append(path)
    return [path for path in results if path not in leading and record.values[path].formula not in paired]


def _printed_paths(record: Record) -> set[str]:
    lines = {line.path for line in items_in(Equation, *record.steps()) if line.result}
    return lines | {cell.path for cell in cells_in(*record.steps())}


def _has_loose_cell(column: tuple[Cell, ...]) -> bool:
    has_values = any(cell.path for cell in column)
    numbers = (cell for cell in column if not cell.path and cell.text.lstrip("+-−")[:1].isdigit())
    return any(has_values or cell.style == "number" for cell in numbers)


def _has_loose_number(step: Step) -> bool:
    """Tell whether the last line or table of a step has a number that is not tied to a value."""
    match [item for item in step.items if isinstance(item, Equation | Table)][-1:]:
        case [Table(rows=rows)]:
            return any(map(_has_loose_cell, zip(*rows, strict=False)))
        case [Equation(path=path)]:
            return not path
    return False


def _results_printed_apart(comparison: Comparison) -> Iterator[str]:
    """Find where a report holds the right value, but may print another number in its place."""
    was, now = _printed_paths(comparison.old), _printed_paths(comparison.new)
    steps = {step.number: step for step in comparison.old.steps()}
    for path, old_path in comparison.partners.items():
        step = steps.get(comparison.step_of(old_path))
        if path in now and old_path not in was and step and _has_loose_number(step):
            result = comparison.new.values[path].result
            yield f"Step {step.number}, {old_path}: the report does not print its value, {result}."


def new_warnings(comparison: Comparison) -> Iterator[str]:
    printed = {(remark.section, folded(remark.text)) for remark in comparison.old.warnings}
    for remark in comparison.new.warnings:
        if (remark.section, folded(remark.text)) not in printed:
            text = remark.text.replace("$", "").replace("\\", "")
            yield f"Warning on section {remark.section}, which the report lacks or words differently: {text}"
