"""`calcdoc verify` and `extract`."""

import json
from pathlib import Path
from typing import TYPE_CHECKING

import click

from calcdoc.cli.common import Exit, count, say

if TYPE_CHECKING:
    from calcdoc.archive.findings import Aspect
    from calcdoc.archive.reports import Report
    from calcdoc.archive.verify import Verification

_MOST_DETAILS = 15
_LISTED_IN_FULL = ("signatures", "comments")
_WORDS = {"ok": "OK", "failed": "FAILED", "differs": "DIFFERS", "none": "NONE"}


@click.command()
@click.argument("report")
@click.option(
    "--trust",
    multiple=True,
    envvar="CALCDOC_TRUST",
    type=click.Path(exists=True, path_type=Path),
    metavar="CERT",
    help="A root certificate, or a folder of them, that every signature must chain to. Also CALCDOC_TRUST.",
)
@click.option(
    "--crl",
    "crls",
    multiple=True,
    type=click.Path(exists=True, path_type=Path),
    metavar="FILE",
    help="A certificate revocation list, or a folder of them. It needs --trust.",
)
@click.option("--json", "as_json", is_flag=True, help="The findings, for a script.")
def verify(report: str, trust: tuple[Path, ...], crls: tuple[Path, ...], as_json: bool) -> Exit:
    """Test, from the PDF alone, that a report is whole, follows from its input, and is as it was signed.

    REPORT is a PDF, or an issued revision such as warehouse.yaml@0.

    Example: calcdoc verify warehouse.pdf --trust root.pem
    """
    from calcdoc.archive import verify as verifying
    from calcdoc.archive.locating import find_report
    from calcdoc.archive.trust.files import read_trust

    opened, trusted = find_report(report), read_trust(trust, crls)
    verification = verifying.verify(opened, trusted)
    for note in trusted.notes:
        say(f"Note: {note}", err=True)
    if as_json:
        click.echo(_as_json(opened, verification))
    else:
        say(_as_text(opened, verification))
    return Exit.DONE if verification.holds else Exit.FAILED


def _as_json(report: "Report", verification: "Verification") -> str:
    stored = report.stored
    revisions = stored.record.front.revisions
    findings = {
        "verified": verification.holds,
        "whole": verification.is_whole,
        "fingerprint": stored.fingerprint,
        "calcdoc": stored.calcdoc,
        "revision": revisions[-1].rev if revisions else None,
        "status": stored.presentation.status,
        "issued": stored.presentation.issued,
        "checks_pass": stored.record.passes,
        "parts": {
            part.name: {"status": part.status, "summary": part.summary, "details": part.details}
            for part in verification.parts
        },
        "signatures": [vars(signature) for signature in verification.signatures],
        "time_stamps": [vars(stamp) for stamp in verification.time_stamps],
        "comments": [vars(comment) for comment in verification.comments],
        "notes": verification.notes,
    }
    return json.dumps(findings, ensure_ascii=False, indent=2)


def part_as_text(part: "Aspect") -> str:
    shown = part.details if part.name in _LISTED_IN_FULL else part.details[:_MOST_DETAILS]
    lines = [f"{part.name.capitalize():<11}{_WORDS[part.status]:<8}{part.summary}", *(f"    {each}" for each in shown)]
    if len(shown) < len(part.details):
        lines.append(f"    … and {len(part.details) - len(shown)} more; `verify --json` lists them all.")
    return "\n".join(lines)


def _as_text(report: "Report", verification: "Verification") -> str:
    stored = report.stored
    revisions = stored.record.front.revisions
    revision = f"revision {revisions[-1].rev}, " if revisions else ""
    lines = [f"{report.path}: {revision}{stored.presentation.status}, fingerprint {stored.fingerprint}"]
    lines += map(part_as_text, verification.parts)
    lines += [f"Note: {note}" for note in verification.notes]
    if failed := sum(not check.holds for check in stored.record.checks):
        lines.append(f"The report itself shows {count(failed, 'check')} as NOT OK.")
    if verification.holds:
        lines.append("Verified. The comments are not part of the report." if verification.comments else "Verified.")
    elif verification.is_whole and verification.lacks_signature:
        lines.append("NOT VERIFIED: the report is whole, but you named a root to trust and it has no signature.")
    elif verification.is_whole:
        lines.append("The report is whole, but have an engineer look at the difference.")
    else:
        lines.append("NOT VERIFIED.")
    return "\n".join(lines)


@click.command()
@click.argument("report")
@click.option(
    "-o", "--output", type=click.Path(path_type=Path), metavar="DIR", help="Default: NAME-files/ in this folder."
)
def extract(report: str, output: Path | None) -> Exit:
    """Write out the project file, the files that it used, and the record that a report carries.

    Example: calcdoc extract warehouse.pdf -o warehouse-files
    """
    from calcdoc.archive import reports
    from calcdoc.archive.locating import find_report

    opened = find_report(report)
    for path in reports.extract(opened, output or Path(f"{opened.path.stem}-files")):
        say(f"Wrote {path}")
    return Exit.DONE
