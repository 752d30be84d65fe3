"""The report's own HTML as a tree, so that Word gets the report's decisions and not a second set."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from html.parser import HTMLParser
from typing import TypeAlias

_EMPTY = {"br", "col", "hr", "img", "meta", "link", "input"}

Content: TypeAlias = "Node | str"


@dataclass
class Node:
    tag: str
    attributes: dict[str, str] = field(default_factory=dict)
    children: list[Content] = field(default_factory=list)

    def get(self, name: str) -> str:
        return self.attributes.get(name, "")

    @property
    def classes(self) -> list[str]:
        return self.get("class").split()

    def is_a(self, *kinds: str) -> bool:
        """Each kind is a tag, or a class after a dot."""
        return self.tag in kinds or any(f".{name}" in kinds for name in self.classes)

    @property
    def elements(self) -> list["Node"]:
        return [child for child in self.children if isinstance(child, Node)]

    def find(self, *kinds: str) -> Iterator["Node"]:
        """The outermost of these kinds, at any depth."""
        for child in self.elements:
            yield from [child] if child.is_a(*kinds) else child.find(*kinds)

    def holds(self, *kinds: str) -> bool:
        return any(self.find(*kinds))

    @property
    def text(self) -> str:
        return "".join(child if isinstance(child, str) else child.text for child in self.children)

    @property
    def own_text(self) -> str:
        """Without that of its elements."""
        return "".join(child for child in self.children if isinstance(child, str))

    @property
    def width_mm(self) -> float:
        """0 if it is not given."""
        found = re.search(r"(?<![-\w])width: ?([0-9.]+)mm", self.get("style"))
        return float(found[1]) if found else 0


class _MarkupReader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.open = [Node("")]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        node = Node(tag, {name: value or "" for name, value in attrs})
        self.open[-1].children.append(node)
        if tag not in _EMPTY:
            self.open.append(node)

    def handle_endtag(self, tag: str) -> None:
        if tag == self.open[-1].tag:
            self.open.pop()

    def handle_data(self, data: str) -> None:
        self.open[-1].children.append(data)


def read_html(html: str) -> Node:
    reader = _MarkupReader()
    reader.feed(html)
    reader.close()
    return reader.open[0]
