"""What signing and verifying share of pyHanko."""

import logging
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

from calcdoc.archive.findings import one_line


@contextmanager
def quietly() -> Iterator[None]:
    """Silence pyHanko, which logs tracebacks for what it also reports, and warns of algorithms that we do not use."""
    for name in ("pyhanko", "pyhanko_certvalidator"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    accept_any_unique_identifier()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", message=".*deprecated")
        yield


@cache
def accept_any_unique_identifier() -> None:
    """Let asn1crypto compare an x500UniqueIdentifier, which is a bit string, or text with some authorities."""
    from asn1crypto import core, x509

    class AnyIdentifier(core.Choice):  # type: ignore[misc]
        _alternatives = [  # noqa: RUF012 - asn1crypto's own way to declare a type
            ("bits", core.OctetBitString),
            ("octets", core.OctetString),
            ("utf8", core.UTF8String),
            ("printable", core.PrintableString),
            ("ia5", core.IA5String),
        ]

        @property
        def native(self) -> str:
            return str(self.chosen.contents.hex() if self.name in ("bits", "octets") else self.chosen.native)

    x509.NameTypeAndValue._oid_specs["unique_identifier"] = AnyIdentifier


def holder(certificate: Any) -> str:
    return _common_name(certificate.subject)


def issuer_of(certificate: Any) -> str:
    return _common_name(certificate.issuer)


def _common_name(name: Any) -> str:
    parts = name.native
    personal = " ".join(str(parts[key]) for key in ("given_name", "surname") if key in parts)
    common = parts.get("common_name") or personal or name.human_friendly
    return one_line(common[-1] if isinstance(common, list) else common)
