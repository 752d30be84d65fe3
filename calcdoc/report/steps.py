"""The blocks of a section as HTML."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from html import escape

from markupsafe import Markup

from calcdoc.record.figures import Drawing, Image, Plot
from calcdoc.record.record import Record
from calcdoc.record.steps import Condition, Equation, Item, Note, Prose, Replacement, Section, Step, Table
from calcdoc.report.fonts import TEXT, data_url, lines_taken, text_width
from calcdoc.report.lines import condition_line, equation_line
from calcdoc.report.maths import Typesetter, anchor
from calcdoc.report.page import CITATION_MM, MATHS_POINTS, Paper, paper_named
from calcdoc.report.palette import Palette, palette_of
from calcdoc.report.pieces import Piece, unit_html
from calcdoc.report.prose import markdown_html, note_html
from calcdoc.report.tables import is_long, table_html

_CITATION_LINE_MM = 3.25
_LABEL_TAB_EMS = 12.0


@dataclass(frozen=True)
class StepPrinter:
    record: Record
    files: Mapping[str, bytes]
    tick_boxes: bool = False

    @cached_property
    def paper(self) -> Paper:
        return paper_named(self.record.front.style.paper)

    @cached_property
    def palette(self) -> Palette:
        return palette_of(self.record.front.style)

    def image_url(self, image: Image) -> str:
        return data_url(image.media_type, self.files[image.file])

    def prose(self, prose: Prose) -> Markup:
        typesetter = Typesetter(prose.symbols, self.record.links, self.paper.line_ems)
        return Markup(markdown_html(prose.markdown, typesetter, self.paper.body_mm))

    def note(self, text: str) -> Markup:
        """WeasyPrint breaks a text at its first word if its last space alone overflows, so no text ends in one."""
        html = note_html(text, Typesetter({}, {}, self.paper.line_ems))
        return Markup(html.replace(' <span class="x">', '<span> </span><span class="x">'))

    def step(self, step: Step, section: Section, changed: bool) -> Markup:
        typesetter = Typesetter(step.symbols, self.record.links, self.paper.line_ems, step.number)
        citation = _citation(step, section)
        citation_mm = _CITATION_LINE_MM * sum(lines_taken(line, CITATION_MM - 2, 7) for line in citation)
        number = f'<span class="n n{len(step.number)}">{step.number}</span>'
        lines = {
            index: equation_line(item, typesetter) if isinstance(item, Equation) else condition_line(item, typesetter)
            for index, item in enumerate(step.items)
            if isinstance(item, Equation | Condition)
        }
        others = {
            index: self._item(item, step, typesetter) for index, item in enumerate(step.items) if index not in lines
        }
        cited = "<br>".join(map(escape, citation))
        if citation_mm > _CITATION_LINE_MM:  # in one box, or a step that moves to the next page leaves a stray line
            cited = f"<span>{cited}</span>"
        parts = [f"<cite>{cited}</cite>"] * bool(citation)
        parts += ['<span class="box"></span>'] * self.tick_boxes
        if (
            0 in lines
            and (not step.label or (len(lines) == 1 and _is_stated(step.items[0])))
            and (beside := _label_beside(lines[0], step.label, typesetter.room)) is not None
        ):
            lines[0] = lines[0]._replace(html=number + lines[0].html + beside)
        else:
            # A wide table runs under the margin, so it must start below the citation.
            is_wide = any('class="data wide' in html for html in others.values())
            room = f' style="min-height:{citation_mm:.1f}mm"' * is_wide
            parts.append(f'<p class="l"{room}>{number}{escape(_breakable(step.label))}</p>')
        for index in range(len(step.items)):
            parts.append(others.get(index) or f'<p class="m" data-line="{step.number}/{index}">{lines[index].html}</p>')
        room = f' style="min-height:{citation_mm:.1f}mm"' * (citation_mm > _CITATION_LINE_MM)
        style = "s" + " long" * _may_break(step) + " changed" * changed
        return Markup(f'<div class="{style}" id="{anchor(step.number)}"{room}>{"".join(parts)}</div>')

    def _item(self, item: Item, step: Step, typesetter: Typesetter) -> str:
        match item:
            case Note(text):
                return f'<p class="note">{note_html(text, typesetter)}</p>'
            case Table():
                return table_html(item, self.paper)
            case Replacement(original, why):
                source = "The standard" if step.citation and step.citation.places else "The calculation"
                said = f"{source} gives {printed(original)}." if original else f"{source} gives no value here."
                return f'<p class="override"><b>Engineer’s value.</b> {said} Reason: {escape(why)}</p>'
            case Image():
                width = f' style="width:{min(item.width_mm, self.paper.body_mm):.1f}mm"' if item.width_mm else ""
                return f'<figure><img alt="{escape(step.label)}" src="{self.image_url(item)}"{width}></figure>'
            case Drawing():
                from calcdoc.report.drawings import drawing_svg

                return _figure(*drawing_svg(item, self.paper, self.palette), item.title, step.label)
            case Plot():
                from calcdoc.report.plots import plot_svg

                return _figure(*plot_svg(item, self.paper, self.palette), "", step.label)
        raise AssertionError(item)


def _citation(step: Step, section: Section) -> list[str]:
    lines: list[str] = []
    if step.citation:
        lines = [step.citation.source] * (step.citation.source != section.source) + list(step.citation.places)
    lines = [re.sub(r"(?i)\b(cl\.|clause|table|fig\.) ", "\\1\u00a0", line) for line in lines]
    if step.is_input:
        return [f"Input, {lines[0]}", *lines[1:]] if lines and len(lines[0]) < 12 else ["Input", *lines]
    return lines


def _breakable(label: str) -> str:
    """WeasyPrint will not break a long word that follows the step's number, so it is given places to."""
    return re.sub(r"\S{40}(?=\S)", "\\g<0>\u200b", label)


def _is_stated(item: Item) -> bool:
    return isinstance(item, Equation) and not item.substitutions


def _label_beside(line: Piece, label: str, room: float) -> str | None:
    """A short line, such as an input, shares its row with its label. None if they do not fit together."""
    if not label:
        return ""
    label_ems = text_width(label, TEXT) * 8 / MATHS_POINTS
    if line.width > _LABEL_TAB_EMS - 1 or _LABEL_TAB_EMS + label_ems > room - 1:
        return None
    gap = (_LABEL_TAB_EMS - line.width) * MATHS_POINTS
    return f'<span class="l" style="margin-left:{gap:.1f}pt">{escape(label)}</span>'


def _may_break(step: Step) -> bool:
    figures = sum(isinstance(item, Drawing | Plot) for item in step.items)
    return figures > 1 or len(step.items) > 8 or any(isinstance(item, Table) and is_long(item) for item in step.items)


def printed(value: str) -> Markup:
    return Markup(unit_html(value.replace("-", "−", value.startswith("-"))))


def _figure(svg: bytes, width_mm: float, title: str, label: str) -> str:
    caption = f"<figcaption>{escape(title)}</figcaption>" if title else ""
    image = (
        f'<img alt="{escape(title or label)}" src="{data_url("image/svg+xml", svg)}" style="width:{width_mm:.1f}mm">'
    )
    return f'<figure style="width:{max(width_mm, 64):.1f}mm">{caption}{image}</figure>'
