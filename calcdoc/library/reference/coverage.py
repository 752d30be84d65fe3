"""The parts of the standard, and which calculations cover each of their clauses, tables and figures."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from calcdoc.library.catalogue import NAMES
from calcdoc.library.data_table import Row, load_table


@dataclass(frozen=True)
class Part:
    standard: str  # as cited, less the year
    family: str  # its calculations are named `family/…`
    package: str  # that holds its `places.csv`
    editions: Sequence[str]  # each a column of that file; first the one whose numbering the declarations use
    base: str = ""  # the calculation that the others build on

    @property
    def calculations(self) -> list[str]:
        return [name for name in NAMES if name.startswith(f"{self.family}/")]

    @property
    def dependants(self) -> list[str]:
        return [name for name in self.calculations if name != self.base]

    def cited_as(self, edition: str) -> str:
        return f"{self.standard}:{edition}"


PARTS = (
    Part("IS 875 (Part 1)", "dead", "calcdoc.standards.is875.dead", ("1987",)),
    Part("IS 875 (Part 2)", "imposed", "calcdoc.standards.is875.imposed", ("1987",)),
    Part("IS 875 (Part 3)", "wind", "calcdoc.standards.is875.wind", ("2015", "1987"), base="wind/site"),
    Part("IS 875 (Part 4)", "snow", "calcdoc.standards.is875.snow", ("2021", "1987")),
    Part("IS 875 (Part 5)", "loads", "calcdoc.standards.is875.special", ("1987",)),
)


@dataclass(frozen=True)
class Provision:
    """One clause, table or figure. Both maps have only the editions that have it."""

    subject: str
    places: Mapping[str, str]
    calculations: Mapping[str, Sequence[str]]
    remark: str  # why nothing covers it, or what of it is left out

    def places_cited_by(self, name: str) -> dict[str, str]:
        return {edition: place for edition, place in self.places.items() if name in self.calculations[edition]}


def part_of(name: str) -> Part:
    (part,) = (each for each in PARTS if name in each.calculations)
    return part


@cache
def provisions(part: Part) -> Sequence[Provision]:
    return [_provision(row, part) for row in load_table(part.package, "places").rows]


def _provision(row: Row, part: Part) -> Provision:
    places = {edition: row[edition] for edition in part.editions if row[edition]}
    calculations = {edition: _calculations(row["calculations"], edition, part) for edition in places}
    return Provision(row["subject"], places, calculations, row["remark"])


def _calculations(cell: str, edition: str, part: Part) -> list[str]:
    """The head of Part 3's `places.csv` gives the notation."""
    found: set[str] = set()
    for word in cell.split():
        name, _, only = word.removeprefix("-").partition("@")
        if name not in ("*", *part.calculations) or only not in ("", *part.editions):
            raise ValueError(f"The places of {part.standard} name `{word}`, which is not one of its calculations.")
        if only in ("", edition):
            named = set(part.dependants if name == "*" else [name])
            found = found - named if word.startswith("-") else found | named
    return [name for name in part.calculations if name in found]
