"""Run a project, and notice when a file that it read or looked for is saved."""

import time
from collections.abc import Sequence
from pathlib import Path

from calcdoc.errors import UserError
from calcdoc.file_names import as_text, on_disk
from calcdoc.project.files import File, Files, read_bytes
from calcdoc.project.run import Run, run_project

_COARSEST_CLOCK_SECONDS = 2.1  # FAT and some network drives date a file to two seconds


def _stamp(path: Path) -> tuple[int, ...]:
    """By name, so that a file renamed into its place is seen. Empty if there is none."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return ()
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


class WatchedFiles(Files):
    """The files of one run. Each is stamped before it is read, so a save during the run is not missed."""

    def __init__(self, project: Path, libraries: Sequence[Path]) -> None:
        super().__init__([project.parent, *libraries])
        self._project = project
        self._stamps: dict[Path, tuple[int, ...]] = {}
        self._contents: dict[Path, bytes] = {}
        self._reread_at: float | None = None
        self._is_stale = False

    def run(self) -> Run:
        path = self._project
        self._stamps[path] = _stamp(path)
        try:
            self._contents[path] = read_bytes(path)
            return run_project(File(as_text(path.name), as_text(str(path)), self._contents[path]), self)
        finally:
            self._reread_at = time.monotonic() + _COARSEST_CLOCK_SECONDS

    def _find(self, name: str, typed: str) -> File | None:
        paths = [folder / on_disk(name) for folder in self.folders]
        for path in paths:  # all of them: a file may appear in a folder that is searched earlier
            self._stamps.setdefault(path, _stamp(path))
        if file := super()._find(name, typed):
            self._contents |= {path: file.content for path in paths if as_text(str(path)) == file.shown}
        return file

    def have_changed(self) -> bool:
        """Once so, always so: a file that comes and goes again has still spoilt the run."""
        self._is_stale = self._is_stale or self._differ()
        return self._is_stale

    def _differ(self) -> bool:
        if any(_stamp(path) != stamp for path, stamp in self._stamps.items()):
            return True
        if self._reread_at is None or time.monotonic() < self._reread_at:
            return False
        # Two saves in one tick of the disk's clock may have one stamp. Any save from now on has another.
        try:
            if any(read_bytes(path) != content for path, content in self._contents.items()):
                return True
        except UserError:
            return True
        self._reread_at = None
        return False
