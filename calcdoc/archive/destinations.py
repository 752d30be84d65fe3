"""Where a signed copy is written: into the archive of its revision, beside the file that was signed, or both."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from calcdoc.archive.comments.kinds import has_markup
from calcdoc.archive.copies import copy_name
from calcdoc.archive.findings import Signature
from calcdoc.archive.folder import Issued
from calcdoc.archive.locating import issued_revision_of
from calcdoc.archive.reports import Report
from calcdoc.errors import UserError


@dataclass(frozen=True)
class Destinations:
    paths: list[Path]
    notes: list[str]  # for the signer


def destinations(
    report: Report, signatures: Sequence[Signature], role: str, project: Path | None, output: Path | None
) -> Destinations:
    """Return where to write the signed copy. `signatures` are those that the report already has."""
    issued, beside = issued_revision_of(report, project), output or report.path.with_suffix(f".{role}.pdf")
    if reason := _why_not_archived(report, issued):
        return Destinations(_unless_taken([beside]), [reason])
    assert issued
    archived = issued.folder / copy_name(issued.report.name, [*(each.role for each in signatures), role])
    is_in_archive = issued.folder.resolve() == report.path.resolve().parent
    # The archive's copy goes last, so that a bad -o leaves the archive as it was.
    paths = [archived] if is_in_archive and not output else [beside, archived]
    forks = [
        f"Someone else has signed the same copy, so yours lacks {missing}. Ask that signer to sign {archived} too."
        for missing in issued.copies.missing_from(signatures, apart_from=role)
    ]
    return Destinations(_unless_taken(paths), forks)


def _why_not_archived(report: Report, issued: Issued | None) -> str:
    if not report.stored.presentation.issued:
        return "This report is a DRAFT, and signing does not issue it."
    if issued is None:
        return "The archive of this report was not found, so it has no signed copy. Name its project with --project."
    if has_markup(report):
        return "This copy has comments, so the archive does not take it. Sign the revision itself for the archive."
    if not issued.report.is_file() or not report.content.startswith(issued.copies.original.open().content):
        return "Another program has rewritten this copy, so the archive does not take it."
    return ""


def _unless_taken(paths: list[Path]) -> list[Path]:
    for path in filter(os.path.lexists, paths):
        hint = (
            "A signed copy is never overwritten. Sign that one, or give -o. If it is only a commented copy, rename it."
        )
        raise UserError(f"{path} is there already.", hint)
    return list(dict.fromkeys(paths))
