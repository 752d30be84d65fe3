"""Set the summary page."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from calcdoc.record.check_groups import check_groups
from calcdoc.record.record import CheckResult, Record, Remark
from calcdoc.report.page import Paper
from calcdoc.report.typeset.blocks import Blocks, Paragraph, TableCell, TableRow, heading, list_table, text_cell
from calcdoc.report.typeset.entries import (
    SummaryEntry,
    check_name,
    input_entries,
    merged_remarks,
    override_groups,
    result_entries,
    section_of,
)
from calcdoc.report.typeset.inline import Content, Link, Styled, merged, section_anchor, separated, step_link, verdict
from calcdoc.report.typeset.pieces import number_piece


def summary_parts(record: Record, paper: Paper) -> dict[str, Blocks]:
    """Return the parts in their order, by the names of the blocks that a firm's template may replace."""

    def listed(title: str, widths: Sequence[float], headings: Sequence[str], rows: Iterator[TableRow]) -> Blocks:
        table = list_table(paper, widths, headings, list(rows))
        return [heading(title), table] if table.rows else []

    warnings = [Paragraph(content, "override") for content in _remarks(record.warnings, paper)]
    assumptions = [Paragraph(content, "item") for content in _remarks(record.assumptions, paper)]
    standards = [
        Paragraph(merged([Styled("bold", (source.name,)), f". {source.statement}" if source.statement else ""]), "item")
        for source in record.sources
    ]
    override_headings = ("Value", "Standard’s", "Engineer’s", "Reason", "Step")
    return {
        "verdict": [Paragraph(_overall_verdict(record), "verdict")],
        "warnings": [heading("Warnings"), *warnings] if warnings else [],
        "results": listed(
            "Governing results", (40, 85, 40, 12), ("Section", "Result", "Value", "Step"), _results(record)
        ),
        "checks": listed("Checks", (125, 20, 20, 12), ("Check", "Utilisation", "Result", "Step"), _checks(record)),
        "overrides": listed("Overrides", (46, 32, 22, 64, 13), override_headings, _overrides(record)),
        "inputs": listed("Inputs", (27, 45, 30, 45, 30), (), _inputs(record)),
        "assumptions": [heading("Assumed, since not given"), *assumptions] if assumptions else [],
        "standards": [heading("Standards and references cited"), *standards] if standards else [],
    }


def _overall_verdict(record: Record) -> Content:
    count, failed = len(record.checks), sum(not check.holds for check in record.checks)
    if failed:
        checks = f" {failed} of {count} {'check' if count == 1 else 'checks'} {'fails' if failed == 1 else 'fail'}."
    else:
        few = {0: "There are no checks.", 1: " The one check passes.", 2: " Both checks pass."}
        checks = few.get(count, f" All {count} checks pass.")
    overrides, warnings = len(record.overrides), len(record.warnings)
    overridden = f" {overrides or 'No'} {'value is' if overrides < 2 else 'values are'} overridden."
    warned = f" {warnings or 'No'} {'warning' if warnings == 1 else 'warnings'}."
    return merged([verdict(not failed) if count else "", checks, overridden, warned])


def _remarks(remarks: Sequence[Remark], paper: Paper) -> Iterator[Content]:
    for content, sections in merged_remarks(remarks, paper):
        links = separated([(Link(section_anchor(number), str(number)),) for number in sections], ", ")
        yield merged([*content, " (Sections\u00a0" if len(sections) > 1 else " (Section\u00a0", *links, ")"])


def entry_cells(entry: SummaryEntry) -> list[TableCell]:
    return [text_cell(entry.label), TableCell(entry.content, paths=(entry.path,), is_value=True)]


def _by_section(record: Record, entries: list[SummaryEntry]) -> Iterator[tuple[str, list[SummaryEntry]]]:
    for section, members in groupby(entries, lambda entry: section_of(record, entry.step)):
        yield f"{section.number} {section.title}", list(members)


def _results(record: Record) -> Iterator[TableRow]:
    for title, entries in _by_section(record, result_entries(record)):
        for index, entry in enumerate(entries):
            yield [text_cell("" if index else title), *entry_cells(entry), TableCell(step_link(entry.step))]


def _inputs(record: Record) -> Iterator[TableRow]:
    for title, entries in _by_section(record, input_entries(record)):
        for index in range(0, len(entries), 2):
            second = entry_cells(entries[index + 1]) if index + 1 < len(entries) else [TableCell(span=2)]
            yield [text_cell("" if index else title), *entry_cells(entries[index]), *second]


def _checks(record: Record) -> Iterator[TableRow]:
    for group in check_groups(record):
        check = group.governing
        yield [
            TableCell(check_name(record, check), remark=group.remark),
            TableCell(number_piece(check.utilisation or "–").content, paths=(check.path,)),
            TableCell((verdict(check.holds),), paths=(check.path,)),
            TableCell(step_link(record.links[check.path])),
        ]
        for failures in group.failures_in_lines():
            rows = separated(map(_failure, failures), ", ")
            yield [TableCell(merged(["Also NOT OK: ", *rows]), span=4)]


def _failure(check: CheckResult) -> Content:
    if not check.utilisation:
        return (check.row,)
    return (f"{check.row}\u00a0(", *number_piece(check.utilisation).content, ")")


def _overrides(record: Record) -> Iterator[TableRow]:
    for group in override_groups(record):
        name = f"{group.entry} ({len(group.paths)} values)" if len(group.paths) > 1 else group.entry
        used = TableCell((Styled("bold", group.used),), paths=group.paths)
        steps = TableCell(separated(map(step_link, group.steps), " "))
        yield [text_cell(name), TableCell(group.original), used, text_cell(group.why), steps]
