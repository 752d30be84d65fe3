"""What was done to a report after one of its signatures, and whether that signature allows it."""

from typing import Any

from calcdoc.archive.comments.kinds import is_harmless, is_markup
from calcdoc.archive.pdf.structure import structure_problems
from calcdoc.archive.pdf.updates import Updates, updates_between
from calcdoc.archive.reports import Report

# The levels of a certification (DocMDP) in ISO 32000.
NO_CHANGES, SIGNING_ONLY = 1, 2


def signed_length(content: bytes, signature: Any) -> int:
    """Return how much of the file the signature covers. It must cover all of that part, except for itself."""
    start, gap_start, gap_end, rest = map(int, signature["/ByteRange"])
    gap = content[gap_start:gap_end]
    is_own_gap = (
        gap[:1] + gap[-1:] == b"<>" and bytes.fromhex(gap[1:-1].decode()) == signature["/Contents"].original_bytes
    )
    if start or not is_own_gap or not 0 < gap_start < gap_end < gap_end + rest <= len(content):
        raise ValueError("The signature leaves out a part of the file.")
    return gap_end + rest


def updates_after(report: Report, length: int, field_name: str) -> Updates:
    if not report.content[length:].strip():
        return Updates()
    signed = report.up_to(length)
    if structure_problems(signed.content, signed.pdf):  # the signer may have seen other pages than we do
        return Updates(is_altered=True)
    updates = updates_between(signed.pdf, report.pdf)
    updates.is_altered |= any(each.name == field_name for each in updates.filled_fields)
    return updates


def is_changed(updates: Updates) -> bool:
    """Tell whether anything but signatures, time stamps and harmless comments has followed a signature."""
    only_comments = all(is_markup(each) and is_harmless(each) for each in updates.annotations)
    return updates.is_altered or not only_comments or not all(each.is_for_signature for each in updates.new_fields)


def certification_problem(embedded: Any, updates: Updates) -> str:
    """Return what was added against the wish of a signer who certified or locked the file."""
    level = embedded.docmdp_level.value if embedded.docmdp_level else None
    signed = [each for each in updates.filled_fields if not each.is_time_stamp]
    if signed and level == NO_CHANGES:
        return "It certifies the file with no changes allowed, so no other signature may follow it."
    if any(embedded.fieldmdp.is_locked(each.name) for each in signed if embedded.fieldmdp):
        return "It locks the other signature fields, so no other signature may follow it."
    if level and any(each.widgets for each in updates.new_fields):
        return "It certifies the file, so a later signature must go into a field that was already there."
    if updates.annotations and level in (NO_CHANGES, SIGNING_ONLY):
        return "It certifies the file with no comments allowed, and comments were added."
    return ""
