"""Verify a report from the PDF alone, each part apart."""

from dataclasses import dataclass

from calcdoc.archive.comments.listing import Comment, comments_part, list_comments
from calcdoc.archive.findings import Aspect, one_line
from calcdoc.archive.reports import Report
from calcdoc.archive.signatures import Signature, TimeStamp
from calcdoc.archive.trust.files import Trust
from calcdoc.archive.verify_input import verify_input
from calcdoc.archive.verify_pages import verify_pages
from calcdoc.archive.verify_record import verify_record
from calcdoc.archive.verify_signatures import verify_signatures
from calcdoc.errors import UserError
from calcdoc.record.stored import ROLES


@dataclass(frozen=True)
class Verification:
    parts: tuple[Aspect, ...]
    signatures: tuple[Signature, ...]
    lacks_signature: bool  # the user named whom to trust, and nobody has signed
    time_stamps: tuple[TimeStamp, ...] = ()
    comments: tuple[Comment, ...] = ()
    notes: tuple[str, ...] = ()  # they do not change the verdict

    @property
    def holds(self) -> bool:
        return all(part.status in ("ok", "none") for part in self.parts) and not self.lacks_signature

    @property
    def is_whole(self) -> bool:
        """It may be whole and yet differ from what today's library gives."""
        return all(part.status != "failed" for part in self.parts)


def verify(report: Report, trust: Trust | None = None) -> Verification:
    trust = trust or Trust()
    signing, comments = verify_signatures(report, trust), list_comments(report)
    parts = [verify_record(report.stored), _verify_attached_input(report), verify_pages(report), signing.part]
    if comments:
        parts.append(comments_part(comments, is_intact=all(part.status != "failed" for part in parts)))
    lacks_signature = bool(trust.roots) and not signing.signatures
    notes = (
        *filter(None, (other_signer(report, each.role, each.signer) for each in signing.signatures)),
        *report.notes,
    )
    found = tuple(signing.signatures), lacks_signature, tuple(signing.time_stamps), tuple(comments), notes
    return Verification(tuple(parts), *found)


def other_signer(report: Report, role: str, signer: str) -> str:
    """Return a note if the revision names someone else for the role."""
    revisions = report.stored.record.front.revisions
    named = getattr(revisions[-1], role) if revisions and role in ROLES else ""
    if named and signer and named.casefold() != signer.casefold():
        return f"The revision names {one_line(named)} for the role {role}, but the signer is {signer}."
    return ""


def _verify_attached_input(report: Report) -> Aspect:
    try:
        part = verify_input(report)
    except (UserError, LookupError, ValueError):  # comparing with a record that does not hang together
        part = Aspect("input", "failed", "The record cannot be compared with what the embedded input gives.")
    if not report.attachment_problems:
        return part
    details = (*part.details, *report.attachment_problems)
    return Aspect("input", "failed", "Another program could find other files in this report than we did.", details)
