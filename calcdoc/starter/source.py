"""YAML as it was typed, comments and all, so that a part of it can be written out again."""

import json
from collections.abc import Iterator
from contextlib import suppress

import yaml

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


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
