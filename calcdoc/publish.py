"""A run as an audited report."""

from collections.abc import Callable
from functools import partial

from calcdoc.aside import Start, here
from calcdoc.errors import InputError, InputErrors, Place
from calcdoc.project.run import Run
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
    laid_out = start(partial(self_contained_pdf, html, underlay, run.record, presentation, run.attachments.contents))
    stage("auditing")
    _audit(run, html)
    from calcdoc.report.audit.pdf import audit_pdf  # loaded while the pages may still be in work elsewhere

    stage("laying out the pages")
    try:
        written: tuple[bytes, Stored] = laid_out()
    except MissingGlyphError as missing:
        by_line: dict[tuple[str, int], InputError] = {}  # one error serves a whole word
        for character in missing.characters[:50]:
            place = run.place_of(character)
            by_line.setdefault((place.file, place.line), _missing(character, place))
        raise InputErrors([*by_line.values()][:5]) from None
    stage("reading the pages back")
    audit_pdf(run.record, html, written[0])
    return written


def _audit(run: Run, html: str) -> None:
    from calcdoc.report.audit import audit  # sympy takes a while to load

    audit(run.record, html)


def _missing(character: str, place: Place) -> InputError:
    return InputError(
        f"No font on this machine has `{character}` (U+{ord(character):04X}).",
        "Install a font that has it (the Noto fonts cover the scripts of India), or type something else.",
        place=place,
    )
