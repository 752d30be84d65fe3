"""Validate one signature or time stamp: its arithmetic, its chain, its time and its revocation."""

import asyncio
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

from pyhanko.sign.validation import validate_pdf_signature
from pyhanko.sign.validation.generic_cms import (
    extract_tst_data_iter,
    message_imprint_checker,
    validate_tst_signed_data,
)
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko_certvalidator import ValidationContext

from calcdoc.archive.findings import TimeStamp
from calcdoc.archive.hanko import holder
from calcdoc.archive.trust.chains import validity_problem, why_untrusted
from calcdoc.archive.trust.revocation import ValidationData, check_revocation
from calcdoc.memory import SuppressDamage


@dataclass(frozen=True)
class Timing:
    """What is known of the time of a signature."""

    claimed: datetime | None  # by the signer's clock
    stamped: datetime | None  # by a trusted time stamp on the signature itself
    latest: datetime | None  # by the first trusted time stamp that covers it
    earliest: datetime | None  # by the revision's date, and by the trusted time stamps of earlier signatures

    @property
    def moment(self) -> datetime:
        """The time at which the certificate must have been valid, so that a report outlives its certificates."""
        stated = self.stamped or self.claimed or datetime.now(UTC)
        return min(stated, self.latest or stated)


@dataclass
class Judgement:
    is_intact: bool
    trusted: bool | None
    revocation: str
    problems: list[str]
    notes: list[str]


@dataclass(frozen=True)
class Judge:
    roots: Sequence[Any]
    data: ValidationData

    def _context(self, moment: datetime) -> ValidationContext:
        return ValidationContext(self.roots, other_certs=self.data.certificates, moment=moment, allow_fetching=False)

    def document_time_stamp(self, embedded: Any) -> TimeStamp:
        return self._time_stamp("", embedded.signed_data, embedded.compute_digest)

    def signature_time_stamps(self, embedded: Any, role: str) -> list[TimeStamp]:
        tokens = extract_tst_data_iter(embedded.signer_info, signed=False)
        return [self._time_stamp(role, token, message_imprint_checker(embedded.signer_info)) for token in tokens]

    def _time_stamp(self, role: str, token: Any, imprint: Callable[[str], bytes]) -> TimeStamp:
        status = None
        with SuppressDamage():
            time = token["encap_content_info"]["content"].parsed["gen_time"].native
            status = asyncio.run(validate_tst_signed_data(token, self._context(time), imprint))
        if status is None:  # a token that cannot be read is a broken one
            return TimeStamp(role)
        is_intact, path = status["intact"] and status["valid"], status["validation_path"]
        is_trusted = bool(is_intact and path and status["trust_problem_indic"] is None)
        # Whoever has stolen the authority's key can stamp any date, so a revocation at any time counts.
        is_trusted = is_trusted and not check_revocation(path, self.data, self.roots, time).revoked
        stated = time.isoformat(timespec="seconds")
        return TimeStamp(role, holder(status["signing_cert"]), stated, is_intact, is_trusted if self.roots else None)

    def signature(self, embedded: Any, timing: Timing) -> Judgement:
        context, certificate = self._context(timing.moment), embedded.signer_cert
        # A certificate that lists no uses allows all of them.
        uses = set() if certificate.key_usage_value is None else {"digital_signature", "non_repudiation"}
        usage = KeyUsageConstraints(key_usage=uses)
        status = validate_pdf_signature(embedded, context, key_usage_settings=usage, skip_diff=True)
        result = Judgement(status.intact and status.valid, None, "not checked", [], [])
        if problem := _time_problem(certificate, timing):
            result.problems.append(problem)
        elif not timing.stamped and (timing.latest or datetime.now(UTC)) > certificate.not_valid_after:
            result.notes.append(
                f"The certificate has since expired, on {certificate.not_valid_after:%Y-%m-%d}. Only the signer's "
                "own clock shows that it was valid at the time of signing."
            )
        if not self.roots:
            return result
        if status.trust_problem_indic is None and status.validation_path is not None:
            self._add_revocation(result, status.validation_path, timing)
        elif not result.problems:
            result.problems.append(why_untrusted(certificate, self.data.certificates, self.roots, timing.moment))
        result.trusted = not result.problems
        return result

    def _add_revocation(self, result: Judgement, path: Any, timing: Timing) -> None:
        found = check_revocation(path, self.data, self.roots, timing.moment)
        for time, name in found.revoked:
            revoked = f"The certificate of {name} was revoked on {time:%Y-%m-%d}"
            if timing.latest and timing.latest < time:
                result.notes.append(f"{revoked}. A trusted time stamp shows that the signature is older.")
            else:
                result.problems.append(f"{revoked}, and no trusted time stamp shows that the signature is older.")
                result.revocation = "revoked"
        if result.revocation != "revoked" and (found.revoked or found.good_at):
            result.revocation = "good"
        if found.good_at:
            result.notes.append(f"The signer's certificate was not revoked as of {found.good_at:%Y-%m-%d}.")
        elif not found.revoked:
            result.notes.append("Revocation was not checked: there is no revocation list from the signer's issuer.")


def _time_problem(certificate: Any, timing: Timing) -> str:
    if problem := validity_problem(certificate, timing.moment):
        return problem
    if not timing.stamped and timing.earliest and certificate.not_valid_after < timing.earliest:
        return (
            f"The certificate of {holder(certificate)} expired on {certificate.not_valid_after:%Y-%m-%d}, before this "
            "copy of the report existed. The time that the signer's clock gave cannot be right."
        )
    return ""
