"""The names that a formula can see."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TypeAlias

from calcdoc.errors import AlreadyReportedError, InputError, NoValueError, suggest
from calcdoc.formula.text import quoted
from calcdoc.formula.tree import Known, Node
from calcdoc.record.steps import Column
from calcdoc.units import Quantity, Unit


@dataclass(frozen=True)
class Failed:
    """Stands for a name whose step went wrong."""


@dataclass(frozen=True)
class Blank:
    """An empty table cell."""


@dataclass(frozen=True)
class OwnFunction:
    path: str
    symbol: str
    parameters: tuple[str, ...]
    body: Node
    scope: "Scope"


@dataclass(eq=False)
class Scope:
    """A project, a calculation, a group of its values, or a table row."""

    path: str = ""
    parent: "Scope | None" = None
    names: "dict[str, Entry]" = field(default_factory=dict)
    calculation: str = ""  # the library calculation that filled it
    model: object = None  # what that calculation leaves for the ones that refer to it
    later: set[str] = field(default_factory=set)  # names that are defined further down, for a better message

    def __contains__(self, name: object) -> bool:
        return any(name in scope.names for scope in self._outward())

    def _outward(self) -> Iterator["Scope"]:
        scope: Scope | None = self
        while scope:
            yield scope
            scope = scope.parent

    def path_of(self, name: str) -> str:
        return f"{self.path}.{name}" if self.path else name

    def add(self, name: str, entry: "Entry") -> None:
        self.refuse_repeat(name)
        self.names[name] = entry

    def refuse_repeat(self, name: str) -> None:
        if name in self.names:
            raise InputError(f"`{name}` is already defined.", f"A name is defined once: call this one `{name}_2`.")

    def find(self, name: str) -> "Entry":
        for scope in self._outward():
            if name in scope.names:
                return scope.member(name)
        if any(name in scope.later for scope in self._outward()):
            raise InputError(f"`{name}` is used before it is defined.", f"Move the definition of `{name}` above this.")
        visible = [known for scope in self._outward() for known in scope.names]
        visible += [
            f"{known}.{name}"
            for scope in self._outward()
            for known, entry in scope.names.items()
            if isinstance(entry, Scope) and name in entry.names and entry not in self._outward()
        ]
        elsewhere = [known for known in visible if known.endswith(f".{name}")]
        hint = f"Did you mean `{elsewhere[-1]}`?" if elsewhere else suggest(name, visible, otherwise=" ").strip()
        raise InputError(f"`{name}` is not defined.", hint or f"Define it above this, as in `given: {name} = …`.")

    def refuse_missing(self, name: str, owner: str) -> None:
        if name not in self.names:
            raise InputError(f"`{owner}` has no value `{name}`.", suggest(name, self.names))

    def member(self, name: str) -> "Entry":
        self.refuse_missing(name, self.path)
        if isinstance(self.names[name], Failed):
            raise AlreadyReportedError
        if isinstance(self.names[name], Blank):
            raise NoValueError(f"The cell `{self.path_of(name)}` is empty.", "Fill it in.")
        return self.names[name]

    def paths(self) -> Iterator[str]:
        """Of every value in it, and in its groups and rows."""
        for entry in self.names.values():
            if isinstance(entry, Known):
                yield entry.path
            for inner in entry.rows.values() if isinstance(entry, Rows) else [entry] * isinstance(entry, Scope):
                assert isinstance(inner, Scope)
                yield from inner.paths()

    def known(self, name: str) -> Known:
        entry = self.find(name)
        if not isinstance(entry, Known):
            raise TypeError(f"{name} is not a value")
        return entry


@dataclass(eq=False)
class Rows:
    """A table: a scope for each row, by key."""

    path: str
    rows: dict[str, Scope] = field(default_factory=dict)
    key_column: str = ""
    units: dict[str, Unit] = field(default_factory=dict)  # what the first row chose, for the others to follow

    def path_of(self, key: str) -> str:
        return f"{self.path}[{quoted(key)}]"

    def row(self, key: str) -> Scope:
        """Return the row of a key that `key_for` gave."""
        return self.rows[key]

    def key_for(self, wanted: Quantity | str) -> str:
        """An exact look-up."""
        if isinstance(wanted, str):
            matches = [wanted] if wanted in self.rows else []
        else:
            matches = [key for key, row in self.rows.items() if self._matches(key, row, wanted)]
        if len(matches) == 1:
            return matches[0]
        if matches:
            raise InputError(f"{len(matches)} rows of `{self.path}` start with that value.", "Use `interpolate`.")
        if isinstance(wanted, str):
            raise NoValueError(f"`{self.path}` has no row `{wanted}`.", suggest(wanted, self.rows))
        listed = ", ".join(list(self.rows)[:20])
        raise NoValueError(f"No row of `{self.path}` starts with that value.", f"Its rows are {listed}.")

    def _matches(self, key: str, row: Scope, wanted: Quantity) -> bool:
        first = row.names.get(self.key_column)
        if isinstance(first, Known) and isinstance(first.value, Quantity):
            return first.value.compare(wanted) == 0
        return not wanted.dimension and key == f"{wanted.si:g}"


@dataclass(frozen=True)
class TableColumn:
    table: Rows
    name: str

    @property
    def path(self) -> str:
        return f"{self.table.path}.{self.name}"

    @property
    def heading(self) -> Column:
        cells = (row.names.get(self.name) for row in self.table.rows.values())
        return Column(symbol=next((cell.symbol for cell in cells if isinstance(cell, Known)), self.name))

    def cell(self, key: str) -> Known:
        entry = self.table.rows[key].member(self.name)
        if not isinstance(entry, Known):
            raise InputError(f"`{self.name}` is not a column of values.", "Name a column of the table.")
        return entry


Entry: TypeAlias = Known | OwnFunction | Scope | Rows | TableColumn | Failed | Blank
