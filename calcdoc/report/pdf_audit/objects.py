"""A PDF reader that parses a packed object only when it is asked for.

pypdf parses a whole stream of objects at once. In a report most of them are links, which would take a third of the
audit's time and are not needed.
"""

import io
from typing import Any

from pypdf import PdfReader
from pypdf.generic import IndirectObject, PdfObject, read_object


class LazyReader(PdfReader):
    def __init__(self, pdf: bytes) -> None:
        self._unpacked: dict[int, tuple[bytes, dict[int, int]]] = {}
        super().__init__(io.BytesIO(pdf))

    def get_object(self, indirect_reference: int | IndirectObject) -> PdfObject | None:
        number = indirect_reference if isinstance(indirect_reference, int) else indirect_reference.idnum
        if number in self.xref_objStm and self.cache_get_indirect_object(0, number) is None:
            data, starts = self._unpack(self.xref_objStm[number][0])
            source = io.BytesIO(data)
            source.seek(starts[number])
            parsed: Any = read_object(source, self)
            self.cache_indirect_object(0, number, parsed)
        return super().get_object(indirect_reference)

    def _unpack(self, number: int) -> tuple[bytes, dict[int, int]]:
        """Return the contents of a stream of objects, and where each object starts in it."""
        if number not in self._unpacked:
            stream: Any = super().get_object(number)
            data, first = stream.get_data(), int(stream["/First"])
            index = [int(each) for each in data[:first].split()]
            starts = {each: first + offset for each, offset in zip(index[::2], index[1::2], strict=True)}
            self._unpacked[number] = data, starts
        return self._unpacked[number]
