"""The sections. Steps are the rows of a table: number, working, and the citation in the margin."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from calcdoc.record.record import Record
from calcdoc.record.steps import Condition, Equation, Section, Step
from calcdoc.report.maths import Typesetter, anchor
from calcdoc.report.page import CITATION_MM, NUMBER_MM
from calcdoc.word.flow import Flow
from calcdoc.word.lines import beside_label, line_ems, working
from calcdoc.word.markup import Node
from calcdoc.word.pictures import Picture
from calcdoc.word.runs import TICK_BOX, runs
from calcdoc.word.tables import data_table
from calcdoc.word.wml import TAB, Format, cell, change_bar, paragraph, row, run, spacer, table

_KEPT_TOGETHER_MM = 100  # of one step; the rest goes in further rows, which may start a new page
_HEAD_AND_FOOT_MM = 110  # at their tallest
_LINE_MM, _EQUATION_MM, _LETTERS_TO_A_LINE = 4.5, 8, 70
_LONGEST_WHOLE_CITATION = 800  # characters
_TICK_BOX_MM = 5


class _StepBlock(NamedTuple):
    xml: str
    height: float = 0  # roughly, in mm
    stands_alone: bool = False  # a table outside the rows: only there can it be wide, or repeat its headings


class _TableRow(NamedTuple):
    xml: str


@dataclass(frozen=True)
class Sections:
    record: Record
    flow: Flow
    tint: str
    tick_boxes: bool

    @property
    def _widths(self) -> list[float]:
        return [_TICK_BOX_MM] * self.tick_boxes + [NUMBER_MM, self.flow.paper.body_mm + 2, CITATION_MM]

    @property
    def _room(self) -> float:
        return self.flow.paper.height_mm - _HEAD_AND_FOOT_MM

    def write(self, main: Node) -> str:
        steps = {anchor(step.number): step for step in self.record.steps()}
        sections = iter(self.record.sections)
        written: list[str | _TableRow] = []
        for node in main.elements:
            changed = node.is_a(".changed")
            if node.tag == "h2":
                written.append(self._title(next(sections), node))
            elif node.tag == "h3":
                heading = self.flow.file.bookmarked(node.get("id"), run(node.text))
                written.append(paragraph(heading, Format("Heading2", changed=changed)))
            elif node.is_a(".s"):
                written += self._step(steps[node.get("id")], node)
            else:
                form = Format("BodyText", left_mm=NUMBER_MM * node.is_a(".source"))
                prose = self.flow.blocks([node], form, is_prose=True)
                written.append(self._barred(prose) if changed else prose)
        return "".join(self._in_tables(written))

    def _title(self, section: Section, node: Node) -> str:
        title = self.flow.file.bookmarked(node.get("id"), run(str(section.number)) + TAB + run(section.title))
        return paragraph(title, Format("Heading1", new_page=section is self.record.sections[0]))

    def _barred(self, prose: str) -> str:
        """In a cell, whose border stays in the margin however its paragraphs are indented."""
        width = self.flow.paper.full_mm
        only = row([cell(prose, width, borders=change_bar())], whole=False)
        return spacer(keep_with_next=True) + table([only], [width], "PlainLayout") + spacer()

    def _in_tables(self, written: Sequence[str | _TableRow]) -> Iterator[str]:
        for is_row, group in groupby(written, lambda each: isinstance(each, _TableRow)):
            if is_row:
                rows = [each.xml for each in group if isinstance(each, _TableRow)]
                yield table(rows, self._widths, "Steps", -_TICK_BOX_MM * self.tick_boxes)
            else:
                yield from map(str, group)

    def _step(self, step: Step, node: Node) -> Iterator[str | _TableRow]:
        groups: list[list[_StepBlock]] = [[]]
        for part in self._parts(step, node):
            last = groups[-1]
            is_label = len(groups) == len(last) == 1 and not last[0].height
            most = _KEPT_TOGETHER_MM if len(groups) == 1 else _KEPT_TOGETHER_MM / 2
            is_full = sum(each.height for each in [*last, part]) > most and not is_label
            groups += [[]] * bool(last and (is_full or part.stands_alone or last[0].stands_alone))
            groups[-1].append(part)
        for index, group in enumerate(groups):
            if group[0].stands_alone:
                yield spacer(keep_with_next=True) + group[0].xml + spacer()
            else:
                leads_on = any(later[0].stands_alone for later in groups[index + 1 : index + 2])
                yield _TableRow(self._row(step, node, group, is_first=not index, leads_on=leads_on))

    def _row(self, step: Step, node: Node, parts: Sequence[_StepBlock], *, is_first: bool, leads_on: bool) -> str:
        form = Format("StepNumber" if is_first else "Spacer", keep_with_next=leads_on)
        number = self.flow.file.bookmarked(node.get("id"), run(step.number)) if is_first else ""
        citation = "".join(runs(each.children) for each in node.find("cite")) * is_first
        changed = node.is_a(".changed")
        contents = [
            *[paragraph(TICK_BOX * is_first, form)] * self.tick_boxes,
            paragraph(number, form._replace(left_mm=1.2 * changed)),
            "".join(part.xml for part in parts),
            paragraph(citation, "Citation" if citation else "Spacer"),
        ]
        cells = [
            cell(content, width, borders=change_bar() * (changed and index == self.tick_boxes))
            for index, (content, width) in enumerate(zip(contents, self._widths, strict=True))
        ]
        height = sum(part.height for part in parts) + _text_height(step.label)
        return row(cells, whole=height < self._room and len(citation) < _LONGEST_WHOLE_CITATION)

    def _parts(self, step: Step, node: Node) -> Iterator[_StepBlock]:
        typesetter = Typesetter(step.symbols, {}, line_ems(self.flow.paper))
        children = [child for child in node.elements if not child.is_a("cite", ".box")]
        first = children[0]
        if first.is_a(".m") and step.label and (line := beside_label(_line(step, first), typesetter, step.label)):
            yield _StepBlock(line, _LINE_MM)
            children.pop(0)
        elif step.label or not first.is_a(".m"):
            yield _StepBlock(paragraph(run(step.label), "StepLabel"))
        for is_figure, group in groupby(children, lambda child: child.tag == "figure"):
            if is_figure:
                yield from self._figures([*group])
                continue
            for child in group:
                if child.is_a(".m"):
                    yield from (_StepBlock(line, _EQUATION_MM) for line in working(_line(step, child), typesetter))
                elif child.tag == "table":
                    yield self._table(child)
                elif not child.is_a(".l"):
                    yield _StepBlock(self.flow.blocks([child], Format("Note")), _text_height(child.text))

    def _table(self, node: Node) -> _StepBlock:
        longest = (max(len(each.text) for each in line.elements) for line in node.find("tr"))
        height = sum(_LINE_MM * (1 + letters // 40) for letters in longest)
        if height <= _KEPT_TOGETHER_MM * 0.8 and not node.is_a(".wide"):
            return _StepBlock(spacer() + data_table(node, 0, self.tint, is_nested=True), height)
        indent = 0 if node.is_a(".tight") else NUMBER_MM
        return _StepBlock(data_table(node, indent, self.tint), height, stands_alone=True)

    def _figures(self, figures: Sequence[Node]) -> Iterator[_StepBlock]:
        """Side by side, where they fit."""
        body = self.flow.paper.body_mm
        rows: list[list[tuple[Node, Picture, float]]] = []
        for figure in figures:
            picture = self.flow.picture(next(figure.find("img")), (body, self._room - 25))
            width = max(figure.width_mm, picture.width_mm) + 1
            rows += [[]] * (not rows or sum(each[2] for each in rows[-1]) + width > body)
            rows[-1].append((figure, picture, width))
        for each in rows:
            shown, widths = [self._figure(figure, picture) for figure, picture, _ in each], [one[2] for one in each]
            cells = [cell(*pair) for pair in zip(shown, widths, strict=True)]
            xml = shown[0] if len(each) == 1 else spacer() + table([row(cells)], widths, "PlainLayout")
            yield _StepBlock(xml, max(picture.height_mm for _, picture, _ in each) + 2 * _LINE_MM)

    def _figure(self, figure: Node, picture: Picture) -> str:
        caption = "".join(paragraph(run(each.text), "Caption") for each in figure.find("figcaption"))
        return caption + paragraph(self.flow.file.picture(picture, next(figure.find("img")).get("alt")), "Figure")


def _text_height(text: str) -> float:
    return _LINE_MM * (1 + len(text) // _LETTERS_TO_A_LINE)


def _line(step: Step, node: Node) -> Equation | Condition:
    item = step.items[int(node.get("data-line").rpartition("/")[2])]
    assert isinstance(item, Equation | Condition)
    return item
