"""A run as the audited parts of the page."""

import secrets

from calcdoc.preview.auditing import Auditor
from calcdoc.preview.board import PreviewPage
from calcdoc.preview.changes import changed_values
from calcdoc.preview.dependants import entries
from calcdoc.preview.page import inert_json
from calcdoc.preview.tagging import Tagger
from calcdoc.project.run import Run
from calcdoc.record.record import Record
from calcdoc.report.html import render_html
from calcdoc.report.page import paper_named


def render(run: Run, earlier: Record | None, auditor: Auditor) -> PreviewPage:
    record = run.record
    changed = changed_values(earlier, record) if earlier else {}
    # The browser has the whole fonts already, so they are not cut down and embedded for each save.
    html = render_html(record, run.contents, standalone=True, with_fonts=False)
    style, _, rest = html.partition("<style>")[2].partition("</style>")
    style += f"#report {{ width: {paper_named(record.front.style.paper).full_mm}mm }}"
    body = Tagger(record, changed).report(rest.partition("<body>")[2].rpartition("</body>")[0])
    auditor.audit(record, body)
    facts = {
        "entries": entries(record),
        "changed": len(changed),
        "failed": sum(not check.holds for check in record.checks),
    }
    return PreviewPage(style, body, inert_json(facts), secrets.token_hex(8))
