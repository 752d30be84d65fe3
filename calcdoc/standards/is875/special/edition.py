"""How Part 5 is cited."""

from calcdoc.sheet.edition import Edition

EDITION = Edition(
    "1987",
    "IS 875 (Part 5):1987",
    "Special loads and combinations, with Amendment 1 (2006). The notes to clause 8.1 are numbered as amended.",
    "calcdoc.standards.is875.special",
)
clause = EDITION.clause
