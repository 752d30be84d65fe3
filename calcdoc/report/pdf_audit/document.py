"""A finished PDF as the letters and bars that a reader sees, divided at its named places."""

import io
from bisect import bisect_right
from dataclasses import dataclass
from typing import Any

from pypdf import PdfReader
from pypdf.generic import IndirectObject, PdfObject, read_object

from calcdoc.report.pdf_audit.drawing import PAGE_PITCH, Box, Glyph, read_page
from calcdoc.report.pdf_audit.fonts import EmbeddedFont, read_font
from calcdoc.report.pdf_audit.visibility import Visibility


class _LazyReader(PdfReader):
    """It parses a packed object only when asked. Most of them are links, which would take a third of the time."""

    def __init__(self, pdf: bytes) -> None:
        self._unpacked: dict[int, tuple[bytes, dict[int, int]]] = {}
        super().__init__(io.BytesIO(pdf))

    def get_object(self, indirect_reference: int | IndirectObject) -> PdfObject | None:
        number = indirect_reference if isinstance(indirect_reference, int) else indirect_reference.idnum
        if number in self.xref_objStm and self.cache_get_indirect_object(0, number) is None:
            data, starts = self._unpack(self.xref_objStm[number][0])
            source = io.BytesIO(data)
            source.seek(starts[number])
            parsed: Any = read_object(source, self)
            self.cache_indirect_object(0, number, parsed)
        return super().get_object(indirect_reference)

    def _unpack(self, number: int) -> tuple[bytes, dict[int, int]]:
        """Return the contents of a stream of objects, and where each object starts in it."""
        if number not in self._unpacked:
            stream: Any = super().get_object(number)
            data, first = stream.get_data(), int(stream["/First"])
            index = [int(each) for each in data[:first].split()]
            starts = {each: first + offset for each, offset in zip(index[::2], index[1::2], strict=True)}
            self._unpacked[number] = data, starts
        return self._unpacked[number]


@dataclass(frozen=True)
class Document:
    runs: list[list[Glyph]]  # in the order of painting
    bars: list[Box]  # from the top down
    places: dict[str, float]  # the height to which each link leads, by its name

    def divided(self, names: list[str]) -> dict[str, list[Glyph]]:
        """Return the letters from each of these places down to the next. Those above the first are under ""."""
        starts = sorted((self.places[name], name) for name in names if name in self.places)
        heights = [height for height, _ in starts]
        parts: dict[str, list[Glyph]] = {"": [], **{name: [] for _, name in starts}}
        in_order = list(parts.values())
        for run in self.runs:
            in_order[bisect_right(heights, run[0].y)] += run
        return parts


def read_document(pdf: bytes) -> Document:
    reader = _LazyReader(pdf)
    fonts: dict[str, EmbeddedFont] = {}

    def font_named(resources: Any, name: str) -> EmbeddedFont:
        if name not in fonts:  # all pages share one list of fonts
            fonts[name] = read_font(resources["/Font"][name])
        return fonts[name]

    runs: list[list[Glyph]] = []
    bars: list[Box] = []
    tops: dict[int, float] = {}
    for index, page in enumerate(reader.pages):
        visible = Visibility(read_page(page, index, font_named))
        runs += visible.runs()
        bars += visible.bars()
        assert page.indirect_reference
        tops[page.indirect_reference.idnum] = index * PAGE_PITCH + float(page.cropbox.top)
    catalog: Any = reader.root_object
    named = catalog["/Names"]["/Dests"]["/Names"]
    places = {str(name): tops[to[0].idnum] - float(to[3]) for name, to in zip(named[::2], named[1::2], strict=True)}
    return Document(runs, sorted(bars, key=lambda bar: bar.top), places)
