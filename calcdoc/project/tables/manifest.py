"""The file that says how a report's tables were read.

A report carries only the cells that were read. From those alone, it cannot be told which rows were left out, or that
a row had the formula of a total. So the report also carries each `Reading`, and a run of the unchanged input uses it.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from calcdoc.errors import Place, UserError
from calcdoc.project.files import File, Files
from calcdoc.project.tables.reading import Reading
from calcdoc.record.stored import FORMAT, from_json, sha256

READINGS_FILE = "calcdoc-tables.json"


@dataclass(frozen=True)
class AttachmentList:
    format: int = FORMAT
    project: str = ""  # SHA-256 of the project file
    files: dict[str, str] = field(default_factory=dict)  # SHA-256 of each other input file, as it is attached
    copies: tuple[str, ...] = ()  # the files that are attached as copies
    incomplete: tuple[str, ...] = ()  # the copies that would not give the same table without their readings
    tables: dict[str, Reading] = field(default_factory=dict)  # by value path


@dataclass(frozen=True)
class StoredReadings:
    """What a manifest beside the project file says about this run."""

    tables: Mapping[str, Reading] = field(default_factory=dict)
    copies: tuple[str, ...] = ()
    incomplete: tuple[str, ...] = ()

    def reading_of(self, path: str) -> Reading | None:
        reading = self.tables.get(path)
        is_usable = reading and reading.headings and reading.header_rows and not all(r.is_total for r in reading.rows)
        return reading if is_usable else None


def stored_readings(files: Files) -> StoredReadings:
    """Return the readings beside the project file. They apply only while every input file is as it was attached."""
    file = files.peek(READINGS_FILE)
    if file is None:
        return StoredReadings()
    manifest = _manifest(file)
    project = next(iter(files.used.values()))
    others = ((files.peek(name), digest) for name, digest in manifest.files.items())
    if sha256(project.content) == manifest.project and all(f and sha256(f.content) == digest for f, digest in others):
        return StoredReadings(manifest.tables, manifest.copies)
    return StoredReadings(incomplete=manifest.incomplete)


@lru_cache(maxsize=1)
def _manifest(file: File) -> AttachmentList:
    try:
        manifest: AttachmentList = from_json(file.content, AttachmentList, READINGS_FILE)
    except UserError as error:
        error.place = Place(file.shown)
        raise
    return manifest
