"""Finds in a report's HTML the lines that we can lay out ourselves, and puts a painter's images in their place."""

import re
from dataclasses import dataclass
from functools import partial

from calcdoc.record.front import HouseStyle
from calcdoc.report.fonts import TEXT
from calcdoc.report.line_layout import GREY, LABEL, MM, Font, LaidLine, lay_out, one_line
from calcdoc.report.page import CITATION_MM, Paper, paper_named
from calcdoc.report.painted_lines import Painter
from calcdoc.report.palette import Palette, palette_of
from calcdoc.report.row_layout import RowLayout, place

_STYLE = (
    "<style>img.m, img.l, img.row { display: block; overflow: visible }"
    "table tr td.row { padding-left: 0; padding-right: 0 }"
    "nav .row { padding-left: 0 } nav .row::after { content: none }</style>"
)
_FORMULA = re.compile(r'<p class="m" data-line="[^"]*">(.*?)</p>', re.DOTALL)
_LABEL = re.compile(r'<p class="l">(.*?)</p>')
_CITATION = re.compile(r'<cite>(?:<span>)?((?:[^<]|<br>)*)(?:</span>)?</cite>(?=<img class="[ml]" src="([^"]*)">)')
_TABLE = re.compile(r'<table class="(list|data[^"]*)".*?</table>', re.DOTALL)
_ROW = re.compile(r"<tr>(<td.*?)</tr>")
_CONTENTS = re.compile(r"<nav>.*?</nav>", re.DOTALL)
_ENTRY = re.compile(r'<a (class="sub" )?href="#([^"]*)">(?:<span>([0-9]*)</span>)?([^<]*)</a>')


def with_painted_lines(html: str, style: HouseStyle, painter: Painter) -> str:
    finder = _Finder(painter, paper_named(style.paper), palette_of(style))
    html = _LABEL.sub(finder.label, _FORMULA.sub(finder.formula, html))
    html = _TABLE.sub(finder.table, _CITATION.sub(finder.citation, html))
    html = _CONTENTS.sub(lambda found: _ENTRY.sub(finder.entry, found[0]), html)
    return html.replace("</head>", f"{_STYLE}</head>", 1)


@dataclass(frozen=True)
class _Finder:
    """Each method gives back what it was given, if that must be left to WeasyPrint."""

    painter: Painter
    paper: Paper
    palette: Palette

    def formula(self, found: re.Match[str]) -> str:
        return "".join(self.painter.image(line, "m") for line in lay_out(found[1]) or ()) or found[0]

    def label(self, found: re.Match[str]) -> str:
        line = one_line(found[1], LABEL, self.paper.body_mm * MM)
        return self.painter.image(line, "l") if line else found[0]

    def citation(self, found: re.Match[str]) -> str:
        """It joins the step's first line, and hangs from its top."""
        font, first = Font(TEXT, 7, 1.3, self.palette.accent), self.painter.images[found[2]].line
        lines = [one_line(text, font, (CITATION_MM - 2) * MM) for text in found[1].split("<br>")]
        if not all(lines):
            return found[0]
        margin = LaidLine()
        for count, line in enumerate(filter(None, lines)):
            y = first.top + 0.3 * MM - line.top + count * font.leading * font.size
            place(line, margin, (self.paper.body_mm + 4) * MM, y)
        first.letters[:0] = margin.letters
        return ""

    def table(self, found: re.Match[str]) -> str:
        widths = [float(each) * MM for each in re.findall(r'<col style="width:([0-9.]+)mm">', found[0])]
        return _ROW.sub(
            partial(self._row, RowLayout(found[1], widths, self.palette.accent, self.palette.marked)), found[0]
        )

    def _row(self, rows: RowLayout, found: re.Match[str]) -> str:
        if line := rows.lay_out(found[1]):
            return f'<tr><td class="row" colspan="{len(rows.widths)}">{self.painter.image(line, "row")}</td></tr>'
        return found[0]

    def entry(self, found: re.Match[str]) -> str:
        """Its sheet number is added after layout, which saves WeasyPrint a second pass."""
        is_sub, anchor, number, title = found.groups("")
        font, indent = (Font(TEXT, 8, 1.35, GREY), 0) if is_sub else (Font(TEXT, 8.5, 1.35), 8 * MM)
        end = (self.paper.full_mm - 12 * bool(is_sub)) * MM
        words, line = one_line(title, font, end - indent - 10 * MM), one_line(number, font, indent)
        if not (words and words.letters and line):
            return found[0]
        place(words, line, indent, 0)
        line.end, line.sheet_of = end, anchor
        return f'<a class="row{" sub" * bool(is_sub)}" href="#{anchor}">{self.painter.image(line, "row")}</a>'
