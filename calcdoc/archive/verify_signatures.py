"""Verify who signed a report and when, and that it is as they signed it."""

import dataclasses
import io
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from typing import TYPE_CHECKING, Any

from calcdoc.archive.after_signing import certification_problem, is_changed, signed_length, updates_after
from calcdoc.archive.boxes import appearance_problem, role_of, shows_picture
from calcdoc.archive.findings import Aspect, Signature, TimeStamp, one_line
from calcdoc.archive.hanko import holder, issuer_of, quietly
from calcdoc.archive.pdf.fields import Field, form_fields
from calcdoc.archive.reports import Report
from calcdoc.archive.trust.files import Trust
from calcdoc.memory import SuppressDamage

if TYPE_CHECKING:
    from calcdoc.archive.trust.judge import Judge, Timing

_UNSIGNED = "It is not signed. That leaves proof that it is consistent, but none of who made it."
_PICTURE = "Its box also shows a picture. Check that the picture does not give another name."
_EARLY_SIGNING = timedelta(days=90)  # a revision may be signed somewhat before the date that it bears


@dataclass
class Signing:
    """The signatures and time stamps of a report, in the order in which they were made."""

    signatures: list[Signature] = dataclasses.field(default_factory=list)
    time_stamps: list[TimeStamp] = dataclasses.field(default_factory=list)

    @property
    def part(self) -> Aspect:
        details = tuple(map(str, [*self.signatures, *self.time_stamps]))
        if not all(signature.holds for signature in self.signatures):
            return Aspect("signatures", "failed", "A signature does not hold.", details)
        if not all(stamp.intact for stamp in self.time_stamps):
            return Aspect("signatures", "failed", "A time stamp does not hold.", details)
        if not self.signatures:
            return Aspect("signatures", "none", _UNSIGNED, details)
        return Aspect("signatures", "ok", "Every signature is intact.", details)


@dataclass
class _FilledField:
    """A filled signature field, as pyHanko reads it."""

    field: Field
    role: str
    embedded: Any
    length: int  # of the part of the file that it covers
    time_stamps: list[TimeStamp] = dataclasses.field(default_factory=list)


def verify_signatures(report: Report, trust: Trust) -> Signing:
    fields = None
    with SuppressDamage():
        fields = [each for each in form_fields(report.pdf) if each.is_for_signature and each.is_filled]
    if fields is None:
        return Signing([Signature("unreadable")])
    if not fields:
        return Signing()
    with quietly():
        return _verify_fields(report, fields, trust)


def _verify_fields(report: Report, fields: list[Field], trust: Trust) -> Signing:
    from calcdoc.archive.trust.judge import Judge
    from calcdoc.archive.trust.revocation import ValidationData

    judge = Judge(trust.roots, ValidationData(crls=list(trust.crls)))
    judge.data.add_store(report.pdf.root_object)
    entries, unreadable = _read_entries(report, fields, judge)
    for entry in entries:
        entry.time_stamps = _time_stamps(report, entry, judge)
    signatures = [_signature(report, entry, entries, judge) for entry in entries if not entry.field.is_time_stamp]
    return Signing([*signatures, *unreadable], [stamp for entry in entries for stamp in entry.time_stamps])


def _read_entries(report: Report, fields: list[Field], judge: "Judge") -> tuple[list[_FilledField], list[Signature]]:
    from pyhanko.pdf_utils.generic import Reference
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign.validation import EmbeddedPdfSignature

    entries, unreadable, reader = [], [], None
    for each in fields:
        role = one_line(role_of(report.stored, each))
        with SuppressDamage():  # a signature that cannot be read is a broken one
            reader = reader or PdfFileReader(io.BytesIO(report.content), strict=False)
            place = each.entries.indirect_reference
            same_field: Any = Reference(place.idnum, place.generation, reader).get_object()
            embedded = EmbeddedPdfSignature(reader, same_field, role)
            judge.data.add_signature(embedded.signed_data)
            entries.append(_FilledField(each, role, embedded, signed_length(report.content, embedded.sig_object)))
            continue
        unreadable.append(Signature(role))
    return sorted(entries, key=lambda entry: entry.length), unreadable


def _time_stamps(report: Report, entry: _FilledField, judge: "Judge") -> list[TimeStamp]:
    with SuppressDamage():  # a time stamp that cannot be read is a broken one
        if not entry.field.is_time_stamp:
            return judge.signature_time_stamps(entry.embedded, entry.role)
        if not is_changed(updates_after(report, entry.length, entry.field.name)):
            return [judge.document_time_stamp(entry.embedded)]
    return [TimeStamp("" if entry.field.is_time_stamp else entry.role)]


def _trusted_times(entries: list[_FilledField]) -> list[datetime]:
    return [datetime.fromisoformat(stamp.time) for each in entries for stamp in each.time_stamps if stamp.trusted]


def _timing(report: Report, entry: _FilledField, entries: list[_FilledField]) -> "Timing":
    from calcdoc.archive.trust.judge import Timing

    before = _trusted_times([each for each in entries if each.length < entry.length])
    if revisions := report.stored.record.front.revisions:
        before.append(datetime.fromisoformat(revisions[-1].date).replace(tzinfo=UTC) - _EARLY_SIGNING)
    claimed = entry.embedded.self_reported_timestamp
    return Timing(
        claimed=claimed.replace(tzinfo=claimed.tzinfo or UTC) if claimed else None,
        stamped=min(_trusted_times([entry]), default=None),
        latest=min(_trusted_times([each for each in entries if each.length >= entry.length]), default=None),
        earliest=max(before, default=None),
    )


def _signature(report: Report, entry: _FilledField, entries: list[_FilledField], judge: "Judge") -> Signature:
    with SuppressDamage():  # a signature that cannot be read is a broken one
        timing, certificate = _timing(report, entry, entries), entry.embedded.signer_cert
        judged, signer = judge.signature(entry.embedded, timing), holder(certificate)
        updates = updates_after(report, entry.length, entry.field.name)
        problems = [
            appearance_problem(report.stored, entry.field, signer, certificate.subject.human_friendly),
            certification_problem(entry.embedded, updates),
        ]
        time = timing.stamped or timing.claimed
        return Signature(
            role=entry.role,
            signer=signer,
            issuer=issuer_of(certificate),
            time=time.isoformat(timespec="seconds") if time else "",
            time_stamped=timing.stamped is not None,
            intact=judged.is_intact and all(stamp.intact for stamp in entry.time_stamps),
            trusted=judged.trusted,
            changed_after=is_changed(updates),
            revocation=judged.revocation,
            problems=(*judged.problems, *filter(None, problems)),
            notes=(*judged.notes, _PICTURE) if shows_picture(entry.field) else tuple(judged.notes),
        )
    return Signature(entry.role)
