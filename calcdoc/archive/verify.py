"""Verify a report from the PDF alone, each part apart."""

from dataclasses import dataclass

from calcdoc.archive.comments import Comment, comments_part, list_comments
from calcdoc.archive.findings import Part
from calcdoc.archive.reports import Report
from calcdoc.archive.signatures import Signature, TimeStamp
from calcdoc.archive.trust.files import Trust
from calcdoc.archive.verify_input import verify_input
from calcdoc.archive.verify_pages import verify_pages
from calcdoc.archive.verify_record import verify_record
from calcdoc.archive.verify_signatures import verify_signatures
from calcdoc.errors import InputError


@dataclass(frozen=True)
class Verification:
    parts: tuple[Part, ...]
    signatures: tuple[Signature, ...]
    lacks_signature: bool  # the user named whom to trust, and nobody has signed
    time_stamps: tuple[TimeStamp, ...] = ()
    comments: tuple[Comment, ...] = ()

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
    return Verification(
        tuple(parts), tuple(signing.signatures), lacks_signature, tuple(signing.time_stamps), tuple(comments)
    )


def _verify_attached_input(report: Report) -> Part:
    try:
        part = verify_input(report)
    except (InputError, LookupError, ValueError):  # comparing with a record that does not hang together
        part = Part("input", "failed", "The record cannot be compared with what the embedded input gives.")
    if not report.attachment_problems:
        return part
    details = (*part.details, *report.attachment_problems)
    return Part("input", "failed", "Another program could find other files in this report than we did.", details)
