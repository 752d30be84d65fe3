"""Write the lines under `with:` again as they were typed, with every input present and explained."""

import json
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import yaml

from calcdoc.library.inputs import Group, Parameter, Reference, Series
from calcdoc.library.reference.description import describe_input
from calcdoc.library.reference.wrapping import wrap
from calcdoc.project.samples import SAMPLE

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_WIDTH = 120


def pairs_of(node: yaml.Node | None) -> dict[str, tuple[yaml.Node, yaml.Node]]:
    return {key.value: (key, value) for key, value in node.value} if isinstance(node, yaml.MappingNode) else {}


def as_scalar(text: str) -> str:
    """Put a text in quotes, if YAML would read it as anything else."""
    with suppress(yaml.YAMLError):
        if yaml.load(f"key: {text}", _LOADER) == {"key": text}:
            return text
    return json.dumps(text, ensure_ascii=False)


def scalars_in(node: yaml.Node | None) -> Iterator[yaml.ScalarNode]:
    if isinstance(node, yaml.ScalarNode):
        yield node
    elif node is not None:
        for entry in node.value:
            for each in entry if isinstance(entry, tuple) else [entry]:
                yield from scalars_in(each)


def last_line(node: yaml.Node) -> int:
    """Return the last line of a node. A block's own end mark lies past the comments that follow it."""
    if isinstance(node, yaml.CollectionNode) and not node.flow_style:
        last = node.value[-1]
        return last_line(last[1] if isinstance(last, tuple) else last)
    end = node.end_mark
    return int(end.line - 1 if end.column == 0 and end.line > node.start_mark.line else end.line)


class SourceText:
    """Lines count from 0. Each comment is given out once."""

    def __init__(self, text: str) -> None:
        self.lines = text.splitlines()
        self.root: yaml.Node | None = yaml.compose(text, _LOADER)
        ends: dict[int, int] = {}  # where the last scalar of each line stops
        for scalar in scalars_in(self.root):
            ends |= {line: len(self.lines[line]) for line in range(scalar.start_mark.line, scalar.end_mark.line)}
            ends[scalar.end_mark.line] = scalar.end_mark.column
        self._comments = {
            number: line[line.index("#", ends.get(number, 0)) :]
            for number, line in enumerate(self.lines)
            if "#" in line[ends.get(number, 0) :]
        }

    def typed(self, node: yaml.Node) -> str:
        """Return a node as it was typed, but on one line."""
        start, end = node.start_mark, node.end_mark
        if start.line == end.line:
            return self.lines[start.line][start.column : end.column]
        if isinstance(node, yaml.ScalarNode):
            return json.dumps(node.value, ensure_ascii=False)
        if isinstance(node, yaml.SequenceNode):
            return f"[{', '.join(map(self._in_brackets, node.value))}]"
        return f"{{{', '.join(f'{key.value}: {self._in_brackets(value)}' for key, value in node.value)}}}"

    def _in_brackets(self, node: yaml.Node) -> str:
        is_cut_short = isinstance(node, yaml.ScalarNode) and any(sign in node.value for sign in ",[]{}")
        return json.dumps(node.value, ensure_ascii=False) if is_cut_short else self.typed(node)

    def comment_beside(self, node: yaml.Node) -> str:
        comment = self._comments.pop(node.start_mark.line, "")
        return f"  {comment}" if comment else ""

    def comments_above(self, node: yaml.Node) -> list[str]:
        line = first = node.start_mark.line
        while first - 1 in self._comments and self.lines[first - 1].lstrip().startswith("#"):
            first -= 1
        return self.comments_left(first, line - 1)

    def comments_left(self, first: int, last: int) -> list[str]:
        return [self._comments.pop(line) for line in range(first, last + 1) if line in self._comments]


def remark(text: str, indent: int = 0) -> list[str]:
    return wrap(" ".join(text.split()), _WIDTH, " " * indent + "# ")


@dataclass(frozen=True)
class Commenter:
    """An input that is left out has its `#` just before its key, so that deleting that one character brings it in."""

    source: SourceText  # where the values come from
    marks_samples: bool = False
    is_live: bool = True  # if not, its lines are commented out

    def inputs(self, declared: Sequence[Parameter], given: yaml.Node | None, indent: int) -> list[str]:
        """Write the inputs, with a blank line between them. `given` spells its keys as they are declared."""
        lines: list[str] = []
        for each in declared:
            lines += ["", *self._input(each, given, indent)]
        return lines[1:]

    def _input(self, declared: Parameter, among: yaml.Node | None, indent: int, dash: bool = False) -> list[str]:
        """Write one input, or its example if it is not given. `dash` is for the key that starts an entry of a list."""
        if declared.key not in pairs_of(among):
            is_nested = isinstance(declared.kind, Group | Series)
            sample = SourceText(f"{declared.key}: {declared.example if is_nested else as_scalar(declared.example)}")
            is_live = self.is_live and declared.is_required and not declared.edition
            return replace(self, source=sample, is_live=is_live)._input(declared, sample.root, indent, dash)
        key, node = pairs_of(among)[declared.key]
        kind = declared.kind
        margin = indent - 2 if dash else indent
        lines = [*remark(describe_input(declared).paragraph, margin), *self._above(key, margin)]
        start = f"{self._start(indent, dash)}{declared.key}:"
        if not isinstance(kind, Group):
            is_id = isinstance(kind.of if isinstance(kind, Series) else kind, Reference)
            return [*lines, f"{start} {self.source.typed(node)}{self._beside(key, is_sample=not is_id)}"]
        lines.append(start + self._beside(key, is_sample=False))
        if not kind.repeats:
            return [*lines, *(line for each in kind.inputs for line in self._input(each, node, indent + 2))]
        # The first entry explains the keys for all.
        first, *others = node.value
        leader = next((each for each in kind.inputs if each.key in pairs_of(first)), kind.inputs[0])
        lines += self._above(first, indent + 2)
        for each in (leader, *(each for each in kind.inputs if each is not leader)):
            lines += self._input(each, first, indent + 4, each is leader)
        return [*lines, *(line for entry in others for line in self._entry(entry, indent + 4))]

    def _entry(self, node: yaml.Node, indent: int) -> list[str]:
        """Write a later entry of a list, laid out as it was typed."""
        above = self._above(node, indent - 2)
        if isinstance(node, yaml.MappingNode) and not node.flow_style:
            return [*above, *self._keys(node, indent, dash=True)]
        return [*above, self._start(indent, True) + self.source.typed(node) + self._beside(node)]

    def _keys(self, node: yaml.MappingNode, indent: int, dash: bool = False) -> list[str]:
        lines = []
        for index, (key, value) in enumerate(node.value):
            start = f"{self._start(indent, dash and not index)}{key.value}:"
            lines += self._above(key, indent)
            if isinstance(value, yaml.ScalarNode) or value.flow_style:
                lines.append(f"{start} {self.source.typed(value)}{self._beside(key)}")
                continue
            lines.append(start + self._beside(key, is_sample=False))
            if isinstance(value, yaml.MappingNode):
                lines += self._keys(value, indent + 2)
            else:
                lines += [line for entry in value.value for line in self._entry(entry, indent + 4)]
        return lines

    def _start(self, indent: int, dash: bool) -> str:
        mark = "" if self.is_live else "#"
        return " " * (indent - 2) + f"{mark}- " if dash else " " * indent + mark

    def _above(self, node: yaml.Node, indent: int) -> list[str]:
        return [" " * indent + comment for comment in self.source.comments_above(node)]

    def _beside(self, node: yaml.Node, is_sample: bool = True) -> str:
        mark = f"  {SAMPLE}" if is_sample and self.marks_samples else ""
        return mark + self.source.comment_beside(node)
