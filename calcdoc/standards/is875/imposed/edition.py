"""How Part 2 is cited, and where its tables are."""

from calcdoc.library.data_table import DataTable, load_table
from calcdoc.sheet.edition import Edition

EDITION = Edition(
    "1987",
    "IS 875 (Part 2):1987",
    "Imposed loads, with Amendment 1 (2006), which changes no load.",
    "calcdoc.standards.is875.imposed",
)
clause = EDITION.clause


def table(name: str) -> DataTable:
    return load_table(EDITION.package, name)
