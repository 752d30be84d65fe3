"""Write a changed project as text again."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import yaml

from calcdoc.errors import Mistakes, Place, UserError, UserErrors
from calcdoc.project.files import File
from calcdoc.project.nodes import Items, Scalar, YamlNode
from calcdoc.project.yaml_reader import read_yaml

NOWHERE = Place("", 0, 1)


def new_scalar(text: str) -> Scalar:
    """Return a scalar that is in quotes only if YAML needs them."""
    return Scalar(text, NOWHERE, quoted=not re.fullmatch(r"-?\w[^#:\n\t]*(:\w[^#:\n\t]*)*(?<! )", text))


def typed(scalar: Scalar) -> str:
    return json.dumps(scalar.text, ensure_ascii=False) if scalar.quoted else scalar.text


def rewritten(file: File, root: YamlNode, old: YamlNode, new: YamlNode) -> str:
    """Return text that reads as `root`: the file with `new` for `old`. The rest stays as typed, if it can."""
    if isinstance(old, Scalar) and isinstance(new, Scalar) and _reads_as(text := _spliced(file, old, new), file, root):
        return text
    events = (yaml.StreamStartEvent(), yaml.DocumentStartEvent(), *_events(root), yaml.DocumentEndEvent())
    text = yaml.emit((*events, yaml.StreamEndEvent()), allow_unicode=True, width=1_000_000)
    if not _reads_as(text, file, root):
        raise UserError("The project cannot be written out with that value.", "Look for an odd character in it.")
    return str(text)


def _spliced(file: File, old: Scalar, new: Scalar) -> str:
    lines, line = file.text().split("\n"), old.place.source
    start, quote = old.place.column - 1, 1 if old.quoted else 0
    lines[old.place.line - 1] = line[: start - quote] + typed(new) + line[start + len(old.text) + quote :]
    return "\n".join(lines)


def read_strictly(file: File) -> YamlNode:
    """Read a file's YAML, and raise UserErrors if it has any mistake."""
    mistakes = Mistakes()
    with mistakes.collect():
        root = read_yaml(file, mistakes)
    mistakes.raise_any()
    return root


def _reads_as(text: str, file: File, root: YamlNode) -> bool:
    with suppress(UserErrors):
        return _meaning(read_strictly(replace(file, content=text.encode(errors="replace")))) == _meaning(root)
    return False


def _meaning(node: YamlNode) -> object:
    if isinstance(node, Scalar):
        return node.text, node.quoted or "\n" in node.text
    if isinstance(node, Items):
        return list(map(_meaning, node.items))
    return {key.text: (position, _meaning(value)) for position, (key, value) in enumerate(node.pairs)}


def _events(node: YamlNode) -> Iterator[yaml.Event]:
    if isinstance(node, Scalar):
        yield yaml.ScalarEvent(None, None, (True, True), node.text, style='"' if node.quoted else None)
    elif isinstance(node, Items):
        yield yaml.SequenceStartEvent(None, None, True)
        yield from (event for each in node.items for event in _events(each))
        yield yaml.SequenceEndEvent()
    else:
        yield yaml.MappingStartEvent(None, None, True)
        yield from (event for pair in node.pairs for each in pair for event in _events(each))
        yield yaml.MappingEndEvent()
