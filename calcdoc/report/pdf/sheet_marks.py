"""The sheet's number and the line at the foot of each page. As margin boxes, they would take a sixth of the layout."""

from typing import NamedTuple

from calcdoc.report import page, theme
from calcdoc.report.pdf.line_layout import LineLayout
from calcdoc.report.pdf.painted_box import MM, PaintedBox
from calcdoc.report.typeset.title_block import Room


class SheetMarks(NamedTuple):
    paper: page.Paper
    room: Room
    imprint: str

    def box(self, sheet: int, sheets: int) -> PaintedBox:
        """Return the marks of one page, measured from its top left corner."""
        layout, box = LineLayout(theme.INK), PaintedBox()
        number, imprint = (
            layout.line((f"{sheet} of {sheets}",), theme.FIELD),
            layout.line((self.imprint,), theme.IMPRINT),
        )
        left_mm, top_mm = self.paper.width_mm - page.RIGHT_MM - self.room.sheet_right, page.TOP_MM + self.room.sheet_top
        box.place(number, left_mm * MM, top_mm * MM - number.top)
        middle = (self.paper.height_mm - page.BOTTOM_MM / 2) * MM
        box.place(imprint, page.LEFT_MM * MM, middle - (imprint.top + imprint.bottom) / 2)
        return box
