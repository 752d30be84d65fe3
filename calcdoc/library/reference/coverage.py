"""Which calculations cover each clause, table and figure of a part, from its `places.csv`.

That file has a column of places for each edition, then `subject`, `calculations` and `remark`.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from calcdoc.library.data_table import Row, load_table
from calcdoc.library.declaration import Part


@dataclass(frozen=True)
class Provision:
    """One clause, table or figure. Both maps have only the editions that have it."""

    subject: str
    places: Mapping[str, str]
    calculations: Mapping[str, Sequence[str]]
    remark: str  # why nothing covers it, or what of it is left out

    def places_cited_by(self, name: str) -> dict[str, str]:
        return {edition: place for edition, place in self.places.items() if name in self.calculations[edition]}


@cache
def provisions(part: Part) -> Sequence[Provision]:
    return [_provision(row, part) for row in load_table(part.package, "places").rows]


def _provision(row: Row, part: Part) -> Provision:
    places = {edition: row[edition] for edition in part.editions if row[edition]}
    calculations = {edition: _calculations(row["calculations"], edition, part) for edition in places}
    return Provision(row["subject"], places, calculations, row["remark"])


def _calculations(cell: str, edition: str, part: Part) -> list[str]:
    """Return the calculations that a cell names for one edition.

    Spaces separate the names. `*` is every one but the part's base, `-NAME` takes one out again, and `NAME@YEAR` holds
    in that edition alone.
    """
    found: set[str] = set()
    for word in cell.split():
        name, _, only = word.removeprefix("-").partition("@")
        if name not in ("*", *part.calculations) or only not in ("", *part.editions):
            raise ValueError(f"The places of {part.name} name `{word}`, which is not one of its calculations.")
        if only in ("", edition):
            named = set(part.dependants if name == "*" else [name])
            found = found - named if word.startswith("-") else found | named
    return [name for name in part.calculations if name in found]
