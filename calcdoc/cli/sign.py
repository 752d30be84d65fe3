"""`calcdoc sign`."""

import os
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING

import click

from calcdoc.cli.common import Exit, say
from calcdoc.cli.verify import part_as_text
from calcdoc.errors import UserError

if TYPE_CHECKING:
    from calcdoc.archive.verify import Verification

_FILE = click.Path(path_type=Path)


@click.command()
@click.argument("report")
@click.option("--role", required=True, type=click.Choice(["prepared", "checked", "approved"], case_sensitive=False))
@click.option("--key", type=_FILE, metavar="FILE", help="A PKCS#12 file (.p12 or .pfx).")
@click.option("--pkcs11", "module", type=_FILE, metavar="LIBRARY", help="The driver of a PKCS#11 token.")
@click.option("--token", default="", metavar="LABEL", help="Which token, if there are several.")
@click.option("--certificate", default="", metavar="LABEL", help="Which certificate on it, if there are several.")
@click.option(
    "--chain", multiple=True, type=_FILE, metavar="CERT", help="An intermediate certificate that the key lacks."
)
@click.option("--timestamp", default="", metavar="URL", help="An RFC 3161 time-stamping service.")
@click.option("--project", type=_FILE, metavar="FILE", help="The project whose archive takes the signed copy.")
@click.option("-o", "--output", type=_FILE, metavar="FILE", help="Where to write the signed copy, besides the archive.")
def sign(
    report: str,
    role: str,
    key: Path | None,
    module: Path | None,
    token: str,
    certificate: str,
    chain: tuple[Path, ...],
    timestamp: str,
    project: Path | None,
    output: Path | None,
) -> Exit:
    """Sign a report, or the most signed copy of a revision written FILE@REV. The original is left as it is.

    The passphrase or PIN is asked for, or taken from CALCDOC_PASSPHRASE.

    Example: calcdoc sign warehouse.yaml@0 --role checked --key checker.p12
    """
    from calcdoc.archive import keys, signing
    from calcdoc.archive.destinations import destinations
    from calcdoc.archive.hanko import holder
    from calcdoc.archive.locating import find_report
    from calcdoc.archive.trust.chains import chain_warnings
    from calcdoc.archive.trust.files import read_trust
    from calcdoc.archive.verify import other_signer
    from calcdoc.storage import write_new

    if bool(key) == bool(module):
        raise UserError("Signing takes one key.", "Give --key FILE, or --pkcs11 LIBRARY.")
    if timestamp and not timestamp.startswith(("http://", "https://")):
        raise UserError(f"`{timestamp}` is not a web address.", "Give --timestamp an address that starts with http.")
    opened, intermediates = find_report(report), read_trust(chain).roots
    verification = signing.verified_for_signing(opened, role)
    targets = destinations(opened, verification.signatures, role, project, output)
    _tell_before_signing(verification, targets.notes)
    secret = _secret("Passphrase" if key else "PIN")
    with keys.key_file(key, secret) if key else keys.token_key(module or Path(), token, certificate, secret) as signer:
        signer.cert_registry.register_multiple(intermediates)
        for warning in chain_warnings(signer.signing_cert, list(signer.cert_registry), datetime.now(UTC)):
            say(f"warning: {warning}", err=True)
        signed, name = signing.sign(opened, role, signer, timestamp), holder(signer.signing_cert)
    for target in targets.paths:
        write_new(target, signed)
        say(f"Signed as {role} by {name}: {target}")
    if note := other_signer(opened, role, name):
        say(f"Note: {note} The box shows both names.", err=True)
    return Exit.DONE


def _tell_before_signing(verification: "Verification", notes: list[str]) -> None:
    """Show what the signer would learn from `verify`, while there is still time to stop."""
    for part in verification.parts:
        if part.name != "signatures" and (part.status == "differs" or part.details):
            say(part_as_text(part), err=True)
    for note in notes:
        say(f"Note: {note}", err=True)


def _secret(name: str) -> str:
    secret = os.environ.get("CALCDOC_PASSPHRASE")
    if secret is None:
        return str(click.prompt(name, default="", show_default=False, hide_input=True, err=True))
    return secret
