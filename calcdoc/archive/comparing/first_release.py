"""What the library has printed ever since its first release.

A report that lacks a step cannot be told from one that was written before the step existed. This list settles that
for inputs and governing results: whichever version a report names, it must have the ones that are listed.
"""

import csv
import re
from functools import cache
from importlib.resources import files
from typing import Literal


@cache
def _listed() -> dict[tuple[str, str], frozenset[str]]:
    lines = (files(__package__) / "first_release.csv").read_text(encoding="utf-8").splitlines()
    rows = csv.DictReader(line for line in lines if not line.startswith("#"))
    return {(row["calculation"], row["kind"]): frozenset(row["names"].split()) for row in rows}


def was_always_printed(calculation: str, kind: Literal["input", "text", "result"], name: str) -> bool:
    """Tell whether the list has `name`: the key of an input, or the path of a result inside its calculation."""
    return re.sub(r"\['.*?'\]", "[]", name) in _listed().get((calculation, kind), ())
