"""A strict reader of PDF objects.

PDF libraries and viewers repair bad syntax, each in its own way. An object that passes here needs no repair, so all of
them read it alike.
"""

import re
from dataclasses import dataclass, field
from typing import Any, NamedTuple

SPACE = rb"[\x00\t\n\x0c\r ]"
_WORD_END = rb"(?=[\x00\t\n\x0c\r ()<>\[\]/]|\Z)"
_TOKENS = {
    b"bracket": rb"<<|>>|\[|\]|\(",
    b"name": rb"/(?:[^\x00-\x20()<>\[\]{}/%#]|#(?!00)[0-9A-Fa-f]{2})*" + _WORD_END,
    b"reference": rb"[0-9]{1,7}[ \r\n]{1,2}[0-9]{1,5}[ \r\n]{1,2}R" + _WORD_END,
    b"integer": rb"[+-]?[0-9]{1,10}" + _WORD_END,
    b"decimal": rb"[+-]?(?:[0-9]{1,10}\.[0-9]{0,40}|\.[0-9]{1,40})" + _WORD_END,
    b"word": rb"(?:true|false|null)" + _WORD_END,
    b"hexadecimal": rb"<[0-9A-Fa-f\t\n\r ]*>",
}
_TOKEN = re.compile(SPACE + b"*(?:%s)" % b"|".join(b"(?P<%s>%s)" % each for each in _TOKENS.items()))
_IN_TEXT = re.compile(rb"\\.|[()]", re.DOTALL)
_MOST_NESTING = 50
_BAD_SYNTAX = "An object in the file does not follow the PDF syntax."


class AmbiguityError(Exception):
    """Two PDF readers could show this file differently. The argument says why, as a sentence."""


class ObjectReference(NamedTuple):
    number: int
    generation: int


@dataclass
class ObjectReader:
    """Reads dictionaries, arrays, names, integers and references. Any other value is checked, and given as None."""

    data: bytes
    position: int = 0
    references: set[ObjectReference] = field(default_factory=set)  # of all that it has read
    keys: set[str] = field(default_factory=set)

    def read(self, depth: int = 0) -> Any:
        return self._value(self._token(), depth)

    def _token(self) -> re.Match[bytes]:
        token = _TOKEN.match(self.data, self.position)
        if token is None:
            raise AmbiguityError(_BAD_SYNTAX)
        self.position = token.end()
        return token

    def _value(self, token: re.Match[bytes], depth: int) -> Any:
        if token["name"]:
            return _name(token["name"])
        if token["integer"]:
            return int(token["integer"])
        if token["reference"]:
            reference = ObjectReference(*map(int, token["reference"].split()[:2]))
            self.references.add(reference)
            return reference
        if token["bracket"] == b"<<" and depth < _MOST_NESTING:
            return self._dictionary(depth + 1)
        if token["bracket"] == b"[" and depth < _MOST_NESTING:
            return self._array(depth + 1)
        if token["bracket"] == b"(":
            self._skip_text()
        elif token["bracket"]:
            raise AmbiguityError(_BAD_SYNTAX)
        return None

    def _dictionary(self, depth: int) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        while (token := self._token())["bracket"] != b">>":
            if not token["name"]:
                raise AmbiguityError(_BAD_SYNTAX)
            key = _name(token["name"])
            if key in entries:
                raise AmbiguityError(f"An object in the file has two entries with the name {key}.")
            entries[key] = self.read(depth)
        self.keys.update(entries)
        return entries

    def _array(self, depth: int) -> list[Any]:
        members = []
        while (token := self._token())["bracket"] != b"]":
            members.append(self._value(token, depth))
        return members

    def _skip_text(self) -> None:
        open_brackets = 1
        for found in _IN_TEXT.finditer(self.data, self.position):
            open_brackets += {b"(": 1, b")": -1}.get(found[0], 0)
            if not open_brackets:
                self.position = found.end()
                return
        raise AmbiguityError(_BAD_SYNTAX)


def _name(written: bytes) -> str:
    if b"#" in written:
        written = re.sub(rb"#(..)", lambda found: bytes.fromhex(found[1].decode()), written)
    return written.decode("latin-1")
