"""How strongly the label of a row says that it is a total."""

import re
from collections.abc import Callable, Sequence
from enum import IntEnum
from functools import lru_cache
from statistics import fmean


class TotalLabel(IntEnum):
    ORDINARY = 0
    POSSIBLE = 1  # it has the word, but may name something else: `Total station room`, `Lump sum`
    LIKELY = 2  # `Total DL`, `Sub-total floor 1`, `Roof total`
    CERTAIN = 3  # nothing but the word: `Total`, `GRAND TOTAL =`, `Sum (kN)`


_TOTAL = r"(?:(?:sub|grand|g) ?totals?|totals?|t o t a l|totl|tot|ttl|summation|summe|gesamt|sum|σ|∑|कुल|योग)"
_WHAT_IS_ADDED = (
    r"(?:of|for|on|at|per|in|up|all|\d+|un)|(?:un)?factored|service|ultimate|design|dead|live|imposed|superimposed"
    r"|wind|snow|seismic|self|vertical|horizontal|lateral|axial|gravity|base|floor|level|stor(?:e?y|ies)|roof"
    r"|(?:load|weight|force|reaction|shear|moment|area|volume|mass|length|value|quantity|amount)s?|loading|wt|udl"
    r"|steel|concrete|(?:beam|column|slab|wall|member)s?|s?i?[dliwe]l|[a-z]"
)
_CERTAIN = re.compile(rf"(?:(?:net|gross|overall|page|sum) )?{_TOTAL}(?: \d+)?")
_LIKELY = re.compile(
    rf"(?:(?:net|gross|overall) )?{_TOTAL} (?:{_WHAT_IS_ADDED})(?: .*)?"
    r"|(?:.* )?(?:sub|grand) ?totals?(?: .*)?|.* totals?|[σ∑] ?\w+|(?:.* )?(?:carried|brought) (?:forward|over)|[bc] f"
)
_POSSIBLE = re.compile(
    rf"(?:.* )?{_TOTAL}(?: .*)?|total(?:{_WHAT_IS_ADDED})|all|summary|(?:overall|combined|cumulative|resultant|net)"
    r"(?: (?:load|weight|force)s?)?"
)
_LOAD = re.compile(r"(?i)\b(?:dead|live|(?:super)?imposed|wind|snow|seismic|s?i?[dliwe]\.?l)\b")
_STATISTICS: dict[str, Callable[[Sequence[float]], float]] = {
    "max|maximum|greatest|highest|peak|governing|critical|envelope": max,
    "min|minimum|least|lowest": min,
    "average|avg|mean|median": fmean,
}


@lru_cache(maxsize=4096)
def label_of(text: str) -> TotalLabel:
    if text.startswith("σ"):  # a stress; the sign of a sum is the capital letter
        return TotalLabel.ORDINARY
    outside_brackets = re.sub(r"(?<=.)(?:\([^()]*\)|\[[^\]]*\])", " ", text)
    words = " ".join(re.findall(r"[^\W_\d]+[\u0900-\u097f]*|[0-9]+|∑", outside_brackets.casefold()))
    if _CERTAIN.fullmatch(words):
        return TotalLabel.CERTAIN
    if _LIKELY.fullmatch(words):
        return TotalLabel.LIKELY
    return TotalLabel.POSSIBLE if _POSSIBLE.fullmatch(words) else TotalLabel.ORDINARY


def names_a_load(text: str) -> bool:
    """Tell whether a label is about one kind of load, as `Total dead load` is."""
    return len(_LOAD.findall(text)) == 1


def names_a_result(text: str) -> bool:
    """Tell whether a label is that of a rounded or factored total."""
    return bool(re.match(r"(?i)(?:say|adopt(?:ed)?|take|use|rounded|factored|ultimate|design (?:load|value))\b", text))


@lru_cache(maxsize=4096)
def statistic_named(text: str) -> Callable[[Sequence[float]], float] | None:
    """Return the function that a label such as `Maximum` or `Average load` names."""
    return next((each for words, each in _STATISTICS.items() if re.match(rf"(?i)(?:{words})\b", text)), None)


def is_subtotal(text: str) -> bool:
    return bool(re.search(r"(?i)\bsub", text))
