"""How Part 1 is cited."""

from calcdoc.sheet.edition import Edition

EDITION = Edition(
    "1987",
    "IS 875 (Part 1):1987",
    "Dead loads, with Amendment 1 (1997). Weights are those printed in kN; a misprint is named where it is mended.",
    "calcdoc.standards.is875.dead",
)
clause = EDITION.clause
