"""The book, in which all the sheets of one project collect what becomes its record."""

import re
from dataclasses import dataclass, field

from calcdoc.record.front import Front
from calcdoc.record.loads import LoadSet
from calcdoc.record.record import CheckResult, CitedSource, Finding, Override, Record, Remark, Value
from calcdoc.record.steps import Block, Citation, Section, Step
from calcdoc.record.typed import Typed, TypedSection
from calcdoc.sheet.scope import Scope
from calcdoc.units import DEFAULT_DIGITS


@dataclass
class Chapter:
    """A section while it is being written."""

    number: int
    id: str
    title: str
    source: str = ""
    blocks: list[Block] = field(default_factory=list)
    steps: int = 0

    def next_number(self) -> str:
        self.steps += 1
        return f"{self.number}.{self.steps}"


@dataclass
class Book:
    digits: int = DEFAULT_DIGITS
    scope: Scope = field(default_factory=Scope)
    chapters: list[Chapter] = field(default_factory=list)
    values: dict[str, Value] = field(default_factory=dict)
    links: dict[str, str] = field(default_factory=dict)
    inputs: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    checks: dict[str, CheckResult] = field(default_factory=dict)
    overrides: dict[str, Override] = field(default_factory=dict)
    warnings: list[Remark] = field(default_factory=list)
    assumptions: list[Remark] = field(default_factory=list)
    loads: list[LoadSet] = field(default_factory=list)
    definitions: dict[str, list[str]] = field(default_factory=dict)
    typed: Typed = field(default_factory=Typed)
    statements: dict[str, str] = field(default_factory=dict)  # how each standard of the library was read

    def open_chapter(self, name: str, title: str) -> Chapter:
        self.chapters.append(Chapter(len(self.chapters) + 1, name, title))
        self.typed.sections[name] = TypedSection(title)
        return self.chapters[-1]

    def freeze(self, front: Front) -> Record:
        blocks = (block for chapter in self.chapters for block in chapter.blocks)
        cited = dict.fromkeys(_document(b.citation) for b in blocks if isinstance(b, Step) and b.citation)
        followed = set(map(_spelling, self.statements))
        sources = [name for name in cited if name in self.statements or (name and _spelling(name) not in followed)]
        return Record(
            front=front,
            sections=tuple(Section(c.number, c.id, c.title, tuple(c.blocks), c.source) for c in self.chapters),
            values=dict(self.values),
            links=dict(self.links),
            inputs=tuple(self.inputs),
            findings=tuple(self.findings),
            checks=tuple(self.checks.values()),
            overrides=tuple(self.overrides.values()),
            warnings=tuple(dict.fromkeys(self.warnings)),
            assumptions=tuple(dict.fromkeys(self.assumptions)),
            sources=tuple(CitedSource(name, self.statements.get(name, "")) for name in sources),
            definitions={path: tuple(formulas) for path, formulas in self.definitions.items()},
        )


def _document(citation: Citation) -> str:
    """Return the document that is cited. An engineer's `ref:` loses its clause."""
    place = r"(?i),? *(\b(cl|clause|table|fig|figure|annex|appendix|section|eq|p|page)\b|§).*"
    return citation.source if citation.places else re.sub(place, "", citation.source).strip()


def _spelling(standard: str) -> str:
    """Return a key that is the same for two spellings of one standard, such as `EN 1991-1` and `EN 1991 (Part 1)`."""
    return " ".join(re.findall(r"[a-z]+|[0-9]+", standard.lower().replace("part", "")))
