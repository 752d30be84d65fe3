"""The lines under `with:`, with every input present and explained.

An input that is left out has its `#` just before its key, so that deleting that one character brings it in.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import yaml

from calcdoc.library.inputs import Group, Parameter, Reference, Series
from calcdoc.library.reference.description import describe_input
from calcdoc.library.reference.wrapping import wrap
from calcdoc.project.samples import SAMPLE
from calcdoc.starter.source import SourceText, as_scalar, pairs_of

_WIDTH = 120


def remark(text: str, indent: int = 0) -> list[str]:
    return wrap(" ".join(text.split()), _WIDTH, " " * indent + "# ")


@dataclass(frozen=True)
class Commenter:
    source: SourceText  # where the values come from
    marks_samples: bool = False
    is_live: bool = True  # if not, its lines are commented out

    def inputs(self, declared: Sequence[Parameter], given: yaml.Node | None, indent: int) -> list[str]:
        """Write the inputs, with a blank line between them. `given` spells its keys as they are declared."""
        blocks = [self._input(each, given, indent) for each in declared]
        return [line for block in blocks for line in ("", *block)][1:]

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
