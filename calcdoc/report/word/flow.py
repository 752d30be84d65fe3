"""Write paragraphs, headings, lists and the other blocks that flow down the page."""

from calcdoc.report.page import NUMBER_MM
from calcdoc.report.theme import PROSE_INDENT_MM
from calcdoc.report.typeset import blocks as tree
from calcdoc.report.word.package import WordFile
from calcdoc.report.word.runs import runs
from calcdoc.report.word.tables import text_table
from calcdoc.report.word.wml import BREAK, Format, paragraph, run, spacer

_PARAGRAPHS = {"verdict": "Verdict", "override": "Override", "source": "Source", "note": "Note", "label": "StepLabel"}
_HEADINGS = {2: "Heading1", 3: "SummaryHeading", 4: "Heading3"}


def flowing(file: WordFile, blocks: tree.Blocks, form: Format, *, is_prose: bool = False) -> str:
    """Write the blocks in this format, where they have no style of their own."""
    xml = ""
    for block in blocks:
        xml += _block(file, block, form, is_prose)
        form = form._replace(numbering="", new_page=False)  # these are for the first paragraph alone
    return xml


def _block(file: WordFile, block: tree.AnyBlock, form: Format, is_prose: bool) -> str:
    left_mm = form.left_mm or (NUMBER_MM if is_prose else 0)
    match block:
        case tree.Paragraph(content, style):
            return paragraph(runs(content, equations=is_prose), form._replace(style=_PARAGRAPHS.get(style, form.style)))
        case tree.HeadingBlock(level, content, anchor):
            words = file.bookmarked(anchor, runs(content, equations=is_prose))
            return paragraph(words, form._replace(style=_HEADINGS[level], left_mm=left_mm))
        case tree.TableBlock():
            return text_table(block, left_mm) + spacer()
        case tree.Quotation(blocks):
            return flowing(file, blocks, form._replace(style="Quote", left_mm=left_mm + PROSE_INDENT_MM), is_prose=True)
        case tree.ListBlock(start, items):
            name, left_mm = "ListBullet" if start is None else "ListNumber", left_mm + PROSE_INDENT_MM
            form = form._replace(style=name, left_mm=left_mm, numbering=file.new_list(start, left_mm))
            return "".join(flowing(file, item, form, is_prose=True) or paragraph("", form) for item in items)
        case tree.CodeBlock(text):
            return paragraph(
                BREAK.join(map(run, text.rstrip("\n").expandtabs(4).split("\n"))), form._replace(style="Code")
            )
    return paragraph("", form._replace(style="Rule"))
