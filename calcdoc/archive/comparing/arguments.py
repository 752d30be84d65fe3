"""Look in a report for each value under `with`. This needs no path, so renaming one cannot hide a change."""

import math
import re
from collections.abc import Iterator
from dataclasses import is_dataclass

from calcdoc.archive.comparing.first_release import was_always_printed
from calcdoc.archive.comparing.state import Comparison, folded, letters, mismatch
from calcdoc.archive.step_items import items_in
from calcdoc.record.record import Record
from calcdoc.record.steps import PrintedValue, Section, Table
from calcdoc.record.typed import LibraryUse, TypedArgument
from calcdoc.record.uncertainty import RELATIVE


def is_value_of(result: PrintedValue, argument: TypedArgument) -> bool:
    if result.si is None or argument.result.si is None:
        return result.si is argument.result.si and folded(result.text) == folded(argument.result.text)
    return math.isclose(result.si, argument.result.si, rel_tol=RELATIVE)


class _Printed:
    """What one record has of one use of a library calculation."""

    def __init__(self, record: Record, section: Section, use: LibraryUse) -> None:
        self.record, self.use = record, use
        self.values = {path: value for path, value in record.values.items() if path.startswith(f"{use.path}.")}
        self.letters = letters(" ".join(_texts_in(section)))

    def shows(self, argument: TypedArgument) -> bool:
        if was_always_printed(self.use.name, "text", argument.key):
            return letters(argument.result.text) in self.letters
        return any(is_value_of(value.result, argument) for value in self.values.values())

    def has_other_input(self) -> bool:
        """Tell whether it shows as an input some value that is not under `with`."""
        inputs = (value.result for value in self.values.values() if value.origin == "input" and not value.formula)
        return not all(any(is_value_of(result, each) for each in self.use.arguments) for result in inputs)

    def names(self) -> dict[str, list[str]]:
        """Return the texts that go with each value: its label, its row, and the cells beside it."""
        names = {path: [value.label, path.partition("['")[2].partition("']")[0]] for path, value in self.values.items()}
        for row in (row for table in items_in(Table, *self.record.steps()) for row in table.rows):
            for cell in (each for each in row if each.path in names):
                names[cell.path] += [each.text for each in row if not each.path]
        return names


def compare_arguments(comparison: Comparison) -> None:
    old, new = ({section.id: section for section in record.sections} for record in (comparison.old, comparison.new))
    for name, typed in comparison.typed.sections.items():
        uses = [entry for entry in typed.entries if isinstance(entry, LibraryUse)]
        if not uses or name not in old:
            continue
        for use in uses:
            before, after = _Printed(comparison.old, old[name], use), _Printed(comparison.new, new[name], use)
            comparison.failures += (
                f"The input of {use.path} has `{argument.key}: {argument.result}`, and the report does not show it."
                for argument in use.arguments
                if _is_missing(argument, before, after)
            )
            comparison.failures += _replaced_words(comparison, before, after)
        _compare_edition(comparison, old[name], new[name], uses)


def _is_missing(argument: TypedArgument, before: _Printed, after: _Printed) -> bool:
    name = before.use.name
    is_expected = was_always_printed(name, "input", argument.key) or was_always_printed(name, "text", argument.key)
    if argument.has_names or not is_expected or before.shows(argument):
        return False
    # An input that today's library does not print either may be one that has no effect in this case.
    return after.shows(argument) or (before.has_other_input() and not after.has_other_input())


def _replaced_words(comparison: Comparison, before: _Printed, after: _Printed) -> Iterator[str]:
    """Find typed words that the report has somewhere, but has replaced in the place where they name a value."""
    use = after.use
    typed = {each.result.text: each.key for each in use.arguments if was_always_printed(use.name, "text", each.key)}
    if not typed:
        return
    was, now = before.names(), after.names()
    for path in (each for each in now if comparison.partners.get(each) in was):
        for old, new in zip(was[comparison.partners[path]], now[path], strict=False):
            for words in (each for each in typed if each in new and letters(each) not in letters(old)):
                start, _, end = new.partition(words)
                other = old.removeprefix(start).removesuffix(end)
                is_in_its_place = old == start + other + end and any(map(str.isalpha, other))
                if is_in_its_place and letters(other) not in after.letters:
                    yield f"The input of {use.path} has `{typed[words]}: {words}`, and the report has “{other}”."


def _texts_in(part: object) -> Iterator[str]:
    if isinstance(part, str):
        yield part
    elif isinstance(part, tuple):
        for member in part:
            yield from _texts_in(member)
    elif is_dataclass(part):
        yield from _texts_in(tuple(vars(part).values()))


def _compare_edition(comparison: Comparison, old: Section, new: Section, uses: list[LibraryUse]) -> None:
    """Compare the year in the name of the standard, which is all that shows the edition."""
    before, after = (re.findall(r":([0-9]{4})\b", section.source)[:1] for section in (old, new))
    if before and after and before != after:
        is_typed = any(argument.result.text == after[0] for use in uses for argument in use.arguments)
        found = comparison.failures if is_typed else comparison.differences
        found.append(mismatch(f"The standard of {old.id}", old.source, new.source))
