"""What a verification says of one part of a report."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Aspect:
    name: str
    status: Literal["ok", "failed", "differs", "none"]
    summary: str
    details: tuple[str, ...] = ()

    @classmethod
    def judged(cls, name: str, problems: Iterable[str], if_none: str, if_some: str) -> "Aspect":
        found = tuple(problems)
        return cls(name, "failed", if_some, found) if found else cls(name, "ok", if_none)


def one_line(text: object) -> str:
    """Return a stranger's text on one line, so that it cannot pass for a finding of our own."""
    return " ".join(str(text).split())
