"""The input files as a report carries them: of a spreadsheet, only the cells that were read."""

from collections.abc import Mapping, Sequence
from dataclasses import astuple, dataclass

from calcdoc.project.files import File
from calcdoc.project.tables.copies import csv_copy, workbook_copy
from calcdoc.project.tables.loading import FileTable
from calcdoc.project.tables.manifest import READINGS_FILE, AttachmentList
from calcdoc.record.stored import FORMAT, as_json, sha256


@dataclass(frozen=True)
class Attachments:
    contents: dict[str, bytes]  # by name, the project file first
    copies: tuple[str, ...] = ()  # the files that are not attached whole


def attachments(files: Mapping[str, File], tables: Mapping[str, FileTable]) -> Attachments:
    """Return the files to attach. `files` starts with the project file, and `tables` are by value path."""
    contents = {name: file.content for name, file in files.items()}
    by_file: dict[str, list[FileTable]] = {}
    for table in tables.values():
        by_file.setdefault(table.file.name, []).append(table)
    copied = {name: uses for name, uses in by_file.items() if not any(table.is_whole_file for table in uses)}
    if not copied:
        return Attachments(contents)
    for name, uses in copied.items():
        contents[name] = workbook_copy(name, uses) if uses[0].source.sheet else csv_copy(uses)
    project, *others = contents
    manifest = AttachmentList(
        FORMAT,
        sha256(contents[project]),
        {name: sha256(contents[name]) for name in others},
        tuple(copied),
        tuple(name for name, uses in copied.items() if _is_incomplete(uses)),
        {path: table.reading for path, table in tables.items()},
    )
    return Attachments({**contents, READINGS_FILE: as_json(manifest)}, tuple(copied))


def _is_incomplete(uses: Sequence[FileTable]) -> bool:
    return any(
        any(astuple(table.reading.left_out))
        or table.reading.warnings
        or any(row.is_total for row in table.reading.rows)
        for table in uses
    )
