"""Read the text that a signature shows, and tell whether it names the true signer."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from itertools import accumulate

from calcdoc.archive.pdf.marks import PageMark, brightness

_SMALLEST_TEXT = 2  # points
_THICKEST_BORDER = 3
_LEAST_CONTRAST = 0.2
_BEFORE_NAME = ("cn", "common", "name", "mr", "ms", "mrs", "dr", "er", "shri", "smt")


def naming_problem(look: Sequence[PageMark], signer: str, people: Iterable[str]) -> str:
    """Return how an appearance misnames its signer. `people` are the others whom the report names."""
    texts = [mark for mark in look if mark.kind == "text"]
    legible = [mark for position, mark in enumerate(look) if _is_legible(look, position)]
    readings = [_joined(texts), _joined(sorted(texts, key=lambda mark: (-round(mark.area.bottom), mark.area.left)))]
    if not contains_name(_joined(legible), signer) or _is_signed_by_another(readings[0], signer):
        shown = " ".join(_joined(legible).split())[:120]
        return f"Its box does not name {signer} as the signer. It shows {f'`{shown}`' if shown else 'no text'}."
    # Beside a plain statement of who signed, a reason or a place in type of the same size may name anyone.
    is_stated = contains_name(_joined(legible), f"signed by {signer}")
    if is_stated and max(mark.size for mark in texts) <= 1.5 * min(mark.size for mark in legible):
        return ""
    for other in people:
        is_same_person = len(_words(signer)) > 1 and _contains(_words(other), _words(signer))
        if not is_same_person and len(other) > 3 and any(_contains(_words(each), _words(other)) for each in readings):
            return f"Its box does not name {signer} as the signer alone: it also names {other}."
    return ""


def contains_name(text: str, name: str) -> bool:
    words, wanted = _words(text), _words(name)
    if "".join(wanted).isascii():
        return _contains(words, wanted)
    # Other scripts are stored in the order of their shapes, which is not that of their letters.
    return set("".join(wanted)) <= set("".join(words))


def _joined(texts: Iterable[PageMark]) -> str:
    return " ".join(mark.text for mark in texts)


def _is_legible(look: Sequence[PageMark], position: int) -> bool:
    text = look[position]
    if text.kind != "text" or text.size < _SMALLEST_TEXT or not text.shown.size:
        return False
    under = [mark for mark in look[:position] if mark.kind == "fill" and _share_covered(text, mark) > 0.5]
    ground = brightness(under[-1].colour) if under else 1
    # A thin dark line, such as a border or a handwritten signature, leaves the text legible.
    over = [
        mark
        for mark in look[position + 1 :]
        if mark.kind != "line"
        or mark.size > _THICKEST_BORDER
        or abs(brightness(mark.colour) - ground) < _LEAST_CONTRAST
    ]
    is_covered = sum(_share_covered(text, mark) for mark in over) > 0.3
    return abs(brightness(text.colour) - ground) * text.opacity >= _LEAST_CONTRAST and not is_covered


def _share_covered(text: PageMark, mark: PageMark) -> float:
    is_solid = mark.kind != "text" and mark.opacity > 0.6 and not mark.only_darkens
    return mark.shown.shared_with(text.shown).size / text.shown.size if is_solid else 0


def _is_signed_by_another(text: str, signer: str) -> bool:
    words, name = _words(text), _words(signer)
    for start in (n + 2 for n in range(len(words)) if words[n : n + 2] == ["signed", "by"]):
        rest = words[start:]
        while rest and rest[0] in _BEFORE_NAME and not _starts_with(rest, name):
            rest = rest[1:]
        if rest and rest[0].isascii() and not _starts_with(rest, name):
            return True
    return False


def _words(text: str) -> list[str]:
    decomposed = unicodedata.normalize("NFKD", text.casefold())
    without_accents = "".join(each for each in decomposed if unicodedata.category(each) not in ("Mn", "Mc", "Cf"))
    return re.findall(r"[^\W_]+", without_accents)


def _starts_with(words: Sequence[str], name: Sequence[str]) -> bool:
    """Tell whether the words begin with a name. A program may have broken it between any two letters."""
    return "".join(name) in accumulate(words[: len("".join(name))])


def _contains(words: Sequence[str], name: Sequence[str]) -> bool:
    return any(_starts_with(words[start:], name) for start in range(len(words)))
