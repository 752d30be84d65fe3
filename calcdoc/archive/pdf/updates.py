"""Compare a PDF with an earlier state of itself. A signature or a comment is appended, and leaves that state whole."""

import math
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any

import pypdf
from pypdf.generic import BooleanObject, IndirectObject, StreamObject, is_null_or_none

from calcdoc.archive.pdf.pages import Field, annotations, array_at, form_fields, number_of, painted_part

# Signing and saving add or update these. The pages and the form's fields are compared one by one.
_UPDATED_IN_CATALOGUE = (
    "/AcroForm",
    "/DSS",
    "/Metadata",
    "/Extensions",
    "/Version",
    "/Pages",
    "/PageMode",
    "/PageLayout",
)
_UPDATED_IN_ANNOTATION = ("/P", "/Popup", "/M", "/StructParent")
_ENCODING = ("/Length", "/Filter", "/DecodeParms")


@dataclass
class Updates:
    """What the later state has that the earlier one lacks."""

    is_altered: bool = False  # something of the earlier state was changed or removed
    annotations: list[Any] = field(default_factory=list)  # apart from those of fields
    new_fields: list[Field] = field(default_factory=list)
    filled_fields: list[Field] = field(default_factory=list)  # whether they are new or were empty


def updates_between(earlier: pypdf.PdfReader, later: pypdf.PdfReader) -> Updates:
    if list(map(number_of, earlier.pages)) != list(map(number_of, later.pages)):
        return Updates(is_altered=True)
    parts = [earlier.root_object, *earlier.pages, *(annotation for _, annotation in annotations(earlier))]
    comparer = _Comparer({number for each in parts if (number := number_of(each))})
    updates = Updates(not comparer.is_same(earlier.root_object, later.root_object, _UPDATED_IN_CATALOGUE))
    old_fields, new_fields = form_fields(earlier), form_fields(later)
    _compare_fields(updates, old_fields, new_fields, comparer)
    unsigned = {id(widget.annotation) for each in old_fields if not each.is_filled for widget in each.widgets}
    for old, new in zip(earlier.pages, later.pages, strict=True):
        updates.is_altered |= not comparer.is_same(painted_part(old), painted_part(new))
        kept = [each for each in array_at(old, "/Annots") if id(each) not in unsigned and not _is_window(each)]
        _compare_annotations(updates, kept, array_at(new, "/Annots"), comparer)
    return updates


def _compare_fields(updates: Updates, earlier: list[Field], later: list[Field], comparer: "_Comparer") -> None:
    old, new = ({each.name: each for each in fields} for fields in (earlier, later))
    signed = {name: each for name, each in old.items() if each.is_filled}
    for name, each in signed.items():
        is_kept = name in new and comparer.is_same(each.entries, new[name].entries, _UPDATED_IN_ANNOTATION)
        updates.is_altered |= not is_kept
    updates.new_fields = [each for each in later if each.name not in old]
    updates.filled_fields = [each for each in later if each.is_filled and each.name not in signed]


def _compare_annotations(updates: Updates, earlier: list[Any], later: list[Any], comparer: "_Comparer") -> None:
    unmatched = {number_of(each) or -position: each for position, each in enumerate(later)}
    for position, old in enumerate(earlier):
        new = unmatched.pop(number_of(old) or -position, None)
        updates.is_altered |= new is None or not comparer.is_same(old, new, _UPDATED_IN_ANNOTATION)
    added = unmatched.values()
    updates.annotations += [each for each in added if each.get("/Subtype") != "/Widget" and not _is_window(each)]


def _is_window(annotation: Any) -> bool:
    """Tell whether it is the window of a note, which a reader opens and moves, and which paints nothing."""
    return annotation.get("/Subtype") == "/Popup" and "/AP" not in annotation


@dataclass
class _Comparer:
    """Follows references in both states at once."""

    compared_apart: set[int]  # the numbers of objects that are not followed, such as the page that a link leads to
    followed: set[tuple[int, int]] = field(default_factory=set)

    def is_same(self, one: Any, other: Any, ignored: Collection[str] = ()) -> bool:
        pending = _members(one, other, ignored)
        while pending:
            one, other = pending.pop()
            if isinstance(one, IndirectObject) and isinstance(other, IndirectObject):
                if one.idnum == other.idnum and one.idnum in self.compared_apart:
                    continue
                if (one.idnum, other.idnum) in self.followed:
                    continue
                self.followed.add((one.idnum, other.idnum))
            one, other = (each.get_object() if isinstance(each, IndirectObject) else each for each in (one, other))
            if isinstance(one, dict) and isinstance(other, dict) and _data(one) == _data(other):
                is_decoded = isinstance(one, StreamObject) and one.get("/Subtype") != "/Image"
                pending += _members(one, other, _ENCODING if is_decoded else ())
            elif isinstance(one, list) and isinstance(other, list) and len(one) == len(other):
                pending += zip(one, other, strict=True)
            elif not _is_same_value(one, other):
                return False
        return True


def _members(one: Any, other: Any, ignored: Collection[str]) -> list[tuple[Any, Any]]:
    return [(dict.get(one, key), dict.get(other, key)) for key in {*one, *other} if key not in ignored]


def _data(value: Any) -> bytes | None:
    if not isinstance(value, StreamObject):
        return None
    return value._data if value.get("/Subtype") == "/Image" else value.get_data()


def _is_same_value(one: Any, other: Any) -> bool:
    if isinstance(one, int | float) and isinstance(other, int | float):
        # A program that writes an object again may round its decimals.
        return one == other or (isinstance(one, float) and math.isclose(one, other, rel_tol=1e-5))
    if is_null_or_none(one) or is_null_or_none(other):
        return is_null_or_none(one) and is_null_or_none(other)
    return isinstance(one, str | bytes | BooleanObject) and type(one) is type(other) and one == other
