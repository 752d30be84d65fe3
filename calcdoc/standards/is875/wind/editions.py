"""The two editions: how each is cited, and where its tables are. The code is written in the numbering of 2015."""

from dataclasses import replace
from functools import cache
from importlib.resources import files

from calcdoc.library.data_table import DataTable, load_table
from calcdoc.record.steps import Citation
from calcdoc.sheet.edition import Edition
from calcdoc.sheet.sheet import Sheet

_PART = "calcdoc.standards.is875.wind"
_1987 = "IS 875 (Part 3):1987"
_2015 = Edition(
    "2015",
    "IS 875 (Part 3):2015",
    "Wind loads. This report follows the April 2015 print, with the corrections and readings that its steps state. "
    "It follows Amendment 1 (2016) apart from its redrawn sketches; where that amendment is unclear, the more severe "
    "value is kept. It follows Amendment 2 (2020) only for the basic wind speeds of cities, which are known from "
    "secondary sources; a speed that the amendment lowers is kept as printed. Check the rest for this job.",
    f"{_PART}.data.edition_2015",
)


@cache
def edition(year: str) -> Edition:
    if year == "2015":
        return _2015
    return Edition(
        "1987",
        _1987,
        "Wind loads, to the edition that the 2015 one replaced, with the corrections of its Amendments 1 to 3 but "
        "not the third's cyclone factors. Its diagrams were not to hand: "
        "those of 2015, which appear to be redrawn from them, stand in.",
        f"{_PART}.data.edition_1987",
        _2015.standard,
        {row["2015"]: row["1987"] for row in load_table(_PART, "places").rows if row["2015"] and row["1987"]},
    )


def clause(*places: str) -> Citation:
    """By the numbers of 2015. A sheet that follows 1987 prints that edition's."""
    return _2015.clause(*places)


def amended_clause(sheet: Sheet, *places: str) -> Citation:
    """Cite places of which Amendment 1 to the 2015 edition changed the last. The 1987 edition cites them plainly."""
    if is_1987(sheet):
        return clause(*places)
    return clause(*places[:-1], f"{places[-1]}, Amendment 1")


def clause_1987(*places: str) -> Citation:
    """For what only that edition has."""
    return edition("1987").clause(*places)


def is_1987(sheet: Sheet) -> bool:
    return sheet.edition.year == "1987"


def table(sheet: Sheet, name: str) -> DataTable:
    """The edition's own table, or else that of 2015 under this edition's number."""
    if not is_1987(sheet) or (files(sheet.edition.package) / f"{name}.csv").is_file():
        return load_table(sheet.edition.package, name)
    shared = load_table(_2015.package, name)
    return replace(shared, facts={**shared.facts, "name": sheet.renumber(shared.name)})
