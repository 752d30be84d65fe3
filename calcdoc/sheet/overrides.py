"""An engineer's values in place of a calculation's own."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from calcdoc.errors import Place, UserError, suggest
from calcdoc.sheet.scope import Scope
from calcdoc.sheet.working import Working


def is_modification_factor(name: str) -> bool:
    """Tell whether a value of the library is a factor that modifies another, such as `k_1` or `K_d`.

    Standards keep the letter k for such factors, and the library follows their notation. One seldom halves or doubles,
    so an override that goes so far is probably a slip. Other values, such as a pressure coefficient, may change sign.
    """
    return name.lower().startswith("k_")


@dataclass
class OverrideEntry:
    pattern: str
    why: str
    place: Place
    value_place: Place
    work: Callable[[Scope], Working]  # late, since the value may name others of the same calculation
    matches: int = 0
    _regex: re.Pattern[str] = field(init=False)

    def __post_init__(self) -> None:
        self.pattern = re.sub(r"""\[ *['"]?(.*?)['"]? *\]""", r"['\1']", self.pattern)
        pieces = re.split(r"(\['.*?'\])", self.pattern)
        self._regex = re.compile(
            "".join(
                (".*" if piece.startswith("[") else r"\w*").join(map(re.escape, re.split(r"\*+", piece)))
                for piece in pieces
            )
        )

    def covers(self, path: str) -> bool:
        return self._regex.fullmatch(path) is not None


@dataclass
class Overrides:
    """Those of one calculation, whose id is left off every path."""

    scope: Scope
    entries: list[OverrideEntry] = field(default_factory=list)
    outer: "Overrides | None" = None  # those of the calculation that uses this one, which come first

    def relative(self, path: str) -> str:
        return path.removeprefix(f"{self.scope.path}.")

    def find(self, path: str) -> "tuple[Overrides, OverrideEntry] | None":
        """A path in full wins over a pattern. Two patterns for one value are refused."""
        found = [entry for entry in self.entries if entry.covers(self.relative(path))]
        found = [entry for entry in found if "*" not in entry.pattern] or found
        if len(found) > 1:
            raise UserError(
                f"`{found[0].pattern}` and `{found[1].pattern}` both override `{self.relative(path)}`.",
                "Narrow one of them.",
                place=found[1].place,
            )
        for entry in found:
            entry.matches += 1
        return (self.outer and self.outer.find(path)) or ((self, found[0]) if found else None)

    def unmatched(self, paths: Iterable[str], inputs: Iterable[str]) -> list[UserError]:
        errors = []
        own = [self.relative(path) for path in paths if path.startswith(f"{self.scope.path}.")]
        for entry in self.entries:
            if entry.matches:
                continue
            if any(entry.covers(self.relative(path)) for path in inputs):
                message, hint = f"`{entry.pattern}` is an input.", "Set it under `with:`."
            else:
                message = f"The override `{entry.pattern}` matches no value of this calculation."
                inner = [path for path in own if path.endswith(f".{entry.pattern}")]
                hint = f"Did you mean `{inner[0]}`? A `*` matches several." if inner else ""
                hint = hint or suggest(self.relative(entry.pattern), own, otherwise="`calcdoc values` lists the paths.")
            errors.append(UserError(message, hint, place=entry.place))
        return errors
