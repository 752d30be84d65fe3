"""The title block, the foot of the page, and the contents."""

from collections.abc import Iterator

from calcdoc.record.record import Record
from calcdoc.record.steps import Step
from calcdoc.version import __version__
from calcdoc.word.flow import Flow
from calcdoc.word.markup import Node
from calcdoc.word.tables import cells_of
from calcdoc.word.wml import (
    FIELD_END,
    NAMESPACES,
    TAB,
    Format,
    RunFont,
    bookmark_name,
    cell,
    field,
    field_start,
    link,
    paragraph,
    row,
    run,
    table,
)

MARK = "EDITABLE COPY"
_ON_EVERY_PAGE = f"{MARK}: it cannot be verified. Rely on the PDF."
_ON_THE_COVER = (
    " Anyone can change this document, and nothing in it is recalculated, so it cannot be verified. "
    "Its status, stamp and fingerprint are those of the calculation when it was written. Rely on the PDF."
)
_LOGO_MM = (29, 14)


def cover_mark() -> str:
    return paragraph(run(f"{MARK}.", RunFont(bold=True)) + run(_ON_THE_COVER), "EditableCopy")


def header_xml(block: Node, flow: Flow) -> str:
    widths, lines = [column.width_mm for column in block.find("col")], list(block.find("tr"))
    firm, rows = lines[0].elements[0], []
    sheet = field("PAGE", "1") + run(" of ") + field("NUMPAGES", "1")
    for line in lines:
        if line is lines[0]:
            cells = [cell(_firm(firm, flow), widths[0], merge="restart", align="center")]
        else:
            cells = [cell("", widths[0], merge="continue")]
        for node, width, span in cells_of([each for each in line.elements if each is not firm], widths[1:]):
            name = paragraph(run(node.elements[0].text), "FieldName")
            value = run(node.own_text, RunFont(bold=node.is_a(".strong")))
            content = paragraph(sheet if node is lines[0].elements[-1] else value, "Field")
            cells.append(cell(name + content, width, span=span))
        rows.append(row(cells))
    return f"<w:hdr {NAMESPACES}>{table(rows, widths, 'TitleBlock')}{paragraph(run(_ON_EVERY_PAGE), 'Header')}</w:hdr>"


def _firm(node: Node, flow: Flow) -> str:
    logos = (flow.file.picture(flow.picture(image, _LOGO_MM), "Logo", "header1") for image in node.find("img"))
    return "".join(paragraph(content, "Firm") for content in (*logos, run(node.own_text)) if content)


def footer_xml(record: Record) -> str:
    lines = (record.front.style.foot, f"Fingerprint {record.fingerprint} · calcdoc {__version__}")
    return f"<w:ftr {NAMESPACES}>{''.join(paragraph(run(line), 'Footer') for line in lines if line)}</w:ftr>"


def _first_steps(record: Record) -> Iterator[tuple[str, str]]:
    """The step that follows each heading, by the heading's id."""
    for section in record.sections:
        following = ""
        for position, block in reversed(list(enumerate(section.blocks, 1))):
            following = block.number if isinstance(block, Step) else following
            yield f"c{section.number}-{position}", following
        yield f"c{section.number}", following


def contents(nav: Node, record: Record) -> str:
    """Only Word knows where its pages break. Until it is asked, an entry gives its step, not a guess."""
    steps = dict(_first_steps(record))
    written = [paragraph(run(next(nav.find("h2")).text), Format("TOCHeading", new_page=True))]
    for entry in nav.find("a"):
        target, number = entry.get("href")[1:], "".join(each.text for each in entry.elements)
        place = field(rf"PAGEREF {bookmark_name(target)} \h", f"step {steps[target]}" if steps.get(target) else "below")
        line = link(target, (run(number) + TAB) * bool(number) + run(entry.own_text) + TAB + place)
        start = field_start(r'TOC \o "1-2" \h \z') * (len(written) == 1)
        written.append(paragraph(start + line, "TOC2" if entry.is_a(".sub") else "TOC1"))
    hint = paragraph(run("For sheet numbers, right-click this list and update it."), "Note")
    return "".join(written) + hint + paragraph(FIELD_END, "Spacer")
