"""Hold the finished HTML and its styles to what a report must show."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from html import unescape
from typing import Any

import cssselect2  # type: ignore[import-untyped]
import tinyhtml5  # type: ignore[import-untyped]

from calcdoc.errors import UserError
from calcdoc.report.house.css import Declaration, inline, our_rules
from calcdoc.report.house.data import Due
from calcdoc.report.house.looks import Look
from calcdoc.report.house.sources import Sources

_WORD = re.compile(r"−?[0-9]+(?:\.[0-9]+)?|[^\W0-9_]+")
_SEALED = {"m", "ok", "failed"}
# Lines and columns are measured before they are laid out, so nothing may change their type or their room.
_FOR_TABLES = re.compile(r"color|background(-color)?|border(-\w+)?-color")
_AROUND_THE_WORKING = re.compile(r"color|border(-\w+)?-color|font-(family|size)|line-height|--.*")
_NARROW_IT = "Narrow the selector to what you mean, as in `.cover p` or `.summary td`."


@dataclass
class Showing:
    """One HTML document: each text outside the working, and each id, with the declaration that may hide it."""

    sources: Sources
    texts: list[tuple[str, Declaration | None]] = field(default_factory=list)
    ids: dict[str, Declaration | None] = field(default_factory=dict)

    @classmethod
    def of(cls, body: str, our_css: str, rules: Sequence[tuple[Any, list[Declaration]]], sources: Sources) -> "Showing":
        showing, matcher = cls(sources), cssselect2.Matcher()
        for selector, declarations in (*our_rules(our_css), *rules):
            matcher.add_selector(selector, declarations)
        root = cssselect2.ElementWrapper.from_html_root(tinyhtml5.parse(f'<!DOCTYPE html><html lang="en"><body>{body}'))
        showing._visit(root, matcher, Look(), frozenset())
        return showing

    def _visit(self, element: Any, matcher: Any, look: Look, within: frozenset[str]) -> None:
        """`within` has those of `sealed`, `table`, `working` and `aside` that hold for its parent."""
        node, tag = element.etree_element, element.local_name
        if tag == "main" and element.parent.local_name != "body":
            place = self.sources.place(["calculations"], "super")
            raise UserError(
                "The working cannot stand inside another element.", "Close it before `super()`.", place=place
            )
        # These repeat parts of the summary, but only in some copies.
        is_aside = element.id == "foot" or (len(node) > 0 and node[0].get("id") in ("changes", "checking"))
        zones = {"sealed": element.classes & _SEALED, "working": tag == "main", "aside": is_aside}
        zones["table"] = "working" in within and "data" in element.classes
        within |= {zone for zone, holds in zones.items() if holds}
        matches = matcher.match(element)
        own = inline(style, is_ours="working" in within) if (style := node.get("style")) else []
        for declaration in (*(each for *_, declarations in matches for each in declarations), *own):
            if not declaration.is_ours:
                self._refuse_reach(declaration, element, within)
        reaching = (
            each for *_, pseudo, listed in matches if pseudo not in ("before", "after", "marker") for each in listed
        )
        is_heading = "working" in within and tag in ("h2", "h3")  # which may be set in capitals
        judged = [each for each in (*reaching, *own) if not (is_heading and each.name == "text-transform")]
        look = look.under(judged) if judged else look
        if element.id:
            self.ids[element.id] = look.hidden_by
        self._note(node.text or "picture" * (tag == "img" and "working" in within), look, within)
        for child in element.iter_children():
            self._visit(child, matcher, look, within)
            self._note(child.etree_element.tail, look, within)

    def _refuse_reach(self, declaration: Declaration, element: Any, within: frozenset[str]) -> None:
        is_around = element.local_name in ("html", "body", "main") or ("working" in within and "s" in element.classes)
        if "sealed" in within:
            what = "formula lines or the marks OK and NOT OK, which keep our style"
        elif "table" in within and not _FOR_TABLES.fullmatch(declaration.name):
            what = "the tables of the working, in which only colours may change"
        elif is_around and not _AROUND_THE_WORKING.fullmatch(declaration.name):
            what = "the page or a whole step, in which only the text's font and colour may change"
        elif "working" in within and declaration.name == "content" and element.local_name not in ("h2", "h3"):
            what = "the working, to which a style may add no text"
        else:
            return
        raise UserError(f"`{declaration}` reaches {what}.", _NARROW_IT, place=declaration.place(self.sources))

    def _note(self, text: str | None, look: Look, within: frozenset[str]) -> None:
        if not text or text.isspace():
            return
        if "working" not in within:
            self.texts += [(text, look.hidden_by)] * ("aside" not in within)
        elif culprit := look.hidden_by:
            raise self._hiding(culprit, "part of the working")

    def _hiding(self, culprit: Declaration, what: str) -> UserError:
        hint = (
            f"Text that must show keeps its letters and its place, and is large and dark enough to read. {_NARROW_IT}"
        )
        return UserError(f"`{culprit}` may hide or alter {what}.", hint, place=culprit.place(self.sources))

    def require_id(self, name: str, due: Due) -> None:
        if name not in self.ids:
            raise UserError(f"The report must show {due.what}.", due.hint, place=self.sources.place(due.blocks))
        if culprit := self.ids[name]:
            raise self._hiding(culprit, due.what)

    def require(self, dues: Iterable[Due]) -> None:
        """Each as often as it is due, word for word; and no word may stand for two things."""
        legible = _WordCount(text for text, culprit in self.texts if not culprit)
        whole = _WordCount(text for text, _ in self.texts)
        for due in dues:
            words = _WORD.findall(unescape(re.sub("<[^>]*>", " ", due.html)))
            if not whole.take(words):
                shown = " ".join(unescape(re.sub("<[^>]*>", "", due.html)).split())[:80]
                message = f"The report must show {due.what}, and `{shown}` is missing."
                raise UserError(message, due.hint, place=self.sources.place(due.blocks))
            if not legible.take(words):
                hidden = ((len({*words} & {*_WORD.findall(text)}), each) for text, each in self.texts if each)
                raise self._hiding(max(hidden, key=lambda pair: pair[0])[1], due.what)


class _WordCount:
    def __init__(self, texts: Iterable[str]) -> None:
        words = _WORD.findall(" ".join(texts))
        self._text, self._left = _spaced(words), Counter(words)
        self._searched_to: dict[str, int] = {}

    def take(self, words: list[str]) -> bool:
        phrase = _spaced(words)
        at = self._text.find(phrase, self._searched_to.get(phrase, 0))
        self._searched_to[phrase] = at + len(phrase)
        self._left.subtract(words)
        return at >= 0 and all(self._left[word] >= 0 for word in words)


def _spaced(words: Iterable[str]) -> str:
    return "".join(f" {word} " for word in words)
