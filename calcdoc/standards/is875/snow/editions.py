"""The two editions, and how each is cited. The code is written in the numbering of 2021."""

from functools import cache

from calcdoc.library.data_table import load_table
from calcdoc.library.inputs import Arguments, Choice, Parameter
from calcdoc.sheet.edition import Edition
from calcdoc.sheet.sheet import Sheet

_PART = "calcdoc.standards.is875.snow"
_2021 = Edition(
    "2021",
    "IS 875 (Part 4):2021",
    "Snow loads. This report follows the December 2021 print, with the corrections and readings that its steps state. "
    "It does not claim to follow any amendment: check for them for this job.",
    _PART,
)
clause = _2021.clause

EDITION = Parameter(
    "edition",
    Choice(("2021", "1987")),
    "Edition of IS 875 (Part 4)",
    "2021",
    help="2021 is the current one. Use 1987 to check what was designed to it.",
)


@cache
def _edition_1987() -> Edition:
    return Edition(
        "1987",
        "IS 875 (Part 4):1987",
        "Snow loads, to the edition that the 2021 one replaced. Its diagrams were not to hand: those of 2021 stand "
        "in, and settle the formulas that are garbled in the text used.",
        _PART,
        _2021.standard,
        {row["2021"]: row["1987"] for row in load_table(_PART, "places").rows if row["2021"] and row["1987"]},
    )


def follow_edition(sheet: Sheet, inputs: Arguments) -> None:
    sheet.follow(_2021 if inputs.text("edition") == "2021" else _edition_1987())
    inputs.enter(sheet, "edition")


def is_1987(sheet: Sheet) -> bool:
    return sheet.edition.year == "1987"
