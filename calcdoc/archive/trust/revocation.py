"""Find whether a certificate is revoked, by the lists that the user gives and the validation data in the PDF."""

import asyncio
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any

from asn1crypto import crl, ocsp, x509
from pyhanko_certvalidator import ValidationContext
from pyhanko_certvalidator.errors import RevokedError
from pyhanko_certvalidator.policy_decl import NO_REVOCATION, CertRevTrustPolicy, FreshnessReqType
from pyhanko_certvalidator.revinfo.validate_crl import verify_crl
from pyhanko_certvalidator.revinfo.validate_ocsp import verify_ocsp_response

from calcdoc.archive.hanko import holder
from calcdoc.archive.pdf.pages import array_at, entry
from calcdoc.memory import SuppressDamage

# Data of any age is read, because its date is reported with the result.
_ANY_AGE = CertRevTrustPolicy(
    NO_REVOCATION, freshness=timedelta(days=36_500), freshness_req_type=FreshnessReqType.MAX_DIFF_REVOCATION_VALIDATION
)


@dataclass
class ValidationData:
    certificates: list[Any] = field(default_factory=list)
    crls: list[Any] = field(default_factory=list)
    ocsps: list[Any] = field(default_factory=list)

    def add_store(self, catalogue: Any) -> None:
        """Add the PDF's Document Security Store. Each entry is signed by its own authority, and checked when used."""
        for key, kind, found in (
            ("/Certs", x509.Certificate, self.certificates),
            ("/CRLs", crl.CertificateList, self.crls),
            ("/OCSPs", ocsp.OCSPResponse, self.ocsps),
        ):
            with SuppressDamage():
                entries = [kind.load(each.get_data()) for each in array_at(entry(catalogue, "/DSS", {}), key)]
                found += [each for each in entries if each.native]

    def add_signature(self, signed_data: Any) -> None:
        self.certificates += [each.chosen for each in signed_data["certificates"] if each.name == "certificate"]
        for attribute in signed_data["signer_infos"][0]["signed_attrs"]:
            if attribute["type"].native == "adobe_revocation_info_archival":
                self.crls += attribute["values"][0]["crl"] or ()
                self.ocsps += attribute["values"][0]["ocsp"] or ()


@dataclass(frozen=True)
class Revocation:
    """What is known of the certificates in one chain."""

    revoked: tuple[tuple[datetime, str], ...] = ()  # the time, and the holder
    good_at: datetime | None = None  # the date of the newest data that does not revoke the signer's own certificate


def check_revocation(path: Any, data: ValidationData, roots: Sequence[Any], signed_at: datetime) -> Revocation:
    """Look up each certificate in `path`, which is the validated chain of the signer's certificate."""
    paths = [path] if path.pkix_len else []
    while paths and paths[-1].pkix_len > 1:
        paths.append(paths[-1].copy_and_drop_leaf())
    revoked, good_at = [], None
    for each in paths:
        try:
            date = _good_at(each, data, roots, signed_at)
            good_at = date if each is path else good_at
        except RevokedError as error:
            revoked.append((error.revocation_dt, holder(each.last)))
    return Revocation(tuple(sorted(revoked)), good_at)


def _good_at(path: Any, data: ValidationData, roots: Sequence[Any], signed_at: datetime) -> datetime | None:
    def is_answered(verify: Callable[..., Any], **sources: Any) -> bool:
        # The certificate that signed the data may have expired since, so the time of signing is tried too.
        for moment in (None, signed_at):
            context = ValidationContext(
                roots, other_certs=data.certificates, moment=moment, revinfo_policy=_ANY_AGE, **sources
            )
            with SuppressDamage(apart_from=RevokedError):  # the data may be of another certificate, or not authentic
                asyncio.run(verify(path.last, path, context))
                return True
        return False

    deltas = [each for each in data.crls if each.delta_crl_indicator_value]
    lists = [each for each in data.crls if is_answered(verify_crl, crls=[each, *deltas])]
    answers = [each for each in data.ocsps if is_answered(verify_ocsp_response, ocsps=[each])]
    dates: list[datetime] = [each["tbs_cert_list"]["this_update"].native for each in lists]
    dates += [each.response_data["produced_at"].native for each in answers]
    return max(dates, default=None)
