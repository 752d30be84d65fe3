"""The signature boxes on the cover: which field lies in which box, and whether it shows its true signer."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, combinations

from calcdoc.archive.pdf.fields import Field, Widget
from calcdoc.archive.pdf.geometry import Area
from calcdoc.archive.pdf.marks import Mark, UnreadableError, appearances, brightness
from calcdoc.archive.pdf.pages import entry
from calcdoc.record.stored import ROLES, Stored

# In points. The ruled cell is larger than the box at its sides and foot; the printed name stands just above the box.
_SLACK, _SLACK_ABOVE = 7, 1.5
_SMALLEST_TEXT = 2
_LEAST_CONTRAST = 0.2
_BEFORE_NAME = ("cn", "common", "name", "mr", "ms", "mrs", "dr", "er", "shri", "smt")


def _box_of(stored: Stored, widget: Widget) -> str:
    for role, box in stored.signature_boxes.items():
        left, bottom, right, top = box.corners
        room = Area(left - _SLACK, bottom - _SLACK, right + _SLACK, top + _SLACK_ABOVE)
        if box.page == widget.page and room.contains(widget.area):
            return role
    return ""


def role_of(stored: Stored, field: Field) -> str:
    """Return the role of the box that the field lies in; or the field's own name, if it lies in none."""
    return next(filter(None, (_box_of(stored, widget) for widget in field.widgets)), field.name)


def placement_problems(stored: Stored, fields: Sequence[Field]) -> Iterator[str]:
    for name, times in Counter(field.name for field in fields).items():
        if times > 1:
            yield f"The file has {times} fields with the name {name}."
    for field in fields:
        boxes = {_box_of(stored, widget) for widget in field.widgets}
        page = max((widget.page for widget in field.widgets), default=0) or 1
        if not field.is_for_signature:
            yield f"Page {page} has something laid over it: the form field {field.name}."
        elif "" in boxes or len(field.widgets) > 1:
            yield f"Page {page} has something laid over it: the field {field.name} is not inside one signature box."
        elif field.name in ROLES and boxes - {field.name}:
            yield f"The signature field for {field.name} lies in the box for {boxes.pop()}."
        elif field.is_time_stamp and boxes:
            yield f"The box for {boxes.pop()} holds a time stamp. A time stamp is not a signature."
        elif not field.is_filled and not all(map(_is_blank, field.widgets)):
            yield f"Page {page} has something laid over it: the box for {boxes.pop()} is drawn in, but is not signed."
    signed = [(field, widget) for field in fields if field.is_filled for widget in field.widgets]
    for (one, its_place), (other, other_place) in combinations(signed, 2):
        if its_place.page == other_place.page and its_place.area.shared_with(other_place.area).size:
            yield f"The signature {other.name} lies over the signature {one.name}."


def box_under(stored: Stored, page: int, area: Area) -> str:
    """Return the role of a box that the area reaches into. A mark on the name above a box may touch its edge."""
    for role, box in stored.signature_boxes.items():
        left, bottom, right, top = box.corners
        if box.page == page and area.shared_with(Area(left, bottom, right, top - _SLACK)).size:
            return role
    return ""


def _is_blank(widget: Widget) -> bool:
    """Without an appearance, a viewer paints the background and the caption that the field asks for."""
    wishes = entry(widget.annotation, "/MK", {})
    try:
        return not any(appearances(widget.annotation)) and not any(wishes.get(key) for key in ("/BG", "/CA", "/I"))
    except UnreadableError:
        return False


def appearance_problem(stored: Stored, field: Field, signer: str) -> str:
    """Return how the signature's appearance fails to name its signer, or nothing if it names them."""
    for widget in (each for each in field.widgets if not _is_blank(each)):
        try:
            looks = [look for look in appearances(widget.annotation) if look] or [[]]
        except UnreadableError:
            return "What it shows in its box cannot be read."
        for look in looks:
            legible = " ".join(mark.text for position, mark in enumerate(look) if _is_legible(look, position))
            everything = " ".join(mark.text for mark in look)
            if not _names(legible, signer) or _names_another(everything, signer, _people(stored)):
                shown = " ".join(legible.split())[:120]
                return f"Its box does not name {signer} as the signer. It shows {f'`{shown}`' if shown else 'no text'}."
    return ""


def shows_picture(field: Field) -> bool:
    try:
        looks = [look for widget in field.widgets for look in appearances(widget.annotation)]
    except UnreadableError:
        return False
    return any(mark.kind == "picture" for look in looks for mark in look)


def _people(stored: Stored) -> list[str]:
    front = stored.record.front
    return [front.engineer, *(getattr(revision, role) for revision in front.revisions for role in ROLES)]


def _covers(mark: Mark, text: Mark) -> bool:
    is_solid = mark.kind in ("fill", "picture") and mark.opacity > 0.6 and not mark.only_darkens
    return is_solid and mark.area.shared_with(mark.clip or mark.area).contains(text.area)


def _is_legible(look: Sequence[Mark], position: int) -> bool:
    text = look[position]
    if text.kind != "text" or text.size < _SMALLEST_TEXT or not text.area.shared_with(text.clip or text.area).size:
        return False
    under = [mark for mark in look[:position] if mark.kind == "fill" and _covers(mark, text)]
    contrast = abs(brightness(text.colour) - (brightness(under[-1].colour) if under else 1)) * text.opacity
    return contrast >= _LEAST_CONTRAST and not any(_covers(mark, text) for mark in look[position + 1 :])


def _words(text: str) -> list[str]:
    plain = "".join(each for each in unicodedata.normalize("NFKD", text.casefold()) if not _is_accent(each))
    return re.findall(r"[^\W_]+", plain)


def _is_accent(character: str) -> bool:
    return unicodedata.category(character) in ("Mn", "Mc", "Cf")


def _starts_with(words: Sequence[str], name: Sequence[str]) -> bool:
    """A program may break a word between lines or between letters, so only the ends of the name must be word ends."""
    return "".join(name) in accumulate(words[: len("".join(name))])


def _holds(words: Sequence[str], name: Sequence[str]) -> bool:
    return any(_starts_with(words[start:], name) for start in range(len(words)))


def _names(text: str, signer: str) -> bool:
    words, name = _words(text), _words(signer)
    if "".join(name).isascii():
        return _holds(words, name)
    # Other scripts are stored in the order of their shapes, which is not that of their letters.
    return set("".join(name)) <= set("".join(words))


def _names_another(text: str, signer: str, people: Iterable[str]) -> bool:
    words, name = _words(text), _words(signer)
    for start in (n + 2 for n in range(len(words)) if words[n : n + 2] == ["signed", "by"]):
        rest = words[start:]
        while rest and rest[0] in _BEFORE_NAME and not _starts_with(rest, name):
            rest = rest[1:]
        if rest and rest[0].isascii() and not _starts_with(rest, name):
            return True
    for other in filter(None, map(_words, people)):
        is_same_person = _holds(name, other) or (len(name) > 1 and _holds(other, name))
        if not is_same_person and len("".join(other)) > 3 and _holds(words, other):
            return True
    return False
