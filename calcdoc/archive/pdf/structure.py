"""Find where a PDF could show different pages in different viewers, or change what it shows while it is open."""

from collections.abc import Iterator
from typing import Any

import pypdf

from calcdoc.archive.pdf.objects import Objects, read_objects
from calcdoc.archive.pdf.pages import entry
from calcdoc.archive.pdf.syntax import AmbiguityError, ObjectReference
from calcdoc.memory import SuppressDamage

_SCRIPT = "a script, or an action that runs by itself"
_ACTIVE_KEYS = {
    "/JS": _SCRIPT,
    "/AA": _SCRIPT,
    "/XFA": "a dynamic form",
    "/OCProperties": "layers that can be switched on and off",
    "/Collection": "a portfolio of other documents",
    "/AlternatePresentations": "a slide show",
    "/Templates": "hidden template pages",
}
_PAGE_TREE_KEYS = {"/Type", "/Kids", "/Count", "/Parent", "/MediaBox", "/CropBox", "/Rotate", "/Resources"}


def structure_problems(content: bytes, pdf: pypdf.PdfReader) -> list[str]:
    with SuppressDamage():  # a value of the wrong type, anywhere in the file
        try:
            objects = read_objects(content, pdf)
            root = objects.index.trailer["/Root"]
            if root.number != pdf.trailer.raw_get("/Root").idnum:
                raise AmbiguityError("The file names two different documents as its own.")
            pages = _pages(objects, objects.values[root.number]["/Pages"], None)
            _check_linearization(objects, pages, len(content))
            return list(dict.fromkeys(_active_content(objects, pdf.root_object)))
        except AmbiguityError as error:
            return [str(error)]
    return ["The structure of the file is damaged."]


def _resolved(objects: Objects, value: Any) -> Any:
    return objects.values[value.number] if isinstance(value, ObjectReference) else value


def _pages(objects: Objects, node: ObjectReference, parent: ObjectReference | None) -> list[int]:
    """Return the numbers of the page objects. Viewers find pages by the lists, by the counts or by the parents."""
    value = objects.values[node.number]
    if value.get("/Parent") != parent:
        raise AmbiguityError("A page belongs to two lists of pages.")
    if value["/Type"] == "/Page" and parent:
        return [node.number]
    pages = [page for kid in _resolved(objects, value["/Kids"]) for page in _pages(objects, kid, node)]
    if value["/Type"] != "/Pages" or set(value) - _PAGE_TREE_KEYS or _resolved(objects, value["/Count"]) != len(pages):
        raise AmbiguityError("The list of pages does not agree with the number of pages that it states.")
    return pages


def _check_linearization(objects: Objects, pages: list[int], length: int) -> None:
    """Check the second index and list of pages of a file that is saved for fast web view. Some viewers use them."""
    dictionaries = {number: value for number, value in objects.values.items() if isinstance(value, dict)}
    for number, value in dictionaries.items():
        if "/Linearized" in value and value.get("/L") == length:
            every_page = {each for each, other in dictionaries.items() if other.get("/Type") == "/Page"}
            is_same_index = abs(objects.ends[number] - objects.index.start) <= 2
            if not is_same_index or (value["/O"], value["/N"], every_page) != (pages[0], len(pages), set(pages)):
                raise AmbiguityError("The file's data for fast web view does not agree with its list of pages.")


def _active_content(objects: Objects, catalogue: Any) -> Iterator[str]:
    found = [name for key, name in _ACTIVE_KEYS.items() if key in objects.keys]
    opening = entry(catalogue, "/OpenAction")
    if isinstance(opening, dict) and (opening["/S"] != "/GoTo" or "/Next" in opening):
        found.append(_SCRIPT)
    form = entry(catalogue, "/AcroForm", {})
    if "/NeedAppearances" in form and form["/NeedAppearances"].value:
        found.append("a request that the viewer redraw the signature boxes")
    return (f"The file holds {name}, which can change what it shows." for name in found)
