"""Note what was typed under `with`, whatever the library calculation goes on to do with it."""

from collections.abc import Iterator

from calcdoc.formula.tree import Number, values_in
from calcdoc.library.inputs import Argument, Arguments
from calcdoc.record.steps import PrintedValue
from calcdoc.record.typed import LibraryUse, TypedArgument
from calcdoc.sheet.scope import Scope
from calcdoc.sheet.working import Working
from calcdoc.units import format_number


def library_use(name: str, scope: Scope, arguments: Arguments) -> LibraryUse:
    defaults = {
        scope.path_of(declared.name or key): declared.default
        for key, declared in arguments.declared.items()
        if declared.default and key not in arguments
    }
    return LibraryUse(name, scope.path, tuple(_flattened("", arguments)), defaults)


def _flattened(key: str, argument: Argument) -> Iterator[TypedArgument]:
    if isinstance(argument, Working):
        yield TypedArgument(key, _result(argument), bool(values_in(argument.tree)))
    elif isinstance(argument, Arguments):
        for inner, value in argument.values.items():
            yield from _flattened(f"{key}.{inner}" if key else inner, value)
    elif isinstance(argument, list | tuple):
        for member in argument:
            yield from _flattened(key, member)


def _result(working: Working) -> PrintedValue:
    """Return the value in the unit that it was typed in, or else as a number in SI units."""
    value = working.value
    if isinstance(value, str):
        return PrintedValue(value)
    if isinstance(working.tree, Number):
        return PrintedValue(working.tree.measure.number, working.tree.measure.unit.text, value.si)
    return PrintedValue(format_number(value.si), "", value.si)
