"""A lack of memory is never taken for a damaged report. It reaches the command, which gives no verdict."""

import pytest
from support.other_programs import NOTE, add_validation_data, edited, sign, verdict
from support.pki import Identity
from support.projects import calcdoc

from calcdoc import memory
from calcdoc.errors import UserError
from calcdoc.library.plugins import PluginError


def exhaust(*_, **__):
    raise MemoryError


def caused_by_memory(error):
    error.__context__ = MemoryError()
    return error


def raising(error):
    def fail(*_, **__):
        raise error

    return fail


def assert_out_of_memory(*arguments):
    result = calcdoc(*arguments)
    assert (result.exit_code, result.stdout, result.stderr) == (3, "", f"{memory.OUT_OF_MEMORY}\n")


@pytest.fixture(scope="module")
def sound(issued_beam, root, tmp_path_factory):
    """The arguments to verify a report that has a signature, a time stamp, a revocation list and a comment."""
    folder = tmp_path_factory.mktemp("sound")
    path = folder / "sound.pdf"
    path.write_bytes((issued_beam / "beam.archive/001/beam-rev-0.pdf").read_bytes())
    sign(path, Identity("Engineer of record", root), stamp=(Identity("Clock", root, stamps_time=True), 0))
    edited(add_validation_data(path, crls=[root.revocation_list()]), NOTE)
    arguments = path, "--trust", root.write_certificate(folder / "root.pem")
    assert verdict(*arguments)["verified"]
    return arguments


@pytest.mark.parametrize(
    "function",
    [
        "reports.pypdf.PdfReader",
        "pdf.ambiguities._named_entries",
        "pdf.marks._marks",
        "pdf.ambiguities.read_objects",
        "comments.listing.marked_areas",
        "trust.judge.generic_cms.extract_tst_data_iter",
        "trust.judge.generic_cms.validate_tst_signed_data",
        "trust.judge.validate_pdf_signature",
        "trust.judge.array_at",
        "trust.judge.verify_crl",
        "verify_pages.painted_part",
        "verify_pages.placement_problems",
        "verify_signatures.form_fields",
        "verify_signatures._signed_length",
    ],
)
def test_verify_gives_no_verdict(sound, function, monkeypatch):
    monkeypatch.setattr(f"calcdoc.archive.{function}", exhaust)
    assert_out_of_memory("verify", *sound)


@pytest.mark.parametrize(
    ("function", "stand_in"),
    [
        ("pdf.marks._marks", raising(caused_by_memory(ValueError("Cannot read the stream.")))),
        ("verify_input.attempt_project", raising(caused_by_memory(PluginError("A package failed.")))),
        ("verify_input.attempt_project", lambda *_: (None, [caused_by_memory(UserError("Not a workbook."))])),
    ],
)
def test_it_is_known_under_another_error(sound, function, stand_in, monkeypatch):
    monkeypatch.setattr(f"calcdoc.archive.{function}", stand_in)
    assert_out_of_memory("verify", *sound)


def test_a_library_that_cannot_load_is_no_fault_of_the_pages(sound, monkeypatch):
    monkeypatch.setattr("calcdoc.archive.comments.effects.read_font", raising(ImportError("failed to map segment")))
    monkeypatch.setattr(memory, "_has_spare_memory", lambda: False)
    assert_out_of_memory("verify", sound[0])


@pytest.mark.parametrize("function", ["has_markup", "updates_between"])
def test_the_archive_is_not_called_damaged(job, report, function, monkeypatch):
    edited(report, NOTE)
    monkeypatch.setattr(f"calcdoc.archive.copies.{function}", exhaust)
    assert_out_of_memory("log", job / "beam.yaml")
