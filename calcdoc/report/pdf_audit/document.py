"""A finished PDF as the letters and bars that a reader sees, divided at its named places."""

from bisect import bisect_right
from dataclasses import dataclass
from typing import Any

from calcdoc.report.pdf_audit.drawing import PAGE_PITCH, Box, Glyph, read_page
from calcdoc.report.pdf_audit.fonts import EmbeddedFont, read_font
from calcdoc.report.pdf_audit.objects import LazyReader
from calcdoc.report.pdf_audit.visibility import Visibility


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
    reader = LazyReader(pdf)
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
