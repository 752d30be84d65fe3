"""Register a Python function as a calculation that a project can `use`."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import partial
from typing import TypeVar

from calcdoc.api.steps import Steps
from calcdoc.api.yaml_text import NOWHERE, new_scalar, typed
from calcdoc.errors import Mistakes, UserError
from calcdoc.formula.names import checked_name, checked_symbol
from calcdoc.library import inputs as library
from calcdoc.library.catalogue import Calculation, register
from calcdoc.project.library_inputs import read_arguments
from calcdoc.project.nodes import Pairs, short_text
from calcdoc.record.steps import as_note_text
from calcdoc.sheet.scope import Scope
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.sheet.working import Working
from calcdoc.units import denoise, read_measure

Function = TypeVar("Function", bound=Callable[[Steps], None])


@dataclass(frozen=True)
class Input:
    """One key under `with:`, which is also its name in formulas.

    A quantity is of the kind that `example` is, and needs `between`: its least and greatest value, which catch a slip
    of the unit. `whole` makes it a count. Text needs `choices` instead. An input with no `default` is required.
    """

    name: str
    label: str
    example: str
    _: KW_ONLY
    between: tuple[str | float, str | float] | None = None
    whole: bool = False
    choices: Sequence[str] = ()
    default: str = ""
    symbol: str = ""
    help: str = ""


def calculation(
    name: str,
    title: str,
    *,
    inputs: Sequence[Input],
    values: Mapping[str, str] | None = None,
    replace: bool = False,
) -> Callable[[Function], Function]:
    """Return a decorator that lets a project say `use: NAME`, where the name is like `firm/corbel`.

    `calcdoc library` shows the first line of the function's docstring, and `values`: the names worth reading, each with
    its meaning. A name is registered once; `replace` lets a notebook's cell run again. A bad declaration raises
    ValueError.
    """
    declared = [_declared(each, name) for each in inputs]
    if len({each.name for each in declared}) < len(declared):
        raise ValueError(f"Two inputs of `{name}` have one name.")
    example = "\n".join(f"{each.key}: {typed(new_scalar(each.example))}" for each in declared if each.is_required)

    def decorate(function: Function) -> Function:
        summary = (inspect.getdoc(function) or title).partition("\n")[0].rstrip(".")
        made = Calculation(name, title, declared, partial(_run, function), summary, example, dict(values or {}))
        register(made, function.__module__, replace=replace)
        return function

    return decorate


def _declared(each: Input, owner: str) -> library.Parameter:
    try:
        declared = library.Parameter(
            each.name,
            _kind(each),
            short_text(each.label),
            each.example,
            checked_name(each.name),
            symbol=each.symbol and checked_symbol(each.symbol),
            default=each.default,
            help=each.help,
        )
        for text in filter(None, (each.example, each.default)):
            _read(declared, text)
    except UserError as error:
        raise ValueError(f"The input `{each.name}` of `{owner}`: {error.message} {error.hint}".strip()) from None
    return declared


def _kind(each: Input) -> library.Size | library.Choice:
    if not all(isinstance(text, str) for text in (each.example, each.default, *each.choices)):
        raise UserError("Its example, default and choices must be text.", "Write them as typed in a project file.")
    if bool(each.choices) == bool(each.between) or (each.choices and each.whole) or isinstance(each.choices, str):
        raise UserError("It needs either `between` or a list of `choices`.", 'Add `between=("1 kN", "5000 kN")`.')
    if not each.between:
        return library.Choice(tuple(each.choices))
    unit = read_measure(each.example).unit
    ends = [read_measure(str(end)) for end in each.between]
    bare = [end for end in ends if not end.unit.text and unit.text]
    is_other_kind = any(end.unit.dimension != unit.dimension for end in ends if end not in bare)
    if is_other_kind or any(float(end.number) for end in bare):
        raise UserError(f"`between` is not of the kind that `{each.example}` is.", "Give each end its unit.")
    least, most = (denoise(end.quantity.si / unit.scale) for end in ends)
    if each.whole and unit.text:
        raise UserError("A count has no unit.", "Remove `whole`.")
    return (library.Count if each.whole else library.Size)(unit.text, most, least, inclusive=True)


def _read(declared: library.Parameter, text: str) -> Working:
    """Read a text as if it were typed under `with:`."""
    mistakes, node = Mistakes(), Pairs(((new_scalar(declared.key), new_scalar(text)),), NOWHERE)
    with mistakes.collect():
        working = read_arguments(node, "", [declared], Scope(), mistakes).values[declared.key]
    if mistakes.errors:
        raise mistakes.errors[0]
    assert isinstance(working, Working)
    return working


def _run(function: Callable[[Steps], object], sheet: Sheet, arguments: library.Arguments) -> None:
    for key, declared in arguments.declared.items():
        if key in arguments:
            arguments.enter(sheet, key)
        else:
            style = Style(declared.label, symbol=declared.symbol, note="Not given, so the default is taken.")
            known = sheet.define(declared.name, partial(_read, declared, declared.default), style, "standard")
            if known.path not in sheet.book.overrides:
                sheet.assume(as_note_text(f"{declared.label}: {known}."))
    steps, written, findings = Steps(sheet), sheet.chapter.steps, len(sheet.book.findings)
    if function(steps) is not None or sheet.chapter.steps == written:
        raise TypeError("Its function must write at least one step, and return nothing.")
    if steps._last_result and len(sheet.book.findings) == findings:
        sheet.governing(steps._last_result)
