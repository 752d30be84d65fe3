"""A run as an audited report."""

from collections.abc import Callable, Mapping
from functools import partial

from calcdoc.background import Start, here
from calcdoc.errors import Place, UserError, UserErrors
from calcdoc.project.run import Run
from calcdoc.record.record import Record
from calcdoc.record.stored import Presentation, Stored
from calcdoc.report.html import render_html, render_title_block
from calcdoc.report.pdf import MissingGlyphError, self_contained_pdf

Stage = Callable[[str], object]  # is told what is being done


def _unheard(stage: str) -> None:
    pass


def report(run: Run, suffix: str, presentation: Presentation, stage: Stage = _unheard, start: Start = here) -> bytes:
    """`suffix` is `.pdf`, `.html` or `.docx`."""
    if suffix.lower() == ".pdf":
        return pdf_report(run, presentation, stage, start)[0]
    stage("setting out the working")
    html = render_html(run.record, run.contents, presentation, standalone=suffix.lower() == ".html")
    stage("auditing")
    _audit(run, html)
    if suffix.lower() == ".html":
        return html.encode()
    from calcdoc.word.document import render_docx

    stage("writing for Word")
    return render_docx(run.record, run.contents, presentation)


def pdf_report(
    run: Run, presentation: Presentation, stage: Stage = _unheard, start: Start = here
) -> tuple[bytes, Stored]:
    """Return a PDF that has been read back. `start` may lay out the pages elsewhere, during the audit of the HTML."""
    stage("setting out the working")
    html = render_html(run.record, run.contents, presentation)
    underlay = render_title_block(run.record, run.contents, presentation)
    laid_out = start(partial(_audited_pdf, html, underlay, run.record, presentation, run.attachments.contents))
    stage("auditing")
    _audit(run, html)
    stage("laying out the pages")
    try:
        written: tuple[bytes, Stored] = laid_out()
    except MissingGlyphError as missing:
        by_line: dict[tuple[str, int], UserError] = {}  # one error serves a whole word
        for character in missing.characters[:50]:
            place = run.place_of(character)
            by_line.setdefault((place.file, place.line), _missing(character, place))
        raise UserErrors([*by_line.values()][:5]) from None
    return written


def _audited_pdf(
    html: str, underlay: str, record: Record, presentation: Presentation, files: Mapping[str, bytes]
) -> tuple[bytes, Stored]:
    """Make the PDF and read it back in one process, which has the libraries for both."""
    from calcdoc.report.pdf_audit import audit_pdf

    pdf, stored = self_contained_pdf(html, underlay, record, presentation, files)
    audit_pdf(record, html, pdf)
    return pdf, stored


def _audit(run: Run, html: str) -> None:
    from calcdoc.report.audit import audit  # sympy takes a while to load

    audit(run.record, html)


def _missing(character: str, place: Place) -> UserError:
    return UserError(
        f"No font on this machine has `{character}` (U+{ord(character):04X}).",
        "Install a font that has it (the Noto fonts cover the scripts of India), or type something else.",
        place=place,
    )
