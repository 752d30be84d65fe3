"""Turn a run into the audited parts of the page."""

import secrets

from calcdoc.preview.auditing import Auditor
from calcdoc.preview.board import PreviewPage
from calcdoc.preview.changes import changed_values
from calcdoc.preview.dependants import entries
from calcdoc.preview.page import inert_json
from calcdoc.preview.tagging import TaggingWriter
from calcdoc.project.run import Run
from calcdoc.record.record import Record
from calcdoc.record.stored import Presentation
from calcdoc.report.html.document import write_html
from calcdoc.report.typeset.report import typeset


def render(run: Run, earlier: Record | None, auditor: Auditor) -> PreviewPage:
    record = run.record
    changed = changed_values(earlier, record) if earlier else {}
    html = write_html(typeset(record, run.contents, Presentation())).rewritten(TaggingWriter(record, changed))
    # The browser has the whole fonts already, so they are not cut down and embedded for each save.
    style = html.render("styles.css", standalone=True, fonts=[]) + f"#report {{ width: {html.report.paper.full_mm}mm }}"
    body = html.render("web_body.html")
    auditor.audit(record, body)
    facts = {
        "entries": entries(record),
        "changed": len(changed),
        "failed": sum(not check.holds for check in record.checks),
    }
    return PreviewPage(style, body, inert_json(facts), secrets.token_hex(8))
