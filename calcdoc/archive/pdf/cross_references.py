"""Read a PDF's index of objects strictly. A viewer that finds a fault in it rebuilds it, and may find other objects."""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

from pypdf import PdfReader
from pypdf.generic import StreamObject, read_object

from calcdoc.archive.pdf.syntax import SPACE, AmbiguityError, ObjectReader

HEADER = re.compile(SPACE + rb"*([0-9]{1,7}) +([0-9]{1,5}) +obj" + SPACE + b"*")
_END = re.compile(rb"startxref\s+([0-9]{1,10})\s+%%EOF" + SPACE + rb"*\Z")
_TABLE = re.compile(rb"\s*xref\s+")
_SUBSECTION = re.compile(rb"\s*([0-9]{1,7}) ([0-9]{1,7}) *(?:\r\n|\r|\n)")
_ROW = re.compile(rb"([0-9]{10}) ([0-9]{5}) ([nf])(?: \r| \n|\r\n)")
_TRAILER = re.compile(rb"\s*trailer")
_FREE, IN_FILE, IN_STREAM = range(3)
_FAULTY = "The file's index of objects (its cross-reference table) is faulty."


class IndexEntry(NamedTuple):
    kind: int
    place: int  # an offset in the file, or the number of an object stream
    detail: int  # a generation, or an index in that stream


@dataclass(frozen=True)
class Index:
    start: int  # of its newest section
    trailer: dict[str, Any]
    entries: dict[int, IndexEntry]  # of the objects that are in use


def read_index(content: bytes, pdf: PdfReader) -> Index:
    end = _END.search(content, max(len(content) - 1024, 0))
    if end is None:
        raise AmbiguityError("The file has other data after its end.")
    trailers: dict[int, dict[str, Any]] = {}
    entries: dict[int, IndexEntry] = {}
    position: Any = int(end[1])
    while position is not None:
        if not isinstance(position, int) or position in trailers:
            raise AmbiguityError(_FAULTY)
        trailer, rows = _section(content, position, pdf)
        if "/XRefStm" in trailer or len(dict(rows)) != len(rows):
            raise AmbiguityError(_FAULTY)
        trailers[position], entries = trailer, dict(rows) | entries
        position = trailer.get("/Prev")
    newest = trailers[int(end[1])]
    in_use = {number: entry for number, entry in entries.items() if entry.kind != _FREE}
    if "/Root" not in newest or max(in_use) >= newest["/Size"] or any(e.kind > IN_STREAM for e in in_use.values()):
        raise AmbiguityError(_FAULTY)
    return Index(int(end[1]), newest, in_use)


def _section(content: bytes, position: int, pdf: PdfReader) -> tuple[dict[str, Any], list[tuple[int, IndexEntry]]]:
    if table := _TABLE.match(content, position):
        return _table(content, table.end())
    header = HEADER.match(content, position)
    trailer = ObjectReader(content, header.end()).read() if header else {}
    if header is None or trailer.get("/Type") != "/XRef" or {"/F", "/DP"} & set(trailer):
        raise AmbiguityError(_FAULTY)
    source = io.BytesIO(content)
    source.seek(header.end())
    stream = read_object(source, pdf)  # only to unpack it
    if not isinstance(stream, StreamObject):
        raise AmbiguityError(_FAULTY)
    return trailer, list(_stream_rows(trailer, stream.get_data()))


def _table(content: bytes, position: int) -> tuple[dict[str, Any], list[tuple[int, IndexEntry]]]:
    rows = []
    while subsection := _SUBSECTION.match(content, position):
        first, position = int(subsection[1]), subsection.end()
        for number in range(first, first + int(subsection[2])):
            row = _ROW.match(content, position)
            if row is None:
                raise AmbiguityError(_FAULTY)
            rows.append((number, IndexEntry(IN_FILE if row[3] == b"n" else _FREE, int(row[1]), int(row[2]))))
            position = row.end()
    keyword = _TRAILER.match(content, position)
    if keyword is None:
        raise AmbiguityError(_FAULTY)
    return ObjectReader(content, keyword.end()).read(), rows


def _stream_rows(trailer: dict[str, Any], data: bytes) -> Iterator[tuple[int, IndexEntry]]:
    widths, ranges = trailer["/W"], trailer.get("/Index", [0, trailer["/Size"]])
    firsts, counts = ranges[::2], ranges[1::2]
    if len(widths) != 3 or not any(widths) or min(*widths, *ranges) < 0 or len(data) != sum(counts) * sum(widths):
        raise AmbiguityError(_FAULTY)
    numbers = (number for first, count in zip(firsts, counts, strict=True) for number in range(first, first + count))
    columns = list(pairwise(accumulate(widths, initial=0)))
    for number, start in zip(numbers, range(0, len(data), sum(widths)), strict=True):
        kind, place, detail = (int.from_bytes(data[start + left : start + right]) for left, right in columns)
        yield number, IndexEntry(kind if widths[0] else IN_FILE, place, detail)
