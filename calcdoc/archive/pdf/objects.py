"""Check that each object of a PDF is well formed, and is the one that our PDF library reads."""

import re
import zlib
from dataclasses import dataclass, field
from typing import Any

import pypdf
from pypdf.generic import IndirectObject, is_null_or_none

from calcdoc import limits
from calcdoc.archive.pdf.cross_references import HEADER, IN_FILE, IN_STREAM, Index, IndexEntry, read_index
from calcdoc.archive.pdf.syntax import SPACE, AmbiguityError, ObjectReader, ObjectReference

_STREAM = re.compile(SPACE + rb"*stream(?:\r\n|\n)")
_END_OF_STREAM = re.compile(rb"(?:\r\n|\r|\n)?endstream")
_END_OF_OBJECT = re.compile(SPACE + rb"*endobj" + SPACE + rb"*(?:%[^\r\n]*\s+)*")
# Some viewers take the first two for a filter and its settings, and others for the name of an outside file.
_DOUBTFUL_STREAM_KEYS = {"/F", "/DP", "/FFilter", "/FDecodeParms"}


@dataclass
class Objects:
    """What a strict reading finds in a file."""

    index: Index
    values: dict[int, Any] = field(default_factory=dict)  # as `ObjectReader` gives them
    ends: dict[int, int] = field(default_factory=dict)  # where the next thing in the file begins
    keys: set[str] = field(default_factory=set)  # of all its dictionaries
    references: set[ObjectReference] = field(default_factory=set)


def read_objects(content: bytes, pdf: pypdf.PdfReader) -> Objects:
    """Raise AmbiguityError unless the file can be read in one way only."""
    objects = Objects(read_index(content, pdf))
    packed: dict[int, dict[int, int]] = {}
    for number, entry in objects.index.entries.items():
        if _place_in_library(pdf, number, entry) != entry:
            raise AmbiguityError("The file's index gives two places for one object.")
        if entry.kind == IN_FILE:
            _read_from_file(objects, content, pdf, number)
        else:
            packed.setdefault(entry.place, {})[number] = entry.detail
    for stream, members in packed.items():
        _read_from_stream(objects, pdf.get_object(stream), members)
    for number, generation in objects.references:
        found = objects.index.entries.get(number)
        is_listed = found is not None and generation == (found.detail if found.kind == IN_FILE else 0)
        if not is_listed and (found or not is_null_or_none(pdf.get_object(IndirectObject(number, generation, pdf)))):
            raise AmbiguityError("The file uses an object that its index does not list.")
    return objects


def _place_in_library(pdf: pypdf.PdfReader, number: int, entry: IndexEntry) -> IndexEntry:
    if number in pdf.xref_objStm and (entry.kind == IN_STREAM or not entry.detail):
        return IndexEntry(IN_STREAM, *pdf.xref_objStm[number])
    return IndexEntry(IN_FILE, pdf.xref.get(entry.detail, {}).get(number, -1), entry.detail)


def _read_from_file(objects: Objects, content: bytes, pdf: pypdf.PdfReader, number: int) -> None:
    entry = objects.index.entries[number]
    header = HEADER.match(content, entry.place)
    if header is None or (int(header[1]), int(header[2])) != (number, entry.detail):
        raise AmbiguityError("An object is not at the place that the file's index gives.")
    reader = ObjectReader(content, header.end(), objects.references, objects.keys)
    value, position = reader.read(), reader.position
    if stream := _STREAM.match(content, position):
        length = value["/Length"]
        if isinstance(length, ObjectReference):
            length = pdf.get_object(IndirectObject(*length, pdf))
        closing = _END_OF_STREAM.match(content, stream.end() + length)
        if closing is None or length < 0:
            raise AmbiguityError("A stream in the file is not as long as it says.")
        _check_encoding(value, content[stream.end() : stream.end() + length])
        position = closing.end()
    end = _END_OF_OBJECT.match(content, position)
    if end is None:
        raise AmbiguityError("An object in the file has other data after its end.")
    objects.values[number], objects.ends[number] = value, end.end()


def _check_encoding(stream: dict[str, Any], data: bytes) -> None:
    """Refuse an unusual encoding. An image may have any, because it is compared as it is stored."""
    filters = stream.get("/Filter", [])
    has_settings = bool(stream.get("/DecodeParms")) and stream.get("/Type") != "/XRef"
    is_usual = filters in ([], "/FlateDecode", ["/FlateDecode"]) and not has_settings
    if _DOUBTFUL_STREAM_KEYS & set(stream) or not (is_usual or stream.get("/Subtype") == "/Image"):
        raise AmbiguityError("A stream in the file is encoded in a way that calcdoc does not use.")
    if is_usual and filters and data:
        decoder = zlib.decompressobj()
        decoder.decompress(data, limits.REPORT_BYTES)
        if not decoder.eof or decoder.unused_data.strip():
            raise AmbiguityError("A compressed stream in the file is incomplete, or has other data after its end.")


def _read_from_stream(objects: Objects, stream: Any, members: dict[int, int]) -> None:
    """Read the objects of a stream. `members` gives the index in it of each object that is in use."""
    data, first = stream.get_data(), stream["/First"]
    listed = data[:first].split()
    if not all(map(bytes.isdigit, listed)) or len(listed) != 2 * stream["/N"]:
        raise AmbiguityError("A stream of objects has a faulty list of its contents.")
    numbers, starts = list(map(int, listed[::2])), [first + int(each) for each in listed[1::2]]
    ends = [*starts[1:], len(data)]
    if len(set(numbers)) != len(numbers) or any(numbers[index] != number for number, index in members.items()):
        raise AmbiguityError("A stream of objects does not agree with the file's index.")
    for number, index in members.items():
        reader = ObjectReader(data, starts[index], objects.references, objects.keys)
        objects.values[number] = reader.read()
        if reader.position > ends[index] or data[reader.position : ends[index]].strip():
            raise AmbiguityError("An object in the file has other data after its end.")
