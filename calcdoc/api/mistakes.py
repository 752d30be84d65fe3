"""The one exception for bad input that a Python caller sees."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from calcdoc import errors


@dataclass(frozen=True)
class Mistake:
    """Lines and columns count from 1. They are 0, and `file` may be empty, where the mistake has no such place."""

    file: str
    line: int
    column: int
    message: str
    hint: str


class InputError(Exception):
    """The input is wrong. It prints as on the command line, and `mistakes` has each one that was found."""

    __module__ = "calcdoc"  # as a traceback names it

    def __init__(self, text: str, mistakes: tuple[Mistake, ...] = ()) -> None:
        super().__init__(text)
        self.mistakes = mistakes


@contextmanager
def public_errors() -> Iterator[None]:
    try:
        yield
    except errors.UserError as error:
        raise InputError(str(error), (_mistake(error),)) from None
    except errors.UserErrors as many:
        raise InputError(str(many), tuple(map(_mistake, many.errors))) from None


def _mistake(error: errors.UserError) -> Mistake:
    place = error.place or errors.Place("")
    return Mistake(place.file, place.line, place.column, error.message, error.hint)
