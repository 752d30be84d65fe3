"""The fields of a PDF's form. In a report, each is a signature field."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import pypdf

from calcdoc.archive.pdf.geometry import Area
from calcdoc.archive.pdf.pages import annotations, array_at

_MOST_NESTING = 10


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
    catalogue: Any = pdf.root_object
    if "/AcroForm" not in catalogue or "/Fields" not in catalogue["/AcroForm"]:
        return []
    pages: dict[int, list[int]] = {}
    for page, annotation in annotations(pdf):
        pages.setdefault(id(annotation), []).append(page)
    return [field for each in catalogue["/AcroForm"]["/Fields"] for field in _fields(each.get_object(), (), "", pages)]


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
