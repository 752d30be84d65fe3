"""The rules of PDF/A-3b that can be tested without a full validator."""

import re
from xml.etree import ElementTree

import pypdf


def dictionaries(value, seen):
    value = value.get_object() if hasattr(value, "get_object") else value
    if id(value) not in seen and isinstance(value, dict | list):
        seen[id(value)] = value
        if isinstance(value, dict):
            yield value
        for inner in value.values() if isinstance(value, dict) else value:
            yield from dictionaries(inner, seen)


def xmp_property(xmp, name):
    for element in xmp.iter():
        found = [text for key, text in element.attrib.items() if key.endswith("}" + name)]
        found += ["".join(element.itertext()).strip()] * element.tag.endswith("}" + name)
        if found:
            return found[0]
    return None


def assert_archival(path):
    assert re.match(rb"%PDF-1\.[0-7]\n%[\x80-\xff]{4}", path.read_bytes())
    pdf = pypdf.PdfReader(path)
    catalog = pdf.root_object
    assert "/ID" in pdf.trailer
    assert not pdf.is_encrypted

    xmp = ElementTree.fromstring(catalog["/Metadata"].get_data())
    assert (xmp_property(xmp, "part"), xmp_property(xmp, "conformance")) == ("3", "B")
    for name, key in (
        ("title", "/Title"),
        ("Producer", "/Producer"),
        ("Keywords", "/Keywords"),
        ("creator", "/Author"),
    ):
        assert xmp_property(xmp, name) == pdf.metadata.get(key), name
    assert pdf.outline

    (intent,) = catalog["/OutputIntents"]
    profile = intent["/DestOutputProfile"]
    assert (intent["/S"], profile["/N"], profile.get_data()[36:40]) == ("/GTS_PDFA1", 3, b"acsp")

    everything = list(dictionaries(catalog, {}))
    fonts = [each for each in everything if each.get("/Type") == "/Font" and each["/Subtype"] != "/Type0"]
    assert fonts
    for font in fonts:
        assert {"/FontFile2", "/FontFile3"} & set(font["/FontDescriptor"]), font["/BaseFont"]
    for each in everything:
        assert not {"/JS", "/JavaScript", "/AA", "/XFA"} & set(each)
        assert not each.get("/Interpolate") or not each["/Interpolate"].value
        assert not each.get("/NeedAppearances") or not each["/NeedAppearances"].value
    for annotation in (each.get_object() for page in pdf.pages for each in page.get("/Annots", ())):
        assert annotation["/F"] & 0b100111 == 0b100  # printed, and not hidden
        assert annotation["/Subtype"] == "/Link" or set(annotation["/AP"]) == {"/N"}

    files = [each for each in everything if each.get("/Type") == "/Filespec"]
    assert sorted(map(id, files)) == sorted(id(each.get_object()) for each in catalog["/AF"])
    for file in files:
        assert file["/AFRelationship"] in ("/Source", "/Data")
        assert {"/F", "/UF"} <= set(file)
        assert re.fullmatch(r"/[\w.+-]+/[\w.+-]+", file["/EF"]["/F"]["/Subtype"])
