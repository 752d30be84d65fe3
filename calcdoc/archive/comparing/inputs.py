"""Compare the values that the engineer typed: given values, inputs of the library, and overrides."""

import math

from calcdoc.archive.comparing.arguments import is_value_of
from calcdoc.archive.comparing.formulas import same_formula
from calcdoc.archive.comparing.state import Comparison
from calcdoc.record.record import Value
from calcdoc.record.steps import PrintedValue
from calcdoc.record.uncertainty import RELATIVE, paths_in
from calcdoc.units import parse_unit


def compare_typed_values(comparison: Comparison) -> None:
    """Compare each typed value with its partner. The engineer's tables are compared with their steps."""
    for path, value in comparison.new.values.items():
        if path in comparison.partners and _was_typed(comparison, path, value) and not shows(comparison, path):
            comparison.failures.append(comparison.about_value(path))


def _was_typed(comparison: Comparison, path: str, value: Value) -> bool:
    if value.origin != "input":
        return value.origin == "override"
    if use := comparison.use_of(path):
        return any(is_value_of(value.result, argument) for argument in use.arguments)
    return not comparison.table_of(path)


def shows(comparison: Comparison, path: str) -> bool:
    """Tell whether the report shows what was typed for the value at `path`."""
    before, after = comparison.old.values[comparison.partners[path]], comparison.new.values[path]
    if after.formula:
        # The same formula may give another value now, and so may one whose own values were corrected.
        return (
            comparison.agrees(path)
            or same_formula(before.formula, after.formula, comparison.new_paths)
            or not all(map(comparison.agrees, paths_in(after.formula)))
        )
    if str(before.result) == str(after.result):
        return True
    return comparison.agrees(path) and _prints_in_full(before.result, after.result)


def _prints_in_full(before: PrintedValue, after: PrintedValue) -> bool:
    if before.si is None or after.digits:
        return True
    return math.isclose(float(before.text) * parse_unit(before.unit).scale, before.si, rel_tol=RELATIVE)
