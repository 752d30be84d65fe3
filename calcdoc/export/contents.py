"""Every table of a report, those of its summary first, and what an export says of itself."""

from collections.abc import Sequence

from calcdoc.export.tables import Datum, FlatTable, in_full, plain_note, step_tables
from calcdoc.record.record import Record


def all_tables(record: Record) -> list[FlatTable]:
    summary = (
        _values(record, "Inputs", [(path, record.values[path].label) for path in record.inputs]),
        _values(record, "Results", [(finding.path, finding.label) for finding in record.findings]),
        _checks(record),
        _overrides(record),
        _remarks(record),
    )
    return [*(table for table in summary if table.rows), *step_tables(record)]


def identity(record: Record) -> dict[str, str]:
    """Return the facts that tie an exported file to its report."""
    front, failed = record.front, sum(not check.holds for check in record.checks)
    facts = {
        "Project": " ".join(filter(None, (front.project_number, front.project))),
        "Document": " ".join(filter(None, (front.number, front.title))),
        "Revision": front.revisions[-1].rev if front.revisions else "",
        "Status": f"DRAFT, checks NOT OK: {failed}" if failed else "DRAFT",
        "Fingerprint": record.fingerprint,
    }
    return {name: fact for name, fact in facts.items() if fact}


def _summary(
    name: str, headings: Sequence[str], rows: Sequence[Sequence[Datum]], *marked: tuple[int, int]
) -> FlatTable:
    return FlatTable(name, "", "", f"Summary: {name.lower()}", headings, rows, frozenset(marked))


def _values(record: Record, name: str, labelled: Sequence[tuple[str, str]]) -> FlatTable:
    rows: list[list[Datum]] = []
    for path, label in labelled:
        value = record.values[path]
        mark = "Overridden" if value.origin == "override" else ""
        rows.append([record.links.get(path), path, label, in_full(value.result), value.result.unit, mark])
    marked = [(index, 3) for index, row in enumerate(rows) if row[-1]]
    headings = ["Step", "Path", "Label", "Value", "Unit"]
    if marked:
        return _summary(name, [*headings, "Marks"], rows, *marked)
    return _summary(name, headings, [row[:-1] for row in rows])


def _checks(record: Record) -> FlatTable:
    rows: list[list[Datum]] = [
        [
            record.links.get(check.path),
            check.path,
            check.label or check.formula,
            float(check.utilisation) if check.utilisation else None,
            "OK" if check.holds else "NOT OK",
        ]
        for check in record.checks
    ]
    return _summary("Checks", ["Step", "Path", "Check", "Utilisation", "Result"], rows)


def _overrides(record: Record) -> FlatTable:
    rows: list[list[Datum]] = []
    for each in record.overrides:
        result = record.values[each.path].result
        rows.append([record.links.get(each.path), each.path, in_full(result), result.unit, each.original, each.why])
    headings = ["Step", "Path", "Value", "Unit", "In place of", "Reason"]
    return _summary("Overrides", headings, rows, *((index, 2) for index in range(len(rows))))


def _remarks(record: Record) -> FlatTable:
    rows = [
        [kind, record.sections[remark.section - 1].id, plain_note(remark.text)]
        for kind, remarks in (("Warning", record.warnings), ("Assumption", record.assumptions))
        for remark in remarks
    ]
    return _summary("Remarks", ["Kind", "Calculation", "Remark"], rows)
