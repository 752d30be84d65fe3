"""What other PDF programs do to a report: sign it, stamp its time, or comment on it."""

import io
import json

import pypdf
from asn1crypto import crl, ocsp
from pypdf.generic import ArrayObject, DecodedStreamObject, DictionaryObject, FloatObject, NameObject, TextStringObject

from calcdoc.archive.hanko import quietly
from calcdoc.record.stored import RECORD_FILE
from support.pki import days_from_now
from support.projects import calcdoc

with quietly():
    from pyhanko.pdf_utils import generic
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields, signers, timestamps
    from pyhanko.sign.validation import DocumentSecurityStore
    from pyhanko_certvalidator.registry import SimpleCertificateStore

HELVETICA = {"/Font": {"/F": {"/Type": "/Font", "/Subtype": "/Type1", "/BaseFont": "/Helvetica"}}}


def verdict(path, *options):
    result = calcdoc("verify", path, "--json", *options)
    found = json.loads(result.stdout)
    assert result.exit_code == (0 if found["verified"] else 1)
    return found


def said(found):
    return " ".join(text for part in found["parts"].values() for text in (part["summary"], *part["details"]))


def box(path, role):
    stored = json.loads(pypdf.PdfReader(path).attachments[RECORD_FILE][0])
    return tuple(map(round, stored["signature_boxes"][role]["corners"]))


def writing(words, style="", y=20):
    return f"BT /F 8 Tf {style} 4 {y} Td ({words}) Tj ET "


def _for_pyhanko(value):
    if isinstance(value, dict):
        return generic.DictionaryObject({generic.NameObject(key): _for_pyhanko(each) for key, each in value.items()})
    return generic.NameObject(value)


def _writer(path):
    return IncrementalPdfFileWriter(io.BytesIO(path.read_bytes()), strict=False)


def _save(writer, path):
    buffer = io.BytesIO()
    writer.write(buffer)
    path.write_bytes(buffer.getvalue())


def _form(writer, drawing):
    entries = _for_pyhanko({"/Type": "/XObject", "/Subtype": "/Form", "/Resources": HELVETICA})
    entries["/BBox"] = generic.ArrayObject(map(generic.NumberObject, (0, 0, 150, 48)))
    return writer.add_object(generic.StreamObject(entries, stream_data=drawing.encode()))


class _Drawn:
    """In place of pyHanko's stamp style: it gives the field exactly this drawing."""

    def __init__(self, drawing):
        self.drawing = drawing

    def create_stamp(self, writer, *_, **__):
        self.form = _form(writer, self.drawing)
        return self

    def as_appearances(self):
        return self

    def as_pdf_object(self):
        return generic.DictionaryObject({generic.NameObject("/N"): self.form})

    def apply_appearance(self, annotation):
        annotation["/AP"] = self.as_pdf_object()


def _time_stamper(authority, days):
    chain = SimpleCertificateStore.from_certs([authority.issuer.for_pyhanko[0]])
    return timestamps.DummyTimeStamper(*authority.for_pyhanko, certs_to_embed=chain, fixed_dt=days_from_now(days))


def sign(path, who, field="approved", corners=None, *, drawing=None, clock=0, stamp=None, lock=None, **wishes):
    """Sign in place. `clock` is the signer's, in days from now, and `stamp` is an authority and its clock."""
    certificate, key = who.for_pyhanko
    signer = signers.SimpleSigner(certificate, key, SimpleCertificateStore.from_certs([who.issuer.for_pyhanko[0]]))
    pdf_signer = signers.PdfSigner(
        signers.PdfSignatureMetadata(field, md_algorithm="sha256", **wishes),
        signer,
        timestamper=_time_stamper(*stamp) if stamp else None,
        stamp_style=None if drawing is None else _Drawn(drawing),
        new_field_spec=fields.SigFieldSpec(field, box=corners, field_mdp_spec=lock) if corners else None,
    )
    real = pdf_signer.init_signing_session

    def with_clock(*arguments, **options):
        session = real(*arguments, **options)
        session.system_time = days_from_now(clock)
        return session

    pdf_signer.init_signing_session = with_clock
    with quietly():
        path.write_bytes(pdf_signer.sign_pdf(_writer(path)).getvalue())
    return path


def add_field(path, name, corners, drawing):
    """Add an empty signature field with this drawing, or put the drawing into the field that has that name."""
    writer = _writer(path)
    if not list(fields.enumerate_sig_fields(writer, with_name=name)):
        fields.append_signature_field(writer, fields.SigFieldSpec(name, box=corners))
    ((*_, reference),) = fields.enumerate_sig_fields(writer, with_name=name)
    reference.get_object()["/AP"] = generic.DictionaryObject({generic.NameObject("/N"): _form(writer, drawing)})
    writer.mark_update(reference)
    _save(writer, path)
    return path


def stamp_time(path, authority, days=0, field=None):
    with quietly():
        stamper = signers.PdfTimeStamper(_time_stamper(authority, days), field)
        path.write_bytes(stamper.timestamp_pdf(_writer(path), "sha256").getvalue())
    return path


def add_validation_data(path, certificates=(), crls=(), ocsps=()):
    writer = _writer(path)
    DocumentSecurityStore.supply_dss_in_writer(
        writer,
        None,
        certs=[each.for_pyhanko[0] for each in certificates],
        crls=[crl.CertificateList.load(each) for each in crls],
        ocsps=[ocsp.OCSPResponse.load(each) for each in ocsps],
    )
    _save(writer, path)
    return path


def as_pdf(value):
    """Plain Python values as pypdf's objects. A text that starts with a slash is a name."""
    if hasattr(value, "write_to_stream"):
        return value
    if isinstance(value, dict):
        return DictionaryObject({NameObject(key): as_pdf(each) for key, each in value.items()})
    if isinstance(value, list | tuple):
        return ArrayObject(map(as_pdf, value))
    if isinstance(value, bool):
        return pypdf.generic.BooleanObject(value)
    if isinstance(value, str):
        return NameObject(value) if value.startswith("/") else TextStringObject(value)
    return pypdf.generic.NumberObject(value) if isinstance(value, int) else FloatObject(value)


def add_stream(pdf, data, entries=None):
    stream = DecodedStreamObject()
    stream.update(as_pdf(entries or {}))
    stream.set_data(data)
    return pdf._add_object(stream)


def edited(path, change, *, append=True, to=None):
    """Save a change onto the end of the file, or write the whole file again."""
    pdf, buffer = pypdf.PdfWriter(path, incremental=True) if append else pypdf.PdfWriter(clone_from=path), io.BytesIO()
    change(pdf)
    pdf.write(buffer)
    (to or path).write_bytes(buffer.getvalue())
    return to or path


def comment(subtype, area=(100, 500, 200, 512), page=2, drawing=None, resources=None, **entries):
    """Return a change that adds this annotation."""

    def change(pdf):
        annotation = {"/Type": "/Annot", "/Subtype": f"/{subtype}", "/Rect": area, "/F": 4}
        annotation |= {f"/{key}": value for key, value in entries.items()}
        if drawing is not None:
            size = [0, 0, area[2] - area[0], area[3] - area[1]]
            form = {"/Type": "/XObject", "/Subtype": "/Form", "/BBox": size, "/Resources": resources or HELVETICA}
            annotation["/AP"] = {"/N": add_stream(pdf, drawing.encode(), form)}
        pdf.add_annotation(page, as_pdf(annotation))

    return change


NOTE = comment("Text", (500, 500, 520, 520), Contents="Check the span.")
