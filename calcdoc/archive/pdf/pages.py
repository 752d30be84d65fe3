"""The pages of a PDF, and the annotations and form fields on them. In a report, each field is for a signature."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import pypdf
from pypdf.generic import DictionaryObject

from calcdoc.archive.pdf.geometry import Area

_MOST_NESTING = 10


def entry(dictionary: Any, key: str, default: Any = None) -> Any:
    """Return a member of a PDF dictionary. Unlike `get`, this follows a reference."""
    return dictionary[key].get_object() if key in dictionary else default


def number_of(value: Any) -> int | None:
    """Return the object number of a value, if it has one of its own."""
    reference = getattr(value, "indirect_reference", None)
    return reference.idnum if reference else None


def array_at(dictionary: Any, key: str) -> list[Any]:
    """Return the objects of an array in a PDF dictionary, or none if it has no such key."""
    return [each.get_object() for each in dictionary[key]] if key in dictionary else []


def annotations(pdf: pypdf.PdfReader) -> Iterator[tuple[int, Any]]:
    """Yield each annotation with the number of its page."""
    for number, page in enumerate(pdf.pages, 1):
        yield from ((number, annotation) for annotation in array_at(page, "/Annots"))


def painted_part(page: Any) -> DictionaryObject:
    """Return the page without its annotations, and without the entries that an editor adds to no effect."""
    ignored = {"/Parent", "/Annots", "/Tabs"}
    if "/Rotate" in page and page["/Rotate"] == 0:
        ignored.add("/Rotate")
    if "/CropBox" in page and Area.of(page["/CropBox"]) == Area.of(page["/MediaBox"]):
        ignored.add("/CropBox")
    return DictionaryObject({key: page.raw_get(key) for key in page if key not in ignored})


def is_plain_link(annotation: Any) -> bool:
    """Tell whether it is a link that paints nothing, and only leads to a place or a web page."""
    if annotation.get("/Subtype") != "/Link" or "/AP" in annotation or "/BS" not in annotation:
        return False
    has_border = annotation["/BS"].get("/W") != 0 or ("/Border" in annotation and annotation["/Border"][2] != 0)
    action = entry(annotation, "/A", {"/S": "/GoTo"})
    return not has_border and action["/S"] in ("/GoTo", "/URI") and "/Next" not in action


@dataclass(frozen=True)
class Widget:
    """The place where a field shows."""

    annotation: Any
    page: int  # 0 if no page lists it

    @property
    def area(self) -> Area:
        return Area.of(self.annotation["/Rect"])


@dataclass(frozen=True)
class Field:
    name: str
    entries: Any
    is_for_signature: bool
    widgets: tuple[Widget, ...]  # those that have a size

    @property
    def is_filled(self) -> bool:
        return "/V" in self.entries

    @property
    def is_time_stamp(self) -> bool:
        return self.is_filled and self.entries["/V"].get("/Type") == "/DocTimeStamp"


def form_fields(pdf: pypdf.PdfReader) -> list[Field]:
    form = entry(pdf.root_object, "/AcroForm", {})
    if "/Fields" not in form:
        return []
    pages: dict[int, list[int]] = {}
    for page, annotation in annotations(pdf):
        pages.setdefault(id(annotation), []).append(page)
    return [field for each in array_at(form, "/Fields") for field in _fields(each, (), "", pages)]


def _fields(entries: Any, parents: tuple[str, ...], kind: str, pages: dict[int, list[int]]) -> Iterator[Field]:
    if len(parents) > _MOST_NESTING:
        raise ValueError("The fields are nested too deeply.")
    names, kind = (*parents, str(entries["/T"])), entries.get("/FT", kind)
    kids = array_at(entries, "/Kids")
    if kids and "/V" not in entries and "/Rect" not in entries and all("/T" in kid for kid in kids):
        for kid in kids:
            yield from _fields(kid, names, kind, pages)
        return
    shown = [each for each in (entries, *kids) if "/Rect" in each and Area.of(each["/Rect"]).size]
    widgets = tuple(Widget(each, page) for each in shown for page in pages.get(id(each), [0]))
    has_own_kids = not any({"/T", "/V", "/FT", "/Kids"} & set(kid) for kid in kids)
    yield Field(".".join(names), entries, kind == "/Sig" and has_own_kids, widgets)
