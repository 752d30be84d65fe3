"""What a registered calculation writes on."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import NoReturn

from calcdoc.api.quantities import Quantity, as_measure, to_pint
from calcdoc.api.result import NoSuchValueError, not_text
from calcdoc.errors import LimitError, NoValueError, UserError
from calcdoc.formula.evaluate import is_true
from calcdoc.formula.names import NAME, canonical_name, checked_name, checked_symbol
from calcdoc.formula.parser import parse
from calcdoc.formula.tree import NamedValue, literal
from calcdoc.project.nodes import short_text
from calcdoc.project.values import given_value
from calcdoc.record.steps import Citation, Note, as_note_text
from calcdoc.sheet.sheet import Sheet, Style
from calcdoc.sheet.working import Working, work
from calcdoc.units import parse_unit
from calcdoc.units.digits import significant_digits

_MOST_FIGURES_STATED = 6


class Steps:
    """A registered calculation's function is given one, with the inputs already written on it.

    Formulas are those of a project file. Each step needs a `ref`, such as `"IS 456:2000, Cl. 40.1"`.
    """

    def __init__(self, _sheet: Sheet) -> None:
        self._sheet = _sheet
        self._last_result: NamedValue | None = None

    def given(self, name: str, value: "str | float | Quantity", label: str, *, ref: str, symbol: str = "") -> None:
        """State a value that Python looked up or worked out. As in a project file, text is in quotes: `"'M25'"`."""
        with _writing(name):
            style = _style(label, ref, symbol)
            if isinstance(value, str):
                tree = given_value(value.strip())
            else:
                tree = literal(measure := as_measure(value))
                if significant_digits(measure.number, trailing_zeros=False) > _MOST_FIGURES_STATED:
                    style = replace(style, unit=measure.unit, digits=self._sheet.book.digits)
            self._sheet.define(checked_name(name), lambda: work(tree, self._sheet.scope), style, "standard")

    def let(
        self, equation: str, label: str, *, ref: str, unit: str | None = None, symbol: str = "", summary: bool = False
    ) -> None:
        """Work out `"M = w * L^2 / 8"`. `summary` lists it among the governing results."""
        with _writing(equation):
            head = re.fullmatch(rf"\s*({NAME})\s*=(?!=)(.*)", equation, re.DOTALL)
            if not head:
                raise UserError("A `let` is a name and its formula.", "Write it like `M = w * L^2 / 8`.")
            style = replace(_style(label, ref, symbol), unit=None if unit is None else parse_unit(unit))
            self._last_result = self._sheet.define(checked_name(head[1]), lambda: self._work(head[2]), style)
            if summary:
                self._sheet.governing(self._last_result)

    def check(self, condition: str, label: str, *, ref: str) -> None:
        """Print `"M <= M_d"` with its verdict and utilisation."""
        with _writing(condition):
            self._sheet.judge(self._work(condition), _style(label, ref))

    def note(self, text: str, label: str, *, ref: str) -> None:
        """Write a step that is only words, such as the reason for a branch."""
        with _writing(label):
            self._sheet.step(_style(label, ref), [Note(as_note_text(text))])

    def warn(self, text: str) -> None:
        """Put a warning on the report's summary."""
        self._sheet.warn(as_note_text(text))

    def refuse(self, name: str, message: str, hint: str) -> NoReturn:
        """Stop, with an input error at the input called `name`. `hint` says what to type instead."""
        raise UserError(message, hint, about=name)

    def holds(self, condition: str) -> bool:
        """Test a condition as a check would, and print nothing."""
        with _writing(condition):
            return is_true(self._work(condition).tree)

    def __getitem__(self, name: str) -> "Quantity | str":
        """Return an input or an earlier step's value, after any override."""
        known = self._sheet.scope.names.get(canonical_name(name))
        if not isinstance(known, NamedValue):
            raise NoSuchValueError(name, list(self._sheet.scope.names))
        return to_pint(known.quantity.si, known.printed.unit) if known.printed else str(known.value)

    def quantity(self, name: str) -> Quantity:
        """Return `steps[name]` as a quantity, for a type checker. Text raises TypeError."""
        return not_text(name, self[name])

    def _work(self, formula: str) -> Working:
        return work(parse(formula, self._sheet.scope), self._sheet.scope)


def _style(label: str, ref: str, symbol: str = "") -> Style:
    if not ref.strip():
        raise UserError("The step cites nothing.", "Give its `ref`.")
    return Style(short_text(label), Citation(short_text(ref)), symbol=symbol and checked_symbol(symbol))


@contextmanager
def _writing(step: str) -> Iterator[None]:
    """Raise ValueError for a badly written step. Numbers that give no value, or a bad override, stay input errors."""
    try:
        yield
    except UserError as error:
        if error.place:
            raise
        if not isinstance(error, NoValueError | LimitError):
            raise ValueError(f"In `{step}`: {error.message} {error.hint}".strip()) from None
        raise type(error)(f"In `{step}`: {error.message}", "Check the inputs under `with:`.") from None
