"""The signature boxes on the cover: which field lies in which box, and whether it shows its true signer."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import combinations

from calcdoc.archive.appearance_text import contains_name, naming_problem
from calcdoc.archive.pdf.fields import Field, Widget
from calcdoc.archive.pdf.geometry import Area
from calcdoc.archive.pdf.marks import UnreadableError, appearances
from calcdoc.archive.pdf.pages import entry
from calcdoc.record.stored import ROLES, Stored

# In points. The ruled cell is larger than the box at its sides and foot; the printed name stands just above the box.
_SLACK, _SLACK_ABOVE = 7, 1.5


def _box_of(stored: Stored, widget: Widget) -> str:
    for role, box in stored.signature_boxes.items():
        left, bottom, right, top = box.corners
        room = Area(left - _SLACK, bottom - _SLACK, right + _SLACK, top + _SLACK_ABOVE)
        if box.page == widget.page and room.contains(widget.area):
            return role
    return ""


def role_of(stored: Stored, field: Field) -> str:
    """Return the role of the box that the field lies in; or the field's own name, if it lies in none."""
    roles = (_box_of(stored, widget) for widget in field.widgets)
    return next(filter(None, roles), field.name)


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
    """Tell whether a widget has no appearance, and asks the viewer for no background, caption or icon."""
    wishes = entry(widget.annotation, "/MK", {})
    try:
        return not any(appearances(widget.annotation)) and not any(wishes.get(key) for key in ("/BG", "/CA", "/I"))
    except UnreadableError:
        return False


def appearance_problem(stored: Stored, field: Field, signer: str, subject: str) -> str:
    """Return how the signature's appearance misnames its signer. `subject` is all that the certificate says of them."""
    front = stored.record.front
    named = [front.engineer, *(getattr(revision, role) for revision in front.revisions for role in ROLES)]
    people = [name for name in named if not contains_name(subject, name)]
    for widget in (each for each in field.widgets if not _is_blank(each)):
        try:
            looks = [look for look in appearances(widget.annotation) if look] or [[]]
        except UnreadableError:
            return "What it shows in its box cannot be read."
        for look in looks:  # it may give the name alone, or the certificate's whole subject
            if (problem := naming_problem(look, signer, people)) and naming_problem(look, subject, people):
                return problem
    return ""


def shows_picture(field: Field) -> bool:
    try:
        looks = [look for widget in field.widgets for look in appearances(widget.annotation)]
    except UnreadableError:
        return False
    return any(mark.kind == "picture" for look in looks for mark in look)
