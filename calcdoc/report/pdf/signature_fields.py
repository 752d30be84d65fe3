"""Put an empty signature field in each box of the cover, so that a signer can click it in any PDF program."""

from collections.abc import Mapping
from typing import Any

import pydyf

from calcdoc.record.stored import SignatureBox

_PRINTED = 4  # the flag that PDF/A asks of every annotation


def add_signature_fields(pdf: Any, boxes: Mapping[str, SignatureBox]) -> None:
    fields = pydyf.Array()
    for role, box in boxes.items():
        page = pdf.objects[pdf.pages["Kids"][::3][box.page - 1]]
        left, bottom, right, top = map(round, box.corners)
        form = {"Type": "/XObject", "Subtype": "/Form", "BBox": pydyf.Array([0, 0, right - left, top - bottom])}
        pdf.add_object(blank := pydyf.Stream([], form | {"Resources": pydyf.Dictionary()}))  # PDF/A needs an appearance
        entries = {
            "Type": "/Annot",
            "Subtype": "/Widget",
            "FT": "/Sig",
            "T": pydyf.String(role),
            "TU": pydyf.String(f"Sign as {role}"),
            "F": _PRINTED,
            "P": page.reference,
            "Rect": pydyf.Array([left, bottom, right, top]),
            "AP": pydyf.Dictionary({"N": blank.reference}),
        }
        pdf.add_object(field := pydyf.Dictionary(entries))
        page.setdefault("Annots", pydyf.Array()).append(field.reference)
        fields.append(field.reference)
    pdf.add_object(acroform := pydyf.Dictionary({"Fields": fields}))
    pdf.catalog["AcroForm"] = acroform.reference
