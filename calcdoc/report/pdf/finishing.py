"""Make the PDF of a report, with its record inside, and read it back. Another process may do this."""

from collections.abc import Mapping
from importlib import import_module
from typing import Any

from calcdoc.record.record import Record
from calcdoc.record.stored import Presentation, Stored
from calcdoc.report.pdf.pages import PrintJob, render_pdf


def load_libraries() -> None:
    """Load all that `audited_pdf` needs, ahead of the need. Much of it is loaded only by a first page."""
    render_pdf(PrintJob("<p>a"))
    import_module("calcdoc.report.pdf.embedding")
    import_module("calcdoc.report.pdf_audit")


def audited_pdf(
    job: PrintJob, html: str, record: Record, presentation: Presentation, files: Mapping[str, bytes]
) -> tuple[bytes, Stored]:
    """Return the PDF and what is stored in it. `html` has the formula lines that the audit recomputes."""
    from calcdoc.report.pdf.embedding import embed
    from calcdoc.report.pdf_audit import audit_pdf

    stored: list[Stored] = []

    def finish(document: Any, pdf: Any) -> None:
        stored.append(embed(document, pdf, record, presentation, files))

    pdf = render_pdf(job, finish)
    audit_pdf(record, html, pdf)
    return pdf, stored[0]
