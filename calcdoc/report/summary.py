"""What the summary page lists, gathered from the record."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from markupsafe import Markup

from calcdoc.record.record import Override, Record, Remark
from calcdoc.record.steps import Condition, Equation, Section
from calcdoc.report.lines import result_pieces
from calcdoc.report.maths import Typesetter
from calcdoc.report.pieces import break_lines, joined, number_piece, symbol_piece
from calcdoc.report.steps import printed

_MOST_LISTED = 12


@dataclass(frozen=True)
class SummaryEntry:
    label: str
    html: Markup
    step: str


@dataclass(frozen=True)
class OverrideGroup:
    entry: str
    count: int
    original: Markup
    used: Markup
    why: str
    steps: list[str]


@dataclass(frozen=True)
class Summary:
    record: Record

    def value(self, path: str, label: str | None = None) -> SummaryEntry:
        value = self.record.values[path]
        result = joined(result_pieces(value.result)).html
        is_words = value.result.si is None
        html = Markup("<b>{}</b>").format(value.result.text) if is_words else Markup(result)
        if not (is_words and value.label):
            html = Markup(symbol_piece(value.symbol).html) + " = " + html
        return SummaryEntry(value.label if label is None else label, html, self.record.links.get(path, ""))

    def section_of(self, step: str) -> Section:
        return self.record.sections[int(step.partition(".")[0]) - 1]

    def _by_section(self, entries: list[SummaryEntry]) -> list[tuple[Section, list[SummaryEntry]]]:
        return [
            (section, list(group)) for section, group in groupby(entries, lambda entry: self.section_of(entry.step))
        ]

    def inputs(self) -> list[tuple[Section, list[SummaryEntry]]]:
        return self._by_section([self.value(path) for path in self.record.inputs])

    def findings(self) -> list[tuple[Section, list[SummaryEntry]]]:
        return self._by_section([self.value(finding.path, finding.label) for finding in self.record.findings])

    def inputs_to_check(self) -> list[SummaryEntry]:
        """Those typed one by one, and a line for each table of them."""
        listed = set(self.record.inputs)
        cells = Counter(
            self.record.links[path]
            for path, value in self.record.values.items()
            if value.origin == "input" and path not in listed
        )
        tables = [
            SummaryEntry(f"Table: {step.label}", Markup(f"{cells[step.number]} cells"), step.number)
            for step in self.record.steps()
            if step.number in cells
        ]
        return [self.value(path) for path in self.record.inputs] + tables

    def overrides_to_check(self) -> list[SummaryEntry]:
        return [
            SummaryEntry(
                f"{group.entry}: {group.why}",
                Markup("<b>{}</b> for {}").format(group.used, group.original),
                group.steps[0],
            )
            for group in self.overrides()
        ]

    def doubts(self, kind: str) -> list[SummaryEntry]:
        entries = []
        for step in self.record.steps():
            if step.doubt and step.doubt.kind == kind:
                paths = [item.path for item in step.items if isinstance(item, Equation) and item.path]
                html = self.value(paths[0]).html if paths else Markup()
                entries.append(SummaryEntry(f"{step.label}. {step.doubt.reason}", html, step.number))
        return entries

    def merged(self, remarks: Sequence[Remark]) -> dict[str, list[int]]:
        sections: dict[str, list[int]] = {}
        for remark in remarks:
            sections.setdefault(remark.text, []).append(remark.section)
        return sections

    def checks(self) -> list[tuple[SummaryEntry, Markup, bool]]:
        """Each with its utilisation and verdict. One with no label is known by its formula and its row."""
        steps = {step.number: step for step in self.record.steps()}
        rows = []
        for check in self.record.checks:
            worked = steps[self.record.links[check.worked_as or check.path]]
            condition = next(item for item in worked.items if isinstance(item, Condition) and item.is_check)
            pieces = Typesetter(worked.symbols, {}, 30).set(condition.formula, flat=True)
            formula = Markup("<br>".join(line.html for line in break_lines(pieces, 30, 30)))
            label = check.label or (f"Row {check.row}" if check.row else "")
            entry = SummaryEntry(label, Markup("") if check.label else formula, self.record.links[check.path])
            rows.append((entry, Markup(number_piece(check.utilisation).html), check.holds))
        return rows

    def overrides(self) -> list[OverrideGroup]:
        groups: dict[str, list[Override]] = {}
        for override in self.record.overrides:
            groups.setdefault(override.entry, []).append(override)
        return [
            OverrideGroup(
                entry,
                len(members),
                _listed([member.original or "none" for member in members]),
                _listed([str(self.record.values[member.path].result) for member in members]),
                members[0].why,
                list(dict.fromkeys(self.record.links[member.path] for member in members)),
            )
            for entry, members in groups.items()
        ]


def _listed(values: list[str]) -> Markup:
    distinct = list(dict.fromkeys(values))
    return Markup(", ").join(printed(value.replace(" ", "\u00a0")) for value in distinct[:_MOST_LISTED]) + ", …" * (
        len(distinct) > _MOST_LISTED
    )
