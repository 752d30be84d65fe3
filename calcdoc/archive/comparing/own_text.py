"""Compare a `text` step, whose words were typed and whose `${…}` values were calculated."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress

from calcdoc.archive.comparing.formulas import same_formula
from calcdoc.archive.comparing.printed import same_measure
from calcdoc.formula.parser import parse_written
from calcdoc.formula.tree import Negate, Number, Text
from calcdoc.record.steps import Prose
from calcdoc.record.uncertainty import UNWORKABLE
from calcdoc.units import Measure

_PIECE = re.compile(r"\\.|```.*?```|`[^`\n]*`|\$(?P<formula>(?:\\\$|[^$])*)\$", re.DOTALL)


def _split(prose: Prose) -> tuple[list[str], list[str]]:
    """Return the words between the formulas of a text, and the formulas."""
    words, formulas, start = [], [], 0
    for found in (each for each in _PIECE.finditer(prose.markdown) if each["formula"] is not None):
        words.append(prose.markdown[start : found.start()])
        formulas.append(found["formula"].replace(r"\$", "$"))
        start = found.end()
    return [*words, prose.markdown[start:]], formulas


def _constant(formula: str) -> Measure | str | None:
    """Return the quantity or the text that a formula is, if it is no more than that."""
    with suppress(*UNWORKABLE):
        match parse_written(formula):
            case Number(measure):
                return measure
            case Negate(Number(measure)):
                return Measure(f"-{measure.number}", measure.unit)
            case Text(text):
                return text
    return None


def _pairs(before: Prose, after: Prose) -> Iterator[tuple[str, str, bool]]:
    """Yield each formula of the old text, the same formula of the new one, and whether that was calculated."""
    pending = [str(result) for result in after.results]
    for old, new in zip(_split(before)[1], _split(after)[1], strict=True):
        constant = _constant(new)
        is_live = constant is not None and pending[:1] == [str(constant)]
        if is_live:
            del pending[0]
        yield old, new, is_live


def same_wording(before: Prose, after: Prose, renamed: Mapping[str, str]) -> bool:
    if before.markdown == after.markdown:
        return True
    return _split(before)[0] == _split(after)[0] and all(
        _constant(old) is not None if is_live else same_formula(old, new, renamed)
        for old, new, is_live in _pairs(before, after)
    )


def same_live_values(before: Prose, after: Prose) -> bool:
    """Tell whether two texts of the same wording have the same values in them."""
    values = ((_constant(old), _constant(new)) for old, new, is_live in _pairs(before, after) if is_live)
    return all(
        same_measure(old, new) if isinstance(old, Measure) and isinstance(new, Measure) else old == new
        for old, new in values
    )
