"""Write the working. Steps are the rows of a table: number, working, and the citation in the margin."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from calcdoc.report.page import CITATION_MM, GUTTER_MM, NUMBER_MM
from calcdoc.report.typeset import blocks as tree
from calcdoc.report.typeset.inline import anchor, plain_text
from calcdoc.report.typeset.report import TypesetReport
from calcdoc.report.word.flow import data_table, flowing
from calcdoc.report.word.lines import formula_paragraphs
from calcdoc.report.word.package import WordFile
from calcdoc.report.word.pictures import Picture, picture_of
from calcdoc.report.word.runs import TICK_BOX, runs
from calcdoc.report.word.wml import BREAK, TAB, Format, cell, change_bar, paragraph, row, run, spacer, table

_KEPT_TOGETHER_MM = 100  # of one step; the rest goes in further rows, which may start a new page
_HEAD_AND_FOOT_MM = 110  # at their tallest
_LINE_MM, _EQUATION_MM, _LETTERS_TO_A_LINE = 4.5, 8, 70
_LONGEST_WHOLE_CITATION = 800  # characters
_TICK_BOX_MM = 5


class _StepPart(NamedTuple):
    xml: str
    height: float  # roughly, in mm
    stands_alone: bool = False  # a table outside the rows: only there can it be wide, or repeat its headings
    is_label: bool = False


class _StepRow(NamedTuple):
    xml: str


@dataclass(frozen=True)
class WorkingWriter:
    file: WordFile
    report: TypesetReport

    @property
    def _widths(self) -> list[float]:
        widths = [NUMBER_MM, self.report.paper.body_mm + GUTTER_MM, CITATION_MM]
        return [_TICK_BOX_MM, *widths] if self.report.presentation.for_checking else widths

    @property
    def _room(self) -> float:
        return self.report.paper.height_mm - _HEAD_AND_FOOT_MM

    def write(self) -> str:
        xml, indent_mm = "", -_TICK_BOX_MM if self.report.presentation.for_checking else 0
        for is_row, group in groupby(self._blocks(), lambda each: isinstance(each, _StepRow)):
            written = [each.xml if isinstance(each, _StepRow) else each for each in group]
            xml += table(written, self._widths, "Steps", indent_mm) if is_row else "".join(written)
        return xml

    def _blocks(self) -> Iterator[str | _StepRow]:
        for index, block in enumerate(self.report.working):
            match block:
                case tree.StepBlock():
                    yield from self._step(block)
                case tree.HeadingBlock(2, content, name, number):
                    title = self.file.bookmarked(name, run(number) + TAB + runs(content))
                    yield paragraph(title, Format("Heading1", new_page=index == 0))
                case tree.HeadingBlock(_, content, name, is_changed=is_changed):
                    yield paragraph(self.file.bookmarked(name, runs(content)), Format("Heading2", changed=is_changed))
                case tree.ProseBlock(blocks, is_changed=is_changed):
                    prose = flowing(self.file, blocks, Format("BodyText"), is_prose=True)
                    yield self._barred(prose) if is_changed else prose
                case _:
                    yield flowing(self.file, [block], Format("BodyText", left_mm=NUMBER_MM))

    def _barred(self, prose: str) -> str:
        """Put a text in a cell, whose border stays in the margin however its paragraphs are indented."""
        width = self.report.paper.full_mm
        only = row([cell(prose, width, borders=change_bar())], whole=False)
        return spacer(keep_with_next=True) + table([only], [width], "PlainLayout") + spacer()

    def _step(self, step: tree.StepBlock) -> Iterator[str | _StepRow]:
        groups: list[list[_StepPart]] = []
        for part in self._parts(step):
            last = groups[-1] if groups else []
            most = _KEPT_TOGETHER_MM if len(groups) == 1 else _KEPT_TOGETHER_MM / 2
            is_full = sum(each.height for each in [*last, part]) > most
            if not last or part.stands_alone or last[0].stands_alone or (is_full and not last[-1].is_label):
                groups.append([])
            groups[-1].append(part)
        for index, group in enumerate(groups):
            if group[0].stands_alone:
                yield spacer(keep_with_next=True) + group[0].xml + spacer()
            else:
                leads_on = index + 1 < len(groups) and groups[index + 1][0].stands_alone
                yield _StepRow(self._row(step, group, is_first=not index, leads_on=leads_on))

    def _row(self, step: tree.StepBlock, parts: Sequence[_StepPart], *, is_first: bool, leads_on: bool) -> str:
        form = Format("StepNumber" if is_first else "Spacer", keep_with_next=leads_on)
        number = self.file.bookmarked(anchor(step.number), run(step.number)) if is_first else ""
        citation = BREAK.join(map(run, step.citation)) if is_first else ""
        indent_mm, bar = (1.2, change_bar()) if step.is_changed else (0, "")
        cells = [
            cell(paragraph(number, form._replace(left_mm=indent_mm)), NUMBER_MM, borders=bar),
            cell("".join(part.xml for part in parts), self._widths[-2]),
            cell(paragraph(citation, "Citation" if citation else "Spacer"), CITATION_MM),
        ]
        if step.has_tick_box:
            cells.insert(0, cell(paragraph(TICK_BOX if is_first else "", form), _TICK_BOX_MM))
        fits = sum(part.height for part in parts) < self._room
        return row(cells, whole=fits and len(citation) < _LONGEST_WHOLE_CITATION)

    def _parts(self, step: tree.StepBlock) -> Iterator[_StepPart]:
        for is_figure, group in groupby(step.blocks, lambda block: isinstance(block, tree.Figure)):
            blocks = list(group)
            if is_figure:
                yield from self._figures([block for block in blocks if isinstance(block, tree.Figure)])
            for block in blocks:
                if isinstance(block, tree.FormulaBlock):
                    yield from (_StepPart(line, _EQUATION_MM) for line in formula_paragraphs(block))
                elif isinstance(block, tree.TableBlock):
                    yield self._table(block)
                elif isinstance(block, tree.Paragraph):
                    height = _LINE_MM * (1 + len(plain_text(block.content)) // _LETTERS_TO_A_LINE)
                    yield _StepPart(
                        flowing(self.file, [block], Format("Note")), height, is_label=block.style == "label"
                    )

    def _table(self, block: tree.TableBlock) -> _StepPart:
        longest = (max(len(plain_text(each.content)) for each in line) for line in (*block.head, *block.rows))
        height, tint = sum(_LINE_MM * (1 + letters // 40) for letters in longest), self.report.palette.marked
        if height <= _KEPT_TOGETHER_MM * 0.8 and block.kind == "data":
            return _StepPart(spacer() + data_table(block, 0, tint, is_nested=True), height)
        return _StepPart(data_table(block, 0 if block.kind == "tight" else NUMBER_MM, tint), height, stands_alone=True)

    def _figures(self, figures: Sequence[tree.Figure]) -> Iterator[_StepPart]:
        """Put figures side by side, where they fit."""
        body_mm = self.report.paper.body_mm
        rows: list[list[tuple[tree.Figure, Picture, float]]] = []
        for figure in figures:
            picture = picture_of(figure, (body_mm, self._room - 25))
            width = max(figure.box_mm if figure.is_drawn else 0, picture.width_mm) + 1
            if not rows or sum(taken for *_, taken in rows[-1]) + width > body_mm:
                rows.append([])
            rows[-1].append((figure, picture, width))
        for line in rows:
            shown, widths = (
                [self._figure(figure, picture) for figure, picture, _ in line],
                [width for *_, width in line],
            )
            xml = (
                shown[0]
                if len(line) == 1
                else spacer() + table([row([*map(cell, shown, widths)])], widths, "PlainLayout")
            )
            yield _StepPart(xml, max(picture.height_mm for _, picture, _ in line) + 2 * _LINE_MM)

    def _figure(self, figure: tree.Figure, picture: Picture) -> str:
        caption = paragraph(run(figure.caption), "Caption") if figure.caption else ""
        return caption + paragraph(self.file.picture(picture, figure.description), "Figure")
