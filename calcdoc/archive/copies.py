"""The PDF files in the folder of an issued revision: the report, its signed copies, and copies with comments."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from calcdoc import limits
from calcdoc.archive.comments import has_markup
from calcdoc.archive.pdf.updates import updates_between
from calcdoc.archive.reports import Report, open_report
from calcdoc.archive.signatures import Signature
from calcdoc.archive.trust.files import Trust
from calcdoc.archive.verify_signatures import verify_signatures
from calcdoc.errors import InputError
from calcdoc.file_names import as_text
from calcdoc.project.files import read_bytes
from calcdoc.record.stored import ROLES, sha256

_OTHER = "other"  # in a file's name, for a signature that has none of the roles
_END_OF_UPDATE = re.compile(rb"%%EOF(\r\n|\r|\n)?")


def copy_name(report: str, roles: Iterable[str]) -> str:
    return ".".join([report.removesuffix(".pdf"), *(role if role in ROLES else _OTHER for role in roles), "pdf"])


@dataclass(frozen=True)
class Copy:
    path: Path
    length: int | None = None  # if comments were saved onto its end: its length before them
    signatures: tuple[Signature, ...] = ()

    def open(self) -> Report:
        report = open_report(self.path)
        return report.up_to(self.length) if self.length else report


@dataclass
class Copies:
    original: Copy
    signed: list[Copy] = field(default_factory=list)  # from the fewest signatures to the most
    problems: list[str] = field(default_factory=list)  # each is damage to the archive
    notes: list[str] = field(default_factory=list)

    @property
    def latest(self) -> Copy:
        """The copy that stands for the revision."""
        return [self.original, *self.signed][-1]

    def missing_from(self, signatures: Iterable[Signature], apart_from: str = "") -> Iterator[str]:
        """Tell of each signature that another copy has, and these lack. Two people then signed the same copy."""
        present = {(each.role, each.signer) for each in signatures}
        for copy in self.signed:
            for each in copy.signatures:
                if each.role != apart_from and (each.role, each.signer) not in present:
                    present.add((each.role, each.signer))
                    yield f"the signature of {each.signer} as {each.role}, which is in {as_text(copy.path.name)}"

    @property
    def forks(self) -> list[str]:
        return [
            f"Two people signed the same copy, so {as_text(self.latest.path.name)} lacks {missing}. "
            "Ask that signer to sign the revision again."
            for missing in self.missing_from(self.latest.signatures)
        ]


def read_copies(report: Path, digest: str) -> Copies:
    """`digest` is the hash that the report had when it was issued."""
    copies, name = Copies(Copy(report)), as_text(report.name)
    original = read_bytes(report, limits.REPORT_BYTES) if report.is_file() else None
    if original is not None and sha256(original) != digest:
        original = _take_comments_off_original(copies, digest)
    if original is None:
        copies.problems.append(f"{name} is {'altered' if report.is_file() else 'missing'}.")
    as_signed = re.compile(rf"{re.escape(report.stem)}(\.({'|'.join([*ROLES, _OTHER])}))+\.pdf")
    others = (each for each in report.parent.iterdir() if each.suffix.lower() == ".pdf" and each != report)
    for path in sorted(others, key=lambda each: (each.name.count("."), each.name)):
        if as_signed.fullmatch(path.name):
            _add_signed(copies, path, original or b"")
        elif not path.name.startswith("."):
            copies.notes.append(f"{as_text(path.name)} is not part of the revision, and is ignored.")
    return copies


def _take_comments_off_original(copies: Copies, digest: str) -> bytes | None:
    path = copies.original.path
    try:
        plain = _without_comments(open_report(path))
    except InputError:
        return None
    content = plain.content.rstrip() + b"\n" if plain else b""  # a program may add a line end before its update
    if sha256(content) != digest:
        return None
    copies.original = Copy(path, len(content))
    copies.notes.append(_commented_in_place(path))
    return content


def _commented_in_place(path: Path) -> str:
    return f"Comments were saved into {as_text(path.name)}. The revision is that file as it was without them."


def _add_signed(copies: Copies, path: Path, original: bytes) -> None:
    name = as_text(path.name)
    try:
        report = open_report(path)
    except InputError:
        copies.signed.append(Copy(path))
        copies.problems.append(f"{name} is not a signed copy of the report: it cannot be opened.")
        return
    plain = _without_comments(report)
    signing = verify_signatures(plain or report, Trust())
    is_as_named = _is_named_for(path, signing.signatures)
    if plain is not report and not (plain and is_as_named):
        copies.notes.append(f"{name} is a copy with comments. It is not part of the revision, and is ignored.")
        return
    assert plain
    copies.signed.append(Copy(path, None if plain is report else len(plain.content), tuple(signing.signatures)))
    if plain is not report:
        copies.notes.append(_commented_in_place(path))
    if not plain.content.startswith(original):
        copies.problems.append(f"{name} is not a signed copy of {as_text(copies.original.path.name)}.")
    elif signing.part.status != "ok" or not is_as_named:
        copies.problems.append(f"{name} does not hold the intact signatures that its name says.")


def _is_named_for(path: Path, signatures: list[Signature]) -> bool:
    named = path.name.split(".")[1:-1]
    if len(named) != len(signatures):
        return False
    return all(role in (signature.role, _OTHER) for role, signature in zip(named, signatures, strict=True))


def _without_comments(report: Report) -> Report | None:
    """Return the report as it was before comments of any kind were appended; or None if that cannot be had."""
    try:
        if not has_markup(report):
            return report
    except Exception:  # its pages are damaged, which is not a matter of comments
        return report
    for end in reversed([found.end() for found in _END_OF_UPDATE.finditer(report.content)][:-1]):
        try:
            earlier = report.up_to(end)
            if not has_markup(earlier):
                updates = updates_between(earlier.pdf, report.pdf)
                return None if updates.is_altered or updates.new_fields or updates.filled_fields else earlier
        except Exception:  # those letters were not the end of an update
            continue
    return None
