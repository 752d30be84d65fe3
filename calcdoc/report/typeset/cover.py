"""What the cover says."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

from calcdoc.record.front import TITLE_FIELDS, Front, Revision
from calcdoc.record.record import Record
from calcdoc.record.stored import ROLES, Presentation
from calcdoc.report.page import Paper
from calcdoc.report.typeset.blocks import Blocks, Figure, heading, list_table, text_cell

_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")


@dataclass(frozen=True)
class Cover:
    title: str
    facts: list[tuple[str, str]]  # each field's name and value, as in the two below
    signatories: dict[str, tuple[str, str]]  # by role
    engineer: list[tuple[str, str]]
    revisions: Blocks
    status: str
    notice: str  # that it is a draft
    alarm: str  # that checks fail
    seal: Figure | None
    disclaimer: list[str]
    kind: str = "STRUCTURAL DESIGN CALCULATION"


def day(iso: str) -> str:
    """Write a date as 21 Dec 2026. The month names of strftime would follow the machine's language."""
    if not iso:
        return ""
    parsed = date.fromisoformat(iso)
    return f"{parsed.day} {_MONTHS[parsed.month - 1]} {parsed.year}"


def newest_revision(front: Front) -> Revision:
    return front.revisions[-1] if front.revisions else Revision("", "")


def field_names(front: Front) -> dict[str, str]:
    return TITLE_FIELDS | dict(front.style.renamed)


def cover_of(record: Record, files: Mapping[str, bytes], presentation: Presentation, paper: Paper) -> Cover:
    front = record.front
    revision, names = newest_revision(front), field_names(front)
    only_title = record.sections[0].title if len(record.sections) == 1 else "Design calculation"
    facts = [
        (names["project"], front.project),
        (names["client"], front.client),
        ("Project number", front.project_number),
        (dict(front.style.renamed).get("number", "Document number"), front.number),
        ("Element", front.element),
        ("Location", front.location),
        ("Fingerprint", record.fingerprint),
    ]
    return Cover(
        title=front.title or front.project or only_title,
        facts=[(name, value) for name, value in facts if value],
        signatories={role: (names[role].upper(), getattr(revision, role)) for role in ROLES},
        engineer=[
            ("ENGINEER OF RECORD", front.engineer),
            ("REGISTRATION", front.registration),
            ("REVISION AND DATE", ", ".join(filter(None, [revision.rev, day(revision.date)]))),
        ],
        revisions=_revisions(front, presentation.status, paper),
        status=presentation.status,
        notice=_notice(presentation),
        alarm=_alarm(record, presentation),
        seal=Figure(files[front.seal.file], front.seal.media_type, "Seal") if front.seal else None,
        disclaimer=front.style.disclaimer.splitlines(),
    )


def _revisions(front: Front, status: str, paper: Paper) -> Blocks:
    """List the revisions from the newest, whose status is that of this copy."""
    names, rows = field_names(front), list[list[str]]()
    for each in reversed(front.revisions):
        signatories = [getattr(each, role) for role in ROLES]
        rows.append([each.rev, day(each.date), each.description, each.status if rows else status, *signatories])
    headings = [names["rev"], names["date"], "Description", names["status"], *(names[role] for role in ROLES)]
    table = list_table(paper, (12, 22, 47, 24, 24, 24, 24), headings, [[*map(text_cell, row)] for row in rows])
    return [heading("Revisions", 4), table] if rows else []


def _notice(presentation: Presentation) -> str:
    if presentation.issued:
        return ""
    notice = "Not issued. Not for construction."
    return f"{notice} Checker’s copy." if presentation.for_checking else notice


def _alarm(record: Record, presentation: Presentation) -> str:
    if record.passes:
        return ""
    failed = sum(not check.holds for check in record.checks)
    alarm = f"{failed} of {len(record.checks)} checks NOT OK: see the summary."
    return f"Issued on the engineer’s instruction with {alarm}" if presentation.issued else alarm
