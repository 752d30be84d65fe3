"""The editions of the wind code. Each has a file here, which states its rules; `rules.py` says what they mean.

The calculations are written in the numbering of 2015, and ask `edition_of(sheet)` for whatever else differs.
"""

from dataclasses import replace
from importlib.resources import files

from calcdoc.library.data_table import DataTable, load_table
from calcdoc.record.steps import Citation
from calcdoc.sheet.sheet import Sheet
from calcdoc.standards.is875.wind.editions.edition_1987 import EDITION_1987
from calcdoc.standards.is875.wind.editions.edition_2015 import EDITION_2015
from calcdoc.standards.is875.wind.editions.rules import WindEdition

EDITIONS = {each.year: each for each in (EDITION_2015, EDITION_1987)}


def edition(year: str) -> WindEdition:
    return EDITIONS[year]


def edition_of(sheet: Sheet) -> WindEdition:
    """Return the edition that the sheet follows, which it takes from its site."""
    assert isinstance(sheet.edition, WindEdition)
    return sheet.edition


def clause(*places: str) -> Citation:
    """Cite places by their numbers in 2015. A sheet that follows another edition prints that edition's numbers."""
    return EDITION_2015.clause(*places)


def amended_clause(sheet: Sheet, *places: str) -> Citation:
    """Cite places of which the last was amended in the 2015 edition. Another edition cites them plainly."""
    if amendment := edition_of(sheet).cited_amendment:
        return clause(*places[:-1], f"{places[-1]}, {amendment}")
    return clause(*places)


def table(sheet: Sheet, name: str) -> DataTable:
    """Return the edition's own table, or else the one that it shares, under this edition's number."""
    own = edition_of(sheet)
    if not own.shared_tables or (files(own.package) / f"{name}.csv").is_file():
        return load_table(own.package, name)
    shared = load_table(own.shared_tables, name)
    return replace(shared, facts={**shared.facts, "name": own.renumber(shared.name)})
