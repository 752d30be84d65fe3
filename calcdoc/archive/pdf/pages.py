"""The pages of a PDF, and the annotations on them."""

from collections.abc import Iterator
from typing import Any

import pypdf
from pypdf.generic import DictionaryObject

from calcdoc.archive.pdf.geometry import Area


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
